import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { assertAgreesWithPwsh, describeWithUnixPwsh, quote } from '../../testing/ask-pwsh';
import { memoryFiles } from '../../testing/memory-files';
import { analyse } from '../driver/analyse';
import { Project } from '../loading/project';
import { resolveNode } from '../driver/resolve';

const library: Record<string, string> = {
  'lib/set.ps1': '$p = "$PSScriptRoot/set"; $script:s = "s"; function Get-Lib { $PSScriptRoot }',
  'lib/args.ps1': 'param($Name = "default", $Root = $PSScriptRoot) Join-Path $Root $Name',
  'lib/move.ps1': 'Set-Location $PSScriptRoot',
  'lib/early.ps1': '$p = "one"; return; $p = "two"',
  'lib/exit.ps1': '"out"; exit; "never"',
  'lib/chain.ps1': '. "$PSScriptRoot/set.ps1"; $p += "/chain"',
  'lib/self.ps1':
    '$self = $MyInvocation.MyCommand.Path; $caller = $MyInvocation.PSScriptRoot; $how = $MyInvocation.InvocationName',
  'lib/block.ps1': '$block = { $PSScriptRoot }; function Invoke-It($It) { $p = "inner"; & $It }',
  'lib/shadow.ps1': 'function Join-Path { "shadow" }; Set-Alias leaf Split-Path',
  'lib/class.ps1': 'class Place { [string] Root() { return $PSScriptRoot } }',
  'lib/pipe.ps1': 'process { "$_/piped" }',
  'lib/settings.psd1': '@{ Out = "bin"; Nested = @{ Logs = "a", "b" } }',
  'parts/a.ps1': '$order += "a"; function Get-Part { "a" }',
  'parts/B.ps1': '$order += "B"; function Get-Part { "B" }',
  'parts/deep/c.ps1': '$order += "c"',
  'mod/Plain.psm1': `$p = "module"; $root = $PSScriptRoot
    function Get-P { $p }; function Set-P($Value) { $script:p = $Value }; function Get-Root { $root }; function Get-Q { "[$q]" }
    function Enter-Module { Set-Location $PSScriptRoot }; function Invoke-It($It) { $p = "inner"; & $It }
    function Get-ModuleRoot { $MyInvocation.MyCommand.Module.ModuleBase }; function Get-Caller { $MyInvocation.PSScriptRoot }
    function Add-Drive { $null = New-PSDrive M FileSystem $PSScriptRoot -Scope Global }; function Get-Joined { Join-Path a b }`,
  'mod/Picky.psm1': `function Split-Path { "private" }; function Get-Open { Split-Path a/b }; $shown = "shown"; $hidden = "hidden"
    Export-ModuleMember -Function Get-Open -Variable shown`,
  'mod/Full/Full.psd1': `@{ ModuleVersion = '1.0'; RootModule = 'Full.psm1'; NestedModules = 'Inner/Inner.psm1'
    FunctionsToExport = 'Get-Full', 'Get-Inner' }`,
  'mod/Full/Full.psm1':
    '. $PSScriptRoot/Public/Get-Full.ps1; $script:data = Join-Path $PSScriptRoot data; function Join-Path { "private" }',
  'mod/Full/Public/Get-Full.ps1': 'function Get-Full { "$PSScriptRoot|$script:data" }',
  'mod/Full/Inner/Inner.psm1': 'function Get-Inner { $PSScriptRoot }',
  'mod/Prefixed/Prefixed.psd1': `@{ ModuleVersion = '1.0'; RootModule = 'Prefixed.psm1'; DefaultCommandPrefix = 'My' }`,
  'mod/Prefixed/Prefixed.psm1': 'function Join-Path { "prefixed" }',
  'mod/Types.psm1': 'class Place { static [string] Root() { return $PSScriptRoot } }; function Get-Typed { "typed" }',
};

/** The statements of a script beside the library, and the expression that is asked for after them. */
const programs: [string, string][] = [
  ['Import-Module $PSScriptRoot/mod/Plain.psm1; Set-P new; Import-Module $PSScriptRoot/mod/Plain.psm1 -Force', 'Get-P'],
  [
    'Import-Module $PSScriptRoot/mod/Plain.psm1; Set-P new; Remove-Module Plain; Import-Module $PSScriptRoot/mod/Plain.psm1',
    'Get-P',
  ],
  ['$module = Import-Module $PSScriptRoot/mod/Plain.psm1 -PassThru; & $module { $script:p = "reached" }', 'Get-P'],
  ['Import-Module $PSScriptRoot/mod/Full/Full.psm1 -Function Get-Full', 'Join-Path a b'],
  ['Import-Module $PSScriptRoot/mod/Prefixed', 'Join-Path a b'],
  ['. $PSScriptRoot/lib/set.ps1', '"$p|$s|$(Get-Lib)|$PSScriptRoot"'],
  ['. ./lib/set.ps1', '$p'],
  ['. (Join-Path $PSScriptRoot lib\\chain.ps1)', '$p'],
  ['$p = $s = "mine"; & $PSScriptRoot/lib/set.ps1', '"$p|$s"'],
  ['$p = $s = "mine"; ./lib/set.ps1', '"$p|$s"'],
  ['$p = $s = "mine"; function f { . $PSScriptRoot/lib/set.ps1 }; f', '"$p|$s"'],
  ['', '& $PSScriptRoot/lib/args.ps1 x'],
  ['$named = @{ Root = "r" }', '& $PSScriptRoot/lib/args.ps1 @named'],
  ['$Name = "mine"; $null = . $PSScriptRoot/lib/args.ps1', '$Name'],
  ['& $PSScriptRoot/lib/move.ps1', '$PWD.Path'],
  ['Set-Location lib; . ./set.ps1', '$p'],
  ['. $PSScriptRoot/lib/early.ps1', '$p'],
  ['$out = & $PSScriptRoot/lib/exit.ps1', '"$out/after"'],
  ['. $PSScriptRoot/lib/self.ps1', '$self'],
  ['. $PSScriptRoot/lib/self.ps1', '"$caller|$how"'],
  ['. $PSScriptRoot/lib/block.ps1', '& $block'],
  ['$p = "outer"; . $PSScriptRoot/lib/block.ps1', 'Invoke-It { "$p|$PSScriptRoot" }'],
  ['. $PSScriptRoot/lib/shadow.ps1', '"$(Join-Path a b)|$(leaf a/b)"'],
  ['& $PSScriptRoot/lib/shadow.ps1', 'Join-Path a b'],
  ['. $PSScriptRoot/lib/class.ps1', '[Place]::new().Root()'],
  ['', '"a", "b" | & $PSScriptRoot/lib/pipe.ps1'],
  ['$settings = Import-PowerShellDataFile $PSScriptRoot/lib/settings.psd1', 'Join-Path $settings.Out $settings.Nested.Logs[1]'],
  ['$order = ""; Get-ChildItem $PSScriptRoot/parts/*.ps1 | ForEach-Object { . $_.FullName }', '"$order|$(Get-Part)"'],
  ['$order = ""; foreach ($file in Get-ChildItem $PSScriptRoot/parts -Recurse -Filter *.ps1) { . $file.FullName }', '$order'],
  ['$order = ""; Get-ChildItem $PSScriptRoot/parts/*.ps1 -Exclude B* | ForEach-Object { . $_ }', '$order'],
  ['$order = ""; gci $PSScriptRoot/parts -File | ? Name -ne a.ps1 | % { . $_.FullName }', '$order'],
  ['$order = ""; "B", "a" | ForEach-Object { . "$PSScriptRoot/parts/$_.ps1" }', '$order'],
  ['$p = "mine"; Import-Module $PSScriptRoot/mod/Plain.psm1', '"$p|$(Get-P)|$(Get-Root)"'],
  ['$p = "mine"; Import-Module $PSScriptRoot/mod/Plain.psm1; Set-P new', '"$p|$(Get-P)"'],
  ['Import-Module $PSScriptRoot/mod/Plain.psm1; Set-P new; Import-Module $PSScriptRoot/mod/Plain.psm1', 'Get-P'],
  ['$q = "mine"; Import-Module $PSScriptRoot/mod/Plain.psm1', 'Get-Q'],
  ['$p = "outer"; Import-Module $PSScriptRoot/mod/Plain.psm1', 'Invoke-It { $p }'],
  ['Import-Module $PSScriptRoot/mod/Plain.psm1; Enter-Module', '$PWD.Path'],
  ['Import-Module $PSScriptRoot/mod/Plain.psm1', 'Get-ModuleRoot'],
  ['Import-Module $PSScriptRoot/mod/Plain.psm1', 'Get-Caller'],
  ['Import-Module $PSScriptRoot/mod/Plain.psm1', 'Plain\\Get-P'],
  ['Import-Module $PSScriptRoot/mod/Plain.psm1 -Prefix X', 'Get-XP'],
  ['function Get-P { "mine" }; Import-Module $PSScriptRoot/mod/Plain.psm1', 'Get-P'],
  ['function Join-Path { "mine" }; Import-Module $PSScriptRoot/mod/Plain.psm1', 'Get-Joined'],
  ['function f { Import-Module $PSScriptRoot/mod/Plain.psm1 }; f', 'Get-P'],
  ['Import-Module $PSScriptRoot/mod/Plain.psm1; Add-Drive', 'Convert-Path M:/Full'],
  ['Import-Module $PSScriptRoot/mod/Picky.psm1', '"$(Get-Open)|$(Split-Path a/b)"'],
  ['Import-Module $PSScriptRoot/mod/Picky.psm1', '$shown'],
  ['$hidden = "mine"; Import-Module $PSScriptRoot/mod/Picky.psm1', '$hidden'],
  ['Import-Module $PSScriptRoot/mod/Full', '"$(Get-Full)|$(Join-Path a b)"'],
  ['Import-Module $PSScriptRoot/mod/Full/Full.psd1', 'Get-Inner'],
  ['Import-Module $PSScriptRoot/mod/Full/Full.psm1', 'Join-Path a b'],
  ['Import-Module $PSScriptRoot/mod/Prefixed', 'Join-MyPath'],
  ['using module ./mod/Types.psm1', '"$([Place]::Root())|$(Get-Typed)"'],
];

describeWithUnixPwsh('values across files, against pwsh', () => {
  it('none wrong', () => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'pathwise-files-')));
    const scripts = programs.map(([statements, expression], index) => ({
      path: `${root}/main${index}.ps1`,
      text: `${statements}\n"$(${expression})"`,
      asked: statements.length + 1,
    }));
    const files = Object.fromEntries([
      ...Object.entries(library).map(([path, text]) => [`${root}/${path}`, text]),
      ...scripts.map(({ path, text }) => [path, text]),
    ]);
    try {
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text);
      }
      const project = new Project(memoryFiles(files), () => root);
      const questions = scripts.map(({ path, text, asked }) => {
        const [analysis] = analyse(project, project.script(path), ['pwsh-unix'], {
          location: root,
          scriptPath: path,
          recordValues: true,
        });
        const node = [...new Map(analysis.values).keys()].find(({ start, end }) => start === asked && end === text.length);
        const { status, values, reason } = node ? resolveNode(analysis, node) : { status: 'unknown' };
        return {
          code: `run ${quote(path)} <# ${text.replace('\n', '; ')} #>`,
          answer: status === 'known' ? values : status === 'error' ? { error: reason } : undefined,
        };
      });
      const inFreshSession = `function run($path) {
        $shell = [powershell]::Create().AddScript("Set-Location '${root}'; & '$path'")
        try { $shell.Invoke(); if ($shell.Streams.Error) { throw $shell.Streams.Error[0] } } finally { $shell.Dispose() }
      }`;
      assertAgreesWithPwsh(questions, 0.7, inFreshSession);
    } finally {
      rmSync(root, { recursive: true, force: true });
    }
  });
});
