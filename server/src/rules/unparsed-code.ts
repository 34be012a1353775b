import { targets } from '../paths/target';
import type { Span } from '../syntax/tree';
import type { Finding, Rule } from './rule';

export const unparsedCode: Rule = {
  id: 'unparsed-code',
  severity: 'information',
  explainsParseError: true,
  yieldsTo: ['missing-call-operator'],
  docs: {
    summary: 'Part of the script was not checked, because it does not parse or passes a limit.',
    cause: `
Pathwise skips a statement that it cannot parse and goes on with the next. It says so, so that silence about
that statement is not taken for a clean result. Other findings are left out on that line, and in a file with
ten or more such places. The same finding marks a limit that was reached, and a
\`# pathwise-target\` or \`# pathwise-assume\` comment with an unknown name.`,
    wrong: `$log = Join-Path $PSScriptRoot ('run' + '.log'`,
    right: `$log = Join-Path $PSScriptRoot ('run' + '.log')`,
    targets,
  },
  check({ analysis: { script, limits }, choice, report }) {
    for (const span of script.problems) report({ span, message: `Pathwise did not check this: ${span.message}` });
    for (const span of [...limits, ...choice.problems]) report({ span, message: span.message });
  },
};

/** This rule's finding, for what was left unchecked before any rule ran. */
export function uncheckedNote(span: Span, message: string): Finding {
  const { id, severity } = unparsedCode;
  return { rule: id, severity, span, message, targets: [], when: [], heldBack: false, related: [], fixes: [] };
}
