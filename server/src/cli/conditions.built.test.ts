import assert from 'node:assert/strict';
import { rootedChild, temporaryFolders } from '../testing/command-line';
import { everyday, heldBack, heldBackFixed } from '../testing/conditional';

describe('conditions on the command line', () => {
  const folderWith = temporaryFolders();

  it('counts a held-back finding, names the flag, and does not fail for it', () => {
    const { status, stdout } = folderWith({ 'a.ps1': heldBack }).pathwise('check', '--fail-on', 'information');
    const summary = 'Held back: 1 finding that needs a condition (1 bracket). Show with --assume bracket.';
    assert.deepEqual([status, stdout], [0, `Checked 1 script: no findings.\n${summary}\n`]);
  });

  it('warns of it when it is assumed, with the condition in JSON and SARIF', () => {
    const { pathwise } = folderWith({ 'a.ps1': heldBack });
    const run = pathwise('check', '--assume', 'Bracket,share', '--format', 'json');
    assert.deepEqual([run.status, run.json().map(({ severity, when }) => [severity, when])], [1, [['warning', ['bracket']]]]);
    assert.deepEqual(pathwise('check', '--assume', 'all', '--format', 'sarif').json().runs[0].results[0].properties.when, [
      'bracket',
    ]);
    assert.match(pathwise('check', '--assume', 'brackets').stderr, /'brackets'.*'bracket'/);
  });

  it('lists it as information under --select', () => {
    const run = folderWith({ 'a.ps1': heldBack }).pathwise(
      'check',
      '--select',
      'wildcard-path',
      '--fail-on',
      'information',
      '--format',
      'json',
    );
    assert.deepEqual([run.status, run.json().map(({ severity }) => severity)], [0, ['information']]);
  });

  it('fixes it only when it is assumed', () => {
    const { pathwise, text } = folderWith({ 'a.ps1': heldBack });
    pathwise('check', '--fix', '--unsafe-fixes', '--select', 'wildcard-path');
    assert.equal(text('a.ps1'), heldBack);
    pathwise('check', '--fix', '--unsafe-fixes', '--assume', 'bracket');
    assert.equal(text('a.ps1'), heldBackFixed);
  });

  it('counts by condition and rule', () => {
    const { pathwise } = folderWith({
      'a.ps1': heldBack,
      'b.ps1': heldBack,
      'c.ps1': everyday,
      'd.ps1': rootedChild,
      'a.msi': '',
    });
    const lines = pathwise('check', '--assume', 'all', '--statistics').stdout.split('\n').slice(0, 3);
    assert.deepEqual(
      lines.map((line) => line.replace(/ +/g, ' ')),
      ['1 rooted-child warning', '2 wildcard-path warning if bracket', '1 unquoted-native-path warning if space'],
    );
  });

  it('writes it to a baseline only when it is assumed, and does not call that entry stale', () => {
    const { pathwise, text } = folderWith({ 'a.ps1': heldBack });
    pathwise('check', '--write-baseline', 'base.json');
    assert.deepEqual(JSON.parse(text('base.json')).findings, []);
    pathwise('check', '--write-baseline', 'base.json', '--assume', 'all');
    assert.equal(pathwise('check', '--baseline', 'base.json').stdout, 'Checked 1 script: no findings.\n');
  });

  it('says when entries of a baseline match nothing, among the scripts and rules that were checked', () => {
    const { pathwise, write } = folderWith({ 'a.ps1': rootedChild, 'b.ps1': rootedChild });
    pathwise('check', '--write-baseline', 'base.json');
    write('a.ps1', '');
    const stale = /holds 1 entry that matches nothing any more \(rooted-child in a\.ps1\)/;
    assert.match(pathwise('check', '--baseline', 'base.json').stdout, stale);
    assert.match(pathwise('check', '--baseline', 'base.json', '--format', 'json').stderr, stale);
    assert.doesNotMatch(pathwise('check', 'b.ps1', '--baseline', 'base.json').stdout, /baseline holds/);
    assert.doesNotMatch(pathwise('check', '--ignore', 'rooted-child', '--baseline', 'base.json').stdout, /baseline holds/);
  });
});
