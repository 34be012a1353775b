import assert from 'node:assert/strict';
import fc from 'fast-check';
import { rootedChild, stringifiedItem, stringifiedItemFixed } from '../testing/command-line';
import { memoryFiles } from '../testing/memory-files';
import { applyEdits, compose, fixAll } from './fixes';
import { Workspace } from './workspace';

describe('fixAll', () => {
  it('gives edits on the buffer as it is, and leaves the buffer alone', () => {
    const workspace = new Workspace(memoryFiles({ '/w/a.ps1': 'saved' }));
    const text = `${stringifiedItem}\n${rootedChild}\n${stringifiedItem}`;
    workspace.setBuffer('/w/a.ps1', text);
    const edits = fixAll(workspace, '/w/a.ps1', { unsafe: false });
    assert.equal(applyEdits(text, edits), `${stringifiedItemFixed}\n${rootedChild}\n${stringifiedItemFixed}`);
    assert.equal(workspace.script('/w/a.ps1').source.text, text);
  });

  it('gives none for a signed script', () => {
    const workspace = new Workspace(memoryFiles({ '/w/a.ps1': `${stringifiedItem}\n# SIG # Begin signature block\n` }));
    assert.deepEqual(fixAll(workspace, '/w/a.ps1', { unsafe: true }), []);
  });

  it('composes two rounds of edits into one that does the same', () => {
    const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.string({ maxLength: 4 })), { maxLength: 6 });
    const editsOn = (text: string, chosen: [number, number, string][]) => {
      let end = 0;
      return chosen.map(([gap, length, replacement]) => {
        const start = Math.min(end + gap, text.length);
        end = Math.min(start + length, text.length);
        return { span: { source: { path: '', text }, start, end }, text: replacement };
      });
    };
    const source = { path: '', text: 'abcdefghijklmnop' };
    fc.assert(
      fc.property(steps, steps, (a, b) => {
        const first = editsOn(source.text, a);
        const middle = applyEdits(source.text, first);
        const second = editsOn(middle, b);
        assert.equal(applyEdits(source.text, compose(source, first, second)), applyEdits(middle, second));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
