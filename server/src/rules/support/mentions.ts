import { countWhile } from '../../syntax/bisect';
import type { Script, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { addTo } from '../../values/groups';
import { perObject } from './per-run';

const variablesOf = perObject(({ body }: Script) => {
  const all = new Map<string, Variable[]>();
  walk(body, (node) => void (node.kind === 'variable' && addTo(all, node.key, node)));
  return all;
});

/** Every variable of this name in the script, whatever its scope, in the order of the text. */
export function mentionsOf(script: Script, key: string): readonly Variable[] {
  return variablesOf(script).get(key) ?? [];
}

/** A script may mention one variable thousands of times, and a rule may ask at each. */
export const maxMentions = 200;

/** The next few of them, from an offset on. */
export function mentionsAfter(script: Script, key: string, offset: number): Variable[] {
  const all = mentionsOf(script, key);
  const first = countWhile(all, ({ start }) => start < offset);
  return all.slice(first, first + maxMentions);
}
