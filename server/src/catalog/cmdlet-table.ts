// Written by scripts/generate-catalog.mjs; cmdlets.ts describes the format.
export const cmdletTable: string = `
Add-Computer Microsoft.PowerShell.Management default=Domain shouldProcess desktopOnly windowsOnly
  ComputerName string[] *(byValue,byPropertyName)
  Credential system.management.automation.pscredential Domain(mandatory) Workgroup(mandatory) aliases=DomainCredential
  DomainName string Domain(0,mandatory) aliases=DN,Domain
  Force switch *()
  LocalCredential system.management.automation.pscredential *()
  NewName string *(byPropertyName)
  Options microsoft.powershell.commands.joinoptions Domain()
  OUPath string Domain() aliases=OU
  PassThru switch *()
  Restart switch *()
  Server string Domain() aliases=DC
  UnjoinDomainCredential system.management.automation.pscredential Domain()
  Unsecure switch Domain()
  WorkgroupName string Workgroup(0,mandatory) aliases=WGN
Add-Content Microsoft.PowerShell.Management default=Path output=withPassThru shouldProcess
  Value system.object[] *(1,mandatory,byValue,byPropertyName)
  PassThru switch *()
  Path string[] Path(0,mandatory,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Force switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  NoNewline switch *() dynamic
  Encoding system.text.encoding *() dynamic typeVaries
  AsByteStream switch *() dynamic since=6.0
  Stream string *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Add-History Microsoft.PowerShell.Core output=withPassThru
  InputObject system.management.automation.psobject[] *(0,byValue)
  Passthru switch *()
Add-JobTrigger PSScheduledJob default=JobDefinition output=never desktopOnly windowsOnly
  Id system.int32[] JobDefinitionId(0,mandatory)
  InputObject microsoft.powershell.scheduledjob.scheduledjobdefinition[] JobDefinition(0,mandatory,byValue)
  Name string[] JobDefinitionName(0,mandatory)
  Trigger microsoft.powershell.scheduledjob.scheduledjobtrigger[] *(1,mandatory,byValue)
Add-LocalGroupMember Microsoft.PowerShell.LocalAccounts output=never shouldProcess windowsOnly
  Group microsoft.powershell.commands.localgroup Group(0,mandatory)
  Member microsoft.powershell.commands.localprincipal[] *(1,mandatory,byValue,byPropertyName)
  Name string Default(0,mandatory)
  SID system.security.principal.securityidentifier SecurityIdentifier(0,mandatory)
Add-Member Microsoft.PowerShell.Utility default=TypeNameSet output=withPassThru
  InputObject system.management.automation.psobject MemberSet(mandatory,byValue) TypeNameSet(mandatory,byValue) NotePropertySingleMemberSet(mandatory,byValue) NotePropertyMultiMemberSet(mandatory,byValue)
  MemberType system.management.automation.psmembertypes MemberSet(0,mandatory) aliases=Type
  Name string MemberSet(1,mandatory)
  Value object MemberSet(2)
  SecondValue object MemberSet(3)
  TypeName string TypeNameSet(mandatory) MemberSet() NotePropertySingleMemberSet() NotePropertyMultiMemberSet()
  Force switch MemberSet() NotePropertySingleMemberSet() NotePropertyMultiMemberSet()
  PassThru switch MemberSet() TypeNameSet() NotePropertySingleMemberSet() NotePropertyMultiMemberSet()
  NotePropertyName string NotePropertySingleMemberSet(0,mandatory)
  NotePropertyValue object NotePropertySingleMemberSet(1,mandatory)
  NotePropertyMembers system.collections.idictionary NotePropertyMultiMemberSet(0,mandatory)
Add-PSSnapin Microsoft.PowerShell.Core output=withPassThru desktopOnly windowsOnly
  Name string[] *(0,mandatory,byPropertyName)
  PassThru switch *()
Add-Type Microsoft.PowerShell.Utility default=FromSource output=withPassThru
  TypeDefinition string FromSource(0,mandatory)
  Name string FromMember(0,mandatory)
  MemberDefinition string[] FromMember(1,mandatory)
  Namespace string FromMember() aliases=NS
  UsingNamespace string[] FromMember() aliases=Using
  Path string[] FromPath(0,mandatory)
  LiteralPath string[] FromLiteralPath(mandatory) aliases=PSPath,LP modernAliases=LP
  AssemblyName string[] FromAssemblyName(mandatory) aliases=AN
  Language microsoft.powershell.commands.language FromSource() FromMember()
  ReferencedAssemblies string[] FromSource() FromMember() FromPath() FromLiteralPath() aliases=RA
  OutputAssembly string FromSource() FromMember() FromPath() FromLiteralPath() aliases=OA
  OutputType microsoft.powershell.commands.outputassemblytype FromSource() FromMember() FromPath() FromLiteralPath() aliases=OT
  PassThru switch *()
  IgnoreWarnings switch FromSource() FromMember() FromPath() FromLiteralPath()
  CompilerOptions string[] FromSource() FromMember() FromPath() FromLiteralPath() since=6.0
  CodeDomProvider system.codedom.compiler.codedomprovider *() aliases=Provider desktopOnly
  CompilerParameters system.codedom.compiler.compilerparameters *() aliases=CP desktopOnly
Checkpoint-Computer Microsoft.PowerShell.Management output=never desktopOnly windowsOnly
  Description string *(0,mandatory)
  RestorePointType string *(1) aliases=RPT
Clear-Content Microsoft.PowerShell.Management default=Path output=never shouldProcess
  Path string[] Path(0,mandatory,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Force switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  Stream string *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Clear-EventLog Microsoft.PowerShell.Management output=never shouldProcess desktopOnly windowsOnly
  ComputerName string[] *(1,byPropertyName) aliases=Cn
  LogName string[] *(0,mandatory,byPropertyName) aliases=LN
Clear-History Microsoft.PowerShell.Core default=IDParameter output=never shouldProcess
  Id system.int32[] IDParameter(0)
  CommandLine string[] CommandLineParameter()
  Count int *(1)
  Newest switch *()
Clear-Host Microsoft.PowerShell.Core output=never windowsOnly
Clear-Item Microsoft.PowerShell.Management default=Path output=never shouldProcess
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Clear-ItemProperty Microsoft.PowerShell.Management default=Path output=withPassThru shouldProcess
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Name string *(1,mandatory,byPropertyName)
  PassThru switch *()
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Clear-RecycleBin Microsoft.PowerShell.Management output=never shouldProcess windowsOnly
  DriveLetter string[] *(0,byPropertyName)
  Force switch *()
Clear-Variable Microsoft.PowerShell.Utility output=withPassThru shouldProcess
  Name string[] *(0,mandatory,byPropertyName)
  Include string[] *()
  Exclude string[] *()
  Force switch *()
  PassThru switch *()
  Scope string *()
Compare-Object Microsoft.PowerShell.Utility
  ReferenceObject system.management.automation.psobject[] *(0,mandatory)
  DifferenceObject system.management.automation.psobject[] *(1,mandatory,byValue)
  SyncWindow int *()
  Property system.object[] *()
  ExcludeDifferent switch *()
  IncludeEqual switch *()
  PassThru switch *()
  Culture string *()
  CaseSensitive switch *()
Complete-Transaction Microsoft.PowerShell.Management output=never shouldProcess desktopOnly windowsOnly
Compress-Archive Microsoft.PowerShell.Archive default=Path output=withPassThru shouldProcess
  Path string[] PathWithUpdate(0,mandatory,byValue,byPropertyName) PathWithForce(0,mandatory,byValue,byPropertyName) Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPathWithUpdate(mandatory,byPropertyName) LiteralPathWithForce(mandatory,byPropertyName) LiteralPath(mandatory,byPropertyName) aliases=PSPath
  DestinationPath string *(1,mandatory)
  CompressionLevel string *()
  Update switch LiteralPathWithUpdate(mandatory) PathWithUpdate(mandatory)
  Force switch LiteralPathWithForce(mandatory) PathWithForce(mandatory)
  PassThru switch *() since=6.0
Compress-PSResource Microsoft.PowerShell.PSResourceGet output=withPassThru shouldProcess
  Path string *(0,mandatory)
  DestinationPath string *(1,mandatory)
  PassThru switch *()
  SkipModuleManifestValidate switch *()
Connect-PSSession Microsoft.PowerShell.Core default=Name shouldProcess windowsOnly
  Session system.management.automation.runspaces.pssession[] Session(0,mandatory,byValue,byPropertyName)
  ComputerName string[] ComputerName(0,mandatory) ComputerNameGuid(mandatory) aliases=Cn
  ApplicationName string ComputerName(byPropertyName) ComputerNameGuid(byPropertyName)
  ConfigurationName string ComputerName(byPropertyName) ComputerNameGuid(byPropertyName) ConnectionUri(byPropertyName) ConnectionUriGuid(byPropertyName)
  ConnectionUri system.uri[] ConnectionUri(0,mandatory,byPropertyName) ConnectionUriGuid(0,mandatory,byPropertyName) aliases=URI,CU
  AllowRedirection switch ConnectionUri() ConnectionUriGuid()
  InstanceId system.guid[] ComputerNameGuid(mandatory) ConnectionUriGuid(mandatory) InstanceId(mandatory)
  Name string[] Name(mandatory) ComputerName() ConnectionUri()
  Credential system.management.automation.pscredential ComputerName() ComputerNameGuid() ConnectionUri() ConnectionUriGuid()
  Authentication system.management.automation.runspaces.authenticationmechanism ComputerName() ComputerNameGuid() ConnectionUri() ConnectionUriGuid()
  CertificateThumbprint string ComputerName() ComputerNameGuid() ConnectionUri() ConnectionUriGuid()
  Port int ComputerName() ComputerNameGuid()
  UseSSL switch ComputerName() ComputerNameGuid()
  SessionOption system.management.automation.remoting.pssessionoption ComputerName() ComputerNameGuid() ConnectionUri() ConnectionUriGuid()
  ThrottleLimit int Session() ComputerName() Id() ComputerNameGuid() ConnectionUri() ConnectionUriGuid() Name() InstanceId()
  Id system.int32[] Id(0,mandatory,byPropertyName)
Connect-WSMan Microsoft.WSMan.Management default=ComputerName output=never windowsOnly
  ApplicationName string ComputerName()
  ComputerName string ComputerName(0) aliases=cn
  ConnectionURI system.uri URI()
  OptionSet system.collections.hashtable *() aliases=os
  Port int *() ComputerName()
  SessionOption microsoft.wsman.management.sessionoption *() aliases=so
  UseSSL switch ComputerName()
  Credential system.management.automation.pscredential *(byPropertyName) aliases=cred,c
  Authentication microsoft.wsman.management.authenticationmechanism *() aliases=auth,am
  CertificateThumbprint string *()
Convert-Path Microsoft.PowerShell.Management default=Path
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Force switch *() since=7.5
  UseTransaction switch *() aliases=usetx desktopOnly
Convert-String Microsoft.PowerShell.Utility desktopOnly windowsOnly
  Example system.collections.generic.list *() aliases=E
  InputObject string *(mandatory,byValue)
ConvertFrom-CliXml Microsoft.PowerShell.Utility since=7.5
  InputObject string *(0,mandatory,byValue)
ConvertFrom-Csv Microsoft.PowerShell.Utility default=Delimiter
  Delimiter system.char Delimiter(1)
  UseCulture switch UseCulture(mandatory)
  InputObject system.management.automation.psobject[] *(0,mandatory,byValue,byPropertyName)
  Header string[] *()
ConvertFrom-Json Microsoft.PowerShell.Utility
  InputObject string *(0,mandatory,byValue)
  AsHashtable switch *() since=6.0
  Depth int *() since=6.2
  NoEnumerate switch *() since=6.0
  DateKind microsoft.powershell.commands.jsondatekind *() since=7.5
ConvertFrom-Markdown Microsoft.PowerShell.Utility default=PathParamSet since=6.1
  Path string[] PathParamSet(0,mandatory)
  LiteralPath string[] LiteralParamSet(mandatory) aliases=PSPath,LP
  InputObject system.management.automation.psobject InputObjParamSet(mandatory,byValue)
  AsVT100EncodedString switch *()
ConvertFrom-SddlString Microsoft.PowerShell.Utility windowsOnly
  Sddl string *(0,mandatory,byValue)
  Type microsoft.powershell.commands.convertfromsddlstringcommand+accessrighttypenames *() typeVaries
ConvertFrom-SecureString Microsoft.PowerShell.Security default=Secure
  SecureString system.security.securestring *(0,mandatory,byValue)
  AsPlainText switch AsPlainText() since=7.0
  SecureKey system.security.securestring Secure(1)
  Key system.byte[] Open()
ConvertFrom-String Microsoft.PowerShell.Utility default=ByDelimiter desktopOnly windowsOnly
  Delimiter string ByDelimiter() aliases=DEL
  IncludeExtent switch TemplateParsing() aliases=IE
  InputObject string *(0,mandatory,byValue)
  PropertyNames string[] ByDelimiter() aliases=PN
  TemplateContent string[] TemplateParsing() aliases=TC
  TemplateFile string[] TemplateParsing() aliases=TF
  UpdateTemplate switch TemplateParsing() aliases=UT
ConvertFrom-StringData Microsoft.PowerShell.Utility
  StringData string *(0,mandatory,byValue)
  Delimiter system.char *(1) since=7.0
ConvertTo-CliXml Microsoft.PowerShell.Utility since=7.5
  InputObject system.management.automation.psobject *(0,mandatory,byValue)
  Depth int *()
ConvertTo-Csv Microsoft.PowerShell.Utility default=Delimiter
  InputObject system.management.automation.psobject *(0,mandatory,byValue,byPropertyName)
  Delimiter system.char Delimiter(1)
  UseCulture switch UseCulture()
  IncludeTypeInformation switch *() aliases=ITI since=6.0
  NoTypeInformation switch *() aliases=NTI
  QuoteFields string[] *() aliases=QF since=7.0
  UseQuotes microsoft.powershell.commands.basecsvwritingcommand+quotekind *() aliases=UQ since=7.0
  NoHeader switch *() since=7.4
ConvertTo-Html Microsoft.PowerShell.Utility default=Page
  InputObject system.management.automation.psobject *(byValue)
  Property system.object[] *(0)
  Body string[] Page(3)
  Head string[] Page(1)
  Title string Page(2)
  As string *()
  CssUri system.uri Page() aliases=cu,uri
  Fragment switch Fragment()
  PostContent string[] *()
  PreContent string[] *()
  Meta system.collections.hashtable Page() since=6.0
  Charset string Page() since=6.0
  Transitional switch Page() since=6.0
ConvertTo-Json Microsoft.PowerShell.Utility
  InputObject object *(0,mandatory,byValue)
  Depth int *()
  Compress switch *()
  EnumsAsStrings switch *() since=6.0
  AsArray switch *() since=6.0
  EscapeHandling newtonsoft.json.stringescapehandling *() since=6.2
ConvertTo-SecureString Microsoft.PowerShell.Security default=Secure
  String string *(0,mandatory,byValue)
  AsPlainText switch PlainText(1)
  Force switch PlainText(2)
  SecureKey system.security.securestring Secure(1)
  Key system.byte[] Open()
ConvertTo-Xml Microsoft.PowerShell.Utility
  Depth int *()
  InputObject system.management.automation.psobject *(0,mandatory,byValue)
  NoTypeInformation switch *()
  As string *()
Copy-Item Microsoft.PowerShell.Management default=Path output=withPassThru shouldProcess
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Destination string *(1,byPropertyName)
  Container switch *()
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Recurse switch *()
  PassThru switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  FromSession system.management.automation.runspaces.pssession *() dynamic
  ToSession system.management.automation.runspaces.pssession *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Copy-ItemProperty Microsoft.PowerShell.Management default=Path output=withPassThru shouldProcess
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Name string *(2,mandatory,byPropertyName) aliases=PSProperty
  Destination string *(1,mandatory,byPropertyName)
  PassThru switch *()
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Debug-Job Microsoft.PowerShell.Core default=JobParameterSet shouldProcess
  Job system.management.automation.job JobParameterSet(0,mandatory,byValue,byPropertyName)
  Name string JobNameParameterSet(0,mandatory)
  Id int JobIdParameterSet(0,mandatory)
  InstanceId system.guid JobInstanceIdParameterSet(0,mandatory)
  BreakAll switch *() since=7.2
Debug-Process Microsoft.PowerShell.Management default=Name output=never shouldProcess
  Id system.int32[] Id(0,mandatory,byPropertyName) aliases=PID,ProcessId
  Name string[] Name(0,mandatory,byPropertyName) aliases=ProcessName
  InputObject system.diagnostics.process[] InputObject(mandatory,byValue)
Debug-Runspace Microsoft.PowerShell.Utility default=RunspaceParameterSet shouldProcess
  Runspace system.management.automation.runspaces.runspace RunspaceParameterSet(0,mandatory,byValue,byPropertyName)
  Name string NameParameterSet(0,mandatory)
  Id int IdParameterSet(0,mandatory)
  InstanceId system.guid InstanceIdParameterSet(0,mandatory)
  BreakAll switch *() since=7.2
Disable-ComputerRestore Microsoft.PowerShell.Management output=never shouldProcess desktopOnly windowsOnly
  Drive string[] *(0,mandatory)
Disable-ExperimentalFeature Microsoft.PowerShell.Core output=never shouldProcess since=6.2
  Name string[] *(0,mandatory,byPropertyName)
  Scope system.management.automation.configuration.configscope *()
Disable-JobTrigger PSScheduledJob output=withPassThru shouldProcess desktopOnly windowsOnly
  InputObject microsoft.powershell.scheduledjob.scheduledjobtrigger[] *(0,mandatory,byValue)
  PassThru switch *()
Disable-LocalUser Microsoft.PowerShell.LocalAccounts output=never shouldProcess windowsOnly
  InputObject microsoft.powershell.commands.localuser[] InputObject(0,mandatory,byValue,byPropertyName)
  Name string[] Default(0,mandatory,byValue,byPropertyName)
  SID system.security.principal.securityidentifier[] SecurityIdentifier(0,mandatory,byValue,byPropertyName)
Disable-PSBreakpoint Microsoft.PowerShell.Utility default=Breakpoint output=withPassThru shouldProcess
  PassThru switch *()
  Breakpoint system.management.automation.breakpoint[] Breakpoint(0,mandatory,byValue)
  Id system.int32[] Id(0,mandatory,byPropertyName)
  Runspace system.management.automation.runspaces.runspace Id(byPropertyName) aliases=RunspaceId since=7.2
Disable-PSRemoting Microsoft.PowerShell.Core output=never shouldProcess windowsOnly
  Force switch *()
Disable-PSSessionConfiguration Microsoft.PowerShell.Core output=never shouldProcess windowsOnly
  Name string[] *(0,byValue,byPropertyName)
  Force switch *()
  NoServiceRestart switch *()
Disable-RunspaceDebug Microsoft.PowerShell.Utility default=RunspaceNameParameterSet
  RunspaceName string[] RunspaceNameParameterSet(0)
  Runspace system.management.automation.runspaces.runspace[] RunspaceParameterSet(0,mandatory,byValue,byPropertyName)
  RunspaceId system.int32[] RunspaceIdParameterSet(0,mandatory)
  RunspaceInstanceId system.guid[] RunspaceInstanceIdParameterSet(0,mandatory)
  ProcessName string ProcessNameParameterSet(0)
  AppDomainName string[] ProcessNameParameterSet(1)
Disable-ScheduledJob PSScheduledJob default=Definition output=withPassThru shouldProcess desktopOnly windowsOnly
  Id int DefinitionId(0,mandatory)
  InputObject microsoft.powershell.scheduledjob.scheduledjobdefinition Definition(0,mandatory,byValue)
  Name string DefinitionName(0,mandatory)
  PassThru switch *()
Disable-WSManCredSSP Microsoft.WSMan.Management output=never windowsOnly
  Role string *(0,mandatory)
Disconnect-PSSession Microsoft.PowerShell.Core default=Session shouldProcess windowsOnly
  Session system.management.automation.runspaces.pssession[] Session(0,mandatory,byValue,byPropertyName)
  IdleTimeoutSec int Session() Name() Id() InstanceId()
  OutputBufferingMode system.management.automation.runspaces.outputbufferingmode Session() Name() Id() InstanceId()
  ThrottleLimit int Session() Name() Id() InstanceId()
  InstanceId system.guid[] InstanceId(mandatory,byPropertyName)
  Id system.int32[] Id(0,mandatory,byPropertyName)
  Name string[] Name(mandatory,byPropertyName)
Disconnect-WSMan Microsoft.WSMan.Management output=never windowsOnly
  ComputerName string *(0)
Enable-ComputerRestore Microsoft.PowerShell.Management output=never shouldProcess desktopOnly windowsOnly
  Drive string[] *(0,mandatory)
Enable-ExperimentalFeature Microsoft.PowerShell.Core output=never shouldProcess since=6.2
  Name string[] *(0,mandatory,byPropertyName)
  Scope system.management.automation.configuration.configscope *()
Enable-JobTrigger PSScheduledJob output=withPassThru shouldProcess desktopOnly windowsOnly
  InputObject microsoft.powershell.scheduledjob.scheduledjobtrigger[] *(0,mandatory,byValue)
  PassThru switch *()
Enable-LocalUser Microsoft.PowerShell.LocalAccounts output=never shouldProcess windowsOnly
  InputObject microsoft.powershell.commands.localuser[] InputObject(0,mandatory,byValue,byPropertyName)
  Name string[] Default(0,mandatory,byValue,byPropertyName)
  SID system.security.principal.securityidentifier[] SecurityIdentifier(0,mandatory,byValue,byPropertyName)
Enable-PSBreakpoint Microsoft.PowerShell.Utility default=Breakpoint output=withPassThru shouldProcess
  PassThru switch *()
  Breakpoint system.management.automation.breakpoint[] Breakpoint(0,mandatory,byValue)
  Id system.int32[] Id(0,mandatory,byPropertyName)
  Runspace system.management.automation.runspaces.runspace Id(byPropertyName) aliases=RunspaceId since=7.2
Enable-PSRemoting Microsoft.PowerShell.Core shouldProcess windowsOnly
  Force switch *()
  SkipNetworkProfileCheck switch *()
Enable-PSSessionConfiguration Microsoft.PowerShell.Core output=never shouldProcess windowsOnly
  Name string[] *(0,byValue,byPropertyName)
  Force switch *()
  SecurityDescriptorSddl string *()
  SkipNetworkProfileCheck switch *()
  NoServiceRestart switch *()
Enable-RunspaceDebug Microsoft.PowerShell.Utility default=RunspaceNameParameterSet
  BreakAll switch RunspaceParameterSet(1) RunspaceNameParameterSet(1) RunspaceIdParameterSet(1)
  RunspaceName string[] RunspaceNameParameterSet(0)
  Runspace system.management.automation.runspaces.runspace[] RunspaceParameterSet(0,mandatory,byValue,byPropertyName)
  RunspaceId system.int32[] RunspaceIdParameterSet(0,mandatory)
  RunspaceInstanceId system.guid[] RunspaceInstanceIdParameterSet(0,mandatory)
  ProcessName string ProcessNameParameterSet(0)
  AppDomainName string[] ProcessNameParameterSet(1)
Enable-ScheduledJob PSScheduledJob default=Definition output=withPassThru shouldProcess desktopOnly windowsOnly
  Id int DefinitionId(0,mandatory)
  InputObject microsoft.powershell.scheduledjob.scheduledjobdefinition Definition(0,mandatory,byValue)
  Name string DefinitionName(0,mandatory)
  PassThru switch *()
Enable-WSManCredSSP Microsoft.WSMan.Management windowsOnly
  DelegateComputer string[] *(1)
  Force switch *()
  Role string *(0,mandatory)
Enter-PSHostProcess Microsoft.PowerShell.Core default=ProcessIdParameterSet
  Process system.diagnostics.process ProcessParameterSet(0,mandatory,byValue)
  Id int ProcessIdParameterSet(0,mandatory)
  Name string ProcessNameParameterSet(0,mandatory)
  HostProcessInfo microsoft.powershell.commands.pshostprocessinfo PSHostProcessInfoParameterSet(0,mandatory,byValue)
  CustomPipeName string PipeNameParameterSet(mandatory) since=6.2
  AppDomainName string ProcessParameterSet(1) ProcessIdParameterSet(1) ProcessNameParameterSet(1) PSHostProcessInfoParameterSet(1)
Enter-PSSession Microsoft.PowerShell.Core default=ComputerName output=never
  HostName string SSHHost(0,mandatory,byValue) since=6.0
  Options system.collections.hashtable SSHHost() since=6.0
  ComputerName string ComputerName(0,mandatory,byValue,byPropertyName) aliases=Cn
  Session system.management.automation.runspaces.pssession Session(0,byValue,byPropertyName)
  ConnectionUri system.uri Uri(1,byPropertyName) aliases=URI,CU
  InstanceId system.guid InstanceId(byPropertyName)
  Id int Id(0,byPropertyName)
  Name string Name(byPropertyName)
  EnableNetworkAccess switch ComputerName() Uri()
  VMId system.guid VMId(0,mandatory,byValue,byPropertyName) aliases=VMGuid
  VMName string VMName(0,mandatory,byValue,byPropertyName)
  Credential system.management.automation.pscredential ComputerName(byPropertyName) Uri(byPropertyName) VMId(1,mandatory,byPropertyName) VMName(1,mandatory,byPropertyName)
  ContainerId string ContainerId(0,mandatory,byValue,byPropertyName)
  ConfigurationName string ComputerName(byPropertyName) Uri(byPropertyName) ContainerId(byPropertyName) VMId(byPropertyName) VMName(byPropertyName)
  RunAsAdministrator switch ContainerId()
  Port int ComputerName() SSHHost()
  UseSSL switch ComputerName()
  ApplicationName string ComputerName(byPropertyName)
  AllowRedirection switch Uri()
  SessionOption system.management.automation.remoting.pssessionoption ComputerName() Uri()
  Authentication system.management.automation.runspaces.authenticationmechanism ComputerName() Uri()
  CertificateThumbprint string ComputerName() Uri()
  UserName string SSHHost() since=6.0
  KeyFilePath string SSHHost() aliases=IdentityFilePath since=6.0
  Subsystem string SSHHost(byPropertyName) since=6.0
  ConnectingTimeout int SSHHost() since=7.2
  SSHTransport switch SSHHost() since=6.0
Exit-PSHostProcess Microsoft.PowerShell.Core
Exit-PSSession Microsoft.PowerShell.Core output=never
Expand-Archive Microsoft.PowerShell.Archive default=Path output=withPassThru shouldProcess
  Path string Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string LiteralPath(mandatory,byPropertyName) aliases=PSPath
  DestinationPath string *(1)
  Force switch *()
  PassThru switch *() since=6.0
Export-Alias Microsoft.PowerShell.Utility default=ByPath output=withPassThru shouldProcess
  Path string ByPath(0,mandatory)
  LiteralPath string ByLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP
  Name string[] *(1,byPropertyName)
  PassThru switch *()
  As microsoft.powershell.commands.exportaliasformat *()
  Append switch *()
  Force switch *()
  NoClobber switch *() aliases=NoOverwrite
  Description string *()
  Scope string *()
Export-BinaryMiLog CimCmdlets desktopOnly windowsOnly
  InputObject microsoft.management.infrastructure.ciminstance *(byValue)
  Path string *(0,mandatory)
Export-Clixml Microsoft.PowerShell.Utility default=ByPath output=never shouldProcess
  Depth int *()
  Path string ByPath(0,mandatory)
  LiteralPath string ByLiteralPath(mandatory) aliases=PSPath,LP modernAliases=LP
  InputObject system.management.automation.psobject *(mandatory,byValue)
  Force switch *()
  NoClobber switch *() aliases=NoOverwrite
  Encoding system.text.encoding *() typeVaries
Export-Console Microsoft.PowerShell.Core shouldProcess desktopOnly windowsOnly
  Force switch *()
  NoClobber switch *() aliases=NoOverwrite
  Path string *(0,byValue,byPropertyName) aliases=PSPath
Export-Counter Microsoft.PowerShell.Diagnostics output=never desktopOnly windowsOnly
  Circular switch *()
  FileFormat string *()
  Force switch *()
  InputObject microsoft.powershell.commands.getcounter.performancecountersampleset[] *(mandatory,byValue,byPropertyName)
  MaxSize system.uint32 *()
  Path string *(0,mandatory,byPropertyName) aliases=PSPath
Export-Csv Microsoft.PowerShell.Utility default=Delimiter output=never shouldProcess
  InputObject system.management.automation.psobject *(mandatory,byValue,byPropertyName)
  Path string *(0)
  LiteralPath string *() aliases=PSPath,LP modernAliases=LP
  Force switch *()
  NoClobber switch *() aliases=NoOverwrite
  Encoding system.text.encoding *() typeVaries
  Append switch *()
  Delimiter system.char Delimiter(1)
  UseCulture switch UseCulture()
  IncludeTypeInformation switch *() aliases=ITI since=6.0
  NoTypeInformation switch *() aliases=NTI
  QuoteFields string[] *() aliases=QF since=7.0
  UseQuotes microsoft.powershell.commands.basecsvwritingcommand+quotekind *() aliases=UQ since=7.0
  NoHeader switch *() since=7.4
Export-FormatData Microsoft.PowerShell.Utility default=ByPath output=never
  InputObject system.management.automation.extendedtypedefinition[] *(mandatory,byValue)
  Path string ByPath(mandatory) aliases=FilePath
  LiteralPath string ByLiteralPath(mandatory) aliases=PSPath,LP modernAliases=LP
  Force switch *()
  NoClobber switch *() aliases=NoOverwrite
  IncludeScriptBlock switch *()
Export-ModuleMember Microsoft.PowerShell.Core output=never
  Function string[] *(0,byValue,byPropertyName)
  Cmdlet string[] *(byPropertyName)
  Variable string[] *(byPropertyName)
  Alias string[] *(byPropertyName)
Export-PSSession Microsoft.PowerShell.Utility
  OutputModule string *(1,mandatory) aliases=PSPath,ModuleName
  Force switch *()
  Encoding system.text.encoding *() typeVaries
  CommandName string[] *(2) aliases=Name
  AllowClobber switch *()
  ArgumentList system.object[] *() aliases=Args
  CommandType system.management.automation.commandtypes *() aliases=Type
  Module string[] *() aliases=PSSnapin
  FullyQualifiedModule microsoft.powershell.commands.modulespecification[] *()
  FormatTypeName string[] *(3)
  Certificate system.security.cryptography.x509certificates.x509certificate2 *()
  Session system.management.automation.runspaces.pssession *(0,mandatory)
Find-Command PowerShellGet incomplete
  Name string[] *(0)
  ModuleName string *()
  MinimumVersion string *()
  MaximumVersion string *()
  RequiredVersion string *()
  AllVersions switch *()
  AllowPrerelease switch *()
  Tag string[] *()
  Filter string *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Repository string[] *()
Find-DscResource PowerShellGet incomplete
  Name string[] *(0)
  ModuleName string *()
  MinimumVersion string *()
  MaximumVersion string *()
  RequiredVersion string *()
  AllVersions switch *()
  AllowPrerelease switch *()
  Tag string[] *()
  Filter string *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Repository string[] *()
Find-Module PowerShellGet incomplete
  Name string[] *(0,byPropertyName)
  MinimumVersion string *(byPropertyName)
  MaximumVersion string *(byPropertyName)
  RequiredVersion string *(byPropertyName)
  AllVersions switch *()
  IncludeDependencies switch *()
  Filter string *()
  Tag string[] *()
  Includes string[] *()
  DscResource string[] *()
  RoleCapability string[] *()
  Command string[] *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Repository string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  AllowPrerelease switch *()
Find-Package PackageManagement incomplete
  IncludeDependencies switch *()
  AllVersions switch *()
  Source string[] *(byPropertyName)
  Credential system.management.automation.pscredential *()
  Proxy system.uri *()
  ProxyCredential system.management.automation.pscredential *()
  Name string[] *(0)
  RequiredVersion string *()
  MinimumVersion string *()
  MaximumVersion string *()
  Force switch *()
  ForceBootstrap switch *()
  ProviderName string[] *(byPropertyName) aliases=Provider dynamic
  ConfigFile string NuGet() dynamic
  SkipValidate switch NuGet() dynamic
  Headers string[] NuGet() dynamic
  FilterOnTag string[] NuGet() dynamic
  Contains string NuGet() dynamic
  AllowPrereleaseVersions switch NuGet() PowerShellGet() dynamic
  PackageManagementProvider string PowerShellGet() dynamic
  PublishLocation string PowerShellGet() dynamic
  ScriptSourceLocation string PowerShellGet() dynamic
  ScriptPublishLocation string PowerShellGet() dynamic
  Type string PowerShellGet() dynamic
  Filter string PowerShellGet() dynamic
  Tag string[] PowerShellGet() dynamic
  Includes string[] PowerShellGet() dynamic
  DscResource string[] PowerShellGet() dynamic
  RoleCapability string[] PowerShellGet() dynamic
  Command string[] PowerShellGet() dynamic
  AcceptLicense switch PowerShellGet() dynamic
Find-PackageProvider PackageManagement incomplete
  Name string[] *(0,byPropertyName)
  AllVersions switch *()
  Source string[] *(byPropertyName)
  IncludeDependencies switch *()
  Credential system.management.automation.pscredential *()
  Proxy system.uri *()
  ProxyCredential system.management.automation.pscredential *()
  RequiredVersion string *()
  MinimumVersion string *()
  MaximumVersion string *()
  Force switch *()
  ForceBootstrap switch *()
Find-PSResource Microsoft.PowerShell.PSResourceGet default=NameParameterSet
  Name string[] NameParameterSet(0,byValue,byPropertyName)
  Type microsoft.powershell.psresourceget.utilclasses.resourcetype NameParameterSet()
  Version string NameParameterSet()
  Prerelease switch *()
  CommandName string[] CommandNameParameterSet(mandatory)
  DscResourceName string[] DscResourceNameParameterSet(mandatory)
  Tag string[] NameParameterSet()
  Repository string[] *(byPropertyName)
  Credential system.management.automation.pscredential *()
  IncludeDependencies switch NameParameterSet()
Find-RoleCapability PowerShellGet incomplete
  Name string[] *(0)
  ModuleName string *()
  MinimumVersion string *()
  MaximumVersion string *()
  RequiredVersion string *()
  AllVersions switch *()
  AllowPrerelease switch *()
  Tag string[] *()
  Filter string *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Repository string[] *()
Find-Script PowerShellGet incomplete
  Name string[] *(0,byPropertyName)
  MinimumVersion string *(byPropertyName)
  MaximumVersion string *(byPropertyName)
  RequiredVersion string *(byPropertyName)
  AllVersions switch *()
  IncludeDependencies switch *()
  Filter string *()
  Tag string[] *()
  Includes string[] *()
  Command string[] *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Repository string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  AllowPrerelease switch *()
ForEach-Object Microsoft.PowerShell.Core default=ScriptBlockSet shouldProcess
  InputObject system.management.automation.psobject ScriptBlockSet(byValue) PropertyAndMethodSet(byValue) ParallelParameterSet(byValue)
  Begin scriptblock ScriptBlockSet()
  Process scriptblock[] ScriptBlockSet(0,mandatory)
  End scriptblock ScriptBlockSet()
  RemainingScripts scriptblock[] ScriptBlockSet(remaining)
  MemberName string PropertyAndMethodSet(0,mandatory)
  ArgumentList system.object[] PropertyAndMethodSet(remaining) aliases=Args
  Parallel scriptblock ParallelParameterSet(mandatory) since=7.0
  ThrottleLimit int ParallelParameterSet() since=7.0
  TimeoutSeconds int ParallelParameterSet() since=7.0
  AsJob switch ParallelParameterSet() since=7.0
  UseNewRunspace switch ParallelParameterSet() since=7.1
Format-Custom Microsoft.PowerShell.Utility
  Property system.object[] *(0)
  Depth int *()
  GroupBy object *()
  View string *()
  ShowError switch *()
  DisplayError switch *()
  Force switch *()
  Expand string *()
  InputObject system.management.automation.psobject *(byValue)
Format-Hex Microsoft.PowerShell.Utility
  Path string[] Path(0,mandatory)
  LiteralPath string[] LiteralPath(mandatory) aliases=PSPath,LP modernAliases=LP
  InputObject system.management.automation.psobject ByInputObject(mandatory,byValue) typeVaries
  Encoding system.text.encoding ByInputObject() typeVaries
  Count system.int64 *() since=6.2
  Offset system.int64 *() since=6.2
  Raw switch ByInputObject()
Format-List Microsoft.PowerShell.Utility
  Property system.object[] *(0)
  GroupBy object *()
  View string *()
  ShowError switch *()
  DisplayError switch *()
  Force switch *()
  Expand string *()
  InputObject system.management.automation.psobject *(byValue)
Format-Table Microsoft.PowerShell.Utility
  AutoSize switch *()
  RepeatHeader switch *()
  HideTableHeaders switch *()
  Wrap switch *()
  Property system.object[] *(0)
  GroupBy object *()
  View string *()
  ShowError switch *()
  DisplayError switch *()
  Force switch *()
  Expand string *()
  InputObject system.management.automation.psobject *(byValue)
Format-Wide Microsoft.PowerShell.Utility
  Property object *(0)
  AutoSize switch *()
  Column int *()
  GroupBy object *()
  View string *()
  ShowError switch *()
  DisplayError switch *()
  Force switch *()
  Expand string *()
  InputObject system.management.automation.psobject *(byValue)
Get-Acl Microsoft.PowerShell.Security default=ByPath windowsOnly
  Path string[] ByPath(0,byValue,byPropertyName)
  InputObject system.management.automation.psobject ByInputObject(mandatory)
  LiteralPath string[] ByLiteralPath(byValue,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Audit switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  AllCentralAccessPolicies switch *() desktopOnly
  UseTransaction switch *() aliases=usetx desktopOnly
Get-Alias Microsoft.PowerShell.Utility default=Default
  Name string[] Default(0,byValue,byPropertyName)
  Exclude string[] *()
  Scope string *()
  Definition string[] Definition()
Get-AuthenticodeSignature Microsoft.PowerShell.Security default=ByPath windowsOnly
  FilePath string[] ByPath(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] ByLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  SourcePathOrExtension string[] ByContent(mandatory,byValue,byPropertyName)
  Content system.byte[] ByContent(mandatory,byPropertyName)
Get-ChildItem Microsoft.PowerShell.Management default=Items
  Path string[] Items(0,byValue,byPropertyName)
  LiteralPath string[] LiteralItems(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Filter string *(1)
  Include string[] *()
  Exclude string[] *()
  Recurse switch *() aliases=s,r
  Depth system.uint32 *()
  Force switch *()
  Name switch *()
  Attributes system.management.automation.flagsexpression *() dynamic
  FollowSymlink switch *() dynamic
  Directory switch *() aliases=ad dynamic
  File switch *() aliases=af dynamic
  Hidden switch *() aliases=ah,h dynamic
  ReadOnly switch *() aliases=ar dynamic
  System switch *() aliases=as dynamic
  CodeSigningCert switch *() dynamic
  DnsName microsoft.powershell.commands.dnsnamerepresentation *() dynamic
  DocumentEncryptionCert switch *() dynamic
  Eku string *() dynamic
  ExpiringInDays int *() dynamic
  SSLServerAuthentication switch *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Get-CimAssociatedInstance CimCmdlets default=ComputerSet windowsOnly
  Association string *(1,byPropertyName)
  ResultClassName string *()
  InputObject microsoft.management.infrastructure.ciminstance *(0,mandatory,byValue) aliases=CimInstance
  Namespace string *(byPropertyName)
  OperationTimeoutSec system.uint32 *(byPropertyName) aliases=OT
  ResourceUri system.uri *()
  ComputerName string[] ComputerSet() aliases=CN,ServerName
  CimSession microsoft.management.infrastructure.cimsession[] SessionSet(mandatory,byValue)
  KeyOnly switch *()
Get-CimClass CimCmdlets default=ComputerSet windowsOnly
  Amended switch *() since=7.3
  ClassName string *(0,byPropertyName)
  Namespace string *(1,byPropertyName)
  OperationTimeoutSec system.uint32 *(byPropertyName) aliases=OT
  CimSession microsoft.management.infrastructure.cimsession[] SessionSet(mandatory,byValue)
  ComputerName string[] ComputerSet(byPropertyName) aliases=CN,ServerName
  MethodName string *(byPropertyName)
  PropertyName string *(byPropertyName)
  QualifierName string *(byPropertyName)
Get-CimInstance CimCmdlets default=ClassNameComputerSet windowsOnly
  CimSession microsoft.management.infrastructure.cimsession[] CimInstanceSessionSet(mandatory,byValue) QuerySessionSet(mandatory,byValue) ClassNameSessionSet(mandatory,byValue) ResourceUriSessionSet(mandatory,byValue)
  ClassName string ClassNameSessionSet(0,mandatory,byPropertyName) ClassNameComputerSet(0,mandatory,byPropertyName)
  ResourceUri system.uri ResourceUriSessionSet(mandatory,byPropertyName) ResourceUriComputerSet(mandatory,byPropertyName) CimInstanceComputerSet() CimInstanceSessionSet() QueryComputerSet(byPropertyName) QuerySessionSet(byPropertyName)
  ComputerName string[] ClassNameComputerSet(byPropertyName) ResourceUriComputerSet(byPropertyName) QueryComputerSet(byPropertyName) CimInstanceComputerSet() aliases=CN,ServerName
  KeyOnly switch ClassNameComputerSet() ClassNameSessionSet() ResourceUriComputerSet() ResourceUriSessionSet()
  Namespace string ClassNameComputerSet(byPropertyName) ClassNameSessionSet(byPropertyName) ResourceUriComputerSet(byPropertyName) ResourceUriSessionSet(byPropertyName) QueryComputerSet(byPropertyName) QuerySessionSet(byPropertyName)
  OperationTimeoutSec system.uint32 *() aliases=OT
  InputObject microsoft.management.infrastructure.ciminstance CimInstanceComputerSet(0,mandatory,byValue) CimInstanceSessionSet(0,mandatory,byValue) aliases=CimInstance
  Query string QueryComputerSet(mandatory,byPropertyName) QuerySessionSet(mandatory,byPropertyName)
  QueryDialect string QueryComputerSet(byPropertyName) QuerySessionSet(byPropertyName) ClassNameSessionSet(byPropertyName) ClassNameComputerSet(byPropertyName)
  Shallow switch ClassNameComputerSet() ClassNameSessionSet() ResourceUriSessionSet() ResourceUriComputerSet() QueryComputerSet() QuerySessionSet()
  Filter string ClassNameSessionSet(byPropertyName) ClassNameComputerSet(byPropertyName) ResourceUriSessionSet(byPropertyName) ResourceUriComputerSet(byPropertyName)
  Property string[] ClassNameSessionSet(byPropertyName) ClassNameComputerSet(byPropertyName) ResourceUriSessionSet(byPropertyName) ResourceUriComputerSet(byPropertyName) aliases=SelectProperties
Get-CimSession CimCmdlets default=ComputerNameSet windowsOnly
  ComputerName string[] ComputerNameSet(0,byPropertyName) aliases=CN,ServerName
  Id system.uint32[] SessionIdSet(0,mandatory,byPropertyName)
  InstanceId system.guid[] InstanceIdSet(mandatory,byPropertyName)
  Name string[] NameSet(mandatory,byPropertyName)
Get-Clipboard Microsoft.PowerShell.Management
  Raw switch *()
  Delimiter string[] *() since=7.6
  Format microsoft.powershell.commands.clipboardformat *() desktopOnly
  TextFormatType system.windows.forms.textdataformat *() desktopOnly
Get-CmsMessage Microsoft.PowerShell.Security
  Content string ByContent(0,mandatory,byValue)
  Path string ByPath(1,mandatory)
  LiteralPath string ByLiteralPath(1,mandatory)
Get-Command Microsoft.PowerShell.Core default=CmdletSet
  Name string[] AllCommandSet(0,byValue,byPropertyName)
  Verb string[] CmdletSet(byPropertyName)
  Noun string[] CmdletSet(byPropertyName)
  Module string[] *(byPropertyName) aliases=PSSnapin
  ExcludeModule string[] *() since=7.6
  FullyQualifiedModule microsoft.powershell.commands.modulespecification[] *(byPropertyName)
  CommandType system.management.automation.commandtypes AllCommandSet(byPropertyName) aliases=Type
  TotalCount int *(byPropertyName)
  Syntax switch *(byPropertyName)
  ShowCommandInfo switch *()
  ArgumentList system.object[] *(1,remaining) aliases=Args
  All switch *(byPropertyName)
  ListImported switch *(byPropertyName)
  ParameterName string[] *()
  ParameterType system.management.automation.pstypename[] *()
  UseFuzzyMatching switch AllCommandSet() since=6.0
  FuzzyMinimumDistance system.uint32 AllCommandSet() since=6.0
  UseAbbreviationExpansion switch AllCommandSet(byPropertyName) since=6.0
Get-ComputerInfo Microsoft.PowerShell.Management windowsOnly
  Property string[] *(0,byValue,byPropertyName)
Get-ComputerRestorePoint Microsoft.PowerShell.Management default=ID desktopOnly windowsOnly
  LastStatus switch LastStatus(mandatory)
  RestorePoint system.int32[] ID(0)
Get-Content Microsoft.PowerShell.Management default=Path
  ReadCount system.int64 *(byPropertyName)
  TotalCount system.int64 *(byPropertyName) aliases=First,Head
  Tail int *(byPropertyName) aliases=Last
  Path string[] Path(0,mandatory,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Force switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  Delimiter string *() dynamic
  Wait switch *() dynamic
  Raw switch *() dynamic
  Encoding system.text.encoding *() dynamic typeVaries
  AsByteStream switch *() dynamic since=6.0
  Stream string *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Get-ControlPanelItem Microsoft.PowerShell.Management default=RegularName desktopOnly windowsOnly
  CanonicalName string[] CanonicalName(mandatory)
  Category string[] *()
  Name string[] RegularName(0,byValue,byPropertyName)
Get-Counter Microsoft.PowerShell.Diagnostics default=GetCounterSet windowsOnly
  ListSet string[] ListSetSet(0,mandatory,byValue)
  Counter string[] GetCounterSet(0,byValue,byPropertyName)
  SampleInterval int GetCounterSet()
  MaxSamples system.int64 GetCounterSet()
  Continuous switch GetCounterSet()
  ComputerName string[] *() aliases=Cn
Get-Credential Microsoft.PowerShell.Security default=CredentialSet
  Credential system.management.automation.pscredential CredentialSet(0)
  Message string MessageSet()
  UserName string MessageSet(0)
  Title string MessageSet() since=6.0
Get-CredsFromCredentialProvider PowerShellGet incomplete
  SourceLocation system.uri *(0)
  isRetry system.boolean *(1)
Get-Culture Microsoft.PowerShell.Utility default=CurrentCulture
  Name string[] Name(0,byValue) since=6.2
  NoUserOverrides switch CurrentCulture() Name() since=6.2
  ListAvailable switch ListAvailable() since=6.2
Get-Date Microsoft.PowerShell.Utility default=DateAndFormat
  Date system.datetime DateAndFormat(0,byValue,byPropertyName) DateAndUFormat(0,byValue,byPropertyName) aliases=LastWriteTime
  UnixTimeSeconds system.int64 UnixTimeSecondsAndFormat(mandatory) UnixTimeSecondsAndUFormat(mandatory) aliases=UnixTime since=7.1
  Year int *()
  Month int *()
  Day int *()
  Hour int *()
  Minute int *()
  Second int *()
  Millisecond int *()
  DisplayHint microsoft.powershell.commands.displayhinttype *()
  UFormat string DateAndUFormat(mandatory) UnixTimeSecondsAndUFormat(mandatory)
  Format string DateAndFormat() UnixTimeSecondsAndFormat()
  AsUTC switch *() since=7.1
Get-Error Microsoft.PowerShell.Utility default=Newest since=6.0
  InputObject system.management.automation.psobject Error(0,byValue)
  Newest int Newest() aliases=Last
Get-Event Microsoft.PowerShell.Utility default=BySource
  SourceIdentifier string BySource(0,byPropertyName)
  EventIdentifier int ById(0,mandatory,byPropertyName) aliases=Id
Get-EventLog Microsoft.PowerShell.Management default=LogName desktopOnly windowsOnly
  After system.datetime LogName()
  AsBaseObject switch LogName()
  AsString switch List()
  Before system.datetime LogName()
  ComputerName string[] *() aliases=Cn
  EntryType string[] LogName() aliases=ET
  Index system.int32[] LogName()
  InstanceId system.int64[] LogName(1)
  List switch List()
  LogName string LogName(0,mandatory) aliases=LN
  Message string LogName() aliases=MSG
  Newest int LogName()
  Source string[] LogName() aliases=ABO
  UserName string[] LogName()
Get-EventSubscriber Microsoft.PowerShell.Utility default=BySource
  SourceIdentifier string BySource(0,byPropertyName)
  SubscriptionId int ById(0,mandatory,byPropertyName) aliases=Id
  Force switch *(1)
Get-ExecutionPolicy Microsoft.PowerShell.Security
  Scope microsoft.powershell.executionpolicyscope *(0,byPropertyName)
  List switch *()
Get-ExperimentalFeature Microsoft.PowerShell.Core since=6.0
  Name string[] *(0,byValue)
Get-FileHash Microsoft.PowerShell.Utility default=Path
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(0,mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  InputStream system.io.stream StreamParameterSet(0,mandatory)
  Algorithm string *(1)
Get-FormatData Microsoft.PowerShell.Utility
  TypeName string[] *(0)
  PowerShellVersion system.version *()
Get-Help Microsoft.PowerShell.Core default=AllUsersView
  Name string *(0,byPropertyName)
  Path string *()
  Category string[] *()
  Detailed switch DetailedView(mandatory)
  Full switch AllUsersView()
  Examples switch Examples(mandatory)
  Parameter string[] Parameters(mandatory) typeVaries
  Component string[] *()
  Functionality string[] *()
  Role string[] *()
  Online switch Online(mandatory)
  ShowWindow switch ShowWindow(mandatory)
Get-History Microsoft.PowerShell.Core
  Id system.int64[] *(0,byValue)
  Count int *(1)
Get-Host Microsoft.PowerShell.Utility
Get-HotFix Microsoft.PowerShell.Management default=Default windowsOnly
  Id string[] Default(0) aliases=HFID
  Description string[] Description()
  ComputerName string[] *(byPropertyName) aliases=CN,__Server,IPAddress
  Credential system.management.automation.pscredential *()
Get-InstalledModule PowerShellGet incomplete
  Name string[] *(0,byPropertyName)
  MinimumVersion string *(byPropertyName)
  RequiredVersion string *(byPropertyName)
  MaximumVersion string *(byPropertyName)
  AllVersions switch *()
  AllowPrerelease switch *()
Get-InstalledPSResource Microsoft.PowerShell.PSResourceGet
  Name string[] *(0,byValue)
  Version string *()
  Path string *()
  Scope microsoft.powershell.psresourceget.utilclasses.scopetype *()
Get-InstalledScript PowerShellGet incomplete
  Name string[] *(0,byPropertyName)
  MinimumVersion string *(byPropertyName)
  RequiredVersion string *(byPropertyName)
  MaximumVersion string *(byPropertyName)
  AllowPrerelease switch *()
Get-Item Microsoft.PowerShell.Management default=Path
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Force switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  Stream string[] *() dynamic
  CodeSigningCert switch *() dynamic
  DnsName microsoft.powershell.commands.dnsnamerepresentation *() dynamic
  DocumentEncryptionCert switch *() dynamic
  Eku string *() dynamic
  ExpiringInDays int *() dynamic
  SSLServerAuthentication switch *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Get-ItemProperty Microsoft.PowerShell.Management default=Path
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Name string[] *(1) aliases=PSProperty
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Get-ItemPropertyValue Microsoft.PowerShell.Management default=Path
  Path string[] Path(0,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Name string[] *(1,mandatory) aliases=PSProperty
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Get-Job Microsoft.PowerShell.Core default=SessionIdParameterSet
  IncludeChildJob switch SessionIdParameterSet() InstanceIdParameterSet() NameParameterSet() StateParameterSet() CommandParameterSet()
  ChildJobState system.management.automation.jobstate SessionIdParameterSet() InstanceIdParameterSet() NameParameterSet() StateParameterSet() CommandParameterSet()
  HasMoreData system.boolean SessionIdParameterSet() InstanceIdParameterSet() NameParameterSet() StateParameterSet() CommandParameterSet()
  Before system.datetime SessionIdParameterSet() InstanceIdParameterSet() NameParameterSet() StateParameterSet() CommandParameterSet()
  After system.datetime SessionIdParameterSet() InstanceIdParameterSet() NameParameterSet() StateParameterSet() CommandParameterSet()
  Newest int SessionIdParameterSet() InstanceIdParameterSet() NameParameterSet() StateParameterSet() CommandParameterSet()
  Id system.int32[] SessionIdParameterSet(0,byPropertyName)
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  InstanceId system.guid[] InstanceIdParameterSet(0,mandatory,byPropertyName)
  State system.management.automation.jobstate StateParameterSet(0,mandatory,byPropertyName)
  Command string[] CommandParameterSet(byPropertyName)
  Filter system.collections.hashtable FilterParameterSet(0,mandatory,byPropertyName)
Get-JobTrigger PSScheduledJob default=JobDefinition desktopOnly windowsOnly
  Id int JobDefinitionId(0,mandatory)
  InputObject microsoft.powershell.scheduledjob.scheduledjobdefinition JobDefinition(0,mandatory,byValue)
  Name string JobDefinitionName(0,mandatory)
  TriggerId system.int32[] *(1)
Get-LocalGroup Microsoft.PowerShell.LocalAccounts default=Default windowsOnly
  Name string[] Default(0,byValue,byPropertyName)
  SID system.security.principal.securityidentifier[] SecurityIdentifier(0,byValue,byPropertyName)
Get-LocalGroupMember Microsoft.PowerShell.LocalAccounts default=Default windowsOnly
  Group microsoft.powershell.commands.localgroup Group(0,mandatory,byValue,byPropertyName)
  Member string *(1)
  Name string Default(0,mandatory,byValue,byPropertyName)
  SID system.security.principal.securityidentifier SecurityIdentifier(0,mandatory,byValue,byPropertyName)
Get-LocalUser Microsoft.PowerShell.LocalAccounts default=Default windowsOnly
  Name string[] Default(0,byValue,byPropertyName)
  SID system.security.principal.securityidentifier[] SecurityIdentifier(0,byValue,byPropertyName)
Get-Location Microsoft.PowerShell.Management default=Location
  PSProvider string[] Location(byPropertyName)
  PSDrive string[] Location(byPropertyName)
  Stack switch Stack()
  StackName string[] Stack(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Get-MarkdownOption Microsoft.PowerShell.Utility since=6.0
Get-Member Microsoft.PowerShell.Utility
  InputObject system.management.automation.psobject *(byValue)
  Name string[] *(0)
  MemberType system.management.automation.psmembertypes *() aliases=Type
  View system.management.automation.psmemberviewtypes *()
  Static switch *()
  Force switch *()
Get-Module Microsoft.PowerShell.Core default=Loaded
  Name string[] Loaded(0,byValue) Available(0,byValue) PsSession(0,byValue) CimSession(0,byValue)
  FullyQualifiedName microsoft.powershell.commands.modulespecification[] Loaded(byPropertyName) Available(byPropertyName) PsSession(byPropertyName) CimSession(byPropertyName)
  All switch Loaded() Available()
  ListAvailable switch Available(mandatory) PsSession() CimSession()
  PSEdition string Available() PsSession()
  SkipEditionCheck switch Available() PsSession() CimSession() since=6.0
  Refresh switch Available() PsSession() CimSession()
  PSSession system.management.automation.runspaces.pssession PsSession(mandatory)
  CimSession microsoft.management.infrastructure.cimsession CimSession(mandatory)
  CimResourceUri system.uri CimSession()
  CimNamespace string CimSession()
Get-Package PackageManagement incomplete
  Name string[] *(0)
  RequiredVersion string *()
  MinimumVersion string *()
  MaximumVersion string *()
  AllVersions switch *()
  Force switch *()
  ForceBootstrap switch *()
  ProviderName string[] *(byPropertyName) aliases=Provider dynamic
  Destination string NuGet() dynamic
  ExcludeVersion switch NuGet() dynamic
  Scope string NuGet() PowerShellGet() dynamic
  SkipDependencies switch NuGet() dynamic
  PackageManagementProvider string PowerShellGet() dynamic
  Type string PowerShellGet() dynamic
  AllowClobber switch PowerShellGet() dynamic
  SkipPublisherCheck switch PowerShellGet() dynamic
  InstallUpdate switch PowerShellGet() dynamic
  NoPathUpdate switch PowerShellGet() dynamic
  AllowPrereleaseVersions switch PowerShellGet() dynamic
Get-PackageProvider PackageManagement incomplete
  Name string[] *(0)
  ListAvailable switch *()
  Force switch *()
  ForceBootstrap switch *()
Get-PackageSource PackageManagement incomplete
  Name string *(0)
  Location string *()
  Force switch *()
  ForceBootstrap switch *()
  ProviderName string[] *(byPropertyName) aliases=Provider dynamic
  ConfigFile string NuGet() dynamic
  SkipValidate switch NuGet() dynamic
  PackageManagementProvider string PowerShellGet() dynamic
  PublishLocation string PowerShellGet() dynamic
  ScriptSourceLocation string PowerShellGet() dynamic
  ScriptPublishLocation string PowerShellGet() dynamic
Get-PfxCertificate Microsoft.PowerShell.Security default=ByPath
  FilePath string[] ByPath(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] ByLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Password system.security.securestring *() since=6.1
  NoPromptForPassword switch *() since=6.0
Get-Process Microsoft.PowerShell.Management default=Name
  Name string[] Name(0,byPropertyName) NameWithUserName(0,byPropertyName) aliases=ProcessName
  Id system.int32[] Id(mandatory,byPropertyName) IdWithUserName(mandatory,byPropertyName) aliases=PID
  InputObject system.diagnostics.process[] InputObject(mandatory,byValue) InputObjectWithUserName(mandatory,byValue)
  IncludeUserName switch NameWithUserName(mandatory) IdWithUserName(mandatory) InputObjectWithUserName(mandatory)
  Module switch Name() Id() InputObject()
  FileVersionInfo switch Name() Id() InputObject() aliases=FV,FVI
  ComputerName string[] *() aliases=Cn desktopOnly
Get-PSBreakpoint Microsoft.PowerShell.Utility default=Line
  Script string[] Line(0,byValue) Command() Variable() Type()
  Id system.int32[] Id(0,mandatory,byValue)
  Variable string[] Variable(mandatory)
  Command string[] Command(mandatory)
  Type microsoft.powershell.commands.breakpointtype[] Type(0,mandatory,byValue)
  Runspace system.management.automation.runspaces.runspace *() since=7.2
Get-PSCallStack Microsoft.PowerShell.Utility
Get-PSDrive Microsoft.PowerShell.Management default=Name
  Name string[] Name(0,byPropertyName)
  LiteralName string[] LiteralName(0,mandatory,byPropertyName)
  Scope string *(byPropertyName)
  PSProvider string[] *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Get-PSHostProcessInfo Microsoft.PowerShell.Core default=ProcessNameParameterSet
  Name string[] ProcessNameParameterSet(0)
  Process system.diagnostics.process[] ProcessParameterSet(0,mandatory,byValue)
  Id system.int32[] ProcessIdParameterSet(0,mandatory)
Get-PSProvider Microsoft.PowerShell.Management
  PSProvider string[] *(0,byPropertyName)
Get-PSReadLineKeyHandler PSReadLine default=FullListing incomplete
  Bound switch FullListing()
  Unbound switch FullListing()
  Chord string[] SpecificBindings(0,mandatory) aliases=Key
Get-PSReadLineOption PSReadLine incomplete
Get-PSRepository PowerShellGet incomplete
  Name string[] *(0,byPropertyName)
Get-PSResourceRepository Microsoft.PowerShell.PSResourceGet
  Name string[] *(0,byValue)
Get-PSScriptFileInfo Microsoft.PowerShell.PSResourceGet
  Path string *(0,mandatory)
Get-PSSession Microsoft.PowerShell.Core default=Name
  ComputerName string[] ComputerName(0,mandatory,byPropertyName) ComputerInstanceId(0,mandatory,byPropertyName) aliases=Cn
  ApplicationName string ComputerName(byPropertyName) ComputerInstanceId(byPropertyName)
  ConnectionUri system.uri[] ConnectionUri(0,mandatory,byPropertyName) ConnectionUriInstanceId(0,mandatory,byPropertyName) aliases=URI,CU
  ConfigurationName string ComputerName(byPropertyName) ComputerInstanceId(byPropertyName) ConnectionUri(byPropertyName) ConnectionUriInstanceId(byPropertyName) ContainerId(byPropertyName) ContainerIdInstanceId(byPropertyName) VMId(byPropertyName) VMIdInstanceId(byPropertyName) VMName(byPropertyName) VMNameInstanceId(byPropertyName)
  AllowRedirection switch ConnectionUri() ConnectionUriInstanceId()
  Name string[] ComputerName() ConnectionUri() Name(byPropertyName) ContainerId() VMId() VMName()
  InstanceId system.guid[] ComputerInstanceId(mandatory) ConnectionUriInstanceId(mandatory) InstanceId(byPropertyName) ContainerIdInstanceId(mandatory) VMIdInstanceId(mandatory) VMNameInstanceId(mandatory)
  Credential system.management.automation.pscredential ComputerName() ComputerInstanceId() ConnectionUri() ConnectionUriInstanceId()
  Authentication system.management.automation.runspaces.authenticationmechanism ComputerName() ComputerInstanceId() ConnectionUri() ConnectionUriInstanceId()
  CertificateThumbprint string ComputerName() ComputerInstanceId() ConnectionUri() ConnectionUriInstanceId()
  Port int ComputerName() ComputerInstanceId()
  UseSSL switch ComputerName() ComputerInstanceId()
  ThrottleLimit int ComputerName() ComputerInstanceId() ConnectionUri() ConnectionUriInstanceId()
  State microsoft.powershell.commands.sessionfilterstate ComputerName() ComputerInstanceId() ConnectionUri() ConnectionUriInstanceId() ContainerId() ContainerIdInstanceId() VMId() VMIdInstanceId() VMName() VMNameInstanceId()
  SessionOption system.management.automation.remoting.pssessionoption ComputerName() ComputerInstanceId() ConnectionUri() ConnectionUriInstanceId()
  Id system.int32[] Id(0,mandatory,byPropertyName)
  ContainerId string[] ContainerId(mandatory,byPropertyName) ContainerIdInstanceId(mandatory,byPropertyName)
  VMId system.guid[] VMId(mandatory,byPropertyName) VMIdInstanceId(mandatory,byPropertyName) aliases=VMGuid
  VMName string[] VMName(mandatory,byPropertyName) VMNameInstanceId(mandatory,byPropertyName)
Get-PSSessionCapability Microsoft.PowerShell.Core windowsOnly
  ConfigurationName string *(0,mandatory)
  Username string *(1,mandatory)
  Full switch *()
Get-PSSessionConfiguration Microsoft.PowerShell.Core windowsOnly
  Name string[] *(0)
  Force switch *()
Get-PSSnapin Microsoft.PowerShell.Core desktopOnly windowsOnly
  Name string[] *(0)
  Registered switch *()
Get-PSSubsystem Microsoft.PowerShell.Core default=GetAllSet since=6.0
  Kind system.management.automation.subsystem.subsystemkind GetByKindSet(mandatory,byValue)
  SubsystemType system.type GetByTypeSet(mandatory,byValue)
Get-Random Microsoft.PowerShell.Utility default=RandomNumberParameterSet
  SetSeed system.nullable *()
  Maximum object RandomNumberParameterSet(0)
  Minimum object RandomNumberParameterSet()
  InputObject system.object[] RandomListItemParameterSet(0,mandatory,byValue) ShuffleParameterSet(0,mandatory,byValue)
  Count int RandomNumberParameterSet() RandomListItemParameterSet()
  Shuffle switch ShuffleParameterSet(mandatory) since=6.0
Get-Runspace Microsoft.PowerShell.Utility default=NameParameterSet
  Name string[] NameParameterSet(0)
  Id system.int32[] IdParameterSet(0,mandatory)
  InstanceId system.guid[] InstanceIdParameterSet(0,mandatory)
Get-RunspaceDebug Microsoft.PowerShell.Utility default=RunspaceNameParameterSet
  RunspaceName string[] RunspaceNameParameterSet(0)
  Runspace system.management.automation.runspaces.runspace[] RunspaceParameterSet(0,mandatory,byValue,byPropertyName)
  RunspaceId system.int32[] RunspaceIdParameterSet(0,mandatory)
  RunspaceInstanceId system.guid[] RunspaceInstanceIdParameterSet(0,mandatory)
  ProcessName string ProcessNameParameterSet(0)
  AppDomainName string[] ProcessNameParameterSet(1)
Get-ScheduledJob PSScheduledJob default=DefinitionId desktopOnly windowsOnly
  Id system.int32[] DefinitionId(0)
  Name string[] DefinitionName(0,mandatory)
Get-ScheduledJobOption PSScheduledJob default=JobDefinition desktopOnly windowsOnly
  Id int JobDefinitionId(0,mandatory)
  InputObject microsoft.powershell.scheduledjob.scheduledjobdefinition JobDefinition(0,mandatory,byValue)
  Name string JobDefinitionName(0,mandatory,byPropertyName)
Get-SecureRandom Microsoft.PowerShell.Utility default=RandomNumberParameterSet since=6.0
  Maximum object RandomNumberParameterSet(0)
  Minimum object RandomNumberParameterSet()
  InputObject system.object[] RandomListItemParameterSet(0,mandatory,byValue) ShuffleParameterSet(0,mandatory,byValue)
  Count int RandomNumberParameterSet() RandomListItemParameterSet()
  Shuffle switch ShuffleParameterSet(mandatory)
Get-Service Microsoft.PowerShell.Management default=Default windowsOnly
  Name string[] Default(0,byValue,byPropertyName) aliases=ServiceName
  DependentServices switch *() aliases=DS
  RequiredServices switch *() aliases=SDO,ServicesDependedOn
  DisplayName string[] DisplayName(mandatory)
  Include string[] *()
  Exclude string[] *()
  InputObject system.serviceprocess.servicecontroller[] InputObject(byValue)
  ComputerName string[] *() aliases=Cn desktopOnly
Get-TimeZone Microsoft.PowerShell.Management default=Name
  Id string[] Id(mandatory,byPropertyName)
  ListAvailable switch ListAvailable(mandatory)
  Name string[] Name(0,byValue)
Get-TraceSource Microsoft.PowerShell.Utility
  Name string[] *(0,byValue,byPropertyName)
Get-Transaction Microsoft.PowerShell.Management desktopOnly windowsOnly
Get-TypeData Microsoft.PowerShell.Utility
  TypeName string[] *(0,byValue)
Get-UICulture Microsoft.PowerShell.Utility
Get-Unique Microsoft.PowerShell.Utility default=AsString
  InputObject system.management.automation.psobject *(byValue)
  AsString switch AsString()
  OnType switch UniqueByType()
  CaseInsensitive switch *() since=7.4
Get-Uptime Microsoft.PowerShell.Utility default=Timespan since=6.0
  Since switch Since()
Get-Variable Microsoft.PowerShell.Utility
  Name string[] *(0,byValue,byPropertyName)
  ValueOnly switch *()
  Include string[] *()
  Exclude string[] *()
  Scope string *()
Get-Verb Microsoft.PowerShell.Utility
  Verb string[] *(0,byValue,byPropertyName)
  Group string[] *(1,byValue,byPropertyName) since=6.0
Get-WinEvent Microsoft.PowerShell.Diagnostics default=GetLogSet windowsOnly
  ListLog string[] ListLogSet(0,mandatory)
  LogName string[] GetLogSet(0,byValue,byPropertyName)
  ListProvider string[] ListProviderSet(0,mandatory)
  ProviderName string[] GetProviderSet(0,mandatory,byPropertyName)
  Path string[] FileSet(0,mandatory,byPropertyName) aliases=PSPath
  MaxEvents system.int64 FileSet() GetProviderSet() GetLogSet() HashQuerySet() XmlQuerySet()
  ComputerName string ListProviderSet() GetProviderSet() ListLogSet() GetLogSet() HashQuerySet() XmlQuerySet() aliases=Cn
  Credential system.management.automation.pscredential ListProviderSet() GetProviderSet() ListLogSet() GetLogSet() HashQuerySet() XmlQuerySet() FileSet()
  FilterXPath string FileSet() GetProviderSet() GetLogSet()
  FilterXml system.xml.xmldocument XmlQuerySet(0,mandatory)
  FilterHashtable system.collections.hashtable[] HashQuerySet(0,mandatory)
  Force switch ListLogSet() GetProviderSet() GetLogSet() HashQuerySet()
  Oldest switch FileSet() GetProviderSet() GetLogSet() HashQuerySet() XmlQuerySet()
Get-WmiObject Microsoft.PowerShell.Management default=query desktopOnly windowsOnly
  Amended switch *()
  AsJob switch *()
  Authentication system.management.authenticationlevel *()
  Authority string *()
  Class string query(0,mandatory) list(0,mandatory) aliases=ClassName
  ComputerName string[] *() aliases=Cn
  Credential system.management.automation.pscredential *()
  DirectRead switch query() WQLQuery()
  EnableAllPrivileges switch *()
  Filter string query()
  Impersonation system.management.impersonationlevel *()
  List switch list()
  Locale string *()
  Namespace string *() aliases=NS
  Property string[] query(0)
  Query string WQLQuery(mandatory)
  Recurse switch list()
  ThrottleLimit int *()
Get-WSManCredSSP Microsoft.WSMan.Management windowsOnly
Get-WSManInstance Microsoft.WSMan.Management default=GetInstance windowsOnly
  ApplicationName string GetInstance() Enumerate()
  BasePropertiesOnly switch Enumerate() aliases=UBPO,Base
  ComputerName string GetInstance() Enumerate() aliases=CN
  ConnectionURI system.uri GetInstance() Enumerate() aliases=CURI,CU
  Dialect system.uri *()
  Enumerate switch Enumerate(mandatory)
  Filter string Enumerate()
  Fragment string GetInstance()
  OptionSet system.collections.hashtable *(byValue,byPropertyName) aliases=OS
  Port int Enumerate() GetInstance()
  Associations switch Enumerate()
  ResourceURI system.uri *(0,mandatory,byValue,byPropertyName) aliases=RURI
  ReturnType string Enumerate() aliases=RT
  SelectorSet system.collections.hashtable GetInstance()
  SessionOption microsoft.wsman.management.sessionoption *() aliases=SO
  Shallow switch Enumerate()
  UseSSL switch GetInstance() Enumerate() aliases=SSL
  Credential system.management.automation.pscredential *(byPropertyName) aliases=cred,c
  Authentication microsoft.wsman.management.authenticationmechanism *() aliases=auth,am
  CertificateThumbprint string *()
Group-Object Microsoft.PowerShell.Utility
  NoElement switch *()
  AsHashTable switch HashTable() aliases=AHT
  AsString switch HashTable()
  InputObject system.management.automation.psobject *(byValue)
  Property system.object[] *(0)
  Culture string *()
  CaseSensitive switch *()
Import-Alias Microsoft.PowerShell.Utility default=ByPath output=withPassThru shouldProcess
  Path string ByPath(0,mandatory,byValue,byPropertyName)
  LiteralPath string ByLiteralPath(mandatory,byValue,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Scope string *()
  PassThru switch *()
  Force switch *()
Import-BinaryMiLog CimCmdlets desktopOnly windowsOnly
  Path string *(0,mandatory)
Import-Clixml Microsoft.PowerShell.Utility default=ByPath
  Path string[] ByPath(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] ByLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  IncludeTotalCount switch *()
  Skip system.uint64 *()
  First system.uint64 *()
Import-Counter Microsoft.PowerShell.Diagnostics default=GetCounterSet desktopOnly windowsOnly
  Counter string[] GetCounterSet()
  EndTime system.datetime GetCounterSet()
  ListSet string[] ListSetSet(mandatory)
  MaxSamples system.int64 GetCounterSet()
  Path string[] *(0,mandatory,byValue,byPropertyName) aliases=PSPath
  StartTime system.datetime GetCounterSet()
  Summary switch SummarySet()
Import-Csv Microsoft.PowerShell.Utility default=DelimiterPath
  Delimiter system.char DelimiterPath(1) DelimiterLiteralPath(1)
  Path string[] DelimiterPath(0,mandatory,byValue,byPropertyName) CulturePath(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] DelimiterLiteralPath(mandatory,byPropertyName) CultureLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  UseCulture switch CulturePath(mandatory) CultureLiteralPath(mandatory)
  Header string[] *()
  Encoding system.text.encoding *() typeVaries
Import-LocalizedData Microsoft.PowerShell.Utility
  BindingVariable string *(0) aliases=Variable
  UICulture string *(1)
  BaseDirectory string *()
  FileName string *()
  SupportedCommand string[] *()
Import-Module Microsoft.PowerShell.Core default=Name output=withPassThru
  Global switch *()
  Prefix string *()
  Name string[] Name(0,mandatory,byValue) PSSession(0,mandatory,byValue) CimSession(0,mandatory,byValue) WinCompat(0,mandatory,byValue)
  FullyQualifiedName microsoft.powershell.commands.modulespecification[] FullyQualifiedName(0,mandatory,byValue) FullyQualifiedNameAndPSSession(0,mandatory,byValue) FullyQualifiedNameAndWinCompat(0,mandatory,byValue)
  Assembly system.reflection.assembly[] Assembly(0,mandatory,byValue)
  Function string[] *()
  Cmdlet string[] *()
  Variable string[] *()
  Alias string[] *()
  Force switch *()
  SkipEditionCheck switch Name() FullyQualifiedName() ModuleInfo() Assembly() PSSession() CimSession() FullyQualifiedNameAndPSSession() since=6.0
  PassThru switch *()
  AsCustomObject switch *()
  MinimumVersion system.version Name() PSSession() CimSession() WinCompat() aliases=Version
  MaximumVersion string Name() PSSession() CimSession() WinCompat()
  RequiredVersion system.version Name() PSSession() CimSession() WinCompat()
  ModuleInfo system.management.automation.psmoduleinfo[] ModuleInfo(0,mandatory,byValue)
  ArgumentList system.object[] *() aliases=Args
  DisableNameChecking switch *()
  NoClobber switch *() aliases=NoOverwrite
  Scope string *()
  PSSession system.management.automation.runspaces.pssession PSSession(mandatory) FullyQualifiedNameAndPSSession(mandatory)
  CimSession microsoft.management.infrastructure.cimsession CimSession(mandatory)
  CimResourceUri system.uri CimSession()
  CimNamespace string CimSession()
  UseWindowsPowerShell switch WinCompat(mandatory) FullyQualifiedNameAndWinCompat(mandatory) aliases=UseWinPS since=6.0
Import-PackageProvider PackageManagement incomplete
  Name string[] *(0,mandatory,byPropertyName)
  RequiredVersion string *()
  MinimumVersion string *()
  MaximumVersion string *()
  Force switch *()
  ForceBootstrap switch *()
Import-PowerShellDataFile Microsoft.PowerShell.Utility default=ByPath
  Path string[] ByPath(0,mandatory)
  LiteralPath string[] ByLiteralPath(0,mandatory,byPropertyName) aliases=PSPath,LP
  SkipLimitCheck switch *() since=6.0
Import-PSGetRepository Microsoft.PowerShell.PSResourceGet shouldProcess
  Force switch *()
Import-PSSession Microsoft.PowerShell.Utility
  Prefix string *()
  DisableNameChecking switch *()
  CommandName string[] *(2) aliases=Name
  AllowClobber switch *()
  ArgumentList system.object[] *() aliases=Args
  CommandType system.management.automation.commandtypes *() aliases=Type
  Module string[] *() aliases=PSSnapin
  FullyQualifiedModule microsoft.powershell.commands.modulespecification[] *()
  FormatTypeName string[] *(3)
  Certificate system.security.cryptography.x509certificates.x509certificate2 *()
  Session system.management.automation.runspaces.pssession *(0,mandatory)
Install-Module PowerShellGet default=NameParameterSet output=withPassThru shouldProcess incomplete
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  InputObject system.management.automation.psobject[] InputObject(0,mandatory,byValue,byPropertyName)
  MinimumVersion string NameParameterSet(byPropertyName)
  MaximumVersion string NameParameterSet(byPropertyName)
  RequiredVersion string NameParameterSet(byPropertyName)
  Repository string[] NameParameterSet()
  Credential system.management.automation.pscredential *(byPropertyName)
  Scope string *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  AllowClobber switch *()
  SkipPublisherCheck switch *()
  Force switch *()
  AllowPrerelease switch NameParameterSet()
  AcceptLicense switch *()
  PassThru switch *()
Install-Package PackageManagement default=PackageBySearch shouldProcess incomplete
  InputObject microsoft.packagemanagement.packaging.softwareidentity[] PackageByInputObject(0,mandatory,byValue)
  Name string[] PackageBySearch(0,mandatory)
  RequiredVersion string PackageBySearch()
  MinimumVersion string PackageBySearch()
  MaximumVersion string PackageBySearch()
  Source string[] PackageBySearch(byPropertyName)
  Credential system.management.automation.pscredential *()
  Proxy system.uri *()
  ProxyCredential system.management.automation.pscredential *()
  AllVersions switch *()
  Force switch *()
  ForceBootstrap switch *()
  ProviderName string[] PackageBySearch(byPropertyName) aliases=Provider dynamic
  ConfigFile string NuGetPackageBySearch() NuGetPackageByInputObject() dynamic
  SkipValidate switch NuGetPackageBySearch() NuGetPackageByInputObject() dynamic
  Headers string[] NuGetPackageBySearch() NuGetPackageByInputObject() dynamic
  FilterOnTag string[] NuGetPackageBySearch() NuGetPackageByInputObject() dynamic
  Contains string NuGetPackageBySearch() NuGetPackageByInputObject() dynamic
  AllowPrereleaseVersions switch NuGetPackageBySearch() NuGetPackageByInputObject() PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  Destination string NuGetPackageBySearch() NuGetPackageByInputObject() dynamic
  ExcludeVersion switch NuGetPackageBySearch() NuGetPackageByInputObject() dynamic
  Scope string NuGetPackageBySearch() NuGetPackageByInputObject() PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  SkipDependencies switch NuGetPackageBySearch() NuGetPackageByInputObject() dynamic
  PackageManagementProvider string PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  PublishLocation string PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  ScriptSourceLocation string PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  ScriptPublishLocation string PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  Type string PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  Filter string PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  Tag string[] PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  Includes string[] PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  DscResource string[] PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  RoleCapability string[] PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  Command string[] PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  AcceptLicense switch PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  AllowClobber switch PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  SkipPublisherCheck switch PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  InstallUpdate switch PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
  NoPathUpdate switch PowerShellGetPackageBySearch() PowerShellGetPackageByInputObject() dynamic
Install-PackageProvider PackageManagement default=PackageBySearch shouldProcess incomplete
  Name string[] PackageBySearch(0,mandatory)
  RequiredVersion string PackageBySearch()
  MinimumVersion string PackageBySearch()
  MaximumVersion string PackageBySearch()
  Credential system.management.automation.pscredential PackageBySearch()
  Scope string PackageBySearch() PackageByInputObject()
  Source string[] PackageBySearch(byPropertyName)
  InputObject microsoft.packagemanagement.packaging.softwareidentity[] PackageByInputObject(0,mandatory,byValue)
  Proxy system.uri *()
  ProxyCredential system.management.automation.pscredential *()
  AllVersions switch *()
  Force switch *()
  ForceBootstrap switch *()
Install-PSResource Microsoft.PowerShell.PSResourceGet default=NameParameterSet output=withPassThru shouldProcess
  Name string[] NameParameterSet(0,mandatory,byValue,byPropertyName)
  Version string NameParameterSet(byPropertyName)
  Prerelease switch NameParameterSet(byPropertyName) aliases=IsPrerelease
  Repository string[] NameParameterSet(byPropertyName) InputObjectParameterSet(byPropertyName)
  Credential system.management.automation.pscredential *()
  Scope microsoft.powershell.psresourceget.utilclasses.scopetype *()
  TemporaryPath string *()
  TrustRepository switch *()
  Reinstall switch *()
  Quiet switch *()
  AcceptLicense switch *()
  NoClobber switch *()
  SkipDependencyCheck switch *()
  AuthenticodeCheck switch *()
  PassThru switch *()
  InputObject microsoft.powershell.psresourceget.utilclasses.psresourceinfo[] InputObjectParameterSet(0,mandatory,byValue,byPropertyName) aliases=ParentResource
  RequiredResourceFile string RequiredResourceFileParameterSet(mandatory)
  RequiredResource object RequiredResourceParameterSet(mandatory)
Install-Script PowerShellGet default=NameParameterSet output=withPassThru shouldProcess incomplete
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  InputObject system.management.automation.psobject[] InputObject(0,mandatory,byValue,byPropertyName)
  MinimumVersion string NameParameterSet(byPropertyName)
  MaximumVersion string NameParameterSet(byPropertyName)
  RequiredVersion string NameParameterSet(byPropertyName)
  Repository string[] NameParameterSet()
  Scope string *()
  NoPathUpdate switch *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Credential system.management.automation.pscredential *(byPropertyName)
  Force switch *()
  AllowPrerelease switch NameParameterSet()
  AcceptLicense switch *()
  PassThru switch *()
Invoke-CimMethod CimCmdlets default=ClassNameComputerSet shouldProcess windowsOnly
  ClassName string ClassNameComputerSet(0,mandatory,byPropertyName) ClassNameSessionSet(0,mandatory,byPropertyName) aliases=Class
  ResourceUri system.uri CimInstanceComputerSet(byPropertyName) CimInstanceSessionSet(byPropertyName) ResourceUriComputerSet(mandatory,byPropertyName) ResourceUriSessionSet(mandatory,byPropertyName)
  CimClass microsoft.management.infrastructure.cimclass CimClassComputerSet(0,mandatory,byValue) CimClassSessionSet(0,mandatory,byValue)
  Query string QueryComputerSet(mandatory,byPropertyName) QuerySessionSet(mandatory,byPropertyName)
  QueryDialect string QueryComputerSet(byPropertyName) QuerySessionSet(byPropertyName)
  InputObject microsoft.management.infrastructure.ciminstance CimInstanceComputerSet(0,mandatory,byValue) CimInstanceSessionSet(0,mandatory,byValue) aliases=CimInstance
  ComputerName string[] ClassNameComputerSet(byPropertyName) QueryComputerSet(byPropertyName) CimInstanceComputerSet() CimClassComputerSet(byPropertyName) ResourceUriComputerSet(byPropertyName) aliases=CN,ServerName
  CimSession microsoft.management.infrastructure.cimsession[] CimInstanceSessionSet(mandatory,byValue) QuerySessionSet(mandatory,byValue) ClassNameSessionSet(mandatory,byValue) CimClassSessionSet(mandatory,byValue) ResourceUriSessionSet(mandatory,byPropertyName)
  Arguments system.collections.idictionary *(1,byPropertyName)
  MethodName string *(2,mandatory,byPropertyName) aliases=Name
  Namespace string ClassNameComputerSet(byPropertyName) ClassNameSessionSet(byPropertyName) QueryComputerSet(byPropertyName) QuerySessionSet(byPropertyName) ResourceUriComputerSet(byPropertyName) ResourceUriSessionSet(byPropertyName)
  OperationTimeoutSec system.uint32 *() aliases=OT
Invoke-Command Microsoft.PowerShell.Core default=InProcess
  Session system.management.automation.runspaces.pssession[] Session(0) FilePathRunspace(0)
  ComputerName string[] ComputerName(0) FilePathComputerName(0) aliases=Cn
  Credential system.management.automation.pscredential ComputerName(byPropertyName) Uri(byPropertyName) FilePathComputerName(byPropertyName) FilePathUri(byPropertyName) VMId(mandatory,byPropertyName) VMName(mandatory,byPropertyName) FilePathVMId(mandatory,byPropertyName) FilePathVMName(mandatory,byPropertyName)
  Port int ComputerName() FilePathComputerName() SSHHost()
  UseSSL switch ComputerName() FilePathComputerName()
  ConfigurationName string ComputerName(byPropertyName) Uri(byPropertyName) FilePathComputerName(byPropertyName) FilePathUri(byPropertyName) ContainerId(byPropertyName) VMId(byPropertyName) VMName(byPropertyName) FilePathContainerId(byPropertyName) FilePathVMId(byPropertyName) FilePathVMName(byPropertyName)
  ApplicationName string ComputerName(byPropertyName) FilePathComputerName(byPropertyName)
  ThrottleLimit int ComputerName() Session() Uri() FilePathComputerName() FilePathRunspace() FilePathUri() VMId() VMName() ContainerId() FilePathVMId() FilePathVMName() FilePathContainerId()
  ConnectionUri system.uri[] Uri(0) FilePathUri(0) aliases=URI,CU
  AsJob switch ComputerName() Session() Uri() FilePathComputerName() FilePathRunspace() FilePathUri() VMId() VMName() ContainerId() FilePathVMId() FilePathVMName() FilePathContainerId() SSHHost() SSHHostHashParam() FilePathSSHHost() FilePathSSHHostHash()
  InDisconnectedSession switch ComputerName() FilePathComputerName() Uri() FilePathUri() aliases=Disconnected
  SessionName string[] ComputerName() FilePathComputerName()
  HideComputerName switch ComputerName() Session() Uri() FilePathComputerName() FilePathRunspace() FilePathUri() VMId() VMName() ContainerId() FilePathVMId() FilePathVMName() FilePathContainerId() SSHHost() SSHHostHashParam() FilePathSSHHost() FilePathSSHHostHash() aliases=HCN
  JobName string ComputerName() Session() Uri() FilePathComputerName() FilePathRunspace() FilePathUri() ContainerId() FilePathContainerId() SSHHostHashParam() SSHHost()
  ScriptBlock scriptblock ComputerName(1,mandatory) Session(1,mandatory) Uri(1,mandatory) InProcess(0,mandatory) VMId(1,mandatory) VMName(1,mandatory) ContainerId(1,mandatory) SSHHost(1,mandatory) SSHHostHashParam(1,mandatory) aliases=Command
  NoNewScope switch InProcess()
  FilePath string FilePathComputerName(1,mandatory) FilePathRunspace(1,mandatory) FilePathUri(1,mandatory) FilePathVMId(1,mandatory) FilePathVMName(1,mandatory) FilePathContainerId(1,mandatory) FilePathSSHHost(mandatory) FilePathSSHHostHash(mandatory) aliases=PSPath
  AllowRedirection switch Uri() FilePathUri()
  SessionOption system.management.automation.remoting.pssessionoption ComputerName() Uri() FilePathComputerName() FilePathUri()
  Authentication system.management.automation.runspaces.authenticationmechanism ComputerName() FilePathComputerName() Uri() FilePathUri()
  EnableNetworkAccess switch ComputerName() FilePathComputerName() Uri() FilePathUri()
  RunAsAdministrator switch ContainerId() FilePathContainerId()
  HostName string[] SSHHost(mandatory) FilePathSSHHost(mandatory) since=6.0
  UserName string SSHHost() FilePathSSHHost() since=6.0
  KeyFilePath string SSHHost() FilePathSSHHost() aliases=IdentityFilePath since=6.0
  Subsystem string SSHHost() FilePathSSHHost() since=6.0
  ConnectingTimeout int SSHHost() FilePathSSHHost() since=7.2
  SSHTransport switch SSHHost() FilePathSSHHost() since=6.0
  SSHConnection system.collections.hashtable[] SSHHostHashParam(mandatory) FilePathSSHHostHash(mandatory) since=6.0
  Options system.collections.hashtable SSHHost() FilePathSSHHost() since=7.3
  RemoteDebug switch ComputerName() Session() Uri() FilePathComputerName() FilePathRunspace() FilePathUri() VMId() VMName() ContainerId() FilePathVMId() FilePathVMName() FilePathContainerId() SSHHost() SSHHostHashParam() FilePathSSHHost() FilePathSSHHostHash()
  InputObject system.management.automation.psobject *(byValue)
  ArgumentList system.object[] *() aliases=Args
  VMId system.guid[] VMId(0,mandatory,byPropertyName) FilePathVMId(0,mandatory,byPropertyName) aliases=VMGuid
  VMName string[] VMName(mandatory,byPropertyName) FilePathVMName(mandatory,byPropertyName)
  ContainerId string[] ContainerId(mandatory,byPropertyName) FilePathContainerId(mandatory,byPropertyName)
  CertificateThumbprint string ComputerName() Uri()
Invoke-Expression Microsoft.PowerShell.Utility
  Command string *(0,mandatory,byValue)
Invoke-History Microsoft.PowerShell.Core shouldProcess
  Id string *(0,byPropertyName)
Invoke-Item Microsoft.PowerShell.Management default=Path output=never shouldProcess
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Invoke-RestMethod Microsoft.PowerShell.Utility default=StandardMethod
  FollowRelLink switch *() aliases=FL since=6.0
  MaximumFollowRelLink int *() aliases=ML since=6.0
  ResponseHeadersVariable string *() aliases=RHV since=6.0
  StatusCodeVariable string *() since=7.0
  UseBasicParsing switch *()
  Uri system.uri *(0,mandatory)
  HttpVersion system.version *() since=6.0
  WebSession microsoft.powershell.commands.webrequestsession *()
  SessionVariable string *() aliases=SV
  AllowUnencryptedAuthentication switch *() since=6.0
  Authentication microsoft.powershell.commands.webauthenticationtype *() since=6.0
  Credential system.management.automation.pscredential *()
  UseDefaultCredentials switch *()
  CertificateThumbprint string *()
  Certificate system.security.cryptography.x509certificates.x509certificate *()
  SkipCertificateCheck switch *() since=6.0
  SslProtocol microsoft.powershell.commands.websslprotocol *() since=6.0
  Token system.security.securestring *() since=6.0
  UserAgent string *()
  DisableKeepAlive switch *()
  ConnectionTimeoutSeconds int *() aliases=TimeoutSec
  OperationTimeoutSeconds int *() since=6.0
  Headers system.collections.idictionary *()
  SkipHeaderValidation switch *() since=6.0
  AllowInsecureRedirect switch *() since=7.4
  MaximumRedirection int *()
  MaximumRetryCount int *() since=6.0
  PreserveAuthorizationOnRedirect switch *() since=6.0
  RetryIntervalSec int *() since=6.0
  Method microsoft.powershell.commands.webrequestmethod StandardMethod() StandardMethodNoProxy()
  CustomMethod string CustomMethod(mandatory) CustomMethodNoProxy(mandatory) aliases=CM since=6.0
  PreserveHttpMethodOnRedirect switch *() since=7.4
  UnixSocket system.net.sockets.unixdomainsocketendpoint *() since=7.4
  NoProxy switch CustomMethodNoProxy(mandatory) StandardMethodNoProxy(mandatory) since=6.0
  Proxy system.uri StandardMethod() CustomMethod()
  ProxyCredential system.management.automation.pscredential StandardMethod() CustomMethod()
  ProxyUseDefaultCredentials switch StandardMethod() CustomMethod()
  Body object *(byValue)
  Form system.collections.idictionary *() since=6.1
  ContentType string *()
  TransferEncoding string *()
  InFile string *()
  OutFile string *()
  PassThru switch *()
  Resume switch *() since=6.1
  SkipHttpErrorCheck switch *() since=7.0
Invoke-WebRequest Microsoft.PowerShell.Utility default=StandardMethod
  UseBasicParsing switch *()
  Uri system.uri *(0,mandatory)
  HttpVersion system.version *() since=6.0
  WebSession microsoft.powershell.commands.webrequestsession *()
  SessionVariable string *() aliases=SV
  AllowUnencryptedAuthentication switch *() since=6.0
  Authentication microsoft.powershell.commands.webauthenticationtype *() since=6.0
  Credential system.management.automation.pscredential *()
  UseDefaultCredentials switch *()
  CertificateThumbprint string *()
  Certificate system.security.cryptography.x509certificates.x509certificate *()
  SkipCertificateCheck switch *() since=6.0
  SslProtocol microsoft.powershell.commands.websslprotocol *() since=6.0
  Token system.security.securestring *() since=6.0
  UserAgent string *()
  DisableKeepAlive switch *()
  ConnectionTimeoutSeconds int *() aliases=TimeoutSec
  OperationTimeoutSeconds int *() since=6.0
  Headers system.collections.idictionary *()
  SkipHeaderValidation switch *() since=6.0
  AllowInsecureRedirect switch *() since=7.4
  MaximumRedirection int *()
  MaximumRetryCount int *() since=6.0
  PreserveAuthorizationOnRedirect switch *() since=6.0
  RetryIntervalSec int *() since=6.0
  Method microsoft.powershell.commands.webrequestmethod StandardMethod() StandardMethodNoProxy()
  CustomMethod string CustomMethod(mandatory) CustomMethodNoProxy(mandatory) aliases=CM since=6.0
  PreserveHttpMethodOnRedirect switch *() since=7.4
  UnixSocket system.net.sockets.unixdomainsocketendpoint *() since=7.4
  NoProxy switch CustomMethodNoProxy(mandatory) StandardMethodNoProxy(mandatory) since=6.0
  Proxy system.uri StandardMethod() CustomMethod()
  ProxyCredential system.management.automation.pscredential StandardMethod() CustomMethod()
  ProxyUseDefaultCredentials switch StandardMethod() CustomMethod()
  Body object *(byValue)
  Form system.collections.idictionary *() since=6.1
  ContentType string *()
  TransferEncoding string *()
  InFile string *()
  OutFile string *()
  PassThru switch *()
  Resume switch *() since=6.1
  SkipHttpErrorCheck switch *() since=7.0
Invoke-WmiMethod Microsoft.PowerShell.Management default=class shouldProcess desktopOnly windowsOnly
  ArgumentList system.object[] class() object() path() aliases=Args
  AsJob switch *()
  Authentication system.management.authenticationlevel class() path() WQLQuery() query() list()
  Authority string class() path() WQLQuery() query() list()
  Class string class(0,mandatory)
  ComputerName string[] class() path() WQLQuery() query() list() aliases=Cn
  Credential system.management.automation.pscredential class() path() WQLQuery() query() list()
  EnableAllPrivileges switch class() path() WQLQuery() query() list()
  Impersonation system.management.impersonationlevel class() path() WQLQuery() query() list()
  InputObject system.management.managementobject object(mandatory,byValue)
  Locale string class() path() WQLQuery() query() list()
  Name string *(1,mandatory)
  Namespace string class() path() WQLQuery() query() list() aliases=NS
  Path string path(mandatory)
  ThrottleLimit int *()
Invoke-WSManAction Microsoft.WSMan.Management default=URI windowsOnly
  Action string *(1,mandatory)
  ApplicationName string ComputerName()
  ComputerName string ComputerName() aliases=cn
  ConnectionURI system.uri URI() aliases=CURI,CU
  FilePath string *() aliases=Path modernAliases=Path
  OptionSet system.collections.hashtable *(byValue,byPropertyName) aliases=os
  Port int ComputerName()
  SelectorSet system.collections.hashtable *(2,byValue,byPropertyName)
  SessionOption microsoft.wsman.management.sessionoption *() aliases=so
  UseSSL switch ComputerName()
  ValueSet system.collections.hashtable *()
  ResourceURI system.uri *(0,mandatory,byValue,byPropertyName) aliases=ruri
  Credential system.management.automation.pscredential *(byPropertyName) aliases=cred,c
  Authentication microsoft.wsman.management.authenticationmechanism *() aliases=auth,am
  CertificateThumbprint string *()
Join-Path Microsoft.PowerShell.Management
  Path string[] *(0,mandatory,byValue,byPropertyName) aliases=PSPath
  ChildPath string[] *(1,mandatory,byPropertyName) typeVaries
  AdditionalChildPath string[] *(2,byPropertyName,remaining) since=6.0
  Resolve switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Join-String Microsoft.PowerShell.Utility default=default since=6.2
  Property microsoft.powershell.commands.pspropertyexpression *(0)
  Separator string *(1)
  OutputPrefix string *() aliases=op
  OutputSuffix string *() aliases=os
  SingleQuote switch SingleQuote()
  DoubleQuote switch DoubleQuote()
  FormatString string Format()
  UseCulture switch *()
  InputObject system.management.automation.psobject[] *(byValue)
Limit-EventLog Microsoft.PowerShell.Management output=never shouldProcess desktopOnly windowsOnly
  ComputerName string[] *() aliases=CN
  LogName string[] *(0,mandatory) aliases=LN
  MaximumSize system.int64 *()
  OverflowAction system.diagnostics.overflowaction *() aliases=OFA
  RetentionDays int *() aliases=MRD
Measure-Command Microsoft.PowerShell.Utility
  InputObject system.management.automation.psobject *(byValue)
  Expression scriptblock *(0,mandatory)
Measure-Object Microsoft.PowerShell.Utility default=GenericMeasure
  InputObject system.management.automation.psobject *(byValue)
  Property microsoft.powershell.commands.pspropertyexpression[] *(0) typeVaries
  StandardDeviation switch GenericMeasure() since=6.0
  Sum switch GenericMeasure()
  AllStats switch GenericMeasure() since=6.0
  Average switch GenericMeasure()
  Maximum switch GenericMeasure()
  Minimum switch GenericMeasure()
  Line switch TextMeasure()
  Word switch TextMeasure()
  Character switch TextMeasure()
  IgnoreWhiteSpace switch TextMeasure()
Move-Item Microsoft.PowerShell.Management default=Path output=withPassThru shouldProcess
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Destination string *(1,byPropertyName)
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  PassThru switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Move-ItemProperty Microsoft.PowerShell.Management default=Path output=withPassThru shouldProcess
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Name string[] *(2,mandatory,byPropertyName) aliases=PSProperty
  Destination string *(1,mandatory,byPropertyName)
  PassThru switch *()
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
New-Alias Microsoft.PowerShell.Utility output=withPassThru shouldProcess
  Name string *(0,mandatory,byPropertyName)
  Value string *(1,mandatory,byPropertyName)
  Description string *()
  Option system.management.automation.scopeditemoptions *()
  PassThru switch *()
  Scope string *()
  Force switch *()
New-CimInstance CimCmdlets default=ClassNameComputerSet shouldProcess windowsOnly
  ClassName string ClassNameSessionSet(0,mandatory,byPropertyName) ClassNameComputerSet(0,mandatory,byPropertyName)
  ResourceUri system.uri ResourceUriSessionSet(mandatory,byPropertyName) ResourceUriComputerSet(mandatory,byPropertyName)
  Key string[] ClassNameSessionSet(byPropertyName) ClassNameComputerSet(byPropertyName) ResourceUriSessionSet(byPropertyName) ResourceUriComputerSet(byPropertyName)
  CimClass microsoft.management.infrastructure.cimclass CimClassSessionSet(0,mandatory,byValue) CimClassComputerSet(0,mandatory,byValue)
  Property system.collections.idictionary *(1,byPropertyName) aliases=Arguments
  Namespace string ClassNameSessionSet(byPropertyName) ClassNameComputerSet(byPropertyName) ResourceUriSessionSet(byPropertyName) ResourceUriComputerSet(byPropertyName)
  OperationTimeoutSec system.uint32 *() aliases=OT
  CimSession microsoft.management.infrastructure.cimsession[] ClassNameSessionSet(mandatory,byValue) ResourceUriSessionSet(mandatory,byValue) CimClassSessionSet(mandatory,byValue)
  ComputerName string[] ClassNameComputerSet(byPropertyName) ResourceUriComputerSet(byPropertyName) CimClassComputerSet(byPropertyName) aliases=CN,ServerName
  ClientOnly switch ClassNameSessionSet() ClassNameComputerSet() CimClassComputerSet() CimClassSessionSet() aliases=Local
New-CimSession CimCmdlets default=CredentialParameterSet windowsOnly
  Authentication microsoft.management.infrastructure.options.passwordauthenticationmechanism CredentialParameterSet(byPropertyName)
  Credential system.management.automation.pscredential CredentialParameterSet(1)
  CertificateThumbprint string CertificateParameterSet(byPropertyName)
  ComputerName string[] *(0,byPropertyName) aliases=CN,ServerName
  Name string *(byPropertyName)
  OperationTimeoutSec system.uint32 *(byPropertyName) aliases=OT
  SkipTestConnection switch *(byPropertyName)
  Port system.uint32 *(byPropertyName)
  SessionOption microsoft.management.infrastructure.options.cimsessionoptions *(byPropertyName)
New-CimSessionOption CimCmdlets default=ProtocolTypeSet windowsOnly
  NoEncryption switch WSManParameterSet()
  SkipCACheck switch WSManParameterSet(byPropertyName)
  SkipCNCheck switch WSManParameterSet(byPropertyName)
  SkipRevocationCheck switch WSManParameterSet(byPropertyName)
  EncodePortInServicePrincipalName switch WSManParameterSet(byPropertyName)
  Encoding microsoft.management.infrastructure.options.packetencoding WSManParameterSet(byPropertyName)
  HttpPrefix system.uri WSManParameterSet(byPropertyName)
  MaxEnvelopeSizeKB system.uint32 WSManParameterSet(byPropertyName)
  ProxyAuthentication microsoft.management.infrastructure.options.passwordauthenticationmechanism WSManParameterSet(byPropertyName)
  ProxyCertificateThumbprint string WSManParameterSet(byPropertyName)
  ProxyCredential system.management.automation.pscredential WSManParameterSet()
  ProxyType microsoft.management.infrastructure.options.proxytype WSManParameterSet(byPropertyName)
  UseSsl switch WSManParameterSet(byPropertyName)
  Impersonation microsoft.management.infrastructure.options.impersonationtype DcomParameterSet()
  PacketIntegrity switch DcomParameterSet()
  PacketPrivacy switch DcomParameterSet()
  Protocol microsoft.management.infrastructure.cimcmdlets.protocoltype ProtocolTypeSet(0,mandatory,byPropertyName)
  UICulture system.globalization.cultureinfo *(byPropertyName)
  Culture system.globalization.cultureinfo *(byPropertyName)
New-Event Microsoft.PowerShell.Utility
  SourceIdentifier string *(0,mandatory)
  Sender system.management.automation.psobject *(1)
  EventArguments system.management.automation.psobject[] *(2)
  MessageData system.management.automation.psobject *(3)
New-EventLog Microsoft.PowerShell.Management output=never desktopOnly windowsOnly
  CategoryResourceFile string *() aliases=CRF
  ComputerName string[] *(2) aliases=CN
  LogName string *(0,mandatory) aliases=LN
  MessageResourceFile string *() aliases=MRF
  ParameterResourceFile string *() aliases=PRF
  Source string[] *(1,mandatory) aliases=SRC
New-FileCatalog Microsoft.PowerShell.Security default=ByPath shouldProcess windowsOnly
  CatalogVersion int *()
  CatalogFilePath string ByPath(0,mandatory,byValue,byPropertyName)
  Path string[] ByPath(1,byValue,byPropertyName)
New-Guid Microsoft.PowerShell.Utility default=Default
  Empty switch Empty() since=7.5
  InputObject string InputObject(0,byValue) since=7.5
New-Item Microsoft.PowerShell.Management default=pathSet shouldProcess
  Path string[] pathSet(0,mandatory,byPropertyName) nameSet(0,byPropertyName)
  Name string nameSet(mandatory,byPropertyName)
  ItemType string *(byPropertyName) aliases=Type
  Value object *(byValue,byPropertyName) aliases=Target
  Force switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  ApplicationName string *() dynamic
  Authentication microsoft.wsman.management.authenticationmechanism *() dynamic
  CertificateThumbprint string *() dynamic
  ConnectionURI system.uri *() dynamic
  Options system.management.automation.scopeditemoptions *() dynamic
  OptionSet system.collections.hashtable *() aliases=OS dynamic
  Port int *() dynamic
  SessionOption microsoft.wsman.management.sessionoption *() aliases=SO dynamic
  UseSSL switch *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
New-ItemProperty Microsoft.PowerShell.Management default=Path shouldProcess
  Path string[] Path(0,mandatory)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Name string *(1,mandatory,byPropertyName) aliases=PSProperty
  PropertyType string *(byPropertyName) aliases=Type
  Value object *(byPropertyName)
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
New-JobTrigger PSScheduledJob default=Once desktopOnly windowsOnly
  At system.datetime Once(mandatory) Daily(mandatory) Weekly(mandatory)
  AtLogOn switch AtLogon(0,mandatory)
  AtStartup switch AtStartup(0,mandatory)
  Daily switch Daily(0,mandatory)
  DaysInterval int Daily()
  DaysOfWeek system.dayofweek[] Weekly(mandatory)
  Once switch Once(0,mandatory)
  RandomDelay system.timespan *()
  RepeatIndefinitely switch Once()
  RepetitionDuration system.timespan Once()
  RepetitionInterval system.timespan Once()
  User string AtLogon()
  Weekly switch Weekly(0,mandatory)
  WeeksInterval int Weekly()
New-LocalGroup Microsoft.PowerShell.LocalAccounts shouldProcess windowsOnly
  Description string *(byPropertyName)
  Name string *(0,mandatory,byValue,byPropertyName)
New-LocalUser Microsoft.PowerShell.LocalAccounts default=Password shouldProcess windowsOnly
  AccountExpires system.datetime *(byPropertyName)
  AccountNeverExpires switch *(byPropertyName)
  Description string *(byPropertyName)
  Disabled switch *(byPropertyName)
  FullName string *(byPropertyName)
  Name string *(0,mandatory,byValue,byPropertyName)
  NoPassword switch NoPassword(mandatory,byPropertyName)
  Password system.security.securestring Password(mandatory,byPropertyName)
  PasswordNeverExpires switch Password(byPropertyName)
  UserMayNotChangePassword switch *(byPropertyName)
New-Module Microsoft.PowerShell.Core default=ScriptBlock
  Name string Name(0,mandatory,byValue)
  ScriptBlock scriptblock Name(1,mandatory) ScriptBlock(0,mandatory)
  Function string[] *()
  Cmdlet string[] *()
  ReturnResult switch *()
  AsCustomObject switch *()
  ArgumentList system.object[] *(remaining) aliases=Args
New-ModuleManifest Microsoft.PowerShell.Core output=withPassThru shouldProcess
  Path string *(0,mandatory)
  NestedModules system.object[] *()
  Guid system.guid *()
  Author string *()
  CompanyName string *()
  Copyright string *()
  RootModule string *() aliases=ModuleToProcess
  ModuleVersion system.version *()
  Description string *()
  ProcessorArchitecture system.reflection.processorarchitecture *()
  PowerShellVersion system.version *()
  ClrVersion system.version *()
  DotNetFrameworkVersion system.version *()
  PowerShellHostName string *()
  PowerShellHostVersion system.version *()
  RequiredModules system.object[] *()
  TypesToProcess string[] *()
  FormatsToProcess string[] *()
  ScriptsToProcess string[] *()
  RequiredAssemblies string[] *()
  FileList string[] *()
  ModuleList system.object[] *()
  FunctionsToExport string[] *()
  AliasesToExport string[] *()
  VariablesToExport string[] *()
  CmdletsToExport string[] *()
  DscResourcesToExport string[] *()
  CompatiblePSEditions string[] *()
  PrivateData object *()
  Tags string[] *()
  ProjectUri system.uri *()
  LicenseUri system.uri *()
  IconUri system.uri *()
  ReleaseNotes string *()
  Prerelease string *() since=6.0
  RequireLicenseAcceptance switch *() since=6.0
  ExternalModuleDependencies string[] *() since=6.0
  HelpInfoUri string *()
  PassThru switch *()
  DefaultCommandPrefix string *()
New-Object Microsoft.PowerShell.Utility default=Net
  TypeName string Net(0,mandatory)
  ArgumentList system.object[] Net(1) aliases=Args
  Strict switch Com()
  Property system.collections.idictionary *()
  ComObject string Com(0,mandatory)
New-PSDrive Microsoft.PowerShell.Management shouldProcess
  Name string *(0,mandatory,byPropertyName)
  PSProvider string *(1,mandatory,byPropertyName)
  Root string *(2,mandatory,byPropertyName)
  Description string *(byPropertyName)
  Scope string *(byPropertyName)
  Credential system.management.automation.pscredential *(byPropertyName)
  Persist switch *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
New-PSRoleCapabilityFile Microsoft.PowerShell.Core
  Path string *(0,mandatory)
  Guid system.guid *()
  Author string *()
  Description string *()
  CompanyName string *()
  Copyright string *()
  ModulesToImport system.object[] *()
  VisibleAliases string[] *()
  VisibleCmdlets system.object[] *()
  VisibleFunctions system.object[] *()
  VisibleExternalCommands string[] *()
  VisibleProviders string[] *()
  ScriptsToProcess string[] *()
  AliasDefinitions system.collections.idictionary[] *()
  FunctionDefinitions system.collections.idictionary[] *()
  VariableDefinitions object *()
  EnvironmentVariables system.collections.idictionary *()
  TypesToProcess string[] *()
  FormatsToProcess string[] *()
  AssembliesToLoad string[] *()
New-PSScriptFileInfo Microsoft.PowerShell.PSResourceGet
  Path string *(0,mandatory)
  Version string *()
  Author string *()
  Description string *(mandatory)
  Guid system.guid *()
  CompanyName string *()
  Copyright string *()
  RequiredModules system.collections.hashtable[] *()
  ExternalModuleDependencies string[] *()
  RequiredScripts string[] *()
  ExternalScriptDependencies string[] *()
  Tags string[] *() aliases=Tag
  ProjectUri string *()
  LicenseUri string *()
  IconUri string *()
  ReleaseNotes string *()
  PrivateData string *()
  Force switch *()
New-PSSession Microsoft.PowerShell.Core default=ComputerName
  ComputerName string[] ComputerName(0,byValue,byPropertyName) aliases=Cn
  Credential system.management.automation.pscredential ComputerName(byPropertyName) Uri(byPropertyName) VMId(mandatory,byPropertyName) VMName(mandatory,byPropertyName)
  Session system.management.automation.runspaces.pssession[] Session(0,byValue,byPropertyName)
  Name string[] *()
  EnableNetworkAccess switch ComputerName() Session() Uri()
  ConfigurationName string ComputerName(byPropertyName) Uri(byPropertyName) ContainerId(byPropertyName) VMId(byPropertyName) VMName(byPropertyName)
  UseWindowsPowerShell switch UseWindowsPowerShellParameterSet(mandatory) since=6.0
  VMId system.guid[] VMId(0,mandatory,byPropertyName) aliases=VMGuid
  VMName string[] VMName(mandatory,byPropertyName)
  ContainerId string[] ContainerId(mandatory,byPropertyName)
  RunAsAdministrator switch ContainerId()
  Port int ComputerName() SSHHost()
  UseSSL switch ComputerName()
  ApplicationName string ComputerName(byPropertyName)
  ThrottleLimit int ComputerName() Session() Uri() ContainerId() VMId() VMName()
  ConnectionUri system.uri[] Uri(0,mandatory,byPropertyName) aliases=URI,CU
  AllowRedirection switch Uri()
  SessionOption system.management.automation.remoting.pssessionoption ComputerName() Uri()
  Authentication system.management.automation.runspaces.authenticationmechanism ComputerName() Uri()
  CertificateThumbprint string ComputerName() Uri()
  HostName string[] SSHHost(0,mandatory) since=6.0
  UserName string SSHHost() since=6.0
  KeyFilePath string SSHHost() aliases=IdentityFilePath since=6.0
  Subsystem string SSHHost(byPropertyName) since=6.0
  ConnectingTimeout int SSHHost() since=7.2
  SSHTransport switch SSHHost() since=6.0
  SSHConnection system.collections.hashtable[] SSHHostHashParam(mandatory) since=6.0
  Options system.collections.hashtable SSHHost() since=6.0
New-PSSessionConfigurationFile Microsoft.PowerShell.Core output=never
  Path string *(0,mandatory)
  SchemaVersion system.version *()
  Guid system.guid *()
  Author string *()
  Description string *()
  CompanyName string *()
  Copyright string *()
  SessionType system.management.automation.remoting.sessiontype *()
  TranscriptDirectory string *()
  RunAsVirtualAccount switch *()
  RunAsVirtualAccountGroups string[] *()
  MountUserDrive switch *()
  UserDriveMaximumSize system.int64 *()
  GroupManagedServiceAccount string *()
  ScriptsToProcess string[] *()
  RoleDefinitions system.collections.idictionary *()
  RequiredGroups system.collections.idictionary *()
  LanguageMode system.management.automation.pslanguagemode *()
  ExecutionPolicy microsoft.powershell.executionpolicy *()
  PowerShellVersion system.version *()
  ModulesToImport system.object[] *()
  VisibleAliases string[] *()
  VisibleCmdlets system.object[] *()
  VisibleFunctions system.object[] *()
  VisibleExternalCommands string[] *()
  VisibleProviders string[] *()
  AliasDefinitions system.collections.idictionary[] *()
  FunctionDefinitions system.collections.idictionary[] *()
  VariableDefinitions object *()
  EnvironmentVariables system.collections.idictionary *()
  TypesToProcess string[] *()
  FormatsToProcess string[] *()
  AssembliesToLoad string[] *()
  Full switch *()
New-PSSessionOption Microsoft.PowerShell.Core
  SkipCACheck switch *()
  SkipCNCheck switch *()
  MaximumRedirection int *()
  NoCompression switch *()
  NoMachineProfile switch *()
  Culture system.globalization.cultureinfo *()
  UICulture system.globalization.cultureinfo *()
  MaximumReceivedDataSizePerCommand int *()
  MaximumReceivedObjectSize int *()
  OutputBufferingMode system.management.automation.runspaces.outputbufferingmode *()
  MaxConnectionRetryCount int *()
  ApplicationArguments system.management.automation.psprimitivedictionary *()
  OpenTimeout int *() aliases=OpenTimeoutMSec
  CancelTimeout int *() aliases=CancelTimeoutMSec
  IdleTimeout int *() aliases=IdleTimeoutMSec
  ProxyAccessType system.management.automation.remoting.proxyaccesstype *()
  ProxyAuthentication system.management.automation.runspaces.authenticationmechanism *()
  ProxyCredential system.management.automation.pscredential *()
  SkipRevocationCheck switch *()
  OperationTimeout int *() aliases=OperationTimeoutMSec
  NoEncryption switch *()
  UseUTF16 switch *()
  IncludePortInSPN switch *()
New-PSTransportOption Microsoft.PowerShell.Core
  MaxIdleTimeoutSec system.nullable *(byPropertyName)
  ProcessIdleTimeoutSec system.nullable *(byPropertyName)
  MaxSessions system.nullable *(byPropertyName)
  MaxConcurrentCommandsPerSession system.nullable *(byPropertyName)
  MaxSessionsPerUser system.nullable *(byPropertyName)
  MaxMemoryPerSessionMB system.nullable *(byPropertyName)
  MaxProcessesPerSession system.nullable *(byPropertyName)
  MaxConcurrentUsers system.nullable *(byPropertyName)
  IdleTimeoutSec system.nullable *(byPropertyName)
  OutputBufferingMode system.nullable *(byPropertyName)
New-ScheduledJobOption PSScheduledJob desktopOnly windowsOnly
  ContinueIfGoingOnBattery switch *()
  DoNotAllowDemandStart switch *()
  HideInTaskScheduler switch *()
  IdleDuration system.timespan *()
  IdleTimeout system.timespan *()
  MultipleInstancePolicy microsoft.powershell.scheduledjob.taskmultipleinstancepolicy *()
  RequireNetwork switch *()
  RestartOnIdleResume switch *()
  RunElevated switch *()
  StartIfIdle switch *()
  StartIfOnBattery switch *()
  StopIfGoingOffIdle switch *()
  WakeToRun switch *()
New-ScriptFileInfo PowerShellGet output=withPassThru shouldProcess incomplete
  Path string *(0,byPropertyName)
  Version string *()
  Author string *()
  Description string *(mandatory)
  Guid system.guid *()
  CompanyName string *()
  Copyright string *()
  RequiredModules system.object[] *()
  ExternalModuleDependencies string[] *()
  RequiredScripts string[] *()
  ExternalScriptDependencies string[] *()
  Tags string[] *()
  ProjectUri system.uri *()
  LicenseUri system.uri *()
  IconUri system.uri *()
  ReleaseNotes string[] *()
  PrivateData string *()
  PassThru switch *()
  Force switch *()
New-Service Microsoft.PowerShell.Management shouldProcess windowsOnly
  Name string *(0,mandatory) aliases=ServiceName
  BinaryPathName string *(1,mandatory) aliases=Path modernAliases=Path
  DisplayName string *()
  Description string *()
  StartupType microsoft.powershell.commands.servicestartuptype *() typeVaries
  Credential system.management.automation.pscredential *()
  SecurityDescriptorSddl string *() aliases=sd since=6.0
  DependsOn string[] *()
New-TemporaryFile Microsoft.PowerShell.Utility shouldProcess
New-TimeSpan Microsoft.PowerShell.Utility default=Date
  Start system.datetime Date(0,byValue,byPropertyName) aliases=LastWriteTime
  End system.datetime Date(1,byPropertyName)
  Days int Time()
  Hours int Time()
  Minutes int Time()
  Seconds int Time()
  Milliseconds int Time() since=6.0
New-Variable Microsoft.PowerShell.Utility output=withPassThru shouldProcess
  Name string *(0,mandatory,byPropertyName)
  Value object *(1,byValue,byPropertyName)
  Description string *()
  Option system.management.automation.scopeditemoptions *()
  Visibility system.management.automation.sessionstateentryvisibility *()
  Force switch *()
  PassThru switch *()
  Scope string *()
New-WebServiceProxy Microsoft.PowerShell.Management default=NoCredentials desktopOnly windowsOnly
  Class string *(1) aliases=FileName,FN
  Credential system.management.automation.pscredential Credential() aliases=Cred
  Namespace string *(2) aliases=NS
  Uri system.uri *(0,mandatory) aliases=WL,WSDL,Path
  UseDefaultCredential switch UseDefaultCredential() aliases=UDC
New-WinEvent Microsoft.PowerShell.Diagnostics output=never windowsOnly
  ProviderName string *(0,mandatory)
  Id int *(1,mandatory)
  Version system.byte *()
  Payload system.object[] *(2)
New-WSManInstance Microsoft.WSMan.Management default=ComputerName windowsOnly
  ApplicationName string ComputerName()
  ComputerName string ComputerName() aliases=cn
  ConnectionURI system.uri URI() aliases=CURI,CU
  FilePath string *() aliases=Path modernAliases=Path
  OptionSet system.collections.hashtable *() aliases=os
  Port int ComputerName()
  ResourceURI system.uri *(0,mandatory) aliases=ruri
  SelectorSet system.collections.hashtable *(1,mandatory,byValue)
  SessionOption microsoft.wsman.management.sessionoption *() aliases=so
  UseSSL switch ComputerName()
  ValueSet system.collections.hashtable *()
  Credential system.management.automation.pscredential *(byPropertyName) aliases=cred,c
  Authentication microsoft.wsman.management.authenticationmechanism *() aliases=auth,am
  CertificateThumbprint string *()
New-WSManSessionOption Microsoft.WSMan.Management windowsOnly
  ProxyAccessType microsoft.wsman.management.proxyaccesstype *()
  ProxyAuthentication microsoft.wsman.management.proxyauthentication *()
  ProxyCredential system.management.automation.pscredential *()
  SkipCACheck switch *()
  SkipCNCheck switch *()
  SkipRevocationCheck switch *()
  SPNPort int *()
  OperationTimeout int *() aliases=OperationTimeoutMSec
  NoEncryption switch *()
  UseUTF16 switch *()
Out-Default Microsoft.PowerShell.Core output=never
  Transcript switch *()
  InputObject system.management.automation.psobject *(byValue)
Out-File Microsoft.PowerShell.Utility default=ByPath output=never shouldProcess
  FilePath string ByPath(0,mandatory) aliases=Path modernAliases=Path
  LiteralPath string ByLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Encoding system.text.encoding *(1) typeVaries
  Append switch *()
  Force switch *()
  NoClobber switch *() aliases=NoOverwrite
  Width int *()
  NoNewline switch *()
  InputObject system.management.automation.psobject *(byValue)
Out-GridView Microsoft.PowerShell.Utility default=PassThru output=withPassThru windowsOnly
  InputObject system.management.automation.psobject *(byValue)
  Title string *()
  Wait switch Wait()
  OutputMode microsoft.powershell.commands.outputmodeoption OutputMode()
  PassThru switch PassThru()
Out-Host Microsoft.PowerShell.Core output=never
  Paging switch *()
  InputObject system.management.automation.psobject *(byValue)
Out-Null Microsoft.PowerShell.Core output=never
  InputObject system.management.automation.psobject *(byValue)
Out-Printer Microsoft.PowerShell.Utility output=never windowsOnly
  Name string *(0) aliases=PrinterName
  InputObject system.management.automation.psobject *(byValue)
Out-String Microsoft.PowerShell.Utility default=NoNewLineFormatting
  Stream switch StreamFormatting()
  Width int *()
  NoNewline switch NoNewLineFormatting() since=6.0
  InputObject system.management.automation.psobject *(byValue)
Pop-Location Microsoft.PowerShell.Management output=withPassThru
  PassThru switch *()
  StackName string *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Protect-CmsMessage Microsoft.PowerShell.Security default=ByContent
  To system.management.automation.cmsmessagerecipient[] *(0,mandatory)
  Content system.management.automation.psobject ByContent(1,mandatory,byValue)
  Path string ByPath(1,mandatory)
  LiteralPath string ByLiteralPath(1,mandatory)
  OutFile string *(2)
PSConsoleHostReadLine PSReadLine incomplete
Publish-Module PowerShellGet default=ModuleNameParameterSet shouldProcess incomplete
  Name string ModuleNameParameterSet(mandatory,byPropertyName)
  Path string ModulePathParameterSet(mandatory,byPropertyName)
  RequiredVersion string ModuleNameParameterSet()
  NuGetApiKey string *()
  Repository string *()
  Credential system.management.automation.pscredential *(byPropertyName)
  FormatVersion system.version *()
  ReleaseNotes string[] *()
  Tags string[] *()
  LicenseUri system.uri *()
  IconUri system.uri *()
  ProjectUri system.uri *()
  Exclude string[] ModuleNameParameterSet()
  Force switch *()
  AllowPrerelease switch ModuleNameParameterSet()
  SkipAutomaticTags switch *()
Publish-PSResource Microsoft.PowerShell.PSResourceGet shouldProcess
  ApiKey string *()
  Repository string *()
  Path string PathParameterSet(0,mandatory)
  DestinationPath string *()
  Credential system.management.automation.pscredential *()
  SkipDependenciesCheck switch *()
  SkipModuleManifestValidate switch *()
  Proxy system.uri *()
  ProxyCredential system.management.automation.pscredential *()
  NupkgPath string NupkgPathParameterSet(mandatory)
  ModulePrefix string *()
Publish-Script PowerShellGet default=PathParameterSet shouldProcess incomplete
  Path string PathParameterSet(mandatory,byPropertyName)
  LiteralPath string LiteralPathParameterSet(mandatory,byPropertyName) aliases=PSPath
  NuGetApiKey string *()
  Repository string *()
  Credential system.management.automation.pscredential *(byPropertyName)
  Force switch *()
Push-Location Microsoft.PowerShell.Management default=Path output=withPassThru
  Path string Path(0,byValue,byPropertyName)
  LiteralPath string LiteralPath(byPropertyName) aliases=PSPath,LP modernAliases=LP
  PassThru switch *()
  StackName string *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Read-Host Microsoft.PowerShell.Utility default=AsString
  Prompt object *(0,remaining)
  AsSecureString switch AsSecureString()
  MaskInput switch AsString() since=7.1
Receive-Job Microsoft.PowerShell.Core default=Location
  Job system.management.automation.job[] ComputerName(0,mandatory,byValue,byPropertyName) Session(0,mandatory,byValue,byPropertyName) Location(0,mandatory,byValue,byPropertyName)
  ComputerName string[] ComputerName(1,byPropertyName) aliases=Cn
  Location string[] Location(1)
  Session system.management.automation.runspaces.pssession[] Session(1,byPropertyName)
  Keep switch *()
  NoRecurse switch *()
  Force switch *()
  Wait switch *()
  AutoRemoveJob switch *()
  WriteEvents switch *()
  WriteJobInResults switch *()
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  InstanceId system.guid[] InstanceIdParameterSet(0,mandatory,byPropertyName)
  Id system.int32[] SessionIdParameterSet(0,mandatory,byPropertyName)
Receive-PSSession Microsoft.PowerShell.Core default=Session shouldProcess windowsOnly
  Session system.management.automation.runspaces.pssession Session(0,mandatory,byValue,byPropertyName)
  Id int Id(0,mandatory,byValue,byPropertyName)
  ComputerName string ComputerSessionName(0,mandatory,byPropertyName) ComputerInstanceId(0,mandatory,byPropertyName) aliases=Cn
  ApplicationName string ComputerSessionName(byPropertyName) ComputerInstanceId(byPropertyName)
  ConfigurationName string ComputerSessionName(byPropertyName) ComputerInstanceId(byPropertyName) ConnectionUriSessionName(byPropertyName) ConnectionUriInstanceId(byPropertyName)
  ConnectionUri system.uri ConnectionUriSessionName(0,mandatory,byPropertyName) ConnectionUriInstanceId(0,mandatory,byPropertyName) aliases=URI,CU
  AllowRedirection switch ConnectionUriSessionName() ConnectionUriInstanceId()
  InstanceId system.guid InstanceId(0,mandatory,byValue,byPropertyName) ComputerInstanceId(mandatory) ConnectionUriInstanceId(mandatory)
  Name string SessionName(0,mandatory,byValue,byPropertyName) ComputerSessionName(mandatory) ConnectionUriSessionName(mandatory)
  OutTarget microsoft.powershell.commands.outtarget Session() Id() InstanceId() SessionName() ComputerInstanceId() ComputerSessionName() ConnectionUriSessionName() ConnectionUriInstanceId()
  JobName string Session() Id() InstanceId() SessionName() ComputerInstanceId() ComputerSessionName() ConnectionUriSessionName() ConnectionUriInstanceId()
  Credential system.management.automation.pscredential ComputerInstanceId() ComputerSessionName() ConnectionUriSessionName() ConnectionUriInstanceId()
  Authentication system.management.automation.runspaces.authenticationmechanism ComputerInstanceId() ComputerSessionName() ConnectionUriSessionName() ConnectionUriInstanceId()
  CertificateThumbprint string ComputerInstanceId() ComputerSessionName() ConnectionUriSessionName() ConnectionUriInstanceId()
  Port int ComputerInstanceId() ComputerSessionName()
  UseSSL switch ComputerInstanceId() ComputerSessionName()
  SessionOption system.management.automation.remoting.pssessionoption ComputerInstanceId() ComputerSessionName() ConnectionUriSessionName() ConnectionUriInstanceId()
Register-ArgumentCompleter Microsoft.PowerShell.Core output=never
  CommandName string[] NativeCommandSet(mandatory) PowerShellSet()
  ParameterName string PowerShellSet(mandatory)
  ScriptBlock scriptblock *(mandatory)
  Native switch NativeCommandSet()
  NativeFallback switch NativeFallbackSet() since=7.6
Register-CimIndicationEvent CimCmdlets default=ClassNameComputerSet windowsOnly
  Namespace string *()
  ClassName string ClassNameSessionSet(0,mandatory) ClassNameComputerSet(0,mandatory)
  Query string QueryExpressionSessionSet(0,mandatory) QueryExpressionComputerSet(0,mandatory)
  QueryDialect string QueryExpressionComputerSet() QueryExpressionSessionSet()
  OperationTimeoutSec system.uint32 *() aliases=OT
  CimSession microsoft.management.infrastructure.cimsession QueryExpressionSessionSet(mandatory) ClassNameSessionSet(mandatory)
  ComputerName string QueryExpressionComputerSet() ClassNameComputerSet() aliases=CN,ServerName
  SourceIdentifier string *(100)
  Action scriptblock *(101)
  MessageData system.management.automation.psobject *()
  SupportEvent switch *()
  Forward switch *()
  MaxTriggerCount int *()
Register-EngineEvent Microsoft.PowerShell.Utility
  SourceIdentifier string *(100,mandatory)
  Action scriptblock *(101)
  MessageData system.management.automation.psobject *()
  SupportEvent switch *()
  Forward switch *()
  MaxTriggerCount int *()
Register-ObjectEvent Microsoft.PowerShell.Utility
  InputObject system.management.automation.psobject *(0,mandatory)
  EventName string *(1,mandatory)
  SourceIdentifier string *(100)
  Action scriptblock *(101)
  MessageData system.management.automation.psobject *()
  SupportEvent switch *()
  Forward switch *()
  MaxTriggerCount int *()
Register-PackageSource PackageManagement shouldProcess incomplete
  Proxy system.uri *()
  ProxyCredential system.management.automation.pscredential *()
  Name string *(0)
  Location string *(1)
  Credential system.management.automation.pscredential *()
  Trusted switch *()
  Force switch *()
  ForceBootstrap switch *()
  ProviderName string SourceBySearch(byPropertyName) aliases=Provider dynamic
  ConfigFile string NuGet() dynamic
  SkipValidate switch NuGet() dynamic
  PackageManagementProvider string PowerShellGet() dynamic
  PublishLocation string PowerShellGet() dynamic
  ScriptSourceLocation string PowerShellGet() dynamic
  ScriptPublishLocation string PowerShellGet() dynamic
Register-PSRepository PowerShellGet default=NameParameterSet incomplete
  Name string NameParameterSet(0,mandatory)
  SourceLocation system.uri NameParameterSet(1,mandatory)
  PublishLocation system.uri NameParameterSet()
  ScriptSourceLocation system.uri NameParameterSet()
  ScriptPublishLocation system.uri NameParameterSet()
  Credential system.management.automation.pscredential NameParameterSet(byPropertyName)
  Default switch PSGalleryParameterSet(mandatory)
  InstallationPolicy string *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  PackageManagementProvider string NameParameterSet()
Register-PSResourceRepository Microsoft.PowerShell.PSResourceGet default=NameParameterSet output=withPassThru shouldProcess
  Name string NameParameterSet(0,mandatory)
  Uri string NameParameterSet(1,mandatory)
  PSGallery switch PSGalleryParameterSet(mandatory)
  Repository system.collections.hashtable[] RepositoriesParameterSet(mandatory)
  Trusted switch NameParameterSet() PSGalleryParameterSet()
  Priority int NameParameterSet() PSGalleryParameterSet()
  ApiVersion microsoft.powershell.psresourceget.utilclasses.psrepositoryinfo+apiversion NameParameterSet()
  CredentialInfo microsoft.powershell.psresourceget.utilclasses.pscredentialinfo NameParameterSet()
  PassThru switch *()
  Force switch *()
Register-PSSessionConfiguration Microsoft.PowerShell.Core default=NameParameterSet shouldProcess windowsOnly
  ProcessorArchitecture string *() aliases=PA
  Name string NameParameterSet(0,mandatory,byPropertyName) AssemblyNameParameterSet(0,mandatory,byPropertyName) SessionConfigurationFile(0,mandatory,byPropertyName)
  AssemblyName string AssemblyNameParameterSet(1,mandatory)
  ApplicationBase string NameParameterSet() AssemblyNameParameterSet()
  ConfigurationTypeName string AssemblyNameParameterSet(2,mandatory)
  RunAsCredential system.management.automation.pscredential *()
  ThreadApartmentState system.threading.apartmentstate *()
  ThreadOptions system.management.automation.runspaces.psthreadoptions *()
  AccessMode system.management.automation.runspaces.pssessionconfigurationaccessmode *()
  UseSharedProcess switch *()
  StartupScript string *()
  MaximumReceivedDataSizePerCommandMB system.nullable *()
  MaximumReceivedObjectSizeMB system.nullable *()
  SecurityDescriptorSddl string *()
  ShowSecurityDescriptorUI switch *()
  Force switch *()
  NoServiceRestart switch *()
  PSVersion system.version NameParameterSet() AssemblyNameParameterSet() aliases=PowerShellVersion
  SessionTypeOption system.management.automation.pssessiontypeoption NameParameterSet() AssemblyNameParameterSet()
  TransportOption system.management.automation.pstransportoption *()
  ModulesToImport system.object[] NameParameterSet() AssemblyNameParameterSet()
  Path string SessionConfigurationFile(mandatory)
  SessionType system.management.automation.runspaces.pssessiontype *() desktopOnly
Register-ScheduledJob PSScheduledJob default=ScriptBlock shouldProcess desktopOnly windowsOnly
  ArgumentList system.object[] *()
  Authentication system.management.automation.runspaces.authenticationmechanism *()
  Credential system.management.automation.pscredential *()
  FilePath string FilePath(1,mandatory)
  InitializationScript scriptblock *()
  MaxResultCount int *()
  Name string *(0,mandatory)
  RunAs32 switch *()
  RunEvery system.timespan *()
  RunNow switch *()
  ScheduledJobOption microsoft.powershell.scheduledjob.scheduledjoboptions *()
  ScriptBlock scriptblock ScriptBlock(1,mandatory)
  Trigger microsoft.powershell.scheduledjob.scheduledjobtrigger[] *()
Register-WmiEvent Microsoft.PowerShell.Management default=class output=never desktopOnly windowsOnly
  Action scriptblock *(101)
  Class string class(0,mandatory)
  ComputerName string *() aliases=Cn
  Credential system.management.automation.pscredential *()
  Forward switch *()
  MaxTriggerCount int *()
  MessageData system.management.automation.psobject *()
  Namespace string *() aliases=NS
  Query string query(0,mandatory)
  SourceIdentifier string *(100)
  SupportEvent switch *()
  Timeout system.int64 *() aliases=TimeoutMSec
Remove-Alias Microsoft.PowerShell.Utility default=Default output=never since=6.0
  Name string[] *(0,mandatory,byValue,byPropertyName)
  Scope string *()
  Force switch *()
Remove-CimInstance CimCmdlets default=CimInstanceComputerSet output=never shouldProcess windowsOnly
  CimSession microsoft.management.infrastructure.cimsession[] CimInstanceSessionSet(mandatory,byValue) QuerySessionSet(mandatory,byValue)
  ResourceUri system.uri CimInstanceComputerSet(byPropertyName) CimInstanceSessionSet(byPropertyName)
  ComputerName string[] QueryComputerSet(byPropertyName) CimInstanceComputerSet() aliases=CN,ServerName
  Namespace string QuerySessionSet(1,byPropertyName) QueryComputerSet(1,byPropertyName)
  OperationTimeoutSec system.uint32 *() aliases=OT
  InputObject microsoft.management.infrastructure.ciminstance CimInstanceComputerSet(0,mandatory,byValue) CimInstanceSessionSet(0,mandatory,byValue) aliases=CimInstance
  Query string QueryComputerSet(0,mandatory,byPropertyName) QuerySessionSet(0,mandatory,byPropertyName)
  QueryDialect string QuerySessionSet(byPropertyName) QueryComputerSet(byPropertyName)
Remove-CimSession CimCmdlets default=CimSessionSet shouldProcess windowsOnly
  CimSession microsoft.management.infrastructure.cimsession[] CimSessionSet(0,mandatory,byValue,byPropertyName)
  ComputerName string[] ComputerNameSet(0,mandatory,byPropertyName) aliases=CN,ServerName
  Id system.uint32[] SessionIdSet(0,mandatory,byPropertyName)
  InstanceId system.guid[] InstanceIdSet(mandatory,byPropertyName)
  Name string[] NameSet(mandatory,byPropertyName)
Remove-Computer Microsoft.PowerShell.Management default=Local shouldProcess desktopOnly windowsOnly
  ComputerName string[] Remote(byValue,byPropertyName)
  Force switch *()
  LocalCredential system.management.automation.pscredential Remote()
  PassThru switch *()
  Restart switch *()
  UnjoinDomainCredential system.management.automation.pscredential Local(0) Remote(0) aliases=Credential
  WorkgroupName string *()
Remove-Event Microsoft.PowerShell.Utility default=BySource output=never shouldProcess
  SourceIdentifier string BySource(0,mandatory)
  EventIdentifier int ByIdentifier(0,mandatory,byPropertyName)
Remove-EventLog Microsoft.PowerShell.Management default=Default output=never shouldProcess desktopOnly windowsOnly
  ComputerName string[] *(1) aliases=CN
  LogName string[] Default(0,mandatory) aliases=LN
  Source string[] Source() aliases=SRC
Remove-Item Microsoft.PowerShell.Management default=Path output=never shouldProcess
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Recurse switch *()
  Force switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  Stream string[] *() dynamic
  DeleteKey switch *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Remove-ItemProperty Microsoft.PowerShell.Management default=Path output=never shouldProcess
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Name string[] *(1,mandatory,byPropertyName) aliases=PSProperty
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Remove-Job Microsoft.PowerShell.Core default=SessionIdParameterSet output=never shouldProcess
  Job system.management.automation.job[] JobParameterSet(0,mandatory,byValue,byPropertyName)
  Force switch InstanceIdParameterSet() JobParameterSet() NameParameterSet() SessionIdParameterSet() FilterParameterSet() aliases=F
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  InstanceId system.guid[] InstanceIdParameterSet(0,mandatory,byPropertyName)
  Id system.int32[] SessionIdParameterSet(0,mandatory,byPropertyName)
  State system.management.automation.jobstate StateParameterSet(0,mandatory,byPropertyName)
  Command string[] CommandParameterSet(byPropertyName)
  Filter system.collections.hashtable FilterParameterSet(0,mandatory,byPropertyName)
Remove-JobTrigger PSScheduledJob default=JobDefinition output=never desktopOnly windowsOnly
  Id system.int32[] JobDefinitionId(0,mandatory)
  InputObject microsoft.powershell.scheduledjob.scheduledjobdefinition[] JobDefinition(0,mandatory,byValue)
  Name string[] JobDefinitionName(0,mandatory)
  TriggerId system.int32[] *()
Remove-LocalGroup Microsoft.PowerShell.LocalAccounts output=never shouldProcess windowsOnly
  InputObject microsoft.powershell.commands.localgroup[] InputObject(0,mandatory,byValue,byPropertyName)
  Name string[] Default(0,mandatory,byValue,byPropertyName)
  SID system.security.principal.securityidentifier[] SecurityIdentifier(0,mandatory,byValue,byPropertyName)
Remove-LocalGroupMember Microsoft.PowerShell.LocalAccounts output=never shouldProcess windowsOnly
  Group microsoft.powershell.commands.localgroup Group(0,mandatory)
  Member microsoft.powershell.commands.localprincipal[] *(1,mandatory,byValue,byPropertyName)
  Name string Default(0,mandatory)
  SID system.security.principal.securityidentifier SecurityIdentifier(0,mandatory)
Remove-LocalUser Microsoft.PowerShell.LocalAccounts output=never shouldProcess windowsOnly
  InputObject microsoft.powershell.commands.localuser[] InputObject(0,mandatory,byValue,byPropertyName)
  Name string[] Default(0,mandatory,byValue,byPropertyName)
  SID system.security.principal.securityidentifier[] SecurityIdentifier(0,mandatory,byValue,byPropertyName)
Remove-Module Microsoft.PowerShell.Core output=never shouldProcess
  Name string[] name(0,mandatory,byValue)
  FullyQualifiedName microsoft.powershell.commands.modulespecification[] FullyQualifiedName(0,mandatory,byValue)
  ModuleInfo system.management.automation.psmoduleinfo[] ModuleInfo(0,mandatory,byValue)
  Force switch *()
Remove-PSBreakpoint Microsoft.PowerShell.Utility default=Breakpoint output=never shouldProcess
  Breakpoint system.management.automation.breakpoint[] Breakpoint(0,mandatory,byValue)
  Id system.int32[] Id(0,mandatory,byPropertyName)
  Runspace system.management.automation.runspaces.runspace Id(byPropertyName) aliases=RunspaceId since=7.2
Remove-PSDrive Microsoft.PowerShell.Management default=Name output=never shouldProcess
  Name string[] Name(0,mandatory,byPropertyName)
  LiteralName string[] LiteralName(0,mandatory,byPropertyName)
  PSProvider string[] *(byPropertyName)
  Scope string *(byPropertyName)
  Force switch *()
  UseTransaction switch *() aliases=usetx desktopOnly
Remove-PSReadLineKeyHandler PSReadLine incomplete
  Chord string[] *(0,mandatory) aliases=Key
  ViMode microsoft.powershell.vimode *()
Remove-PSSession Microsoft.PowerShell.Core default=Id output=never shouldProcess
  Session system.management.automation.runspaces.pssession[] Session(0,mandatory,byValue,byPropertyName)
  ContainerId string[] ContainerId(mandatory,byPropertyName)
  VMId system.guid[] VMId(mandatory,byPropertyName) aliases=VMGuid
  VMName string[] VMName(mandatory,byPropertyName)
  InstanceId system.guid[] InstanceId(mandatory,byPropertyName)
  Id system.int32[] Id(0,mandatory,byPropertyName)
  Name string[] Name(mandatory,byPropertyName)
  ComputerName string[] ComputerName(0,mandatory,byPropertyName) aliases=Cn
Remove-PSSnapin Microsoft.PowerShell.Core output=withPassThru shouldProcess desktopOnly windowsOnly
  Name string[] *(0,mandatory,byPropertyName)
  PassThru switch *()
Remove-Service Microsoft.PowerShell.Management default=Name output=never shouldProcess since=6.0 windowsOnly
  Name string Name(0,mandatory,byValue,byPropertyName) aliases=ServiceName,SN
  InputObject system.serviceprocess.servicecontroller InputObject(byValue)
Remove-TypeData Microsoft.PowerShell.Utility default=RemoveTypeDataSet output=never shouldProcess
  TypeName string RemoveTypeSet(0,mandatory,byValue,byPropertyName)
  Path string[] RemoveFileSet(mandatory)
  TypeData system.management.automation.runspaces.typedata RemoveTypeDataSet(mandatory,byValue)
Remove-Variable Microsoft.PowerShell.Utility output=never shouldProcess
  Name string[] *(0,mandatory,byPropertyName)
  Include string[] *()
  Exclude string[] *()
  Force switch *()
  Scope string *()
Remove-WmiObject Microsoft.PowerShell.Management default=class output=never shouldProcess desktopOnly windowsOnly
  AsJob switch *()
  Authentication system.management.authenticationlevel class() path() WQLQuery() query() list()
  Authority string class() path() WQLQuery() query() list()
  Class string class(0,mandatory)
  ComputerName string[] class() path() WQLQuery() query() list() aliases=Cn
  Credential system.management.automation.pscredential class() path() WQLQuery() query() list()
  EnableAllPrivileges switch class() path() WQLQuery() query() list()
  Impersonation system.management.impersonationlevel class() path() WQLQuery() query() list()
  InputObject system.management.managementobject object(mandatory,byValue)
  Locale string class() path() WQLQuery() query() list()
  Namespace string class() path() WQLQuery() query() list() aliases=NS
  Path string path(mandatory)
  ThrottleLimit int *()
Remove-WSManInstance Microsoft.WSMan.Management default=ComputerName output=never windowsOnly
  ApplicationName string ComputerName()
  ComputerName string ComputerName() aliases=cn
  ConnectionURI system.uri URI()
  OptionSet system.collections.hashtable *() aliases=os
  Port int ComputerName()
  ResourceURI system.uri *(0,mandatory) aliases=ruri
  SelectorSet system.collections.hashtable *(1,mandatory,byValue,byPropertyName)
  SessionOption microsoft.wsman.management.sessionoption *() aliases=so
  UseSSL switch ComputerName() aliases=ssl
  Credential system.management.automation.pscredential *(byPropertyName) aliases=cred,c
  Authentication microsoft.wsman.management.authenticationmechanism *() aliases=auth,am
  CertificateThumbprint string *()
Rename-Computer Microsoft.PowerShell.Management output=withPassThru shouldProcess windowsOnly
  ComputerName string *(byPropertyName)
  PassThru switch *()
  DomainCredential system.management.automation.pscredential *()
  LocalCredential system.management.automation.pscredential *()
  NewName string *(0,mandatory,byPropertyName)
  Force switch *()
  Restart switch *()
  WsmanAuthentication string *()
  Protocol string *() desktopOnly
Rename-Item Microsoft.PowerShell.Management default=ByPath output=withPassThru shouldProcess
  Path string ByPath(0,mandatory,byValue,byPropertyName)
  LiteralPath string ByLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP
  NewName string *(1,mandatory,byPropertyName)
  Force switch *()
  PassThru switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Rename-ItemProperty Microsoft.PowerShell.Management default=Path output=withPassThru shouldProcess
  Path string Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Name string *(1,mandatory,byPropertyName) aliases=PSProperty
  NewName string *(2,mandatory,byPropertyName)
  PassThru switch *()
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Rename-LocalGroup Microsoft.PowerShell.LocalAccounts output=never shouldProcess windowsOnly
  InputObject microsoft.powershell.commands.localgroup InputObject(0,mandatory,byValue,byPropertyName)
  Name string Default(0,mandatory,byValue,byPropertyName)
  NewName string *(1,mandatory)
  SID system.security.principal.securityidentifier SecurityIdentifier(0,mandatory,byValue,byPropertyName)
Rename-LocalUser Microsoft.PowerShell.LocalAccounts output=never shouldProcess windowsOnly
  InputObject microsoft.powershell.commands.localuser InputObject(0,mandatory,byValue,byPropertyName)
  Name string Default(0,mandatory,byValue,byPropertyName)
  NewName string *(1,mandatory)
  SID system.security.principal.securityidentifier SecurityIdentifier(0,mandatory,byValue,byPropertyName)
Reset-ComputerMachinePassword Microsoft.PowerShell.Management output=never shouldProcess desktopOnly windowsOnly
  Credential system.management.automation.pscredential *()
  Server string *()
Reset-PSResourceRepository Microsoft.PowerShell.PSResourceGet output=withPassThru shouldProcess
  PassThru switch *()
Resolve-Path Microsoft.PowerShell.Management default=Path
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Relative switch Path() LiteralPath()
  RelativeBasePath string *() since=7.4
  Force switch *() since=7.5
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Restart-Computer Microsoft.PowerShell.Management output=never shouldProcess
  WsmanAuthentication string DefaultSet()
  ComputerName string[] *(0,byValue,byPropertyName) aliases=CN,__SERVER,Server,IPAddress
  Credential system.management.automation.pscredential *(1)
  Force switch *() aliases=f
  Wait switch DefaultSet()
  Timeout int DefaultSet() aliases=TimeoutSec
  For microsoft.powershell.commands.waitforservicetypes DefaultSet()
  Delay system.int16 DefaultSet()
  AsJob switch *() desktopOnly
  DcomAuthentication system.management.authenticationlevel *() aliases=Authentication desktopOnly
  Impersonation system.management.impersonationlevel *() desktopOnly
  Protocol string *() desktopOnly
  ThrottleLimit int *() desktopOnly
Restart-Service Microsoft.PowerShell.Management default=InputObject output=withPassThru shouldProcess windowsOnly
  Force switch *()
  Name string[] Default(0,mandatory,byValue,byPropertyName) aliases=ServiceName
  InputObject system.serviceprocess.servicecontroller[] InputObject(0,mandatory,byValue)
  PassThru switch *()
  DisplayName string[] DisplayName(mandatory)
  Include string[] *()
  Exclude string[] *()
Restore-Computer Microsoft.PowerShell.Management output=never shouldProcess desktopOnly windowsOnly
  RestorePoint int *(0,mandatory) aliases=SequenceNumber,SN,RP
Resume-Job Microsoft.PowerShell.Core default=SessionIdParameterSet output=never shouldProcess desktopOnly windowsOnly
  Filter system.collections.hashtable FilterParameterSet(0,mandatory,byPropertyName)
  Id system.int32[] SessionIdParameterSet(0,mandatory,byPropertyName)
  InstanceId system.guid[] InstanceIdParameterSet(0,mandatory,byPropertyName)
  Job system.management.automation.job[] JobParameterSet(0,mandatory,byValue,byPropertyName)
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  State system.management.automation.jobstate StateParameterSet(0,mandatory,byPropertyName)
  Wait switch *()
Resume-Service Microsoft.PowerShell.Management default=InputObject output=withPassThru shouldProcess windowsOnly
  Name string[] Default(0,mandatory,byValue,byPropertyName) aliases=ServiceName
  InputObject system.serviceprocess.servicecontroller[] InputObject(0,mandatory,byValue)
  PassThru switch *()
  DisplayName string[] DisplayName(mandatory)
  Include string[] *()
  Exclude string[] *()
Save-Help Microsoft.PowerShell.Core default=Path output=never
  DestinationPath string[] Path(0,mandatory) aliases=Path modernAliases=Path
  LiteralPath string[] LiteralPath(mandatory) aliases=PSPath,LP modernAliases=LP
  Module system.management.automation.psmoduleinfo[] Path(1,byValue,byPropertyName) LiteralPath(1,byValue,byPropertyName) aliases=Name
  FullyQualifiedModule microsoft.powershell.commands.modulespecification[] Path(byPropertyName) LiteralPath(byPropertyName)
  UICulture system.globalization.cultureinfo[] *(2)
  Credential system.management.automation.pscredential *()
  UseDefaultCredentials switch *()
  Force switch *()
  Scope microsoft.powershell.commands.updatehelpscope *(byPropertyName) since=6.0
Save-Module PowerShellGet default=NameAndPathParameterSet shouldProcess incomplete
  Name string[] NameAndLiteralPathParameterSet(0,mandatory,byPropertyName) NameAndPathParameterSet(0,mandatory,byPropertyName)
  InputObject system.management.automation.psobject[] InputObjectAndLiteralPathParameterSet(0,mandatory,byValue,byPropertyName) InputObjectAndPathParameterSet(0,mandatory,byValue,byPropertyName)
  MinimumVersion string NameAndLiteralPathParameterSet(byPropertyName) NameAndPathParameterSet(byPropertyName)
  MaximumVersion string NameAndLiteralPathParameterSet(byPropertyName) NameAndPathParameterSet(byPropertyName)
  RequiredVersion string NameAndLiteralPathParameterSet(byPropertyName) NameAndPathParameterSet(byPropertyName)
  Repository string[] NameAndLiteralPathParameterSet(byPropertyName) NameAndPathParameterSet(byPropertyName)
  Path string InputObjectAndPathParameterSet(1,mandatory,byPropertyName) NameAndPathParameterSet(1,mandatory,byPropertyName)
  LiteralPath string InputObjectAndLiteralPathParameterSet(mandatory,byPropertyName) NameAndLiteralPathParameterSet(mandatory,byPropertyName) aliases=PSPath
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Credential system.management.automation.pscredential *(byPropertyName)
  Force switch *()
  AllowPrerelease switch NameAndLiteralPathParameterSet() NameAndPathParameterSet()
  AcceptLicense switch *()
Save-Package PackageManagement shouldProcess incomplete
  Name string[] PackageBySearch(0,mandatory,byPropertyName)
  RequiredVersion string PackageBySearch()
  MinimumVersion string PackageBySearch()
  MaximumVersion string PackageBySearch()
  Source string[] PackageBySearch(byPropertyName)
  Path string *()
  LiteralPath string *()
  InputObject microsoft.packagemanagement.packaging.softwareidentity PackageByInputObject(mandatory,byValue)
  Credential system.management.automation.pscredential *()
  Proxy system.uri *()
  ProxyCredential system.management.automation.pscredential *()
  AllVersions switch *()
  Force switch *()
  ForceBootstrap switch *()
  ProviderName string[] PackageBySearch(byPropertyName) aliases=Provider dynamic
  ConfigFile string NuGetPackageByInputObject() NuGet() dynamic
  SkipValidate switch NuGetPackageByInputObject() NuGet() dynamic
  Headers string[] NuGetPackageByInputObject() NuGet() dynamic
  FilterOnTag string[] NuGetPackageByInputObject() NuGet() dynamic
  Contains string NuGetPackageByInputObject() NuGet() dynamic
  AllowPrereleaseVersions switch NuGetPackageByInputObject() NuGet() PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  PackageManagementProvider string PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  PublishLocation string PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  ScriptSourceLocation string PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  ScriptPublishLocation string PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  Type string PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  Filter string PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  Tag string[] PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  Includes string[] PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  DscResource string[] PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  RoleCapability string[] PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  Command string[] PowerShellGetPackageByInputObject() PowerShellGet() dynamic
  AcceptLicense switch PowerShellGetPackageByInputObject() PowerShellGet() dynamic
Save-PSResource Microsoft.PowerShell.PSResourceGet default=IncludeXmlParameterSet output=withPassThru shouldProcess
  Name string[] AsNupkgParameterSet(0,mandatory,byPropertyName) IncludeXmlParameterSet(0,mandatory,byPropertyName)
  Version string AsNupkgParameterSet(byPropertyName) IncludeXmlParameterSet(byPropertyName)
  Prerelease switch AsNupkgParameterSet(byPropertyName) IncludeXmlParameterSet(byPropertyName) aliases=IsPrerelease
  Repository string[] *(byPropertyName)
  Credential system.management.automation.pscredential *()
  AsNupkg switch AsNupkgParameterSet() InputObjectParameterSet()
  IncludeXml switch IncludeXmlParameterSet() InputObjectParameterSet()
  Path string *()
  TemporaryPath string *()
  TrustRepository switch *()
  PassThru switch *()
  InputObject microsoft.powershell.psresourceget.utilclasses.psresourceinfo[] InputObjectParameterSet(0,mandatory,byValue,byPropertyName) aliases=ParentResource
  SkipDependencyCheck switch *()
  AuthenticodeCheck switch *()
  Quiet switch *()
  AcceptLicense switch *()
Save-Script PowerShellGet default=NameAndPathParameterSet shouldProcess incomplete
  Name string[] NameAndLiteralPathParameterSet(0,mandatory,byPropertyName) NameAndPathParameterSet(0,mandatory,byPropertyName)
  InputObject system.management.automation.psobject[] InputObjectAndLiteralPathParameterSet(0,mandatory,byValue,byPropertyName) InputObjectAndPathParameterSet(0,mandatory,byValue,byPropertyName)
  MinimumVersion string NameAndLiteralPathParameterSet(byPropertyName) NameAndPathParameterSet(byPropertyName)
  MaximumVersion string NameAndLiteralPathParameterSet(byPropertyName) NameAndPathParameterSet(byPropertyName)
  RequiredVersion string NameAndLiteralPathParameterSet(byPropertyName) NameAndPathParameterSet(byPropertyName)
  Repository string[] NameAndLiteralPathParameterSet(byPropertyName) NameAndPathParameterSet(byPropertyName)
  Path string InputObjectAndPathParameterSet(1,mandatory,byPropertyName) NameAndPathParameterSet(1,mandatory,byPropertyName)
  LiteralPath string InputObjectAndLiteralPathParameterSet(mandatory,byPropertyName) NameAndLiteralPathParameterSet(mandatory,byPropertyName) aliases=PSPath
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Credential system.management.automation.pscredential *(byPropertyName)
  Force switch *()
  AllowPrerelease switch NameAndLiteralPathParameterSet() NameAndPathParameterSet()
  AcceptLicense switch *()
Select-Object Microsoft.PowerShell.Utility default=DefaultParameter
  InputObject system.management.automation.psobject *(byValue)
  Property system.object[] DefaultParameter(0) SkipLastParameter(0)
  ExcludeProperty string[] DefaultParameter() SkipLastParameter()
  ExpandProperty string DefaultParameter() SkipLastParameter()
  Unique switch *()
  CaseInsensitive switch *() since=7.4
  Last int DefaultParameter()
  First int DefaultParameter()
  Skip int DefaultParameter() SkipLastParameter()
  SkipLast int SkipLastParameter()
  Wait switch DefaultParameter() IndexParameter()
  Index system.int32[] IndexParameter()
  SkipIndex system.int32[] SkipIndexParameter() since=6.0
Select-String Microsoft.PowerShell.Utility default=File
  Culture string *() since=7.0
  InputObject system.management.automation.psobject Object(mandatory,byValue) ObjectRaw(mandatory,byValue)
  Pattern string[] *(0,mandatory)
  Path string[] File(1,mandatory,byPropertyName) FileRaw(1,mandatory,byPropertyName)
  LiteralPath string[] LiteralFile(mandatory,byPropertyName) LiteralFileRaw(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Raw switch ObjectRaw(mandatory) FileRaw(mandatory) LiteralFileRaw(mandatory) since=7.0
  SimpleMatch switch *()
  CaseSensitive switch *()
  Quiet switch Object() File() LiteralFile()
  List switch *()
  NoEmphasis switch *() since=7.0
  Include string[] *()
  Exclude string[] *()
  NotMatch switch *()
  AllMatches switch *()
  Encoding system.text.encoding *() typeVaries
  Context system.int32[] *()
Select-Xml Microsoft.PowerShell.Utility default=Xml
  Path string[] Path(1,mandatory,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Xml system.xml.xmlnode[] Xml(1,mandatory,byValue,byPropertyName) aliases=Node
  Content string[] Content(mandatory,byValue)
  XPath string *(0,mandatory)
  Namespace system.collections.hashtable *()
Send-MailMessage Microsoft.PowerShell.Utility output=never
  Attachments string[] *(byValue,byPropertyName) aliases=PsPath
  Bcc string[] *(byPropertyName)
  Body string *(2,byPropertyName)
  BodyAsHtml switch *(byPropertyName) aliases=BAH
  Encoding system.text.encoding *(byPropertyName) aliases=BE
  Cc string[] *(byPropertyName)
  DeliveryNotificationOption system.net.mail.deliverynotificationoptions *(byPropertyName) aliases=DNO
  From string *(mandatory,byPropertyName)
  SmtpServer string *(3,byPropertyName) aliases=ComputerName
  Priority system.net.mail.mailpriority *(byPropertyName)
  ReplyTo string[] *(byPropertyName) since=6.2
  Subject string *(1,byPropertyName) aliases=sub
  To string[] *(0,mandatory,byPropertyName)
  Credential system.management.automation.pscredential *(byPropertyName)
  UseSsl switch *(byPropertyName)
  Port int *(byPropertyName)
Set-Acl Microsoft.PowerShell.Security default=ByPath output=withPassThru shouldProcess windowsOnly
  Path string[] ByPath(0,mandatory,byPropertyName)
  InputObject system.management.automation.psobject ByInputObject(0,mandatory,byPropertyName)
  LiteralPath string[] ByLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  AclObject object ByPath(1,mandatory,byValue) ByLiteralPath(1,mandatory,byValue) ByInputObject(1,mandatory,byValue)
  ClearCentralAccessPolicy switch ByPath() ByLiteralPath()
  Passthru switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  CentralAccessPolicy string *() desktopOnly
  UseTransaction switch *() aliases=usetx desktopOnly
Set-Alias Microsoft.PowerShell.Utility output=withPassThru shouldProcess
  Name string *(0,mandatory,byPropertyName)
  Value string *(1,mandatory,byPropertyName)
  Description string *()
  Option system.management.automation.scopeditemoptions *()
  PassThru switch *()
  Scope string *()
  Force switch *()
Set-AuthenticodeSignature Microsoft.PowerShell.Security default=ByPath shouldProcess windowsOnly
  Certificate system.security.cryptography.x509certificates.x509certificate2 *(1,mandatory)
  IncludeChain string *()
  TimestampServer string *()
  HashAlgorithm string *()
  Force switch *()
  FilePath string[] ByPath(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] ByLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  SourcePathOrExtension string[] ByContent(mandatory,byValue,byPropertyName)
  Content system.byte[] ByContent(mandatory,byPropertyName)
Set-CimInstance CimCmdlets default=CimInstanceComputerSet output=withPassThru shouldProcess windowsOnly
  CimSession microsoft.management.infrastructure.cimsession[] CimInstanceSessionSet(mandatory,byValue) QuerySessionSet(mandatory,byValue)
  ComputerName string[] QueryComputerSet(byPropertyName) CimInstanceComputerSet() aliases=CN,ServerName
  ResourceUri system.uri CimInstanceComputerSet(byPropertyName) CimInstanceSessionSet(byPropertyName)
  Namespace string QuerySessionSet(byPropertyName) QueryComputerSet(byPropertyName)
  OperationTimeoutSec system.uint32 *() aliases=OT
  InputObject microsoft.management.infrastructure.ciminstance CimInstanceComputerSet(0,mandatory,byValue) CimInstanceSessionSet(0,mandatory,byValue) aliases=CimInstance
  Query string QueryComputerSet(0,mandatory,byPropertyName) QuerySessionSet(0,mandatory,byPropertyName)
  QueryDialect string QuerySessionSet(byPropertyName) QueryComputerSet(byPropertyName)
  Property system.collections.idictionary QuerySessionSet(mandatory,byPropertyName) QueryComputerSet(mandatory,byPropertyName) CimInstanceSessionSet(byPropertyName) CimInstanceComputerSet(byPropertyName) aliases=Arguments
  PassThru switch *()
Set-Clipboard Microsoft.PowerShell.Management output=withPassThru shouldProcess
  Value string[] *(0,mandatory,byValue,byPropertyName)
  Append switch *()
  PassThru switch *() since=6.0
  AsOSC52 switch *() aliases=ToLocalhost since=7.4
  AsHtml switch *() desktopOnly
  LiteralPath string[] *() aliases=PSPath desktopOnly
  Path string[] *() desktopOnly
Set-Content Microsoft.PowerShell.Management default=Path output=withPassThru shouldProcess
  Value system.object[] *(1,mandatory,byValue,byPropertyName)
  PassThru switch *()
  Path string[] Path(0,mandatory,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Force switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  NoNewline switch *() dynamic
  Encoding system.text.encoding *() dynamic typeVaries
  AsByteStream switch *() dynamic since=6.0
  Stream string *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Set-Date Microsoft.PowerShell.Utility default=Date shouldProcess
  Date system.datetime Date(0,mandatory,byValue,byPropertyName)
  Adjust system.timespan Adjust(0,mandatory,byPropertyName)
  DisplayHint microsoft.powershell.commands.displayhinttype *()
Set-ExecutionPolicy Microsoft.PowerShell.Security output=never shouldProcess
  ExecutionPolicy microsoft.powershell.executionpolicy *(0,mandatory,byValue)
  Scope microsoft.powershell.executionpolicyscope *(1,byPropertyName)
  Force switch *()
Set-Item Microsoft.PowerShell.Management default=Path output=withPassThru shouldProcess
  Path string[] Path(0,mandatory,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Value object *(1,byValue,byPropertyName)
  Force switch *()
  PassThru switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  Options system.management.automation.scopeditemoptions *() dynamic
  Type microsoft.win32.registryvaluekind *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Set-ItemProperty Microsoft.PowerShell.Management default=propertyValuePathSet output=withPassThru shouldProcess
  Path string[] propertyPSObjectPathSet(0,mandatory,byPropertyName) propertyValuePathSet(0,mandatory,byPropertyName)
  LiteralPath string[] propertyValueLiteralPathSet(mandatory,byPropertyName) propertyPSObjectLiteralPathSet(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Name string propertyValuePathSet(1,mandatory,byPropertyName) propertyValueLiteralPathSet(1,mandatory,byPropertyName) aliases=PSProperty
  Value object propertyValuePathSet(2,mandatory,byPropertyName) propertyValueLiteralPathSet(2,mandatory,byPropertyName)
  InputObject system.management.automation.psobject propertyPSObjectPathSet(mandatory,byValue,byPropertyName) propertyPSObjectLiteralPathSet(mandatory,byValue,byPropertyName)
  PassThru switch *()
  Force switch *()
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  Credential system.management.automation.pscredential *(byPropertyName)
  Type microsoft.win32.registryvaluekind *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Set-JobTrigger PSScheduledJob output=withPassThru desktopOnly windowsOnly
  At system.datetime *()
  AtLogOn switch *()
  AtStartup switch *()
  Daily switch *()
  DaysInterval int *()
  DaysOfWeek system.dayofweek[] *()
  InputObject microsoft.powershell.scheduledjob.scheduledjobtrigger[] *(0,mandatory,byValue)
  Once switch *()
  PassThru switch *()
  RandomDelay system.timespan *()
  RepeatIndefinitely switch *()
  RepetitionDuration system.timespan *()
  RepetitionInterval system.timespan *()
  User string *()
  Weekly switch *()
  WeeksInterval int *()
Set-LocalGroup Microsoft.PowerShell.LocalAccounts output=never shouldProcess windowsOnly
  Description string *(mandatory)
  InputObject microsoft.powershell.commands.localgroup InputObject(0,mandatory,byValue,byPropertyName)
  Name string Default(0,mandatory,byValue,byPropertyName)
  SID system.security.principal.securityidentifier SecurityIdentifier(0,mandatory,byValue,byPropertyName)
Set-LocalUser Microsoft.PowerShell.LocalAccounts default=Name output=never shouldProcess windowsOnly
  AccountExpires system.datetime *()
  AccountNeverExpires switch *()
  Description string *()
  FullName string *()
  InputObject microsoft.powershell.commands.localuser InputObject(0,mandatory,byValue,byPropertyName)
  Name string Name(0,mandatory,byValue,byPropertyName)
  Password system.security.securestring *()
  PasswordNeverExpires system.boolean *()
  SID system.security.principal.securityidentifier SecurityIdentifier(0,mandatory,byValue,byPropertyName)
  UserMayChangePassword system.boolean *()
Set-Location Microsoft.PowerShell.Management default=Path output=withPassThru
  Path string Path(0,byValue,byPropertyName)
  LiteralPath string LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  PassThru switch *()
  StackName string Stack(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Set-MarkdownOption Microsoft.PowerShell.Utility default=IndividualSetting since=6.0
  Header1Color string IndividualSetting()
  Header2Color string IndividualSetting()
  Header3Color string IndividualSetting()
  Header4Color string IndividualSetting()
  Header5Color string IndividualSetting()
  Header6Color string IndividualSetting()
  Code string IndividualSetting()
  ImageAltTextForegroundColor string IndividualSetting()
  LinkForegroundColor string IndividualSetting()
  ItalicsForegroundColor string IndividualSetting()
  BoldForegroundColor string IndividualSetting()
  PassThru switch *()
  Theme string Theme(mandatory)
  InputObject system.management.automation.psobject InputObject(0,mandatory,byValue)
Set-PackageSource PackageManagement default=SourceBySearch shouldProcess incomplete
  Proxy system.uri *()
  ProxyCredential system.management.automation.pscredential *()
  Credential system.management.automation.pscredential *()
  Name string SourceBySearch(0) aliases=SourceName
  Location string SourceBySearch()
  NewLocation string *()
  NewName string *()
  Trusted switch *()
  InputObject microsoft.packagemanagement.packaging.packagesource SourceByInputObject(mandatory,byValue)
  Force switch *()
  ForceBootstrap switch *()
  ProviderName string SourceBySearch(byPropertyName) aliases=Provider dynamic
  ConfigFile string NuGetSourceByInputObject() NuGetSourceBySearch() dynamic
  SkipValidate switch NuGetSourceByInputObject() NuGetSourceBySearch() dynamic
  PackageManagementProvider string PowerShellGetSourceByInputObject() PowerShellGetSourceBySearch() dynamic
  PublishLocation string PowerShellGetSourceByInputObject() PowerShellGetSourceBySearch() dynamic
  ScriptSourceLocation string PowerShellGetSourceByInputObject() PowerShellGetSourceBySearch() dynamic
  ScriptPublishLocation string PowerShellGetSourceByInputObject() PowerShellGetSourceBySearch() dynamic
Set-PSBreakpoint Microsoft.PowerShell.Utility default=Line
  Action scriptblock Command() Line() Variable()
  Column int Line(2)
  Command string[] Command(mandatory) aliases=C
  Line system.int32[] Line(1,mandatory)
  Script string[] Command(0) Line(0,mandatory) Variable(0)
  Variable string[] Variable(mandatory) aliases=V
  Mode system.management.automation.variableaccessmode Variable()
  Runspace system.management.automation.runspaces.runspace *() since=7.2
Set-PSDebug Microsoft.PowerShell.Core output=never
  Trace int on()
  Step switch on()
  Strict switch on()
  Off switch off()
Set-PSReadLineKeyHandler PSReadLine incomplete
  ScriptBlock scriptblock ScriptBlock(1,mandatory)
  BriefDescription string ScriptBlock()
  Description string ScriptBlock() aliases=LongDescription
  Chord string[] *(0,mandatory) aliases=Key
  ViMode microsoft.powershell.vimode *()
  Function string Function(1,mandatory) dynamic
Set-PSReadLineOption PSReadLine incomplete
  EditMode microsoft.powershell.editmode *()
  ContinuationPrompt string *()
  HistoryNoDuplicates switch *()
  AddToHistoryHandler system.func *()
  CommandValidationHandler system.action *()
  HistorySearchCursorMovesToEnd switch *()
  MaximumHistoryCount int *()
  MaximumKillRingCount int *()
  ShowToolTips switch *()
  ExtraPromptLineCount int *()
  DingTone int *()
  DingDuration int *()
  BellStyle microsoft.powershell.bellstyle *()
  CompletionQueryItems int *()
  WordDelimiters string *()
  HistorySearchCaseSensitive switch *()
  HistorySaveStyle microsoft.powershell.historysavestyle *()
  HistorySavePath string *()
  AnsiEscapeTimeout int *()
  PromptText string[] *()
  ViModeIndicator microsoft.powershell.vimodestyle *()
  ViModeChangeHandler scriptblock *()
  PredictionSource microsoft.powershell.predictionsource *()
  PredictionViewStyle microsoft.powershell.predictionviewstyle *()
  Colors system.collections.hashtable *()
  TerminateOrphanedConsoleApps switch *()
  EnableScreenReaderMode switch *()
Set-PSRepository PowerShellGet incomplete
  Name string *(0,mandatory,byPropertyName)
  SourceLocation system.uri *(1)
  PublishLocation system.uri *()
  ScriptSourceLocation system.uri *()
  ScriptPublishLocation system.uri *()
  Credential system.management.automation.pscredential *(byPropertyName)
  InstallationPolicy string *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  PackageManagementProvider string *()
Set-PSResourceRepository Microsoft.PowerShell.PSResourceGet default=NameParameterSet output=withPassThru shouldProcess
  Name string NameParameterSet(0,mandatory,byValue,byPropertyName)
  Uri string NameParameterSet()
  Repository system.collections.hashtable[] RepositoriesParameterSet(mandatory)
  Trusted switch NameParameterSet()
  Priority int NameParameterSet()
  ApiVersion microsoft.powershell.psresourceget.utilclasses.psrepositoryinfo+apiversion NameParameterSet()
  CredentialInfo microsoft.powershell.psresourceget.utilclasses.pscredentialinfo NameParameterSet()
  PassThru switch *()
Set-PSSessionConfiguration Microsoft.PowerShell.Core default=NameParameterSet shouldProcess windowsOnly
  Name string NameParameterSet(0,mandatory,byPropertyName) AssemblyNameParameterSet(0,mandatory,byPropertyName) SessionConfigurationFile(0,mandatory,byPropertyName)
  AssemblyName string AssemblyNameParameterSet(1,mandatory)
  ApplicationBase string NameParameterSet() AssemblyNameParameterSet()
  ConfigurationTypeName string AssemblyNameParameterSet(2,mandatory)
  RunAsCredential system.management.automation.pscredential *()
  ThreadApartmentState system.threading.apartmentstate *()
  ThreadOptions system.management.automation.runspaces.psthreadoptions *()
  AccessMode system.management.automation.runspaces.pssessionconfigurationaccessmode *()
  UseSharedProcess switch *()
  StartupScript string *()
  MaximumReceivedDataSizePerCommandMB system.nullable *()
  MaximumReceivedObjectSizeMB system.nullable *()
  SecurityDescriptorSddl string *()
  ShowSecurityDescriptorUI switch *()
  Force switch *()
  NoServiceRestart switch *()
  PSVersion system.version NameParameterSet() AssemblyNameParameterSet() aliases=PowerShellVersion
  SessionTypeOption system.management.automation.pssessiontypeoption NameParameterSet() AssemblyNameParameterSet()
  TransportOption system.management.automation.pstransportoption *()
  ModulesToImport system.object[] NameParameterSet() AssemblyNameParameterSet()
  Path string SessionConfigurationFile(mandatory)
Set-ScheduledJob PSScheduledJob default=ScriptBlock output=withPassThru desktopOnly windowsOnly
  ArgumentList system.object[] ScriptBlock() FilePath()
  Authentication system.management.automation.runspaces.authenticationmechanism ScriptBlock() FilePath()
  ClearExecutionHistory switch Execution()
  Credential system.management.automation.pscredential ScriptBlock() FilePath()
  FilePath string FilePath()
  InitializationScript scriptblock ScriptBlock() FilePath()
  InputObject microsoft.powershell.scheduledjob.scheduledjobdefinition *(0,mandatory,byValue)
  MaxResultCount int ScriptBlock() FilePath()
  Name string ScriptBlock() FilePath()
  PassThru switch *()
  RunAs32 switch ScriptBlock() FilePath()
  RunEvery system.timespan ScriptBlock() FilePath()
  RunNow switch ScriptBlock() FilePath()
  ScheduledJobOption microsoft.powershell.scheduledjob.scheduledjoboptions ScriptBlock() FilePath()
  ScriptBlock scriptblock ScriptBlock()
  Trigger microsoft.powershell.scheduledjob.scheduledjobtrigger[] ScriptBlock() FilePath()
Set-ScheduledJobOption PSScheduledJob output=withPassThru desktopOnly windowsOnly
  ContinueIfGoingOnBattery switch *()
  DoNotAllowDemandStart switch *()
  HideInTaskScheduler switch *()
  IdleDuration system.timespan *()
  IdleTimeout system.timespan *()
  InputObject microsoft.powershell.scheduledjob.scheduledjoboptions *(0,mandatory,byValue)
  MultipleInstancePolicy microsoft.powershell.scheduledjob.taskmultipleinstancepolicy *()
  PassThru switch *()
  RequireNetwork switch *()
  RestartOnIdleResume switch *()
  RunElevated switch *()
  StartIfIdle switch *()
  StartIfOnBattery switch *()
  StopIfGoingOffIdle switch *()
  WakeToRun switch *()
Set-Service Microsoft.PowerShell.Management default=Name output=withPassThru shouldProcess windowsOnly
  Name string Name(0,mandatory,byValue,byPropertyName) aliases=ServiceName,SN
  InputObject system.serviceprocess.servicecontroller InputObject(0,mandatory,byValue)
  DisplayName string *() aliases=DN
  Credential system.management.automation.pscredential *() since=6.0
  Description string *()
  StartupType microsoft.powershell.commands.servicestartuptype *() aliases=StartMode,SM,ST,StartType typeVaries
  SecurityDescriptorSddl string *() aliases=sd since=6.0
  Status string *()
  Force switch *() since=6.0
  PassThru switch *()
  ComputerName string[] *() aliases=cn desktopOnly
Set-StrictMode Microsoft.PowerShell.Core default=Version output=never
  Off switch Off(mandatory)
  Version system.version Version(mandatory) aliases=v
Set-TimeZone Microsoft.PowerShell.Management default=Name output=withPassThru shouldProcess windowsOnly
  Id string Id(mandatory,byPropertyName)
  InputObject system.timezoneinfo InputObject(0,mandatory,byValue)
  Name string Name(0,mandatory)
  PassThru switch *()
Set-TraceSource Microsoft.PowerShell.Utility default=optionsSet output=withPassThru
  Name string[] *(0,mandatory,byValue,byPropertyName)
  Option system.management.automation.pstracesourceoptions optionsSet(1,byPropertyName)
  ListenerOption system.diagnostics.traceoptions optionsSet()
  FilePath string optionsSet() aliases=PSPath,Path modernAliases=Path
  Force switch optionsSet()
  Debugger switch optionsSet()
  PSHost switch optionsSet()
  RemoveListener string[] removeAllListenersSet()
  RemoveFileListener string[] removeFileListenersSet()
  PassThru switch optionsSet()
Set-Variable Microsoft.PowerShell.Utility output=withPassThru shouldProcess
  Name string[] *(0,mandatory,byPropertyName)
  Value object *(1,byValue,byPropertyName)
  Include string[] *()
  Exclude string[] *()
  Description string *()
  Option system.management.automation.scopeditemoptions *()
  Force switch *()
  Visibility system.management.automation.sessionstateentryvisibility *()
  PassThru switch *()
  Append switch *()
  Scope string *()
Set-WmiInstance Microsoft.PowerShell.Management default=Class shouldProcess desktopOnly windowsOnly
  Arguments system.collections.hashtable class() object() path() aliases=Args,Property
  AsJob switch *()
  Authentication system.management.authenticationlevel class() path() WQLQuery() query() list()
  Authority string class() path() WQLQuery() query() list()
  Class string class(0,mandatory)
  ComputerName string[] class() path() WQLQuery() query() list() aliases=Cn
  Credential system.management.automation.pscredential class() path() WQLQuery() query() list()
  EnableAllPrivileges switch class() path() WQLQuery() query() list()
  Impersonation system.management.impersonationlevel class() path() WQLQuery() query() list()
  InputObject system.management.managementobject object(mandatory,byValue)
  Locale string class() path() WQLQuery() query() list()
  Namespace string class() path() WQLQuery() query() list() aliases=NS
  Path string path(mandatory)
  PutType system.management.puttype *()
  ThrottleLimit int *()
Set-WSManInstance Microsoft.WSMan.Management default=ComputerName windowsOnly
  ApplicationName string ComputerName()
  ComputerName string ComputerName() aliases=cn
  ConnectionURI system.uri URI()
  Dialect system.uri *()
  FilePath string *(byPropertyName) aliases=Path modernAliases=Path
  Fragment string ComputerName() URI()
  OptionSet system.collections.hashtable *() aliases=os
  Port int ComputerName()
  ResourceURI system.uri *(0,mandatory) aliases=ruri
  SelectorSet system.collections.hashtable *(1,byValue,byPropertyName)
  SessionOption microsoft.wsman.management.sessionoption *() aliases=so
  UseSSL switch ComputerName() aliases=ssl
  ValueSet system.collections.hashtable *(byPropertyName)
  Credential system.management.automation.pscredential *(byPropertyName) aliases=cred,c
  Authentication microsoft.wsman.management.authenticationmechanism *() aliases=auth,am
  CertificateThumbprint string *()
Set-WSManQuickConfig Microsoft.WSMan.Management windowsOnly
  UseSSL switch *()
  Force switch *()
  SkipNetworkProfileCheck switch *()
Show-Command Microsoft.PowerShell.Utility output=withPassThru windowsOnly
  Name string *(0) aliases=CommandName
  Height system.double *()
  Width system.double *()
  NoCommonParameter switch *()
  ErrorPopup switch *()
  PassThru switch *()
Show-ControlPanelItem Microsoft.PowerShell.Management default=RegularName output=never desktopOnly windowsOnly
  CanonicalName string[] CanonicalName(mandatory)
  InputObject microsoft.powershell.commands.controlpanelitem[] ControlPanelItem(0,byValue)
  Name string[] RegularName(0,mandatory,byValue,byPropertyName)
Show-EventLog Microsoft.PowerShell.Management output=never desktopOnly windowsOnly
  ComputerName string *(0) aliases=CN
Show-Markdown Microsoft.PowerShell.Utility default=Path since=6.1
  InputObject system.management.automation.psobject InputObject(mandatory,byValue)
  Path string[] Path(0,mandatory,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP
  UseBrowser switch *()
Sort-Object Microsoft.PowerShell.Utility default=Default
  Stable switch Default() since=6.2
  Descending switch *()
  Unique switch *()
  Top int Top(mandatory) since=6.0
  Bottom int Bottom(mandatory) since=6.0
  InputObject system.management.automation.psobject *(byValue)
  Property system.object[] *(0)
  Culture string *()
  CaseSensitive switch *()
Split-Path Microsoft.PowerShell.Management default=ParentSet
  Path string[] ParentSet(0,mandatory,byValue,byPropertyName) LeafSet(0,mandatory,byValue,byPropertyName) LeafBaseSet(0,mandatory,byValue,byPropertyName) ExtensionSet(0,mandatory,byValue,byPropertyName) QualifierSet(0,mandatory,byValue,byPropertyName) NoQualifierSet(0,mandatory,byValue,byPropertyName) IsAbsoluteSet(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPathSet(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Qualifier switch QualifierSet(mandatory,byPropertyName)
  NoQualifier switch NoQualifierSet(mandatory,byPropertyName)
  Parent switch ParentSet(byPropertyName)
  Leaf switch LeafSet(mandatory,byPropertyName)
  LeafBase switch LeafBaseSet(mandatory,byPropertyName) since=6.0
  Extension switch ExtensionSet(mandatory,byPropertyName) since=6.0
  Resolve switch *()
  IsAbsolute switch IsAbsoluteSet(mandatory)
  Credential system.management.automation.pscredential *(byPropertyName)
  UseTransaction switch *() aliases=usetx desktopOnly
Start-Job Microsoft.PowerShell.Core default=ComputerName
  DefinitionName string DefinitionName(0,mandatory)
  DefinitionPath string DefinitionName(1)
  Type string DefinitionName(2)
  Name string FilePathComputerName(byPropertyName) ComputerName(byPropertyName) LiteralFilePathComputerName(byPropertyName)
  ScriptBlock scriptblock ComputerName(0,mandatory) aliases=Command
  Credential system.management.automation.pscredential FilePathComputerName() ComputerName() LiteralFilePathComputerName()
  FilePath string FilePathComputerName(0,mandatory)
  LiteralPath string LiteralFilePathComputerName(mandatory) aliases=PSPath,LP modernAliases=LP
  Authentication system.management.automation.runspaces.authenticationmechanism FilePathComputerName() ComputerName() LiteralFilePathComputerName()
  InitializationScript scriptblock FilePathComputerName(1) ComputerName(1) LiteralFilePathComputerName(1)
  WorkingDirectory string *() since=7.0
  RunAs32 switch FilePathComputerName() ComputerName() LiteralFilePathComputerName()
  PSVersion system.version FilePathComputerName() ComputerName() LiteralFilePathComputerName()
  InputObject system.management.automation.psobject FilePathComputerName(byValue) ComputerName(byValue) LiteralFilePathComputerName(byValue)
  ArgumentList system.object[] FilePathComputerName() ComputerName() LiteralFilePathComputerName() aliases=Args
  ConnectingTimeout int SSHHost()
  Options system.collections.hashtable SSHHost()
Start-Process Microsoft.PowerShell.Management default=Default output=withPassThru shouldProcess
  FilePath string *(0,mandatory) aliases=PSPath,Path modernAliases=Path
  ArgumentList string[] *(1) aliases=Args
  Credential system.management.automation.pscredential Default() aliases=RunAs
  WorkingDirectory string *()
  LoadUserProfile switch Default() aliases=Lup
  NoNewWindow switch Default() aliases=nnw
  PassThru switch *()
  RedirectStandardError string Default() aliases=RSE
  RedirectStandardInput string Default() aliases=RSI
  RedirectStandardOutput string Default() aliases=RSO
  Verb string UseShellExecute()
  WindowStyle system.diagnostics.processwindowstyle *()
  Wait switch *()
  UseNewEnvironment switch Default()
  Environment system.collections.hashtable *() since=7.4
Start-Service Microsoft.PowerShell.Management default=InputObject output=withPassThru shouldProcess windowsOnly
  Name string[] Default(0,mandatory,byValue,byPropertyName) aliases=ServiceName
  InputObject system.serviceprocess.servicecontroller[] InputObject(0,mandatory,byValue)
  PassThru switch *()
  DisplayName string[] DisplayName(mandatory)
  Include string[] *()
  Exclude string[] *()
Start-Sleep Microsoft.PowerShell.Utility default=Seconds output=never
  Seconds system.double Seconds(0,mandatory,byValue,byPropertyName) typeVaries
  Milliseconds int Milliseconds(mandatory,byPropertyName) aliases=ms
  Duration system.timespan FromTimeSpan(0,mandatory,byValue,byPropertyName) aliases=ts since=7.3
Start-ThreadJob Microsoft.PowerShell.ThreadJob
  ScriptBlock scriptblock ScriptBlock(0,mandatory)
  FilePath string FilePath(0,mandatory)
  Name string ScriptBlock() FilePath()
  InitializationScript scriptblock ScriptBlock() FilePath()
  InputObject system.management.automation.psobject ScriptBlock(byValue) FilePath(byValue)
  ArgumentList system.object[] ScriptBlock() FilePath()
  ThrottleLimit int ScriptBlock() FilePath()
  StreamingHost system.management.automation.host.pshost ScriptBlock() FilePath()
Start-Transaction Microsoft.PowerShell.Management output=never shouldProcess desktopOnly windowsOnly
  Independent switch *()
  RollbackPreference system.management.automation.rollbackseverity *()
  Timeout int *() aliases=TimeoutMins
Start-Transcript Microsoft.PowerShell.Host default=ByPath shouldProcess
  Path string ByPath(0)
  LiteralPath string ByLiteralPath(0) aliases=PSPath,LP modernAliases=LP
  OutputDirectory string ByOutputDirectory(0)
  Append switch *()
  Force switch *()
  NoClobber switch *() aliases=NoOverwrite
  IncludeInvocationHeader switch *()
  UseMinimalHeader switch *() since=6.2
Stop-Computer Microsoft.PowerShell.Management output=never shouldProcess
  WsmanAuthentication string *()
  ComputerName string[] *(0,byPropertyName) aliases=CN,__SERVER,Server,IPAddress
  Credential system.management.automation.pscredential *(1)
  Force switch *()
  AsJob switch *() desktopOnly
  DcomAuthentication system.management.authenticationlevel *() aliases=Authentication desktopOnly
  Impersonation system.management.impersonationlevel *() desktopOnly
  Protocol string *() desktopOnly
  ThrottleLimit int *() desktopOnly
Stop-Job Microsoft.PowerShell.Core default=SessionIdParameterSet output=withPassThru shouldProcess
  Job system.management.automation.job[] JobParameterSet(0,mandatory,byValue,byPropertyName)
  PassThru switch *()
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  InstanceId system.guid[] InstanceIdParameterSet(0,mandatory,byPropertyName)
  Id system.int32[] SessionIdParameterSet(0,mandatory,byPropertyName)
  State system.management.automation.jobstate StateParameterSet(0,mandatory,byPropertyName)
  Filter system.collections.hashtable FilterParameterSet(0,mandatory,byPropertyName)
Stop-Process Microsoft.PowerShell.Management default=Id output=withPassThru shouldProcess
  Name string[] Name(mandatory,byPropertyName) aliases=ProcessName
  Id system.int32[] Id(0,mandatory,byPropertyName)
  InputObject system.diagnostics.process[] InputObject(0,mandatory,byValue)
  PassThru switch *()
  Force switch *()
Stop-Service Microsoft.PowerShell.Management default=InputObject output=withPassThru shouldProcess windowsOnly
  Force switch *()
  NoWait switch *()
  Name string[] Default(0,mandatory,byValue,byPropertyName) aliases=ServiceName
  InputObject system.serviceprocess.servicecontroller[] InputObject(0,mandatory,byValue)
  PassThru switch *()
  DisplayName string[] DisplayName(mandatory)
  Include string[] *()
  Exclude string[] *()
Stop-Transcript Microsoft.PowerShell.Host shouldProcess
Suspend-Job Microsoft.PowerShell.Core default=SessionIdParameterSet shouldProcess desktopOnly windowsOnly
  Filter system.collections.hashtable FilterParameterSet(0,mandatory,byPropertyName)
  Force switch *() aliases=F
  Id system.int32[] SessionIdParameterSet(0,mandatory,byPropertyName)
  InstanceId system.guid[] InstanceIdParameterSet(0,mandatory,byPropertyName)
  Job system.management.automation.job[] JobParameterSet(0,mandatory,byValue,byPropertyName)
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  State system.management.automation.jobstate StateParameterSet(0,mandatory,byPropertyName)
  Wait switch *()
Suspend-Service Microsoft.PowerShell.Management default=InputObject output=withPassThru shouldProcess windowsOnly
  Name string[] Default(0,mandatory,byValue,byPropertyName) aliases=ServiceName
  InputObject system.serviceprocess.servicecontroller[] InputObject(0,mandatory,byValue)
  PassThru switch *()
  DisplayName string[] DisplayName(mandatory)
  Include string[] *()
  Exclude string[] *()
Switch-Process Microsoft.PowerShell.Core since=7.3
  WithCommand string[] *(0,remaining)
Tee-Object Microsoft.PowerShell.Utility default=File
  InputObject system.management.automation.psobject *(byValue)
  FilePath string File(0,mandatory) aliases=Path modernAliases=Path
  LiteralPath string LiteralFile(mandatory) aliases=PSPath,LP modernAliases=LP
  Append switch File()
  Encoding system.text.encoding File() LiteralFile() since=7.2
  Variable string Variable(mandatory)
Test-ComputerSecureChannel Microsoft.PowerShell.Management shouldProcess desktopOnly windowsOnly
  Credential system.management.automation.pscredential *()
  Repair switch *()
  Server string *()
Test-Connection Microsoft.PowerShell.Management default=DefaultPing
  Ping switch DefaultPing() RepeatPing() since=6.0
  IPv4 switch DefaultPing() RepeatPing() TraceRoute() MtuSizeDetect() TcpPort() since=6.0
  IPv6 switch DefaultPing() RepeatPing() TraceRoute() MtuSizeDetect() TcpPort() since=6.0
  ResolveDestination switch DefaultPing() RepeatPing() TraceRoute() MtuSizeDetect() TcpPort() since=6.0
  Source string DefaultPing() RepeatPing() TraceRoute() TcpPort() typeVaries
  MaxHops int DefaultPing() RepeatPing() TraceRoute() aliases=Ttl,TimeToLive,Hops
  Count int DefaultPing() TcpPort()
  Delay int DefaultPing() RepeatPing() TcpPort()
  BufferSize int DefaultPing() RepeatPing() aliases=Size,Bytes,BS
  DontFragment switch DefaultPing() RepeatPing() since=6.0
  Repeat switch RepeatPing(mandatory) TcpPort() aliases=Continuous since=6.0
  Quiet switch *()
  TimeoutSeconds int *() since=6.0
  TargetName string[] *(0,mandatory,byValue,byPropertyName) aliases=ComputerName
  MtuSize switch MtuSizeDetect(mandatory) aliases=MtuSizeDetect since=6.0
  Traceroute switch TraceRoute(mandatory) since=6.0
  TcpPort int TcpPort(mandatory) since=6.0
  Detailed switch TcpPort() since=7.4
  AsJob switch *() desktopOnly
  Credential system.management.automation.pscredential *() desktopOnly
  DcomAuthentication system.management.authenticationlevel *() aliases=Authentication desktopOnly
  Impersonation system.management.impersonationlevel *() desktopOnly
  Protocol string *() desktopOnly
  ThrottleLimit int *() desktopOnly
  WsmanAuthentication string *() desktopOnly
Test-FileCatalog Microsoft.PowerShell.Security default=ByPath shouldProcess windowsOnly
  Detailed switch *()
  FilesToSkip string[] *()
  CatalogFilePath string ByPath(0,mandatory,byValue,byPropertyName)
  Path string[] ByPath(1,byValue,byPropertyName)
Test-Json Microsoft.PowerShell.Utility default=JsonString since=6.1
  Json string JsonString(0,mandatory,byValue) JsonStringWithSchemaString(0,mandatory,byValue) JsonStringWithSchemaFile(0,mandatory,byValue)
  Path string JsonPath(0,mandatory,byPropertyName) JsonPathWithSchemaString(0,mandatory,byPropertyName) JsonPathWithSchemaFile(0,mandatory,byPropertyName)
  LiteralPath string JsonLiteralPath(0,mandatory,byPropertyName) JsonLiteralPathWithSchemaString(0,mandatory,byPropertyName) JsonLiteralPathWithSchemaFile(0,mandatory,byPropertyName) aliases=PSPath,LP
  Schema string JsonStringWithSchemaString(1,mandatory) JsonPathWithSchemaString(1,mandatory) JsonLiteralPathWithSchemaString(1,mandatory)
  SchemaFile string JsonStringWithSchemaFile(1,mandatory) JsonPathWithSchemaFile(1,mandatory) JsonLiteralPathWithSchemaFile(1,mandatory)
  Options string[] *()
Test-ModuleManifest Microsoft.PowerShell.Core
  Path string *(0,mandatory,byValue,byPropertyName)
Test-Path Microsoft.PowerShell.Management default=Path
  Path string[] Path(0,mandatory,byValue,byPropertyName)
  LiteralPath string[] LiteralPath(mandatory,byPropertyName) aliases=PSPath,LP modernAliases=LP
  Filter string *()
  Include string[] *()
  Exclude string[] *()
  PathType microsoft.powershell.commands.testpathtype *() aliases=Type
  IsValid switch *()
  Credential system.management.automation.pscredential *(byPropertyName)
  OlderThan system.nullable *() dynamic
  NewerThan system.nullable *() dynamic
  UseTransaction switch *() aliases=usetx desktopOnly
Test-PSScriptFileInfo Microsoft.PowerShell.PSResourceGet
  Path string *(0,mandatory)
Test-PSSessionConfigurationFile Microsoft.PowerShell.Core windowsOnly
  Path string *(0,mandatory,byValue,byPropertyName)
Test-ScriptFileInfo PowerShellGet default=PathParameterSet incomplete
  Path string PathParameterSet(0,mandatory,byPropertyName)
  LiteralPath string LiteralPathParameterSet(mandatory,byPropertyName) aliases=PSPath
Test-WSMan Microsoft.WSMan.Management windowsOnly
  ComputerName string *(0,byValue) aliases=cn
  Authentication microsoft.wsman.management.authenticationmechanism *() aliases=auth,am
  Port int ComputerName()
  UseSSL switch ComputerName()
  ApplicationName string ComputerName()
  Credential system.management.automation.pscredential *(byPropertyName) aliases=cred,c
  CertificateThumbprint string *()
Trace-Command Microsoft.PowerShell.Utility default=expressionSet
  InputObject system.management.automation.psobject *(byValue)
  Name string[] *(0,mandatory)
  Option system.management.automation.pstracesourceoptions *(2)
  Expression scriptblock expressionSet(1,mandatory)
  Command string commandSet(1,mandatory)
  ArgumentList system.object[] commandSet(remaining) aliases=Args
  ListenerOption system.diagnostics.traceoptions *()
  FilePath string *() aliases=PSPath,Path modernAliases=Path
  Force switch *()
  Debugger switch *()
  PSHost switch *()
Unblock-File Microsoft.PowerShell.Utility default=ByPath output=never shouldProcess
  Path string[] ByPath(0,mandatory)
  LiteralPath string[] ByLiteralPath(mandatory,byPropertyName) aliases=PSPath,LP
Undo-Transaction Microsoft.PowerShell.Management output=never shouldProcess desktopOnly windowsOnly
Uninstall-Module PowerShellGet default=NameParameterSet shouldProcess incomplete
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  InputObject system.management.automation.psobject[] InputObject(0,mandatory,byValue,byPropertyName)
  MinimumVersion string NameParameterSet(byPropertyName)
  RequiredVersion string NameParameterSet(byPropertyName)
  MaximumVersion string NameParameterSet(byPropertyName)
  AllVersions switch NameParameterSet()
  Force switch *()
  AllowPrerelease switch NameParameterSet()
Uninstall-Package PackageManagement shouldProcess incomplete
  InputObject microsoft.packagemanagement.packaging.softwareidentity[] PackageByInputObject(0,mandatory,byValue)
  Name string[] PackageBySearch(0,mandatory)
  RequiredVersion string PackageBySearch()
  MinimumVersion string PackageBySearch()
  MaximumVersion string PackageBySearch()
  AllVersions switch *()
  Force switch *()
  ForceBootstrap switch *()
  ProviderName string[] PackageBySearch(byPropertyName) aliases=Provider dynamic
  Destination string NuGetPackageByInputObject() NuGetPackageBySearch() dynamic
  ExcludeVersion switch NuGetPackageByInputObject() NuGetPackageBySearch() dynamic
  Scope string NuGetPackageByInputObject() NuGetPackageBySearch() PowerShellGetPackageByInputObject() PowerShellGetPackageBySearch() dynamic
  SkipDependencies switch NuGetPackageByInputObject() NuGetPackageBySearch() dynamic
  PackageManagementProvider string PowerShellGetPackageByInputObject() PowerShellGetPackageBySearch() dynamic
  Type string PowerShellGetPackageByInputObject() PowerShellGetPackageBySearch() dynamic
  AllowClobber switch PowerShellGetPackageByInputObject() PowerShellGetPackageBySearch() dynamic
  SkipPublisherCheck switch PowerShellGetPackageByInputObject() PowerShellGetPackageBySearch() dynamic
  InstallUpdate switch PowerShellGetPackageByInputObject() PowerShellGetPackageBySearch() dynamic
  NoPathUpdate switch PowerShellGetPackageByInputObject() PowerShellGetPackageBySearch() dynamic
  AllowPrereleaseVersions switch PowerShellGetPackageByInputObject() PowerShellGetPackageBySearch() dynamic
Uninstall-PSResource Microsoft.PowerShell.PSResourceGet default=NameParameterSet shouldProcess
  Name string[] NameParameterSet(0,mandatory,byValue)
  Version string NameParameterSet()
  Prerelease switch *()
  InputObject microsoft.powershell.psresourceget.utilclasses.psresourceinfo[] InputObjectParameterSet(0,mandatory,byValue)
  SkipDependencyCheck switch *()
  Scope microsoft.powershell.psresourceget.utilclasses.scopetype *()
Uninstall-Script PowerShellGet default=NameParameterSet shouldProcess incomplete
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  InputObject system.management.automation.psobject[] InputObject(0,mandatory,byValue,byPropertyName)
  MinimumVersion string NameParameterSet(byPropertyName)
  RequiredVersion string NameParameterSet(byPropertyName)
  MaximumVersion string NameParameterSet(byPropertyName)
  Force switch *()
  AllowPrerelease switch NameParameterSet()
Unprotect-CmsMessage Microsoft.PowerShell.Security default=ByWinEvent
  Content string ByContent(0,mandatory,byValue,byPropertyName)
  EventLogRecord system.management.automation.psobject ByWinEvent(0,mandatory,byValue)
  Path string ByPath(0,mandatory)
  LiteralPath string ByLiteralPath(0,mandatory)
  IncludeContext switch *()
  To system.management.automation.cmsmessagerecipient[] *(1)
Unregister-Event Microsoft.PowerShell.Utility default=BySource output=never shouldProcess
  SourceIdentifier string BySource(0,mandatory,byPropertyName)
  SubscriptionId int ById(0,mandatory,byPropertyName)
  Force switch *()
Unregister-PackageSource PackageManagement shouldProcess incomplete
  Source string SourceBySearch(0) aliases=Name
  Location string SourceBySearch()
  InputObject microsoft.packagemanagement.packaging.packagesource[] SourceByInputObject(mandatory,byValue)
  Credential system.management.automation.pscredential *()
  Force switch *()
  ForceBootstrap switch *()
  ProviderName string SourceBySearch(byPropertyName) aliases=Provider dynamic
  ConfigFile string NuGetSourceByInputObject() NuGetSourceBySearch() dynamic
  SkipValidate switch NuGetSourceByInputObject() NuGetSourceBySearch() dynamic
  PackageManagementProvider string PowerShellGetSourceByInputObject() PowerShellGetSourceBySearch() dynamic
  PublishLocation string PowerShellGetSourceByInputObject() PowerShellGetSourceBySearch() dynamic
  ScriptSourceLocation string PowerShellGetSourceByInputObject() PowerShellGetSourceBySearch() dynamic
  ScriptPublishLocation string PowerShellGetSourceByInputObject() PowerShellGetSourceBySearch() dynamic
Unregister-PSRepository PowerShellGet incomplete
  Name string[] *(0,mandatory,byPropertyName)
Unregister-PSResourceRepository Microsoft.PowerShell.PSResourceGet output=withPassThru shouldProcess
  Name string[] *(0,mandatory,byValue,byPropertyName)
  PassThru switch *()
Unregister-PSSessionConfiguration Microsoft.PowerShell.Core output=never shouldProcess windowsOnly
  Name string *(0,mandatory,byPropertyName)
  Force switch *()
  NoServiceRestart switch *()
Unregister-ScheduledJob PSScheduledJob default=Definition output=never shouldProcess desktopOnly windowsOnly
  Force switch *()
  Id system.int32[] DefinitionId(0,mandatory)
  InputObject microsoft.powershell.scheduledjob.scheduledjobdefinition[] Definition(0,mandatory,byValue)
  Name string[] DefinitionName(0,mandatory)
Update-FormatData Microsoft.PowerShell.Utility default=FileSet output=never shouldProcess
  AppendPath string[] FileSet(0,byValue,byPropertyName) aliases=PSPath,Path
  PrependPath string[] FileSet()
Update-Help Microsoft.PowerShell.Core default=Path output=never shouldProcess
  Module string[] Path(0,byPropertyName) LiteralPath(0,byPropertyName) aliases=Name
  FullyQualifiedModule microsoft.powershell.commands.modulespecification[] Path(byPropertyName) LiteralPath(byPropertyName)
  SourcePath string[] Path(1) aliases=Path modernAliases=Path
  LiteralPath string[] LiteralPath(byPropertyName) aliases=PSPath,LP modernAliases=LP
  Recurse switch *()
  UICulture system.globalization.cultureinfo[] *(2)
  Credential system.management.automation.pscredential *()
  UseDefaultCredentials switch *()
  Force switch *()
  Scope microsoft.powershell.commands.updatehelpscope *(byPropertyName) since=6.0
Update-List Microsoft.PowerShell.Utility default=AddRemoveSet
  Add system.object[] AddRemoveSet()
  Remove system.object[] AddRemoveSet()
  Replace system.object[] ReplaceSet(mandatory)
  InputObject system.management.automation.psobject *(byValue)
  Property string *(0)
Update-Module PowerShellGet output=withPassThru shouldProcess incomplete
  Name string[] *(0,byPropertyName)
  RequiredVersion string *(byPropertyName)
  MaximumVersion string *(byPropertyName)
  Credential system.management.automation.pscredential *(byPropertyName)
  Scope string *()
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Force switch *()
  AllowPrerelease switch *()
  AcceptLicense switch *()
  PassThru switch *()
Update-ModuleManifest PowerShellGet output=withPassThru shouldProcess incomplete
  Path string *(0,mandatory,byPropertyName)
  NestedModules system.object[] *()
  Guid system.guid *()
  Author string *()
  CompanyName string *()
  Copyright string *()
  RootModule string *()
  ModuleVersion system.version *()
  Description string *()
  ProcessorArchitecture system.reflection.processorarchitecture *()
  CompatiblePSEditions string[] *()
  PowerShellVersion system.version *()
  ClrVersion system.version *()
  DotNetFrameworkVersion system.version *()
  PowerShellHostName string *()
  PowerShellHostVersion system.version *()
  RequiredModules system.object[] *()
  TypesToProcess string[] *()
  FormatsToProcess string[] *()
  ScriptsToProcess string[] *()
  RequiredAssemblies string[] *()
  FileList string[] *()
  ModuleList system.object[] *()
  FunctionsToExport string[] *()
  AliasesToExport string[] *()
  VariablesToExport string[] *()
  CmdletsToExport string[] *()
  DscResourcesToExport string[] *()
  PrivateData system.collections.hashtable *()
  Tags string[] *()
  ProjectUri system.uri *()
  LicenseUri system.uri *()
  IconUri system.uri *()
  ReleaseNotes string[] *()
  Prerelease string *()
  HelpInfoUri system.uri *()
  PassThru switch *()
  DefaultCommandPrefix string *()
  ExternalModuleDependencies string[] *()
  PackageManagementProviders string[] *()
  RequireLicenseAcceptance switch *()
Update-PSModuleManifest Microsoft.PowerShell.PSResourceGet
  Path string *(0,mandatory)
  NestedModules system.object[] *()
  Guid system.guid *()
  Author string *()
  CompanyName string *()
  Copyright string *()
  RootModule string *()
  ModuleVersion system.version *()
  Description string *()
  ProcessorArchitecture system.reflection.processorarchitecture *()
  CompatiblePSEditions string[] *()
  PowerShellVersion system.version *()
  ClrVersion system.version *()
  DotNetFrameworkVersion system.version *()
  PowerShellHostName string *()
  PowerShellHostVersion system.version *()
  RequiredModules system.object[] *()
  TypesToProcess string[] *()
  FormatsToProcess string[] *()
  ScriptsToProcess string[] *()
  RequiredAssemblies string[] *()
  FileList string[] *()
  ModuleList system.object[] *()
  FunctionsToExport string[] *()
  AliasesToExport string[] *()
  VariablesToExport string[] *()
  CmdletsToExport string[] *()
  DscResourcesToExport string[] *()
  Tags string[] *() aliases=Tag
  ProjectUri system.uri *()
  LicenseUri system.uri *()
  IconUri system.uri *()
  ReleaseNotes string *()
  Prerelease string *()
  HelpInfoUri system.uri *()
  DefaultCommandPrefix string *()
  ExternalModuleDependencies string[] *()
  RequireLicenseAcceptance switch *()
  PrivateData system.collections.hashtable *()
Update-PSResource Microsoft.PowerShell.PSResourceGet output=withPassThru shouldProcess
  Name string[] *(0,byValue,byPropertyName)
  Version string *()
  Prerelease switch *()
  Repository string[] *()
  Scope microsoft.powershell.psresourceget.utilclasses.scopetype *()
  TemporaryPath string *()
  TrustRepository switch *()
  Credential system.management.automation.pscredential *()
  Quiet switch *()
  AcceptLicense switch *()
  Force switch *()
  PassThru switch *()
  SkipDependencyCheck switch *()
  AuthenticodeCheck switch *()
Update-PSScriptFileInfo Microsoft.PowerShell.PSResourceGet
  Author string *()
  CompanyName string *()
  Copyright string *()
  Description string *()
  ExternalModuleDependencies string[] *()
  ExternalScriptDependencies string[] *()
  Guid system.guid *()
  IconUri string *()
  LicenseUri string *()
  Path string *(0,mandatory)
  PrivateData string *()
  ProjectUri string *()
  ReleaseNotes string *()
  RemoveSignature switch *()
  RequiredModules system.collections.hashtable[] *()
  RequiredScripts string[] *()
  Tags string[] *() aliases=Tag
  Version string *()
Update-Script PowerShellGet output=withPassThru shouldProcess incomplete
  Name string[] *(0,byPropertyName)
  RequiredVersion string *(byPropertyName)
  MaximumVersion string *(byPropertyName)
  Proxy system.uri *(byPropertyName)
  ProxyCredential system.management.automation.pscredential *(byPropertyName)
  Credential system.management.automation.pscredential *(byPropertyName)
  Force switch *()
  AllowPrerelease switch *()
  AcceptLicense switch *()
  PassThru switch *()
Update-ScriptFileInfo PowerShellGet default=PathParameterSet output=withPassThru shouldProcess incomplete
  Path string PathParameterSet(0,mandatory,byPropertyName)
  LiteralPath string LiteralPathParameterSet(0,mandatory,byPropertyName) aliases=PSPath
  Version string *()
  Author string *()
  Guid system.guid *()
  Description string *()
  CompanyName string *()
  Copyright string *()
  RequiredModules system.object[] *()
  ExternalModuleDependencies string[] *()
  RequiredScripts string[] *()
  ExternalScriptDependencies string[] *()
  Tags string[] *()
  ProjectUri system.uri *()
  LicenseUri system.uri *()
  IconUri system.uri *()
  ReleaseNotes string[] *()
  PrivateData string *()
  PassThru switch *()
  Force switch *()
Update-TypeData Microsoft.PowerShell.Utility default=FileSet output=never shouldProcess
  MemberType system.management.automation.psmembertypes DynamicTypeSet()
  MemberName string DynamicTypeSet()
  Value object DynamicTypeSet()
  SecondValue object DynamicTypeSet()
  TypeConverter system.type DynamicTypeSet()
  TypeAdapter system.type DynamicTypeSet()
  SerializationMethod string DynamicTypeSet()
  TargetTypeForDeserialization system.type DynamicTypeSet()
  SerializationDepth int DynamicTypeSet()
  DefaultDisplayProperty string DynamicTypeSet()
  InheritPropertySerializationSet system.nullable DynamicTypeSet()
  StringSerializationSource string DynamicTypeSet()
  DefaultDisplayPropertySet string[] DynamicTypeSet()
  DefaultKeyPropertySet string[] DynamicTypeSet()
  PropertySerializationSet string[] DynamicTypeSet()
  TypeName string DynamicTypeSet(mandatory,byValue)
  Force switch DynamicTypeSet() TypeDataSet()
  TypeData system.management.automation.runspaces.typedata[] TypeDataSet(0,mandatory,byValue,byPropertyName)
  AppendPath string[] FileSet(0,byValue,byPropertyName) aliases=PSPath,Path
  PrependPath string[] FileSet()
Use-Transaction Microsoft.PowerShell.Management desktopOnly windowsOnly
  TransactedScript scriptblock *(0,mandatory)
  UseTransaction switch *() aliases=usetx
Wait-Debugger Microsoft.PowerShell.Utility output=never
Wait-Event Microsoft.PowerShell.Utility
  SourceIdentifier string *(0,byPropertyName)
  Timeout int *() aliases=TimeoutSec
Wait-Job Microsoft.PowerShell.Core default=SessionIdParameterSet
  Job system.management.automation.job[] JobParameterSet(0,mandatory,byValue,byPropertyName)
  Any switch *()
  Timeout int *() aliases=TimeoutSec
  Force switch *()
  Name string[] NameParameterSet(0,mandatory,byPropertyName)
  InstanceId system.guid[] InstanceIdParameterSet(0,mandatory,byPropertyName)
  Id system.int32[] SessionIdParameterSet(0,mandatory,byPropertyName)
  State system.management.automation.jobstate StateParameterSet(0,mandatory,byPropertyName)
  Filter system.collections.hashtable FilterParameterSet(0,mandatory,byPropertyName)
Wait-Process Microsoft.PowerShell.Management default=Name output=withPassThru
  Id system.int32[] Id(0,mandatory,byPropertyName) aliases=PID,ProcessId
  Name string[] Name(0,mandatory,byPropertyName) aliases=ProcessName
  Timeout int *(1) aliases=TimeoutSec
  Any switch *() since=7.4
  PassThru switch *() since=7.4
  InputObject system.diagnostics.process[] InputObject(mandatory,byValue)
Where-Object Microsoft.PowerShell.Core default=EqualSet
  InputObject system.management.automation.psobject *(byValue)
  FilterScript scriptblock ScriptBlockSet(0,mandatory)
  Property string EqualSet(0,mandatory) CaseSensitiveEqualSet(0,mandatory) NotEqualSet(0,mandatory) CaseSensitiveNotEqualSet(0,mandatory) GreaterThanSet(0,mandatory) CaseSensitiveGreaterThanSet(0,mandatory) LessThanSet(0,mandatory) CaseSensitiveLessThanSet(0,mandatory) GreaterOrEqualSet(0,mandatory) CaseSensitiveGreaterOrEqualSet(0,mandatory) LessOrEqualSet(0,mandatory) CaseSensitiveLessOrEqualSet(0,mandatory) LikeSet(0,mandatory) CaseSensitiveLikeSet(0,mandatory) NotLikeSet(0,mandatory) CaseSensitiveNotLikeSet(0,mandatory) MatchSet(0,mandatory) CaseSensitiveMatchSet(0,mandatory) NotMatchSet(0,mandatory) CaseSensitiveNotMatchSet(0,mandatory) ContainsSet(0,mandatory) CaseSensitiveContainsSet(0,mandatory) NotContainsSet(0,mandatory) CaseSensitiveNotContainsSet(0,mandatory) InSet(0,mandatory) CaseSensitiveInSet(0,mandatory) NotInSet(0,mandatory) CaseSensitiveNotInSet(0,mandatory) IsSet(0,mandatory) IsNotSet(0,mandatory) Not(0,mandatory)
  Value object EqualSet(1) CaseSensitiveEqualSet(1) NotEqualSet(1) CaseSensitiveNotEqualSet(1) GreaterThanSet(1) CaseSensitiveGreaterThanSet(1) LessThanSet(1) CaseSensitiveLessThanSet(1) GreaterOrEqualSet(1) CaseSensitiveGreaterOrEqualSet(1) LessOrEqualSet(1) CaseSensitiveLessOrEqualSet(1) LikeSet(1) CaseSensitiveLikeSet(1) NotLikeSet(1) CaseSensitiveNotLikeSet(1) MatchSet(1) CaseSensitiveMatchSet(1) NotMatchSet(1) CaseSensitiveNotMatchSet(1) ContainsSet(1) CaseSensitiveContainsSet(1) NotContainsSet(1) CaseSensitiveNotContainsSet(1) InSet(1) CaseSensitiveInSet(1) NotInSet(1) CaseSensitiveNotInSet(1) IsSet(1) IsNotSet(1) typeVaries
  EQ switch EqualSet() aliases=IEQ
  CEQ switch CaseSensitiveEqualSet(mandatory)
  NE switch NotEqualSet(mandatory) aliases=INE
  CNE switch CaseSensitiveNotEqualSet(mandatory)
  GT switch GreaterThanSet(mandatory) aliases=IGT
  CGT switch CaseSensitiveGreaterThanSet(mandatory)
  LT switch LessThanSet(mandatory) aliases=ILT
  CLT switch CaseSensitiveLessThanSet(mandatory)
  GE switch GreaterOrEqualSet(mandatory) aliases=IGE
  CGE switch CaseSensitiveGreaterOrEqualSet(mandatory)
  LE switch LessOrEqualSet(mandatory) aliases=ILE
  CLE switch CaseSensitiveLessOrEqualSet(mandatory)
  Like switch LikeSet(mandatory) aliases=ILike
  CLike switch CaseSensitiveLikeSet(mandatory)
  NotLike switch NotLikeSet(mandatory) aliases=INotLike
  CNotLike switch CaseSensitiveNotLikeSet(mandatory)
  Match switch MatchSet(mandatory) aliases=IMatch
  CMatch switch CaseSensitiveMatchSet(mandatory)
  NotMatch switch NotMatchSet(mandatory) aliases=INotMatch
  CNotMatch switch CaseSensitiveNotMatchSet(mandatory)
  Contains switch ContainsSet(mandatory) aliases=IContains
  CContains switch CaseSensitiveContainsSet(mandatory)
  NotContains switch NotContainsSet(mandatory) aliases=INotContains
  CNotContains switch CaseSensitiveNotContainsSet(mandatory)
  In switch InSet(mandatory) aliases=IIn
  CIn switch CaseSensitiveInSet(mandatory)
  NotIn switch NotInSet(mandatory) aliases=INotIn
  CNotIn switch CaseSensitiveNotInSet(mandatory)
  Is switch IsSet(mandatory)
  IsNot switch IsNotSet(mandatory)
  Not switch Not(mandatory) since=6.1
Write-Debug Microsoft.PowerShell.Utility output=never
  Message string *(0,mandatory,byValue) aliases=Msg
Write-Error Microsoft.PowerShell.Utility default=NoException output=never
  Exception system.exception WithException(0,mandatory)
  Message string NoException(0,mandatory,byValue) WithException() aliases=Msg
  ErrorRecord system.management.automation.errorrecord ErrorRecord(0,mandatory)
  Category system.management.automation.errorcategory NoException() WithException()
  ErrorId string NoException() WithException()
  TargetObject object NoException() WithException()
  RecommendedAction string *()
  CategoryActivity string *() aliases=Activity
  CategoryReason string *() aliases=Reason
  CategoryTargetName string *() aliases=TargetName
  CategoryTargetType string *() aliases=TargetType
Write-EventLog Microsoft.PowerShell.Management output=never desktopOnly windowsOnly
  Category system.int16 *()
  ComputerName string *() aliases=CN
  EntryType system.diagnostics.eventlogentrytype *(3) aliases=ET
  EventId int *(2,mandatory) aliases=ID,EID
  LogName string *(0,mandatory) aliases=LN
  Message string *(4,mandatory) aliases=MSG
  RawData system.byte[] *() aliases=RD
  Source string *(1,mandatory) aliases=SRC
Write-Host Microsoft.PowerShell.Utility output=never
  Object object *(0,byValue,remaining) aliases=Msg,Message
  NoNewline switch *()
  Separator object *()
  ForegroundColor system.consolecolor *()
  BackgroundColor system.consolecolor *()
Write-Information Microsoft.PowerShell.Utility output=never
  MessageData object *(0,mandatory,byValue) aliases=Msg,Message
  Tags string[] *(1)
Write-Output Microsoft.PowerShell.Utility
  InputObject system.management.automation.psobject *(0,mandatory,byValue,remaining) typeVaries
  NoEnumerate switch *()
Write-Progress Microsoft.PowerShell.Utility output=never
  Activity string *(0)
  Status string *(1)
  Id int *(2)
  PercentComplete int *()
  SecondsRemaining int *()
  CurrentOperation string *()
  ParentId int *()
  Completed switch *()
  SourceId int *()
Write-Verbose Microsoft.PowerShell.Utility output=never
  Message string *(0,mandatory,byValue) aliases=Msg
Write-Warning Microsoft.PowerShell.Utility output=never
  Message string *(0,mandatory,byValue) aliases=Msg
`;
