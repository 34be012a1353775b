import type { Analysis, CommandCall, PathUse } from '../evaluate/facts/facts';
import { matchesWildcard } from '../paths/wildcards';
import { contains, textOf } from '../syntax/positions';
import { groupBy } from '../values/groups';
import { flatten, holeMark, known, slice } from '../values/text';
import type { Piece, Text } from '../values/value';
import type { Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { binds, callOfUse, hasSwitch, isInPester } from './support/call-facts';
import { ancestorsOf } from './fixing/edits';
import { perPart } from './support/per-run';
import { below, fullPathsOf, listedItemOf, operandsOf } from './support/same-place';
import { callsAt, programsOf } from './support/selection';
import { stringsOf } from './support/text-evidence';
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
a recursive listing of files, do little harm and are reported as information. There is no fix, since only the author knows where the copy should go.`,
    wrong: `Copy-Item -LiteralPath C:\\site -Destination C:\\site\\backup -Recurse`,
    right: `Copy-Item -LiteralPath C:\\site -Destination C:\\backup\\site -Recurse`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    for (const nesting of nestedCopies(analysis)) reportNesting(context, nesting);
    for (const call of programsOf(analysis)) {
      if (packers.test(call.key)) checkPacker(context, call);
      else if (outcomeOf(call.key)) checkProgram(context, call);
    }
  },
};

const packers = /^(tar|7za?|zip)(\.exe)?$/;

const copiers = [
  'Copy-Item',
  'Move-Item',
  'Compress-Archive',
  '[IO.Directory]::Move',
  '[IO.Compression.ZipFile]::CreateFromDirectory',
  '[Formats.Tar.TarFile]::CreateFromDirectory',
];

/** A destination that lies below a folder which is taken whole. */
interface Nesting {
  readonly source: PathUse;
  readonly folder: Text;
  readonly destination: PathUse;
  readonly target: Text;
  /** The end of the destination as it was given. */
  readonly cause: Piece | undefined;
  /** The way from the folder to the target. */
  readonly rest: Text;
}

const nestedCopies = perPart(({ uses }, analysis) => {
  const copying = uses.filter(({ command }) => copiers.includes(command));
  return [...groupBy(copying, ({ site }) => site).values()]
    .flatMap((atSite) => [...groupBy(atSite, (use) => callOfUse(analysis, use) ?? use.at.frame).values()])
    .flatMap((run) => nestingsIn(analysis, run));
});

/** `uses` are those of one run of a copying command. */
function nestingsIn(analysis: Analysis, uses: readonly PathUse[]): Nesting[] {
  const destination = uses.find(({ effect }) => effect === 'write');
  const call = destination && callOfUse(analysis, destination);
  if (!destination || binds(call, 'tosession', 'fromsession')) return [];
  return uses
    .filter(({ effect }) => effect !== 'write')
    .flatMap((source) => nestingsOf(analysis, source, wholeFolders(analysis, source, call), destination))
    .filter(({ rest }) => !isExcluded(call, rest));
}

function nestingsOf(analysis: Analysis, source: PathUse, folders: readonly Text[], destination: PathUse): Nesting[] {
  return folders.flatMap((folder) =>
    fullPathsOf(analysis, destination).flatMap((target, index) => {
      const rest = below(folder, target);
      if (!rest || flatten(rest).startsWith('..') || isInPester(source.at)) return [];
      return { source, folder, destination, target, cause: destination.paths[index]?.pieces.at(-1), rest };
    }),
  );
}

function outcomeOf(command: string): string | undefined {
  if (/^(Copy-Item|(robocopy|xcopy)(\.exe)?|cp)$/.test(command)) return 'the copy goes on to copy its own output';
  if (/^(Move-Item|mv|\[IO\.Directory\]::Move)$/.test(command)) return 'the folder is to be moved into itself, which fails';
  if (command.endsWith('::CreateFromDirectory')) return 'the archive is to be packed into itself, which fails';
  return command === 'Compress-Archive' || packers.test(command)
    ? 'it lies among the files being packed, as will any that an earlier run left'
    : undefined;
}

function checkProgram(context: RuleContext, call: CommandCall): void {
  const { node, key } = call;
  const isUnix = key === 'cp' || key === 'mv';
  const options = node.elements
    .map(textOf)
    .filter((word) => (isUnix ? /^-/ : /^\//).test(word))
    .join(' ');
  const isDeep = key === 'mv' || (isUnix ? /-\w*[ra]/i : /\/(e|s|mir)\b/i).test(options);
  if (!isDeep || /\/(xd|exclude)|-t\b/i.test(options)) return;
  const [source, destination, more] = operandsOf(call).filter((operand) => isUnix || !textOf(operand.node).startsWith('/'));
  // A third operand of robocopy is a filter, and one of cp is the destination.
  if (source && destination && (!more || (!isUnix && /^['"]?\*(\.\*)?['"]?$/.test(textOf(more.node)))))
    checkOperands(context, source, destination);
}

function checkPacker(context: RuleContext, call: CommandCall): void {
  const written = textOf(call.node);
  if (!/^\S*(tar\S*\s+-?[a-z]*c[a-z]*f|7z\S*\s+a|zip\S*\s+-\w*r\w*)\s/.test(written) || /\s(-C|-x|--exclude)/.test(written))
    return;
  const operands = operandsOf(call);
  const index = operands.findIndex(({ paths }) => paths.some((path) => /\.(tar|t?gz|xz|7z|zip)$/i.test(flatten(path))));
  const archive = operands[index];
  if (!archive) return;
  for (const source of operands.slice(index + 1)) checkOperands(context, source, archive);
}

function checkOperands(context: RuleContext, source: PathUse, destination: PathUse): void {
  const folders = withoutStar(fullPathsOf(context.analysis, source));
  for (const nesting of nestingsOf(context.analysis, source, folders, destination)) reportNesting(context, nesting);
}

function reportNesting({ analysis, report }: RuleContext, { source, folder, destination, target, cause, rest }: Nesting): void {
  const { node, related } = cause ? blame(destination.node, destination.at, cause) : { node: destination.node, related: [] };
  const isPacking = source.command === 'Compress-Archive' || packers.test(source.command);
  const isMild = isPacking ? /^[^\\/]*$/.test(known(rest) ?? '/') : listedItemOf(source)?.entry === 'file';
  report({
    span: node,
    severity: isMild ? 'information' : 'warning',
    related: [...related, { span: source.node, message: 'The source is given here.' }],
    message: `${show(analysis, target)} is inside the source ${show(analysis, folder)}, so ${
      isMild && !isPacking ? 'the listing also finds the files that are already there' : outcomeOf(source.command)
    }.`,
  });
}

function withoutStar(paths: readonly Text[]): Text[] {
  return paths.map((path) => (/[\\/]\*$/.test(flatten(path)) ? slice(path, 0, flatten(path).length - 2) : path));
}

/** The folders whose whole tree the command takes. */
function wholeFolders(analysis: Analysis, source: PathUse, call: CommandCall | undefined): Text[] {
  // An empty source is refused; it does not mean the location.
  if (source.paths.some(({ pieces }) => pieces.length === 0)) return [];
  const isDeep = source.command !== 'Copy-Item' || hasSwitch(call, 'recurse');
  const item = listedItemOf(source);
  if (!item?.listedIn) return isDeep && !binds(call, 'filter', 'include') ? withoutStar(fullPathsOf(analysis, source)) : [];
  if (!isDeep && !item.recursive) return [];
  const listing = callsAt(analysis, item.origin).findLast(({ at }) => at.order <= source.at.order);
  if (!listing || binds(listing, 'exclude') || !getsEveryItem(analysis, listing, source)) return [];
  const last = item.path.pieces.at(-1);
  const takesAll =
    !binds(listing, 'include', 'filter') && item.entry !== 'file' && last?.kind === 'hole' && /^\*?$/.test(last.name);
  return (takesAll && isDeep) || (item.recursive && (takesAll || item.entry === 'file')) ? [item.listedIn] : [];
}

/** Anything between the listing and the copy may leave the destination out. */
function getsEveryItem({ script }: Analysis, listing: CommandCall, { site, at }: PathUse): boolean {
  const [parent] = ancestorsOf(script, listing.node).filter(({ kind }) => kind !== 'parentheses');
  const next = parent?.kind === 'pipeline' ? parent.stages[1] : parent?.kind === 'foreach' ? parent.body : undefined;
  return next !== undefined && contains(next, site) && at.guards === listing.at.guards;
}

function isExcluded(call: CommandCall | undefined, rest: Text): boolean {
  const given = call?.binding?.bound.get('exclude');
  const names = flatten(rest).split(/[\\/]/);
  return (
    given !== undefined &&
    stringsOf(given.value)
      .map(known)
      .some(
        (pattern) =>
          pattern === undefined || names.some((name) => name.includes(holeMark) || matchesWildcard(pattern, name, false)),
      )
  );
}
