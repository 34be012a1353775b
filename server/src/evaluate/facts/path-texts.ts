// The texts that commands take as a path, as a part of one, or as a pattern for names.
import { isNamedForPath } from '../../catalog/path-roles';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { looksLikePath } from '../../values/path-facts';
import { flatten, textFrom } from '../../values/text';
import type { Piece, Text } from '../../values/value';
import { commandLinesOf } from './command-lines';
import type { Analysis, Argument, CommandCall, Facts, Join } from './facts';
import { perBearingPart } from './bearing';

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

export interface HandedPath extends Argument {
  readonly call: CommandCall;
  /** The parameter's name, in lower case. */
  readonly name: string;
}

/** The arguments that a command which is not in the catalogue takes as paths, by the names of its parameters. */
export const handedPathsOf = perBearingPart(({ commands }: Facts): HandedPath[] =>
  commands.flatMap((call) => {
    const { callee, binding, words } = call;
    if (callee === 'cmdlet' || callee === 'program') return [];
    const named = binding
      ? [...binding.bound]
      : words.map(
          ({ name = '', argument }, index) =>
            [name, argument ?? (words[index + 1]?.name ? undefined : words[index + 1]?.argument)] as const,
        );
    return named.flatMap(([name, given]) =>
      given && isNamedForPath(name) ? { node: given.node, value: given.value, call, name } : [],
    );
  }),
);

function startsUnset({ pieces }: Text): boolean {
  return pieces.some(
    (piece, index) =>
      piece.kind === 'hole' && piece.reason === 'unset' && /^[\\/]/.test(flatten(textFrom(...pieces.slice(index + 1)))),
  );
}

/** Wherever the text goes, a variable beside a separator and a written name is a part of a path. */
function builtPaths({ node, result }: Join): PathText[] {
  const isBuilt = (path: Text): boolean =>
    /^(\s*([\w.-]+ ){0,2}(--?|\/)\w.*[\s"'=:])?\uFFFC(\\[\w.*\uFFFC-]|\/\S*\.\w+$)/.test(flatten(path)) &&
    !/^\uFFFC\\\uFFFC$/.test(flatten(path));
  return stringsOf(result).flatMap((path) => (startsUnset(path) && isBuilt(path) ? { path, node } : []));
}

const ofUses = perBearingPart(({ uses }: Facts) =>
  uses.flatMap(({ node, paths }) => paths.flatMap((path) => (path.pieces.some(mayBeUnset) ? { path, node } : []))),
);

const ofOthers = perBearingPart(({ joins, operations, commands }: Facts) => [
  ...joins.flatMap((join) => (join.by === 'text' ? [] : join.parts.flatMap(textsIn))),
  ...operations.flatMap(({ node, right }) =>
    node.kind === 'binary' && node.operator.endsWith('like') ? patternsIn({ node: node.right, value: right }) : [],
  ),
  ...commands.flatMap(textsOfCall),
  ...joins.flatMap((join) => (join.by === 'text' ? builtPaths(join) : [])),
]);

/** Those in which a variable may have been left unset. Uses come first, since they show the whole path. */
export function pathTextsWithUnknowns(analysis: Analysis): PathText[] {
  const inLines = commandLinesOf(analysis).flatMap(({ texts, argument: { node } }) =>
    texts.filter(startsUnset).map((path) => ({ path, node })),
  );
  return [...ofUses(analysis), ...ofOthers(analysis), ...handedPathsOf(analysis).flatMap(textsIn), ...inLines];
}
