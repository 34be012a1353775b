import { casesOf } from '../testing/rule-cases';
import { processDirectory } from './process-directory';

describe('process-directory', () => {
  const { finds, silent, fixes } = casesOf(processDirectory, { targets: ['pwsh-windows'] });

  finds(
    'a literal after a move',
    `
    cd $PSScriptRoot
    [IO.File]::WriteAllText('version.txt', '1.0')
    #                       ^^^^^^^^^^^^^ process-directory`,
    { message: /WriteAllText resolves 'version.txt' from the process directory, not from the location that cd chose/ },
  );
  for (const call of ['[Reflection.Assembly]::LoadFile($p)', 'Mount-DiskImage -ImagePath $p', 'New-SmbShare Data $p']) {
    const script = (path) => `[Environment]::CurrentDirectory = $PWD\n$p = ${path}\n${call}`;
    finds(`a relative path for ${call}`, `${script("'.\\a'")}\n#${'^^'.padStart(call.indexOf('$p') + 1)} process-directory`, {
      message: /takes only a full path, so it fails on '\.\\a'/,
    });
    silent(`a full path for ${call}`, script('"$PSScriptRoot\\a"'));
  }
  finds(
    'a path through a variable, under a namespace',
    `
    using namespace System.IO
    $log = Join-Path logs "$(Get-Date -Format yyyyMMdd).log"
    [StreamWriter]::new($log)
    #                   ^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'a document that a cmdlet read and .NET saves',
    String.raw`
    $file = '.\app.config'
    [xml] $xml = Get-Content $file
    $xml.Save($file)
    #         ^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'Save on an object of unknown type',
    String.raw`
    $document = Get-Report
    $document.Save('.\report.xml')
    #              ^^^^^^^^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'both paths of one call',
    String.raw`
    [IO.Compression.ZipFile]::CreateFromDirectory('.\out', 'out.zip')
    #                                             ^^^^^^^ process-directory warning if elsewhere
    #                                                      ^^^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'the arguments of New-Object',
    `
    $reader = New-Object IO.StreamReader data.csv
    #                                    ^^^^^^^^ process-directory warning if elsewhere
    $client = New-Object Net.WebClient
    $client.DownloadFile($url, "$env:COMPUTERNAME.zip")
    #                          ^^^^^^^^^^^^^^^^^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'a cast whose item is looked at',
    String.raw`
    ([IO.FileInfo] '.\a.txt').Length
    #              ^^^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'GetFullPath',
    String.raw`
    $full = [IO.Path]::GetFullPath('..\out')
    #                              ^^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'the one caller that passes a relative path',
    `
    function Read-Text($Path) { [IO.File]::ReadAllText($Path) }
    Read-Text $PSCommandPath
    Read-Text notes.txt
    #         ^^^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    "a splat's entry",
    `
    function Read-Text($Path) { [IO.File]::ReadAllText($Path) }
    $options = @{ Path = 'notes.txt' }
    #                    ^^^^^^^^^^^ process-directory warning if elsewhere
    Read-Text @options`,
  );
  finds(
    'a piped path',
    `
    function Read-Text { param([Parameter(ValueFromPipeline)] $Path) process { [IO.File]::ReadAllText($Path) } }
    'notes.txt' | Read-Text
  # ^^^^^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'a call into another file',
    String.raw`
    . $PSScriptRoot\lib.ps1
    Read-Text .\notes.txt
    #         ^^^^^^^^^^^ process-directory warning if elsewhere`,
    { files: { 'lib.ps1': 'function Read-Text($Path) { [IO.File]::ReadAllText($Path) }' } },
  );
  finds(
    "a typed parameter's argument",
    String.raw`
    function Show-Size([IO.FileInfo] $File) { $File.Length }
    Show-Size .\notes.txt
    #         ^^^^^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    "a parameter's relative default",
    `
    param($Path = 'out.txt')
    [IO.File]::WriteAllText($Path, 'x')
    #                       ^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'the name of an item in the location',
    `
    Get-ChildItem -File | ForEach-Object { [IO.File]::ReadAllText($_.Name) }
    #                                                             ^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'Office, even with the process directory set',
    String.raw`
    [Environment]::CurrentDirectory = $PWD
    $excel = New-Object -ComObject Excel.Application
    $excel.Workbooks.Open('.\book.xlsx')
    #                     ^^^^^^^^^^^^^ process-directory`,
    { message: /application's own default folder/ },
  );
  finds(
    'a move after the process directory was set',
    String.raw`
    [Environment]::CurrentDirectory = $PWD
    Set-Location C:\other
    [IO.File]::ReadAllText('a.txt')
    #                      ^^^^^^^ process-directory`,
  );
  finds(
    "a script's own parameter",
    `
    param([Parameter(Mandatory)] [string] $Path)
    if (Test-Path $Path) { [IO.File]::ReadAllBytes($Path) }
    #                                              ^^^^^ process-directory warning if elsewhere`,
    { message: /If \$Path is relative/ },
  );
  finds(
    'an argument, and an answer',
    `
    [IO.File]::Copy($args[0], (Read-Host 'To'))
    #               ^^^^^^^^ process-directory warning if elsewhere
    #                         ^^^^^^^^^^^^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'a parameter given to Save on an object of unknown type',
    `
    param($OutFile)
    (Get-Report).Save($OutFile)
    #                 ^^^^^^^^ process-directory if elsewhere`,
  );
  finds(
    'the process directory taken for the location',
    String.raw`
    Set-Location C:\app
    Get-Content (Join-Path ([IO.Directory]::GetCurrentDirectory()) a.txt)
    #                       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ process-directory`,
  );

  silent(
    'a process directory that is saved and restored',
    `$old = [Environment]::CurrentDirectory; [Environment]::CurrentDirectory = $PWD; [Environment]::CurrentDirectory = $old`,
  );
  silent(
    "what is made of an answer's item",
    String.raw`$file = Get-Item (Read-Host 'File'); [IO.File]::Create(($file.FullName -replace '\.aes$'))`,
  );
  silent(
    'a parameter that must be rooted',
    `param([ValidateScript({ [IO.Path]::IsPathRooted($_) })] $Path) [IO.File]::ReadAllText($Path)`,
  );
  silent('cmdlets and programs', String.raw`Get-Content .\a.txt; git add .\a.txt`);
  silent(
    'members that only work on text',
    String.raw`[IO.Path]::GetExtension('.\a.txt'); [IO.Path]::Combine('a', 'b'); ([IO.FileInfo] 'a.txt').BaseName`,
  );
  silent(
    'anchored paths',
    String.raw`[IO.File]::Copy("$PSScriptRoot\a", "$PWD\b"); [IO.File]::Delete((Join-Path (Get-Location) 'c'))`,
  );
  silent(
    'a resolved parameter',
    `
    param($Path, $Out)
    [IO.File]::Copy((Resolve-Path $Path), $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Out))`,
  );
  silent(
    'a parameter that is anchored unless rooted',
    `
    param([string] $Path)
    if (-not [IO.Path]::IsPathRooted($Path)) { $Path = Join-Path $PWD $Path }
    [IO.File]::ReadAllText($Path)`,
  );
  silent(
    'a parameter combined with the location',
    `param([string] $Path) [IO.Path]::GetFullPath([IO.Path]::Combine($PWD.Path, $Path))`,
  );
  silent('a base for GetFullPath', `[IO.Path]::GetFullPath('a.txt', $PWD.Path)`);
  silent(
    'a process directory that follows the location',
    String.raw`cd C:\a; [IO.Directory]::SetCurrentDirectory($PWD); [IO.File]::ReadAllText('a.txt')`,
  );
  silent(
    'a process directory that is set before the same move',
    `[Environment]::CurrentDirectory = $PSScriptRoot; cd $PSScriptRoot; [IO.File]::ReadAllText('a.txt')`,
  );
  silent(
    'a helper whose callers pass full paths',
    String.raw`function Read-Text($Path) { [IO.File]::ReadAllText($Path) }; Read-Text C:\a.txt`,
  );
  silent('an unknown', `[IO.File]::ReadAllText((Get-Setting)); [IO.File]::ReadAllText($env:REPORT)`);
  silent(
    'a program on PATH, and an address',
    `[Diagnostics.Process]::Start('notepad.exe'); ([xml] '<a/>').Load('https://example.com/a.xml')`,
  );
  silent(
    "a method of the script's own class",
    `class Store { [void] Save($Path) { Set-Content $Path 1 } }; (Get-Store).Save('a.txt')`,
  );
  silent('Load of something that is no file', `$context.Load($web); $context.Load('Lists')`);
  silent('a call that a test expects to throw', `{ [IO.File]::ReadAllText('missing.txt') } | Should -Throw`);

  fixes(
    'a read with Convert-Path',
    `[IO.File]::ReadAllText('a.txt')`,
    `[IO.File]::ReadAllText((Convert-Path -LiteralPath 'a.txt'))`,
    { safe: false },
  );
  fixes(
    'a stream that may create its file',
    `[IO.File]::Open('a.txt', 'Create')`,
    `[IO.File]::Open($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath('a.txt'), 'Create')`,
  );
  fixes(
    'by anchoring',
    String.raw`New-Object IO.StreamReader .\a.txt`,
    String.raw`New-Object IO.StreamReader "$PSScriptRoot\a.txt"`,
    { fix: 1, files: ['a.txt'] },
  );
  silent(
    'a message in the place of a path',
    "$file = if (Test-X) { 'C:\\a.xml' } else { 'No model found' }; [IO.File]::Delete($file)",
  );
  finds(
    'a dotted path given to Shell.Application',
    String.raw`
$sh = New-Object -ComObject Shell.Application
$zip = $sh.NameSpace('.\a.zip')
#                    ^^^^^^^^^ process-directory warning if elsewhere
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'Shell.Application with a full path',
    String.raw`
$sh = New-Object -ComObject Shell.Application
$zip = $sh.NameSpace("$PWD\a.zip")
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    "a dotted path given to a library's constructor",
    String.raw`
$reader = New-Object iTextSharp.text.pdf.PdfReader -ArgumentList '.\in.pdf'
#                                                                ^^^^^^^^^^ process-directory warning if elsewhere
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    "a library's constructor with a full path",
    String.raw`
$reader = New-Object iTextSharp.text.pdf.PdfReader -ArgumentList "$PWD\in.pdf"
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a name given to Word by reference',
    String.raw`
$word = New-Object -ComObject Word.Application
$doc = $word.Documents.Add()
$name = 'out.docx'
$doc.SaveAs([ref]$name)
#                ^^^^^ process-directory
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'a full path given by reference',
    String.raw`
$word = New-Object -ComObject Word.Application
$doc = $word.Documents.Add()
$name = Join-Path (Get-Location) 'out.docx'
$doc.SaveAs([ref]$name)
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a scratch file of .NET alone, held back',
    String.raw`
[IO.File]::WriteAllText('.\a.tmp', 'x')
#                       ^^^^^^^^^ process-directory if elsewhere
[IO.File]::ReadAllText('.\a.tmp')
#                      ^^^^^^^^^ process-directory if elsewhere
`,
  );
  silent(
    "another file's setting that is a full path on other branches",
    String.raw`
. $PSScriptRoot\settings.ps1
[IO.File]::ReadAllText("$data\a.txt")`,
    { files: { 'settings.ps1': String.raw`$data = if (Get-Volumes) { 'data' } else { 'C:\data' }` } },
  );
  silent('a blank in braces', String.raw`[IO.File]::OpenText('{input_file}')`);
  finds(
    'a function whose only sign of a path is in a class',
    String.raw`
class Feed { static [string] Take([string] $Name) { return [IO.File]::ReadAllText($Name) } }
function Get-Feed { [Feed]::Take('feed.xml') }
#                                ^^^^^^^^^^ process-directory warning if elsewhere`,
  );

  fixes(
    'by anchoring at the folder that the script moved to',
    String.raw`Set-Location $PSScriptRoot\data; [IO.File]::ReadAllText('app.json')`,
    String.raw`Set-Location $PSScriptRoot\data; [IO.File]::ReadAllText("$PSScriptRoot\data\app.json")`,
    { fix: 1, files: ['data/app.json'] },
  );
  fixes(
    'every use of one parameter',
    `param($Path) [IO.File]::ReadAllText($Path); [IO.File]::ReadAllBytes($Path)`,
    `param($Path) [IO.File]::ReadAllText((Convert-Path -LiteralPath $Path)); [IO.File]::ReadAllBytes((Convert-Path -LiteralPath $Path))`,
  );
  silent(
    'a parameter that is resolved if it is given',
    `param($Path) if ($Path) { $Path = Convert-Path $Path }; [IO.File]::ReadAllText($Path)`,
  );
  finds(
    "a helper's parameter, held back",
    `
function Read-Text($Path) { [IO.File]::ReadAllText($Path) }
#                                                  ^^^^^ process-directory if elsewhere`,
    { files: { 'main.ps1': 'Read-Text $PSCommandPath' } },
  );

  finds(
    'a function that only tests call',
    String.raw`
  function Read-It($Path) { [IO.File]::ReadAllText($Path) }
#                                                  ^^^^^ process-directory warning if elsewhere`,
    { files: { 'a.Tests.ps1': 'Read-It $args[0]' } },
  );
  finds(
    'a function that the workspace calls',
    String.raw`
  function Read-It($Path) { [IO.File]::ReadAllText($Path) }
#                                                  ^^^^^ process-directory if elsewhere`,
    { files: { 'a.ps1': 'Read-It $args[0]' } },
  );
  finds(
    'a function that a manifest exports by name',
    String.raw`
  function Read-It($Path) { [IO.File]::ReadAllText($Path) }
#                                                  ^^^^^ process-directory warning if elsewhere`,
    {
      name: 'M.psm1',
      files: { 'a.ps1': 'Read-It $args[0]', 'M.psd1': "@{ RootModule = 'M.psm1'; FunctionsToExport = 'Read-It' }" },
    },
  );
  finds(
    "a caller's path given to a library",
    String.raw`
  param($Path) Test-Path $Path; New-Object Vendor.Package $Path
#                                                         ^^^^^ process-directory warning if elsewhere`,
  );
  silent('a text given to a library', String.raw`param($Title) New-Object Vendor.Package $Title`);
  silent("Pester's Should-Throw", String.raw`It fails { { [IO.Directory]::Delete('none') } | Should-Throw }`);

  finds(
    'a function of a library',
    String.raw`
  function Read-It($Path) { [IO.File]::ReadAllText($Path) }
#                                                  ^^^^^ process-directory if elsewhere`,
    { files: { 'a.ps1': '. $PSScriptRoot/script.ps1' } },
  );

  finds(
    'a cast to a reader',
    String.raw`
cd $PSScriptRoot; [IO.StreamReader] 'a.txt'
#                                   ^^^^^^^ process-directory`,
  );
  finds(
    'a private function that another file calls',
    String.raw`
function Read-It($Path) { [IO.File]::ReadAllBytes($Path) }; Export-ModuleMember -Function Other
#                                                 ^^^^^ process-directory if elsewhere`,
    { name: 'a.psm1', files: { 'b.ps1': 'Read-It $args[0]' } },
  );
  silent(
    'a private function that no other file calls',
    String.raw`function Read-It($Path) { [IO.File]::ReadAllBytes($Path) }; Export-ModuleMember -Function Other`,
    { name: 'a.psm1', files: { 'b.ps1': 'Other' } },
  );

  finds(
    'a path in a function whose sibling sets the process directory',
    String.raw`
function Set-It { [Environment]::CurrentDirectory = $PWD.ProviderPath }
function Read-It($Path) { [IO.File]::ReadAllBytes($Path) }
#                                                 ^^^^^ process-directory if elsewhere`,
  );
  silent(
    "a caller's path that a helper in another file tries as a connection string",
    String.raw`. $PSScriptRoot/lib.ps1; function Read-It($Path) { Test-Path $Path; Show-It $Path }`,
    { files: { 'lib.ps1': 'function Show-It($Target) { New-Object Vendor.Builder $Target }' } },
  );
  finds(
    "a caller's path for a library's constructor",
    String.raw`
function Read-It($Path) { Test-Path $Path; New-Object Vendor.Reader $Path }
#                                                                   ^^^^^ process-directory warning if elsewhere`,
  );

  finds(
    "a caller's path for a program that .NET starts",
    String.raw`
param($Out) Test-Path $Out; $i = [Diagnostics.ProcessStartInfo]::new('a.exe'); $i.Arguments = "/o ""$Out"""
#                                                                                             ^^^^^^^^^^^^^ process-directory if elsewhere`,
  );
  silent(
    'that path where the program gets a folder to start in',
    String.raw`param($Out) Test-Path $Out; $i = [Diagnostics.ProcessStartInfo]::new('a.exe'); $i.WorkingDirectory = $PWD.ProviderPath; $i.Arguments = "/o ""$Out"""`,
  );

  finds(
    'a relative path in the arguments of a process',
    String.raw`
$p = [Diagnostics.Process]::new(); $p.StartInfo.Arguments = '-o .\out\a.txt'
#                                                           ^^^^^^^^^^^^^^^^ process-directory warning if elsewhere`,
  );

  finds(
    'a parameter of no type where only a string will do',
    String.raw`
param($File) (New-Object -ComObject Excel.Application).Workbooks.Open($File)
#                                                                     ^^^^^ process-directory warning if elsewhere`,
  );
  silent('a parameter of no type that may be a stream', String.raw`param($Source) [Xml.XmlReader]::Create($Source)`);

  silent("a parameter of a library's type", String.raw`param([Shop.NewFile] $File) [IO.File]::Create($File)`);
  finds(
    'a parameter that is a list of strings',
    String.raw`
param([string[]] $Files) foreach ($file in $Files) { [IO.File]::Create($file) }
#                                                                      ^^^^^ process-directory warning if elsewhere`,
  );
  finds(
    'a parameter that is any object',
    String.raw`
param([psobject] $File) [IO.File]::Create($File)
#                                         ^^^^^ process-directory warning if elsewhere`,
  );
});
