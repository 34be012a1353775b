import assert from 'node:assert/strict';
import { targets } from '../paths/target';
import { allCmdlets, builtInAlias, commonParameters, findCmdlet } from './cmdlets';

const parameter = (cmdlet: string, key: string) => findCmdlet(cmdlet).parameters.find((found) => found.key === key);

describe('the cmdlet catalogue', () => {
  it('knows how a parameter binds', () => {
    assert.deepEqual(parameter('join-path', 'additionalchildpath').sets, [
      { set: '*', position: 2, mandatory: false, byValue: false, byPropertyName: true, remaining: true },
    ]);
    assert.equal(parameter('get-childitem', 'file').dynamic, true);
    assert.equal(parameter('set-itemproperty', 'type').dynamic, true);
  });

  it('knows what 5.1 lacks or alone has', () => {
    assert.equal(parameter('resolve-path', 'relativebasepath').since, '7.4');
    assert.deepEqual(parameter('out-file', 'filepath').modernAliases, ['path']);
    assert.equal(parameter('get-item', 'usetransaction').desktopOnly, true);
    assert.deepEqual([findCmdlet('get-wmiobject').desktopOnly, findCmdlet('get-acl').windowsOnly], [true, true]);
  });

  it('knows what is done with a path', () => {
    assert.deepEqual(parameter('set-location', 'path').path, { effect: 'enter', entry: 'folder', wildcards: true });
    assert.deepEqual(parameter('remove-item', 'literalpath').path, { effect: 'delete', entry: undefined, wildcards: false });
    assert.equal(parameter('invoke-webrequest', 'outfile').path.desktopWildcards, true);
    assert.equal(parameter('select-xml', 'xpath').path, undefined);
  });

  it('gives every -LiteralPath a role', () => {
    const without = allCmdlets().filter(({ parameters }) => parameters.some(({ key, path }) => key === 'literalpath' && !path));
    assert.deepEqual(
      without.map(({ name }) => name),
      [],
    );
  });

  it('names each parameter of a cmdlet once', () => {
    for (const { name, parameters } of allCmdlets()) {
      const keys = [...parameters, ...commonParameters].map(({ key }) => key);
      assert.equal(new Set(keys).size, keys.length, name);
    }
  });

  it('knows which cmdlets give output', () => {
    assert.deepEqual(
      ['new-item', 'copy-item', 'remove-item'].map((key) => findCmdlet(key).output),
      ['always', 'withPassThru', 'never'],
    );
  });

  it('has aliases by target', () => {
    assert.deepEqual(
      targets.map((target) => builtInAlias('rm', target)),
      ['remove-item', 'remove-item', undefined],
    );
    assert.deepEqual(
      targets.map((target) => builtInAlias('sc', target)),
      ['set-content', undefined, undefined],
    );
  });

  it('has nothing under the names that every object has', () => {
    assert.deepEqual([findCmdlet('constructor'), builtInAlias('constructor', 'pwsh-unix')], [undefined, undefined]);
  });
});
