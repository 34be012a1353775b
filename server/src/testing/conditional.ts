/** `wildcard-path` under `bracket`, which nothing here makes likely, and the same line fixed. */
export const heldBack = 'param([Parameter(Mandatory)][string]$File)\nGet-Content -Path $File\n';
export const heldBackFixed = heldBack.replace('-Path', '-LiteralPath');

/** `unquoted-native-path` under `space`, which is everyday for the script's folder. */
export const everyday = 'Start-Process msiexec.exe -ArgumentList "/i $PSScriptRoot\\a.msi"\n';
