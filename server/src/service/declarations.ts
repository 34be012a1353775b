import type { Edit } from '../rules/rule';
import { commentsOpening } from '../syntax/list-comments';
import type { Script } from '../syntax/tree';
import { atTop } from './suppression';

/** Leaves the script with one such comment as `# pathwise-target`, or with none if no name is given. */
export function declareInComment(script: Script, opening: string, names: readonly string[]): Edit[] {
  const { text } = script.source;
  const comments = commentsOpening(script, opening);
  const declaration = `# ${opening} ${names.join(', ')}`;
  if (comments.length === 0) return names.length > 0 ? [atTop(script, declaration)] : [];
  return comments.map((span, index) => {
    if (index === 0 && names.length > 0) return { span, text: declaration };
    const startsLine = /^[\r\n]?$/.test(text.charAt(span.start - 1));
    const lineEnd = startsLine ? (/^(?:\r\n?|\n)?/.exec(text.slice(span.end, span.end + 2))?.[0] ?? '') : '';
    return { span: { ...span, end: span.end + lineEnd.length }, text: '' };
  });
}
