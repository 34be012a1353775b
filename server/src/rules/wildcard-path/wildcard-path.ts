import type { CommandCall, PathUse } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { callsOf, select } from '../../evaluate/facts/selection';
import { stringsOf } from '../../values/as-text';
import { placeOf } from '../../values/path-facts';
import { flatten, known, slice } from '../../values/text';
import type { Text } from '../../values/value';
import type { Rule, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { show } from '../support/wording';
import { escapingFix, literalFix, patternFix } from './fixes';
import { checkUnknownNames, fallsBackToName } from './unknown-names';

export const wildcardPath: Rule = {
  id: 'wildcard-path',
  severity: 'warning',
  yieldsTo: ['stringified-item', 'unexpanded-variable', 'split-argument', 'unset-in-path', 'invalid-argument'],
  docs: {
    summary: 'A name with brackets is read as a pattern, or a pattern is read as a name.',
    cause: `
\`-Path\`, which is also where an unnamed argument goes, takes a pattern: \`[2019]\` stands for one of the characters
2, 0, 1 and 9, so a folder named \`Live [2019]\` is not found. \`-LiteralPath\` takes a name, as .NET does,
so there \`*\` matches nothing. \`-Filter\` knows \`*\` and \`?\`, but no ranges. The registry key named \`*\` needs \`-LiteralPath\`.

A listed item or key, a caller's path, one that a command gave, the script's folder and the location may hold brackets too. Each
gives one finding, at the first command that misses it. That is held back unless the missed item is then deleted.

The rule is silent on brackets that look like a pattern (\`log[0-9]*.txt\`, \`[Dd]ebug\`) or are escaped, and on a parameter
with \`[SupportsWildcards()]\`. In PowerShell 7, \`Rename-Item\` and \`Add-Type\` fall back to the name, and so count only for 5.1. The fixes change which items the command reaches, so they are unsafe.`,
    wrong: `Get-Content 'C:\\music\\Live [2019]\\tracks.txt'`,
    right: `Get-Content -LiteralPath 'C:\\music\\Live [2019]\\tracks.txt'`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['bracket'],
  },
  check(context) {
    for (const use of withWildcards(context.analysis)) {
      for (const path of isInTest(use.at) ? [] : use.paths) {
        if (use.wildcards) checkPattern(context, use, path);
        else checkName(context, use, path);
      }
    }
    checkUnknownNames(context);
    for (const call of callsOf(context.analysis, 'get-childitem')) checkFilter(context, call);
  },
};

const withWildcards = select('uses', ({ paths }) =>
  paths.some(({ pieces }) => pieces.some((piece) => piece.kind === 'literal' && /[[*?]/.test(piece.text))),
);

const inRegistry = /^(hk\w+|registry:|[\w.]+\\registry:):|\\classes\\\*|[\\/]\*[\\/]shell/i;

/** A wildcard where only a name is taken. */
function checkName({ analysis, report }: RuleContext, use: PathUse, path: Text): void {
  const { command, effect, parameter, at } = use;
  const isLiteral = parameter?.key === 'literalpath' && !use.piped && command !== 'Split-Path';
  const isDotnet = (effect === 'read' || effect === 'delete') && /^\[IO\.(File|Directory)\]::/.test(command);
  // Unix allows a `?` in a name, and `\\?\` starts a long path.
  const wildcard = analysis.target === 'pwsh-unix' || effect === 'write' || isDotnet ? /\*/ : /\*|[\w.-]\?/;
  const star = path.pieces.find((piece) => piece.kind === 'literal' && wildcard.test(piece.text));
  if (!star || !(isLiteral || isDotnet) || inRegistry.test(flatten(path)) || at.location.provider === 'registry') return;
  const { node, related } = blame(use.node, at, star);
  report({
    span: node,
    related: [...related, ...originOf(star, node)],
    message: `${isDotnet ? '.NET' : '-LiteralPath'} does not expand wildcards, so ${command} looks for an item that is really named ${show(analysis, path)}.`,
    fixes: [node === use.node ? patternFix(analysis, use) : undefined],
  });
}

function checkPattern(context: RuleContext, use: PathUse, path: Text): void {
  const { analysis, report } = context;
  const { command, at } = use;
  const brackets = bracketsOfName(context, path);
  const [cause] = brackets?.pieces ?? [];
  if (brackets && cause && !fallsBackToName(analysis, use)) {
    const { node, related } = blame(use.node, at, cause);
    return report({
      span: node,
      related: [...related, ...originOf(cause, node, 'The brackets are written here.')],
      message: `${command} reads ${show(analysis, brackets)} as a pattern for one character, so it misses ${show(analysis, path)}.`,
      fixes: [literalFix(analysis, [use]), escapingFix(analysis, path, node)],
    });
  }
  const isOpen = /[\\/].*(?<!`)\[[^\]]*$/.test(known(path) ?? '');
  if (!isOpen && (command === 'Get-ChildItem' || !/(HKCR:|Classes|_ROOT)\\\*\\shell/i.test(flatten(path)))) return;
  report({
    span: use.node,
    message: isOpen
      ? `${command} reads ${show(analysis, path)} as a pattern, in which a [ without a ] is not valid.`
      : `${command} reads the key named * as a pattern, and so goes through every file type in the registry.`,
    fixes: [literalFix(analysis, [use], true)],
  });
}

/** The first pair of brackets that is part of a name, and was not meant as a set of characters. */
function bracketsOfName({ project }: RuleContext, path: Text): Text | undefined {
  const flat = flatten(path);
  const place = flat.includes('[') ? placeOf(path) : undefined;
  const isOnDisk = place !== undefined && project.files.kindOf(place) !== undefined;
  const found = [...flat.matchAll(/(?<!`)\[([^\]\\/`]+)\]/g)].find(({ 1: members = '', index }) => {
    // Beside a `*`, a single character or an unknown set is part of the pattern.
    const segment = flat.slice(Math.max(flat.lastIndexOf('\\', index), flat.lastIndexOf('/', index)) + 1).split(/[\\/]/)[0] ?? '';
    const isInPattern = /[*?]/.test(segment) && members.length < 3 && flat.charAt(index - 1) !== ' ';
    return isOnDisk || (!isInPattern && !looksLikeSet(members, flat.charAt(index - 1)));
  });
  return found && slice(path, found.index, found.index + found[0].length);
}

function looksLikeSet(members: string, before: string): boolean {
  if (/^[!^]?((\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])[\w.]?)+[\w.-]?$/.test(members) || !/[\p{L}\d\uFFFC]/u.test(members)) return true;
  if (members.length === 1 || /[\s\uFFFC]/.test(members) || new Set(members).size < members.length) return false;
  if (members.length === 2 && members.charAt(0).toLowerCase() === members.charAt(1).toLowerCase()) return true;
  const isAscending = [...members].sort().join('') === members;
  const isRun = members.charCodeAt(members.length - 1) - members.charCodeAt(0) === members.length - 1;
  return before === '.' || before === ']' || (isAscending && (isRun || (/^\w$/.test(before) && /^(\d+|[a-z]+)$/.test(members))));
}

function checkFilter({ analysis, report }: RuleContext, call: CommandCall): void {
  const given = call.binding?.bound.get('filter');
  const filter = given && stringsOf(given.value).find((text) => /\[(\d-\d|[a-z]-[a-z])+\]/i.test(flatten(text)));
  if (!given || !filter) return;
  const { node, related } = blame(given.node, call.at, filter);
  const message = `-Filter knows only * and ?, so ${show(analysis, filter)} matches only names with those very brackets. Use -Path or -Include.`;
  report({ span: node, related, message });
}
