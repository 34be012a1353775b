import { hasWildcards } from '../../../paths/wildcards';
import type { Node } from '../../../syntax/tree';
import { list, mapOptions, openList } from '../../../values/choice';
import { isStringMethod } from '../../../values/dotnet/strings';
import { unknown } from '../../../values/holes';
import { truthOf } from '../../../values/truth';
import { type Code, type List, nothing, optionsOf, type Single, type Value } from '../../../values/value';
import { compare } from '../../language/comparisons';
import { bareVerdict, branch, judge, type Verdict } from '../../language/conditions';
import { inSomeOrder } from '../../language/sorting';
import { callTextMethod } from '../dotnet/string-methods';
import { runBlock } from '../../calls/functions';
import { forEachOption, iterate } from '../../language/loops';
import type { Machine } from '../../state/machine';
import { propertyOf } from '../../language/members';
import { forgetTable } from '../../language/tables';
import { elementsOf, join, joinParts } from '../../language/text-operators';
import { singlesOf } from '../../calls/uses';
import { type CmdletCall, emitUnknown, type Handler, word } from './call';
import { runElsewhere } from './jobs';
import { getRandom, getUnique, groupObject, measureObject, selectObject, sortObject } from './selection';
import { teeObject } from './variables';

/** Cmdlets that take their input whole. */
export const pipelineCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'foreach-object': forEachObject,
  'where-object': whereObject,
  'select-object': selectObject,
  'sort-object': sortObject,
  'get-unique': getUnique,
  'measure-object': measureObject,
  'get-random': getRandom,
  'group-object': groupObject,
  'tee-object': teeObject,
  'join-string': joinString,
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

export function inputOf({ input, bound }: CmdletCall): List | undefined {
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

export function withItem<T>(m: Machine, item: Value, run: () => T): T {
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
  if (parallel) {
    const starter = { ...call, name: call.cmdlet.name, given: { node, words: [], input: undefined } };
    return iterate(m, items, (item) => {
      withItem(m, item, () => runElsewhere(m, 'parallel', parallel, starter));
      emitUnknown(m, call);
    });
  }
  const member = word(m, call, 'membername');
  if (member !== undefined && !hasWildcards(member)) {
    return iterate(m, items, (item) => m.emit(mapOptions(item, (option) => memberOfItem(m, option, member.toLowerCase(), call))));
  }
  const blocks = [...blocksOf(call, 'process'), ...blocksOf(call, 'remainingscripts')];
  if (blocks.length === 0 || bound.get('process')?.value.kind === 'choice') return emitUnknown(m, call);
  // Of several blocks, the first is `-Begin` and the last `-End`, unless those are named.
  const begin = bound.has('begin') ? blocksOf(call, 'begin') : blocks.splice(0, Number(blocks.length > 1));
  const end = bound.has('end') ? blocksOf(call, 'end') : blocks.length > 1 ? blocks.splice(-1) : [];
  for (const code of begin) runInPlace(m, code, node);
  iterate(m, blocks.length === 1 ? inSomeOrder(items, blocks[0]?.body.endBlock, '_') : items, (item) =>
    withItem(m, item, () => blocks.forEach((code) => m.state.alive && runInPlace(m, code, node))),
  );
  for (const code of m.state.alive ? end : []) runInPlace(m, code, node);
}

/** `ForEach-Object Name`, which reads a property or calls a method, whichever the item has. */
function memberOfItem(m: Machine, item: Single, key: string, { node, bound }: CmdletCall): Value {
  const given = bound.get('argumentlist');
  if (item.kind === 'text' && isStringMethod(key)) {
    const args = given ? elementsOf(given.value.kind === 'choice' ? unknown('branches', node) : given.value, given.node) : [];
    return args ? callTextMethod(m, item, { node, key, args }) : unknown('command', node);
  }
  const value = given ? nothing : propertyOf(m, item, key, node);
  // What has no such property may have such a method.
  if (value.kind === 'null' && item.kind === 'table') forgetTable(m.state, item, node);
  return value.kind === 'null' ? unknown('command', node) : value;
}

function joinString(m: Machine, call: CmdletCall): void {
  const { node, bound, input } = call;
  if (!input || !bound.has('separator') || [...bound.keys()].some((key) => !/^(separator|outputprefix|outputsuffix)$/.test(key)))
    return emitUnknown(m, call);
  const joined = { node, value: join(m, node, { node, value: input }, bound.get('separator')?.value ?? nothing) };
  m.emit(joinParts(m, node, [bound.get('outputprefix') ?? [], joined, bound.get('outputsuffix') ?? []].flat()));
}

/** Runs a block as a condition. */
export function judgeBlock(m: Machine, code: Code, node: Node): Verdict {
  const [only, second] = code.body.endBlock?.statements ?? [];
  if (!only || second || only.kind === 'jump' || only.kind === 'assignment' || code.body.parameters.length > 0) {
    return bareVerdict(truthOf(m.capture(() => runInPlace(m, code, node))));
  }
  m.visits.reach(code.body, 'covered');
  return judge(m, only);
}

export function filterItems(m: Machine, items: List, code: Code, node: Node): void {
  const filter = (item: Value): void =>
    withItem(m, item, () => void branch(m, judgeBlock(m, code, node), () => m.emit(list([item]))));
  // Each alternative passes or fails on its own, as `$null` does in `Where-Object { $_ }`.
  iterate(m, items, (item) => forEachOption(m, optionsOf(item), filter));
}

function whereObject(m: Machine, call: CmdletCall): void {
  const items = inputOf(call) ?? list([]);
  const [code] = blocksOf(call, 'filterscript');
  if (code) return filterItems(m, items, code, call.node);
  const answers = items.items.map((item) => (items.open ? undefined : passesComparison(m, item, call)));
  const kept = items.items.filter((_, index) => answers[index] !== false);
  m.emit(items.open || answers.includes(undefined) ? openList(kept) : list(kept));
}

/** `Where-Object Name -like '*.txt'`. */
function passesComparison(m: Machine, item: Value, call: CmdletCall): boolean | undefined {
  const { node, bound } = call;
  const name = word(m, call, 'property');
  if (name === undefined || hasWildcards(name) || call.binding.incomplete) return undefined;
  const left = propertyOf(m, item, name.toLowerCase(), node);
  const right = bound.get('value')?.value;
  const [operator] = [...bound.values()]
    .filter(({ parameter }) => parameter.type === 'switch')
    .map(({ parameter }) => parameter.key);
  if (!operator || !right) return operator || right ? undefined : truthOf(left);
  if (left.kind === 'choice' || right.kind === 'choice' || operator.includes('match')) return undefined;
  const result = compare(m, `-${operator}`, left, right, node);
  return result && truthOf(result);
}
