import type { Invocation, Member, Node, Statement, Variable } from '../../syntax/tree';
import { choiceOf, keptOptions, openList, unionFor, unionOf } from '../../values/choice';
import { amended, unknown } from '../../values/holes';
import { bothSides, noSides, sharedSides, type Sides, sidesAt } from '../../values/sides';
import { leadingHole, loneHole, sameText, withFirstPiece } from '../../values/text';
import { truthOf } from '../../values/truth';
import {
  absent,
  type Answered,
  bool,
  type Field,
  type Hole,
  type List,
  noOutput,
  optionsOf,
  type Single,
  type Table,
  type Test,
  type Value,
} from '../../values/value';
import { isRemote } from './automatic';
import { forkOn } from './correlation';
import { evaluate, observe } from './expressions';
import { newFacts } from '../facts/fact-lists';
import type { Argument } from '../facts/facts';
import type { Machine } from '../state/machine';
import { narrowedFrom } from '../state/scope';
import { fieldNamed, keyOfName } from './tables';
import { fieldOf } from './variables';
import { afterAnswer } from '../state/disk';

interface Claim extends Answered {
  readonly node: Statement;
  readonly value: Value;
  readonly reads: readonly Argument[];
  /** Those of the way on which the operand after it ran. */
  readonly sides?: Sides;
}

const noClaims: readonly Claim[] = [];

/** A condition's truth if it is known, and what follows from either outcome. */
export interface Verdict {
  readonly truth: boolean | undefined;
  readonly whenTrue: readonly Claim[];
  readonly whenFalse: readonly Claim[];
}

const maxOperands = 16;
const constants = new Set(['null', 'true', 'false']);

/** A verdict from which nothing follows but its truth. */
export function bareVerdict(truth: boolean | undefined): Verdict {
  return { truth, whenTrue: noClaims, whenFalse: noClaims };
}

const undecided = bareVerdict(undefined);

/** Runs a condition. `isObserved` is false where the caller records the value for the hover. */
export function judge(m: Machine, node: Statement, isObserved = true): Verdict {
  if (m.depth < 200) {
    if (node.kind === 'parentheses') return judgeInner(m, node.inner);
    if (node.kind === 'unary' && (node.operator === '-not' || node.operator === '!'))
      return opposite(judgeInner(m, node.operand));
    if (node.kind === 'binary' && (node.operator === '-and' || node.operator === '-or')) {
      const verdict = node.operator === '-and' ? judgeBoth(m, node, (same) => same) : judgeBoth(m, node, opposite);
      if (isObserved) observe(m, node, verdict.truth === undefined ? unknown('operation', node) : bool(verdict.truth));
      return verdict;
    }
  } else if (!isObserved) {
    return undecided;
  }
  // 5.1 lacks these, which as a condition comes to the same as 7's `$false`.
  const asksForUnix = m.platform === 'windows' && node.kind === 'variable' && (node.key === 'islinux' || node.key === 'ismacos');
  if (asksForUnix && !fieldOf(m, node, node) && !isRemote(m.frame)) return bareVerdict(false);
  const outer = m.conditionReads;
  const reads = (m.conditionReads = []);
  const value = evaluate(m, node);
  m.conditionReads = outer;
  if (outer && outer.length < maxOperands) outer.push(...reads);
  return verdictOn(node, value, reads);
}

export function verdictOn(node: Statement, value: Value, reads: readonly Argument[]): Verdict {
  return { truth: truthOf(value), whenTrue: claim(node, true, value, reads), whenFalse: claim(node, false, value, reads) };
}

function claim(node: Statement, holds: boolean, value: Value, reads: readonly Argument[]): readonly Claim[] {
  const only = { node, holds, value, reads };
  return [only];
}

function judgeInner(m: Machine, node: Statement): Verdict {
  m.depth++;
  const verdict = judge(m, node);
  m.depth--;
  return verdict;
}

/** `-and`; and `-or`, which is `-and` with everything turned round. */
function judgeBoth(m: Machine, node: Statement & { kind: 'binary' }, turn: (verdict: Verdict) => Verdict): Verdict {
  const left = turn(judgeInner(m, node.left));
  let right = undecided;
  const sides = branch(m, left, () => {
    right = turn(judgeInner(m, node.right));
  });
  if (left.truth === false) return turn(left);
  const whenTrue = [...left.whenTrue, ...right.whenTrue];
  if (sides && whenTrue[0]) whenTrue[0] = { ...whenTrue[0], sides: bothSides(whenTrue[0].sides ?? noSides, sides) };
  const reads: Argument[] = [];
  for (const one of whenTrue) reads.push(...one.reads);
  const whenFalse = left.truth ? right.whenFalse : claim(node, node.operator === '-or', unknown('operation', node), reads);
  return turn({ truth: right.truth === false ? false : left.truth && right.truth, whenTrue, whenFalse });
}

export function opposite({ truth, whenTrue, whenFalse }: Verdict): Verdict {
  return { truth: truth === undefined ? undefined : !truth, whenTrue: whenFalse, whenFalse: whenTrue };
}

/** Takes the branch that the verdict picks, or both. */
export function branch(m: Machine, verdict: Verdict, whenTrue: () => void, whenFalse?: () => void): Sides | undefined {
  if (verdict.truth === undefined) {
    return forkOn(m, verdict, (holds) => {
      assume(m, holds ? verdict.whenTrue : verdict.whenFalse);
      (holds ? whenTrue : whenFalse)?.();
    });
  }
  if (!verdict.truth || whenFalse) m.pruned++;
  return void (verdict.truth ? whenTrue : whenFalse)?.();
}

export function assume(m: Machine, claims: readonly Claim[]): void {
  for (const one of claims) {
    const { node, holds, value, reads } = one;
    const asked: Test | undefined =
      value.kind === 'hole' && value.test
        ? value.test
        : node.kind === 'variable' || node.kind === 'member'
          ? { question: 'filled', subject: value, answer: true }
          : optionsOf(value).find((option): option is Hole => option.kind === 'hole' && option.test !== undefined)?.test;
    const test = asked && { question: asked.question, subject: asked.subject, answer: asked.answer === holds };
    const outer = m.guards.value;
    m.state.set(m.guards, {
      condition: node,
      holds,
      test,
      reads,
      sides: one.sides,
      branch: m.branch,
      outer,
      depth: (outer?.depth ?? 0) + 1,
    });
    if (test?.question === 'exists' && value.kind === 'hole')
      m.state.set(m.disk, afterAnswer(m.now(), test.subject, test.answer));
    const field = node.kind === 'variable' && !constants.has(node.key) ? fieldOf(m, node, node) : testedField(m, node);
    if (holds && field?.value?.kind === 'table' && node.kind === 'invocation') assumeKey(m, field.value, node);
    else if (field) narrow(m, field, one, test);
  }
}

/** Where `$table.ContainsKey('a')` holds, the entry is there. */
function assumeKey(m: Machine, table: Table, { key, receiver, args: [name] }: Invocation): void {
  const isAsked = (key === 'containskey' || key === 'contains') && receiver.kind === 'variable' && name?.kind === 'string';
  const entry = isAsked ? fieldNamed(table, keyOfName(name.value)) : undefined;
  if (entry?.value?.kind !== 'choice') return;
  const present = keptOptions(entry.value, (option) => option !== absent);
  if (present !== entry.value) m.state.set<Value | undefined>(entry, present);
}

/** The variable or table's entry that a simple condition is about: `$x -eq 'a'`, `$x.StartsWith('a')`, `Test-Path $x.Log`. */
function testedField(m: Machine, node: Statement): Field | undefined {
  const operands: Node[] = [node];
  let variable: Variable | undefined;
  let member: Member | undefined;
  for (const operand of operands) {
    if (operands.length > maxOperands) return undefined;
    switch (operand.kind) {
      case 'variable':
        variable ??= constants.has(operand.key) ? undefined : operand;
        break;
      case 'string':
      case 'templateText':
      case 'number':
      case 'type':
      case 'commandParameter':
        break;
      case 'parentheses':
        operands.push(operand.inner);
        break;
      case 'template':
        if (operand.parts.length > 1) return undefined;
        operands.push(...operand.parts);
        break;
      case 'unary':
        operands.push(operand.operand);
        break;
      case 'binary':
        operands.push(operand.left, operand.right);
        break;
      case 'member':
        if (operand.receiver.kind === 'variable') member ??= operand;
        operands.push(operand.receiver);
        break;
      case 'invocation':
        operands.push(operand.receiver, ...operand.args);
        break;
      case 'command':
        if (operand.name.kind !== 'string' || !/^(test|split)-path$/i.test(operand.name.value)) return undefined;
        operands.push(...operand.elements);
        break;
      default:
        return undefined;
    }
  }
  const field = variable && fieldOf(m, variable, variable);
  return field?.value?.kind === 'table' && member && member.receiver === variable
    ? field.value.fields.get(member.key ?? '')
    : field;
}

/** Drops the variable's alternatives that would have sent the run the other way, and notes what the test showed. */
function narrow(m: Machine, field: Field, { node: condition, holds, value }: Claim, test: Test | undefined): void {
  const before = field.value;
  if (!before || (!test && before.kind !== 'choice' && before.kind !== 'list')) return;
  // Where a simple condition gave one unknown for all the alternatives, none of them decides it.
  const isCompound = condition.kind === 'binary' && (condition.operator === '-and' || condition.operator === '-or');
  const isUndecidable = value.kind === 'hole' && before.kind === 'choice' && !isCompound;
  const fits = (option: Single): boolean => {
    if (option === absent) return !(test?.question === 'filled' && test.answer);
    if (holds && test?.question === 'exists' && condition.kind === 'command' && truthOf(option) === false) return false;
    if (condition.kind === 'variable') return truthOf(option) !== !holds;
    return (
      isUndecidable ||
      option.kind === 'instance' ||
      option.kind === 'hole' ||
      truthOf(tryWith(m, () => m.state.set<Value | undefined>(field, option), condition)) !== !holds
    );
  };
  // What a pipeline gave fails a test that each of its items would pass only if it gave nothing.
  if (
    before.kind === 'list' &&
    before.unwrapped &&
    !m.isNarrowing &&
    !before.items.flatMap(optionsOf).some(fits) &&
    fits(noOutput)
  ) {
    return m.state.set<Value | undefined>(field, noOutput);
  }
  const kept = before.kind === 'choice' && !m.isNarrowing ? keptOptions(before, fits) : before;
  const guard = m.guards.value;
  if (guard && kept !== before && before.kind === 'choice' && before.sides)
    guard.sides = bothSides(
      guard.sides ?? noSides,
      optionsOf(kept)
        .map((option) => sidesAt(before, before.options.indexOf(option)))
        .reduce(sharedSides),
    );
  const learn = (option: Single): Single =>
    option.kind === 'list' && holds && condition.kind === 'variable'
      ? withoutNull(option)
      : test && condition.kind !== 'member'
        ? refined(option, test)
        : option;
  const options = optionsOf(kept);
  const learnt = options.map(learn);
  const isRefined = learnt.some((option, index) => option !== options[index]);
  if (kept === before && !isRefined) return;
  const after = !isRefined ? kept : kept.kind === 'choice' ? unionFor(kept, learnt) : unionOf(learnt);
  const narrowed = copyOf(after);
  if (narrowed !== after) narrowedFrom.set(narrowed, before);
  m.state.set<Value | undefined>(field, narrowed);
}

/** A `$null` among what a function may give is its whole result on some way, and so does not pass `if`. */
function withoutNull(value: List): List {
  if (!value.unwrapped) return value;
  const samples = value.items.flatMap(optionsOf);
  const filled = samples.filter(({ kind }) => kind !== 'null');
  return filled.length === samples.length || filled.length === 0 ? value : openList(filled, true);
}

/** Constants and tables are told apart by identity, so they have no copy that something could be noted about. */
function copyOf(value: Value): Value {
  switch (value.kind) {
    case 'null':
    case 'boolean':
    case 'table':
      return value;
    case 'hole':
      return amended(value, {});
    case 'choice':
      return choiceOf(value.options, value.sides);
    case 'list':
      return { kind: 'list', items: value.items, open: value.open, unwrapped: value.unwrapped };
    case 'text':
      return { kind: 'text', pieces: value.pieces, isChar: value.isChar };
    default:
      return { ...value };
  }
}

/** What the condition would give after `prepare`, with nothing recorded. */
function tryWith(m: Machine, prepare: () => void, condition: Statement): Value {
  const { facts, observed } = m;
  let value: Value = unknown('operation', condition);
  m.facts = newFacts();
  m.observed = undefined;
  m.isNarrowing = true;
  m.speculate(() => {
    prepare();
    value = evaluate(m, condition);
  });
  m.isNarrowing = false;
  m.facts = facts;
  m.observed = observed;
  return value;
}

function refined(option: Single, { question, answer, subject }: Test): Single {
  const first = option.kind === 'hole' ? option : option.kind === 'text' ? leadingHole(option) : undefined;
  if (!first) return option;
  let learnt = first;
  if (question === 'rooted' && !first.form && (subject.kind !== 'text' || option.kind !== 'text' || sameText(subject, option))) {
    learnt = amended(first, { form: answer ? 'full' : 'relative' });
  } else if (answer && question !== 'linux' && first.mayBeEmpty && (option.kind !== 'text' || loneHole(option))) {
    learnt = amended(first, { mayBeEmpty: undefined });
  }
  return learnt === first ? option : option.kind === 'text' ? withFirstPiece(option, learnt) : learnt;
}
