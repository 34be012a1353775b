import assert from 'node:assert/strict';
import { Workspace } from '../../service/workspace';
import { memoryFiles } from '../../testing/memory-files';
import { known } from '../../values/text';

const loader = "$script:edition = $PSEdition; $script:name = 'a'; . $PSScriptRoot/lib.ps1; . $PSScriptRoot/f.ps1";

/** The paths that f.ps1 uses on 5.1 and on 7, and whether the two share their facts. */
function pathsIn(text, root = loader) {
  const files = memoryFiles({ '/w/M.psm1': root, '/w/f.ps1': text, '/w/lib.ps1': 'function Get-Edition { $script:edition }' });
  const workspace = new Workspace(files, { folders: ['/w'], flagTargets: ['powershell-5.1', 'pwsh-windows'] });
  const [desktop, modern] = workspace.analyse('/w/f.ps1');
  return [
    ...[desktop, modern].map(({ uses }) => uses.flatMap(({ paths }) => paths.map(known)).join()),
    desktop.uses === modern.uses,
  ];
}

describe('in a module that asks for the edition while it loads', () => {
  it('a function that never sees the answer is run once for both Windows hosts', () => {
    assert.deepEqual(pathsIn('function f { Get-Item $script:name }; Set-Alias g f'), ['a', 'a', true]);
  });

  it('so is one that reads what a branch of the load has set', () => {
    const branching = `if ($env:CI) { $dir = 'C:\\a' } else { $dir = 'C:\\b' }; ${loader}`;
    assert.deepEqual(pathsIn('function f { Get-Item $dir }', branching), ['C:\\a,C:\\b', 'C:\\a,C:\\b', true]);
  });

  it('one that reads it, itself or through a call, or asks again, is run on each', () => {
    for (const path of ['$script:edition', '(Get-Edition)', '$PSEdition'])
      assert.deepEqual(pathsIn(`function f { Get-Item ${path} }`), ['Desktop', 'Core', false]);
  });

  it('so is one that reads it only on 5.1', () => {
    const text = "function f { if ($PSEdition -eq 'Desktop') { Get-Item $script:edition } }";
    assert.deepEqual(pathsIn(text), ['Desktop', '', false]);
  });

  it('a check that the load makes on one host only parts them just for the functions that read what it checks', () => {
    const checked = `if ($PSEdition -eq 'Desktop') { $net = Get-Net; if ($net -lt 4) { throw } }; if (Get-Off) { throw }; ${loader}`;
    assert.deepEqual(pathsIn('function f { Get-Item $script:name }', checked), ['a', 'a', true]);
    assert.deepEqual(pathsIn('function f { Get-Item $script:name; $net }', checked), ['a', 'a', false]);
  });

  it('code that may set any variable parts them no sooner than one that differs is read', () => {
    assert.deepEqual(pathsIn('function f($code) { Get-Item a; Invoke-Expression $code }'), ['a', 'a', true]);
    assert.deepEqual(pathsIn('function f($code) { Get-Item a; Invoke-Expression $code; $edition }'), ['a', 'a', false]);
  });

  it('so are the statements of a file, and a function that is defined under a test on one host only', () => {
    assert.deepEqual(pathsIn('Get-Item $script:edition'), ['Desktop', 'Core', false]);
    const guarded = `if ($PSEdition -eq 'Core' -and $env:CI) { throw }; ${loader}`;
    assert.deepEqual(pathsIn('function f { Get-Item $script:name }', guarded), ['a', 'a', false]);
  });
});

describe('a script that uses other files', () => {
  const others = {
    '/w/M.psm1':
      "$script:edition = $PSEdition; $script:name = 'a'; function Get-Edition { $edition }; function Get-Name { $name }",
    '/w/Two.psm1': "if ($PSEdition -eq 'Core') { function Get-It { 'new' } } else { function Get-It { 'old' } }",
    '/w/lib.ps1': "function Save-It($to = 'a.zip') { Invoke-WebRequest https://example.com -OutFile $to }",
  };

  /** Each use on 5.1, with a star if it is read as a pattern, and whether 7 shares the facts. */
  function usesIn(text) {
    const files = memoryFiles({ ...others, '/w/a.ps1': text });
    const workspace = new Workspace(files, { folders: ['/w'], flagTargets: ['powershell-5.1', 'pwsh-windows'] });
    const [desktop, modern] = workspace.analyse('/w/a.ps1');
    const { paths, wildcards } = desktop.uses.at(-1);
    return [known(paths[0]) + (wildcards ? '*' : ''), desktop.uses === modern.uses];
  }

  it('is run once for both Windows hosts, unless it calls a function that sees how their loads of a module differ', () => {
    assert.deepEqual(usesIn('Import-Module $PSScriptRoot/M.psm1; Get-Item (Get-Name)'), ['a*', true]);
    assert.deepEqual(usesIn('Import-Module $PSScriptRoot/M.psm1; Get-Item (Get-Edition)'), ['Desktop*', false]);
    assert.deepEqual(usesIn('Import-Module $PSScriptRoot/Two.psm1; Get-Item (Get-It)'), ['old*', false]);
  });

  it('is run once where a library downloads, unless it names the file itself', () => {
    assert.deepEqual(usesIn('. $PSScriptRoot/lib.ps1; Save-It'), ['a.zip', true]);
    assert.deepEqual(usesIn('. $PSScriptRoot/lib.ps1; Save-It b.zip'), ['b.zip*', false]);
  });
});
