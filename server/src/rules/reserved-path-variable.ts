import type { Analysis, CommandCall, VariableWrite } from '../evaluate/facts/facts';
import { contains, textOf } from '../syntax/positions';
import type { Node, Script, Variable } from '../syntax/tree';
import { walk } from '../syntax/walk';
import { looksLikePath, samePath } from '../values/path-facts';
import { leadingHole } from '../values/text';
import { optionsOf } from '../values/value';
import type { Fix, Rule, RuleContext } from './rule';
import { binds, boundWord } from './support/call-facts';
import { ancestorsOf, fix } from './fixing/edits';
import { maxMentions, mentionsAfter, mentionsOf } from './support/mentions';
import { callsOf, select } from './support/selection';
import { isMeantToFail } from './support/intent';
import { isInPathArgument } from './support/path-flow';

export const reservedPathVariable: Rule = {
  id: 'reserved-path-variable',
  severity: 'error',
  docs: {
    summary: 'A script uses `$home`, `$pshome` or `$pwd` as a variable of its own.',
    cause: `
Names ignore case, so \`$home\` is \`$HOME\`. That and \`$PSHOME\` are read-only: the assignment fails, and the script goes on
with the real folder, which is dangerous if it then cleans that folder up. A parameter or loop variable of that name fails too.

\`$PWD\` can be assigned, often as a short name for a password. After that it no longer tells the location. The rule speaks
if it is then used as a path; where the script means it as a path of its own, that is only information. It is silent on
\`$pwd = Get-Location\` while the script stays there. The fix renames the variable.`,
    wrong: `$home = Join-Path $env:TEMP 'sandbox'\nGet-ChildItem -LiteralPath $home`,
    right: `$sandbox = Join-Path $env:TEMP 'sandbox'\nGet-ChildItem -LiteralPath $sandbox`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { script } = context.analysis;
    if (!/home|pwd/i.test(script.source.text)) return;
    for (const write of reservedWrites(context.analysis)) {
      const { variable, node, at } = write;
      if (variable.source !== script.source) continue;
      if (variable.key === 'pwd') checkLocation(context, write);
      if (!isReadOnly(variable) || isMeantToFail(script, node, at)) continue;
      const isFreed = callsOf(context.analysis, 'remove-variable', 'set-variable', 'new-variable').some(({ node: command }) =>
        /\bhome\b.*-fo|-fo.*\bhome\b/i.test(textOf(command)),
      );
      if (!isFreed) reportReadOnly(context, variable, node.end, 'this assignment fails and the script goes on with');
    }
    for (const call of callsOf(context.analysis, 'set-variable')) checkSetVariable(context, call);
    if (!/\$((ps)?home|pwd)\s*([,)=]|in\b)(?<=[\](,]\s*\$\w+\s*\W?\w*)/i.test(script.source.text)) return;
    walk(script.body, (node) => {
      if (node.kind === 'parameter' && node.variable.key === 'pwd') checkParameter(context, node.variable);
      if ((node.kind !== 'parameter' && node.kind !== 'foreach') || !isReadOnly(node.variable)) return;
      const from = node.kind === 'foreach' ? node.body.start : node.end;
      reportReadOnly(
        context,
        node.variable,
        from,
        `it cannot be a ${node.kind === 'foreach' ? 'loop variable' : 'parameter'}: it is always`,
      );
    });
  },
};

const reservedWrites = select(
  'writes',
  ({ variable }) => (variable.key === 'pwd' && variable.scope !== 'env') || isReadOnly(variable),
);

const moves = select('commands', ({ key }) => key === 'set-location' || key === 'push-location');

function isReadOnly({ key, scope }: Variable): boolean {
  return (key === 'home' || key === 'pshome') && scope !== 'env';
}

function reportReadOnly({ analysis: { script }, report }: RuleContext, variable: Variable, from: number, outcome: string): void {
  const isHome = variable.key === 'home';
  report({
    span: variable,
    message: `$${variable.key.toUpperCase()} is read-only, so ${outcome} ${isHome ? "the user's real home folder" : "PowerShell's own folder"}.`,
    fixes: [rename(script, variable, mentionsInScope(script, variable, from), isHome ? 'homeFolder' : 'shellFolder')],
  });
}

function checkSetVariable({ analysis: { script }, report }: RuleContext, call: CommandCall): void {
  const name = boundWord(call, 'name');
  if ((name !== 'home' && name !== 'pshome') || call.binding?.incomplete || binds(call, 'force', 'erroraction')) return;
  if (isMeantToFail(script, call.node, call.at)) return;
  report({
    span: call.node,
    message: `$${name.toUpperCase()} is read-only, so this fails and the script goes on with the real folder.`,
  });
}

/** A parameter `$Pwd`, beside a `$PWD` that is meant as the location. */
function checkParameter({ analysis, report }: RuleContext, variable: Variable): void {
  const mentions = mentionsInScope(analysis.script, variable, variable.end);
  const meant = mentions.find((one) => one.name === 'PWD' && variable.name !== 'PWD' && isInPath(analysis, one));
  if (!meant) return;
  report({
    span: variable,
    message: 'This parameter hides $PWD, which is then used as a path although it does not hold the location.',
    related: [{ span: meant, message: 'It is used as a path here.' }],
  });
}

function checkLocation({ analysis, report }: RuleContext, { variable, node, value, at }: VariableWrite): void {
  const { script } = analysis;
  const options = optionsOf(value);
  const isLocation =
    /^[$(\s"]*(get-location|gl|\$?pwd)\b(?!.*[\\/+])/i.test(textOf(node.right)) ||
    options.every(
      (one) =>
        (one.kind === 'pathInfo' || one.kind === 'text') && samePath(one.kind === 'text' ? one : one.path, at.location.path),
    );
  // A copy of the location is right until the script moves.
  const move = moves(analysis).find((call) => call.at.order > at.order && call.node.source === node.source);
  const from = isLocation ? Math.max(move?.node.end ?? Infinity, node.end) : node.end;
  const mentions = mentionsInScope(script, variable, node.end);
  const asPath = mentions.filter((mention) => mention.start >= from && isInPath(analysis, mention));
  const [first] = asPath;
  if (!first) return;
  const isPath =
    isLocation ||
    options.some(
      (one) =>
        one.kind === 'item' ||
        one.kind === 'pathInfo' ||
        (one.kind === 'text' &&
          (looksLikePath(one) || /^(Split|Join)-Path/i.test(textOf(leadingHole(one)?.origin ?? node.right)))),
    );
  const isDeliberate = isPath && asPath.every(({ name }) => name === variable.name);
  const own = isDeliberate ? mentions : mentions.filter((mention) => !asPath.includes(mention));
  report({
    span: variable,
    severity: isDeliberate ? 'information' : 'error',
    message: isDeliberate
      ? 'This hides $PWD but does not move the location, and where the script is dot-sourced the next Set-Location overwrites it.'
      : `This overwrites $PWD, which is then used as a path although it no longer holds the location.`,
    related: [{ span: first, message: 'It is used as a path here.' }],
    fixes: [rename(script, variable, own, isPath ? 'folder' : 'secret')],
  });
}

function isInPath(analysis: Analysis, mention: Variable): boolean {
  if (isInPathArgument(analysis, mention)) return true;
  const after = mention.source.text.slice(mention.end, mention.end + 14);
  return /^(\\|\.(Provider)?Path\b|\s*\+\s*['"]\\)/i.test(after);
}

/** The later mentions of a variable in the function or script that sets it, leaving out functions that set their own. */
function mentionsInScope(script: Script, variable: Variable, from: number): Variable[] {
  const scope = ancestorsOf(script, variable).find(({ kind }) => kind === 'function' || kind === 'method') ?? script.body;
  const hidesIt = (outer: Node): boolean =>
    outer !== scope &&
    outer.kind === 'function' &&
    contains(scope, outer) &&
    outer.body.parameters.some((one) => one.variable.key === variable.key);
  return mentionsAfter(script, variable.key, from).filter(
    (mention) => mention.scope !== 'env' && contains(scope, mention) && !ancestorsOf(script, mention).some(hidesIt),
  );
}

function rename(script: Script, variable: Variable, mentions: readonly Variable[], wanted: string): Fix | undefined {
  const { source } = script;
  if (mentionsOf(script, variable.key).length > maxMentions) return undefined;
  let name = wanted;
  for (let count = 2; new RegExp(`[$:{]${name}\\b`, 'i').test(source.text); count++) name = `${wanted}${count}`;
  const edits = [variable, ...mentions].map((mention) => ({ span: mention, text: textOf(mention).replace(/\w+(?=\}?$)/, name) }));
  return fix(`Rename it to $${name}`, false, ...edits);
}
