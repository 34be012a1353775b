import assert from 'node:assert/strict';
import { findingsIn } from '../testing/rule-cases';

const many = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
const found = (rule, script) => findingsIn(script, { targets: ['pwsh-windows'] }).filter((one) => one.rule === rule);

describe('what a rule compares', () => {
  const slips = (count, line) => many(count, (index) => `$backup${index}Root = 'C:\\b'\n${line(`$backup${index}Rot`)}`);

  it('covers 300 names that nothing sets', () => {
    assert.equal(
      found(
        'unset-in-path',
        slips(310, (name) => `Get-Content "${name}\\a.txt"`),
      ).length,
      300,
    );
    assert.equal(
      found(
        'empty-root-delete',
        slips(310, (name) => `Remove-Item "${name}\\*" -Recurse`),
      ).length,
      300,
    );
  });

  it('covers such a name if it has up to 300 mentions', () => {
    const script = (count) => many(count, () => 'Get-Content "$backupRot\\a.txt"');
    assert.equal(found('unset-in-path', script(300)).length, 1);
    assert.deepEqual(found('unset-in-path', script(301)), []);
  });

  it('covers 300 mounts of drives', () => {
    const script = (count) => `Join-Path U:\\a b\n${many(count, () => 'New-PSDrive U FileSystem C:\\u')}`;
    assert.equal(found('missing-drive', script(300)).length, 1);
    assert.deepEqual(found('missing-drive', script(301)), []);
  });

  it('wraps up to 200 statements in a try', () => {
    const fixesFor = (count) =>
      found(
        'unbalanced-location',
        `function f {\npushd C:\\a\nif ($args) { return }\n${many(count - 1, () => 'git pull')}popd\n}`,
      )[0].fixes;
    assert.equal(fixesFor(200).length, 1);
    assert.deepEqual(fixesFor(201), []);
  });
});
