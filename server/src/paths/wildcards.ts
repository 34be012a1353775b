/** Whether PowerShell takes the text for a pattern. A lone `]` counts; a backtick escapes what follows it. */
export function hasWildcards(text: string): boolean {
  return /[*?[\]]/.test(text.replace(/`./gs, ''));
}

/** `[WildcardPattern]::Escape` of PowerShell 7.6; earlier versions leave a backtick alone. */
export function escapeWildcards(text: string): string {
  return text.replace(/[*?[\]`]/g, '`$&');
}

/** `*`, or the ranges that one character may lie in. */
type Element = '*' | readonly (readonly [low: string, high: string])[];

function parseSet(body: string): Element | undefined {
  const members = body.match(/`.|./gs) ?? [];
  const ranges: [string, string][] = [];
  for (let index = 0; index < members.length; index++) {
    const low = members[index]?.slice(-1) ?? '';
    const isRange = members[index + 1] === '-' && index + 2 < members.length;
    if (isRange) index += 2;
    const high = members[index]?.slice(-1) ?? '';
    if (low > high) return undefined;
    ranges.push([low, high]);
  }
  return ranges;
}

function parsePattern(pattern: string): Element[] | undefined {
  const elements: Element[] = [];
  // A `]` straight after the `[` is a member of the set.
  for (const [token, set] of pattern === '`' ? [] : pattern.matchAll(/`.|\[((?:`.|[^`])(?:`.|[^`\]])*)\]|./gs)) {
    const literal = token.slice(-1);
    if (token === '[') return undefined;
    const element: Element | undefined =
      token === '*' ? '*' : token === '?' ? [['\0', '\uffff']] : set === undefined ? [[literal, literal]] : parseSet(set);
    if (element === undefined) return undefined;
    elements.push(element);
  }
  return elements;
}

type Ranges = Exclude<Element, '*'>;

function accepts(ranges: Ranges, character: string): boolean {
  for (const [low, high] of ranges) if (low <= character && character <= high) return character.length === 1;
  return false;
}

function acceptsAnyCase(ranges: Ranges, character: string): boolean {
  return accepts(ranges, character) || accepts(ranges, character.toLowerCase()) || accepts(ranges, character.toUpperCase());
}

/** One pattern is mostly tried on many texts in a row. */
let latest = { pattern: '', elements: parsePattern('') };

/** `-like`; undefined for a pattern that PowerShell rejects. */
export function matchesWildcard(pattern: string, text: string, caseSensitive: boolean): boolean | undefined {
  if (pattern !== latest.pattern) latest = { pattern, elements: parsePattern(pattern) };
  const { elements } = latest;
  if (elements === undefined) return undefined;
  if (text.length !== elements.length && !pattern.includes('*')) return false;
  const fits = caseSensitive ? accepts : acceptsAnyCase;
  // Going back to the latest star is enough, which keeps the work to pattern times text.
  let [next, at, star, starAt] = [0, 0, -1, 0];
  while (at < text.length) {
    const element = elements[next];
    if (element === '*') [star, starAt] = [next++, at];
    else if (element !== undefined && fits(element, text.charAt(at))) [next, at] = [next + 1, at + 1];
    else if (star < 0) return false;
    else [next, at] = [star + 1, ++starAt];
  }
  return elements.slice(next).every((element) => element === '*');
}
