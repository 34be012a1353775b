import { knownPrograms } from '../../../catalog/programs';
import { hasWildcards } from '../../../paths/wildcards';
import { list, openList } from '../../../values/choice';
import { amended, folderHole, unknown } from '../../../values/holes';
import { flatten, known, textFrom } from '../../../values/text';
import { instance, nothing, num, type Value, yes } from '../../../values/value';
import { runBlock } from '../../calls/functions';
import { importModule } from '../../calls/modules';
import { pathsOf, separately, singlesOf } from '../../calls/uses';
import { forgetEffectsOfText } from '../../language/code-texts';
import { itemsOf } from '../../language/loops';
import { setStrictMode } from '../../language/strict-mode';
import { copyTable, forgetTable, writeField } from '../../language/tables';
import { dateText } from '../../language/text-operators';
import { forgetEnvironment, forgetEverything, forgetVariables, parseVariableName, writeVariable } from '../../language/variables';
import { typeKeyIn } from '../../loading/type-keys';
import type { Machine } from '../../state/machine';
import { type BoundCode, define, findDefinition, newScope, ownVariable } from '../../state/scope';
import { parseDate, timeOf } from '../dotnet/dates';
import { commandInfo } from '../dotnet/objects';
import { addedMember, scriptMember } from '../dotnet/ps-objects';
import { guidProperties, newObject } from '../dotnet/statics';
import { type CmdletCall, emitUnknown, type Handler, pathArgument, word } from './call';
import { scopeOfParameter, variableCmdlets } from './variables';

/** Cmdlets that change or read the session itself, or make an object that paths are built from. */
export const sessionCmdlets: Readonly<Record<string, Handler | undefined>> = {
  ...variableCmdlets,
  'write-error': (m, { node }) => void m.fail(node, 'The script writes an error here.'),
  'set-strictmode': (m, call) => {
    const version = call.bound.has('off') ? 0 : parseInt(word(m, call, 'version')?.replace(/^latest$/i, '3') ?? '', 10);
    setStrictMode(m, Number.isNaN(version) ? unknown('command', call.node) : num(version));
  },
  'set-content': changeSessionItem,
  'clear-item': changeSessionItem,
  'set-alias': setAlias,
  'new-alias': setAlias,
  'remove-alias': (m, call) => removeAlias(m, word(m, call, 'name')),
  'invoke-expression': (m, call) => {
    if (!forgetEffectsOfText(m, call.bound.get('command')?.value, call.node)) forgetEverything(m, call.node);
    emitUnknown(m, call);
  },
  'import-module': (m, call) => {
    const given = call.bound.get('name');
    const only = call.bound.get('function');
    const functions = only && pathsOf(m, only).map((name) => known(name) ?? '*');
    const options = { force: call.bound.has('force'), prefixed: call.bound.has('prefix'), functions };
    for (const path of given ? pathsOf(m, given) : []) importModule(m, path, call.node, options);
    if (call.bound.has('passthru')) m.emit(moduleNamed(m, call));
  },
  'remove-module': (m, call) => void m.unloadedModules.add(word(m, call, 'name')?.toLowerCase() ?? ''),
  'new-module': newModule,
  'export-modulemember': exportMembers,
  'get-command': (m, call) => m.emit(commandsNamed(m, call)),
  'get-module': (m, call) => m.emit(moduleNamed(m, call)),
  'get-date': (m, call) => {
    const style = word(m, call, 'format') ?? word(m, call, 'uformat')?.replace(/^/, '%%');
    const given = call.bound.size === 1 + Number(call.bound.has('format')) ? call.bound.get('date')?.value : undefined;
    const date =
      given?.kind === 'text' ? parseDate(known(given), call.node) : given && timeOf(given) !== undefined ? given : undefined;
    if (style !== undefined) m.emit(dateText(style, call.node, date));
    else if (date && !call.bound.has('format')) m.emit(date);
    else
      m.emit(
        call.bound.has('format') || call.bound.has('uformat')
          ? unknown('command', call.node)
          : instance('system.datetime', call.node),
      );
  },
  'new-guid': (m, { node }) => m.emit(instance('system.guid', node, guidProperties(node))),
  'new-object': createObject,
  'add-member': addMember,
};

/** These are on every target, so asking for one never fails. */
function isPathCmdlet(name: string): boolean {
  return /^(join|split|resolve|convert|test)-path$/i.test(name);
}

/** The functions of a module made in place become the session's. */
function newModule(m: Machine, call: CmdletCall): void {
  const code = call.bound.get('scriptblock')?.value;
  if (code?.kind === 'code' && !call.bound.has('argumentlist')) {
    const home = newScope(m.state, m.global, 'top');
    const inModule: BoundCode = { ...code, home };
    m.capture(() => runBlock(m, inModule, { node: call.node, words: [], input: undefined }, 'same'));
    const exportsAll = !home.exports && !call.bound.has('function') && !call.bound.has('ascustomobject');
    for (const [key, { value }] of home.definitions?.function ?? [])
      define(m.state, m.global, 'function', key, exportsAll ? value : { kind: 'unclear' });
  }
  emitUnknown(m, call);
}

function setAlias(m: Machine, call: CmdletCall): void {
  const name = word(m, call, 'name')?.toLowerCase();
  if (name)
    define(m.state, scopeOfParameter(m, call) ?? m.scope, 'alias', name, {
      kind: 'alias',
      name: word(m, call, 'value')?.toLowerCase(),
    });
  if (call.bound.has('passthru')) emitUnknown(m, call);
}

function removeAlias(m: Machine, name: string | undefined): void {
  if (name) define(m.state, m.scope, 'alias', name.toLowerCase(), { kind: 'alias', name: '' });
}

/** `Set-Item` and `Remove-Item` on the drives that hold the session's own state. */
export function changeSessionItem(m: Machine, call: CmdletCall): void {
  const given = pathArgument(call);
  const isRemoval = call.cmdlet.key === 'remove-item' || call.cmdlet.key === 'clear-item';
  for (const path of given ? pathsOf(m, given) : []) {
    const [, drive, name = ''] = /^(alias|function|variable|env):[\\/]?(.+)$/i.exec(flatten(path)) ?? [];
    const space = drive?.toLowerCase();
    if (space === 'alias' && isRemoval) removeAlias(m, name);
    else if (space === 'alias' || space === 'function') {
      if (!isRemoval || findDefinition(m.scope, space, name.toLowerCase()))
        define(m.state, m.scope, space, name.toLowerCase(), { kind: 'unclear' });
    } else if (space === 'env' && known(path) === undefined) forgetEnvironment(m, call.node);
    else if (space && known(path) === undefined) forgetVariables(m, call.node);
    else if (space) {
      const isSure = !hasWildcards(name) && !call.bound.has('whatif') && !call.input && given?.value.kind === 'text';
      const value = isRemoval ? (space === 'env' ? nothing : undefined) : call.bound.get('value')?.value;
      writeVariable(m, parseVariableName(`${space}:${name}`), (isSure && value) || unknown('changed', call.node), call.node);
    }
  }
  if (call.bound.has('passthru')) emitUnknown(m, call);
}

function exportMembers(m: Machine, call: CmdletCall): void {
  const given = call.bound.get('function');
  const patterns = given ? pathsOf(m, given).map((path) => known(path) ?? '*') : [];
  const rows = (m.scope.top.exports ??= []);
  rows[1] = [...(rows[1] ?? []), ...(given && itemsOf(given.value).items.length > patterns.length ? ['*'] : patterns)];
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
  const inner =
    given?.node.kind === 'parentheses'
      ? given.node.inner
      : given?.node.kind === 'arrayExpression'
        ? given.node.statements[0]
        : given?.node;
  const written = given ? separately({ node: inner ?? given.node, value: given.value }) : [];
  const items = given?.value.kind === 'list' && !given.value.open && written.length === 1 ? given.value.items : undefined;
  const object = newObject(m, type, items ? items.map((value) => ({ node: inner ?? node, value })) : written, node);
  if (properties && object.kind === 'table') forgetTable(m.state, object, node);
  // The cmdlet writes a collection as one object.
  m.emit(object.kind === 'instance' || object.kind === 'list' ? list([object]) : object);
}

function addMember(m: Machine, call: CmdletCall): void {
  const target = call.bound.get('inputobject')?.value;
  const type = word(m, call, 'membertype');
  // In `Add-Member Name value`, the first word is not a type of member.
  const isShort =
    call.bound.get('membertype')?.how === 'position' && !call.bound.has('value') && !/property|method/i.test(type ?? '');
  const isNote = call.bound.has('notepropertyname') || type?.toLowerCase() === 'noteproperty';
  const name = isShort ? type : (word(m, call, 'notepropertyname') ?? word(m, call, 'name'));
  const code = call.bound.get('value')?.value;
  const isScript = code?.kind === 'code' && /^script(method|property)$/i.test(type ?? '') && !call.bound.has('secondvalue');
  const value = isScript
    ? scriptMember(type?.toLowerCase() ?? '', code, call.node)
    : (isShort ? call.bound.get('name') : isNote ? (call.bound.get('notepropertyvalue') ?? call.bound.get('value')) : undefined)
        ?.value;
  const objects = target ? singlesOf(target) : [];
  for (const object of objects) {
    // On a hashtable it makes a property, which is no key; an alias ties two properties together.
    const isPlain = object.kind === 'table' && object.flavour === 'object' && !/^alias/i.test(type ?? '');
    if (object.kind === 'table')
      writeField(m.state, object, isPlain ? name : undefined, value ?? unknown('member', call.node), call.node);
    else if (object.kind === 'text' && name)
      m.state.set<Value | undefined>(ownVariable(m.global, addedMember(name.toLowerCase())), yes);
  }
  if (call.bound.has('passthru')) m.emit(target?.kind === 'table' ? target : unknown('command', call.node));
}

function commandsNamed(m: Machine, call: CmdletCall): Value {
  const { node } = call;
  const name = word(m, call, 'name') ?? '';
  const type = word(m, call, 'commandtype')?.toLowerCase();
  const isProgram = /^[\w.-]+\.exe$/i.test(name) || knownPrograms.has(name) || (type === 'application' && /^[\w.-]+$/.test(name));
  if (isProgram) {
    const path = textFrom(amended(folderHole('system', `path of ${name}`, node), { entry: 'file' }));
    return openList([instance('applicationinfo', node, { source: path, path, definition: path, 'command()': path })], true);
  }
  if (!/^([\w.]+\\)?\w+-\w+$/.test(name)) return unknown('command', node);
  const command = commandInfo(name, type === 'cmdlet', node);
  const mayBeSilent = call.bound.has('erroraction') && word(m, call, 'erroraction')?.toLowerCase() !== 'stop';
  const isSure = !mayBeSilent && (type === 'cmdlet' || name.includes('\\') || isPathCmdlet(name));
  // Otherwise there may be none of that name, or several.
  return isSure ? command : openList([command], true);
}

/** Only its name is known, which `.ModuleBase` goes by. */
function moduleNamed(m: Machine, call: CmdletCall): Value {
  const name = word(m, call, 'name') ?? '';
  return unknown('command', call.node, /^\w[\w.-]*$/.test(name) && !/\.(ps.?1|dll)$/i.test(name) ? `module ${name}` : '');
}
