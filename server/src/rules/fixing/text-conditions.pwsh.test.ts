import { describeConditions } from '../../testing/run-conditions';

const ps = String.raw;
const files = { 'script/a.txt': 'text', 'script/b.ps1': "'ran'" };
// On Unix, -Wait may return before redirected output is written, so the program writes the file itself.
const launched = (line) =>
  `Start-Process sort -ArgumentList ${line} -Wait -RedirectStandardError err; Get-Content out -ErrorAction Ignore`;

const space = {
  rule: 'unquoted-native-path',
  when: 'space',
  files,
  unusual: { scriptFolder: 'my script' },
  works: 'text',
  breaks: '',
};
const bracket = { rule: 'wildcard-path', when: 'bracket', files, unusual: { scriptFolder: 'script [1]' } };

describeConditions('what a text may hold', [
  { ...space, title: 'a line for Start-Process', script: launched('"-oout $PSScriptRoot/a.txt"') },
  { ...space, title: 'an item of a list', script: `$file = Join-Path $PSScriptRoot a.txt; ${launched("'-oout', $file")}` },
  { ...space, title: 'a format string', script: launched(`('-oout {0}' -f "$PSScriptRoot/a.txt")`) },
  {
    ...space,
    title: 'a helper around ProcessStartInfo',
    script: ps`
function Start-Tool($Line) {
  $info = [Diagnostics.ProcessStartInfo]@{ FileName = '/bin/cat'; Arguments = $Line; RedirectStandardOutput = $true; RedirectStandardError = $true }
  [Diagnostics.Process]::Start($info).StandardOutput.ReadToEnd()
}
Start-Tool "-u $PSScriptRoot/a.txt"`,
  },
  {
    ...space,
    title: 'a command in code',
    script: 'Invoke-Expression "$PSScriptRoot/b.ps1 -Fast"',
    works: 'ran',
    breaks: /^error/,
  },
  { ...space, title: 'a command for sh', script: 'sh -c "cat $PSScriptRoot/a.txt 2>/dev/null"' },
  {
    ...space,
    title: 'an apostrophe in generated code',
    script: `& ([scriptblock]::Create("Get-Content '$PSScriptRoot/a.txt'"))`,
    unusual: { scriptFolder: "ann's script" },
    breaks: /^error/,
  },
  { ...bracket, title: "the script's folder", script: 'Test-Path "$PSScriptRoot/a.txt"', works: 'True', breaks: 'False' },
  { ...bracket, title: 'a pattern in it', script: '(Get-ChildItem "$PSScriptRoot/*.txt").Name', works: 'a.txt', breaks: '' },
  {
    ...bracket,
    title: 'a listed folder that looks empty',
    script: 'Get-ChildItem -Directory | ForEach-Object { [bool] (Get-ChildItem $_.FullName) }',
    usual: { files: { 'location/report/a.txt': '' } },
    unusual: { files: { 'location/report [2024]/a.txt': '' } },
    works: 'True',
    breaks: 'False',
  },
  {
    rule: 'powershell-only-path',
    when: 'share',
    title: "a caller's path on a PowerShell drive",
    script: 'param($In) [IO.File]::ReadAllText((Resolve-Path $In).Path)',
    targets: ['pwsh-windows'],
    files,
    usual: { args: ['<root>/script/a.txt'] },
    unusual: { args: ['Data:/a.txt'], prelude: '$null = New-PSDrive Data FileSystem <root>/script -Scope Global' },
    works: 'text',
    breaks: /^error/,
  },
]);
