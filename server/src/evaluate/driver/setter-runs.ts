// The run of another script's assignments to a variable. A hover asks for it after each edit, and few edits reach it.
import type { Target } from '../../paths/target';
import { contains } from '../../syntax/positions';
import type { Script, ScriptBlock } from '../../syntax/tree';
import type { Analysis } from '../facts/facts';
import { newDerived, perObject } from '../facts/memo';
import { occurrencesIn } from '../facts/variables';
import { givesSameValues } from '../incremental/adoption';
import type { Project } from '../loading/project';
import { analyse, bodiesReliedOn, type Memory } from './analyse';

const runsOf = perObject<Script, Map<string, { readonly analysis: Analysis; readonly memory: Memory }>>(() => new Map());

/** The script's statements, and those of its functions that set the variable. */
export function analyseSetters(project: Project, script: Script, target: Target, key: string): Analysis | undefined {
  const question = `${target} ${key}`;
  const kept = runsOf(script).get(question);
  // What was derived from its facts may rest on any code.
  if (kept && stillHolds(project, script, kept.memory)) return { ...kept.analysis, derived: newDerived() };
  const setters = (occurrencesIn(script).get(key) ?? []).filter(({ role }) => role !== 'read');
  const only = (body: ScriptBlock): boolean => setters.some(({ variable }) => contains(body, variable));
  const memory: Memory | undefined = project.hasBuffers ? { version: 0, runs: new Map() } : undefined;
  const [analysis] = analyse(project, script, [target], {}, memory, { only });
  if (analysis && memory) runsOf(script).set(question, { analysis, memory });
  return analysis;
}

function stillHolds(project: Project, script: Script, memory: Memory): boolean {
  if (memory.version === project.version) return true;
  const edited = project.onlyEditedSince(memory.version);
  if (edited === undefined || edited === script.source.path || !project.keptItsShapeSince(edited, memory.version)) return false;
  const bodies = bodiesReliedOn(memory, (path) => path === edited);
  return bodies.every((one) => givesSameValues(project, one)) && memory.loaders?.isCurrent === true;
}
