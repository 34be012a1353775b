// What a function gives when other files call it. A hover asks for this, one function at a time.
import type { FunctionDefinition, Node } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { joinGroups } from '../../values/groups';
import { bind } from '../calls/binding';
import { activate, frameFor, runBody } from '../calls/functions';
import { signatureOf } from '../calls/signatures';
import type { Analysis, Assumptions, CommandCall, Observation } from '../facts/facts';
import type { Project } from '../loading/project';
import type { Machine } from '../state/machine';
import { newScope } from '../state/scope';
import { analyse, fromStart } from './analyse';

const maxFiles = 6;
const maxCalls = 8;

const observedByAnalysis = new WeakMap<Analysis, Map<FunctionDefinition, Analysis>>();

/** An analysis with recorded values, to which those are added that other files' calls give the function around a node. */
export function withCallers(project: Project, analysis: Analysis, node: Node, assumptions: Assumptions): Analysis {
  const { script, target, index } = analysis;
  const definition = nodesAt(script.body, node.start, node.end).findLast((one) => one.kind === 'function');
  if (!definition || definition.body.parameters.length === 0) return analysis;
  const observed = observedByAnalysis.get(analysis) ?? new Map<FunctionDefinition, Analysis>();
  observedByAnalysis.set(analysis, observed);
  const known = observed.get(definition);
  if (known) return known;

  // A test's arguments say less about real use than a script's.
  const isTest = (path: string): number => Number(/\.tests\.ps1$/i.test(path));
  const files: string[] = [];
  for (const path of index.mayHold(nameOf(definition)).toSorted((a, b) => isTest(a) - isTest(b)))
    if (files.length < maxFiles && path !== script.source.path && index.does(path, 'calls', nameOf(definition))) files.push(path);
  const { variables, drives, home, remoteCommands } = assumptions;
  const calls = files
    .flatMap((path) => project.find(path) ?? [])
    .flatMap((caller) => analyse(project, caller, [target], { variables, drives, home, remoteCommands }))
    .flatMap(({ commands, script: caller }) => commands.filter((call) => call.node.source === caller.source))
    .filter((call) => call.definition?.source.path === script.source.path && call.definition.start === definition.start);
  const distinct = [...new Map(calls.map((call) => [call.node, call])).values()].slice(0, maxCalls);
  const replayed =
    distinct.length === 0 ? undefined : fromStart(project, script, target, assumptions, (m) => replay(m, definition, distinct));
  const result = replayed ? { ...analysis, values: joinGroups([replayed, new Map(analysis.values)]) } : analysis;
  observed.set(definition, result);
  return result;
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
