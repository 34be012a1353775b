import assert from 'node:assert/strict';
import { MAX_LINKS, MAX_NESTING, MAX_PROBLEMS, parse } from './parse';
import { textOf } from './positions';
import { forEachChild } from './walk';

const parseText = (text) => parse({ path: 'untitled:test', text });
const wrap = (open, close, times) => `${open.repeat(times)}1${close.repeat(times)}`;

function heightOf(node) {
  let height = 0;
  forEachChild(node, (child) => (height = Math.max(height, heightOf(child))));
  return height + 1;
}

function assertStopsAt(limit, text) {
  const { body, problems } = parseText(`${text}\nafter`);
  assert.ok(
    problems.some((problem) => problem.message.includes(`more than ${limit} `)),
    problems[0]?.message,
  );
  assert.equal(textOf(body.endBlock.statements.at(-1)), 'after');
  assert.ok(heightOf(body) < 2 * MAX_LINKS + 6 * MAX_NESTING);
}

describe("the parser's limits", function () {
  this.timeout(20_000);
  const nestings = [
    ['(', ')'],
    ['(', ''],
    ['{', '}'],
    ['@(', ')'],
    ['@{a=', '}'],
    ['@{', '=1}'],
    ['"$(', ')"'],
    ['$a[', ']'],
    ['$a.b(', ')'],
    ['-not ', ''],
    ['[int]', ''],
    [',', ''],
    ['$a=', ''],
    ['1 ? 1 : ', ''],
    ['if(1){', '}'],
    ['x (', ')'],
    ['{[a(', ')]param()}'],
    ['{param($a=', ')}'],
    ['switch(1){{', '}{}}'],
    ['class a{b(){', '}}'],
    ['{end{', '}}'],
    ['$a.(', ')'],
    ['return (', ')'],
    ['1 1 {', '}'],
  ];
  for (const [open, close] of nestings) {
    it(`stops in nested ${open}${close}`, () => assertStopsAt(MAX_NESTING, wrap(open, close, open === '(' ? 100_000 : 3000)));
  }

  for (const link of [' + 1', '.b', '.b()', '[0]', ' && b']) {
    it(`stops in a chain of ${link.trim()}`, () => assertStopsAt(MAX_LINKS, `$a${link.repeat(10_000)}`));
  }

  it('adds up chains that stand on each other', () => {
    assertStopsAt(MAX_LINKS, wrap('(', `${' + 1'.repeat(600)})`, 50));
  });

  it('allows what is within them, and any width', () => {
    const texts = [
      wrap('(', ')', MAX_NESTING - 1),
      `1${' + 1'.repeat(MAX_LINKS)}`,
      `1${', $a.b.c'.repeat(5000)}`,
      `a${' | b $c.d'.repeat(5000)}`,
    ];
    for (const text of texts) assert.deepEqual(parseText(text).problems, []);
  });

  it('caps the problems and still reads on', () => {
    const { body, problems } = parseText(`${'$a = (1 2\n'.repeat(1000)}after`);
    assert.equal(problems.length, MAX_PROBLEMS);
    assert.equal(body.endBlock.statements.length, 1001);
  });
});
