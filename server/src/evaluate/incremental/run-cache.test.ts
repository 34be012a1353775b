import assert from 'node:assert/strict';
import { readsIn, readsOf, workspaceWith } from '../../testing/analysis-cases';
import { assertForgetsEarlierTexts, editedScripts } from '../../testing/fuzz-edits';
import { sameText } from '../../values/text';

const ps = String.raw;
const scriptWith = (folder) => ps`
function Get-Folder { '${folder}' }
function Read-Near { gc "$(Get-Folder)\near" }
function Read-Far { gc C:\far }`;

function useOf(analysis, text) {
  return analysis.uses.find(({ node }) => node.source.text.slice(node.start, node.end).includes(text));
}

describe('an edit inside a function', () => {
  for (const name of ['a.ps1', 'a.psm1']) {
    it(`has its callers run again, and no other function of ${name}`, () => {
      const workspace = workspaceWith({ [name]: '' });
      const analysed = (text) => {
        workspace.setBuffer(`/repo/${name}`, text);
        return workspace.analyse(`/repo/${name}`)[0];
      };
      const far = useOf(analysed(scriptWith(ps`C:\old`)), 'far');
      assert.equal(useOf(analysed(scriptWith(ps`C:\newer`)), 'far'), far);
      assert.ok(far);
      assert.deepEqual(readsOf(workspace, name), [ps`C:\newer\near`, ps`C:\far`]);
    });
  }
});

describe('an edit to a script with named blocks', () => {
  const text = ps`begin { function Read-Near { gc "$root\near" }; function Read-Far { gc C:\far } } process { $root = 'C:\old' }`;

  it('has only the functions run again that it reaches', () => {
    const workspace = workspaceWith({ 'a.ps1': '' });
    const [before, after] = [text, text.replace('old', 'new')].map((one) => {
      workspace.setBuffer('/repo/a.ps1', one);
      const [analysis] = workspace.analyse('/repo/a.ps1');
      return { far: useOf(analysis, 'far'), near: useOf(analysis, 'near') };
    });
    assert.ok(before.far && after.far === before.far);
    assert.ok(after.near !== before.near);
    assert.deepEqual(readsOf(workspace, 'a.ps1'), [ps`C:\new\near`, ps`C:\far`]);
  });
});

describe('an edit to the layout', () => {
  const usesAround = (before, after) => {
    const workspace = workspaceWith({ 'a.ps1': '' });
    return [before, after].map((text) => {
      workspace.setBuffer('/repo/a.ps1', text);
      return useOf(workspace.analyse('/repo/a.ps1')[0], 'far');
    });
  };
  const edits = [
    ['a blank in a statement', 'if ($a) { gc far }', 'if ($a) { gc  far }', true],
    ['a comment in a function', 'function f { gc far }', 'function f { # note\n gc far }', true],
    ["a blank among a method's arguments", "[IO.File]::Copy('a', 'far').Length", "[IO.File]::Copy('a',  'far').Length", true],
    ["a number's digits", 'gc far, 1.0', 'gc far, 1.00', false],
    ['the blank before parentheses', 'function f { }; f (1); gc far', 'function f { }; f(1); gc far', false],
    ['an index, which names an unknown', 'gc far, (Get-It)[0]', 'gc far, (Get-It)[ 0]', false],
  ];
  for (const [title, before, after, isKept] of edits) {
    it(`${isKept ? 'runs nothing' : 'runs the code'} again for ${title}`, () => {
      const [earlier, later] = usesAround(before, after);
      assert.ok(earlier && later);
      assert.equal(earlier === later, isKept);
    });
  }

  it('has the rules read the new text', () => {
    const texts = ['gc C:\\Program Files\\a', 'gc C:\\Program  Files\\a', 'gc C:\\Program `\n Files\\a'];
    assertForgetsEarlierTexts({ files: {}, name: 'a.ps1', texts: texts.map((text) => `function f { ${text} }`) });
  });
});

describe("an edit to a script's own statements", () => {
  const functions = ps`
function Read-Near { gc "$(Get-Folder)\$($names.near)", $env:OUT, ([Kind]::One) }
function Read-Far($names) { gc C:\far }`;
  const head = ps`$root = 'C:\r'; $names = @{ near = (Get-It).Name }; $env:OUT = 'C:\o'; function Get-Folder { $root }`;
  const edits = [
    ['a variable that no function reads', '$other = 1', ['near', 'far']],
    ['a new function', 'function Get-Other { 1 }', ['near', 'far']],
    ['a mistake', 'gc (', ['near', 'far']],
    ['a variable that a callee reads', ps`$root = 'C:\new'`, ['far']],
    ['an entry of a table', "$names.near = 'new'", ['far']],
    ['the environment', ps`$env:OUT = 'C:\new'`, ['far']],
    ['an alias that hides a callee', 'Set-Alias Get-Folder Get-Location', ['far']],
    ['a drive', ps`New-PSDrive W FileSystem C:\w`, []],
    ['an enumeration', 'enum Kind { One }', []],
  ];
  for (const name of ['a.ps1', 'a.psm1']) {
    for (const [title, statement, kept] of edits) {
      it(`keeps [${kept}] of ${name} through ${title}, and gives what a fresh check gives`, () => {
        const workspace = workspaceWith({ [name]: '' });
        const texts = ['', statement].map((added) => `${head}\n${added}${functions}`);
        const [before, after] = texts.map((text) => {
          workspace.setBuffer(`/repo/${name}`, text);
          const [analysis] = workspace.analyse(`/repo/${name}`);
          return { near: useOf(analysis, 'near'), far: useOf(analysis, 'far') };
        });
        assert.deepEqual(
          Object.keys(after).filter((key) => after[key] === before[key]),
          kept,
        );
        assert.deepEqual(readsOf(workspace, name), readsOf(workspaceWith({ [name]: texts[1] }), name));
      });
    }
  }
});

describe('an unknown that the statements give again after an edit', () => {
  const functions = 'function Read-Kept { gc $kept }; function Read-New { gc $copy, $edited }';
  const isOneValueAfter = (copy) => {
    const workspace = workspaceWith({ 'a.ps1': '' });
    const uses = ['$kept; $edited = 1', `${copy}; $edited = 2`].map((rest) => {
      workspace.setBuffer('/repo/a.ps1', `function Get-It { Get-Other }; $kept = Get-It; $copy = ${rest}; ${functions}`);
      const [analysis] = workspace.analyse('/repo/a.ps1');
      return [useOf(analysis, '$kept'), useOf(analysis, '$copy')];
    });
    const [[keptBefore, copyBefore], [kept, copied]] = uses;
    assert.deepEqual([kept === keptBefore, copied === copyBefore], [true, false]);
    return sameText(kept.paths[0], copied.paths[0]);
  };
  it('is the same in kept and in new facts', () => assert.equal(isOneValueAfter('$kept'), true));
  it('is not taken for another that reads alike', () => assert.equal(isOneValueAfter('Get-It'), false));
});

describe('statements that leave more state than is compared', () => {
  it('have the functions that read it run again', () => {
    const entries = Array.from({ length: 300 }, (_, index) => `k${index} = 'v'`).join('; ');
    const aliases = Array.from({ length: 50 }, (_, index) => `$t${index + 1} = $t0`).join('; ');
    const workspace = workspaceWith({ 'a.ps1': '' });
    const [before, after] = [1, 2].map((number) => {
      const functions = 'function Read-First { gc $t0.k0 }; function Read-Last { gc $t50.k0 }';
      workspace.setBuffer('/repo/a.ps1', `$t0 = @{ ${entries} }; ${aliases}; $other = ${number}; ${functions}`);
      return workspace.analyse('/repo/a.ps1')[0].uses;
    });
    assert.deepEqual(
      after.map((use, index) => use === before[index]),
      [true, false],
    );
  });
});

describe('any edit', () => {
  const cases = editedScripts(1);
  for (let number = 1; number <= 25; number++) {
    const edited = cases.next().value;
    it(`gives the findings of a fresh check, in generated workspace ${number}`, () => assertForgetsEarlierTexts(edited));
  }
});

describe('an isolated run of a function', () => {
  it('leaves no variable behind for the next', () => {
    const script = ps`$global:root = 'C:\g'; function Set-It($p) { $script:root = $p }; function Read-It { gc "$script:root\a" }`;
    assert.deepEqual(readsIn(script), [ps`<$root>\a`]);
  });
});

describe('the two Windows targets', () => {
  it('share the isolated run of a function in which they do not differ, and no other', () => {
    const script = ps`function Read-Far { gc C:\far }; function Read-Each { dir C:\d | % { gc "$_" } }`;
    const [desktop, modern] = workspaceWith({ 'a.ps1': script }, ['powershell-5.1', 'pwsh-windows']).analyse('/repo/a.ps1');
    assert.ok(useOf(desktop, 'far') && useOf(desktop, '$_'));
    assert.equal(useOf(desktop, 'far'), useOf(modern, 'far'));
    assert.notDeepEqual(useOf(desktop, '$_').paths, useOf(modern, '$_').paths);
  });
});
