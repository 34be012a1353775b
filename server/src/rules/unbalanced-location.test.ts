import { casesOf } from '../testing/rule-cases';
import { unbalancedLocation } from './unbalanced-location';

describe('unbalanced-location', () => {
  const { finds, silent, fixes } = casesOf(unbalancedLocation, { targets: ['pwsh-windows'] });

  finds(
    'a return',
    String.raw`
    function Update-Repo { pushd C:\repo
    #                      ^^^^^^^^^^^^^ unbalanced-location warning if elsewhere
      if (Test-Path .lock) { return }
      git pull; popd }`,
    { message: /The return on line 4 skips Pop-Location/ },
  );
  finds(
    'a throw in a block that is called',
    String.raw`
    function Invoke-Step($Step) { Push-Location C:\repo; & $Step; Pop-Location }
    #                             ^^^^^^^^^^^^^^^^^^^^^ unbalanced-location if elsewhere
    Invoke-Step { throw 'failed' }`,
  );
  finds(
    'a continue',
    `
    foreach ($repo in Get-Repos) { Push-Location $repo; if (Test-Clean) { continue }; git pull; Pop-Location }
    #                              ^^^^^^^^^^^^^^^^^^^ unbalanced-location warning if elsewhere`,
  );
  finds(
    'the end',
    String.raw`
    function Update-Repo { Push-Location C:\repo; git pull }
    #                      ^^^^^^^^^^^^^^^^^^^^^ unbalanced-location warning if elsewhere`,
  );

  silent('a finally', String.raw`Push-Location C:\repo; try { if (Test-Locked) { throw 'locked' } } finally { Pop-Location }`);
  silent(
    'a pop before each way out',
    String.raw`function Update-Repo { pushd C:\repo; if (Test-Locked) { popd; return }; git pull; popd }`,
  );
  silent('a pop in a trap', String.raw`trap { popd; break }; pushd C:\repo; if (Test-Locked) { throw 'locked' }; popd`);
  silent('a throw that is caught', String.raw`pushd C:\repo; try { throw 'failed' } catch { Write-Warning $_ }; popd`);
  silent('a function that exists to move', String.raw`function repo { Push-Location C:\repo; Write-Host 'In the repository' }`);
  silent(
    'a pair of functions',
    String.raw`function Start-Work { Push-Location C:\repo; git pull }; function Stop-Work { Pop-Location }`,
  );
  silent(
    'a push and a pop under one condition',
    `param($In) if ($In) { pushd $In }; git pull; if ($In) { popd }; if ($LASTEXITCODE) { exit 1 }`,
  );
  silent('a return from a called function', String.raw`function Get-Name { return 'a' }; pushd C:\repo; Get-Name; popd`);
  silent('a break in an inner loop', String.raw`pushd C:\repo; foreach ($one in Get-All) { if ($one) { break } }; popd`);

  fixes(
    'lines, with their comments',
    String.raw`
    Push-Location C:\repo # the clone
    # Stop early.
    if (Test-Locked) { throw 'locked' }
    Pop-Location`,
    String.raw`
    Push-Location C:\repo # the clone
    try {
        # Stop early.
        if (Test-Locked) { throw 'locked' }
    } finally {
        Pop-Location
    }`,
    { safe: false },
  );
  finds(
    'an error that jumps to the catch',
    String.raw`
try { Push-Location C:\src; Invoke-Build -ErrorAction Stop; Pop-Location } catch { Write-Error $_ }
#     ^^^^^^^^^^^^^^^^^^^^ unbalanced-location if elsewhere
`,
  );
  silent(
    'a catch with a finally',
    String.raw`try { Push-Location C:\src; Invoke-Build -ErrorAction Stop } catch { Write-Error $_ } finally { Pop-Location }`,
  );
  finds(
    'a pop on one branch',
    String.raw`
function Run { Push-Location C:\src; if (Test-Path a) { git pull; Pop-Location } else { Write-Warning 'none' } }
#              ^^^^^^^^^^^^^^^^^^^^ unbalanced-location warning if elsewhere
Run
`,
  );
  silent(
    'a pop after both branches',
    String.raw`
function Run { Push-Location C:\src; if (Test-Path a) { git pull } else { Write-Warning 'none' }; Pop-Location }
Run
`,
  );

  finds(
    "a module's function that sets the location",
    `
function Update-Docs { Set-Location $PSScriptRoot; git pull }
#                      ^^^^^^^^^^^^^^^^^^^^^^^^^^ unbalanced-location warning if elsewhere`,
    { name: 'Docs.psm1' },
  );
  finds(
    'a script that sets the location',
    `
  Set-Location $PSScriptRoot; git pull
# ^^^^^^^^^^^^^^^^^^^^^^^^^^ unbalanced-location if elsewhere`,
  );
  silent('a function that sets it back', `function Update-Docs { $old = Get-Location; cd $PSScriptRoot; git pull; cd $old }`);
  silent('a function that only sets it', `function docs { Set-Location $PSScriptRoot; Get-ChildItem }`, { name: 'Docs.psm1' });

  finds(
    'a return that skips the way back',
    String.raw`
  function Build { $old = Get-Location; Set-Location C:\src; if (Test-Path a) { return }; make; Set-Location $old }
#                                       ^^^^^^^^^^^^^^^^^^^ unbalanced-location warning if elsewhere`,
  );
  silent(
    'a way back in a finally',
    String.raw`function Build { $old = Get-Location; Set-Location C:\src; try { if (Test-Path a) { return }; make } finally { Set-Location $old } }`,
  );

  finds(
    'a push that a move further in follows',
    String.raw`
function Update-It { Push-Location C:\repo; Set-Location src; git pull }
#                    ^^^^^^^^^^^^^^^^^^^^^ unbalanced-location warning if elsewhere`,
  );
  silent(
    'a push that a move back follows',
    String.raw`function Update-It { $old = $PWD; Push-Location C:\repo; git pull; Set-Location $old }`,
  );

  silent(
    'a function that moves and says so by a function of its own',
    String.raw`function Show-Step($m) { Write-Host $m }; function Enter-Source { Push-Location C:\src; Show-Step moved }`,
  );
});
