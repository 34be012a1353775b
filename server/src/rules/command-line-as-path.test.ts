import { casesOf } from '../testing/rule-cases';
import { commandLineAsPath } from './command-line-as-path';

const ps = String.raw;

describe('command-line-as-path', () => {
  const { finds, silent } = casesOf(commandLineAsPath, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    "a service's program, once",
    ps`
$s = gcim Win32_Service; $p = $s.PathName; Split-Path $p; Get-Item $p
#                             ^^^^^^^^^^^ command-line-as-path warning if space
`,
  );
  silent('a line whose quotes were trimmed', ps`$s = gcim Win32_Service; $p = $s.PathName.Trim('"'); Split-Path $p`);
  finds(
    'each service of a pipeline',
    ps`
Get-WmiObject Win32_Service | % { Test-Path $_.PathName }
#                                           ^^^^^^^^^^^ command-line-as-path warning if space
`,
  );
  silent('another object with that property', ps`Get-MailboxDatabase | % { Test-Path $_.LogFolderPath.PathName }`);
  finds(
    "a service's key",
    ps`
Get-Item (Get-ItemProperty HKLM:\SYSTEM\CurrentControlSet\Services\a).ImagePath
#        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ command-line-as-path warning if space
`,
  );
  silent("a disk image's path", ps`Get-Item (Get-DiskImage C:\a.iso).ImagePath`);
  finds(
    "an uninstaller's folder",
    ps`
$k = Get-ItemProperty HKLM:\a; Split-Path $k.UninstallString
#                                         ^^^^^^^^^^^^^^^^^^ command-line-as-path warning if space
`,
  );
  silent('a line that is run as one', ps`$k = Get-ItemProperty HKLM:\a; cmd /c $k.UninstallString`);
  finds(
    'an uninstaller that is started',
    ps`
$k = Get-ItemProperty HKLM:\a; Start-Process $k.UninstallString
#                                            ^^^^^^^^^^^^^^^^^^ command-line-as-path if odd-name
`,
  );
  silent(
    'a line whose form was tested',
    ps`$k = Get-ItemProperty HKLM:\a; if ($k.UninstallString -like '*.exe') { Start-Process $k.UninstallString }`,
  );
  silent(
    'a line whose quotes a pipeline takes off',
    ps`$place = $key.UninstallString; if ($place) { $place = $place.Replace('"', '') | Split-Path }; Get-Item $place`,
  );
  finds(
    'the line for the file of an unknown command',
    ps`
Uninstall-It -File $key.UninstallString
#                  ^^^^^^^^^^^^^^^^^^^^ command-line-as-path if odd-name`,
  );
  finds(
    "the line's first word",
    ps`
$program = $key.UninstallString.Split(' ')[0]
#          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ command-line-as-path warning if space`,
  );
});
