// Why is this variable unset here? A function sees its callers' variables, so the answer takes in the whole workspace.
import { contains } from '../../syntax/positions';
import type { FunctionDefinition, Node, Script, ScriptBlock, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { effectsOf } from '../../syntax/effects';
import type { Project } from '../loading/project';
import { consumerOf, definitionsNamed, definitionsOf } from './dataflow';
import type { Analysis, EmptyRead, Moment } from './facts';
import { isInTest } from './failure';
import { perObject, perRun } from './memo';
import { callsAt, indexBy } from './selection';
import { entryOf, framesAt } from './sequence';
import { type Occurrence, occurrencesIn } from './variables';

export interface Unset {
  /** `local` is set only in other functions, for themselves; `partly` only on some branches. */
  readonly how: 'never' | 'later' | 'local' | 'partly';
  readonly variable: Variable;
  /** The body of the function or script that reads it. */
  readonly owner: ScriptBlock;
  readonly setter: Variable | undefined;
  /** False where code that cannot be read may set it. */
  readonly isSure: boolean;
  readonly at: Moment;
}

/** Set by PowerShell, or by a tool that runs scripts. */
const givenVariables = new RegExp(
  '^(args|input|matches|this|error|host|event\\w*|sender|foreach|switch|lastexitcode|shellid|stacktrace|ofs|outputencoding|\\w+preference|' +
    'ps(ui)?culture|ps(boundparameters|editor|senderinfo|style|ake)|build(root|file|task)|task|octopusparameters|allnodes|node|configurationdata|\\W)$',
);

/** Each name is looked for in the whole workspace, so only this many are in one script. */
const maxNames = 300;
const maxFiles = 60;
const maxCallers = 40;

export const unsetReadsAt = indexBy('emptyReads', ({ cause, node }): unknown[] => (cause === 'unset' ? [node] : []));

const askedNames = perRun(() => new Set<string>());

export function whyUnset(analysis: Analysis, project: Project, { node: variable, at }: EmptyRead): Unset | undefined {
  const { script } = analysis;
  if (variable.kind !== 'variable' || variable.source !== script.source || variable.scope === 'global') return undefined;
  const asked = askedNames(analysis);
  if (givenVariables.test(variable.key) || (asked.size >= maxNames && !asked.has(variable.key))) return undefined;
  asked.add(variable.key);
  const all = occurrencesIn(script).get(variable.key) ?? [];
  const read = all.length <= maxNames ? all.find((one) => one.variable === variable) : undefined;
  if (read?.role !== 'read') return undefined;
  const found = { variable, owner: read.owner, at, isSure: !mayBeSetUnseen(analysis, at) };
  const [partial] = definitionsOf(analysis, variable, at);
  if (partial) return { ...found, how: 'partly', setter: partial.target.kind === 'variable' ? partial.target : undefined };
  // A script that asks whether the variable has a value expects someone else to set it.
  if (all.some((one) => one.role === 'read' && consumerOf(analysis, one.variable).kind === 'tested')) return undefined;
  if (isInTest(at) && stringsIn(script).has(variable.key)) return undefined;
  const setters = all.filter(isSetter);
  const inReach = setters.filter((setter) => isShared(setter, script) || contains(setter.owner, variable));
  if (inReach.length > 0 && !comeLater(analysis, read, inReach, at)) return undefined;
  const how = reachOfOthers(analysis, project, read, setters.length > 0);
  if (how === 'reaching') return undefined;
  return { ...found, how: inReach.length > 0 ? 'later' : how, setter: (inReach[0] ?? setters[0])?.variable };
}

function isSetter({ role }: Occurrence): boolean {
  return role !== 'read';
}

function isShared({ variable, owner }: Occurrence, script: Script): boolean {
  return variable.scope === 'script' || variable.scope === 'global' || owner === script.body;
}

/** A table of test data names variables by its keys. */
const stringsIn = perObject(({ body }: Script) => {
  const words = new Set<string>();
  walk(body, (node) => void (node.kind === 'string' && words.add(node.value.toLowerCase())));
  return words;
});

/** Unread code may set anything, and so may whoever is handed a script block. */
function mayBeSetUnseen(analysis: Analysis, at: Moment): boolean {
  const isHandedOver = framesAt(at).some(
    ({ kind, call }) => kind === 'block' && (callsAt(analysis, call)[0]?.callee ?? 'unknown') === 'unknown',
  );
  return isHandedOver || (analysis.sawUnreadCode && analysis.module === undefined);
}

/** Whether each assignment runs once, and only after the read. */
function comeLater(analysis: Analysis, read: Occurrence, setters: readonly Occurrence[], at: Moment): boolean {
  const entry = entryOf(at.frame);
  const isLater = ({ owner, variable, repeated }: Occurrence): boolean =>
    !repeated &&
    !owner.processBlock &&
    !variable.scope &&
    (owner === read.owner ? variable.start > read.variable.end : owner === entry.body);
  const definitions = definitionsNamed(analysis, read.variable.key);
  const isReached = ({ variable }: Occurrence): boolean => definitions.some(({ target }) => target === variable);
  return !read.variable.scope && entry.kind !== 'block' && setters.every(isLater) && setters.some(isReached);
}

/** Whether another function's or file's assignment may reach the read; and if not, whether there is any. */
function reachOfOthers(
  analysis: Analysis,
  project: Project,
  read: Occurrence,
  isSetHere: boolean,
): 'reaching' | 'local' | 'never' {
  const { script, module, sawUnreadCode } = analysis;
  const { key } = read.variable;
  const index = project.indexFor(script.source.path);
  const paths = index.filesThat('sets', key);
  if (!index.isComplete || paths.length > maxFiles) return 'reaching';
  // All of a module's own statements have run, and those of other scripts set nothing in it.
  const isWholeModule = module !== undefined && !sawUnreadCode;
  const owners = new Set<ScriptBlock>();
  for (const path of new Set([...paths, script.source.path])) {
    const other = project.keyOf(path) === project.keyOf(script.source.path) ? script : project.find(path);
    const setters = (other && occurrencesIn(other).get(key)?.filter(isSetter)) ?? [];
    // `Set-Variable` and `-OutVariable` name it in a string.
    if (!other || (setters.length === 0 && paths.includes(path))) return 'reaching';
    for (const setter of setters) {
      if (!isShared(setter, other)) owners.add(setter.owner);
      else if (other !== script && (setter.variable.scope || !isWholeModule)) return 'reaching';
    }
  }
  owners.delete(read.owner);
  if (owners.size === 0) return isSetHere ? 'local' : 'never';
  const isCalledByOne =
    read.owner === script.body ? [...owners].some(runsScripts) : mayBeCalledBy(project, script, read.owner, owners);
  return isCalledByOne ? 'reaching' : 'local';
}

function runsScripts(body: ScriptBlock): boolean {
  let isFound = false;
  walk(body, (node) => !(isFound ||= node.kind === 'command' && (node.operator === '.' || (node.key?.endsWith('.ps1') ?? true))));
  return isFound;
}

const functionsIn = perObject(({ body }: Script) => {
  const functions: FunctionDefinition[] = [];
  walk(body, (node: Node) => void (node.kind === 'function' && functions.push(node)));
  return functions;
});

function mayBeCalledBy(project: Project, script: Script, callee: ScriptBlock, owners: ReadonlySet<ScriptBlock>): boolean {
  const index = project.indexFor(script.source.path);
  const nameOf = ({ name }: FunctionDefinition): string => name.key.replace(/^\w+:/, '');
  const names = new Set(functionsIn(script).flatMap((one) => (contains(one, callee) ? nameOf(one) : [])));
  for (const name of names) {
    const paths = index.filesThat('calls', name);
    if (names.size > maxCallers || paths.length > maxFiles) return true;
    for (const caller of [script, ...paths.flatMap((path) => project.find(path) ?? [])].flatMap(functionsIn)) {
      if (!effectsOf(caller.body).calls.has(name)) continue;
      if ([...owners].some(({ source, end }) => source.path === caller.source.path && end === caller.body.end)) return true;
      names.add(nameOf(caller));
    }
  }
  return false;
}

/** The variables that are set where a read could see them. */
export function namesInReach({ script }: Analysis, variable: Variable): string[] {
  const canBeMeant = (one: Occurrence): boolean =>
    isSetter(one) && (isShared(one, script) || contains(one.owner, variable)) && !(one.by && isHeadOf(one.by, variable));
  return [...occurrencesIn(script).values()].flatMap((all) => {
    const name = all.find(canBeMeant)?.variable;
    return name && name.key !== variable.key && name.scope !== 'env' ? name.name : [];
  });
}

/** Neither `foreach ($file in $files)` nor `$file = $files` can mean its own variable. */
function isHeadOf(setter: Node, variable: Variable): boolean {
  return contains(setter.kind === 'foreach' ? setter.collection : setter, variable);
}
