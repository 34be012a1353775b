import { casesOf } from '../testing/rule-cases';
import { copyIntoItself } from './copy-into-itself';

const ps = String.raw;

describe('copy-into-itself', () => {
  const { finds, silent } = casesOf(copyIntoItself, { targets: ['powershell-5.1', 'pwsh-windows'] });

  finds(
    'a copy',
    ps`
Copy-Item C:\site C:\site\backup -Recurse
#                 ^^^^^^^^^^^^^^ copy-into-itself
`,
    { message: /^C:\\site\\backup is inside the source C:\\site,/ },
  );
  finds(
    'the contents of the location',
    ps`
cp * .\backup -r
#    ^^^^^^^^ copy-into-itself
`,
  );
  finds(
    'a parameter',
    ps`
param($Root) Copy-Item "$Root\*" (Join-Path $Root old) -Recurse
#                                ^^^^^^^^^^^^^^^^^^^^^ copy-into-itself
`,
  );
  finds(
    "a caller's argument",
    ps`
function Save-It($From, $To) { Copy-Item $From $To -Recurse }
Save-It C:\a C:\a\b
#            ^^^^^^ copy-into-itself
Save-It C:\a C:\b
`,
  );
  finds(
    'a move',
    ps`
Move-Item C:\a C:\a\old
#              ^^^^^^^^ copy-into-itself
`,
  );
  finds(
    'a piped listing',
    ps`
Get-ChildItem C:\a | Move-Item -Destination C:\a\old
#                                           ^^^^^^^^ copy-into-itself
`,
  );
  finds(
    'an archive',
    ps`
[IO.Compression.ZipFile]::CreateFromDirectory($PSScriptRoot, "$PSScriptRoot\a.zip")
#                                                            ^^^^^^^^^^^^^^^^^^^^^ copy-into-itself
`,
  );
  finds(
    'an archive with a fixed name, held back',
    ps`
Compress-Archive C:\a C:\a\a.zip
#                     ^^^^^^^^^^ copy-into-itself if rerun
`,
  );
  finds(
    'robocopy',
    ps`
robocopy C:\a C:\a\b /MIR
#             ^^^^^^ copy-into-itself
`,
  );
  finds(
    'a listing in a loop',
    ps`
foreach ($f in dir C:\a) { Copy-Item -LiteralPath $f.FullName C:\a\dist -Recurse }
#                                                             ^^^^^^^^^ copy-into-itself
`,
  );
  finds(
    'files that are gathered below',
    ps`
dir C:\a -Recurse -Filter *.jpg | Copy-Item -Destination C:\a\all
#                                                        ^^^^^^^^ copy-into-itself if rerun
`,
  );
  finds(
    'robocopy with a parameter',
    ps`
param($From) robocopy $From "$From\bak" /E
#                           ^^^^^^^^^^^ copy-into-itself
`,
  );
  silent(
    'a loop that skips the destination',
    ps`
foreach ($f in dir C:\a) { if ($f.Name -ne 'b') { Copy-Item $f.FullName C:\a\b -Recurse } }
`,
  );
  silent('a sibling', ps`Copy-Item C:\site C:\site-backup -Recurse; Copy-Item C:\a C:\a\..\b -Recurse`);
  silent('a copy that is not recursive', ps`Copy-Item C:\a\* C:\a\old; robocopy C:\a C:\a\b`);
  silent('an exclusion', ps`Copy-Item C:\a\* C:\a\old -Recurse -Exclude old; robocopy C:\a C:\a\b /E /XD b`);
  silent('a pattern', ps`Move-Item C:\a\*.log C:\a\old; Compress-Archive C:\a\*.log C:\a\logs.zip`);
  silent(
    'a filtered listing',
    ps`
Get-ChildItem C:\a -File | Move-Item -Destination C:\a\old; dir C:\a | ? Name -ne old | mv -Dest C:\a\old
`,
  );
  silent('a copy out of a subfolder', ps`Copy-Item C:\a\b\* C:\a -Recurse`);
  silent('a source that may be empty', '$from = if (Test-X) { Get-X } else { $null }; Copy-Item $from out -Recurse');
  finds(
    'robocopy with a filter for everything',
    ps`
param($Src)
robocopy $Src "$Src\backup" *.* /MIR
#             ^^^^^^^^^^^^^ copy-into-itself
`,
    { targets: ['powershell-5.1'] },
  );
  silent(
    'robocopy with that filter and an exclusion',
    ps`
param($Src)
robocopy $Src "$Src\backup" *.* /MIR /XD backup
`,
    { targets: ['powershell-5.1'] },
  );
  finds(
    'tar',
    ps`
tar -czf ./site.tgz .
#        ^^^^^^^^^^ copy-into-itself if rerun
`,
    { targets: ['pwsh-unix'] },
  );
  silent('tar with an archive further up', ps`tar -czf ../site.tgz .`, { targets: ['pwsh-unix'] });
  finds(
    '7z',
    ps`
7z a C:\site\site.7z C:\site
#    ^^^^^^^^^^^^^^^ copy-into-itself if rerun
`,
    { targets: ['powershell-5.1'] },
  );
  silent('7z with an archive elsewhere', ps`7z a C:\site.7z C:\site`, { targets: ['powershell-5.1'] });
  silent('items that are each renamed', ps`dir C:\a | Move-Item -Destination { "$($_.FullName).bak" }`);
});
