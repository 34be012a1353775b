// Keeps what one branch has set together: after `if ($a) { $own = $true; $p = 'x' }`, `if ($own)` finds only that `$p`.
import type { Node } from '../../syntax/tree';
import { choiceOf, keptOptions, maxOptions, withSides } from '../../values/choice';
import { originalOf } from '../../values/holes';
import { bothSides, clash, noSides, type Sides, sidesAt } from '../../values/sides';
import { loneHole } from '../../values/text';
import { absent, type Choice, type Fork, optionsOf, type Single, type Value } from '../../values/value';
import type { Guard } from '../facts/facts';
import { entryOf } from '../facts/sequence';
import { bothWays, type Machine } from '../state/machine';
import type { Written } from '../state/output';
import { isField } from '../state/scope';
import { type Changes, valueIn } from '../state/state';

/** Takes both ways of a condition, and notes on each merged alternative the way that it comes from. Gives the first's sides, if it has. */
export function forkOn(m: Machine, { whenTrue, whenFalse }: Fork, take: (holds: boolean) => void): Sides | undefined {
  if (!m.state.alive) return undefined;
  const fork = { whenTrue, whenFalse };
  let sides: Sides | undefined;
  m.doubt++;
  m.state.fork(
    bothWays,
    (holds) => m.inBranch(fork, () => take(holds)),
    (merged, ends) => (sides = noteSides(m, fork, merged, ends)),
  );
  m.doubt--;
  return sides;
}

function noteSides(m: Machine, fork: Fork, merged: Changes, ends: readonly Changes[]): Sides | undefined {
  const { output } = m;
  let ways: readonly Sides[] | undefined;
  const noted = (value: Choice, left: Value, right: Value): Value => {
    const isThinned = optionsOf(left).length + optionsOf(right).length > maxOptions;
    if (value === left || value === right || isThinned || !value.options.some(mayBePathOrFlag)) return value;
    ways ??= ends.map((end, way) =>
      bothSides(
        [{ subject: fork, shape: '', holds: way === 0, run: entryOf(m.frame), round: m.round }],
        sidesOfGuards(m, valueIn(end, m.guards), m.guards.value),
      ),
    );
    const [own = noSides, others = noSides] = ways;
    const [first, second] = [optionsOf(left), optionsOf(right)];
    const all = withSides(
      value,
      [...first, ...second],
      [
        ...first.map((_, at) => bothSides(sidesAt(left, at), own)),
        ...second.map((_, at) => bothSides(sidesAt(right, at), others)),
      ],
    );
    // An earlier test of the same question may have ruled an alternative out on the way that kept it.
    const isPossible = (_: Single, at: number): boolean => !clash(sidesAt(all, at), sidesAt(all, at));
    return all.options.every(isPossible) || !all.options.some(isPossible) ? all : keptOptions(all, isPossible);
  };
  for (let one = merged; one; one = one.next) {
    const { cell } = one;
    if (isField(cell)) {
      const value = one.value as Value | undefined;
      // A variable that was only narrowed merges back into its earlier value.
      if (value?.kind !== 'choice' || value === cell.value) continue;
      one.value = noted(value, valueIn(ends[0], cell) ?? absent, valueIn(ends[1], cell) ?? absent);
    } else if (cell === output) {
      const last = one.value as Written | undefined;
      if (last?.value.kind !== 'choice' || last.before !== output.value) continue;
      const [left, right] = [valueIn(ends[0], output), valueIn(ends[1], output)];
      if (left?.length === last.length && right?.length === last.length)
        one.value = { ...last, value: noted(last.value, left.value, right.value) };
    }
  }
  return ways?.[0];
}

function mayBePathOrFlag(value: Single): boolean {
  return value.kind === 'text' || value.kind === 'boolean' || (value.kind === 'hole' && value.reason === 'changed');
}

/** A question about one unknown has the same answer each time that it is asked. */
function sideOf(m: Machine, { condition, holds, reads, test }: Guard): Sides {
  if (test?.question === 'linux')
    return [{ subject: test.subject, shape: 'linux', holds: test.answer, run: entryOf(m.frame), round: m.round }];
  let value: Value | undefined;
  for (const read of reads) {
    if (read.node.kind !== 'variable' || isConstant(read.node)) continue;
    if (value) return noSides;
    ({ value } = read);
  }
  const hole = value?.kind === 'text' ? loneHole(value) : value?.kind === 'hole' ? value : undefined;
  const shape = hole?.up === 0 ? shapeOf(condition) : undefined;
  return hole && shape !== undefined
    ? [{ subject: originalOf(hole), shape, holds, run: entryOf(m.frame), round: m.round }]
    : noSides;
}

function isConstant({ key }: Node & { kind: 'variable' }): boolean {
  return key === 'null' || key === 'true' || key === 'false';
}

/** The same for conditions that ask the same. Undefined where the answer may change although the variable does not. */
function shapeOf(node: Node): string | undefined {
  switch (node.kind) {
    case 'variable':
      return node.key === '_' || node.key === 'psitem' ? undefined : `$${node.key}`;
    case 'string':
    case 'number':
      return JSON.stringify(node.value);
    case 'member':
      return node.key === 'ispresent' ? shapeOf(node.receiver) : undefined;
    case 'binary': {
      if (node.left.kind === 'binary') return undefined;
      const [left, right] = [shapeOf(node.left), shapeOf(node.right)];
      return left && right && `${left} ${node.operator} ${right}`;
    }
    default:
      return undefined;
  }
}

const maxGuards = 8;

function sidesOfGuards(m: Machine, last: Guard | undefined, outer?: Guard): Sides {
  let known = noSides;
  for (let guard = last, count = 0; guard && guard !== outer && count < maxGuards; guard = guard.outer, count++) {
    known = bothSides((guard.sides ??= sideOf(m, guard)), known);
  }
  return known;
}

/** Without the alternatives from ways that the conditions which hold here rule out. */
export function possibleHere(m: Machine, value: Choice): Value {
  // An isolated run is kept across edits that leave the values of its variables alike, whatever their sides.
  if (value.sides?.find(({ length }) => length > 0)?.[0]?.run !== entryOf(m.frame)) return choiceOf(value.options);
  let kept: Value = value;
  for (let guard = m.guards.value, count = 0; guard && count < maxGuards; guard = guard.outer, count++) {
    const known = (guard.sides ??= sideOf(m, guard));
    const before: Value = kept;
    if (known.length > 0 && before.kind === 'choice' && before.sides?.some((sides) => clash(known, sides)))
      kept = keptOptions(before, (_, at) => !clash(known, sidesAt(before, at)));
  }
  return kept;
}
