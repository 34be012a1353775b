import type { Analysis, Argument, CommandCall, EmptyRead, Frame, PathUse } from '../evaluate/facts/facts';
import { platformOf } from '../paths/target';
import { contains, textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { formOfText, looksLikePath } from '../values/path-facts';
import { flatten, leadingHole } from '../values/text';
import { optionsOf, type Text } from '../values/value';
import type { Rule, RuleContext } from './rule';
import { binds, boundWord, sessionOf } from './support/call-facts';
import { fix } from './fixing/edits';
import { candidatesFor, isGiven } from './support/path-index';
import { callsOf, joinsWithPart, select, writesTo } from './support/selection';
import { firstStatementOf, insertBefore } from './support/statements';
import { givesHoleInPath, stringsOf } from './support/text-evidence';
import { show } from './support/wording';
import { isStandIn } from './support/anchors';
import { describeSession } from './support/sessions';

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

The rule is silent on a block that sets its location, and on a file that the block both writes and reads.`,
    wrong: `Start-Job { Get-Content .\\input.txt }`,
    right: `Start-Job { Set-Location -LiteralPath $using:PWD; Get-Content .\\input.txt }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    const { uses, emptyReads, commands } = analysis;
    for (const read of emptyReads) if (read.cause === 'notUsing') checkVariable(context, read);
    for (const call of callsOf(analysis, 'new-scheduledtaskaction', 'start-process')) checkLaunch(context, call);
    if (callsOf(analysis, 'start-job', 'invoke-command').length === 0) return;
    const reported = new Set<Node>();
    for (const use of uses) {
      const session = use.at.location.origin && sessionOf(use.at.frame);
      if (!session || session.call !== use.at.location.origin || reported.has(session.body)) continue;
      // One change of location mends the whole block.
      if (checkRelative(context, use, session)) reported.add(session.body);
    }
    for (const call of commands.filter(({ at }) => at.frame.kind === 'job')) {
      const session = call.at.frame;
      if (session.call !== call.at.location.origin || reported.has(session.body) || !worksInLocation(call)) continue;
      reported.add(session.body);
      reportStart(context, session, call.node, `${excerpt(call.node, 40)} works there`);
    }
  },
};

/** A command that is given no folder, and takes the location for it. */
function worksInLocation(call: CommandCall): boolean {
  if (call.key === 'get-childitem')
    return !call.input && call.binding?.incomplete === false && !binds(call, 'path', 'literalpath');
  return (
    call.callee === 'program' &&
    /^(git (pull|push|fetch|status|log)|npm (ci|install|run|start|test)|(dotnet|cargo) (build|run|test|restore))( [a-z]+)*$/.test(
      textOf(call.node),
    ) &&
    !/^npm install /.test(textOf(call.node))
  );
}

function checkLaunch({ report }: RuleContext, call: CommandCall): void {
  const isTask = call.key === 'new-scheduledtaskaction';
  const isElevated =
    call.key === 'start-process' &&
    boundWord(call, 'verb') === 'runas' &&
    /(^|\\)powershell(\.exe)?$/.test(boundWord(call, 'filepath') ?? '');
  if ((!isTask && !isElevated) || call.binding?.incomplete) return;
  if (isTask && (binds(call, 'workingdirectory') || call.words.some(({ name }) => name?.startsWith('wo')))) return;
  const given = call.words.flatMap(({ argument }) => argument ?? []);
  const textIn = ({ value }: Argument): string => stringsOf(value).map(flatten).join(' ');
  const relative = given.find((one) => /(^|[\s"'])\.[\\/][\w\\/-]+\.(ps1|exe|bat|cmd)\b/i.test(textIn(one)));
  if (!relative || given.some((one) => /\b(cd|set-location|pushd|push-location)\s/i.test(textIn(one)))) return;
  const subject = isTask ? 'A scheduled task without -WorkingDirectory' : 'An elevated powershell.exe';
  report({ span: relative.node, message: `${subject} starts in System32, so the relative path here leads there.` });
}

/** Tells whether it reported. */
function checkRelative(context: RuleContext, use: PathUse, session: Frame): boolean {
  const { analysis } = context;
  // What is left of a path whose variable is empty is not the mistake.
  if (use.paths.some((one) => leadingHole(one)?.reason === 'input')) return false;
  const path = use.paths.find(
    (one) => dependsOnLocation(analysis, use, one) || (session.kind === 'job' && one.pieces[0]?.via?.of === use.at.location),
  );
  if (!path || (use.consumer === 'dotnet' && session.kind !== 'remote') || isOwnFile(analysis, session, path)) return false;
  reportStart(context, session, use.node, `'${show(analysis, path)}' leads there`);
  return true;
}

function reportStart({ report }: RuleContext, session: Frame, span: Node, outcome: string): void {
  const isRemote = session.kind === 'remote';
  const start = isRemote
    ? 'A remote block starts in the Documents folder of the other machine'
    : 'On Windows PowerShell 5.1 a job starts in the Documents folder';
  const first = isRemote ? undefined : firstStatementOf(session.body);
  report({
    span,
    message: `${start}, not in the caller's location, so ${outcome}.`,
    fixes: [
      fix("Start the job in the caller's location", false, first && insertBefore(first, 'Set-Location -LiteralPath $using:PWD')),
    ],
  });
}

function dependsOnLocation({ target }: Analysis, { consumer, effect, command }: PathUse, path: Text): boolean {
  if (formOfText(path, platformOf(target)) !== 'relative' || leadingHole(path) || isStandIn(path)) return false;
  // A drive's root may belong to any provider.
  if (command === 'New-PSDrive') return false;
  if (consumer === 'program') return /^\.\.?[\\/]/.test(flatten(path));
  // A program may be on PATH, and `Module\Verb-Noun` is no path.
  if (effect === 'run' && (consumer === 'dotnet' || /^\w[\w.]*\\\w+-\w+$/.test(flatten(path)))) return false;
  return effect !== undefined || command === 'Resolve-Path' || command === 'Convert-Path';
}

/** A file that the block makes and then uses may lie anywhere. */
function isOwnFile(analysis: Analysis, session: Frame, path: Text): boolean {
  const own = candidatesFor(analysis, path).filter((use) => sessionOf(use.at.frame) === session && isGiven(use, path));
  const made = own.findIndex(({ effect }) => effect === 'write');
  if (made < 0 || own.slice(0, made).some(({ effect }) => effect !== 'test')) return false;
  const namesIt = ({ at, words }: CommandCall): boolean =>
    sessionOf(at.frame) === session &&
    words.some(({ argument }) => argument && stringsOf(argument.value).some((one) => flatten(one).includes(flatten(path))));
  return own.slice(made).some(({ effect }) => effect !== 'write') || callsOf(analysis, 'start-process').some(namesIt);
}

function checkVariable({ analysis, report }: RuleContext, { node, at }: EmptyRead): void {
  const session = sessionOf(at.frame);
  if (node.kind !== 'variable' || !session || !contains(session.body, node)) return;
  const assignments = writesTo(analysis, node.key);
  // A remote session keeps its variables from one block to the next, and a script that the block loads may set any.
  if (
    assignments.some(
      (write) =>
        sessionOf(write.at.frame) === session || (session.kind === 'remote' && sessionOf(write.at.frame)?.kind === 'remote'),
    )
  )
    return;
  if (unreadLoads(analysis).some((call) => call.at.order < at.order && sessionOf(call.at.frame) === session)) return;

  const isPath =
    givesHoleInPath(analysis, node) ||
    joinsWithPart(analysis, node).some(({ by }) => by !== 'text') ||
    assignments.some(({ value }) =>
      optionsOf(value).some(
        (one) => one.kind === 'item' || one.kind === 'pathInfo' || (one.kind === 'text' && looksLikePath(one)),
      ),
    );
  if (!isPath) return;
  const passed = node.splatted
    ? `@using:${node.name}`
    : textOf(node).endsWith('}')
      ? `\${using:${node.name}}`
      : `$using:${node.name}`;
  report({
    span: node,
    message: `$${node.name} is empty here, since ${describeSession(session)} does not see its caller's variables.`,
    fixes: [fix(`Use ${passed}`, false, { span: node, text: passed })],
  });
}

const unreadLoads = select('commands', ({ node, callee }) => node.operator === '.' && callee !== 'script');
