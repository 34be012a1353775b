import type { ClassDefinition, FunctionDefinition, Node, ScriptBlock } from '../../syntax/tree';
import { union } from '../../values/choice';
import { absent, type Cell, type Code, type Field, type Table, type Value } from '../../values/value';
import { newCell, type State } from './state';

/** What a command's, class's or module's name stands for in a scope. `unclear` differs by branch. */
export type Definition =
  | { readonly kind: 'function'; node: FunctionDefinition; readonly home: Scope }
  | { readonly kind: 'alias'; readonly name: string | undefined }
  | { readonly kind: 'module'; readonly scope: Scope }
  | { readonly kind: 'class'; readonly node: ClassDefinition; readonly home: Scope; readonly statics: Table }
  | { readonly kind: 'unclear' };

export const namespaces = ['function', 'alias', 'module', 'class'] as const;
export type Namespace = (typeof namespaces)[number];

export interface Scope {
  readonly parent: Scope | undefined;
  readonly owner: Cell<boolean>;
  /** The code that it was made for, if it ends with that. */
  body: ScriptBlock | undefined;
  variables: Map<string, Field>;
  definitions: Partial<Record<Namespace, Map<string, Cell<Definition | undefined>>>> | undefined;
  /** What `script:` means here. */
  script: Scope;
  /** The top scope of the module, or of the session, that this one belongs to. */
  top: Scope;
  /** In a job or remote block: the scope that `using:` reads. */
  outside: Scope | undefined;
  /** In a module's top scope: rows of patterns. An exported function matches one of each row. */
  exports: string[][] | undefined;
  /** In a module's top scope: whether loading it went differently on the two Windows targets. */
  dependsOnEdition: boolean;
  /** If so, once it is borrowed: runs some of its code, and tells whether that met nothing on which the two loads differ. */
  runsAlike: ((run: () => void) => boolean) | undefined;
}

/** A script block, with the scope that it was written in. */
export interface BoundCode extends Code {
  readonly home: Scope;
}

/** The value that a narrowed one was narrowed from, so that the branches of a test merge back into it. */
export const narrowedFrom = new WeakMap<Value, Value>();

export function newScope(state: State, parent: Scope | undefined, kind: 'local' | 'script' | 'top'): Scope {
  const scope = {
    parent,
    owner: state.newOwner(),
    body: undefined,
    variables: new Map(),
    definitions: undefined,
    script: parent?.script,
    top: parent?.top,
    outside: parent?.outside,
    exports: undefined,
    dependsOnEdition: false,
    runsAlike: undefined,
  } as Scope;
  if (kind !== 'local') scope.script = scope;
  if (kind === 'top') scope.top = scope;
  return scope;
}

/** Makes an old scope the same as a new one, and gives it in that one's place. */
export function renewed(old: Scope, fresh: Scope): Scope {
  return Object.assign(old, fresh, { script: old.script, top: old.top });
}

export function newField(
  name: string,
  value: Value | undefined,
  node: Node | undefined,
  owner: Cell<boolean> | undefined,
): Field {
  return { value, merge: mergeFields, owner, pass: 0, name, node, type: undefined, isValidated: false, isSetting: false };
}

export function findVariable(from: Scope | undefined, key: string): Field | undefined {
  for (let scope = from; scope; scope = scope.parent) {
    const field = scope.variables.get(key);
    if (field?.value) return field;
  }
  return undefined;
}

/** The scope's own variable. A new one starts as the outer one that it hides, for the branches that never set it. */
export function ownVariable(scope: Scope, name: string, key = name): Field {
  let field = scope.variables.get(key);
  if (!field) scope.variables.set(key, (field = newField(name, findVariable(scope.parent, key)?.value, undefined, scope.owner)));
  return field;
}

/** The same, for what is set as `body` begins: in a scope made for it, no branch can leave that out. */
export function parameterVariable(scope: Scope, body: ScriptBlock, name: string, key = name): Field {
  if (scope.body !== body) return ownVariable(scope, name, key);
  let field = scope.variables.get(key);
  if (!field) scope.variables.set(key, (field = newField(name, undefined, undefined, scope.owner)));
  return field;
}

export function findDefinition(from: Scope | undefined, space: Namespace, key: string): Definition | undefined {
  for (let scope = from; scope; scope = scope.parent) {
    const found = scope.definitions?.[space]?.get(key)?.value;
    if (found) return found;
  }
  return undefined;
}

export function define(state: State, scope: Scope, space: Namespace, key: string, definition: Definition | undefined): void {
  const cells = ((scope.definitions ??= {})[space] ??= new Map<string, Cell<Definition | undefined>>());
  let cell = cells.get(key);
  if (!cell) cells.set(key, (cell = newCell(undefined, mergeDefinitions, scope.owner)));
  state.set(cell, definition);
}

export function isField(cell: Cell<unknown>): cell is Cell<unknown> & Field {
  return cell.merge === mergeFields;
}

function mergeFields(left: Value | undefined, right: Value | undefined): Value | undefined {
  if (!left || !right) return union(left ?? right ?? absent, absent);
  for (let one: Value | undefined = left; one; one = narrowedFrom.get(one)) {
    for (let other: Value | undefined = right; other; other = narrowedFrom.get(other)) if (one === other) return one;
  }
  // An equal value that the other way has set must not merge back, as if only the narrowed one's way gave it.
  const both = union(left, right);
  return both === left && narrowedFrom.has(left) ? right : both;
}

function mergeDefinitions(left: Definition | undefined, right: Definition | undefined): Definition | undefined {
  if (!left || !right) return left ?? right;
  if (left.kind === 'module') return left;
  return 'node' in left && 'node' in right && left.node === right.node ? left : { kind: 'unclear' };
}
