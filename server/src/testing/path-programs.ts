// Small PowerShell programs that compute paths and change nothing on disk. Only the last statement of each gives output.
import fc from 'fast-check';

/**
 * In the templates, `<s>` is any text, `<n>` a name, `<p>` a literal path, `<a>` an argument, `<l>` a list, `<c>` a condition,
 * `<d>` a folder that the recorder makes, `<i>` an item that it makes, `<v>` a variable and `<x>` a statement without output.
 */
const leaves: Readonly<Record<string, readonly string[]>> = {
  n: ['a', 'b', 'out', 'lib', 'x.txt', 'data.tar.gz', 'App.Tests.ps1', '.git', 'v1.2'],
  p: ["'<n>'", "'<n>/<n>'", "'<n>\\<n>'", "'./<n>'", "'../<n>/'", "'/<n>/<n>'", "'my dir/<n>'", "'<n>/../<n>'"],
  v: ['$a', '$b', '$dir'],
  d: ['$PSScriptRoot', '$PSScriptRoot/lib', '/demo/work/sub', '/demo/work/sub/deep/..', '"$PSScriptRoot\\..\\work"', '/demo/work/out/'],
  i: ['<d>', '$PSCommandPath', '/demo/work/a.txt', '/demo/work/sub/note.tar.gz', '$PSScriptRoot/lib/util.ps1', '.'],
  s: ['<p>', '<p>', '<v>', '<v>', '$PSScriptRoot', '$PWD.Path', '$PSCommandPath', '$t.Root', '$t.Inner.Name', '$o.Path', '$l[-1]'],
  a: ['<n>', '<p>', '<v>', '<v>/<n>', '"<v>/<n>"', '$t.Root', '$PSScriptRoot\\<n>', '$l[0]'],
  l: ['(<p>, <p>)', '@(<v>)', '$l'],
  c: ['$true', '$false', '$IsWindows', '(-not $IsWindows)', '<v>'],
  x: ['<v> = <s>'],
};

const branches: Readonly<Record<string, readonly string[]>> = {
  a: ['(<s>)'],
  s: [
    '"$(<s>)/$(<s>)"', '"<v>/<n>"', '(<s> + <s>)', "(<s> + '/' + <s>)", "('{0}/{1}.log' -f <s>, <s>)", "('{1}_{0:D2}' -f 7, <s>)",
    "(<l> -join '/')", '(<l> -join [IO.Path]::DirectorySeparatorChar)', "(<s> -replace '\\\\', '/')", "(<s> -replace '\\.\\w+$', '.bak')",
    "(<s> -replace '^(.*)/([^/]+)$', '$1/old_$2')", "(<s> -split '[\\\\/]')[-1]", "(<s>).TrimEnd('/')", "(<s>).TrimEnd('.txt')",
    "(<s>).Replace('\\', '/')", "(<s>).Split('/')[-1]", '(<p>).ToUpper()', '(<p>).Substring(1)', "(<p>).TrimStart('.', '/')",
    '(Join-Path <a> <a>)', '(Join-Path <a> <a> <a>)', '(Join-Path -ChildPath <a> -Path <a>)', '(<s> | Join-Path -Child <a>)',
    '(Split-Path <a>)', '(Split-Path -Leaf <a>)', '(Split-Path <a> -LeafBase)', '(<s> | Split-Path -Parent)', '(Split-Path <a> -Ext)',
    '([IO.Path]::Combine(<s>, <s>))', '([System.IO.Path]::Join(<s>, <s>))', '([IO.Path]::GetFullPath(<s>))',
    '([IO.Path]::GetFullPath(<s>, $PWD.Path))', '([IO.Path]::GetFileName(<s>))', '([IO.Path]::GetFileNameWithoutExtension(<s>))',
    "([IO.Path]::ChangeExtension(<s>, 'log'))", '([IO.Path]::GetRelativePath($PSScriptRoot, <s>))', '([IO.FileInfo]<s>).FullName',
    '[IO.DirectoryInfo]::new(<s>).Name', '(Resolve-Path <i>).Path', '(Convert-Path <i>)', '(Get-Item <i>).FullName', '(Get-Item <i>).Name',
    '(Get-Item <d>).Parent.FullName', '(Get-Item $PSCommandPath).BaseName', '(Get-Location).Path', '"$PWD"',
    '$ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath(<s>)',
    '$(if (<c>) { <s> } else { <s> })', '(<c> ? (<s>) : (<s>))', '($unset ?? <s>)', '(<l>)[0]', '(<l> | Select-Object -Last 1)',
    "$(switch -Wildcard (<s>) { '*.txt' { <s>; break } default { <s> } })", '(Get-Under <a>)', '(Get-Under -Name <a> -Root <a>)',
    '(<s> | Add-Suffix)', '(jp <a> <a>)', '(& { param($p) "$p/<n>" } <a>)', '(& $block <a>)', '@{ k = <s> }.k', '([pscustomobject]@{ P = <s> }).P',
  ],
  l: [
    '(<s>, <s>)', '@(<l> + <s>)', '@(<l> | ForEach-Object { Join-Path $_ <a> })', "@(<l> | Where-Object { $_ -notlike '*.txt' }; <p>)",
    '@(foreach ($item in <l>) { "$item/<n>" })', '@(<l> | Add-Suffix -Suffix <n>)', '@(<l> | Split-Path -Leaf)', "@(<p> -split '/')",
    "@((<l> | Select-Object @{ n = 'P'; e = { \"$_/<n>\" } }).P)", '@(Join-Path <l> <a>)', '@(1..2 | % { "part$_" })',
  ],
  c: [
    '(<s> -eq <s>)', "(<s> -like '*.txt')", "(<s> -match '^\\.')", '([IO.Path]::IsPathRooted(<s>))', "((<s>).EndsWith('/'))",
    '(<c> -and <c>)', '(-not <c>)', '(<l> -contains <s>)', '([string]::IsNullOrEmpty(<s>))', '((<l>).Count -gt 1)',
  ],
  x: [
    '<v> = <s>', '<v> = <s>', "<v> += '/<n>'", '$t.Root = <s>', "$t['Inner'].Name = <s>", '$o.Path = <s>', '$l += <s>', '$a, $b = <s>, <s>',
    'if (<c>) { <x> }', 'if (<c>) { <x> } else { <x> }', 'foreach ($item in <l>) { <v> = Join-Path <v> $item }',
    'for ($k = 0; $k -lt 2; $k++) { <v> = "<v>/$k" }', '<l> | ForEach-Object { <v> = $_ }', '& { <x> }', '. { <x> }',
    'function step { <x> }; step', 'function keep { $script:dir = <s> }; keep', 'try { <x> } finally { <x> }',
    'Set-Location <d>', 'Push-Location <d>; <x>; Pop-Location', 'function go { Set-Location <d> }; go',
    '[Environment]::CurrentDirectory = Convert-Path <d>', '$splat = @{ Path = <s>; ChildPath = <s> }; <v> = Join-Path @splat',
    'Set-Variable -Name dir -Value <a>', '$env:PATHWISE_OUT = <p>; <v> = "$env:PATHWISE_OUT/<n>"', '$same = $t; $same.Root = <s>',
    "if (<s> -match '([^/]+)$') { <v> = $Matches[1] }",
    '& { $null = New-PSDrive Lib FileSystem <d>; $script:b = Convert-Path Lib:/ }',
  ],
};

/** Each is put in front of the programs that use it. */
const definitions: readonly (readonly [RegExp, string])[] = [
  [/\$(script:)?a\b/, '$a = <p>'],
  [/\$(script:)?b\b/, '$b = <p>'],
  [/dir\b(?!\/)|\$dir/, '$dir = $PSScriptRoot'],
  [/\$t\b/, '$t = @{ Root = <p>; Inner = @{ Name = <p> } }'],
  [/\$o\b/, '$o = [pscustomobject]@{ Path = <p> }'],
  [/\$l\b/, '$l = <p>, <p>'],
  [/\$block/, '$block = { Join-Path $PWD $args[0] }'],
  [/\(jp /, 'Set-Alias jp Join-Path'],
  [/Get-Under/, 'function Get-Under([string] $Name, $Root = $PSScriptRoot) { Join-Path $Root $Name }'],
  [/Add-Suffix/, "function Add-Suffix { param([Parameter(ValueFromPipeline)] $Path, $Suffix = 'old') process { \"$Path.$Suffix\" } }"],
];

function program(choices: Iterator<number>): string {
  const pick = (options: readonly string[]): string => options[choices.next().value % options.length];
  const expand = (template: string, depth: number): string =>
    template.replace(/<([a-z])>/g, (_, kind: string) => {
      const goesDeeper = kind in branches && depth > 0 && (kind === 'x' || choices.next().value % 3 > 0);
      return expand(pick(goesDeeper ? branches[kind] : leaves[kind]), depth - 1);
    });
  const body = expand(pick(['<s>', '<x>; <s>', '<x>; <x>; "<v>|$PWD"', '<x>; <v>', '<x>; <l>', '<x>; <x>; <s>']), 2);
  return [...definitions.filter(([use]) => use.test(body)).map(([, definition]) => expand(definition, 0)), body].join('; ');
}

export const pathProgram: fc.Arbitrary<string> = fc.infiniteStream(fc.noBias(fc.nat())).map((choices) => program(choices[Symbol.iterator]()));
