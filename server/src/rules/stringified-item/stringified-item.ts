import { binds, callOfUse } from '../../evaluate/facts/bindings';
import { type CommandLine, commandLinesOf } from '../../evaluate/facts/command-lines';
import { goesOutOfSight, pathUsesOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Argument, CommandCall, Moment, PathUse } from '../../evaluate/facts/facts';
import { type ItemProvenance, itemsIn, mayLieInLocation, stringified, turnsIntoName } from '../../evaluate/facts/items';
import { handedPathsOf } from '../../evaluate/facts/path-texts';
import { declarationOf } from '../../evaluate/facts/origins';
import { callsAt, indexBy, membersOf, select, usesAtSite } from '../../evaluate/facts/selection';
import { contains } from '../../syntax/positions';
import { stringsOf } from '../../values/as-text';
import { flatten, loneHole, textFrom } from '../../values/text';
import type { Item, Text } from '../../values/value';
import type { Rule, RuleContext } from '../rule';
import { dotnetUses } from '../support/dotnet-uses';
import { seekerOf, show } from '../support/wording';
import { reportItem } from './item-reports';
import { checkAsName, checkNames } from './items-as-names';
import { checkObjects } from './objects-as-paths';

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
safe fix where the variable can hold nothing else. A finding for 5.1 is information where only 7 is seen to start the script or those beside it, or it makes a call that only 7 takes.
If the script is meant for one host only, declare it: \`# pathwise-target pwsh-windows\`.`,
    wrong: `foreach ($file in Get-ChildItem C:\\logs -Filter *.log) { Get-Content -LiteralPath $file }`,
    right: `foreach ($file in Get-ChildItem C:\\logs -Filter *.log) { Get-Content -LiteralPath $file.FullName }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    const isDesktop = analysis.target === 'powershell-5.1';
    checkObjects(context);
    for (const use of [...usesOfItems(analysis), ...dotnetUses(analysis)])
      for (const path of use.paths) {
        if (isDesktop) checkAsPath(context, use, path);
        else checkAsName(context, path, use.at, use.consumer === 'program');
      }
    if (!isDesktop) return checkNames(context);
    for (const line of commandLinesOf(analysis)) checkLine(context, line);
    for (const call of callsWithItems(analysis)) checkRecursion(context, call);
    checkUnseenUses(context);
  },
};

const usesOfItems = select(
  'uses',
  ({ consumer, paths }) =>
    consumer !== 'dotnet' && paths.some(({ pieces }) => pieces.some((one) => one.via || (one.kind === 'hole' && one.source))),
);
const callsWithItems = select(
  'commands',
  ({ callee, words }) => callee === 'function' && words.some(({ argument }) => argument?.value.kind === 'item'),
);

function checkAsPath(context: RuleContext, use: PathUse, path: Text): void {
  const { analysis } = context;
  const via = stringified(path.pieces[0]);
  if (!via || mayMatchPattern(analysis, via.of) || !isLookedUp(analysis, use, via) || isAllowedFor(analysis, use, via.of)) return;
  const { listedIn, recursive } = via.of;
  const isHere = mayLieInLocation(via.of, use.at);
  if (isHere && use.consumer !== 'dotnet') return;
  const place = use.consumer === 'dotnet' ? 'the process directory' : 'the current location';
  const instead = listedIn && !isHere ? `, not ${recursive ? 'in the folders under' : 'in'} ${show(analysis, listedIn)}` : '';
  const outcome =
    use.command === 'Split-Path'
      ? 'finds no folder in it'
      : `${use.command === 'Join-Path' ? 'gives a path' : 'looks'} in ${place}${instead}`;
  reportItem(context, via, use.at, `${seekerOf(use)} ${outcome}`, use);
}

/** Items that matched a wildcard give their full paths, and a parameter may be declared to take one, or a list of files. */
function mayMatchPattern(analysis: Analysis, { origin, recursive }: Item): boolean {
  const listed = recursive ? [] : (usesAtSite(analysis, origin).find(({ wildcards }) => wildcards)?.paths ?? []);
  const given = listed.map(loneHole).find((hole) => hole?.parameter);
  const declared = given && declarationOf(given);
  if (!declared) return false;
  return (
    declared.type?.key.endsWith('[]') ||
    declared.attributes.some(({ name }) => name.key === 'supportswildcards') ||
    listed.some((path) => /\*|\.\w+$/.test(flatten(path)))
  );
}

const joinsOfChild = indexBy('joins', ({ parts }) =>
  parts.slice(1).flatMap(({ value }) => stringsOf(value).flatMap(({ pieces }) => pieces[0]?.via?.at ?? [])),
);

/** A name is as good as a path for `Split-Path -Leaf`, and a joined one may be meant as the child of another folder. */
function isLookedUp(analysis: Analysis, use: PathUse, via: ItemProvenance): boolean {
  if (use.command === 'Split-Path') return !use.piped && !binds(callOfUse(analysis, use), 'leaf', 'leafbase', 'extension');
  return !use.piped && (use.command !== 'Join-Path' || joinsOfChild(analysis, via.at).length === 0);
}

/** Code that takes the item's `FullName` on another branch, or looks for that property, holds no item here. */
function isAllowedFor(analysis: Analysis, { paths, at }: PathUse, { origin }: Item): boolean {
  return (
    paths.some(({ pieces: [first] }) => first?.via?.as === 'fullName' && first.via.of.origin === origin) ||
    membersOf(analysis, 'psobject').some((read) => read.at.frame === at.frame && read.receiver.kind === 'item')
  );
}

/** The program starts in the location, unless it is given a folder of its own. */
function checkLine(context: RuleContext, { site, argument: { node, value }, texts, at }: CommandLine): void {
  const [call] = callsAt(context.analysis, site);
  if (binds(call, 'workingdirectory') || call?.binding?.incomplete) return;
  const words = value.kind === 'list' && !value.open && node.kind === 'array' ? value.items : [value];
  const whole = words.flatMap((word, index): ItemProvenance[] => {
    const holder = word === value ? node : node.kind === 'array' ? node.elements[index] : undefined;
    return holder
      ? itemsIn(word)
          .filter(turnsIntoName)
          .map((of) => ({ as: 'string', of, at: holder }))
      : [];
  });
  const inside = texts.flatMap(({ pieces }) =>
    pieces.flatMap((piece, index) => {
      const via = stringified(piece);
      return via && /(^|[\s"'=:])$/.test(flatten(textFrom(...pieces.slice(0, index)))) ? via : [];
    }),
  );
  for (const via of [...whole, ...inside])
    if (!mayLieInLocation(via.of, at) && !mayMatchPattern(context.analysis, via.of))
      reportItem(context, via, at, 'the program looks for it in the current location', 'line');
}

function checkItem(context: RuleContext, { node, value }: Argument, at: Moment, command: string): void {
  if (value.kind === 'item' && turnsIntoName(value) && !mayLieInLocation(value, at) && !mayMatchPattern(context.analysis, value))
    reportItem(context, { as: 'string', of: value, at: node }, at, `${command} looks in the current location`, 'path');
}

const builtOnItems = select(
  'joins',
  ({ by, result }) =>
    by === 'text' && stringsOf(result).some((path) => stringified(path.pieces[0]) && /^\uFFFC[\\/]/.test(flatten(path))),
);

/** Paths that go where they cannot be followed: to another module's command, into the environment, or back to a caller. */
function checkUnseenUses(context: RuleContext): void {
  const { analysis } = context;
  // A parameter for a file may take the object itself.
  for (const { call, name, ...given } of handedPathsOf(analysis))
    if (!call.definition && !/^(source)?file$|^(directory|folder)$/.test(name)) checkItem(context, given, call.at, 'the command');
  const built = builtOnItems(analysis).filter(
    ({ node }) => pathUsesOf(analysis, node).length === 0 && goesOutOfSight(analysis, node),
  );
  const kept = [
    ...environmentWrites(analysis),
    ...membersOf(analysis, 'setenvironmentvariable').map(({ args, at }) => ({ value: args[1]?.value, at })),
  ];
  for (const { value, at } of [...built.map(({ result, at }) => ({ value: result, at })), ...kept]) {
    const starts = (value ? stringsOf(value) : []).flatMap(({ pieces }) =>
      pieces.filter((_, index) => index === 0 || flatten(textFrom(...pieces.slice(0, index))).endsWith(';')),
    );
    for (const via of starts.flatMap((piece) => stringified(piece) ?? []))
      if (!mayLieInLocation(via.of, at) && !mayMatchPattern(analysis, via.of))
        reportItem(context, via, at, 'this path lacks its folder', 'path');
  }
}

const environmentWrites = select('writes', ({ variable }) => variable.scope === 'env');

/** A function that lists a folder and calls itself for each child is not followed. */
function checkRecursion(context: RuleContext, { binding, definition, at }: CommandCall): void {
  if (!definition || !contains(definition.body, at.frame.body)) return;
  for (const given of binding?.bound.values() ?? []) {
    const listing =
      given.value.kind === 'item' ? usesAtSite(context.analysis, given.value.origin).find(({ piped }) => !piped) : undefined;
    if (listing?.node.kind === 'variable' && listing.node.key === given.parameter.key && !given.parameter.type.endsWith('info'))
      checkItem(context, given, at, listing.command);
  }
}
