import type { Node } from '../../syntax/tree';
import { amended, folderHole, hole, unknown } from '../../values/holes';
import { concat, flatten, slice, text, textFrom } from '../../values/text';
import { type Field, nothing, type Text, type Value } from '../../values/value';
import type { Machine } from '../state/machine';
import { newField } from '../state/scope';

const windowsFolders = new Set([
  'allusersprofile',
  'appdata',
  'commonprogramfiles',
  'commonprogramfiles(x86)',
  'commonprogramw6432',
  'localappdata',
  'onedrive',
  'programdata',
  'programfiles',
  'programfiles(x86)',
  'programw6432',
  'public',
  'systemdrive',
  'systemroot',
  'temp',
  'tmp',
  'userprofile',
  'windir',
  'homedrive',
]);

const plainNames = new Set(['username', 'computername', 'userdomain', 'user', 'processor_architecture']);

/** An environment variable as the script has left it. */
export function environmentVariable(m: Machine, name: string, node: Node | undefined): Field {
  // Names are case-sensitive on Unix.
  const key = m.platform === 'unix' ? name : name.toLowerCase();
  let field = m.environment.get(key);
  if (!field) m.environment.set(key, (field = newField(name, inherited(m, name, node), undefined, undefined)));
  return field;
}

function inherited(m: Machine, name: string, origin: Node | undefined): Value {
  const key = name.toLowerCase();
  const assumed = m.assumptions.variables?.get(`env:${key}`);
  if (assumed !== undefined) return text(assumed);
  const launched = [...(m.launch?.environment ?? [])].findLast(([own]) =>
    m.platform === 'unix' ? own === name : own.toLowerCase() === key,
  );
  if (launched) return launched[1];
  if (key === 'os') return m.platform === 'windows' ? text('Windows_NT') : nothing;
  const isFolder = m.platform === 'windows' ? windowsFolders.has(key) : name === 'HOME';
  if (isFolder) return textFrom(amended(folderHole('environment', name, origin), { mayBeEmpty: undefined }));
  return textFrom(hole('environment', { name, origin, form: plainNames.has(key) ? 'name' : undefined }));
}

/** Fills in each `%NAME%`, as cmd.exe does. */
export function expandPercents(m: Machine, template: Text, node: Node): Text {
  const parts: Text[] = [];
  let at = 0;
  for (const { index, 0: whole, 1: name = '' } of flatten(template).matchAll(/%([\w()]+)%/g)) {
    const value = environmentVariable(m, name, node).value ?? nothing;
    parts.push(
      slice(template, at, index),
      value.kind === 'text' && value.pieces.length > 0 ? value : textFrom(unknown('operation', node)),
    );
    at = index + whole.length;
  }
  return concat([...parts, slice(template, at)]);
}
