import type { Analysis, CommandCall, PathUse } from '../evaluate/facts/facts';
import { fullPathAt } from '../evaluate/facts/full-paths';
import { isFailure } from '../paths/outcome';
import { hasWildcards } from '../paths/wildcards';
import { textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { sameHole } from '../values/holes';
import { entryOf, looksLikePath, placeOf, samePath } from '../values/path-facts';
import { flatten, holesOf, loneHole, text } from '../values/text';
import { optionsOf, type Text } from '../values/value';
import type { Edit, Fix, Rule, RuleContext } from './rule';
import { removeElement } from './fixing/argument-edits';
import { between, binds, boundWord, callOfUse, hasSwitch, isInPester } from './support/call-facts';
import { ancestorsOf, fix, insertAt, operandOf, replaceNode } from './fixing/edits';
import { isInText, perPart } from './support/per-run';
import { createdBy, showUse, usesAfter, type Visit, visitsOf } from './support/same-place';
import { indexBy, joinsAt } from './support/selection';
import { stringsOf } from './support/text-evidence';
import { textsOf } from './support/values';

export const resolveMissing: Rule = {
  id: 'resolve-missing',
  severity: 'warning',
  docs: {
    summary: 'A path is resolved before the script creates it or asks whether it exists.',
    cause: `
\`Resolve-Path\`, \`Convert-Path\`, \`Join-Path -Resolve\` and \`(Get-Item $p).FullName\` work only on an item that is
there. For any other they write an error and give nothing, so the code that was to create the item, or to report that it
is missing, gets \`$null\`. It is information where a caller's file is only overwritten, where an archive is only unpacked
there, and where the script tests the result or the kind of item.

The rule is silent where the error is handled, where only the parent is resolved, and where the script has tested,
created or read the item first. The fix makes the path absolute without looking at the disk. It is unsafe because
the result is a string, and wildcards are no longer expanded.`,
    wrong: `$report = Resolve-Path .\\report.txt
New-Item -ItemType File -Path $report`,
    right: `$report = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath('.\\report.txt')
New-Item -ItemType File -Path $report`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const { use, call, early } of resolutions(context.analysis)) {
      for (const one of early) checkPath(context, use, call, one);
      checkResult(context, use, call);
    }
  },
};

const resolvers = new Set(['Resolve-Path', 'Convert-Path', 'Join-Path', 'Split-Path', 'Get-Item']);

/** Each resolving whose failure is not handled, with those of its paths that the run goes on to write or test. */
const resolutions = perPart(({ uses }, analysis) =>
  uses
    .filter((use) => resolvers.has(use.command) && mayResolve(use) && isResolving(analysis, use))
    .flatMap((use) => {
      const call = callOfUse(analysis, use);
      if (
        !call ||
        (needsSwitch(use) && !hasSwitch(call, 'resolve')) ||
        isHandled(call) ||
        call.at.handling.catcher ||
        call.at.handling.isRedirected ||
        isInPester(call.at)
      )
        return [];
      const join =
        use.command === 'Join-Path' ? joinsAt(analysis, use.site).find(({ at }) => at.order >= use.at.order) : undefined;
      const resolved = use.command !== 'Join-Path' ? use.paths : join ? textsOf(join.result) : [];
      return { use, call, early: resolved.flatMap((path) => resolvedEarly(analysis, use, path) ?? []) };
    }),
);

/** A path that is resolved before anything else touches it, with the uses that follow. */
interface Early {
  readonly path: Text;
  readonly full: Text;
  readonly after: readonly Visit[];
}

function resolvedEarly(analysis: Analysis, use: PathUse, path: Text): Early | undefined {
  if (isSureToExist(path) || !isNamedAgain(usesAfter(analysis, use), path)) return undefined;
  const full = fullPathAt(analysis, path, use.at, 'powershell');
  if (isFailure(full)) return undefined;
  const isEvidence = ({ relation, use: { effect } }: Visit): boolean =>
    relation === 'same' && (effect === 'write' || effect === 'test');
  const visits = visitsOf(analysis, use, full);
  const { after } = visits;
  return after.some(isEvidence) && visits.before.every(({ relation }) => relation === 'above')
    ? { path, full, after }
    : undefined;
}

function isSureToExist(path: Text): boolean {
  const last = path.pieces.at(-1);
  const namesEntry =
    last?.kind === 'hole'
      ? entryOf(path) !== undefined || last.role === 'name'
      : /(^|[\\/])(\.\.?|~)?[\\/]?$/.test(flatten(path).replace(/(\w)[\\/]$/, '$1'));
  return namesEntry || hasWildcards(flatten(path)) || (path.pieces[0]?.via?.of.kind === 'item' && path.pieces.length === 1);
}

/** These two look at the disk only with `-Resolve`. */
function needsSwitch({ command }: PathUse): boolean {
  return command === 'Join-Path' || command === 'Split-Path';
}

function mayResolve(use: PathUse): boolean {
  if (!needsSwitch(use)) return true;
  const { site } = use;
  return (
    site.kind === 'command' &&
    site.elements.some((one) =>
      one.kind === 'commandParameter' ? one.key.startsWith('r') : one.kind === 'variable' && one.splatted,
    )
  );
}

function isResolving({ script: { source } }: Analysis, { site, command, parameter }: PathUse): boolean {
  if (site.source !== source) return false;
  if (command === 'Get-Item') return /^\s*\)\.fullname\b/i.test(source.text.slice(site.end, site.end + 20));
  return parameter?.key !== 'relativebasepath';
}

function isHandled(call: CommandCall): boolean {
  return (
    binds(call, 'errorvariable') ||
    call.binding?.incomplete ||
    call.node.redirections.some(({ operator }) => /^[2*]/.test(operator))
  );
}

function checkPath(context: RuleContext, use: PathUse, call: CommandCall, { path, full, after }: Early): void {
  const { analysis, project, report } = context;
  if (
    loneHole(path)?.parameter?.validated &&
    /test-path|exists/i.test(textOf(holesOf(path)[0]?.parameter?.owner.paramBlock ?? use.node))
  )
    return;

  const place = placeOf(full);
  if (place !== undefined && project.files.kindOf(place)) return;
  const next = after.find((visit) => visit.relation !== 'above' && !isNoEvidence(analysis, call, visit));
  const isTest = next?.use.effect === 'test';
  if (next?.relation !== 'same' || !(isTest || creates(analysis, next.use, path))) return;

  // The test is there for what a caller gives in the default's place.
  if (isTest && ancestorsOf(analysis.script, use.site).some(({ kind }) => kind === 'parameter')) return;
  // Silencing the error handles it only if the empty result is then kept from the command that creates the item.
  if (use.at.caught && (isTest || !next.use.paths.some(({ pieces }) => pieces.length === 0))) return;
  if (mayBeReadFirst(analysis, use, next.use, full)) return;
  // A caller may well name an item that is there, to have it overwritten or its kind checked.
  const mayOverwrite = isTest
    ? asksForKind(analysis, next.use)
    : next.use.command === 'Expand-Archive' || (next.use.command !== 'New-Item' && loneHole(path)?.role === 'parameter');
  report({
    span: use.site,
    severity: mayOverwrite ? 'information' : 'warning',
    message: `${use.command} fails and gives nothing while ${showUse(analysis, use, path)} does not exist, and the script only ${isTest ? 'tests for' : 'creates'} it afterwards.`,
    related: [{ span: next.use.site, message: isTest ? 'It is tested here.' : 'It is created here.' }],
    fixes: [withoutTheDisk(analysis, use, call)],
  });
}

/** Whether a later write or test ends in the same name, which is far cheaper to find than where each path leads. */
function isNamedAgain(later: readonly PathUse[], path: Text): boolean {
  const name =
    flatten(path)
      .replace(/[\\/]+$/, '')
      .split(/[\\/]/)
      .at(-1)
      ?.toLowerCase() ?? '';
  const last = path.pieces.at(-1);
  const endsAlike = (other: Text): boolean => {
    const end = other.pieces.at(-1);
    return last?.kind === 'hole' ? end?.kind === 'hole' && sameHole(end, last) : flatten(other).toLowerCase().includes(name);
  };
  return later.some(({ effect, paths }) => (effect === 'write' || effect === 'test') && paths.some(endsAlike));
}

/** A command that we know nothing of gets the path in between. */
function mayBeReadFirst({ commands }: Analysis, from: PathUse, to: PathUse, full: Text): boolean {
  return between(commands, from.at.order, to.at.order).some(
    ({ callee, words, input }) =>
      callee === 'unknown' &&
      [input, ...words.map(({ argument }) => argument)].some(
        (given) => given && stringsOf(given.value).some((one) => samePath(one, full)),
      ),
  );
}

function asksForKind(analysis: Analysis, use: PathUse): boolean {
  return use.entry !== undefined || binds(callOfUse(analysis, use), 'pathtype', 'isvalid');
}

/** `$p = Resolve-Path $x; if (-not $p) { … }` expects a missing item, but lets the error through. */
function checkResult({ analysis, report }: RuleContext, use: PathUse, call: CommandCall): void {
  const { source, start, end } = use.site;
  const asked = /^(?:[\s;]|#.*\n)*if\s*\(\s*(?:!|-not|\$null\s+-eq)\s*\$(\w+)\s*\)/i.exec(source.text.slice(end, end + 200))?.[1];
  if (!asked || binds(call, 'erroraction') || call.node.elements.some((one) => /[*?]/.test(textOf(one)))) return;
  if (!new RegExp(`\\$${asked}\\s*=\\s*$`, 'i').test(source.text.slice(Math.max(start - 80, 0), start))) return;
  if (isInText(analysis.script.source, /ErrorActionPreference\s*=\s*.?(silently|ignore)/i)) return;
  report({
    span: use.site,
    severity: 'information',
    message: `${use.command} writes an error for a missing item before the script gets to test $${asked}.`,
    fixes: [fix('Leave it to the test', false, insertAt(use.site, end, ' -ErrorAction Ignore'))],
  });
}

/** A test for the kind of item, an assertion, or a test after a failure has already been made to stop the script. */
function isNoEvidence(analysis: Analysis, resolving: CommandCall, { use }: Visit): boolean {
  if (use.effect !== 'test') return false;
  const [parent] = ancestorsOf(analysis.script, use.site);
  const isAsserted = parent?.kind === 'pipeline' && parent.stages.at(-1) !== use.site;
  const isOnlyOfKind =
    asksForKind(analysis, use) &&
    !/not (be )?(found|exist)|no such|n't exist|missing/i.test(use.site.source.text.slice(use.site.end, use.site.end + 160));
  return (
    isAsserted ||
    isOnlyOfKind ||
    boundWord(resolving, 'erroraction') === 'stop' ||
    (use.at.frame !== resolving.at.frame && isInside(use, resolving))
  );
}

/** A function that is given the resolved path tests it for the sake of its other callers. */
function isInside({ at }: PathUse, resolving: CommandCall): boolean {
  return at.frame.kind !== 'block' && at.frame !== resolving.at.frame.parent;
}

function creates(analysis: Analysis, use: PathUse, path: Text): boolean {
  const isCopyToFile = use.parameter?.key === 'destination' && looksLikePath(text(flatten(path).replace(/^.*[\\/]/, '')));
  return (
    isCopyToFile ||
    (createdBy(analysis, use) === 'folder'
      ? /^(New-Item|Expand-Archive)$|CreateDirectory/.test(use.command)
      : createdBy(analysis, use) === 'file')
  );
}

const membersOfResult = indexBy('members', ({ receiver }) =>
  optionsOf(receiver).flatMap((one) => (one.kind === 'pathInfo' ? [one.origin] : [])),
);

function withoutTheDisk(analysis: Analysis, use: PathUse, call: CommandCall): Fix | undefined {
  const { script } = analysis;
  const resolve = call.binding?.bound.get('resolve')?.namedBy;
  if (resolve) return fix('Remove -Resolve', false, resolve.kind === 'commandParameter' ? removeElement(resolve) : undefined);
  const [parent, grandparent] = ancestorsOf(script, call.node);
  const isWholePipeline = use.piped && parent?.kind === 'pipeline' && parent.stages.length === 2 && parent.stages[0] === use.node;
  const isSplatted = call.node.elements.some((element) => element.kind === 'variable' && element.splatted);
  const isPlain = [...(call.binding?.bound.keys() ?? [])].every((key) => /^(path|literalpath|erroraction)$/.test(key));
  const operand = operandOf(use.node);
  if (!operand || !isPlain || isSplatted || use.value.kind === 'list' || (parent?.kind === 'pipeline' && !isWholePipeline))
    return undefined;
  let replaced: Node | undefined = isWholePipeline ? parent : call.node;
  if (use.command === 'Get-Item') replaced = grandparent?.kind === 'member' ? grandparent : undefined;
  const reads: (Edit | undefined)[] = [];
  // The result is a string, so whatever read `.Path` from the PathInfo must stop doing so.
  for (const node of new Set(membersOfResult(analysis, call.node).map((member) => member.node))) {
    if (node.kind !== 'member') continue;
    if (!/^(provider)?path$/i.test(textOf(node.member))) return undefined;
    if (node.receiver.kind === 'parentheses' && node.receiver.inner === replaced) replaced = node;
    else reads.push(node.receiver.kind === 'variable' ? { span: node, text: textOf(node.receiver) } : undefined);
  }
  const code = `$ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath(${operand})`;
  return fix(
    'Make it absolute without looking at the disk',
    false,
    replaced && replaceNode(script, replaced, code, 'value'),
    ...reads,
  );
}
