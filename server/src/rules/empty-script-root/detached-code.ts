// Code that is run from its text alone, and so belongs to no file.
import { consumerOf, consumersOfPath, sourceOf } from '../../evaluate/facts/dataflow';
import type { Argument, CommandCall, Frame, PathUse } from '../../evaluate/facts/facts';
import { destinationsOf } from '../../evaluate/facts/places';
import { callsOf, membersOf, select, usesAtSite } from '../../evaluate/facts/selection';
import { sessionOf } from '../../evaluate/facts/sequence';
import { occurrencesIn } from '../../evaluate/facts/variables';
import { contains } from '../../syntax/positions';
import type { Node, Script, ScriptBlock, Variable } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { groupBy } from '../../values/groups';
import { placeOf } from '../../values/path-facts';
import { flatten } from '../../values/text';
import type { Fix, RuleContext, Wording } from '../rule';
import { describeSession, usingFix } from '../support/sessions';
import { isReckonedWith } from './own-place';

const readsInSessions = select('emptyReads', ({ cause }) => cause === 'scriptRootElsewhere');

export function checkDetachedCode(context: RuleContext): void {
  const { analysis } = context;
  const reads = readsInSessions(analysis).filter(({ node, at }) => !isReckonedWith(analysis, node, at));
  for (const [session, group] of groupBy(reads, ({ at }) => sessionOf(at.frame)))
    if (session)
      checkSession(context, session, [...new Set(group.flatMap(({ node }) => (node.kind === 'variable' ? node : [])))]);
  for (const {
    key,
    receiver,
    args: [first],
  } of membersOf(analysis, 'addscript', 'newscriptblock', 'create')) {
    if (key === 'addscript' && first?.value.kind === 'code') checkBlock(context, first.value.body, 'AddScript');
    else if (first && (key === 'newscriptblock' || (receiver.kind === 'type' && receiver.type.endsWith('scriptblock'))))
      checkGenerated(context, first);
  }
  for (const call of callsOf(analysis, 'invoke-expression')) checkExpression(context, call);
  for (const call of callsOf(analysis, 'start-job', 'register-scheduledjob', 'invoke-command')) checkSent(context, call);
}

function checkSession(context: RuleContext, session: Frame, reads: readonly Variable[]): void {
  const inBody = reads.filter((read) => contains(session.body, read));
  const describe = ({ name }: Variable): Wording =>
    `$${name} is empty in ${describeSession(session)}, which belongs to no script file.`;
  reportReads(context, inBody, describe, usingFix);
  // -InitializationScript takes no `$using:`.
  reportReads(
    context,
    reads.filter((read) => session.call && contains(session.call, read) && !inBody.includes(read)),
    describe,
  );
}

function reportReads(
  { analysis, project, report }: RuleContext,
  reads: readonly Variable[],
  describe: (read: Variable) => Wording,
  mend?: (reads: readonly Variable[]) => Fix | undefined,
): void {
  const { path } = analysis.script.source;
  // A build step that has a pattern for this variable puts a file's text in the place of the line that dot-sources it.
  const isInlined = (read: Node): boolean =>
    consumersOfPath(analysis, read).some(
      ({ kind, node }) => kind === 'run' && node.kind === 'command' && node.operator === '.',
    ) && project.indexFor(path).isElsewhere('searchesFor', 'psscriptroot', path);
  const [first, ...others] = reads.filter((read) => !isInlined(read));
  if (!first) return;
  const related = others.map((span) => ({ span, message: 'It is empty here too.' }));
  report({ span: first, message: describe(first), related, fixes: [mend?.([first, ...others])] });
}

/** These take only the text of a block. */
function checkBlock(context: RuleContext, body: ScriptBlock, taker: string): void {
  const { analysis } = context;
  const all = occurrencesIn(analysis.script).get('psscriptroot') ?? [];
  const isProvided =
    membersOf(analysis, 'setvariable', 'variables').length > 0 ||
    all.some(({ variable }) => consumerOf(analysis, variable).kind === 'tested');
  if (!isProvided)
    reportReads(
      context,
      rootReadsIn(analysis.script, body),
      () => `$PSScriptRoot is empty in a block given to ${taker}. Pass it in as an argument.`,
    );
}

function rootReadsIn(script: Script, body: ScriptBlock): Variable[] {
  const all = occurrencesIn(script).get('psscriptroot') ?? [];
  return all.some(({ role }) => role !== 'read')
    ? []
    : all.flatMap(({ variable }) => (contains(body, variable) && !variable.scope ? variable : []));
}

function checkExpression(context: RuleContext, call: CommandCall): void {
  const code = call.binding?.bound.get('command') ?? call.input;
  if (!code) return;
  checkGenerated(context, code);
  const reading = usesAtSite(context.analysis, sourceOf(context.analysis, code.node, call.at));
  checkFile(
    context,
    call,
    reading.find(({ command }) => command === 'Get-Content'),
  );
}

function checkSent(context: RuleContext, call: CommandCall): void {
  const { analysis } = context;
  const { key, binding, node, cmdlet } = call;
  if (!binding || (key === 'invoke-command' && !binding.bound.has('computername') && !binding.bound.has('session'))) return;
  const block = binding.bound.get('scriptblock');
  const body =
    key === 'register-scheduledjob' && block?.value.kind === 'code'
      ? block.value.body
      : functionBody(analysis.script, block?.node);
  if (body) checkBlock(context, body, cmdlet?.name ?? key);
  if (key !== 'register-scheduledjob')
    checkFile(
      context,
      call,
      usesAtSite(analysis, node).find(({ parameter }) => parameter?.key === 'filepath'),
    );
}

/** What `${function:Name}` holds. */
function functionBody({ body }: Script, node: Node | undefined): ScriptBlock | undefined {
  if (node?.kind !== 'variable' || node.scope !== 'function') return undefined;
  const definition = body.endBlock?.statements.find((one) => one.kind === 'function' && one.name.key === node.key);
  return definition?.kind === 'function' ? definition.body : undefined;
}

/** These commands send a script's text and not its name. */
function checkFile({ analysis, project, report }: RuleContext, call: CommandCall, use: PathUse | undefined): void {
  const [destination, other] = use ? destinationsOf(analysis, use) : [];
  const place = destination && !other ? placeOf(destination.full) : undefined;
  const sent =
    place !== undefined && /\.ps1$/i.test(place) && place !== analysis.script.source.path ? project.find(place) : undefined;
  const reads = sent ? rootReadsIn(sent, sent.body) : [];
  if (!use || !sent || !reads[0] || reads.some((read) => consumerOf({ script: sent }, read).kind === 'tested')) return;
  report({
    span: use.node,
    message: `${call.cmdlet?.name ?? call.key} runs only the text of this script, so the $PSScriptRoot in it is empty.`,
    related: [{ span: reads[0], message: 'It is read here.' }],
  });
}

/** A path in generated code that starts at a `$PSScriptRoot` which was left unexpanded. */
function checkGenerated({ report }: RuleContext, { node, value }: Argument): void {
  const code = stringsOf(value)
    .map(flatten)
    .find((text) => /\$psscriptroot[\\/]|-Path\s+\$psscriptroot\b/i.test(text));
  if (code === undefined || /\$psscriptroot\s*=|if\s*\([^)]*\$psscriptroot/i.test(code)) return;
  report({ span: node, message: '$PSScriptRoot is empty in code that is made from text, which belongs to no script file.' });
}
