// Since 7.3, PowerShell hands the quotes inside an argument on to the program.
import { commandLinesOf, programNamed } from '../../evaluate/facts/command-lines';
import { definitionsNamed } from '../../evaluate/facts/dataflow';
import type { CommandCall } from '../../evaluate/facts/facts';
import { dependsOnHost } from '../../evaluate/facts/knowledge';
import { isPath } from '../../evaluate/facts/path-evidence';
import { programsOf } from '../../evaluate/facts/selection';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { flatten, slice } from '../../values/text';
import { fix } from '../fixing/edits';
import type { Edit, RuleContext } from '../rule';
import { show } from '../support/wording';

/** PowerShell keeps the old way for the first of these, and the others pass their arguments on to a shell. */
const takesQuotes =
  /^(cmd|[cw]script|find|sqlcmd|az|npm|code|ssh|wsl|powershell|pwsh|schtasks|sc|nssm|setx)$|\.(cmd|bat|js|vbs|wsf)$/;

export function checkOwnQuotes(context: RuleContext): void {
  const { analysis } = context;
  if (definitionsNamed(analysis, 'psnativecommandargumentpassing').length > 0) return;
  for (const call of programsOf(analysis))
    if (programNamed(call.key) && !takesQuotes.test(programNamed(call.key))) checkCall(context, call);
}

function checkCall({ analysis, choice, report }: RuleContext, { node: site, key, words, at }: CommandCall): void {
  for (const [index, { argument }] of words.entries()) {
    const before = constantOf(words[index - 1]?.argument?.value);
    if (before === '--%') return;
    // A registry value may be meant to hold the quotes.
    const quoted = argument && before !== '/d' ? stringsOf(argument.value).filter((one) => /^"[^"]+"$/.test(flatten(one))) : [];
    const path = quoted.map((one) => slice(one, 1, flatten(one).length - 1)).find((one) => isPath(analysis, one));
    if (!argument || !path || dependsOnHost(at) || commandLinesOf(analysis).some((line) => line.site === site)) continue;
    report({
      span: argument.node,
      severity:
        choice.declared.includes(analysis.target) || !choice.targets.includes('powershell-5.1') ? 'warning' : 'information',
      message: `Since 7.3, PowerShell passes these quotes on, so ${programNamed(key)} takes them for part of the name ${show(analysis, path)}. An argument needs none of its own.`,
      fixes: [fix('Remove the inner quotes', false, withoutQuotes(argument.node))],
    });
  }
}

function withoutQuotes(node: Node): Edit | undefined {
  const inner = /^"[`"]"(.*)[`"]""$/s.exec(textOf(node))?.[1];
  return inner === undefined ? undefined : { span: node, text: `"${inner}"` };
}
