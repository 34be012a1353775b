// An edit inside a function cannot change what a script's own statements did, unless they relied on that function. So a
// machine that has run them, or has loaded the script's module, is kept through such edits.
import type { Script, Span } from '../../syntax/tree';
import { stepsFor } from '../state/budget';
import { Machine } from '../state/machine';

/** Gives a machine the new text of a script. Changes nothing, and says so, if what the machine did no longer holds. */
export function adopt(m: Machine, script: Script): boolean {
  const { source } = script;
  const isOfScript = (span: Span): boolean => span.source.path === source.path;
  const old = [...m.scripts.values()].find(({ body }) => isOfScript(body));
  const consulted = m.visits.bodies().filter(isOfScript);
  if (!old) return consulted.length === 0;
  if (old === script) return true;
  if (old.requires.version !== script.requires.version) return false;
  if (old.body !== script.body || consulted.some((body) => body.source !== source) || m.stops.some(isOfScript)) return false;
  if (stepsFor(old).own !== stepsFor(script).own || stepsFor(old).calls !== stepsFor(script).calls) return false;
  m.scripts.delete(old.source);
  m.scripts.set(source, script);
  if (m.entry === old) m.entry = script;
  return true;
}
