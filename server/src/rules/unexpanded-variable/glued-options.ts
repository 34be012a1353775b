// In `7z x a.7z -o$dir`, the word is a parameter's name, in which nothing is expanded.
import { programNamed } from '../../evaluate/facts/command-lines';
import { definitionsNamed } from '../../evaluate/facts/dataflow';
import type { Analysis } from '../../evaluate/facts/facts';
import { isPath } from '../../evaluate/facts/path-evidence';
import { select } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import { stringsOf } from '../../values/as-text';
import { fix } from '../fixing/edits';
import type { RuleContext } from '../rule';

const gluing = select(
  'commands',
  ({ callee, key, words }) => (callee === 'program' || key === '') && words.some(({ name }) => name?.includes('$')),
);

export function checkGluedOptions({ analysis, report }: RuleContext): void {
  for (const { key, words } of gluing(analysis)) {
    for (const { name = '', node, argument } of words) {
      const [, option, variable] = /^(\w+=?)\$(\w+)/.exec(name) ?? [];
      const isOutputFolder = option === 'o' && /^(7z[ag]?|)$/.test(programNamed(key));
      if (!variable || !(isOutputFolder || holdsPath(analysis, variable))) continue;
      // A dot ends the word, and what follows it is another argument.
      const isWhole = (!argument || argument.node.kind === 'string') && !words.some((other) => other.node.start === node.end);
      report({
        span: node,
        message: `PowerShell expands nothing in a word that starts like a parameter, so the program gets ${textOf(node)}, letter for letter.`,
        fixes: [
          isWhole && !/["'`]/.test(textOf(node))
            ? fix('Put it in double quotes', false, { span: node, text: `"${textOf(node)}"` })
            : undefined,
        ],
      });
    }
  }
}

function holdsPath(analysis: Analysis, key: string): boolean {
  if (['psscriptroot', 'pwd', 'home'].includes(key)) return true;
  const latest = definitionsNamed(analysis, key).at(-1);
  return latest !== undefined && stringsOf(latest.value).some((text) => isPath(analysis, text));
}
