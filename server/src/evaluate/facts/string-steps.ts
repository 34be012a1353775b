// What a script does to strings, in one form for operators, methods, [regex], switch and the cmdlets that compare.
import { remembering } from '../../syntax/remembering';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { unionOf } from '../../values/choice';
import { dotnetSlashes, leafText, splitExtension } from '../../values/path-algebra';
import { sameText } from '../../values/text';
import { singlesIn, type Text, type Value } from '../../values/value';
import { definitionsOf } from './dataflow';
import type { Analysis, Argument, CommandCall, MemberUse, Moment, Operation, SwitchCase } from './facts';
import { perPart, perRun } from './memo';

const methods = [
  'equals',
  'contains',
  'startswith',
  'endswith',
  'indexof',
  'lastindexof',
  'replace',
  'split',
  'trim',
  'trimstart',
  'trimend',
  'substring',
] as const;

export interface StringStep {
  readonly node: Node;
  /** The operator, method or command, as a message names it. */
  readonly by: string;
  /** `equals` comes twice, with either side as its subject, and covers `-in` and `-contains`. */
  readonly action: (typeof methods)[number] | 'like' | 'match';
  /** How `operand` is read. */
  readonly syntax: 'plain' | 'wildcard' | 'regex';
  readonly subject: Argument;
  /** What is looked for in the subject; for `substring`, where it starts. */
  readonly operand: Argument;
  /** The arguments after that, such as a replacement. */
  readonly rest: readonly Argument[];
  readonly at: Moment;
}

/** The steps that are written in the analysed script. */
export const stringStepsOf = perPart(({ operations, members, commands, switchCases }, { script }): StringStep[] => {
  const isOwn = ({ node }: { readonly node: Node }): boolean => node.source === script.source;
  return [
    ...operations.filter(isOwn).flatMap(ofOperator),
    ...members.filter(isOwn).flatMap(ofMethod),
    ...commands.filter(isOwn).flatMap(ofCommand),
    ...switchCases.filter(isOwn).flatMap(ofCase),
  ];
});

type Place = Pick<StringStep, 'node' | 'by' | 'at'>;

const operators: Readonly<Record<string, Pick<StringStep, 'action' | 'syntax'> | undefined>> = {
  eq: { action: 'equals', syntax: 'plain' },
  ne: { action: 'equals', syntax: 'plain' },
  in: { action: 'equals', syntax: 'plain' },
  contains: { action: 'equals', syntax: 'plain' },
  like: { action: 'like', syntax: 'wildcard' },
  match: { action: 'match', syntax: 'regex' },
  replace: { action: 'replace', syntax: 'regex' },
  split: { action: 'split', syntax: 'regex' },
};

const kindOfOperator = remembering((operator) => operators[operator.replace(/^-?(c(?!ontains))?(not)?/, '')]);

function stepsOf(
  { node, by, at }: Place,
  operator: string,
  subject: Argument,
  operand: Argument,
  rest: Argument[] = [],
): StringStep[] {
  const kind = kindOfOperator(operator);
  if (!kind || !(singlesIn(operand.value).some(mayBeString) || singlesIn(subject.value).some(mayBeString))) return [];
  // Written out, since V8 gives each object that adds to a spread a shape of its own.
  const step = { node, by, at, action: kind.action, syntax: kind.syntax, subject, operand, rest };
  return kind.action === 'equals' ? [step, { ...step, subject: operand, operand: subject }] : [step];
}

function mayBeString({ kind }: Value): boolean {
  return kind === 'text' || kind === 'hole' || kind === 'item' || kind === 'pathInfo';
}

function ofOperator({ node, left, right, at }: Operation): StringStep[] {
  if (node.kind !== 'binary') return [];
  const written = node.right.kind === 'parentheses' ? node.right.inner : node.right;
  const hasArguments = /replace|split/.test(node.operator) && right.kind === 'list' && written.kind === 'array';
  const [operand, ...rest] = hasArguments
    ? written.elements.map((element, index) => ({ node: element, value: right.items[index] ?? right }))
    : [{ node: node.right, value: right }];
  // A third argument of -split holds options such as SimpleMatch.
  if (!operand || rest.length > 1) return [];
  return stepsOf({ node, by: node.operator, at }, node.operator, { node: node.left, value: left }, operand, rest);
}

function ofMethod({ node, key, receiver, args: [first, ...rest], at }: MemberUse): StringStep[] {
  if (!first || node.member.kind !== 'string') return [];
  const place = { node, by: node.member.value, at };
  if (receiver.kind === 'type') {
    const [pattern, ...more] = rest;
    const operator = /^(?:is)?(match|replace|split)(?:es)?$/.exec(key)?.[1];
    if (!pattern || !operator || !receiver.type.endsWith('.regex')) return [];
    return stepsOf({ ...place, by: `[regex]::${place.by}` }, operator, first, pattern, more);
  }
  const subject = { node: node.receiver, value: receiver };
  if (key === 'contains' && receiver.kind === 'list') return stepsOf(place, key, first, subject);
  const action = methods.find((name) => name === key);
  return action && singlesIn(receiver).some(mayBeString)
    ? [{ node, by: place.by, at, action, syntax: 'plain', subject, operand: first, rest }]
    : [];
}

const assertions: Readonly<Record<string, string | undefined>> = { be: 'eq', beexactly: 'eq', belike: 'like', match: 'match' };

function ofCommand({ node, key, cmdlet, binding, words, input, at }: CommandCall): StringStep[] {
  const bound = binding?.incomplete ? undefined : binding?.bound;
  const place = { node, by: cmdlet?.name ?? 'Should', at };
  if (key === 'select-string') {
    const pattern = bound?.has('simplematch') ? undefined : bound?.get('pattern');
    return pattern ? stepsOf(place, 'match', input ?? { node, value: { kind: 'null' } }, pattern) : [];
  }
  if (key === 'should' && input) {
    const [first, second] = words;
    const operator = assertions[first?.name ?? constantOf(first?.argument?.value)?.toLowerCase() ?? ''];
    return operator && second?.argument ? stepsOf(place, operator, input, second.argument) : [];
  }
  const [property, operand] = key === 'where-object' ? [bound?.get('property'), bound?.get('value')] : [];
  if (!bound || !input || !property || !operand) return [];
  const subject = { node: property.node, value: propertyOfItems(input.value, property) };
  return [...bound.keys()].flatMap((name) => stepsOf(place, name, subject, operand));
}

/** The value of `Where-Object Extension`, as far as the items are files and folders. */
function propertyOfItems(items: Value, { node, value }: Argument): Value {
  const key = constantOf(value)?.toLowerCase() ?? '';
  const values = singlesIn(items).flatMap((item): Value[] => {
    if (item.kind !== 'item') return [];
    const name = leafText(item.path, dotnetSlashes('windows'), item.origin);
    if (key === 'extension') return [splitExtension(name, node).extension];
    return key === 'name' ? [name] : key === 'fullname' ? [item.path] : [];
  });
  return values.length > 0 ? unionOf(values) : { kind: 'null' };
}

function ofCase({ node, item, pattern, at }: SwitchCase): StringStep[] {
  const [operator, by] = node.flags.includes('regex')
    ? ['match', 'switch -Regex']
    : [node.flags.includes('wildcard') ? 'like' : 'eq', 'switch'];
  return stepsOf({ node, by, at }, operator, { node: node.subject, value: item }, pattern);
}

const testedEnds = perRun((analysis) =>
  stringStepsOf(analysis)
    .filter(({ action, operand }) => /endswith|match|like/.test(action) && /[\\/]\]?\$?$/.test(constantOf(operand.value) ?? ''))
    .flatMap(({ subject }) => stringsOf(subject.value)),
);

/** Whether the script asks anywhere if this text ends in a separator. */
export function isEndTested(analysis: Analysis, path: Text): boolean {
  return testedEnds(analysis).some((tested) => sameText(tested, path));
}

const maxExpressions = 40;

/**
 * The members, operators and commands, in lower case, that a value has come through. `ToLower` and turning slashes leave no
 * mark on an unknown text, so only this shows them.
 */
export function stepsBehind(analysis: Analysis, node: Node, at: Moment): string[] {
  const names: string[] = [];
  const found = new Map([[node, at]]);
  for (const [one, moment] of found) {
    if (found.size > maxExpressions) break;
    if (one.kind === 'binary') names.push(one.operator);
    else if (one.kind === 'member' || one.kind === 'invocation' || one.kind === 'command') names.push(one.key ?? '');
    for (const definition of one.kind === 'variable' ? definitionsOf(analysis, one, moment) : [])
      if (!found.has(definition.from)) found.set(definition.from, definition.at);
    for (const input of inputsOf(one)) if (!found.has(input)) found.set(input, moment);
  }
  return names;
}

function inputsOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'parentheses':
      return [node.inner];
    case 'subexpression':
    case 'arrayExpression':
      return node.statements;
    case 'template':
      return node.parts;
    case 'pipeline':
      return node.stages;
    case 'cast':
      return [node.operand];
    case 'binary':
      return node.operator === '+' ? [node.left, node.right] : [node.left];
    case 'invocation':
      return node.isStatic ? node.args.slice(0, 1) : [node.receiver];
    default:
      return [];
  }
}
