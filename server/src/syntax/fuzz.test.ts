import assert from 'node:assert/strict';
import { join } from 'node:path';
import fc from 'fast-check';
import { readSource, scriptsUnder } from '../testing/parser-oracle';
import { parse } from './parse';
import { forEachChild } from './walk';

// A long run: PATHWISE_FUZZ_RUNS=500000.
const runs = { seed: 1, numRuns: Number(process.env.PATHWISE_FUZZ_RUNS ?? 2000) };

function checkSpan(span, start, end) {
  if (!(start <= span.start && span.start <= span.end && span.end <= end)) {
    assert.fail(
      `${span.kind ?? 'span'} ${span.start}-${span.end} is not within ${start}-${end} of ${JSON.stringify(span.source.text)}`,
    );
  }
}

/** Children lie inside their parent, in order, and never overlap, but for a constructor's base arguments. */
function checkNode(node) {
  let from = node.start;
  forEachChild(node, (child) => {
    checkSpan(child, from, node.end);
    if (node.kind !== 'method') from = child.end;
    checkNode(child);
  });
}

function check(text) {
  const { body, comments, problems, usings, pwshSyntax } = parse({ path: 'untitled:fuzz', text });
  checkNode(body);
  for (const span of [body, ...problems, ...usings, pwshSyntax ?? body]) checkSpan(span, 0, text.length);
  comments.forEach((comment, index) => checkSpan(comment, comments[index - 1]?.end ?? 0, text.length));
}

describe('the parser, fuzzed', function () {
  this.timeout(30_000 + 5 * runs.numRuns);
  const texts = scriptsUnder(join(__dirname, '../../../test-fixtures/syntax')).map((path) => readSource(path).text);
  const tokenLists = texts.map((text) => text.match(/\w+|[^]/g));

  it('survives every prefix of the fixtures', () => {
    for (const text of texts) for (let end = 0; end <= text.length; end++) check(text.slice(0, end));
  });

  it('survives deleted and swapped tokens', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.option(fc.nat(), { freq: 2 })), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(fc.constantFrom(...tokenLists), fc.noBias(edits), (original, changes) => {
        const tokens = [...original];
        for (const [one, other] of changes) {
          const [a, b] = [one % tokens.length, other % tokens.length];
          if (other === null) tokens[a] = '';
          else [tokens[a], tokens[b]] = [tokens[b], tokens[a]];
        }
        check(tokens.join(''));
      }),
      runs,
    );
  });

  it('survives tokens in any order', () => {
    const keywords =
      'if else for foreach switch do try catch function class enum param end data trap using configuration return in';
    const token = fc.constantFrom(
      ...'()[]{}\'"`$@.,:;|&<>=!?#+-*\n\r 1a\0\ud800“–',
      '$a',
      '$(',
      '@"\n',
      '\n"@',
      '<#',
      '#>',
      '--%',
      '-a',
      ...keywords.split(' ').map((keyword) => ` ${keyword} `),
    );
    fc.assert(
      fc.property(fc.array(token, { maxLength: 30, size: 'max' }), (tokens) => check(tokens.join(''))),
      runs,
    );
  });
});
