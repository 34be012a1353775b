// Windows PowerShell 5.1 works out an advanced script's defaults before it knows the script's file.
import { consumerOf, consumersOf } from '../../evaluate/facts/dataflow';
import { occurrencesIn } from '../../evaluate/facts/variables';
import type { Analysis } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Parameter, Script } from '../../syntax/tree';
import { fix, quote } from '../fixing/edits';
import { firstStatementOf, insertBefore } from '../fixing/statement-edits';
import type { Fix, RuleContext } from '../rule';
import { isReckonedWith, propertyRead } from './own-place';

/** A launch that calls the script from other code shows 5.1, but not `-File`. */
function mayRunAsFile({ index, script }: Analysis, { declared, grounds }: RuleContext['choice']): boolean {
  if (!grounds?.some(({ target }) => target === 'powershell-5.1')) return declared.includes('powershell-5.1');
  return index.loadersOf(script.source.path).some(({ load: { process } }) => process?.host === 'powershell' && process.file);
}

export function checkDefaults({ analysis, choice, report }: RuleContext): void {
  const { script, emptyReads, module } = analysis;
  for (const { node, cause, at } of module === undefined ? emptyReads : []) {
    const read = node.kind === 'member' ? propertyRead(analysis, node, 'path', 'definition', 'source') : node;
    if (cause !== 'scriptRootInDefault' || !read || at.frame.body !== script.body) continue;
    const parameter = script.body.parameters.find(({ initial }) => initial && contains(initial, read));
    // Only a bare value is empty enough for a later test to notice.
    const isNoticed = parameter?.initial === read ? consumersOf(analysis, read).some(({ kind }) => kind === 'tested') : false;
    const isFallback =
      consumerOf(analysis, read).kind === 'tested' || (at.branch !== undefined && isReckonedWith(analysis, read, at));
    if (!parameter || isNoticed || isFallback) continue;
    report({
      span: read,
      severity: mayRunAsFile(analysis, choice) ? 'warning' : 'information',
      message:
        `Under powershell.exe -File, ${textOf(read)} is still empty in the defaults of an advanced script, ` +
        `so $${parameter.variable.name} misses the script's folder.`,
      fixes: [moveIntoBody(script, parameter)],
    });
  }
}

function moveIntoBody(script: Script, { variable, initial, attributes }: Parameter): Fix | undefined {
  const { body } = script;
  const reads = (code: Node | undefined, { key }: Parameter['variable']): boolean =>
    code !== undefined && (occurrencesIn(script).get(key) ?? []).some((one) => contains(code, one.variable));
  const first = firstStatementOf(body);
  if (!initial || !first || body.processBlock || body.parameters.some((other) => reads(other.initial, variable)))
    return undefined;
  // Attributes check an assignment but not a default, and the body sees the defaults of later parameters too.
  const safe =
    attributes.every(({ name }) => name.key === 'parameter' || name.key === 'alias') &&
    !body.dynamicParamBlock &&
    !body.parameters.some((other) => other.start > variable.start && reads(initial, other.variable));
  const code = `if (-not $PSBoundParameters.ContainsKey(${quote(variable.name)})) { ${textOf(variable)} = ${textOf(initial)} }`;
  const removal = { span: { source: variable.source, start: variable.end, end: initial.end }, text: '' };
  return fix('Move the default into the body', safe, removal, insertBefore(first, code));
}
