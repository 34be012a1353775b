import { binds, boundWord } from '../../evaluate/facts/bindings';
import type { Analysis, Argument, CommandCall, Frame, Moment, VariableWrite } from '../../evaluate/facts/facts';
import { countWhile } from '../../syntax/bisect';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { writesTo } from './selection';
import { guardsAt } from './values';

export { binds, boundWord, callOfUse, hasSwitch } from '../../evaluate/facts/bindings';
export { isInTest as isInPester } from '../../evaluate/facts/failure';
export { entryOf, framesAt, onOneRun, sessionOf } from '../../evaluate/facts/sequence';

/** What happens in another file can be reported only at an argument that led to it. */
export function mayBeReported({ script }: Analysis, node: Node, { frame }: Moment): boolean {
  if (node.source === script.source) return true;
  for (let one: Frame | undefined = frame; one; one = one.parent) if (one.args[0]?.node.source === script.source) return true;
  return false;
}

/** The facts that came after one place in the order of evaluation, and before another. */
export function between<T extends { readonly at: Moment }>(facts: readonly T[], after: number, before: number): T[] {
  return facts.slice(
    countWhile(facts, ({ at }) => at.order <= after),
    countWhile(facts, ({ at }) => at.order < before),
  );
}

/** What a `New-Item` makes. `-ItemType` takes any prefix of a type's name. */
export function itemTypeOf(call: CommandCall | undefined): 'file' | 'directory' | 'symboliclink' | 'junction' | undefined {
  if (call?.key !== 'new-item') return undefined;
  const type = binds(call, 'itemtype') ? boundWord(call, 'itemtype') : call.binding?.incomplete ? undefined : 'file';
  if (type === 'container') return 'directory';
  return type ? (['file', 'directory', 'symboliclink', 'junction'] as const).find((name) => name.startsWith(type)) : undefined;
}

/** Whether the text of a condition that holds here matches. */
export function isGuardedBy(at: Moment, pattern: RegExp): boolean {
  return guardsAt(at).some(({ condition }) => pattern.test(textOf(condition)));
}

/** The latest assignment to a variable of this name, in whichever scope. */
export function lastWrite(analysis: Analysis, key: string, { order }: Moment): VariableWrite | undefined {
  const writes = writesTo(analysis, key);
  return writes[countWhile(writes, ({ at }) => at.order <= order) - 1];
}

/** The expression behind a node: what its `$( )` or parentheses hold, or what its variable was last assigned. */
export function expressionBehind(analysis: Analysis, node: Node, at: Moment): Node {
  const inner =
    node.kind === 'parentheses'
      ? node.inner
      : node.kind === 'subexpression' && node.statements.length === 1
        ? node.statements[0]
        : undefined;
  if (inner) return expressionBehind(analysis, inner, at);
  const write = node.kind === 'variable' ? lastWrite(analysis, node.key, at) : undefined;
  return write?.node.operator === '=' ? write.node.right : node;
}

/** The argument after an option, for a command whose parameters are not in the catalogue. */
export function wordAfter({ words }: CommandCall, option: RegExp): Argument | undefined {
  const index = words.findIndex(({ name, node }) => option.test(name ? `-${name}` : textOf(node)));
  const word = words[index];
  return word && ((word.name && word.argument) || words[index + 1]?.argument);
}
