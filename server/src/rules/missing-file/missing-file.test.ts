import { casesOf } from '../../testing/rule-cases';
import { missingFile } from './missing-file';

const ps = String.raw;

describe('missing-file', () => {
  const { finds, silent, fixes } = casesOf(missingFile, {
    targets: ['pwsh-windows'],
    files: ['lib/helpers.ps1', 'lib/Demo.psm1', 'settings.json', 'step1.ps1'],
  });

  finds(
    'a misspelt name',
    ps`
. "$PSScriptRoot\lib\helper.ps1"
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file
`,
    { message: /no lib\/helper\.ps1, so this fails\. It does have lib\/helpers\.ps1/ },
  );
  finds(
    'a misspelt folder',
    ps`
& (Join-Path $PSScriptRoot libs\helpers.ps1)
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file
`,
  );
  finds(
    'an import',
    ps`
Import-Module $PSScriptRoot\lib\Demo.ps1
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file
`,
  );
  finds(
    'a file in another folder',
    ps`
. $PSScriptRoot\helpers.ps1
# ^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file
`,
  );
  finds(
    'one folder too few',
    ps`
. $PSScriptRoot\..\lib\helpers.ps1
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file
`,
    { name: 'tests/unit/a.ps1' },
  );
  finds(
    "a path from the location, once that is the script's folder",
    ps`
Set-Location $PSScriptRoot; . .\lib\helper.ps1
#                             ^^^^^^^^^^^^^^^^ missing-file
`,
  );
  finds(
    "a caller's name",
    ps`
function Use-It($n) { . "$PSScriptRoot\lib\$n" }
Use-It helper.ps1
#      ^^^^^^^^^^ missing-file
`,
  );
  finds(
    'no near match, held back',
    ps`
. $PSScriptRoot\step2.ps1
# ^^^^^^^^^^^^^^^^^^^^^^^ missing-file if first-run
`,
  );
  finds(
    'the same name beside a folder that is not there, held back',
    ps`
. $PSScriptRoot\packed\helpers.ps1
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file if first-run
`,
  );
  silent('what is there, in any case', ps`. $PSScriptRoot\LIB\Helpers.ps1; Import-Module $PSScriptRoot\lib\Demo`);
  silent('a guard', ps`$local = "$PSScriptRoot\local.ps1"; if (Test-Path $local) { . $local }`);
  silent('a generated file', ps`Expand-Archive a.zip $PSScriptRoot\tools; . $PSScriptRoot\tools\a.ps1`);
  silent('an ignored file', ps`. $PSScriptRoot\out\a.ps1`, { files: { '.gitignore': 'out/' } });
  silent('what a build makes', ps`Import-Module $PSScriptRoot\bin\Demo.psm1`);
  silent('a silenced error', ps`Get-Content $PSScriptRoot\notes.txt -ErrorAction Ignore`);
  silent('a place outside the workspace', ps`. $PSScriptRoot\..\other\a.ps1`);
  silent('a relative path', ps`. .\absent.ps1`);
  fixes('the name', ps`. "$PSScriptRoot/lib/helper.ps1"`, ps`. "$PSScriptRoot/lib/helpers.ps1"`, { safe: false });
  fixes('the folder', ps`. (Join-Path $PSScriptRoot 'helpers.ps1')`, ps`. (Join-Path $PSScriptRoot 'lib/helpers.ps1')`);
  finds(
    'a script given to its interpreter',
    ps`
powershell -File "$PSScriptRoot\chlid.ps1"
#                ^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file
`,
    { targets: ['powershell-5.1'], files: ['child.ps1'] },
  );
  silent('a script that its interpreter finds', ps`powershell -File "$PSScriptRoot\child.ps1"`, {
    targets: ['powershell-5.1'],
    files: ['child.ps1'],
  });
  finds(
    'a misspelling inside a try',
    ps`
try { $c = Get-Content "$PSScriptRoot\confg.json" -ErrorAction Stop } catch { throw }
#                      ^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file
`,
    { files: ['config.json'] },
  );
  finds(
    'a misspelling under another test',
    ps`
if (Test-Path C:\out) { . "$PSScriptRoot\libs.ps1" }
#                         ^^^^^^^^^^^^^^^^^^^^^^^^ missing-file
`,
    { files: ['lib.ps1', 'data.txt'] },
  );
  finds(
    'a file one folder up',
    ps`
. $PSScriptRoot/setup.ps1
# ^^^^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { name: 'tools/a.ps1', files: ['setup.ps1'] },
  );
  finds(
    'a test that can never pass, once',
    ps`
if (Test-Path $PSScriptRoot\setings.json) { Get-Content $PSScriptRoot\setings.json }
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { message: /this test is always false/ },
  );
  finds(
    'the folder of a computed name',
    ps`
param($n) Test-Path $PSScriptRoot/Generator/$n.inc
#                   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { files: ['src/Generator/a.cs'] },
  );
  finds(
    'a folder that is entered',
    ps`
Push-Location $PSScriptRoot\libs
#             ^^^^^^^^^^^^^^^^^^ missing-file`,
  );
  silent(
    'a search that tries the right place too',
    ps`if (Test-Path $PSScriptRoot\helpers.ps1) { . $PSScriptRoot\helpers.ps1 } else { . $PSScriptRoot\lib\helpers.ps1 }`,
  );
  fixes(
    'the folder of a computed name',
    ps`param($n) gc "$PSScriptRoot/Generator/$n.inc"`,
    ps`param($n) gc "$PSScriptRoot/src/Generator/$n.inc"`,
    { files: ['src/Generator/a.cs'] },
  );
  finds(
    'a read through a variable, where the name is written',
    ps`
$file = "$PSScriptRoot\setings.json"; Get-Content $file
#                     ^^^^^^^^^^^^^ missing-file`,
  );
  finds(
    'a test for a place that the script elsewhere gets right',
    ps`
param($n, $All) if ($All -or !(Test-Path $PSScriptRoot/Gen/$n)) { cd $PSScriptRoot/src/Gen }
#                                        ^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { files: ['src/Gen/a.cs'] },
  );
  silent(
    'a fallback after the right place',
    ps`if (Test-Path $PSScriptRoot\lib\helpers.ps1) { 1 } else { . $PSScriptRoot\helpers.ps1 }`,
  );
  finds(
    "a manifest's entry",
    ps`
@{ RootModule = 'Demo.psm1' }
#               ^^^^^^^^^^^ missing-file`,
    { name: 'Demo.psd1' },
  );

  finds(
    'a path that climbs out of the workspace',
    ps`
. $PSScriptRoot\..\..\lib\helpers.ps1
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file
`,
    { name: 'tools/run.ps1', message: /It does have lib\/helpers\.ps1/ },
  );
  silent('a path to a neighbour of the workspace', ps`. $PSScriptRoot\..\..\other\lib\helpers.ps1`, { name: 'tools/run.ps1' });

  finds(
    'a script that lies in another folder',
    ps`
  . $PSScriptRoot\lib\b.ps1
#   ^^^^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { files: ['lib/a.ps1', 'internal/deep/er/b.ps1', 'tests/x.txt'] },
  );
  finds(
    'a script that lies nowhere',
    ps`
  . $PSScriptRoot\lib\a.ps1; . $PSScriptRoot\lib\other.ps1
#                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file warning if first-run`,
    { files: ['lib/a.ps1', 'internal/deep/er/b.ps1', 'tests/x.txt'] },
  );
  finds(
    'a near match given to an unknown command',
    ps`
  Invoke-Check $PSScriptRoot\test\x.txt
#              ^^^^^^^^^^^^^^^^^^^^^^^^ missing-file warning if first-run`,
    { files: ['lib/a.ps1', 'internal/deep/er/b.ps1', 'tests/x.txt'] },
  );
  silent('a new path given to an unknown command', ps`Invoke-Check $PSScriptRoot\report.txt`, {
    files: ['lib/a.ps1', 'internal/deep/er/b.ps1', 'tests/x.txt'],
  });

  finds(
    'two letters of a short name that changed places',
    ps`
  . $PSScriptRoot\lbi.ps1
#   ^^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { files: ['lib.ps1'] },
  );
  finds(
    'a script of which the workspace has copies',
    ps`
  . $PSScriptRoot\util.ps1
#   ^^^^^^^^^^^^^^^^^^^^^^ missing-file if first-run`,
    { files: ['a/b/util.ps1', 'c/d/util.ps1'] },
  );

  finds(
    'a script under build, a folder further up',
    ps`
  & $PSScriptRoot\build\test.ps1
#   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { name: 'src/run.ps1', files: ['build/test.ps1'] },
  );
  silent('a script that a build makes', ps`& $PSScriptRoot\build\test.ps1`);

  finds(
    'one name beside the workspace',
    ps`
  gc $PSScriptRoot\..\config.json
#    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file if first-run`,
    { files: ['config.json'] },
  );

  silent(
    'a pattern under one of two roots',
    ps`$root = if ($args) { $PSScriptRoot } else { Split-Path $PSScriptRoot }; dir $root\tests\*.ps1`,
    { name: 'src/run.ps1', files: ['tests/a.ps1'] },
  );

  finds(
    "a program's file whose folder lies a level further up",
    ps`
  dotnet build $PSScriptRoot\src\a.csproj
#              ^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-file warning if first-run`,
    { name: 'tools/build.ps1', files: ['src/a.csproj'] },
  );
  finds(
    'less of a file whose template is there',
    ps`
  Get-Content $PSScriptRoot\app.json
#             ^^^^^^^^^^^^^^^^^^^^^^ missing-file if first-run`,
    { name: 'tools/a.ps1', files: ['app.json', 'tools/app.json.sample'] },
  );
  finds(
    'that file with no template',
    ps`
  Get-Content $PSScriptRoot\app.json
#             ^^^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { name: 'tools/a.ps1', files: ['app.json'] },
  );

  finds(
    'a root that climbs too few levels, once',
    ps`
  $root = Split-Path $PSScriptRoot; gc $root\src\a.txt; gc $root\docs\a.md
#         ^^^^^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { name: 'tools/ci/a.ps1', files: ['src/a.txt', 'docs/a.md'], message: /^\$root climbs one level too few/ },
  );
  finds(
    'a root above the workspace, whose path is only handed on',
    ps`
  $root = "$PSScriptRoot\..\.."; $line = 'tool ' + "$root\src\a.txt"
#         ^^^^^^^^^^^^^^^^^^^^^ missing-file`,
    { name: 'tools/a.ps1', files: ['src/a.txt'], message: /one level too many/ },
  );
  silent('the right root', '$root = Split-Path $PSScriptRoot; gc $root\\src\\a.txt; $line = \'tool \' + "$root\\docs\\a.md"', {
    name: 'tools/a.ps1',
    files: ['src/a.txt', 'docs/a.md'],
  });

  silent(
    'a search for the root',
    '$root = $PSScriptRoot; foreach ($i in 1..3) { $root = Split-Path $root; $a = "$root\\src\\a.txt"; $b = "$root\\docs\\a.md" }',
    { name: 'tools/ci/a.ps1', files: ['src/a.txt', 'docs/a.md'] },
  );

  finds(
    'one item of a list that a loop copies',
    ps`
param([switch] $All) $h = @("$PSScriptRoot\inc\a.h"); if ($All) { $h += "$PSScriptRoot\inc\linux.h" }; foreach ($one in $h) { Copy-Item $one C:\out }
#                                                                                     ^^^^^^^^^^^^ missing-file if first-run`,
    { files: ['inc/a.h'] },
  );
  silent(
    'one item of a list that a loop tests',
    ps`param([switch] $All) $h = @("$PSScriptRoot\inc\a.h"); if ($All) { $h += "$PSScriptRoot\inc\linux.h" }; foreach ($one in $h) { if (Test-Path $one) { Copy-Item $one C:\out } }`,
    { files: ['inc/a.h'] },
  );
});
