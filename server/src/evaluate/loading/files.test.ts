import assert from 'node:assert/strict';
import { readsIn, readsOf, workspaceWith } from '../../testing/analysis-cases';

const ps = String.raw;
const loader = ps`
  $script:root = Join-Path $PSScriptRoot data
  Get-ChildItem "$PSScriptRoot\Public\*.ps1", "$PSScriptRoot\Private" -Recurse | ForEach-Object { . $_.FullName }`;
const module = {
  'm/m.psd1': "@{ RootModule = 'm.psm1'; FunctionsToExport = 'Get-Data' }",
  'm/m.psm1': loader,
  'm/Public/Get-Data.ps1': 'function Get-Data($Name) { Get-Content (Get-Place $Name); Get-Place $Name }',
  'm/Private/deep/Get-Place.ps1': 'function Get-Place($Name) { Join-Path $script:root $Name }',
};

describe('following a path across files', () => {
  it('dot-sources, with each file its own script folder', () => {
    const files = { 'lib/x.ps1': '$dir = $PSScriptRoot' };
    assert.deepEqual(readsIn(ps`. $PSScriptRoot\lib\x.ps1; gc $dir\a`, { files }), [ps`<script folder>\lib\a`]);
  });

  it('dot-sources what a listing has piped through Resolve-Path', () => {
    const script = ps`dir $PSScriptRoot\lib\*.ps1 | Resolve-Path | % { . $_ }; gc (Get-Place)`;
    assert.deepEqual(readsIn(script, { files: { 'lib/x.ps1': ps`function Get-Place { 'C:\a' }` } }), [ps`C:\a`]);
  });

  it("keeps the caller's arguments over a dot-source", () => {
    assert.deepEqual(readsIn(ps`. $PSScriptRoot\x.ps1; if ($args[0] -eq 'a') { gc C:\a }`, { files: { 'x.ps1': '' } }), [
      ps`C:\a`,
    ]);
  });

  it("spells another file's parent folder from this one", () => {
    const files = { 'lib/x.ps1': '$top = Split-Path $PSScriptRoot' };
    assert.deepEqual(readsIn(ps`. $PSScriptRoot\lib\x.ps1; gc $top\a`, { files }), [ps`<script folder>\a`]);
  });

  it('reads the table of a data file, unless PowerShell would refuse it', () => {
    const script = ps`$s = Import-PowerShellDataFile $PSScriptRoot\s.psd1; gc "C:\$($s.Out.Logs)"`;
    assert.deepEqual(readsIn(script, { files: { 's.psd1': "@{ Out = @{ Logs = 'logs' } }" } }), [ps`C:\logs`]);
    assert.deepEqual(readsIn(script, { files: { 's.psd1': '@{ Out = @{ Logs = "a$PID" } }' } }), [ps`C:\<unknown>`]);
    assert.deepEqual(readsIn(script), [ps`C:\<unknown>`]);
  });

  it('finds a file in another letter case, as Windows does', () => {
    assert.deepEqual(readsIn(ps`. $PSScriptRoot\LIB.ps1; gc $p`, { files: { 'lib.ps1': ps`$p = 'C:\a'` } }), [ps`C:\a`]);
  });

  it("takes a called script's output, but not its variables", () => {
    const files = { 'x.ps1': ps`param($Name) $p = 'no'; "C:\$Name"` };
    assert.deepEqual(readsIn(ps`$p = 'C:\p'; gc (& $PSScriptRoot\x.ps1 -Name n), $p`, { files }), [ps`C:\n`, ps`C:\p`]);
  });

  for (const line of [ps`Import-Module $PSScriptRoot\m\m.psd1`, ps`Import-Module $PSScriptRoot\m`, ps`using module .\m\m.psd1`]) {
    it(line, () => assert.ok(readsIn(`${line}\ngc (Get-Data a)`, { files: module }).includes(ps`<script folder>\m\data\a`)));
  }

  it('does not see what a module does not export', () => {
    assert.deepEqual(readsIn(ps`Import-Module $PSScriptRoot\m; gc (Get-Place a)`, { files: module }), ['<unknown>']);
  });

  it('loads nested modules', () => {
    const files = {
      'n.psd1': "@{ NestedModules = 'a.psm1', 'b.ps1' }",
      'a.psm1': ps`function a { 'C:\a' }`,
      'b.ps1': ps`function b { 'C:\b' }`,
    };
    assert.deepEqual(readsIn(ps`Import-Module $PSScriptRoot\n.psd1; gc (a), (b)`, { files }), [ps`C:\a`, ps`C:\b`]);
  });

  it("analyses a module's file in the module's context", () => {
    const [path] = readsOf(workspaceWith(module), 'm/Public/Get-Data.ps1');
    assert.equal(path, ps`<script folder>\..\data\<$Name>`);
  });

  it('gives a file the same result whichever were analysed before', () => {
    const files = {
      ...module,
      'a.ps1': ps`Import-Module $PSScriptRoot\m; Set-Root; gc (Get-Data a)`,
      'b.ps1': ps`Import-Module $PSScriptRoot\m; gc (Get-Data b)`,
    };
    files['m/m.psd1'] = "@{ RootModule = 'm.psm1' }";
    files['m/Public/Set-Root.ps1'] = ps`function Set-Root { $script:root = 'C:\other' }`;
    const used = workspaceWith(files);
    assert.ok(readsOf(used, 'a.ps1').includes(ps`C:\other\a`));
    for (const name of ['b.ps1', 'm/Public/Get-Data.ps1'])
      assert.deepEqual(readsOf(used, name), readsOf(workspaceWith(files), name));
  });

  it('prefers an unsaved buffer, and follows its edits', () => {
    const workspace = workspaceWith(module);
    workspace.setBuffer('/repo/m/m.psm1', loader.replace('data', 'edited'));
    assert.deepEqual(readsOf(workspace, 'm/Public/Get-Data.ps1'), [ps`<script folder>\..\edited\<$Name>`]);
    workspace.setBuffer('/repo/m/m.psm1', undefined);
    assert.deepEqual(readsOf(workspace, 'm/Public/Get-Data.ps1'), [ps`<script folder>\..\data\<$Name>`]);
  });

  it('ends a cycle', () => {
    const files = {
      'x.ps1': ps`. $PSScriptRoot\main.ps1; Import-Module $PSScriptRoot\y.psm1; $p = 'C:\a'`,
      'y.psm1': ps`Import-Module $PSScriptRoot\y.psm1`,
    };
    assert.deepEqual(readsIn(ps`. $PSScriptRoot\x.ps1; gc $p`, { files }), [ps`C:\a`]);
  });
});
