import type { Join, Moment, PathUse } from '../../evaluate/facts';
import { excerpt } from '../../values/describe';
import { samePath } from '../../values/path-facts';
import { flatten } from '../../values/text';
import type { Item, Piece, Provenance, Text } from '../../values/value';
import type { Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { appendMember, fix } from '../support/edits';
import { textsOf } from '../support/values';
import { show } from '../support/wording';

export const stringifiedItem: Rule = {
  id: 'stringified-item',
  severity: 'warning',
  docs: {
    summary: 'A file object is turned into a string, which is its name on Windows PowerShell 5.1 and its full path on 7.',
    cause: `
An item that \`Get-ChildItem\` found by listing a folder, and any \`.Parent\`, becomes only its name when 5.1 needs a
string, so the file is looked for in the current location. PowerShell 7 gives the full path, so code that relies on the
name, such as \`Join-Path $destination $_\`, breaks there instead.

The rule is silent on items that are piped to a cmdlet, on text for display, on listings that give full paths on every
target (a wildcard, \`-Include\`, \`Get-Item\`), and on items of the current location. Saying \`.FullName\` or \`.Name\` is a
safe fix. If the script is meant for one host only, declare it: \`# pathwise-target pwsh-windows\`.`,
    wrong: `foreach ($file in Get-ChildItem C:\\logs -Filter *.log) { Get-Content -LiteralPath $file }`,
    right: `foreach ($file in Get-ChildItem C:\\logs -Filter *.log) { Get-Content -LiteralPath $file.FullName }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { uses, joins, target } = context.analysis;
    if (target === 'powershell-5.1') {
      for (const use of uses) for (const path of use.paths) checkAsPath(context, use, path);
      return;
    }
    for (const use of uses) for (const path of use.paths) checkAsName(context, path, use.at, use.consumer === 'program');
    for (const join of joins) if (join.by !== 'text') checkChildren(context, join);
  },
};

/** The provenance of a piece that a listed item became, if the hosts make different strings of that item. */
function stringified(piece: Piece | undefined): (Provenance & { of: Item }) | undefined {
  const via = piece?.via;
  return via?.as === 'string' && via.of.kind === 'item' && via.of.desktopString === 'name' && !via.of.written ? { ...via, of: via.of } : undefined;
}

function checkAsPath(context: RuleContext, use: PathUse, path: Text): void {
  const via = stringified(path.pieces[0]);
  if (!via || !isLookedUp(use)) return;
  const { listedIn, recursive } = via.of;
  const here = use.at.location.providerPath;
  const isInLocation = listedIn !== undefined && !recursive && samePath(listedIn, here);
  if (isInLocation && use.consumer !== 'dotnet') return;
  // After a move to a place that is not known, the item may well be there.
  if (use.consumer !== 'dotnet' && use.at.location.origin && here.pieces.some((piece) => piece.kind === 'hole' && piece.role === 'opaque')) return;
  const place = use.consumer === 'dotnet' ? 'the process directory' : 'the current location';
  const instead = listedIn && !isInLocation ? `, not in ${show(context.analysis, listedIn)}` : '';
  report(context, via, use.at, 'FullName', (item) => `On Windows PowerShell 5.1 ${item} turns into only its name, so ${use.command} looks in ${place}${instead}.`);
}

/** A name is as good as a path for `Split-Path -Leaf`; a joined path is judged where it is used. */
function isLookedUp({ effect, consumer, command, site, piped }: PathUse): boolean {
  if (piped) return false;
  if (command === 'Split-Path') return site.kind === 'command' && !site.elements.some((element) => element.kind === 'commandParameter' && /^(le|e)/.test(element.key));
  return effect !== undefined || consumer !== 'powershell' || command !== 'Rename-Item';
}

function checkAsName(context: RuleContext, path: Text, at: Moment, isForProgram: boolean): void {
  for (const [index, piece] of path.pieces.entries()) {
    const via = index > 0 ? stringified(piece) : undefined;
    const before = via ? flatten({ kind: 'text', pieces: path.pieces.slice(0, index) }) : '';
    // After `/out:` or a quote, a program wants the full path.
    if (!via || (isForProgram && !/[\\/]$/.test(before)) || /::$|^\\\\\?\\$/.test(before)) continue;
    report(context, via, at, 'Name', (item) => `On PowerShell 7 ${item} turns into its full path, not its name, so this gives ${show(context.analysis, path)}.`);
  }
}

function checkChildren(context: RuleContext, { parts, by, at, result }: Join): void {
  for (const child of by === 'GetFullPath' ? [] : parts.slice(1).flatMap(({ value }) => textsOf(value))) {
    const via = stringified(child.pieces[0]);
    const [joined] = textsOf(result);
    const outcome = by === 'Combine' ? 'Combine drops what comes before it' : `${by} gives ${joined ? show(context.analysis, joined) : 'a path with two roots'}`;
    // `Combine($folder, $item)` gives the item's own path on both hosts if it was listed there.
    const isHarmless = by === 'Combine' && parts.length === 2 && textsOf(parts[0]?.value ?? child).every((base) => via?.of.listedIn && samePath(base, via.of.listedIn));
    if (via && !isHarmless) report(context, via, at, 'Name', (item) => `On PowerShell 7 ${item} turns into its full path, not its name, so ${outcome}.`);
  }
}

function report(context: RuleContext, via: Provenance & { of: Item }, at: Moment, member: 'FullName' | 'Name', words: (item: string) => string): void {
  const { analysis: { script, target }, choice } = context;
  const { node, related, value } = blame(via.at, at, via.of);
  const hint = choice.declared.includes(target) ? '' : ' If the script never runs there, declare its targets with # pathwise-target.';
  const isItself = value?.kind !== 'table' && !(value?.kind === 'list' && node.kind === 'command');
  const isExplicit = node.kind === 'variable' || node.kind === 'member' || node.kind === 'index' || node.kind === 'parentheses' || node.kind === 'subexpression';
  // A function that gets the item may use it as an object elsewhere, so at a call the fix is not sure to be harmless.
  const isSafe = node === via.at;
  context.report({
    span: node,
    message: words(excerpt(node, 40)) + hint,
    related: [...related, { span: via.of.origin, message: 'The item comes from here.' }],
    fixes: [isItself && isExplicit ? fix(`Use .${member}`, isSafe, appendMember(script, node, member)) : undefined],
  });
}
