import type { Effect, PathRole } from './types';

/**
 * For each cmdlet, `Parameter:trait,trait`. The traits are an effect, `file` or `folder`, and `*` where the path is a pattern
 * (`*5.1` where it is one only there). `full` marks one that cannot be relative.
 * `LiteralPath` takes the first role of its cmdlet, without the pattern.
 * Left out: paths that start neither from the location nor from a root, such as `Join-Path -ChildPath` or a manifest's entries.
 */
const roles: Readonly<Record<string, string>> = {
  'Add-Content': 'Path:write,file,*',
  'Add-Type': 'Path:read,file,* OutputAssembly:write,file,*',
  'Add-AppxPackage': 'Path:read DependencyPath:read',
  'Clear-Content': 'Path:write,file,*',
  'Clear-Item': 'Path:write,*',
  'Clear-ItemProperty': 'Path:write,*',
  'Compress-Archive': 'Path:read,* DestinationPath:write,file',
  'Compress-PSResource': 'Path:read DestinationPath:write,folder',
  'Convert-Path': 'Path:*',
  'ConvertFrom-Markdown': 'Path:read,file,*',
  'ConvertFrom-String': 'TemplateFile:read,file',
  'Copy-Item': 'Path:read,* Destination:write',
  'Copy-ItemProperty': 'Path:read,* Destination:write',
  'Dismount-DiskImage': 'ImagePath:read,file,full',
  'Enter-PSSession': 'KeyFilePath:read,file',
  'Expand-Archive': 'Path:read,file,* DestinationPath:write,folder',
  'Export-Alias': 'Path:write,file,*',
  'Export-BinaryMiLog': 'Path:write,file',
  'Export-Certificate': 'FilePath:write,file',
  'Export-Clixml': 'Path:write,file,*',
  'Export-Console': 'Path:write,file,*',
  'Export-Counter': 'Path:write,file',
  'Export-Csv': 'Path:write,file,*',
  'Export-FormatData': 'Path:write,file,*',
  'Export-PfxCertificate': 'FilePath:write,file',
  'Format-Hex': 'Path:read,file,*',
  'Get-Acl': 'Path:read,*',
  'Get-AuthenticodeSignature': 'FilePath:read,file,*',
  'Get-ChildItem': 'Path:read,*',
  'Get-CmsMessage': 'Path:read,file,*',
  'Get-Content': 'Path:read,file,*',
  'Get-DiskImage': 'ImagePath:read,file,full',
  'Get-FileHash': 'Path:read,file,*',
  'Get-Item': 'Path:read,*',
  'Get-ItemProperty': 'Path:read,*',
  'Get-ItemPropertyValue': 'Path:read,*',
  'Get-PfxCertificate': 'FilePath:read,file,*',
  'Get-PfxData': 'FilePath:read,file',
  'Get-PSScriptFileInfo': 'Path:read,file',
  'Get-WinEvent': 'Path:read,file,*',
  'Import-Alias': 'Path:read,file,*',
  'Import-BinaryMiLog': 'Path:read,file,*',
  'Import-Certificate': 'FilePath:read,file CertStoreLocation:write',
  'Import-Clixml': 'Path:read,file,*',
  'Import-Counter': 'Path:read,file,*',
  'Import-Csv': 'Path:read,file,*',
  'Import-LocalizedData': 'BaseDirectory:read,folder',
  'Import-Module': 'Name:run',
  'Import-PfxCertificate': 'FilePath:read,file CertStoreLocation:write',
  'Import-PowerShellDataFile': 'Path:read,file,*',
  'Install-PSResource': 'RequiredResourceFile:read,file TemporaryPath:write,folder',
  'Invoke-Command': 'FilePath:run,file KeyFilePath:read,file',
  'Invoke-Item': 'Path:run,*',
  'Invoke-RestMethod': 'InFile:read,file,* OutFile:write,*5.1',
  'Invoke-WebRequest': 'InFile:read,file,* OutFile:write,*5.1',
  'Invoke-WSManAction': 'FilePath:read,file',
  'Join-Path': 'Path:',
  'Mount-DiskImage': 'ImagePath:read,file,full',
  'Move-Item': 'Path:delete,* Destination:write',
  'Move-ItemProperty': 'Path:write,* Destination:write',
  'New-FileCatalog': 'Path:read,* CatalogFilePath:write',
  'New-Item': 'Path:write',
  'New-ItemProperty': 'Path:write,*',
  'New-ModuleManifest': 'Path:write,file,*',
  'New-PSDrive': 'Root:read,folder',
  'New-PSRoleCapabilityFile': 'Path:write,file',
  'New-PSScriptFileInfo': 'Path:write,file',
  'New-PSSession': 'KeyFilePath:read,file',
  'New-PSSessionConfigurationFile': 'Path:write,file',
  'New-ScriptFileInfo': 'Path:write,file',
  'New-SelfSignedCertificate': 'CertStoreLocation:write',
  'New-Service': 'BinaryPathName:run',
  'New-SmbShare': 'Path:read,folder,full',
  'New-WSManInstance': 'FilePath:read,file',
  'Out-File': 'FilePath:write,file,*',
  'Protect-CmsMessage': 'Path:read,file,* OutFile:write,file',
  'Publish-Module': 'Path:read,folder',
  'Publish-PSResource': 'Path:read DestinationPath:write,folder NupkgPath:read,file',
  'Publish-Script': 'Path:read,file,*',
  'Push-Location': 'Path:enter,folder,*',
  'Register-PSSessionConfiguration': 'Path:read,file',
  'Register-ScheduledJob': 'FilePath:run,file',
  'Remove-Item': 'Path:delete,*',
  'Remove-ItemProperty': 'Path:write,*',
  'Remove-TypeData': 'Path:read,file',
  'Rename-Item': 'Path:write,*',
  'Rename-ItemProperty': 'Path:write,*',
  'Resolve-Path': 'Path:* RelativeBasePath:folder',
  'Save-Help': 'DestinationPath:write,folder',
  'Save-Module': 'Path:write,folder,*',
  'Save-Package': 'Path:write,folder',
  'Save-PSResource': 'Path:write,folder TemporaryPath:write,folder',
  'Save-Script': 'Path:write,folder,*',
  'Select-String': 'Path:read,*',
  'Select-Xml': 'Path:read,file,*',
  'Set-Acl': 'Path:write,*',
  'Set-AuthenticodeSignature': 'FilePath:write,file,*',
  'Set-Clipboard': 'Path:read,*',
  'Set-Content': 'Path:write,file,*',
  'Set-Item': 'Path:write,*',
  'Set-ItemProperty': 'Path:write,*',
  'Set-Location': 'Path:enter,folder,*',
  'Set-PSSessionConfiguration': 'Path:read,file',
  'Set-ScheduledJob': 'FilePath:run,file',
  'Set-TraceSource': 'FilePath:write,file',
  'Set-WSManInstance': 'FilePath:read,file',
  'Show-Markdown': 'Path:read,file,*',
  'Split-Path': 'Path:',
  'Start-BitsTransfer': 'Destination:write',
  'Start-Job': 'FilePath:run,file WorkingDirectory:enter,folder',
  'Start-Process':
    'FilePath:run WorkingDirectory:enter,folder,* RedirectStandardInput:read,file,* RedirectStandardOutput:write,file,* ' +
    'RedirectStandardError:write,file,*',
  'Start-ThreadJob': 'FilePath:run,file',
  'Send-MailMessage': 'Attachments:read,file',
  'Start-Transcript': 'Path:write,file,* OutputDirectory:write,folder',
  'Tee-Object': 'FilePath:write,file,*',
  'Test-FileCatalog': 'Path:read,* CatalogFilePath:read,file',
  'Test-Json': 'Path:read,file,* SchemaFile:read,file',
  'Test-ModuleManifest': 'Path:read,file,*',
  'Test-Path': 'Path:test,*',
  'Test-PSScriptFileInfo': 'Path:read,file',
  'Test-PSSessionConfigurationFile': 'Path:read,file,*',
  'Test-ScriptFileInfo': 'Path:read,file,*',
  'Trace-Command': 'FilePath:write,file',
  'Unblock-File': 'Path:write,*',
  'Unprotect-CmsMessage': 'Path:read,file,*',
  'Update-FormatData': 'AppendPath:read,file,* PrependPath:read,file,*',
  'Update-Help': 'SourcePath:read,folder',
  'Update-ModuleManifest': 'Path:write,file',
  'Update-PSModuleManifest': 'Path:write,file',
  'Update-PSScriptFileInfo': 'Path:write,file',
  'Update-ScriptFileInfo': 'Path:write,file,*',
  'Update-TypeData': 'AppendPath:read,file,* PrependPath:read,file,*',
};

const effects: readonly Effect[] = ['read', 'write', 'delete', 'run', 'test', 'enter'];

/** What a list of traits says of a use. */
export function useOf(traits: readonly string[]): Pick<PathRole, 'effect' | 'entry' | 'needsFullPath'> {
  return {
    effect: effects.find((effect) => traits.includes(effect)),
    entry: (['file', 'folder'] as const).find((entry) => traits.includes(entry)),
    ...(traits.includes('full') && { needsFullPath: true }),
  };
}

/** Both names are spelt as PowerShell spells them. */
export function pathRoleOf(cmdlet: string, parameter: string): PathRole | undefined {
  const isLiteral = parameter === 'LiteralPath';
  const role = roles[cmdlet]?.split(' ').find((word) => isLiteral || word.startsWith(`${parameter}:`));
  if (role === undefined) return undefined;
  const traits = role.split(/[:,]/).slice(1);
  return {
    ...useOf(traits),
    wildcards: !isLiteral && traits.includes('*'),
    ...(traits.includes('*5.1') && { desktopWildcards: true }),
  };
}

/** The pattern for how a parameter's or an option's name ends if it takes a path, in whichever module or program. */
export const pathNameEnding = '((?<!x|ou|ldap|ur[il]|task)path|(?<!pro)file|dir(ectory)?|folder|destination|installlocation)';

const pathName = new RegExp(`${pathNameEnding}$`);

/** The name is in lower case. */
export function isNamedForPath(name: string): boolean {
  return pathName.test(name);
}

const unnamedChangers = new Set(
  (
    'format-volume clear-disk initialize-disk remove-partition remove-virtualdisk remove-vmsnapshot clear-recyclebin ' +
    'remove-appxpackage uninstall-module uninstall-package format.com diskpart cleanmgr'
  ).split(' '),
);

/** Whether a command wipes a disk or deletes files although it is given no path. */
export function changesDiskUnnamed(key: string): boolean {
  return unnamedChangers.has(key.replace(/\.exe$/, ''));
}
