import assert from 'node:assert/strict';
import { check } from '../service/check';
import { Workspace } from '../service/workspace';
import { memoryFiles } from '../testing/memory-files';
import { casesOf } from '../testing/rule-cases';
import { wrongCase } from './wrong-case';

const ps = String.raw;

describe('wrong-case', () => {
  const { finds, silent, fixes } = casesOf(wrongCase, { targets: ['pwsh-unix'], files: ['Private/Tools.ps1', 'Demo.psd1'] });

  finds(
    'a folder',
    ps`
. $PSScriptRoot/private/Tools.ps1
# ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ wrong-case
`,
    { message: /has Private\/Tools\.ps1, not private\/Tools\.ps1/ },
  );
  finds(
    'an import',
    ps`
Import-Module "$PSScriptRoot/demo.psd1"
#             ^^^^^^^^^^^^^^^^^^^^^^^^^ wrong-case
`,
  );
  finds(
    'the folder of a pattern',
    ps`
Get-ChildItem $PSScriptRoot/private/*.ps1
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^^ wrong-case
`,
  );
  finds(
    'a test',
    ps`
Test-Path (Join-Path $PSScriptRoot PRIVATE)
#         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ wrong-case
`,
  );
  silent("the disk's spelling", ps`. $PSScriptRoot\Private\Tools.ps1`);
  silent('Windows', ps`. $PSScriptRoot/private/tools.ps1`, { targets: ['pwsh-windows'] });
  silent('code for Windows', ps`if ($IsWindows) { . $PSScriptRoot/private/tools.ps1 }`);
  silent('a path that the script makes', ps`Set-Content $PSScriptRoot/demo.psd1 x; Get-Content $PSScriptRoot/demo.psd1`);
  fixes('each name', ps`. (Join-Path $PSScriptRoot private tools.ps1)`, ps`. (Join-Path $PSScriptRoot Private Tools.ps1)`, {
    safe: true,
  });
  finds(
    'a script given to its interpreter',
    ps`
python3 "$PSScriptRoot/build.py"
#       ^^^^^^^^^^^^^^^^^^^^^^^^ wrong-case
`,
    { files: ['Build.py'] },
  );
  silent('a well-spelt script given to its interpreter', ps`python3 "$PSScriptRoot/Build.py"`, { files: ['Build.py'] });
  finds(
    'the folder of a file that is written',
    ps`
Set-Content "$PSScriptRoot/logs/a.log" x
#           ^^^^^^^^^^^^^^^^^^^^^^^^^^ wrong-case
`,
    { files: ['Logs/keep.txt'] },
  );
  silent('a new file in a well-spelt folder', ps`Set-Content "$PSScriptRoot/Logs/a.log" x`, { files: ['Logs/keep.txt'] });
  finds(
    'a relative path',
    ps`
. ./private/Tools.ps1
# ^^^^^^^^^^^^^^^^^^^ wrong-case`,
  );
  finds(
    'a relative path from a folder above the script',
    ps`
. .\ci\Install.ps1
# ^^^^^^^^^^^^^^^^ wrong-case`,
    { name: 'CI/run.ps1', files: ['CI/Install.ps1'] },
  );
  silent('a relative path that is right from one folder', ps`. ./private/Tools.ps1`, {
    name: 'ci/run.ps1',
    files: ['ci/private/Tools.ps1', 'Private/Tools.ps1'],
  });
  finds(
    "a program's argument",
    ps`
dotnet build private/Tools.ps1; git checkout private
#            ^^^^^^^^^^^^^^^^^ wrong-case`,
  );
  finds(
    'a misspelt location, once',
    ps`
Set-Location $PSScriptRoot/private; . ./Tools.ps1
#            ^^^^^^^^^^^^^^^^^^^^^ wrong-case`,
  );
  finds(
    'a folder that the script made in another case',
    ps`
param($Root) New-Item $Root/Logs -Type Directory; Set-Content $Root/logs/a.txt 1
#                                                             ^^^^^^^^^^^^^^^^ wrong-case`,
    { message: /creates Logs, not logs/ },
  );
  finds(
    'a file that the script wrote in another case',
    ps`
Set-Content /tmp/Out.json 1; Get-Content /tmp/out.json
#                                        ^^^^^^^^^^^^^ wrong-case`,
  );
  silent(
    'what the script made in that case',
    ps`param($Root) New-Item $Root/Logs -Type Directory; Set-Content $Root/Logs/a.txt 1`,
  );
  finds(
    "a manifest's entry",
    ps`
@{ RootModule = 'private\Tools.ps1'; RequiredAssemblies = 'System.Web' }
#               ^^^^^^^^^^^^^^^^^^^ wrong-case`,
    { name: 'A.psd1' },
  );
  finds(
    'a folder once, where it is written',
    ps`
$d = Join-Path $PSScriptRoot private; dir $d | % { . $_.FullName }; . $d/Tools.ps1
#                            ^^^^^^^ wrong-case`,
  );
  finds(
    'a file below a folder that is not known',
    ps`
param($Root) . $Root/private/Tools.ps1; gc $Root/demo.psd1
#              ^^^^^^^^^^^^^^^^^^^^^^^ wrong-case`,
  );
  finds(
    'a path that is only stored',
    ps`
@{ Script = "$PSScriptRoot/private/Tools.ps1" }
#           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ wrong-case`,
  );
  finds(
    'a relative path that is only a key',
    ps`
@{ "./private/Tools.ps1" = 1 }
#  ^^^^^^^^^^^^^^^^^^^^^ wrong-case`,
  );
  silent('a stored path that is spelt as on the disk', ps`@{ Script = "$PSScriptRoot/Private/Tools.ps1" }`);
  silent(
    'a path that only the branch for Windows uses',
    ps`$tools = "$PSScriptRoot/private/Tools.ps1"; if ($IsWindows) { . $tools }`,
  );
  silent('a sentence that starts with a path', ps`param($Why) Send-Note "private/Tools.ps1 failed: $Why"`);
  silent('a package that is named like a folder', ps`dotnet tool install demo.tool`, { files: ['Demo.Tool/a.cs'] });

  finds(
    'less in a function for Windows of a module that Linux loads',
    ps`
  function Add-It { Copy-Item $PSScriptRoot/tools.ps1 C:\app }
#                             ^^^^^^^^^^^^^^^^^^^^^^^ wrong-case information`,
    {
      targets: [],
      name: 'Demo.psm1',
      files: { 'Tools.ps1': '', 'Demo.psd1': "@{ RootModule = 'Demo.psm1'; PrivateData = @{ PSData = @{ Tags = 'Linux' } } }" },
    },
  );
  finds(
    'that function with no path of Windows',
    ps`
  function Add-It { Copy-Item $PSScriptRoot/tools.ps1 $HOME }
#                             ^^^^^^^^^^^^^^^^^^^^^^^ wrong-case`,
    {
      targets: [],
      name: 'Demo.psm1',
      files: { 'Tools.ps1': '', 'Demo.psd1': "@{ RootModule = 'Demo.psm1'; PrivateData = @{ PSData = @{ Tags = 'Linux' } } }" },
    },
  );
});

describe('wrong-case, on a disk that ignores case', () => {
  for (const [system, platform, top] of [
    ['macOS', 'unix', '/repo'],
    ['Windows', 'windows', 'c:/repo'],
  ]) {
    it(`still tells the two spellings apart on ${system}`, () => {
      const rulesFor = (folder) => {
        const texts = {
          [`${top}/.git/HEAD`]: '',
          [`${top}/Private/Tools.ps1`]: '',
          [`${top}/a.ps1`]: `. $PSScriptRoot/${folder}/Tools.ps1`,
        };
        const workspace = new Workspace(memoryFiles(texts, { platform, ignoresCase: true }), { flagTargets: ['pwsh-unix'] });
        return check(workspace, `${top}/a.ps1`).map(({ rule }) => rule);
      };
      assert.deepEqual(['private', 'Private'].map(rulesFor), [['wrong-case'], []]);
    });
  }
});
