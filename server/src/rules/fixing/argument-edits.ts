import type { Bound } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { CommandParameter, Node, Script } from '../../syntax/tree';
import type { Edit } from '../rule';
import { ancestorsOf, insertAt } from './edits';

/** Removes an element of a command, with the blanks before it. */
export function removeElement({ source, start, end }: CommandParameter): Edit {
  let from = start;
  while (/[ \t]/.test(source.text.charAt(from - 1))) from--;
  // After a line continuation, the backtick would be left to join the next line on.
  const continuation = /[ \t]*`\r?\n$/.exec(source.text.slice(Math.max(from - 40, 0), from))?.[0] ?? '';
  return { span: { source, start: from - continuation.length, end }, text: '' };
}

export function renameParameter(node: Node | undefined, name: string): Edit | undefined {
  if (node?.kind !== 'commandParameter') return undefined;
  return { span: { source: node.source, start: node.start + 1, end: node.start + 1 + node.name.length }, text: name };
}

/** Gives an argument to another parameter, whether it was named, positional or a splatted table's entry. */
export function bindTo(script: Script, { how, namedBy, node }: Bound, name: string): Edit | undefined {
  if (how === 'pipeline') return undefined;
  if (namedBy?.kind === 'commandParameter') return renameParameter(namedBy, name);
  const [parent] = ancestorsOf(script, node);
  if (!namedBy)
    return parent?.kind === 'command' && !(node.kind === 'variable' && node.splatted)
      ? insertAt(node, node.start, `-${name} `)
      : undefined;
  const key = parent?.kind === 'hashtable' ? parent.entries.find(({ value }) => value === node)?.key : undefined;
  // The table must have no other reader: its name stands once where it is made, and once as the splat.
  const [, splat, other] =
    namedBy.kind === 'variable' && /^\w+$/.test(namedBy.name)
      ? script.source.text.matchAll(new RegExp(`[$@]${namedBy.name}\\b`, 'gi'))
      : [];
  return key?.kind === 'string' && splat && !other ? { span: key, text: textOf(key).replace(key.value, name) } : undefined;
}
