import { consumerOf } from '../../evaluate/facts/dataflow';
import type { Join } from '../../evaluate/facts/facts';
import { isMeantToFail } from '../../evaluate/facts/failure';
import { perPart } from '../../evaluate/facts/memo';
import { callsAt, select } from '../../evaluate/facts/selection';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { looksLikePath } from '../../values/path-facts';
import type { Rule } from '../rule';
import { divisionsOf } from './divisions';
import { brokenArgumentsOf, brokenRedirection } from './shapes';
import { spellingOf } from './words';

export const splitArgument: Rule = {
  id: 'split-argument',
  severity: 'warning',
  yieldsTo: ['unexpanded-variable'],
  docs: {
    summary: 'What was written as one path reaches the command as several arguments, or with a `+` in it.',
    cause: `
After a command's name PowerShell reads words, not expressions. \`$a + '\\x'\` is three arguments, and \`$a+'\\x'\` is one
that keeps its \`+\`. A word that starts with a quoted string, a property or parentheses ends with them, so
\`$PWD.Path\\x\` and \`"$a"\\x\` are two arguments each. A space ends a word too, as in \`cd C:\\Program Files\`, and so
does a parenthesis. A method call,
\`-f\`, another command or a function's name is only run inside parentheses. In an expression, \`$a + '\\x', $a + '\\y'\` is one string,
since a comma binds tighter than \`+\`, and \`$a/$b\` without quotes is a division.

The rule is silent on \`$a\\x\`, which is one argument. The fixes add the parentheses or the quotes.`,
    wrong: `if (Test-Path $PSScriptRoot + '\\settings.json') { 'found' }`,
    right: `if (Test-Path ($PSScriptRoot + '\\settings.json')) { 'found' }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check({ analysis, report }) {
    for (const call of callsWithWords(analysis))
      if (callsAt(analysis, call.node)[0] === call && !isMeantToFail(call.at)) brokenArgumentsOf(analysis, call).forEach(report);
    for (const { node } of redirections(analysis)) {
      const { node: owner } = consumerOf(analysis, consumerOf(analysis, node).node);
      const broken = brokenRedirection(node, owner.kind === 'command' ? owner.elements : []);
      if (broken) report(broken);
    }
    for (const { node } of sumsWithLists(analysis))
      report({
        span: node,
        message:
          'A comma binds tighter than +, so this is one string with spaces in it and not a list of paths. Put each sum in parentheses.',
      });
    divisionsOf(analysis).forEach(report);
  },
};

/** A cmdlet that takes no path is not bound. */
const callsWithWords = perPart(({ commands }, { script }) =>
  commands.filter(
    ({ node, cmdlet, binding }) => (binding || !cmdlet) && node.elements.length > 0 && node.source === script.source,
  ),
);
const redirections = select('uses', ({ site }) => site.kind === 'redirection');
const sumsWithLists = select('joins', swallowsList);

/** `$root + '\a.dll', $root + '\b.dll'`. */
function swallowsList({ node, parts: [left] }: Join): boolean {
  const first: Node | undefined = node.kind === 'binary' && node.right.kind === 'array' ? node.right.elements[0] : undefined;
  const isSum = node.kind === 'binary' && node.operator === '+';
  return isSum && left !== undefined && /^[\\/]\w/.test(spellingOf(first)) && stringsOf(left.value).some(looksLikePath);
}
