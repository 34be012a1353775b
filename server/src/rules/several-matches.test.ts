import { casesOf } from '../testing/rule-cases';
import { severalMatches } from './several-matches';

const ps = String.raw;

describe('several-matches', () => {
  const { finds, silent, fixes } = casesOf(severalMatches, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a program that is searched for under Program Files',
    ps`
$tool = (Get-ChildItem $env:ProgramFiles -Recurse -Filter signtool.exe).FullName; & $tool sign
#        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ several-matches warning if other-machine`,
  );
  silent(
    'the last of them',
    ps`$tool = (Get-ChildItem $env:ProgramFiles -Recurse -Filter signtool.exe | Select-Object -Last 1).FullName; & $tool sign`,
  );
  silent(
    'one that is picked by its index',
    ps`$tool = Get-ChildItem $env:ProgramFiles -Recurse -Filter signtool.exe; $tool = $tool[0]; & $tool sign`,
  );
  silent(
    'a count that is checked',
    ps`$tool = Get-ChildItem $env:ProgramFiles -Recurse -Filter a.exe; if ($tool.Count -ne 1) { throw }; & $tool.FullName`,
  );
  silent(
    'each of them in turn',
    ps`foreach ($tool in Get-ChildItem $env:ProgramFiles -Recurse -Filter a.exe) { & $tool.FullName }`,
  );
  silent('a name that is no pattern', ps`$tool = Get-ChildItem $env:ProgramFiles -Filter a.exe; & $tool.FullName`);
  finds(
    'a search on one of two branches',
    ps`
if ($args) { $tool = (Get-Item 'C:\Program Files\Kits\*\a.exe').FullName } else { $tool = 'C:\a.exe' }; & "$tool" sign
#                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ several-matches if other-machine`,
  );
  finds(
    'every program of that name',
    ps`
$git = Get-Command git -CommandType Application; Start-Process $git.Source
#      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ several-matches warning if other-machine`,
  );
  silent('the first program of that name', ps`$git = Get-Command git; Start-Process $git.Source`);
  silent('a limit on the count', ps`$git = Get-Command git -CommandType Application -TotalCount 1; Start-Process $git.Source`);
  finds(
    'the lines of where.exe',
    ps`
$git = where.exe git; Set-Location (Split-Path $git)
#      ^^^^^^^^^^^^^ several-matches warning if other-machine`,
  );
  finds(
    'the versions of a module in a string',
    ps`
$base = (Get-Module Pester -ListAvailable).ModuleBase; Get-Content "$base\a.txt"
#        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ several-matches warning if other-machine`,
  );
  silent(
    'a parameter that takes a list',
    ps`$base = (Get-Module Pester -ListAvailable).ModuleBase; Get-Content (Join-Path $base a.txt)`,
  );
  silent('the module that is loaded', ps`$base = (Get-Module Pester).ModuleBase; Get-Content "$base\a.txt"`);
  finds(
    'a search that is narrowed',
    ps`
$jdk = Get-ChildItem $env:ProgramFiles\Java -Directory | Where-Object Name -like jdk* | ForEach-Object FullName; Set-Location $jdk
#      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ several-matches if other-machine`,
  );
  finds(
    'what a build has left',
    ps`
$zip = Resolve-Path $env:TEMP\*.zip; [IO.File]::ReadAllBytes($zip)
#      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ several-matches if other-machine`,
  );

  silent(
    'a module that is named by its path',
    ps`$base = (Get-Module C:\m\m.psd1 -ListAvailable).ModuleBase; Get-Content "$base\a.txt"`,
  );

  silent(
    'one that is picked on a branch',
    ps`$tool = Get-Item $env:ProgramFiles\*\a.exe; if ($args) { $tool = $tool[-1] }; & $tool`,
  );
  finds(
    'a property that is expanded',
    ps`
$tool = Get-Item $env:ProgramFiles\*\a.exe | Select-Object -ExpandProperty FullName; & $tool
#       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ several-matches warning if other-machine`,
  );

  fixes(
    'a program, which runs to its end first',
    '$git = where.exe git; & $git',
    '$git = (where.exe git) | Select-Object -First 1; & $git',
  );
});
