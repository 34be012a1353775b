import type { Analysis, VariableWrite } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Script, Variable } from '../../syntax/tree';
import { groupBy } from '../../values/groups';
import { textFrom } from '../../values/text';
import type { Hole, Piece, Text } from '../../values/value';
import type { Rule, RuleContext } from '../rule';
import { ancestorsOf, fix, insertAt } from '../fixing/edits';
import { maxUnsetNames } from '../support/near-names';
import { perSource } from '../support/per-run';
import { callsOf, select, writesTo } from '../support/selection';
import { guardsAt } from '../support/values';
import { show } from '../support/wording';
import { oddPathTextsOf, type PathText } from '../support/path-flow';
import { type Names, namesOf, nearEnvironmentName, nearName, stemOf, wordsOf } from './set-names';

export const unsetInPath: Rule = {
  id: 'unset-in-path',
  severity: 'warning',
  yieldsTo: 'any',
  docs: {
    summary: 'A path or a filter holds a variable that nothing sets, while one with nearly the same name is set.',
    cause: `
A variable that was never set is empty, and without strict mode nothing says so. An underscore is part of a name, so
\`"$prefix_*.log"\` reads \`$prefix_\` and matches every log. A misspelt name leaves a gap in the path in the same way,
\`$env:USERPOFILE\` included, and so does the \`$\` of \`"C:\\$Recycle.Bin"\`.
It also speaks on a variable that the script sets only further down, or only inside another function.

The rule is silent on parameters, on names that another script of the workspace mentions, and where no set name is near.
The fixes end the name with braces, or use the near name; both change which files are reached, so they are unsafe.`,
    wrong: `$prefix = 'agent'\nGet-ChildItem C:\\logs -Filter "$prefix_*.log"`,
    right: `$prefix = 'agent'\nGet-ChildItem C:\\logs -Filter "\${prefix}_*.log"`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const seen = new Set<Variable>();
    const keys = new Set<string>();
    for (const found of oddPathTextsOf(context.analysis)) {
      for (const piece of found.path.pieces) {
        const variable = suspectIn(piece);
        if (piece.kind !== 'hole' || variable?.source !== context.analysis.script.source || seen.has(variable)) continue;
        if (keys.add(variable.key).size > maxUnsetNames) return;
        seen.add(variable);
        checkVariable(context, found, piece, variable);
      }
    }
  },
};

const automaticNames =
  /^(args|input|matches|this|error|host|event\w*|sender|foreach|switch|lastexitcode|shellid|psculture|psuiculture|psboundparameters)$/;

/** The variable behind a piece, if it may be one that nothing sets. */
function suspectIn(piece: Piece): Variable | undefined {
  if (piece.kind !== 'hole') return undefined;
  const origin = piece.origin as Node | undefined;
  if (origin?.kind === 'variable') {
    const isSuspect =
      piece.reason === 'unset' || origin.scope === 'env' ? piece.entry === undefined && piece.form === undefined : false;
    return isSuspect && (origin.scope !== 'env' || nearEnvironmentName(origin.name) !== undefined) ? origin : undefined;
  }
  // A property of an unset variable is named after it.
  const owner = piece.reason === 'member' && origin?.kind === 'member' ? origin.receiver : undefined;
  return owner?.kind === 'variable' && piece.name.toLowerCase().startsWith(`${owner.key}.`) ? owner : undefined;
}

function checkVariable(context: RuleContext, found: PathText, piece: Hole, variable: Variable): void {
  const { analysis, project, report } = context;
  const { script } = analysis;
  const { key, name, scope } = variable;
  if (automaticNames.test(key) || scope === 'global') return;
  // Where other code may set any name, only the spelling inside a string can show a mistake.
  if (scope !== 'env' && mayBeSetUnseen(analysis, found) && !mayRunOn(variable) && !isPartOfName(script, variable)) return;
  const set = namesOf(script);
  if (scope !== 'env' && key.includes('.')) return checkBraced(context, variable, set);
  // `$env:name` does not set `$name`.
  if (set.has(key) && (scope === 'env' || set.get(key) !== '')) return checkSetTooLate(context, found, piece, variable);
  if (!/^\w+$/.test(key)) return;
  if (isPartOfName(script, variable)) {
    return report({
      span: variable,
      message: `${textOf(variable)} is read as a variable, which nothing sets, so it drops out of the name.`,
      fixes: [fix('Escape the $', false, insertAt(variable, variable.start, '`'))],
    });
  }
  const stem = stemOf(script, variable, set);
  const near = stem ?? (scope !== 'env' && mayBeSetUnseen(analysis, found) ? undefined : nearName(script, variable, set));
  if (
    near === undefined ||
    isTested(found, piece) ||
    wordsOf(script).has(key) ||
    project.indexFor(script.source.path).isElsewhere('sets', scope === 'env' ? `env:${key}` : key, script.source.path)
  )
    return;
  const prefix = scope ? textOf(variable).slice(1, scope.length + 2) : '';
  const code = stem
    ? `\${${prefix}${stem}}${name.slice(stem.length)}`
    : textOf(variable).replace(new RegExp(`${key}(?=\\}?$)`, 'i'), near);
  const rest: Text = textFrom(...found.path.pieces.filter((other) => other !== piece));
  const outcome =
    piece.reason === 'member'
      ? 'so its property is empty in this path'
      : rest.pieces.length > 0
        ? `so this is ${show(analysis, rest)}`
        : 'so the path is empty';
  report({
    span: variable,
    message: stem
      ? `${name[stem.length] === '_' ? 'The underscore' : `'${name.slice(stem.length)}'`} belongs to the name, and nothing sets ${textOf(variable)}, ${outcome}.`
      : `Nothing sets ${textOf(variable)}, ${outcome}. Did you mean $${prefix}${near}?`,
    related: [{ span: found.node, message: 'It is used here.' }],
    fixes: [fix(`Write ${code}`, false, { span: variable, text: code })],
  });
}

function mayRunOn({ key, source, end }: Variable): boolean {
  return /[_.]/.test(key) || source.text[end] === '.';
}

/** `"${config.Root}"` is one variable, with a dot in its name. */
function checkBraced({ analysis: { script }, report }: RuleContext, variable: Variable, set: Names): void {
  const { key, name } = variable;
  if (set.has(key) || !/^\w+(\.\w+)+$/.test(key) || !set.get(key.slice(0, key.indexOf('.')))) return;
  const code = ancestorsOf(script, variable)[0]?.kind === 'template' ? `$($${name})` : `$${name}`;
  report({
    span: variable,
    message: `The braces make ${name} the name of one variable, which nothing sets, so it is empty in this path.`,
    fixes: [fix(`Write ${code}`, false, { span: variable, text: code })],
  });
}

/** At the top level, a read of what is set only further down, or only in a function's own scope. */
function checkSetTooLate({ analysis, project, report }: RuleContext, found: PathText, piece: Hole, variable: Variable): void {
  const { script, sawUnreadCode, module } = analysis;
  if (variable.scope || piece.reason !== 'unset' || sawUnreadCode || module !== undefined || isTested(found, piece)) return;
  const isNested = ancestorsOf(script, variable).some(
    (one) =>
      one.kind === 'loop' || one.kind === 'foreach' || one.kind === 'if' || (one.kind === 'scriptBlock' && one !== script.body),
  );
  const own = writesTo(analysis, variable.key);
  const isLocal = own.every((write) => write.at.frame.kind === 'function' && !write.variable.scope);
  const isLater = own.every(
    (write) => write.at.frame.body === script.body && write.node.start > variable.end && !write.at.guards,
  );
  const [first] = own;
  if (!first || (isNested ? !isLocal || !isOutOfReach(script, variable, own) : !isLocal && !isLater)) return;
  if (isLocal && own.some(({ at }) => contains(at.frame.body, variable))) return;
  if (project.indexFor(script.source.path).isElsewhere('sets', variable.key, script.source.path)) return;
  const where = isLocal ? `inside ${first.at.frame.name}` : 'further down';
  report({
    span: variable,
    message: `${textOf(variable)} is set only ${where}, so it is empty in this path.`,
    related: [{ span: first.variable, message: 'It is set here.' }],
  });
}

const functionNames = perSource(
  (text) => new Set([...text.toLowerCase().matchAll(/\bfunction\s+([\w-]+)/g)].map(([, name]) => name)),
);

const settingsOf = perSource((text) =>
  groupBy([...text.toLowerCase().matchAll(/[$:](\w+)(?:\s*[=,)]|\s+in\b)/g)], ([, name]) => name),
);

/** Whether one function has the only assignment, and neither holds this read nor calls a function that could see its variables. */
function isOutOfReach(script: Script, variable: Variable, [first, ...others]: readonly VariableWrite[]): boolean {
  const reader = ancestorsOf(script, variable).findLast((one) => one.kind === 'function');
  if (!first || !reader || others.some(({ node }) => node !== first.node)) return false;
  const { body } = first.at.frame;
  const words = textOf(body)
    .toLowerCase()
    .match(/(?<![\w$-])[\w-]+/g);
  const callsOwn = words?.some((word) => functionNames(script.source).has(word));
  // Any other mention may be a parameter or a loop's variable.
  return !callsOwn && !contains(body, variable) && settingsOf(script.source).get(variable.key)?.length === 1;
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

function mayBeSetUnseen(analysis: Analysis, { use }: PathText): boolean {
  const { sawUnreadCode, module } = analysis;
  // The first file that is loaded cannot set the path that it is loaded by.
  const isFirst =
    module === undefined && use !== undefined && use.at.frame.kind === 'script' && loadsIn(analysis)[0]?.node === use.site;
  return (sawUnreadCode && !isFirst) || callsOf(analysis, 'import-localizeddata', 'add-pssnapin').length > 0;
}

const loadsIn = select('commands', ({ node, key }) => node.operator === '.' || /^(import-module|invoke-expression)$/.test(key));

/** A script that asks whether the variable has a value expects someone else to set it. */
function isTested({ use }: PathText, { name }: Hole): boolean {
  return (
    use !== undefined &&
    guardsAt(use.at).some(({ test }) => test?.question === 'filled' && test.subject.kind === 'hole' && test.subject.name === name)
  );
}
