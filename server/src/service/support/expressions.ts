// Which expression a cursor or selection means.
import type { Analysis } from '../../evaluate/facts/facts';
import { platformOf } from '../../paths/target';
import { contains } from '../../syntax/positions';
import type { Command, Node, Script } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { isFull } from '../../values/path-facts';
import type { Selection } from '../feature-types';
import { isPath } from './is-path';
import { sightingsOf } from './sightings';
import { usageOf } from './usage';

const valueKinds: ReadonlySet<Node['kind']> = new Set([
  'string',
  'template',
  'number',
  'variable',
  'subexpression',
  'arrayExpression',
  'parentheses',
  'array',
  'cast',
  'member',
  'invocation',
  'index',
  'unary',
  'binary',
  'ternary',
  'command',
  'pipeline',
]);

/** Without the blanks at its ends. */
export function trimmed({ source }: Script, { start, end }: Selection): Selection {
  const text = source.text.slice(start, end);
  return text.trim() === ''
    ? { start, end: start }
    : { start: end - text.trimStart().length, end: start + text.trimEnd().length };
}

/** The nodes around a selection, the innermost first; none inside a comment. */
export function nodesAround(script: Script, selection: Selection): Node[] {
  const { start, end } = trimmed(script, selection);
  if (script.comments.some((comment) => comment.start < start && end <= comment.end)) return [];
  return nodesAt(script.body, start, end).reverse();
}

/** The smallest expression around a selection that has a value of its own, then what encloses it. */
export function expressionsAround(script: Script, selection: Selection): Node[] {
  const chain = nodesAround(script, selection);
  const first = chain.findIndex((node, index) => !isMerelyPartOf(node, chain[index + 1]));
  const node = chain[first];
  if (node?.kind === 'parameter') return [node.variable, ...chain.slice(first)];
  return node && valueKinds.has(node.kind) ? chain.slice(first) : [];
}

function isMerelyPartOf(node: Node, parent: Node | undefined): boolean {
  if (node.kind === 'templateText' || node.kind === 'type' || node.kind === 'commandParameter') return true;
  if (parent?.kind === 'member' || parent?.kind === 'invocation') return parent.member === node && node.kind === 'string';
  return parent?.kind === 'command' && parent.name === node && node.kind === 'string' && !/[\\/]|\.ps1$/i.test(node.value);
}

/** The path that a cursor is on. On a later part of one, as `'x'` in `Join-Path $lib 'x'`, that is the whole. */
export function pathAt(analyses: readonly Analysis[], selection: Selection): Node | undefined {
  const script = analyses[0]?.script;
  const chain = script ? expressionsAround(script, selection) : [];
  let [node] = chain;
  while (node) {
    const whole = wholeOf(analyses, node, chain);
    if (!whole) break;
    node = whole;
  }
  if (!node) return undefined;
  if (isPath(analyses, node, chain[chain.indexOf(node) + 1])) return node;
  for (let index = 1; chain[index]?.kind === 'member' || chain[index]?.kind === 'index'; index++) {
    const outer = chain[index];
    if (outer && isPath(analyses, outer, chain[index + 1])) return outer;
  }
  return undefined;
}

/** As `pathAt`, but where several paths start at the cursor, as in `$root\logs`, the longest. */
export function widestPathAt(analyses: readonly Analysis[], selection: Selection): Node | undefined {
  const script = analyses[0]?.script;
  if (!script) return undefined;
  const chain = expressionsAround(script, selection);
  const found = pathAt(analyses, selection);
  if (selection.start !== selection.end) return found;
  const isCandidate = (node: Node, index: number): boolean =>
    node.start === selection.start &&
    /^(template|binary|member|invocation|index)$/.test(node.kind) &&
    isPath(analyses, node, chain[index + 1]);
  const widest = chain.findLast(isCandidate);
  return widest && (!found || contains(widest, found)) ? widest : found;
}

/** The string or join that the path at a selection is the start of: in `"$root\logs"`, all of it. */
export function wholePathAt(analyses: readonly Analysis[], selection: Selection): Node | undefined {
  const script = analyses[0]?.script;
  const chain = script ? expressionsAround(script, selection) : [];
  let node = pathAt(analyses, selection) ?? chain[0];
  const { start, end } = script ? trimmed(script, selection) : selection;
  const isExact = node?.start === start && node.end === end;
  while (node && !isExact) {
    const outer = joinAround(analyses, node, chain);
    if (!outer || !isPath(analyses, outer)) break;
    node = outer;
  }
  if (node && isPath(analyses, node, chain[chain.indexOf(node) + 1])) return node;
  return node?.kind === 'command' ? pathArgumentOf(analyses, node, start) : undefined;
}

/** On a command's name or a parameter's, the next argument that is a path, or else the first. */
function pathArgumentOf(analyses: readonly Analysis[], command: Command, offset: number): Node | undefined {
  const paths = command.elements
    .flatMap((element) => (element.kind === 'commandParameter' ? (element.argument ?? []) : element))
    .filter((argument) => isPath(analyses, argument, command));
  return paths.find(({ start }) => start >= offset) ?? paths[0];
}

/** The join that has the node as a part, through any parentheses. */
function joinAround(analyses: readonly Analysis[], node: Node, chain: readonly Node[], from = 0): Node | undefined {
  for (let index = chain.indexOf(node), part: Node | undefined = node; index >= 0 && part; part = chain[++index]) {
    const inner = part;
    const found = analyses
      .flatMap((analysis) => usageOf(analysis).partsAt.get(inner) ?? [])
      .find(({ join, index: position }) => position >= from && chain.includes(join.node));
    if (found) return found.join.node;
    if (!/^(parentheses|subexpression)$/.test(chain[index + 1]?.kind ?? '')) break;
  }
  return undefined;
}

function wholeOf(analyses: readonly Analysis[], node: Node, chain: readonly Node[]): Node | undefined {
  const parent = chain[chain.indexOf(node) + 1];
  if (parent?.kind === 'binary' && parent.operator === '-f' && parent.left === node) return parent;
  if (isSum(node) && isSum(parent)) return parent;
  if (parent?.kind === 'template' && !analyses.some(({ values }) => values.has(parent))) return parent;
  const whole = joinAround(analyses, node, chain, 1);
  if (!whole) return undefined;
  // In "Copying $source", the variable is a path of its own.
  const standsAlone =
    node.kind !== 'string' &&
    analyses.some((analysis) => sightingsOf(analysis, node).some(({ path }) => isFull(path, platformOf(analysis.target))));
  const isInPath = isPath(analyses, whole) || joinAround(analyses, whole, chain) !== undefined;
  return isInPath && !standsAlone ? whole : undefined;
}

export function isSum(node: Node | undefined): boolean {
  return node?.kind === 'binary' && node.operator === '+';
}
