import type { Node } from '../../../syntax/tree';
import { enumNameOf } from '../../../values/as-text';
import { combineValues, list, maxListLength, openList } from '../../../values/choice';
import { callStringMethod, type StringArgument } from '../../../values/dotnet/strings';
import { amended, unknown } from '../../../values/holes';
import { cmdletSlashes, leafText } from '../../../values/path-algebra';
import { afterPrefix, startsLike } from '../../../values/path-facts';
import {
  character,
  concat,
  flatten,
  holeMark,
  holesOf,
  sameText,
  known,
  leadingHole,
  mapLiterals,
  slice,
  textFrom,
  withFirstPiece,
} from '../../../values/text';
import { bool, type Single, type Text, type Value } from '../../../values/value';
import { asList } from '../../language/conversions';
import { memberName } from '../../language/enums';
import type { MethodCall } from '../../language/methods';
import { derivedFrom, fromOutcome } from '../../language/strings';
import { partOfSplit, replaced } from '../../language/text-operators';
import type { Machine } from '../../state/machine';

export function callTextMethod(
  m: Machine,
  receiver: Text,
  { node, key, args }: Omit<MethodCall, 'node'> & { node: Node },
): Value {
  return combineValues(
    args.map((argument) => argument.value),
    (picked) => {
      const whole = known(receiver);
      const plain = picked.map(plainOf).filter((one) => one !== undefined);
      if (whole === undefined || plain.length < picked.length) return onPartial(m, receiver, key, picked, node);
      const outcome = m.onTarget((target) => callStringMethod(whole, key, plain, target));
      if (key === 'tochararray' && Array.isArray(outcome) && outcome.length <= maxListLength) return list(outcome.map(character));
      // A part cut out of a literal still knows where it was written.
      const start = typeof outcome === 'string' && /^(trim|substring|tostring)/.test(key) ? whole.indexOf(outcome) : -1;
      return start >= 0 && typeof outcome === 'string'
        ? slice(receiver, start, start + outcome.length)
        : fromOutcome(m, outcome, node);
    },
  );
}

function plainOf(value: Value): StringArgument | undefined {
  switch (value.kind) {
    case 'number':
    case 'boolean':
      return value.value;
    case 'null':
      return null;
    case 'text':
      return plainText(value);
    case 'instance': {
      const member = memberName(value);
      return member === undefined ? undefined : { member };
    }
    case 'list': {
      const items = value.items.flatMap((item) => (item.kind === 'text' ? (plainText(item) ?? []) : []));
      return value.open || items.length < value.items.length ? undefined : items;
    }
    default:
      return undefined;
  }
}

function plainText(value: Text): string | { char: string } | undefined {
  const whole = known(value);
  return value.isChar && whole !== undefined ? { char: whole } : whole;
}

function onPartial(m: Machine, receiver: Text, key: string, args: readonly Single[], node: Node): Value {
  const [first, second] = args;
  const other = textFrom(derivedFrom(receiver, node));
  const [search, insert] = [first, second].map((one) => (one?.kind === 'text' ? known(one) : undefined));
  switch (key) {
    case 'tostring':
      return receiver;
    case 'tolower':
    case 'tolowerinvariant':
      return mapLiterals(receiver, (part) => part.toLowerCase());
    case 'toupper':
    case 'toupperinvariant':
      return mapLiterals(receiver, (part) => part.toUpperCase());
    case 'trim':
    case 'trimstart':
    case 'trimend':
      return trim(m, receiver, key, args) ?? other;
    case 'substring':
      return (args.length === 1 && first ? substring(receiver, first) : undefined) ?? other;
    case 'remove':
      return (first?.kind === 'number' && first.value === 0 && second ? substring(receiver, second) : undefined) ?? other;
    case 'replace': {
      const prefix = first?.kind === 'pathInfo' ? first.path : first?.kind === 'hole' ? textFrom(first) : first;
      const rest = prefix?.kind === 'text' ? removePrefix(receiver, prefix) : undefined;
      if (rest && second?.kind === 'text') return concat([second, rest]);
      return replaceSeparators(receiver, search, insert) ?? replaced(m, receiver, /^\.\w+$/.test(search ?? ''), node);
    }
    case 'startswith':
    case 'endswith': {
      const fits = key === 'startswith' && search ? startsLike(receiver, search) : undefined;
      if (fits === false || (fits && /ignorecase$/i.test(enumNameOf(second) ?? ''))) return bool(fits);
      const flat = flatten(receiver);
      const end =
        search === undefined || args.length > 1
          ? holeMark
          : key === 'startswith'
            ? flat.slice(0, search.length)
            : flat.slice(-search.length);
      return end.includes(holeMark) || search === '' ? unknown('operation', node) : bool(end === search);
    }
    case 'equals':
      return first?.kind === 'text' && sameText(receiver, first) && holesOf(receiver).every(({ role }) => role === 'environment')
        ? bool(true)
        : unknown('member', node);
    case 'contains': {
      // The path of an item that a listing has found is no pattern.
      const isFound = receiver.pieces[0]?.via?.as === 'fullName' || holesOf(receiver).some(({ role }) => role === 'subfolders');
      const isPlain = isFound && receiver.pieces.at(-1)?.kind === 'hole' && !flatten(receiver).includes('*');
      return search === '*' && isPlain ? bool(false) : unknown('member', node);
    }
    case 'split': {
      const isBySlash = search !== undefined && /^[\\/]$/.test(search);
      return openList([
        isBySlash
          ? leafText(textFrom(unknown('operation', node)), cmdletSlashes(m.platform), node)
          : partOfSplit(receiver, search, node),
      ]);
    }
    default:
      return unknown('member', node);
  }
}

function trim(m: Machine, receiver: Text, key: string, args: readonly Single[]): Text | undefined {
  const sets = args.flatMap((one) => asList(one).items).map((one) => (one.kind === 'text' ? known(one) : undefined));
  const chars = args.length === 0 ? ' \t\r\n' : sets.join('');
  if (sets.includes(undefined) || /[^\\/\s"'.]/.test(chars)) return undefined;
  const flat = flatten(receiver);
  let [start, end] = [0, flat.length];
  while (key !== 'trimend' && start < end && chars.includes(flat.charAt(start))) start++;
  while (key !== 'trimstart' && end > start && chars.includes(flat.charAt(end - 1))) end--;
  let result = slice(receiver, start, end);
  if (!/[\\/]/.test(chars)) return result;
  const first = leadingHole(result);
  if (key !== 'trimend' && first?.form === 'full' && m.platform === 'unix') return undefined;
  // Whatever the caller gave, it no longer starts with a separator, and is no longer their path as it was.
  if (key !== 'trimend' && first && !first.form) result = withFirstPiece(result, amended(first, { parameter: undefined }));
  const last = result.pieces.at(-1);
  if (key === 'trimstart' || last?.kind !== 'hole') return result;
  return textFrom(...result.pieces.with(-1, amended(last, { finalSeparator: false })));
}

function substring(receiver: Text, from: Single): Text | undefined {
  const flat = flatten(receiver);
  let start = from.kind === 'number' ? from.value : undefined;
  if (start !== undefined && flat.slice(0, start).includes(holeMark)) return undefined;
  if (from.kind === 'length' && afterPrefix(receiver, from.of)) {
    const length = flatten(from.of).length;
    start = length + from.plus;
    if (flat.slice(Math.min(length, start), Math.max(length, start)).includes(holeMark)) return undefined;
  }
  return start === undefined || start < 0 || start > flat.length ? undefined : slice(receiver, start);
}

/** What is left of a path once the folder that it starts with is replaced by nothing. */
export function removePrefix(path: Text, prefix: Text): Text | undefined {
  const isFolder = leadingHole(prefix) !== undefined || /[\\/]./.test(flatten(prefix));
  return isFolder && known(path) === undefined && flatten(path).startsWith(flatten(prefix))
    ? afterPrefix(path, prefix)
    : undefined;
}

/** Turning one slash into the other leaves a path pointing where it did. */
export function replaceSeparators(path: Text, search: string | undefined, insert: string | undefined): Text | undefined {
  if (search === undefined || insert === undefined || !/^[\\/]$/.test(search) || !/^[\\/]$/.test(insert)) return undefined;
  return mapLiterals(path, (part) => part.replaceAll(search, insert));
}
