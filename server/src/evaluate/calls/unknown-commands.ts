import type { Node } from '../../syntax/tree';
import { union } from '../../values/choice';
import { unknown } from '../../values/holes';
import { truthOf } from '../../values/truth';
import type { Code, Value } from '../../values/value';
import { payForItems } from '../state/costs';
import { effectsOf } from '../../syntax/effects';
import type { Word } from '../facts/facts';
import { forgetContents, forgetVariable } from './escapes';
import { runUnseenBlock } from './functions';
import type { Machine } from '../state/machine';
import { findVariable } from '../state/scope';
import { toKnownString } from '../language/strings';
import { forgetVariables, parseVariableName, writeVariable } from '../language/variables';
import { argumentsOf, type Call } from './words';
import { forgetDisk } from './accesses';

export const outVariable = /^(outv\w*|ov|errorv\w*|ev|warningv\w*|wv|informationv\w*|iv|pipelinev\w*|pv)$/;

/** A command that we know nothing of may change the tables that it gets, and run its script blocks in any scope. */
export function runUnknownCommand(m: Machine, call: Call): void {
  m.risks++;
  for (const { argument } of call.words) {
    if (argument?.value.kind === 'code') mayRun(m, argument.value, call.node);
    else if (argument && argument.value.kind !== 'list') forgetContents(m, argument.value, call.node);
  }
  forgetResults(m, call.node);
  forgetDisk(m, call.node, argumentsOf(call).concat(call.input ?? []));
  m.emit(unknown('command', call.node));
}

/** Code that clears a `$script:` variable and then calls out expects what it calls to fill that in. */
function forgetResults(m: Machine, by: Node): void {
  const { changed } = effectsOf(m.frame.body);
  payForItems(m, changed.size, 'read');
  for (const key of changed) {
    const value = findVariable(m.scope.script, key)?.value;
    if (value && truthOf(value) === false) forgetVariable(m, key, [m.scope.script], by, 'wholly');
  }
}

/** A block that may be run any number of times, in this very scope too. */
export function mayRun(m: Machine, code: Code, by: Node): void {
  m.maybe(() => m.capture(() => runUnseenBlock(m, code, by)));
  for (const key of effectsOf(code.body).assigned) {
    const field = findVariable(m.scope, key);
    if (field?.value) m.state.set<Value | undefined>(field, union(field.value, unknown('changed', by)));
  }
}

/** `-OutVariable` and its kin. */
export function setOutVariables(m: Machine, { words, node }: Call): void {
  for (let index = 0; index < words.length; index++) {
    const { name, argument } = words[index] as Word;
    const given =
      name !== undefined && name.includes('v') && outVariable.test(name) ? (argument ?? words[index + 1]?.argument) : undefined;
    if (!given) continue;
    const variable = toKnownString(m, given.value, given.node);
    if (variable === undefined) forgetVariables(m, node);
    else writeVariable(m, parseVariableName(variable.replace(/^\+/, '')), unknown('command', node), node);
  }
}
