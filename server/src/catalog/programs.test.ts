import assert from 'node:assert/strict';
import { programRows } from './program-table';
import { programsNamed, traitNames } from './programs';

describe('the rows of programs', () => {
  it('use only traits that mean something', () => {
    const programs = programRows.flatMap(({ names }) => names.split(' ').flatMap((name) => programsNamed(name)));
    const used = programs.flatMap(({ operands, fallback = [], options }) => [
      ...operands,
      fallback,
      ...options.map(({ traits }) => traits),
    ]);
    assert.deepEqual([...new Set(used.flat())].sort(), [...traitNames].sort());
  });
});
