// Registry keys as objects, from the cmdlets and from .NET.
import { hiveNamed } from '../../../paths/drives';
import { textOf } from '../../../syntax/positions';
import type { Node } from '../../../syntax/tree';
import { unionOf } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { append, cmdletSlashes, leafText, trimEnd } from '../../../values/path-algebra';
import { concat, flatten, known, loneHole, text } from '../../../values/text';
import { instance, type Instance, noOutput, nothing, type PathInfo, type Text, type Value } from '../../../values/value';
import { noSwitches, recordAccess } from '../../calls/accesses';
import type { Harm } from '../../facts/facts';
import { fromHive } from '../../facts/full-paths';
import type { MethodCall } from '../../language/methods';
import { toTexts } from '../../language/strings';
import { Machine } from '../../state/machine';

export const registryKeyType = 'microsoft.win32.registrykey';

const providerPrefix = 'Microsoft.PowerShell.Core\\Registry::';

/** A property of `Microsoft.Win32.Registry`, such as `LocalMachine`. */
export function baseKey(key: string, node: Node): Value | undefined {
  const name = hiveNamed(`hkey_${key.replace(/^(local|current|classes)/, '$1_')}`);
  return name === undefined ? undefined : keyNamed(text(name), node);
}

function keyNamed(name: Text, node: Node, more?: Readonly<Record<string, Value>>): Instance {
  return instance(registryKeyType, node, { name, 'tostring()': name, ...more });
}

/** The key that a cmdlet gives for a path of the registry, or with `below` for what it lists there. */
export function registryKeyAt(m: Machine, { path, providerPath }: PathInfo, node: Node, below?: (key: Text) => Text): Value {
  const slashes = cmdletSlashes('windows');
  const own = known(providerPath) === undefined ? fromHive(loneHole(path)?.source ?? path, m.drives.value) : providerPath;
  if (!own || !flatten(own).startsWith('HKEY_')) return unknown('command', node);
  const name = below ? below(trimEnd(own, slashes)) : trimEnd(own, slashes);
  return keyNamed(name, node, { pspath: concat([text(providerPrefix), name]), pschildname: leafText(name, slashes, node) });
}

/** `[Microsoft.Win32.Registry]::SetValue`, which takes the key's name first. */
export function setValueAt(m: Machine, call: MethodCall): Value {
  const [first, ...args] = call.args;
  for (const name of first ? toTexts(m, first.value, first.node) : [])
    callKeyMethod(m, keyNamed(name, call.node), { ...call, args });
  return noOutput;
}

export function callKeyMethod(m: Machine, receiver: Instance, { node, key, args: [first] }: MethodCall): Value | undefined {
  const name = receiver.properties?.get('name');
  const isOfValue = key === 'setvalue' || key === 'deletevalue';
  if (name?.kind !== 'text' || !first || !(isOfValue || /^(open|create|delete)subkey(tree)?$/.test(key))) return undefined;
  m.risks++;
  const given = toTexts(m, first.value, first.node);
  const keys = isOfValue ? [name] : given.map((child) => append(name, child, { written: '\\', accepted: '\\' }));
  if (key === 'opensubkey') return unionOf([...keys.map((one) => keyNamed(one, node)), nothing]);
  const harm: Harm = isOfValue
    ? { mode: key === 'setvalue' ? 'overwrite' : 'remove', valueNames: given }
    : { isRecursive: key.endsWith('tree') };
  const use = {
    ...first,
    site: node,
    command: `RegistryKey.${textOf(node.member)}`,
    effect: key.startsWith('deletesubkey') ? 'delete' : 'write',
    paths: keys.map((one) => concat([text('Registry::'), one])),
    program: { harm, isUnread: false },
  } as const;
  recordAccess(m, use, noSwitches, 'hand');
  return key === 'createsubkey' ? unionOf(keys.map((one) => keyNamed(one, node))) : noOutput;
}
