import { type Form, formOf } from '../paths/root';
import type { Platform } from '../paths/target';
import { childOf } from '../paths/workspace-path';
import { placeOfHole, sameHole } from './holes';
import { flatten, holeMark, known, leadingHole, sharedLength, slice } from './text';
import type { Entry, Text } from './value';

/** How PowerShell reads the start of a path. A fully qualified hole counts as `absolute`. */
export function formOfText(path: Text, platform: Platform): Form | undefined {
  const first = leadingHole(path);
  if (!first) {
    const flat = flatten(path);
    // In "C:$rest" or "C$rest", the hole decides.
    return /^[a-z]:?\uFFFC/i.test(flat) ? undefined : formOf(flat.replaceAll(holeMark, 'x'), platform);
  }
  if (first.form === 'full') return 'absolute';
  return first.form && !flatten(path).includes(':') ? 'relative' : undefined;
}

/** Whether .NET calls it rooted. */
export function isRooted(path: Text, platform: Platform): boolean | undefined {
  const first = leadingHole(path);
  if (first) return formOfText(path, platform) === undefined ? undefined : first.form === 'full';
  const flat = flatten(path);
  if (platform === 'unix') return flat.startsWith('/');
  return /^[a-z]\uFFFC/i.test(flat) ? undefined : /^([\\/]|[a-z]:)/i.test(flat);
}

/** Whether it names one place on a file system, wherever the session and the process are. */
export function isFull(path: Text, platform: Platform): boolean {
  const form = formOfText(path, platform);
  return form === 'absolute' || form === 'unc' || form === 'device';
}

export function endsWithSeparator(path: Text, separators = '\\/'): boolean | undefined {
  const last = path.pieces.at(-1);
  if (!last) return false;
  return last.kind === 'hole' ? last.finalSeparator : separators.includes(last.text.slice(-1));
}

/** Whether it is known to be a file or a folder, by where it came from. */
export function entryOf(path: Text): Entry | undefined {
  const last = path.pieces.at(-1);
  if (last?.kind === 'hole') return last.entry;
  return path.pieces.length > 0 && /[\\/]$|(^|[\\/])\.\.?$/.test(flatten(path)) ? 'folder' : undefined;
}

/** Whether its origin or its form shows it to be a path: `C:\a`, `src\lib`, `name.txt`. */
export function looksLikePath(value: Text): boolean {
  const flat = flatten(value);
  if (/[\r\n<>|"]|^\w{2,}:\/\//.test(flat)) return false;
  const first = leadingHole(value);
  if (first && (first.form === 'full' || first.via || first.entry)) return !/^\uFFFC[^\\/]*\s/.test(flat);
  if (/^([a-z]:[\\/]|\\\\[\w?.\uFFFC]|\.\.?[\\/]|~[\\/]|(hk[a-z]+|cert|temp|testdrive):)/i.test(flat)) return true;
  if (/[\s^$+(){}=,;]/.test(flat)) return false;
  if (/^\/[\w.-]+\/|[\w\uFFFC]\\[\w.*\uFFFC-]{2}|\uFFFC\\\uFFFC/.test(flat)) return true;
  return /[\w*\uFFFC]\.(ps[dm]?1|txt|log|json|xml|csv|ya?ml|zip|exe|dll|msi|config|ini|md|xlsx?|docx?|pdf|bak|tmp|png|jpg|sh|gz|7z|tar|cs|csproj|sln|bat|cmd|nupkg|html?|dat|bin|pfx|cer|reg|iso|vhdx?|py)$/i.test(
    flat,
  );
}

/** What follows `prefix` in `path`, if `path` starts with it; the kind of slash and letter case are ignored. */
export function afterPrefix(path: Text, prefix: Text): Text | undefined {
  const [first, other] = [path.pieces[0], prefix.pieces[0]];
  if (first?.kind !== other?.kind || (first?.kind === 'hole' && other?.kind === 'hole' && !sameHole(first, other)))
    return undefined;
  if (first?.kind === 'literal' && other?.kind === 'literal' && differEarly(first.text, other.text)) return undefined;
  const length = flatten(prefix).length;
  return length > 0 && sharedLength(path, prefix, folded) === length ? slice(path, length) : undefined;
}

/** Whether a text with unknown parts starts so, whatever the letter case. */
export function startsLike(value: Text, start: string): boolean | undefined {
  if (leadingHole(value)?.form === 'full') return /^https?(:|$)/i.test(start) ? false : undefined;
  const [own = ''] = flatten(value).slice(0, start.length).split(holeMark);
  // Beyond ASCII, the comparison follows the culture.
  if (/[^ -~]/.test(own + start)) return undefined;
  if (!start.toLowerCase().startsWith(own.toLowerCase())) return false;
  // A path may have been made full, and an unknown that held `..` has then led out of its folder.
  return (own.length === start.length && !/^([a-z]:)?[\\/]+[^\\/]/i.test(start)) || undefined;
}

/** Whether a text with unknown parts may be this string, whatever the letter case and the kind of slash. */
export function mayRead({ pieces }: Text, whole: string): boolean {
  const [first] = pieces;
  if (first?.kind === 'hole' && first.form === 'full' && /^[\w.-]+$/.test(whole)) return false;
  // Beyond ASCII the comparison follows the culture.
  if (pieces.some((piece) => piece.kind === 'literal' && /[^ -~]/.test(piece.text)) || /[^ -~]/.test(whole)) return true;
  const other = folded(whole);
  // .NET adds no separator after an empty part.
  return pieces.every((piece) => piece.kind === 'hole' || other.includes(folded(piece.text.replace(/^[\\/]|[\\/]$/g, ''))));
}

/** Most texts that are compared part within a few letters or digits, and then need not be folded. */
function differEarly(one: string, other: string): boolean {
  const isPlain = (code: number): boolean => (code >= 0x30 && code <= 0x39) || (code >= 0x61 && code <= 0x7a);
  for (let at = 0; at < one.length && at < other.length; at++) {
    const [left, right] = [one.charCodeAt(at) | 0x20, other.charCodeAt(at) | 0x20];
    if (left !== right) return (isPlain(left) || isPlain(right)) && left < 0x80 && right < 0x80;
  }
  return false;
}

/** Whether two texts spell one path, but for slashes, letter case, a leading `.\` and a final separator. */
export function samePath(a: Text, b: Text): boolean {
  const [last, other] = [a.pieces.at(-1), b.pieces.at(-1)];
  if (last?.kind === 'hole' && other?.kind === 'hole' && !sameHole(last, other)) return false;
  const [left, right] = [bare(a), bare(b)];
  return flatten(left).length === flatten(right).length && afterPrefix(left, right)?.pieces.length === 0;
}

/** The place in the workspace's file system of a path that starts at a script's folder and is literal from there. */
export function placeOf(path: Text): string | undefined {
  const rest = known(slice(path, 1));
  const start = startPlaceOf(path);
  if (start === undefined || rest === undefined || !/^([\\/]|$)/.test(rest)) return undefined;
  return childOf(start, `./${rest}`);
}

/** The place of the script's folder, or of its ancestor, that a path starts with. */
export function startPlaceOf(path: Text): string | undefined {
  const first = leadingHole(path);
  return first?.role === 'script' && first.name !== '' ? placeOfHole(first) : undefined;
}

/** Without a leading `.\` and a final separator. */
export function bare(path: Text): Text {
  const flat = flatten(path);
  const [start, end] = [/^\.[\\/]./.test(flat) ? 2 : 0, /.[\\/]$/.test(flat) ? flat.length - 1 : flat.length];
  return end - start === flat.length ? path : slice(path, start, end);
}

/** With one kind of slash and one letter case. */
export function folded(flat: string): string {
  // A few letters beyond ASCII get longer in lower case, which would shift the positions.
  const lower = flat.toLowerCase();
  return (lower.length === flat.length ? lower : flat).replaceAll('/', '\\');
}
