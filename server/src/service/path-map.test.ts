import assert from 'node:assert/strict';
import { positionAt } from '../syntax/positions';
import { openScript } from '../testing/feature-cases';
import { pathMap } from './path-map';
import { notesOf } from './path-notes';

function rows(text, files) {
  const { workspace, path } = openScript(text, { files, targets: ['pwsh-windows'] });
  return pathMap(workspace, path).map(
    (row) =>
      `${positionAt(row.span.source, row.span.start).line} ${row.command} ${row.effect} ${row.status} ${row.anchor} ${row.path}`,
  );
}

const scriptName = openScript('').path.split('/').at(-1);

function paths(text, files) {
  const { workspace, path } = openScript(text, { files, targets: ['pwsh-windows'] });
  return pathMap(workspace, path).map((row) => row.path);
}

describe('the path map', () => {
  it('gives each use its effect, full path and anchor', () => {
    assert.deepEqual(
      rows(
        [
          'param([Parameter(Mandatory)] $In)',
          'Remove-Item "$PSScriptRoot\\out\\*"',
          'Copy-Item C:\\a\\..\\b $env:TEMP',
          "[IO.File]::ReadAllText('a')",
          'Test-Path $In',
          "'x' > ~\\log",
          'Set-Location $env:ProgramFiles',
          '.\\run.exe',
          'gc (Get-Thing)',
          'Join-Path a b',
        ].join('\n'),
      ),
      [
        '2 Remove-Item delete partial script <script folder>\\out\\*',
        '3 Copy-Item read known absolute C:\\b',
        '3 Copy-Item write partial temp <$env:TEMP>',
        '4 [IO.File]::ReadAllText read partial process <process directory>\\a',
        '5 Test-Path test partial parameter <full path of $In>',
        '6 > write partial home <home>\\log',
        '7 Set-Location enter partial environment <$env:ProgramFiles>',
        '8 & run partial environment <$env:ProgramFiles>\\run.exe',
        '9 Get-Content read unknown unknown <Get-Thing>',
      ],
    );
  });

  it('takes a variable from the function of a file that shares its scope', () => {
    const setter = 'function Initialize-It { $script:logs = "$env:ProgramData\\logs" }';
    const reader = 'function Clear-Log { ri "$script:logs\\a" }';
    const loader = `. $PSScriptRoot\\${scriptName}`;
    assert.deepEqual(paths(reader, { 'start.ps1': `${loader}\n${setter}` }), ['<$env:ProgramData>\\logs\\a']);
    assert.deepEqual(paths(reader, { 'start.ps1': setter }), ['<$logs>\\a']);
    const twice = 'function Initialize-It { $script:logs = "C:\\x"; Clear-It; $script:logs += "\\y" }';
    assert.deepEqual(paths(reader, { 'start.ps1': `${loader}\n${twice}` }), ['C:\\x\\y\\a', '<$logs>\\a']);
    const skipped = 'function Clear-Log { if ($args) { $logs = "C:\\x" }; ri "$logs\\a" }';
    assert.deepEqual(paths(skipped, { 'start.ps1': `${loader}\n${setter}` }), ['C:\\x\\a', '<$logs>\\a']);
  });

  it('adds the value that a module of the workspace exports, which need not be the one that is loaded', () => {
    const module = (exported) => ({ 'm/m.psm1': `$config = @{ Cache = 'C:\\c' }\nExport-ModuleMember -Variable ${exported}` });
    assert.deepEqual(paths('ri $config.Cache', module('config')), ['C:\\c', '<$config.Cache>']);
    assert.deepEqual(paths('ri $config.Cache', module('other')), ['<$config.Cache>']);
  });

  it("takes a test's settings from the script that starts Pester", () => {
    const files = {
      'a.Tests.ps1': 'Describe a { It b { ri "$($Settings.Temp)\\a" } }',
      'settings.ps1': "function Get-Settings { [pscustomobject]@{ Temp = 'C:\\Temp' } }",
    };
    const mapped = (starter) => {
      const { workspace, path } = openScript(starter, { files, targets: ['pwsh-windows'] });
      return pathMap(workspace, path.replace(/[^/]+$/, 'a.Tests.ps1')).map((row) => row.path);
    };
    assert.deepEqual(mapped('$Settings = Get-Settings\nInvoke-Pester'), ['C:\\Temp\\a']);
    assert.deepEqual(mapped("$Settings = @{ Temp = '' }; $Settings.Temp = 'D:\\t'\nInvoke-Pester"), ['D:\\t\\a']);
    assert.deepEqual(mapped('$Settings = Get-Settings'), ['<$Settings.Temp>\\a']);
  });

  it('gives the result of a function that is too long to follow, unless the caller has changed what it reads', () => {
    const files = { 'lib.ps1': `$base = 'C:\\a'\nfunction Get-It { ${'$n = 1; '.repeat(100)}@{ Folder = "$base\\b" } }` };
    const load = '. $PSScriptRoot\\lib.ps1\n';
    assert.deepEqual(paths(`${load}ri (Get-It).Folder`, files).slice(1), ['C:\\a\\b']);
    assert.deepEqual(paths(`${load}$base = 'D:\\'; ri (Get-It).Folder`, files).slice(1), ['<(Get-It).Folder>']);
  });

  it("lists a block's code where it is written or made, and not where a function runs its parameter", () => {
    assert.deepEqual(rows('function f([scriptblock] $b) { & $b; . $b }\n$null = { ri C:\\a }'), [
      '2 Remove-Item delete known absolute C:\\a',
    ]);
    assert.match(rows('function f($b) { . $b }').join(), /^1 \. unknown [^,]*$/);
    assert.match(rows('param([scriptblock] $b) & $b').join(), /^1 & unknown/);
    assert.match(rows('Invoke-It ([scriptblock]::Create((Read-Host)))').join(), /^1 Invoke-It unknown/);
  });

  it("makes no folder of a helper's $false", () => {
    const helper = "function Get-It { if ($env:A) { $false } else { 'C:\\a' } }\n";
    assert.deepEqual(paths(`${helper}ri (Join-Path (Get-It) b)`), ['C:\\a\\b']);
    assert.deepEqual(paths('ri False\\b'), ['<location>\\False\\b']);
  });

  it('does not take the parent of a changed value for the location', () => {
    assert.doesNotMatch(paths('$t = @{}; Set-It $t; ri (Split-Path $t.File)').join(), /location/);
    assert.match(paths('cd C:\\a; iex $code; ri b').join(), /<changed location>/);
  });

  it('names the result of a long path command for the path that it got', () => {
    const script = "ri (Join-Path $PSScriptRoot 'a-long-name' @more)";
    assert.deepEqual(paths(script), ['<Join-Path $PSScriptRoot …>']);
  });

  it("lists a function's use once for each path that its calls give", () => {
    assert.deepEqual(
      rows('function f($p) { ri $p }\nf C:\\a; f C:\\b; f C:\\a').map((row) => row.slice(-4)),
      ['C:\\a', 'C:\\b'],
    );
    assert.match(rows('function f($p) { ri $p }').join(), /^1 Remove-Item delete partial parameter [^,]*$/);
  });

  it("lists what another file's function does with this script's argument", () => {
    const files = { 'lib.ps1': 'function Clear-Folder($p) { Remove-Item "$p\\*"; gc C:\\own }' };
    assert.deepEqual(rows('. $PSScriptRoot\\lib.ps1\nClear-Folder C:\\a', files).slice(1), [
      '2 Remove-Item delete known absolute C:\\a\\*',
    ]);
  });

  it("lists what another file's function writes or deletes at the call, whatever its arguments", () => {
    const files = { 'lib.ps1': 'function Write-Log { ac C:\\log a; gc C:\\own }; filter Zap { ri -lp $_.FullName }' };
    assert.deepEqual(rows('. $PSScriptRoot\\lib.ps1\nWrite-Log\ngi C:\\a | Zap', files).slice(1), [
      '2 Add-Content write known absolute C:\\log',
      '3 Get-Item read known absolute C:\\a',
      '3 Remove-Item delete known absolute C:\\a',
    ]);
  });

  it('names what is lost among too many alternatives, and lists unknown starts once', () => {
    const pick = (name) => `$${name} = switch (Get-It) { 1 { 'x' } 2 { 'y' } default { 'z' } }`;
    assert.match(rows(`${pick('a')}; ${pick('b')}; ri "C:\\$a\\$b.txt"`).join(), /C:\\x\\<\$b>\.txt/);
    assert.deepEqual(rows('$d = if ($args) { Get-A } else { Get-B }; ri $d'), ['1 Remove-Item delete unknown unknown <$d>']);
  });

  it('anchors a registry key at its hive', () => {
    assert.deepEqual(rows('ri HKLM:\\a'), ['1 Remove-Item delete known absolute HKEY_LOCAL_MACHINE\\a']);
  });

  it('does not go up from a variable that holds the parent already', () => {
    const paths = rows('$folder = Split-Path (Get-It); ri $folder\\a; ri (Split-Path $folder)').map((row) =>
      row.split(' ').at(-1),
    );
    assert.deepEqual(paths, ['<$folder>\\a', '<$folder>\\..']);
  });

  it('leaves out variables, functions and aliases', () => {
    assert.deepEqual(rows('Test-Path Env:A; ri variable:b; gi Function:\\c; gi "alias:$d"'), []);
    assert.equal(rows('cd Env:; gi PATH').length, 0);
  });
});

const ps = String.raw;

function notes(text, effects, { files = undefined, given = undefined, at = undefined } = {}) {
  const { workspace, path } = openScript(text, { files, at, targets: ['pwsh-windows'] });
  return pathMap(workspace, path, given)
    .filter(({ effect }) => effects.includes(effect))
    .map((row) => [row.path, ...notesOf(row.details)].join('; '));
}

describe('the harm that a row can do', () => {
  for (const [script, ...expected] of [
    [ps`ri C:\a; ri C:\b -Recurse -Exclude k, l`, ps`C:\a`, ps`C:\b; recursive; except k, l`],
    [ps`gci C:\a -Filter *.log | ? Length | ri`, ps`C:\a\<*.log>; filtered; only *.log`],
    [ps`[IO.Directory]::Delete('C:\a', $true); [IO.Directory]::Delete('C:\b', $false)`, ps`C:\a; recursive`, ps`C:\b`],
    [
      ps`1 > C:\a; 1 >> C:\b; Out-File C:\c -Append; Out-File C:\d -NoClobber`,
      ps`C:\a; overwrites`,
      ps`C:\b; appends`,
      ps`C:\c; appends`,
      ps`C:\d`,
    ],
    [
      ps`ni C:\a -Force; mkdir C:\b -Force; mkdir HKCU:\c -Force`,
      ps`C:\a; overwrites`,
      ps`C:\b`,
      ps`HKEY_CURRENT_USER\c; overwrites`,
    ],
    [ps`Rename-Item C:\a\b c`, ps`C:\a\b`, ps`C:\a\c`],
    [ps`[Microsoft.Win32.Registry]::SetValue('HKEY_USERS\a', 'b', 1)`, ps`HKEY_USERS\a; overwrites value b`],
    [ps`Remove-ItemProperty HKCU:\a -Name x, y`, ps`HKEY_CURRENT_USER\a; removes values x, y`],
    [ps`param([switch] $Dry) ri C:\a -WhatIf; ri C:\b -WhatIf:$Dry`, ps`C:\a; dry run`, ps`C:\b`],
    [ps`function f { [CmdletBinding(SupportsShouldProcess)] param() ri C:\a }; f -WhatIf`, ps`C:\a; dry run`],
    [
      ps`$f = switch ($args[0]) { a { 'C:\a' } default { gci C:\b -Recurse } }; foreach ($i in $f) { ri $i }`,
      ps`C:\a`,
      ps`C:\b\<subfolders><name>; recursive`,
    ],
    [ps`function f([switch] $WhatIf) { ri C:\a }; f -WhatIf`, ps`C:\a`],
    [ps`icm -ComputerName srv { ri C:\a }; cp x C:\b -ToSession $s`, ps`C:\a; on srv`, ps`C:\b; overwrites; on <$s>`],
  ])
    it(script, () => assert.deepEqual(notes(script, ['delete', 'write']), expected));
});

describe('an entry that ContainsKey has found', () => {
  for (const [script, ...expected] of [
    [ps`param($D) if ($PSBoundParameters.ContainsKey('D')) { ri "$($PSBoundParameters.D)\f" }`, ps`<full path of $D>\f`],
    [ps`$t = @{}; if ($a) { $t.D = 'C:\a' }; if (!$t.Contains('d')) { $t.D = 'C:\b' }; ri "$($t.D)\f"`, ps`C:\a\f`, ps`C:\b\f`],
    [ps`$t = @{}; if ($a) { $t.D = 'C:\a' }; if ($t.ContainsKey('D')) { 1 }; ri "$($t.D)\f"`, ps`<drive>\f`, ps`C:\a\f`],
  ])
    it(script, () => assert.deepEqual(paths(script).sort(), expected));
});

describe('an unknown that another file names', () => {
  const files = {
    'lib.ps1': ps`function Get-Setting { $temp = [A.B]::Read(); $temp }
      function Clear-Old($name) { $root = if ($a) { [A.B]::One() } else { Get-Two }; $old = "$root\$name"; Remove-Item $old }`,
  };
  for (const [script, expected] of [
    [ps`Remove-Item "$(Get-Setting)\a"`, ps`<$temp in lib.ps1>\a`],
    [ps`$own = Get-Setting; Remove-Item "$own\a"`, ps`<$own>\a`],
    [ps`Clear-Old 'help'`, ps`<$root in lib.ps1>\help`],
  ])
    it(`${script}: ${expected}`, () => assert.equal(paths(ps`. $PSScriptRoot\lib.ps1; ` + script, files).at(-1), expected));
});

describe('a file that .NET opens', () => {
  for (const [code, effect] of [
    ["New-Object IO.FileStream $f, 'Create'", 'write'],
    ['New-Object IO.FileStream($f, [IO.FileMode]::Append)', 'write'],
    ["[IO.FileStream]::new($f, 'Open', 'Read')", 'read'],
    ["[IO.FileStream]::new($f, 'Read')", undefined],
    ["[IO.File]::Open($f, 'Open', 'Write')", 'write'],
    ["[IO.File]::Open($f, 'Open', [IO.FileAccess]::ReadWrite)", 'write'],
    ['[IO.FileStream]::new($f, $(if ($a) { [IO.FileMode]::Open } else { [IO.FileMode]::Create }))', 'write'],
    ['$mode = [System.IO.FileMode]::CreateNew; New-Object IO.FileStream($f, $mode)', 'write'],
    ['[IO.Compression.ZipFile]::Open($f, [IO.Compression.ZipArchiveMode]::Read)', 'read'],
    ["[IO.Compression.ZipFile]::Open($f, 'Read')", 'read'],
    ["[IO.Compression.ZipFile]::Open($f, 'Update')", 'write'],
  ])
    it(`${code}: ${effect ?? 'a handle'}`, () => assert.equal(rows(`param($f) ${code}`)[0]?.split(' ')[2], effect));
});

describe('what the path map does not know', () => {
  const files = { 'lib.ps1': ps`Remove-Item C:\own` };
  for (const [script, ...expected] of [
    [ps`Clear-It C:\a; Write-It 'all is well'; Add-It corp\me`, ps`C:\a`],
    [ps`param($a, $b) Clear-It -LogPath $a -Name $b`, '<$a>'],
    [ps`(New-Object -ComObject A.B).Wipe('C:\a'); 'x'.Contains('C:\b')`, ps`C:\a`],
    [ps`New-ScheduledTaskAction -Execute a.exe -Argument '/log C:\a\b.txt'`, ps`C:\a\b.txt`],
    [ps`tool.exe /s:C:\a; cmd /c 'cd /d C:\b && tool.exe install c.txt'`, ps`C:\a`, ps`C:\b\c.txt`],
    [ps`$key.DeleteSubKeyTree('a\b'); $profile2.Delete(); $key.Close()`, ps`<$key>\a\b`, '<$profile2>'],
    [
      ps`$w = [wmiclass]'Win32_Process'; $w.Create('cmd /c del C:\a'); $r.GetStringValue(1, 'a\b\c'); $r.SetStringValue(1, 'C:\b')`,
      ps`C:\a`,
      ps`C:\b`,
    ],
    [ps`Get-It -Namespace root\ccm\a -Folder root\ccm\b`, ps`<location>\root\ccm\b; only if it starts root\ccm\b there`],
    [ps`Get-Task -TaskPath \Microsoft\Windows\; Get-It -Path /users/me/a.json`, '\\Microsoft\\Windows\\', '/users/me/a.json'],
    [ps`Add-It -Path '%windir%\a'; $o.Wipe('HKLM:\aa\bb')`, ps`<$env:windir>\a`, ps`HKEY_LOCAL_MACHINE\aa\bb`],
    [ps`cd (Get-It); Add-It -Path a.log`, ps`<Get-It>\a.log; only if it starts a.log there`],
    [ps`Start-Build /log:C:\a\b.log`, ps`C:\a\b.log`],
    [ps`$key.OpenSubKey('aa\bb', $true); $key.OpenSubKey('cc\dd'); $xml.SelectNodes('./a')`, ps`<$key>\aa\bb`],
    [ps`Add-It "C:\a b"; Add-It "C:\b : gone"`, ps`C:\a b`],
    [ps`function f($Path, $Name) { Set-It @PSBoundParameters }`, '<$Path>'],
    [ps`pwsh { $args } -args 1, C:\a`, ps`C:\a`],
    [ps`pwsh -c '& $env:A\b.ps1'`, ps`<$env:A>\b.ps1; code that is not read`],
    [ps`& a.ps1; & .\b.ps1`, '<path of a.ps1>; code that is not read', ps`<location>\b.ps1; code that is not read`],
    [ps`Tools\Get-It; Tools\Clear-It C:\a`, ps`C:\a`],
    [ps`$m = Get-Module Tools; & $m { 1 }; $n = Get-It; & $n { 1 }`, '<$n>; code that is not read'],
    [ps`$ExecutionContext.InvokeCommand.InvokeScript($false, $code, $null, $null)`, '<$code>; code that is not read'],
    [ps`$ExecutionContext.InvokeCommand.InvokeScript($state, { 1 }, $null); Add-It -Path ' '; Add-It -Path C:\a`, ps`C:\a`],
    [ps`Format-Volume -DriveLetter D; Get-Volume`, '<Format-Volume>; deletes what no path names'],
    ['function f { 1 }; function g { ri a }; & ${function:f}; & ${function:g}', '<${function:g}>; code that is not read'],
    [ps`if ($IsLinux) { ri /a }; return; ri C:\b; gi C:\c`, ps`<ri C:\b>; no run was seen to get here`],
    [ps`Add-Rule -GroupName lab.local\Admins; Get-Value -Key HKLM\aa\bb`, ps`HKLM\aa\bb`],
    [ps`iex $code`, '<$code>; code that is not read'],
    [ps`. $PSScriptRoot\lib.ps1; . $PSScriptRoot\gone.ps1`, ps`<script folder>\gone.ps1; code that is not read`],
    [ps`C:\a.cmd; C:\b.exe`, ps`C:\a.cmd; code that is not read`],
  ])
    it(script, () => assert.deepEqual(notes(script, ['unknown'], { files }), expected));

  it('lists a path that a call which is not followed gets, unless the function cannot change it', () => {
    const calling = (body) =>
      notes(ps`. $PSScriptRoot\big.ps1; Use-It C:\a`, ['unknown'], {
        files: { 'big.ps1': `function Use-It($p) { ${'Write-Host 1 2 3; '.repeat(300)}${body} }` },
      });
    assert.deepEqual([calling('ri $p'), calling('gc $p')], [[ps`C:\a`], []]);
  });

  it('lists code that does not parse', () => {
    assert.match(notes('if ($a { ri x }', ['unknown']).join(), /code that is not read/);
  });

  it('lists the deletes of a script that it can read at the call', () => {
    assert.deepEqual(notes(ps`& $PSScriptRoot\lib.ps1`, ['delete', 'unknown'], { files }), [ps`C:\own`]);
  });
});

describe('code in a string', () => {
  for (const [script, ...expected] of [
    [ps`param($To) iex "robocopy C:\a '$To\b' /purge"`, ps`<full path of $To>\b; recursive; what the source lacks`],
    [ps`cd C:\w; 'ri a' | iex; iex 'Get-Date'`, ps`C:\w\a`],
    [ps`$ps.AddScript('ri C:\a').Invoke(); & ([scriptblock]::Create('ri C:\b'))`, ps`C:\a`, ps`C:\b`],
    [ps`icm -ComputerName srv { iex 'ri C:\a' }`, ps`C:\a; on srv`],
    [ps`param($x) iex "1; $x"`, '<"1; $x">; code that is not read'],
    [ps`param($x) iex "$x -all"`, '<"$x -all">; code that is not read'],
    [ps`function Clear-It { }; Clear-It; iex 'Clear-It'`, "<'Clear-It'>; code that is not read"],
  ])
    it(script, () => assert.deepEqual(notes(script, ['delete', 'unknown']), expected));
});

describe('where a row starts', () => {
  const many = (start) =>
    [1, 2, 3, 4].map((n) => `${start}${n} { "${start === 'a' ? '$env:TEMP' : 'C:'}\\${start}${n}" }`).join(' ');
  for (const [script, ...expected] of [
    [
      `$p = switch (Get-It) { ${many('a')} ${many('b')} default { 'C:\\b' } }; ri $p`,
      ps`<$env:TEMP>\a<rest of $p>`,
      ps`C:\b<rest of $p>`,
    ],
    [ps`$p = if ($args) { "$(Get-A)\x" } else { "$(Get-B)\b\x" }; ri $p`, ps`<start of $p>\x`],
    [ps`$r = Get-A; foreach ($n in 'x', 'b\x') { ri $r\$n }`, ps`<$r>\x`, ps`<$r>\b\x`],
    [ps`gp HKLM:\a\* | ? Name -eq b | % { ri $_.PSPath; ri $_.Folder }`, ps`HKEY_LOCAL_MACHINE\a\<*>`, '<$_.Folder>'],
    [ps`It a { ri (ni TestRegistry:\a).PSPath }`, ps`HKEY_CURRENT_USER\Software\Pester\<TestRegistry>\a`],
    [ps`param($a = $(throw 'Name one.')) ri $a; ri C:\b`, '<full path of $a>', ps`C:\b`],
    [ps`function f { if ($args) { $false } else { 'C:\a' } }; ri (Join-Path (f @args) b)`, ps`C:\a\b`],
    [ps`if ($args) { cd C:\a } else { cd C:\b }; ri ..\x, y`, ps`C:\x`, ps`C:\a\y`, ps`C:\b\y`],
    [ps`$p = 'C:\a'; . C:\gone.ps1; ri $p\x`, ps`C:\a\x`, ps`<$p>\x`],
    [ps`$p = 'C:\a'; $q = 'C:\b'; iex '$q = Get-It'; ri $p, $q`, ps`C:\a`, '<$q>'],
    [
      ps`gci HKLM:\a | ri; (gi HKCU:\b).DeleteSubKeyTree('c')`,
      ps`HKEY_LOCAL_MACHINE\a\<name>`,
      ps`HKEY_CURRENT_USER\b\c; recursive`,
    ],
    [ps`$k = [Microsoft.Win32.Registry]::LocalMachine.OpenSubKey('a', $true); $k.DeleteSubKey('b')`, ps`HKEY_LOCAL_MACHINE\a\b`],
    [ps`& $safe['Remove-Item'] C:\a; & $safe['Remove-It'] C:\b; & (gcm Remove-Item -ea 0) C:\c`, ps`C:\a`, ps`C:\c`],
    [ps`ri "$((Get-Module Tools).ModuleBase)\a"`, ps`<folder of module Tools>\a`],
    [ps`param($Out = (property Out $BuildRoot\out)) task a { ri $Out }`, '<full path of $Out>', ps`<$BuildRoot>\out`],
    [ps`ri $BuildRoot\out; ri "$(Get-ToolsLocation)\a"`, ps`<$BuildRoot>\out`, ps`<$env:ChocolateyToolsLocation>\a`],
    [
      ps`$r = if ($args) { 'C:\a' } else { Get-A }; 'x', 'y' | % { ri $r\b\$_\c }`,
      ps`C:\a\b\x\c; only if $args on line 1`,
      ps`<$r>\b\<as in the other rows>\c`,
      ps`C:\a\b\y\c; only if $args on line 1`,
    ],
    [ps`$p = Resolve-Path C:\a; . C:\gone.ps1; ri $p\x`, ps`C:\a\x`, ps`<$p>\x`],
    [ps`param([string]$All) foreach ($p in $All.Split(',')) { ri $p }`, '<full path of $All[…]>'],
    [
      ps`$p = if ($args) { "$env:A\a.x" } else { "$env:B\b.x" }; ri ($p -replace '\.\w+$')`,
      ps`<$env:A>\<name>`,
      ps`<$env:B>\<name>`,
    ],
    [ps`gci Cert:\CurrentUser\My | ri`, ps`Cert:\CurrentUser\My\<name>`],
    [ps`function f { iwr $u -OutFile C:\a; $s.Close(); 'C:\a' }; ri (f)`, ps`C:\a`],
    [ps`function f { iwr $u -OutFile C:\a -PassThru; 'C:\a' }; ri (f)`, ps`<iwr $u -OutFile C:\a -PassThru>`, ps`C:\a`],
    [ps`function f([Parameter(Mandatory)][string]$In) { "$In\b" }; ri (f $(if ($args) { 'C:\a' } else { '' }))`, ps`C:\a\b`],
    [
      ps`function f([string]$In) { "$In\b" }; ri (f $(if ($args) { 'C:\a' } else { '' }))`,
      ps`C:\a\b`,
      ps`<drive>\b; only if $In is empty on line 1`,
    ],
    [ps`function f { Mount-It; return 'C:\a' }; ri (Join-Path (f) b)`, ps`C:\a\b`],
    [ps`function f { Mount-It; return 'a' }; ri (Join-Path C:\b (f))`, ps`C:\b\<Mount-It>`, ps`C:\b\a`],
    [ps`param($p) ri $p.Replace('.csv', '.log'); ri $p.Trim()`, "<full path of $p.Replace('.csv', '.log')>", '<full path of $p>'],
    [ps`param($p) ri (Split-Path "$(Split-Path C:\a\$p)\$p")`, ps`C:\a<rest of Split-Path "$(Split-Path C:\a\$p)\$p" …>`],
    [ps`param($p) ri ([IO.Path]::ChangeExtension($p, 'mp3'))`, '<full path of start of ….ChangeExtension()>.mp3'],
    [ps`ri "$([Environment]::GetEnvironmentVariable('TEMP', 'Machine'))\a"`, ps`<machine's $env:TEMP>\a`],
    [ps`$c = Get-It; ri (Split-Path $c.A.B)`, ps`<$c.A.B>\..`],
    [ps`$a = Get-A; $b = Get-B; ri (Split-Path $a$b)`, '<Split-Path $a$b>'],
    [ps`param($p) ri (Split-Path C:\a\$p)`, ps`C:\a<rest of Split-Path C:\a\$p>`],
    [ps`function f { Mount-It; return 'C:\a' }; ri (f)`, '<Mount-It>', ps`C:\a`],
    [ps`function f { if ($args) { Get-It; return }; return 'C:\a' }; ri (Join-Path (f @args) b)`, ps`<Get-It>\b`, ps`C:\a\b`],
    [ps`ri C:\a -Stream Zone.Identifier`, ps`C:\a:Zone.Identifier`],
    [ps`$n = Get-It; gci C:\a\$n -Include *.x | % { ri $_.FullName }`, ps`C:\a\<$n>; only *.x`],
    [ps`$n = Get-It; gci C:\a\$n -Filter *.x | % { ri $_.FullName }`, ps`C:\a\<$n>\<*.x>; only *.x`],
    [
      ps`gci C:\a -Recurse | % { $p = $_.FullName; if ($p.Contains('*')) { $p += '\b' }; ri $p }`,
      ps`C:\a\<subfolders><name>; recursive`,
    ],
    [ps`$p = Get-It; if ($p.Contains('*')) { $p += '\b' }; ri $p`, ps`<$p>\b`, '<$p>'],
    [ps`function f { if ($args) { $false } else { 'C:\a' } }; ri (gi "$(f @args)\b").FullName`, ps`C:\a\b`],
    ...[['*.x'], ['x*', ps`C:\b`]].map(([pattern, ...more]) => [
      ps`foreach ($f in gci C:\a -Filter ` +
        pattern +
        ps`) { if ([string]::IsNullOrWhiteSpace([IO.Path]::GetExtension($f.FullName))) { ri C:\b } }`,
      ...more,
    ]),
    [ps`$n = Get-It; gci C:\a\$n -Include * | % { ri $_.FullName }`, ps`C:\a\<$n>\<*>; only *`],
    [ps`foreach ($s in $env:A, $env:B) { if (-not $s.Equals($env:A)) { ri C:\$s } }`, ps`C:\<$env:B>`],
    [ps`function f { if (Test-X) { return $null }; Get-A; Get-A }; $m = f; if ($m) { ri C:\a\$m }`, ps`C:\a\<Get-A>`],
    [
      ps`function f { if (Test-X) { return $null }; Get-A; Get-A }; $m = f; ri C:\a\$m`,
      'C:\\a\\; only if $m is empty on line 1',
      ps`C:\a\<Get-A>`,
    ],
    [ps`It a -ForEach @{ p = 'C:\a' }, @{ p = 'C:\b' } { ri $p }`, ps`C:\a`, ps`C:\b`],
    [
      ps`function r($b, $ArgumentList) { icm -Session $s $b -Args $ArgumentList }; r { ri $args[0] } -ArgumentList C:\a`.replaceAll(
        /\br\b/g,
        'Send',
      ),
      ps`C:\a; on <Send>`,
    ],
  ])
    it(script, () => assert.deepEqual(notes(script, ['delete']), expected));

  it('is the running script for $script:MyInvocation in a library, and the library while that loads', () => {
    const files = { 'lib/a.ps1': 'function f { ri $script:MyInvocation.MyCommand.Path }; f' };
    const [loading, later] = notes(ps`. $PSScriptRoot\lib\a.ps1; f`, ['delete'], { files });
    assert.equal(loading, ps`<script folder>\lib\a.ps1`);
    assert.match(later, /^<script folder>\\\w+\.ps1$/);
  });
});

describe('when a row is true', () => {
  const set = ps`$p = 'C:\a'; if ($env:A -eq 1) { $p = 'C:\b' }; `;
  for (const [script, ...expected] of [
    [ps`${set}ri $p\x`, ps`C:\b\x; only if $env:A -eq 1 on line 1`, ps`C:\a\x; only if -not ($env:A -eq 1) on line 1`],
    [
      ps`${set}ri $p; if ($env:A -eq 1) { ri $p }`,
      ps`C:\b; only if $env:A -eq 1 on line 1`,
      ps`C:\a; only if -not ($env:A -eq 1) on line 1`,
      ps`C:\b`,
    ],
    [
      ps`$p = if ($env:A) { 'C:\a' } elseif ($env:B) { 'C:\b' } else { 'C:\a' }; ri $p`,
      ps`C:\a`,
      ps`C:\b; only if -not $env:A on line 1 and $env:B on line 1`,
    ],
    [ps`function f($q) { ri $q }; ${set}f $p; f C:\b`, ps`C:\b`, ps`C:\a; only if -not ($env:A -eq 1) on line 1`],
    [ps`$p = 'C:\a'; if ($env:A) { . C:\gone.ps1 }; ri $p\x`, ps`C:\a\x`, ps`<$p>\x`],
    [
      ps`function f($p) { if ([IO.Path]::IsPathRooted($p)) { return $p }; "C:\a\$p" }; $q = Get-It; ri (f $q)`,
      '<$q>',
      ps`C:\a\<$q>; only if $q is relative on line 1`,
    ],
    [ps`$s = if ($env:A) { '' } else { '' }; ri "C:\a$s"`, ps`C:\a`],
  ]) {
    it(script, () => assert.deepEqual(notes(script, ['delete']), expected));
  }

  it('takes a step back in the history of locations for no path', () => {
    assert.deepEqual(paths('cd a; cd -'), [ps`<location>\a`]);
  });

  it("reads a drive's root with the drive's provider", () => {
    assert.deepEqual(paths('New-PSDrive HKCR Registry HKEY_CLASSES_ROOT; New-PSDrive w FileSystem work'), [
      'HKEY_CLASSES_ROOT',
      ps`<location>\work`,
    ]);
  });
});

describe("another file's function", () => {
  it('gives its path to a script that does not load it, unless two have its name', () => {
    const library = ps`function Get-Cache($Name) { Join-Path $env:TEMP $Name }`;
    const deletes = (files) => notes(ps`ri "$(Get-Cache a)\b"`, ['delete'], { files });
    assert.deepEqual(deletes({ 'lib.ps1': library }), [ps`<$env:TEMP>\a\b`]);
    assert.deepEqual(deletes({ 'lib.ps1': library, 'old.ps1': library }), [ps`<Get-Cache a>\b`]);
  });

  it('is not taken to start a name at the location if it joins that to a folder, nor to change a route', () => {
    const files = {
      'lib.ps1': 'function Add-Log($Path) { ac (Join-Path $dir $Path) a }; function Add-Page($Path) { $site.Map($Path) }',
    };
    const script = 'Add-Log -Path a.log; Add-Page -Path /users; Add-Page -Path b.htm';
    assert.deepEqual(notes(script, ['unknown'], { files }), [
      ps`<$dir>\a.log`,
      ps`<location>\b.htm; only if it starts b.htm there`,
    ]);
  });

  it('has a name put where the nearest function of that name puts it', () => {
    const library = (folder) => ps`function Add-Log($Path) { ac "C:\X\$Path.log" a }`.replace('X', folder);
    const files = { 'near/lib/a.ps1': library('near'), 'far/a.ps1': library('far') };
    assert.deepEqual(notes('Add-Log -Path a', ['unknown'], { files, at: 'near/main.ps1' }), [ps`C:\near\a.log`]);
  });

  it('has one place of unread code listed at the first call that leads there', () => {
    const files = { 'lib.ps1': 'function Use-Hook { & $global:Hook }; function a { Use-Hook }; function b { Use-Hook }' };
    const found = (calls) => notes(ps`. $PSScriptRoot\lib.ps1; ` + calls, ['unknown'], { files });
    assert.deepEqual(found('a'), ['<$global:Hook>; code that is not read']);
    assert.deepEqual(found('a; b'), ['<$global:Hook>; code that is not read; first of 2 calls']);
  });

  it('that is not followed has no row for Add-Type, unless that writes a library', () => {
    const calling = (body) =>
      notes(ps`. $PSScriptRoot\big.ps1; Use-It`, ['unknown'], {
        files: { 'big.ps1': `function Use-It { ${'Write-Host 1 2 3; '.repeat(300)}Add-Type $code ${body} }` },
      });
    assert.deepEqual([calling(''), calling('-OutputAssembly (Get-It)')], [[], ['<Use-It>; a call that is not followed']]);
  });

  it('that is not followed has its own changes listed, unless one of them is not known', () => {
    const calling = (body) =>
      notes(ps`. $PSScriptRoot\big.ps1; Use-It`, ['delete', 'unknown'], {
        files: { 'big.ps1': `function Use-It { ${'Write-Host 1 2 3; '.repeat(300)}ri $env:TEMP/a; ${body} }` },
      });
    assert.deepEqual([calling(''), calling('ri (Get-It)')], [[ps`<$env:TEMP>\a`], ['<Use-It>; a call that is not followed']]);
  });

  it('has what it does on every call listed once', () => {
    const files = { 'lib.ps1': ps`function Write-Log { ac C:\log a }` };
    assert.deepEqual(notes(ps`. $PSScriptRoot\lib.ps1; Write-Log; Write-Log`, ['write'], { files }), [
      ps`C:\log; appends; first of 2 calls`,
    ]);
  });

  for (const [body, expected] of [
    ['Write-Host $p; ri $other', []],
    ['$q = "$p.bak"; ri $q', [ps`C:\a`]],
    ['gci $p | % { $_.Delete() }', [ps`C:\a`]],
    ['Show-It -What $p', []],
    ['ac C:\\log -Value $p; $p | Out-File C:\\log; throw [IOException]::new($p)', []],
    ['ri -Force $p', [ps`C:\a`]],
    ['Show-It -Log $p', [ps`C:\a`]],
    ['Other-Tool $p', [ps`C:\a`]],
    ['throw', [ps`C:\a`]],
  ])
    it(`that is not imported, and does ${body}`, () => {
      const files = { 'lib.ps1': `function Use-It($p, $other) { ${body} }; function Show-It($What, $Log) { $What > $Log }` };
      assert.deepEqual(
        notes(ps`Use-It -p C:\a; Get-It -Uri $b/c.zip -Path https://example.test/d`, ['unknown'], { files }),
        expected,
      );
    });
});

describe('the path map of a particular start', () => {
  const script = ps`ri ..\a, ~\b, $env:LOCALAPPDATA\c, HKCU:\d, C:\e`;

  it("has SYSTEM's folders and hive where that account is assumed", () => {
    assert.deepEqual(notes(`# pathwise-assume system\n${script}`, ['delete']), [
      ps`C:\Windows\a; as SYSTEM`,
      ps`C:\Windows\System32\config\systemprofile\b; as SYSTEM`,
      ps`C:\Windows\System32\config\systemprofile\AppData\Local\c; as SYSTEM`,
      ps`HKEY_USERS\S-1-5-18\d; as SYSTEM`,
      ps`C:\e`,
    ]);
    assert.doesNotMatch(notes(`# pathwise-assume all\n${script}`, ['delete']).join(), /SYSTEM/);
  });

  it("gives a value to the script's parameter, and not to a function's of the same name", () => {
    const given = {
      variables: new Map([
        ['path', 'D:\\x'],
        ['all', 'false'],
      ]),
    };
    const text = ps`param($Path = 'C:\a', [switch] $All) ri $Path; if ($All) { ri C:\b }; function f($Path) { ri $Path }`;
    assert.deepEqual(notes(text, ['delete'], { given }), [ps`D:\x`, '<full path of $Path>']);
  });
});

describe("the path map, on a caller's list", () => {
  it('tells its items apart', () => {
    assert.deepEqual(rows('Copy-Item $args[0] $args[1]'), [
      '1 Copy-Item read partial parameter <full path of $args[0]>',
      '1 Copy-Item write partial parameter <full path of $args[1]>',
    ]);
    assert.match(rows('param([string[]] $Paths) Remove-Item $Paths[1]').join(), /\$Paths\[1\]/);
  });
});

describe("the path map, on Unix's commands under Windows", () => {
  it('owns up to options that the cmdlet of that name lacks', () => {
    assert.deepEqual(rows('rm -rf C:\\a\ncp -a C:\\b C:\\c\nrm -r C:\\d').toSorted(), [
      '1 rm unknown known absolute C:\\a',
      '2 cp unknown known absolute C:\\b',
      '2 cp unknown known absolute C:\\c',
      '3 Remove-Item delete known absolute C:\\d',
    ]);
  });
});

describe('the path map, on paths that no run has', () => {
  it("takes the host's part of a volume", () => {
    assert.deepEqual(rows('docker run -v "$PSScriptRoot\\data:C:\\srv" shop'), [
      '1 docker unknown partial script <script folder>\\data',
    ]);
  });

  it('does not list the current folder among those that are created', () => {
    const text = 'param($Out) $folder = if ($Out) { "C:\\out" } else { $PWD.Path }; New-Item $folder -ItemType Directory';
    assert.deepEqual(rows(text), ['1 New-Item write partial absolute C:\\out']);
  });

  it('gives no full path to what may be a block', () => {
    assert.doesNotMatch(rows('param($Steps) foreach ($step in $Steps) { . $step }').join(), /full path/);
    assert.match(rows('param([string] $Step) . $Step').join(), /full path of \$Step/);
  });
});

describe('the path map, on what is listed in one of two folders', () => {
  for (const deletion of ['gci $d | ri', 'gci "$d\\*.log" | % { ri $_.FullName }']) {
    it(`says when each is deleted by ${deletion}`, () => {
      const rows = notes(`$d = 'C:\\a'; if ($args) { $d = 'C:\\b' }; ${deletion}`, ['delete']).toSorted();
      assert.match(rows.join('\n'), /^C:\\a\\.*only if -not \$args on line 1\nC:\\b\\.*only if \$args on line 1$/);
    });
  }
});

describe('the path map, on changes that it must not lose', () => {
  for (const [script, expected] of [
    [ps`function f { Get-Stale; return 'cache' }; f | % { ri "C:\b\$_" }`, /delete .*C:\\b\\<Get-Stale>/],
    [ps`$p = [IO.Path]::GetFullPath("C:\app\$(Get-Name)"); if ($p -notlike 'C:\app\*') { ri C:\q }`, /delete .*C:\\q/],
    [ps`if ([IO.Path]::Combine((Get-Dir), 'x') -eq 'x') { ri C:\q }`, /delete .*C:\\q/],
    [ps`param($Mode = 'Read') [IO.Compression.ZipFile]::Open('C:\a.zip', $Mode)`, /Open write/],
    ["using namespace System.IO.Compression\n[ZipFile]::Open('C:\\a.zip', [ZipArchiveMode]::Read)", /Open read/],
    ['param($d) docker save -o "${d}:\\img.tar" shop', /img\.tar/],
    [ps`gci C:\a | rm -rf`, /rm unknown/],
    ['$rest = $args | Sort-Object; ri $rest[0]', /delete .*\$args\[…\]/],
  ]) {
    it(`maps ${script}`, () => assert.match(rows(script).join('\n'), expected));
  }
});
