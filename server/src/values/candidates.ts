// What an unknown may be, where that is worth showing to a reader but not sure enough, or too dear, for the rules.
import { originalOf } from './holes';
import { concat, leadingHole, loneHole, sameText, slice, text, textFrom } from './text';
import type { Hole, Text } from './value';

const maxCandidates = 8;
const maxDepth = 8;

const candidates = new WeakMap<Hole, readonly Text[]>();

/** Notes the texts that an unknown may be. It is among them itself if it may be others too. */
export function standingFor(hole: Hole, texts: readonly Text[]): Hole {
  if (texts.length > 0) candidates.set(originalOf(hole), texts);
  return hole;
}

/** Where one unknown stays among alternatives for another that reads the same, it stands for that one's candidates too. */
export function standingForBoth(kept: Hole, dropped: Hole): void {
  const own = candidates.get(originalOf(kept));
  if (!own || own.length > maxCandidates || originalOf(kept) === originalOf(dropped)) return;
  const others = candidates.get(originalOf(dropped)) ?? [textFrom(kept)];
  const more = others.map((one) => (loneHole(one) === originalOf(dropped) ? textFrom(kept) : one));
  candidates.set(originalOf(kept), [...own, ...more.filter((one) => !own.some((other) => sameText(one, other)))]);
}

/** The path with each candidate in place of the unknown that it starts with. They may hold `..`. */
export function withCandidates(path: Text, depth = 0): Text[] {
  const first = leadingHole(path);
  const starts = first && depth < maxDepth ? candidates.get(originalOf(first)) : undefined;
  if (!first || !starts) return [path];
  const all: Text[] = [];
  for (const start of starts) {
    const own = leadingHole(start);
    all.push(...(own && originalOf(own) === originalOf(first) ? [path] : withCandidates(startingAt(start, path), depth + 1)));
    if (all.length > maxCandidates) return [path];
  }
  return all;
}

/** The path with `start` in place of its first piece, which is an unknown. */
export function startingAt(start: Text, path: Text): Text {
  return concat([start, text('/..'.repeat(leadingHole(path)?.up ?? 0)), slice(path, 1)]);
}
