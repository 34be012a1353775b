import { describeFixes } from '../../testing/run-fixes';

const files = { 'script/in/a[1].txt': 'text' };
const each = (body) => `Get-ChildItem $PSScriptRoot/in -File | ForEach-Object { ${body} }`;
const asName = { rule: 'stringified-item', files, before: 'out<root>/script/in/a[1].txt', after: 'out/a[1].txt' };
const asPath = { rule: 'stringified-item', targets: ['powershell-5.1'] };
const byName = { rule: 'name-for-path', files, before: /^error/, after: 'text' };
const member = { rule: 'string-has-no-member', files, before: '[]' };
const grown = '$log = Get-Item (New-Item log.txt).FullName\nSet-Content -LiteralPath $log.FullName abc -NoNewline\n';

describeFixes('fixes of file objects', [
  { ...asName, title: 'a bare argument', script: each('Join-Path out $_') },
  {
    rule: 'stringified-item',
    title: 'inside a string',
    files,
    before: 'False',
    after: 'True',
    script: each('Test-Path -LiteralPath "$PSScriptRoot/in/$_"'),
  },
  {
    rule: 'stringified-item',
    title: 'a method argument',
    files,
    before: '<root>/script/in/a[1].txt',
    after: 'out/a[1].txt',
    script: each("[IO.Path]::Combine('out', $_)"),
  },
  { ...asName, title: 'a splat', script: each("$parts = @{ Path = 'out'; ChildPath = $_ }; Join-Path @parts") },
  {
    rule: 'stringified-item',
    title: 'a pattern',
    files,
    before: '',
    after: 'found',
    script: each("if ($_ -like 'a*') { 'found' }"),
  },
  { ...asPath, title: 'a path', script: each('Get-Content $_') },
  { ...asPath, title: 'a parameter default', script: 'param($Text = (Get-Content (Get-ChildItem $PSScriptRoot -File)))' },

  { ...byName, title: 'a positional argument', script: each('Get-Content $_.Name') },
  { ...byName, title: 'a method argument', script: each('[IO.File]::ReadAllText($_.Name)') },
  { ...byName, title: 'a splat', script: each('$options = @{ LiteralPath = $_.Name }; Get-Content @options') },
  {
    ...byName,
    title: 'a second positional argument',
    script: `${each('Copy-Item $_.Name copy.txt')}\nGet-Content copy.txt`,
  },

  { ...member, title: 'a PathInfo', script: '"[$((Resolve-Path .).FullName)]"', after: '[<root>/location]' },
  { ...member, title: 'a method argument', script: "'[{0}]'.Replace('{0}', $PSCommandPath.Name)", after: '[script.ps1]' },
  { ...member, title: 'a parameter default', script: 'param($Kind = $PSCommandPath.Extension)\n"[$Kind]"', after: '[.ps1]' },

  { rule: 'stale-item', title: 'a size', script: `${grown}$log.Length`, before: '0', after: '3' },
  {
    rule: 'stale-item',
    title: 'a test',
    before: 'False',
    after: 'True',
    script:
      '$flag = [IO.FileInfo] "$PWD/flag"\nif (-not $flag.Exists) { $null = New-Item $flag.FullName }\nWrite-Output $flag.Exists',
  },
]);
