// What may this text hold, under which condition, and where did that come from?
import { formOf } from '../../paths/root';
import type { Platform } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { endsWithSeparator } from '../../values/path-facts';
import { flatten, holeMark, literal, textFrom } from '../../values/text';
import type { Hole, Piece, Text } from '../../values/value';
import { exampleOf, type Origin, originOfPiece, subjectOf } from './origins';

/** `prefix` is a provider's name before the path, `drive` a PowerShell drive, and `nothing` the empty string. */
export type Content = 'space' | 'apostrophe' | 'bracket' | 'prefix' | 'drive' | 'finalSeparator' | 'nothing';

export interface Holding {
  /** The condition under which the text holds it; empty where it surely does. */
  readonly when: readonly ('space' | 'bracket' | 'share' | 'odd-name' | 'empty')[];
  readonly origin: Origin;
  /** The piece that brings it in. */
  readonly piece: Piece;
  /** What follows "If" in a message: "the script's folder holds a space". */
  readonly clause: string;
  /** The text with a value in place of that piece that makes it so. */
  readonly example: Text;
}

/** Whether a text may hold something. `undefined` means never, as far as the script shows. */
export function mayHold(text: Text, content: Content, platform: Platform): Holding | undefined {
  switch (content) {
    case 'space':
    case 'apostrophe':
    case 'bracket':
      return inNames(text, content, platform);
    case 'prefix':
      return prefixOf(text, platform);
    case 'drive':
      return driveOf(text, platform);
    case 'finalSeparator':
      return finalSeparatorOf(text, platform);
    case 'nothing':
      return emptinessOf(text);
  }
}

const characters = {
  space: {
    pattern: / /,
    when: 'space',
    words: 'a space',
    name: (plain: string) => (plain === 'Ann' ? 'Ann Lee' : `My ${plain}`),
  },
  apostrophe: {
    pattern: /'/,
    when: 'space',
    words: 'an apostrophe',
    name: (plain: string) => (plain === 'Ann' ? "O'Neil" : `Ann's ${plain}`),
  },
  bracket: { pattern: /[[\]]/, when: 'bracket', words: '[ ]', name: (plain: string) => `${plain} [2024]` },
} as const;

/** The origins whose names people choose, the likeliest to surprise the script's author first. */
const chosenByPeople: readonly Origin[] = [
  'listing',
  'caller',
  'script',
  'profile',
  'temp',
  'location',
  'environment',
  'unknown',
];

function inNames(text: Text, content: keyof typeof characters, platform: Platform): Holding | undefined {
  const { pattern, when, words, name } = characters[content];
  const sure = text.pieces.find((piece) =>
    piece.kind === 'literal'
      ? pattern.test(piece.text)
      : content === 'space' && platform === 'windows' && piece.up === 0 && originOfPiece(piece) === 'programs',
  );
  if (sure) return holding(text, sure, [], `holds ${words}`, sure.kind === 'hole' ? exampleOf(sure, name, platform) : sure.text);
  const isDriveLetter = (index: number): boolean =>
    /^:([\\/]|$)/.test(flatten(textFrom(...text.pieces.slice(index + 1, index + 3))));
  const holes = text.pieces.filter(
    (piece, index): piece is Hole =>
      piece.kind === 'hole' && isFreelyNamed(piece, content, platform) && (piece.form === 'full' || !isDriveLetter(index)),
  );
  const ranked = chosenByPeople.flatMap((origin) => holes.filter((one) => originOfPiece(one) === origin));
  // Where a path starts says more than a name inside it, unless that was found on the disk.
  const hole = ranked.find((one) => isAnyListedName(one) || one === text.pieces[0]) ?? ranked[0];
  if (!hole) return undefined;
  const isInner = hole !== text.pieces[0] && !hole.form;
  // A `..` would take the brackets away again.
  const ups = content === 'bracket' ? (/^\uFFFC(([\\/]\.\.)+)/.exec(flatten(text))?.[1] ?? '') : '';
  return holding(
    text,
    hole,
    [when],
    `holds ${words}`,
    isInner ? name('Report') : exampleOf(hole, name, platform) + ups.replaceAll('..', 'a'),
  );
}

/** A listing of `tool-*` looks for what a vendor has named; one of `*.txt` takes whatever people have put there. */
export function isAnyListedName(piece: Piece): boolean {
  return piece.kind === 'hole' && originOfPiece(piece) === 'listing' && /^(\*|$)/.test(piece.name);
}

function isFreelyNamed(hole: Hole, content: Content, platform: Platform): boolean {
  const origin = originOfPiece(hole);
  // What has been through -replace or its kin may have had them doubled.
  if (content === 'apostrophe' && ((hole.source && !hole.form) || isReplaced(hole))) return false;
  // Windows allows no bracket in a user's name, and Unix accounts have plain names.
  if (origin === 'profile' || origin === 'temp') return platform === 'windows' && content !== 'bracket';
  if (origin === 'listing') return hole.role !== 'name' || hole.name === '' || /[*?[]/.test(hole.name);
  return !hole.test;
}

/** A method of an object that is not known gives a hole with no source. */
function isReplaced({ origin, name }: Hole): boolean {
  const node = origin as Node | undefined;
  return (node?.kind === 'invocation' && node.key === 'replace') || /\.replace\(\)$/i.test(name);
}

const fileSystemPrefix = 'Microsoft.PowerShell.Core\\FileSystem::';

/** A `PathInfo`, and its `.Path`, name the provider wherever no drive holds the item: on a share. */
function prefixOf(text: Text, platform: Platform): Holding | undefined {
  const [first] = text.pieces;
  if (first?.kind === 'literal')
    return formOfWritten(text, platform) === 'provider' ? holding(text, first, [], 'names its provider', first.text) : undefined;
  if (!first || platform !== 'windows' || first.via?.of.kind !== 'pathInfo' || !mayBeAnywhere(first)) return undefined;
  return holding(text, first, ['share'], 'is on a share', `${fileSystemPrefix}\\\\server\\share`);
}

function driveOf(text: Text, platform: Platform): Holding | undefined {
  const [first] = text.pieces;
  const says = 'is on a PowerShell drive';
  if (first?.kind === 'literal')
    return formOfWritten(text, platform) === 'drive' ? holding(text, first, [], says, first.text) : undefined;
  if (!first || !mayBeAnywhere(first)) return undefined;
  // A property of a caller's object is often a full name, which has no such drive.
  const isAsGiven = first.role === 'parameter' && first.form === undefined && !first.name.includes('.');
  const isOfSession = first.via?.of.kind === 'pathInfo' && first.role !== 'script';
  return isAsGiven || isOfSession
    ? holding(text, first, ['share'], says, platform === 'windows' ? 'Data:\\in' : 'Data:/in')
    : undefined;
}

function formOfWritten(text: Text, platform: Platform): ReturnType<typeof formOf> {
  return formOf(flatten(text).replaceAll(holeMark, 'x'), platform);
}

function mayBeAnywhere(hole: Hole): boolean {
  return ['caller', 'location', 'script', 'environment', 'unknown'].includes(originOfPiece(hole));
}

function finalSeparatorOf(text: Text, platform: Platform): Holding | undefined {
  const last = text.pieces.at(-1);
  const ends = endsWithSeparator(text, platform === 'windows' ? '\\/' : '/');
  if (!last || ends === false) return undefined;
  const says = 'ends with a separator';
  if (last.kind === 'literal') return holding(text, last, [], says, last.text);
  if (last.entry === 'file' || originOfPiece(last) === 'generated') return undefined;
  const example = exampleOf(last, (plain) => plain, platform).replace(/[\\/]?$/, platform === 'windows' ? '\\' : '/');
  return holding(text, last, ends ? [] : ['odd-name'], says, example);
}

function emptinessOf(text: Text): Holding | undefined {
  const [first] = text.pieces;
  if (!first) return { when: [], origin: 'written', piece: literal(''), clause: 'it is empty', example: text };
  const mayBeEmpty = text.pieces.every((piece) => piece.kind === 'hole' && piece.mayBeEmpty !== false && piece.form !== 'full');
  return mayBeEmpty ? { ...holding(text, first, ['empty'], 'is empty', ''), example: textFrom() } : undefined;
}

function holding(text: Text, piece: Piece, when: Holding['when'], says: string, value: string): Holding {
  const example = textFrom(...text.pieces.map((one) => (one === piece && one.kind === 'hole' ? literal(value) : one)));
  return { when, origin: originOfPiece(piece), piece, clause: `${subjectOf(piece)} ${says}`, example };
}
