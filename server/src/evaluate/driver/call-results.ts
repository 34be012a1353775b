// What a function of the workspace gives to a call that was not followed, or to a script that calls it without loading it.
import { effectsOf } from '../../syntax/effects';
import type { Node, Script, ScriptBlock } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { unknown } from '../../values/holes';
import { textFrom } from '../../values/text';
import { type Piece, singlesIn, type Text, type Value } from '../../values/value';
import { forgetVariable } from '../calls/escapes';
import { runNotedCall } from '../calls/functions';
import type { Analysis, CommandCall, VariableScope } from '../facts/facts';
import { newFacts } from '../facts/fact-lists';
import { perRun } from '../facts/memo';
import { propertyOf } from '../language/members';
import { Project } from '../loading/project';
import { Machine } from '../state/machine';
import { findVariable } from '../state/scope';
import { analyse, fromStart, type Memory } from './analyse';

/** Longer functions seldom give a path that their text shows. */
const maxSize = 2000;

const startsOf = perRun(() => new Map<Script, Memory>());

/** Does `work` after the statements of a script, which are run once for all the questions of one analysis. */
function afterStatements<T>(analysis: Analysis, project: Project, script: Script, work: (m: Machine) => T): T | undefined {
  let memory = startsOf(analysis).get(script);
  if (memory?.version !== project.version) {
    startsOf(analysis).set(script, (memory = { version: project.version, runs: new Map() }));
    analyse(project, script, [analysis.target], {}, memory, { only: () => false });
  }
  return fromStart(project, script, analysis.target, {}, memory, work);
}

/** With an unknown for any alternative that is no path. */
function textsAt(m: Machine, value: Value, members: readonly string[], node: Node): Text[] {
  return singlesIn(members.reduce((whole, key) => propertyOf(m, whole, key, node), value)).flatMap((one) =>
    one.kind === 'null' ? [] : (stringsOf(one)[0] ?? textFrom(unknown('command', node))),
  );
}

/** The variables that a call may see otherwise than the function's own file leaves them. */
function setByCaller({ definitions, script }: Analysis, body: ScriptBlock, { at }: CommandCall): Set<string> {
  const visible = new Set<VariableScope | undefined>([undefined]);
  for (let scope: VariableScope | undefined = at.scope; scope; scope = scope.parent) visible.add(scope);
  const own = definitions.filter(
    ({ scope, target, at: { order } }) =>
      order < at.order &&
      visible.has(scope) &&
      (scope !== scope?.script || (target.source === script.source && target.source !== body.source)),
  );
  return new Set(own.map(({ key }) => key));
}

/** The texts that the calls may get, or that `members` of their results may hold. For the path map, and not for the rules. */
export function resultsOfCalls(
  analysis: Analysis,
  project: Project,
  body: ScriptBlock,
  calls: readonly CommandCall[],
  members: readonly string[],
): Text[] | undefined {
  return replayed(analysis, project, body, calls, (m, result, node) => textsAt(m, result, members, node));
}

/** The paths that a call puts together with `child` below a folder, as it first does so. */
export function joinsWith(analysis: Analysis, project: Project, body: ScriptBlock, call: CommandCall, child: Text): Text[] {
  const [own] = child.pieces;
  const isAt = (piece: Piece): boolean => own?.origin !== undefined && piece.origin === own.origin;
  const joined = replayed(analysis, project, body, [call], (m) => {
    const found = m.facts.joins.map(({ result }) =>
      stringsOf(result).filter(({ pieces }) => {
        const before = pieces[pieces.findIndex(isAt) - 1];
        return before?.kind === 'literal' && /[\\/]$/.test(before.text);
      }),
    );
    return found.find(({ length }) => length > 0) ?? [];
  });
  return joined ?? [];
}

/** What `read` finds after each call, whose own facts the machine then holds. Undefined where the function cannot be run. */
function replayed(
  analysis: Analysis,
  project: Project,
  body: ScriptBlock,
  calls: readonly CommandCall[],
  read: (m: Machine, result: Value, node: Node) => Text[],
): Text[] | undefined {
  const script = effectsOf(body).size > maxSize ? undefined : project.find(body.source.path);
  const replay = (m: Machine): Text[] | undefined => {
    const home = m.pending.get(body)?.scope;
    if (!home) return undefined;
    return calls.flatMap((one) => {
      const { node, key, words, input, at } = one;
      const isSplatted = node.elements.some((element) => element.kind === 'variable' && element.splatted);
      let texts = [textFrom(unknown('command', node))];
      const { facts } = m;
      m.facts = newFacts();
      m.speculate(() => {
        m.state.set(m.location, at.location);
        m.state.set(m.drives, at.drives);
        for (const variable of setByCaller(analysis, body, one)) forgetVariable(m, variable, [home], node, 'wholly');
        const result = m.capture(() => runNotedCall(m, key, body, home, { node, words, input, incomplete: isSplatted }));
        texts = read(m, result, node);
      });
      m.facts = facts;
      return texts;
    });
  };
  return script ? afterStatements(analysis, project, script, replay) : undefined;
}

/** What `members` of a variable hold once a script's statements have run. */
export function membersAfter(analysis: Analysis, project: Project, key: string, members: readonly string[]): Text[] | undefined {
  return afterStatements(analysis, project, analysis.script, (m) => {
    // A nested module has a scope of its own, which only its functions tell.
    const [first] = m.pending.values();
    const value = findVariable(first?.scope.script ?? m.scope, key)?.value;
    return value ? textsAt(m, value, members, analysis.script.body) : [];
  });
}
