// The calls that other files make of a function. They are found without following it, so an edit to its statements keeps them.
import type { Target } from '../../paths/target';
import { effectsOf } from '../../syntax/effects';
import { unqualified } from '../../syntax/keys';
import type { FunctionDefinition, Node, Script, ScriptBlock } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { outlineOf } from '../calls/following';
import { isTestFile } from '../facts/audience';
import type { Assumptions, CommandCall } from '../facts/facts';
import { givesSameValues } from '../incremental/adoption';
import type { Project } from '../loading/project';
import { hasSameShape } from '../loading/reparse';
import { stepsFor } from '../state/budget';
import type { Reliance } from '../state/visits';
import { analyse, bodiesReliedOn, type Memory } from './analyse';
import type { Loaders } from './loaders';

const maxFiles = 6;
const maxCalls = 8;
/** A long function is run for fewer calls: as many as make this number of nodes, and at least one. */
const maxReplayedNodes = 16_000;

/** In the order of the targets. */
export type CallsElsewhere = readonly (readonly CommandCall[])[];

interface Search {
  readonly calls: CallsElsewhere;
  /** The question, with all that the search read of the function. */
  readonly key: string;
  /** The other code of the function's file that it read. */
  readonly bodies: readonly Reliance[];
  readonly loaders: readonly Loaders[];
}

/** For the file that was asked about last. */
interface Searches {
  readonly script: Script;
  readonly version: number;
  readonly byFunction: Map<FunctionDefinition, Search>;
}

const latest = new WeakMap<Project, Searches>();

/** Gives the same object for as long as the calls are the same. */
export function callsElsewhere(
  project: Project,
  script: Script,
  definition: FunctionDefinition,
  targets: readonly Target[],
  { variables, drives, home, remoteCommands }: Assumptions,
): CallsElsewhere {
  const given = [targets, [...(variables ?? [])], [...(drives ?? [])], home, remoteCommands];
  const key = JSON.stringify([given, stepsFor(script), callsWanted(definition), outlineOf(definition.body)]);
  const searches = searchesIn(project, script);
  const kept = searches.get(definition);
  const isCurrent = (one: Reliance): boolean => givesSameValues(project, one);
  if (kept?.key === key && kept.bodies.every(isCurrent) && kept.loaders.every((one) => one.isCurrent)) return kept.calls;
  const found = search(project, script, definition, targets, { variables, drives, home, remoteCommands });
  searches.set(definition, { ...found, key });
  return found.calls;
}

function searchesIn(project: Project, script: Script): Searches['byFunction'] {
  const last = latest.get(project);
  const isKept =
    last?.version === project.version
      ? last.script === script
      : last && project.onlyEditedSince(last.version) === script.source.path && hasSameShape(last.script, script);
  const byFunction = last && isKept ? last.byFunction : new Map<FunctionDefinition, Search>();
  latest.set(project, { script, version: project.version, byFunction });
  return byFunction;
}

function callsWanted({ body }: FunctionDefinition): number {
  return Math.min(maxCalls, Math.ceil(maxReplayedNodes / effectsOf(body).size));
}

function search(
  project: Project,
  script: Script,
  definition: FunctionDefinition,
  targets: readonly Target[],
  assumptions: Assumptions,
): Omit<Search, 'key'> {
  const { path } = script.source;
  const wanted = callsWanted(definition);
  // By target, and by the node of the call.
  const found = targets.map(() => new Map<Node, CommandCall>());
  const [bodies, loaders] = [[] as Reliance[], [] as Loaders[]];
  for (const caller of callersOf(project, path, nameOf(definition))) {
    const memory: Memory = { version: 0, runs: new Map() };
    const focus = { only: leadsTo(caller, nameOf(definition)), barred: definition.body };
    for (const [index, { commands }] of analyse(project, caller, targets, assumptions, memory, focus).entries()) {
      for (const call of commands) {
        if (call.definition?.source.path !== path || call.definition.start !== definition.start) continue;
        if (call.node.source === caller.source) found[index]?.set(call.node, call);
        // Even unfollowed, such a call reads what the function's statements assign.
        if (call.node.operator === '.') bodies.push({ body: definition.body, isRead: true });
      }
    }
    for (const one of bodiesReliedOn(memory, (file) => file === path)) bodies.push(one);
    if (memory.loaders) loaders.push(memory.loaders);
    if (found.every(({ size }) => size >= wanted)) break;
  }
  return { calls: found.map((calls) => [...calls.values()].slice(0, wanted)), bodies, loaders };
}

function* callersOf(project: Project, own: string, name: string): Generator<Script> {
  const index = project.indexFor(own);
  // A test's arguments say less about real use than a script's.
  const isTest = (path: string): number => Number(isTestFile(path));
  let count = 0;
  for (const path of index.mayHold(name).toSorted((a, b) => isTest(a) - isTest(b))) {
    const caller = path !== own && index.does(path, 'calls', name) ? project.find(path) : undefined;
    if (caller) yield caller;
    if (caller && ++count === maxFiles) return;
  }
}

/** A test of whether a body calls a command, itself or through other functions of its script. */
function leadsTo({ body }: Script, command: string): (body: ScriptBlock) => boolean {
  const functions: FunctionDefinition[] = [];
  walk(body, (node) => void (node.kind === 'function' && functions.push(node)));
  const names = new Set([command]);
  for (const name of names) for (const one of functions) if (effectsOf(one.body).calls.has(name)) names.add(nameOf(one));
  return (inner) => [...names].some((name) => effectsOf(inner).calls.has(name));
}

function nameOf({ name }: FunctionDefinition): string {
  return unqualified(name.key);
}
