/** What stands in square brackets: type names and attributes. */
import { Char, Trait, has, skip } from './characters';
import { type Cursor, reaches, report, skipBlanks, skipLines, takeName } from './cursor';
import { parseListElement } from './expressions';
import { fitted } from './fitted';
import { keyOf } from './keys';
import { MAX_NESTING } from './limits';
import { closeParen, required } from './lists';
import type { Attribute, Expression, TypeName } from './tree';

/** Where the type name that starts at `pos` ends, with its generic arguments, array ranks and, in brackets, its assembly. */
export function endOfType(p: Cursor, pos: number, inBrackets: boolean): number {
  const { codes } = p;
  let open = 0;
  let mayBreak = inBrackets && !p.recovery;
  let hasComma = false;
  for (; ; pos++) {
    const code = codes[pos];
    const inside = inBrackets || open > 0;
    if (code === Char.OpenBracket) open++;
    else if (code === Char.CloseBracket) {
      if (open-- === 0) return pos;
    } else if (inside && has(codes, pos, Trait.Blank)) continue;
    else if (inside && (code === Char.LineFeed || code === Char.Return)) {
      const next = skip(codes, pos, Trait.Space);
      if (!mayBreak && codes[next] !== Char.CloseBracket) return pos;
      pos = next - 1;
    } else if (inside && code === Char.Comma) hasComma = true;
    else if (!has(codes, pos, Trait.TypeName) && !(hasComma && (code === Char.Equals || code === Char.Dash))) return pos;
    mayBreak = code === Char.OpenBracket || code === Char.Comma;
  }
}

/** Reads the `[type]` at the cursor. */
export function parseType(p: Cursor): TypeName {
  const { codes, pos: start } = p;
  let close = skip(codes, start + 1, Trait.TypeName);
  let text: string;
  if (codes[close] === Char.CloseBracket) {
    text = p.text.slice(start + 1, close);
  } else {
    close = endOfType(p, start + 1, true);
    text = p.text.slice(start + 1, close).replace(/\s+/g, '');
  }
  p.pos = close;
  closeBracket(p, start);
  if (text === '') report(p, start, p.pos, "Expected a type name after '['.");
  return { source: p.source, start, end: p.pos, text, key: keyOf(text) };
}

export function closeBracket(p: Cursor, open: number): void {
  if (reaches(p, Char.CloseBracket)) p.pos++;
  else report(p, open, open + 1, "This '[' has no closing ']'.");
}

/** Reads the `[Name(arguments)]` at the cursor; without the parentheses it is a type, and is left there. */
export function parseAttribute(p: Cursor): Attribute | undefined {
  const { codes, pos: start } = p;
  const nameStart = skip(codes, start + 1, Trait.Space);
  const nameEnd = skip(codes, nameStart, Trait.TypeName);
  const open = skip(codes, nameEnd, Trait.Blank);
  if (codes[open] !== Char.OpenParen || nameEnd === nameStart) return undefined;
  const known = p.attributes.get(start);
  if (known) {
    p.pos = known.end;
    return known;
  }
  p.pos = nameStart;
  const name = takeName(p, nameEnd);
  const positional: Expression[] = [];
  const named: Attribute['named'][number][] = [];
  p.pos = open + 1;
  for (let more = !reaches(p, Char.CloseParen); more;) {
    const after = p.pos;
    skipLines(p);
    if (has(codes, p.pos, Trait.NameStart)) {
      const { key } = takeName(p, skip(codes, p.pos, Trait.Name));
      named.push({ key, value: skipBlanks(p) === Char.Equals ? required(p, p.pos++, 'a value', parseListElement) : undefined });
    } else {
      p.pos = after;
      positional.push(required(p, after - 1, 'a value', parseListElement));
    }
    more = reaches(p, Char.Comma);
    if (more) p.pos++;
  }
  closeParen(p, open);
  closeBracket(p, start);
  const attribute = { source: p.source, start, end: p.pos, name, positional, named };
  p.attributes.set(start, attribute);
  p.recovery?.attributeStarts.push(start);
  return attribute;
}

/** Reads the attributes that come next, on whatever lines. */
export function parseAttributes(p: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  // No more than could nest, should they turn out to stand on a variable.
  while (p.depth + attributes.length < MAX_NESTING && reaches(p, Char.OpenBracket)) {
    const attribute = parseAttribute(p);
    if (!attribute) break;
    attributes.push(attribute);
  }
  return fitted(attributes);
}
