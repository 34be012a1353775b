import { hasWildcards, matchesWildcard } from '../../paths/wildcards';
import { childOf, nameOf, parentOf } from '../../paths/workspace-path';
import type { Node, Script } from '../../syntax/tree';
import { flatten } from '../../values/text';
import type { Code, Text } from '../../values/value';
import { effectsOf } from '../../syntax/effects';
import { forgetVariable } from './escapes';
import { findScript, placesOf } from '../loading/files';
import { enterScript, runPreamble } from './scripts';
import { activate, frameFor, runBodyAlone } from './functions';
import type { Machine } from '../state/machine';
import { readManifest } from '../loading/manifests';
import { define, findDefinition, type Scope } from '../state/scope';
import { writeVariable } from '../language/variables';

export interface ImportOptions {
  readonly force?: boolean;
  /** Its commands get other names, which are not followed. */
  readonly prefixed?: boolean;
  /** Patterns that limit the functions imported. */
  readonly functions?: readonly string[];
}

/** Imports the module at a path, or at a place of the workspace. A module that is only named is not looked for. */
export function importModule(m: Machine, path: Text | string, node: Node, options: ImportOptions = {}): void {
  if (typeof path !== 'string' && path.pieces.every((piece) => piece.kind === 'literal') && !/[\\/]/.test(flatten(path))) return;
  for (const place of typeof path === 'string' ? [path] : (placesOf(m, path) ?? [])) {
    const script = moduleFileAt(m, place);
    if (!script) continue;
    const isReloaded =
      m.unloadedModules.has(moduleNameOf(script)) || (options.force && findDefinition(m.global, 'module', script.source.path));
    if (isReloaded && !m.factsByFile) define(m.state, m.global, 'module', script.source.path, undefined);
    // A shared load that this run has not changed is as good as a new one.
    const isSpoilt = isReloaded && m.state.hasChangedForeignCells();
    const scope = (isSpoilt ? undefined : borrowModule(m, script)) ?? loadModule(m, script, node);
    if (!options.prefixed && !readManifest(script)?.prefixed) exportFrom(m, scope, m.scope.top, options.functions);
  }
}

/**
 * Many scripts import the same module, so they share one load of it; each run takes back what it changes there.
 * Not while a module loads, since modules that import each other would then depend on which was loaded first.
 */
function borrowModule(m: Machine, script: Script): Scope | undefined {
  if (m.factsByFile || m.assumptions.scriptPath || findDefinition(m.global, 'module', script.source.path)) return undefined;
  const context = m.findLoadedModule?.(script);
  if (!context) return undefined;
  const { machine, scope } = context;
  if (machine === m || machine.scripts.has(m.entry.source)) return undefined;
  define(m.state, m.global, 'module', script.source.path, { kind: 'module', scope });
  m.state.set(m.drives, [...m.drives.value, ...machine.drives.value.filter((drive) => drive.by && drive.scope !== scope)]);
  m.borrowed.add(context);
  exportFrom(m, machine.global, m.global);
  for (const [key, { value, node }] of machine.global.variables)
    if (value && node) writeVariable(m, { scope: 'global', name: key, key }, value, node);
  return scope;
}

function moduleNameOf({ source }: Script): string {
  return nameOf(source.path)
    .replace(/\.\w+$/, '')
    .toLowerCase();
}

function moduleFileAt(m: Machine, place: string): Script | undefined {
  const inside = childOf(place, nameOf(place));
  const candidates = /\.ps[dm]?1$/i.test(place)
    ? [place]
    : [`${inside}.psd1`, `${inside}.psm1`, `${place}.psd1`, `${place}.psm1`];
  for (const candidate of candidates) {
    const script = findScript(m, candidate);
    if (script) return script;
  }
  return undefined;
}

/** Runs a manifest's or a script module's files, once a session, and gives the module's scope. */
export function loadModule(m: Machine, script: Script, node: Node): Scope {
  const loaded = findDefinition(m.global, 'module', script.source.path);
  if (loaded?.kind === 'module') return loaded.scope;
  const scope = m.lastingScope(script.source.path, m.global, 'top');
  define(m.state, m.global, 'module', script.source.path, { kind: 'module', scope });
  const manifest = readManifest(script);
  const folder = parentOf(script.source.path);
  if (!manifest || folder === undefined) {
    runModuleFile(m, script, scope, node);
    return scope;
  }
  m.scripts.set(script.source, script);
  scope.exports = [[...(manifest.functions ?? ['*'])]];
  for (const name of [...manifest.nested, ...(manifest.root ? [manifest.root] : [])]) {
    const part = /^([\\/]|\w+:)/.test(name) ? undefined : moduleFileAt(m, childOf(folder, name));
    if (!part || part === script) continue;
    if (name === manifest.root ? readManifest(part) : !/\.ps1$/i.test(name)) exportFrom(m, loadModule(m, part, node), scope);
    else runModuleFile(m, part, scope, node);
  }
  return scope;
}

function runModuleFile(m: Machine, script: Script, scope: Scope, node: Node): void {
  const { output, unwind } = m;
  const mark = m.state.mark();
  const frame = frameFor(m, 'script', script.source.path, script.body, { node, words: [], input: undefined });
  m.output = m.unwind = undefined;
  enterScript(m, script, node, () =>
    activate(m, node.kind === 'scriptBlock' ? { ...frame, call: undefined } : frame, scope, () => {
      runPreamble(m, script);
      runBodyAlone(m, script.body, false, false);
    }),
  );
  Object.assign(m, { output, unwind });
  // A module that refuses this target is not there for the importer, which goes on.
  if (!m.state.alive && node.kind !== 'scriptBlock') m.state.undoTo(mark);
}

export function isExported({ exports = [] }: Scope, key: string): boolean {
  return exports.every((patterns) => isListed(patterns, key));
}

const listed = new WeakMap<readonly string[], { readonly names: ReadonlySet<string>; readonly wild: readonly string[] }>();

function isListed(patterns: readonly string[], key: string): boolean {
  let list = listed.get(patterns);
  if (!list)
    listed.set(
      patterns,
      (list = { names: new Set(patterns.map((name) => name.toLowerCase())), wild: patterns.filter(hasWildcards) }),
    );
  return list.names.has(key) || list.wild.some((pattern) => pattern === '*' || matchesWildcard(pattern, key, false));
}

function exportFrom(m: Machine, module: Scope, into: Scope, only: readonly string[] = ['*']): void {
  for (const space of ['function', 'alias', 'class'] as const) {
    for (const [key, { value }] of module.definitions?.[space] ?? []) {
      if (value && (space !== 'function' || (isExported(module, key) && isListed(only, key))))
        define(m.state, into, space, key, value);
    }
  }
}

/** `& $module { ... }` runs the block inside a module, which may be any that is loaded. */
export function forgetModuleVariables(m: Machine, { body }: Code, by: Node): void {
  const scopes = [...(m.global.definitions?.module?.values() ?? [])].flatMap(({ value }) =>
    value?.kind === 'module' ? value.scope : [],
  );
  for (const key of effectsOf(body).changed) forgetVariable(m, key, scopes, by);
}
