import { casesOf } from '../testing/rule-cases';
import { jobLocation } from './job-location';

describe('job-location', () => {
  const { finds, silent, fixes } = casesOf(jobLocation, { targets: ['powershell-5.1'] });

  finds(
    'the first relative path of a job',
    String.raw`
    Start-Job { Get-Content .\input.txt | Set-Content out.txt }
    #                       ^^^^^^^^^^^ job-location`,
    { message: /starts in the Documents folder/ },
  );
  finds(
    'a relative path that is passed in',
    String.raw`
    $script = '.\work.ps1'
    Start-Job { param($Path) & $Path } -ArgumentList $script
    #                          ^^^^^ job-location`,
  );
  finds(
    'a remote block',
    String.raw`
    Invoke-Command -ComputerName web { .\setup.exe /quiet }
    #                                  ^^^^^^^^^^^ job-location`,
    { targets: ['pwsh-windows'] },
  );
  finds(
    'a path variable without $using:',
    String.raw`
    $folder = 'C:\logs'
    Invoke-Command -ComputerName web { Get-ChildItem $folder }
    #                                                ^^^^^^^ job-location`,
    { message: /\$folder is empty here/ },
  );
  finds(
    'a parameter in -Parallel',
    `
    param($Out)
    1..3 | ForEach-Object -Parallel { Set-Content "$Out/$_.txt" x }
    #                                              ^^^^ job-location`,
    { targets: ['pwsh-unix'] },
  );

  silent('a job on 7', String.raw`Start-Job { Get-Content .\input.txt }`, { targets: ['pwsh-windows'] });
  silent('a block that sets its location', String.raw`Start-Job { Set-Location $using:PWD; Get-Content .\input.txt }`);
  silent(
    'a location set by the initialization script',
    String.raw`Start-Job -InitializationScript { Set-Location C:\app } { Get-Content .\input.txt }`,
  );
  silent(
    "a file of the block's own",
    String.raw`Invoke-Command -ComputerName web { Invoke-WebRequest $using:url -OutFile setup.exe; .\setup.exe }`,
  );
  silent('a module-qualified command', String.raw`Start-Job { PKI\Get-Certificate }`);
  silent(
    'variables that are passed in',
    String.raw`$a = 'C:\a'; $b = 'C:\b'; Start-Job { param($a) Copy-Item $a $using:b } -ArgumentList $a`,
  );
  silent('a variable that is no path', `$count = 3; Start-Job { Start-Sleep $count }`);
  silent(
    'a variable that the remote session has',
    String.raw`$dir = 'C:\a'; icm -Session $s { $dir = 'C:\b' }; icm -Session $s { Get-ChildItem $dir }`,
  );

  fixes(
    'a relative path',
    String.raw`Start-Job { Get-Content .\input.txt }`,
    String.raw`Start-Job { Set-Location -LiteralPath $using:PWD; Get-Content .\input.txt }`,
    { safe: false },
  );
  fixes(
    'a variable in braces',
    `$dir = 'C:\\a'; Start-Job { Get-Item "\${dir}_old" }`,
    `$dir = 'C:\\a'; Start-Job { Get-Item "\${using:dir}_old" }`,
  );
  finds(
    'a listing with no path',
    String.raw`
Start-Job { Get-ChildItem -Recurse -Filter *.log | Measure-Object }
#           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ job-location
`,
  );
  silent(
    'a listing after a change of location',
    String.raw`Start-Job { Set-Location $using:PWD; Get-ChildItem -Recurse -Filter *.log | Measure-Object }`,
  );
  finds(
    'a program that works in the location',
    String.raw`
Start-Job { git pull; dotnet build }
#           ^^^^^^^^ job-location
`,
  );
  silent('a program after a change of location', String.raw`Start-Job { Set-Location $using:PWD; git pull; dotnet build }`);
  finds(
    "the job's own $PWD",
    String.raw`
Start-Job { Get-Content "$PWD\a.txt" }
#                       ^^^^^^^^^^^^ job-location
`,
  );
  silent("the caller's $PWD", String.raw`Start-Job { Get-Content "$using:PWD\a.txt" }`);
  silent('the root of a registry drive', String.raw`Invoke-Command -ComputerName a { New-PSDrive HKU Registry HKEY_USERS }`);
  silent(
    'a download that the block hands to an installer',
    String.raw`
Invoke-Command -ComputerName web1 {
  Invoke-WebRequest https://example.org/node.msi -OutFile node.msi
  Start-Process msiexec -ArgumentList '/i node.msi', '/qn' -Wait
}`,
  );
  silent(
    "a blank to fill in, and a function's status in a path's place",
    String.raw`
function Copy-It { if (Test-Link) { return 'C:\a.txt' }; return 0 }
Start-Job { param($Path) Get-Content $Path; 1 | Out-File '<String>' } -ArgumentList (Copy-It)`,
  );

  finds(
    'a variable once in a block',
    String.raw`
  $dir = 'C:\out'; Start-Job { Write-Host "In $dir"; mkdir $dir }
#                                                          ^^^^ job-location`,
  );

  finds(
    "a caller's path in a job",
    String.raw`
  param($Out) Start-Job { Get-Content $using:Out }
#                                     ^^^^^^^^^^ job-location if elsewhere`,
  );
  silent(
    "a caller's path that is resolved first",
    String.raw`param($Out) $Out = Convert-Path $Out; Start-Job { Get-Content $using:Out }`,
  );

  finds(
    'a helper that is given a computer',
    String.raw`
  function Invoke-On($Computer = $env:COMPUTERNAME, [scriptblock] $Block) { Invoke-Command -ComputerName $Computer -ScriptBlock $Block }
  $dir = 'C:\a'
  Invoke-On web01 { mkdir $dir }
#                         ^^^^ job-location`,
  );
  silent(
    'one that is left to take this computer',
    "function Invoke-On($Computer = $env:COMPUTERNAME, [scriptblock] $Block) { Invoke-Command -ComputerName $Computer -ScriptBlock $Block }\n$dir = 'C:\\a'\nInvoke-On -Block { mkdir $dir }",
  );
});
