import assert from 'node:assert/strict';
import { everyday, heldBack } from '../testing/conditional';
import { memoryFiles } from '../testing/memory-files';
import { check } from './check';
import { Workspace } from './workspace';

function said(script, { json = undefined, flag = undefined, editor = {} } = {}) {
  const files = { '/w/a.ps1': script, '/w/a.msi': '', ...(json && { '/w/pathwise.json': JSON.stringify(json) }) };
  const workspace = new Workspace(memoryFiles(files), { flagConditions: flag, editor: () => editor });
  return check(workspace, '/w/a.ps1').map((one) => `${one.heldBack ? 'held' : one.severity} ${one.when.join() || one.rule}`);
}

describe('conditions', () => {
  const [held, shown, gone] = [['held bracket'], ['warning bracket'], []];
  const override = (options) => ({ overrides: [{ files: ['a.ps1'], ...options }] });
  for (const [title, options, expected] of [
    ['hold a finding back', {}, held],
    ['hold it back whatever level its rule has', { json: { rules: { 'wildcard-path': 'error' } } }, held],
    ['hold it back when another is assumed', { flag: ['share'] }, held],
    ['are assumed by the flag', { flag: ['bracket'] }, shown],
    ['are assumed by pathwise.json', { json: { assume: ['all'] } }, shown],
    ['are assumed by the editor', { editor: { assume: ['bracket'] } }, shown],
    ['are ruled out by pathwise.json', { json: { ruleOut: ['bracket'] } }, gone],
    ['are ruled out by the editor', { editor: { ruleOut: ['bracket'] } }, gone],
    ['are ruled out where one place says both', { json: { assume: ['all'], ruleOut: ['bracket'] } }, gone],
    ['go by the flag over pathwise.json', { flag: ['bracket'], json: { ruleOut: ['bracket'] } }, shown],
    ["take the flag's list in place of the file's", { flag: ['share'], json: { assume: ['bracket'] } }, held],
    ['go by pathwise.json over the editor', { json: { assume: ['bracket'] }, editor: { ruleOut: ['bracket'] } }, shown],
    ['go by an override that assumes', { json: { ruleOut: ['bracket'], ...override({ assume: ['bracket'] }) } }, shown],
    ['go by an override that rules out', { json: { assume: ['all'], ...override({ ruleOut: ['bracket'] }) } }, gone],
    ['go by an override that assumes none', { json: { assume: ['all'], ...override({ assume: [] }) } }, held],
  ])
    it(title, () => assert.deepEqual(said(heldBack, options), expected));

  it('are assumed by a comment, which comes after the flag and before pathwise.json', () => {
    const script = `# Pathwise-Assume space, Bracket -- names come from users\n${heldBack}`;
    assert.deepEqual(said(script, { json: { ruleOut: ['bracket'] } }), shown);
    assert.deepEqual(said(script, { flag: ['share'] }), held);
  });

  it('name a mistake in the comment', () =>
    assert.deepEqual(said(`# pathwise-assume brackets\n${heldBack}`), ['information unparsed-code', ...held]));

  it('warn unasked where they are everyday, unless ruled out', () => {
    assert.deepEqual(said(everyday), ['warning space']);
    assert.deepEqual(said(everyday, { json: { ruleOut: ['space'] } }), gone);
  });

  it('leave a comment in use that silences a held-back finding', () =>
    assert.deepEqual(said(`# pathwise-ignore-file wildcard-path\n${heldBack}`), gone));
});
