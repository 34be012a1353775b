// Constructors and static methods of numbers, strings, versions, dates, enumerations and arrays.
import type { Node } from '../../../syntax/tree';
import { list, maxListLength, openList } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { known, text } from '../../../values/text';
import { bool, instance, noOutput, nothing, num, optionsOf, type Value } from '../../../values/value';
import type { Argument } from '../../facts/facts';
import { replaceList } from '../../language/arrays';
import { toVersion } from '../../language/conversions';
import { enumMembers, findEnum } from '../../language/enums';
import type { MethodCall } from '../../language/methods';
import { sorted } from '../../language/sorting';
import { stringArray, toText } from '../../language/strings';
import { Machine } from '../../state/machine';
import { findDefinition } from '../../state/scope';
import { search } from './collections';
import { dateFrom, parseDate } from './dates';
import { newRegex, regexType } from './regex-methods';

export function newPlainValue(m: Machine, type: string, args: readonly Argument[], site: Node): Value | undefined {
  const numbers = args.flatMap(({ value }) =>
    value.kind === 'number' && Number.isInteger(value.value) && value.value >= 0 ? value.value : [],
  );
  const first = args[0]?.value;
  if (type.endsWith('exception') && !findDefinition(m.scope, 'class', type)) {
    // Of the argument exceptions, most add the parameter's name to the message.
    const hasMessage = first?.kind === 'text' && args.length === 1 && !/argument.+exception|disposed/.test(type);
    return instance(type, site, hasMessage ? { message: first } : undefined);
  }
  if (type === regexType && args.length === 1 && first?.kind === 'text') return newRegex(first, site);
  if (numbers.length < args.length || numbers.length === 0) return undefined;
  if (type === 'system.version') return toVersion(text(numbers.join('.')), site);
  if (type === 'system.datetime') return numbers.length === 3 || numbers.length === 6 ? dateFrom(numbers, site) : undefined;
  const [length = 0] = numbers;
  if (!/^system\.(string|object)\[\]$/.test(type) || numbers.length > 1 || length > maxListLength) return undefined;
  return (type === 'system.string[]' ? stringArray : list)(Array.from({ length }, () => nothing));
}

/** `name` is written `type::method`, in lower case and without `System.`. */
export function computeOnValues(m: Machine, name: string, call: MethodCall): Value | undefined {
  const { node, args } = call;
  const [first, second] = args.map(({ value }) => value);
  const written = first?.kind === 'text' ? known(first) : undefined;
  switch (name) {
    case 'scriptblock::create':
      return instance('scriptblock', node, first && { 'code()': first });
    case 'int32::parse':
      return /^-?\d{1,9}$/.test(written ?? '') ? num(Number(written)) : undefined;
    case 'int32::tryparse': {
      const isNumber = /^-?\d{1,9}$/.test(written ?? '');
      if (second?.kind !== 'instance' || !second.content || !(isNumber || /[a-z]/i.test(written ?? ''))) return undefined;
      m.state.set<Value | undefined>(second.content, num(isNumber ? Number(written) : 0));
      return bool(isNumber);
    }
    case 'boolean::parse':
    case 'convert::toboolean':
      return /^(true|false)$/i.test(written ?? '') ? bool(written?.toLowerCase() === 'true') : undefined;
    case 'version::parse':
      return first?.kind === 'text' ? toVersion(first, node) : undefined;
    case 'datetime::parse':
      return second ? undefined : parseDate(written, node);
    case 'uri::escapedatastring':
      return /^[\w ./\\:~&=?#%+-]*$/.test(written ?? '\0') ? text(encodeURIComponent(written ?? '')) : undefined;
    case 'enum::getnames':
    case 'enum::getvalues': {
      const definition = first?.kind === 'type' ? findEnum(m, first.type, node) : undefined;
      const members = definition && enumMembers(definition, node);
      return members && list(name.endsWith('names') ? members.map((member) => toText(m, member, node)) : members);
    }
    case 'array::indexof':
      return first?.kind === 'list' ? search(first, { ...call, args: args.slice(1) }) : undefined;
    case 'array::reverse':
    case 'array::sort':
    case 'array::clear':
    case 'array::copy':
    case 'array::fill':
      changeArrays(m, call);
      return noOutput;
    default:
      return undefined;
  }
}

function changeArrays(m: Machine, { node, key, args }: MethodCall): void {
  const only = args.length === 1 ? args[0]?.value : undefined;
  const items =
    only?.kind === 'list' && !only.open
      ? key === 'reverse'
        ? only.items.toReversed()
        : key === 'sort'
          ? sorted(only.items)
          : undefined
      : undefined;
  if (items && only?.kind === 'list') return replaceList(m, only, list(items));
  for (const option of args.flatMap(({ value }) => optionsOf(value))) {
    if (option.kind === 'list') replaceList(m, option, openList([...option.items, unknown('changed', node)]));
  }
}
