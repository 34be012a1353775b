import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { basename, dirname } from 'node:path';
import { undecoded } from '../paths/file-system';
import { toNative } from '../paths/workspace-path';
import { hostPlatform, readBytes } from './disk';
import { decode, encode } from './encoding';
import { causeOf } from './system-error';

/** `message` names the cause in plain words, without the path. The file is as it was, unless the message says otherwise. */
export class UnwritableFile extends Error {}

/** The bytes of a file with `after` for its text, in the encoding that it has. Throws `UnwritableFile`. */
export function reencode(bytes: Buffer, before: string, after: string, named?: string): Buffer {
  const { text, storage } = decode(bytes, named);
  if (text !== before) throw new UnwritableFile('it changed while it was being checked');
  if (storage.kind === 'unknown') return withBytesOf(bytes, after);
  if (!encode(text, storage).equals(bytes)) {
    throw new UnwritableFile(`it holds bytes that would not survive being saved as ${storage.encoding}`);
  }
  const result = encode(after, storage);
  if (decode(result, named).text !== after) throw new UnwritableFile(`the fix needs a character that ${storage.encoding} lacks`);
  return result;
}

/** Puts the bytes that were not decoded back in their places. No fix adds, drops or moves one. */
function withBytesOf(original: Buffer, text: string): Buffer {
  const kept = original.filter((byte) => byte > 0x7f);
  const places = text.match(/\P{ASCII}/gu) ?? [];
  if (places.length !== kept.length || places.some((character) => character !== undecoded)) {
    throw new UnwritableFile("the fix needs more than ASCII, and the 'encoding' option is not set");
  }
  let next = 0;
  return Buffer.from([...text].map((character) => (character === undecoded ? (kept[next++] ?? 0) : character.charCodeAt(0))));
}

/** Replaces a file's text, provided that it is still `before`. Throws `UnwritableFile`. */
export function rewrite(path: string, before: string, after: string, encoding?: string): void {
  try {
    writeAtomically(path, reencode(readBytes(path), before, after, encoding));
  } catch (error) {
    throw new UnwritableFile(causeOf(error));
  }
}

/** Writes the file that a link leads to, so that a write which is cut short loses nothing. Throws `UnwritableFile`. */
export function writeAtomically(path: string, bytes: Buffer): void {
  const native = toNative(path, hostPlatform);
  try {
    if (!existsSync(dirname(native))) throw new Error('its folder does not exist');
    replace(existsSync(native) ? realpathSync(native) : native, bytes);
  } catch (error) {
    throw new UnwritableFile(causeOf(error));
  }
}

function replace(file: string, bytes: Buffer): void {
  const old = statSync(file, { throwIfNoEntry: false });
  if (old) {
    // A rename would put a plain file in the place of a device or a pipe.
    if (!old.isFile()) throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    // It would also get past the file's own permissions.
    if ((old.mode & 0o222) === 0) throw new Error('it is read-only');
    accessSync(file, constants.W_OK);
  }
  if (hostPlatform === 'windows' && old?.nlink === 1) return overwrite(file, bytes);
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, bytes, { mode: old?.mode, flush: true });
    if (old) {
      if (process.getuid?.() === 0) chownSync(temporary, old.uid, old.gid);
      chmodSync(temporary, old.mode);
    }
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/**
 * A new file would lack the attributes, access list and streams of the old, and Windows renames nothing over a file that
 * is open. So the file itself is written, while a copy of its old bytes lies beside it.
 */
function overwrite(file: string, bytes: Buffer): void {
  const backup = `${file}.${process.pid}.bak`;
  // Windows refuses to open a hidden file in a mode that would empty it.
  const descriptor = openSync(file, 'r+');
  const fill = (content: Buffer): void => {
    for (let done = 0; done < content.length;) done += writeSync(descriptor, content, done, content.length - done, done);
    ftruncateSync(descriptor, content.length);
    fsyncSync(descriptor);
  };
  let isWhole = true;
  try {
    const old = readFileSync(descriptor);
    writeFileSync(backup, old, { flush: true });
    try {
      fill(bytes);
    } catch (error) {
      isWhole = false;
      fill(old);
      isWhole = true;
      throw error;
    }
  } catch (error) {
    throw isWhole ? error : new Error(`${causeOf(error)}, and it may be damaged; its old text is in ${basename(backup)}`);
  } finally {
    closeSync(descriptor);
    if (isWhole) rmSync(backup, { force: true });
  }
}
