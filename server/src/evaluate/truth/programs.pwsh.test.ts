import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { quote, sample, seed } from '../../testing/ask-pwsh';
import { languageProgram } from '../../testing/language-programs';
import { pathProgram } from '../../testing/path-programs';
import { describeWithPwsh, runPwsh } from '../../testing/pwsh';
import { assertMatchesTruth, readTruthTable } from '../../testing/truth';

const recorder = join(__dirname, '../../../../scripts/record-truth.ps1');

const kinds = [
  { title: 'paths', program: pathProgram, least: 95 },
  { title: 'errors, scopes and collections', program: languageProgram, least: 80 },
];

describeWithPwsh('generated programs, against pwsh', () => {
  for (const { title, program, least } of kinds)
    it(`${title}, seed ${seed}: none wrong, at least ${least}% right`, () => {
      const codes = new Set(sample(program, 250));
      const folder = mkdtempSync(join(tmpdir(), 'pathwise-programs-'));
      try {
        const [programs, table] = [join(folder, 'programs.jsonl'), join(folder, 'table.jsonl')];
        writeFileSync(programs, [...codes].map((code) => JSON.stringify({ code })).join('\n'));
        const { status, stderr } = runPwsh(`& ${quote(recorder)} -Programs ${quote(programs)} -Output ${quote(table)}`);
        assert.equal(status, 0, stderr);
        const rows = readTruthTable(table);
        assert.ok(rows.length > 0.8 * codes.size, `Only ${rows.length} of ${codes.size} programs gave a steady answer.`);
        assertMatchesTruth(rows, least / 100);
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    });
});
