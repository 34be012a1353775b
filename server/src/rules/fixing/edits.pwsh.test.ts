import assert from 'node:assert/strict';
import { applyEdits } from '../../service/fixes';
import { parse } from '../../syntax/parse';
import { walk } from '../../syntax/walk';
import { describeWithPwsh, runPwsh } from '../../testing/pwsh';
import { quote, replaceNode } from './edits';

const places = [
  'Show $x',
  'Show -Value:$x',
  'Show $x, z',
  'Show $x/z',
  'Show z/$x',
  'Show "$x/z"',
  "[string]::Concat($x, 'z')",
  '$x.ToUpper()',
  '$x[0]',
  "'z' + $x",
  '$x * 2',
  '[string] $x',
  '$t = @{ Value = $x }; Show @t',
  'function f($p = $x, $q) { $p }; f',
  '$x | Show',
  '$y = $x; $y',
  'if ($x) { $x }',
];
const codes = [
  ['value', "'a/b'"],
  ['typed', "[IO.Path]::Combine('a', 'b')"],
  ['operation', "'{0}/{1}' -f 'a', 'b'"],
  ['command', 'Write-Output a/b'],
];

function replaced(place, shape, code) {
  const script = parse({ path: 'untitled:a', text: place });
  const nodes = [];
  walk(script.body, (node) => {
    if (node.kind === 'variable' && node.key === 'x') nodes.push(node);
  });
  return applyEdits(place, [replaceNode(script, nodes[0], code, shape)]);
}

describeWithPwsh('code put in the place of a variable', () => {
  it('gives what the variable gave, in every position', () => {
    const cases = places.flatMap((place) => codes.map(([shape, code]) => [place, replaced(place, shape, code)]));
    const lines = cases.flat().map((code) => `Try-It ${quote(code)}`);
    const { stdout } = runPwsh(`
      function Show { param([Parameter(ValueFromPipeline)] $Value) $Value }
      function Try-It($code) { $x = [IO.Path]::Combine('a', 'b'); try { (Invoke-Expression $code) -join '|' } catch { "failed: $code" } }
      ${lines
        .join('\n')
        .replaceAll('a/b', process.platform === 'win32' ? 'a\\b' : 'a/b')
        .replaceAll('{0}/', process.platform === 'win32' ? '{0}\\' : '{0}/')}`);
    const results = stdout.trim().split(/\r?\n/);
    assert.equal(results.length, lines.length);
    for (const [index, [, after]] of cases.entries()) assert.equal(results[2 * index + 1], results[2 * index], after);
  });
});
