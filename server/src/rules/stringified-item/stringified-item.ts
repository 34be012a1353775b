import type { Analysis, Argument, CommandCall, Moment, PathUse } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Node, ScriptBlock } from '../../syntax/tree';
import { loneHole } from '../../values/text';
import type { Item, Piece, Text } from '../../values/value';
import type { Rule, RuleContext } from '../rule';
import { dotnetUses } from '../support/dotnet-uses';
import { type ItemProvenance, itemsIn, stringified, turnsIntoName } from '../support/item-strings';
import { isInText } from '../support/per-run';
import { indexBy, select, usesAtSite, writesTo } from '../support/selection';
import { guardsAt, textsOf } from '../support/values';
import { show } from '../support/wording';
import { reportPath } from './item-reports';
import { checkAsName, checkNames, textBefore } from './items-as-names';
import { mayLieInLocation, seekerOf } from '../support/listings';
import { checkCompared, checkReturned, checkSelected } from './objects-as-paths';
import { checkRecord } from './records-in-paths';

export const stringifiedItem: Rule = {
  id: 'stringified-item',
  severity: 'warning',
  yieldsTo: ['unexpanded-variable'],
  docs: {
    summary: 'A file object is turned into a string, which is its name on Windows PowerShell 5.1 and its full path on 7.',
    cause: `
An item that \`Get-ChildItem\` or \`.GetFiles()\` found by listing a folder, and any \`.Parent\`, becomes only its name when 5.1 needs a
string, so the file is looked for in the current location. PowerShell 7 gives the full path, so code that relies on the
name, such as \`Join-Path $destination $_\`, breaks there instead.

Some objects give no path on any host: what \`Select-Object FullName\`, \`Get-ItemProperty\` and \`Get-Item Env:TEMP\` make, and the result of a function that returns the
item from \`New-Item\` along with its path. Nor does \`$item -eq 'name'\` hold on any.

The rule is silent on items that are piped to a cmdlet, on text for display, on listings that give full paths on every
target (a wildcard, \`-Include\`, \`Get-Item\`), and on items of the current location. Saying \`.FullName\` or \`.Name\` is a
safe fix where the variable can hold nothing else. If the script is meant for one host only, declare it: \`# pathwise-target pwsh-windows\`.`,
    wrong: `foreach ($file in Get-ChildItem C:\\logs -Filter *.log) { Get-Content -LiteralPath $file }`,
    right: `foreach ($file in Get-ChildItem C:\\logs -Filter *.log) { Get-Content -LiteralPath $file.FullName }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    const isDesktop = analysis.target === 'powershell-5.1';
    const checkUse = (use: PathUse): void => {
      if (use.value.kind === 'table' || use.value.kind === 'list') checkSelected(context, use);
      for (const path of use.paths) {
        for (const piece of path.pieces) if (piece.kind === 'hole' && piece.role === 'opaque') checkRecord(context, use, piece);
        if (isDesktop) checkAsPath(context, use, path);
        else checkAsName(context, path, use.at, use.consumer === 'program');
      }
    };
    usesOfObjects(analysis).forEach(checkUse);
    dotnetUses(analysis).forEach(checkUse);
    for (const write of listWrites(analysis)) checkReturned(context, write);
    for (const operation of operationsOnItems(analysis)) checkCompared(context, operation);
    if (!isDesktop) return checkNames(context);
    for (const call of callsWithItems(analysis)) {
      if (call.key === 'start-process') checkArgumentList(context, call);
      else if (call.callee === 'unknown') checkUnknownCommand(context, call);
      else if (call.definition) checkRecursion(context, call, call.definition.body);
    }
  },
};

const usesOfObjects = select(
  'uses',
  ({ consumer, value, paths }) =>
    consumer !== 'dotnet' &&
    (value.kind === 'table' || value.kind === 'list' || paths.some(({ pieces }) => pieces.some(mayBeObject))),
);
const listWrites = select('writes', ({ value }) => value.kind === 'list' && value.items[0]?.kind === 'item');
const operationsOnItems = select('operations', ({ left }) => left.kind === 'item');
const callsWithItems = select(
  'commands',
  ({ key, cmdlet, words }) =>
    key === 'start-process' || (!cmdlet && words.some(({ argument }) => argument?.value.kind === 'item')),
);

function mayBeObject(piece: Piece): boolean {
  return piece.via?.as === 'string' || (piece.kind === 'hole' && (piece.role === 'opaque' || piece.source !== undefined));
}

function checkAsPath(context: RuleContext, use: PathUse, path: Text): void {
  const via = stringified(path.pieces[0]);
  if (!via || mayMatchPattern(context.analysis, via.of) || !isLookedUp(context.analysis, use, via)) return;
  if (isReplacedByPath(context.analysis, via.at, use.at) || isFallback(use.at)) return;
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
function mayMatchPattern(analysis: Analysis, { origin, recursive }: Item): boolean {
  const listed = recursive ? [] : (usesAtSite(analysis, origin).find(({ wildcards }) => wildcards)?.paths ?? []);
  const given = listed.map(loneHole).find((hole) => hole?.parameter);
  const declared = given?.parameter?.owner.parameters.find(({ variable }) => variable.name === given.name);
  if (!declared) return false;
  // An example in the help may show a file being given.
  const example = new RegExp(`-${declared.variable.name.replace(/\W/g, '.')}\\s+['"]?[a-z.]:?\\\\\\S*\\.[a-z]\\w{1,4}\\b`, 'i');
  return (
    /pattern|wildcard|glob|mask|filter|spec\b|files?\b(?!\])|\*/i.test(textOf(declared)) || isInText(declared.source, example)
  );
}

const joinsOfChild = indexBy('joins', ({ parts }) =>
  parts.slice(1).flatMap(({ value }) => textsOf(value).flatMap(({ pieces }) => pieces[0]?.via?.at ?? [])),
);

/** A name is as good as a path for `Split-Path -Leaf`, and a joined one may be meant as the child of another folder. */
function isLookedUp(analysis: Analysis, { command, site, piped }: PathUse, via: ItemProvenance): boolean {
  if (piped) return false;
  if (command === 'Split-Path') {
    return (
      site.kind === 'command' &&
      !site.elements.some((element) => element.kind === 'commandParameter' && /^(le|e)/.test(element.key))
    );
  }
  return command !== 'Join-Path' || joinsOfChild(analysis, via.at).length === 0;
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
        reportPath(context, via, at, 'the program looks for it in the current location', undefined, true);
      }
    }
  }
}

/** After `if ($file) { $file = $file.FullName }`, an item that is left is one that the test has ruled out. */
function isReplacedByPath(analysis: Analysis, holder: Node, { order }: Moment): boolean {
  return (
    holder.kind === 'variable' &&
    writesTo(analysis, holder.key).some(
      ({ node, at }) => at.order < order && textOf(node.right).toLowerCase() === `$${holder.key}.fullname`,
    )
  );
}

/** Code that has looked for a `FullName` and found none does not hold an item. */
function isFallback(at: Moment): boolean {
  return guardsAt(at).some(
    ({ condition, holds }) =>
      !holds && /(\$|\[')fullname/i.test(textOf(condition)) && /psobject\.properties\['fullname/i.test(textOf(at.frame.body)),
  );
}

/** A parameter of this name takes a string, in whichever module the command is. */
function checkUnknownCommand(context: RuleContext, { node, words, at }: CommandCall): void {
  words.forEach(({ name, argument }, index) => {
    const given =
      name && pathParameters.has(name)
        ? (argument ?? (words[index + 1]?.name ? undefined : words[index + 1]?.argument))
        : undefined;
    if (given) checkGiven(context, given, at, textOf(node.name));
  });
}

const pathParameters = new Set(['path', 'literalpath', 'filepath', 'inputfile']);

/** A function that lists a folder and calls itself for each child. That call is not followed. */
function checkRecursion(context: RuleContext, { binding, at }: CommandCall, body: ScriptBlock): void {
  if (!binding || !contains(body, at.frame.body)) return;
  for (const given of binding.bound.values()) {
    if (given.value.kind !== 'item' || /info$/.test(given.parameter.type)) continue;
    const { origin } = given.value;
    const listing = usesAtSite(context.analysis, origin).find(({ piped }) => !piped);
    if (listing?.node.kind === 'variable' && listing.node.key === given.parameter.key)
      checkGiven(context, given, at, listing.command);
  }
}

function checkGiven(context: RuleContext, { node, value }: Argument, at: Moment, command: string): void {
  if (value.kind !== 'item' || !turnsIntoName(value) || mayLieInLocation(value, at) || mayMatchPattern(context.analysis, value))
    return;
  reportPath(context, { as: 'string', of: value, at: node }, at, `${command} looks in the current location`, undefined);
}
