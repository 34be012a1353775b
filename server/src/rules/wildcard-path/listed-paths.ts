import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import type { Span } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { flatten, leadingHole } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import type { Edit, RuleContext } from '../rule';
import { bindTo } from '../fixing/argument-edits';
import { binds, callOfUse, isInPester } from '../support/call-facts';
import { ancestorsOf, argumentOf, fix, quote } from '../fixing/edits';
import { hasLiteral } from '../support/same-place';
import { select, usesAtSite } from '../support/selection';

const patternsEndingInNames = select('uses', ({ wildcards, paths }) => wildcards && paths.some(endsInName));

export function checkListings(context: RuleContext): void {
  const listed = new Map<Span, Set<PathUse>>();
  for (const use of patternsEndingInNames(context.analysis)) {
    for (const listing of use.paths.flatMap((path) => listingOf(path) ?? []))
      listed.set(listing, (listed.get(listing) ?? new Set()).add(use));
  }
  for (const uses of listed.values()) reportListed(context, [...uses]);
}

function endsInName({ pieces }: Text): boolean {
  const last = pieces[pieces.length - 1];
  return last?.kind === 'hole' && last.role === 'name';
}

const binaries = /\.(exe|ms[iupx]|dll|cab|nupkg|mof|inf|sys|ps[dm]1|etl|evtx|wim|vhdx?|(cs|vb|fs)proj|sln|nuspec)$/i;

/** People put brackets into the names of documents and media, not of binaries or of what lies in the system's folders. */
function isNamedByVendor(path: Text, name: Hole): boolean {
  const first = leadingHole(path);
  const isOfSystem = first
    ? /^(windir|systemroot|program(files.*|w6432|data)|\$PSHOME)$/i.test(first.name)
    : /^c:\\(windows|program)|^(hk\w+|cert):/i.test(flatten(path));
  // A browser does name a second download `setup[1].exe`.
  const mayBeDownload = !first || first.role === 'home' || /^userprofile$/i.test(first.name);
  return isOfSystem || /^[^*?]+$/.test(name.name) || (!mayBeDownload && binaries.test(name.name));
}

/** The listing that a path's last name came from. */
function listingOf(path: Text): Span | undefined {
  const last = path.pieces.at(-1);
  if (last?.kind !== 'hole' || last.role !== 'name' || hasLiteral(path, /[*?[]/)) return undefined;
  if (isNamedByVendor(path, last)) return undefined;
  const via = last.via ?? path.pieces[0]?.via;
  if (via)
    return via.as !== 'psPath' && via.of.kind === 'item' && via.of.listedIn && (last.via || via.of.origin === last.origin)
      ? via.of.origin
      : undefined;
  return last.origin && last.entry && /::(get|enumerate)(files|directories)/i.test(excerpt(last.origin))
    ? last.origin
    : undefined;
}

function reportListed({ analysis, report }: RuleContext, all: readonly PathUse[]): void {
  const isOwn = (use: PathUse): boolean => use.site.source === analysis.script.source && !isInPester(use.at);
  const [first, ...others] = new Map(all.filter(isOwn).map((use) => [use.node, use])).values();
  if (!first) return;
  report({
    span: first.node,
    severity: 'information',
    message: `${first.command} reads ${excerpt(first.node, 40)} as a pattern, so it misses any listed item that has [ ] in its path.`,
    related: others.map(({ node, command }) => ({ span: node, message: `So does ${command}.` })),
    fixes: [fix('Use -LiteralPath', false, ...[first, ...others].map((use) => asLiteral(analysis, use)))],
  });
}

export function asLiteral(analysis: Analysis, use: PathUse): Edit | undefined {
  const { script } = analysis;
  const { site, parameter } = use;
  if (site.kind === 'redirection') {
    const [stage, pipeline] = ancestorsOf(script, site);
    const isLast =
      stage?.end === site.end &&
      (stage.kind === 'command' || stage.kind === 'redirected') &&
      stage.redirections.length === 1 &&
      (pipeline?.kind !== 'pipeline' || pipeline.stages.at(-1) === stage);
    const file = use.node.kind === 'string' ? quote(use.node.value) : argumentOf(use.node);
    return isLast && file && /^>>?$/.test(site.operator)
      ? { span: site, text: `| Out-File -LiteralPath ${file}${site.operator === '>>' ? ' -Append' : ''}` }
      : undefined;
  }
  const call = callOfUse(analysis, use);
  const bound = parameter && call?.binding?.bound.get(parameter.key);
  const takesLiteral =
    call?.cmdlet?.parameters.some(({ key }) => key === 'literalpath') && /^(file)?path$/.test(parameter?.key ?? '');
  const hasPattern = usesAtSite(analysis, site).some(
    (other) => other.parameter === parameter && other.paths.some((path) => /[*?`]/.test(flatten(path))),
  );
  // 5.1 ignores -Include and -Exclude beside -LiteralPath.
  return bound && takesLiteral && !hasPattern && !binds(call, 'include', 'exclude')
    ? bindTo(script, bound, 'LiteralPath')
    : undefined;
}
