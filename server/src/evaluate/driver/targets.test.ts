import assert from 'node:assert/strict';
import { workspaceWith } from '../../testing/analysis-cases';
import { chooseTargets } from './targets';

const [desktop, windows, unix] = ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'];

function choose(script, { given = {}, files = {}, name = 'a.ps1' } = {}) {
  const workspace = workspaceWith({ ...files, [name]: script });
  return chooseTargets(workspace.project, workspace.script(`/repo/${name}`), given);
}

describe('choosing targets', () => {
  const manifest = (entries) => ({ name: 'm.psm1', files: { 'm.psd1': `@{ RootModule = 'm.psm1'; ${entries} }` } });
  const cases = [
    ['a plain script', 'gc a', {}, [desktop, windows], []],
    ['$IsLinux', 'if ($IsLinux) { 1 }', {}, [desktop, windows, unix], []],
    ['$IsLinux in a comment', '# $IsLinux', {}, [desktop, windows], []],
    ['a pwsh shebang', '#!/usr/bin/env pwsh\n1', {}, [windows, unix], []],
    ['syntax of 7', '$a ?? $b', {}, [windows], []],
    ['#Requires -Version 7', '#Requires -Version 7.2', {}, [windows], []],
    ['#Requires -Version 3', '#Requires -Version 3', {}, [desktop, windows], [desktop]],
    ['a manifest for Core', '', manifest("CompatiblePSEditions = @('Core')"), [windows], []],
    ['a manifest for both editions', '', manifest("CompatiblePSEditions = 'Core', 'Desktop'"), [desktop, windows], [desktop]],
    ['a manifest for 5.1', '', manifest("PowerShellVersion = '5.1'"), [desktop, windows], [desktop]],
    ['the configuration', '$a ?? $b', { given: { configured: [desktop] } }, [desktop], [desktop]],
    [
      'a comment over the configuration',
      '# pathwise-target pwsh-unix, pwsh-windows',
      { given: { configured: [desktop] } },
      [windows, unix],
      [windows, unix],
    ],
    ['a flag over a comment', '# pathwise-target pwsh-unix', { given: { flag: [desktop] } }, [desktop], [desktop]],
  ];
  for (const [title, script, options, targets, declared] of cases) {
    it(`goes by ${title}`, () => {
      const choice = choose(script, options);
      assert.deepEqual([choice.targets, choice.declared], [targets, declared]);
    });
  }

  it('reports a name that is no target', () =>
    assert.match(choose('# pathwise-target linux').problems[0].message, /'linux' is not a target/));
});
