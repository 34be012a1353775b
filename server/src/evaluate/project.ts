import { type FileSystem, UnreadableFile } from '../paths/file-system';
import { parse } from '../syntax/parse';
import type { Script } from '../syntax/tree';

export const maxScriptLength = 2_000_000;

/** Trees are dropped, oldest first, once the texts behind them pass this many characters. */
const keptCharacters = 1_000_000;

/** The scripts that an analysis may read: unsaved buffers first, then the disk. */
export class Project {
  /** Grows whenever a file may have changed, so that what was derived from files can be kept until then. */
  version = 0;
  private readonly buffers = new Map<string, { readonly text: string; script?: Script }>();
  private readonly parsed = new Map<string, Script>();
  private kept = new Map<string, Script>();
  private parsedCharacters = 0;
  /** The versions between which nothing changed but the text of this one buffer. */
  private typing: { readonly path: string; readonly from: number; readonly to: number } | undefined;

  constructor(
    readonly files: FileSystem,
    /** The workspace that a file lies in, if it lies in one. */
    readonly workspaceOf: (path: string) => string | undefined,
    /** Whether version control ignores a path, which may then be generated. */
    readonly isIgnored: (path: string) => boolean = () => false,
  ) {}

  /** Throws `UnreadableFile`. */
  script(path: string): Script {
    const key = this.keyOf(path);
    const buffer = this.buffers.get(key);
    if (buffer) return (buffer.script ??= parseWithinLimit(path, buffer.text));
    const kept = this.kept.get(key);
    if (kept) return kept;
    let script = this.parsed.get(key);
    if (script) {
      this.parsed.delete(key);
    } else {
      script = parseWithinLimit(path, this.files.read(path));
      this.makeRoom(script.source.text.length);
    }
    this.parsed.set(key, script);
    return script;
  }

  /** The script at a path that another script names, if it can be read. */
  find(path: string): Script | undefined {
    const key = this.keyOf(path);
    if (!this.buffers.has(key) && !this.parsed.has(key) && this.files.kindOf(path) !== 'file') return undefined;
    try {
      return this.script(path);
    } catch (error) {
      if (error instanceof UnreadableFile) return undefined;
      throw error;
    }
  }

  /** Keeps these trees, in place of those kept before, however many others are parsed: a loaded module refers to them. */
  keep(scripts: readonly Script[]): void {
    const onDisk = scripts.filter(({ source }) => !this.buffers.has(this.keyOf(source.path)));
    this.kept = new Map(onDisk.map((script) => [this.keyOf(script.source.path), script]));
  }

  /** Sets an unsaved buffer's text, or with `undefined` goes back to the disk. */
  setBuffer(path: string, text: string | undefined): void {
    if (text === undefined) this.buffers.delete(this.keyOf(path));
    else this.buffers.set(this.keyOf(path), { text });
    const { typing, version } = this;
    this.forget(path);
    const from = typing?.path === path && typing.to === version ? typing.from : version;
    this.typing = text === undefined ? undefined : { path, from, to: this.version };
  }

  /** The path of a buffer, if edits to it are all that has happened since that version. */
  onlyEditedSince(version: number): string | undefined {
    const { typing } = this;
    return typing?.to === this.version && typing.from <= version ? typing.path : undefined;
  }

  /** Call it when a file or folder was created, changed or removed on disk. */
  forget(path: string): void {
    const key = this.keyOf(path);
    for (const known of [...this.parsed.keys(), ...this.kept.keys()]) {
      if (!known.startsWith(key) || (known.length > key.length && known[key.length] !== '/')) continue;
      this.drop(known);
      this.kept.delete(known);
    }
    this.version++;
  }

  keyOf(path: string): string {
    return this.files.ignoresCase ? path.toLowerCase() : path;
  }

  private makeRoom(length: number): void {
    this.parsedCharacters += length;
    for (const key of this.parsed.keys()) {
      if (this.parsedCharacters <= keptCharacters) return;
      this.drop(key);
    }
  }

  private drop(key: string): void {
    this.parsedCharacters -= this.parsed.get(key)?.source.text.length ?? 0;
    this.parsed.delete(key);
  }
}

function parseWithinLimit(path: string, text: string): Script {
  if (text.length > maxScriptLength) throw new UnreadableFile('it is longer than the limit of 2 million characters');
  return parse({ path, text });
}
