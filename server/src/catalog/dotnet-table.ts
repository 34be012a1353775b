/**
 * A line for each type, with its base type if that has members here, and an indented line for each member:
 *   [static] Name(argument, argument) [count=2] [since=6.0] [-> Type]      a method; `new` is a constructor
 *   [static] Name -> Type                                                    a property
 * An argument that is a path is an effect and perhaps `file` or `folder` (`path` if it is only held); any other is `_`.
 * `full` marks a path that cannot be relative, and `stream` one in whose place an overload takes a stream, bytes or another object.
 * `count` restricts a line to calls with that many arguments, and the first line that fits is taken.
 * `since` marks what .NET Framework lacks. `System.` is left out of every name.
 */
export const dotnetTable: string = `
IO.File
  static Exists(test file)
  static ReadAllText(read file)
  static ReadAllLines(read file)
  static ReadAllBytes(read file)
  static ReadLines(read file)
  static ReadAllTextAsync(read file) since=6.0
  static ReadAllLinesAsync(read file) since=6.0
  static ReadAllBytesAsync(read file) since=6.0
  static WriteAllText(write file)
  static WriteAllLines(write file)
  static WriteAllBytes(write file)
  static WriteAllTextAsync(write file) since=6.0
  static WriteAllLinesAsync(write file) since=6.0
  static WriteAllBytesAsync(write file) since=6.0
  static AppendAllText(write file)
  static AppendAllLines(write file)
  static AppendAllBytes(write file) since=7.5
  static AppendAllTextAsync(write file) since=6.0
  static AppendAllLinesAsync(write file) since=6.0
  static AppendText(write file) -> IO.StreamWriter
  static CreateText(write file) -> IO.StreamWriter
  static Create(write file) -> IO.FileStream
  static Open(read file) -> IO.FileStream
  static OpenRead(read file) -> IO.FileStream
  static OpenText(read file) -> IO.StreamReader
  static OpenWrite(write file) -> IO.FileStream
  static OpenHandle(read file) since=7.2
  static Copy(read file, write file)
  static Move(delete file, write file) count=3 since=7.0
  static Move(delete file, write file)
  static Replace(delete file, write file, write file)
  static Delete(delete file)
  static Encrypt(write file)
  static Decrypt(write file)
  static CreateSymbolicLink(write file) since=7.2
  static ResolveLinkTarget(read) since=7.2
  static GetAttributes(read)
  static SetAttributes(write)
  static GetAccessControl(read)
  static SetAccessControl(write)
  static GetUnixFileMode(read) since=7.3
  static SetUnixFileMode(write) since=7.3
  static GetCreationTime(read)
  static GetCreationTimeUtc(read)
  static GetLastAccessTime(read)
  static GetLastAccessTimeUtc(read)
  static GetLastWriteTime(read)
  static GetLastWriteTimeUtc(read)
  static SetCreationTime(write)
  static SetCreationTimeUtc(write)
  static SetLastAccessTime(write)
  static SetLastAccessTimeUtc(write)
  static SetLastWriteTime(write)
  static SetLastWriteTimeUtc(write)
IO.Directory
  static Exists(test folder)
  static CreateDirectory(write folder) -> IO.DirectoryInfo
  static CreateTempSubdirectory() since=7.3 -> IO.DirectoryInfo
  static CreateSymbolicLink(write folder) since=7.2
  static ResolveLinkTarget(read) since=7.2
  static Delete(delete folder)
  static Move(delete, write)
  static GetFiles(read folder)
  static GetDirectories(read folder)
  static GetFileSystemEntries(read folder)
  static EnumerateFiles(read folder)
  static EnumerateDirectories(read folder)
  static EnumerateFileSystemEntries(read folder)
  static GetParent(path) -> IO.DirectoryInfo
  static GetDirectoryRoot(path)
  static SetCurrentDirectory(enter folder)
  static GetAccessControl(read folder)
  static SetAccessControl(write folder)
  static GetCreationTime(read)
  static GetCreationTimeUtc(read)
  static GetLastAccessTime(read)
  static GetLastAccessTimeUtc(read)
  static GetLastWriteTime(read)
  static GetLastWriteTimeUtc(read)
  static SetCreationTime(write)
  static SetCreationTimeUtc(write)
  static SetLastAccessTime(write)
  static SetLastAccessTimeUtc(write)
  static SetLastWriteTime(write)
  static SetLastWriteTimeUtc(write)
IO.FileSystemInfo
  ResolveLinkTarget() since=7.2
  CreateAsSymbolicLink() since=7.2
IO.FileInfo : IO.FileSystemInfo
  static new(path file)
  CopyTo(write file) -> IO.FileInfo
  MoveTo(write file) count=2 since=7.0
  MoveTo(write file)
  Replace(write file, write file) -> IO.FileInfo
  Directory -> IO.DirectoryInfo
IO.DirectoryInfo : IO.FileSystemInfo
  static new(path folder)
  MoveTo(write folder)
  Parent -> IO.DirectoryInfo
  Root -> IO.DirectoryInfo
IO.FileStream
  static new(read file stream)
IO.StreamReader
  static new(read file stream)
IO.StreamWriter
  static new(write file stream)
IO.FileSystemWatcher
  static new(read folder)
IO.MemoryMappedFiles.MemoryMappedFile
  static CreateFromFile(read file stream)
IO.Packaging.Package
  static Open(read file stream)
IO.Compression.ZipFile
  static CreateFromDirectory(read folder, write file)
  static ExtractToDirectory(read file, write folder) count=4 since=6.0
  static ExtractToDirectory(read file, write folder)
  static Open(write file) -> IO.Compression.ZipArchive
  static OpenRead(read file) -> IO.Compression.ZipArchive
IO.Compression.ZipFileExtensions
  static CreateEntryFromFile(_, read file) -> IO.Compression.ZipArchiveEntry
  static ExtractToDirectory(_, write folder)
  static ExtractToFile(_, write file)
IO.Compression.ZipArchive
  static new()
  GetEntry() -> IO.Compression.ZipArchiveEntry
  CreateEntry() -> IO.Compression.ZipArchiveEntry
IO.Compression.ZipArchiveEntry
Formats.Tar.TarFile
  static CreateFromDirectory(read folder, write file stream) since=7.3
  static ExtractToDirectory(read file stream, write folder) since=7.3
Xml.XmlDocument
  static new()
  Load(read file stream)
  Save(write file stream)
  Clone() -> Xml.XmlDocument
  OwnerDocument -> Xml.XmlDocument
Xml.XmlReader
  static Create(read file stream) -> Xml.XmlReader
Xml.XmlWriter
  static Create(write file stream) -> Xml.XmlWriter
Xml.XmlTextReader
  static new(read file stream) count=1
  static new()
Xml.XmlTextWriter
  static new(write file stream)
Xml.XPath.XPathDocument
  static new(read file stream)
Xml.Schema.XmlSchemaSet
  static new()
  Add(_, read file stream) count=2
Xml.XmlReaderSettings
  static new()
  Schemas -> Xml.Schema.XmlSchemaSet
Xml.Xsl.XslCompiledTransform
  static new()
  Load(read file stream)
  Transform(read file stream, write file stream) count=2
  Transform(read file stream)
Xml.Xsl.XslTransform
  static new()
  Load(read file stream)
  Transform(read file stream, write file stream)
Xml.Linq.XDocument
  static new()
  static Load(read file stream) -> Xml.Linq.XDocument
  static Parse() -> Xml.Linq.XDocument
  Save(write file stream)
  Root -> Xml.Linq.XElement
Xml.Linq.XElement
  static new()
  static Load(read file stream) -> Xml.Linq.XElement
  static Parse() -> Xml.Linq.XElement
  Save(write file stream)
Data.DataSet
  static new()
  ReadXml(read file stream)
  ReadXmlSchema(read file stream)
  WriteXml(write file stream)
  WriteXmlSchema(write file stream)
Data.DataTable : Data.DataSet
  static new()
Net.WebClient
  static new()
  DownloadFile(_, write file)
  DownloadFileAsync(_, write file)
  DownloadFileTaskAsync(_, write file)
  UploadFile(_, read file) count=2
  UploadFile(_, _, read file)
  UploadFileAsync(_, read file) count=2
  UploadFileAsync(_, _, read file)
  UploadFileTaskAsync(_, read file) count=2
  UploadFileTaskAsync(_, _, read file)
Net.Mail.Attachment
  static new(read file stream)
Net.Mail.LinkedResource
  static new(read file stream)
Net.Mail.AlternateView
  static new(read file stream)
Net.Mail.MailMessage
  static new()
  Attachments -> Net.Mail.AttachmentCollection
Net.Mail.AttachmentCollection
  Add(read file stream)
Security.Cryptography.X509Certificates.X509Certificate
  static new(read file stream)
  static CreateFromCertFile(read file)
  static CreateFromSignedFile(read file)
  Import(read file stream)
Security.Cryptography.X509Certificates.X509Certificate2 : Security.Cryptography.X509Certificates.X509Certificate
  static new(read file stream)
  static CreateFromPemFile(read file, read file) since=7.1
  static CreateFromEncryptedPemFile(read file, _, read file) since=7.1
  static GetCertContentType(read file stream)
Security.Cryptography.X509Certificates.X509Certificate2Collection
  static new()
  Import(read file stream)
  ImportFromPemFile(read file) since=7.1
Security.Cryptography.X509Certificates.X509CertificateLoader
  static LoadCertificateFromFile(read file) since=7.5
  static LoadPkcs12FromFile(read file) since=7.5
  static LoadPkcs12CollectionFromFile(read file) since=7.5
Security.AccessControl.FileSecurity
  static new(read file)
Security.AccessControl.DirectorySecurity
  static new(read folder)
Reflection.Assembly
  static LoadFrom(read file)
  static LoadFile(read file full)
  static UnsafeLoadFrom(read file)
  static ReflectionOnlyLoadFrom(read file)
Reflection.AssemblyName
  static GetAssemblyName(read file)
Resources.ResourceReader
  static new(read file stream)
Resources.ResourceWriter
  static new(write file stream)
Resources.ResXResourceReader
  static new(read file stream)
Resources.ResXResourceWriter
  static new(write file stream)
Configuration.ConfigurationManager
  static OpenExeConfiguration(read file)
Diagnostics.Process
  static Start(run stream) -> Diagnostics.Process
  StartInfo -> Diagnostics.ProcessStartInfo
Diagnostics.ProcessStartInfo
  static new(run)
Diagnostics.FileVersionInfo
  static GetVersionInfo(read file)
Diagnostics.TextWriterTraceListener
  static new(write file stream)
Drawing.Image
  static FromFile(read file) -> Drawing.Image
  static FromStream() -> Drawing.Image
  Save(write file stream)
  GetThumbnailImage() -> Drawing.Image
Drawing.Bitmap : Drawing.Image
  static new(read file stream) count=1
  static new()
Drawing.Icon
  static new(read file stream)
  static ExtractAssociatedIcon(read file) -> Drawing.Icon
  ToBitmap() -> Drawing.Bitmap
Drawing.Text.PrivateFontCollection
  static new()
  AddFontFile(read file)
Windows.Forms.Clipboard
  static GetImage() -> Drawing.Image
Media.SoundPlayer
  static new(read file stream)
Speech.Synthesis.SpeechSynthesizer
  static new()
  SetOutputToWaveFile(write file)
Management.Automation.Language.Parser
  static ParseFile(read file)
Microsoft.VisualBasic.FileIO.TextFieldParser
  static new(read file stream)
Microsoft.VisualBasic.FileIO.FileSystem
  static CopyFile(read file, write file)
  static CopyDirectory(read folder, write folder)
  static MoveFile(delete file, write file)
  static MoveDirectory(delete folder, write folder)
  static DeleteFile(delete file)
  static DeleteDirectory(delete folder)
  static CreateDirectory(write folder)
  static FileExists(test file)
  static DirectoryExists(test folder)
  static ReadAllText(read file)
  static WriteAllText(write file)
com:Excel.Application
  Workbooks -> com:Excel.Workbooks
  ActiveWorkbook -> com:Excel.Workbook
  ActiveSheet -> com:Excel.Worksheet
  Worksheets -> com:Excel.Worksheets
  Sheets -> com:Excel.Worksheets
com:Excel.Workbooks
  Open(read file) -> com:Excel.Workbook
  OpenText(read file)
  OpenXML(read file) -> com:Excel.Workbook
  Add() -> com:Excel.Workbook
  Item() -> com:Excel.Workbook
com:Excel.Workbook
  SaveAs(write file)
  SaveCopyAs(write file)
  ExportAsFixedFormat(_, write file)
  ActiveSheet -> com:Excel.Worksheet
  Worksheets -> com:Excel.Worksheets
  Sheets -> com:Excel.Worksheets
com:Excel.Worksheets
  Item() -> com:Excel.Worksheet
  Add() -> com:Excel.Worksheet
com:Excel.Worksheet
  SaveAs(write file)
  ExportAsFixedFormat(_, write file)
com:Word.Application
  Documents -> com:Word.Documents
  ActiveDocument -> com:Word.Document
com:Word.Documents
  Open(read file) -> com:Word.Document
  Add() -> com:Word.Document
  Item() -> com:Word.Document
com:Word.Document
  SaveAs(write file)
  SaveAs2(write file)
  ExportAsFixedFormat(write file)
com:PowerPoint.Application
  Presentations -> com:PowerPoint.Presentations
  ActivePresentation -> com:PowerPoint.Presentation
com:PowerPoint.Presentations
  Open(read file) -> com:PowerPoint.Presentation
  Add() -> com:PowerPoint.Presentation
com:PowerPoint.Presentation
  SaveAs(write file)
  SaveCopyAs(write file)
  ExportAsFixedFormat(write file)
com:Outlook.Application
  CreateItem() -> com:Outlook.Item
  CreateItemFromTemplate(read file) -> com:Outlook.Item
com:Outlook.Item
  SaveAs(write file)
  Attachments -> com:Outlook.Attachments
com:Outlook.Attachments
  Add(read file stream)
com:Access.Application
  OpenCurrentDatabase(read file)
  NewCurrentDatabase(write file)
com:Visio.Application
  Documents -> com:Visio.Documents
com:Visio.Documents
  Open(read file) -> com:Visio.Document
  Add() -> com:Visio.Document
com:Visio.Document
  SaveAs(write file)
com:WScript.Shell
  CreateShortcut(write file)
com:Scripting.FileSystemObject
  FileExists(test file)
  FolderExists(test folder)
  GetFile(read file)
  GetFolder(read folder)
  GetAbsolutePathName(path)
  GetFileVersion(read file)
  OpenTextFile(read file)
  CreateTextFile(write file)
  CreateFolder(write folder)
  CopyFile(read, write)
  CopyFolder(read, write)
  MoveFile(delete, write)
  MoveFolder(delete, write)
  DeleteFile(delete)
  DeleteFolder(delete)
com:ADODB.Stream
  LoadFromFile(read file)
  SaveToFile(write file)
com:Msxml2.DOMDocument
  Load(read file stream)
  Save(write file stream)
com:Microsoft.XMLDOM : com:Msxml2.DOMDocument
com:WindowsInstaller.Installer
  OpenDatabase(read file)
com:WIA.ImageFile
  LoadFile(read file)
  SaveFile(write file)
`;
