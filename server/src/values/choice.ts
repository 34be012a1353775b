import { fitted } from '../syntax/fitted';
import type { Node } from '../syntax/tree';
import { standingForBoth } from './candidates';
import { groupBy } from './groups';
import { alikeHoles, amended, unknown } from './holes';
import { bothSides, clash, noSides, sharedSides, type Sides, sidesAt } from './sides';
import { concat, leadingHole, sameText, sharedLength, slice, textFrom } from './text';
import { truthOf } from './truth';
import {
  absent,
  type Choice,
  type Hole,
  type List,
  optionsOf,
  type Reason,
  type Single,
  singlesIn,
  type Text,
  type Value,
} from './value';

export const maxOptions = 8;
export const maxListLength = 256;

export function list(items: readonly Value[]): List {
  return { kind: 'list', items, open: false, unwrapped: false };
}

export function openList(samples: readonly Value[], unwrapped = false): List {
  const [first] = samples;
  // Each item may have come its own way.
  const items = samples.length > 1 ? optionsOf(unionOf(samples)) : first && hasSides(first) ? [choiceOf(first.options)] : samples;
  return { kind: 'list', items, open: true, unwrapped };
}

/** The item that an open list surely starts with, where `+` has put one there. */
export const firstItems = new WeakMap<List, Value>();

export function union(a: Value, b: Value): Value {
  if (a === b) return a;
  if (a.kind === 'choice' || b.kind === 'choice') return unionOf([a, b]);
  return standsFor(a, b) ? a : choiceOf([a, b]);
}

export function choiceOf(options: readonly Single[], sides?: Choice['sides']): Choice {
  return { kind: 'choice', options, sides };
}

function hasSides(value: Value | undefined): value is Choice {
  return value?.kind === 'choice' && value.sides !== undefined;
}

/** The union of `given`, of which each needs the sides at its index. */
export function withSides(all: Choice, given: readonly Single[], sides: readonly Sides[]): Choice {
  const needed = all.options.map((option) => {
    let shared: Sides | undefined;
    for (let index = 0; index < given.length; index++) {
      const own = sides[index] as Sides;
      if (sameValue(option, given[index] as Single)) shared = shared ? sharedSides(shared, own) : own;
    }
    return shared ?? noSides;
  });
  return needed.some(({ length }) => length > 0) ? choiceOf(all.options, needed) : all;
}

/** The value itself if all or none of its options fit. */
export function keptOptions(value: Choice, fits: (option: Single, index: number) => boolean): Value {
  const answers = value.options.map(fits);
  const kept = value.options.filter((_, index) => answers[index]);
  if (kept.length === 0 || kept.length === answers.length) return value;
  return kept.length > 1
    ? choiceOf(
        kept,
        value.sides?.filter((_, index) => answers[index]),
      )
    : (kept[0] as Single);
}

/** The union of results, of which each needs the sides at its index, without what no one run can give. */
function unionAlong(results: readonly Value[], sides: readonly Sides[]): Value {
  const [given, needed]: [Single[], Sides[]] = [[], []];
  for (const [index, result] of results.entries()) {
    for (const [at, option] of optionsOf(result).entries()) {
      const [outer, own] = [sides[index] as Sides, sidesAt(result, at)];
      if (clash(outer, own)) continue;
      given.push(option);
      needed.push(bothSides(outer, own));
    }
  }
  const all = unionOf(given.length > 0 ? given : results);
  return all.kind === 'choice' && given.length <= maxOptions ? withSides(all, given, needed) : all;
}

/** The alternatives side by side; past `maxOptions`, one value that keeps what they share. */
export function unionOf(values: readonly Value[]): Value {
  if (values.length === 1) return values[0] as Value;
  const options: Single[] = [];
  for (const value of values) {
    // The options of one choice differ from each other already.
    const count = options.length;
    if (value.kind !== 'choice') addOption(options, count, value);
    else for (const option of value.options) addOption(options, count, option);
    if (options.length > maxOptions) return thinned(values.flatMap(optionsOf));
  }
  return options.length > 1 ? choiceOf(fitted(options)) : (options[0] ?? unknown('branches', undefined));
}

const maxStarts = 4;

/** Too many alternatives. Of paths, one is kept for each place that they start from. */
function thinned(options: readonly Single[]): Value {
  // Among other values, a list of unknown length counts as its samples and an unknown.
  const isMixed = options.some(({ kind }) => kind !== 'list');
  const singles = options.flatMap((one) => (isMixed && one.kind === 'list' && one.open ? [one, ...singlesIn(one)] : one));
  const groups = singles.some(startOf) ? [...groupBy(singles, startOf).values()] : [];
  if (groups.length < 2 || groups.length > maxStarts) return blur(options, 'branches');
  return choiceOf(groups.map((group) => (group.every((one) => sameValue(one, group[0])) ? group[0] : blur(group, 'branches'))));
}

/** Empty for what is no path, or starts with what only a run can tell. */
function startOf(option: Single): string {
  const [first, second] = option.kind === 'text' ? option.pieces : [];
  if (!first) return '';
  if (first.kind === 'literal') return /^([a-z]+:[\\/]|\\\\|\/)/i.exec(first.text)?.[0] ?? '';
  const isPath = first.form === 'full' || (second?.kind === 'literal' && /^[\\/]/.test(second.text));
  return isPath && first.role !== 'opaque' ? `${first.role} ${first.name} ${first.up}` : '';
}

/** Adds it unless one of the first `count` is the same. */
function addOption(options: Single[], count: number, option: Single): void {
  for (let index = 0; index < count; index++) {
    const other = options[index] as Single;
    if (other === option || (other.kind === option.kind && standsFor(other, option))) return;
  }
  options.push(option);
}

/** Whether `kept` will do for both among alternatives, which it is then noted to do. */
function standsFor(kept: Single, other: Single): boolean {
  if (!sameValue(kept, other)) return false;
  const own = kept.kind === 'text' ? kept.pieces[0] : kept;
  const others = other.kind === 'text' ? other.pieces[0] : other;
  if (own !== others && own?.kind === 'hole' && others?.kind === 'hole' && own.role === 'opaque' && own.origin)
    standingForBoth(own, others);
  return true;
}

export function mapOptions(value: Value, change: (option: Single) => Value): Value {
  return value.kind === 'choice' ? unionFor(value, value.options.map(change)) : change(value);
}

/** The union of what each option of a choice has given. */
export function unionFor({ options, sides }: Choice, results: readonly Value[]): Value {
  return sides && results.length === options.length ? unionAlong(results, sides) : unionOf(results);
}

/** Applies `combine` to every way of picking one alternative from each row. Rows are blurred to keep the ways few. */
function combinations<T extends Single>(
  rows: readonly (readonly T[])[],
  blurRow: (row: readonly T[], index: number) => T,
  combine: (picked: T[]) => Value,
  sourceOf: (index: number) => Value | undefined,
): Value {
  if (rows.every(isLone)) return combine(rows.map(firstOf));
  let ways: Way<T>[] = [{ picked: [], sides: noSides }];
  for (let index = 0; index < rows.length; index++) {
    const [row, source] = [rows[index] as readonly T[], sourceOf(index)];
    const longer =
      row.length === 1 ? [] : extended(ways, row, hasSides(source) && source.options.length === row.length ? source : undefined);
    if (longer.length > 0 || row.length === 0) {
      ways = longer;
    } else {
      const only = row.length === 1 ? (row[0] as T) : blurRow(row, index);
      for (const { picked } of ways) picked.push(only);
    }
  }
  const results = ways.map(({ picked }) => combine(picked));
  return ways.some(({ sides }) => sides.length > 0)
    ? unionAlong(
        results,
        ways.map(({ sides }) => sides),
      )
    : unionOf(results);
}

interface Way<T> {
  readonly picked: T[];
  readonly sides: Sides;
}

/** Each way with each alternative that can go with it. None if that gives too many. */
function extended<T>(ways: readonly Way<T>[], row: readonly T[], source: Choice | undefined): Way<T>[] {
  const longer: Way<T>[] = [];
  for (const { picked, sides } of ways) {
    for (let at = 0; at < row.length; at++) {
      if (clash(sides, sidesAt(source, at))) continue;
      if (longer.length === maxOptions) return [];
      longer.push({ picked: [...picked, row[at] as T], sides: bothSides(sides, sidesAt(source, at)) });
    }
  }
  return longer;
}

function isLone(row: readonly Single[]): boolean {
  return row.length === 1;
}

function firstOf<T>(row: readonly T[]): T {
  return row[0] as T;
}

export function combineValues(values: readonly Value[], combine: (picked: readonly Single[]) => Value): Value {
  if (values.every((value) => value.kind !== 'choice')) return combine(values);
  return combinations(
    values.map(optionsOf),
    (row) => blur(row, 'branches'),
    combine,
    (index) => values[index],
  );
}

/** A row that is blurred is named after its expression in `parts`. */
export function combineTexts(
  rows: readonly (readonly Text[])[],
  combine: (picked: Text[]) => Value,
  parts?: readonly { readonly node: Node; readonly value: Value }[],
): Value {
  return combinations(
    rows,
    (row, index) => blurTexts(row, 'branches', parts?.[index]?.node),
    combine,
    (index) => parts?.[index]?.value,
  );
}

/** One value that stands for all of these. */
export function blur(options: readonly Single[], reason: Reason): Single {
  if (options.every((option) => option.kind === 'text')) return blurTexts(options, reason);
  if (options.every((option) => option.kind === 'list')) return openList(options.flatMap((option) => option.items));
  return unknown(reason, undefined);
}

export function blurTexts(texts: readonly Text[], reason: Reason, by?: Node): Text {
  const [first] = texts;
  if (!first) return textFrom(unknown(reason, undefined));
  if (texts.every((other) => sameText(first, other))) return first;
  const shared = Math.min(...texts.map((other) => sharedLength(first, other)));
  const lost = unknown(reason, undefined);
  const rest = by ? amended(lost, { naming: { by, isRest: shared > 0, setBy: undefined } }) : lost;
  if (shared > 0) return concat([slice(first, 0, shared), textFrom(rest)]);
  if (texts.every((other) => leadingHole(other)?.form === 'full'))
    return textFrom(amended(rest, { form: 'full', mayBeEmpty: false }));
  return textFrom(texts.every(truthOf) ? amended(rest, { mayBeEmpty: false }) : rest);
}

/** What a value may be after any number of rounds of a loop, when one round turned `before` into `after`. */
export function widen(before: Value, after: Value): Value {
  const options = [...optionsOf(before), ...optionsOf(after)];
  if (options.some((option) => option.kind === 'list')) {
    return openList(
      options.flatMap((option) => (option.kind === 'list' ? option.items : option.kind === 'null' ? [] : [option])),
    );
  }
  if (options.every((option) => option.kind === 'number' || option.kind === 'hole')) {
    if (before.kind !== 'hole') return unknown('loop', undefined);
    // Another unknown may have taken its place.
    return options.some((option) => option.kind === 'hole' && !sameValue(option, before)) ? union(before, after) : before;
  }
  if (options.every((option) => option.kind === 'boolean')) return union(before, after);
  return unionOf([before, after, blur(options, 'loop')]);
}

export function sameValue(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind) return false;
  switch (a.kind) {
    case 'text':
      return b.kind === 'text' && alikeTexts(a, b);
    case 'hole':
      return b.kind === 'hole' && alike(a, b);
    case 'null':
      return b.kind === 'null' && (a === absent) === (b === absent);
    case 'boolean':
    case 'number':
      return b.kind === a.kind && a.value === b.value;
    case 'list':
      return b.kind === 'list' && a.open === b.open && sameValues(a.items, b.items);
    case 'choice':
      return b.kind === 'choice' && sameValues(a.options, b.options);
    case 'item':
      return b.kind === 'item' && a.origin === b.origin && alikeTexts(a.path, b.path);
    case 'pathInfo':
      return b.kind === 'pathInfo' && alikeTexts(a.path, b.path);
    case 'code':
      return b.kind === 'code' && a.body === b.body;
    case 'type':
      return b.kind === 'type' && a.type === b.type;
    case 'instance':
      return b.kind === 'instance' && a.type === b.type && a.origin === b.origin && isBare(a) && isBare(b);
    case 'length':
    case 'table':
      return false;
  }
}

function sameValues(a: readonly Value[], b: readonly Value[]): boolean {
  // Lists can nest and share, so inner ones are compared by identity only.
  return (
    a.length === b.length &&
    a.every((item, index) => {
      const other = b[index];
      return item === other || (other !== undefined && item.kind !== 'list' && sameValue(item, other));
    })
  );
}

function alikeTexts({ pieces: left }: Text, { pieces: right }: Text): boolean {
  // Literals may be cut at other places, so the two are walked side by side, with what is left of each one's literal.
  let [ownRest, otherRest, next, otherNext] = ['', '', 0, 0];
  for (;;) {
    const own = ownRest === '' && next < left.length ? left[next++] : undefined;
    const other = otherRest === '' && otherNext < right.length ? right[otherNext++] : undefined;
    if (own && own === other) continue;
    if (own?.kind === 'hole' || other?.kind === 'hole') {
      if (own?.kind !== 'hole' || other?.kind !== 'hole' || !alike(own, other)) return false;
      continue;
    }
    if (own) ownRest = own.text;
    if (other) otherRest = other.text;
    if (ownRest === '' || otherRest === '') return ownRest === otherRest;
    const { length } = ownRest.length < otherRest.length ? ownRest : otherRest;
    if (ownRest.length < otherRest.length ? !otherRest.startsWith(ownRest) : !ownRest.startsWith(otherRest)) return false;
    ownRest = ownRest.slice(length);
    otherRest = otherRest.slice(length);
  }
}

/** Whether the same is known about two pieces that stand for the same thing. */
function alike(a: Hole, b: Hole): boolean {
  return alikeHoles(a, b) && a.form === b.form && a.via?.as === b.via?.as && answerOf(a) === answerOf(b);
}

function answerOf(value: Hole): boolean | undefined {
  return value.test?.answer;
}

function isBare(value: Single & { kind: 'instance' }): boolean {
  return !value.content && !value.properties;
}
