import type { Analysis } from '../../evaluate/facts/facts';
import { flatten, holeMark, slice } from '../../values/text';
import type { Hole, Piece, Text } from '../../values/value';
import { isUsedAsPath } from '../support/text-evidence';

/** What reads a line. In a `script`, which goes to another shell, and in `code`, single quotes count too. */
export interface Reading {
  readonly reader: string;
  readonly kind: 'arguments' | 'cmd' | 'script' | 'code';
  /** The line is one argument of a direct call, which PowerShell puts in quotes of its own. */
  readonly isDirect?: true;
}

/** A path inside text that will be split at spaces. Positions are those of `flatten`. */
export interface EmbeddedPath {
  readonly start: number;
  readonly end: number;
  readonly path: Text;
  /** The quote that it stands in, if any. */
  readonly quote: string;
  readonly space: 'has' | 'may' | 'none';
}

/** These are the same on nearly every machine, and hold no space. */
const plainFolders =
  /^(windir|system(root|drive)|programdata|allusersprofile|public|homedrive|drive|System folder|Windows folder)$/i;

function spaceIn({ role, name, form, via }: Hole, isFirst: boolean, isWindows: boolean): EmbeddedPath['space'] {
  if (isWindows && /^(common)?program(files|w6432)/i.test(name) && (role === 'environment' || role === 'system')) return 'has';
  if (role === 'name') return via || name.startsWith('*') ? 'may' : 'none';
  return role === 'subfolders' ||
    (role === 'parameter' && isFirst) ||
    (form === 'full' && !plainFolders.test(name) && (isWindows || role !== 'temp'))
    ? 'may'
    : 'none';
}

function pieceAt(line: Text, index: number): Piece | undefined {
  return slice(line, index, index + 1).pieces[0];
}

/**
 * The paths in a command line. `quotes` are the characters that quote there, and `isOneArgument` says
 * that the text is one element of a list, so that a path in it is likely to run to its end.
 */
export function pathsInLine(analysis: Analysis, line: Text, quotes: string, isOneArgument: boolean): EmbeddedPath[] {
  const isWindows = analysis.target !== 'pwsh-unix';
  const flat = flatten(line);
  const found: EmbeddedPath[] = [];
  if (!/[\\/\uFFFC]/.test(flat)) return found;
  let quote = '';
  for (let index = 0; index < flat.length; index++) {
    const character = flat.charAt(index);
    if (quotes.includes(character) && (quote === '' || quote === character)) quote = quote ? '' : character;
    if (
      (character !== holeMark && character !== '\\' && character !== '/' && flat.charAt(index + 1) !== ':') ||
      !startsPath(analysis, line, flat, index)
    )
      continue;
    // In `cmd /c ""path" argument"`, cmd strips the outer pair.
    if (quote === '' && flat.endsWith('""', index)) quote = '"';
    const closing = quote ? flat.lastIndexOf(quote, closingLimit(line, flat, index, quote)) : -1;
    const end = quote ? (closing > index ? closing : flat.length) : endOfBarePath(line, flat, index, isOneArgument);
    const path = slice(line, index, end);
    const spaces = path.pieces.map((piece, at) =>
      piece.kind === 'hole' ? spaceIn(piece, at === 0, isWindows) : piece.text.includes(' ') ? 'has' : 'none',
    );
    found.push({
      start: index,
      end,
      path,
      quote,
      space: spaces.includes('has') ? 'has' : spaces.includes('may') ? 'may' : 'none',
    });
    index = end - 1;
  }
  return found;
}

/** The next quote that was written with the command, and did not come in with the path. */
function closingLimit(line: Text, flat: string, start: number, quote: string): number {
  const first = pieceAt(line, start);
  const isInserted = first?.kind === 'literal' && first.offset === 0;
  const length = isInserted ? slice(line, start).pieces[0] : undefined;
  const next = flat.indexOf(quote, start + (length?.kind === 'literal' ? length.text.length : 0));
  return next < 0 ? flat.indexOf(quote, start) : next;
}

function startsPath(analysis: Analysis, line: Text, flat: string, index: number): boolean {
  if (index > 0 && !/[\s=:"',(]/.test(flat.charAt(index - 1))) return false;
  if (flat.charAt(index) !== holeMark)
    return (analysis.target !== 'pwsh-unix' ? /^([a-z]:\\|\\\\\w)/i : /^\/\w+\//).test(flat.slice(index, index + 40));
  const piece = pieceAt(line, index);
  if (piece?.kind !== 'hole') return false;
  // A caller's value counts as a path where the script treats it as one.
  const isGiven = piece.parameter?.exposed === true && piece.source === undefined;
  return (
    piece.form === 'full' ||
    (isGiven &&
      (flat.charAt(index + 1) === '\\' || isUsedAsPath(analysis, piece, 'file') || isUsedAsPath(analysis, piece, 'folder')))
  );
}

/** Where a path without quotes was meant to end: a space belongs to it if what follows goes on like a path. */
function endOfBarePath(line: Text, flat: string, start: number, isOneArgument: boolean): number {
  const wordEnd = (from: number): number => from + flat.slice(from).search(/[\s"';|]|$/);
  let end = wordEnd(start);
  while (flat.charAt(end) === ' ' && !/\.[a-z]\w{1,4}$/i.test(flat.slice(start, end))) {
    const rest = /^( (?![-/&|<>@$"'\uFFFC]|\.{1,2}(\s|\\|$)|\\\\|[a-z]:|\w+=|\d>)[^\s"';|]+)+/i.exec(flat.slice(end))?.[0] ?? '';
    const space = pieceAt(line, end);
    const origin = space?.kind === 'literal' ? space.origin : undefined;
    // A string that starts with the path was written as a value of its own, not as part of the command line.
    const first = pieceAt(line, start);
    const isOwnValue = isOneArgument
      ? start === 0
      : start > 0 && origin !== undefined && first?.kind === 'literal' && first.origin === origin && first.offset === 0;
    const reach = rest.search(/[\\/]/);
    if (rest === '' || (reach < 0 && !isOwnValue) || (space?.kind === 'literal' && !origin && reach < 0)) break;
    end = wordEnd(end + (reach < 0 ? 1 : reach));
  }
  return end;
}
