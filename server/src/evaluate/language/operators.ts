import type { Binary, Unary } from '../../syntax/tree';
import { combineValues, list, mapOptions, maxListLength, openList, unionOf } from '../../values/choice';
import { amended, answerTo, unknown } from '../../values/holes';
import { concat, emptyText, known, maxTextLength, text, textFrom } from '../../values/text';
import { truthOf } from '../../values/truth';
import { bool, noOutput, nothing, num, optionsOf, type Single, type Value } from '../../values/value';
import { store } from './assignments';
import { compare } from './comparisons';
import { judge } from './conditions';
import { asList, convert, toNumber } from './conversions';
import { payForReading } from '../state/costs';
import { evaluate, observe } from './expressions';
import type { Argument } from '../facts/facts';
import type { Machine } from '../state/machine';
import { copyTable } from './tables';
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
      return mapOptions(right, (values) => format(m, node, { node: node.left, value: left }, elementsOf(values, node.right)));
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
      return right.kind === 'type' && /^system\.(string|io\.|xml\.)/.test(right.type)
        ? convert(m, left, right.type, node.left, node)
        : unknown('operation', node);
    default:
      return combineValues(
        [left, right],
        ([a = nothing, b = nothing]) => compare(m, operator, a, b, node) ?? arithmetic(operator, a, b, node),
      );
  }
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
    if (a.kind === 'table' && b.kind === 'table') return copyTable(m.state, a.flavour, a, b);
    if (a.kind === 'item' && b.kind === 'text') return m.fail(node, 'A file object has no + operator; use its FullName.');
    if (a.kind === 'pathInfo' && b.kind === 'text') return m.fail(node, 'A PathInfo has no + operator; use its Path.');
    if (a.kind !== 'list')
      return a.kind === 'hole' && b.kind === 'list' ? openList([a, ...b.items]) : arithmetic('+', a, b, node);
    if (a.unwrapped && b.kind === 'text')
      return unionOf([
        ...a.items.flatMap(optionsOf).map((one) => (one.kind === 'text' ? concat([one, b]) : unknown('operation', node))),
        unknown('operation', node),
      ]);
    const more = b === noOutput ? list([]) : asList(b);
    const items = [...a.items, ...more.items];
    return a.open || more.open || items.length > maxListLength ? openList(items) : list(items);
  });
}

export function arithmetic(operator: string, left: Single, right: Single, node: Argument['node']): Value {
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
  const a = toNumber(left);
  if (operator === '..') return range(a, b, node);
  const result = a === undefined || b === undefined ? undefined : calculate(operator, a, b);
  if (result !== undefined && Number.isFinite(result)) return num(result);
  return left.kind === 'number' ? amended(unknown('operation', node), { form: 'name' }) : unknown('operation', node);
}

function calculate(operator: string, a: number, b: number): number | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    default:
      return undefined;
  }
}

function range(from: number | undefined, to: number | undefined, node: Argument['node']): Value {
  if (
    from === undefined ||
    to === undefined ||
    !Number.isInteger(from) ||
    !Number.isInteger(to) ||
    Math.abs(to - from) >= maxListLength
  ) {
    return openList([amended(unknown('loop', node), { form: 'name' })]);
  }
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
      return mapOptions(operand, (option) => arithmetic(node.operator, num(0), option, node));
    case '++':
    case '--': {
      const changed = mapOptions(operand, (option) => arithmetic(node.operator.charAt(0), option, num(1), node));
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
