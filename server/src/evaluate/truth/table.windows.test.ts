import assert from 'node:assert/strict';
import { join } from 'node:path';
import fc from 'fast-check';
import { quote, sample, seed } from '../../testing/ask-pwsh';
import { temporaryFolders } from '../../testing/command-line';
import { assertMatchesTruth, readTruthTable } from '../../testing/truth';
import { describeOnWindows, runWindowsPwsh, windowsPath } from '../../testing/windows';

const root = join(__dirname, '../../../..');

describeOnWindows('the Windows table of answers', () => {
  const folderWith = temporaryFolders();

  it(`seed ${seed}: pwsh.exe gives a sample of them again, and Pathwise agrees`, () => {
    const table = readTruthTable(join(root, 'test-fixtures/truth/pwsh-windows-wine.jsonl'));
    const rows = [...new Set(sample(fc.noBias(fc.constantFrom(...table)), 200))];
    const folder = folderWith({ 'programs.jsonl': rows.map((row) => JSON.stringify(row)).join('\n') });
    const [recorder, programs, output] = [
      join(root, 'scripts/record-truth.ps1'),
      folder.native('programs.jsonl'),
      folder.native('answers.jsonl'),
    ].map((path) => quote(windowsPath(path)));
    const { status, stderr } = runWindowsPwsh(`& ${recorder} -Programs ${programs} -Output ${output}`);
    assert.equal(status, 0, stderr);
    const answers = readTruthTable(folder.native('answers.jsonl'));
    assert.deepEqual(answers, rows);
    assertMatchesTruth(answers, 0.9);
  });
});
