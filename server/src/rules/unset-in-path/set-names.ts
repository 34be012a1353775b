// The variables that a script sets, and the one that a name which it does not set was meant to be.
import { textOf } from '../../syntax/positions';
import type { Node, Script, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { groupBy } from '../../values/groups';
import { ancestorsOf } from '../fixing/edits';
import { mentionsOf } from '../support/mentions';
import { nearestOf } from '../support/near-names';
import { perObject } from '../support/per-run';

/** A well-known environment variable that other text has run into. */
const commonEnvironment = /^(computername|username|userdomain)(?=_(?!roamingprofile)|appdata|desktop|documents)/i;

const misspeltNames = ['USERPROFILE', 'LOCALAPPDATA', 'ProgramFiles', 'ProgramData', 'COMPUTERNAME', 'SystemRoot', 'SystemDrive'];

const environmentNames =
  /^(temp|userprofile|appdata|localappdata|programdata|programfiles|windir|systemroot|systemdrive|computername|username)$/;
/** The variables that a script sets, as first spelt, by key. One that is set only in the environment has no spelling. */
export type Names = ReadonlyMap<string, string>;

export const namesOf = perObject((script: Script): Names => {
  const names = new Map<string, string>();
  const note = (target: Node): void => {
    if (target.kind === 'cast' || target.kind === 'attributed') note(target.operand);
    else if (target.kind === 'array') target.elements.forEach(note);
    else if (target.kind === 'variable' && !names.get(target.key))
      names.set(target.key, target.scope === 'env' ? '' : target.name);
  };
  walk(script.body, (node) => {
    if (node.kind === 'assignment') note(node.left);
    else if (node.kind === 'parameter' || node.kind === 'foreach' || node.kind === 'property') note(node.variable);
    else if (node.kind === 'cast' && node.type.key === 'ref') note(node.operand);
  });
  return names;
});

/** In lower case. A word may name a variable for `Set-Variable`, `-OutVariable` or a table of test data. */
export const wordsOf = perObject(({ body }: Script): ReadonlySet<string> => {
  const words = new Set<string>();
  walk(body, (node) => void (node.kind === 'string' && words.add(node.value.toLowerCase())));
  return words;
});

function familyOf(key: string): string {
  return key.slice(0, key.indexOf('_') + 1);
}

const familiesOf = perObject((set: Names) => groupBy([...set.keys()], familyOf));

/** In a string, the longest set name that the variable's name runs on from. */
export function stemOf(script: Script, variable: Variable, set: Names): string | undefined {
  const { key, name, scope } = variable;
  if (textOf(variable).endsWith('}') || ancestorsOf(script, variable)[0]?.kind !== 'template') return undefined;
  if (scope === 'env') return commonEnvironment.exec(name)?.[0];
  if (/^_[a-z\d]/.test(key) && !set.has(key.slice(1)) && isInPipelineBlock(script, variable)) return '_';
  // Names such as `$app_dir` and `$app_log` beside `$app` are a habit of the script's.
  const family = familyOf(key);
  const relatives = family && !key.endsWith('_') ? familiesOf(set).get(family) : undefined;
  if (relatives?.some((other) => !key.startsWith(`${other}_`))) return undefined;
  for (let end = key.lastIndexOf('_'); end > 0; end = key.lastIndexOf('_', end - 1)) {
    if (set.get(key.slice(0, end)) || /^(_|pid|psitem)$/.test(key.slice(0, end))) return name.slice(0, end);
  }
  // `"$appConfig.json"` and `"$log2024.txt"`: the rest of a file's name runs on.
  const stem = /^(\w{3,}?)([A-Z][a-z]+|\d{2,})$/.exec(name)?.[1];
  const isInName = /^\.[a-z]{2,4}\b/.test(variable.source.text.slice(variable.end, variable.end + 6));
  // A name that is written twice is meant as it stands.
  const isAlone = (): boolean =>
    mentionsOf(script, key).length === 1 && variable.source.text.split(textOf(variable)).length === 2;
  return stem && isInName && isAlone() && set.get(stem.toLowerCase()) && !nearName(script, variable, set) ? stem : undefined;
}

function isInPipelineBlock(script: Script, variable: Variable): boolean {
  return ancestorsOf(script, variable).some(
    (one, index, all) => one.kind === 'scriptBlock' && all[index + 2]?.kind === 'pipeline',
  );
}

/** The well-known environment variable that a name runs on from, or is a slip of. */
export function nearEnvironmentName(name: string): string | undefined {
  if (name.length < 9) return undefined;
  return (
    commonEnvironment.exec(name)?.[0] ??
    (/^(comp|local|prog|sys|user)[a-z]+$/i.test(name) ? nearestOf(name, misspeltNames, 1) : undefined)
  );
}

function kindless(key: string): string {
  return key
    .replaceAll('_', '')
    .replace(/^(out|in)put/, '$1')
    .replace(/^destination/, 'dest')
    .replace(/^source/, 'src')
    .replace(/(?<=...)(dir|directory|folder|path)$/, '/');
}

const meantNames = perObject<Names, Map<string, string | undefined>>(() => new Map());

/** The set name that a key is a slip of, or another word for. */
function meantName(set: Names, key: string, excluded: string | undefined): string | undefined {
  const answers = meantNames(set);
  const question = `${key} ${excluded}`;
  if (answers.has(question)) return answers.get(question);
  const others = [...set].filter(([other, name]) => name !== '' && other !== excluded);
  const wanted = kindless(key);
  const answer =
    nearestOf(key, [...others.map(([, name]) => name), 'PSScriptRoot', 'PSCommandPath']) ??
    others.find(([other]) => kindless(other) === wanted)?.[1] ??
    others.find(([other]) => key.length > 3 && other.replace(/(file|path|dir|folder)$/, '') === key)?.[1];
  answers.set(question, answer);
  return answer;
}

export function nearName(script: Script, variable: Variable, set: Names): string | undefined {
  const { key, name, scope } = variable;
  if (scope === 'env') return nearEnvironmentName(name);
  // Neither `foreach ($file in $files)` nor `$file = $files` can mean its own variable.
  const [parent] = ancestorsOf(script, variable);
  const taker = parent?.kind === 'foreach' ? parent.variable : parent?.kind === 'assignment' ? parent.left : undefined;
  const nearest = meantName(set, key, undefined);
  const isTaker = taker?.kind === 'variable' && taker.key === nearest?.toLowerCase();
  return (
    (isTaker ? meantName(set, key, taker.key) : nearest) ??
    (/^psscript(path|dir|directory|folder)$/.test(key) ? 'PSScriptRoot' : undefined) ??
    (!scope && (environmentNames.test(key) || set.get(key) === '') ? `env:${name}` : undefined)
  );
}
