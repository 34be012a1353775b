import type { Analysis, CommandCall, Join, Moment, Operation, PathUse } from '../../evaluate/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { samePath } from '../../values/path-facts';
import { flatten, known, loneHole, slice } from '../../values/text';
import { type Item, optionsOf, type Piece, type Text } from '../../values/value';
import type { Edit, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { dotnetUses } from '../support/dotnet-uses';
import { ancestorsOf, fix } from '../support/edits';
import {
  fullNameFix,
  holderOf,
  type ItemProvenance,
  itemsIn,
  readProperty,
  stringified,
  turnsIntoName,
} from '../support/item-strings';
import { textsOf } from '../support/values';
import { show } from '../support/wording';
import { mayLieInLocation, seekerOf } from './listings';
import { checkReturned, checkSelected } from './objects-as-paths';

export const stringifiedItem: Rule = {
  id: 'stringified-item',
  severity: 'warning',
  yieldsTo: ['unexpanded-variable'],
  docs: {
    summary: 'A file object is turned into a string, which is its name on Windows PowerShell 5.1 and its full path on 7.',
    cause: `
An item that \`Get-ChildItem\` found by listing a folder, and any \`.Parent\`, becomes only its name when 5.1 needs a
string, so the file is looked for in the current location. PowerShell 7 gives the full path, so code that relies on the
name, such as \`Join-Path $destination $_\`, breaks there instead.

Two objects give no path on any host: what \`Select-Object FullName\` makes, and the result of a function that returns the
item from \`New-Item\` along with its path.

The rule is silent on items that are piped to a cmdlet, on text for display, on listings that give full paths on every
target (a wildcard, \`-Include\`, \`Get-Item\`), and on items of the current location. Saying \`.FullName\` or \`.Name\` is a
safe fix. If the script is meant for one host only, declare it: \`# pathwise-target pwsh-windows\`.`,
    wrong: `foreach ($file in Get-ChildItem C:\\logs -Filter *.log) { Get-Content -LiteralPath $file }`,
    right: `foreach ($file in Get-ChildItem C:\\logs -Filter *.log) { Get-Content -LiteralPath $file.FullName }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    const { commands, joins, operations, target } = analysis;
    const uses = [...analysis.uses.filter(({ consumer }) => consumer !== 'dotnet'), ...dotnetUses(analysis)];
    for (const use of uses) checkSelected(context, use);
    for (const write of analysis.writes) checkReturned(context, write);
    if (target === 'powershell-5.1') {
      for (const use of uses) for (const path of use.paths) checkAsPath(context, use, path);
      for (const call of commands) if (call.key === 'start-process') checkArgumentList(context, call);
      return;
    }
    for (const use of uses) for (const path of use.paths) checkAsName(context, path, use.at, use.consumer === 'program');
    for (const join of joins) {
      if (join.by !== 'text') checkChildren(context, join);
      else for (const url of textsOf(join.result).filter(isUrl)) checkAsName(context, url, join.at, true);
    }
    for (const call of commands) if (call.key === 'rename-item' || call.key === 'new-item') checkNewName(context, call);
    for (const operation of operations) {
      checkPattern(context, operation);
      checkMembership(context, operation);
    }
  },
};

function checkAsPath(context: RuleContext, use: PathUse, path: Text): void {
  const via = stringified(path.pieces[0]);
  if (!via || mayMatchPattern(context.analysis, via.of) || !isLookedUp(context.analysis, use, via)) return;
  const { listedIn, recursive } = via.of;
  const isHere = mayLieInLocation(via.of, use.at);
  if (isHere && use.consumer !== 'dotnet') return;
  const place = use.consumer === 'dotnet' ? 'the process directory' : 'the current location';
  const instead =
    listedIn && !isHere ? `, not ${recursive ? 'in the folders under' : 'in'} ${show(context.analysis, listedIn)}` : '';
  const outcome =
    use.command === 'Split-Path'
      ? 'finds no folder in it'
      : `${use.command === 'Join-Path' ? 'gives a path' : 'looks'} in ${place}${instead}`;
  reportPath(context, via, use.at, `${seekerOf(use)} ${outcome}`, use);
}

/** Items that matched a wildcard give their full paths, and a parameter may be meant to take one. */
function mayMatchPattern({ uses }: Analysis, { origin, recursive }: Item): boolean {
  const listed = recursive ? [] : (uses.find(({ site, wildcards }) => site === origin && wildcards)?.paths ?? []);
  const given = listed.map(loneHole).find((hole) => hole?.parameter);
  const declared = given?.parameter?.owner.parameters.find(({ variable }) => variable.name === given.name);
  return declared !== undefined && /pattern|wildcard|glob|mask|filter|spec\b|files?\b(?!\])|\*/i.test(textOf(declared));
}

/** A name is as good as a path for `Split-Path -Leaf`, and a joined one may be meant as the child of another folder. */
function isLookedUp({ joins }: Analysis, { command, site, piped }: PathUse, via: ItemProvenance): boolean {
  if (piped) return false;
  if (command === 'Split-Path') {
    return (
      site.kind === 'command' &&
      !site.elements.some((element) => element.kind === 'commandParameter' && /^(le|e)/.test(element.key))
    );
  }
  const isChild = (part: Join['parts'][number]): boolean =>
    textsOf(part.value).some(({ pieces }) => pieces[0]?.via?.at === via.at);
  return command !== 'Join-Path' || !joins.some(({ parts }) => parts.slice(1).some(isChild));
}

/** The program starts in the location, unless it is given a folder of its own. */
function checkArgumentList(context: RuleContext, { binding, at }: CommandCall): void {
  const given = binding?.bound.has('workingdirectory') || binding?.incomplete ? undefined : binding?.bound.get('argumentlist');
  if (!given) return;
  const { node, value } = given;
  const words = value.kind === 'list' && !value.open ? value.items : [value];
  for (const [index, word] of words.entries()) {
    const holder = node.kind === 'array' ? node.elements[index] : word === value ? node : undefined;
    const whole = holder
      ? itemsIn(word)
          .filter(turnsIntoName)
          .map((of): ItemProvenance => ({ as: 'string', of, at: holder }))
      : [];
    const inside = textsOf(word).flatMap((text) =>
      text.pieces.flatMap((piece, position) =>
        /(^|[\s"'=:])$/.test(textBefore(text, position)) ? (stringified(piece) ?? []) : [],
      ),
    );
    for (const via of [...whole, ...inside]) {
      if (!mayLieInLocation(via.of, at)) {
        reportPath(context, via, at, 'the program looks for it in the current location', undefined);
      }
    }
  }
}

function textBefore({ pieces }: Text, index: number): string {
  return flatten({ kind: 'text', pieces: pieces.slice(0, index) });
}

function isUrl({ pieces: [first] }: Text): boolean {
  return first?.kind === 'literal' && /^(https?|ftp):\/\/\S*$/i.test(first.text);
}

/** Replacing an extension leaves a full path as full as it was. */
function itemBehind(piece: Piece | undefined): ItemProvenance | undefined {
  const isEdited =
    piece?.kind === 'hole' && piece.source && piece.origin && /replace[\s(]+['"]\\?\.\w+\$?['"]/i.test(textOf(piece.origin));
  return stringified(isEdited ? piece.source?.pieces[0] : piece);
}

function checkAsName(context: RuleContext, path: Text, at: Moment, isForProgram: boolean): void {
  for (const [index, piece] of path.pieces.entries()) {
    const via = index > 0 ? itemBehind(piece) : undefined;
    if (!via) continue;
    const before = textBefore(path, index);
    // After `/out:`, a quote or a prefix such as `file:///`, the full path is what is wanted.
    if ((isForProgram && !/[\\/]$/.test(before)) || /::$|^\\\\[?.]\\$|file:\/*$|["'\s,;]$/i.test(before)) continue;
    reportName(context, via, at, `this gives ${show(context.analysis, path)}`);
  }
}

function checkChildren(context: RuleContext, { parts, by, at, result }: Join): void {
  for (const child of by === 'GetFullPath' ? [] : parts.slice(1).flatMap(({ value }) => textsOf(value))) {
    const via = itemBehind(child.pieces[0]);
    if (!via) continue;
    const { listedIn, recursive } = via.of;
    // `Combine($folder, $item)` gives the item's own path on both hosts if it was listed there.
    const bases = parts[0] ? textsOf(parts[0].value) : [];
    if (
      by === 'Combine' &&
      listedIn &&
      !recursive &&
      bases.some((base) => samePath(base, listedIn) || isWrittenAs(listedIn, base))
    )
      continue;
    const [joined] = textsOf(result);
    const given = joined ? show(context.analysis, joined) : 'a path with two roots';
    reportName(context, via, at, by === 'Combine' ? 'Combine drops what comes before it' : `${by} gives ${given}`);
  }
}

/** Whether a full path is what was made of `written` by resolving it. */
function isWrittenAs(full: Text, written: Text): boolean {
  return samePath(slice(full, Math.max(flatten(full).length - flatten(written).length, 0)), written);
}

/** A new name may be a full path in the same folder, but nothing may come before it. */
function checkNewName(context: RuleContext, { binding, at }: CommandCall): void {
  const given = binding?.bound.get('newname') ?? binding?.bound.get('name');
  if (!given) return;
  // A script block there is run for each piped item.
  const values =
    given.value.kind === 'code'
      ? context.analysis.joins.filter(({ node }) => contains(given.node, node)).map(({ result }) => result)
      : [given.value];
  for (const name of values.flatMap(textsOf)) checkAsName(context, name, at, false);
}

/** A pattern for the start of a name never matches a full path. */
function checkPattern(context: RuleContext, { node, left, right, at }: Operation): void {
  if (node.kind !== 'binary' || right.kind !== 'text' || !/^-c?(not)?(like|match)$/.test(node.operator)) return;
  const pattern = known(right) ?? '';
  if (!(node.operator.endsWith('like') ? /^\w[\w .*?-]+$/ : /^\^(\w\w|\\d)[^:/|]*$/).test(pattern)) return;
  for (const option of optionsOf(left)) {
    if (option.kind !== 'item' || !turnsIntoName(option)) continue;
    reportName(context, { as: 'string', of: option, at: node.left }, at, `it never matches '${pattern}'`);
  }
}

/** An item that is looked for among names is compared as a string. */
function checkMembership(context: RuleContext, { node, left, right, at }: Operation): void {
  if (node.kind !== 'binary' || !/^-c?(not)?(in|contains)$/.test(node.operator)) return;
  const [item, names, holder] = node.operator.endsWith('in') ? [left, right, node.left] : [right, left, node.right];
  if (item.kind !== 'item' || !turnsIntoName(item) || names.kind !== 'list' || names.items.length === 0) return;
  if (!names.items.every((name) => name.kind === 'text' && /^[^\\/]+$/.test(known(name) ?? ''))) return;
  reportName(context, { as: 'string', of: item, at: holder }, at, 'it never equals one of these names');
}

function reportPath(context: RuleContext, via: ItemProvenance, at: Moment, outcome: string, use: PathUse | undefined): void {
  report(context, via, at, (item) => `On Windows PowerShell 5.1 ${item} turns into only its name, so ${outcome}.`, { use });
}

function reportName(context: RuleContext, via: ItemProvenance, at: Moment, outcome: string): void {
  report(context, via, at, (item) => `On PowerShell 7 ${item} turns into its full path, not its name, so ${outcome}.`, 'name');
}

function report(
  { analysis, choice, report: add }: RuleContext,
  via: ItemProvenance,
  at: Moment,
  words: (item: string) => string,
  wanted: 'name' | { readonly use: PathUse | undefined },
): void {
  const { script, target, members } = analysis;
  // A function that also reads the item's properties is meant to get an item, so the mistake is its own.
  const needsItem = members.some(
    (member) => member.at.frame === at.frame && itemsIn(member.receiver).some(({ origin }) => origin === via.of.origin),
  );
  const blamed = needsItem ? { node: via.at, related: [], value: undefined } : blame(via.at, at, via.of);
  const node = holderOf(blamed.node);
  const hint = choice.declared.includes(target)
    ? ''
    : ' If the script never runs there, declare its targets with # pathwise-target.';
  const holdsItem = blamed.value
    ? itemsIn(blamed.value).length > 0
    : !['binary', 'template', 'string', 'array'].includes(node.kind);
  const plain = holdsItem ? readProperty(script, node, wanted === 'name' ? 'Name' : 'FullName') : undefined;
  const edit = wanted !== 'name' && !wanted.use ? plain && inQuotes(script, node, plain) : plain;
  // A called function may use the item in other ways too.
  const isSafe = blamed.node === via.at;
  add({
    span: node,
    message: words(node.kind === 'command' || node.kind === 'pipeline' ? 'each item' : excerpt(node, 40)) + hint,
    related: [...blamed.related, { span: via.of.origin, message: 'The item comes from here.' }],
    fixes: [wanted === 'name' ? fix('Use .Name', isSafe, edit) : fullNameFix(analysis, wanted.use, edit, isSafe)],
  });
}

/** A full path may hold a space, so on a command line it needs quotes of its own. */
function inQuotes(script: Script, node: Node, edit: Edit): Edit | undefined {
  const template = ancestorsOf(script, node)
    .slice(0, 1)
    .find((parent) => parent.kind === 'template');
  if (!template) {
    return node.kind === 'variable' && edit.span === node ? { span: node, text: `"\`"$(${edit.text})\`""` } : undefined;
  }
  const before = node.source.text.slice(template.start + 1, node.start);
  if (before.endsWith('"')) return edit;
  const endsWord = /[\s"]/.test(node.source.text.charAt(node.end));
  return template.quoting === 'double' && endsWord ? { span: node, text: `\`"$(${textOf(node)}.FullName)\`"` } : undefined;
}
