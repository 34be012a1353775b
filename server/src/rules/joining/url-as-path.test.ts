import { casesOf } from '../../testing/rule-cases';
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
    safe: true,
  });
  fixes(
    'the parent',
    ps`$u = 'http://h/a/b'; Split-Path $u`,
    ps`$u = 'http://h/a/b'; [uri]::new([uri]$u, '.').AbsoluteUri.TrimEnd('/')`,
  );
});
