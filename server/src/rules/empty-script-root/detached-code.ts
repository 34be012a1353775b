// Code that is run from its text alone, and so belongs to no file.
import type { Argument, CommandCall, PathUse } from '../../evaluate/facts/facts';
import type { Project } from '../../evaluate/loading/project';
import { contains } from '../../syntax/positions';
import type { Node, Script, ScriptBlock } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { placeOf } from '../../values/path-facts';
import { flatten } from '../../values/text';
import type { RuleContext } from '../rule';
import { binds } from '../support/call-facts';
import { ancestorsOf } from '../fixing/edits';
import { perSource } from '../support/per-run';
import { fullPathsOf } from '../support/same-place';
import { stringsOf } from '../support/text-evidence';

/** `AddScript` takes only the text of a block. */
export function checkRunspace({ analysis, project, report }: RuleContext, body: ScriptBlock, taker = 'AddScript'): void {
  for (const span of rootReadsIn(body))
    report({
      span,
      severity: mayBeInlined(project, analysis.script, span) ? 'information' : 'warning',
      message: `$PSScriptRoot is empty in a block given to ${taker}. Pass it in as an argument.`,
    });
}

/** A build step that has a pattern for this variable puts a file's text in the place of the line that dot-sources it. */
export function mayBeInlined(project: Project, script: Script, node: Node): boolean {
  return (
    ancestorsOf(script, node).some((one) => one.kind === 'command' && one.operator === '.' && contains(one.name, node)) &&
    project.indexFor(script.source.path).isElsewhere('searchesFor', 'psscriptroot', script.source.path)
  );
}

const providesRoot = perSource((text) =>
  /\$psscriptroot\s*=|SessionStateVariable|SetVariable|if\s*\([^)]*\$psscriptroot\s*\)/i.test(text),
);

function rootReadsIn(body: ScriptBlock): Node[] {
  const reads: Node[] = [];
  if (providesRoot(body.source)) return reads;
  if (body.parameters.some(({ variable }) => variable.key === 'psscriptroot')) return reads;
  walk(body, (node) => {
    if (node.kind === 'variable' && node.key === 'psscriptroot' && !node.scope) reads.push(node);
  });
  return reads;
}

export function checkDetachedCommand(context: RuleContext, call: CommandCall): void {
  const { key, binding, input } = call;
  if (key === 'invoke-expression') {
    const code = binding?.bound.get('command') ?? input;
    if (!code) return;
    checkGenerated(context, code);
    checkFile(
      context,
      call,
      ({ command, site }) =>
        command === 'Get-Content' && (contains(code.node, site) || (input !== undefined && site === input.node)),
    );
  } else if (
    key === 'start-job' ||
    key === 'register-scheduledjob' ||
    (key === 'invoke-command' && binds(call, 'computername', 'session'))
  ) {
    const block = binding?.bound.get('scriptblock');
    const body =
      block &&
      (key === 'register-scheduledjob' && block.value.kind === 'code' ? block.value.body : functionBody(context, block.node));
    if (body) checkRunspace(context, body, call.cmdlet?.name);
    if (key !== 'register-scheduledjob' && binds(call, 'filepath'))
      checkFile(context, call, ({ site, parameter }) => site === call.node && parameter?.key === 'filepath');
  }
}

/** What `${function:Name}` holds. */
function functionBody({ analysis: { script } }: RuleContext, node: Node): ScriptBlock | undefined {
  if (node.kind !== 'variable' || node.scope !== 'function') return undefined;
  const definition = script.body.endBlock?.statements.find((one) => one.kind === 'function' && one.name.key === node.key);
  return definition?.kind === 'function' ? definition.body : undefined;
}

/** These commands send a script's text and not its name. */
function checkFile({ analysis, project, report }: RuleContext, call: CommandCall, isSource: (use: PathUse) => boolean): void {
  const use = analysis.uses.find(isSource);
  const [path, other] = use ? fullPathsOf(analysis, use) : [];
  const place = path && !other ? placeOf(path) : undefined;
  const sent =
    place !== undefined && /\.ps1$/i.test(place) && place !== analysis.script.source.path ? project.find(place) : undefined;
  const read = sent && rootReadsIn(sent.body)[0];
  if (!use || !read) return;
  report({
    span: use.node,
    message: `${call.cmdlet?.name ?? call.key} runs only the text of this script, so the $PSScriptRoot in it is empty.`,
    related: [{ span: read, message: 'It is read here.' }],
  });
}

/** A path in generated code that starts at a `$PSScriptRoot` which was left unexpanded. */
export function checkGenerated({ report }: RuleContext, { node, value }: Argument): void {
  const code = stringsOf(value)
    .map(flatten)
    .find((text) => /\$psscriptroot[\\/]|-Path\s+\$psscriptroot\b/i.test(text));
  if (code === undefined || /\$psscriptroot\s*=|if\s*\([^)]*\$psscriptroot/i.test(code)) return;
  report({ span: node, message: '$PSScriptRoot is empty in code that is made from text, which belongs to no script file.' });
}
