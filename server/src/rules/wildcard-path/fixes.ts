import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { callsAt, usesAtSite } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import type { Node, Redirection, Script } from '../../syntax/tree';
import { flatten } from '../../values/text';
import type { Text } from '../../values/value';
import { bindTo } from '../fixing/argument-edits';
import { ancestorsOf, argumentOf, fix, isOnlyFor, quote } from '../fixing/edits';
import type { Edit, Fix } from '../rule';

/** `-LiteralPath` for each use that can take it. A path with `*` or `?` must stay a pattern, unless that is the mistake. */
export function literalFix(analysis: Analysis, uses: readonly PathUse[], isPatternWrong = false): Fix | undefined {
  const bySite = new Map(uses.map((use) => [use.site, use]));
  const edits = [...bySite.values()].map((use) => asLiteral(analysis, use, isPatternWrong) ?? asFilter(analysis, use));
  return fix('Use -LiteralPath', false, ...edits);
}

function asLiteral(analysis: Analysis, { site, node, parameter }: PathUse, isPatternWrong: boolean): Edit | undefined {
  if (site.kind === 'redirection') return asOutFile(analysis.script, site, node);
  const [call] = callsAt(analysis, site);
  const bound = call?.binding?.bound;
  const given = parameter && /^(file)?path$/.test(parameter.key) ? bound?.get(parameter.key) : undefined;
  const hasPattern = usesAtSite(analysis, site).some(
    (other) => other.parameter === parameter && other.paths.some((path) => /[*?`]/.test(flatten(path))),
  );
  // 5.1 ignores -Include and -Exclude beside -LiteralPath.
  if (!given || (hasPattern && !isPatternWrong) || bound?.has('include') || bound?.has('exclude')) return undefined;
  return call?.cmdlet?.parameters.some(({ key }) => key === 'literalpath')
    ? bindTo(analysis.script, given, 'LiteralPath')
    : undefined;
}

/** `Get-ChildItem $folder\*.dll` is the folder as a name, and a filter. */
function asFilter(analysis: Analysis, { site, node, command, paths }: PathUse): Edit | undefined {
  const bound = callsAt(analysis, site)[0]?.binding?.bound;
  const given = bound?.get('path');
  const [, folder, pattern, closing] = /^([^*?[`]+)[\\/]([\w.-]*\*[\w.*-]*)("?)$/.exec(textOf(node)) ?? [];
  const isNarrowed = ['filter', 'include', 'exclude'].some((key) => bound?.has(key));
  if (command !== 'Get-ChildItem' || node.kind !== 'template' || given?.node !== node || !pattern || isNarrowed) return undefined;
  if (given.namedBy?.kind === 'variable' || paths.some((path) => /[*?].*[\\/]/.test(flatten(path)))) return undefined;
  const span = { source: node.source, start: (given.namedBy ?? node).start, end: node.end };
  return { span, text: `-LiteralPath ${folder}${closing}${pattern === '*' ? '' : ` -Filter ${pattern}`}` };
}

function asOutFile(script: Script, site: Redirection, node: Node): Edit | undefined {
  const [stage, pipeline] = ancestorsOf(script, site);
  const isLast =
    stage?.end === site.end &&
    (stage.kind === 'command' || stage.kind === 'redirected') &&
    stage.redirections.length === 1 &&
    (pipeline?.kind !== 'pipeline' || pipeline.stages.at(-1) === stage);
  const file = node.kind === 'string' ? quote(node.value) : argumentOf(node);
  const text = `| Out-File -LiteralPath ${file}${site.operator === '>>' ? ' -Append' : ''}`;
  return isLast && file && /^>>?$/.test(site.operator) ? { span: site, text } : undefined;
}

export function patternFix(analysis: Analysis, { site }: PathUse): Fix | undefined {
  const [call] = callsAt(analysis, site);
  const bound = call?.binding?.bound.get('literalpath');
  const other = call?.cmdlet?.parameters.find(({ path }) => path?.wildcards);
  return other && bound && fix(`Use -${other.name}`, false, bindTo(analysis.script, bound, other.name));
}

/** For a path that must stay a pattern. */
export function escapingFix({ script }: Analysis, path: Text, node: Node): Fix | undefined {
  const pieces = path.pieces.filter((piece) => piece.kind === 'literal').filter((piece) => /[[\]]/.test(piece.text));
  const edits = pieces.map((piece): Edit | undefined => {
    const { origin } = piece;
    if (!origin || !isOnlyFor(script, piece, node) || /\[\w-\w/.test(piece.text) || textOf(origin).includes('`'))
      return undefined;
    const isVerbatim = origin.kind === 'string' && (origin.quoting === 'single' || origin.quoting === 'hereSingle');
    return { span: origin, text: textOf(origin).replace(/[[\]]/g, isVerbatim ? '`$&' : '``$&') };
  });
  return /[*?]/.test(flatten(path)) ? fix('Escape the brackets', false, ...edits) : undefined;
}
