// What a function gives when other files call it. A hover asks for this, one function at a time.
import type { FunctionDefinition, Node, Script, ScriptBlock } from '../../syntax/tree';
import { nodesAt, walk } from '../../syntax/walk';
import { effectsOf } from '../../syntax/effects';
import { joinGroups } from '../../values/groups';
import { bind } from '../calls/binding';
import { activate, frameFor, runBody } from '../calls/functions';
import { signatureOf } from '../facts/signatures';
import type { Analysis, Assumptions, CommandCall, Observation } from '../facts/facts';
import type { Project } from '../loading/project';
import type { Machine } from '../state/machine';
import { newScope } from '../state/scope';
import { analyse, fromStart } from './analyse';
import { isTestFile } from '../facts/audience';

const maxFiles = 6;
const maxCalls = 8;
/** A long function is run for fewer calls: as many as make this number of nodes, and at least one. */
const maxReplayedNodes = 16_000;

const observedByAnalysis = new WeakMap<Analysis, Map<FunctionDefinition, readonly Analysis[]>>();

/** Analyses with recorded values, to which those are added that other files' calls give the function around a node. */
export function withCallers(
  project: Project,
  analyses: readonly Analysis[],
  node: Node,
  assumptions: Assumptions,
): readonly Analysis[] {
  const [first] = analyses;
  const definition = first && nodesAt(first.script.body, node.start, node.end).findLast((one) => one.kind === 'function');
  if (!definition || definition.body.parameters.length === 0) return analyses;
  const observed = observedByAnalysis.get(first) ?? new Map<FunctionDefinition, readonly Analysis[]>();
  observedByAnalysis.set(first, observed);
  const result =
    observed.get(definition) ?? observe(project, analyses, callersOf(project, first, definition), definition, assumptions);
  observed.set(definition, result);
  return result;
}

function callersOf(project: Project, { script, index }: Analysis, definition: FunctionDefinition): Script[] {
  // A test's arguments say less about real use than a script's.
  const isTest = (path: string): number => Number(isTestFile(path));
  const files: string[] = [];
  for (const path of index.mayHold(nameOf(definition)).toSorted((a, b) => isTest(a) - isTest(b)))
    if (files.length < maxFiles && path !== script.source.path && index.does(path, 'calls', nameOf(definition))) files.push(path);
  return files.flatMap((path) => project.find(path) ?? []);
}

function observe(
  project: Project,
  analyses: readonly Analysis[],
  callers: readonly Script[],
  definition: FunctionDefinition,
  assumptions: Assumptions,
): Analysis[] {
  const { variables, drives, home, remoteCommands } = assumptions;
  const targets = analyses.map(({ target }) => target);
  const wanted = Math.min(maxCalls, Math.ceil(maxReplayedNodes / effectsOf(definition.body).size));
  // By target, and by the node of the call.
  const found = targets.map(() => new Map<Node, CommandCall>());
  const isWanted = ({ definition: called }: CommandCall): boolean =>
    called?.source.path === definition.source.path && called.start === definition.start;
  for (const caller of callers) {
    if (found.every(({ size }) => size >= wanted)) break;
    const leading = leadsTo(caller, nameOf(definition));
    analyse(project, caller, targets, { variables, drives, home, remoteCommands }, undefined, leading).forEach(
      ({ commands }, index) => {
        for (const call of commands) if (call.node.source === caller.source && isWanted(call)) found[index]?.set(call.node, call);
      },
    );
  }
  return analyses.map((analysis, index) => {
    const { script, target, values } = analysis;
    const calls = [...(found[index]?.values() ?? [])].slice(0, wanted);
    const replayed = calls.length > 0 && fromStart(project, script, target, assumptions, (m) => replay(m, definition, calls));
    return replayed ? { ...analysis, values: joinGroups([replayed, values]) } : analysis;
  });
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
  return name.key.replace(/^\w+:/, '');
}

function replay(m: Machine, { name, body }: FunctionDefinition, calls: readonly CommandCall[]): Map<Node, Observation[]> {
  const { values } = m;
  const replayed = (m.values = new Map<Node, Observation[]>());
  const home = m.pending.get(body)?.scope;
  for (const { node, words, input, binding, at } of home ? calls : []) {
    const call = { node, words, input, incomplete: binding?.incomplete };
    m.speculate(() => {
      m.state.set(m.location, at.location);
      activate(
        m,
        frameFor(m, 'function', name.text, body, call),
        () => newScope(m.state, home, 'local'),
        () => runBody(m, body, bind(signatureOf(body), words, call.incomplete ?? false), call),
      );
    });
  }
  m.values = values;
  return replayed;
}
