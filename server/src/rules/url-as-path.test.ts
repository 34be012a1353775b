import { casesOf } from '../testing/rule-cases';
import { urlAsPath } from './url-as-path';

const ps = String.raw;

describe('url-as-path', () => {
  const { finds, silent, fixes } = casesOf(urlAsPath, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'Join-Path',
    ps`
$site = 'https://example.org/files'
Invoke-WebRequest (Join-Path $site 'tool.zip')
#                            ^^^^^ url-as-path`,
    { message: /takes its scheme for a drive/ },
  );
  finds(
    'the parent and Combine',
    ps`
param($Version)
$url = "https://example.org/$Version/a.zip"
$a = Split-Path $url -Parent
#               ^^^^ url-as-path
$b = [IO.Path]::GetDirectoryName($url)
#                                ^^^^ url-as-path
$c = [IO.Path]::Combine('https://example.org/files', 'a.zip')
#                       ^^^^^^^^^^^^^^^^^^^^^^^^^^^ url-as-path`,
    { message: /starts with https:\\\\\.$/ },
  );
  finds(
    "a caller's argument",
    ps`
function Get-Child($Base) { Join-Path $Base a.zip }
Get-Child https://example.org
#         ^^^^^^^^^^^^^^^^^^^ url-as-path`,
  );
  finds(
    'an unknown that is requested',
    ps`
param($Base)
Invoke-RestMethod -Uri (Join-Path $Base 'api/items')
#                                 ^^^^^ url-as-path`,
  );
  finds(
    'commands for files',
    ps`
if (Test-Path 'https://example.org/a.zip') { 'there' }
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^^ url-as-path`,
  );
  finds(
    'a [uri]',
    ps`
$site = [uri]'https://example.org'
Join-Path $site a.zip
#         ^^^^^ url-as-path`,
  );
  silent('the last name', ps`$u = 'https://example.org/a/b.zip'; Split-Path $u -Leaf; [IO.Path]::GetFileName($u)`);
  silent("the parent's name", ps`$u = 'https://example.org/a/b.zip'; Split-Path (Split-Path $u) -Leaf`);
  silent("the parent's name in a pipeline", ps`'https://example.org/a/b.zip' | Split-Path | Split-Path -Leaf`);
  silent('slashes that are turned back', ps`(Split-Path 'https://example.org/a/b.zip').Replace('\', '/')`);
  silent('Combine after a slash', ps`[IO.Path]::Combine('https://example.org/', 'a.zip')`);
  silent('what works on Unix', ps`$u = 'https://example.org/a'; Split-Path $u; [IO.Path]::Combine($u, 'b')`, {
    targets: ['pwsh-unix'],
  });
  silent(
    'a path or a URL',
    ps`function Read($From) { if (Test-Path $From) { gc $From } else { irm $From } }; Read https://example.org`,
  );
  fixes('in a string', ps`$s = 'https://example.org'; Join-Path $s $f.Name`, ps`$s = 'https://example.org'; "$s/$($f.Name)"`, {
    safe: false,
  });
  fixes(
    'the parent',
    ps`$u = 'http://h/a/b'; Split-Path $u`,
    ps`$u = 'http://h/a/b'; [uri]::new([uri]$u, '.').AbsoluteUri.TrimEnd('/')`,
  );

  finds(
    'an address for DownloadFile',
    ps`
param($BaseUrl)
(New-Object Net.WebClient).DownloadFile((Join-Path $BaseUrl 'a.zip'), "$env:TEMP\a.zip")
#                                                  ^^^^^^^^ url-as-path`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'an address for DownloadFile, once mended',
    ps`
param($BaseUrl)
(New-Object Net.WebClient).DownloadFile("$BaseUrl/a.zip", "$env:TEMP\a.zip")`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'a URL as the file to write',
    ps`
$u = 'https://x.example/a.zip'
iwr $u -OutFile $u
#               ^^ url-as-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a URL as the file to write, once mended',
    ps`
$u = 'https://x.example/a.zip'
iwr $u -OutFile (Split-Path $u -Leaf)`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a URL given to .NET',
    ps`
[IO.File]::ReadAllText('https://x.example/a.txt')
#                      ^^^^^^^^^^^^^^^^^^^^^^^^^ url-as-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a URL given to a .NET method that reads URLs',
    ps`
[xml]::new().Load('https://x.example/a.xml')`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a file URL',
    ps`
Get-Content 'file:///C:/a/b.txt'
#           ^^^^^^^^^^^^^^^^^^^^ url-as-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'the local path of a file URL',
    ps`
Get-Content ([uri]'file:///C:/a/b.txt').LocalPath`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    "a bucket's URL",
    ps`
aws s3 cp a.txt (Join-Path 's3://bucket/in' 'a.txt')
#                          ^^^^^^^^^^^^^^^^ url-as-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    "a bucket's URL, once mended",
    ps`
aws s3 cp a.txt 's3://bucket/in/a.txt'`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a URL as the child',
    ps`
$u = 'https://x.example/a.zip'
iwr $u -OutFile (Join-Path $env:TEMP $u)
#                                    ^^ url-as-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a URL as the child, once mended',
    ps`
$u = 'https://x.example/a.zip'
iwr $u -OutFile (Join-Path $env:TEMP (Split-Path $u -Leaf))`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'the start of an address',
    ps`
$u = Join-Path $env:API_URL 'v1'
#              ^^^^^^^^^^^^ url-as-path
irm -Uri "$u/items"`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'the start of an address, once mended',
    ps`
$u = "$env:API_URL/v1"
irm -Uri "$u/items"`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a parameter of type uri',
    ps`
param([uri]$Base)
$u = Join-Path $Base 'v1'
#              ^^^^^ url-as-path`,
    { targets: ['pwsh-windows'] },
  );
  silent(
    'a parameter of type uri, once mended',
    ps`
param([uri]$Base)
$u = [uri]::new($Base, 'v1')`,
    { targets: ['pwsh-windows'] },
  );
});
