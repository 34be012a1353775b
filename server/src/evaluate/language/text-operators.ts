import { isFailure } from '../../paths/outcome';
import type { Binary, Node } from '../../syntax/tree';
import { standingFor } from '../../values/candidates';
import { combineTexts, combineValues, firstItems, mapOptions, openList, unionOf } from '../../values/choice';
import { formatNumber, parseFormat } from '../../values/dotnet/format';
import { literalOfPattern, regexEscape, regexReplace, regexSplit } from '../../values/dotnet/regex';
import { folderHole, hole, nameHole, unknown } from '../../values/holes';
import { cmdletSlashes, joinTexts, parentText } from '../../values/path-algebra';
import { concat, emptyText, flatten, holesOf, known, loneHole, slice, text, textFrom } from '../../values/text';
import type { Single, Text, Value } from '../../values/value';
import { formatDate } from '../builtins/dotnet/dates';
import { removePrefix, replaceSeparators } from '../builtins/dotnet/string-methods';
import { handOver } from '../calls/escapes';
import { mayRun } from '../calls/unknown-commands';
import type { Argument } from '../facts/facts';
import type { Machine } from '../state/machine';
import { asList, toNumber } from './conversions';
import { memberName } from './enums';
import { derivedFrom, fromOutcome, listTexts, mapTexts, opaque, toKnownString, toTexts } from './strings';

/** Puts the parts' strings end to end. */
export function joinParts(m: Machine, node: Node, parts: readonly Argument[]): Value {
  const rows = parts.map((part) => toTexts(m, part.value, part.node));
  const result = combineTexts(rows, concat, parts);
  if (parts.length > 1) {
    m.facts.joins.push({
      node,
      by: 'text',
      parts: parts.map((part, index) => ({ node: part.node, value: unionOf(rows[index] ?? []) })),
      result,
      at: m.now(),
    });
  }
  return result;
}

/** The elements of an operand, each with the expression that gave it where it was written in place. */
export function elementsOf(value: Single, node: Node): Argument[] | undefined {
  const { items, open } = asList(value);
  let written = node;
  while (written.kind === 'parentheses') written = written.inner;
  const nodes = written.kind === 'array' && written.elements.length === items.length ? written.elements : [];
  return open && value.kind === 'list' && !value.unwrapped
    ? undefined
    : open
      ? [{ node, value }]
      : items.map((item, index) => ({ node: nodes[index] ?? node, value: item }));
}

export function format(m: Machine, node: Node, pattern: Argument, values: readonly Argument[] | undefined): Value {
  return unionOf(
    toTexts(m, pattern.value, pattern.node).map((template) => {
      // An unknown folder at the start is taken to hold no brace.
      const isPath = holesOf(template).length === 1 && /^\uFFFC[\\/]/.test(flatten(template));
      const written = isPath ? flatten(template) : known(template);
      const items = written === undefined ? undefined : parseFormat(written);
      if (isFailure(items)) return m.fail(node, items.error);
      if (!items || !values) return opaque(node);
      const parts: Argument[] = [];
      for (const item of items) {
        if ('text' in item) {
          const isVerbatim = written?.startsWith(item.text, item.offset);
          parts.push({
            node: pattern.node,
            value: isVerbatim ? slice(template, item.offset, item.offset + item.text.length) : text(item.text),
          });
          continue;
        }
        const argument = values[item.index];
        if (!argument) {
          const mayBeMore = values.length === 1 && values[0]?.value.kind !== 'text';
          return mayBeMore ? opaque(node) : m.fail(node, `The format string asks for item ${item.index}, which is not given.`);
        }
        parts.push({ node: argument.node, value: mapOptions(argument.value, (one) => formatItem(m, one, item, argument.node)) });
      }
      return joinParts(m, node, parts);
    }),
  );
}

function formatItem(
  m: Machine,
  value: Single,
  { alignment, format: style }: { alignment: number; format: string | undefined },
  at: Node,
): Value {
  if ((value.kind === 'list' && !value.open) || (style !== undefined && memberName(value) !== undefined)) return opaque(at);
  if (style === undefined && alignment === 0) return value;
  if (style !== undefined && value.kind === 'instance' && value.type === 'system.datetime') return dateText(style, at, value);
  const shown = value.kind === 'number' && style !== undefined ? formatNumber(value.value, style) : toKnownString(m, value, at);
  if (shown === undefined || Math.abs(alignment) > 999) return opaque(at);
  return text(alignment < 0 ? shown.padEnd(-alignment) : shown.padStart(alignment));
}

/** A date in a .NET format; a `-UFormat` is marked by a leading `%%`. */
export function dateText(style: string, origin: Node, date?: Value): Text {
  const exact = date && formatDate(date, style);
  if (exact !== undefined) return text(exact);
  const isName = /^[yMdHhmsfFtT_.-]{2,}$|^FileDate/.test(style) || /^%%(%[YymdHMS]|[_.-])+$/.test(style);
  return textFrom(
    hole('date', { name: style, origin, form: isName ? 'name' : undefined, finalSeparator: false, mayBeEmpty: false }),
  );
}

export function join(m: Machine, node: Node, items: Argument, separator: Value): Value {
  return combineValues([items.value, separator], ([value = emptyText, between = emptyText]) => {
    const [glue = emptyText] = toTexts(m, between, node);
    const elements = elementsOf(value, items.node);
    // `$input` is an enumerator, which `-join` turns into one string.
    if (items.node.kind === 'variable' && items.node.key === 'input') return opaque(node);
    const first = value.kind === 'list' && /^[\\/]$/.test(known(glue) ?? '') ? firstItems.get(value) : undefined;
    if (first) return unionOf(toTexts(m, first, node).map((start) => concat([start, opaque(node)])));
    if (!elements || asList(value).open || elements.some((element) => element.value.kind === 'list')) {
      return unionOf(listTexts(m, asList(value), known(glue) === ' ' ? opaque(node) : glue, node));
    }
    return joinParts(
      m,
      node,
      elements.flatMap((element, index) => (index > 0 ? [{ node, value: glue }, element] : [element])),
    );
  });
}

export function replace(m: Machine, node: Binary, left: Value, right: Single): Value {
  const {
    items: [pattern, replacement = emptyText, extra],
    open,
  } = asList(right);
  if (replacement.kind === 'code') mayRun(m, replacement, node);
  handOver(m, replacement, node);
  if (!pattern || open || extra || replacement.kind === 'code')
    return mapTexts(m, left, node.left, (input) => textFrom(derivedFrom(input, node)));
  const [search, insert] = [toKnownString(m, pattern, node.right), toKnownString(m, replacement, node.right)];
  return mapTexts(m, left, node.left, (input) => {
    const subject = known(input);
    if (subject !== undefined && search !== undefined && insert !== undefined) {
      return fromOutcome(m, regexReplace(m, subject, search, insert, node.operator !== '-creplace'), node);
    }
    const prefix = insert === '' && pattern.kind === 'text' ? escapedText(pattern) : undefined;
    const changed = search === undefined || insert === undefined ? undefined : replaceWritten(input, search, insert, node);
    return (prefix && removePrefix(input, prefix)) ?? changed ?? replaced(m, input, /^\\\.[^|]*$/.test(search ?? ''), node);
  });
}

/** The unknown result of a replacement. One that starts at a dot is meant for the extension, and so leaves the folder. */
export function replaced(m: Machine, input: Text, startsAtDot: boolean, node: Node): Text {
  const result = derivedFrom(input, node);
  if (!startsAtDot) return textFrom(result);
  const cut = result.role === 'opaque' ? flatten(input).search(/[\\/][^\\/]*$/) : -1;
  const whole = loneHole(input);
  const isFile = whole?.entry === 'file' && whole.form === 'full';
  const folder = cut > 0 ? slice(input, 0, cut) : isFile ? parentText(input, cmdletSlashes(m.platform), node) : undefined;
  return textFrom(folder ? standingFor(result, [joinTexts(folder, textFrom(nameHole(node)), m.platform)]) : result);
}

const eitherSlash = /^(\[(\\\\\\?\/|\\?\/\\\\)\]|\\\\\|\\?\/|\\?\/\|\\\\)$/;

/** A replacement that leaves the unknown parts pointing where they did: of slashes, or of an ending that is written out. */
function replaceWritten(input: Text, search: string, insert: string, { operator }: Binary): Text | undefined {
  if (eitherSlash.test(search)) return replaceSeparators(input, insert === '/' ? '\\' : '/', insert);
  const ending = search.endsWith('$') && !insert.includes('$') ? literalOfPattern(search.slice(0, -1)) : undefined;
  if (!ending) return replaceSeparators(input, literalOfPattern(search), insert);
  const flat = flatten(input);
  const [own, sought] = [flat.slice(-ending.length), ending].map((one) => (operator === '-creplace' ? one : one.toLowerCase()));
  return own === sought ? concat([slice(input, 0, flat.length - ending.length), text(insert)]) : undefined;
}

/** The text behind `[regex]::Escape($text)`, with or without a leading `^`. */
function escapedText(pattern: Text): Text | undefined {
  const first = pattern.pieces[0];
  const rest = first?.kind === 'literal' && first.text.startsWith('^') ? slice(pattern, 1) : pattern;
  const escaped = loneHole(rest);
  if (escaped) return escaped.name === 'escaped' ? escaped.source : undefined;
  const plain = literalOfPattern(known(rest) ?? '.');
  return plain === undefined ? undefined : text(plain);
}

export function split(m: Machine, node: Binary, left: Value, right: Single): Value {
  const {
    items: [pattern, limit, options],
    open,
  } = asList(right);
  const written = open ? undefined : toKnownString(m, pattern, node.right);
  const isSimple = toKnownString(m, options, node.right)?.toLowerCase() === 'simplematch';
  const search = written === undefined || !options ? written : isSimple && written !== '' ? regexEscape(written) : undefined;
  const count = limit && toNumber(limit);
  return mapOptions(left, (option) => {
    const subjects = knownStrings(m, option, node.left);
    if (!subjects || search === undefined || pattern?.kind === 'code' || (limit && (count === undefined || count < 0))) {
      return openList([partOfSplit(option, written, node)]);
    }
    const parts = subjects.map((subject) => regexSplit(m, subject, search, node.operator !== '-csplit', count || undefined));
    const rows = parts.filter((row) => Array.isArray(row));
    return fromOutcome(m, rows.length === parts.length ? rows.flat() : parts.find(isFailure), node);
  });
}

/** Any one of the parts of an unknown. Those of a variable such as `$env:PATH` are folders of the machine. */
export function partOfSplit(whole: Single, separator: string | undefined, node: Node): Text {
  const only = whole.kind === 'text' ? loneHole(whole) : whole.kind === 'hole' ? whole : undefined;
  const isList = only?.role === 'environment' && /path$|dirs$/i.test(only.name) && /^[;:]$/.test(separator ?? '');
  const part = unknown('operation', node);
  if (isList) return textFrom(standingFor(part, [textFrom(folderHole('system', `entry of $env:${only.name}`, node))]));
  const isGiven = only?.role === 'parameter' && /^[,;]$/.test(separator ?? '');
  return textFrom(
    isGiven ? standingFor(part, [textFrom(hole('parameter', { name: `${only.name}[…]`, origin: only.origin }))]) : part,
  );
}

/** The unary `-split`. */
export function splitAtBlanks(m: Machine, node: Node, operand: Single): Value {
  const subjects = knownStrings(m, operand, node);
  const isPlain = subjects?.every((subject) => /^[\t-\r -~]*$/.test(subject) && subject.trim() !== '');
  return subjects && isPlain
    ? fromOutcome(
        m,
        subjects.flatMap((subject) => subject.trim().split(/\s+/)),
        node,
      )
    : unknown('operation', node);
}

/** The strings of a value or of a list's items, if all are known. */
function knownStrings(m: Machine, value: Single, at: Node): string[] | undefined {
  const { items, open } = asList(value);
  const strings = items.flatMap((item) => (item.kind === 'list' ? [] : (toKnownString(m, item, at) ?? [])));
  return open || strings.length < items.length ? undefined : strings;
}
