import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Condition } from '../evaluate/facts/conditions';
import type { Target } from '../paths/target';
import { applyEdits } from '../service/fixes';
import { localPwsh } from './pwsh';
import { assertFixesWork, findingsIn } from './rule-cases';

/**
 * The script is `script/script.ps1` in a folder of its own. It starts in `location`, the process directory is
 * `process`, and all three exist. What it prints is compared as lines: the case's folder reads `<root>`, and an
 * error reads `error: ` and the first part of its id, such as `error: PathNotFound`.
 */
export interface FixCase {
  readonly title: string;
  readonly rule: string;
  readonly script: string;
  /** Texts by path from the case's folder, such as `location/a.txt`; a path that ends in a slash is a folder. */
  readonly files?: Readonly<Record<string, string>>;
  /** Which fix of the rule's first finding, by index or title; the preferred one unless given. */
  readonly fix?: number | RegExp;
  /** Declared to Pathwise; the host's unless given. */
  readonly targets?: readonly Target[];
  readonly args?: readonly string[];
  /** Left out, with `after`, the fixed text is only parsed: for a bug that is harmful, or that only Windows shows. */
  readonly before?: string | RegExp;
  readonly after?: string | RegExp;
}

/** What surrounds one run. In `args` and `prelude`, `<root>` is the case's folder. */
export interface Setting extends Pick<FixCase, 'files' | 'args'> {
  /** Where the script lies in place of `script`; the files of that folder move with it. */
  readonly scriptFolder?: string;
  /** Runs first in the same session, to change the location or the environment, or to mount a drive. */
  readonly prelude?: string;
}

interface Job {
  readonly root: string;
  readonly script: string;
  readonly prelude: string;
  readonly args: readonly string[];
  readonly runs: boolean;
}

interface Outcome {
  readonly parseErrors: readonly string[];
  readonly lines: readonly string[];
}

const scriptName = 'script/script.ps1';

// Each script gets a runspace of its own. The environment and the process directory are shared, so they are reset.
const driver = `
param($JobsFile, $OutcomesFile)
$ErrorActionPreference = 'Stop'
$environment = [Environment]::GetEnvironmentVariables()
$outcomes = foreach ($job in Get-Content -LiteralPath $JobsFile -Raw | ConvertFrom-Json) {
  $path = Join-Path $job.root $job.script
  $parseErrors = $null
  $null = [Management.Automation.Language.Parser]::ParseFile($path, [ref]$null, [ref]$parseErrors)
  $output = [Collections.Generic.List[psobject]]::new()
  if ($job.runs -and -not $parseErrors) {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Set-Location').AddParameter('LiteralPath', (Join-Path $job.root location)).Invoke()
    $shell.Commands.Clear()
    [Environment]::CurrentDirectory = Join-Path $job.root process
    if ($job.prelude) { $null = $shell.AddScript($job.prelude).Invoke(); $shell.Commands.Clear() }
    $null = $shell.AddCommand($path)
    foreach ($argument in $job.args) { $null = $shell.AddArgument($argument) }
    $shell.Commands.Commands[0].MergeMyResults('Error', 'Output')
    try { $shell.Invoke($null, $output) } catch { $output.Add($_.Exception.InnerException.ErrorRecord ?? $_) }
    $shell.Dispose()
    foreach ($name in [Environment]::GetEnvironmentVariables().Keys + $environment.Keys) {
      [Environment]::SetEnvironmentVariable($name, $environment[$name] ?? [NullString]::Value)
    }
  }
  $lines = foreach ($item in $output) {
    if ($item -is [Management.Automation.ErrorRecord]) { 'error: ' + $item.FullyQualifiedErrorId.Split(',')[0] } else { "$item" }
  }
  @{ parseErrors = @($parseErrors | ForEach-Object Message); lines = @($lines) }
}
[IO.File]::WriteAllText($OutcomesFile, (ConvertTo-Json @($outcomes) -Depth 3))
`;

/** A suite with one test a case, all run by one pwsh process. The expectations are those of the host's target. */
export function describeFixes(title: string, cases: readonly FixCase[], host = localPwsh): void {
  host.describe(title, () => {
    const results = new Map<FixCase, { fixed: string; before: Outcome | undefined; after: Outcome | undefined }>();
    const failures = new Map<FixCase, unknown>();
    const isRun = (one: FixCase): boolean => (one.before ?? one.after) !== undefined && process.platform !== 'win32';

    before(() => {
      const fixable = cases.flatMap((one) => {
        try {
          return [{ one, fixed: fixedText({ targets: [host.target], ...one }) }];
        } catch (error) {
          failures.set(one, error);
          return [];
        }
      });
      const outcomes = runAll(
        fixable.flatMap(({ one, fixed }) => [one.script, fixed].map((text) => ({ setting: one, text, runs: isRun(one) }))),
        host,
      );
      for (const [index, { one, fixed }] of fixable.entries()) {
        results.set(one, { fixed, before: outcomes[2 * index], after: outcomes[2 * index + 1] });
      }
    });

    for (const one of cases) {
      it(`${one.rule}: ${one.title}${isRun(one) ? '' : ' (parsed only)'}`, () => {
        const result = results.get(one);
        if (!result) throw failures.get(one);
        assert.deepEqual(result.before?.parseErrors, [], 'the script does not parse');
        assert.deepEqual(result.after?.parseErrors, [], `the fixed script does not parse:\n${result.fixed}`);
        if (!isRun(one)) return;
        assertPrints(result.before, one.before, `before the fix:\n${one.script}`);
        assertPrints(result.after, one.after, `after the fix:\n${result.fixed}`);
        assert.notDeepEqual(result.before.lines, result.after.lines, 'the fix makes no difference to the output');
      });
    }
  });
}

export function fixedText({ rule, script, files = {}, fix = 0, targets = ['pwsh-unix'] }: FixCase, when?: Condition): string {
  // A workspace in memory has a folder only where it has a file.
  const texts = Object.fromEntries(Object.entries(files).map(([path, text]) => [path.replace(/\/$/, '/.keep'), text]));
  const options = { targets, files: texts, name: scriptName };
  const finding = findingsIn(script, options).find((one) => one.rule === rule && (!when || one.when.includes(when)));
  assert.ok(finding, `${rule} finds nothing in:\n${script}`);
  const chosen = typeof fix === 'number' ? finding.fixes[fix] : finding.fixes.find((one) => fix.test(one.title));
  assert.ok(chosen, `there is no fix ${String(fix)} among [${finding.fixes.map((one) => one.title).join(', ')}]`);
  assertFixesWork(script, finding, options);
  return applyEdits(script, chosen.edits);
}

export function assertPrints({ lines }: Outcome, expected: string | RegExp | undefined, when: string): void {
  const printed = lines.join('\n');
  const isAsExpected = expected instanceof RegExp ? expected.test(printed) : printed === expected;
  assert.ok(
    isAsExpected,
    `Expected ${expected instanceof RegExp ? String(expected) : JSON.stringify(expected)}, got ${JSON.stringify(printed)} ${when}`,
  );
}

export function runAll(versions: readonly { setting: Setting; text: string; runs: boolean }[], host = localPwsh): Outcome[] {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pathwise-fixes-')));
  try {
    const jobs = versions.map(
      ({ setting: { files, args = [], scriptFolder = 'script', prelude = '' }, text, runs }, index): Job => {
        const root = join(folder, `case${index}`);
        const moved = (name: string): string => name.replace(/^script(?=\/)/, () => scriptFolder);
        const rooted = (value: string): string => value.replaceAll('<root>', host.pathOf(root));
        const texts = { 'location/': '', 'process/': '', ...(runs ? files : {}), [scriptName]: text };
        layOut(root, Object.fromEntries(Object.entries(texts).map(([name, content]) => [moved(name), content])));
        return { root: host.pathOf(root), script: moved(scriptName), prelude: rooted(prelude), args: args.map(rooted), runs };
      },
    );
    const [jobsFile, outcomesFile] = [join(folder, 'jobs.json'), join(folder, 'outcomes.json')];
    writeFileSync(jobsFile, JSON.stringify(jobs));
    const { status, stderr } = host.run(driver, { args: [jobsFile, outcomesFile].map(host.pathOf) });
    assert.equal(status, 0, stderr);
    const outcomes = JSON.parse(readFileSync(outcomesFile, 'utf8')) as Outcome[];
    return outcomes.map(({ parseErrors, lines }, index) => ({
      parseErrors,
      lines: lines.map((line) => line.replaceAll(host.pathOf(join(folder, `case${index}`)), '<root>')),
    }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function layOut(root: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true });
    if (!name.endsWith('/')) writeFileSync(path, text);
  }
}
