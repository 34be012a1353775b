import assert from 'node:assert/strict';
import { openScript } from '../testing/feature-cases';
import { resolveAt } from './resolve';

describe('resolve at a place', () => {
  const at = (marked, given = {}) => {
    const { workspace, path, offset } = openScript(marked, { targets: ['pwsh-windows'] });
    const [found] = resolveAt(workspace, path, offset, given) ?? [];
    return found && [found.status, ...found.values, ...found.absolute].join(' ');
  };

  it('takes the whole path that starts at the column', () => {
    assert.equal(at('gc ‸$PSScriptRoot\\a\\..\\b', { scriptPath: 'C:\\s\\x.ps1' }), 'known C:\\s\\a\\..\\b C:\\s\\b');
    assert.equal(at("$r = 'a'; gc (‸$r + '\\b')", { location: 'C:\\w' }), 'known a\\b C:\\w\\a\\b');
  });

  it('starts from the process directory for .NET', () => {
    assert.equal(at("[IO.File]::Delete(‸'a')", { location: 'C:\\w', processDirectory: 'C:\\p' }), 'known a C:\\p\\a');
  });

  it('does not call known what a caller could change', () => assert.match(at("param($p = 'a') gc ‸$p"), /^partial/));
  it('answers for any expression', () => assert.equal(at('$n = 1 ‸+ 2'), 'known 3'));
  it('has no answer in a comment', () => assert.equal(at('# ‸a'), undefined));
});
