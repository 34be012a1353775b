import { hasWildcards } from '../../paths/wildcards';
import { list } from '../../values/choice';
import { unknown } from '../../values/holes';
import { flatten, known } from '../../values/text';
import { instance, nothing, type Value } from '../../values/value';
import { platformVariables } from '../automatic';
import { typeKeyIn } from '../conversions';
import { commandInfo } from '../dotnet/objects';
import { guidProperties, newObject } from '../dotnet/statics';
import { itemsOf } from '../loops';
import type { Machine } from '../machine';
import { importModule } from '../modules';
import { define, findDefinition, findVariable, type Scope } from '../scope';
import { copyTable, forgetTable, writeField } from '../tables';
import { dateText } from '../text-operators';
import { pathsOf, separately, singlesOf } from '../uses';
import { forgetEverything, forgetVariables, parseVariableName, readVariable, writeVariable } from '../variables';
import { type CmdletCall, emitUnknown, flag, type Handler, pathArgument, word } from './call';

/** Cmdlets that change or read the session itself, or make an object that paths are built from. */
export const sessionCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'set-variable': setVariable,
  'new-variable': setVariable,
  'clear-variable': (m, call) => assignNamed(m, call, 'name', nothing),
  'remove-variable': (m, call) => assignNamed(m, call, 'name', unknown('changed', call.node)),
  'get-variable': getVariable,
  'tee-object': (m, call) => {
    if (call.bound.has('variable')) assignNamed(m, call, 'variable', unknown('command', call.node));
    m.emit(call.input ?? unknown('command', call.node));
  },
  'import-localizeddata': (m, call) => (call.bound.has('bindingvariable') ? assignNamed(m, call, 'bindingvariable', unknown('command', call.node)) : emitUnknown(m, call)),
  'set-alias': setAlias,
  'new-alias': setAlias,
  'remove-alias': (m, call) => removeAlias(m, word(m, call, 'name')),
  'invoke-expression': (m, call) => {
    forgetEverything(m, call.node);
    emitUnknown(m, call);
  },
  'import-module': (m, call) => {
    const given = call.bound.get('name');
    for (const path of given ? pathsOf(m, given) : []) importModule(m, path, call.node, !call.bound.has('prefix'));
    if (call.bound.has('passthru')) emitUnknown(m, call);
  },
  'export-modulemember': exportMembers,
  'get-command': (m, call) => {
    const name = word(m, call, 'name');
    const isCmdlet = word(m, call, 'commandtype')?.toLowerCase() === 'cmdlet';
    const isSure = name !== undefined && /^([\w.]+\\)?\w+-\w+$/.test(name) && !call.bound.has('erroraction') && (isCmdlet || name.includes('\\'));
    if (isSure) m.emit(commandInfo(name, isCmdlet, call.node));
    else emitUnknown(m, call);
  },
  'get-date': (m, call) => {
    const style = word(m, call, 'format') ?? word(m, call, 'uformat')?.replace(/^/, '%%');
    if (style !== undefined) m.emit(dateText(style, call.node));
    else m.emit(call.bound.has('format') || call.bound.has('uformat') ? unknown('command', call.node) : instance('system.datetime', call.node));
  },
  'new-guid': (m, { node }) => m.emit(instance('system.guid', node, guidProperties(node))),
  'new-object': createObject,
  'add-member': addMember,
};

export function scopeOfParameter(m: Machine, call: CmdletCall): Scope | undefined {
  const name = call.bound.has('scope') ? word(m, call, 'scope')?.toLowerCase() : 'local';
  if (name === 'global' || name === 'script') return name === 'global' ? m.global : m.scope.script;
  if (name === 'local' || name === 'private' || name === '0') return m.scope;
  return name === '1' && m.frame.call ? m.scope.parent : undefined;
}

function assignNamed(m: Machine, call: CmdletCall, key: string, value: Value): void {
  const given = call.bound.get(key);
  const scope = scopeOfParameter(m, call);
  const { scope: present } = m;
  for (const name of given ? pathsOf(m, given).map(known) : [undefined]) {
    if (name === undefined || hasWildcards(name) || !scope) return forgetVariables(m, call.node);
    m.scope = scope;
    writeVariable(m, parseVariableName(name), value, call.node);
    m.scope = present;
  }
}

function setVariable(m: Machine, call: CmdletCall): void {
  const given = call.input ? undefined : call.bound.get('value');
  assignNamed(m, call, 'name', given?.value ?? unknown('command', call.node));
  if (call.bound.has('passthru')) emitUnknown(m, call);
}

function getVariable(m: Machine, call: CmdletCall): void {
  const written = word(m, call, 'name');
  const name = written === undefined || hasWildcards(written) || call.bound.has('scope') ? undefined : parseVariableName(written);
  const isPlatform = name !== undefined && platformVariables.has(name.key) && !findVariable(m.scope, name.key);
  if (isPlatform && m.isDesktop) return;
  if (name && (flag(call, 'valueonly') || isPlatform)) {
    const value = readVariable(m, { ...call.node, ...name, kind: 'variable', splatted: false });
    return m.emit(flag(call, 'valueonly') ? value : instance('psvariable', call.node, { value }));
  }
  emitUnknown(m, call);
}

function setAlias(m: Machine, call: CmdletCall): void {
  const name = word(m, call, 'name')?.toLowerCase();
  if (name) define(m.state, scopeOfParameter(m, call) ?? m.scope, 'alias', name, { kind: 'alias', name: word(m, call, 'value')?.toLowerCase() });
  if (call.bound.has('passthru')) emitUnknown(m, call);
}

function removeAlias(m: Machine, name: string | undefined): void {
  if (name) define(m.state, m.scope, 'alias', name.toLowerCase(), { kind: 'alias', name: '' });
}

/** `Set-Item` and `Remove-Item` on the drives that hold the session's own state. */
export function changeSessionItem(m: Machine, call: CmdletCall): void {
  const given = pathArgument(call);
  const isRemoval = call.cmdlet.key === 'remove-item';
  for (const path of given ? pathsOf(m, given) : []) {
    const [, drive, name = ''] = /^(alias|function|variable|env):[\\/]?(.+)$/i.exec(flatten(path)) ?? [];
    const space = drive?.toLowerCase();
    if (space === 'alias' && isRemoval) removeAlias(m, name);
    else if (space === 'alias' || space === 'function') {
      if (!isRemoval || findDefinition(m.scope, space, name.toLowerCase())) define(m.state, m.scope, space, name.toLowerCase(), { kind: 'unclear' });
    } else if (space && known(path) === undefined) forgetVariables(m, call.node);
    else if (space) writeVariable(m, parseVariableName(`${space}:${name}`), unknown('changed', call.node), call.node);
  }
  if (call.bound.has('passthru')) emitUnknown(m, call);
}

function exportMembers(m: Machine, call: CmdletCall): void {
  const given = call.bound.get('function');
  const patterns = given ? pathsOf(m, given).map((path) => known(path) ?? '*') : [];
  const rows = (m.scope.top.exports ??= []);
  rows[1] = [...rows[1] ?? [], ...(given && itemsOf(given.value).items.length > patterns.length ? ['*'] : patterns)];
}

function createObject(m: Machine, call: CmdletCall): void {
  const { node, bound } = call;
  const com = word(m, call, 'comobject');
  const name = word(m, call, 'typename');
  if (com !== undefined) return m.emit(instance(`com:${com.toLowerCase()}`, node));
  if (name === undefined) return emitUnknown(m, call);
  const type = typeKeyIn(node.source, name.toLowerCase().replace(/\s/g, ''));
  const properties = bound.get('property')?.value;
  if (type === 'system.management.automation.psobject' && (!properties || properties.kind === 'table')) {
    return m.emit(properties ? copyTable(m.state, 'object', properties) : copyTable(m.state, 'object'));
  }
  const given = bound.get('argumentlist');
  const inner = given?.node.kind === 'parentheses' ? given.node.inner : given?.node.kind === 'arrayExpression' ? given.node.statements[0] : given?.node;
  const written = given ? separately({ node: inner ?? given.node, value: given.value }) : [];
  const items = given?.value.kind === 'list' && !given.value.open && written.length === 1 ? given.value.items : undefined;
  const object = newObject(m, type, items ? items.map((value) => ({ node: inner ?? node, value })) : written, node);
  if (properties && object.kind === 'table') forgetTable(m.state, object, node);
  // The cmdlet writes a collection as one object.
  m.emit(object.kind === 'instance' ? list([object]) : object);
}

function addMember(m: Machine, call: CmdletCall): void {
  const target = call.bound.get('inputobject')?.value;
  const isNote = call.bound.has('notepropertyname') || word(m, call, 'membertype')?.toLowerCase() === 'noteproperty';
  const name = word(m, call, 'notepropertyname') ?? word(m, call, 'name');
  const value = isNote ? (call.bound.get('notepropertyvalue') ?? call.bound.get('value'))?.value : undefined;
  const objects = target ? singlesOf(target) : [];
  for (const object of objects) if (object.kind === 'table') writeField(m.state, object, name, value ?? unknown('member', call.node), call.node);
  if (call.bound.has('passthru')) m.emit(target?.kind === 'table' ? target : unknown('command', call.node));
}
