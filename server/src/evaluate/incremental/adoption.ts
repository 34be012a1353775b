// An edit inside a function cannot change what a script's own statements did, unless they relied on that function. So a
// machine that has run them, or has loaded the script's module, is kept through such edits.
import type { Script, Span } from '../../syntax/tree';
import { outlineOf } from '../calls/following';
import type { Project } from '../loading/project';
import { successorOf } from '../loading/reparse';
import { stepsFor } from '../state/budget';
import { Machine } from '../state/machine';
import type { Reliance } from '../state/visits';

/**
 * Whether a finished run would give the same values with the body as it is now. That is not enough for the rules, which also read
 * the statements of a function that was not followed.
 */
export function givesSameValues(project: Project, { body, isRead }: Reliance): boolean {
  if (project.isCurrent(body.source)) return true;
  const successor = isRead ? undefined : successorOf(body);
  return successor !== undefined && project.isCurrent(successor.source) && outlineOf(successor) === outlineOf(body);
}

/** Gives a machine the new text of a script. Changes nothing, and says so, if what the machine did no longer holds. */
export function adopt(m: Machine, script: Script, isForValues = m.observed !== undefined): boolean {
  const { source } = script;
  const isOfScript = (span: Span): boolean => span.source.path === source.path;
  const old = [...m.scripts.values()].find(({ body }) => isOfScript(body));
  const consulted = m.visits.reliances().filter(({ body }) => isOfScript(body));
  if (!old) return consulted.length === 0;
  if (old === script) return true;
  if (old.requires.version !== script.requires.version) return false;
  const holds = (one: Reliance): boolean => one.body.source === source || (isForValues && givesSameValues(m.project, one));
  if (old.body !== script.body || !consulted.every(holds) || m.stops.some(isOfScript)) return false;
  if (stepsFor(old).own !== stepsFor(script).own || stepsFor(old).calls !== stepsFor(script).calls) return false;
  for (const { body } of consulted) if (body.source !== source) m.visits.move(body, successorOf(body) ?? body);
  m.scripts.delete(old.source);
  m.scripts.set(source, script);
  if (m.entry === old) m.entry = script;
  return true;
}
