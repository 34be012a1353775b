import { hasWildcards } from '../../../paths/wildcards';
import { unknown } from '../../../values/holes';
import { known } from '../../../values/text';
import { instance, noOutput, nothing, type Value } from '../../../values/value';
import { platformVariables } from '../../language/automatic';
import type { Machine } from '../../state/machine';
import { findVariable, type Scope } from '../../state/scope';
import { pathsOf } from '../../calls/uses';
import { forgetVariables, parseVariableName, readVariable, variableAt, writeVariable } from '../../language/variables';
import { type CmdletCall, emitUnknown, flag, type Handler, word } from './call';

/** Cmdlets that read or assign a variable by its name. */
export const variableCmdlets: Readonly<Record<string, Handler | undefined>> = {
  'set-variable': setVariable,
  'new-variable': setVariable,
  'clear-variable': (m, call) => assignNamed(m, call, 'name', nothing),
  'remove-variable': (m, call) => assignNamed(m, call, 'name', unknown('changed', call.node)),
  'get-variable': getVariable,
  'import-localizeddata': (m, call) => {
    if (call.bound.has('bindingvariable')) assignNamed(m, call, 'bindingvariable', unknown('command', call.node));
    else emitUnknown(m, call);
  },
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
  const option = /allscope|private|readonly|constant/.exec(word(m, call, 'option')?.toLowerCase() ?? '')?.[0];
  for (const written of given ? pathsOf(m, given).map(known) : [undefined]) {
    if (written === undefined || hasWildcards(written) || !scope) return forgetVariables(m, call.node);
    const name = parseVariableName(written);
    const before = scope.variables.get(name.key);
    if (before?.value?.kind === 'text' && call.cmdlet.key === 'new-variable' && !call.bound.has('force')) {
      m.fail(call.node, `$${name.name} exists already.`);
    }
    if (before && (option || call.bound.has('force'))) m.variableOptions.delete(before);
    m.scope = scope;
    writeVariable(m, name, value, call.node);
    m.scope = present;
    const field = scope.variables.get(name.key);
    if (field && option) m.variableOptions.set(field, option === 'allscope' || option === 'private' ? option : 'readonly');
  }
}

function setVariable(m: Machine, call: CmdletCall): void {
  const given = call.input ? undefined : call.bound.get('value');
  assignNamed(m, call, 'name', given?.value ?? unknown('command', call.node));
  if (call.bound.has('passthru')) emitUnknown(m, call);
}

export function teeObject(m: Machine, call: CmdletCall): void {
  const { input } = call;
  const seen = input && !input.open ? (input.items.length > 1 ? input : (input.items[0] ?? noOutput)) : undefined;
  if (call.bound.has('variable')) assignNamed(m, call, 'variable', seen ?? unknown('command', call.node));
  m.emit(input ?? unknown('command', call.node));
}

function getVariable(m: Machine, call: CmdletCall): void {
  const { node } = call;
  const written = word(m, call, 'name');
  if (written === undefined || hasWildcards(written)) return emitUnknown(m, call);
  const name = parseVariableName(written);
  const read = (scope: string | undefined): Value => readVariable(m, variableAt(node, { ...name, scope }));
  const emit = (value: Value): void => m.emit(flag(call, 'valueonly') ? value : instance('psvariable', node, { value }));
  const isScoped = call.bound.has('scope');
  const scope = scopeOfParameter(m, call);
  // Scripts from before `$PSScriptRoot` find their folder through the caller's `$MyInvocation`.
  if (name.key === 'myinvocation' && isScoped && scope === m.scope.script) return emit(read('script'));
  if (name.key === 'myinvocation' && !isScoped && m.frame.kind === 'script') return emit(read(undefined));
  const field = isScoped ? scope?.variables.get(name.key) : findVariable(m.scope, name.key);
  if (!isScoped && !field && platformVariables.has(name.key)) return m.isDesktop ? undefined : emit(read(undefined));
  if (!isScoped && flag(call, 'valueonly')) return emit(read(name.scope));
  if (!field?.value || name.scope) return emitUnknown(m, call);
  if (m.loopLimit < Infinity) m.readInLoop.push({ cell: field, value: field.value });
  m.emit(flag(call, 'valueonly') ? field.value : { ...instance('psvariable', node), content: field });
}
