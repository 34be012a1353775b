import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decode, encode } from './encoding';
import { reencode } from './write';

describe('encodings', () => {
  const text = "'é “€” –'\r\n";
  const saved = {
    'UTF-8': Buffer.from(text),
    'UTF-8 with a BOM': Buffer.from(`\ufeff${text}`),
    'UTF-16LE': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-32LE': Buffer.from(Uint32Array.from(`\ufeff${text}`, (character) => character.charCodeAt(0)).buffer),
    'Windows-1252': Buffer.from('27e9209380942096270d0a', 'hex'),
  };
  for (const [name, bytes] of Object.entries(saved)) {
    it(`reads and writes ${name}, where Windows-1252 is named`, () => {
      const decoded = decode(bytes, 'windows-1252');
      assert.equal(decoded.text, text);
      assert.deepEqual(encode(text, decoded.storage), bytes);
    });
  }

  it('tells how a file is stored', () => {
    const kinds = (named) => Object.values(saved).map((bytes) => decode(bytes, named).storage.kind);
    assert.deepEqual(kinds(undefined), ['utf-8', 'bom', 'bom', 'bom', 'bom', 'unknown']);
    assert.deepEqual(kinds('gbk'), ['utf-8', 'bom', 'bom', 'bom', 'bom', 'code-page']);
  });

  it('keeps any bytes around an edit, where no encoding is named', () => {
    fc.assert(
      fc.property(fc.uint8Array({ min: 1 }), (random) => {
        const bytes = Buffer.concat([Buffer.from('#'), random]);
        const { text } = decode(bytes);
        assert.deepEqual(reencode(bytes, text, `a${text}z`), Buffer.concat([Buffer.from('a'), bytes, Buffer.from('z')]));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('refuses a binary file, and reads UTF-16 with no BOM only by name', () => {
    assert.throws(() => decode(Buffer.from('4d5a900003000000', 'hex')), /binary/);
    assert.throws(() => decode(Buffer.from('dir', 'utf16le')), /UTF-16 with no BOM/);
    assert.equal(decode(Buffer.from('dir', 'utf16le'), 'utf-16le').text, 'dir');
  });

  it('refuses a change that would lose bytes or characters', () => {
    const broken = Buffer.from('efbbbf61ff', 'hex');
    const ansi = saved['Windows-1252'];
    assert.throws(() => reencode(broken, decode(broken).text, 'b'), /not survive being saved as UTF-8/);
    assert.throws(() => reencode(ansi, text, '日', 'windows-1252'), /windows-1252 lacks/);
    assert.throws(() => reencode(ansi, decode(ansi).text, `${decode(ansi).text}é`), /'encoding' option is not set/);
    assert.throws(() => reencode(ansi, decode(ansi).text, ''), /'encoding' option is not set/);
    assert.throws(() => reencode(saved['UTF-8'], 'older text', 'b'), /changed while/);
  });
});
