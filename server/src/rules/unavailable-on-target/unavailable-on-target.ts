import { consumerOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Moment } from '../../evaluate/facts/facts';
import { expectsFailure, hasFallback, isInTest, isMeantToFail } from '../../evaluate/facts/failure';
import { dependsOnHost, someConditionReads } from '../../evaluate/facts/knowledge';
import { callsAt, callsOf } from '../../evaluate/facts/selection';
import { framesAt, isConditional } from '../../evaluate/facts/sequence';
import { additionsAfter, minimumOf } from '../../evaluate/facts/versions';
import { contains } from '../../syntax/positions';
import { fix } from '../fixing/edits';
import type { Edit, Rule, RuleContext } from '../rule';
import { raiseMinimum, requireSeven } from './fixes';
import { type Gap, gapsOf } from './gaps';
import { windowsTestsOf } from './windows-tests';

export const unavailableOnTarget: Rule = {
  id: 'unavailable-on-target',
  severity: 'error',
  yieldsTo: ['split-argument'],
  docs: {
    summary: 'A way of handling paths or files is missing from a PowerShell that the script is meant for.',
    cause: `
In 5.1, \`Join-Path\` takes one child, \`Split-Path\` has neither \`-LeafBase\` nor \`-Extension\`, there is no \`Temp:\` drive,
and \`[IO.Path]\` lacks \`Join\`, \`GetRelativePath\`, \`IsPathFullyQualified\` and \`GetFullPath\` with a base. File objects
lack \`.LinkTarget\`. \`$IsWindows\` is not set either, so a bare \`if ($IsWindows)\` sends 5.1 to the path that was meant for Unix.
PowerShell 7 in turn has lost \`-Encoding Byte\`, \`-UseTransaction\` and \`GetAccessControl()\`.

The rule is silent on code that a test of the version keeps 5.1 out of, in a function that needs Unix (\`chmod\`), and on a \`try\` that falls back to another way.
Where a target is only assumed, it gives one piece of information a file, and none for Pester tests or \`$IsWindows\`. A script that
calls a cmdlet which only 5.1 has counts as meant for 5.1. The fixes write what 5.1 has, or
add \`#Requires -Version 7\`.

\`#Requires -Version 7.2\` and a manifest's \`PowerShellVersion\` are a minimum: what came later, such as \`Resolve-Path -RelativeBasePath\` in 7.4,
is a warning, and the fix raises the \`#Requires\`.`,
    wrong: `$tool = Join-Path $PSScriptRoot 'bin' 'tool.exe'`,
    right: `$tool = Join-Path (Join-Path $PSScriptRoot 'bin') 'tool.exe'`,
    targets: ['powershell-5.1'],
  },
  check(context) {
    const { analysis, choice, report } = context;
    const { script, target } = analysis;
    const isDesktop = target === 'powershell-5.1';
    if (!isDesktop) checkMinimum(context);
    // A script that calls what only 5.1 has shows where it runs.
    const isMeant = choice.declared.includes(target) || (isDesktop && needsDesktop(analysis));
    const all = [...gapsOf(analysis), ...(isMeant && isDesktop ? windowsTestsOf(analysis) : [])];
    const open = all.filter(
      ({ span, at }) => span.source === script.source && !isGuarded(analysis, at) && (isMeant || !isInTest(at)),
    );
    const gaps = [...new Map(open.map((gap) => [gap.span, gap])).values()].sort((a, b) => a.span.start - b.span.start);
    if (!isMeant)
      return reportOnce(
        context,
        gaps.filter(({ isDeliberate }) => !isDeliberate),
      );
    for (const { span, message, repair } of gaps) report({ span, message, fixes: [repair] });
  },
};

function needsDesktop(analysis: Analysis): boolean {
  return analysis.commands.some(
    ({ cmdlet, at }) => cmdlet?.desktopOnly && !isConditional(at) && !at.frame.parent && !expectsFailure(at),
  );
}

/** Conditions that the evaluator decides have kept a host out already; these are the ones that it cannot decide. */
function isGuarded(analysis: Analysis, at: Moment): boolean {
  const runsElsewhere = framesAt(at).some(
    ({ kind, body }) =>
      kind === 'remote' || (kind === 'block' && /\b(pwsh|powershell)(\.exe)?$/.test(consumerOf(analysis, body).name ?? '')),
  );
  // A question without arguments, a variable from another file and a look for a method may all be about the host.
  const mayAskForHost = someConditionReads(
    at,
    ({ node, value }) =>
      (node.kind === 'command' && node.elements.length === 0 && callsAt(analysis, node).every(({ cmdlet }) => !cmdlet)) ||
      (value.kind === 'hole' && value.reason === 'unset') ||
      (node.kind === 'member' && ((node.isStatic && value.kind === 'hole') || node.key === 'parameters')),
  );
  const owner = framesAt(at).find(({ kind }) => kind === 'function');
  const needsUnix = owner !== undefined && callsOf(analysis, 'chmod', 'chown').some(({ node }) => contains(owner.body, node));
  return (
    runsElsewhere ||
    mayAskForHost ||
    dependsOnHost(at) ||
    isMeantToFail(at) ||
    hasFallback(at) ||
    (needsUnix && analysis.target === 'powershell-5.1')
  );
}

/** `#Requires -Version 7.2` lets in a PowerShell that lacks what 7.4 brought. */
function checkMinimum({ analysis, project, report }: RuleContext): void {
  const { script, module } = analysis;
  const minimum = minimumOf([script, module === undefined ? undefined : project.find(module)]);
  for (const { node, at, name, since } of minimum ? additionsAfter(analysis, minimum.version) : []) {
    if (isGuarded(analysis, at) || expectsFailure(at)) continue;
    report({
      span: node,
      severity: 'warning',
      message: `${name} came with PowerShell ${since}, but ${minimum?.by} allows ${minimum?.version}, where this call fails.`,
      fixes: [minimum?.by === '#Requires' ? raiseMinimum(script, since) : undefined],
    });
  }
}

function reportOnce({ analysis: { script, target }, report }: RuleContext, gaps: readonly Gap[]): void {
  const [first, ...others] = gaps;
  if (!first) return;
  const isDesktop = target === 'powershell-5.1';
  const edits = gaps.flatMap(({ repair }): readonly (Edit | undefined)[] => repair?.edits ?? [undefined]);
  const isApart = edits.every((edit, index) => edit && edit.span.start >= (edits[index - 1]?.span.end ?? 0));
  const title =
    others.length > 0 ? `Rewrite all ${gaps.length} places for ${isDesktop ? '5.1' : '7'}` : (first.repair?.title ?? '');
  const more = others.length === 1 ? ' One more place needs' : ` ${others.length} more places need`;
  const advice = isDesktop
    ? 'PowerShell 7, say so with #Requires -Version 7'
    : '5.1, say so with # pathwise-target powershell-5.1';
  report({
    span: first.span,
    severity: 'information',
    message: `${first.message}${others.length > 0 ? `${more} ${isDesktop ? '7' : '5.1'}.` : ''} If the file is only for ${advice}.`,
    related: others.slice(0, 20).map(({ span, message }) => ({ span, message })),
    fixes: [
      isApart
        ? fix(
            title,
            gaps.every(({ repair }) => repair?.safe),
            ...edits,
          )
        : undefined,
      isDesktop ? requireSeven(script) : undefined,
    ],
  });
}
