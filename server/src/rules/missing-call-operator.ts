import { commandLinesOf } from '../evaluate/facts/command-lines';
import { quotedCommandIn } from '../evaluate/facts/line-paths';
import { unrunPrograms } from '../evaluate/facts/unrun-programs';
import { targets } from '../paths/target';
import { excerpt } from '../values/describe';
import { fix, insertAt } from './fixing/edits';
import { spanning } from './fixing/rewriting';
import type { Rule } from './rule';
import { show } from './support/wording';

export const missingCallOperator: Rule = {
  id: 'missing-call-operator',
  severity: 'error',
  explainsParseError: true,
  docs: {
    summary: "A program's path in quotes or in a variable is followed by arguments, with no `&` before it.",
    cause: `
A statement that starts with a quoted string or a variable is an expression, not a command. What follows it is then a syntax
error, and PowerShell runs none of the script. The quotes are often added because the path holds a space.

The rule speaks where the path ends in \`.exe\`, \`.ps1\`, \`.cmd\` or the like. The fix adds the call operator.

The same holds for code that is handed to \`Invoke-Expression\` or to \`powershell -Command\` as text: a path in single quotes
at its start is printed, not run. That is a warning.`,
    wrong: `"C:\\Tools\\7-Zip\\7z.exe" x setup.zip`,
    right: `& "C:\\Tools\\7-Zip\\7z.exe" x setup.zip`,
    targets,
  },
  check({ analysis, report }) {
    for (const { path, problem } of unrunPrograms(analysis))
      report({
        span: spanning(path, problem),
        message: `Without & before it, ${excerpt(path)} is only a value, so what follows it does not parse and none of the script runs.`,
        fixes: [fix('Run it with &', false, insertAt(path, path.start, '& '))],
      });
    for (const line of commandLinesOf(analysis)) {
      const path = line.argument.node.source === analysis.script.source ? quotedCommandIn(analysis, line) : undefined;
      if (path)
        report({
          span: line.argument.node,
          severity: 'warning',
          message: `PowerShell reads '${show(analysis, path)}' in this code as a string, and does not run it. Put & before the quoted path.`,
        });
    }
  },
};
