import type { Access, Analysis, PathUse } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { listingOf } from '../evaluate/facts/listings';
import { type Destination, destinationOf, destinationsOf, isBelow } from '../evaluate/facts/places';
import { transfersIn } from '../evaluate/facts/transfers';
import { matchesWildcard } from '../paths/wildcards';
import { stringsOf } from '../values/as-text';
import { flatten, holeMark, holesOf, known, slice, text } from '../values/text';
import type { Text } from '../values/value';
import type { Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { show } from './support/wording';

export const copyIntoItself: Rule = {
  id: 'copy-into-itself',
  severity: 'warning',
  docs: {
    summary: 'A folder is copied, moved or packed into a place inside itself.',
    cause: `
A recursive copy then meets its own output, and copies that into ever deeper folders. A move into itself fails. An
archive that is written into the folder being packed is in the way of the packing, or is packed along next time. The
rule knows \`Copy-Item\`, \`Move-Item\`, \`Compress-Archive\`, their .NET forms, \`robocopy\`, \`xcopy\`, \`cp\`,
\`tar\`, \`zip\` and \`7z\`.

It is silent where the destination is excluded or the source is filtered. An archive with a fixed name, and
a recursive listing of files, do harm only on a second run, and are held back. There is no fix, since only the author knows where the copy should go.`,
    wrong: `Copy-Item -LiteralPath C:\\site -Destination C:\\site\\backup -Recurse`,
    right: `Copy-Item -LiteralPath C:\\site -Destination C:\\backup\\site -Recurse`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['rerun'],
  },
  check(context) {
    const { analysis } = context;
    for (const { source, destination } of transfersIn(analysis)) {
      const { folders, isListed } = foldersTaken(analysis, source);
      const listed = listingOf(analysis, source)?.item.origin;
      const kind = isListed ? 'gather' : kindOf(source, destination);
      // A destination that is made from each item's own path is no one folder.
      const places = destinationsOf(analysis, destination).filter(
        ({ path }) => !listed || !holesOf(path).some(({ origin }) => origin === listed),
      );
      checkNesting(context, kind, source, folders, destination, places, source.bound);
    }
  },
};

const outcomes = {
  copy: 'the copy goes on to copy its own output',
  move: 'the folder is to be moved into itself, which fails',
  seal: 'the archive is to be packed into itself, which fails',
  pack: 'an archive that an earlier run left there is packed too',
  gather: 'the files that an earlier run left there are listed too',
};

type Kind = keyof typeof outcomes;
type Operand = Pick<PathUse, 'node' | 'at'>;

const kinds: readonly (readonly [RegExp, Kind])[] = [
  [/Move/, 'move'],
  [/CreateFromDirectory/, 'seal'],
  [/Compress-/, 'pack'],
];

function kindOf({ command, program, effect }: Access, { entry }: Access): Kind {
  if (program) return entry === 'file' ? 'pack' : effect === 'delete' ? 'move' : 'copy';
  return kinds.find(([commands]) => commands.test(command))?.[1] ?? 'copy';
}

function checkNesting(
  { analysis, report }: RuleContext,
  kind: Kind,
  source: Operand,
  folders: readonly Text[],
  destination: Operand,
  places: readonly Destination[],
  bound?: Access['bound'],
): void {
  for (const folder of folders.flatMap((path) => destinationOf(analysis, withoutStar(path), source.at, 'powershell') ?? [])) {
    const place = places.find((one) => isBelow(one, folder));
    const rest = place?.names.slice(folder.names.length) ?? [];
    const cause = place?.path.pieces.at(-1);
    if (!place || !cause || rest.includes('..') || isExcluded(bound, rest) || isInTest(source.at)) continue;
    const { node, related } = blame(destination.node, destination.at, cause);
    report({
      span: node,
      when: kind === 'pack' || kind === 'gather' ? ['rerun'] : [],
      // Archives with a new name each time pile up.
      likely: kind === 'pack' && rest.some((name) => name.includes(holeMark)),
      related: [...related, { span: source.node, message: 'The source is given here.' }],
      message: `${show(analysis, place.full)} is inside the source ${show(analysis, folder.full)}, so ${outcomes[kind]}.`,
    });
  }
}

function withoutStar(path: Text): Text {
  const flat = flatten(path);
  return flat === '*' ? text('.') : /[\\/]\*$/.test(flat) ? slice(path, 0, flat.length - 2) : path;
}

/** The folders whose whole tree the command takes, or with `isListed` the files of it. */
function foldersTaken(analysis: Analysis, source: Access): { folders: readonly Text[]; isListed?: boolean } {
  const { command, bound, paths, program, effect } = source;
  if (program) {
    const { isRecursive, isFiltered, include = [], exclude = [] } = program.harm;
    return { folders: (isRecursive || effect === 'delete') && !isFiltered && include.length + exclude.length === 0 ? paths : [] };
  }
  const isDeep = command !== 'Copy-Item' || bound.has('recurse');
  const listing = listingOf(analysis, source);
  if (!listing) return { folders: isDeep && !bound.has('filter') && !bound.has('include') ? paths : [] };
  const { item, call, isComplete } = listing;
  const has = (key: string): boolean | undefined => call.binding?.bound.has(key);
  const last = item.path.pieces.at(-1);
  const takesAll = !has('include') && !has('filter') && item.entry !== 'file' && last?.kind === 'hole' && /^\*?$/.test(last.name);
  const isTaken = item.recursive ? takesAll || item.entry === 'file' : takesAll && isDeep;
  return {
    folders: isTaken && isComplete && !has('exclude') && item.listedIn ? [item.listedIn] : [],
    isListed: item.entry === 'file',
  };
}

function isExcluded(bound: Access['bound'] | undefined, names: readonly string[]): boolean {
  const given = bound?.get('exclude');
  return (given ? stringsOf(given.value) : [])
    .map(known)
    .some(
      (pattern) =>
        pattern === undefined || names.some((name) => name.includes(holeMark) || matchesWildcard(pattern, name, false)),
    );
}
