// The literals that end up, as they are, in a path or in a pattern for names.
import { type CommandLine, commandLinesOf, isPowerShell, programNamed } from '../../evaluate/facts/command-lines';
import { consumersOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Argument, PathUse } from '../../evaluate/facts/facts';
import { isInTest, onFailure } from '../../evaluate/facts/failure';
import { perRun } from '../../evaluate/facts/memo';
import { handedPathsOf } from '../../evaluate/facts/path-texts';
import { callsOf, programsOf, select, usesOfArgument } from '../../evaluate/facts/selection';
import type { Node, StringLiteral, TemplateText } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { flatten } from '../../values/text';
import type { Literal, Piece, Text } from '../../values/value';

export interface PathLiteral {
  readonly piece: Literal;
  readonly origin: StringLiteral | TemplateText;
  readonly path: Text;
  /** The argument that takes the path. */
  readonly node: Node;
  /** Absent for a program's argument, and for a name. */
  readonly use: PathUse | undefined;
}

/** These take their arguments as they are; a shell or a task scheduler would expand them. */
const plainPrograms = /^(robocopy|xcopy|7z|icacls|takeown|attrib|notepad|tar|msiexec)$/;

/** Text that may be code, or may belong to a variable before it. */
function isSuspect(piece: Piece): piece is Literal {
  return piece.kind === 'literal' && /[$%({]|^(env:|[.[])/i.test(piece.text);
}

const suspectUses = select('uses', ({ paths, command, consumer, at }) => {
  const isPlain = consumer === 'program' ? command === 'git' : command !== 'New-Service';
  const isMeantToFail = onFailure(at, 'exception') === 'expected' || (isInTest(at) && at.handling.catcher !== undefined);
  return isPlain && !isMeantToFail && paths.some(({ pieces }) => pieces.some(isSuspect));
});

const suspectJoins = select(
  'joins',
  ({ by, parts }) => by !== 'text' && parts.some(({ value }) => stringsOf(value).some(({ pieces }) => pieces.some(isSuspect))),
);

const nameParameters = ['filter', 'include', 'exclude', 'newname', 'name'];
const takeNames = [
  'get-childitem',
  'import-module',
  ...['get', 'new', 'copy', 'move', 'remove', 'rename'].map((verb) => `${verb}-item`),
];

/** By where each was written. Uses come first, since they show the whole path. */
export const pathLiteralsOf = perRun((analysis): ReadonlyMap<Node, PathLiteral> => {
  const found = new Map<Node, PathLiteral>();
  const add = (node: Node, paths: readonly Text[], use?: PathUse): void => {
    for (const path of paths) {
      for (const piece of path.pieces.filter(isSuspect))
        if (piece.origin && !found.has(piece.origin)) found.set(piece.origin, { piece, origin: piece.origin, path, node, use });
    }
  };
  const addArgument = (argument: Argument | undefined): void => argument && add(argument.node, stringsOf(argument.value));
  for (const use of suspectUses(analysis)) if (use.effect || use.consumer === 'program') add(use.node, use.paths, use);
  for (const use of suspectUses(analysis)) if (!use.effect && staysAsItIs(analysis, use.site)) add(use.node, use.paths, use);
  for (const { node, parts } of suspectJoins(analysis)) if (staysAsItIs(analysis, node)) parts.forEach(addArgument);
  for (const { binding } of callsOf(analysis, ...takeNames))
    for (const key of nameParameters) addArgument(binding?.bound.get(key));
  // Only PowerShell knows its own variables, and nothing that takes a path evaluates it.
  for (const { node, value, call } of handedPathsOf(analysis))
    if (!call.definition && !isInTest(call.at))
      add(
        node,
        stringsOf(value).filter((path) => /^\$(env:|psscriptroot)/i.test(flatten(path))),
      );
  for (const { key, words } of programsOf(analysis))
    if (plainPrograms.test(programNamed(key))) for (const { argument } of words) addArgument(argument);
  for (const line of commandLinesOf(analysis))
    if (plainPrograms.test(line.program ?? '') || isForInstaller(line)) addArgument(line.argument);
  return found;
});

/** Switches in the style of Windows, with a variable as a folder, and no shell in sight that would expand it. */
function isForInstaller({ syntax, program, texts }: CommandLine): boolean {
  const fits = (line: string): boolean =>
    /^\/(?![ck]\s)[a-z].*\$[\w:${}()]+\\/i.test(line) && !/powershell|pwsh|-command|%/i.test(line);
  return syntax === 'arguments' && !isPowerShell(program) && texts.map(flatten).every(fits);
}

/** Whether a computed path goes to nothing that may still expand it. */
function staysAsItIs(analysis: Analysis, site: Node): boolean {
  return consumersOf(analysis, site).every(
    ({ kind, given, node }) =>
      kind === 'tested' ||
      node === analysis.script.body ||
      usesOfArgument(analysis, given).some(({ consumer }) => consumer !== 'program'),
  );
}
