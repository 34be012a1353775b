import { outlineAfterEdit } from '../../syntax/outline';
import { parse } from '../../syntax/parse';
import { textOf } from '../../syntax/positions';
import { blocksOf, type Leeway, revise, withStatementsOf } from '../../syntax/revise';
import type { Command, FunctionDefinition, Node, Script, ScriptBlock, Source, Span } from '../../syntax/tree';
import { noteNamespaces } from './type-keys';
import { effectsOf, forgetEffects } from '../../syntax/effects';
import { aliasesIn } from '../../syntax/attribute-values';
import { speaksForItself } from '../../values/naming';

const readAsText = new Set<Node['kind']>(['number', 'index']);

const owners = new WeakMap<ScriptBlock, FunctionDefinition>();

/** For a function's body that an edit has replaced, the latest one. */
export function successorOf(body: ScriptBlock): ScriptBlock | undefined {
  return owners.get(body)?.body;
}

/**
 * The tree for a script's new text, which is the old one with another layout or other function bodies where that is all that changed. Else it
 * is a new one, which takes over the statements that are the same.
 */
export function redefined(previous: Script, source: Source, onNewLayout: () => void): Script {
  const outline = outlineAfterEdit(previous, source);
  const fresh = outline ?? parse(source);
  const bodies: Leeway['bodies'] = (before, after) => {
    owners.set(before.body, before);
    return outwardForm(before) === outwardForm(after);
  };
  const script = revise(previous, fresh, { bodies, layout: isEvaluatedAlike, onNewLayout });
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

/** The evaluator goes by the tree, but for a number's digits, the names that it gives to unknowns, and `f(1)` in strict mode. */
function isEvaluatedAlike(before: Span, after: Span): boolean {
  const [one, other] = [before as Node, after as Node];
  if (one.kind === 'command' && other.kind === 'command') {
    const isGlued = ({ name, elements }: Command): boolean => elements[0]?.start === name.end;
    return isGlued(one) === isGlued(other) && speaksForItself(one) === speaksForItself(other);
  }
  return !readAsText.has(one.kind) || textOf(one) === textOf(other);
}

function rebuilt(previous: Script, fresh: Script): Script {
  return typesIn(previous) === typesIn(fresh) ? withStatementsOf(previous, fresh) : fresh;
}

/** What gives the names of types their meaning before any statement runs. */
function typesIn(script: Script): string {
  const statements = blocksOf(script).flatMap((block) => block.statements);
  return [...script.usings, ...statements.filter(({ kind }) => kind === 'enum')].map(textOf).join('\n');
}

/** All that a script's statements take from a function that they only define. */
function outwardForm({ keyword, name, body }: FunctionDefinition): string {
  const { changed, changedByFunctions, setsProcessDirectory } = effectsOf(body);
  const variables = [...new Set([...changed, ...changedByFunctions])].sort();
  return JSON.stringify([keyword, name.key, aliasesIn(body.attributes), variables, setsProcessDirectory]);
}
