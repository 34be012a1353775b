import type { Analysis, CommandCall, PathUse } from '../../evaluate/facts/facts';
import type { Node } from '../../syntax/tree';
import { placeOf } from '../../values/path-facts';
import { flatten, known, slice } from '../../values/text';
import type { Text } from '../../values/value';
import type { Edit, Fix, Rule, RuleContext } from '../rule';
import { bindTo } from '../fixing/argument-edits';
import { blame, originOf } from '../support/blame';
import { callOfUse, isInPester } from '../support/call-facts';
import { fix, isOnlyFor } from '../fixing/edits';
import { hasLiteral, oddlyWritten } from '../support/same-place';
import { select } from '../support/selection';
import { someText, textsOf } from '../support/values';
import { show } from '../support/wording';
import { asLiteral, checkListings } from './listed-paths';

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
listing, unless it lists binaries or one of the system's folders. The rule is silent on brackets that look like a pattern
(\`log[0-9]*.txt\`, \`[Dd]ebug\`) or are escaped. The registry key named \`*\` needs \`-LiteralPath\`. The fixes change
which items the command reaches, so they are unsafe.`,
    wrong: `Get-Content 'C:\\music\\Live [2019]\\tracks.txt'`,
    right: `Get-Content -LiteralPath 'C:\\music\\Live [2019]\\tracks.txt'`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    for (const use of oddlyWritten(analysis)) {
      if (use.consumer === 'dotnet') checkDotnet(context, use);
      for (const path of use.consumer === 'powershell' ? use.paths : []) {
        if (use.parameter?.key === 'literalpath') checkLiteral(context, use, path);
        if (use.wildcards && !checkBrackets(context, use, path) && hasLiteral(path, /\*\\|\[/))
          checkOddPattern(context, use, path);
      }
    }
    checkListings(context);
    for (const call of filtersWithBrackets(analysis)) checkFilter(context, call);
  },
};

const filtersWithBrackets = select('commands', ({ key, binding }) => {
  const filter = key === 'get-childitem' ? binding?.bound.get('filter') : undefined;
  return filter && someText(filter.value, (text) => hasLiteral(text, /\[/));
});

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
  // Unix allows a `?` in a name, and `\\?\` starts a long path.
  const wildcard = analysis.target === 'pwsh-unix' || use.effect === 'write' ? /\*/ : /\*|[\w.-]\?/;
  const star = path.pieces.find((piece) => piece.kind === 'literal' && wildcard.test(piece.text));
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

/** A bracket that is never closed, and the registry key for all file types, which is named `*`. */
function checkOddPattern({ analysis, report }: RuleContext, use: PathUse, path: Text): void {
  const isOpen = /[\\/].*(?<!`)\[[^\]]*$/.test(known(path) ?? '') && !isInPester(use.at);
  if (!isOpen && (use.command === 'Get-ChildItem' || !hasLiteral(path, /(HKCR:|Classes|_ROOT)\\\*\\shell/i))) return;
  const call = callOfUse(analysis, use);
  const bound = call?.binding?.bound.get('path');
  report({
    span: use.node,
    severity: use.effect === 'write' || use.effect === 'delete' ? 'warning' : 'information',
    message: isOpen
      ? `${use.command} reads ${show(analysis, path)} as a pattern, in which a [ without a ] is not valid.`
      : `${use.command} reads the key named * as a pattern, and so goes through every file type in the registry.`,
    fixes: [fix('Use -LiteralPath', false, bound && bindTo(analysis.script, bound, 'LiteralPath'))],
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
