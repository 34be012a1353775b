import { definitionsNamed, pathUsesOf } from '../evaluate/facts/dataflow';
import { accessesAfter, onDisk, traceOf } from '../evaluate/facts/disk';
import type { Analysis, Argument, CommandCall, EmptyRead, Frame, PathUse } from '../evaluate/facts/facts';
import { givesPartOfPath } from '../evaluate/facts/path-evidence';
import { destinationOf } from '../evaluate/facts/places';
import { callersStartOf, isRelative, worksInLocation } from '../evaluate/facts/relative-paths';
import { callsAt, callsOf, indexBy, select, selectAll } from '../evaluate/facts/selection';
import { mayPrecede, sessionOf } from '../evaluate/facts/sequence';
import { contains } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { constantOf, stringsOf } from '../values/as-text';
import { excerpt } from '../values/describe';
import { groupBy } from '../values/groups';
import { looksLikePath } from '../values/path-facts';
import { flatten, leadingHole } from '../values/text';
import type { Text } from '../values/value';
import { fix } from './fixing/edits';
import { firstStatementOf, insertBefore } from './fixing/statement-edits';
import type { Report, Rule, RuleContext, Wording } from './rule';
import { describeSession, usingFix } from './support/sessions';
import { show } from './support/wording';

export const jobLocation: Rule = {
  id: 'job-location',
  severity: 'warning',
  docs: {
    summary: "A job or a remote block relies on the caller's location or on one of its path variables, and has neither.",
    cause: `
A job and a remote block run in a session of their own. On Windows PowerShell 5.1 \`Start-Job\` starts in the Documents
folder, and so does a remote session on its machine, so a relative path leads there. On every host, the caller's
variables are empty in such a block, and in \`Start-ThreadJob\` and \`ForEach-Object -Parallel\`, unless written as \`$using:name\`.
A scheduled task without a working directory, and an elevated \`powershell.exe\`, start in \`System32\`.

A caller's path that is handed to a job is held back. The rule is silent on a block that sets its location, and on a file that the
block both writes and reads.`,
    wrong: `Start-Job { Get-Content .\\input.txt }`,
    right: `Start-Job { Set-Location -LiteralPath $using:PWD; Get-Content .\\input.txt }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['elsewhere'],
  },
  check(context) {
    const { analysis } = context;
    const reads = unpassedReads(analysis).filter((read) => isUnpassedPath(analysis, read));
    for (const inBlock of groupBy(reads, ({ at }) => sessionOf(at.frame)?.body).values())
      for (const group of groupBy(inBlock, ({ node }) => node.key).values()) reportVariable(context, group);
    for (const call of callsOf(analysis, 'new-scheduledtaskaction', 'start-process')) checkLaunch(context, call);
    // One change of location mends the whole block.
    const reported = new Set<Node>();
    const reportOnce = (session: Frame | undefined, span: Node, outcome: Wording): void => {
      if (session && !reported.has(session.body)) reportStart(context, session, span, outcome);
      if (session) reported.add(session.body);
    };
    for (const use of usesAtSessionStart(analysis)) {
      const path = relativePathOf(analysis, use);
      if (path) reportOnce(sessionOf(use.at.frame), use.node, `'${show(analysis, path)}' leads there`);
    }
    for (const use of usesAtSessionStart(analysis)) checkCallersPath(context, use, reported);
    for (const call of commandsAtJobStart(analysis)) reportOnce(call.at.frame, call.node, describeWork(call));
  },
};

const unpassedReads = select('emptyReads', ({ cause }) => cause === 'notUsing');
const usesAtSessionStart = select('uses', ({ at }) => at.location.origin && at.location.origin === sessionOf(at.frame)?.call);
const commandsAtJobStart = select(
  'commands',
  (call) => call.at.frame.kind === 'job' && call.at.frame.call === call.at.location.origin && worksInLocation(call),
);

function checkCallersPath(context: RuleContext, use: PathUse, reported: Set<Node>): void {
  const session = use.effect && use.consumer === 'powershell' ? sessionOf(use.at.frame) : undefined;
  const given = use.paths.map((path) => callersStartOf(context.analysis, use, path)).find((start) => start?.parameter?.exposed);
  if (session?.kind !== 'job' || !given || reported.has(session.body)) return;
  reported.add(session.body);
  reportStart(context, session, use.node, `$${given.name} leads there if it is relative`, ['elsewhere']);
}

function describeWork({ node }: CommandCall): Wording {
  return `${excerpt(node, 40)} works there`;
}

function checkLaunch({ report }: RuleContext, { key, binding, words }: CommandCall): void {
  const given = (name: string): string => constantOf(binding?.bound.get(name)?.value) ?? '';
  const isTask = key === 'new-scheduledtaskaction';
  const isElevated = /^runas$/i.test(given('verb')) && /(^|\\)powershell(\.exe)?$/i.test(given('filepath'));
  if (binding?.incomplete || (isTask ? words.some(({ name }) => name?.startsWith('wo')) : !isElevated)) return;
  const args = words.flatMap(({ argument }) => argument ?? []);
  const textIn = ({ value }: Argument): string => stringsOf(value).map(flatten).join(' ');
  const relative = args.find((one) => /(^|[\s"'])\.[\\/][\w\\/-]+\.(ps1|exe|bat|cmd)\b/i.test(textIn(one)));
  if (!relative || args.some((one) => /\b(cd|set-location|pushd|push-location)\s/i.test(textIn(one)))) return;
  const subject = isTask ? 'A scheduled task without -WorkingDirectory' : 'An elevated powershell.exe';
  report({ span: relative.node, message: `${subject} starts in System32, so the relative path here leads there.` });
}

function relativePathOf(analysis: Analysis, use: PathUse): Text | undefined {
  const { paths, at, consumer } = use;
  const isJob = sessionOf(at.frame)?.kind === 'job';
  // What is left of a path whose variable is empty is not the mistake.
  if (paths.some((one) => leadingHole(one)?.reason === 'input') || (consumer === 'dotnet' && isJob)) return undefined;
  const path = paths.find((one) => dependsOnLocation(analysis, use, one) || (isJob && one.pieces[0]?.via?.of === at.location));
  return path && !isOwnFile(analysis, use, path) ? path : undefined;
}

function reportStart({ report }: RuleContext, session: Frame, span: Node, outcome: string, when?: Report['when']): void {
  const isRemote = session.kind === 'remote';
  const start = isRemote
    ? 'A remote block starts in the Documents folder of the other machine'
    : 'On Windows PowerShell 5.1 a job starts in the Documents folder';
  const first = isRemote ? undefined : firstStatementOf(session.body);
  report({
    span,
    when,
    message: `${start}, not in the caller's location, so ${outcome}.`,
    fixes: [
      fix("Start the job in the caller's location", false, first && insertBefore(first, 'Set-Location -LiteralPath $using:PWD')),
    ],
  });
}

function dependsOnLocation(analysis: Analysis, { consumer, effect, command }: PathUse, path: Text): boolean {
  // A drive's root may belong to any provider.
  if (!isRelative(analysis, path) || leadingHole(path) || command === 'New-PSDrive') return false;
  if (consumer === 'program') return /^\.\.?[\\/]/.test(flatten(path));
  // A program may be on PATH, and `Module\Verb-Noun` is no path.
  if (effect === 'run' && (consumer === 'dotnet' || /^\w[\w.]*\\\w+-\w+$/.test(flatten(path)))) return false;
  return effect !== undefined || command === 'Resolve-Path' || command === 'Convert-Path';
}

const accessesOf = indexBy('accesses', ({ at }) => [at]);

/** A file that the block makes and then uses may lie anywhere. */
function isOwnFile(analysis: Analysis, { at, consumer }: PathUse, path: Text): boolean {
  const place = destinationOf(analysis, path, at, consumer);
  const [access] = accessesOf(analysis, at);
  if (place && traceOf(onDisk(analysis, at, place), 'made', 'filled')) return true;
  if (!access || access.action === 'need') return false;
  const later = accessesAfter(analysis, access);
  if (access.action === 'ask') return later.some(({ action }) => action === 'make');
  const namesIt = (call: CommandCall): boolean =>
    mayPrecede(at, call.at) &&
    call.words.some(({ argument }) => argument && stringsOf(argument.value).some((one) => flatten(one).includes(flatten(path))));
  return later.some(({ effect }) => effect !== 'write') || callsOf(analysis, 'start-process').some(namesIt);
}

/** A helper that is given no computer, and then takes this one, may well run the block in place. */
function mayStayHere(analysis: Analysis, { call }: Frame): boolean {
  const [{ definition, binding } = {}] = callsAt(analysis, call);
  const isThisComputer = (initial: Node | undefined): boolean =>
    initial?.kind === 'variable'
      ? initial.key === 'computername'
      : initial?.kind === 'string' && /^(localhost|\.)$/i.test(initial.value);
  return (
    definition?.body.parameters.some(({ variable, initial }) => isThisComputer(initial) && !binding?.bound.has(variable.key)) ??
    false
  );
}

const unreadLoads = selectAll('commands', ({ node, callee }) => node.operator === '.' && callee !== 'script');

function isUnpassedPath(analysis: Analysis, { node, at }: EmptyRead): boolean {
  const session = sessionOf(at.frame);
  if (node.kind !== 'variable' || !session || !contains(session.body, node) || mayStayHere(analysis, session)) return false;
  const definitions = definitionsNamed(analysis, node.key);
  // A remote session keeps its variables from one block to the next, and a script that the block loads may set any.
  const isShared = (other: Frame | undefined): boolean =>
    other === session || (session.kind === 'remote' && other?.kind === 'remote');
  if (definitions.some((one) => one.from !== one.target && isShared(sessionOf(one.at.frame)))) return false;
  if (unreadLoads(analysis).some((call) => sessionOf(call.at.frame) === session && mayPrecede(call.at, at))) return false;
  return (
    givesPartOfPath(analysis, node) ||
    pathUsesOf(analysis, node).length > 0 ||
    definitions.some(({ value }) => stringsOf(value).some(looksLikePath))
  );
}

function reportVariable({ analysis, report }: RuleContext, reads: readonly [EmptyRead, ...EmptyRead[]]): void {
  const nodes = [...new Set(reads.flatMap(({ node }) => (node.kind === 'variable' ? node : [])))];
  const [node, session] = [nodes.find((one) => pathUsesOf(analysis, one).length > 0) ?? nodes[0], sessionOf(reads[0].at.frame)];
  if (!node || !session) return;
  report({
    span: node,
    related: nodes.map((span) => ({ span, message: 'It is empty here too.' })),
    message: `$${node.name} is empty here, since ${describeSession(session)} does not see its caller's variables.`,
    fixes: [usingFix(nodes)],
  });
}
