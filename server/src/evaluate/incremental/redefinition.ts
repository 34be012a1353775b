// An edit inside a function cannot change what a script's own statements did, unless they relied on that function. So a
// machine that has run them, or has loaded the script's module, is kept through such edits.
import { outlineAfterEdit } from '../../syntax/outline';
import { parse } from '../../syntax/parse';
import { textOf } from '../../syntax/positions';
import { revise, withStatementsOf } from '../../syntax/revise';
import type { FunctionDefinition, Script, Source, Span } from '../../syntax/tree';
import { noteNamespaces } from '../language/conversions';
import { effectsOf, forgetEffects } from '../calls/effects';
import { stepsFor } from '../loading/files';
import { Machine } from '../state/machine';
import { aliasesIn } from '../calls/signatures';

/**
 * The tree for a script's new text, which is the old one with other function bodies where that is all that changed. Else it
 * is a new one, which takes over the statements that are the same.
 */
export function redefined(previous: Script, source: Source): Script {
  const outline = outlineAfterEdit(previous, source);
  const fresh = outline ?? parse(source);
  const script = revise(previous, fresh, (before, after) => outwardForm(before) === outwardForm(after));
  if (!script) return rebuilt(previous, outline ? parse(source) : fresh);
  forgetEffects(script.body);

  noteNamespaces(script);
  return script;
}

function rebuilt(previous: Script, fresh: Script): Script {
  return typesIn(previous) === typesIn(fresh) ? withStatementsOf(previous, fresh) : fresh;
}

/** What gives the names of types their meaning before any statement runs. */
function typesIn({ usings, body }: Script): string {
  return [...usings, ...(body.endBlock?.statements.filter(({ kind }) => kind === 'enum') ?? [])].map(textOf).join('\n');
}

/** All that a script's statements take from a function that they only define. */
function outwardForm({ keyword, name, body }: FunctionDefinition): string {
  const { changed, changedByFunctions, setsProcessDirectory } = effectsOf(body);
  const variables = [...new Set([...changed, ...changedByFunctions])].sort();
  return JSON.stringify([keyword, name.key, aliasesIn(body.attributes), variables, setsProcessDirectory]);
}

/** Gives a machine the new text of a script. Changes nothing, and says so, if what the machine did no longer holds. */
export function adopt(m: Machine, script: Script): boolean {
  const { source } = script;
  const isOfScript = (span: Span): boolean => span.source.path === source.path;
  const old = [...m.scripts.values()].find(({ body }) => isOfScript(body));
  const consulted = m.visits.bodies().filter(isOfScript);
  if (!old) return consulted.length === 0;
  if (old === script) return true;
  if (old.body !== script.body || consulted.some((body) => body.source !== source) || m.stops.some(isOfScript)) return false;
  if (stepsFor(old).own !== stepsFor(script).own || stepsFor(old).calls !== stepsFor(script).calls) return false;
  m.scripts.delete(old.source);
  m.scripts.set(source, script);
  if (m.entry === old) m.entry = script;
  return true;
}
