import { undecoded } from '../../paths/file-system';
import type { Expression, Hashtable, Node, Statement, Subexpression, Template } from '../../syntax/tree';
import { list, unionOf } from '../../values/choice';
import { unknown } from '../../values/holes';
import { text, textFrom } from '../../values/text';
import { type List, noOutput, num, type Value } from '../../values/value';
import { assign, referTo } from './assignments';
import { branch, judge } from './conditions';
import { convert } from './conversions';
import { typeKeyOf } from '../loading/type-keys';
import type { Argument, Frame } from '../facts/facts';
import { noteBlock } from '../calls/functions';
import type { Machine } from '../state/machine';
import { withItemsNoted } from './list-items';
import { evaluateIndex, evaluateMember } from './members';
import { evaluateInvocation } from './methods';
import { evaluateBinary, evaluateUnary } from './operators';
import { collectArray, written } from '../state/output';
import { noteOutcome } from './risks';
import { allItemsOf } from './sorting';
import { execute, executeAll } from './statements';
import { addField, forgetTable, keyOf, newTable } from './tables';
import { joinParts } from './text-operators';
import { maxUses } from '../calls/uses';
import { pastedParts } from '../../units/pasting';
import { forgetVariables, readVariable } from './variables';

/** How deep evaluation may nest, calls included; far below what overflows the stack. */
const maxDepth = 420;

const maxConditionReads = 24;
const readKinds = new Set<Node['kind']>(['variable', 'member', 'index', 'invocation', 'command']);

/** The value of an expression, or what a statement writes. */
export function evaluate(m: Machine, node: Statement): Value {
  if (++m.steps > m.stepLimit || m.depth > maxDepth) return stop(m, node);
  m.depth++;
  const failures = m.failures.length;
  const value = compute(m, node);
  m.depth--;
  if (m.handling.catcher) noteOutcome(m, node, value, failures);
  if (m.observed) observe(m, node, value, failures);
  if (m.conditionReads && m.conditionReads.length < maxConditionReads && readKinds.has(node.kind))
    m.conditionReads.push({ node, value });
  return value;
}

export function stop(m: Machine, node: Node): Value {
  if (m.steps <= m.stepLimit) forgetVariables(m, node);
  m.reachLimit(outermostPlace(m, node), whyStopped(m));
  return unknown('limit', node);
}

function whyStopped({ steps, stepLimit, facts }: Machine): string {
  if (steps <= stepLimit) return `Pathwise did not check this code: it nests deeper than the limit of ${maxDepth} levels.`;
  return facts.uses.length >= maxUses
    ? `Pathwise stopped checking here: the script has more than ${grouped(maxUses)} uses of paths.`
    : `Pathwise stopped checking here: the script takes more than ${grouped(stepLimit)} steps to follow.`;
}

/** `toLocaleString` would load the locale data, which takes longer than checking a small script. */
function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** The node, or if it lies in another file, the call in the analysed one that led there. */
export function outermostPlace(m: Machine, node: Node): Node {
  let place = node;
  for (let frame: Frame | undefined = m.frame; frame?.call; frame = frame.parent) {
    if (frame.call.source !== place.source) place = frame.call;
  }
  return place;
}

/** Keeps a value for the hover; `failures` is how many there were before the node ran. */
export function observe(m: Machine, node: Node, value: Value, failures = m.failures.length): void {
  if (!m.observed || node.source !== m.observed) return;
  const failure =
    m.failures.length > failures && value.kind === 'hole' && value.reason === 'failed' ? m.failures.at(-1) : undefined;
  const observation = { value, error: failure?.message, at: m.now() };
  const earlier = m.values.get(node);
  if (earlier) earlier.push(observation);
  else m.values.set(node, [observation]);
}

function compute(m: Machine, node: Statement): Value {
  switch (node.kind) {
    case 'variable':
      return readVariable(m, node);
    case 'string':
      return node.source.embedding ? joinParts(m, node, pastedParts(node, m.launch)) : text(node.value, node);
    case 'assignment':
      return assign(m, node);
    case 'member':
      return evaluateMember(m, node);
    case 'binary':
      return evaluateBinary(m, node);
    case 'number':
      return num(node.value);
    case 'template':
      return evaluateTemplate(m, node);
    case 'parentheses':
      return evaluate(m, node.inner);
    case 'subexpression':
      return m.capture(() => executeAll(m, node.statements));
    case 'arrayExpression':
      return withItemsNoted(m, node.statements, evaluateArray(m, node));
    case 'array':
      return withItemsNoted(m, node.elements, list(node.elements.map((element) => evaluate(m, element))));
    case 'hashtable':
      return evaluateHashtable(m, node);
    case 'scriptBlock':
      return noteBlock(m, node);
    case 'type':
      return { kind: 'type', type: typeKeyOf(node.type) };
    case 'cast':
      return evaluateCast(m, node);
    case 'attributed':
      return evaluate(m, node.operand);
    case 'invocation':
      return evaluateInvocation(m, node);
    case 'index':
      return evaluateIndex(m, node);
    case 'unary':
      return evaluateUnary(m, node);
    case 'ternary': {
      const values: Value[] = [];
      branch(
        m,
        judge(m, node.condition),
        () => values.push(evaluate(m, node.whenTrue)),
        () => values.push(evaluate(m, node.whenFalse)),
      );
      return unionOf(values);
    }
    case 'broken':
      return unknown('broken', node);
    default:
      return m.capture(() => execute(m, node, true));
  }
}

function evaluateTemplate(m: Machine, node: Template): Value {
  const parts: Argument[] = [];
  for (const part of node.parts) {
    if (part.kind === 'templateText') parts.push(...pastedParts(part, m.launch));
    else parts.push({ node: part, value: evaluate(m, part) });
  }
  // Bytes that were not decoded may as well belong to the name of the variable before them.
  if (node.parts.some((part) => part.kind === 'templateText' && part.value.includes(undecoded)))
    return textFrom(unknown('undecoded', node));
  return joinParts(m, node, parts);
}

function evaluateArray(m: Machine, { statements }: Subexpression): List {
  const [only] = statements;
  if (only?.kind !== 'member' || statements.length > 1) return collectArray(m.captureWritten(() => executeAll(m, statements)));
  // `@($table.Keys)` still holds each key once.
  const value = evaluate(m, only);
  return value.kind === 'list' && value.open && allItemsOf(value) ? value : collectArray(written(undefined, value));
}

function evaluateHashtable(m: Machine, node: Hashtable): Value {
  const table = newTable(m.state, 'hashtable');
  for (const entry of node.entries) {
    const name = keyOf(evaluate(m, entry.key));
    const value = evaluate(m, entry.value);
    if (name === undefined) forgetTable(m.state, table, entry.key);
    else addField(table, name, value, entry.value);
  }
  return table;
}

function evaluateCast(m: Machine, node: Expression & { kind: 'cast' }): Value {
  if (node.type.key === 'ref') return referTo(m, node);
  const value = evaluate(m, node.operand);
  if (node.type.key === 'void' || node.type.key === 'system.void') return noOutput;
  return convert(m, value, typeKeyOf(node.type), node.operand, node);
}
