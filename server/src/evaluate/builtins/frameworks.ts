// What the commands of Invoke-Build and Chocolatey give, where a script runs under them and so does not import them.
import { effectsOf } from '../../syntax/effects';
import type { Variable } from '../../syntax/tree';
import { constantOf } from '../../values/as-text';
import { unionOf } from '../../values/choice';
import { folderHole, hole } from '../../values/holes';
import { textFrom } from '../../values/text';
import { absent, optionsOf, type Value } from '../../values/value';
import { argumentsOf, type Call } from '../calls/words';
import { Machine } from '../state/machine';
import { findVariable } from '../state/scope';

type Result = (m: Machine, call: Call) => Value | undefined;

const results: Readonly<Record<string, Result | undefined>> = {
  property: buildProperty,
  'get-buildproperty': buildProperty,
  'get-toolslocation': toolsLocation,
  'get-binroot': toolsLocation,
  'get-packageparameters': (_, { node, words }) =>
    words.length === 0 ? hole('parameter', { name: 'ChocolateyPackageParameters', origin: node }) : undefined,
};

/** Tells whether the command is one of these. */
export function runFrameworkCommand(m: Machine, key: string, call: Call): boolean {
  const value = Object.hasOwn(results, key) ? results[key]?.(m, call) : undefined;
  if (value) m.emit(value);
  return value !== undefined;
}

/** `property Name default` gives the variable that whoever starts the build has set, or else the default. */
function buildProperty(m: Machine, call: Call): Value | undefined {
  const [first, fallback] = argumentsOf(call);
  const name = constantOf(first?.value);
  if (name === undefined || call.words.some((word) => word.name !== undefined)) return undefined;
  m.risks++;
  const given = hole('parameter', { name, origin: call.node });
  const own = findVariable(m.scope, name.toLowerCase())?.value;
  return unionOf([given, fallback?.value ?? given, ...(own && !optionsOf(own).includes(absent) ? [own] : [])]);
}

function toolsLocation(m: Machine, { node }: Call): Value | undefined {
  return m.platform === 'windows' ? textFrom(folderHole('environment', 'ChocolateyToolsLocation', node)) : undefined;
}

/** Invoke-Build sets it to the folder of the build script, which a file of tasks need not lie beside. */
export function buildRoot(m: Machine, node: Variable): Value | undefined {
  const body = m.scripts.get(node.source)?.body;
  const isBuild = body && ['task', 'add-buildtask', 'property'].some((name) => effectsOf(body).calls.has(name));
  return isBuild ? textFrom(folderHole('system', '$BuildRoot')) : undefined;
}
