// Which path commands came with a PowerShell later than a given one?
import { memberSince } from '../../catalog/dotnet';
import type { Node } from '../../syntax/tree';
import type { Project } from '../loading/project';
import { isNewer } from '../loading/versions';
import type { Analysis, Moment } from './facts';
import { dependsOnHost } from './knowledge';
import { perRun } from './memo';
import { scriptsBeside } from './platform-branches';
import { selectAll } from './selection';

export { minimumOf } from '../loading/versions';

/** A cmdlet, a parameter or a method, with the version that brought it. */
export interface Addition {
  readonly node: Node;
  readonly at: Moment;
  readonly name: string;
  readonly since: string;
}

export function additionsAfter({ commands, members }: Analysis, version: string): Addition[] {
  const added = (since: string | undefined, one: Omit<Addition, 'since'>): Addition[] =>
    since !== undefined && isNewer(since, version) ? [{ ...one, since }] : [];
  const ofCommands = commands.flatMap(({ cmdlet, binding, node, at }) => {
    if (
      !cmdlet ||
      (![...(binding?.bound.values() ?? [])].some(({ parameter }) => parameter.path) &&
        !/-(path|item|childitem|location)$/.test(cmdlet.key))
    )
      return [];
    return [
      ...added(cmdlet.since, { node, at, name: cmdlet.name }),
      // A splat may get a parameter only on a branch that older versions do not take.
      ...[...(binding?.bound.values() ?? [])].flatMap(({ parameter, namedBy }) =>
        namedBy?.kind === 'commandParameter' && parameter.since !== cmdlet.since
          ? added(parameter.since, { node: namedBy, at, name: `${cmdlet.name} -${parameter.name}` })
          : [],
      ),
    ];
  });
  const ofMembers = members.flatMap(({ node, receiver, key, args, at }) => {
    if (node.kind !== 'invocation' || node.member.kind !== 'string') return [];
    const ofItem = receiver.kind === 'item' ? `system.io.${receiver.entry === 'folder' ? 'directory' : 'file'}info` : undefined;
    const type = receiver.kind === 'type' ? receiver.type : ofItem;
    return added(type && memberSince(type, key, args.length), { node, at, name: node.member.value });
  });
  return [...ofCommands, ...ofMembers];
}

/** Whether the script calls what only 7 has, or its folder holds scripts for 7. Ask it of the analysis for 5.1. */
export const looksMeantForSeven = perRun(
  (analysis, project: Project): boolean =>
    callsForSeven(analysis).length > 0 ||
    additionsAfter(analysis, '5.1').some(({ at }) => !dependsOnHost(at)) ||
    liesAmongScriptsForSeven(analysis, project),
);

/** Whether some of the scripts in its folder are started by 7 or need it, and none is started by 5.1 or declares it. */
function liesAmongScriptsForSeven({ script, index }: Analysis, project: Project): boolean {
  const signs = scriptsBeside(project, script).flatMap((path): boolean[] => {
    const { requires, pwshSyntax } = project.find(path) ?? {};
    return [
      ...index.launchesOf(path).known.flatMap(({ target, isAssumed }) => (isAssumed ? [] : target !== 'powershell-5.1')),
      ...(pwshSyntax ? [true] : requires?.version ? [parseInt(requires.version, 10) > 5] : []),
    ];
  });
  return signs.length > 0 && signs.every(Boolean);
}

/** The calls of the script, or of a file that it loads, that 5.1 refuses and 7 takes. */
const callsForSeven = selectAll(
  'commands',
  ({ key, cmdlet, binding, at }) =>
    binding?.problems.some(({ kind, word }) =>
      key === 'join-path'
        ? kind === 'extraArgument'
        : cmdlet?.parameters.some(({ key: name, since }) => since && name === word?.name),
    ) && !dependsOnHost(at),
);
