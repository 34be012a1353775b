import { fitted } from '../../syntax/fitted';
import { matchesWildcard } from '../../paths/wildcards';
import type { Command, CommandParameter, Node, Variable } from '../../syntax/tree';
import { unionOf } from '../../values/choice';
import { absent, type List, nothing, optionsOf, type Table, type Value } from '../../values/value';
import { bind, type Signature } from './binding';
import { payForItems } from '../state/costs';
import { evaluate } from '../language/expressions';
import type { Argument, Word } from '../facts/facts';
import type { Machine } from '../state/machine';
import { findVariable } from '../state/scope';
import { hasFixedKeys, liveFields } from '../language/tables';
import { isPastedWord } from '../../units/pasting';

/** A command's words, with its input. */
export interface Call {
  readonly node: Node;
  readonly words: readonly Word[];
  /** Its value is a list. */
  readonly input: Argument | undefined;
  /** A splat that is not fully known may add words. */
  readonly incomplete?: boolean;
  /** Such a splat, and the arguments whose position it hides. A program takes them as they come. */
  readonly unplaced?: readonly Argument[];
}

/** `$args` remembers which of its items were parameter names, so that splatting it names them again. */
export const wordsOfArgs = new WeakMap<List, readonly Word[]>();

export function evaluateWords(m: Machine, node: Command, input: Argument | undefined): Call {
  const words: Word[] = [];
  let incomplete = false;
  let unplaced: Argument[] | undefined;
  let hasSplat = false;
  let namesEnded = false;
  // After an array of unknown length, an argument's position is not known.
  let isShifted = false;
  for (const element of node.elements) {
    if (element.kind === 'commandParameter') {
      words.push(parameterWord(m, element));
    } else if (element.kind === 'string' && element.value === '--' && element.quoting === 'bare' && !namesEnded) {
      namesEnded = true;
    } else if (element.kind === 'variable' && element.splatted) {
      hasSplat = true;
      const value = evaluate(m, element);
      const isWhole = splat(m, element, value, words);
      incomplete ||= !isWhole;
      if (!isWhole) (unplaced ??= []).push({ node: element, value });
      isShifted ||= !isWhole && (value.kind === 'list' || element.key === '_');
    } else {
      const value = evaluate(m, element);
      const isNamed = words.at(-1)?.node.kind === 'commandParameter';
      // What is pasted into a step as a word of its own may be any number of words.
      if (!isNamed && isPastedWord(element, value)) incomplete = true;
      if (!isShifted || isNamed) words.push({ name: undefined, argument: { node: element, value }, node: element });
      else unplaced?.push({ node: element, value });
    }
  }
  return { node, words: hasSplat ? withoutOverridden(m, words) : fitted(words), input, incomplete, unplaced };
}

export function argumentsOf({ words }: Call): Argument[] {
  const args: Argument[] = [];
  for (const { argument } of words) if (argument) args.push(argument);
  return fitted(args);
}

/** Since 7.1, a parameter that is written out wins over the same one in a splat. */
function withoutOverridden(m: Machine, words: Word[]): Word[] {
  const explicit = words.flatMap(({ name, node }) => (node.kind === 'commandParameter' ? name : []));
  const kept = words.filter(({ name, node }) => node.kind !== 'variable' || name === undefined || !explicit.includes(name));
  return kept.length === words.length || m.isDesktop ? words : kept;
}

/** Adds what `$PSDefaultParameterValues` holds for a command and the call leaves out. */
export function withDefaults(m: Machine, key: string, signature: Signature, call: Call): Call {
  const table = findVariable(m.scope, 'psdefaultparametervalues')?.value;
  if (table?.kind !== 'table' || table.fields.size === 0 || !signature.advanced) return call;
  let result = call;
  for (const { name, value, node = call.node } of liveFields(m.state, table, 'copy')) {
    const [command = '', parameter = ''] = name.toLowerCase().split(':');
    if (!matchesWildcard(command, key, false) || !signature.parameters.some((one) => one.key === parameter)) continue;
    if (bind(signature, result.words, false).bound.has(parameter)) continue;
    const isSure = value.kind !== 'code' && !optionsOf(value).includes(absent) && !table.fields.has('disabled');
    const words = [...result.words, { name: parameter, argument: { node, value }, node: call.node }];
    if (bind(signature, words, false).problems.length === 0)
      result = isSure ? { ...result, words } : { ...result, incomplete: true };
  }
  return result;
}

function parameterWord(m: Machine, node: CommandParameter): Word {
  return { name: node.key, argument: node.argument && { node: node.argument, value: evaluate(m, node.argument) }, node };
}

/** Adds what a splat holds, and tells whether that is certainly all of it. */
function splat(m: Machine, node: Variable, value: Value, words: Word[]): boolean {
  if (value.kind === 'list' && !value.open) {
    words.push(
      ...(wordsOfArgs.get(value) ?? value.items.map((item) => ({ name: undefined, argument: { node, value: item }, node }))),
    );
    return true;
  }
  const tables = optionsOf(value).filter((option): option is Table => option.kind === 'table' && option.flavour !== 'object');
  const entries = new Map<string, Argument>();
  for (const field of tables.flatMap((table) => liveFields(m.state, table, 'copy'))) {
    const key = field.name.toLowerCase();
    const present = optionsOf(field.value).filter((option) => option !== absent);
    const earlier = entries.get(key);
    entries.set(key, {
      node: earlier?.node ?? field.node ?? node,
      value: unionOf(earlier ? [earlier.value, ...present] : present.length > 0 ? present : [nothing]),
    });
  }
  // Each word is then looked up among the command's parameters.
  payForItems(m, entries.size, 'copy');
  for (const [name, argument] of entries) words.push({ name, argument, node });
  return value.kind === 'table' && value.flavour !== 'object' && hasFixedKeys(m.state, value);
}
