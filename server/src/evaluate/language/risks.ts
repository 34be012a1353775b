import type { Member, Node, Statement } from '../../syntax/tree';
import type { Piece, Single, Value } from '../../values/value';
import type { Machine } from '../state/machine';
import { raiseFailure } from './errors';
import { checkStrictly } from './strict-mode';
import { hasField } from './tables';
import { fieldOf } from './variables';

const neverThrows = /^(-c?(eq|ne|(not)?(contains|in))|-and|-or|-xor|-as|-join|\?\?)$/;

/** Inside a `try`: an operation whose result is not known may as well have failed. */
export function noteOutcome(m: Machine, node: Statement, value: Value, failures: number): void {
  const failure = m.failures.length > failures ? m.failures.at(-1) : undefined;
  // Whether a command's failure ends its statement is for the command to say.
  if (failure?.value === value) return (failure.node as Node).kind === 'command' ? undefined : raiseFailure(m);
  if (node.kind === 'member') {
    if (node.isStatic && isDoubtful(value)) m.risks++;
    // PowerShell makes up a `Count` and a `Length` for what has none, but not in strict mode.
    const isMadeUp = value.kind === 'number' && value.value < 2 && (node.key === 'count' || node.key === 'length');
    if (value.kind === 'null' || isMadeUp || isDoubtful(value))
      checkStrictly(m, node, 2, value.kind === 'null' && lacksMember(m, node) ? true : undefined);
    return;
  }
  if (node.kind === 'variable') return isDoubtful(value) ? checkStrictly(m, node, 1, undefined) : undefined;
  const isOperation =
    node.kind === 'binary'
      ? !neverThrows.test(node.operator) && !(node.operator === '+' && value.kind === 'text')
      : node.kind === 'invocation' ||
        node.kind === 'index' ||
        (node.kind === 'unary' && node.operator !== '-not' && node.operator !== '!');
  if (isOperation && isDoubtful(value)) m.risks++;
}

/** Whether a property that gave `$null` is not there at all. */
function lacksMember(m: Machine, { receiver, key, nullConditional }: Member): boolean {
  const holder = receiver.kind === 'variable' && !nullConditional ? fieldOf(m, receiver, receiver)?.value : undefined;
  return key !== undefined && holder?.kind === 'table' && hasField(holder, key) === false;
}

function isDoubtful(value: Value): boolean {
  if (value.kind === 'list') return value.open;
  return value.kind === 'choice' ? value.options.some(isUnknown) : isUnknown(value);
}

function isUnknown(value: Single): boolean {
  return value.kind === 'hole' || (value.kind === 'text' && value.pieces.some(isOpaque));
}

function isOpaque(piece: Piece): boolean {
  return piece.kind === 'hole' && (piece.role === 'opaque' || piece.role === 'parameter');
}
