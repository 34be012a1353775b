import { describeConditions } from '../../testing/run-conditions';
import { describeFixes } from '../../testing/run-fixes';
import { windowsPwsh } from '../../testing/windows';

const ps = String.raw;
const files = { 'script/data/a.txt': 'text', 'script/data/b[1].txt': 'bracket', 'location/here.txt': 'here' };
const inData = ps`<root>\script\data`;

const cases = [
  {
    rule: 'rooted-child',
    title: 'a backslash',
    script: ps`[IO.Path]::Combine($PSScriptRoot, '\data')`,
    before: ps`\data`,
    after: inData,
  },
  {
    rule: 'rooted-child',
    title: 'a slash',
    script: ps`[IO.Path]::Combine($PSScriptRoot, '/data')`,
    before: '/data',
    after: inData,
  },
  {
    rule: 'absolute-child',
    title: 'a full name under a folder',
    script: ps`Get-ChildItem -File | % { Join-Path out $_.FullName }`,
    before: ps`out\<root>\location\here.txt`,
    after: ps`out\here.txt`,
  },
  {
    rule: 'missing-separator',
    title: 'a name after the script folder',
    script: ps`Test-Path ($PSScriptRoot + 'data\a.txt')`,
    before: 'False',
    after: 'True',
  },
  {
    rule: 'drive-relative',
    title: 'a drive with no root',
    script: ps`Set-Location $PSScriptRoot; Test-Path Z:data\a.txt`,
    before: 'True',
    after: 'False',
  },
  {
    rule: 'process-directory',
    title: 'a relative path for .NET',
    script: ps`Set-Location $PSScriptRoot; [IO.File]::ReadAllText('data\a.txt')`,
    before: /^error/,
    after: 'text',
  },
  {
    rule: 'process-directory',
    title: 'a relative path for LoadFile',
    script: ps`Set-Location $PSHOME; $null -ne [Reflection.Assembly]::LoadFile('.\System.Xml.dll')`,
    before: 'error: ArgumentException',
    after: 'True',
  },
  {
    rule: 'powershell-only-path',
    title: 'a PowerShell drive for .NET',
    script: ps`$null = New-PSDrive Data FileSystem $PSScriptRoot\data; [IO.File]::ReadAllText('Data:\a.txt')`,
    before: /^error/,
    after: 'text',
  },
  {
    rule: 'wildcard-path',
    title: 'brackets',
    script: ps`Test-Path "$PSScriptRoot\data\b[1].txt"`,
    before: 'False',
    after: 'True',
  },
  {
    rule: 'name-for-path',
    title: 'a name listed elsewhere',
    script: ps`Get-ChildItem $PSScriptRoot\data -Filter a.txt | % { Get-Content $_.Name }`,
    before: 'error: PathNotFound',
    after: 'text',
  },
  {
    rule: 'unexpanded-variable',
    title: "cmd's spelling of a variable",
    script: ps`Test-Path '%SystemRoot%\system32'`,
    before: 'False',
    after: 'True',
  },
  {
    rule: 'url-as-path',
    title: 'Join-Path on an address',
    script: ps`Join-Path 'https://example.invalid/files' 'a.zip'`,
    before: /\\|^error/,
    after: 'https://example.invalid/files/a.zip',
  },
];

describeFixes(
  'fixes',
  cases.map((one) => ({ files, ...one })),
  windowsPwsh,
);

describeConditions(
  'conditions in the registry',
  [
    {
      rule: 'missing-item',
      when: 'first-run',
      title: 'a value whose error is silenced',
      script: "param($Key) $null = Get-ItemPropertyValue $Key -Name TEMP -ErrorAction SilentlyContinue; 'read'",
      mended: "param($Key) $null = (Get-ItemProperty $Key -ErrorAction SilentlyContinue).TEMP; 'read'",
      usual: { args: [ps`HKCU:\Environment`] },
      unusual: { args: [ps`HKCU:\Software`] },
      works: 'read',
      breaks: /error: Argument/,
    },
  ],
  windowsPwsh,
);
