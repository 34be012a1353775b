import assert from 'node:assert/strict';
import { generateWrapper, wrapperChoices } from '../service/wrappers/wrapper';
import type { PwshHost } from './pwsh';

const short = (cmdlet, name, bound) => generateWrapper({ kind: 'short', cmdlet, name, bound });
const proxy = (cmdlet, name?, added?) => generateWrapper({ kind: 'proxy', cmdlet, name, added });
const recipe = (id) => generateWrapper({ kind: 'recipe', recipe: id });
const exists = short('Test-Path', 'exists', '-PathType Leaf');

/** Shows whether each object comes out before the next goes in. */
const streaming = (command) => `
  $log = [Collections.Generic.List[string]]::new()
  'a.txt', 'none' | & { process { $log.Add("in $_"); $_ } } | ${command} | & { process { $log.Add("out $(Split-Path $_ -Leaf)") } }
  $log`;

/** Each runs in a folder of its own that holds a.txt, [b].txt and sub/c.txt: title, function, script, output. */
const cases = [
  ['a short wrapper binds its arguments', exists, 'exists a.txt, sub; exists -LiteralPath "[b].txt"', 'True, False, True'],
  ['a short wrapper streams', exists, streaming('exists'), 'in a.txt, out True, in none, out False'],
  [
    "a short wrapper takes further parameters, a provider's too",
    short('gci', 'll', '-Force -Name'),
    'll -Directory; ll sub -r; ll -Recurse:$false -Filter c*',
    'sub, c.txt',
  ],
  [
    'a short wrapper passes -WhatIf on',
    short('New-Item', 'mkfolder', '-ItemType Directory'),
    "'x' | Select-Object @{ n = 'Path'; e = { $_ } } | mkfolder -WhatIf; Test-Path x; (mkfolder x).Name",
    'False, x',
  ],
  ['a short wrapper lets the cmdlet see all input', short('Sort-Object', 'down', '-Descending'), '1, 3, 2 | down', '3, 2, 1'],
  ["a short wrapper may have the cmdlet's name", short('Split-Path', 'Split-Path', '-Leaf'), 'Split-Path x/y', 'y'],
  [
    "a short wrapper gives the cmdlet's errors",
    short('Get-Item', 'item', '-Force'),
    '(item none 2>&1).CategoryInfo.Category; try { item -Wrong } catch { $_.FullyQualifiedErrorId -replace ",.*" }',
    'ObjectNotFound, NamedParameterNotFound',
  ],
  ['a proxy streams', proxy('Test-Path'), streaming('Test-Path'), 'in a.txt, out True, in none, out False'],
  [
    'a proxy removes its own parameters',
    proxy('Get-Content', 'Read-It', '[switch] $Quiet, [int] $Tries = 3'),
    'Read-It a.txt -Quiet -Tries 2',
    'old',
  ],
  [
    "a proxy has the provider's parameters, and short forms still work",
    proxy('Get-ChildItem'),
    '(Get-ChildItem -Directory).Name; (Get-ChildItem sub -r -File).Name; (Get-Item sub | Get-ChildItem).Name',
    'sub, c.txt, c.txt',
  ],
  [
    'a proxy takes the provider from the path, not the location',
    proxy('Get-Content'),
    '$file = Convert-Path a.txt; Set-Location Env:; (Get-Content $file -Raw -Encoding utf8).Trim()',
    'old',
  ],
  [
    'a proxy passes -WhatIf on',
    proxy('Copy-Item'),
    "Get-Item a.txt | Copy-Item -Destination d.txt -WhatIf; Test-Path d.txt; 'a.txt' | Copy-Item -Destination d.txt; Test-Path d.txt",
    'False, True',
  ],
  [
    'a proxy of Select-Object stops the pipeline early',
    proxy('Select-Object'),
    '$seen = 0; 1..5 | ForEach-Object { $seen++; $_ } | Select-Object -First 2; $seen',
    '1, 2, 2',
  ],
  [
    'a proxy tells parameter sets apart',
    proxy('Where-Object'),
    "1..3 | Where-Object { $_ -gt 2 }; 'a', 'bb' | Where-Object Length -EQ 2",
    '3, bb',
  ],
  [
    'a proxy takes remaining arguments and empty values',
    proxy('Join-Path'),
    "(Join-Path a '' c d) -replace '[\\\\/]+', '/'",
    'a/c/d',
  ],
  [
    'a proxy reports a failure as its own',
    proxy('Get-Item', 'Get-It'),
    'try { Get-It none -ErrorAction Stop } catch { $_.CategoryInfo.Category; $_.InvocationInfo.MyCommand.Name }',
    'ObjectNotFound, Get-It',
  ],
  ['a proxy forwards help', proxy('Test-Path', 'Test-It'), '(Get-Help Test-It).Name', 'Test-Path'],
  [
    'Test-Path -Not',
    recipe('test-path-not'),
    'Test-Path a.txt, none -Not; Test-Path a.txt; Test-Path sub -PathType Leaf -Not',
    'False, True, True, True',
  ],
  ['Test-Path -Not on a drive that is not there', recipe('test-path-not'), 'Test-Path nowhere:/x -Not', 'True'],
  ['Test-Path -Not streams', recipe('test-path-not'), streaming('Test-Path -Not'), 'in a.txt, out False, in none, out True'],
  [
    'Resolve-AnyPath',
    recipe('resolve-any-path'),
    `$(Resolve-AnyPath new/../x.log, s*; Resolve-AnyPath -LiteralPath '[c].txt'; Get-Item -LiteralPath '[b].txt' | Resolve-AnyPath) |
      ForEach-Object { $_.Replace($PWD.ProviderPath, '.').Replace('\\', '/') }`,
    './x.log, ./sub, ./[c].txt, ./[b].txt',
  ],
  ['Resolve-AnyPath streams', recipe('resolve-any-path'), streaming('Resolve-AnyPath'), 'in a.txt, out a.txt, in none, out none'],
  [
    'Out-FileWithBackup keeps the old file under the same kind of name in any culture',
    recipe('out-file-backup'),
    `[cultureinfo]::CurrentCulture = 'th-TH'; 1, 2 | Out-FileWithBackup a.txt -Encoding utf8; Get-Content a.txt
     $backup = Get-Item a.*.txt; Get-Content $backup.FullName; $backup.Name -match "^a\\.$([datetime]::Now.Year)\\d{4}-\\d{6}-\\d{3}\\.txt$"`,
    '1, 2, old, True',
  ],
  [
    'Out-FileWithBackup takes a literal path, and a new one',
    recipe('out-file-backup'),
    "1 | Out-FileWithBackup -LiteralPath '[b].txt'; 2 | Out-FileWithBackup new.txt; (Get-Item *.*.txt, new.txt).Name -replace '[\\d-]{19}', 'DATE'",
    '[b].DATE.txt, new.txt',
  ],
  [
    'Out-FileWithBackup changes nothing under -WhatIf',
    recipe('out-file-backup'),
    '1 | Out-FileWithBackup a.txt -WhatIf; Get-Content a.txt; (Get-ChildItem -File).Count',
    'old, 2',
  ],
];

function resultsOf(host: PwshHost, script: string): string[] {
  const { stdout, stderr } = host.run(script);
  assert.equal(stderr, '');
  return [...stdout.matchAll(/^RESULT (.*?)\r?$/gm)].map(([, result]) => result);
}

export function describeWrappers(host: PwshHost): void {
  host.describe('generated wrappers, run in pwsh', () => {
    let results;
    before(() => {
      results = resultsOf(
        host,
        cases
          .map(
            ([, definition, script], index) => `
      $null = New-Item "$PSScriptRoot/${index}/sub" -ItemType Directory
      Set-Location "$PSScriptRoot/${index}"
      Set-Content -LiteralPath a.txt, '[b].txt', sub/c.txt -Value old
      $output = try { & {\n${definition}\n${script}\n} 2>&1 } catch { "threw $_" }
      "RESULT $($output -join ', ' -replace '\\r?\\n', ' ')"`,
          )
          .join('\n'),
      );
    });
    cases.forEach(([title, , , expected], index) => it(title, () => assert.equal(results[index], expected)));

    it('gives the proxy of every cmdlet the parameters, positions, types and pipeline input of that cmdlet', () => {
      // The first two are not the same before 7.6, and the others not on Windows and Unix.
      const names = wrapperChoices([host.target])
        .cmdlets.map(({ name }) => name)
        .filter((name) => !/^(Get-PSSubsystem|Register-ArgumentCompleter|Restart-Computer|Switch-Process)$/.test(name));
      const differences = resultsOf(
        host,
        `
      function Get-Shape ($command) {
        foreach ($set in $command.ParameterSets) {
          foreach ($one in $set.Parameters) {
            "$($set.Name) $($one.Name) $($one.IsMandatory) $($one.Position) $($one.ValueFromPipeline) $($one.ValueFromPipelineByPropertyName)"
          }
        }
      }
      function Get-OtherTypes ($proxy, $cmdlet) {
        foreach ($one in $proxy.Parameters.Values) {
          $own = $cmdlet.Parameters[$one.Name].ParameterType
          if ($own -and $one.ParameterType -notin [object], $own) { "$($one.Name) is no $($one.ParameterType)" }
        }
      }
      ${names
        .map(
          (name) => `${proxy(name, 'Invoke-Proxy')}
      $shape = Get-Shape (Get-Command Invoke-Proxy)
      $cmdlet = Get-Command ${name}
      "RESULT ${name}:$(@(Get-Shape $cmdlet).Where({ $_ -notin $shape }) + @(Get-OtherTypes (Get-Command Invoke-Proxy) $cmdlet) -join '; ')"`,
        )
        .join('\n')}`,
      );
      assert.ok(names.length > 150);
      assert.deepEqual(
        differences,
        names.map((name) => `${name}:`),
      );
    });
  });
}
