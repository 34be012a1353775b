import { consumerOf, pathUsesOf } from '../evaluate/facts/dataflow';
import type { Analysis } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { type PathText, pathTextsWithUnknowns } from '../evaluate/facts/path-texts';
import { membersAt } from '../evaluate/facts/selection';
import { readsInOwnValidation, type Unset, unsetReadsAt, whyUnset } from '../evaluate/facts/unset';
import { occurrencesIn } from '../evaluate/facts/variables';
import { textOf } from '../syntax/positions';
import type { Node, Variable } from '../syntax/tree';
import { groupBy } from '../values/groups';
import { textFrom } from '../values/text';
import type { Hole } from '../values/value';
import { fix, insertAt } from './fixing/edits';
import type { Fix, Rule, RuleContext, Wording } from './rule';
import { describeUnset, nameMeantBy, renameFix } from './support/empty-values';
import { nearestOf } from './support/near-names';
import { show } from './support/wording';

export const unsetInPath: Rule = {
  id: 'unset-in-path',
  severity: 'warning',
  yieldsTo: 'any',
  docs: {
    summary: 'A path or a filter holds a variable that nothing sets.',
    cause: `
A variable that was never set is empty, and without strict mode nothing says so. An underscore is part of a name, so
\`"$prefix_*.log"\` reads \`$prefix_\` and matches every log. A misspelt name leaves a gap in the path in the same way,
\`$env:USERPOFILE\` included, and so does the \`$\` of \`"C:\\$Recycle.Bin"\`.
The rule also speaks on a variable that is set only later, or only inside a function that does not call this one,
on a parameter that is read by its alias, and on one that is read inside its own \`ValidateScript\`.

It is silent where a script that runs with this one sets the variable, and where the script tests whether it is set.
It is held back where code that cannot be read may set it, unless a set name is near.
The fixes end the name with braces, or use the near name; both change which files are reached, so they are unsafe.`,
    wrong: `$prefix = 'agent'\nGet-ChildItem C:\\logs -Filter "$prefix_*.log"`,
    right: `$prefix = 'agent'\nGet-ChildItem C:\\logs -Filter "\${prefix}_*.log"`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['empty'],
  },
  check(context) {
    const { analysis, project } = context;
    const suspects = pathTextsWithUnknowns(analysis).flatMap((found) =>
      found.path.pieces.flatMap((hole) => (hole.kind === 'hole' ? (suspectIn(found, hole) ?? []) : [])),
    );
    const unset = [...groupBy(suspects, ({ variable }) => variable).values()].flatMap(([suspect]) => {
      if (suspect.variable.scope === 'env') checkEnvironment(context, suspect);
      const [read] = unsetReadsAt(analysis, suspect.variable);
      const why = read && whyUnset(analysis, project, read);
      return why && why.how !== 'partly' ? { ...suspect, why } : [];
    });
    for (const ofOneName of groupBy(unset, ({ variable }) => variable.key).values())
      for (const [first, ...others] of groupBy(ofOneName, ({ why }) => why.variable.scope ?? why.owner).values())
        reportUnset(context, first, others);
    for (const reads of readsInOwnValidation(analysis.script)) checkValidation(context, reads);
  },
};

interface Suspect {
  readonly found: PathText;
  readonly hole: Hole;
  readonly variable: Variable;
}

/** The variable behind a hole, if it may be one that nothing sets. */
function suspectIn(found: PathText, hole: Hole): Suspect | undefined {
  const origin = hole.origin as Node | undefined;
  const variable = hole.reason === 'member' && origin?.kind === 'member' ? origin.receiver : origin;
  return variable?.kind === 'variable' ? { found, hole, variable } : undefined;
}

function checkValidation({ analysis, report }: RuleContext, reads: readonly Variable[]): void {
  const isTakenApart = (read: Variable): boolean =>
    membersAt(analysis, consumerOf(analysis, read).node).some(
      ({ receiver }) => receiver.kind === 'type' && receiver.type === 'system.io.path',
    );
  const read = reads.find((one) => pathUsesOf(analysis, one).length > 0 || isTakenApart(one));
  if (!read) return;
  report({
    span: read,
    message: `ValidateScript runs before ${textOf(read)} is set, so this does not look at the caller's path. That is in $_.`,
    fixes: [fix('Write $_', false, ...reads.map((span) => ({ span, text: textOf(span).replace(/\w+/, '_') })))],
  });
}

/** What else the name may have been meant as. */
interface Reading {
  readonly note: Wording;
  readonly fix: Fix | undefined;
}

function reportUnset(context: RuleContext, suspect: Suspect & { why: Unset }, others: readonly Suspect[]): void {
  const { why, variable, found } = suspect;
  const reading =
    why.how === 'later' || (why.how === 'apart' && !why.isSure)
      ? undefined
      : (readingInString(context.analysis, variable) ?? readingAsName(context, why));
  // An object that one function makes and others read is their context, which may reach them through a script block or a runspace.
  const isContext = why.how === 'local' && suspect.hole.reason === 'member';
  const isSure = (why.isSure && !isContext) || reading !== undefined;
  // A mock's parameters and a suite's settings come from outside the test's file.
  if (!isSure && isInTest(why.at)) return;
  context.report({
    span: variable,
    when: isSure ? [] : ['empty'],
    message: `${describeUnset({ ...why, isSure })} ${describeRest(context.analysis, suspect)}.${reading ? ` ${reading.note}` : ''}`,
    related: [
      { span: found.node, message: 'It is used here.' },
      ...(why.setter ? [{ span: why.setter, message: 'It is set here.' }] : []),
      ...others.map((other) => ({ span: other.variable, message: 'It is empty here too.' })),
    ],
    fixes: [reading?.fix],
  });
}

function describeRest(analysis: Analysis, { found, hole }: Suspect): Wording {
  const rest = found.path.pieces.filter((piece) => piece !== hole);
  return rest.length > 0 ? `this is ${show(analysis, textFrom(...rest))}` : 'the path is empty';
}

/** Windows and SQL Server have folders with a `$` in their names. */
const dollarNames = new Set(['recycle', 'windows', 'winreagent', 'sysreset', 'getcurrent', 'patchcache', 'sqlexpress', 'oem']);

function readingInString(analysis: Analysis, variable: Variable): Reading | undefined {
  const { key, name } = variable;
  const isSet = (stem: string): boolean =>
    /^(_|pid|psitem)$/i.test(stem) ||
    (occurrencesIn(analysis.script).get(stem.toLowerCase()) ?? []).some(({ role }) => role !== 'read');
  const isInString = consumerOf(analysis, variable).node.kind === 'template';
  if (key.includes('.')) {
    const code = isInString ? `$($${name})` : `$${name}`;
    return { note: 'The braces make one name of it all.', fix: fix(`Write ${code}`, false, { span: variable, text: code }) };
  }
  if (!isInString) return undefined;
  if (dollarNames.has(key))
    return { note: 'The $ starts a variable.', fix: fix('Escape the $', false, insertAt(variable, variable.start, '`')) };
  const stems = [...name.matchAll(/(?<=.)_|(?<=^_)[a-z\d]/gi)].map(({ index }) => name.slice(0, index));
  const stem = stems.findLast(isSet) ?? /^(\w{3,}?)([A-Z][a-z]+|\d{2,})$/.exec(name)?.slice(1, 2).find(isSet);
  return stem === undefined ? undefined : endedAt(variable, stem);
}

function endedAt(variable: Variable, stem: string): Reading {
  const rest = variable.name.slice(stem.length);
  return {
    note: `${rest.startsWith('_') ? 'The underscore' : `'${rest}'`} belongs to the name.`,
    fix: bracesFix(variable, stem),
  };
}

function bracesFix(variable: Variable, stem: string): Fix | undefined {
  const text = `\${${textOf(variable).slice(1, -variable.name.length)}${stem}}${variable.name.slice(stem.length)}`;
  return textOf(variable).endsWith('}') ? undefined : fix(`Write ${text}`, false, { span: variable, text });
}

const longEnvironmentNames = [
  'USERPROFILE',
  'LOCALAPPDATA',
  'ProgramFiles',
  'ProgramData',
  'COMPUTERNAME',
  'SystemRoot',
  'SystemDrive',
];
const environmentKeys = new Set([
  ...longEnvironmentNames.map((name) => name.toLowerCase()),
  'temp',
  'appdata',
  'windir',
  'username',
]);

function readingAsName({ analysis, project }: RuleContext, why: Unset): Reading | undefined {
  const { key, name, scope, source } = why.variable;
  const isInEnvironment = !scope && (environmentKeys.has(key) || project.indexFor(source.path).isAnywhere('sets', `env:${key}`));
  const meant = isInEnvironment ? `env:${name}` : nameMeantBy(analysis, why);
  return meant === undefined ? undefined : { note: `Did you mean $${meant}?`, fix: renameFix(why.variable, meant) };
}

/** What people take for environment variables, with what they mean. */
const supposedNames: ReadonlyMap<string, string> = new Map([
  ['psscriptroot', '$PSScriptRoot'],
  ['pscommandpath', '$PSCommandPath'],
  ['programfilesx86', '${env:ProgramFiles(x86)}'],
  ['programfiles86', '${env:ProgramFiles(x86)}'],
  ['desktop', "$([Environment]::GetFolderPath('Desktop'))"],
  ['documents', "$([Environment]::GetFolderPath('MyDocuments'))"],
]);

/** A variable that Windows sets, with a slip in it or with other text run into it; or one that it is only thought to set. */
function checkEnvironment({ analysis, project, report }: RuleContext, suspect: Suspect): void {
  const { variable } = suspect;
  const { key, name, source } = variable;
  const stem = /^(computername|username|userdomain)(?=_(?!roamingprofile)|appdata|desktop|documents)/i.exec(name)?.[0];
  const meant = /^(comp|local|prog|sys|user)[a-z]{4,}$/.test(key) ? nearestOf(name, longEnvironmentNames, 1) : undefined;
  const supposed = supposedNames.get(key);
  const reading = stem
    ? endedAt(variable, stem)
    : supposed
      ? { note: `Did you mean ${supposed}?`, fix: fix(`Write ${supposed}`, false, { span: variable, text: supposed }) }
      : meant && { note: `Did you mean $env:${meant}?`, fix: renameFix(variable, meant) };
  if (!reading || project.indexFor(source.path).isAnywhere('sets', `env:${key}`)) return;
  report({
    span: variable,
    message: `Nothing sets ${textOf(variable)}, so ${describeRest(analysis, suspect)}. ${reading.note}`,
    fixes: [reading.fix],
  });
}
