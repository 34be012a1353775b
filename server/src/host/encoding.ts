import { isUtf8 } from 'node:buffer';
import { UnreadableFile } from '../paths/file-system';

export interface Encoding {
  readonly name: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';
  readonly bom: boolean;
}

export interface Decoded {
  /** Without the BOM. */
  readonly text: string;
  readonly encoding: Encoding;
}

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Node 20's own decoder treats the two as one. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** As in Git, a NUL this near the start marks a binary file. */
const sniffedLength = 8000;

/** Throws `UnreadableFile` on what is not text. */
export function decode(bytes: Buffer): Decoded {
  const encoding = detect(bytes);
  // Decoded with its BOM, a text would take two bytes for each character, and so would every part cut from it.
  const text = decodeAs(encoding.bom ? bytes.subarray(encoding.name === 'UTF-8' ? 3 : 2) : bytes, encoding);
  if (text.slice(0, sniffedLength).includes('\0')) throw new UnreadableFile('it is a binary file, not text');
  return { text, encoding };
}

/** Undefined if the encoding lacks one of the characters. */
export function encode(text: string, encoding: Encoding): Buffer | undefined {
  const marked = encoding.bom ? `\ufeff${text}` : text;
  const bytes = encodeAs(marked, encoding);
  return decodeAs(bytes, encoding) === marked ? bytes : undefined;
}

function detect(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') throw new UnreadableFile('it is saved as UTF-32; save it as UTF-8 or UTF-16');
  if (start.startsWith('efbbbf')) return { name: 'UTF-8', bom: true };
  if (start.startsWith('fffe')) return { name: 'UTF-16LE', bom: true };
  if (start.startsWith('feff')) return { name: 'UTF-16BE', bom: true };
  // A script opens with Latin characters, which in UTF-16 make every other byte zero.
  if (/^(?:(?!00)..00){2}$/.test(start)) return { name: 'UTF-16LE', bom: false };
  if (/^(?:00(?!00)..){2}$/.test(start)) return { name: 'UTF-16BE', bom: false };
  return { name: isUtf8(bytes) ? 'UTF-8' : 'Windows-1252', bom: false };
}

function decodeAs(bytes: Buffer, { name }: Encoding): string {
  switch (name) {
    case 'UTF-8':
      return bytes.toString('utf8');
    case 'UTF-16LE':
      return bytes.toString('utf16le');
    case 'UTF-16BE':
      return Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
        .swap16()
        .toString('utf16le');
    case 'Windows-1252':
      return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80));
  }
}

function encodeAs(text: string, { name }: Encoding): Buffer {
  switch (name) {
    case 'UTF-8':
      return Buffer.from(text, 'utf8');
    case 'UTF-16LE':
      return Buffer.from(text, 'utf16le');
    case 'UTF-16BE':
      return Buffer.from(text, 'utf16le').swap16();
    case 'Windows-1252':
      return Buffer.from(
        text.replace(/[\u0100-\uffff]/g, (wide) => String.fromCharCode(0x80 + windows1252.indexOf(wide))),
        'latin1',
      );
  }
}
