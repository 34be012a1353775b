import type { Analysis } from '../../evaluate/facts/facts';
import type { Edit } from '../../rules/rule';
import { ancestorsOf } from '../../rules/fixing/edits';
import type { Node } from '../../syntax/tree';
import { isPathJoin, usageOf } from '../support/usage';

/** Where a folder has gone from `Join-Path $root lib a.ps1`, its argument goes too, instead of staying as a dot. */
export function withoutDots(analysis: Analysis, edits: readonly Edit[]): Edit[] {
  return edits.flatMap((edit) => {
    const node = edit.span as Node;
    const part = /^(['"]?)\.\1$/.test(edit.text) ? usageOf(analysis).partsAt.get(node)?.[0] : undefined;
    if (!part || !isPathJoin(part.join) || part.index === 0) return [edit];
    const { node: call, parts: all } = part.join;
    const isPositional = call.kind === 'invocation' || (call.kind === 'command' && call.elements.length === all.length);
    const previous = all[part.index - 1]?.node;
    if (!isPositional || !previous) return [edit];
    // The last one stays, so that a call never runs out of children.
    if (part.index < all.length - 1) return [removal(node, previous.end, node.end)];
    const [around] = ancestorsOf(analysis.script, call);
    const isNested =
      all.length === 2 && call.kind === 'command' && around?.kind === 'parentheses' && usageOf(analysis).partsAt.has(around);
    return isNested ? [removal(node, around.start, previous.start), removal(node, previous.end, around.end)] : [edit];
  });
}

function removal({ source }: Node, start: number, end: number): Edit {
  return { span: { source, start, end }, text: '' };
}
