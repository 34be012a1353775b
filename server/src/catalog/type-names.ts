/** Each type's name without `System.`, after its accelerators if it has any. */
export const typeNames: string = `
string=String char=Char bool=Boolean byte=Byte sbyte=SByte int=int32=Int32 long=int64=Int64 short=int16=Int16 uint=uint32=UInt32
ulong=uint64=UInt64 ushort=uint16=UInt16 float=single=Single double=Double decimal=Decimal bigint=Numerics.BigInteger Object void=Void
array=Array type=Type datetime=DateTime DateTimeOffset timespan=TimeSpan guid=Guid version=Version uri=Uri UriBuilder
regex=Text.RegularExpressions.Regex Text.RegularExpressions.RegexOptions Text.StringBuilder Text.Encoding Text.UTF8Encoding
xml=Xml.XmlDocument hashtable=Collections.Hashtable Collections.ArrayList Collections.Stack Collections.Queue
Collections.IDictionary Collections.IEnumerable Collections.Specialized.OrderedDictionary Collections.Generic.List
Collections.Generic.Dictionary Collections.Generic.HashSet Collections.Generic.Stack Collections.Generic.Queue
Collections.ObjectModel.Collection cultureinfo=Globalization.CultureInfo securestring=Security.SecureString
x509certificate=Security.Cryptography.X509Certificates.X509Certificate ipaddress=Net.IPAddress mailaddress=Net.Mail.MailAddress
Environment Environment+SpecialFolder Console Convert Math Enum Exception AppDomain AppContext Activator OperatingSystem PlatformID
StringComparison StringComparer StringSplitOptions EnvironmentVariableTarget Runtime.InteropServices.RuntimeInformation
Runtime.InteropServices.OSPlatform IO.Path IO.DriveInfo IO.Stream IO.MemoryStream IO.StringReader IO.StringWriter IO.FileMode
IO.Compression.ZipArchiveMode
IO.FileAccess IO.FileShare IO.FileAttributes IO.SearchOption
switch=Management.Automation.SwitchParameter psobject=pscustomobject=Management.Automation.PSObject
Management.Automation.PSCustomObject scriptblock=Management.Automation.ScriptBlock ref=Management.Automation.PSReference
wildcardpattern=Management.Automation.WildcardPattern pscredential=Management.Automation.PSCredential
powershell=Management.Automation.PowerShell semver=Management.Automation.SemanticVersion Management.Automation.PathInfo
psmoduleinfo=Management.Automation.PSModuleInfo psvariable=Management.Automation.PSVariable Management.Automation.PSDriveInfo
nullstring=Management.Automation.Language.NullString Management.Automation.CommandTypes Management.Automation.CommandMetadata
Management.Automation.ProxyCommand Management.Automation.ErrorRecord Management.Automation.ActionPreference
`;
