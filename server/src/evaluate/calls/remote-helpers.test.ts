import assert from 'node:assert/strict';
import { workspaceWith } from '../../testing/analysis-cases';
import { sessionOf } from '../facts/sequence';

/** Where the block given to `Invoke-There` is taken to run, each time. */
function placesOf(helper, files = {}) {
  const workspace = workspaceWith({ ...files, 'a.ps1': `${helper}\nInvoke-There -Block { Get-Content C:\\a.txt }` });
  const [{ uses }] = workspace.analyse('/repo/a.ps1');
  return [
    ...new Set(uses.filter(({ command }) => command === 'Get-Content').map(({ at }) => sessionOf(at.frame)?.kind ?? 'here')),
  ];
}

describe('a block that is given to a helper', () => {
  const there = (body) => `function Invoke-There([scriptblock]$Block, $Other) { ${body} }`;
  const listed = (name) => ({ 'pathwise.json': `{ "remoteCommands": ["${name}"] }` });
  const inner = 'function Send([scriptblock]$Code) { Invoke-Command -VMName a $Code }';

  for (const [title, helper, expected, files] of [
    ['has a session', there('Invoke-Command -Session $s -ScriptBlock $Block'), 'remote'],
    ['has none', there('Invoke-Command -ScriptBlock $Block'), 'here'],
    ['sends another block', there('Invoke-Command -Session $s -ScriptBlock $Other; & $Block'), 'here'],
    ['fills a splat', there("$p = @{ ScriptBlock = $Block }; if ($Other) { $p['ComputerName'] = $Other }; icm @p"), 'remote'],
    ['passes it to one that does', `${inner}\n${there('Send -Code $Block')}`, 'remote'],
    ['cannot be read', '', 'here'],
    ['pathwise.json names', '', 'remote', listed('invoke-th*')],
    ['pathwise.json does not name', '', 'here', listed('Invoke-Other')],
    ['passes it to one that pathwise.json names', there('Send $Block'), 'remote', listed('Send')],
  ]) {
    it(`runs ${expected === 'here' ? 'here' : 'elsewhere'} with one that ${title}`, () =>
      assert.deepEqual(placesOf(helper, files), [expected]));
  }
});
