import type { Target } from '../paths/target';
import type { Edit } from '../rules/rule';
import { textOf } from '../syntax/positions';
import type { Script, Span } from '../syntax/tree';
import { atTop } from './suppression';

export function targetComments(script: Script): Span[] {
  return script.comments.filter((comment) => /^#\s*pathwise-target(?![\w-])/i.test(textOf(comment)));
}

/** Leaves the script with one `# pathwise-target` comment, or with none if no target is given. */
export function declareTargets(script: Script, targets: readonly Target[]): Edit[] {
  const { text } = script.source;
  const comments = targetComments(script);
  const declaration = `# pathwise-target ${targets.join(', ')}`;
  if (comments.length === 0) return targets.length > 0 ? [atTop(script, declaration)] : [];
  return comments.map((span, index) => {
    if (index === 0 && targets.length > 0) return { span, text: declaration };
    const startsLine = /^[\r\n]?$/.test(text.charAt(span.start - 1));
    const lineEnd = startsLine ? (/^(?:\r\n?|\n)?/.exec(text.slice(span.end, span.end + 2))?.[0] ?? '') : '';
    return { span: { ...span, end: span.end + lineEnd.length }, text: '' };
  });
}
