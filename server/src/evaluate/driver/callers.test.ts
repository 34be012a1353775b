import assert from 'node:assert/strict';
import { hoverAt } from '../../service/hover/hover';
import { resolveAt } from '../../service/resolve';
import { openScript } from '../../testing/feature-cases';
import { known } from '../../values/text';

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

describe("a function's callers, after an edit to its file", () => {
  const library = String.raw`function Get-Dir { 'C:\old' }
function Read-It($Dir) { Get-Item "$Dir\a" }
function Get-Other { 1 }`;
  const files = { 'use.ps1': 'Import-Module $PSScriptRoot/m.psm1\nRead-It (Get-Dir)' };

  /** What the first call gives, before and after the edit. */
  function observed(from, to) {
    const { workspace, path } = openScript(library, { files, at: 'm.psm1', targets: ['pwsh-windows'] });
    return [library, library.replace(from, to)].map((text) => {
      workspace.setBuffer(path, text);
      const analyses = workspace.analyse(path, { recordValues: true });
      const { node } = analyses[0].uses[0];
      const observation = workspace.withCallers(analyses, node)[0].values.get(node)[0];
      return { observation, argument: observation.at.frame.args[0], path: known(observation.value) };
    });
  }

  it('are not looked for again if its statements changed', () => {
    const [before, after] = observed('\\a', '\\b');
    assert.deepEqual([before.path, after.path], ['C:\\old\\a', 'C:\\old\\b']);
    assert.ok(after.argument === before.argument);
  });

  it('are not run again if another function changed', () => {
    const [before, after] = observed('{ 1 }', '{ 2 }');
    assert.ok(after.observation === before.observation);
  });

  it('are looked for again if a function changed that gives their argument', () => {
    assert.equal(observed('old', 'new')[1].path, 'C:\\new\\a');
  });

  it('are looked for again if its parameters changed', () => {
    const [before, after] = observed('($Dir)', '($Dir, $More)');
    assert.ok(after.argument !== before.argument);
  });
});

describe('a path that no argument can change', () => {
  const asksCallers = (code) => {
    const files = { 'use.ps1': 'Import-Module $PSScriptRoot/m.psm1\nRead-It C:\\a' };
    const { workspace, path } = openScript(`function Read-It($Dir) { Get-Item ${code} }`, { files, at: 'm.psm1' });
    const analyses = workspace.analyse(path, { recordValues: true });
    return workspace.withCallers(analyses, analyses[0].uses[0].node) !== analyses;
  };

  it('needs no caller', () => assert.equal(asksCallers('"$PSScriptRoot\\a"'), false));
  it('is none that starts at the location', () => assert.equal(asksCallers('a'), true));
  it('is none that holds a parameter', () => assert.equal(asksCallers('"$PSScriptRoot\\$Dir"'), true));
});
