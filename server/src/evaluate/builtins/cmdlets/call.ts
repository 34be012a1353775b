import type { CmdletInfo } from '../../../catalog/types';
import type { Command } from '../../../syntax/tree';
import { unknown } from '../../../values/holes';
import { text } from '../../../values/text';
import { truthOf } from '../../../values/truth';
import type { List, Text, Value } from '../../../values/value';
import type { Binding, Bound } from '../../facts/facts';
import type { Machine } from '../../state/machine';
import { mapTexts, toKnownString } from '../../language/strings';

/** One run of a cmdlet: for one piped object, unless the cmdlet takes its input whole. */
export interface CmdletCall {
  readonly node: Command;
  readonly cmdlet: CmdletInfo;
  readonly bound: Binding['bound'];
  readonly binding: Binding;
  readonly input: List | undefined;
}

/** Does what a cmdlet does to the state, and emits its output. */
export type Handler = (m: Machine, call: CmdletCall) => void;

/** Whether a switch is on; `undefined` where that depends on the run. */
export function flag({ bound }: CmdletCall, key: string): boolean | undefined {
  const given = bound.get(key);
  return given ? truthOf(given.value) : false;
}

/** The parameter's value, if it is given and is one known string. */
export function word(m: Machine, { bound }: CmdletCall, key: string): string | undefined {
  const given = bound.get(key);
  return given && toKnownString(m, given.value, given.node);
}

export function pathArgument(call: Pick<CmdletCall, 'bound'> | undefined): Bound | undefined {
  return call?.bound.get('path') ?? call?.bound.get('literalpath');
}

/** Applies `change` to each string of an argument. */
export function eachPath(m: Machine, { node, value }: Bound, change: (path: Text) => Value): Value {
  return mapTexts(m, node.kind === 'number' ? text(node.source.text.slice(node.start, node.end)) : value, node, change);
}

export function emitUnknown(m: Machine, { node }: CmdletCall): void {
  m.emit(unknown('command', node));
}
