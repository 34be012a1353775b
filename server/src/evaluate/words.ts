import type { Command, CommandParameter, Node, Variable } from '../syntax/tree';
import { unionOf } from '../values/choice';
import { absent, type List, nothing, optionsOf, type Table, type Value } from '../values/value';
import { evaluate } from './expressions';
import type { Argument, Word } from './facts';
import type { Machine } from './machine';
import { hasFixedKeys, liveFields } from './tables';

/** A command's words, with its input. */
export interface Call {
  readonly node: Node;
  readonly words: readonly Word[];
  /** Its value is a list. */
  readonly input: Argument | undefined;
  /** A splat that is not fully known may add words. */
  readonly incomplete?: boolean;
}

/** `$args` remembers which of its items were parameter names, so that splatting it names them again. */
export const wordsOfArgs = new WeakMap<List, readonly Word[]>();

export function evaluateWords(m: Machine, node: Command, input: Argument | undefined): Call {
  const words: Word[] = [];
  let incomplete = false;
  let namesEnded = false;
  for (const element of node.elements) {
    if (element.kind === 'commandParameter') {
      words.push(parameterWord(m, element));
    } else if (element.kind === 'string' && element.value === '--' && element.quoting === 'bare' && !namesEnded) {
      namesEnded = true;
    } else if (element.kind === 'variable' && element.splatted) {
      incomplete = !splat(element, evaluate(m, element), words) || incomplete;
    } else {
      words.push({ name: undefined, argument: { node: element, value: evaluate(m, element) }, node: element });
    }
  }
  return { node, words, input, incomplete };
}

function parameterWord(m: Machine, node: CommandParameter): Word {
  return { name: node.key, argument: node.argument && { node: node.argument, value: evaluate(m, node.argument) }, node };
}

/** Adds what a splat holds, and tells whether that is certainly all of it. */
function splat(node: Variable, value: Value, words: Word[]): boolean {
  if (value.kind === 'list' && !value.open) {
    words.push(...wordsOfArgs.get(value) ?? value.items.map((item) => ({ name: undefined, argument: { node, value: item }, node })));
    return true;
  }
  const tables = optionsOf(value).filter((option): option is Table => option.kind === 'table' && option.flavour !== 'object');
  const entries = new Map<string, Argument>();
  for (const field of tables.flatMap(liveFields)) {
    const key = field.name.toLowerCase();
    const present = optionsOf(field.value).filter((option) => option !== absent);
    const earlier = entries.get(key);
    entries.set(key, { node: earlier?.node ?? field.node ?? node, value: unionOf(earlier ? [earlier.value, ...present] : present.length > 0 ? present : [nothing]) });
  }
  for (const [name, argument] of entries) words.push({ name, argument, node });
  return value.kind === 'table' && value.flavour !== 'object' && hasFixedKeys(value);
}
