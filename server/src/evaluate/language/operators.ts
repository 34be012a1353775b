import type { Binary, Unary } from '../../syntax/tree';
import { combineValues, firstItems, list, mapOptions, maxListLength, openList, unionOf } from '../../values/choice';
import { amended, answerTo, unknown } from '../../values/holes';
import { character, concat, emptyText, known, maxTextLength, text, textFrom } from '../../values/text';
import { truthOf } from '../../values/truth';
import { bool, noOutput, nothing, num, optionsOf, type Single, type Value } from '../../values/value';
import type { Argument } from '../facts/facts';
import { payForItems, payForReading } from '../state/costs';
import type { Machine } from '../state/machine';
import { store } from './assignments';
import { compare } from './comparisons';
import { judge } from './conditions';
import { asList, convert, enumerated, toNumber } from './conversions';
import { raiseIfFailed } from './errors';
import { evaluate, observe } from './expressions';
import { noteListItem } from './list-items';
import { maxRounds } from './loops';
import { calculate, isNoNumber } from './numbers';
import { copyTable, hasField, liveFields } from './tables';
import { elementsOf, format, join, joinParts, replace, split, splitAtBlanks } from './text-operators';

export function evaluateBinary(m: Machine, node: Binary): Value {
  const { operator } = node;
  if (operator === '-and' || operator === '-or') {
    const { truth } = judge(m, node, false);
    return truth === undefined ? unknown('operation', node) : bool(truth);
  }
  if (operator === '+') return evaluateSum(m, node);
  const left = evaluate(m, node.left);
  if (operator === '??') return coalesce(m, left, () => evaluate(m, node.right));
  const right = evaluate(m, node.right);
  m.facts.operations.push({ node, left, right, at: m.now() });
  payForReading(m, left);
  payForReading(m, right);
  switch (operator) {
    case '-f':
      return mapOptions(right, (values) =>
        format(
          m,
          node,
          { node: node.left, value: left },
          enumerated(values) === values ? elementsOf(values, node.right) : undefined,
        ),
      );
    case '-join':
      return join(m, node, { node: node.left, value: left }, right);
    case '-replace':
    case '-creplace':
      return mapOptions(right, (pattern) => replace(m, node, left, pattern));
    case '-split':
    case '-csplit':
      return mapOptions(right, (pattern) => split(m, node, left, pattern));
    case '-xor': {
      const [one, other] = [truthOf(left), truthOf(right)];
      return one === undefined || other === undefined ? unknown('operation', node) : bool(one !== other);
    }
    case '-as':
      return right.kind === 'type' ? convertOrNull(m, node, left, right.type) : unknown('operation', node);
    default:
      return combineValues(
        [operator.startsWith('-is') ? left : enumerated(left), right],
        ([a = nothing, b = nothing]) => compare(m, operator, a, b, node) ?? arithmetic(m, operator, a, b, node),
      );
  }
}

function convertOrNull(m: Machine, node: Binary, value: Value, type: string): Value {
  if (/^system\.(string|io\.|xml\.)/.test(type)) return convert(m, value, type, node.left, node);
  if (type !== 'system.int32' || value.kind === 'choice') return unknown('operation', node);
  const number = toNumber(value);
  return isNoNumber(value) ? nothing : number !== undefined && (number | 0) === number ? num(number) : unknown('operation', node);
}

/** A chain of `+` is a loop, not a recursion, so that its length does not count as depth. */
function evaluateSum(m: Machine, node: Binary): Value {
  const links = [node];
  let first = node.left;
  for (; first.kind === 'binary' && first.operator === '+'; first = first.left) links.push(first);
  return links.reduceRight(
    (left, link) => {
      const sum = add(m, link, { node: link.left, value: left }, { node: link.right, value: evaluate(m, link.right) });
      if (link !== node) observe(m, link, sum);
      return sum;
    },
    evaluate(m, first),
  );
}

export function coalesce(m: Machine, left: Value, fallback: () => Value): Value {
  const values: Value[] = optionsOf(left).filter((option) => option.kind !== 'null');
  if (values.length === 0) return fallback();
  const isSettled =
    values.length === optionsOf(left).length &&
    values.every(
      (value) =>
        value.kind !== 'hole' &&
        (value.kind === 'text' ? known(value) !== undefined || truthOf(value) : value.kind !== 'list' || !value.unwrapped),
    );
  if (isSettled) return unionOf(values);
  // A parameter that was left out gets the fallback, unless its type has made it an empty string.
  const given = values.map((value) =>
    value.kind === 'hole' && value.mayBeEmpty ? amended(value, { mayBeEmpty: undefined }) : value,
  );
  m.maybe(() => given.push(fallback()));
  return unionOf(given);
}

export function add(m: Machine, node: Argument['node'], left: Argument, right: Argument): Value {
  const isText = (value: Value): boolean => optionsOf(value).every((option) => option.kind === 'text');
  if (isText(left.value)) return joinParts(m, node, [left, right]);
  return combineValues([left.value, right.value], ([a = nothing, b = nothing]) => {
    // An unknown with text added to it is text, or else an array, which no path would be.
    if (a.kind === 'text' || (a.kind === 'hole' && b.kind === 'text'))
      return joinParts(m, node, [
        { node: left.node, value: a },
        { node: right.node, value: b },
      ]);
    if (a.kind === 'null') return b;
    if (a.kind === 'table' && b.kind === 'table') {
      const shared = liveFields(m.state, b).filter(({ name }) => hasField(a, name) !== false);
      if (shared.some(({ name }) => hasField(a, name) && hasField(b, name)))
        return m.fail(node, 'Both tables have the same key.');
      if (shared.length > 0 || b.rest.value) m.risks++;
      return copyTable(m.state, a.flavour, a, b);
    }
    if (a.kind === 'instance' && a.type.startsWith('system.collections.') && a.content)
      return add(m, node, { ...left, value: asList(a) }, { ...right, value: b });
    if (a.kind === 'item' && b.kind === 'text') return m.fail(node, 'A file object has no + operator; use its FullName.');
    if (a.kind === 'pathInfo' && b.kind === 'text') return m.fail(node, 'A PathInfo has no + operator; use its Path.');
    if (a.kind !== 'list')
      return a.kind === 'hole' && b.kind === 'list' ? openList([a, ...b.items]) : arithmetic(m, '+', a, b, node);
    if (a.unwrapped && b.kind === 'text')
      return unionOf([
        ...a.items.flatMap(optionsOf).map((one) => (one.kind === 'text' ? concat([one, b]) : unknown('operation', node))),
        unknown('operation', node),
      ]);
    noteListItem(m, right.node, b);
    const more = b === noOutput ? list([]) : asList(b);
    const items = [...a.items, ...more.items];
    if (!a.open && !more.open && items.length <= maxListLength) return list(items);
    const longer = openList(items);
    if (!a.open && a.items[0]) firstItems.set(longer, a.items[0]);
    return longer;
  });
}

export function arithmetic(m: Machine, operator: string, left: Single, right: Single, node: Argument['node']): Value {
  const b = toNumber(right);
  if (operator === '+' || operator === '-') {
    if (left.kind === 'length' && b !== undefined) return { ...left, plus: left.plus + (operator === '+' ? b : -b) };
    if (operator === '+' && left.kind === 'number' && right.kind === 'length') return { ...right, plus: right.plus + left.value };
  }
  if (operator === '*' && left.kind === 'text') {
    const unit = known(left);
    const fits = unit !== undefined && b !== undefined && Number.isInteger(b) && b >= 0 && unit.length * b <= maxTextLength;
    return fits ? text(unit.repeat(b)) : textFrom(unknown('operation', node));
  }
  if (
    operator === '*' &&
    left.kind === 'list' &&
    !left.open &&
    b !== undefined &&
    Number.isInteger(b) &&
    b >= 0 &&
    b * Math.max(left.items.length, 1) <= maxListLength
  )
    return list(Array.from({ length: b }, () => left.items).flat());
  if (left.kind === 'instance' && operator !== '..') return unknown('operation', node);
  const a = toNumber(left);
  if (operator === '..') return letters(m, left, right) ?? range(m, a, b, node);
  if ((left.kind === 'number' && isNoNumber(right)) || (/^[-/%]$/.test(operator) && isNoNumber(left)))
    return m.fail(node, 'This string cannot become a number.');
  if (b === 0 && Number.isInteger(a) && (operator === '/' || operator === '%')) return m.fail(node, 'This divides by zero.');
  const result = a === undefined || b === undefined ? undefined : calculate(operator, a, b);
  if (result !== undefined && Number.isFinite(result)) return num(result);
  return left.kind === 'number' ? amended(unknown('operation', node), { form: 'name' }) : unknown('operation', node);
}

/** `'a'..'c'`, which Windows PowerShell 5.1 does not have. */
function letters(m: Machine, left: Single, right: Single): Value | undefined {
  const [from = '', to = ''] = [left, right].map((one) => (one.kind === 'text' ? known(one) : undefined));
  if (!/^[a-z]$/i.test(from) || !/^[a-z]$/i.test(to) || from > to || m.isDesktop) return undefined;
  const start = from.charCodeAt(0);
  return list(Array.from({ length: to.charCodeAt(0) - start + 1 }, (_, index) => character(String.fromCharCode(start + index))));
}

function range(m: Machine, from: number | undefined, to: number | undefined, node: Argument['node']): Value {
  if (
    from === undefined ||
    to === undefined ||
    !Number.isInteger(from) ||
    !Number.isInteger(to) ||
    Math.abs(to - from) >= maxRounds
  ) {
    return openList([amended(unknown(from === undefined || to === undefined ? 'loop' : 'limit', node), { form: 'name' })]);
  }
  payForItems(m, Math.abs(to - from), 'read');
  return list(Array.from({ length: Math.abs(to - from) + 1 }, (_, index) => num(from + (to < from ? -index : index))));
}

export function evaluateUnary(m: Machine, node: Unary): Value {
  const operand = evaluate(m, node.operand);
  switch (node.operator) {
    case '-not':
    case '!':
      return negate(operand, node);
    case '-join':
      return join(m, node, { node: node.operand, value: operand }, emptyText);
    case '-split':
      payForReading(m, operand);
      return mapOptions(operand, (option) => splitAtBlanks(m, node, option));
    case '-':
    case '+':
      return mapOptions(operand, (option) => arithmetic(m, node.operator, num(0), option, node));
    case '++':
    case '--': {
      const changed = mapOptions(operand, (option) =>
        option.kind === 'text' && known(option) !== undefined
          ? m.fail(node, 'Only a number can be counted up or down.')
          : arithmetic(m, node.operator.charAt(0), option, num(1), node),
      );
      raiseIfFailed(m, changed);
      store(m, node.operand, changed, node);
      return node.postfix ? operand : changed;
    }
    default:
      return unknown('operation', node);
  }
}

function negate(operand: Value, node: Unary): Value {
  const truth = truthOf(operand);
  if (truth !== undefined) return bool(!truth);
  const test = operand.kind === 'hole' ? operand.test : undefined;
  return test ? answerTo(test.question, test.subject, node, !test.answer) : answerTo('filled', operand, node, false);
}
