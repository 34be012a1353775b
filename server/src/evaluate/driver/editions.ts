// Many modules ask for PowerShell's version while they load, and most of their functions never see the answer.
import type { Node, Script } from '../../syntax/tree';
import type { Argument, Guard } from '../facts/facts';
import { dependsOnHost } from '../facts/knowledge';
import type { LookupTest } from '../incremental/entry-state';
import type { IsolatedRuns } from '../incremental/run-cache';
import { isIdle, lookupTestOf } from './module-context';
import type { Start } from './start';

const namers = new Set<string | undefined>(['set-alias', 'new-alias', 'export-modulemember']);

/** Whether a file's functions, run in PowerShell 7's load of their module, met nothing that differs in 5.1's. */
export function servesDesktop(script: Script, run: { start: Start; isolatedRuns: IsolatedRuns }, desktop: Start): boolean {
  const [one, other] = [run.start.module, desktop.module];
  if (!one || !other || ![one, other].every((load) => isIdle(load, script, onlyNames))) return false;
  const pending = desktop.progress.pending;
  const isSame = lookupTestOf(one, other);
  const isDefinedAlike = [...run.start.progress.pending].every(([body, { guards }]) =>
    areSameGuards(guards, pending.get(body)?.guards, isSame),
  );
  return isDefinedAlike && [...run.isolatedRuns.values()].every(({ lookups }) => isSame(lookups));
}

/** A statement that gives a function an alias or exports it, with all its arguments written out. */
function onlyNames(node: Node): boolean {
  const isWritten = (one: Node | undefined): boolean =>
    one?.kind === 'array'
      ? one.elements.every(isWritten)
      : one?.kind === 'commandParameter'
        ? !one.argument
        : one?.kind === 'string';
  return node.kind === 'command' && namers.has(node.key) && node.elements.every(isWritten);
}

function areSameGuards(one: Guard | undefined, other: Guard | undefined, isSame: LookupTest): boolean {
  if (!one || !other) return one === other;
  const [own, others] = [tellingGuards(one, isSame), tellingGuards(other, isSame)];
  const isShared = ({ condition, holds }: Guard, index: number): boolean =>
    condition === others[index]?.condition && holds === others[index].holds;
  return (
    own.length === others.length && own.every(isShared) && dependsOnHost({ guards: one }) === dependsOnHost({ guards: other })
  );
}

/** A test of variables on which the two loads differ says nothing to a function that looks up none of them. */
function tellingGuards(innermost: Guard, isSame: LookupTest): Guard[] {
  const differs = ({ node }: Argument): boolean => node.kind === 'variable' && !isSame(new Set([node.key]));
  const guards: Guard[] = [];
  for (let guard: Guard | undefined = innermost; guard; guard = guard.outer)
    if (guard.test || guard.reads.length === 0 || !guard.reads.every(differs)) guards.push(guard);
  return guards;
}
