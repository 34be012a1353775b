import { casesOf } from '../testing/rule-cases';
import { alreadyExists } from './already-exists';

const ps = String.raw;

describe('already-exists', () => {
  const { finds, silent, fixes } = casesOf(alreadyExists, { targets: ['pwsh-windows'] });

  finds(
    'a folder, a key and an archive',
    ps`
mkdir C:\out; New-Item HKCU:\Software\A; Compress-Archive src a.zip
#^^^^^^^^^^^ already-exists if rerun
#             ^^^^^^^^^^^^^^^^^^^^^^^^^ already-exists if rerun
#                                        ^^^^^^^^^^^^^^^^^^^^^^^^^^ already-exists if rerun`,
  );
  finds(
    'an unpacking and a copy by .NET',
    ps`
Expand-Archive a.zip C:\out; [IO.File]::Copy('C:\a.txt', 'C:\b.txt')
#^^^^^^^^^^^^^^^^^^^^^^^^^^ already-exists if rerun
#                            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ already-exists if rerun`,
  );
  finds(
    'a test that is the wrong way round',
    ps`
param($d) if (Test-Path $d) { mkdir $d }
#                             ^^^^^^^^ already-exists`,
    { message: /is already there/ },
  );
  finds(
    'a folder that was made on the way to another',
    ps`
mkdir C:\a\b -Force; mkdir C:\a
#                    ^^^^^^^^^^ already-exists`,
  );
  silent('a test', ps`if (!(Test-Path C:\out)) { mkdir C:\out }; mkdir C:\in -Force; mkdir C:\tmp -ErrorAction Ignore`);
  silent('what is inside a new folder', ps`if (!(Test-Path C:\out)) { mkdir C:\out; mkdir C:\out\a }`);
  silent('a name that is new on each run', ps`mkdir (Join-Path $env:TEMP (New-Guid))`);
  silent('a copy that overwrites', ps`[IO.File]::Copy('C:\a.txt', 'C:\b.txt', $true)`);
  fixes('a folder', ps`mkdir C:\out`, ps`mkdir C:\out -Force`);
  fixes('a file, which -Force would empty', ps`New-Item a.txt`, ps`if (-not (Test-Path -LiteralPath a.txt)) { New-Item a.txt }`);
  silent('a name with the time of day', ps`mkdir "C:\out\$(Get-Date -Format yyMMdd-HHmm)"`);
  finds(
    'a name with the date alone',
    ps`
mkdir "C:\out\$(Get-Date -Format yyyyMMdd)"
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ already-exists if rerun`,
  );

  finds(
    'a folder that is made because a file in it is missing',
    ps`
$key = Join-Path (Get-Store) 'keys\a.key'
if (-not (Test-Path $key)) { New-Item (Split-Path $key) -ItemType Directory }
#                            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ already-exists warning if rerun
`,
  );
  silent(
    'a folder that is made because it is missing itself',
    ps`$keys = Join-Path (Get-Store) keys; if (-not (Test-Path $keys)) { New-Item $keys -ItemType Directory }`,
  );

  silent('what the script clears away first', ps`Remove-Item C:\out -Recurse -Force; mkdir C:\out\a`);
  finds(
    'what only a run that gets to its end clears away',
    ps`
  mkdir C:\out\a; Remove-Item C:\out -Recurse -Force
# ^^^^^^^^^^^^^^ already-exists if rerun`,
  );
  finds(
    'a folder under an unknown one',
    ps`
  mkdir "$(Get-ToolHome)\cache"
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ already-exists if rerun`,
  );

  silent('a property that is read again after its test', ps`$c = Get-Config; if (-not (Test-Path $c.Dir)) { mkdir $c.Dir }`);

  silent('a branch for Unix that 5.1 takes', ps`mkdir C:\out -Force; if ($IsWindows) { 1 } else { mkdir C:\out }`, {
    targets: ['powershell-5.1'],
  });

  silent('a name of random letters', ps`$n = -join (97..122 | Get-Random -Count 8 | % { [char]$_ }); mkdir "C:\t-$n"`);
  silent('a time that has been through -replace', ps`$n = "a $(Get-Date -Format HHmmss)" -replace '\W'; mkdir "C:\t-$n"`);
  finds(
    'a day that has been through -replace',
    ps`
$n = "a $(Get-Date -Format yyyyMMdd)" -replace '\W'; mkdir "C:\t-$n"
#                                                    ^^^^^^^^^^^^^^^ already-exists if rerun`,
  );

  finds(
    'a name that is made of itself forty times over',
    `$n = Get-Name\n${'$n = "$n-$n" -replace "a"\n'.repeat(40)}  New-Item "C:\\t-$n" -ItemType Directory
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ already-exists if rerun`,
  );
});
