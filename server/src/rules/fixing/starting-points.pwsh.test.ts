import { describeFixes } from '../../testing/run-fixes';

const threePlaces = { 'location/a.txt': 'location', 'process/a.txt': 'process', 'script/a.txt': 'script' };
const reader = 'function Read-Text($Path) { [IO.File]::ReadAllText($Path) }\n';
const resolved = { rule: 'process-directory', files: threePlaces, before: 'process', after: 'location' };
const anchored = { ...resolved, fix: /Anchor/, after: 'script' };
const dependent = { rule: 'location-dependent', files: threePlaces, before: 'location', after: 'script' };
const mount = '$null = New-PSDrive Data FileSystem $PSScriptRoot\n';
const translated = { rule: 'powershell-only-path', files: threePlaces, before: /^error/, after: 'script' };

describeFixes('fixes of where a path starts', [
  { ...resolved, title: 'a method argument', script: "[IO.File]::ReadAllText('a.txt')" },
  { ...resolved, title: 'a bare argument', script: `${reader}Read-Text ./a.txt` },
  { ...resolved, title: 'a string with a variable', script: `$name = 'a'\n[IO.File]::ReadAllText("$name.txt")` },
  { ...resolved, title: 'inside a string', script: `"$([IO.File]::ReadAllText('a.txt'))"` },
  { ...resolved, title: 'a splat', script: `${reader}$options = @{ Path = 'a.txt' }\nRead-Text @options` },
  { ...resolved, title: 'a parameter default', script: "param($Text = [IO.File]::ReadAllText('a.txt'))\n$Text" },
  { ...resolved, title: 'New-Object', script: '(New-Object IO.StreamReader a.txt).ReadToEnd()' },
  {
    ...resolved,
    title: 'a list of arguments',
    script: '[IO.StreamReader]::new((New-Object IO.FileStream a.txt, Open)).ReadToEnd()',
  },
  { ...resolved, title: 'a cast', script: "([IO.FileInfo] 'a.txt').Directory.Name" },
  { ...resolved, title: "the script's own parameter", script: 'param($Path)\n[IO.File]::ReadAllText($Path)', args: ['a.txt'] },
  {
    ...resolved,
    title: "a class's method",
    script: "class A { static [string] Folder() { return [IO.Path]::GetFullPath('.') } }\nSplit-Path ([A]::Folder()) -Leaf",
  },
  {
    rule: 'process-directory',
    title: 'a file that does not exist yet',
    before: 'False',
    after: 'True',
    script: "([xml] '<a/>').Save('new.xml')\nTest-Path new.xml",
  },
  { ...anchored, title: 'an anchored argument', script: `${reader}Read-Text ./a.txt` },
  { ...anchored, title: 'an anchored variable', script: "$file = 'a.txt'\n[IO.File]::ReadAllText($file)" },

  { ...translated, title: 'a drive', script: `${mount}[IO.File]::ReadAllText('Data:/a.txt')` },
  {
    ...translated,
    title: 'the location on a drive',
    script: `${mount}Set-Location Data:/\n[IO.File]::ReadAllText("$PWD/a.txt")`,
  },
  { ...translated, title: 'PSPath', script: '[IO.File]::ReadAllText((Get-Item $PSScriptRoot/a.txt).PSPath)' },
  { rule: 'powershell-only-path', title: 'a tilde', script: "[IO.Directory]::Exists('~/')", before: 'False', after: 'True' },

  { ...dependent, title: 'a bare argument', script: 'Get-Content a.txt' },
  { ...dependent, title: 'a variable', script: "$file = './a.txt'\nGet-Content $file" },
  { ...dependent, title: 'a splat', script: "$options = @{ Path = 'a.txt' }\nGet-Content @options" },
  {
    ...dependent,
    title: 'a call',
    script: './lib.ps1',
    files: { 'script/lib.ps1': "'script'", 'location/lib.ps1': "'location'" },
  },

  {
    rule: 'empty-script-root',
    title: '-Parallel',
    before: '/a',
    after: '<root>/script/a',
    script: '1 | ForEach-Object -Parallel { "$PSScriptRoot/a" }',
  },
  {
    rule: 'empty-script-root',
    title: 'a function',
    before: '[]',
    after: '[<root>/script/script.ps1]',
    script: 'function Get-Me { "[$($MyInvocation.MyCommand.Path)]" }\nGet-Me',
  },
  {
    rule: 'empty-script-root',
    title: 'the ISE',
    before: /^error/,
    after: '<root>/script',
    script: 'Split-Path $psISE.CurrentFile.FullPath',
  },
  {
    rule: 'empty-script-root',
    title: 'a default',
    targets: ['powershell-5.1'],
    script: '[CmdletBinding()]\nparam([string] $Out = (Join-Path $PSScriptRoot out))\n$Out',
  },

  {
    rule: 'job-location',
    title: 'a variable',
    files: threePlaces,
    before: 'False',
    after: 'True',
    script: '$folder = $PSScriptRoot\n1 | ForEach-Object -Parallel { Test-Path $folder/a.txt }',
  },
  { rule: 'job-location', title: 'a relative path', targets: ['powershell-5.1'], script: 'Start-Job {\n  Get-Content a.txt\n}' },

  {
    rule: 'unbalanced-location',
    title: 'a return',
    before: '<root>/script',
    after: '<root>/location',
    script:
      'function Test-It {\n  Push-Location $PSScriptRoot\n  if (Test-Path script.ps1) { return }\n  Pop-Location\n}\nTest-It\n$PWD.Path',
  },
  {
    rule: 'unbalanced-location',
    title: 'the end, on one line',
    before: '<root>/script',
    after: '<root>/location',
    script: 'function Test-It { Push-Location $PSScriptRoot; $null = Get-Item . }\nTest-It\n$PWD.Path',
  },

  {
    rule: 'not-a-directory',
    title: 'a move',
    before: 'error: PathNotFound\n<root>/location',
    after: '<root>/script',
    script: 'Set-Location $PSCommandPath\n$PWD.Path',
  },
  {
    rule: 'not-a-directory',
    title: 'a bare word',
    files: threePlaces,
    before: 'False',
    after: 'True',
    script: '$me = $PSCommandPath\nTest-Path $me/a.txt',
  },

  { rule: 'assumed-folder', title: 'a bare word', targets: ['pwsh-windows'], script: 'Get-Item $HOME\\Desktop\\a.lnk' },
  { rule: 'assumed-folder', title: 'a parameter default', targets: ['pwsh-windows'], script: 'param($To = "$HOME\\Documents")' },
  { rule: 'drive-relative', title: 'a sum', targets: ['pwsh-windows'], script: "Get-Item ($env:SystemDrive + 'tools')" },
]);
