import assert from 'node:assert/strict';
import { join } from 'node:path';
import { readSource, scriptsUnder } from '../testing/parser-oracle';
import { parse } from './parse';
import { textOf } from './positions';
import { forEachChild, nodesAt, nodesMatching, walk } from './walk';

const parseText = (text) => parse({ path: 'untitled:test', text });

function first(text) {
  const script = parseText(text);
  assert.deepEqual(
    script.problems.map((problem) => problem.message),
    [],
  );
  return script.body.endBlock.statements[0];
}

/** A tree on one line: leaves as their text or value, the rest as (operator-or-kind children). */
function outline(node) {
  if (node.kind === 'string' || node.kind === 'templateText') return `'${node.value}'`;
  const children = [];
  forEachChild(node, (child) => children.push(outline(child)));
  return children.length === 0 ? textOf(node) : `(${node.operator ?? node.kind} ${children.join(' ')})`;
}

describe('parse', () => {
  const shapes = {
    'Join-Path $a\\b c': "(command 'Join-Path' (template $a '\\b') 'c')",
    'x $a.b\\c': "(command 'x' (member $a 'b') '\\c')",
    'x .$extension': "(command 'x' '.' $extension)",
    'x -Path:a, b > c d': "(command 'x' (commandParameter (array 'a' 'b')) (> 'c') 'd')",
    'x a"b $c"\'$d\'': "(command 'x' (template 'ab ' $c '$d'))",
    '.\\$a\\b.ps1': "(command '.\\$a\\b.ps1')",
    '. $a\\b.ps1': "(. (template $a '\\b.ps1'))",
    'cmd --% $a "|" | b': "(pipeline (command 'cmd' '--%' '$a \"|\" ') (command 'b'))",
    '"$a.b`t$(1)"': "(template $a '.b\t' (subexpression 1))",
    '1 + 2 * 3 -IEQ 4 –and -not $a': '(-and (-eq (+ 1 (* 2 3)) 4) (-not $a))',
    "'{0}' -f 1, 2 -creplace 3 -in 4": "(-in (-creplace (-f '{0}' (array 1 2)) 3) 4)",
    '$a = $b ?? 1 ? 2 : 3': '(= $a (ternary (?? $b 1) 2 3))',
    "[void][IO.Path]::Combine($a, 'b').c": "(cast (member (invocation [IO.Path] 'Combine' $a 'b') 'c'))",
    'a && b || c': "(|| (&& (command 'a') (command 'b')) (command 'c'))",
    'do { 1 } until (2)': '(loop (block 1) 2)',
    'switch (1) { default { 2 } a { 3 } }': "(switch 1 (block 2) 'a' (block 3))",
    '{ [A(b = 1, 2)] param($c = 3) end { 4 } begin { 5 } }': '(scriptBlock 1 2 (parameter $c 3) (block 4) (block 5))',
    'parallel --jobs 2': "(command 'parallel' '--jobs' 2)",
    'configuration A { File b\n{ Path = $c } }': "(function (scriptBlock (block (command 'File' 'b' (hashtable 'Path' $c)))))",
  };
  for (const [text, expected] of Object.entries(shapes)) {
    it(`reads ${JSON.stringify(text)}`, () => assert.equal(outline(first(text)), expected));
  }

  it('finds no problem in the fixtures, with any line end', () => {
    for (const path of scriptsUnder(join(__dirname, '../../../test-fixtures/syntax'))) {
      const { text } = readSource(path);
      const kinds = ['\n', '\r\n', '\r'].map((lineEnd) => {
        const script = parseText(text.replace(/\r?\n/g, lineEnd));
        assert.deepEqual(
          script.problems.map((problem) => problem.message),
          [],
          path,
        );
        const found = [];
        walk(script.body, (node) => void found.push(node.kind));
        return found;
      });
      assert.deepEqual(kinds[1], kinds[0], path);
      assert.deepEqual(kinds[2], kinds[0], path);
    }
  });

  it('gives numbers their values', () => {
    const { elements } = first('1, -2.5, 1e3, 0x10, 0xFFFFFFFF, 0b101, 2kb, 1lmb');
    assert.deepEqual(
      elements.map((element) => element.value),
      [1, -2.5, 1000, 16, -1, 5, 2048, 1048576],
    );
  });

  it('splits a variable into scope and name', () => {
    const { scope, name, key } = first('${Env:ProgramFiles(x86)}');
    assert.deepEqual([scope, name, key], ['env', 'ProgramFiles(x86)', 'programfiles(x86)']);
    assert.equal(first('x @rest').elements[0].splatted, true);
  });

  it('keeps the text of a template apart from its quotes', () => {
    assert.deepEqual(first('"a`t$b\\c"').parts.map(textOf), ['a`t', '$b', '\\c']);
    assert.deepEqual(first('@"\r\na $b c\r\n"@').parts.map(textOf), ['a ', '$b', ' c']);
  });

  it('describes parameters however they are written', () => {
    const { parameters, processBlock } = first('filter f([Parameter(Mandatory, Position = 0)][IO.FileInfo[ ]] $A) { 1 }').body;
    assert.equal(parameters[0].type.key, 'io.fileinfo[]');
    assert.deepEqual(
      parameters[0].attributes[0].named.map(({ key, value }) => [key, value?.value]),
      [
        ['mandatory', undefined],
        ['position', 0],
      ],
    );
    assert.equal(processBlock.statements.length, 1);
    assert.equal(textOf(parseText('[CmdletBinding()] Param ($a)\n1').body.paramBlock), 'Param ($a)');
  });

  it('reads #Requires and using', () => {
    const script = parseText(
      [
        '#Requires -Version 7.10 -PSEdition Core',
        "#requires -Modules A, @{ ModuleName = 'B'; ModuleVersion = '1.0' }",
        '# requires -Version 2',
        'using module ..\\lib.psm1',
        'param($a)',
      ].join('\n'),
    );
    assert.deepEqual(script.requires, { version: '7.10', editions: ['core'], modules: ['A', 'B'] });
    assert.deepEqual(
      script.usings.map(({ what, name }) => [what, name.value]),
      [['module', '..\\lib.psm1']],
    );
    assert.equal(script.body.parameters.length, 1);
  });

  it('lists each comment once', () => {
    assert.deepEqual(parseText('if (1) { a#b } # c\r\n<# d #>\n"# e" # f').comments.map(textOf), ['# c', '<# d #>', '# f']);
  });

  it('points at the first syntax that needs PowerShell 7', () => {
    const cases = {
      'a && b; $c ?? 1': '&&',
      '$a ? ($b ?? 1) : 2': '?',
      '$a ??= 1': '??=',
      '${a}?.b': '?.',
      'a &': '&',
      'a\n| b': '|',
      'end { } clean { }': 'clean',
      '$a.b[int]()': '[int]',
      '1u': '1u',
      'a 1u | ? { $b?.c }; & d': undefined,
    };
    for (const [text, expected] of Object.entries(cases)) {
      const { pwshSyntax } = parseText(text);
      assert.equal(pwshSyntax && textOf(pwshSyntax), expected, text);
    }
  });
});

describe('walking', () => {
  const kindsAt = (text, start, end?) =>
    nodesAt(parseText(text).body, start, end)
      .slice(2)
      .map((node) => node.kind);

  it('finds the nodes around a cursor or a range', () => {
    assert.deepEqual(kindsAt('x "$a\\b"', 4), ['command', 'template', 'variable']);
    assert.deepEqual(kindsAt('x "$a\\b"', 5), ['command', 'template', 'templateText']);
    assert.deepEqual(kindsAt('x "$a\\b"', 4, 7), ['command', 'template']);
    assert.deepEqual(kindsAt('function f($a = 1) { }', 16), ['function', 'scriptBlock', 'parameter', 'number']);
    assert.deepEqual(kindsAt('class A { A() : base(1) { } }', 21), ['class', 'method', 'number']);
  });

  it('skips the children on false', () => {
    const seen = [];
    walk(first('x (y) 1'), (node) => {
      seen.push(node.kind);
      return node.kind !== 'parentheses';
    });
    assert.deepEqual(seen, ['command', 'string', 'parentheses', 'number']);
  });
});

describe('nodesMatching', () => {
  it('gives the innermost node of the kind once, however often it holds the word', () => {
    const text = 'gc (popd popd); # popd\n$popd; if ($a) { Popd }';
    const found = [...nodesMatching(parseText(text).body, /popd/gi, 'command')];
    assert.deepEqual(
      found.map(({ start, end }) => text.slice(start, end)),
      ['popd popd', 'Popd'],
    );
  });
});
