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
    'UTF-16LE without a BOM': Buffer.from(text, 'utf16le'),
    'UTF-16BE without a BOM': Buffer.from(text, 'utf16le').swap16(),
    'Windows-1252': Buffer.from('27e9209380942096270d0a', 'hex'),
  };
  for (const [name, bytes] of Object.entries(saved)) {
    it(`reads and writes ${name}`, () => {
      const decoded = decode(bytes);
      assert.equal(decoded.text, text);
      assert.deepEqual(encode(text, decoded.encoding), bytes);
    });
  }

  it('gives back any bytes without a BOM or a NUL', () => {
    fc.assert(
      fc.property(fc.uint8Array({ min: 1 }), (random) => {
        const bytes = Buffer.concat([Buffer.from('#'), random]);
        const { text, encoding } = decode(bytes);
        assert.deepEqual(encode(text, encoding), bytes);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('refuses a binary file and UTF-32', () => {
    assert.throws(() => decode(Buffer.from('4d5a900003000000', 'hex')), /binary/);
    assert.throws(() => decode(Buffer.from('fffe000061000000', 'hex')), /UTF-32/);
  });

  it('refuses a change that would lose bytes or characters', () => {
    const broken = Buffer.from('efbbbf61ff', 'hex');
    assert.throws(() => reencode(broken, decode(broken).text, 'b'), /not valid UTF-8/);
    assert.throws(() => reencode(saved['Windows-1252'], text, '日'), /Windows-1252 lacks/);
    assert.throws(() => reencode(saved['UTF-8'], 'older text', 'b'), /changed while/);
  });
});
