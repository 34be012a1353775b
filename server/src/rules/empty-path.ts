import { consumerOf, definitionsNamed, definitionsOf, isEverTested, isLoopedOver } from '../evaluate/facts/dataflow';
import { type Emptiness, refusesEmpty, variableIn, whyEmpty } from '../evaluate/facts/emptiness';
import { type Gap, gapsIn } from '../evaluate/facts/gaps';
import type { Analysis, Argument, PathUse } from '../evaluate/facts/facts';
import { expectsFailure, hasFallback, isInTest } from '../evaluate/facts/failure';
import { isEmpty, isTested, someConditionReads, testsOf, type ValueTest } from '../evaluate/facts/knowledge';
import { declarationOf } from '../evaluate/facts/origins';
import { type Search, searchBehind } from '../evaluate/facts/searches';
import { callsAt, select } from '../evaluate/facts/selection';
import { mayPrecede } from '../evaluate/facts/sequence';
import { readsOf } from '../evaluate/facts/variables';
import { excerpt } from '../values/describe';
import { groupBy } from '../values/groups';
import { flatten, leadingHole } from '../values/text';
import type { Hole, Text } from '../values/value';
import type { Rule, RuleContext, Wording } from './rule';
import { describeEmptiness, emptinessFix, isAlwaysEmpty } from './support/empty-values';
import { show } from './support/wording';

export const emptyPath: Rule = {
  id: 'empty-path',
  severity: 'warning',
  yieldsTo: [
    'empty-root-delete',
    'unset-in-path',
    'empty-script-root',
    'job-location',
    'not-portable',
    'resolve-missing',
    'invalid-argument',
  ],
  docs: {
    summary: 'A path, or the folder that it starts with, is a value that can be empty.',
    cause: `
Most path commands refuse an empty string, with an error that names neither the variable nor the reason. \`Test-Path\` refuses
\`$null\`, and on Windows PowerShell 5.1 an empty string too. In \`"$dir\\a.log"\` an empty value is not refused: the path then
starts at the root of the drive.

The rule speaks on an optional parameter, an argument, an environment variable, a variable that only some branches set, the
result of a search, of \`GetFolderPath\`, of a command whose error is silenced or of a function that may give nothing, a setting, a line of a file, an entry of
\`$env:PATH\`, and a program's output that goes to \`Test-Path\`. It is a warning where the value is always empty, or where the script shows
that it can be: by an \`if\` with no \`else\`, by giving the result of a search or a silenced lookup to \`Test-Path\`, or by testing the value too late. Otherwise it is held back.

It is silent on a value that is mandatory, validated or tested, and inside a \`try\` that falls back to another way. The fix stops the
script with a message that names the value.`,
    wrong: `param([string] $Config)\n$text = Get-Content -LiteralPath $Config\nif ($Config) { $text }`,
    right: `param([string] $Config)\nif ($Config) { Get-Content -LiteralPath $Config }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['empty'],
  },
  check(context) {
    const all = candidates(context.analysis).flatMap((use) =>
      use.paths.flatMap((path) => emptyStartOf(context, use, path) ?? []),
    );
    for (const [first, ...others] of groupBy(all, causeOf).values()) reportStart(context, first, others);
    checkSearches(context, new Set(all.map(({ use }) => use.node)));
  },
};

const usesThatRefuseNull = select(
  'uses',
  (use) =>
    use.consumer === 'powershell' &&
    use.site.kind === 'command' &&
    (refusesEmpty(use) || (use.command === 'Test-Path' && !use.piped)) &&
    !hasFallback(use.at) &&
    !isInTest(use.at),
);

function checkSearches({ analysis, report }: RuleContext, reported: ReadonlySet<unknown>): void {
  const found = usesThatRefuseNull(analysis).flatMap((use) => {
    const isOpen = use.node.source === analysis.script.source && !reported.has(use.node);
    const search = isOpen ? searchBehind(analysis, use.node, use.at) : undefined;
    // A missing special folder is an empty string, which Test-Path takes since 6.
    const isTaken = search?.kind === 'special' && use.command === 'Test-Path' && analysis.target !== 'powershell-5.1';
    return search && !isTaken ? { use, search } : [];
  });
  for (const [{ use, search }] of groupBy(found, ({ search }) => search.node).values())
    report({
      span: use.node,
      when: ['empty'],
      likely: search.kind !== 'special' && !expectsFailure(use.at) && asksForResult(analysis, use),
      message: `${describeSearch(search)} ${use.command} fails on an empty path.`,
      related: [{ span: search.node, message: 'The value comes from here.' }],
    });
}

/** The test is there for the very case in which the command fails. */
function asksForResult(analysis: Analysis, { command, site }: PathUse): boolean {
  return command === 'Test-Path' || (command === 'Split-Path' && isEverTested(analysis, site));
}

function describeSearch({ kind, node }: Search): Wording {
  return kind === 'special'
    ? 'If the account lacks this folder, as a service may, GetFolderPath gives an empty string, and'
    : `If ${excerpt(node.kind === 'command' ? node.name : node, 40)} finds nothing,`;
}

interface EmptyStart {
  readonly use: PathUse;
  readonly gap: Gap;
  readonly why: Emptiness;
}

const candidates = select(
  'uses',
  ({ consumer, site, paths, at }) =>
    consumer !== 'program' &&
    site.kind !== 'parameter' &&
    paths.some((path) => (leadingHole(path) ? leadingHole(path)?.form !== 'full' : /^([\\/]|$)/.test(flatten(path)))) &&
    !hasFallback(at) &&
    !isInTest(at),
);

function emptyStartOf({ analysis, project }: RuleContext, use: PathUse, path: Text): EmptyStart | undefined {
  const gap =
    use.node.source === analysis.script.source
      ? gapsIn(analysis, use, path).find(({ before }) => before.pieces.length === 0)
      : undefined;
  if (!gap || !(gap.after.pieces.length === 0 ? isRefused(analysis, use, gap) : leadsToRoot(use, gap))) return undefined;
  const why = whyEmpty(analysis, project, gap, use) ?? asHelpersOption(use, gap) ?? asOutput(analysis, use, gap);
  if (!why || ['row', 'answer'].includes(why.cause) || (why.cause === 'unset' && why.unset.how !== 'partly')) return undefined;
  if (isReplaced(analysis, use, gap)) return undefined;
  // A command that needs a setting may well fail without it, but Test-Path is there to find out.
  if (why.cause === 'data' && use.command !== 'Test-Path' && use.command !== 'Join-Path') return undefined;
  const { key } = variableIn(gap.node) ?? {};
  if (
    why.cause === 'output' &&
    someConditionReads(use.at, ({ node }) => node.kind === 'variable' && node.key === key && node !== gap.node)
  )
    return undefined;
  return why.cause === 'optional' && !isMeantAsOption(analysis, use, why.hole) ? undefined : { use, gap, why };
}

/** A test narrows no variable that has several values, so the way on which it was found empty and set anew is looked for. */
function isReplaced(analysis: Analysis, { at }: PathUse, { node, hole }: Gap): boolean {
  const variable = variableIn(node);
  if (!variable || !hole || isEmpty(at, hole)) return false;
  const findsEmpty = ({ by, holds }: ValueTest): boolean => (holds ? by.startsWith('isnullor') : by === 'truth');
  return definitionsOf(analysis, variable, at).some((one) => testsOf(one.at, hole).some(findsEmpty));
}

function isRefused({ target }: Analysis, use: PathUse, { hole }: Gap): boolean {
  const mayBeNull = hole ? hole.parameter?.type === undefined : use.value.kind === 'null';
  return refusesEmpty(use) || (use.command === 'Test-Path' && (mayBeNull || target === 'powershell-5.1'));
}

function leadsToRoot({ effect }: PathUse, { after, join }: Gap): boolean {
  return effect !== undefined && effect !== 'test' && join?.by === 'text' && /^[\\/]/.test(flatten(after));
}

/** `Test-Path` is how a function would find out that it was given nothing, whoever calls it. */
function asHelpersOption({ command, at }: PathUse, { hole }: Gap): Emptiness | undefined {
  const { exposed = true, mandatory, validated, hasDefault } = hole?.parameter ?? {};
  const isOptional = !exposed && !mandatory && !validated && !hasDefault;
  return hole && isOptional && command === 'Test-Path' && !isTested(at, hole) ? { cause: 'optional', hole } : undefined;
}

/** A script that tests what a program has printed does not count on it. */
function asOutput(analysis: Analysis, { command, at }: PathUse, { hole }: Gap): Emptiness | undefined {
  const [call] = command === 'Test-Path' && hole?.reason === 'command' ? callsAt(analysis, hole.origin) : [];
  const isProgram = hole?.name === '' && (call?.callee === 'program' || call?.key === '');
  return hole && isProgram && !isTested(at, hole) ? { cause: 'output', hole } : undefined;
}

/** A simple function says nothing of what it needs, and a parameter of one set may be needed only in that. */
function isMeantAsOption(analysis: Analysis, { at, command }: PathUse, hole: Hole): boolean {
  const { script } = analysis;
  const variable = declarationOf(hole)?.variable;
  // A loop over nothing does nothing.
  const isLooped = (variable && readsOf(script, variable))?.some((read) => isLoopedOver({ script }, read));
  if (isLooped || hole.parameter?.type?.endsWith('scriptblock')) return false;
  const owner = hole.parameter?.owner;
  const attributes = declarationOf(hole)?.attributes ?? [];
  const isDeclared = owner === script.body || attributes.length > 0 || (owner?.attributes.length ?? 0) > 0;
  const isOfSet = attributes.some(({ named }) =>
    named.some(({ key }) => key === 'parametersetname' || key.startsWith('valuefrom')),
  );
  const asksIfBound = ({ node }: Argument): boolean =>
    node.kind === 'command'
      ? node.elements.some((word) => word.kind === 'string' && word.value.toLowerCase() === variable?.key)
      : node.kind === 'variable' && node.key === 'psboundparameters';
  const earlier = definitionsNamed(analysis, variable?.key ?? '').filter((one) => mayPrecede(one.at, at));
  const isSeenTo = [at, ...earlier.map((one) => one.at)].some((moment) => someConditionReads(moment, asksIfBound));
  const declaresOthers = command === 'Test-Path' && owner?.parameters.some((one) => one.attributes.length > 0) === true;
  return (isDeclared || declaresOthers) && !isOfSet && !isSeenTo;
}

function causeOf({ gap: { hole, node } }: EmptyStart): unknown {
  if (hole?.role === 'environment' || hole?.reason === 'unset') return `${hole.role} ${hole.name.toLowerCase()}`;
  return hole?.origin ?? variableIn(node)?.key ?? node;
}

function reportStart({ analysis, report }: RuleContext, { use, gap, why }: EmptyStart, others: readonly EmptyStart[]): void {
  const isAlways = isAlwaysEmpty(why) || (gap.hole !== undefined && isEmpty(use.at, gap.hole) === true);
  report({
    span: use.node,
    when: isAlways ? [] : ['empty'],
    likely: !expectsFailure(use.at) && isForeseen(analysis, use, why),
    message: `${describeEmptiness(why, gap)} ${describeOutcome(analysis, use, gap)}.`,
    related: [...new Set(others.map((other) => other.use.node))].map((span) => ({ span, message: 'It is used here too.' })),
    fixes: [others.every((other) => other.use.at.branch === use.at.branch) ? emptinessFix(analysis, why, gap) : undefined],
  });
}

function isForeseen(analysis: Analysis, use: PathUse, why: Emptiness): boolean {
  if (why.cause === 'noResult') return why.from.kind === 'if' && why.from.clauses.length === 1;
  return why.cause === 'lookup'
    ? asksForResult(analysis, use)
    : why.cause === 'optional' && isTestedLater(analysis, use, why.hole);
}

/** A test that comes too late shows that the author expects the parameter to be left out. */
function isTestedLater(analysis: Analysis, { node, at }: PathUse, hole: Hole): boolean {
  const variable = declarationOf(hole)?.variable;
  const tests =
    (variable && readsOf(analysis.script, variable))?.filter((read) => consumerOf(analysis, read).kind === 'tested') ?? [];
  return !at.branch && tests.length > 0 && tests.every(({ start }) => start > node.end);
}

function describeOutcome(analysis: Analysis, { command }: PathUse, { after }: Gap): Wording {
  return after.pieces.length === 0
    ? `${command} fails on an empty path`
    : `${command} gets ${show(analysis, after)}, which starts at the root`;
}
