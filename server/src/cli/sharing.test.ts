import assert from 'node:assert/strict';
import { createCounters, takeFiles, threadsFor } from './sharing';

/** What each thread takes, if it gets through as many files a turn as its speed. */
function shares(letters: string, speeds: readonly number[]): string[] {
  const scripts = [...letters];
  const assignment = { scripts, threads: speeds.length, counters: createCounters(scripts.length) };
  const threads = speeds.map((speed) => ({ speed, files: takeFiles(assignment), taken: '' }));
  for (let turn = 0; turn < scripts.length; turn++)
    for (const thread of threads)
      for (let count = 0; count < thread.speed; count++) thread.taken += thread.files.next().value ?? '';
  return threads.map(({ taken }) => taken);
}

describe('sharing scripts among threads', () => {
  it('only a run of middling size leaves each thread a second core', () => {
    const byCores = (bytes) => [1, 2, 4, 16].map((cores) => threadsFor(bytes, cores));
    assert.deepEqual([1e5, 5e6, 12e6, 20e6, 50e6].map(byCores), [
      [1, 1, 1, 1],
      [1, 2, 2, 2],
      [1, 1, 2, 2],
      [1, 2, 3, 3],
      [1, 2, 4, 4],
    ]);
  });

  it('two threads meet in one place, wherever their speeds put that', () => {
    assert.deepEqual(shares('abcdefgh', [1, 1]), ['abcd', 'hgfe']);
    assert.deepEqual(shares('abcdefgh', [3, 1]), ['abcdef', 'hg']);
  });

  it('each script is taken once, also where a thread never starts', () => {
    const all = 'abcdefghijklmnopqrstuvwxyz';
    for (const speeds of [[1], [1, 0], [1, 1, 1], [5, 1, 0, 2], [1, 1, 1, 1, 9]])
      assert.equal([...shares(all, speeds).join('')].sort().join(''), all);
  });
});
