import { unqualified } from './keys';
import type { Expression, Node, ScriptBlock, Variable } from './tree';
import { forEachChild } from './walk';

/** What a body may do, read off its text. Names are in lower case, but for the environment's. */
export interface Effects {
  /** The commands that it names, in its nested functions too; a function's calls to itself are left out. */
  readonly calls: Set<string>;
  /** Its own variables that it assigns. */
  readonly assigned: Set<string>;
  /** Variables of other scopes that it assigns, or whose table or list it changes; `env:name` for the environment, and `class:name` for a class's static properties. */
  readonly changed: Set<string>;
  /** The same, for the functions and methods defined in it. */
  readonly changedByFunctions: Set<string>;
  /** Its own variables that it assigns or changes in more than one place. */
  readonly reassigned: Set<string>;
  setsProcessDirectory: boolean;
  /** Whether it assigns the `Arguments` of something, as a wrapper around `ProcessStartInfo` does. */
  setsArguments: boolean;
  splatsBoundParameters: boolean;
  /** Whether it changes any table, list or object, which may then be one that it was given. */
  mutates: boolean;
  /** Its number of nodes. Budgets go by this, so that comments, layout and names do not bear on them. */
  size: number;
}

const mutators = new Set<string | undefined>(
  'add addrange append appendline clear dequeue enqueue insert pop push remove removeat reverse set_item sort tryadd'.split(' '),
);
const variableSetters = new Set<string | undefined>(['set-variable', 'new-variable', 'clear-variable', 'remove-variable']);

const cache = new WeakMap<ScriptBlock, Effects>();

export function effectsOf(body: ScriptBlock): Effects {
  let effects = cache.get(body);
  if (!effects) cache.set(body, (effects = readEffects(body)));
  return effects;
}

export function forgetEffects(body: ScriptBlock): void {
  cache.delete(body);
}

function readEffects(body: ScriptBlock): Effects {
  const effects: Effects = {
    calls: new Set(),
    assigned: new Set(),
    changed: new Set(),
    changedByFunctions: new Set(),
    reassigned: new Set(),
    setsProcessDirectory: false,
    setsArguments: false,
    splatsBoundParameters: false,
    mutates: false,
    size: 0,
  };
  const mutated = new Set<string>();
  const assign = (target: Expression): void => {
    if (target.kind === 'cast' || target.kind === 'attributed') assign(target.operand);
    else if (target.kind === 'array') target.elements.forEach(assign);
    else if (target.kind !== 'variable') mutate(target);
    else {
      const key = target.scope === 'env' ? `env:${target.name}` : target.key;
      if (effects.assigned.has(key) || effects.changed.has(key)) effects.reassigned.add(key);
      (isOuter(target) ? effects.changed : effects.assigned).add(key);
    }
  };
  const mutate = (target: Expression): void => {
    effects.mutates = true;
    if (target.kind === 'member' && target.key === 'currentdirectory') effects.setsProcessDirectory = true;
    if (target.kind === 'member' && target.key === 'arguments') effects.setsArguments = true;
    if (target.kind === 'member' || target.kind === 'index') mutate(target.receiver);
    else if (target.kind === 'type') effects.changed.add(`class:${target.type.key}`);
    else if (target.kind === 'variable') (isOuter(target) ? effects.changed : mutated).add(target.key);
  };
  const visit = (node: Node): void => {
    effects.size++;
    switch (node.kind) {
      case 'string':
      case 'templateText':
        // Work on a long string counts as many steps.
        if (node.value.length > 512) effects.size += node.value.length >> 3;
        return;
      case 'variable':
        effects.splatsBoundParameters ||= node.splatted && node.key === 'psboundparameters';
        return;
      case 'command':
        if (node.key !== undefined) effects.calls.add(node.key);
        effects.mutates ||= node.key === 'add-member';
        if (
          variableSetters.has(node.key) &&
          node.elements.some((one) => one.kind === 'commandParameter' && one.key === 'scope')
        ) {
          for (const one of node.elements) if (one.kind === 'string') effects.changed.add(one.value.toLowerCase());
        }
        break;
      case 'assignment':
        assign(node.left);
        break;
      case 'unary':
        if (node.operator === '++' || node.operator === '--') assign(node.operand);
        break;
      case 'invocation':
        if (mutators.has(node.key)) mutate(node.receiver);
        if (node.key === 'movenext' && node.receiver.kind === 'variable') effects.assigned.add(node.receiver.key);
        effects.setsProcessDirectory ||= node.key === 'setcurrentdirectory';
        if (node.key === 'setenvironmentvariable' && node.args[0]?.kind === 'string')
          effects.changed.add(`env:${node.args[0].value}`);
        break;
      case 'function':
      case 'method':
        return addInner(effects, unqualified(node.name.key), effectsOf(node.body));
      default:
    }
    forEachChild(node, visit);
  };
  forEachChild(body, visit);
  for (const key of mutated) (effects.assigned.has(key) ? effects.reassigned : effects.changed).add(key);
  return effects;
}

function addInner(effects: Effects, name: string, inner: Effects): void {
  for (const called of inner.calls) if (called !== name) effects.calls.add(called);
  for (const key of [...inner.changed, ...inner.changedByFunctions]) effects.changedByFunctions.add(key);
  effects.setsProcessDirectory ||= inner.setsProcessDirectory;
  effects.size += inner.size;
}

function isOuter({ scope }: Variable): boolean {
  return scope === 'script' || scope === 'global' || scope === 'env';
}
