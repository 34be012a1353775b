import { isFailure } from '../../../paths/outcome';
import type { Node } from '../../../syntax/tree';
import { list, maxListLength } from '../../../values/choice';
import { regexMatches, regexReplace, regexSplit } from '../../../values/dotnet/regex';
import { parsePattern } from '../../../values/dotnet/regex-syntax';
import { bool, instance, type Instance, nothing, type Text, type Value } from '../../../values/value';
import { flatten, known, text } from '../../../values/text';
import type { Machine } from '../../state/machine';
import type { MethodCall } from '../../language/methods';
import { fromOutcome, toKnownString } from '../../language/strings';

export const regexType = 'system.text.regularexpressions.regex';
export const groupsType = 'system.text.regularexpressions.groupcollection';

export function newRegex(pattern: Text, origin: Node): Instance {
  return instance(
    regexType,
    origin,
    known(pattern) !== undefined && !isFailure(parsePattern(flatten(pattern), false)) ? { 'tostring()': pattern } : undefined,
  );
}

/** The methods of `[regex]` and of one of its objects, without options. Unlike the operators, they do not ignore case. */
export function callRegex(m: Machine, { node, key, args }: MethodCall, receiver?: Instance): Value | undefined {
  const values = args.map(({ value }) => value);
  if (receiver) values.splice(1, 0, receiver.properties?.get('tostring()') ?? nothing);
  const [input, pattern, replacement] = values.map((value) =>
    value.kind === 'null' ? undefined : toKnownString(m, value, node),
  );
  if (input === undefined || pattern === undefined || values.length !== (key === 'replace' ? 3 : 2)) return undefined;
  if (key === 'replace')
    return replacement === undefined ? undefined : fromOutcome(m, regexReplace(m, input, pattern, replacement, false), node);
  if (key === 'split') return fromOutcome(m, regexSplit(m, input, pattern, false), node);
  const found = /^(is)?match(es)?$/.test(key)
    ? regexMatches(m, input, pattern, false, key === 'matches' ? maxListLength : 1)
    : undefined;
  if (found === undefined || isFailure(found)) return found && m.fail(node, found.error);
  if (key === 'matches') return found.length < maxListLength ? list(found.map((groups) => matchOf(groups, node))) : undefined;
  return key === 'ismatch' ? bool(found.length > 0) : matchOf(found[0], node);
}

function matchOf(groups: ReadonlyMap<string, string> | undefined, node: Node): Instance {
  const group = (found: string | undefined): Record<string, Value> => ({
    success: bool(found !== undefined),
    value: text(found ?? ''),
    'tostring()': text(found ?? ''),
  });
  const each = [...(groups ?? [])].map(([name, found]) => [name.toLowerCase(), instance('group', node, group(found))]);
  return instance('system.text.regularexpressions.match', node, {
    ...group(groups?.get('0')),
    groups: instance(groupsType, node, Object.fromEntries(each)),
  });
}
