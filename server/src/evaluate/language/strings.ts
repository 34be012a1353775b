import { isFailure, type Outcome } from '../../paths/outcome';
import type { Node } from '../../syntax/tree';
import { blurTexts, combineTexts, list, mapOptions, maxListLength, maxOptions, openList, unionOf } from '../../values/choice';
import { amended, hole, unknown } from '../../values/holes';
import { cmdletSlashes, leafText } from '../../values/path-algebra';
import { concat, emptyText, known, leadingHole, text, textFrom, withProvenance } from '../../values/text';
import { bool, type Hole, type Item, type List, nothing, num, optionsOf, type Text, type Value } from '../../values/value';
import { callMethod } from '../calls/classes';
import type { Machine } from '../state/machine';
import { findVariable } from '../state/scope';
import { asList, enumerated } from './conversions';

/** The strings that a value may turn into. `at` is the expression that held it. */
export function toTexts(m: Machine, value: Value, at: Node): readonly Text[] {
  switch (value.kind) {
    case 'text':
      return [value];
    case 'hole':
      return [textFrom(value)];
    case 'null':
      return [emptyText];
    case 'boolean':
      return [text(value.value ? 'True' : 'False')];
    case 'number':
      return [/^-?\d{1,15}(\.\d{1,4})?$/.test(String(value.value)) ? text(String(value.value)) : opaqueName(at)];
    case 'length':
      return [opaqueName(at)];
    case 'item':
      return [withProvenance(itemString(m, value, at), { as: 'string', of: value, at })];
    case 'pathInfo':
      return [withProvenance(value.path, { as: 'string', of: value, at })];
    case 'list':
      return listTexts(m, value, separatorOfLists(m, at), at);
    case 'choice': {
      const texts: Text[] = [];
      for (const option of value.options) texts.push(...toTexts(m, option, at));
      return texts.length > maxOptions ? [blurTexts(texts, 'branches', at)] : texts;
    }
    case 'instance': {
      const shown =
        value.properties?.get('tostring()') ?? (value.type === 'system.text.stringbuilder' ? value.content?.value : undefined);
      if (shown) return toTexts(m, shown, at);
      if (value.content && value.type.startsWith('system.collections.')) return toTexts(m, asList(value), at);
      return [
        value.type === 'system.datetime' ? textFrom(hole('date', { origin: value.origin, mayBeEmpty: false })) : opaque(at),
      ];
    }
    case 'table': {
      const shown =
        value.definition && m.scripts.size > 0
          ? callMethod(m, value.definition, value, { node: at, key: 'tostring', args: [] })
          : undefined;
      return shown ? toTexts(m, shown, at) : [opaque(at)];
    }
    case 'code':
    case 'type':
      return [opaque(at)];
  }
}

export function toText(m: Machine, value: Value, at: Node): Value {
  return value.kind === 'text' && !value.isChar ? value : unionOf(toTexts(m, value, at).map((one) => textFrom(...one.pieces)));
}

/** The string, if the value can be only one. */
export function toKnownString(m: Machine, value: Value | undefined, at: Node): string | undefined {
  if (value?.kind === 'text') return known(value);
  const [only, other] = value ? toTexts(m, value, at) : [];
  return only && !other ? known(only) : undefined;
}

/** The items of a list with a separator between them. One of unknown length is mostly meant to hold one item. */
export function listTexts(m: Machine, { items, open }: List, separator: Text, at: Node): readonly Text[] {
  // Nested arrays show as their type's name.
  const rows = items.map((item) => (item.kind === 'list' ? [opaque(at)] : toTexts(m, item, at)));
  if (open) {
    const samples = rows.flatMap((row) => row).slice(0, maxOptions - 1);
    return samples.some(hasHole) && known(separator) === ' ' ? samples.map(asSample) : [opaque(at)];
  }
  const joined = combineTexts(rows, (picked) => concat(picked.flatMap((one, index) => (index > 0 ? [separator, one] : [one]))));
  return optionsOf(joined) as readonly Text[];
}

function asSample({ pieces }: Text): Text {
  return textFrom(...pieces.map((piece) => (piece.kind === 'hole' ? amended(piece, { isSample: true }) : piece)));
}

/** Applies `change` to each string of a value, and keeps its shape: a list stays a list, a choice a choice. */
export function mapTexts(m: Machine, value: Value, at: Node, change: (text: Text) => Value): Value {
  return mapOptions(enumerated(value), (option) => {
    if (option.kind !== 'list') return unionOf(toTexts(m, option, at).map(change));
    const items = option.items.map((item) => unionOf(toTexts(m, item, at).map(change)));
    return option.open ? openList(items, option.unwrapped) : list(items);
  });
}

const stringArrays = new WeakSet<List>();

/** A `string[]`, which picks other overloads than an `object[]` does. */
export function stringArray(items: readonly Value[]): List {
  const array = list(items);
  stringArrays.add(array);
  return array;
}

export function isStringArray(value: Value): boolean {
  return value.kind === 'list' && stringArrays.has(value);
}

/** What a concrete computation gave, as a value. */
export function fromOutcome(
  m: Machine,
  outcome: Outcome<string | number | boolean | null | readonly string[]>,
  node: Node,
): Value {
  if (outcome === undefined) return unknown('operation', node);
  if (outcome === null) return nothing;
  if (typeof outcome === 'string') return concat([text(outcome)]);
  if (typeof outcome === 'number') return num(outcome);
  if (typeof outcome === 'boolean') return bool(outcome);
  if (isFailure(outcome)) return m.fail(node, outcome.error);
  if (outcome.length > maxListLength) return openList([opaque(node)]);
  return stringArray(outcome.map((item) => text(item)));
}

/** The unknown result of working on a text. What is made of a caller's value alone still comes from the caller. */
export function derivedFrom(source: Text, node: Node): Hole {
  const first = leadingHole(source);
  const naming = { by: node, isRest: false, setBy: node };
  if (first?.role === 'parameter') return hole('parameter', { name: first.name, origin: node, source, naming });
  return first?.role === 'opaque' && first.origin
    ? amended(unknown(first.reason, first.origin), { source, naming })
    : amended(unknown('operation', node), { source });
}

export function opaque(at: Node): Text {
  return textFrom(unknown('operation', at));
}

function opaqueName(at: Node): Text {
  return textFrom(amended(unknown('operation', at), { form: 'name', mayBeEmpty: false }));
}

function hasHole(value: Text): boolean {
  return known(value) === undefined;
}

function separatorOfLists(m: Machine, at: Node): Text {
  const chosen = findVariable(m.scope, 'ofs')?.value;
  return !chosen ? text(' ') : chosen.kind === 'text' ? chosen : opaque(at);
}

function itemString(m: Machine, item: Item, at: Node): Text {
  if (item.written) return item.written;
  if (item.desktopString === 'full' || !m.isDesktop) return item.path;
  return item.desktopString === 'name'
    ? leafText(item.path, cmdletSlashes(m.platform), item.origin)
    : textFrom(unknown('member', at));
}
