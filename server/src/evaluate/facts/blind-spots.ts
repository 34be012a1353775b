// Where a script may do something to the disk that the evaluator did not see.
import { programsNamed } from '../../catalog/programs';
import { countWhile } from '../../syntax/bisect';
import type { Node, Span } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { amended, unknown } from '../../values/holes';
import { looksLikePath } from '../../values/path-facts';
import { concat, emptyText, flatten, leadingHole, loneHole, text, textFrom } from '../../values/text';
import type { Text } from '../../values/value';
import { commandLinesOf, programNamed } from './command-lines';
import { changesDisk, onlyComputes } from './disk-changes';
import type { Access, Analysis, CommandCall, MemberUse, Moment, PathUse } from './facts';
import { pathsInLine } from './line-paths';
import { isPath, usesStartingWith } from './path-evidence';
import { callsAt, indexBy, usesAtSite } from './selection';

export interface BlindSpot {
  /** A command that is not understood gets a `path`; `code` is not read; a `call` is not followed; `options` are not known. */
  readonly kind: 'path' | 'code' | 'call' | 'options';
  readonly node: Node;
  readonly site: Node;
  /** Empty where the site has to name it. */
  readonly command: string;
  readonly path: Text | undefined;
  readonly consumer: PathUse['consumer'];
  readonly at: Moment;
}

export function blindSpotsIn(analysis: Analysis): BlindSpot[] {
  const followed = new Set(analysis.exits.map(({ at }) => at.frame.call));
  const handed = analysis.accesses.flatMap((access) => handedBy(analysis, access));
  const withPath = new Set(handed.map(({ site }) => site));
  return [
    ...handed,
    ...inLines(analysis),
    ...analysis.commands.flatMap((call) =>
      followed.has(call.node) ? [] : (unreadBy(analysis, call, withPath.has(call.node)) ?? []),
    ),
    ...analysis.members.flatMap((member) => givenTo(analysis, member)),
  ];
}

/** The stretches of the script that do not parse, and those at which the evaluator met a limit. */
export function unreadStretchesIn({ script, limits }: Analysis): Span[] {
  return [...script.problems, ...limits].filter(({ source }) => source === script.source);
}

function handedBy(analysis: Analysis, access: Access): BlindSpot[] {
  const { node, site, command, consumer, at, effect, program, paths } = access;
  const spot = { node, site, command, consumer, at };
  if (program?.isUnread) {
    const isOptions = !effect && programsNamed(programNamed(command)).length > 0 && !/^(powershell|pwsh)/i.test(command);
    return [{ ...spot, kind: isOptions ? 'options' : 'code', path: effect && paths[0] }];
  }
  if (effect || access.action !== 'hand' || callsAt(analysis, site)[0]?.key === 'invoke-expression') return [];
  const [call] = callsAt(analysis, site);
  if (call?.definition && changesDisk(analysis, call.definition.body) === 'never') return [];
  const isNamedAsPath = takesPathBy(call, node);
  return paths.filter((path) => isNamedAsPath || isLikePath(analysis, path)).map((path) => ({ ...spot, kind: 'path', path }));
}

/** Such as `-Path`, `-OutputFolder` or `--log-file`. */
function takesPathBy(call: CommandCall | undefined, argument: Node): boolean {
  const index = call?.words.findIndex((word) => word.argument?.node === argument) ?? -1;
  const [before, own] = [call?.words[index - 1], call?.words[index]];
  const name = own?.name ?? (before?.argument ? undefined : before?.name);
  return /(?<!x|ou|ldap|url|uri|task)path$|(out|log|input|output)file$|(folder|dir|directory|^destination)$/.test(name ?? '');
}

function isLikePath(analysis: Analysis, path: Text): boolean {
  const flat = flatten(path);
  const first = leadingHole(path);
  const isMessage = /[\r\n]|\s[\\/]\s|\s[^\\/\s]*\s[^\\/\s]*\s[^\\/]*$/.test(flat);
  const isAccount =
    /^(?!hk)[^\\/:.]+\\[^\\/.]+$/i.test(flat) &&
    !(first && (first.form === 'full' || usesStartingWith(analysis, first).length > 0));
  // A program's bare name is looked up on PATH.
  if (isMessage || isAccount || /^[\w.-]+\.exe$/i.test(flat)) return false;
  return looksLikePath(path) || (first !== undefined && isPath(analysis, path));
}

/** The lines that are run later or by other means: a task's action, a service, a `ProcessStartInfo`, a batch file. */
function inLines(analysis: Analysis): BlindSpot[] {
  return commandLinesOf(analysis).flatMap((line) => {
    const { site, at, argument, isDirect, program } = line;
    if (isDirect || line.syntax === 'powershell' || callsAt(analysis, site)[0]?.key === 'start-process') return [];
    return pathsInLine(analysis, line).flatMap(({ path, isDoubtful }): BlindSpot[] =>
      isDoubtful ? [] : [{ kind: 'path', node: argument.node, site, command: program ?? '', path, consumer: 'program', at }],
    );
  });
}

const runsAt = indexBy('uses', ({ effect, site }) => (effect === 'run' ? [site] : []));

function unreadBy(analysis: Analysis, call: CommandCall, hasPath: boolean): BlindSpot | undefined {
  const { node: site, key, callee, definition, binding, input, at } = call;
  const spot = { kind: 'code', node: site.name, site, command: '', path: undefined, consumer: 'powershell', at } as const;
  const runs = runsAt(analysis, site);
  const run = runs[countWhile(runs, (use) => use.at.order <= at.order) - 1] ?? runs[0];
  const [path] = run?.paths ?? [];
  if (key === 'invoke-expression') return { ...spot, node: (binding?.bound.get('command') ?? input)?.node ?? site.name };
  if (callee === 'function') {
    const isOwn = definition?.source === analysis.script.source;
    return definition && !isOwn && !hasPath && changesDisk(analysis, definition.body) === 'surely'
      ? { ...spot, kind: 'call' }
      : undefined;
  }
  if (callee === 'unknown' && key === '' && (run || !hasPath)) return { ...spot, path, command: run?.command ?? '' };
  const isScript = path && /\.(ps1|cmd|bat|sh|vbs)$/i.test(flatten(path)) && callee !== 'script';
  if (run && isScript) return { ...spot, node: run.node, path, command: run.command };
  return callee === 'program' && /\.(cmd|bat|sh)$/.test(key) ? spot : undefined;
}

function givenTo(analysis: Analysis, { node: site, key, receiver, args, at }: MemberUse): BlindSpot[] {
  const type = receiver.kind === 'type' || receiver.kind === 'instance' ? receiver.type : undefined;
  const spot = { site, command: '', consumer: 'dotnet', at } as const;
  if (site.kind !== 'invocation' || usesAtSite(analysis, site).length > 0) return [];
  // Such an object may be a file, a profile or a registry key.
  if (receiver.kind === 'hole' && /^(delete(value|subkey|subkeytree)?|createsubkey)$/.test(key)) {
    const names =
      key.includes('subkey') && args[0] ? stringsOf(args[0].value).map((name) => concat([text('\\'), name])) : [emptyText];
    const start = textFrom(amended(unknown('member', site.receiver), { form: 'full' }));
    return names.map((name) => ({ ...spot, kind: 'path', node: site, path: concat([start, name]) }));
  }
  if (key === 'invokescript' || key === 'addscript')
    return [{ ...spot, kind: 'code', node: args.find(({ value }) => value.kind !== 'boolean')?.node ?? site, path: undefined }];
  if ((type === undefined && receiver.kind !== 'hole') || onlyComputes(key)) return [];
  if (/^(system\.)?(io\.path|string|convert|uri|environment|text\..*)$|^pathintrinsics$/.test(type ?? '')) return [];
  return args.flatMap(({ node, value }) =>
    stringsOf(value)
      .filter((path) => isLikePath(analysis, path) && loneHole(path)?.role !== 'name')
      .map((path) => ({ ...spot, kind: 'path', node, path })),
  );
}
