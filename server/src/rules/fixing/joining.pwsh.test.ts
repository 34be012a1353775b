import { describeFixes } from '../../testing/run-fixes';

const ps = String.raw;
const files = { 'script/data/a.txt': 'text', 'script/my data/a.txt': 'spaced', 'location/a.txt': 'here', 'location/old/': '' };
const desktop = ['powershell-5.1'];
const inData = '<root>/script/data';

function casesFor(rule, cases) {
  return cases.map((one) => ({ rule, files, ...one }));
}

describeFixes('the fixes of the joining rules', [
  ...casesFor('rooted-child', [
    { title: 'a method argument', script: ps`[IO.Path]::Combine($PSScriptRoot, '/data')`, before: '/data', after: inData },
    { title: 'Join', script: ps`[IO.Path]::Combine($PSScriptRoot, '/data')`, fix: /Join/, before: '/data', after: inData },
    {
      title: 'a parameter default',
      script: ps`param($Sub = '/data') [IO.Path]::Combine($PSScriptRoot, $Sub)`,
      before: '/data',
      after: inData,
    },
    {
      title: 'a shared value as a bare argument',
      script: ps`function Get-In($Name) { [IO.Path]::Combine($PSScriptRoot, $Name) }; $sub = '/data'; Get-In $sub; $sub`,
      before: '/data\n/data',
      after: `${inData}\n/data`,
    },
    {
      title: 'a splat',
      script: ps`function Get-In($Name) { [IO.Path]::Combine($PSScriptRoot, $Name) }; $o = @{ Name = '/data' }; Get-In @o`,
      before: '/data',
      after: inData,
    },
    {
      title: 'what Substring leaves',
      script: ps`$in = "$PSScriptRoot/data"; Get-ChildItem $in | % { [IO.Path]::Combine('out', $_.FullName.Substring($in.Length)) }`,
      before: '/a.txt',
      after: 'out/a.txt',
    },
  ]),
  ...casesFor('absolute-child', [
    {
      title: 'a bare argument',
      script: ps`Get-ChildItem -File | % { Join-Path out $_.FullName }`,
      before: 'out<root>/location/a.txt',
      after: 'out/a.txt',
    },
    {
      title: 'inside a string',
      script: ps`Get-ChildItem -File | % { "./$($_.FullName)" }`,
      before: './<root>/location/a.txt',
      after: './a.txt',
    },
    {
      title: 'the child alone',
      script: ps`$d = "$PSScriptRoot/data"; Test-Path (Join-Path $PSScriptRoot $d)`,
      before: 'False',
      after: 'True',
    },
    {
      title: 'a parameter default, in a method argument',
      script: ps`param($In = "$PSScriptRoot/data") [IO.Directory]::Exists((Join-Path $PSScriptRoot $In))`,
      before: 'False',
      after: 'True',
    },
    {
      title: 'a splat',
      script: ps`$o = @{ Path = 'out'; ChildPath = $PSCommandPath }; Join-Path @o`,
      before: 'out<root>/script/script.ps1',
      after: 'out/script.ps1',
    },
  ]),
  ...casesFor('missing-separator', [
    { title: 'a sum', script: ps`$PSScriptRoot + 'data'`, before: '<root>/scriptdata', after: inData },
    { title: 'inside a string', script: ps`$n = 'data'; "$PSScriptRoot$n"`, before: '<root>/scriptdata', after: inData },
    { title: 'a format', script: ps`'{0}{1}' -f $PSScriptRoot, 'data'`, before: '<root>/scriptdata', after: inData },
    {
      title: 'a parameter default',
      script: ps`param($In = $PSScriptRoot + 'data') $In`,
      fix: 1,
      before: '<root>/scriptdata',
      after: inData,
    },
    {
      title: 'a method argument',
      script: ps`[IO.Directory]::Exists($PSScriptRoot + 'data')`,
      fix: 1,
      before: 'False',
      after: 'True',
    },
    {
      title: 'a splat',
      script: ps`$o = @{ Path = $PSScriptRoot + 'data' }; Test-Path @o`,
      fix: 1,
      before: 'False',
      after: 'True',
    },
    { title: 'a bare argument', script: ps`$n = 'data'; Test-Path $PSScriptRoot$n`, fix: 1, before: 'False', after: 'True' },
  ]),
  ...casesFor('url-as-path', [
    {
      title: 'Join-Path',
      script: ps`$u = 'https://example.org'; Join-Path $u a.zip`,
      before: 'error: DriveNotFound',
      after: 'https://example.org/a.zip',
    },
    {
      title: 'the parent',
      script: ps`[IO.Path]::GetDirectoryName('https://example.org/a/b.zip')`,
      before: 'https:/example.org/a',
      after: 'https://example.org/a',
    },
  ]),
  ...casesFor('missing-drive', [
    {
      title: 'a scope',
      before: 'error: DriveNotFound',
      after: 'text',
      script: ps`function Mount-Data { $null = New-PSDrive Data FileSystem "$PSScriptRoot/data" }; Mount-Data; Get-Content Data:/a.txt`,
    },
    {
      title: 'Combine',
      before: 'error: DriveNotFound',
      after: 'Data:/data/a.txt',
      script: ps`Join-Path Data:/data a.txt; $null = New-PSDrive Data FileSystem $PSScriptRoot`,
    },
    { title: 'the provider', script: ps`Get-Item HKCR:\.txt`, targets: desktop },
  ]),
  ...casesFor(
    'unavailable-on-target',
    [
      ps`Join-Path $a b 'c' -Resolve`,
      ps`param($P = (Split-Path $PSCommandPath -LeafBase))`,
      ps`"in $([IO.Path]::Join($a, 'b', $c))"`,
      ps`Test-Path ([IO.Path]::GetRelativePath($a, $b))`,
      ps`@{ Path = [IO.Path]::GetFullPath($a, $b) }`,
      ps`$x.Add([IO.Path]::Exists($a))`,
      ps`if (-not $IsWindows) { '/tmp' }`,
    ].map((script) => ({ title: script, script, targets: desktop })),
  ),
  ...casesFor('invalid-argument', [
    { title: '-Parent', script: ps`Split-Path -LiteralPath /a/b -Parent`, before: 'error: AmbiguousParameterSet', after: '/a' },
    { title: 'a type', script: ps`Test-Path old -PathType Directory`, before: /^error: CannotConvertArgument/, after: 'True' },
    {
      title: 'a move',
      script: ps`Rename-Item a.txt -NewName old/b.txt; Test-Path old/b.txt`,
      before: /^error: Argument\nFalse$/,
      after: 'True',
    },
    { title: 'a redirection', script: ps`Get-Date > Out-Null; Test-Path Out-Null`, before: 'True', after: 'False' },
    { title: 'a misspelt name', script: ps`Get-Content -Paht a.txt`, before: 'error: NamedParameterNotFound', after: 'here' },
    {
      title: 'a shadowing function',
      before: '<root>/location',
      after: '<root>/location/old',
      script: ps`function Set-Location($Path) { }; Set-Location -LiteralPath old; $PWD.Path`,
    },
  ]),
  ...casesFor('split-argument', [
    {
      title: 'a sum',
      script: ps`Get-Content $PSScriptRoot + '/data/a.txt'`,
      before: 'error: PositionalParameterNotFound',
      after: 'text',
    },
    { title: 'a kept plus', script: ps`Test-Path $PSScriptRoot+'/data'`, before: 'False', after: 'True' },
    { title: 'a property', script: ps`Get-Content $PWD.Path/a.txt`, before: 'error: PositionalParameterNotFound', after: 'here' },
    {
      title: 'a space',
      script: ps`Get-Content $PSScriptRoot/my data/a.txt`,
      before: 'error: PositionalParameterNotFound',
      after: 'spaced',
    },
    { title: 'a method', script: ps`Test-Path [IO.Path]::Combine($PSScriptRoot, 'data')`, before: /^error/, after: 'True' },
  ]),
  ...casesFor('unexpanded-variable', [
    { title: 'single quotes', script: ps`Test-Path '$PSScriptRoot/data'`, before: 'False', after: 'True' },
    { title: 'a bare argument', script: ps`$env:PLACE = $PSScriptRoot; Test-Path %PLACE%/data`, before: 'False', after: 'True' },
    {
      title: 'a shared value in a method argument',
      before: 'False\n%PLACE%',
      after: 'True\n<root>/script',
      script: ps`$env:PLACE = $PSScriptRoot; $p = '%PLACE%'; [IO.Directory]::Exists($p); $p`,
    },
    { title: 'a parameter default', script: ps`param($In = '$PSScriptRoot/data') Test-Path $In`, before: 'False', after: 'True' },
    { title: 'a property', script: ps`$f = Get-ChildItem -File; Test-Path "$f.FullName"`, before: 'False', after: 'True' },
    { title: '(x86) outside quotes', script: ps`Test-Path $env:ProgramFiles(x86)\Tool`, targets: desktop },
  ]),
  ...casesFor('unset-in-path', [
    { title: 'an underscore', script: ps`$n = 'a'; Join-Path out "$n_1.txt"`, before: 'out/.txt', after: 'out/a_1.txt' },
    {
      title: 'a misspelling',
      script: ps`$folder = 'old'; Join-Path out "$fodler.zip"`,
      before: 'out/.zip',
      after: 'out/old.zip',
    },
  ]),
  ...casesFor('reserved-path-variable', [
    { title: '$home', script: ps`$home = 'old'; $home -eq 'old'`, before: /^error: VariableNotWritable/, after: 'True' },
    { title: '$pwd', script: ps`$pwd = 'secret'; Join-Path $PWD a.txt`, before: 'secret/a.txt', after: '<root>/location/a.txt' },
  ]),
]);
