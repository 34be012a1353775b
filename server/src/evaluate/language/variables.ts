import type { Node, Source, Variable } from '../../syntax/tree';
import { placeholdersIn } from '../../units/unit';
import { stringsOf } from '../../values/as-text';
import { standingFor } from '../../values/candidates';
import { mapOptions, unionOf } from '../../values/choice';
import { unknown } from '../../values/holes';
import { namedAsRead } from '../../values/naming';
import { holesOf, text, textFrom } from '../../values/text';
import { absent, type Field, no, nothing, optionsOf, type Value, yes } from '../../values/value';
import { buildRoot } from '../builtins/frameworks';
import { locationAt, unknownFolder } from '../state/location';
import type { Machine } from '../state/machine';
import { define, findVariable, ownVariable, type Scope } from '../state/scope';
import { automaticVariable, noteEmpty, platformVariables, readOnlyVariables } from './automatic';
import { convertOrRaise } from './conversions';
import { possibleHere } from './correlation';
import { environmentVariable } from './environment';
import { toText } from './strings';
import { forgetTable } from './tables';

/** The name of a variable, wherever it was spelt: after `$`, or as an argument of `Set-Variable`. */
export type VariableName = Pick<Variable, 'scope' | 'name' | 'key'>;

export function readVariable(m: Machine, node: Variable): Value {
  const { key, scope } = node;
  if (node.source.embedding && placeholdersIn(node).length > 0) return unknown('operation', node);
  if (scope === 'env') return namedAsRead(environmentVariable(m, node.name, node).value ?? nothing, node, undefined);
  if (key === 'null') return nothing;
  if (key === 'true' || key === 'false') return key === 'true' ? yes : no;
  if (key === '_' || key === 'psitem') return m.current ?? unknown('input', node);
  if (key === 'args' && isInCmdletBlock(m)) return unknown('input', node);
  if (scope === 'using') return readOutside(m, node);
  const from = scopeNamed(m, scope);
  if (!from) return unknown('member', node);
  // A named scope is not searched upwards, and each function and file has a `$PSScriptRoot` of its own.
  const isOwnOnly = (scope !== undefined && scope !== 'variable') || key === 'psscriptroot';
  const field = isOwnOnly ? from.variables.get(key) : findVariable(from, key);
  const value = field && (key !== 'psscriptroot' || field.node?.source === node.source) ? field.value : undefined;
  if (!field || !value) return unassigned(m, node);
  if (m.loopLimit < Infinity) m.readInLoop.push({ cell: field, value });
  if (m.variableOptions.size > 0 && m.variableOptions.get(field) === 'private' && m.scope.variables.get(key) !== field)
    return unassigned(m, node);
  const possible = value.kind === 'choice' && value.sides ? possibleHere(m, value) : value;
  if (m.round && possible !== value && optionsOf(possible).length < optionsOf(value).length) m.thinned++;
  const named = namedAsRead(possible, node, field.node);
  if (named.kind !== 'choice' || !named.options.includes(absent)) return named;
  return mapOptions(named, (option) => (option === absent ? unassigned(m, node) : option));
}

export function writeVariable(m: Machine, name: VariableName, value: Value, node: Node, type?: string): Value {
  if (name.scope === 'env') {
    const stored = mapOptions(value, (option) => {
      // Before .NET 9, an empty string removed the variable.
      const isRemoval = option.kind === 'null' || (option.kind === 'text' && option.pieces.length === 0 && m.isDesktop);
      return isRemoval ? nothing : toText(m, option, node);
    });
    m.state.set<Value | undefined>(environmentVariable(m, name.name, node), stored);
    noteDefinition(m, name, undefined, node, stored);
    return stored;
  }
  if (name.scope === 'function' || name.scope === 'alias') define(m.state, m.scope, name.scope, name.key, { kind: 'unclear' });
  const scope = scopeNamed(m, name.scope);
  if (!scope || name.key === 'null') return value;
  if (readOnlyVariables.has(name.key) || (platformVariables.has(name.key) && !m.isDesktop)) {
    return m.fail(node, `$${name.name} is read-only, so it cannot be assigned.`);
  }
  const seen = m.variableOptions.size > 0 ? findVariable(scope, name.key) : undefined;
  const option = seen && m.variableOptions.get(seen);
  const field = seen && option === 'allscope' ? seen : ownVariable(scope, name.name, name.key);
  if (field === seen && option === 'readonly') return m.fail(node, `$${name.name} is read-only, so it cannot be assigned.`);
  if (name.scope === 'private') m.variableOptions.set(field, 'private');
  field.type = type ?? field.type;
  field.node = node;
  const converted = field.type ? convertOrRaise(m, value, field.type, node) : value;
  if (field.isValidated) m.risks++;
  m.state.set<Value | undefined>(field, converted);
  noteDefinition(m, name, scope, node, converted);
  return converted;
}

export function noteDefinition(
  m: Machine,
  variable: VariableName | Variable,
  scope: Scope | undefined,
  from: Node,
  value: Value,
): void {
  const key = scope ? variable.key : `env:${variable.key}`;
  m.facts.definitions.push({
    key,
    name: variable.name,
    target: 'kind' in variable ? variable : from,
    from,
    value,
    scope,
    at: m.now(),
  });
}

/** Whether `+=` starts from `$null` here: in a scope of its own it does not read the variable of an outer one. */
export function hidesOuterVariable(m: Machine, { scope, key }: Variable): boolean {
  const outer = scope === undefined && !m.scope.variables.get(key)?.value ? findVariable(m.scope.parent, key) : undefined;
  return outer !== undefined && m.variableOptions.get(outer) !== 'allscope';
}

/** A block that `ForEach-Object` or its kin runs shares the caller's variables, but not `$args`. */
function isInCmdletBlock({ frame, current }: Machine): boolean {
  return (
    frame.kind === 'block' &&
    current !== undefined &&
    frame.args.length === 0 &&
    frame.call?.kind === 'command' &&
    !frame.call.operator
  );
}

export function fieldOf(m: Machine, name: VariableName, node: Node): Field | undefined {
  return name.scope === 'env' ? environmentVariable(m, name.name, node) : findVariable(scopeNamed(m, name.scope), name.key);
}

export function scopeNamed(m: Machine, name: string | undefined): Scope | undefined {
  switch (name) {
    case undefined:
    case 'local':
    case 'private':
    case 'variable':
      return m.scope;
    case 'script':
      return m.scope.script;
    case 'global':
      return m.scope.outside ? m.scope.top : m.global;
    default:
      return undefined;
  }
}

/** A variable in a node's place. It reads its position from the node, so that it follows that through an edit. */
class StandIn implements Variable {
  readonly kind = 'variable';
  constructor(
    private readonly node: Node,
    readonly scope: string | undefined,
    readonly name: string,
    readonly key: string,
    readonly splatted: boolean,
  ) {}

  get source(): Source {
    return this.node.source;
  }

  get start(): number {
    return this.node.start;
  }

  get end(): number {
    return this.node.end;
  }
}

export function variableAt(node: Node, { scope, name, key }: VariableName): Variable {
  return new StandIn(node, scope, name, key, node.kind === 'variable' && node.splatted);
}

export function parseVariableName(written: string): VariableName {
  const colon = written.indexOf(':');
  const name = written.slice(colon + 1);
  return { scope: colon < 0 ? undefined : written.slice(0, colon).toLowerCase(), name, key: name.toLowerCase() };
}

/** After code that may have assigned any variable: what was known no longer is. */
export function forgetVariables(m: Machine, by: Node): void {
  for (let scope: Scope | undefined = m.scope; scope; scope = scope.parent) {
    m.steps += scope.variables.size >> 3;
    scope.variables.forEach((field) => forget(m, field, by));
  }
  forgetEnvironment(m, by);
}

export function forgetEnvironment(m: Machine, by: Node): void {
  m.sawUnreadCode = true;
  m.environment.forEach((field) => field.value?.kind === 'text' && holesOf(field.value).length === 0 && forget(m, field, by));
}

function forget(m: Machine, field: Field, by: Node): void {
  const { value } = field;
  if (!value || isOpen(value)) return;
  for (const option of optionsOf(value)) if (option.kind === 'table') forgetTable(m.state, option, by);
  const changed = unknown('changed', by);
  const earlier = optionsOf(value).flatMap((one) => (one.kind === 'list' ? [] : stringsOf(one)));
  m.state.set<Value | undefined>(field, earlier.length > 0 ? standingFor(changed, [...earlier, textFrom(changed)]) : changed);
}

/** After code that we cannot read ran in this scope. */
export function forgetEverything(m: Machine, by: Node): void {
  m.risks++;
  forgetVariables(m, by);
  // A session that is still where it started is as unknown as it can be.
  if (m.location.value.origin || m.assumptions.location) m.state.set(m.location, locationAt(unknownFolder(by), by));
  if (m.assumptions.processDirectory) m.state.set(m.processDirectory, { path: unknownFolder(by), setBy: by });
}

/** Whether the value already allows for anything, as a caller's does. */
function isOpen(value: Value): boolean {
  return optionsOf(value).some((option) => {
    const first = option.kind === 'text' && option.pieces.length === 1 ? option.pieces[0] : option;
    return first?.kind === 'hole' && first.reason !== 'unset' && first.form === undefined && first.role !== 'environment';
  });
}

export function givenFor({ assumptions: { variables } }: Machine, key: string, functionName: string): string | undefined {
  return variables && (variables.get(`${key} in ${functionName.toLowerCase()}`) ?? variables.get(key));
}

function unassigned(m: Machine, node: Variable): Value {
  const automatic = automaticVariable(m, node.key, node);
  if (automatic) return automatic;
  const assumed = givenFor(m, node.key, '');
  if (assumed !== undefined) return text(assumed);
  if (m.scope.outside && findVariable(m.scope.outside, node.key))
    return noteEmpty(m, node, 'notUsing', unionOf([nothing, unknown('input', node)]));
  return (
    m.inherit?.(m, node) ??
    (node.key === 'buildroot' ? buildRoot(m, node) : undefined) ??
    noteEmpty(m, node, 'unset', unknown('unset', node, node.name))
  );
}

function readOutside(m: Machine, node: Variable): Value {
  const { scope, frame } = m;
  if (!scope.outside) return readVariable(m, variableAt(node, { scope: undefined, name: node.name, key: node.key }));
  let caller = frame;
  while (caller.parent && (caller.kind === 'block' || caller.kind === 'function')) caller = caller.parent;
  const start = node.key === 'pwd' ? m.launchLocations.get(scope.top) : undefined;
  m.scope = scope.outside;
  m.frame = caller.parent ?? caller;
  const value = start ?? readVariable(m, variableAt(node, parseVariableName(node.name)));
  m.scope = scope;
  m.frame = frame;
  return value;
}
