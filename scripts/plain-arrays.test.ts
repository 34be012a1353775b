import assert from 'node:assert/strict';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { plainArrays } from './plain-arrays.mjs';

const source = `
const growing = [1, 2];
const seen: unknown[] = [];
outer: for (const item of growing) {
  if (item < 4) growing.push(item + 2);
  for (const [index, [name, count = 7]] of ([['a', 1], ['b']] as [string, number?][]).entries()) {
    if (item === 2) continue outer;
    seen.push(() => [item, index, name, count]);
  }
}
const [, second, third = 'none'] = ['x', 'y'].concat();
const [first, ...rest] = growing;
const [left, right] = [second, first];
const [member] = new Set(['in a set']);
for (const letter of '😀!') seen.push(() => letter);
const absent = (growing.length > 99 ? growing : undefined)?.map(String);
const mapped = [0, 1, 2, 3].map((length) => growing.slice(0, length).map((item, index, all) => item * index + all.length));
const flat = growing.flatMap((item) => (item % 2 ? [[item], [item]] : item > 2 ? [] : item));
export const results = [seen.map((get) => (get as () => unknown)()), third, rest, left, right, member, absent, mapped, flat];
`;

describe('the rewriting of array loops', () => {
  it('leaves no iterator over an array, and changes no result', async () => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pathwise-')));
    const file = join(folder, 'sample.ts');
    writeFileSync(file, source);
    const bundle = async (plugins) => {
      const { outputFiles } = await build({ entryPoints: [file], bundle: true, format: 'cjs', write: false, plugins });
      const module = { exports: {} };
      new Function('module', outputFiles[0].text)(module);
      return { text: outputFiles[0].text, results: module.exports.results };
    };
    try {
      const [plain, rewritten] = [await bundle([]), await bundle([plainArrays([file])])];
      assert.equal(plain.results.length, 9);
      assert.deepEqual(rewritten.results, plain.results);
      assert.doesNotMatch(rewritten.text, / of growing|\.entries\(|\.flatMap\(|\[left/);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
