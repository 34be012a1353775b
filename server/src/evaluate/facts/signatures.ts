import type { CmdletInfo, ParameterInfo, ParameterSetUse } from '../../catalog/types';
import { aliasesIn, attributesNamed, stringsIn } from '../../syntax/attribute-values';
import type { Attribute, Parameter, ScriptBlock } from '../../syntax/tree';
import type { SetBinding, Signature } from '../calls/binding';

const ofBodies = new WeakMap<ScriptBlock, Signature>();
const ofCmdlets = { desktop: new Map<CmdletInfo, Signature>(), modern: new Map<CmdletInfo, Signature>() };

export function cmdletSignature(cmdlet: CmdletInfo, isDesktop: boolean): Signature {
  const cache = isDesktop ? ofCmdlets.desktop : ofCmdlets.modern;
  let signature = cache.get(cmdlet);
  if (!signature) {
    const parameters = isDesktop
      ? cmdlet.parameters.filter(({ since }) => !since).map(onDesktop)
      : cmdlet.parameters.filter(({ desktopOnly }) => !desktopOnly);
    cache.set(cmdlet, (signature = { parameters, defaultSet: cmdlet.defaultSet, advanced: true }));
  }
  return signature;
}

function onDesktop(parameter: ParameterInfo): ParameterInfo {
  const { aliases, modernAliases } = parameter;
  return modernAliases.length === 0
    ? parameter
    : { ...parameter, aliases: aliases.filter((alias) => !modernAliases.includes(alias)) };
}

/** The signature that a `param` block declares; its parameters are in the same order. */
export function signatureOf(body: ScriptBlock): Signature {
  let signature = ofBodies.get(body);
  if (!signature) ofBodies.set(body, (signature = readSignature(body)));
  return signature;
}

function readSignature(body: ScriptBlock): Signature {
  const binding = attributesNamed(body.attributes, 'cmdletbinding')[0];
  const declared = body.parameters.map((parameter) => attributesNamed(parameter.attributes, 'parameter'));
  const hasPositions = declared.some((attributes) => attributes.some((attribute) => named(attribute, 'position')));
  const isPositional = !hasPositions && !(binding && named(binding, 'positionalbinding') && !isOn(binding, 'positionalbinding'));
  let position = 0;
  const parameters = body.parameters.map((parameter, index): ParameterInfo => {
    const type = typeOf(parameter);
    const implied = isPositional && type !== 'switch' ? position++ : undefined;
    const attributes = declared[index] ?? [];
    return {
      name: parameter.variable.name,
      key: parameter.variable.key,
      aliases: aliasesIn(parameter.attributes),
      modernAliases: [],
      type,
      sets: (attributes.length > 0 ? attributes : [undefined]).map((attribute) => setUse(attribute, implied)),
      dynamic: false,
      since: undefined,
      desktopOnly: false,
      path: undefined,
    };
  });
  const [defaultSet] = binding ? stringsIn(named(binding, 'defaultparametersetname')?.value) : [];
  return { parameters, defaultSet, advanced: binding !== undefined || declared.some((attributes) => attributes.length > 0) };
}

/** `$PSCmdlet.ParameterSetName`, if a named argument leaves only one set. */
export function chosenSet(body: ScriptBlock, { sets = [], bound }: SetBinding): string | undefined {
  const [only] = sets;
  // A position that several sets share is settled by types, which are not followed.
  if (
    sets.length !== 1 ||
    ![...bound.values()].some(({ how, parameter }) => how === 'name' && parameter.sets.every(({ set }) => set === only))
  )
    return undefined;
  const declared = body.parameters.flatMap(({ attributes }) => attributesNamed(attributes, 'parameter'));
  return declared
    .flatMap((attribute) => stringsIn(named(attribute, 'parametersetname')?.value))
    .find((name) => name.toLowerCase() === only);
}

function setUse(attribute: Attribute | undefined, implied: number | undefined): ParameterSetUse {
  const position = attribute && named(attribute, 'position')?.value;
  return {
    set: (attribute && stringsIn(named(attribute, 'parametersetname')?.value)[0]?.toLowerCase()) ?? '*',
    position: position?.kind === 'number' || position?.kind === 'string' ? Number(position.value) : implied,
    mandatory: isOn(attribute, 'mandatory'),
    byValue: isOn(attribute, 'valuefrompipeline'),
    byPropertyName: isOn(attribute, 'valuefrompipelinebypropertyname'),
    remaining: isOn(attribute, 'valuefromremainingarguments'),
  };
}

function typeOf({ type }: Parameter): string {
  const key = type?.key.replace(/^system\./, '').replace(/^management\.automation\./, '') ?? 'object';
  return key === 'switchparameter' ? 'switch' : key;
}

function named(attribute: Attribute, key: string): Attribute['named'][number] | undefined {
  return attribute.named.find((argument) => argument.key === key);
}

function isOn(attribute: Attribute | undefined, key: string): boolean {
  const argument = attribute && named(attribute, key);
  if (!argument) return false;
  const { value } = argument;
  return !value || !((value.kind === 'variable' && value.key === 'false') || (value.kind === 'number' && value.value === 0));
}

/** Whether two parameters of a function share no parameter set, so that no call gives both. */
export function excludeEachOther(body: ScriptBlock, one: string, other: string): boolean {
  const setsOf = (key: string): string[] =>
    signatureOf(body)
      .parameters.find((parameter) => parameter.key === key)
      ?.sets.map(({ set }) => set) ?? ['*'];
  const [own, others] = [setsOf(one), setsOf(other)];
  return ![...own, ...others].includes('*') && !own.some((set) => others.includes(set));
}
