import { casesOf } from '../testing/rule-cases';
import { itemInUse } from './item-in-use';

const ps = String.raw;

describe('item-in-use', () => {
  const { finds, silent, fixes } = casesOf(itemInUse, { targets: ['pwsh-windows'] });

  finds(
    'a file that is emptied by the pipeline that reads it',
    ps`
  Get-Content C:\a.txt | Sort-Object | Out-File C:\a.txt
#                                               ^^^^^^^^ item-in-use`,
    { message: /all that it held is lost/ },
  );
  finds(
    'a redirection to it',
    ps`
  Import-Csv C:\a.csv > C:\a.csv
#                       ^^^^^^^^ item-in-use`,
  );
  finds(
    'Set-Content while it is being read',
    ps`
  gc C:\a.txt | % { $_.Trim() } | Set-Content C:\a.txt
#                                             ^^^^^^^^ item-in-use`,
  );
  silent('that on Unix, which does not lock it', 'gc /srv/a.txt | % { $_.Trim() } | Set-Content /srv/a.txt', {
    targets: ['pwsh-unix'],
  });
  silent('Set-Content after a stage that gathers all lines', 'gc C:\\a.txt | Sort-Object | Set-Content C:\\a.txt');
  silent('a file that is read first', '(Get-Content C:\\a.txt) | Out-File C:\\a.txt; $a = gc C:\\b.txt; $a > C:\\b.txt');
  silent('another file', 'Get-Content C:\\a.txt | Out-File C:\\b.txt');
  fixes('the pipeline', 'gc C:\\a.txt | Out-File C:\\a.txt', '(gc C:\\a.txt) | Out-File C:\\a.txt');
  finds(
    'the location',
    ps`
  Push-Location C:\work
  Remove-Item C:\work -Recurse
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ item-in-use
  Pop-Location`,
  );
  finds(
    'a folder above the location',
    ps`
  Set-Location $env:TEMP\a\b; Rename-Item $env:TEMP\a old
#                             ^^^^^^^^^^^^^^^^^^^^^^^^^^^ item-in-use`,
  );
  silent('a folder that the script has left', 'Push-Location C:\\work; Pop-Location; Remove-Item C:\\work -Recurse');
  silent(
    'what lies in the location',
    'Set-Location C:\\work; Remove-Item C:\\work\\* -Recurse; Remove-Item C:\\work -Include *.log -Recurse',
  );
  finds(
    'a stream that is thrown away',
    ps`
  $null = [IO.File]::Create('C:\a.txt'); Set-Content C:\a.txt 1
#                                        ^^^^^^^^^^^^^^^^^^^^^^ item-in-use`,
  );
  finds(
    'an archive that is disposed of too late',
    ps`
  $zip = [IO.Compression.ZipFile]::OpenRead('C:\a.zip'); $zip.Entries
  Remove-Item C:\a.zip; $zip.Dispose()
# ^^^^^^^^^^^^^^^^^^^^ item-in-use`,
  );
  silent('a stream that is closed', "[IO.File]::Create('C:\\a.txt').Close(); Set-Content C:\\a.txt 1");
  silent(
    'an archive that is disposed of in time',
    "$zip = [IO.Compression.ZipFile]::OpenRead('C:\\a.zip'); try { $zip.Entries } finally { $zip.Dispose() }; Remove-Item C:\\a.zip",
  );
  silent('a stream that other code gets', "$s = [IO.File]::Create('C:\\a.txt'); Write-Report $s; Get-Content C:\\a.txt");
  silent('two readers', "$s = [IO.File]::OpenRead('C:\\a.txt'); Get-Content C:\\a.txt");

  silent(
    'a stream that the collector has closed',
    "$null = [IO.File]::Create('C:\\a.txt'); [GC]::Collect(); Set-Content C:\\a.txt 1",
  );
});
