// Whatever way a run takes, the path that it reads is among those that the evaluator gives. A piece of a script is its text, and what it does.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readsIn } from '../../testing/analysis-cases';

const piece = (text, run) => ({ text, run });
const oneOf = (...pieces) => fc.constantFrom(...pieces);

const question = oneOf(
  ...['a', 'b', 'x', 'f', 'g'].map((name) => piece(`$${name}`, (s) => s[name])),
  piece('(Test-It)', (s) => s.toss()),
  piece("($p -eq 'one')", (s) => s.p === 'one'),
  piece("($mode -eq 'fast')", (s) => s.mode === 'fast'),
  piece("($mode -eq 'slow')", (s) => s.mode === 'slow'),
);

const condition = fc.oneof(
  question,
  question.map((one) => piece(`-not ${one.text}`, (s) => !one.run(s))),
  fc.tuple(question, question).map(([a, b]) => piece(`${a.text} -and ${b.text}`, (s) => a.run(s) && b.run(s))),
  fc.tuple(question, question).map(([a, b]) => piece(`${a.text} -or -not ${b.text}`, (s) => a.run(s) || !b.run(s))),
);

const sets = (name, text, valueIn) => piece(`$${name} = ${text}`, (s) => void (s[name] = valueIn(s)));
const read = piece('gc "C:\\$p\\$q"', (s) => void s.reads.add(`C:\\${s.p}\\${s.q}`));

const simple = oneOf(
  ...['p', 'q'].flatMap((name) => ['one', 'two'].map((word) => sets(name, `'${word}'`, () => word))),
  ...['f', 'g'].flatMap((name) => [true, false].map((flag) => sets(name, `$${flag}`, () => flag))),
  sets('q', '$p', (s) => s.p),
  sets('q', 'Select-It $a', (s) => (s.a ? 'one' : 'two')),
  sets('p', 'Select-It $f', (s) => (s.f ? 'one' : 'two')),
  sets('p', 'Select-It (Test-It)', (s) => (s.toss() ? 'one' : 'two')),
  sets('g', '-not $b', (s) => !s.b),
  sets('g', '$f', (s) => s.f),
  sets('a', 'Test-It', (s) => s.toss()),
  read,
);

/** A jump is the result of the piece that makes it. */
const inRow = (pieces) =>
  piece(pieces.map(({ text }) => text).join('; '), (s) => pieces.reduce((jump, one) => jump ?? one.run(s), undefined));

function rounds(body, s, start = () => undefined) {
  for (let count = 0; count < 3 && (s.toss() || s.toss()); count++) {
    start();
    const jump = body.run(s);
    if (jump && jump !== 'continue') return jump === 'break' ? undefined : jump;
  }
}

function blocks(depth, jumps) {
  if (depth === 0) return fc.array(simple, { minLength: 1, maxLength: 2 }).map(inRow);
  const [inner, looped] = [blocks(depth - 1, jumps), blocks(depth - 1, ['return', 'break', 'continue'])];
  const statement = fc.oneof(
    simple,
    fc.tuple(condition, inner).map(([c, a]) => piece(`if (${c.text}) { ${a.text} }`, (s) => (c.run(s) ? a.run(s) : undefined))),
    fc
      .tuple(condition, inner, inner)
      .map(([c, a, b]) => piece(`if (${c.text}) { ${a.text} } else { ${b.text} }`, (s) => (c.run(s) ? a : b).run(s))),
    fc
      .tuple(condition, oneOf(...jumps))
      .map(([c, jump]) => piece(`if (${c.text}) { ${jump} }`, (s) => (c.run(s) ? jump : undefined))),
    looped.map((body) => piece(`foreach ($x in $list) { ${body.text} }`, (s) => rounds(body, s, () => (s.x = s.toss())))),
    fc
      .tuple(inner, inner)
      .map(([a, b]) => piece(`try { $null = Test-It; ${a.text} } catch { ${b.text} }`, (s) => (s.toss() ? a : b).run(s))),
    looped.map((body) => piece(`while (Test-It) { ${body.text} }`, (s) => rounds(body, s))),
  );
  return fc.array(statement, { minLength: 1, maxLength: 4 }).map(inRow);
}

const start =
  "param($a, $b, $x, $mode, $list) function Select-It($v) { if ($v) { 'one' } else { 'two' } }; $p = 'none'; $q = 'none'; $f = $false; $g = $false";

function readsOfRuns(body, tosses) {
  const reads = new Set();
  let next = 0;
  const toss = () => tosses[next++ % tosses.length];
  for (let run = 0; run < 100; run++) {
    const mode = toss() ? 'fast' : toss() ? 'slow' : '';
    body.run({ a: toss(), b: toss(), x: toss(), mode, p: 'none', q: 'none', f: false, g: false, reads, toss });
  }
  return [...reads];
}

const fits = (path, given) => new RegExp(`^${given.replaceAll('\\', '\\\\').replace(/<.*?>/g, '.*')}$`).test(path);

describe('the paths of a script with flags, branches and loops', () => {
  it('hold those of every run', () => {
    const [tosses] = fc.sample(fc.noBias(fc.array(fc.boolean(), { minLength: 997, maxLength: 997 })), { seed: 1, numRuns: 1 });
    const scripts = fc
      .tuple(blocks(2, ['return']), condition)
      .map(([body, last]) =>
        inRow([body, piece(`if (${last.text}) { ${read.text} }`, (s) => (last.run(s) ? read.run(s) : undefined))]),
      );
    fc.assert(
      fc.property(scripts, (body) => {
        const given = readsIn(`${start}; ${body.text}`);
        const lost = readsOfRuns(body, tosses).filter((path) => !given.some((one) => fits(path, one)));
        assert.deepEqual(lost, [], `${body.text}\ngives only ${given.join(', ')}`);
      }),
      { seed: 7, numRuns: 400, includeErrorInReport: true },
    );
  });
});
