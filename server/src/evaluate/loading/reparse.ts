import { outlineAfterEdit } from '../../syntax/outline';
import { parse } from '../../syntax/parse';
import { textOf } from '../../syntax/positions';
import { revise, withStatementsOf } from '../../syntax/revise';
import type { FunctionDefinition, Script, Source } from '../../syntax/tree';
import { noteNamespaces } from './type-keys';
import { effectsOf, forgetEffects } from '../../syntax/effects';
import { aliasesIn } from '../../syntax/attribute-values';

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

/** Whether other files can tell the two apart only by calling a function. */
export function hasSameShape(previous: Script, next: Script): boolean {
  const areSound = previous.problems.length + next.problems.length === 0;
  return areSound && previous.body === next.body && previous.requires.version === next.requires.version;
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
