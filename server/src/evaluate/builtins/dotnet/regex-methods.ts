import { isFailure } from '../../../paths/outcome';
import { regexMatch, regexReplace, regexSplit } from '../../../values/dotnet/regex';
import { bool, instance, type Value } from '../../../values/value';
import { text } from '../../../values/text';
import type { Machine } from '../../state/machine';
import type { MethodCall } from '../../language/members';
import { fromOutcome, toKnownString } from '../../language/strings';

/** The static methods of `[regex]`, without options. Unlike the operators, they do not ignore case. */
export function callRegex(m: Machine, { node, key, args }: MethodCall): Value | undefined {
  const [input, pattern, replacement] = args.map((argument) =>
    argument.value.kind === 'null' ? undefined : toKnownString(m, argument.value, argument.node),
  );
  if (input === undefined || pattern === undefined || args.length !== (key === 'replace' ? 3 : 2)) return undefined;
  if (key === 'replace')
    return replacement === undefined ? undefined : fromOutcome(m, regexReplace(m, input, pattern, replacement, false), node);
  if (key === 'split') return fromOutcome(m, regexSplit(m, input, pattern, false), node);
  const groups = key === 'match' || key === 'ismatch' ? regexMatch(m, input, pattern, false) : undefined;
  if (groups === undefined || isFailure(groups)) return groups && m.fail(node, groups.error);
  const [success, value] = [bool(groups !== null), text(groups?.get('0') ?? '')];
  return key === 'ismatch'
    ? success
    : instance('system.text.regularexpressions.match', node, { success, value, 'tostring()': value });
}
