import type { Join } from '../evaluate/facts/facts';
import { textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { looksLikePath } from '../values/path-facts';
import type { Report, Rule } from './rule';
import { ancestorsOf, fix } from './fixing/edits';
import { perPart } from './support/per-run';
import { select } from './support/selection';
import { textsOf } from './support/values';
import type { BrokenArgument } from './support/argument-words';
import { brokenArgumentsOf, brokenRedirection, mayBeBroken } from './support/broken-arguments';
import { isMeantToFail } from './support/intent';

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
\`-f\` or another command is only run inside parentheses. In an expression, \`$a + '\\x', $a + '\\y'\` is one string,
since a comma binds tighter than \`+\`.

The rule is silent on \`$a\\x\`, which is one argument. The fixes add the parentheses or the quotes.`,
    wrong: `if (Test-Path $PSScriptRoot + '\\settings.json') { 'found' }`,
    right: `if (Test-Path ($PSScriptRoot + '\\settings.json')) { 'found' }`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check({ analysis, report }) {
    const { script } = analysis;
    const seen = new Set<Node>();
    for (const call of doubtfulCalls(analysis)) {
      const { node, at, binding } = call;
      if (seen.has(node)) continue;
      seen.add(node);
      for (const broken of brokenArgumentsOf(call)) {
        // A call that binds has been working on some other path.
        const isSafe = (binding?.problems.length ?? 0) > 0 || broken.span.start === node.name.start;
        if (!isMeantToFail(script, node, at)) report(reportOf(broken, isSafe));
      }
    }
    for (const { node } of redirections(analysis)) {
      const [redirection, owner] = mayHavePlus(node) ? ancestorsOf(script, node) : [];
      const elements = owner?.kind === 'command' ? owner.elements : [];
      const broken = redirection?.kind === 'redirection' ? brokenRedirection(redirection, elements) : undefined;
      if (broken) report(reportOf(broken, false));
    }
    for (const { node } of sumsWithLists(analysis)) report({ span: node, message: commaFirst });
  },
};

const doubtfulCalls = perPart(({ commands }, { script }) =>
  commands.filter(
    ({ node, key, cmdlet, binding }) =>
      // A cmdlet that takes no path is not bound.
      (binding || !cmdlet) && key !== 'should' && key !== 'it' && node.source === script.source && mayBeBroken(node),
  ),
);
const redirections = select('uses', ({ site }) => site.kind === 'redirection');
const sumsWithLists = select('joins', swallowsList);

const commaFirst =
  'A comma binds tighter than +, so this is one string with spaces in it and not a list of paths. Put each sum in parentheses.';

function mayHavePlus({ source, start, end }: Node): boolean {
  return source.text.slice(start, end + 2).includes('+');
}

/** `$root + '\a.dll', $root + '\b.dll'`. */
function swallowsList({ node, parts }: Join): boolean {
  const left = parts[0];
  if (node.kind !== 'binary' || node.operator !== '+' || node.right.kind !== 'array' || !left) return false;
  const [first] = node.right.elements;
  const isChild = (first?.kind === 'string' || first?.kind === 'template') && /^['"][\\/]\w/.test(textOf(first));
  return isChild && textsOf(left.value).some(looksLikePath);
}

function reportOf({ span, message, title, repair }: BrokenArgument, isSafe: boolean): Report {
  return { span, message, fixes: [fix(title, isSafe, repair === undefined ? undefined : { span, text: repair })] };
}
