import assert from 'node:assert/strict';
import { textOf } from '../../syntax/positions';
import { workspaceWith } from '../../testing/analysis-cases';
import { accessesAfter, onDisk } from './disk';
import { destinationsOf } from './places';

const ps = String.raw;

function analysed(script, target = 'pwsh-windows') {
  return workspaceWith({ 'a.ps1': script }, [target]).analyse('/repo/a.ps1')[0];
}

/** What the script's last `Get-Acl` or `Get-Item` finds. */
function stateIn(script, target) {
  const analysis = analysed(script, target);
  const probe = analysis.accesses.findLast(({ command }) => /^Get-(Acl|Item)$/.test(command));
  return onDisk(analysis, probe.at, destinationsOf(analysis, probe)[0]);
}

describe('what is on the disk', () => {
  const cases = [
    [ps`Get-Acl C:\a`, 'unknown: untouched'],
    [ps`mkdir C:\a; Get-Acl c:/A/`, 'present folder: made'],
    [ps`mkdir C:\a\b; Get-Acl C:\a`, 'present folder: made'],
    [ps`Set-Content C:\a\b 1; Get-Acl C:\a`, 'present folder: needed'],
    [ps`'' > a; Get-Acl $PWD\a`, 'present file: made'],
    [ps`'' > a; cd C:\b; Get-Acl a`, 'unknown: untouched'],
    [ps`mkdir C:\a -WhatIf; Get-Acl C:\a`, 'unknown: handed'],
    [ps`mkdir C:\a\b; rm C:\a -Recurse; Get-Acl C:\a\b`, 'absent: removed'],
    [ps`rm C:\a -Recurse; mkdir C:\a; Get-Acl C:\a\b`, 'absent: removed'],
    [ps`rm C:\a\*; Get-Acl C:\a\b`, 'absent: removed'],
    [ps`mkdir C:\a\b; rm C:\a\*.txt; Get-Acl C:\a\b`, 'unknown: handed'],
    [ps`rm C:\a\*; Expand-Archive x.zip C:\a; Get-Acl C:\a\b`, 'unknown: filled'],
    [ps`param($p) if (Test-Path $p) { Get-Acl $p }`, 'present: found'],
    [ps`param($p) if (!(Test-Path $p)) { Get-Acl $p\a }`, 'absent: missed'],
    [ps`param($p) if (!(Test-Path $p -PathType Leaf)) { Get-Acl $p }`, 'unknown: missed'],
    [ps`param($p) if (-not [IO.Directory]::Exists($p)) { throw }; Get-Acl $p`, 'present folder: found'],
    [ps`param($p) if (!(Test-Path $p)) { mkdir $p }; Get-Acl $p`, 'present: found made'],
    [ps`param($p) if (Test-Path $p) { rm $p }; Get-Acl $p`, 'absent: missed removed'],
    [ps`param($p, $q) if ($q) { mkdir $p }; Get-Acl $p`, 'unknown: untouched made'],
    [ps`param($p, $q) if (!(Test-Path $p) -or $q) { Get-Acl $p }`, 'unknown: found missed'],
    [ps`param($p) Get-Item $p -EA 0; Get-Acl $p`, 'unknown: asked'],
    [ps`param($p) $had = Test-Path $p; mkdir $p; if (!$had) { Get-Acl $p }`, 'present folder: made'],
    [ps`param($p) if (Test-Path $p -IsValid) { Get-Acl $p }`, 'unknown: valid'],
    [ps`$p = Get-It; Get-Content $p; Get-Acl (Split-Path $p)`, 'present folder: needed'],
    [ps`mkdir $PSScriptRoot\..\a; Get-Acl (Join-Path (Split-Path $PSScriptRoot) a)`, 'present folder: made'],
    [ps`mkdir $env:USERPROFILE\a; Get-Acl ~\a`, 'present folder: made'],
    [ps`mkdir C:\a; git gc; Get-Acl C:\a`, 'unknown folder: made'],
    [ps`cmd /c md C:\a; git clone x C:\b; Get-Acl C:\a`, 'present folder: made'],
    [ps`mkdir C:\a; cmd /c 'rd /s /q C:\a'; Get-Acl C:\a`, 'absent: removed'],
    [ps`Initialize-It C:\a; Get-Acl C:\a\b`, 'unknown: handed'],
    [ps`function f { mkdir C:\a }; f; Get-Acl C:\a`, 'present folder: made'],
    [ps`mkdir C:\a; function f { Get-Acl C:\a }`, 'unknown: untouched'],
    [ps`mkdir C:\a; Invoke-Command web { Get-Acl C:\a }`, 'unknown: untouched'],
    [ps`param($n) New-Item HKLM:\a\$n; Get-Acl Registry::HKEY_LOCAL_MACHINE\a`, 'present folder: needed'],
    [ps`New-Item HKCU:\a\b; New-Item HKCU:\a -Force; Get-Acl HKCU:\a\b`, 'absent: removed'],
    [
      ps`mkdir C:\a; ${Array.from({ length: 600 }, (_, index) => `gc C:/b/${index}`).join('; ')}; Get-Acl C:\a`,
      'present folder: made',
    ],
  ];
  for (const [script, expected] of cases) {
    it(script.slice(0, 90), () => {
      const { presence, entry, traces } = stateIn(script);
      const ways = [...new Set(traces.map(({ how }) => how))];
      assert.equal(`${[presence, entry ?? []].flat().join(' ')}: ${ways.join(' ')}`, expected);
    });
  }

  it('tells letter case apart on Unix alone', () => {
    const script = 'New-Item out -Type Directory; Get-Item Out';
    assert.deepEqual([stateIn(script, 'pwsh-unix').presence, stateIn(script).presence], ['unknown', 'present']);
  });

  it('names the statement that made it so', () => {
    assert.equal(textOf(stateIn(ps`mkdir C:\a; gc C:\a\b; Get-Acl C:\a`).traces[0].by.site), ps`mkdir C:\a`);
  });

  it('knows the accesses that come next, on each branch', () => {
    const analysis = analysed('param($q) mkdir a; if ($q) { rm a } else { gi a }; gc a');
    assert.deepEqual(
      accessesAfter(analysis, analysis.accesses[0]).map(({ command }) => command),
      ['Remove-Item', 'Get-Item'],
    );
  });
});
