import type { Analysis } from '../evaluate/facts/facts';
import { contains, lineSpan, positionAt, textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { groupBy } from '../values/groups';
import { holesOf } from '../values/text';
import type { Text } from '../values/value';
import type { HintsIn, PathHint } from './feature-types';
import { isPath } from './support/is-path';
import { nearestFirst } from './support/places';
import { fullPathsOf, only, shown, sightingsOf } from './support/sightings';
import { usageOf } from './support/usage';
import { separatorFor, separatorIn, withoutParentheses } from './support/writing';

interface Value {
  readonly node: Node;
  readonly line: number;
  readonly value: string;
}

const maxLabelLength = 60;
const maxValuesOnLine = 2;
/** A value that was shown within this many lines is still in sight. */
const linesInSight = 8;

export const hintsIn: HintsIn = (workspace, path, range) => {
  const analyses = nearestFirst(workspace.analyse(path, { recordValues: true }), workspace.files);
  const hints: Value[] = [];
  const lineShown = new Map<string, number>();
  const source = analyses[0]?.script.source;
  const from = source ? positionAt(source, range.start).line - linesInSight : 0;
  for (const node of candidatesIn(analyses)) {
    const { line } = positionAt(node.source, node.end);
    if (line < from || node.end > range.end || (hints.at(-1)?.node.end ?? -1) > node.start) continue;
    const value = valueOf(analyses, node);
    if (value === undefined) continue;
    const isInSight = line - (lineShown.get(value) ?? -Infinity) <= linesInSight;
    lineShown.set(value, line);
    if (!isInSight && node.end >= range.start) hints.push({ node, line, value });
  }
  return [...groupBy(hints, ({ line }) => line).values()].flatMap((onLine) => hintFor(onLine.slice(0, maxValuesOnLine)));
};

/** A line's values stand after its end, so that they never push its own text away. Each names its expression, unless that ends the line. */
function hintFor(values: readonly Value[]): PathHint[] {
  const [first] = values;
  if (!first) return [];
  const { source, start } = first.node;
  const { end } = lineSpan(source, first.line);
  const isPlain = values.length === 1 && /^[\s;)}]*(#.*)?$/.test(source.text.slice(first.node.end, end));
  const labels = values.map(
    ({ node, value }) => `${isPlain ? '' : `${excerpt(node, 16)} `}\u2192 ${shortened(value, maxLabelLength / values.length)}`,
  );
  return [{ span: { source, start, end }, label: labels.join(', ') }];
}

/** What is assigned and what is used, the outermost first. */
function candidatesIn(analyses: readonly Analysis[]): Node[] {
  const nodes = analyses.flatMap((analysis) =>
    [
      ...analysis.writes.flatMap(({ node }) => (node.operator === '=' ? [node.right] : [])),
      ...[...usageOf(analysis).usesAt].flatMap(([node, uses]) =>
        uses.some(({ effect, piped }) => effect && !piped) ? [node] : [],
      ),
    ].filter(
      (node) => node.source === analysis.script.source && !/^(if|switch|try|foreach|loop|array|arrayExpression)$/.test(node.kind),
    ),
  );
  return [...new Set(nodes)].sort((a, b) => a.start - b.start || b.end - a.end);
}

/** The one value that all targets agree on, in the script's own slashes, if it says more than the line does. */
function valueOf(analyses: readonly Analysis[], node: Node): string | undefined {
  if (!isPath(analyses, node)) return undefined;
  const values = analyses.flatMap((analysis) =>
    sightingsOf(analysis, node)
      .slice(0, 8)
      .map((sighting) => {
        const { path, at, use } = sighting;
        const isMoved = use?.node === node && use.consumer === 'powershell' && at.location.origin !== undefined;
        const [full] = isMoved || holesOf(path)[0]?.form === 'full' ? fullPathsOf(analysis, [sighting]) : [];
        const told = full && isTelling(full) ? full : path;
        return { label: shown(analysis, told), written: writtenPartOf(path), isNews: isTelling(told) && saysMore(told, node) };
      }),
  );
  if (!values.every(({ isNews }) => isNews) || only(values.map(({ label }) => label.replaceAll('/', '\\'))) === undefined)
    return undefined;
  const separator = separatorFor(analyses, values[0]?.written);
  return (values.find(({ label }) => separatorIn(label) === separator) ?? values[0])?.label;
}

function writtenPartOf({ pieces }: Text): string {
  return pieces.map((piece) => (piece.kind === 'literal' && piece.origin ? piece.text : '')).join('');
}

function isTelling(path: Text): boolean {
  return holesOf(path).every(({ role }) => role !== 'opaque' && role !== 'subfolders' && role !== 'name');
}

/** Whether part of the value is not to be read in the expression itself. */
function saysMore(path: Text, node: Node): boolean {
  const written = textOf(node).toLowerCase();
  if (withoutParentheses(node).kind === 'string') return path.pieces[0]?.kind === 'hole' && path.pieces[0].role === 'script';
  return path.pieces.some((piece) => {
    if (piece.kind === 'hole') return piece.role === 'script' && !/psscriptroot|pscommandpath|myinvocation/.test(written);
    if (piece.origin && contains(node, piece.origin)) return false;
    return piece.text
      .toLowerCase()
      .split(/[\\/]/)
      .some((name) => name !== '' && !(piece.origin === undefined && written.includes(name)));
  });
}

/** The start and the last names say the most. */
function shortened(value: string, length: number): string {
  const characters = [...value.replace(/\s*[\r\n]\s*/g, ' ')];
  if (characters.length <= length) return characters.join('');
  const kept = Math.round(length / 4) + 1;
  return `${characters.slice(0, kept).join('')}…${characters.slice(kept + 1 - length).join('')}`;
}
