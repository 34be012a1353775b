// Most paths to a script are written out from `$PSScriptRoot` in the very command that loads it. Such a path goes nowhere else and
// needs nothing of the code around it, so it is evaluated alone.
import { analyse } from '../../evaluate/driver/analyse';
import type { Analysis } from '../../evaluate/facts/facts';
import { occurrencesIn } from '../../evaluate/facts/variables';
import { commandKey, firstArgument } from '../../evaluate/index/arguments';
import { emptyProject } from '../../evaluate/loading/project';
import type { Target } from '../../paths/target';
import { ancestorsOf } from '../../rules/fixing/edits';
import { contains } from '../../syntax/positions';
import type { Command, Expression, Node, Script, Statement, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { flatten, leadingHole } from '../../values/text';
import { referencesIn } from '../support/references';

const readers = new Set<string | undefined>(['test-path', 'get-content']);
const builders = new Set<string | undefined>(['join-path', 'split-path', 'resolve-path', 'convert-path']);
const speakers =
  /^(write-(host|verbose|warning|error|debug|information)|describe|context|it|mock|should|assert-mockcalled|inmodulescope|get-(command|help|module)|remove-module|export-modulemember)$/;

/** The statements that give each path in which one of these strings is written. Undefined unless all of them stand alone. */
export function standaloneCode(script: Script, spellings: readonly Node[]): Statement[] | undefined {
  const inPaths = spellings.filter((node) => !isOnlySaid(script, node));
  const code = codeAround(script, inPaths);
  if (!code?.length) return code;
  const spelt = analyseCode(script, code, ['pwsh-windows'])
    .flatMap(referencesIn)
    .filter(({ base, tail, isComplete }) => isComplete && leadingHole(base)?.role === 'script' && /\.\w+$/.test(flatten(tail)))
    .flatMap(({ tail }) => tail.pieces.map(({ origin }) => origin));
  return inPaths.every((node) => spelt.includes(node)) ? code : undefined;
}

/** Whether no other script can get the value of any of these nodes, or add to it. */
export function goNowhere(script: Script, nodes: readonly Node[]): boolean {
  return codeAround(script, nodes) !== undefined;
}

/** As if the script held nothing but this code. */
export function analyseCode(script: Script, statements: readonly Statement[], targets: readonly Target[]): Analysis[] {
  const { source, start, end } = script.body;
  const none = { paramBlock: undefined, dynamicParamBlock: undefined, beginBlock: undefined, processBlock: undefined };
  const endBlock = { kind: 'block', source, start, end, statements } as const;
  const body = { ...script.body, ...none, attributes: [], parameters: [], endBlock, cleanBlock: undefined };
  return analyse(emptyProject(), { ...script, body, usings: [] }, targets).map((analysis) => ({ ...analysis, script }));
}

/** In a text that starts with no path, and is only shown, compared, or given as the name of a command or module. */
export function isOnlySaid(script: Script, node: Node): boolean {
  const chain = ancestorsOf(script, node);
  const [string, ...outer] = node.kind === 'templateText' ? chain : [node, ...chain];
  const first = string?.kind === 'template' ? string.parts[0] : string;
  if ((first?.kind !== 'string' && first?.kind !== 'templateText') || /^\S*[\\/]/.test(first.value)) return false;
  const taker = outer.find(({ kind }) => kind !== 'array' && kind !== 'commandParameter');
  if (taker?.kind === 'command') return taker.name !== string && speakers.test(commandKey(taker) ?? '');
  if (taker?.kind === 'binary') return /^-c?(eq|ne|(not)?in)$/.test(taker.operator) && taker.right === string;
  return taker?.kind === 'jump' && taker.keyword === 'throw';
}

/** The argument around a node, if a command takes it as a path and hands it on to nothing. */
function takenPathAround(script: Script, node: Node): Expression | undefined {
  const ancestors = ancestorsOf(script, node);
  const at = ancestors.findIndex((one) => one.kind === 'command' && !builders.has(commandKey(one)));
  const command = ancestors[at];
  const path = command?.kind === 'command' ? pathTakenBy(command, ancestors[at + 1]) : undefined;
  return path && contains(path, node) && onlyComputes(path) ? path : undefined;
}

function pathTakenBy(command: Command, parent: Node | undefined): Expression | undefined {
  const key = commandKey(command);
  if (command.operator && command.name.kind !== 'string') return command.name;
  if (key === 'import-module') return parent?.kind === 'block' ? firstArgument(command, 'name') : undefined;
  return readers.has(key) ? firstArgument(command, 'path', 'literalpath') : undefined;
}

function onlyComputes(root: Node): boolean {
  let isPure = true;
  walk(root, (node) => {
    if (node.kind === 'command') isPure &&= builders.has(commandKey(node));
    else if (node.kind === 'invocation') isPure &&= node.isStatic && /^(system\.)?io\.path$/.test(typeOf(node.receiver));
    else isPure &&= node.kind !== 'assignment' && node.kind !== 'scriptBlock';
    return isPure;
  });
  return isPure;
}

function typeOf(node: Node): string {
  return node.kind === 'type' ? node.type.key : '';
}

/** The paths around these nodes and the assignments that lead up to them, in order. */
function codeAround(script: Script, nodes: readonly Node[]): Statement[] | undefined {
  const code = new Set<Statement | undefined>(nodes.map((node) => takenPathAround(script, node)));
  for (const statement of code) {
    if (!statement) return undefined;
    walk(statement.kind === 'assignment' ? statement.right : statement, (node) => {
      if (node.kind === 'variable' && !isOwnPlace(script, node)) code.add(soleAssignmentOf(script, node));
    });
  }
  return [...code].filter((statement) => statement !== undefined).sort((a, b) => a.start - b.start);
}

/** In a function or block, `$MyInvocation` tells of that. */
function isOwnPlace(script: Script, variable: Variable): boolean {
  const { key, scope } = variable;
  if (scope !== undefined || !/^(psscriptroot|pscommandpath|myinvocation)$/.test(key)) return false;
  const isNested = ancestorsOf(script, variable).some((node) => node.kind === 'scriptBlock' && node !== script.body);
  return !(key === 'myinvocation' && isNested) && settersOf(script, variable).length === 0;
}

/** One that every way to the read has passed. */
function soleAssignmentOf(script: Script, read: Variable): Statement | undefined {
  const [only, other] = settersOf(script, read);
  if (only?.kind !== 'assignment' || other || only.operator !== '=' || only.end > read.start) return undefined;
  const [block] = ancestorsOf(script, only);
  return block?.kind === 'block' && contains(block, read) && onlyComputes(only.right) ? only : undefined;
}

function settersOf(script: Script, { key }: Variable): (Node | undefined)[] {
  return (occurrencesIn(script).get(key) ?? []).filter(({ role }) => role !== 'read').map(({ by }) => by);
}
