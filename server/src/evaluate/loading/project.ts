import { parseCiFile, unitsIn } from '../../ci/documents';
import { type FileSystem, type FolderEntry, UnreadableFile } from '../../paths/file-system';
import { isInside, parentOf } from '../../paths/workspace-path';
import { parse } from '../../syntax/parse';
import type { Script, Source } from '../../syntax/tree';
import { documentPathOf, isYaml, unitIndexOf } from '../../units/unit';
import { Reads, watchFiles, type WatchedFiles } from './reads';
import { RecentTrees } from './recent-trees';
import { hasSameShape, redefined } from './reparse';
import { WorkspaceIndex } from '../index/workspace-index';

const maxScriptLength = 2_000_000;

/** A tree takes about twelve bytes for each character. One that only the index has read is needed once more, for its own check. */
const keptCharacters = { named: 3_000_000, indexed: 600_000 };

const noFiles: FileSystem = {
  platform: 'unix',
  ignoresCase: false,
  kindOf: () => undefined,
  list: () => [],
  storageOf: () => undefined,
  read: () => {
    throw new UnreadableFile('there is no disk');
  },
};

/** Who asks for a tree, which decides how long it is kept. */
type Reader = 'script' | 'index';

interface Unsaved {
  readonly text: string;
  script?: Script;
  /** The tree of an earlier text, until this one is parsed. */
  previous: Script | undefined;
}

/** The scripts that an analysis may read: unsaved buffers first, then the disk. */
export class Project {
  /** Grows whenever code or a setting may have changed, so that what was evaluated can be kept until then. */
  version = 0;
  /** Grows whenever facts are kept although a rule may read them otherwise: the blanks in a node changed, or a file came or went. */
  rereadings = 0;
  readonly files: WatchedFiles;
  /** The same for the evaluator, where it looks for scripts by a pattern. */
  readonly loadableFiles: WatchedFiles;
  private readonly loaderReads = new Reads();
  private arrivals = 0;
  /** While it is set, gets what is asked about files. */
  reads: Reads | undefined;
  /** For each file that was ever edited: the version at which more than its functions' bodies last changed. */
  private readonly reshaped = new Map<string, number>();
  private readonly buffers = new Map<string, Unsaved>();
  private readonly named = new RecentTrees(keptCharacters.named);
  private readonly indexed = new RecentTrees(keptCharacters.indexed);
  private latest: { readonly key: string; readonly script: Script } | undefined;
  private kept = new Map<string, Script>();
  private readonly indexes = new Map<string | undefined, WorkspaceIndex>();
  /** The rules ask for one script's index many times in a row. */
  private latestIndex: { readonly path: string; readonly version: number; readonly index: WorkspaceIndex } | undefined;
  /** The versions between which nothing changed but the text of this one buffer. */
  private typing: { readonly path: string; readonly from: number; readonly to: number } | undefined;

  constructor(
    files: FileSystem,
    /** The workspace that a file lies in, if it lies in one. */
    readonly workspaceOf: (path: string) => string | undefined,
    /** Whether version control ignores a path, which may then be generated. */
    readonly isIgnored: (path: string, kind?: FolderEntry['kind']) => boolean = () => false,
  ) {
    this.files = watchFiles(files, () => this.reads);
    this.loadableFiles = watchFiles(files, () => this.loaderReads);
  }

  /** Grows whenever any file may have changed. */
  get stamp(): number {
    return this.version + this.arrivals;
  }

  /** The script to work on. Most are named by no other, so only the latest is kept. Throws `UnreadableFile`. */
  script(path: string): Script {
    if (documentPathOf(path) !== path) return this.unitAt(path);
    const key = this.keyOf(path);
    const buffer = this.buffers.get(key);
    if (buffer) return this.treeOf(buffer, path);
    this.latest = { key, script: this.onDisk(key) ?? this.parse(path, this.files.read(path)) };
    return this.latest.script;
  }

  /** The script at a path that another script names, if it can be read. */
  find(path: string, by: Reader = 'script'): Script | undefined {
    const document = documentPathOf(path);
    if (document !== path) return this.unitsOf(document, by)[unitIndexOf(path)];
    const key = this.keyOf(path);
    const buffer = this.buffers.get(key);
    this.reads?.scripts.add(path.toLowerCase());
    if (!buffer && !(this.named.get(key) ?? this.indexed.get(key)) && this.files.kindOf(path) !== 'file') return undefined;
    try {
      if (buffer) return this.treeOf(buffer, path);
      const script = this.onDisk(key) ?? this.parse(path, this.files.read(path));
      if (this.kept.has(key)) return script;
      // A CI file is slow to parse, and leaves little.
      const trees = by === 'index' && !isYaml(path) && !this.named.get(key) ? this.indexed : this.named;
      this.drop(key);
      trees.add(key, script);
      return script;
    } catch (error) {
      if (error instanceof UnreadableFile) return undefined;
      throw error;
    }
  }

  /** A script itself, or the steps of a CI file. None if the file cannot be read, or is other YAML. */
  unitsOf(path: string, by?: Reader): readonly Script[] {
    const document = this.find(path, by);
    return document ? unitsIn(document) : [];
  }

  /** A file's text, if it can be read: that of its tree, if one is kept. */
  textOf(path: string): string | undefined {
    const key = this.keyOf(path);
    return this.buffers.get(key)?.text ?? this.onDisk(key)?.source.text ?? this.read(path);
  }

  /** The index of a file's workspace, or else of its folder. A folder that Git ignores has an index of its own. */
  indexFor(path: string): WorkspaceIndex {
    const { version, latestIndex } = this;
    if (latestIndex?.path === path && latestIndex.version === version) return latestIndex.index;
    const workspace = this.workspaceOf(path) ?? parentOf(path);
    let root = workspace;
    for (let folder = parentOf(path); folder && workspace && !isInside(folder, workspace); folder = parentOf(folder))
      if (this.isIgnored(folder, 'folder')) root = folder;
    const key = root && this.keyOf(root);
    const index = this.indexes.get(key) ?? new WorkspaceIndex(this, root);
    this.indexes.set(key, index);
    this.latestIndex = { path, version, index };
    return index;
  }

  /** Keeps these trees, in place of those kept before, however many others are parsed: a loaded module refers to them. */
  keep(scripts: readonly Script[]): void {
    const onDisk = scripts.filter(({ source }) => !this.buffers.has(this.keyOf(source.path)));
    this.kept = new Map(onDisk.map((script) => [this.keyOf(script.source.path), script]));
  }

  /** For a run through several workspaces, on leaving one for that of `path`: lets go of what is of no more use. */
  moveOnTo(path: string): void {
    for (const [key, { root = '' }] of this.indexes) if (!isInside(root, path)) this.indexes.delete(key);
    for (const key of [...this.named.keys(), ...this.indexed.keys()]) this.drop(key);
    this.kept.clear();
    this.version++;
  }

  get hasBuffers(): boolean {
    return this.buffers.size > 0;
  }

  /** False for a text that an edit has replaced. */
  isCurrent(source: Source): boolean {
    const script = this.hasBuffers ? this.buffers.get(this.keyOf(source.path))?.script : undefined;
    return !script || script.source === source;
  }

  /**
   * Sets an unsaved buffer's text, or with `undefined` goes back to the disk. The nodes of the present tree may move to the
   * new text, unless it is only a `trial`.
   */
  setBuffer(path: string, text: string | undefined, how: 'edit' | 'trial' = 'edit'): void {
    const key = this.keyOf(path);
    const buffer = this.buffers.get(key);
    if (how === 'edit' && !this.reshaped.has(key) && this.opensOrCloses(path, text)) return;
    const previous = buffer ? (buffer.script ?? buffer.previous) : this.onDisk(key);
    if (text === undefined) this.buffers.delete(key);
    else this.buffers.set(key, { text, previous: how === 'edit' ? previous : undefined });
    const { typing, version } = this;
    this.forgetTrees(path);
    this.reshaped.set(key, text === undefined ? this.version : (this.reshaped.get(key) ?? 0));
    for (const index of this.indexes.values()) index.edited(path);
    const from = typing?.path === path && typing.to === version ? typing.from : version;
    this.typing = text === undefined ? undefined : { path, from, to: this.version };
  }

  /** False for a file that was at most opened and closed. */
  wasEdited(path: string): boolean {
    return this.reshaped.has(this.keyOf(path));
  }

  /** Whether a script was edited, but since that version only inside its functions and comments. */
  keptItsShapeSince(path: string, version: number): boolean {
    return this.find(path) !== undefined && (this.reshaped.get(this.keyOf(path)) ?? Infinity) <= version;
  }

  /** The path of a buffer, if edits to it are all that has happened since that version. */
  onlyEditedSince(version: number): string | undefined {
    const { typing } = this;
    return typing?.to === this.version && typing.from <= version ? typing.path : undefined;
  }

  /** Call it when a file or folder was created, changed or removed on disk. */
  forget(path: string): void {
    this.forgetTrees(path);
    for (const index of this.indexes.values()) index.changedOnDisk(path);
  }

  /** Call it in place of `forget` for a file that holds no code. Evaluation stays as it is, unless a pattern finds the file. */
  cameOrWent(path: string): void {
    if (this.loaderReads.concern(path)) return this.forget(path);
    for (const index of this.indexes.values()) index.changedOnDisk(path);
    this.arrivals++;
    this.rereadings++;
  }

  keyOf(path: string): string {
    return this.files.ignoresCase ? path.toLowerCase() : path;
  }

  /** Where the editor has the text that the disk has, all that was derived from it still holds. */
  private opensOrCloses(path: string, text: string | undefined): boolean {
    const key = this.keyOf(path);
    const buffer = this.buffers.get(key);
    if (text !== undefined) {
      const script = buffer ? buffer.script : this.onDisk(key);
      if (script ? script.source.text !== text || script.source.path !== path : this.textOf(path) !== text) return false;
      this.buffers.set(key, { text, script, previous: undefined });
      return true;
    }
    this.buffers.delete(key);
    if (!buffer || this.read(path) !== buffer.text) return false;
    if (buffer.script) this.kept.set(key, buffer.script);
    return true;
  }

  private read(path: string): string | undefined {
    try {
      return this.files.read(path);
    } catch (error) {
      if (error instanceof UnreadableFile) return undefined;
      throw error;
    }
  }

  private forgetTrees(path: string): void {
    const key = this.keyOf(path);
    for (const known of [...this.named.keys(), ...this.indexed.keys(), ...this.kept.keys()]) {
      if (!known.startsWith(key) || (known.length > key.length && known[key.length] !== '/')) continue;
      this.drop(known);
      this.kept.delete(known);
    }
    this.latest = undefined;
    this.version++;
  }

  private unitAt(path: string): Script {
    const unit = unitsIn(this.script(documentPathOf(path)))[unitIndexOf(path)];
    if (!unit) throw new UnreadableFile('it has no such step');
    return unit;
  }

  private parse(path: string, text: string): Script {
    const source = withinLimit(path, text);
    return isYaml(path) ? parseCiFile(source, () => this.workspaceOf(path)) : parse(source);
  }

  private treeOf(buffer: Unsaved, path: string): Script {
    if (buffer.script) return buffer.script;
    const { previous, text } = buffer;
    buffer.previous = undefined;
    const isEdit = previous?.source.path === path && !isYaml(path);
    buffer.script = isEdit ? redefined(previous, withinLimit(path, text), () => this.rereadings++) : this.parse(path, text);
    if (this.wasEdited(path) && !(isEdit && hasSameShape(previous, buffer.script)))
      this.reshaped.set(this.keyOf(path), this.version);
    return buffer.script;
  }

  private onDisk(key: string): Script | undefined {
    return (
      this.kept.get(key) ??
      this.named.get(key) ??
      this.indexed.get(key) ??
      (this.latest?.key === key ? this.latest.script : undefined)
    );
  }

  private drop(key: string): void {
    this.named.drop(key);
    this.indexed.drop(key);
  }
}

/** For code that is evaluated apart from any file. */
export function emptyProject(): Project {
  return new Project(noFiles, () => undefined);
}

function withinLimit(path: string, text: string): Source {
  if (text.length > maxScriptLength) throw new UnreadableFile('it is longer than the limit of 2 million characters');
  return { path, text };
}
