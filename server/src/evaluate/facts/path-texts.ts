// The texts that commands take as a path, as a part of one, or as a pattern for names.
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { looksLikePath } from '../../values/path-facts';
import type { Piece, Text } from '../../values/value';
import type { Analysis, Argument, CommandCall, Facts } from './facts';
import { perPart } from './memo';

export interface PathText {
  readonly path: Text;
  /** The argument. */
  readonly node: Node;
}

const nameParameters = ['filter', 'include', 'exclude', 'newname', 'name'];
const takesNames = /^((get|new|copy|move|remove|rename|set|clear|invoke)-item|get-childitem|import-module)$/;

/** Nearly all that these are given are paths, whether or not it looks like one. */
const filePrograms = /^(robocopy|xcopy|7z|icacls|takeown|attrib|notepad|tar|msiexec)(\.exe)?$/i;

function mayBeUnset(piece: Piece): boolean {
  return (
    piece.kind === 'hole' &&
    (piece.reason === 'unset' || (!piece.form && (piece.role === 'environment' || piece.reason === 'member')))
  );
}

function textsIn({ node, value }: Argument): PathText[] {
  return stringsOf(value).flatMap((path) => (path.pieces.some(mayBeUnset) ? { path, node } : []));
}

function patternsIn(argument: Argument | undefined): PathText[] {
  return argument ? textsIn(argument).filter(({ path }) => looksLikePath(path)) : [];
}

function textsOfCall({ key, callee, binding, words }: CommandCall): PathText[] {
  const given = (name: string): Argument[] => [binding?.bound.get(name) ?? []].flat();
  if (callee === 'program')
    return filePrograms.test(key) ? words.flatMap(({ argument }) => (argument ? textsIn(argument) : [])) : [];
  if (key === 'start-process')
    return filePrograms.test(constantOf(given('filepath')[0]?.value) ?? '') ? given('argumentlist').flatMap(textsIn) : [];
  if (key === 'where-object') return binding?.bound.has('like') ? patternsIn(given('value')[0]) : [];
  return callee === 'cmdlet' && takesNames.test(key) ? nameParameters.flatMap(given).flatMap(textsIn) : [];
}

const ofUses = perPart(({ uses }: Facts) =>
  uses.flatMap(({ node, paths }) => paths.flatMap((path) => (path.pieces.some(mayBeUnset) ? { path, node } : []))),
);

const ofOthers = perPart(({ joins, operations, commands }: Facts) => [
  ...joins.flatMap(({ by, parts }) => (by === 'text' ? [] : parts.flatMap(textsIn))),
  ...operations.flatMap(({ node, right }) =>
    node.kind === 'binary' && node.operator.endsWith('like') ? patternsIn({ node: node.right, value: right }) : [],
  ),
  ...commands.flatMap(textsOfCall),
]);

/** Those in which a variable may have been left unset. Uses come first, since they show the whole path. */
export function pathTextsWithUnknowns(analysis: Analysis): PathText[] {
  return [...ofUses(analysis), ...ofOthers(analysis)];
}
