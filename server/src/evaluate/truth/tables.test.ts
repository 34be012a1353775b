import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { assertMatchesTruth, readTruthTable } from '../../testing/truth';

const folder = join(__dirname, '../../../../test-fixtures/truth');

describe('the answers recorded from PowerShell', function () {
  this.timeout(60_000);
  // These programs were written to provoke wrong answers, and many are meant to stay unknown. Any table may repeat them.
  const corners = new Set(readTruthTable(join(folder, 'pwsh-unix-corners.jsonl')).map(({ code }) => code));

  for (const name of readdirSync(folder).filter((name) => name.endsWith('.jsonl'))) {
    const rows = readTruthTable(join(folder, name));
    const [hard, ordinary] = [true, false].map((isCorner) => rows.filter(({ code }) => corners.has(code) === isCorner));
    if (ordinary.length > 0) it(`${name}: none wrong, at least 95% right`, () => assertMatchesTruth(ordinary, 0.95));
    if (hard.length > 0)
      it(`${name}, corners of the language: none wrong, at least 80% right`, () => assertMatchesTruth(hard, 0.8));
  }
});
