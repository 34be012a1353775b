import { casesOf } from '../../testing/rule-cases';
import { unsetInPath } from './unset-in-path';

const ps = String.raw;

describe('unset-in-path', () => {
  const { finds, silent, fixes } = casesOf(unsetInPath, {
    targets: ['powershell-5.1', 'pwsh-windows'],
    files: ['a.txt'],
  });

  finds(
    'an underscore in a filter',
    ps`
param($Prefix)
$mask = "$Prefix_*.log"
#        ^^^^^^^^ unset-in-path
Get-ChildItem C:\logs -Filter $mask`,
    { message: /nothing sets \$Prefix_, so this is \*\.log\.$/ },
  );
  finds(
    'an underscore between names',
    ps`
$name = 'a'; $date = '1'
Set-Content "C:\out\$name_$date.txt" done
#                   ^^^^^^ unset-in-path
Set-Content "C:\out\$name_backup.txt" done
#                   ^^^^^^^^^^^^ unset-in-path
Set-Content "C:\out\$env:COMPUTERNAME_log.txt" done
#                   ^^^^^^^^^^^^^^^^^^^^^ unset-in-path`,
  );
  finds(
    'a misspelling',
    ps`
$outputFolder = 'C:\out'
Set-Content (Join-Path $ouptutFolder a.txt) done
#                      ^^^^^^^^^^^^^ unset-in-path
Get-Content "$outputDir\a.txt"
#            ^^^^^^^^^^ unset-in-path
Get-Content "$PSScriptRot\a.txt"
#            ^^^^^^^^^^^^ unset-in-path
Get-Content "$USERPROFILE\a.txt"
#            ^^^^^^^^^^^^ unset-in-path`,
    { message: /Did you mean \$outputFolder\?$/ },
  );
  finds(
    'a value passed to a function',
    ps`
function Read-It($Path) { Get-Content $Path }
$report = 'report.txt'
Read-It $reprot
#       ^^^^^^^ unset-in-path`,
  );
  finds(
    'a pattern for -like',
    ps`
$app = 'a'
Get-ChildItem | Where-Object { $_.Name -like "$app_*.log" }
#                                             ^^^^^ unset-in-path
Get-ChildItem | Where-Object Name -like "$app_*.txt"
#                                        ^^^^^ unset-in-path`,
  );
  silent("a loop's own variable as the near name", ps`foreach ($file in $files) { gc $file }`);
  silent('a name that is set', ps`param($a_b, $a) gc "$a_b.txt"; function F { gc $later }; $later = 1; $latter = 2`);
  silent('a name with nothing near', ps`Get-Content "$root\a.txt"`);
  silent('a name that another file mentions', ps`$logDirs = 1; gc "$logDir\a"`, { files: { 'main.ps1': '$logDir = 1' } });
  silent('a name that unread code may set', ps`. $Library; $logDirs = 1; gc "$logDir\a"`);
  silent('a name that is tested', ps`$logDirs = 1; if ($logDir) { gc "$logDir\a" }`);
  silent('text that is no path', ps`$name = 'a'; Write-Host "$name_b"`);
  fixes('with braces', ps`$a = 1; gc "$a_b.txt"`, '$a = 1; gc "${a}_b.txt"', { safe: false });
  fixes('with the near name', ps`$folder = 1; gc $fodler\a`, ps`$folder = 1; gc $folder\a`);
});
