// The variables that a script sets, and the one that a name which it does not set was meant to be.
import { textOf } from '../../syntax/positions';
import type { Node, Script, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { ancestorsOf } from '../support/edits';
import { nearestOf } from './near-names';

const wordsByScript = new WeakMap<Script, Set<string>>();

/** A well-known environment variable that other text has run into. */
const commonEnvironment = /^(computername|username|userdomain)(?=_(?!roamingprofile)|appdata|desktop|documents)/i;

const misspeltNames = ['USERPROFILE', 'LOCALAPPDATA', 'ProgramFiles', 'ProgramData', 'COMPUTERNAME', 'SystemRoot', 'SystemDrive'];

const environmentNames =
  /^(temp|userprofile|appdata|localappdata|programdata|programfiles|windir|systemroot|systemdrive|computername|username)$/;
/** The variables that a script sets, as first spelt, by key. One that is set only in the environment has no spelling. */
export type Names = ReadonlyMap<string, string>;

const cache = new WeakMap<Script, Names>();

export function namesOf(script: Script): Names {
  const cached = cache.get(script);
  if (cached) return cached;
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
  cache.set(script, names);
  return names;
}

/** A word may name a variable for `Set-Variable`, `-OutVariable` or a table of test data. */
export function isWrittenAsWord(script: Script, key: string): boolean {
  const words = wordsByScript.get(script) ?? new Set<string>();
  if (!wordsByScript.has(script))
    walk(script.body, (node) => void (node.kind === 'string' && words.add(node.value.toLowerCase())));
  wordsByScript.set(script, words);
  return words.has(key);
}

/** In a string, the longest set name that the variable's name runs on from. */
export function stemOf(script: Script, variable: Variable, set: Names): string | undefined {
  const { key, name, scope } = variable;
  if (textOf(variable).endsWith('}') || ancestorsOf(script, variable)[0]?.kind !== 'template') return undefined;
  if (scope === 'env') return commonEnvironment.exec(name)?.[0];
  if (/^_[a-z\d]/.test(key) && !set.has(key.slice(1)) && isInPipelineBlock(script, variable)) return '_';
  // Names such as `$app_dir` and `$app_log` beside `$app` are a habit of the script's.
  const family = key.slice(0, key.indexOf('_') + 1);
  if (family && !key.endsWith('_') && [...set.keys()].some((other) => other.startsWith(family) && !key.startsWith(`${other}_`)))
    return undefined;
  for (let end = key.lastIndexOf('_'); end > 0; end = key.lastIndexOf('_', end - 1)) {
    if (set.get(key.slice(0, end)) || /^(_|pid|psitem)$/.test(key.slice(0, end))) return name.slice(0, end);
  }
  // `"$appConfig.json"` and `"$log2024.txt"`: the rest of a file's name runs on.
  const stem = /^(\w{3,}?)([A-Z][a-z]+|\d{2,})$/.exec(name)?.[1];
  const isInName = /^\.[a-z]{2,4}\b/.test(variable.source.text.slice(variable.end, variable.end + 6));
  // A name that is written twice is meant as it stands.
  const isAlone = (): boolean => variable.source.text.split(textOf(variable)).length === 2;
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

type Spelling = Readonly<Record<'key' | 'name' | 'kindless' | 'withoutKind', string>>;

const spellings = new WeakMap<Names, readonly Spelling[]>();

function spellingsOf(set: Names): readonly Spelling[] {
  let all = spellings.get(set);
  if (!all) {
    all = [...set]
      .filter(([, name]) => name !== '')
      .map(([key, name]) => ({ key, name, kindless: kindless(key), withoutKind: key.replace(/(file|path|dir|folder)$/, '') }));
    spellings.set(set, all);
  }
  return all;
}

export function nearName(script: Script, variable: Variable, set: Names): string | undefined {
  const { key, name, scope } = variable;
  if (scope === 'env') return nearEnvironmentName(name);
  // Neither `foreach ($file in $files)` nor `$file = $files` can mean its own variable.
  const [parent] = ancestorsOf(script, variable);
  const taker = parent?.kind === 'foreach' ? parent.variable : parent?.kind === 'assignment' ? parent.left : undefined;
  const others = spellingsOf(set).filter((other) => taker?.kind !== 'variable' || taker.key !== other.key);
  const wanted = kindless(key);
  return (
    nearestOf(key, [...others.map((other) => other.name), 'PSScriptRoot', 'PSCommandPath']) ??
    others.find((other) => other.kindless === wanted)?.name ??
    others.find((other) => key.length > 3 && other.withoutKind === key)?.name ??
    (/^psscript(path|dir|directory|folder)$/.test(key) ? 'PSScriptRoot' : undefined) ??
    (!scope && (environmentNames.test(key) || set.get(key) === '') ? `env:${name}` : undefined)
  );
}
