import type { Analysis, Argument, Facts, PathUse } from '../../evaluate/facts/facts';
import { singlesOf } from '../../evaluate/calls/uses';
import type { Node } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { looksLikePath } from '../../values/path-facts';
import { textFrom } from '../../values/text';
import type { Piece, Text, Value } from '../../values/value';
import { perPart, perRun } from './per-run';
import { constantOf } from './text-evidence';

/** A text that a command takes as a path, as a part of one, or as a pattern for names. */
export interface PathText {
  readonly path: Text;
  /** The argument. */
  readonly node: Node;
  readonly use: PathUse | undefined;
  /** Without a use: nothing after this can still expand it. */
  readonly isFinal: boolean;
  /** The kinds of fact are gone through one after the other; this counts them. */
  readonly rank: number;
}

const nameParameters = ['filter', 'include', 'exclude', 'newname', 'name'];
const takesNames = new Set([
  ...['get', 'new', 'copy', 'move', 'remove', 'rename', 'set', 'clear', 'invoke'].map((verb) => `${verb}-item`),
  'get-childitem',
  'import-module',
]);

/** These take their arguments as they are; a shell or a task scheduler would expand them. */
export const plainPrograms = /^(robocopy|xcopy|7z|icacls|takeown|attrib|notepad|tar|msiexec|git)(\.exe)?$/i;

/** The path texts that have a piece which fits. Uses come first, since they show the whole path. */
function pathTextsWith({ uses, joins, commands, operations }: Facts, fits: (piece: Piece) => boolean): PathText[] {
  const found: PathText[] = [];
  let rank = 0;
  const addText = (path: Text, node: Node, use?: PathUse): void => void found.push({ path, node, use, isFinal: false, rank });
  const add = (node: Node, value: Value): void => {
    if (value.kind === 'text') {
      if (value.pieces.some(fits)) addText(value, node);
    } else if (value.kind === 'hole') {
      if (fits(value)) addText(textFrom(value), node);
    } else if (value.kind === 'choice' || value.kind === 'list') {
      for (const single of singlesOf(value)) if (single.kind !== 'list') add(node, single);
    }
  };
  const addIf = (node: Node, value: Value, isPath: (text: Text) => boolean): void => {
    if (value.kind === 'text' && value.pieces.some(fits) && isPath(value)) add(node, value);
  };
  for (const use of uses) for (const path of use.paths) if (path.pieces.some(fits)) addText(path, use.node, use);
  rank++;
  for (const { by, parts } of joins) if (by !== 'text') for (const { node, value } of parts) add(node, value);
  rank++;
  for (const { node, right } of operations)
    if (node.kind === 'binary' && node.operator.endsWith('like')) addIf(node.right, right, looksLikePath);
  rank++;
  // An argument that starts with a gap or a `$` does not look like a path, so no use is recorded for it.
  const addOperand = ({ node, value }: Argument): void => {
    const count = found.length;
    add(node, value);
    for (const one of found.splice(count)) found.push({ ...one, isFinal: true });
  };
  for (const { key: command, callee, cmdlet, binding, words } of commands) {
    if (callee === 'program' && plainPrograms.test(command) && !command.startsWith('git'))
      for (const { argument } of words) if (argument) addOperand(argument);
    const line = command === 'start-process' ? binding?.bound.get('argumentlist') : undefined;
    if (line && plainPrograms.test(constantOf(binding?.bound.get('filepath')?.value) ?? '')) addOperand(line);
    if (!cmdlet || !binding) continue;
    const pattern = command === 'where-object' && binding.bound.has('like') ? binding.bound.get('value') : undefined;
    if (pattern) addIf(pattern.node, pattern.value, looksLikePath);
    if (!takesNames.has(command)) continue;
    for (const key of nameParameters) {
      const bound = binding.bound.get(key);
      if (bound) add(bound.node, bound.value);
    }
  }
  return found;
}

/** Text with a sign of code that was not run. */
export function mayHoldCode(piece: Piece): boolean {
  return piece.kind === 'literal' && /[$%({]|^env:/i.test(piece.text);
}

function isOdd(piece: Piece): boolean {
  if (piece.kind === 'literal') return mayHoldCode(piece);
  return piece.reason === 'unset' || (piece.form === undefined && (piece.role === 'environment' || piece.reason === 'member'));
}

const oddPathTextsOfParts = perPart((facts) => pathTextsWith(facts, isOdd));

/** The few in which a variable may have been left unset or unexpanded. */
export const oddPathTextsOf = perRun((analysis): readonly PathText[] => {
  const all = oddPathTextsOfParts(analysis);
  return analysis.parts ? all.toSorted((a, b) => a.rank - b.rank) : all;
});

/** All of them, for a rule that is about to speak. */
export const pathTextsOf = perRun((analysis): readonly PathText[] => pathTextsWith(analysis, () => true));

const firstByOrigin = perRun((analysis) => {
  const all = pathTextsOf(analysis).flatMap((found) => found.path.pieces.map(({ origin }) => [origin, found] as const));
  return new Map(all.reverse());
});

const pathArgumentsOf = perRun(
  (analysis) => new Set(pathTextsOf(analysis).flatMap(({ node, use }) => (use?.consumer === 'program' ? [] : node))),
);

/** Whether a node of the script is, or lies in, what PowerShell or .NET takes as a path. */
export function isInPathArgument(analysis: Analysis, node: Node): boolean {
  return nodesAt(analysis.script.body, node.start, node.end).some((one) => pathArgumentsOf(analysis).has(one));
}

/** The first path that holds text which was written at `origin`. */
export function pathWith(analysis: Analysis, origin: Piece['origin']): PathText | undefined {
  return origin && firstByOrigin(analysis).get(origin);
}
