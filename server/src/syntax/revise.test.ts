import assert from 'node:assert/strict';
import { join } from 'node:path';
import { readSource, scriptsUnder } from '../testing/parser-oracle';
import { outlineAfterEdit } from './outline';
import { parse } from './parse';
import { textOf } from './positions';
import { revise, withStatementsOf } from './revise';

const treeOf = (text) => parse({ path: '/a.ps1', text });
const any = { bodies: () => true, layout: () => true };
const revised = (before, after, bodies = any.bodies) => revise(treeOf(before), treeOf(after), { ...any, bodies });

function outlined(before, after) {
  const previous = treeOf(before);
  const outline = outlineAfterEdit(previous, { path: '/a.ps1', text: after });
  return outline && revise(previous, outline, any);
}

describe('the outline after an edit', () => {
  const around = (body) => `param($p) # one\n$a ?? 1\nfunction f { ${body} }# two\nfunction g { $b ?? 2 }`;
  const plain = (body) => around(body).replace('$a ?? 1', '');
  const read = {
    'comments that come and go': [around('<# x #> 1'), around('1 # y\n# z\n')],
    'a new requirement': [around(''), around('\n#Requires -Version 7\n')],
    'new syntax before the first so far': [plain('1'), plain('$c ?? 3')],
    'a text that moves the first new syntax': [plain('1'), plain('1000')],
    'a last function': ['function f { 1 }', 'function f { }'],
  };
  for (const [title, [before, after]] of Object.entries(read)) {
    it(`leads to a fresh parse for ${title}`, () => assert.deepEqual(outlined(before, after), treeOf(after)));
  }

  const refused = {
    'a function that ends early': [around('1'), around('1 } function h { 2')],
    'a string that runs on': [`${around('1')} # '`, `${around("'")} # '`],
    'a comment that takes the brace': [around('1'), around('1 #')],
    'a mistake': [around('1'), around('(')],
    'the loss of the first new syntax': [plain('$c ?? 3'), plain('1')],
    'a second edit further down': [around('1'), `${around('2')};`],
  };
  for (const [title, [before, after]] of Object.entries(refused)) {
    it(`is not made for ${title}`, () => assert.equal(outlined(before, after), undefined));
  }
});

describe('a tree with the statements of an older one', () => {
  const cases = {
    'a new statement': ['gc a; gc b', 'gc new; gc a; gc b', [false, true, true]],
    'another order': ['gc a; gc b', 'gc b; gc a', [true, true]],
    'a statement that is now there twice': ['gc a', 'gc a; gc a', [true, false]],
    'new parameters': ['param($a) gc a', 'param($b, $c) gc a', [true]],
    'a mistake that stays': ['gc (\ngc a', '\ngc (\ngc a', [false, true]],
  };
  for (const [title, [before, after, kept]] of Object.entries(cases)) {
    it(`equals a fresh parse, for ${title}`, () => {
      const previous = treeOf(before);
      const script = withStatementsOf(previous, treeOf(after));
      assert.deepEqual(script, treeOf(after));
      assert.deepEqual(
        script.body.endBlock.statements.map((one) => previous.body.endBlock.statements.includes(one)),
        kept,
      );
    });
  }
});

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
      assert.deepEqual(outlined(`function f { 1 }\n${rest}`, after), treeOf(after), rest);
    }
  });

  it('keeps every node where only blanks and comments changed', () => {
    const texts = scriptsUnder(join(__dirname, '../../../test-fixtures/syntax')).map((path) => readSource(path).text);
    const statements = texts.flatMap((text) => treeOf(text).body.endBlock?.statements.map(textOf) ?? []);
    const sound = statements.filter((text) => treeOf(`if (1) { ${text}\n}`).problems.length === 0);
    assert.ok(sound.length > 100);
    for (const text of sound) {
      const [previous, after] = [treeOf(`if (1) { ${text}\n}`), `if ( 1) { <# note #>\n${text}\n}`];
      const { body } = previous.body.endBlock.statements[0].clauses[0];
      const script = revise(previous, treeOf(after), any);
      assert.deepEqual(script, treeOf(after), text);
      assert.ok(script.body.endBlock.statements[0].clauses[0].body === body);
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
      const script = revise(previous, treeOf(after), any);
      assert.deepEqual(script, treeOf(after));
      assert.ok(script.body.endBlock.statements.every((statement, index) => statement === statements[index]));
    });
  }

  const refused = {
    'another statement': ['function f { }; gc a', 'function f { }; gc b'],
    'a blank inside a string': ["gc 'a b'", "gc 'a  b'"],
    'a line end that ends a command': ['if (1) { gc a b }', 'if (1) { gc a\nb }'],
    'a new function': ['function f { }', 'function f { }; function g { }'],
    'the parameters of the script': ['param($a) function f { }', 'param($b) function f { }'],
    'a using statement': ['using namespace A\nfunction f { }', 'using namespace B\nfunction f { }'],
    'a script with named blocks': ['begin { } end { function f { 1 } }', 'begin { } end { function f { 2 } }'],
    'a script with a mistake outside the function': ['function f { 1 }\ngc (', 'function f { 2 }\ngc ('],
  };
  for (const [title, [before, after]] of Object.entries(refused)) {
    it(`is not made for an edit to ${title}, and the old tree stays whole`, () => {
      const previous = treeOf(before);
      assert.equal(revise(previous, treeOf(after), any), undefined);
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
