import type { Node } from '../../syntax/tree';
import type { Rule } from '../rule';
import { fix } from '../support/edits';
import { brokenArgumentsOf } from './broken-arguments';
import { isMeantToFail } from './intent';

export const splitArgument: Rule = {
  id: 'split-argument',
  severity: 'warning',
  yieldsTo: ['unexpanded-variable'],
  docs: {
    summary: 'What was written as one path reaches the command as several arguments, or with a `+` in it.',
    cause: `
After a command's name PowerShell reads words, not expressions. \`$a + '\\x'\` is three arguments, and \`$a+'\\x'\` is one
that keeps its \`+\`. A word that starts with a quoted string, a property or parentheses ends with them, so
\`$PWD.Path\\x\` and \`"$a"\\x\` are two arguments each. A space ends a word too, as in \`cd C:\\Program Files\`. A method call,
\`-f\` or another command is only run inside parentheses.

The rule is silent on \`$a\\x\`, which is one argument. The fixes add the parentheses or the quotes.`,
    wrong: `if (Test-Path $PSScriptRoot + '\\settings.json') { 'found' }`,
    right: `if (Test-Path ($PSScriptRoot + '\\settings.json')) { 'found' }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check({ analysis: { commands, script }, report }) {
    const seen = new Set<Node>();
    for (const call of commands) {
      const { node, at, binding } = call;
      if (node.source !== script.source || seen.has(node)) continue;
      seen.add(node);
      for (const { span, message, title, repair } of brokenArgumentsOf(call)) {
        if (isMeantToFail(script, node, at)) continue;
        // A call that binds has been working on some other path.
        const isSafe = (binding?.problems.length ?? 0) > 0 || span.start === node.name.start;
        report({ span, message, fixes: [fix(title, isSafe, repair === undefined ? undefined : { span, text: repair })] });
      }
    }
  },
};
