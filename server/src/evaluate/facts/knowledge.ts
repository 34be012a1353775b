// What is known of this value here? Existence is answered by disk.ts.
import type { Platform } from '../../paths/target';
import type { Command, Node } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { alikeHoles, sameHole } from '../../values/holes';
import { isRooted } from '../../values/path-facts';
import { leadingHole, loneHole, sameText, textFrom } from '../../values/text';
import { truthOf } from '../../values/truth';
import { type Hole, optionsOf, type Single, singlesIn, type Test, type Text, type Value } from '../../values/value';
import { consumerIn } from './consumers';
import type { Argument, Guard, Moment } from './facts';
import { sharedStart } from './sequence';

/** A condition that could not be decided, and has looked at a value on the way here. */
export interface ValueTest {
  readonly condition: Node;
  /** How it came out. A leading `-not` is not part of `condition`, and has turned this round. */
  readonly holds: boolean;
  /** What took the value, in lower case: `truth`, an operator (`-is`, `-match`), a member (`.endswith`) or a command (`test-path`). */
  readonly by: string;
  /** The operation, member access or command that took it. */
  readonly node: Node;
  /** The condition's other variables, members and calls, with their values. */
  readonly reads: readonly Argument[];
}

type Guarded = Pick<Moment, 'guards'>;

/** `true` if the value is `$null` or `''` here, `false` if it cannot be. */
export function isEmpty(at: Moment, value: Value): boolean | undefined {
  const [first, ...others] = optionsOf(value).map((option) => {
    const isFilled = truthOf(option) ?? answerFor(at, 'filled', option) ?? (answerFor(at, 'exists', option) || undefined);
    return isFilled === undefined ? undefined : !isFilled;
  });
  return others.every((other) => other === first) ? first : undefined;
}

/** Whether .NET calls the path rooted, by its form or by a test that it has passed or failed. */
export function isRootedAt(at: Moment, path: Text, platform: Platform): boolean | undefined {
  const start = leadingHole(path);
  return isRooted(path, platform) ?? answerFor(at, 'rooted', path) ?? (start && answerFor(at, 'rooted', start));
}

/** The conditions on the way here that took the value itself, the latest first. One that only built a longer text of it did not. */
export function testsOf(at: Moment, value: Value): ValueTest[] {
  return guardsOf(at).flatMap(({ condition, holds, reads }) =>
    reads.flatMap((read) => {
      const taker = sharesOption(read.value, value) ? takerOf(condition, read.node) : undefined;
      return taker ? [{ condition, holds, reads: reads.filter((other) => other !== read), ...taker }] : [];
    }),
  );
}

/** Whether any condition on the way here has asked about the value, itself or through an answer kept in a variable. */
export function isTested(at: Moment, value: Value): boolean {
  return testsOf(at, value).length > 0 || guardsOf(at).some(({ test }) => test && sharesOption(test.subject, value));
}

/** Whether a condition on the way here has evaluated something that passes, such as a member of some name. */
export function someConditionReads(at: Guarded, passes: (read: Argument, holds: boolean) => boolean): boolean {
  return guardsOf(at).some(({ reads, holds }) => reads.some((read) => passes(read, holds)));
}

/** Whether the conditions on the ways to two moments look at one value, so that the two may always go together. */
export function shareCondition(a: Moment, b: Moment): boolean {
  const shared = sharedStart(a.guards, b.guards)?.depth ?? 0;
  const [own = [], others = []] = [a, b].map((at) => guardsOf(at).flatMap(({ depth, reads }) => (depth > shared ? reads : [])));
  return own.some((read) => others.some(({ node, value }) => node !== read.node && sharesOption(read.value, value)));
}

const hostVariables = new Set(['iswindows', 'islinux', 'ismacos', 'iscoreclr', 'psversiontable', 'psedition', 'host', 'os']);
const hostMembers = new Set<string | undefined>([
  'osversion',
  'isosplatform',
  'osdescription',
  'iswindows',
  'islinux',
  'ismacos',
]);
/** Tools that only one system or edition has; a look for any other says nothing of the host. */
const hostTools =
  /-|\.(exe|cmd|bat)$|^(uname|apt(-get)?|yum|dnf|brew|chmod|sudo|bash|sw_vers|pwsh|powershell|cmd|robocopy|choco|winget|wsl)$/i;

function looksForHostTool({ key, elements }: Command): boolean {
  const name = elements.find((element) => element.kind !== 'commandParameter');
  return key === 'uname' || ((key === 'get-command' || key === 'gcm') && (name?.kind !== 'string' || hostTools.test(name.value)));
}

/** Whether a condition that could not be decided has asked for the system, the PowerShell version or a command's presence. */
export function dependsOnHost(at: Guarded): boolean {
  const asksForHost = (node: Node | undefined): boolean => {
    if (node?.kind === 'variable') return hostVariables.has(node.key);
    if (node?.kind === 'member' || node?.kind === 'invocation') return hostMembers.has(node.key) || asksForHost(node.receiver);
    return node?.kind === 'command' && looksForHostTool(node);
  };
  const originsOf = (value: Value): (Node | undefined)[] =>
    singlesIn(value).map((option) => ('origin' in option ? (option.origin as Node | undefined) : undefined));
  return someConditionReads(at, ({ node, value }) => asksForHost(node) || originsOf(value).some(asksForHost));
}

function guardsOf({ guards }: Guarded): Guard[] {
  const all: Guard[] = [];
  for (let guard = guards; guard; guard = guard.outer) all.push(guard);
  return all;
}

function answerFor(at: Moment, question: Test['question'], value: Single): boolean | undefined {
  for (let guard = at.guards; guard; guard = guard.outer) {
    const { test } = guard;
    if (test?.question === question && sharesOption(test.subject, value)) return test.answer;
  }
  return undefined;
}

function takerOf(condition: Node, read: Node): Pick<ValueTest, 'by' | 'node'> | undefined {
  const chain = read.source === condition.source ? nodesAt(condition, read.start, read.end) : [];
  if (!chain.includes(read)) return undefined;
  const { kind, node, name } = consumerIn(chain.slice(0, chain.indexOf(read) + 1));
  if (kind === 'text' || name === 'join-path') return undefined;
  return { by: kind === 'member' ? `.${name}` : kind === 'output' || !name ? 'truth' : name, node };
}

function sharesOption(a: Value, b: Value): boolean {
  if (a.kind !== 'choice' && b.kind !== 'choice') return isSame(a, b);
  for (const one of optionsOf(a)) for (const other of optionsOf(b)) if (isSame(one, other)) return true;
  return false;
}

function isSame(a: Single, b: Single): boolean {
  if (a.kind === 'hole' && b.kind === 'hole') return sameHole(a, b) || isSameProperty(a, b);
  const [left, right] = [asText(a), asText(b)];
  const [one, other] = [left && loneHole(left), right && loneHole(right)];
  if (one && other && isSameProperty(one, other)) return true;
  if (left && right) return left.pieces.length > 0 && sameText(left, right);
  return a === b && a.kind !== 'null' && a.kind !== 'boolean';
}

/** Each read of an unknown's property gives a new unknown, which is named after the property. */
function isSameProperty(a: Hole, b: Hole): boolean {
  const [one, other] = [a.origin as Node | undefined, b.origin as Node | undefined];
  if (one?.kind === 'member' && other?.kind === 'member') return a.name === b.name && isSameRead(one, other);
  return a.name.includes('.') && alikeHoles(a, b);
}

function isSameRead(a: Node, b: Node): boolean {
  if (a.kind === 'member' && b.kind === 'member') return a.key === b.key && isSameRead(a.receiver, b.receiver);
  return a.kind === 'variable' && b.kind === 'variable' && a.key === b.key;
}

function asText(value: Single): Text | undefined {
  if (value.kind === 'hole') return textFrom(value);
  return value.kind === 'text' ? value : value.kind === 'item' || value.kind === 'pathInfo' ? value.path : undefined;
}

const formTests =
  /^(ispath(rooted|fullyqualified)|get(extension|pathroot)|split-path|\[\]|-c?(not)?(match|like)|\.((starts|ends)with|contains|indexof|substring))$/;

/** Whether a condition on the way here has looked at how a path is written, or has found nothing where it points. */
export function isFormTested(at: Moment, path: Text): boolean {
  const asksForRoot = (one: Single): boolean => one.kind === 'hole' && one.test?.question === 'rooted';
  return (
    testsOf(at, path).some(({ by, holds }) => formTests.test(by) || (by === 'test-path' && !holds)) ||
    someConditionReads(at, ({ value }) => optionsOf(value).some(asksForRoot))
  );
}
