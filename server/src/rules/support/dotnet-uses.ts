// The paths that reach .NET or COM, with those given to a library that the catalogue does not know.
import type { Effect } from '../../catalog/types';
import { commandLinesOf } from '../../evaluate/facts/command-lines';
import { definitionsOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Argument, CommandCall, MemberUse, Moment, PathUse } from '../../evaluate/facts/facts';
import { pathsInLine } from '../../evaluate/facts/line-paths';
import { perRun } from '../../evaluate/facts/memo';
import { isPath } from '../../evaluate/facts/path-evidence';
import { callsOf, membersAt, select, usesAtSite } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { flatten, loneHole, text, withProvenance } from '../../values/text';
import { optionsOf, type Text } from '../../values/value';
import type { Wording } from '../rule';

/** Methods that take a file at this position in whichever library has them. */
const fileMethods: ReadonlyMap<string, readonly [number, Effect]> = new Map([
  ['save', [0, 'write']],
  ['saveas', [0, 'write']],
  ['savetofile', [0, 'write']],
  ['writexml', [0, 'write']],
  ['load', [0, 'read']],
  ['loadfromfile', [0, 'read']],
  ['readxml', [0, 'read']],
  ['downloadfile', [1, 'write']],
]);

/** Whatever library these belong to, what is plainly a file is opened by them. */
const openingMethods = /^(new|namespace|addattachment|(open|load|save|read|write|import|export|extract|from|parse|create)\w*)$/;

/** The framework's own types that open a file are in the catalogue. */
const libraryType = /^(?!system\.|io\.|management\.|text\.|net\.|security\.)\w+\./i;

const listedUses = select('uses', ({ consumer }) => consumer === 'dotnet');
const fileTakers = select(
  'members',
  ({ key, args: [first] }) => first && (fileMethods.has(key) || first.node.kind === 'cast' || openingMethods.test(key)),
);

/** On a process, a shortcut or a task's action. */
const folderSettings = select('propertyWrites', ({ key }) => key === 'workingdirectory');

const argumentSettings = select('propertyWrites', ({ key }) => key === 'arguments');

export const dotnetUses = perRun((analysis): readonly PathUse[] => {
  const listed = new Set(listedUses(analysis).map(({ site }) => site));
  const others = [
    ...fileTakers(analysis).flatMap((member) => [...usesByReference(analysis, member), ...usesOnUnknown(analysis, member)]),
    ...callsOf(analysis, 'new-object').flatMap((call) => usesOnNew(analysis, call)),
    ...folderSettings(analysis).map(({ node, argument, at }) =>
      useOf(node, at, 'WorkingDirectory', 'enter', argument, pathsIn(argument).filter(isPlainlyFile)),
    ),
  ];
  return [...listedUses(analysis), ...others.filter(({ site, paths }) => paths.length > 0 && !listed.has(site))];
});

/** A process that .NET starts inherits the process directory, unless it is given another. */
export function argumentsOfProcesses(analysis: Analysis): PathUse[] {
  return commandLinesOf(analysis).flatMap((line) => {
    const { site, argument, at, program } = line;
    const receiver =
      membersAt(analysis, site)[0]?.receiver ?? argumentSettings(analysis).find(({ node }) => node === site)?.receiver;
    const isProcess =
      (receiver?.kind === 'type' || receiver?.kind === 'instance') && receiver.type.includes('diagnostics.process');
    if (!isProcess || folderSettings(analysis).some((one) => one.at.frame === at.frame)) return [];
    const paths = pathsInLine(analysis, line).flatMap(({ path, isDoubtful }) => (isDoubtful ? [] : path));
    return useOf(site, at, program || 'the program', undefined, argument, paths);
  });
}

/** Whether the path is opened for sure, or by a constructor: the method of an unknown object may only keep the text. */
export function isOpened(analysis: Analysis, use: PathUse): boolean {
  return usesAtSite(analysis, use.site).includes(use) || use.command.startsWith('Document') || use.site.kind === 'command';
}

function useOf(site: Node, at: Moment, command: string, effect: Effect | undefined, argument: Argument, paths: Text[]): PathUse {
  const { node, value } = argument;
  return {
    node,
    value,
    site,
    command,
    effect,
    paths,
    at,
    parameter: undefined,
    consumer: 'dotnet',
    entry: 'file',
    wildcards: false,
    piped: false,
  };
}

function pathsIn({ node, value }: Argument): Text[] {
  return optionsOf(value).flatMap((one) => {
    if (one.kind === 'pathInfo') return withProvenance(one.path, { as: 'string', of: one, at: node });
    return one.kind === 'text' || one.kind === 'hole' ? stringsOf(one) : [];
  });
}

/** `.\name.ext`, or what `Resolve-Path` or the location gave. */
function isPlainlyFile(path: Text): boolean {
  const [first] = path.pieces;
  return first?.via?.of.kind === 'pathInfo' || /^\.\.?[\\/].*\.\w+$/.test(flatten(path));
}

/** Word takes its file names as `[ref]`. */
function usesByReference(analysis: Analysis, { node: site, key, receiver, args: [first], at }: MemberUse): PathUse[] {
  const node = first?.node.kind === 'cast' && first.node.type.key === 'ref' ? first.node.operand : undefined;
  if (!node || receiver.kind !== 'instance' || !/^com:word\./i.test(receiver.type) || !/^(open|saveas2?)$/.test(key)) return [];
  const [latest] = node.kind === 'variable' ? definitionsOf(analysis, node, at) : [];
  const value = node.kind === 'string' ? text(node.value, node) : latest?.value;
  const [command, effect] = key === 'open' ? (['Documents.Open', 'read'] as const) : (['Document.SaveAs', 'write'] as const);
  return value?.kind === 'text' ? [useOf(site, at, command, effect, { node, value }, [value])] : [];
}

/** A parameter that the script uses as a path elsewhere. */
function isGivenPath(analysis: Analysis, path: Text): boolean {
  return loneHole(path)?.parameter !== undefined && isPath(analysis, path);
}

function usesOnNew(analysis: Analysis, { node: site, binding, at }: CommandCall): PathUse[] {
  const [given, type] = [binding?.bound.get('argumentlist'), constantOf(binding?.bound.get('typename')?.value)];
  if (!given || !type || !libraryType.test(type)) return [];
  const value = given.value.kind === 'list' ? (given.value.items[0] ?? given.value) : given.value;
  // A helper in another file may try its argument as many things, of which a path is one.
  const isOwn = site.source === analysis.script.source;
  const paths = pathsIn({ node: given.node, value }).filter(
    (path) => isPlainlyFile(path) || (isOwn && isGivenPath(analysis, path)),
  );
  return [useOf(site, at, type, undefined, given, paths)];
}

function usesOnUnknown(analysis: Analysis, member: MemberUse): PathUse[] {
  const { node, key, receiver, args, at } = member;
  const [index, effect] = fileMethods.get(key) ?? [0, undefined];
  const argument = args[index];
  const isForeign = optionsOf(receiver).every((one) =>
    one.kind === 'type' ? libraryType.test(one.type) : one.kind === 'hole' || one.kind === 'instance',
  );
  if (!argument || !isForeign || (!effect && !openingMethods.test(key)) || ownMethods(analysis).has(key)) return [];
  // Given to `Load`, a string may as well be a name.
  const isFile = (path: Text): boolean =>
    isPlainlyFile(path) ||
    isGivenPath(analysis, path) ||
    (effect !== undefined && !node.isStatic && isPath(analysis, path)) ||
    (effect === 'write' && isStringParameter(path));
  return [useOf(node, at, titleOf(member), effect, argument, pathsIn(argument).filter(isFile))];
}

function isStringParameter(path: Text): boolean {
  const parameter = loneHole(path)?.parameter;
  return parameter !== undefined && (parameter.type ?? 'system.string') === 'system.string';
}

/** An object that is not known may be one of the script's own, whose methods are PowerShell code. */
const ownMethods = perRun((analysis) => {
  const classes = analysis.script.body.endBlock?.statements.filter((statement) => statement.kind === 'class') ?? [];
  const added = callsOf(analysis, 'add-member').flatMap(({ words }) => words.map(({ argument }) => constantOf(argument?.value)));
  const methods = classes.flatMap(({ members }) =>
    members.map((member) => (member.kind === 'method' ? member.name.text : undefined)),
  );
  return new Set([...added, ...methods].map((name) => name?.toLowerCase()));
});

function titleOf({ node }: MemberUse): Wording {
  return `${excerpt(node.receiver, 40)}${node.isStatic ? '::' : '.'}${textOf(node.member)}`;
}
