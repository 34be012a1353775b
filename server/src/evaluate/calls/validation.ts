import { isFailure } from '../../paths/outcome';
import type { Attribute, Parameter } from '../../syntax/tree';
import { regexMatch } from '../../values/dotnet/regex';
import { known } from '../../values/text';
import type { Value } from '../../values/value';
import { judge } from '../language/conditions';
import { typeKeyOf } from '../language/conversions';
import type { Machine } from '../state/machine';
import { attributesNamed, stringsIn } from './signatures';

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
  if (attributes.length === 0 || (word === undefined && value.kind !== 'null')) return undefined;
  const has = (key: string): boolean => attributesNamed(attributes, key).length > 0;
  const needsFilled = type === 'system.string' ? !has('allowemptystring') : word === undefined && !has('allownull');
  if (!word && (has('validatenotnullorempty') || (mandatory && needsFilled))) return `$${variable.name} must not be empty.`;
  const isText = type === undefined || type === 'system.string';
  const broken = word !== undefined && isText ? attributes.find((attribute) => rejects(m, attribute, word, value)) : undefined;
  return broken && `'${word}' does not pass the ${broken.name.text} of $${variable.name}.`;
}

function rejects(m: Machine, { name, positional, named }: Attribute, word: string, value: Value): boolean {
  const strings = positional.flatMap(stringsIn);
  const [first] = positional;
  if (!first || named.some(({ key }) => key !== 'errormessage')) return false;
  switch (name.key) {
    case 'validateset':
      return strings.length >= positional.length && !strings.some((allowed) => allowed.toLowerCase() === word.toLowerCase());
    case 'validatepattern': {
      const found = strings[0] === undefined ? undefined : regexMatch(m, word, strings[0], true);
      return found === null || isFailure(found);
    }
    case 'validatescript': {
      const [test, second] = first.kind === 'scriptBlock' ? (first.endBlock?.statements ?? []) : [];
      if (test?.kind !== 'binary' || second || test.left.kind !== 'variable' || test.right.kind !== 'string') return false;
      let truth: boolean | undefined;
      m.aside(() => {
        m.current = value;
        truth = judge(m, test).truth;
      });
      return truth === false;
    }
    default:
      return false;
  }
}
