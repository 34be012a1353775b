import type { Argument, Join, Moment } from '../../evaluate/facts/facts';
import { stringsOf } from '../../values/as-text';
import { samePath } from '../../values/path-facts';
import { concat, loneHole } from '../../values/text';
import type { Text, Value } from '../../values/value';

/** The place where two parts of a template, a `+`, a `-f` or a `-join` meet. */
export interface Seam {
  readonly join: Join;
  readonly left: Argument;
  readonly right: Argument;
  /** What stands before `left` and after `right`, taking the first of any alternatives. */
  readonly before: Text;
  readonly after: Text;
}

/** How many joins may lie between one `+` of a chain and the next. */
const lookAhead = 6;
const maxChain = 24;

/** The seams for which a cheap test holds. */
export function seamsWhere(joins: readonly Join[], fits: (left: Value, right: Value, join: Join) => boolean): Seam[] {
  const seams: Seam[] = [];
  joins.forEach((join, position) => {
    const { parts } = join;
    for (let previous = 0, index = 1; join.by === 'text' && index < parts.length; index++) {
      const left = parts[previous];
      const right = parts[index];
      // `-join ''` puts an empty part between its items.
      if (right?.node === join.node && right.value.kind === 'text' && right.value.pieces.length === 0) continue;
      if (left && right && fits(left.value, right.value, join)) {
        const after = firstTexts([...parts.slice(index + 1), ...addedLater(joins, position, join, 0)]);
        seams.push({ join, left, right, before: firstTexts(parts.slice(0, previous)), after });
      }
      previous = index;
    }
  });
  return seams;
}

function addedLater(joins: readonly Join[], position: number, { node }: Join, depth: number): Argument[] {
  const distance = joins.slice(position + 1, position + lookAhead).findIndex(({ parts }) => parts[0]?.node === node);
  const outer = distance < 0 ? undefined : joins[position + 1 + distance];
  return outer && depth < maxChain
    ? outer.parts.slice(1).concat(addedLater(joins, position + 1 + distance, outer, depth + 1))
    : [];
}

export function firstTexts(parts: readonly Argument[]): Text {
  return concat(parts.flatMap(({ value }) => stringsOf(value).slice(0, 1)));
}

/** The alternatives that the script itself gives: what an unseen caller may pass in place of a default is left out. */
export function givenTexts(value: Value): Text[] {
  return stringsOf(value).filter((text) => {
    const only = loneHole(text);
    return only?.role !== 'parameter' || only.resolvedAgainst !== undefined || only.entry !== undefined;
  });
}

/** Whether the start of a join is the current folder, as the session or the process has it. */
export function isTheLocation(base: Text, { location }: Moment): boolean {
  const role = loneHole(base)?.role;
  return (
    role === 'location' ||
    role === 'process' ||
    base === location.providerPath ||
    (base.pieces[0]?.via?.of === location && samePath(base, location.path))
  );
}
