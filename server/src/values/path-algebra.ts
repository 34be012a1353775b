import { type Platform, separatorOf } from '../paths/target';
import type { Node, Span } from '../syntax/tree';
import { alikeHoles, amended, nameHole, unknown } from './holes';
import { endsWithSeparator, isFull, isRooted } from './path-facts';
import {
  concat,
  flatten,
  holeMark,
  known,
  leadingHole,
  loneHole,
  mapLiterals,
  slice,
  text,
  textFrom,
  withFirstPiece,
} from './text';
import type { Hole, Text } from './value';

// These work on texts with holes. Fully known strings go to paths/, which has every corner case.

/** Cmdlets take either slash everywhere; .NET on Unix takes only `/`. */
export interface Slashes {
  readonly written: '\\' | '/';
  readonly accepted: string;
}

export function cmdletSlashes(platform: Platform): Slashes {
  return { written: separatorOf(platform), accepted: '\\/' };
}

export function dotnetSlashes(platform: Platform): Slashes {
  return { written: separatorOf(platform), accepted: platform === 'unix' ? '/' : '\\/' };
}

export function turnSlashes(path: Text, { written, accepted }: Slashes): Text {
  const other = written === '/' ? '\\' : '/';
  const isMixed = accepted.length > 1 && path.pieces.some((piece) => piece.kind === 'literal' && piece.text.includes(other));
  return isMixed ? mapLiterals(path, (part) => part.replaceAll(other, written)) : path;
}

/** Puts a separator between the two unless one is there already. */
export function append(parent: Text, child: Text, slashes: Slashes): Text {
  if (parent.pieces.length === 0) return child;
  const isSeparated = endsWithSeparator(parent, slashes.accepted) === true || startsWithSeparator(child, slashes);
  return concat(isSeparated ? [parent, child] : [parent, text(slashes.written), child]);
}

/** As `Join-Path` joins. */
export function joinTexts(parent: Text, child: Text, platform: Platform): Text {
  const slashes = cmdletSlashes(platform);
  const rest = startsWithSeparator(child, slashes) && endsWithSeparator(parent) ? slice(child, 1) : child;
  return turnSlashes(append(parent, rest, slashes), slashes);
}

/** As `[IO.Path]::Combine` joins. A child that is not known to be rooted is taken to be relative. */
export function combineParts(parts: readonly Text[], platform: Platform): Text {
  return parts.reduce((base, child) => {
    if (child.pieces.length === 0) return base;
    const rooted = isRooted(child, platform);
    // What was built on this very folder before is not put below it again.
    const [folder, start] = [loneHole(base), leadingHole(child)];
    if (rooted || (folder?.role === 'opaque' && folder.origin && start && child.pieces.length > 1 && alikeHoles(folder, start)))
      return child;
    return append(base, child, dotnetSlashes(platform));
  });
}

export function parentText(path: Text, slashes: Slashes, origin: Span | undefined): Text {
  const trimmed = turnSlashes(trimEnd(path, slashes), slashes);
  const last = trimmed.pieces.at(-1);
  const cut = lastSeparator(trimmed, slashes);
  const head = slice(trimmed, 0, cut === 0 ? 1 : Math.max(cut, 0));
  if (isOneSegment(slice(trimmed, cut + 1))) return head;
  const [below, ...name] = slice(trimmed, cut + 1).pieces;
  // The parent of an item of a recursive listing is the listed folder or one below it; the second stands for both.
  if (
    cut > 0 &&
    below?.kind === 'hole' &&
    below.role === 'subfolders' &&
    below.finalSeparator &&
    isOneSegment(textFrom(...name))
  ) {
    return concat([slice(trimmed, 0, cut + 1), textFrom(amended(below, { finalSeparator: false, entry: 'folder' }))]);
  }
  if (cut >= 0) {
    const naming = origin && { by: origin as Node, isRest: true, setBy: origin };
    return concat([head, textFrom(amended(unknown('operation', origin), { entry: 'folder', finalSeparator: false, naming }))]);
  }
  const first = leadingHole(trimmed);
  const up = (first?.up ?? 0) + 1;
  // An unknown with no name goes by the expression that takes its parent, which must not be shown twice.
  const asWritten = origin && { by: origin as Node, isRest: false, setBy: undefined, up };
  const isOwnParent = first !== undefined && known(slice(trimmed, 1)) !== undefined;
  return textFrom(
    isOwnParent && first.role !== 'opaque'
      ? above(first)
      : amended(unknown(first?.reason ?? 'operation', first?.origin ?? origin), {
          ...(first && first === last && { sameAs: first }),
          naming: isOwnParent && (first.naming || first.origin) ? first.naming : asWritten,
          up,
          form: first?.form,
          entry: 'folder',
        }),
  );
}

export function leafText(path: Text, slashes: Slashes, origin: Span | undefined): Text {
  const tail = slice(path, lastSeparator(path, slashes) + 1);
  const wide = tail.pieces.findLastIndex((piece) => piece.kind === 'hole' && piece.form !== 'name');
  const piece = tail.pieces[wide];
  if (piece?.kind !== 'hole') return tail;
  const rest = tail.pieces.slice(wide + 1);
  if (piece.role === 'subfolders' && piece.finalSeparator) return textFrom(...rest);
  return textFrom(amended(nameHole(origin), { source: path, mayBeEmpty: piece.mayBeEmpty }), ...rest);
}

/** A name without its extension, and the extension. */
export function splitExtension(name: Text, origin: Span): { readonly base: Text; readonly extension: Text } {
  const flat = flatten(name);
  const dot = flat.lastIndexOf('.');
  const isKnown = dot > flat.lastIndexOf(holeMark) && dot < flat.length - 1;
  if (isKnown) return { base: slice(name, 0, dot), extension: slice(name, dot) };
  const part = amended(nameHole(origin), { source: name, mayBeEmpty: undefined });
  const last = name.pieces.at(-1);
  const isPicked = last?.kind === 'hole' && last.role === 'name' && /^[^ ]*\.\w+$/.test(last.name);
  return { base: textFrom(part), extension: textFrom(amended(part, { name: '.*', mayBeEmpty: isPicked ? false : undefined })) };
}

export function trimEnd(path: Text, slashes: Slashes): Text {
  const flat = flatten(path);
  let end = flat.length;
  while (end > 1 && slashes.accepted.includes(flat.charAt(end - 1))) end--;
  return end === flat.length ? path : slice(path, 0, end);
}

/** `path` made absolute against `base`, with `.` and `..` worked out. */
export function absoluteText(path: Text, base: Text, against: 'location' | 'process', platform: Platform): Text {
  const slashes = against === 'location' ? cmdletSlashes(platform) : dotnetSlashes(platform);
  const rooted = isRooted(against === 'location' ? turnSlashes(path, slashes) : path, platform);
  const first = leadingHole(path);
  if (rooted === false) return collapse(append(base, path, slashes), slashes);
  if (rooted && (platform === 'unix' || isFull(path, platform))) return collapse(path, slashes);
  // Before a colon, an unknown is a drive's name.
  if (first && flatten(path).charAt(1) === ':') return collapse(path, slashes);
  if (first)
    return collapse(
      withFirstPiece(path, amended(first, { form: 'full', resolvedAgainst: against, source: textFrom(first) })),
      slashes,
    );
  const start: Hole = amended(unknown('operation', undefined, 'drive'), {
    form: 'full',
    mayBeEmpty: false,
    resolvedAgainst: against,
    source: path,
  });
  return startsWithSeparator(path, slashes)
    ? collapse(concat([textFrom(start), path]), slashes)
    : textFrom(amended(start, { name: '' }));
}

function collapse(path: Text, slashes: Slashes): Text {
  const turned = turnSlashes(path, slashes);
  const flat = flatten(turned);
  if (!/[\\/](\.\.?([\\/]|$)|[\\/])/.test(flat)) return turned;
  const names = flat.split(slashes.written);
  // The root is one segment, or the four of `\\server\share`.
  const rootCount = flat.startsWith('\\\\') ? 4 : 1;
  if (
    !names.some(
      (name, index) => index >= rootCount && (name === '.' || name === '..' || (name === '' && index < names.length - 1)),
    )
  ) {
    return turned;
  }
  const kept: Text[] = [];
  let at = 0;
  for (const [index, name] of names.entries()) {
    const segment = slice(turned, at, at + name.length);
    at += name.length + 1;
    const top = kept.at(-1);
    const start = kept.length === 1 && top ? loneHole(top) : undefined;
    if (index < rootCount || (name === '' && index === names.length - 1)) kept.push(segment);
    else if (name === '.' || name === '') continue;
    else if (name !== '..' || !top) kept.push(segment);
    else if (start?.name === 'drive') continue;
    else if (start) kept[0] = textFrom(above(start));
    else if (!isOneSegment(top) || known(top) === '..') kept.push(segment);
    else if (kept.length > rootCount) kept.pop();
  }
  return concat(kept.flatMap((segment, index) => (index === 0 ? [segment] : [text(slashes.written), segment])));
}

function above(start: Hole): Hole {
  return amended(start, { up: start.up + 1, entry: 'folder', finalSeparator: false, via: undefined });
}

function isOneSegment(value: Text): boolean {
  return value.pieces.every((piece) => piece.kind === 'literal' || piece.form === 'name');
}

function startsWithSeparator(path: Text, slashes: Slashes): boolean {
  const first = path.pieces[0];
  return first?.kind === 'literal' && slashes.accepted.includes(first.text.charAt(0));
}

function lastSeparator(path: Text, slashes: Slashes): number {
  const flat = flatten(path);
  return Math.max(flat.lastIndexOf('/'), slashes.accepted.length > 1 ? flat.lastIndexOf('\\') : -1);
}
