import assert from 'node:assert/strict';
import { check } from '../../service/check';
import { workspaceWith } from '../../testing/analysis-cases';
import { chooseTargets } from './targets';

const [desktop, windows, unix] = ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'];

function choose(script, { given = {}, files = {}, name = 'a.ps1' } = {}) {
  const workspace = workspaceWith({ ...files, [name]: script });
  return chooseTargets(workspace.project, workspace.script(`/repo/${name}`), given);
}

function workflow(os, shell) {
  return `on: push\njobs:\n  a:\n    runs-on: ${os}\n    steps:\n      - run: ./a.ps1\n        shell: ${shell}\n`;
}

describe('choosing targets', () => {
  const manifest = (entries) => ({ name: 'm.psm1', files: { 'm.psd1': `@{ RootModule = 'm.psm1'; ${entries} }` } });
  const module = (files) => ({ files: { 'm.psm1': '. $PSScriptRoot/a.ps1; . $PSScriptRoot/b.ps1', 'b.ps1': '', ...files } });
  const started = (os, shell, files = {}) => ({ files: { '.github/workflows/ci.yml': workflow(os, shell), ...files } });
  const cases = [
    ['a launch on Linux', '', started('ubuntu-latest', 'pwsh'), [windows, unix], [unix]],
    ['a launch in 5.1', '', started('windows-latest', 'powershell'), [desktop, windows], [desktop]],
    ['a launch in 7 alone', '', started('windows-latest', 'pwsh'), [windows], [windows]],
    [
      'a launch in 7 and #Requires',
      '#Requires -Version 5',
      started('windows-latest', 'pwsh'),
      [desktop, windows],
      [desktop, windows],
    ],
    [
      'a loader that nothing launches',
      '',
      started('windows-latest', 'pwsh', { 'b.ps1': './a.ps1' }),
      [desktop, windows],
      [windows],
    ],
    ['a program of Unix', 'sudo rm -rf /usr/local/x', {}, [desktop, windows, unix], []],
    ['a program of Unix beside a folder of Windows', 'sudo rm C:\\x', {}, [desktop, windows], []],
    ['a program of Unix in a module of one file', 'sudo reboot', { name: 'm.psm1' }, [desktop, windows, unix], []],
    ['a program of Unix and a variable named os', '$os = Get-Release; sudo reboot', {}, [desktop, windows, unix], []],
    ['a program of Unix and a look at $env:OS', 'if (-not $env:OS) { sudo reboot }', {}, [desktop, windows], []],
    ['a program of Unix beside it', 'gc a', { files: { 'b.ps1': 'sudo reboot' } }, [desktop, windows, unix], []],
    ['programs of both beside it', 'gc a', { files: { 'b.ps1': 'sudo reboot', 'c.ps1': 'setup.exe' } }, [desktop, windows], []],
    ['a program of Unix in another folder', 'gc a', { files: { 'x/b.ps1': 'sudo reboot' } }, [desktop, windows], []],
    ['$env:HOME alone', 'gi $env:HOME', {}, [desktop, windows], []],
    ['a script that starts itself again', 'pwsh -File $PSCommandPath', {}, [desktop, windows], []],
    ['the user over a launch', '# pathwise-target pwsh-windows', started('ubuntu-latest', 'pwsh'), [windows], [windows]],
    ['$IsLinux elsewhere in the module', '', module({ 'b.ps1': 'function f { $IsLinux }' }), [desktop, windows, unix], []],
    ['$IsLinux beside the module', '', module({ 'c.ps1': 'function f { $IsLinux }' }), [desktop, windows], []],
    ['a tag for Linux', '', manifest("PrivateData = @{ PSData = @{ Tags = 'a', 'Linux' } }"), [desktop, windows, unix], [unix]],
    ['another tag', '', manifest("PrivateData = @{ PSData = @{ Tags = 'a', 'Windows' } }"), [desktop, windows], []],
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

  it('says in a finding why its target counts, with a link', () => {
    const files = { 'a.ps1': 'gc $PSScriptRoot/Data.txt', 'data.txt': '', ...started('ubuntu-latest', 'pwsh').files };
    const { message, related } = check(workspaceWith(files, []), '/repo/a.ps1').find(({ rule }) => rule === 'wrong-case');
    assert.match(message, /\(On Linux, where ci\.yml line 6 runs it\.\)$/);
    assert.equal(related.at(-1).span.source.path, '/repo/.github/workflows/ci.yml');
  });

  it("says of a module's file only that its module is loaded there", () => {
    const module = { 'a.ps1': 'Import-Module $PSScriptRoot/m.psm1', 'm.psm1': 'function f { gc $PSScriptRoot/Data.txt }' };
    const files = { ...module, 'data.txt': '', ...started('ubuntu-latest', 'pwsh').files };
    const { message } = check(workspaceWith(files, []), '/repo/m.psm1').find(({ rule }) => rule === 'wrong-case');
    assert.match(message, /where ci\.yml line 6 loads its module\.\)$/);
  });

  it('reports a name that is no target', () =>
    assert.match(choose('# pathwise-target linux').problems[0].message, /'linux' is not a target/));
});
