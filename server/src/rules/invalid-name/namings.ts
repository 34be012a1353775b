// The paths that a script gives to files and folders.
import type { Access, Analysis, CommandCall, Moment } from '../../evaluate/facts/facts';
import { callsOf, joinsAt, membersOf, select } from '../../evaluate/facts/selection';
import { mayPrecede } from '../../evaluate/facts/sequence';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { flatten, holesOf, slice } from '../../values/text';
import type { Piece, Text } from '../../values/value';
import { isBranchVariable } from './branches';

export interface Naming {
  readonly node: Node;
  readonly path: Text;
  /** Absent for a new name, and for a command that is not known. */
  readonly access: Access | undefined;
  readonly at: Moment;
}

/** Most names are plain letters below a folder. */
function mayBeAtFault(piece: Piece, index: number): boolean {
  if (piece.kind === 'hole')
    return (
      piece.role === 'date' ||
      piece.role === 'pasted' ||
      piece.reason === 'command' ||
      isBranchVariable(piece) ||
      (index > 0 && (piece.form === 'full' || piece.role === 'opaque'))
    );
  return (
    /[<>"|?*]|[^ -\uFFFF]|..:|\b(con|prn|aux|nul|com\d|lpt\d)\b/i.test(piece.text) || (index > 0 && piece.text.includes(':'))
  );
}

const doubtfulAccesses = select(
  'accesses',
  ({ piped, paths }) => !piped && paths.some(({ pieces }) => pieces.some(mayBeAtFault)),
);

function ofAccess(access: Access): Naming[] {
  return access.paths.map((path) => ({ node: access.node, path, access, at: access.at }));
}

function isInFileSystem({ path, at }: Naming): boolean {
  const flat = flatten(path);
  const isOtherDrive =
    /^[a-z]{2,}:[\\/]|^(env|variable|function|alias|hk\w+):|^[\w.\\]+::/i.test(flat) &&
    !/^(temp|testdrive):|filesystem::/i.test(flat);
  return !isOtherDrive && !/^[\\/]{2}[?.][\\/]/.test(flat) && (at.location.provider ?? 'filesystem') === 'filesystem';
}

export function namingsOf(analysis: Analysis): Naming[] {
  const cleanings = membersOf(analysis, 'getinvalidfilenamechars');
  // A loop that replaces those characters leaves the raw name among the alternatives.
  const isCleaned = ({ paths, at }: Access): boolean => paths.length > 1 && cleanings.some((one) => mayPrecede(one.at, at));
  const writes = doubtfulAccesses(analysis).filter(
    (access) =>
      access.effect === 'write' && !/Property|^(Set|Clear|Rename)-Item$|-Acl$/.test(access.command) && !isCleaned(access),
  );
  return [...writes.flatMap(ofAccess), ...callsOf(analysis, 'rename-item').flatMap((call) => newNames(analysis, call))].filter(
    isInFileSystem,
  );
}

function newNames(analysis: Analysis, { binding, at }: CommandCall): Naming[] {
  const name = binding?.bound.get('newname');
  const last = name?.value.kind === 'code' ? name.value.body.endBlock?.statements.at(-1) : undefined;
  const built = last ? joinsAt(analysis, last).map((join) => ({ ...join, value: join.result })) : name ? [{ ...name, at }] : [];
  return built.flatMap((one) => stringsOf(one.value).map((path) => ({ node: one.node, at: one.at, path, access: undefined })));
}

/** Paths in quotes or with a control character. No such item can be there to read. */
export function oddlyNamedReads(analysis: Analysis): Naming[] {
  const isOdd = (flat: string): boolean => /^"[^"]+"$|[\w:][^\x20-\uFFFF]\w/.test(flat) && /[\\/]|^\w:/.test(flat);
  return doubtfulAccesses(analysis)
    .filter(({ effect }) => effect !== undefined && effect !== 'write' && effect !== 'run')
    .flatMap(ofAccess)
    .filter((naming) => isOdd(flatten(naming.path)) && isInFileSystem(naming));
}

const foreignWriters = select(
  'commands',
  ({ callee, key }) => callee === 'program' || (callee === 'unknown' && /^(export|save|backup|out)-/.test(key)),
);

/** `Export-Excel "C:\out\$date.xlsx"`, `robocopy /LOG:C:\logs\$date.log`. */
export function datedArguments(analysis: Analysis): Naming[] {
  return foreignWriters(analysis).flatMap(({ words, at }) =>
    words.flatMap(({ argument }) => {
      if (argument?.value.kind !== 'text') return [];
      const dates = holesOf(argument.value).filter(({ role }) => role === 'date');
      // A date that starts with the year and a slash may be there to make folders.
      if (dates.length === 0 || dates.some((date) => /^y+\//.test(date.name))) return [];
      const path = slice(argument.value, /^[-/][\w+-]+[:=]/.exec(flatten(argument.value))?.[0].length ?? 0);
      const isFile = /^([a-z]:\\|\\\\|\.[\\/]|\uFFFC\\)[^\r\n"]*\uFFFC[^\\/]*\.\w{2,4}$/i.test(flatten(path));
      return isFile ? [{ node: argument.node, at, path, access: undefined }] : [];
    }),
  );
}
