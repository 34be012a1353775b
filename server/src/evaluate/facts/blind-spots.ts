// Where a script may do something to the disk that the evaluator did not see.
import { changesDiskUnnamed, isNamedForPath } from '../../catalog/path-roles';
import { programsNamed } from '../../catalog/programs';
import { countWhile } from '../../syntax/bisect';
import { unqualified } from '../../syntax/keys';
import { textOf } from '../../syntax/positions';
import { remembering } from '../../syntax/remembering';
import type { Command, Node, ScriptBlock, Span } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { constantOf, stringsOf } from '../../values/as-text';
import { amended, unknown } from '../../values/holes';
import { formOfText, looksLikePath } from '../../values/path-facts';
import { concat, emptyText, flatten, holesOf, leadingHole, loneHole, slice, text, textFrom } from '../../values/text';
import { truthOf } from '../../values/truth';
import { type Hole, optionsOf, type PathInfo, singlesIn, type Text, type Value } from '../../values/value';
import type { Project } from '../loading/project';
import { isTestFile } from './audience';
import { callOfUse } from './bindings';
import { commandLinesIn, programNamed } from './command-lines';
import { changesDisk, computingTypes, isChanger, onlyComputes } from './disk-changes';
import type { Access, Analysis, Argument, CommandCall, MemberUse, Moment, PathUse } from './facts';
import { pathsInLine } from './line-paths';
import { perRun } from './memo';
import { isPath, usesStartingWith } from './path-evidence';
import { changesPath, type Definitions, isJoinedAsChild } from './path-flow';
import { callsAt, callsOf, indexBy, isFollowed, usesAtSite } from './selection';

export interface BlindSpot {
  /** A command that is not understood gets a `path`; `code` is not read; a `call` is not followed; `options` are not known; what is changed is `unnamed`. */
  readonly kind: 'path' | 'code' | 'call' | 'options' | 'unnamed' | 'unreached';
  readonly node: Node;
  readonly site: Node;
  /** Empty where the site has to name it. */
  readonly command: string;
  readonly path: Text | undefined;
  /** What hands the path over. */
  readonly access?: Access;
  /** The function puts the path below a folder of its own. */
  readonly isChild?: boolean;
  readonly consumer: PathUse['consumer'];
  readonly at: Moment;
  /** The alternatives of code that is given as a string, and where it starts. */
  readonly code?: { readonly texts: readonly Text[]; readonly location: PathInfo };
}

export function blindSpotsIn(analysis: Analysis, project: Project): BlindSpot[] {
  const handed = analysis.accesses.flatMap((access) => handedBy(analysis, project, access));
  const withPath = new Set(handed.map(({ site }) => site));
  return [
    ...handed,
    ...inLines(analysis),
    ...analysis.commands.flatMap((call) =>
      isFollowed(analysis, call.node) ? [] : (unreadBy(analysis, project, call, withPath.has(call.node)) ?? []),
    ),
    ...analysis.commands.flatMap((call) => (isFollowed(analysis, call.node) ? [] : codeHandedBy(call))),
    ...analysis.members.flatMap((member) => givenTo(analysis, member)),
    ...analysis.commands.filter(isForUnixTool).flatMap(operandsOf),
  ];
}

/** `rm -rf` on Windows, where the name leads to a cmdlet that lacks such options. */
export function isForUnixTool({ node, cmdlet, binding }: CommandCall): boolean {
  const lacksOption = binding?.problems.some(({ kind }) => kind === 'unknownParameter' || kind === 'ambiguousParameter');
  return cmdlet !== undefined && lacksOption === true && programsNamed(node.key ?? '').length > 0;
}

function operandsOf({ node: site, words, at }: CommandCall): BlindSpot[] {
  const spot = { kind: 'options', site, command: site.key ?? '', consumer: 'powershell', at } as const;
  const given = words.flatMap(({ argument }) =>
    argument ? stringsOf(argument.value).flatMap((path) => (mayBePath(path) ? { ...spot, node: argument.node, path } : [])) : [],
  );
  return given.length > 0 ? given : [{ ...spot, node: site, path: undefined }];
}

/** The stretches of the script that do not parse, and those at which the evaluator met a limit. */
export function unreadStretchesIn({ script, limits }: Analysis): Span[] {
  return [...script.problems, ...limits].filter(({ source }) => source === script.source);
}

const asksForPlatform = /\$is(windows|linux|macos|coreclr)|psversiontable|psedition|platform/i;

/** The commands that write or delete and that no target got to, but for those in a branch for another host. */
export function unreachedChangesIn(analyses: readonly Analysis[]): Command[] {
  const [first] = analyses;
  const found: Command[] = [];
  // Tests skip cases on purpose, and past a limit all the rest has its row.
  if (!first || isTestFile(first.script.source.path) || analyses.some(({ limits }) => limits.length > 0)) return found;
  const isUnreached = (node: Node): boolean => analyses.every((analysis) => callsAt(analysis, node).length === 0);
  walk(first.script.body, (node) => {
    if (node.kind === 'if' && node.clauses.some(({ condition }) => asksForPlatform.test(textOf(condition)))) return false;
    if (node.kind === 'command' && isUnreached(node) && isChanger(node.key ?? '') && !/\senv:/i.test(textOf(node)))
      found.push(node);
    return true;
  });
  return found;
}

function handedBy(analysis: Analysis, project: Project, access: Access): BlindSpot[] {
  const { node, site, command, consumer, at, effect, program, paths } = access;
  const spot = { node, site, command, consumer, at };
  if (program?.isUnread) {
    const isOptions = !effect && programsNamed(programNamed(command)).length > 0 && !/^(powershell|pwsh)/i.test(command);
    return [{ ...spot, kind: isOptions ? 'options' : 'code', path: effect && paths[0], code: codeOf(program.code, at.location) }];
  }
  const call = callOfUse(analysis, access) ?? callsAt(analysis, site)[0];
  if (effect || access.action !== 'hand' || call?.key === 'invoke-expression') return [];
  const name = call && nameBefore(call, access);
  // A helper's arguments for a block on another machine are followed there.
  if (name === 'argumentlist' && remoteCalls(analysis).has(site)) return [];
  const isNamed = isNamedForPath(name ?? '');
  const isVolume = name === 'v' && /^(docker|podman)$/.test(programNamed(call?.key ?? ''));
  const given = paths
    .map((path) => withoutOption(isVolume ? hostPartOf(path) : path))
    .filter((path) => mayBePath(path, name) && (isNamed || isLikePath(analysis, path)));
  if (given.length === 0) return [];
  const definitions = definitionsIn(analysis, project);
  const bodies = call?.definition ? [call.definition.body] : call?.callee === 'unknown' ? definitions(call.key) : [];
  if (bodies.some((body) => takesOtherType(body, name)) && !given.some((path) => isLikePath(analysis, path))) return [];
  const answer = changesPath(definitions, bodies, name);
  return given.flatMap((path): BlindSpot[] => {
    if (answer === 'never' || (answer === 'maybe' && bodies.length > 0 && isLikeRoute(path))) return [];
    const isChild = formOfText(path, 'windows') === 'relative' && bodies.some((body) => isJoinedAsChild(body, name));
    const isKey = !isChild && /^hk(lm|cu|cr|u|ey_\w+)\\/i.test(flatten(path));
    const whole = isKey ? concat([text('Registry::'), path]) : path;
    return [{ ...spot, kind: 'path', path: whole, access, isChild, consumer: isChild || isKey ? 'powershell' : consumer }];
  });
}

/** The path in `/log:C:\a` or `--out=C:\a`. */
function withoutOption(word: Text): Text {
  const [option = ''] = /^(\/|--?)[a-z][\w-]*[:=]/i.exec(flatten(word)) ?? [];
  const rest = slice(word, option.length);
  return option && looksLikePath(rest) ? rest : word;
}

/** A volume is written `HOST:CONTAINER`. */
function hostPartOf(word: Text): Text {
  const cut = flatten(word).indexOf(':', /^[a-z]:[\\/]/i.test(flatten(word)) ? 2 : 0);
  return cut > 0 ? slice(word, 0, cut) : word;
}

const remoteCalls = perRun(
  ({ commands }) => new Set(commands.flatMap(({ at: { frame } }) => (frame.kind === 'remote' ? (frame.call ?? []) : []))),
);

/** The path of a web address, such as `/users/:id`. */
function isLikeRoute(path: Text): boolean {
  return /^(\/(?!(etc|var|usr|tmp|opt|home|mnt|srv|root|Users|Library)\b)[^.\\]*|\*)$/.test(flatten(path));
}

/** The parameter or option that an argument is for. The entries of a splat may share their node. */
function nameBefore({ words, binding }: CommandCall, { node, value }: Argument): string | undefined {
  const isIt = (one: Argument | undefined): boolean => one?.node === node && one.value === value;
  const bound = [...(binding?.bound.values() ?? [])].find(isIt);
  const index = words.findIndex((word) => isIt(word.argument));
  const [before, own] = [words[index - 1], words[index]];
  return bound?.parameter.key ?? own?.name ?? (before?.argument ? undefined : before?.name);
}

function mayBePath(path: Text, name = ''): boolean {
  return (
    !/ur[il]s?$|(user|group|account)(name)?$|^(identity|namespace|class(name)?)$/.test(name) &&
    !/^\w{2,}:\/\/|^\s*$/.test(flatten(path))
  );
}

/** A `-Destination` whose type is one for servers takes no path. */
function takesOtherType({ parameters }: ScriptBlock, name: string | undefined): boolean {
  const type = parameters.find(({ variable }) => variable.key === name)?.type?.key;
  return !/string|object|array|io\.|path|file|director/.test(type ?? 'object');
}

/** The function that the script was seen to call by a name, or else all that the workspace has of that name. */
export const definitionsIn = perRun((analysis, project: Project): Definitions =>
  remembering((key) => {
    const called = callsOf(analysis, key).find(({ definition }) => definition)?.definition;
    if (called) return [called.body];
    const { index } = analysis;
    const files = key === '' ? [] : index.mayHold(key).filter((path) => !isTestFile(path) && index.does(path, 'defines', key));
    const bodies = files.flatMap((path) => functionsIn(project.find(path)?.body, key));
    return bodies.some(isStub) ? [] : bodies;
  }),
);

function functionsIn(body: ScriptBlock | undefined, key: string): ScriptBlock[] {
  const bodies: ScriptBlock[] = [];
  if (body) walk(body, (node) => void (node.kind === 'function' && unqualified(node.name.key) === key && bodies.push(node.body)));
  return bodies;
}

/** Tests keep these in place of commands that are not installed. */
function isStub({ processBlock, endBlock }: ScriptBlock): boolean {
  return !processBlock && (endBlock?.statements ?? []).every((one) => one.kind === 'jump' && one.keyword === 'throw');
}

function isLikePath(analysis: Analysis, path: Text): boolean {
  const flat = flatten(path);
  const first = leadingHole(path);
  const isMessage = /[\r\n]|\s[\\/:]\s|\s[^\\/\s]*\s[^\\/\s]*\s[^\\/]*$/.test(flat);
  const isAccount =
    /^(?!hk)[^\\/:.]+\\[^\\/.]+$/i.test(flat) &&
    !(first && (first.form === 'full' || usesStartingWith(analysis, first).length > 0));
  // A program's bare name is looked up on PATH.
  if (isMessage || isAccount || loneHole(path)?.role === 'name' || /^[\w.-]+\.exe$/i.test(flat)) return false;
  return looksLikePath(path) || (first !== undefined && isPath(analysis, path));
}

/** The lines that are run later or by other means: a task's action, a service, a `ProcessStartInfo`, a batch file. */
function inLines(analysis: Analysis): BlindSpot[] {
  return commandLinesIn(analysis).flatMap((line) => {
    const { site, at, argument, isDirect, program } = line;
    if (isDirect || line.syntax === 'powershell' || callsAt(analysis, site)[0]?.key === 'start-process') return [];
    const spot = { node: argument.node, site, command: program ?? '', consumer: 'program', at } as const;
    const paths = pathsInLine(analysis, line).filter(({ isDoubtful }) => !isDoubtful);
    // Where a line has too many forms, the paths in it are lost with them.
    const isLost = stringsOf(argument.value).some((one) => holesOf(one).some(({ reason }) => reason === 'branches'));
    return paths.length === 0 && isLost
      ? [{ ...spot, kind: 'options', path: undefined }]
      : paths.map(({ path }): BlindSpot => ({ ...spot, kind: 'path', path }));
  });
}

function codeOf(value: Value | undefined, location: PathInfo): BlindSpot['code'] {
  const texts = value ? singlesIn(value) : [];
  return texts.every((one) => one.kind === 'text') ? { texts, location } : undefined;
}

const runsAt = indexBy('uses', ({ effect, site }) => (effect === 'run' ? [site] : []));

function unreadBy(analysis: Analysis, project: Project, call: CommandCall, hasPath: boolean): BlindSpot | undefined {
  const { node: site, key, callee, definition, computed, binding, input, at } = call;
  const spot = { kind: 'code', node: site.name, site, command: '', path: undefined, consumer: 'powershell', at } as const;
  const runs = runsAt(analysis, site);
  const run = runs[countWhile(runs, (use) => use.at.order <= at.order) - 1] ?? runs[0];
  const [path] = run?.paths ?? [];
  if (key === 'invoke-expression') {
    const given = binding?.bound.get('command') ?? input;
    return { ...spot, node: given?.node ?? site.name, code: codeOf(given?.value, at.location) };
  }
  if (callee === 'function') {
    const isOwn = definition?.source === analysis.script.source;
    return definition && !isOwn && !hasPath && changesDisk(analysis, definition.body) === 'surely'
      ? { ...spot, kind: 'call' }
      : undefined;
  }
  if (changesDiskUnnamed(key) && !hasPath) return { ...spot, kind: 'unnamed' };
  if (computed && isCallersBlock(analysis, computed)) return undefined;
  const bodies = computed?.kind === 'hole' ? definitionsIn(analysis, project)(functionBehind(analysis, computed)) : [];
  if (bodies.length > 0 && bodies.every((body) => changesDisk(analysis, body) !== 'surely')) return undefined;
  // `& $null` fails.
  if (callee === 'unknown' && key === '' && computed?.kind !== 'null' && (run || !hasPath)) {
    const code =
      computed?.kind === 'instance' && call.words.length === 0
        ? codeOf(computed.properties?.get('code()'), at.location)
        : undefined;
    return { ...spot, path, command: run?.command ?? '', code };
  }
  const isScript = path && /\.(ps1|cmd|bat|sh|vbs)$/i.test(flatten(path)) && callee !== 'script';
  if (run && isScript) return { ...spot, node: run.node, path, command: run.command };
  return callee === 'program' && /\.(cmd|bat|sh)$/.test(key) ? spot : undefined;
}

/** A function's `[scriptblock]` parameter. The code that it gets is mapped where it is written, or made from a string. */
function isCallersBlock(analysis: Analysis, value: Value): boolean {
  const hole = value.kind === 'hole' ? value : value.kind === 'text' ? loneHole(value) : undefined;
  const origin = hole?.origin as Node | undefined;
  if (hole?.source && origin?.kind === 'invocation' && origin.key === 'getnewclosure')
    return isCallersBlock(analysis, hole.source);
  return Boolean(hole?.parameter?.type?.endsWith('scriptblock')) && hole?.parameter?.owner !== analysis.script.body;
}

/** The function that `$function:Name` or `Get-Item Function:\Name` gives; empty for anything else. */
function functionBehind(analysis: Analysis, { origin, name }: Hole): string {
  const node = origin as Node | undefined;
  if (node?.kind === 'variable') return node.scope === 'function' ? node.key : '';
  const [call] = node && /^(\.scriptblock)?$/.test(name) ? callsAt(analysis, node) : [];
  const path = call?.key === 'get-item' ? constantOf(call.binding?.bound.get('path')?.value) : undefined;
  return /^function:[\\/]?(.+)$/.exec(path?.toLowerCase() ?? '')?.[1] ?? '';
}

/** A block that is made from a string, and given to a command that is not followed. */
function codeHandedBy({ callee, words, node: site, at }: CommandCall): BlindSpot[] {
  const given = callee === 'function' || callee === 'unknown' ? words.flatMap(({ argument }) => argument ?? []) : [];
  return given.flatMap(({ node, value }) =>
    optionsOf(value).flatMap((one): BlindSpot[] => {
      if (one.kind !== 'instance' || one.type !== 'scriptblock') return [];
      return [{ kind: 'code', node, site, command: '', path: undefined, consumer: 'powershell', at }];
    }),
  );
}

function givenTo(analysis: Analysis, { node: site, key, receiver, args, at }: MemberUse): BlindSpot[] {
  const type = receiver.kind === 'type' || receiver.kind === 'instance' ? receiver.type : undefined;
  const spot = { site, command: '', consumer: 'dotnet', at } as const;
  if (site.kind !== 'invocation' || usesAtSite(analysis, site).length > 0) return [];
  // A key is opened for reading unless a second argument asks for more.
  if (key === 'opensubkey' && (!args[1] || truthOf(args[1].value) === false)) return [];
  // Such an object may be a file, a profile or a registry key.
  if (receiver.kind === 'hole' && /^(delete(value|subkey|subkeytree)?|(create|open)subkey)$/.test(key)) {
    const names =
      key.includes('subkey') && args[0] ? stringsOf(args[0].value).map((name) => concat([text('\\'), name])) : [emptyText];
    const start = textFrom(amended(unknown('member', site.receiver), { form: 'full' }));
    return names.map((name) => ({ ...spot, kind: 'path', node: site, path: concat([start, name]) }));
  }
  if (key === 'invokescript' || key === 'addscript') {
    // A session state or a switch for the scope may come before a block.
    const given = args[1]?.value.kind === 'code' ? args[1] : args.find(({ value }) => value.kind !== 'boolean');
    // A block that is written out is mapped where it stands, and a new runspace starts in the process directory.
    const location =
      key === 'addscript' ? { ...at.location, path: at.processDirectory, providerPath: at.processDirectory } : at.location;
    return given?.value.kind === 'code'
      ? []
      : [{ ...spot, kind: 'code', node: given?.node ?? site, path: undefined, code: codeOf(given?.value, location) }];
  }
  if (
    (type === undefined && receiver.kind !== 'hole') ||
    onlyComputes(key) ||
    /^(get\w*value|enum(key|values)|select(single)?nodes?|referenceequals)$/.test(key)
  )
    return [];
  const isOfRegistry = type === 'microsoft.win32.registry' || (receiver.kind === 'instance' && receiver.properties?.has('name'));
  if (computingTypes.test(type ?? '') || (isOfRegistry && type?.includes('registry'))) return [];
  return args.flatMap(({ node, value }) =>
    stringsOf(value)
      .filter((path) => isLikePath(analysis, path))
      .map((path) => ({ ...spot, kind: 'path', node, path })),
  );
}
