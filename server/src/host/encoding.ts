import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { type Storage, UnreadableFile } from '../paths/file-system';

export interface Decoded {
  /** Without the BOM. */
  readonly text: string;
  readonly storage: Storage;
}

/** The marks that PowerShell knows. That of UTF-32LE starts with that of UTF-16LE, so it comes first. */
const byteOrderMarks = {
  'UTF-32LE': 'fffe0000',
  'UTF-32BE': '0000feff',
  'UTF-8': 'efbbbf',
  'UTF-16LE': 'fffe',
  'UTF-16BE': 'feff',
};

/** As in Git, a NUL this near the start marks a binary file. */
const sniffedLength = 8000;

/** `named` is the encoding of whatever is not Unicode. Throws `UnreadableFile` on what is not text. */
export function decode(bytes: Buffer, named?: string): Decoded {
  const start = bytes.toString('hex', 0, 4);
  const [marked, mark = ''] = Object.entries(byteOrderMarks).find(([, hex]) => start.startsWith(hex)) ?? [];
  const storage = marked ? ({ kind: 'bom', encoding: marked } as const) : storageWithoutBom(bytes, named);
  // Decoded with its BOM, a text would take two bytes for each character, and so would every part cut from it.
  const text = iconv.decode(bytes.subarray(mark.length / 2), storage.encoding, { stripBOM: false });
  if (text.slice(0, sniffedLength).includes('\0')) throw new UnreadableFile('it is a binary file, or UTF-16 with no BOM');
  return { text, storage };
}

/** A character that the encoding lacks becomes `?`. */
export function encode(text: string, { kind, encoding }: Storage): Buffer {
  return iconv.encode(text, encoding, { addBOM: kind === 'bom' });
}

function storageWithoutBom(bytes: Buffer, named: string | undefined): Storage {
  if (isUtf8(bytes) && !bytes.subarray(0, sniffedLength).includes(0)) return { kind: 'utf-8', encoding: 'UTF-8' };
  return named === undefined ? { kind: 'unknown', encoding: 'ASCII' } : { kind: 'code-page', encoding: named };
}
