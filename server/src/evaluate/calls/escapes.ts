// What code that is not run may change: the values that it is handed, and what its text names.
import type { Node, ScriptBlock } from '../../syntax/tree';
import { unionOf } from '../../values/choice';
import { unknown } from '../../values/holes';
import { optionsOf, type Value } from '../../values/value';
import { environmentVariable } from '../language/environment';
import { forgetTable } from '../language/tables';
import { payForItems } from '../state/costs';
import { Machine } from '../state/machine';
import { locationAt, unknownFolder } from '../state/location';
import { type BoundCode, findDefinition, findVariable, type Scope } from '../state/scope';
import { effectsOf } from '../../syntax/effects';

const movers = new Set(['set-location', 'push-location', 'pop-location', 'cd', 'chdir', 'sl', 'pushd', 'popd']);

/** Makes unknown what a body, or a function that it calls, may change outside itself. Gives all of those bodies. */
export function forgetEffectsOf(m: Machine, body: ScriptBlock, home: Scope, by: Node): ReadonlySet<ScriptBlock> {
  const seen = new Set([body]);
  for (const one of seen) {
    m.visits.consult(one);
    const { calls, changed, setsProcessDirectory } = effectsOf(one);
    m.steps += calls.size >> 3;
    payForItems(m, changed.size, 'copy');
    for (const key of changed) forgetVariable(m, key, [m.scope, m.scope.script, m.global, home], by, 'wholly');
    if (setsProcessDirectory) m.state.set(m.processDirectory, { path: unknownFolder(by), setBy: by });
    const isBalanced = calls.has('push-location') === calls.has('pop-location') && calls.has('pushd') === calls.has('popd');
    for (const name of calls) {
      const callee = findDefinition(home, 'function', name);
      if (callee?.kind === 'function') seen.add(callee.node.body);
      else if (movers.has(name) && !(isBalanced && name.startsWith('p')))
        m.state.set(m.location, locationAt(unknownFolder(by), by));
    }
  }
  payForItems(m, seen.size, 'copy');
  return seen;
}

/** For an argument of code that is not run: it may call a script block, and set a `[ref]`. */
export function handOver(m: Machine, value: Value, by: Node): void {
  for (const option of optionsOf(value)) {
    if (option.kind === 'code') forgetEffectsOf(m, option.body, (option as BoundCode).home, by);
    else if (option.kind === 'instance' && option.type === 'psvariable') forgetContents(m, option, by);
  }
}

/** For a value that such code may change in place. */
export function forgetContents(m: Machine, value: Value, by: Node | undefined): void {
  for (const option of optionsOf(value)) {
    if (option.kind === 'table') forgetTable(m.state, option, by);
    else if (option.kind === 'instance' && option.content) m.state.set<Value | undefined>(option.content, unknown('changed', by));
    else if (option.kind === 'list') for (const item of option.items) if (item.kind === 'table') forgetTable(m.state, item, by);
  }
}

/** Lets a variable be anything. Unless it is forgotten `wholly`, its present value stays among the alternatives. */
export function forgetVariable(m: Machine, key: string, scopes: readonly Scope[], by: Node | undefined, how?: 'wholly'): void {
  const owner = key.startsWith('class:') ? findDefinition(scopes[0], 'class', key.slice(6)) : undefined;
  if (owner?.kind === 'class') return forgetTable(m.state, owner.statics, by);
  const fields = key.startsWith('env:')
    ? [environmentVariable(m, key.slice(4), by)]
    : scopes.map((scope) => findVariable(scope, key));
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    if (!field?.value || fields.indexOf(field) < index) continue;
    const options = optionsOf(field.value);
    forgetContents(m, field.value, by);
    if (how ? field.value.kind === 'hole' : options.some(({ kind }) => kind === 'hole')) continue;
    // A placeholder that a function fills in later says nothing about the value.
    const isPlaceholder = options.every(
      (option) => option.kind === 'null' || (option.kind === 'text' && option.pieces.length === 0),
    );
    const kept = isPlaceholder ? [] : how ? options.filter(({ kind }) => kind === 'table' || kind === 'instance') : options;
    m.state.set<Value | undefined>(field, unionOf([...kept, unknown('changed', by)]));
  }
}
