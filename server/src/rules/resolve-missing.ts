import { consumerOf, consumersOf } from '../evaluate/facts/dataflow';
import { accessesAfter, isUntouched, leavesOn, onDisk, traceOf } from '../evaluate/facts/disk';
import type { Access, Analysis } from '../evaluate/facts/facts';
import { isInTest, reckonsWithFailure } from '../evaluate/facts/failure';
import { itemBehind } from '../evaluate/facts/listings';
import { isFileName } from '../evaluate/facts/path-evidence';
import { type Destination, destinationsOf } from '../evaluate/facts/places';
import { indexBy, select } from '../evaluate/facts/selection';
import { framesAt } from '../evaluate/facts/sequence';
import { isKnownToExist } from '../evaluate/facts/standard-folders';
import { entryInWorkspace } from '../evaluate/facts/workspace-files';
import { hasWildcards } from '../paths/wildcards';
import { textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { samePath } from '../values/path-facts';
import { flatten, loneHole } from '../values/text';
import { optionsOf } from '../values/value';
import { removeElement } from './fixing/argument-edits';
import { addParameters } from './fixing/commands';
import { ancestorsOf, fix, operandOf, replaceNode } from './fixing/edits';
import type { Edit, Fix, Rule, RuleContext } from './rule';
import { showPath } from './support/accesses';

export const resolveMissing: Rule = {
  id: 'resolve-missing',
  severity: 'warning',
  docs: {
    summary: 'A path is resolved or fetched before the script creates it or asks whether it exists.',
    cause: `
\`Resolve-Path\`, \`Convert-Path\`, \`Join-Path -Resolve\` and \`Get-Item\` work only on an item that is there. For any other they
write an error and give nothing, so the code that was to create the item, or to report that it is missing, gets \`$null\`. The
finding is held back where a caller's file is only overwritten, where an archive is only unpacked there, and where the script
keeps the result to test it, tests the kind of item, or would stop on a missing one anyway.

The rule is silent where the error is handled, where only the parent is resolved, and where the script has tested,
created or read the item first. The fix makes the path absolute without looking at the disk. It is unsafe because
the result is a string, and wildcards are no longer expanded.`,
    wrong: `$report = Resolve-Path .\\report.txt
New-Item -ItemType File -Path $report`,
    right: `$report = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath('.\\report.txt')
New-Item -ItemType File -Path $report`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['first-run'],
  },
  check(context) {
    const { analysis } = context;
    for (const access of resolutions(analysis)) {
      if (access.site.source !== analysis.script.source) continue;
      for (const place of destinationsOf(analysis, access)) checkPlace(context, access, place);
    }
  },
};

const resolutions = select(
  'accesses',
  ({ command, parameter, bound, at }) =>
    /^(Resolve|Convert|Join|Split)-Path$|^Get-Item$/.test(command) &&
    parameter?.key !== 'relativebasepath' &&
    !bound.has('errorvariable') &&
    !isInTest(at),
);

const testsOfResult = indexBy('accesses', ({ action, value, paths }): Node[] => {
  const item = action === 'ask' ? itemBehind(value) : undefined;
  return item && paths.every((path) => samePath(path, item.path)) ? [item.origin] : [];
});

function checkPlace(context: RuleContext, access: Access, place: Destination): void {
  const { analysis, project, report } = context;
  const { command, site, at } = access;
  const state = onDisk(analysis, at, place);
  const isAbsent = state.presence === 'absent' && traceOf(state, 'missed') !== undefined;
  if (!(isUntouched(state) || isAbsent) || isKnownToExist(place.path) || entryInWorkspace(analysis, project, place.full)) return;
  const isPattern = access.wildcards && hasWildcards(flatten(place.path));
  const following = isPattern ? testsOfResult(analysis, site) : accessesAfter(analysis, access);
  const next = following.find((one) => creates(analysis, access, one) || testsTooLate(analysis, access, one, place));
  // Silencing the error handles it only if the empty result is then kept from the command that creates the item.
  const getsNothing = next?.action !== 'ask' && next?.paths.some(({ pieces }) => pieces.length === 0);
  if (reckonsWithFailure(at) && !getsNothing) return;
  if (!next) return isPattern ? undefined : checkResult(context, access);
  const isTest = next.action === 'ask';
  // A caller may well name an item that is there, to have it overwritten or its kind checked.
  const mayBeThere = isTest
    ? next.entry !== undefined && !accessesAfter(analysis, next).some(({ command }) => command === 'New-Item')
    : next.action === 'fill' || (next.command !== 'New-Item' && loneHole(place.path)?.role === 'parameter');
  // A script that would stop there anyway only loses its own message.
  const stopsIfMissing = (tested: Destination): boolean =>
    /^(throw|exit)$/.test(leavesOn(analysis, next, tested, 'missed') ?? '');
  const givesUp = isTest && destinationsOf(analysis, next).some(stopsIfMissing);
  report({
    span: site,
    when: ['first-run'],
    likely: isAbsent || !(mayBeThere || givesUp),
    message: `${command} fails and gives nothing while ${showPath(analysis, access, place.path)} does not exist, and the script only ${isTest ? 'tests for' : 'creates'} it afterwards.`,
    related: [{ span: next.site, message: isTest ? 'It is tested here.' : 'It is created here.' }],
    fixes: [isPattern ? undefined : withoutTheDisk(analysis, access)],
  });
}

function creates(analysis: Analysis, resolving: Access, { action, command, paths }: Access): boolean {
  if (resolving.command === 'Get-Item' && consumerOf(analysis, resolving.site).name !== 'fullname') return false;
  return action === 'make' || (action === 'fill' && (command === 'Expand-Archive' || paths.every(isFileName)));
}

function testsTooLate(analysis: Analysis, resolving: Access, test: Access, place: Destination): boolean {
  if (test.action !== 'ask' || test.bound.has('isvalid') || !onDisk(analysis, test.at, place).isCurrent) return false;
  // A function that is given the path tests it for its other callers, as a script does for those who replace a default.
  const isOwn = test.at.frame.kind === 'block' || framesAt(resolving.at).includes(test.at.frame);
  const isDefault = consumerOf(analysis, resolving.site).node.kind === 'parameter';
  const isCleanUp = accessesAfter(analysis, test).some(({ action }) => action === 'remove');
  return (
    isOwn && !isDefault && !isCleanUp && !resolving.bound.has('erroraction') && consumerOf(analysis, test.site).kind !== 'piped'
  );
}

/** `$p = Resolve-Path $x; if (-not $p) { … }` expects a missing item, but lets the error through. */
function checkResult({ analysis, report }: RuleContext, { site, command, bound }: Access): void {
  // In a loop, a read that stands further up belongs to the next round.
  const next = consumersOf(analysis, site).find(({ node }) => node.end >= site.end);
  if (bound.has('erroraction') || next?.kind !== 'tested') return;
  report({
    span: site,
    when: ['first-run'],
    likely: consumerOf(analysis, site).kind === 'tested',
    message: `If the item is missing, ${command} writes an error before the script gets to test its result.`,
    fixes: [fix('Leave it to the test', false, addParameters(site, '-ErrorAction Ignore'))],
  });
}

const membersOfResult = indexBy('members', ({ receiver }) =>
  optionsOf(receiver).flatMap((one) => (one.kind === 'pathInfo' ? [one.origin] : [])),
);

function withoutTheDisk(analysis: Analysis, { site, node, command, bound, piped, value }: Access): Fix | undefined {
  const { script } = analysis;
  const resolve = bound.get('resolve')?.namedBy;
  if (resolve) return fix('Remove -Resolve', false, resolve.kind === 'commandParameter' ? removeElement(resolve) : undefined);
  const [parent, grandparent] = ancestorsOf(script, site);
  const isWholePipeline = piped && parent?.kind === 'pipeline' && parent.stages.length === 2 && parent.stages[0] === node;
  const isPlain = [...bound].every(
    ([key, { namedBy }]) => /^(path|literalpath|erroraction)$/.test(key) && namedBy?.kind !== 'variable',
  );
  const operand = operandOf(node);
  if (!operand || !isPlain || value.kind === 'list' || (parent?.kind === 'pipeline' && !isWholePipeline)) return undefined;
  let replaced: Node | undefined = isWholePipeline ? parent : site;
  if (command === 'Get-Item')
    replaced = grandparent?.kind === 'member' && grandparent.key === 'fullname' ? grandparent : undefined;
  const reads: (Edit | undefined)[] = [];
  // The result is a string, so whatever read `.Path` from the PathInfo must stop doing so.
  for (const read of new Set(membersOfResult(analysis, site).map((member) => member.node))) {
    if (read.kind !== 'member') continue;
    if (read.key !== 'path' && read.key !== 'providerpath') return undefined;
    if (read.receiver.kind === 'parentheses' && read.receiver.inner === replaced) replaced = read;
    else reads.push(read.receiver.kind === 'variable' ? { span: read, text: textOf(read.receiver) } : undefined);
  }
  const code = `$ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath(${operand})`;
  return fix(
    'Make it absolute without looking at the disk',
    false,
    replaced && replaceNode(script, replaced, code, 'value'),
    ...reads,
  );
}
