import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { isFailure } from '../paths/outcome';
import { describeWithPwsh, runPwsh } from './pwsh';

export interface Question {
  /** PowerShell code. */
  readonly code: string;
  /** Our answer: an `Outcome` of one value, or of a list of them. */
  readonly answer: unknown;
}

/** PATHWISE_SEED and PATHWISE_SCALE widen a hunt for faults; without them every run asks the same. */
export const seed = Number(process.env.PATHWISE_SEED ?? 1);

export function sample<T>(arbitrary: fc.Arbitrary<T>, count: number): T[] {
  return fc.sample(arbitrary, { seed, numRuns: count * Number(process.env.PATHWISE_SCALE ?? 1) });
}

/** Text put together from up to `maxLength` of the pieces. */
export function textMadeOf(pieces: readonly string[], maxLength: number): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));
}

export function quote(text: string | null): string {
  return text === null ? '$null' : `'${text.replaceAll("'", "''")}'`;
}

/** A suite that compares the `pwsh-unix` target with the pwsh of this machine. */
export function describeWithUnixPwsh(title: string, body: () => void): void {
  if (process.platform === 'win32') describe.skip(`${title} (skipped, because it needs pwsh on Linux or macOS)`, body);
  else describeWithPwsh(title, body);
}

function askPwsh(codes: readonly string[], prelude: string): { values?: string[]; error?: string }[] {
  const folder = mkdtempSync(join(tmpdir(), 'pathwise-ask-'));
  try {
    const [questions, answers] = [join(folder, 'questions.json'), join(folder, 'answers.json')];
    writeFileSync(questions, JSON.stringify(codes));
    const { stderr, status } = runPwsh(`
      $ErrorActionPreference = 'Stop'
      [cultureinfo]::CurrentCulture = 'en-US'
      ${prelude}
      $answers = foreach ($code in Get-Content -Raw -LiteralPath ${quote(questions)} | ConvertFrom-Json -DateKind String) {
        try { @{ values = @(foreach ($value in @(& ([scriptblock]::Create($code)))) { if ($null -ne $value) { "$value" } }) } }
        catch { @{ error = $_.FullyQualifiedErrorId } }
      }
      Set-Content -LiteralPath ${quote(answers)} (ConvertTo-Json @($answers) -Depth 4)`);
    assert.equal(status, 0, stderr);
    return JSON.parse(readFileSync(answers, 'utf8'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function shown(answer: unknown): string {
  const values = [answer].flat().filter((value) => value !== null);
  return JSON.stringify(values.map((value) => (value === true ? 'True' : value === false ? 'False' : String(value))));
}

/** No answer may be wrong, and `knownShare` of them must be given. A question about a missing item cannot be judged. */
export function assertAgreesWithPwsh(questions: readonly Question[], knownShare: number, prelude = ''): void {
  const unique = [...new Map(questions.map((question) => [question.code, question])).values()];
  // What we leave unknown is not run: some such patterns keep .NET busy for minutes.
  const answered = unique.filter(({ answer }) => answer !== undefined);
  const truths = askPwsh(
    answered.map(({ code }) => code),
    prelude,
  );
  const judged = answered
    .map((question, index) => ({ ...question, ...truths[index] }))
    .filter(({ error }) => !/^(Path|Item)NotFound/.test(error ?? ''));
  const wrong = judged.flatMap(({ code, answer, values, error }) => {
    const [ours, theirs] = [isFailure(answer) ? 'error' : shown(answer), error ? 'error' : shown(values)];
    return ours === theirs ? [] : `${code}  pwsh: ${error ?? theirs}  we: ${ours}`;
  });
  assert.ok(
    wrong.length === 0,
    `${wrong.length} wrong:\n${wrong
      .sort((a, b) => a.length - b.length)
      .slice(0, 25)
      .join('\n')}`,
  );
  assert.ok(answered.length >= knownShare * unique.length, `Only ${answered.length} of ${unique.length} answers are known.`);
  assert.ok(judged.length > answered.length / 2, `Only ${judged.length} of ${answered.length} answers could be judged.`);
}
