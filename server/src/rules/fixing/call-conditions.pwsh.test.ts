import { describeConditions } from '../../testing/run-conditions';
import { describeFixes } from '../../testing/run-fixes';

const startTest = (more) => `param($File)
$null = Get-Item -LiteralPath $File
$start = [Diagnostics.ProcessStartInfo]::new('test')
$start.Arguments = "-e ""$File"""
${more}
$process = [Diagnostics.Process]::Start($start)
$process.WaitForExit()
$process.ExitCode`;

describeConditions('conditions on joins and parents', [
  {
    title: "a caller's path that is always joined",
    rule: 'absolute-child',
    when: 'elsewhere',
    script: 'param($List)\n$List = Join-Path $PSScriptRoot $List\nGet-Content -LiteralPath $List',
    files: { 'script/a.txt': 'read' },
    usual: { args: ['a.txt'] },
    unusual: { args: ['<root>/script/a.txt'] },
    works: 'read',
    breaks: /PathNotFound/,
  },
  {
    title: "a caller's path for a program that .NET starts",
    rule: 'process-directory',
    when: 'elsewhere',
    script: startTest(''),
    mended: startTest('$start.WorkingDirectory = $PWD.ProviderPath'),
    files: { 'location/a.txt': '' },
    usual: { args: ['<root>/location/a.txt'] },
    unusual: { args: ['a.txt'] },
    works: '0',
    breaks: '1',
  },
]);

describeFixes('fixes for plain mistakes', [
  {
    title: 'a path that is a division',
    rule: 'split-argument',
    script: "$root = '/srv/www'; $name = 'a.txt'\n$file = $root/$name\n$file",
    before: /InvalidCastFromStringToInteger/,
    after: '/srv/www/a.txt',
  },
  {
    title: 'a misspelt type',
    rule: 'invalid-argument',
    script: 'Test-Path $PSScriptRoot -PathType Contaner',
    before: /CannotConvertArgument/,
    after: 'True',
  },
  {
    title: 'an encoding that 7 has lost',
    rule: 'unavailable-on-target',
    script: 'Get-Content "$PSScriptRoot/a.txt" -Encoding Byte',
    files: { 'script/a.txt': 'A' },
    before: /ParameterArgumentTransformationError/,
    after: '65',
  },
  {
    title: "a function's name as a parent",
    rule: 'split-argument',
    script: "function Get-Root { '/srv' }\nJoin-Path Get-Root a.txt",
    before: 'Get-Root/a.txt',
    after: '/srv/a.txt',
  },
  {
    title: 'text added to a call',
    rule: 'split-argument',
    script: "function Get-Root { '/srv' }\nGet-Root + '/a.txt'",
    before: '/srv',
    after: '/srv/a.txt',
  },
]);
