import type { Analysis, CommandCall, PathUse } from '../../evaluate/facts';
import type { Node, Span } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { placeOf } from '../../values/path-facts';
import { flatten, slice } from '../../values/text';
import type { Text } from '../../values/value';
import type { Edit, Fix, Rule, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { binds, callOfUse, isInPester } from '../support/call-facts';
import { ancestorsOf, argumentOf, fix, isOnlyFor, quote } from '../support/edits';
import { bindTo } from '../support/argument-edits';
import { hasLiteral } from '../support/same-place';
import { textsOf } from '../support/values';
import { show } from '../support/wording';

export const wildcardPath: Rule = {
  id: 'wildcard-path',
  severity: 'warning',
  yieldsTo: ['stringified-item', 'unexpanded-variable', 'split-argument'],
  docs: {
    summary: 'A name with brackets is read as a pattern, or a pattern is read as a name.',
    cause: `
\`-Path\`, which is also where an unnamed argument goes, takes a pattern: \`[2019]\` stands for one of the characters
2, 0, 1 and 9, so a folder named \`Live [2019]\` is not found. \`-LiteralPath\` takes a name, as .NET does,
so there \`*\` matches nothing.
\`-Filter\` knows \`*\` and \`?\`, but no ranges.

The full path of a listed item may hold brackets too. Giving it to \`-Path\` is reported as information, once for each
listing. The rule is silent on brackets that look like a pattern (\`log[0-9]*.txt\`, \`[Dd]ebug\`) or are escaped, and on
the registry key named \`*\`. The fixes change which items the command reaches, so they are unsafe.`,
    wrong: `Get-Content 'C:\\music\\Live [2019]\\tracks.txt'`,
    right: `Get-Content -LiteralPath 'C:\\music\\Live [2019]\\tracks.txt'`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    const listed = new Map<Span, Set<PathUse>>();
    for (const use of context.analysis.uses) {
      if (use.consumer === 'dotnet') checkDotnet(context, use);
      if (use.consumer !== 'powershell') continue;
      for (const path of use.paths) {
        if (use.parameter?.key === 'literalpath') checkLiteral(context, use, path);
        if (!use.wildcards || checkBrackets(context, use, path)) continue;
        const listing = listingOf(path);
        if (listing) listed.set(listing, (listed.get(listing) ?? new Set()).add(use));
      }
    }
    for (const uses of listed.values()) reportListed(context, [...uses]);
    for (const call of context.analysis.commands) if (call.key === 'get-childitem') checkFilter(context, call);
  },
};

function checkDotnet({ analysis, report }: RuleContext, { node, command, effect, paths, at }: PathUse): void {
  const path = paths.find((one) => hasLiteral(one, /\*/));
  if (!path || (effect !== 'read' && effect !== 'delete') || !/^\[IO\.(File|Directory)\]::/.test(command) || isInPester(at))
    return;
  report({
    span: node,
    message: `.NET does not expand wildcards, so ${command} looks for an item that is really named ${show(analysis, path)}.`,
  });
}

function checkLiteral({ analysis, report }: RuleContext, use: PathUse, path: Text): void {
  const star = path.pieces.find((piece) => piece.kind === 'literal' && piece.text.includes('*'));
  if (!star || use.piped || (use.effect === undefined && use.command === 'Split-Path') || isInPester(use.at)) return;
  const flat = flatten(path);
  if (
    /^(hk\w+|registry:|[\w.]+\\registry:):|\\classes\\\*/i.test(flat) ||
    use.at.location.provider === 'registry' ||
    /[\\/]\*[\\/]shell/i.test(flat)
  )
    return;
  const { node, related } = blame(use.node, use.at, star);
  const call = callOfUse(analysis, use);
  const bound = call?.binding?.bound.get('literalpath');
  const other = call?.cmdlet?.parameters.find(({ path: role }) => role?.wildcards);
  report({
    span: node,
    related: [...related, ...originOf(star, node)],
    message: `-LiteralPath does not expand wildcards, so ${use.command} looks for an item that is really named ${show(analysis, path)}.`,
    fixes: [
      other && bound && node === use.node
        ? fix(`Use -${other.name}`, false, bindTo(analysis.script, bound, other.name))
        : undefined,
    ],
  });
}

/** Whether what stands between the brackets reads as a set of characters to choose from. */
function looksLikeSet(members: string, before: string): boolean {
  if (/^[!^]?((\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])[\w.]?)+[\w.-]?$/.test(members) || !/[\p{L}\d\uFFFC]/u.test(members)) return true;
  if (members.length === 1 || /[\s\uFFFC]/.test(members) || new Set(members).size < members.length) return false;
  if (members.length === 2 && members.charAt(0).toLowerCase() === members.charAt(1).toLowerCase()) return true;
  const isAscending = [...members].sort().join('') === members;
  const isRun = members.charCodeAt(members.length - 1) - members.charCodeAt(0) === members.length - 1;
  return before === '.' || before === ']' || (isAscending && (isRun || (/^\w$/.test(before) && /^(\d+|[a-z]+)$/.test(members))));
}

function checkBrackets(context: RuleContext, use: PathUse, path: Text): boolean {
  const { analysis, project, report } = context;
  if (!hasLiteral(path, /\[/)) return false;
  const flat = flatten(path);
  const place = placeOf(path);
  const isOnDisk = place !== undefined && project.files.kindOf(place) !== undefined;
  const found = [...flat.matchAll(/(?<!`)\[([^\]\\/`]+)\]/g)].find(({ 1: members = '', index }) => {
    // Beside a `*`, a single character or an unknown set is part of the pattern.
    const segment = flat.slice(Math.max(flat.lastIndexOf('\\', index), flat.lastIndexOf('/', index)) + 1).split(/[\\/]/)[0] ?? '';
    const isInPattern = /[*?]/.test(segment) && members.length < 3 && flat.charAt(index - 1) !== ' ';
    return isOnDisk || (!isInPattern && !looksLikeSet(members, flat.charAt(index - 1)));
  });
  const [piece] = found ? slice(path, found.index).pieces : [];
  const cause = path.pieces.find((one) => one.kind === 'literal' && piece?.kind === 'literal' && one.origin === piece.origin);
  if (!found || !cause || isInPester(use.at)) return false;
  const { node, related } = blame(use.node, use.at, cause);
  report({
    span: node,
    related: [...related, ...originOf(cause, node, 'The brackets are written here.')],
    message: `${use.command} reads ${show(analysis, slice(path, found.index, found.index + found[0].length))} as a pattern for one character, so it misses ${show(analysis, path)}.`,
    fixes: [fix('Use -LiteralPath', false, asLiteral(analysis, use)), escapeBrackets(analysis, path, node)],
  });
  return true;
}

function asLiteral(analysis: Analysis, use: PathUse): Edit | undefined {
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
  const hasLiteral =
    call?.cmdlet?.parameters.some(({ key }) => key === 'literalpath') && /^(file)?path$/.test(parameter?.key ?? '');
  const hasPattern = analysis.uses.some(
    (other) => other.site === site && other.parameter === parameter && other.paths.some((path) => /[*?`]/.test(flatten(path))),
  );
  // 5.1 ignores -Include and -Exclude beside -LiteralPath.
  return bound && hasLiteral && !hasPattern && !binds(call, 'include', 'exclude')
    ? bindTo(script, bound, 'LiteralPath')
    : undefined;
}

/** For a path that must stay a pattern. */
function escapeBrackets({ script }: Analysis, path: Text, node: Node): Fix | undefined {
  const pieces = path.pieces.filter((piece) => piece.kind === 'literal').filter((piece) => /[[\]]/.test(piece.text));
  return /[*?]/.test(flatten(path))
    ? fix(
        'Escape the brackets',
        false,
        ...pieces.map((piece): Edit | undefined => {
          const { origin } = piece;
          if (!origin || !isOnlyFor(script, piece, node) || /\[\w-\w/.test(piece.text)) return undefined;
          const written = origin.source.text.slice(origin.start, origin.end);
          const isVerbatim = origin.kind === 'string' && (origin.quoting === 'single' || origin.quoting === 'hereSingle');
          return written.includes('`')
            ? undefined
            : { span: origin, text: written.replace(/[[\]]/g, isVerbatim ? '`$&' : '``$&') };
        }),
      )
    : undefined;
}

/** The listing that a path's last name came from. */
function listingOf(path: Text): Span | undefined {
  const last = path.pieces.at(-1);
  if (last?.kind !== 'hole' || last.role !== 'name' || hasLiteral(path, /[*?[]/)) return undefined;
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

function checkFilter({ analysis, report }: RuleContext, call: CommandCall): void {
  const given = call.binding?.bound.get('filter');
  const filter = given && textsOf(given.value).find((text) => /\[(\d-\d|[a-z]-[a-z])+\]/i.test(flatten(text)));
  if (!given || !filter) return;
  const { node, related } = blame(given.node, call.at, filter);
  report({
    span: node,
    related,
    message: `-Filter knows only * and ?, so ${show(analysis, filter)} matches only names with those very brackets. Use -Path or -Include.`,
  });
}
