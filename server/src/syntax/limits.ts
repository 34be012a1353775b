import { Char, Trait, has } from './characters';
import { type Cursor, broken, endOfLine, report } from './cursor';
import type { Broken, Span } from './tree';

/** How deep constructs may nest. With `MAX_LINKS` it bounds the tree's height, so that code on the tree can recurse. */
export const MAX_NESTING = 200;

/** How many operators, member accesses and `&&` or `||` may be chained above any one operand. */
export const MAX_LINKS = 1000;

/** Runs a rule one level deeper. Every cycle in the grammar passes through here. */
export function nested<T>(p: Cursor, rule: (p: Cursor) => T): T | Broken {
  if (p.depth >= MAX_NESTING && !has(p.codes, p.pos, Trait.EndsStatement)) return skipTooDeep(p);
  p.depth++;
  const result = rule(p);
  p.depth--;
  return result;
}

function skipTooDeep(p: Cursor): Broken {
  const start = p.pos;
  const end = Math.max(start + 1, endOfConstruct(p));
  p.pos = end;
  report(p, start, end, `This code is nested more than ${MAX_NESTING} levels deep, which is the limit.`);
  return broken(p, start, end);
}

/** Counts brackets up to the end of the statement, or of the line if they never balance. */
function endOfConstruct(p: Cursor): number {
  const { codes } = p;
  const lineOnly = p.absent.has('balance');
  let open = 0;
  for (let pos = p.pos; ; pos++) {
    const code = codes[pos];
    if (code === Char.OpenParen || code === Char.OpenBrace || code === Char.OpenBracket) open++;
    else if (code === Char.CloseParen || code === Char.CloseBrace || code === Char.CloseBracket) {
      if (open-- === 0) return pos;
    } else if (has(codes, pos, Trait.EndsLine)) {
      if (open === 0 || lineOnly) return pos;
      if (code === Char.End) break;
    }
  }
  p.absent.set('balance', p.pos);
  return endOfLine(p, p.pos);
}

/** Closes a chain that began by setting `p.links` from `outer` to 0. */
export function endChain<T extends Span | undefined>(p: Cursor, chain: T, outer: number): T | Broken {
  if (p.links <= MAX_LINKS || !chain) {
    if (outer > p.links) p.links = outer;
    return chain;
  }
  p.links = outer;
  report(p, chain.start, chain.end, `This chain has more than ${MAX_LINKS} links, which is the limit.`);
  return broken(p, chain.start, chain.end);
}
