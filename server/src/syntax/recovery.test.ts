import assert from 'node:assert/strict';
import { parse } from './parse';
import { positionAt, textOf } from './positions';

const parseText = (text) => parse({ path: 'untitled:test', text });
const statementsOf = (scriptBlock) => scriptBlock.endBlock.statements;

const brokenLines = {
  '$a = "abc': 'This string has no closing quote.',
  "Get-Item 'abc": 'This string has no closing quote.',
  'Get-Item "$root\\sr': 'This string has no closing quote.',
  '$a = "$(Get-Item': "This '(' has no closing ')'.",
  '$a = @"': 'This here-string needs "@ at the start of a line.',
  '<# note': "This comment has no closing '#>'.",
  'Get-Item ${env:': "This '${' has no closing '}'.",
  'Get-Item $env:': "Expected a variable name after '$env:'.",
  '$a = (Get-Item b': "This '(' has no closing ')'.",
  '$a = (': "Expected a value or a command after '('.",
  '$a = @(1, 2': "This '(' has no closing ')'.",
  '$a = @{ b = 1': "This '{' has no closing '}'.",
  '[IO.Path]::Combine($a,': "Expected an argument after ','.",
  '[IO.Path]::': "Expected a member name after '::'.",
  '[IO.Pa': "This '[' has no closing ']'.",
  '$a.': "Expected a member name after '.'.",
  '$a[': "Expected an index after '['.",
  '$a = 1 +': "Expected a value after '+'.",
  '$a -e': "Unexpected '-e'.",
  'if ($a) {': "This '{' has no closing '}'.",
  'if ($a': "This '(' has no closing ')'.",
  'if ($a -eq) { b }': "Expected a value after '-eq'.",
  if: "Expected '(' after 'if'.",
  'foreach ($a in': "Expected a value after 'foreach ($a in'.",
  'switch ($a) {': "This '{' has no closing '}'.",
  'try { a }': "This 'try' has no 'catch' or 'finally'.",
  'function g(': "Expected a parameter after '('.",
  'class C {': "This '{' has no closing '}'.",
  'a | % { $_.Name': "This '{' has no closing '}'.",
  'a b)': "Unexpected ')'.",
};
const later = ['Copy-Item "$b\\c" \'d\'', "$e = Join-Path $f 'g'", 'if ($h) { "i" }'];

describe('recovery', () => {
  for (const [line, message] of Object.entries(brokenLines)) {
    it(`loses only the line ${line}`, () => {
      const flat = parseText(['before', line, ...later].join('\n'));
      assert.deepEqual(
        flat.problems.map((problem) => [positionAt(flat.source, problem.start).line, problem.message]),
        [[2, message]],
      );
      assert.deepEqual(statementsOf(flat.body).slice(-3).map(textOf), later);

      const inner = parseText(
        ['function f {', ...['before', line, ...later].map((text) => `    ${text}`), '}', 'after'].join('\r\n'),
      );
      assert.deepEqual(
        inner.problems.map((problem) => problem.message),
        [message],
      );
      const [definition, after] = statementsOf(inner.body);
      assert.deepEqual(statementsOf(definition.body).slice(-3).map(textOf), later);
      assert.equal(textOf(after), 'after');
    });
  }

  it('closes a block where its indentation ends', () => {
    const { body, problems } = parseText('function f {\n  if ($a) {\n    b\n  c\n}\nfunction g { }');
    const [f, g] = statementsOf(body);
    assert.deepEqual(statementsOf(f.body).map(textOf), ['if ($a) {\n    b', 'c']);
    assert.equal(g.name.text, 'g');
    assert.equal(problems.length, 1);
  });

  it('keeps a string that was meant to span lines', () => {
    const { body, problems } = parseText('$a = "one\ntwo" + "x\ny"\n$b = )');
    assert.equal(statementsOf(body)[0].right.left.value, 'one\ntwo');
    assert.equal(problems.length, 1);
  });

  it('keeps the other entries of a table and the other parameters', () => {
    const [table] = statementsOf(parseText('@{\n  a = (1 +\n  b = 2\n}').body);
    assert.deepEqual(
      table.entries.map(({ key }) => key.value),
      ['a', 'b'],
    );
    const { body, problems } = parseText('param(\n  $a\n  [int] $b\n)');
    assert.deepEqual(
      body.parameters.map(({ variable }) => variable.name),
      ['a', 'b'],
    );
    assert.deepEqual(
      problems.map((problem) => problem.message),
      ["Expected ',' after '$a'."],
    );
  });

  it('keeps what completion needs of an unclosed string', () => {
    const [command] = statementsOf(parseText('Get-Item "$root\\sr\nGet-Item "b"').body);
    assert.deepEqual(command.elements[0].parts.map(textOf), ['$root', '\\sr']);
  });

  it('shows no control character in a message', () => {
    assert.equal(parseText('1 \x1bc').problems[0].message, "Unexpected 'c'.");
  });

  it('ends a here-string at an indented footer', () => {
    const { body, problems } = parseText('$a = @"\n  { "b": 1 }\n  "@\nGet-Item c');
    assert.equal(textOf(statementsOf(body)[1]), 'Get-Item c');
    assert.equal(problems.length, 1);
  });
});
