import type { Analysis } from '../../evaluate/facts/facts';
import type { Node } from '../../syntax/tree';
import { sameHole } from '../../values/holes';
import { looksLikePath } from '../../values/path-facts';
import { flatten, holesOf, known, loneHole, textFrom } from '../../values/text';
import { type Entry, type Hole, optionsOf, type Text, type Value } from '../../values/value';
import { perPart, perRun } from './per-run';

/** The strings that a value stands for where text is expected: its alternatives, a list's items, an object's path. */
export function stringsOf(value: Value): Text[] {
  if (value.kind === 'text') return [value];
  if (value.kind === 'hole') return [textFrom(value)];
  return optionsOf(value).flatMap((option): Text[] => {
    switch (option.kind) {
      case 'text':
        return [option];
      case 'hole':
        return [textFrom(option)];
      case 'item':
      case 'pathInfo':
        return [option.path];
      case 'list':
        return option.items.slice(0, 8).flatMap((item) => (item.kind === 'list' ? [] : stringsOf(item)));
      default:
        return [];
    }
  });
}

/** A name with an extension; a host's name and a .NET name have dots too. */
export function isFileName(value: Text): boolean {
  const last = value.pieces.at(-1);
  if (last?.kind === 'hole')
    return last.entry === 'file' || (last.role === 'name' && last.entry !== 'folder' && value.pieces.some(({ via }) => via));
  const flat = flatten(value);
  return (
    (/^[^\r\n<>|"@]*[\w\uFFFC)]\.([a-z][a-z\d]{1,3}|config)$/.test(flat) &&
      !/\.(com|net|org|edu|gov|io|int|lan|corp|[a-z]{2})$|:\/\//.test(flat)) ||
    (looksLikePath(value) && /\.\w+$/.test(flat))
  );
}

export function isPathOrName(value: Text): boolean {
  return (
    looksLikePath(value) ||
    isFileName(value) ||
    holesOf(value).some(({ role, source }) => role === 'name' && source !== undefined)
  );
}

const unknownsAsPaths = perPart(({ uses }) =>
  uses.flatMap(({ effect, entry, command, paths }) => {
    const kind: Entry = entry === 'folder' || command === 'Get-ChildItem' ? 'folder' : 'file';
    return effect ? paths.flatMap((path) => loneHole(path) ?? []).map((hole) => ({ hole, entry: kind })) : [];
  }),
);

/** Whether the script gives an unknown value, as it is, to a command that takes a path. */
export function isUsedAsPath(analysis: Analysis, hole: Hole, entry: Entry): boolean {
  return unknownsAsPaths(analysis).some((one) => one.entry === entry && sameHole(one.hole, hole));
}

/** The one string that a value is known to be. */
export function constantOf(value: Value | undefined): string | undefined {
  return value?.kind === 'text' ? known(value) : undefined;
}

const originsInPaths = perRun(
  ({ uses }) => new Set(uses.flatMap(({ paths }) => paths.flatMap(holesOf).map(({ origin }) => origin))),
);

/** Whether an unknown that came from this node is part of a path that is used. */
export function givesHoleInPath(analysis: Analysis, node: Node): boolean {
  return originsInPaths(analysis).has(node);
}
