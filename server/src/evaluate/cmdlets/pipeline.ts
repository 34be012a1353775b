import { hasWildcards } from '../../paths/wildcards';
import type { Node } from '../../syntax/tree';
import { list, openList } from '../../values/choice';
import { unknown } from '../../values/holes';
import { truthOf } from '../../values/truth';
import { type Code, type List, noOutput, nothing, type Value } from '../../values/value';
import { branch, judge, undecided, type Verdict } from '../conditions';
import { toNumber } from '../conversions';
import { runBlock } from '../functions';
import { itemsOf, iterate } from '../loops';
import type { Machine } from '../machine';
import { propertyOf } from '../members';
import { collectArray } from '../output';
import { toKnownString } from '../strings';
import { addField, newTable, readField } from '../tables';
import { singlesOf } from '../uses';
import { type CmdletCall, emitUnknown, type Handler, word } from './call';
import { runElsewhere } from './jobs';

/** Cmdlets that take their input whole. */
export const pipelineCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'foreach-object': forEachObject,
  'where-object': whereObject,
  'select-object': selectObject,
  'sort-object': reorder,
  'get-unique': reorder,
  'write-output': (m, call) => {
    const given = call.bound.get('inputobject')?.value ?? call.input;
    if (!given || call.bound.has('noenumerate') || call.binding.incomplete) emitUnknown(m, call);
    else m.emit(given);
  },
  'measure-command': (m, call) => {
    for (const code of blocksOf(call, 'expression')) m.capture(() => runInPlace(m, code, call.node));
    emitUnknown(m, call);
  },
};

function inputOf({ input, bound }: CmdletCall): List | undefined {
  const given = bound.get('inputobject');
  return input ?? (given && list([given.value]));
}

function blocksOf({ bound }: CmdletCall, key: string): Code[] {
  const given = bound.get(key);
  return given ? singlesOf(given.value).filter((one) => one.kind === 'code') : [];
}

function runInPlace(m: Machine, code: Code, node: Node): void {
  runBlock(m, code, { node, words: [], input: undefined }, 'same');
}

function withItem<T>(m: Machine, item: Value, run: () => T): T {
  const { current } = m;
  m.current = item;
  const result = run();
  m.current = current;
  return result;
}

export function forEachItem(m: Machine, items: List, code: Code, node: Node): void {
  iterate(m, items, (item) => withItem(m, item, () => runInPlace(m, code, node)));
}

function forEachObject(m: Machine, call: CmdletCall): void {
  const { node, bound } = call;
  const items = inputOf(call) ?? list([nothing]);
  const [parallel] = blocksOf(call, 'parallel');
  if (parallel) return iterate(m, items, (item) => withItem(m, item, () => runElsewhere(m, 'parallel', parallel, call)));
  const member = word(m, call, 'membername');
  if (member !== undefined && !bound.has('argumentlist') && !hasWildcards(member) && /^(fullname|name|basename|extension|directoryname|path|providerpath|pspath)$/i.test(member)) {
    return iterate(m, items, (item) => m.emit(propertyOf(m, item, member.toLowerCase(), node)));
  }
  const blocks = [...blocksOf(call, 'process'), ...blocksOf(call, 'remainingscripts')];
  if (blocks.length === 0 || bound.get('process')?.value.kind === 'choice') return emitUnknown(m, call);
  // Of several blocks, the first is `-Begin` and the last `-End`, unless those are named.
  const begin = bound.has('begin') ? blocksOf(call, 'begin') : blocks.splice(0, Number(blocks.length > 1));
  const end = bound.has('end') ? blocksOf(call, 'end') : blocks.length > 1 ? blocks.splice(-1) : [];
  for (const code of begin) runInPlace(m, code, node);
  iterate(m, items, (item) => withItem(m, item, () => blocks.forEach((code) => m.state.alive && runInPlace(m, code, node))));
  for (const code of m.state.alive ? end : []) runInPlace(m, code, node);
}

/** Runs a block as a condition. */
export function judgeBlock(m: Machine, code: Code, node: Node): Verdict {
  const [only, second] = code.body.endBlock?.statements ?? [];
  if (!only || second || only.kind === 'jump' || only.kind === 'assignment' || code.body.parameters.length > 0) {
    return { ...undecided, truth: truthOf(m.capture(() => runInPlace(m, code, node))) };
  }
  m.reached.set(code.body, 'covered');
  return judge(m, only);
}

export function filterItems(m: Machine, items: List, code: Code, node: Node): void {
  iterate(m, items, (item) => withItem(m, item, () => branch(m, judgeBlock(m, code, node), () => m.emit(list([item])))));
}

function whereObject(m: Machine, call: CmdletCall): void {
  const items = inputOf(call) ?? list([]);
  const [code] = blocksOf(call, 'filterscript');
  if (code) filterItems(m, items, code, call.node);
  else m.emit(openList(items.items));
}

function reorder(m: Machine, call: CmdletCall): void {
  const items = inputOf(call) ?? list([]);
  for (const code of blocksOf(call, 'property')) m.capture(() => forEachItem(m, items, code, call.node));
  m.emit(items.items.length > 1 ? openList(items.items) : items);
}

function selectObject(m: Machine, call: CmdletCall): void {
  const { node, bound } = call;
  const input = inputOf(call);
  const expanded = word(m, call, 'expandproperty');
  const properties = bound.get('property');
  if (!input || call.binding.incomplete || bound.has('excludeproperty') || (bound.has('expandproperty') && (!expanded || hasWildcards(expanded) || properties))) {
    return emitUnknown(m, call);
  }
  const chosen = m.captureWritten(() => iterate(m, pick(call, input), (item) => {
    if (expanded) m.emit(propertyOf(m, item, expanded.toLowerCase(), node));
    else m.emit(list([properties ? project(m, item, itemsOf(properties.value), node) : item]));
  }));
  const result = collectArray(chosen);
  m.emit(bound.has('unique') && result.items.length > 1 ? openList(result.items) : result);
}

function pick({ bound }: CmdletCall, input: List): List {
  const keys = ['first', 'last', 'skip', 'skiplast', 'index', 'skipindex'].filter((key) => bound.has(key));
  if (keys.length === 0) return input;
  const [first, last, skip] = ['first', 'last', 'skip'].map((key) => toNumber(bound.get(key)?.value ?? noOutput));
  const { items, open } = input;
  if (open || first === undefined || last === undefined || skip === undefined || bound.has('unique')) return openList(items);
  switch (keys.join()) {
    case 'first': case 'first,skip': return list(items.slice(skip, skip + first));
    case 'skip': return list(items.slice(skip));
    case 'last': return list(items.slice(Math.max(items.length - last, 0)));
    default: return openList(items);
  }
}

/** The custom object that `Select-Object -Property` makes of one item. */
function project(m: Machine, item: Value, properties: List, node: Node): Value {
  const object = newTable(m.state, 'object');
  if (properties.open) return unknown('command', node);
  for (const property of properties.items) {
    const part = (pattern: RegExp): Value | undefined => {
      const key = property.kind === 'table' ? [...property.fields.keys()].find((one) => pattern.test(one)) : undefined;
      return key === undefined || property.kind !== 'table' ? undefined : readField(property, key, node);
    };
    const expression = part(/^e/) ?? property;
    const source = toKnownString(m, expression, node);
    const name = toKnownString(m, part(/^[nl]/), node) ?? source;
    const value = expression.kind === 'code' ? withItem(m, item, () => m.capture(() => runBlock(m, expression, { node, words: [], input: undefined }, 'child')))
      : source === undefined ? undefined : propertyOf(m, item, source.toLowerCase(), node);
    if (name === undefined || !value || hasWildcards(source ?? '')) object.rest.value = unknown('command', node);
    else addField(object, name, value, undefined);
  }
  return object;
}
