import { casesOf } from '../../testing/rule-cases';
import { pathAsText } from './path-as-text';

const ps = String.raw;

describe('path-as-text, on notations and spellings', () => {
  const { finds, silent } = casesOf(pathAsText, { targets: ['pwsh-windows'] });

  finds(
    'a path in JSON',
    ps`
  Set-Content a.json ('{ "dir": "' + $PSScriptRoot + '" }')
#                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text`,
  );
  silent(
    'one whose backslashes are doubled',
    "$dir = $PSScriptRoot.Replace('\\', '\\\\'); Set-Content a.json ('{ \"dir\": \"' + $dir + '\" }')",
  );
  silent('that on Unix', 'Set-Content a.json (\'{ "dir": "\' + $PSScriptRoot + \'" }\')', { targets: ['pwsh-unix'] });
  finds(
    'a path in a WMI query',
    ps`
  Get-CimInstance CIM_DataFile -Filter "Name='$env:windir\a.exe'"
#                                      ^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text`,
  );
  silent(
    'a query with doubled backslashes, or with a drive alone',
    'Get-CimInstance CIM_DataFile -Filter "Name=\'C:\\\\a.exe\'"; Get-CimInstance Win32_LogicalDisk -Filter "DeviceID=\'$env:SystemDrive\'"',
  );
  finds(
    "a URI's escaped path",
    ps`
  param([uri] $Uri) Get-Content $Uri.AbsolutePath
#                               ^^^^^^^^^^^^^^^^^ path-as-text if space`,
  );
  silent('its local path', 'param([uri] $Uri) Get-Content $Uri.LocalPath');
  finds(
    'a root with .. that is cut from full names',
    ps`
  $root = "$PSScriptRoot\.."
  dir $root | % { $_.FullName.Substring($root.Length) }
#                                       ^^^^^^^^^^^^ path-as-text`,
  );
  finds(
    'a root with a slash that is compared with them',
    ps`
  dir $PSScriptRoot | ? { $_.FullName -ne "$PSScriptRoot/out" }
#                                         ^^^^^^^^^^^^^^^^^^^ path-as-text`,
  );
  silent('that root on Unix', 'dir $PSScriptRoot | ? { $_.FullName -ne "$PSScriptRoot/out" }', { targets: ['pwsh-unix'] });
  silent(
    'a root that was resolved',
    '$root = Convert-Path "$PSScriptRoot\\.."; dir $root | % { $_.FullName.Substring($root.Length) }',
  );
  silent('names whose slashes were turned', "dir $PSScriptRoot | ? { $_.FullName.Replace('\\', '/') -ne \"$PSScriptRoot/out\" }");
  finds(
    'Split at a folder on 5.1',
    ps`
  $PSCommandPath.Split($PSScriptRoot)
#                      ^^^^^^^^^^^^^ path-as-text`,
    { targets: ['powershell-5.1'] },
  );
  silent('that on 7', '$PSCommandPath.Split($PSScriptRoot)');
  finds(
    'a wildcard for -eq',
    ps`
  dir | ? { $_.Name -eq '*.log' }
#                       ^^^^^^^ path-as-text`,
  );
  silent('one for -like', "dir | ? { $_.Name -like '*.log' }");
  finds(
    'an extension with two dots',
    ps`
  dir | ? { $_.Extension -eq '.tar.gz' }
#                            ^^^^^^^^^ path-as-text`,
  );
  finds(
    "the session's PATH stored for the user",
    ps`
  [Environment]::SetEnvironmentVariable('Path', "$env:Path;C:\tools", 'User')
#                                               ^^^^^^^^^^^^^^^^^^^^ path-as-text`,
  );
  finds(
    'one folder stored as all of PATH',
    ps`
  [Environment]::SetEnvironmentVariable('Path', "$PSScriptRoot\bin", 'Machine')
#                                               ^^^^^^^^^^^^^^^^^^^ path-as-text`,
    { message: /are lost/ },
  );
  silent(
    "a folder added to the user's own list",
    "$own = [Environment]::GetEnvironmentVariable('Path', 'User'); [Environment]::SetEnvironmentVariable('Path', \"$own;C:\\tools\", 'User')",
  );
  silent("the process's list", "[Environment]::SetEnvironmentVariable('Path', \"$env:Path;C:\\tools\", 'Process')");

  silent(
    'both slashes as alternatives',
    'dir $PSScriptRoot | ? { $_.FullName -eq "$PSScriptRoot/out" -or $_.FullName -eq "$PSScriptRoot\\out" }',
  );
  silent('JSON that is only shown', 'Write-Host (\'{ "dir": "\' + $PSScriptRoot + \'" }\')');
  silent("an object's path in a WMI query", 'Get-CimInstance -Query "ASSOCIATORS OF {Win32_Directory.Name=\'C:\\app\'}"');
  silent(
    'one folder stored in a list that was found empty',
    "if (-not [Environment]::GetEnvironmentVariable('Path', 'User')) { [Environment]::SetEnvironmentVariable('Path', 'C:\\tools', 'User') }",
  );

  finds(
    'PATH stored by setx',
    ps`
setx /M PATH "$env:Path;C:\tools"
#            ^^^^^^^^^^^^^^^^^^^^ path-as-text warning if other-machine`,
  );
  silent('another variable stored by setx', ps`setx /M TOOLS C:\tools`);
  finds(
    'a relative URI as a path',
    ps`
param([uri] $Root, [uri] $File) $name = $Root.MakeRelativeUri($File).OriginalString; Get-Item (Join-Path C:\out $name)
#                                       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text warning if space`,
  );
  silent(
    'a relative URI that is unescaped',
    ps`param([uri] $Root, [uri] $File) $name = [uri]::UnescapeDataString($Root.MakeRelativeUri($File)); Get-Item (Join-Path C:\out $name)`,
  );
  silent(
    'a relative URI whose spaces are put back',
    ps`param([uri] $Root, [uri] $File) $name = $Root.MakeRelativeUri($File).ToString().Replace('%20', ' '); Get-Item (Join-Path C:\out $name)`,
  );

  finds(
    'a path in string data',
    ps`
ConvertFrom-StringData "Log = $PSScriptRoot\new.log"
#                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ path-as-text`,
  );
  silent('a path in string data with doubled backslashes', ps`'Log = C:\\logs\\new.log' | ConvertFrom-StringData`);

  finds(
    'one folder stored by setx',
    ps`
setx PATH C:\tools
#         ^^^^^^^^ path-as-text`,
    { message: /replaces the stored PATH/ },
  );
});
