import { isFailure } from '../../paths/outcome';
import type { Attribute, Parameter } from '../../syntax/tree';
import { keptOptions } from '../../values/choice';
import { regexMatch } from '../../values/dotnet/regex';
import { known } from '../../values/text';
import { truthOf } from '../../values/truth';
import type { Value } from '../../values/value';
import { judge } from '../language/conditions';
import { typeKeyOf } from '../loading/type-keys';
import { toKnownString } from '../language/strings';
import type { Machine } from '../state/machine';
import { attributesNamed, stringsIn } from '../../syntax/attribute-values';

interface Demands {
  readonly advanced: boolean;
  readonly mandatory: boolean;
}

/** Why PowerShell is sure to refuse a value for a function's parameter, if it is. */
export function refusalOf(m: Machine, parameter: Parameter, value: Value, { advanced, mandatory }: Demands): string | undefined {
  const { attributes, variable } = parameter;
  const type = parameter.type && typeKeyOf(parameter.type);
  const word = value.kind === 'text' ? known(value) : undefined;
  if (advanced && type === 'system.string' && value.kind === 'list' && !value.open)
    return `$${variable.name} takes one string, not an array.`;
  if (type === 'system.boolean' && word !== undefined) return `$${variable.name} takes $true or $false, not a string.`;
  if (attributes.length === 0) return undefined;
  const checks = attributes.filter(({ name }) => name.key.includes('validate'));
  const answers = checks.map((check) =>
    type === undefined || type === 'system.string' || value.kind === 'number' ? rejects(m, check, value) : undefined,
  );
  if (
    answers.includes(undefined) ||
    (mandatory && value.kind !== 'boolean' && value.kind !== 'number' && (truthOf(value) !== true || value.kind === 'list'))
  )
    m.risks++;
  const broken = checks[answers.indexOf(true)];
  if (broken) return `'${toKnownString(m, value, variable)}' does not pass the ${broken.name.text} of $${variable.name}.`;
  return isTooEmpty(parameter, value, mandatory) ? `$${variable.name} must not be empty.` : undefined;
}

/** Without the empty alternatives that the parameter refuses. */
export function acceptedBy(parameter: Parameter, value: Value, mandatory: boolean): Value {
  const mayRefuse = value.kind === 'choice' && parameter.attributes.length > 0;
  return mayRefuse ? keptOptions(value, (option) => !isTooEmpty(parameter, option, mandatory)) : value;
}

function isTooEmpty({ attributes, type }: Parameter, value: Value, mandatory: boolean): boolean {
  if (value.kind !== 'null' && (value.kind !== 'text' || value.pieces.length > 0)) return false;
  const has = (key: string): boolean => attributesNamed(attributes, key).length > 0;
  const isString = type !== undefined && typeKeyOf(type) === 'system.string';
  return (
    has('validatenotnullorempty') ||
    (mandatory && (isString ? !has('allowemptystring') : value.kind === 'null' && !has('allownull')))
  );
}

/** `undefined` where that cannot be told. */
function rejects(m: Machine, { name, positional, named }: Attribute, value: Value): boolean | undefined {
  const [first] = positional;
  const word = first && (value.kind === 'text' || value.kind === 'number') ? toKnownString(m, value, first) : undefined;
  if (name.key.startsWith('validatenotnull')) return truthOf(value) ? false : undefined;
  if (!first || word === undefined || named.some(({ key }) => key !== 'errormessage')) return undefined;
  const strings = positional.flatMap(stringsIn);
  const [least, most] = positional.map((one) => (one.kind === 'number' ? one.value : undefined));
  const isOutside = (number: number): boolean | undefined =>
    least === undefined || most === undefined ? undefined : number < least || number > most;
  switch (name.key) {
    case 'validateset':
      return strings.length < positional.length
        ? undefined
        : !strings.some((allowed) => allowed.toLowerCase() === word.toLowerCase());
    case 'validaterange':
      return value.kind === 'number' ? isOutside(value.value) : undefined;
    case 'validatelength':
      return isOutside(word.length);
    case 'validatepattern': {
      const found = strings[0] === undefined ? undefined : regexMatch(m, word, strings[0], true);
      return found === undefined ? undefined : found === null || isFailure(found);
    }
    case 'validatescript': {
      const [test, second] = first.kind === 'scriptBlock' ? (first.endBlock?.statements ?? []) : [];
      if ((test?.kind !== 'binary' && test?.kind !== 'invocation') || second) return undefined;
      let truth: boolean | undefined;
      m.speculate(() => {
        m.current = value;
        truth = judge(m, test).truth;
      });
      return truth === undefined ? undefined : !truth;
    }
    default:
      return undefined;
  }
}
