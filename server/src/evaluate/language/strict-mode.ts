import type { Node } from '../../syntax/tree';
import type { Value } from '../../values/value';
import { Machine } from '../state/machine';
import { findVariable, ownVariable } from '../state/scope';
import { failAndRaise } from './errors';

/** The mode is scoped as a variable is, so it is kept as one, under a name that no script can write. */
const key = '\0strict mode';

export function setStrictMode(m: Machine, version: Value): void {
  m.state.set<Value | undefined>(ownVariable(m.scope, key), version);
}

/** Call it for a read that strict mode refuses from `version` on, if `isMissing`; that is `undefined` where it cannot be told. */
export function checkStrictly(m: Machine, node: Node, version: number, isMissing: true | undefined): void {
  const mode = m.handling.catcher && findVariable(m.scope, key)?.value;
  if (!mode || (mode.kind === 'number' && mode.value < version)) return;
  if (isMissing && mode.kind === 'number') failAndRaise(m, node, 'Strict mode refuses to read what is not there.');
  else m.risks++;
}
