import type { Target } from '../paths/target';

const everywhere = `
?=Where-Object %=ForEach-Object cd=Set-Location chdir=Set-Location clc=Clear-Content clhy=Clear-History cli=Clear-Item
clp=Clear-ItemProperty cls=Clear-Host clv=Clear-Variable copy=Copy-Item cpi=Copy-Item cvpa=Convert-Path dbp=Disable-PSBreakpoint
del=Remove-Item dir=Get-ChildItem ebp=Enable-PSBreakpoint echo=Write-Output epal=Export-Alias epcsv=Export-Csv erase=Remove-Item
etsn=Enter-PSSession exsn=Exit-PSSession fc=Format-Custom fhx=Format-Hex fl=Format-List foreach=ForEach-Object ft=Format-Table
fw=Format-Wide gal=Get-Alias gbp=Get-PSBreakpoint gc=Get-Content gcb=Get-Clipboard gci=Get-ChildItem gcm=Get-Command
gcs=Get-PSCallStack gdr=Get-PSDrive ghy=Get-History gi=Get-Item gjb=Get-Job gl=Get-Location gm=Get-Member gmo=Get-Module
gp=Get-ItemProperty gps=Get-Process gpv=Get-ItemPropertyValue group=Group-Object gsn=Get-PSSession gtz=Get-TimeZone gu=Get-Unique
gv=Get-Variable h=Get-History history=Get-History icm=Invoke-Command iex=Invoke-Expression ihy=Invoke-History ii=Invoke-Item
ipal=Import-Alias ipcsv=Import-Csv ipmo=Import-Module irm=Invoke-RestMethod iwr=Invoke-WebRequest measure=Measure-Object
mi=Move-Item move=Move-Item mp=Move-ItemProperty nal=New-Alias ndr=New-PSDrive ni=New-Item nmo=New-Module nsn=New-PSSession
nv=New-Variable oh=Out-Host popd=Pop-Location pushd=Push-Location pwd=Get-Location r=Invoke-History rbp=Remove-PSBreakpoint
rcjb=Receive-Job rcsn=Receive-PSSession rd=Remove-Item rdr=Remove-PSDrive ren=Rename-Item ri=Remove-Item rjb=Remove-Job
rmo=Remove-Module rni=Rename-Item rnp=Rename-ItemProperty rp=Remove-ItemProperty rsn=Remove-PSSession rv=Remove-Variable
rvpa=Resolve-Path sajb=Start-Job sal=Set-Alias saps=Start-Process sbp=Set-PSBreakpoint scb=Set-Clipboard select=Select-Object
set=Set-Variable si=Set-Item sl=Set-Location sls=Select-String sp=Set-ItemProperty spjb=Stop-Job spps=Stop-Process sv=Set-Variable
type=Get-Content where=Where-Object wjb=Wait-Job
`;

/** On Unix most of these are programs. */
const windows = `
ac=Add-Content cat=Get-Content clear=Clear-Host cnsn=Connect-PSSession compare=Compare-Object cp=Copy-Item cpp=Copy-ItemProperty
diff=Compare-Object dnsn=Disconnect-PSSession gin=Get-ComputerInfo gsv=Get-Service kill=Stop-Process ls=Get-ChildItem
mount=New-PSDrive mv=Move-Item ogv=Out-GridView ps=Get-Process rm=Remove-Item rmdir=Remove-Item sasv=Start-Service
shcm=Show-Command sleep=Start-Sleep sort=Sort-Object spsv=Stop-Service start=Start-Process stz=Set-TimeZone tee=Tee-Object
write=Write-Output gcim=Get-CimInstance icim=Invoke-CimMethod ncim=New-CimInstance rcim=Remove-CimInstance scim=Set-CimInstance
`;

const desktop = `
asnp=Add-PSSnapin cfs=ConvertFrom-String curl=Invoke-WebRequest epsn=Export-PSSession gsnp=Get-PSSnapin gwmi=Get-WmiObject
ipsn=Import-PSSession iwmi=Invoke-WmiMethod lp=Out-Printer npssc=New-PSSessionConfigurationFile rsnp=Remove-PSSnapin
rujb=Resume-Job rwmi=Remove-WmiObject sc=Set-Content sujb=Suspend-Job swmi=Set-WmiInstance trcm=Trace-Command wget=Invoke-WebRequest
`;

const modern = 'gerr=Get-Error';

const lists: Readonly<Record<Target, readonly string[]>> = {
  'powershell-5.1': [everywhere, windows, desktop],
  'pwsh-windows': [everywhere, windows, modern],
  'pwsh-unix': [everywhere, modern],
};

const decoded: Partial<Record<Target, ReadonlyMap<string, string>>> = {};

/** The key of the cmdlet that an alias of a fresh session stands for. */
export function builtInAlias(key: string, target: Target): string | undefined {
  decoded[target] ??= new Map(
    [
      ...lists[target]
        .join(' ')
        .toLowerCase()
        .matchAll(/(\S+)=(\S+)/g),
    ].map(([, alias = '', cmdlet = '']) => [alias, cmdlet]),
  );
  return decoded[target].get(key);
}
