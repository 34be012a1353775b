// The expressions of both services, as far as they can be told without a run: GitHub writes `a == b`, and Azure `eq(a, b)`.
import { known, text } from '../values/text';
import type { Text } from '../values/value';

/** Undefined is not known. */
export type Operand = Text | boolean | undefined;

/** Gives what a name such as `matrix.os` holds. It is asked in lower case, with `a['b']` as `a.b`. */
export type Lookup = (name: string) => Operand;

const token = /'(?:[^']|'')*'|[\w-]+(?:\.[\w*-]+|\['[^']*'\])*|[=!]=|&&|\|\||\S/g;
const maxTokens = 500;

export function evaluateExpression(expression: string, lookup: Lookup): Operand {
  const tokens = expression.match(token) ?? [];
  if (tokens.length > maxTokens) return undefined;
  let position = 0;
  const takes = (wanted: string): boolean => tokens[position] === wanted && ++position > 0;

  const either = (): Operand => {
    let left = both();
    while (takes('||')) left = firstThatIs(true, left, both());
    return left;
  };
  const both = (): Operand => {
    let left = comparison();
    while (takes('&&')) left = firstThatIs(false, left, comparison());
    return left;
  };
  const comparison = (): Operand => {
    const left = primary();
    if (takes('==')) return call('eq', [left, primary()]);
    return takes('!=') ? call('ne', [left, primary()]) : left;
  };
  const primary = (): Operand => {
    if (takes('!')) return call('not', [primary()]);
    const word = tokens[position] === '(' ? '' : (tokens[position++] ?? '');
    if (!takes('(')) return valueOf(word, lookup);
    const args: Operand[] = [];
    while (position < tokens.length && !takes(')')) if (!takes(',')) args.push(either());
    return word === '' ? (args.length === 1 ? args[0] : undefined) : call(word.toLowerCase(), args);
  };

  const result = either();
  return position === tokens.length ? result : undefined;
}

export function truthOf(operand: Operand): boolean | undefined {
  if (typeof operand !== 'object') return operand;
  const whole = known(operand);
  return whole === undefined || whole === '0' ? undefined : whole !== '';
}

function valueOf(word: string, lookup: Lookup): Operand {
  if (word.startsWith("'")) return text(word.slice(1, -1).replaceAll("''", "'"));
  if (/^(true|false)$/i.test(word)) return word.toLowerCase() === 'true';
  if (/^[\d.]+$/.test(word)) return text(word);
  return lookup(word.toLowerCase().replace(/\['([^']*)'\]/g, '.$1'));
}

/** `||` gives its first true operand, and `&&` its first false one. */
function firstThatIs(truth: boolean, left: Operand, right: Operand): Operand {
  const holds = truthOf(left);
  if (holds === undefined) return right === truth ? truth : undefined;
  return holds === truth ? left : right;
}

function call(name: string, args: readonly Operand[]): Operand {
  const truths = args.map(truthOf);
  if (name === 'and' || name === 'or') {
    const decisive = name === 'or';
    return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
  }
  if (name === 'not') return truths[0] === undefined ? undefined : !truths[0];
  // Both services compare without regard to case.
  const words = args.map((arg) => (typeof arg === 'object' ? known(arg) : arg?.toString())?.toLowerCase());
  const [first, ...others] = words.filter((word) => word !== undefined);
  const [second] = others;
  if (first === undefined || second === undefined || words.includes(undefined)) return undefined;
  switch (name) {
    case 'eq':
    case 'in':
      return others.includes(first);
    case 'ne':
    case 'notin':
      return !others.includes(first);
    case 'contains':
      return first.includes(second);
    case 'startswith':
      return first.startsWith(second);
    case 'endswith':
      return first.endsWith(second);
    default:
      return undefined;
  }
}
