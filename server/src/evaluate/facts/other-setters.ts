// Can an assignment in another function or file reach this read? A function sees the variables of its callers.
import { isInside, nameOf, parentOf } from '../../paths/workspace-path';
import { unqualified } from '../../syntax/keys';
import { contains } from '../../syntax/positions';
import type { FunctionDefinition, Node, Script, ScriptBlock } from '../../syntax/tree';
import { holdsAny, walk } from '../../syntax/walk';
import { effectsOf } from '../../syntax/effects';
import type { Project } from '../loading/project';
import type { Analysis } from './facts';
import { perObject } from './memo';
import { type Occurrence, occurrencesIn } from './variables';
import { isTestFile } from './audience';

const maxFiles = 150;
const maxCallers = 40;

export function isSetter({ role }: Occurrence): boolean {
  return role !== 'read';
}

export function isShared({ variable, owner }: Occurrence, script: Script): boolean {
  return variable.scope === 'script' || variable.scope === 'global' || owner === script.body;
}

/** `local` and `apart` are assignments that do not reach it: a function's own, and those of a script that runs on its own. */
export function otherSettersOf(analysis: Analysis, project: Project, read: Occurrence): 'reaching' | 'apart' | 'local' | 'never' {
  const { script, module } = analysis;
  const { key } = read.variable;
  const index = project.indexFor(script.source.path);
  const paths = index.filesThat('sets', key);
  if (!index.isComplete || paths.length > maxFiles) return 'reaching';
  const owners = new Set<ScriptBlock>();
  let isSetApart = false;
  for (const path of new Set([...paths, script.source.path])) {
    const other = project.keyOf(path) === project.keyOf(script.source.path) ? script : project.find(path);
    const setters = (other && occurrencesIn(other).get(key)?.filter(isSetter)) ?? [];
    // `Set-Variable` and `-OutVariable` name it in a string.
    if (!other || (setters.length === 0 && paths.includes(path)) || setters.some(({ variable }) => variable.scope === 'global'))
      return 'reaching';
    for (const setter of setters) if (!isShared(setter, other) && setter.owner !== read.owner) owners.add(setter.owner);
    if (other === script || !setters.some((setter) => isShared(setter, other))) continue;
    if (module !== undefined && isTestFile(path)) continue;
    if (read.owner === script.body && setters.every((setter) => followsCallOf(script, other, setter))) continue;
    // A module may load the files below it in a way that cannot be followed.
    const isOfModule = /\.psm1$/i.test(path) && [read, ...setters].some(({ variable }) => variable.scope === 'script');
    if (isOfModule && isInside(parentOf(path) ?? '', script.source.path)) return 'reaching';
    if (sharesSession(analysis, project, read, path)) return 'reaching';
    isSetApart ||= module === undefined;
  }
  const isCalledBySetter =
    read.owner === script.body ? [...owners].some(runsScripts) : isOnlyCalledBy(project, script, read.owner, owners);
  const loaders = index.above([script.source.path]);
  const isLoadedBySetter = [...owners].some(
    (owner) => owner.source !== script.source && loaders.has(owner.source.path) && runsScripts(owner),
  );
  return isCalledBySetter || isLoadedBySetter ? 'reaching' : isSetApart ? 'apart' : owners.size > 0 ? 'local' : 'never';
}

/** Whether the variables of another file's own statements may be there when this code runs. */
function sharesSession({ script, module }: Analysis, project: Project, read: Occurrence, other: string): boolean {
  const { path } = script.source;
  const index = project.indexFor(path);
  if (module !== undefined) return isInside(parentOf(module) ?? '', other);
  const { calls } = effectsOf(script.body);
  const own = new Set(functionsIn(script).map(({ name }) => name.key));
  const library = project.find(other);
  if (library && functionsIn(library).some(({ name }) => calls.has(name.key) && !own.has(name.key))) return true;
  // Whatever loads a library in a way that cannot be followed may be any script.
  if (read.owner !== script.body && index.loadersOf(path).length === 0) return true;
  return index.dotSourcedBy(index.above([path])).has(other) || index.sharingWith(path).has(other);
}

/** Whether the other file sets the variable only after it has run this script for the last time. */
function followsCallOf({ source }: Script, other: Script, { variable, owner, repeated }: Occurrence): boolean {
  const name = nameOf(source.path).toLowerCase();
  let end = Infinity;
  walk(other.body, (node) => {
    const command = node.kind === 'command' ? node.name : undefined;
    const word = command?.kind === 'template' ? command.parts.at(-1) : command;
    if ((word?.kind === 'string' || word?.kind === 'templateText') && word.value.toLowerCase().endsWith(name)) end = node.end;
  });
  return owner === other.body && !repeated && variable.start > end;
}

function runsScripts(body: ScriptBlock): boolean {
  return holdsAny([body], (node) => node.kind === 'command' && (node.operator === '.' || (node.key?.endsWith('.ps1') ?? true)));
}

const functionsIn = perObject(({ body }: Script) => {
  const functions: FunctionDefinition[] = [];
  walk(body, (node: Node) => void (node.kind === 'function' && functions.push(node)));
  return functions;
});

/** Whether a function has callers, and each of them sets the variable or is itself called by one that does. */
function isOnlyCalledBy(project: Project, script: Script, callee: ScriptBlock, setters: ReadonlySet<ScriptBlock>): boolean {
  const index = project.indexFor(script.source.path);
  const seen = new Set<string>();
  const sets = ({ source, end }: ScriptBlock): boolean =>
    [...setters].some((one) => one.source.path === source.path && one.end === end);
  const isCovered = ({ name, body }: FunctionDefinition): boolean => {
    const key = unqualified(name.key);
    if (sets(body) || seen.has(key) || seen.add(key).size > maxCallers) return true;
    const paths = index.filesThat('calls', key);
    if (paths.length > maxFiles) return true;
    const callers = [script, ...paths.flatMap((path) => project.find(path) ?? [])]
      .flatMap(functionsIn)
      .filter((one) => effectsOf(one.body).calls.has(key));
    return callers.length > 0 && (body === callee ? callers.every(isCovered) : callers.some(isCovered));
  };
  return setters.size > 0 && functionsIn(script).some((one) => contains(one, callee) && isCovered(one));
}
