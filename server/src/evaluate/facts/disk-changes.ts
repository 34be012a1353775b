// Whether a function changes the disk, read off its text: for the calls that were not followed.
import { builtInAlias } from '../../catalog/aliases';
import { findCmdlet } from '../../catalog/cmdlets';
import { programsNamed } from '../../catalog/programs';
import type { CmdletInfo, ParameterInfo } from '../../catalog/types';
import type { Command, Node, ScriptBlock } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { programNamed } from './command-lines';
import type { Analysis } from './facts';
import { perRun } from './memo';
import { callsOf } from './selection';

/** `surely` where it holds a command that writes or deletes, on whichever branch. */
export type Answer = 'surely' | 'maybe' | 'never';

/** Methods of strings, lists, loggers and the like. */
const computing =
  /^(add\w*|append(line|format)?|contains\w*|(starts|ends)with|equals|compare\w*|(last)?indexof|replace|split|trim\w*|substring|insert|format|match\w*|ismatch|escape\w*|join|combine|write(line|\w*(host|verbose|debug|warning|error|log))?|log\w*|should\w*|push|enqueue|remove|isnull\w+|try\w+|to\w+|get\w*(name|extension|path|bytes)\w*|\w*pathfrom\w*|new|invoke\w*|where|foreach|set(attribute|environmentvariable))$/;

/** Types none of whose members reaches the disk. */
export const computingTypes =
  /^(system\.)?(io\.path|string|convert|uri|environment|math|text\..*)$|^pathintrinsics$|wildcardpattern$/;

export function onlyComputes(method: string): boolean {
  return computing.test(method);
}

export function gravest(answers: readonly Answer[]): Answer {
  return answers.includes('surely') ? 'surely' : answers.includes('maybe') ? 'maybe' : 'never';
}

/** The `Get-Item` of `$safe['Get-Item']`: modules keep cmdlets so, that no function can stand in for one. */
export function keyInTable(node: Node): string | undefined {
  const key = node.kind === 'index' ? node.index : node.kind === 'member' ? node.member : undefined;
  return key?.kind === 'string' && key.value.includes('-') ? key.value : undefined;
}

const answersOf = perRun(() => new Map<ScriptBlock, Answer>());

export function changesDisk(analysis: Analysis, body: ScriptBlock): Answer {
  const answers = answersOf(analysis);
  const earlier = answers.get(body);
  if (earlier) return earlier;
  // This is what a recursive call gets.
  answers.set(body, 'maybe');
  const found: Answer[] = [];
  walk(body, (node) => void found.push(changeBy(analysis, node)));
  const answer = gravest(found);
  answers.set(body, answer);
  return answer;
}

function changeBy(analysis: Analysis, node: Node): Answer {
  if (node.kind === 'redirection')
    return node.file && !(node.file.kind === 'variable' && node.file.key === 'null') ? 'surely' : 'never';
  if (node.kind === 'invocation')
    return onlyComputes(node.key ?? '') && !/^(new|invoke|write|append|replace)/.test(node.key ?? '') ? 'never' : 'maybe';
  if (node.kind !== 'command') return 'never';
  const key = node.key ?? '';
  const definition = callsOf(analysis, key)[0]?.definition;
  if (definition) return changesDisk(analysis, definition.body);
  const cmdlet = cmdletOnWindows(key);
  if (!cmdlet) return programsNamed(programNamed(key)).length > 0 ? 'surely' : 'maybe';
  return changeByCmdlet({ ...cmdlet, parameters: cmdlet.parameters.filter((parameter) => mayGet(node, parameter)) });
}

/** `Add-Type` writes only if it is given `-OutputAssembly`. */
function mayGet({ elements }: Command, { key, aliases, sets }: ParameterInfo): boolean {
  const isNamed = (one: Node): boolean =>
    one.kind === 'commandParameter'
      ? key.startsWith(one.key) || aliases.includes(one.key)
      : one.kind === 'variable' && one.splatted;
  return sets.some((use) => use.position !== undefined || use.byValue || use.byPropertyName) || elements.some(isNamed);
}

/** By its name or a built-in alias. */
export function cmdletOnWindows(key: string): CmdletInfo | undefined {
  return findCmdlet(builtInAlias(key, 'pwsh-windows') ?? key);
}

/** Whether a cmdlet or a program of this name is there to write or delete. */
export function isChanger(key: string): boolean {
  const cmdlet = cmdletOnWindows(key);
  const changes = ({ key: name, path }: ParameterInfo): boolean =>
    /^(\w*path|destination)$/.test(name) && /write|delete/.test(path?.effect ?? '');
  return cmdlet ? cmdlet.parameters.some(changes) : /^(robocopy|xcopy|reg|mkdir|md)$/.test(programNamed(key));
}

export function changeByCmdlet(cmdlet: CmdletInfo): Answer {
  const effects = cmdlet.parameters.map(({ path }) => path?.effect);
  if (effects.includes('write') || effects.includes('delete')) return /^(Invoke|Start)-/.test(cmdlet.name) ? 'maybe' : 'surely';
  return effects.includes('run') || /^(invoke-expression|new-object)$/.test(cmdlet.key) ? 'maybe' : 'never';
}
