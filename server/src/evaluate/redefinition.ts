import type { FunctionDefinition, Script, ScriptBlock } from '../syntax/tree';
import { noteNamespaces } from './conversions';
import { effectsOf } from './effects';
import type { Pending } from './machine';
import type { ModuleContext } from './module-context';
import { findDefinition } from './scope';
import { aliasesIn } from './signatures';

// Most files of a module only define functions. An edit inside one cannot change how the module loads, so the loaded
// module is kept and the functions are swapped.

/** The script's functions, if it holds nothing else and none of them ran while the module loaded. */
export function idleFunctions({ machine, facts }: ModuleContext, script: Script): FunctionDefinition[] | undefined {
  const functions = onlyFunctions(script);
  const wasLoadedOnce = facts.get(script.source.path)?.exits.length === 1;
  return wasLoadedOnce && functions?.every(({ body }) => !machine.reached.has(body)) ? functions : undefined;
}

/** Puts a new text of one of its files into a loaded module. Changes nothing, and says so, if the module must load again. */
export function redefine(context: ModuleContext, script: Script): boolean {
  const { machine } = context;
  const old = [...machine.scripts.values()].find(({ source }) => source.path === script.source.path);
  const before = old && idleFunctions(context, old);
  const after = onlyFunctions(script);
  if (!old || !before || !after || outwardForm(old, before) !== outwardForm(script, after)) return false;
  const swaps = after.flatMap((node, index) => {
    const earlier = before[index];
    const pending = earlier && context.pending.get(old.source)?.get(earlier.body);
    const definition = pending && findDefinition(pending.scope, 'function', node.name.key);
    return pending && definition?.kind === 'function' && definition.node === earlier ? [{ node, pending, definition }] : [];
  });
  if (swaps.length < after.length) return false;

  const pendings = new Map<ScriptBlock, Pending>();
  for (const { node, pending, definition } of swaps) {
    // In place, since every scope that imported the function holds this same object.
    definition.node = node;
    pendings.set(node.body, { ...pending, definition: node });
  }
  context.pending.delete(old.source);
  context.pending.set(script.source, pendings);
  machine.scripts.delete(old.source);
  machine.scripts.set(script.source, script);
  noteNamespaces(script);
  return true;
}

function onlyFunctions({ body, usings }: Script): FunctionDefinition[] | undefined {
  const statements = body.endBlock?.statements ?? [];
  const functions = statements.filter((statement) => statement.kind === 'function');
  const hasMore = body.paramBlock ?? body.beginBlock ?? body.processBlock ?? usings.find(({ what }) => what === 'module');
  return !hasMore && functions.length === statements.length ? functions : undefined;
}

/** All that loading takes from such a script. */
function outwardForm({ body, problems }: Script, functions: readonly FunctionDefinition[]): string {
  const { changedByFunctions, setsProcessDirectory } = effectsOf(body);
  const names = functions.map(({ keyword, name, body: { attributes } }) => [keyword, name.key, aliasesIn(attributes)]);
  return JSON.stringify([names, [...changedByFunctions].sort(), setsProcessDirectory, problems.length > 0]);
}
