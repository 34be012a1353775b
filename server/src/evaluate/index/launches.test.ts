import assert from 'node:assert/strict';
import { workspaceWith } from '../../testing/analysis-cases';
import { folderOfLaunch } from './load-graph';

const r = String.raw;

function step(run, { os = 'ubuntu-latest', shell = 'pwsh', more = '' } = {}) {
  const steps = `      - shell: ${shell}\n        run: |\n          ${run}\n        ${more}\n`;
  return { '.github/workflows/ci.yml': `on: push\njobs:\n  a:\n    runs-on: ${os}\n    steps:\n${steps}` };
}

function launchesIn(workspace, name = 'tools/it.ps1') {
  const { known } = workspace.project.indexFor(`/repo/${name}`).launchesOf(`/repo/${name}`);
  return known.map((launch) =>
    [launch.target + (launch.isAssumed ? '?' : ''), launch.isSystem && 'SYSTEM', folderOfLaunch(launch)]
      .filter(Boolean)
      .join(' '),
  );
}

const launches = (files, name = undefined) => launchesIn(workspaceWith({ 'tools/it.ps1': '', ...files }, []), name);

describe('the launches of a script', () => {
  const [desktop, unix] = ['powershell-5.1', 'pwsh-unix'];
  const inBatch = (text) => ({ 'tools/run.cmd': text.replaceAll('\n', '\r\n') });
  const inScript = (text) => ({ 'tools/setup.ps1': text });
  const throughBuild = (text, more = {}) => ({ ...step('./build.ps1'), 'build.ps1': text, ...more });
  const action = r`New-ScheduledTaskAction -Execute powershell.exe -Argument "-NoProfile -File ""$PSScriptRoot\it.ps1"""`;
  const tasks = 'task Pack { ./tools/it.ps1 }\ntask Lint { 1 }\ntask All Lint, Pack';

  for (const [title, files, expected] of [
    ['a step', step('./tools/it.ps1'), [`${unix} /repo`]],
    ['a step in a folder', step('& ./it.ps1', { more: 'working-directory: tools' }), [`${unix} /repo/tools`]],
    ['a step that moves first', step('cd tools; ./it.ps1'), [unix]],
    ['a step that only names it', step('Get-Content ./tools/it.ps1 # ./tools/it.ps1'), []],
    ['a step that starts a namesake', { ...step('./it.ps1'), 'it.ps1': '' }, []],
    [
      'AppVeyor',
      { 'appveyor.yml': 'image: [Visual Studio 2022, Ubuntu]\ntest_script:\n  - ps: ./tools/it.ps1\n  - cmd: pwsh tools/it.ps1' },
      [desktop, 'pwsh-windows', unix],
    ],
    ["AppVeyor's cache", { 'appveyor.yml': 'cache:\n  - tools/it.ps1\ntest_script:\n  - cmd: echo tools/it.ps1' }, []],
    [
      "one of AppVeyor's legs",
      {
        'appveyor.yml':
          'image: [Visual Studio 2022, Ubuntu]\nfor:\n  - matrix: { only: [{ image: Ubuntu }] }\n    test_script: [ps: ./tools/it.ps1]',
      },
      [unix],
    ],
    ['a function that finds it', throughBuild(". (Find-File 'it.ps1')"), [`${unix} /repo`]],
    [
      'arguments that are added up',
      inScript("$a = '-NoLogo '; $a += '-File '; $a += 'it.ps1'; Start-Process powershell $a"),
      [desktop],
    ],
    ['Travis CI', { '.travis.yml': "script:\n  - pwsh -c 'Set-StrictMode -Off; ./tools/it.ps1'" }, [unix]],
    ['-File in a batch file', inBatch('@powershell -ExecutionPolicy Bypass -File "%~dp0it.ps1" %*'), [desktop]],
    ['-Command in a batch file', inBatch(r`pwsh.exe -NoP -c "& """%~dp0..\tools\it.ps1""" -a %*"`), ['pwsh-windows']],
    ['a batch file that moves', inBatch('cd /d "%~dp0"\nif not exist x powershell ^\n  .\\it.ps1'), [`${desktop} /repo/tools`]],
    [
      'variables in a batch file',
      inBatch('set "PS=pwsh"\nset S=%~dp0it.ps1\nstart "" /wait %PS% %FLAGS% "%S%"'),
      ['pwsh-windows'],
    ],
    ['a batch file of the same name', { 'tools/it.bat': 'powershell -f "%~dpn0.ps1"' }, [desktop]],
    ['remarks in a batch file', inBatch('rem powershell -File it.ps1\n:: pwsh it.ps1\necho powershell -File it.ps1'), []],
    ['schtasks', inBatch(r`schtasks /Create /RU SYSTEM /TR "powershell -File \"%~dp0it.ps1\"" /TN x`), [`${desktop} SYSTEM`]],
    ['powershell in a script', inScript(r`$s = Join-Path $PSScriptRoot it.ps1; & powershell.exe -ep bypass -File $s`), [desktop]],
    ['pwsh in a script', inScript('pwsh -wd $PSScriptRoot -File it.ps1'), ['pwsh-windows? /repo/tools']],
    ['Start-Process', inScript(r`Start-Process powershell -Verb RunAs -Args '-File', "$PSScriptRoot\it.ps1"`), [desktop]],
    ["a user's task", inScript(`$a = ${action}; Register-ScheduledTask x -Action $a -User $env:USERNAME`), [desktop]],
    ["SYSTEM's task", inScript(`$a = ${action}; Register-ScheduledTask x -Action $a -User SYSTEM`), [`${desktop} SYSTEM`]],
    [
      'a principal in a splat',
      inScript(`$t = @{ Action = ${action}; Principal = New-ScheduledTaskPrincipal 'S-1-5-18' }; Register-ScheduledTask @t`),
      [`${desktop} SYSTEM`],
    ],
    [
      'a task for a copy of it',
      inScript(r`schtasks /create /ru "NT AUTHORITY\SYSTEM" /tr "powershell -File $env:ProgramData\Me\it.ps1"`),
      [`${desktop} SYSTEM`],
    ],
    [
      'a script that dot-sources it',
      throughBuild('$here = Split-Path $MyInvocation.MyCommand.Path; . $here/tools/it.ps1'),
      [`${unix} /repo`],
    ],
    ['a listing', throughBuild('Get-ChildItem $PSScriptRoot -Filter *.ps1 -Recurse | % { . $_.FullName }'), [`${unix} /repo`]],
    ['a loop', throughBuild("foreach ($n in 'a', 'it') { & \"$PSScriptRoot/tools/$n.ps1\" }"), [`${unix} /repo`]],
    ['a name that could be any', throughBuild('param($n) & "$PSScriptRoot/tools/$n.ps1"'), []],
    ['a second pwsh', throughBuild('pwsh -File ./tools/it.ps1'), [`${unix} /repo`, 'pwsh-windows?']],
    ['a branch for Unix', throughBuild('if (-not $IsWindows) { ./tools/it.ps1 }'), [`${unix} /repo`]],
    ['a branch for Windows', throughBuild("if ($env:OS -eq 'Windows_NT') { ./tools/it.ps1 }"), []],
    ['a return on Unix', throughBuild('if ($IsLinux -or -not $IsWindows) { return }; ./tools/it.ps1'), []],
    ['a function that is called', throughBuild('function f { . $PSScriptRoot/tools/it.ps1 }; f'), [unix]],
    ['a function that is not', throughBuild('function f { . $PSScriptRoot/tools/it.ps1 }'), []],
    ['a build task that is asked for', { ...step('Invoke-Build All'), 'a.build.ps1': tasks }, [unix]],
    ['a build task that is not', { ...step('Invoke-Build Lint'), 'a.build.ps1': tasks }, []],
    [
      'Pester, a test and a module',
      {
        ...step('Invoke-Pester -Path ./tests'),
        'tests/unit/a.Tests.ps1': 'BeforeAll { Import-Module $PSScriptRoot/../../out/Tools/Tools.psd1 }',
        'tools/Tools.psd1': "@{ RootModule = 'Tools.psm1' }",
        'tools/Tools.psm1': 'foreach ($file in Get-ChildItem "$PSScriptRoot/*.ps1") { . $file }',
      },
      [unix],
    ],
    [
      'Pester for one test of a folder',
      { ...step('Invoke-Pester "./a/${env:NAME}.ps1"'), 'a/a.Tests.ps1': '. $PSScriptRoot/../tools/it.ps1' },
      [`${unix} /repo`],
    ],
    ['Pester for other tests', { ...step('Invoke-Pester ./a'), 'a/a.Tests.ps1': '', 'b/b.Tests.ps1': '. ../tools/it.ps1' }, []],
  ]) {
    it(`goes by ${title}`, () => assert.deepEqual(launches(files).sort(), expected.sort()));
  }

  it('follows an edit to the file that starts it', () => {
    const workspace = workspaceWith({ 'tools/it.ps1': '', ...throughBuild('./tools/it.ps1') }, []);
    assert.deepEqual(launchesIn(workspace), [`${unix} /repo`]);
    workspace.setBuffer('/repo/build.ps1', 'if ($IsWindows) { ./tools/it.ps1 }');
    assert.deepEqual(launchesIn(workspace), []);
    workspace.setBuffer('/repo/build.ps1', undefined);
    assert.deepEqual(launchesIn(workspace), [`${unix} /repo`]);
  });

  it('does not depend on which scripts were asked about before', () => {
    const files = {
      ...throughBuild('. ./a.ps1; ./tools/it.ps1'),
      ...inBatch('powershell -File ..\\a.ps1'),
      'a.ps1': '. ./b.ps1',
      'b.ps1': '. ./a.ps1; . ./tools/it.ps1',
      'tools/it.ps1': '',
    };
    const names = ['build.ps1', 'a.ps1', 'b.ps1', 'tools/it.ps1'];
    const alone = names.map((name) => launches(files, name));
    const workspace = workspaceWith(files, []);
    assert.deepEqual(
      names
        .toReversed()
        .map((name) => launchesIn(workspace, name))
        .reverse(),
      alone,
    );
    assert.deepEqual(alone.at(-1), [`${unix} /repo`, desktop]);
  });
});
