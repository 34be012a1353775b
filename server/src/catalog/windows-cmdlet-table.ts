/** Cmdlets of Windows' own modules that take paths, with their main parameters; cmdlets.ts describes the format. */
export const windowsCmdletTable: string = `
Add-AppxPackage Appx output=never shouldProcess windowsOnly incomplete
  Path string *(0,byValue,byPropertyName) aliases=PSPath
  DependencyPath string[]
  Register switch
  DisableDevelopmentMode switch
  ForceApplicationShutdown switch
Dismount-DiskImage Storage shouldProcess windowsOnly incomplete
  ImagePath string[] *(0,byPropertyName)
  InputObject object *(byValue)
Export-Certificate PKI shouldProcess windowsOnly incomplete
  Cert object *(mandatory,byValue)
  FilePath string *(mandatory)
  Type object
  NoClobber switch
  Force switch
Export-PfxCertificate PKI shouldProcess windowsOnly incomplete
  Cert object *(0,byValue)
  FilePath string *(1,mandatory)
  Password system.security.securestring
  NoProperties switch
  NoClobber switch
  Force switch
Get-DiskImage Storage windowsOnly incomplete
  ImagePath string[] *(0,byPropertyName)
Get-PfxData PKI windowsOnly incomplete
  FilePath string *(0,mandatory)
  Password system.security.securestring
Import-Certificate PKI shouldProcess windowsOnly incomplete
  FilePath string *(0,mandatory,byValue,byPropertyName) aliases=FullName
  CertStoreLocation string
Import-PfxCertificate PKI shouldProcess windowsOnly incomplete
  FilePath string *(0,mandatory,byValue,byPropertyName) aliases=FullName
  CertStoreLocation string *(1)
  Password system.security.securestring
  Exportable switch
Mount-DiskImage Storage shouldProcess windowsOnly incomplete
  ImagePath string[] *(0,byPropertyName)
  InputObject object *(byValue)
  NoDriveLetter switch
  PassThru switch
New-SelfSignedCertificate PKI shouldProcess windowsOnly incomplete
  CertStoreLocation string
  DnsName string[]
  Subject string
New-SmbShare SmbShare shouldProcess windowsOnly incomplete
  Name string *(0,mandatory)
  Path string *(1,mandatory)
  Temporary switch
Start-BitsTransfer BitsTransfer shouldProcess windowsOnly incomplete
  Source string[] *(0,byPropertyName)
  Destination string[] *(1,byPropertyName)
  Asynchronous switch
  Dynamic switch
  Suspended switch
`;
