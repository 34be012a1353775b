import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { assertMatchesTruth, readTruthTable } from '../../testing/truth';

const folder = join(__dirname, '../../../../test-fixtures/truth');

describe('the answers recorded from PowerShell', function () {
  this.timeout(60_000);
  // These programs were written to provoke wrong answers, and many are meant to stay unknown. Any table may repeat them.
  const corners = new Set(readTruthTable(join(folder, 'pwsh-unix-corners.jsonl')).map(({ code }) => code));

  const leastRight = { 'pwsh-unix-programs.jsonl': 90, 'pwsh-unix-language.jsonl': 70 };

  for (const name of readdirSync(folder).filter((name) => name.endsWith('.jsonl'))) {
    const rows = readTruthTable(join(folder, name));
    const [hard, ordinary] = [true, false].map((isCorner) => rows.filter(({ code }) => corners.has(code) === isCorner));
    const least = leastRight[name] ?? 95;
    if (ordinary.length > 0) it(`${name}: none wrong, at least ${least}% right`, () => assertMatchesTruth(ordinary, least / 100));
    if (hard.length > 0)
      it(`${name}, corners of the language: none wrong, at least 80% right`, () => assertMatchesTruth(hard, 0.8));
  }
});
