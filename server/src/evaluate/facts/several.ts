// Searches that may find several items, and the values that hold all of what they found.
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { flatten } from '../../values/text';
import { binds, boundWord, hasSwitch } from './bindings';
import { type Consumer, consumerOf, consumersOf, definitionsOf } from './dataflow';
import type { Analysis, CommandCall, Moment } from './facts';
import { callsAt, callsOf } from './selection';

export type Sought = 'item' | 'program' | 'module';

export interface Matches {
  readonly search: CommandCall;
  readonly sought: Sought;
  /** The search with the stages that it is piped through. */
  readonly whole: Node;
  readonly isFiltered: boolean;
  /** A string has been made of them, with spaces between. */
  readonly isText: boolean;
}

const searchers = ['get-childitem', 'get-item', 'resolve-path', 'convert-path', 'get-command', 'get-module', 'where.exe'];

export function hasSearches(analysis: Analysis): boolean {
  return callsOf(analysis, ...searchers).some((call) => call.node.source === analysis.script.source && soughtBy(call));
}

/** Undefined for a call that gives one result at most, or that may. */
function soughtBy(call: CommandCall): Sought | undefined {
  const { key, binding, input } = call;
  if (key === 'where.exe') return 'program';
  if (!searchers.includes(key) || !binding || binding.incomplete || input) return undefined;
  if (key === 'get-module') {
    // A path names one version.
    const isName = /^[\w.*-]+$/.test(boundWord(call, 'name') ?? '');
    return isName && hasSwitch(call, 'listavailable') ? 'module' : undefined;
  }
  if (key === 'get-command') {
    const givesAll = hasSwitch(call, 'all') || boundWord(call, 'commandtype') === 'application';
    return givesAll && !binds(call, 'totalcount') && !givenTexts(call, 'name').some((name) => /[\\/]/.test(name))
      ? 'program'
      : undefined;
  }
  const isPattern = ['path', 'filter', 'include'].some((name) => givenTexts(call, name).some((text) => /[*?]/.test(text)));
  const isListing = hasSwitch(call, 'recurse') || (hasSwitch(call, 'directory') && !binds(call, 'filter'));
  return isPattern || isListing ? 'item' : undefined;
}

function givenTexts({ binding }: CommandCall, key: string): string[] {
  const given = binding?.bound.get(key);
  return given ? stringsOf(given.value).map(flatten) : [];
}

/** Each gives one path for each result that it is read from. */
const pathProperties = /^(fullname|directory(name)?|parent|name|(ps|provider)?path|source|definition|modulebase)$/;

const maxHops = 12;

/** All the results of a search, if an expression holds them and the script nowhere counts them or picks one. */
export function matchesIn(analysis: Analysis, node: Node, at: Moment, hops = 0): Matches | undefined {
  const found = hops < maxHops && node.source === analysis.script.source ? behind(analysis, node, at, hops + 1) : undefined;
  return found && !consumersOf(analysis, node).some(takesForList) ? found : undefined;
}

function takesForList({ name }: Consumer): boolean {
  return /^(count|length|\[\]|-is(not)?|(measure|select)(-object)?)$/.test(name ?? '');
}

function behind(analysis: Analysis, node: Node, at: Moment, hops: number): Matches | undefined {
  const inside = (part: Node | undefined): Matches | undefined => part && matchesIn(analysis, part, at, hops);
  switch (node.kind) {
    case 'parentheses':
      return inside(node.inner);
    case 'subexpression':
      return node.statements.length === 1 ? inside(node.statements[0]) : undefined;
    case 'member':
      return pathProperties.test(node.key ?? '') ? inside(node.receiver) : undefined;
    case 'template': {
      const found = inside(node.parts[0]);
      return found && { ...found, isText: true };
    }
    case 'variable':
      // Only a few, since each may lead to as many more.
      for (const one of definitionsOf(analysis, node, at).slice(0, 3)) {
        const found = isAssignedWhole(analysis, one.from) ? matchesIn(analysis, one.from, one.at, hops + 1) : undefined;
        if (found) return found;
      }
      return undefined;
    case 'command':
    case 'pipeline': {
      const [search, ...stages] = (node.kind === 'pipeline' ? node.stages : [node]).map((stage) => callsAt(analysis, stage)[0]);
      if (!search || !stages.every(keepsAll)) return undefined;
      // These give a path for each that they get.
      if (search.key === 'join-path' || search.key === 'split-path') return inside(search.binding?.bound.get('path')?.node);
      const sought = soughtBy(search);
      const isFiltered = stages.some((stage) => stage?.key === 'where-object');
      return sought && { search, sought, whole: node, isFiltered, isText: false };
    }
    default:
      return undefined;
  }
}

function isAssignedWhole(analysis: Analysis, from: Node): boolean {
  const { node } = consumerOf(analysis, from);
  return node.kind === 'assignment' && node.operator === '=' && node.left.kind !== 'array';
}

function keepsAll(stage: CommandCall | undefined): boolean {
  const isPathProperty = (key: string): boolean => pathProperties.test(boundWord(stage, key) ?? '');
  switch (stage?.key) {
    case 'where-object':
    case 'sort-object':
      return !binds(stage, 'top', 'bottom', 'unique');
    case 'select-object':
      return stage.binding?.bound.size === 1 && isPathProperty('expandproperty');
    case 'foreach-object':
      return isPathProperty('membername');
    default:
      return false;
  }
}
