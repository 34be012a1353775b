// What a function gives when other files call it. A hover asks for this, one function at a time.
import { platformOf, type Target } from '../../paths/target';
import type { FunctionDefinition, Node } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { joinGroups } from '../../values/groups';
import { isFull } from '../../values/path-facts';
import { holesOf } from '../../values/text';
import type { Hole } from '../../values/value';
import { runNotedCall } from '../calls/functions';
import type { Analysis, Assumptions, CommandCall, Observation } from '../facts/facts';
import { newFacts } from '../facts/fact-lists';
import { perObject } from '../facts/memo';
import { givesSameValues } from '../incremental/adoption';
import type { Project } from '../loading/project';
import type { Machine } from '../state/machine';
import type { Reliance } from '../state/visits';
import { fromStart, type Memory } from './analyse';
import { callsElsewhere, type CallsElsewhere } from './calls-elsewhere';

/** The function, run for some calls. */
interface Replay {
  readonly machine: Machine;
  readonly calls: readonly CommandCall[];
  /** Absent if both Windows targets go through it alike. */
  readonly onlyOn: Target | undefined;
  /** The code that it relied on. */
  readonly bodies: readonly Reliance[];
  readonly values: Machine['values'];
}

const replaysOf = perObject<CallsElsewhere, Map<Target, Replay>>(() => new Map());

const fixedRoles = new Set<Hole['role']>(['script', 'home', 'temp', 'system', 'environment']);

/** Analyses with recorded values, to which those are added that other files' calls give the function around a node. */
export function withCallers(
  project: Project,
  analyses: readonly Analysis[],
  node: Node,
  assumptions: Assumptions,
  memory: Memory | undefined,
): readonly Analysis[] {
  const script = analyses[0]?.script;
  const definition = script && nodesAt(script.body, node.start, node.end).findLast((one) => one.kind === 'function');
  if (!script || !definition?.body.parameters.length) return analyses;
  if (analyses.every((analysis) => isSameForAnyCaller(analysis, node))) return analyses;
  const targets = analyses.map(({ target }) => target);
  const found = callsElsewhere(project, script, definition, targets, assumptions);
  const replays = replaysOf(found);
  return analyses.map((analysis, index) => {
    const { target, values } = analysis;
    const calls = found[index] ?? [];
    const replayOn = (m: Machine): Replay =>
      [...replays.values()].find((earlier) => stillHolds(m, earlier, calls)) ?? replay(m, definition, calls);
    const replayed = calls.length > 0 && fromStart(project, script, target, assumptions, memory, replayOn);
    if (!replayed) return analysis;
    replays.set(target, replayed);
    return { ...analysis, values: joinGroups([replayed.values, values]) };
  });
}

/** The function's isolated run stands for every caller. Where it leaves one full path, no argument can give another. */
function isSameForAnyCaller({ values, target }: Analysis, node: Node): boolean {
  const isFixed = ({ value }: Observation): boolean =>
    value.kind === 'text' && isFull(value, platformOf(target)) && holesOf(value).every(({ role }) => fixedRoles.has(role));
  return values.get(node)?.every(isFixed) ?? false;
}

function stillHolds(m: Machine, { machine, onlyOn = m.host, calls, bodies }: Replay, wanted: readonly CommandCall[]): boolean {
  const areSame = calls.length === wanted.length && calls.every((call, index) => call === wanted[index]);
  return machine === m && onlyOn === m.host && areSame && bodies.every((one) => givesSameValues(m.project, one));
}

function replay(m: Machine, { name, body }: FunctionDefinition, calls: readonly CommandCall[]): Replay {
  const { values: own, facts } = m;
  const values = (m.values = new Map<Node, Observation[]>());
  const home = m.pending.get(body)?.scope;
  m.dependsOnEdition = false;
  for (const { node, words, input, binding, at } of calls) {
    if (!home) break;
    // Only the values are read.
    m.facts = newFacts();
    m.speculate(() => {
      m.state.set(m.location, at.location);
      runNotedCall(m, name.text, body, home, { node, words, input, incomplete: binding?.incomplete });
    });
  }
  Object.assign(m, { values: own, facts });
  return { machine: m, calls, onlyOn: m.dependsOnEdition ? m.host : undefined, bodies: m.visits.reliances(), values };
}
