// After an edit, the rest of the tree is kept, so that what was worked out for its nodes still holds.
import { contains, textOf } from './positions';
import type { Attribute, Block, FunctionDefinition, Node, Script, Source, Span, Statement } from './tree';
import { forEachChild } from './walk';

type Changeable<T> = { -readonly [Key in keyof T]: T[Key] };

/** What may differ between two texts whose tree is kept. */
export interface Leeway {
  readonly bodies: (before: FunctionDefinition, after: FunctionDefinition) => boolean;
  /** Asked of each node and label in a statement whose text differs and whose tree does not. */
  readonly layout: (before: Span, after: Span) => boolean;
  /** Called if there is such a statement, and the tree is kept. */
  readonly onNewLayout?: () => void;
}

/**
 * `fresh` with the nodes of `previous`, if the two differ only in comments, in layout and in the bodies of top-level functions.
 * The nodes move to the new text, so `previous` must not be read afterwards. Those of a replaced body stay with the old text.
 */
export function revise(previous: Script, fresh: Script, leeway: Leeway): Script | undefined {
  const [block, freshBlock] = [previous.body.endBlock, fresh.body.endBlock];
  if (!block || block.statements.length !== freshBlock?.statements.length) return undefined;
  if (hasNamedBlocks(previous) || hasNamedBlocks(fresh) || headOf(previous) !== headOf(fresh)) return undefined;
  const areSound = previous.problems.length + fresh.problems.length === 0;
  const pairs = block.statements.map((before, index) => {
    const after = freshBlock.statements[index] as Statement;
    const isSame = textOf(before) === textOf(after);
    const spans = isSame || !areSound ? undefined : spansAlike(before, after, leeway.layout);
    return { before, after, spans, isKept: isSame || spans !== undefined };
  });
  const replaced = pairs.filter(({ isKept }) => !isKept);
  const isAllowed = replaced.every(
    ({ before, after }) => before.kind === 'function' && after.kind === 'function' && leeway.bodies(before, after),
  );
  // Around a mistake, the same text may be read in another way.
  const problemsLieIn = (script: Script, side: 'before' | 'after'): boolean =>
    script.problems.every((problem) => replaced.some((pair) => contains(pair[side], problem)));
  if (!isAllowed || !problemsLieIn(previous, 'before') || !problemsLieIn(fresh, 'after')) return undefined;

  const { source } = fresh;
  for (const { before, after, spans, isKept } of pairs) {
    if (spans) for (const [span, { start, end }] of spans) place(span, source, start, end);
    else if (isKept) moveTree(before, source, after.start - before.start);
    else Object.assign(before, after);
  }
  if (pairs.some(({ spans }) => spans)) leeway.onNewLayout?.();
  const { body, usings } = previous;
  const head: Changeable<typeof body> = body;
  head.endBlock = undefined;
  moveTree(body, source, 0);
  head.endBlock = Object.assign(block, { source, start: freshBlock.start, end: freshBlock.end });
  head.end = fresh.body.end;
  for (const using of usings) {
    move(using, source, 0);
    moveTree(using.name, source, 0);
  }
  return { ...fresh, body, usings };
}

/** Puts into `fresh` the nodes of each top-level statement that `previous` has too. They move to the new text. */
export function withStatementsOf(previous: Script, fresh: Script): Script {
  const isSound = ({ problems }: Script, statement: Statement): boolean =>
    problems.every(({ start, end }) => end < statement.start || start > statement.end);
  const spare = new Map(blocksOf(previous).flatMap(({ statements }) => statements.map((one) => [textOf(one), one] as const)));
  const takenOver = (after: Statement): Statement => {
    const before = spare.get(textOf(after));
    if (before?.source !== previous.source || !isSound(previous, before) || !isSound(fresh, after)) return after;
    moveTree(before, fresh.source, after.start - before.start);
    return before;
  };
  for (const block of blocksOf(fresh)) block.statements = block.statements.map(takenOver);
  return fresh;
}

export function blocksOf({ body }: Script): Changeable<Block>[] {
  return [body.beginBlock, body.processBlock, body.endBlock].filter((block) => block !== undefined);
}

/** Each span of one tree with its twin in the other, if their places are all that differs. */
function spansAlike(one: Node, other: Node, mayMove: Leeway['layout']): [Span, Span][] | undefined {
  const spans: [Span, Span][] = [];
  const areAlike = (before: unknown, after: unknown): boolean => {
    if (!before || !after || typeof before !== 'object' || typeof after !== 'object') return Object.is(before, after);
    if (Array.isArray(before))
      return Array.isArray(after) && before.length === after.length && before.every((item, at) => areAlike(item, after[at]));
    for (const key in before) {
      const isPlace = key === 'source' || key === 'start' || key === 'end';
      if (!isPlace && !areAlike(before[key as never], after[key as never])) return false;
    }
    if (!('start' in before)) return true;
    spans.push([before as Span, after as Span]);
    return mayMove(before as Span, after as Span);
  };
  return areAlike(one, other) ? spans : undefined;
}

function hasNamedBlocks({ body }: Script): boolean {
  return (body.dynamicParamBlock ?? body.beginBlock ?? body.processBlock ?? body.cleanBlock) !== undefined;
}

/** The text up to the end of the `using` statements and the parameters. */
function headOf({ source, body, usings }: Script): string {
  return source.text.slice(0, (body.paramBlock ?? usings.at(-1))?.end ?? 0);
}

function place(span: Changeable<Span>, source: Source, start: number, end: number): void {
  span.source = source;
  span.start = start;
  span.end = end;
}

function move(span: Span | undefined, source: Source, distance: number): void {
  if (span) place(span, source, span.start + distance, span.end + distance);
}

function moveTree(root: Node, source: Source, distance: number): void {
  // The walk orders siblings by their positions, so it ends before any node moves.
  const nodes = [root];
  const add = (node: Node): void => void nodes.push(node);
  for (const node of nodes) forEachChild(node, add);
  for (const node of nodes) {
    move(node, source, distance);
    for (const span of labelsOf(node)) move(span, source, distance);
  }
}

const none: readonly never[] = [];

/** The spans of a node that are no nodes themselves. */
function labelsOf(node: Node): readonly (Span | undefined)[] {
  switch (node.kind) {
    case 'type':
    case 'cast':
    case 'property':
      return [node.type];
    case 'attributed':
      return labelsOfAttribute(node.attribute);
    case 'parameter':
      return [node.type, ...node.attributes.flatMap(labelsOfAttribute)];
    case 'scriptBlock':
      return [node.paramBlock, ...node.attributes.flatMap(labelsOfAttribute)];
    case 'try':
      return node.catches.flatMap(({ types }) => types);
    case 'function':
      return [node.name];
    case 'method':
      return [node.name, node.returnType];
    case 'class':
      return [node.name, ...node.bases];
    case 'enum':
      return [node.name, ...node.members.map(({ name }) => name)];
    case 'section':
      return [node.variable];
    default:
      return none;
  }
}

function labelsOfAttribute(attribute: Attribute): Span[] {
  return [attribute, attribute.name];
}
