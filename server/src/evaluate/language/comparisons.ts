import { isFailure } from '../../paths/outcome';
import { matchesWildcard } from '../../paths/wildcards';
import { remembering } from '../../syntax/remembering';
import type { Node } from '../../syntax/tree';
import { list, openList } from '../../values/choice';
import { regexMatch } from '../../values/dotnet/regex';
import { answerTo, unknown } from '../../values/holes';
import { mayRead, startsLike } from '../../values/path-facts';
import { known, text } from '../../values/text';
import { truthOf } from '../../values/truth';
import { bool, num, optionsOf, type Single, type Value } from '../../values/value';
import { timeOf } from '../builtins/dotnet/dates';
import { asList, toNumber, versionParts } from './conversions';
import { memberName, memberNumber } from './enums';
import type { Machine } from '../state/machine';
import { failAndRaise } from './errors';
import { allItemsOf } from './sorting';
import { toKnownString } from './strings';
import { addField, newTable } from './tables';
import { writeVariable } from './variables';

type Answer = boolean | undefined;

const partsOf = remembering((operator) => {
  const [, exact, not, test] = /^-(c(?!ontains))?(not)?(eq|ne|[lg][te]|like|match|contains|in|is|isnot)$/.exec(operator) ?? [];
  return test ? { test, exact: exact !== undefined, negated: not !== undefined || test === 'ne' || test === 'isnot' } : undefined;
});
const matches = { scope: undefined, name: 'Matches', key: 'matches' };

/** The result of a comparison operator, or `undefined` if the operator is none. */
export function compare(m: Machine, operator: string, left: Single, right: Single, node: Node): Value | undefined {
  const parts = partsOf(operator);
  if (!parts) return undefined;
  const { exact, negated, test } = parts;
  const ask = (item: Single): Answer => {
    const answer = answerOf(m, test, item, right, exact, node, item === left);
    return answer === undefined ? undefined : answer !== negated;
  };
  if (left.kind === 'list' && !/^(contains|in|is|isnot)$/.test(test)) {
    const answers = left.items.map((item) => agreed(optionsOf(item).map(ask)));
    const kept = left.items.filter((_, index) => answers[index] !== false);
    return left.open || answers.includes(undefined) ? openList(kept) : list(kept);
  }
  const answer = ask(left);
  if (answer !== undefined) return bool(answer);
  if (test !== 'eq' && test !== 'ne') return unknown('operation', node);
  const [subject, other] = isConstant(left) ? [right, left] : [left, right];
  if (other.kind === 'boolean' && subject.kind === 'hole' && subject.test) {
    return answerTo(subject.test.question, subject.test.subject, node, (subject.test.answer === other.value) !== negated);
  }
  return isConstant(other) && other.kind !== 'boolean' ? answerTo('filled', subject, node, negated) : unknown('operation', node);
}

function isConstant(value: Single): boolean {
  return value.kind === 'null' || value.kind === 'boolean' || (value.kind === 'text' && value.pieces.length === 0);
}

function agreed(answers: readonly Answer[]): Answer {
  return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
}

function answerOf(m: Machine, test: string, left: Single, right: Single, exact: boolean, node: Node, isScalar: boolean): Answer {
  switch (test) {
    case 'eq':
    case 'ne':
      return equals(m, left, right, exact, node);
    case 'contains':
      return includes(m, left, right, exact, node);
    case 'in':
      return includes(m, right, left, exact, node);
    case 'is':
    case 'isnot':
      return right.kind === 'type' ? isOfType(left, right.type) : undefined;
    case 'like':
    case 'match': {
      const subject = toKnownString(m, left, node);
      const pattern = toKnownString(m, right, node);
      if (test === 'match') return match(m, subject, pattern, exact, isScalar ? node : undefined);
      if (pattern === undefined) return undefined;
      if (subject !== undefined) return matchesWildcard(pattern, subject, exact);
      const [start = ''] = pattern.split(/[*?[`]/, 1);
      const fits = left.kind === 'text' ? startsLike(left, start) : undefined;
      return fits && (exact || pattern !== `${start}*`) ? undefined : fits;
    }
    default: {
      const order = orderOf(left, right);
      return order === undefined ? undefined : order === 0 ? test.endsWith('e') : order < 0 === test.startsWith('l');
    }
  }
}

/** With `node`, a match also sets `$Matches`. */
export function match(
  m: Machine,
  subject: string | undefined,
  pattern: string | undefined,
  exact: boolean,
  node: Node | undefined,
): Answer {
  const groups = subject === undefined || pattern === undefined ? undefined : regexMatch(m, subject, pattern, !exact);
  if (groups === null) return false;
  if (isFailure(groups) && node) failAndRaise(m, node, groups.error);
  if (groups === undefined || isFailure(groups)) {
    if (node) writeVariable(m, matches, unknown('operation', node), node);
    return undefined;
  }
  if (node) {
    const table = newTable(m.state, 'hashtable');
    for (const [name, value] of groups) addField(table, name, text(value), undefined);
    writeVariable(m, matches, table, node);
  }
  return true;
}

export function equals(m: Machine, left: Single, right: Single, exact: boolean, node: Node): Answer {
  if (left.kind === 'null' || right.kind === 'null') {
    const other = left.kind === 'null' ? right : left;
    if (other.kind === 'null') return true;
    if (other.kind === 'text') return truthOf(other) === undefined ? undefined : false;
    return other.kind === 'hole' || (other.kind === 'list' && other.unwrapped) ? undefined : false;
  }
  if (left.kind === 'boolean') {
    const truth = truthOf(right);
    return truth === undefined ? undefined : truth === left.value;
  }
  if ((left.kind === 'item' || left.kind === 'pathInfo') && right.kind === 'text' && right.pieces.length === 0) return false;
  const member = memberName(left);
  if (member !== undefined) {
    const [own, given] = [memberNumber(left), right.kind === 'number' ? right.value : memberNumber(right)];
    if (own !== undefined && given !== undefined) return own === given;
    const other = memberName(right) ?? (right.kind === 'text' ? known(right) : undefined);
    // A name that differs may be short for it, or in a type of .NET stand for the same number.
    if (other?.toLowerCase() === member.toLowerCase()) return true;
    return own !== undefined && /^[a-z]\w*$/i.test(other ?? '') && !member.toLowerCase().startsWith(other?.toLowerCase() ?? '')
      ? false
      : undefined;
  }
  if (left.kind !== 'text') {
    const order = orderOf(left, right);
    return order === undefined ? undefined : order === 0;
  }
  const [one, other] = [known(left), right.kind === 'item' ? undefined : toKnownString(m, right, node)];
  if (one === '' || other === '') {
    const truth = one === '' ? (other === undefined ? undefined : other !== '') : truthOf(left);
    return truth === undefined ? undefined : !truth;
  }
  if (one === undefined || other === undefined) return other === undefined || mayRead(left, other) ? undefined : false;
  if (one === other) return true;
  // Beyond ASCII, the comparison follows the culture.
  return /[^ -~\t\r\n]/.test(one + other) ? undefined : !exact && one.toLowerCase() === other.toLowerCase();
}

function includes(m: Machine, collection: Single, item: Single, exact: boolean, node: Node): Answer {
  const all = allItemsOf(asList(collection));
  const { items, open } = all ? list(all) : asList(collection);
  const answers = items.map((one) => agreed(optionsOf(one).map((option) => equals(m, option, item, exact, node))));
  if (answers.every((answer) => answer === false)) return false;
  return !open && answers.includes(true) ? true : undefined;
}

/** The order of two strings, where letters and digits decide it; cultures and hosts disagree on the rest. */
function collate(left: string, right: string): number | undefined {
  if (left === right) return 0;
  const [one, other] = [left.toLowerCase(), right.toLowerCase()];
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const [a, b] = [one.charAt(at), other.charAt(at)];
  return a === b || !/^[a-z\d]*$/.test(a + b) || /[^ -~]/.test(one + other) ? undefined : a < b ? -1 : 1;
}

export function orderOf(left: Single, right: Single): number | undefined {
  const [time, otherTime] = [timeOf(left), timeOf(right)];
  if (time !== undefined && otherTime !== undefined) return time - otherTime;
  const number = memberNumber(left);
  if (number !== undefined) return orderOf(num(number), right);
  if (left.kind === 'text') {
    // The right side is converted to the type of the left, so '10' comes before 9.
    const one = left.isChar ? undefined : known(left);
    const other =
      right.kind === 'text'
        ? known(right)
        : right.kind === 'number' && Number.isSafeInteger(right.value)
          ? String(right.value)
          : undefined;
    return one === undefined || other === undefined ? undefined : collate(one, other);
  }
  if (left.kind === 'number') {
    const other = right.kind === 'null' ? undefined : toNumber(right);
    return other === undefined ? undefined : left.value - other;
  }
  const [own, other] = [left.kind === 'instance' ? versionParts(left) : undefined, versionParts(right)];
  if (!own || !other) return undefined;
  for (const [index, part] of other.entries()) {
    const mine = own[index];
    if (mine === undefined) return isWhole(left) ? -1 : undefined;
    if (mine !== part) return mine - part;
  }
  return isWhole(left) && other.length > 1 && (right.kind === 'text' || isWhole(right)) ? own.length - other.length : undefined;
}

/** Of PowerShell's own version, only the first parts are known. */
function isWhole(version: Single): boolean {
  return version.kind === 'instance' && version.properties?.has('tostring()') === true;
}

function isOfType(value: Single, type: string): Answer {
  if (value.kind === 'null') return false;
  switch (type) {
    case 'system.string':
      if (value.kind === 'text') return !value.isChar;
      return value.kind === 'hole' || (value.kind === 'list' && value.unwrapped) || value.kind === 'instance' ? undefined : false;
    case 'system.io.fileinfo':
    case 'system.io.directoryinfo':
    case 'system.io.filesysteminfo':
      if (value.kind !== 'item') return value.kind === 'text' || value.kind === 'pathInfo' ? false : undefined;
      if (type === 'system.io.filesysteminfo') return true;
      return value.entry && (value.entry === 'file') === (type === 'system.io.fileinfo');
    case 'system.collections.hashtable':
      return value.kind === 'table'
        ? value.flavour === 'hashtable' || (value.flavour === 'ordered' && value.isCaseSensitive && undefined)
        : value.kind === 'text'
          ? false
          : undefined;
    case 'system.int32':
      return value.kind === 'text' || value.kind === 'table' || value.kind === 'boolean' ? false : undefined;
    case 'system.boolean':
    case 'system.management.automation.scriptblock':
      if (value.kind === 'code' || value.kind === 'text' || value.kind === 'table' || value.kind === 'number')
        return value.kind === 'code' && type !== 'system.boolean';
      return undefined;
    case 'system.array':
    case 'array':
      return value.kind === 'list' && !value.unwrapped
        ? true
        : value.kind === 'text' || value.kind === 'item'
          ? false
          : undefined;
    default:
      return undefined;
  }
}
