import { consumerOf, pathUsesOf, sourceOf } from '../evaluate/facts/dataflow';
import type { Analysis, CommandCall, VariableWrite } from '../evaluate/facts/facts';
import { isInTest, onFailure } from '../evaluate/facts/failure';
import { callsOf, select, usesAtSite } from '../evaluate/facts/selection';
import { entryOf } from '../evaluate/facts/sequence';
import { occurrencesIn, readsOf } from '../evaluate/facts/variables';
import { textOf } from '../syntax/positions';
import type { Script, Variable } from '../syntax/tree';
import { constantOf, stringsOf } from '../values/as-text';
import { looksLikePath } from '../values/path-facts';
import { fix } from './fixing/edits';
import type { Fix, Rule, RuleContext, Wording } from './rule';

export const reservedPathVariable: Rule = {
  id: 'reserved-path-variable',
  severity: 'error',
  docs: {
    summary: 'A script uses `$home`, `$pshome` or `$pwd` as a variable of its own.',
    cause: `
Names ignore case, so \`$home\` is \`$HOME\`. That and \`$PSHOME\` are read-only: the assignment fails, and the script goes on
with the real folder, which is dangerous if it then cleans that folder up. A parameter or loop variable of that name fails too.

\`$PWD\` can be assigned, often as a short name for a password. After that it no longer tells the location. The rule speaks
if it is then used as a path. It is silent where the script puts a path of its own there and reads it back.
The fix renames the variable.`,
    wrong: `$home = Join-Path $env:TEMP 'sandbox'\nGet-ChildItem -LiteralPath $home`,
    right: `$sandbox = Join-Path $env:TEMP 'sandbox'\nGet-ChildItem -LiteralPath $sandbox`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    const forced = callsOf(analysis, 'remove-variable', 'set-variable', 'new-variable').filter(({ binding }) =>
      binding?.bound.has('force'),
    );
    for (const write of reservedWrites(analysis)) {
      const { variable, at } = write;
      if (variable.key === 'pwd') checkLocation(context, write);
      // A test that runs a block, or holds one in its data, knows what to expect of it.
      else if (
        onFailure(at, 'exception') !== 'expected' &&
        entryOf(at.frame).kind !== 'block' &&
        !(isInTest(at) && at.handling.catcher)
      ) {
        if (!forced.some((call) => nameOf(call) === variable.key))
          reportReadOnly(context, variable, 'this assignment fails and the script goes on with');
      }
    }
    for (const call of callsOf(analysis, 'set-variable')) checkSetVariable(context, call);
    for (const { variable, role } of ['home', 'pshome', 'pwd'].flatMap((key) => occurrencesIn(analysis.script).get(key) ?? [])) {
      if (role !== 'parameter' && role !== 'loop') continue;
      if (variable.key === 'pwd') checkParameter(context, variable);
      else reportReadOnly(context, variable, `it cannot be a ${role === 'loop' ? 'loop variable' : role}: it is always`);
    }
  },
};

const reservedWrites = select(
  'writes',
  ({ variable: { key, scope } }) => scope !== 'env' && (key === 'pwd' || key === 'home' || key === 'pshome'),
);

function nameOf({ binding }: CommandCall): string | undefined {
  return constantOf(binding?.bound.get('name')?.value)?.toLowerCase();
}

function reportReadOnly({ analysis: { script }, report }: RuleContext, variable: Variable, outcome: Wording): void {
  const isHome = variable.key === 'home';
  report({
    span: variable,
    message: `$${variable.key.toUpperCase()} is read-only, so ${outcome} ${isHome ? "the user's real home folder" : "PowerShell's own folder"}.`,
    fixes: [rename(script, variable, readsOf(script, variable), isHome ? 'homeFolder' : 'shellFolder')],
  });
}

function checkSetVariable({ report }: RuleContext, call: CommandCall): void {
  const { node, binding, at } = call;
  const name = nameOf(call);
  if (
    (name !== 'home' && name !== 'pshome') ||
    binding?.incomplete ||
    binding?.bound.has('force') ||
    onFailure(at) !== 'continues'
  )
    return;
  report({
    span: node,
    message: `$${name.toUpperCase()} is read-only, so this fails and the script goes on with the real folder.`,
  });
}

/** A parameter `$Pwd`, beside a `$PWD` that is spelt as PowerShell's own. */
function checkParameter({ analysis, report }: RuleContext, variable: Variable): void {
  const meant = readsOf(analysis.script, variable)?.find(
    (read) => read.name === 'PWD' && read.name !== variable.name && isInPath(analysis, read),
  );
  if (!meant) return;
  report({
    span: variable,
    message: 'This parameter hides $PWD, which is then used as a path although it does not hold the location.',
    related: [{ span: meant, message: 'It is used as a path here.' }],
  });
}

function checkLocation({ analysis, report }: RuleContext, { variable, node, value, at }: VariableWrite): void {
  const reads = readsOf(analysis.script, variable) ?? [];
  const source = sourceOf(analysis, node.right, at);
  const isLocation = source.kind === 'command' && callsOf(analysis, 'get-location').some((call) => call.node === source);
  const holdsPath = isLocation || stringsOf(value).some(looksLikePath) || usesAtSite(analysis, source).length > 0;
  const asPath = reads.filter((read) => isInPath(analysis, read) && !(holdsPath && (isLocation || read.name === variable.name)));
  if (!asPath[0] || (value.kind === 'pathInfo' && value === at.location)) return;
  report({
    span: variable,
    message: 'This overwrites $PWD, which is then used as a path although it no longer holds the location.',
    related: [{ span: asPath[0], message: 'It is used as a path here.' }],
    fixes: [
      rename(
        analysis.script,
        variable,
        reads.filter((read) => !asPath.includes(read)),
        holdsPath ? 'folder' : 'secret',
      ),
    ],
  });
}

function isInPath(analysis: Analysis, read: Variable): boolean {
  const { kind, name } = consumerOf(analysis, read);
  return (
    (kind === 'member' && (name === 'path' || name === 'providerpath')) ||
    pathUsesOf(analysis, read).some(({ consumer }) => consumer !== 'program')
  );
}

function rename(script: Script, variable: Variable, reads: readonly Variable[] | undefined, wanted: string): Fix | undefined {
  let name = wanted;
  for (let count = 2; occurrencesIn(script).has(name.toLowerCase()); count++) name = `${wanted}${count}`;
  const edits = [...new Set([variable, ...(reads ?? [])])].map((span) => ({
    span,
    text: textOf(span).replace(/\w+(?=\}?$)/, name),
  }));
  return reads && fix(`Rename it to $${name}`, false, ...edits);
}
