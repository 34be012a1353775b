import { casesOf } from '../testing/rule-cases';
import { resolveMissing } from './resolve-missing';

const ps = String.raw;

describe('resolve-missing', () => {
  const { finds, silent, fixes } = casesOf(resolveMissing, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a file that is then created',
    ps`
$out = Resolve-Path .\out.txt
#      ^^^^^^^^^^^^^^^^^^^^^^ resolve-missing warning if first-run
Set-Content $out done
`,
    { message: /while \.\\out\.txt does not exist, and the script only creates it/ },
  );
  finds(
    'a parameter that is then tested',
    ps`
param($Out)
$Out = (Resolve-Path $Out).Path
#       ^^^^^^^^^^^^^^^^^ resolve-missing warning if first-run
if (-not (Test-Path $Out)) { mkdir $Out }
`,
  );
  finds(
    'a test around it',
    ps`
param($Out)
if (Test-Path (Convert-Path $Out)) { 'there' }
#              ^^^^^^^^^^^^^^^^^ resolve-missing warning if first-run
`,
  );
  finds(
    'Join-Path -Resolve',
    ps`
$logs = Join-Path $PSScriptRoot logs -Resolve
#       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ resolve-missing warning if first-run
New-Item $logs -ItemType Directory -Force
`,
  );
  finds(
    'a helper, a pipeline and an alias',
    ps`
function Get-Full($p) { $p | rvpa }
#                            ^^^^ resolve-missing warning if first-run
[IO.File]::WriteAllText((Get-Full 'new.txt'), 'x')
`,
  );
  finds(
    'a folder that is made after a test of its kind',
    ps`
param($Out)
$o = Resolve-Path $Out
#    ^^^^^^^^^^^^^^^^^ resolve-missing warning if first-run
if (!(Test-Path $o -PathType Container)) { mkdir $o }
`,
  );
  finds(
    'Get-Item',
    ps`
param($Out) $o = (Get-Item $Out).FullName; if (-not (Test-Path $o)) { mkdir $o }
#                 ^^^^^^^^^^^^^ resolve-missing warning if first-run
`,
  );
  finds(
    'a silenced error whose result is not looked at',
    ps`
param($Out) $o = Resolve-Path $Out -EA SilentlyContinue; mkdir $o
#                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ resolve-missing warning if first-run
`,
  );
  silent('an unknown command that may read it first', ps`param($p) $p = Convert-Path $p; $t = Read-Thing $p; Set-Content $p $t`);
  silent('a handled error', ps`$p = Resolve-Path a.txt -ErrorAction SilentlyContinue; if (-not $p) { New-Item a.txt }`);
  silent('a catch', ps`try { $p = Resolve-Path a.txt -ErrorAction Stop } catch { New-Item a.txt }`);
  silent('the parent', ps`New-Item (Join-Path (Resolve-Path .\out) a.txt)`);
  silent('a file that is read first', ps`$p = Resolve-Path a.txt; $t = Get-Content $p; Set-Content $p $t`);
  silent(
    'a test that comes first',
    ps`param($p) if (-not (Test-Path $p)) { New-Item $p }; $p = Resolve-Path $p; Set-Content $p x`,
  );
  silent('a folder that is copied into', ps`Copy-Item a.txt (Resolve-Path .\out)`);
  silent('the other branch', ps`param($p, $Read) if ($Read) { Resolve-Path $p } else { New-Item $p }`);
  silent('a file of the workspace', ps`Set-Content (Resolve-Path "$PSScriptRoot\version.txt") 2`, { files: ['version.txt'] });
  fixes(
    'later reads of .Path',
    ps`$p = Resolve-Path a.txt; New-Item $p.Path`,
    ps`$p = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath('a.txt'); New-Item $p`,
  );
  fixes('-Resolve', ps`mkdir (Join-Path $HOME -Resolve logs)`, ps`mkdir (Join-Path $HOME logs)`);
  finds(
    'a folder that an archive makes',
    ps`
param($Dest)
$Dest = $Dest | Convert-Path
#               ^^^^^^^^^^^^ resolve-missing if first-run
Expand-Archive C:\a.zip -DestinationPath $Dest
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a test of the result',
    ps`
param($Cfg)
$r = Resolve-Path $Cfg
#    ^^^^^^^^^^^^^^^^^ resolve-missing if first-run
if (-not $r) { throw 'no config' }
`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a silenced error before a test of the result',
    ps`
param($Cfg)
$r = Resolve-Path $Cfg -ErrorAction SilentlyContinue
if (-not $r) { throw 'no config' }
`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a test for a missing file of one kind',
    ps`
param($Cfg)
$Cfg = Resolve-Path $Cfg
#      ^^^^^^^^^^^^^^^^^ resolve-missing if first-run
if (-not (Test-Path $Cfg -PathType Leaf)) { throw "No such file: $Cfg" }
`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a path of which nothing is known',
    ps`
$chosen = Read-Host 'File'
$chosen = Resolve-Path $chosen
#         ^^^^^^^^^^^^^^^^^^^^ resolve-missing if first-run
if (-not (Test-Path $chosen)) { exit }
`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    "a parameter's default, where the script tests the parameter",
    ps`
param([string] $Config = (Resolve-Path "$PSScriptRoot\cspell.json"))
if (-not (Test-Path $Config)) { throw 'No configuration.' }`,
  );
  finds(
    'a pattern that is fetched before its test',
    ps`
$dll = (Get-Item 'C:\app\*\a.dll').FullName; if (!(Test-Path $dll)) { $dll = 'b.dll' }
#       ^^^^^^^^^^^^^^^^^^^^^^^^^ resolve-missing warning if first-run`,
  );
  finds(
    'an item that is fetched before its test',
    ps`
param($p) $item = Get-Item $p; if (!(Test-Path $p)) { return }; $item.Length
#                 ^^^^^^^^^^^ resolve-missing warning if first-run`,
  );
  silent('a test before a clean-up', ps`param($p) $item = Get-Item $p; $item.Length; if (Test-Path $p) { Remove-Item $p }`);
  silent(
    'a file that was written long before',
    `Set-Content /o/r 1\n${Array.from({ length: 300 }, (_, n) => `gc /a/${n}`).join('\n')}\nSet-Content (Resolve-Path /o/r) 2`,
  );
  finds(
    'a path in a try around the whole script',
    ps`
try { 'start'; $p = Resolve-Path out; mkdir $p } catch { throw }
#                   ^^^^^^^^^^^^^^^^ resolve-missing warning if first-run`,
  );

  finds(
    'a test that leads to a fallback',
    ps`
  $file = Get-Item C:\a.txt; if (-not (Test-Path $file)) { return }
#         ^^^^^^^^^^^^^^^^^ resolve-missing warning if first-run`,
  );
  finds(
    'less where the script would stop anyway',
    ps`
  $file = Get-Item C:\a.txt; if (-not (Test-Path $file)) { throw 'none' }
#         ^^^^^^^^^^^^^^^^^ resolve-missing if first-run`,
  );
});
