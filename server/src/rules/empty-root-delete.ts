import { isThere, onDisk } from '../evaluate/facts/disk';
import { type Emptiness, whyEmpty } from '../evaluate/facts/emptiness';
import { type Gap, gapsIn } from '../evaluate/facts/gaps';
import type { Analysis, PathUse } from '../evaluate/facts/facts';
import { isInTest, onFailure } from '../evaluate/facts/failure';
import { harmOf } from '../evaluate/facts/harm';
import { isEmpty } from '../evaluate/facts/knowledge';
import { destinationsOf } from '../evaluate/facts/places';
import { selectAll, usesAtSite } from '../evaluate/facts/selection';
import { framesAt, mayPrecede } from '../evaluate/facts/sequence';
import { contains } from '../syntax/positions';
import { excerpt } from '../values/describe';
import { concat, flatten, loneHole } from '../values/text';
import { optionsOf, type Text, yes } from '../values/value';
import { fix, insertAt } from './fixing/edits';
import type { Rule, RuleContext, Wording } from './rule';
import { describeEmptiness, emptinessFix, isAlwaysEmpty } from './support/empty-values';
import { show } from './support/wording';

export const emptyRootDelete: Rule = {
  id: 'empty-root-delete',
  severity: 'warning',
  yieldsTo: ['empty-script-root', 'job-location', 'reserved-path-variable', 'string-has-no-member', 'not-portable'],
  docs: {
    summary: 'What is deleted depends on a value that can be empty, and then far more is deleted.',
    cause: `
With an empty \`$dir\`, \`"$dir\\*"\` is everything in the root of the drive, \`"$base\\$dir"\` is all of \`$base\`, and
\`Get-ChildItem $dir\` lists the current location. The rule speaks where it can see how the value comes to be empty:

- nothing sets the variable, only some branches do, or a call leaves it out;
- it is an optional parameter, \`$args[0]\`, an answer to \`Read-Host\` or an environment variable;
- it is a property of JSON, XML, CSV or the registry, or comes from a command whose error is silenced.

Deletes by [programs](../path-map.md#programs) count too, such as \`rm\`, \`rd /s\` and \`robocopy /MIR\`.
It also speaks on \`Remove-Item *\` after a \`Set-Location\` whose failure does not stop the script.

Data is lost, so these are warnings. They are held back where what is left of the path is too particular to exist, and
where a function's parameter, a setting or an environment variable is only the last part.

The rule is silent on a value that is mandatory, validated or tested, and on \`-LiteralPath\` and the parent in \`Join-Path\`,
which refuse an empty string. PowerShell does not validate a parameter that is left out, so make a validated one
mandatory too. The fixes are unsafe: they stop a run that went on before, or guess a name.`,
    wrong: `param([string] $BuildDir)
Remove-Item "$BuildDir\\*" -Recurse -Force`,
    right: `param([Parameter(Mandatory)][string] $BuildDir)
Remove-Item "$BuildDir\\*" -Recurse -Force`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['empty', 'first-run'],
  },
  check(context) {
    const { analysis } = context;
    for (const deletion of removals(analysis).map((use) => ({ use, isDeep: harmOf(analysis, use).isRecursive === true }))) {
      const listing = listingBehind(analysis, deletion.use);
      const source = listing ?? deletion.use;
      if (source.parameter?.key === 'literalpath') continue;
      for (const path of source.paths) checkPath(context, { ...deletion, source, isListed: listing !== undefined }, path);
    }
  },
};

interface Deletion {
  readonly use: PathUse;
  readonly isDeep: boolean;
}

/** `source` names the path: the deletion itself, or the listing whose items it gets. */
type Doomed = Deletion & { readonly source: PathUse; readonly isListed: boolean };

const removals = selectAll('accesses', ({ effect, command, bound, program }) => {
  if (effect !== 'delete') return false;
  // A move loses nothing.
  if (program) return !program.harm.isDryRun && !program.isMove;
  return /^Remove-Item$|(::|Info\.)Delete$/.test(command) && bound.get('whatif')?.value !== yes;
});

function listingBehind(analysis: Analysis, { value, at }: PathUse): PathUse | undefined {
  const items = optionsOf(value).map((one) => (one.kind === 'text' ? one.pieces[0]?.via?.of : one));
  const listed = items.find((one) => one?.kind === 'item' && one.listedIn);
  return listed?.kind === 'item' ? usesAtSite(analysis, listed.origin).findLast((use) => mayPrecede(use.at, at)) : undefined;
}

function checkPath(context: RuleContext, doomed: Doomed, path: Text): void {
  const { analysis, project, report } = context;
  const { use, source } = doomed;
  if (/^(\.[\\/])?\*(\.\*)?$|^\.$/.test(flatten(path)) && use.command === 'Remove-Item') checkMove(context, source);
  for (const gap of gapsIn(analysis, source, path)) {
    const why = isHarmful(doomed, gap) ? whyEmpty(analysis, project, gap, use) : undefined;
    const isAlways = why && (isAlwaysEmpty(why) || (gap.hole && isEmpty(use.at, gap.hole)));
    if (!why || (!isAlways && isInTest(use.at))) continue;
    // Another file's own mistake is reported there, and not at each call.
    if (source.node.source !== analysis.script.source && gap.hole && gap.hole.origin?.source !== analysis.script.source) continue;
    const unset =
      why.cause === 'unset' && why.unset.how !== 'partly' && !contains(source.node, why.unset.variable) ? why.unset : undefined;
    const call =
      source.node.source === analysis.script.source ? undefined : framesAt(use.at).findLast((frame) => frame.call)?.call;
    return report({
      span: unset?.variable ?? (why.cause === 'missingKey' ? why.member : undefined) ?? call ?? source.node,
      when: isAlways ? [] : ['empty'],
      likely: isLikely(why, gap, use),
      message: `${describeEmptiness(why, gap)} ${use.command} deletes ${describeRest(analysis, doomed, gap)}.`,
      related: [
        { span: gap.node, message: 'It is read here.' },
        ...(doomed.isListed ? [{ span: use.site, message: 'The items are deleted here.' }] : []),
      ],
      fixes: [emptinessFix(analysis, why, gap)],
    });
  }
}

/** Whether deleting this does much more than was meant, given where the empty part stood. */
function isHarmful({ isListed, isDeep }: Doomed, gap: Gap): boolean {
  const [before, after] = [flatten(gap.before), flatten(gap.after)];
  if (before !== '')
    return /[\\/]$/.test(before) && (/^[\\/]?$/.test(after) ? isListed || isDeep : /^[\\/]\*(\.\*)?$/.test(after));
  // Join-Path refuses an empty parent, and Combine then gives no leading separator.
  if (gap.join && gap.join.by !== 'text') return false;
  return after === '' ? isListed : /^[\\/]/.test(after) ? isListed || isDeep || after.includes('*') : after.startsWith('*');
}

function isLikely(why: Emptiness, { before, after }: Gap, { at }: PathUse): boolean {
  if (why.cause === 'noResult' && why.from.kind !== 'if') return false;
  // The root of a drive hardly has a place as particular as `\tools\cache`.
  if (before.pieces.length === 0) return !/^[\\/][^\\/*]+[\\/]+[^\\/*]/.test(flatten(after));
  return why.cause !== 'environment' && why.cause !== 'data' && (why.cause !== 'optional' || at.frame.kind !== 'function');
}

function describeRest(analysis: Analysis, { isListed }: Doomed, { before, after }: Gap): Wording {
  const rest = concat([before, after]);
  if (rest.pieces.length === 0) return 'what is in the current location';
  const root = analysis.target === 'pwsh-unix' ? ', at the root of the file system' : ", at the drive's root";
  return `${isListed ? 'what is in ' : ''}${show(analysis, rest)}${before.pieces.length === 0 && /^[\\/]/.test(flatten(after)) ? root : ''}`;
}

/** A `Set-Location` that fails leaves the script where it was. */
function checkMove({ analysis, report }: RuleContext, { node, at }: PathUse): void {
  const move = usesAtSite(analysis, at.location.origin).findLast((use) => use.effect === 'enter' && mayPrecede(use.at, at));
  if (!move || isInTest(at) || !['continues', 'silenced'].includes(onFailure(move.at))) return;
  const isSure = destinationsOf(analysis, move).every(
    (place) =>
      loneHole(place.path)?.entry === 'folder' ||
      place.path.pieces[0]?.via ||
      onDisk(analysis, move.at, place).traces.every(isThere),
  );
  if (isSure) return;
  report({
    span: node,
    when: ['first-run'],
    likely: true,
    message: `If ${excerpt(move.node, 40)} is not there, ${move.command} fails, the script goes on, and this deletes what is in the folder that it was in.`,
    related: [{ span: move.site, message: 'A failure here does not stop the script.' }],
    fixes: [
      move.at.handling.action
        ? undefined
        : fix('Stop if the move fails', false, insertAt(move.site, move.site.end, ' -ErrorAction Stop')),
    ],
  });
}
