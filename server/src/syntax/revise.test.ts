import assert from 'node:assert/strict';
import { join } from 'node:path';
import { readSource, scriptsUnder } from '../testing/parser-oracle';
import { parse } from './parse';
import { revise } from './revise';

const treeOf = (text) => parse({ path: '/a.ps1', text });
const revised = (before, after, mayDiffer = () => true) => revise(treeOf(before), treeOf(after), mayDiffer);

describe('a revised tree', () => {
  it('equals a fresh parse, for every kind of syntax that an edit moves', () => {
    const texts = scriptsUnder(join(__dirname, '../../../test-fixtures/syntax')).map((path) => readSource(path).text);
    const movable = texts
      .flatMap((text) => treeOf(text).body.endBlock?.statements.map(({ start, end }) => text.slice(start, end)) ?? [])
      .filter((text) => treeOf(text).problems.length === 0);
    assert.ok(movable.length > 100);
    for (const rest of movable) {
      const after = `function f { 'a longer body' }\n${rest}`;
      assert.deepEqual(revised(`function f { 1 }\n${rest}`, after), treeOf(after), rest);
    }
  });

  const head = 'using namespace System.IO\n[CmdletBinding()] param([Parameter(Mandatory)][string] $A = 1)\n';
  const kept = {
    'a body after the parameters of the script': [`${head}function f { 1 }; gc a`, `${head}function f { }; gc a`],
    'a comment': ['# a\ngc a', '# a longer one\n\ngc a\n'],
    'two bodies': ['function f { 1 }; gc a; function g { 2 }', 'function f { 10 }; gc a; function g { 20 }'],
    'a mistake that comes into a body': ['function f { 1 }\ngc a', 'function f { ( }\ngc a'],
    'a mistake that leaves a body': ['function f { ( }\ngc a', 'function f { 1 }\ngc a'],
  };
  for (const [title, [before, after]] of Object.entries(kept)) {
    it(`keeps the other nodes through an edit to ${title}`, () => {
      const previous = treeOf(before);
      const statements = [...previous.body.endBlock.statements];
      const script = revise(previous, treeOf(after), () => true);
      assert.deepEqual(script, treeOf(after));
      assert.ok(script.body.endBlock.statements.every((statement, index) => statement === statements[index]));
    });
  }

  const refused = {
    'another statement': ['function f { }; gc a', 'function f { }; gc b'],
    'a new function': ['function f { }', 'function f { }; function g { }'],
    'the parameters of the script': ['param($a) function f { }', 'param($b) function f { }'],
    'a using statement': ['using namespace A\nfunction f { }', 'using namespace B\nfunction f { }'],
    'a script with named blocks': ['begin { } end { function f { 1 } }', 'begin { } end { function f { 2 } }'],
    'a script with a mistake outside the function': ['function f { 1 }\ngc (', 'function f { 2 }\ngc ('],
  };
  for (const [title, [before, after]] of Object.entries(refused)) {
    it(`is not made for an edit to ${title}, and the old tree stays whole`, () => {
      const previous = treeOf(before);
      assert.equal(
        revise(previous, treeOf(after), () => true),
        undefined,
      );
      assert.deepEqual(previous, treeOf(before));
    });
  }

  it('is not made for a function that may not differ', () => {
    assert.equal(
      revised('function f { 1 }', 'function f { 2 }', () => false),
      undefined,
    );
  });
});
