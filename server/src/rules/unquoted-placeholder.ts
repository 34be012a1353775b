import { type Holding, mayHold } from '../evaluate/facts/contents';
import { consumerOf } from '../evaluate/facts/dataflow';
import type { Analysis, PathUse } from '../evaluate/facts/facts';
import { type Paste, pastedBare, stepOf } from '../evaluate/facts/steps';
import { platformOf } from '../paths/target';
import { textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { groupBy } from '../values/groups';
import { describeText } from '../values/describe';
import { isFull } from '../values/path-facts';
import { flatten } from '../values/text';
import { fix, fixOfAll, insertAt } from './fixing/edits';
import type { Fix, Report, Rule, Wording } from './rule';

export const unquotedPlaceholder: Rule = {
  id: 'unquoted-placeholder',
  severity: 'warning',
  docs: {
    summary: 'A CI service pastes a path into a step where no quotes surround it.',
    cause: `
\`\${{ }}\` and Azure's \`$(Name)\` look like PowerShell, but are replaced by their text before PowerShell reads the step. A
variable stays one argument whatever it holds; pasted text falls apart at each space. That is held back, unless the file itself
gives a value with a space.

Where a value is wanted, as in \`$out = $(Build.SourcesDirectory)\\out\`, PowerShell takes the bare path for a command to run, and as the
argument of a method it does not parse. These fail on every run.

The fix adds the quotes. It is safe where only the service's own folders are pasted, since any other text may bring quotes of its own.`,
    wrong: `pool:\n  vmImage: windows-latest\nsteps:\n  - pwsh: $out = $(Build.ArtifactStagingDirectory)\\site`,
    right: `pool:\n  vmImage: windows-latest\nsteps:\n  - pwsh: $out = "$(Build.ArtifactStagingDirectory)\\site"`,
    fileName: 'azure-pipelines.yml',
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['space'],
  },
  check(context) {
    const { analysis, report } = context;
    if (!stepOf(analysis)) return;
    const operands = analysis.members.flatMap(({ args }) => args).filter(({ node }) => startsWithFolder(analysis, node));
    for (const { node } of operands)
      report({
        span: node,
        message: 'This path is pasted in with no quotes, so the step does not parse.',
        fixes: [addQuotes(analysis, node, '')],
      });
    const all = analysis.uses.flatMap((use) => (use.site.kind === 'invocation' ? [] : (faultOf(analysis, use) ?? [])));
    for (const [first, ...others] of groupBy(all, ({ span, placeholder }) => placeholder ?? span).values()) {
      const related = others.map(({ span }) => ({ span, message: 'It is pasted in here too.' }));
      report({ ...first, related, fixes: [fixOfAll([first, ...others])] });
    }
  },
};

const runnable = /\.(exe|com|cmd|bat|ps1|sh|py)$|.\uFFFC$/i;

/** The uses of one placeholder that break on a space make one finding, since the step ends at the first. */
type Fault = Report & { readonly placeholder?: string };

function faultOf(analysis: Analysis, { node, site, command, paths }: PathUse): Fault | undefined {
  const call = site.kind === 'command' && site.name === node && !site.operator ? site : undefined;
  const isValue =
    call?.elements.length === 0 && ['assigned', 'stored', 'argument', 'member'].includes(consumerOf(analysis, call).kind);
  if (isValue && startsWithFolder(analysis, node) && !paths.some((path) => runnable.test(flatten(path)))) {
    const message = 'This path is pasted in with no quotes, so PowerShell tries to run it as a command.';
    return { span: node, message, fixes: [addQuotes(analysis, node, '')] };
  }
  const holdings = pastedBare(analysis, node).flatMap((paste) => {
    // A value may bring quotes of its own.
    const holding = /["']/.test(flatten(paste.value)) ? undefined : mayHold(paste.value, 'space', platformOf(analysis.target));
    return holding ? { paste, holding } : [];
  });
  const worst = holdings.find(({ holding }) => holding.when.length === 0) ?? holdings.at(-1);
  if (!worst) return undefined;
  return {
    span: node,
    placeholder: worst.holding.when.length > 0 ? worst.paste.placeholder : undefined,
    when: worst.holding.when,
    message: wording(analysis, site.kind === 'command' && site.name === node ? undefined : command, worst.paste, worst.holding),
    fixes: [addQuotes(analysis, node, call ? '& ' : '')],
  };
}

function startsWithFolder(analysis: Analysis, node: Node): boolean {
  const [first] = pastedBare(analysis, node);
  return first !== undefined && first.start === node.start && isFull(first.value, platformOf(analysis.target));
}

function wording(
  { script: { source }, target }: Analysis,
  command: string | undefined,
  { placeholder }: Paste,
  { when, example }: Holding,
): Wording {
  const outcome = command ? `${command} gets the path in pieces` : 'PowerShell tries to run the text before the space';
  return when.length > 0
    ? `${placeholder} is pasted in with no quotes. If it holds a space, ${outcome}.`
    : `${placeholder} is pasted in as ${describeText(example, { source, platform: platformOf(target) })}, with a space and no quotes, so ${outcome}.`;
}

function addQuotes(analysis: Analysis, node: Node, operator: string): Fix | undefined {
  if (/["'`]/.test(textOf(node).replace(/\$\{\{.*?\}\}/g, ''))) return undefined;
  const isSafe = pastedBare(analysis, node).every(({ value }) => isFull(value, platformOf(analysis.target)));
  return fix('Put it in quotes', isSafe, insertAt(node, node.start, `${operator}"`), insertAt(node, node.end, '"'));
}
