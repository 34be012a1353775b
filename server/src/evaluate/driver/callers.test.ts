import assert from 'node:assert/strict';
import { hoverAt } from '../../service/hover/hover';
import { resolveAt } from '../../service/resolve';
import { openScript } from '../../testing/feature-cases';

function answers(script, files, at = 'm.psm1') {
  const { workspace, path, offset, machine } = openScript(script, { files, at, targets: ['pwsh-windows'] });
  const { lines } = hoverAt(workspace, path, offset, machine);
  const hover = lines.map((line) => line.map((part) => part.code ?? part.words ?? part).join(''));
  return { hover, resolved: resolveAt(workspace, path, offset)[0] };
}

describe('a hover on a launched script', () => {
  const workflow = (run) => ({
    '.github/workflows/ci.yml': `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: ${run}\n        shell: pwsh\n`,
  });
  const lastLine = (script, files) => {
    const { workspace, path, offset, machine } = openScript(script, { files, at: 'tools/a.ps1' });
    return hoverAt(workspace, path, offset, machine).lines.at(-1);
  };

  it('links to the step that adds a target with another answer', () => {
    const [{ words, link }] = lastLine('$p = $IsWindows ? "C:\\a" : "/a"; gc $‸p', workflow('./tools/a.ps1'));
    assert.deepEqual([words, link.source.path], ['On Linux, where ci.yml line 6 runs it', '/w/.github/workflows/ci.yml']);
  });

  it('links to the step that sets the location', () => {
    const [start, { words }] = lastLine('gc da‸ta/a.txt', workflow('./tools/a.ps1'));
    assert.deepEqual([start, words], ['The location is where ', 'line 6 of ci.yml']);
  });
});

describe("a function's callers in other files", () => {
  const readIt = 'function Read-It($Dir = $PSScriptRoot) { Get-ChildItem $D‸ir }';
  const caller = { 'use.ps1': 'Import-Module $PSScriptRoot/m.psm1\nRead-It -Dir C:\\other' };

  it('show in the hover as in resolve', () => {
    const { hover, resolved } = answers(readIt, caller);
    assert.deepEqual([resolved.status, resolved.values], ['partial', ['C:\\other', '<script folder>', '<$Dir>']]);
    assert.deepEqual(hover.slice(0, 3), ['C:\\other from the call on line 2 of use.ps1', 'or <script folder>', 'or <$Dir>']);
  });

  it('do not count where they call a namesake', () => {
    const { resolved } = answers(readIt, { 'use.ps1': 'function Read-It($Dir) {}\nRead-It -Dir C:\\other' });
    assert.deepEqual(resolved.values, ['<script folder>', '<$Dir>']);
  });

  it("keep the file's own call from looking certain", () => {
    const hoverWith = (files) => answers(`${readIt}\nRead-It`, files, 'lib.ps1').hover.join('\n');
    assert.doesNotMatch(hoverWith({ 'use.ps1': '# Read-It $x' }), /<\$Dir>/);
    assert.match(hoverWith({ 'use.ps1': 'Read-It $x' }), /or <\$Dir>/);
  });
});
