import type { Script, Statement, StringLiteral } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { stringsIn } from '../../syntax/attribute-values';

export interface Manifest {
  readonly root: string | undefined;
  readonly nested: readonly string[];
  /** Absent where all are exported. */
  readonly functions: readonly string[] | undefined;
  readonly prefixed: boolean;
  readonly version: string | undefined;
  /** In lower case. */
  readonly editions: readonly string[];
  /** The gallery's tag that says it runs on Linux or macOS. */
  readonly unixTag: StringLiteral | undefined;
}

const manifests = new WeakMap<Script, Manifest | undefined>();

/** The entries of a module manifest that bear on paths and targets; a data file of another kind gives none. */
export function readManifest(script: Script): Manifest | undefined {
  if (!manifests.has(script)) manifests.set(script, manifestIn(script));
  return manifests.get(script);
}

function manifestIn(script: Script): Manifest | undefined {
  const [table] = script.body.endBlock?.statements ?? [];
  if (table?.kind !== 'hashtable' || !/\.psd1$/i.test(script.source.path)) return undefined;
  const entry = (name: string): string[] | undefined => {
    const found = entryOf(table, name);
    return found && stringsIn(found).filter(Boolean);
  };
  const [root] = entry('rootmodule') ?? entry('moduletoprocess') ?? [];
  const nested = entry('nestedmodules') ?? [];
  if (root === undefined && nested.length === 0) return undefined;
  const editions = (entry('compatiblepseditions') ?? []).map((edition) => edition.toLowerCase());
  return {
    root,
    nested,
    functions: entry('functionstoexport'),
    prefixed: Boolean(entry('defaultcommandprefix')?.length),
    version: entry('powershellversion')?.[0],
    editions,
    unixTag: unixTagIn(['privatedata', 'psdata', 'tags'].reduce<Statement | undefined>(entryOf, table)),
  };
}

const fileEntries =
  'rootmodule moduletoprocess nestedmodules scriptstoprocess typestoprocess formatstoprocess requiredassemblies'.split(' ');

/** The files that a manifest has PowerShell load. A name with no such extension is a module's or an assembly's. */
export function filesOfManifest(script: Script): StringLiteral[] {
  const [table] = readManifest(script) ? (script.body.endBlock?.statements ?? []) : [];
  const files: StringLiteral[] = [];
  for (const entry of fileEntries.flatMap((name) => entryOf(table, name) ?? []))
    walk(
      entry,
      (node) => void (node.kind === 'string' && /^[^:]*\.(ps[dm]?1|ps1xml|cdxml|dll)$/i.test(node.value) && files.push(node)),
    );
  return files;
}

function entryOf(table: Statement | undefined, name: string): Statement | undefined {
  const entries = table?.kind === 'hashtable' ? table.entries : [];
  return entries.find(({ key }) => key.kind === 'string' && key.value.toLowerCase() === name)?.value;
}

function unixTagIn(tags: Statement | undefined): StringLiteral | undefined {
  let found: StringLiteral | undefined;
  if (tags)
    walk(tags, (node) => void (found ??= node.kind === 'string' && /^(linux|macos)$/i.test(node.value) ? node : undefined));
  return found;
}
