import { describeConditions } from '../testing/run-conditions';

const atScript = { prelude: 'Set-Location <root>/script' };
const data = { 'script/data.txt': 'mine' };

describeConditions('what depends on the location', [
  {
    title: 'a file beside the script, with a variable in its name',
    rule: 'location-dependent',
    when: 'elsewhere',
    script: `param($Name) Get-Content "./config/$Name.txt"`,
    args: ['test'],
    files: { 'script/config/test.txt': 'mine' },
    usual: atScript,
    unusual: {},
    works: 'mine',
    breaks: 'error: PathNotFound',
  },
  {
    title: "a caller's path after a move",
    rule: 'location-dependent',
    when: 'elsewhere',
    script: 'param([Parameter(Mandatory)] $List) Set-Location -LiteralPath $PSScriptRoot; Get-Content -LiteralPath $List',
    files: { 'location/list.txt': 'given' },
    usual: { args: ['<root>/location/list.txt'] },
    unusual: { args: ['list.txt'] },
    works: 'given',
    breaks: 'error: PathNotFound',
  },
  {
    title: 'a script beside this one, by its bare name',
    rule: 'location-dependent',
    when: 'other-machine',
    script: 'helper.ps1',
    files: { 'script/helper.ps1': "'helped'" },
    usual: { prelude: '$env:PATH += ":<root>/script"' },
    unusual: atScript,
    works: 'helped',
    breaks: 'error: CommandNotFoundException',
  },
  {
    title: "a caller's path given to .NET",
    rule: 'process-directory',
    when: 'elsewhere',
    script: 'param([Parameter(Mandatory)] $Path) [IO.File]::ReadAllText($Path)',
    files: { 'location/list.txt': 'given' },
    usual: { args: ['<root>/location/list.txt'] },
    unusual: { args: ['list.txt'] },
    works: 'given',
    breaks: 'error: FileNotFoundException',
  },
  {
    title: 'a return that skips Pop-Location',
    rule: 'unbalanced-location',
    when: 'elsewhere',
    script: `function Read-It { Push-Location -LiteralPath $PSScriptRoot; if (Test-Path data.txt) { return }; Pop-Location }
$before = $PWD.Path; Read-It; $before -eq $PWD.Path`,
    files: data,
    usual: atScript,
    unusual: {},
    works: 'True',
    breaks: 'False',
  },
]);
