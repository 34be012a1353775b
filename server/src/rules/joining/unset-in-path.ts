import type { Analysis } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import type { Node, Script, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { textFrom } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import type { Rule, RuleContext } from '../rule';
import { ancestorsOf, fix, insertAt } from '../support/edits';
import { guardsAt } from '../support/values';
import { show } from '../support/wording';
import { nearestOf } from './near-names';
import { assignmentTo, isInOtherFile } from '../support/other-files';
import { type PathText, pathTextsOf } from './path-flow';

export const unsetInPath: Rule = {
  id: 'unset-in-path',
  severity: 'warning',
  yieldsTo: 'any',
  docs: {
    summary: 'A path or a filter holds a variable that nothing sets, while one with nearly the same name is set.',
    cause: `
A variable that was never set is empty, and without strict mode nothing says so. An underscore is part of a name, so
\`"$prefix_*.log"\` reads \`$prefix_\` and matches every log. A misspelt name leaves a gap in the path in the same way,
and so does the \`$\` of \`"C:\\$Recycle.Bin"\`.
It also speaks where the script's top level reads a variable that it sets only further down, or only inside a function.

The rule is silent on parameters, on names that another script of the workspace mentions, and where no set name is near.
The fixes end the name with braces, or use the near name; both change which files are reached, so they are unsafe.`,
    wrong: `$prefix = 'agent'\nGet-ChildItem C:\\logs -Filter "$prefix_*.log"`,
    right: `$prefix = 'agent'\nGet-ChildItem C:\\logs -Filter "\${prefix}_*.log"`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const seen = new Set<unknown>();
    for (const found of pathTextsOf(context.analysis)) {
      for (const piece of found.path.pieces) {
        if (piece.kind !== 'hole' || seen.has(piece.origin)) continue;
        if (piece.reason !== 'unset' && !(piece.role === 'environment' && commonEnvironment.test(piece.name))) continue;
        seen.add(piece.origin);
        const variable = piece.origin as Node | undefined;
        if (variable?.kind === 'variable' && variable.source === context.analysis.script.source)
          checkVariable(context, found, piece, variable);
      }
    }
  },
};

/** A well-known environment variable that an underscore has run into. */
const commonEnvironment = /^(computername|username|userdomain)(?=_)/i;

const environmentNames =
  /^(temp|userprofile|appdata|localappdata|programdata|programfiles|windir|systemroot|systemdrive|computername|username)$/;
const automaticNames =
  /^(args|input|matches|this|error|host|event\w*|sender|foreach|switch|lastexitcode|shellid|psculture|psuiculture|psboundparameters)$/;

/** What the script's own text says about its variables. */
interface Names {
  /** As first spelt, by key. */
  readonly set: ReadonlyMap<string, string>;
  /** Words that may name a variable for `Set-Variable`, `-OutVariable` or a table of test data. */
  readonly words: ReadonlySet<string>;
}

const cache = new WeakMap<Script, Names>();

function namesOf(script: Script): Names {
  const cached = cache.get(script);
  if (cached) return cached;
  const names = { set: new Map<string, string>(), words: new Set<string>() };
  const note = (target: Node): void => {
    if (target.kind === 'cast' || target.kind === 'attributed') note(target.operand);
    else if (target.kind === 'array') target.elements.forEach(note);
    else if (target.kind === 'variable' && !names.set.has(target.key))
      names.set.set(target.key, target.scope === 'env' ? '' : target.name);
  };
  walk(script.body, (node) => {
    if (node.kind === 'assignment') note(node.left);
    else if (node.kind === 'parameter' || node.kind === 'foreach' || node.kind === 'property') note(node.variable);
    else if (node.kind === 'cast' && node.type.key === 'ref') note(node.operand);
    else if (node.kind === 'string' && node.value.length < 60) names.words.add(node.value.toLowerCase());
  });
  cache.set(script, names);
  return names;
}

function checkVariable(context: RuleContext, found: PathText, piece: Hole, variable: Variable): void {
  const { analysis, project, report } = context;
  const { script } = analysis;
  const { key, name, scope } = variable;
  const { set, words } = namesOf(script);
  if (set.has(key)) return checkSetTooLate(context, found, piece, variable);
  if (automaticNames.test(key) || scope === 'global' || !/^\w+$/.test(key) || words.has(key)) return;
  if (isPartOfName(script, variable)) {
    return report({
      span: variable,
      message: `${textOf(variable)} is read as a variable, which nothing sets, so it drops out of the name.`,
      fixes: [fix('Escape the $', false, insertAt(variable, variable.start, '`'))],
    });
  }
  const stem = stemOf(script, variable, set);
  const near = stem ?? (scope === 'env' || mayBeSetUnseen(analysis, found) ? undefined : nearName(script, variable, set));
  if (near === undefined || isTested(found, piece) || isInOtherFile(project, script, new RegExp(`\\b${key}\\b`, 'i'))) return;
  const prefix = scope ? textOf(variable).slice(1, scope.length + 2) : '';
  const code = stem
    ? `\${${prefix}${stem}}${name.slice(stem.length)}`
    : textOf(variable).replace(new RegExp(`${key}(?=\\}?$)`, 'i'), near);
  const rest: Text = textFrom(...found.path.pieces.filter((other) => other !== piece));
  const outcome = rest.pieces.length > 0 ? `so this is ${show(analysis, rest)}` : 'so the path is empty';
  report({
    span: variable,
    message: stem
      ? `The underscore belongs to the name, and nothing sets ${textOf(variable)}, ${outcome}.`
      : `Nothing sets ${textOf(variable)}, ${outcome}. Did you mean $${near}?`,
    related: [{ span: found.node, message: 'It is used here.' }],
    fixes: [fix(`Write ${code}`, false, { span: variable, text: code })],
  });
}

/** At the top level, a read of what is set only further down, or only in a function's own scope. */
function checkSetTooLate({ analysis, project, report }: RuleContext, found: PathText, piece: Hole, variable: Variable): void {
  const { script, writes, sawUnreadCode, module } = analysis;
  if (variable.scope || piece.reason !== 'unset' || sawUnreadCode || module !== undefined || isTested(found, piece)) return;
  const isNested = ancestorsOf(script, variable).some(
    (one) =>
      one.kind === 'loop' || one.kind === 'foreach' || one.kind === 'if' || (one.kind === 'scriptBlock' && one !== script.body),
  );
  const own = writes.filter((write) => write.variable.key === variable.key);
  const isLocal = own.every((write) => write.at.frame.kind === 'function' && !write.variable.scope);
  const isLater = own.every(
    (write) => write.at.frame.body === script.body && write.node.start > variable.end && !write.at.guards,
  );
  const [first] = own;
  if (isNested || !first || (!isLocal && !isLater)) return;
  if (isInOtherFile(project, script, assignmentTo(variable.key))) return;
  const where = isLocal ? `inside ${first.at.frame.name}` : 'further down';
  report({
    span: variable,
    message: `${textOf(variable)} is set only ${where}, so it is empty in this path.`,
    related: [{ span: first.variable, message: 'It is set here.' }],
  });
}

/** Windows and SQL Server have folders with a `$` in their names. */
function isPartOfName(script: Script, variable: Variable): boolean {
  const {
    source: { text },
    start,
  } = variable;
  const names = /^\$(recycle\.bin|windows\.~|(winreagent|sysreset|getcurrent|patchcache|sqlexpress)\b|oem\$)/i;
  return names.test(text.slice(start, start + 20)) && ancestorsOf(script, variable)[0]?.kind === 'template';
}

/** In a string, the longest set name that the variable's name continues with an underscore. */
function stemOf(script: Script, variable: Variable, set: Names['set']): string | undefined {
  const { key, name, scope } = variable;
  if (!key.includes('_') || textOf(variable).endsWith('}') || ancestorsOf(script, variable)[0]?.kind !== 'template')
    return undefined;
  if (scope === 'env') return commonEnvironment.exec(name)?.[0];
  for (let end = key.lastIndexOf('_'); end > 0; end = key.lastIndexOf('_', end - 1)) {
    if (set.get(key.slice(0, end)) || /^(_|pid|psitem)$/.test(key.slice(0, end))) return name.slice(0, end);
  }
  return undefined;
}

function nearName(script: Script, variable: Variable, set: Names['set']): string | undefined {
  const { key, name, scope } = variable;
  // Neither `foreach ($file in $files)` nor `$file = $files` can mean its own variable.
  const [parent] = ancestorsOf(script, variable);
  const taker = parent?.kind === 'foreach' ? parent.variable : parent?.kind === 'assignment' ? parent.left : undefined;
  const names = [...set].flatMap(([other, spelt]) =>
    spelt === '' || (taker?.kind === 'variable' && taker.key === other) ? [] : [spelt],
  );
  const kindless = (one: string): string =>
    one
      .toLowerCase()
      .replaceAll('_', '')
      .replace(/(?<=...)(dir|directory|folder|path)$/, '/');
  return (
    nearestOf(key, [...names, 'PSScriptRoot', 'PSCommandPath']) ??
    names.find((other) => kindless(other) === kindless(key)) ??
    (/^psscript(path|dir|directory|folder)$/.test(key) ? 'PSScriptRoot' : undefined) ??
    (!scope && environmentNames.test(key) ? `env:${name}` : undefined)
  );
}

function mayBeSetUnseen({ sawUnreadCode, commands, module }: Analysis, { use }: PathText): boolean {
  // The first file that is loaded cannot set the path that it is loaded by.
  const isFirst =
    module === undefined &&
    use !== undefined &&
    use.at.frame.kind === 'script' &&
    commands.find(({ node, key }) => node.operator === '.' || /^(import-module|invoke-expression)$/.test(key))?.node === use.site;
  return (sawUnreadCode && !isFirst) || commands.some(({ key }) => key === 'import-localizeddata' || key === 'add-pssnapin');
}

/** A script that asks whether the variable has a value expects someone else to set it. */
function isTested({ use }: PathText, { name }: Hole): boolean {
  return (
    use !== undefined &&
    guardsAt(use.at).some(({ test }) => test?.question === 'filled' && test.subject.kind === 'hole' && test.subject.name === name)
  );
}
