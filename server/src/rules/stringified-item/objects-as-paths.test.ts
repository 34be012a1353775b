import { casesOf } from '../../testing/rule-cases';
import { stringifiedItem } from './stringified-item';

const ps = String.raw;

describe('stringified-item, on objects that give no path', () => {
  const { finds, silent } = casesOf(stringifiedItem, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a selected property in a loop',
    ps`
$computers = Get-ADComputer -Filter * | Select-Object Name
foreach ($computer in $computers) { Test-Path "\\$computer\c$\temp" }
#                                                ^^^^^^^^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a selected property in a loop, once mended',
    ps`
$computers = Get-ADComputer -Filter * | Select-Object -ExpandProperty Name
foreach ($computer in $computers) { Test-Path "\\$computer\c$\temp" }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a selected property in a pipeline',
    ps`
Get-ChildItem C:\in | Select-Object Name | ForEach-Object { New-Item "D:\out\$_" }
#                                                                            ^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a selected property in a pipeline, once mended',
    ps`
Get-ChildItem C:\in | Select-Object -ExpandProperty Name | ForEach-Object { New-Item "D:\out\$_" }`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "a registry value's object",
    ps`
$root = (Get-ItemProperty HKLM:\Software\Tool -Name InstallDir)
Get-ChildItem "$root\logs"
#             ^^^^^^^^^^^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a registry value's object, once mended",
    ps`
$root = (Get-ItemProperty HKLM:\Software\Tool -Name InstallDir).InstallDir
Get-ChildItem "$root\logs"`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'an entry of the environment',
    ps`
$temp = Get-Item Env:TEMP
Get-ChildItem "$temp\logs"
#             ^^^^^^^^^^^^ stringified-item`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'an entry of the environment, once mended',
    ps`
$temp = $env:TEMP
Get-ChildItem "$temp\logs"`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a path made of a registry value's property",
    ps`
$item = Get-ItemProperty HKLM:\Software\Tool -Name LogDirectory
$volume = Split-Path $item.LogDirectory
New-Item "$volume\logs" -ItemType Directory`,
    { targets: ['powershell-5.1'] },
  );

  finds(
    'a hashtable in place of its file',
    `
$settings = if (Test-Path $args[0]) { Get-Content $args[0] | ConvertFrom-Json } else { @{} }
$settings | ConvertTo-Json | Set-Content -Path $settings
#                                              ^^^^^^^^^ stringified-item
`,
  );
  silent(
    'a helper that takes a table or a path',
    `function Read-It($From) { if ($From -is [string]) { Get-Content $From } }; Read-It @{}`,
  );
});
