import assert from 'node:assert/strict';
import fc from 'fast-check';
import { callPathMethod } from '../paths/dotnet-path';
import { maxOptions, unionOf } from './choice';
import { folderHole, nameHole, unknown } from './holes';
import { absoluteText, combineParts, dotnetSlashes, leafText, parentText } from './path-algebra';
import { concat, flatten, known, sameText, sharedLength, slice, text, textFrom } from './text';

const seeded = { seed: 7, numRuns: 300 };
const segment = fc.constantFrom('a', 'b.txt', '.', '..', 'my dir');
const piece = fc.oneof(
  fc.constantFrom('a', '\\', 'bc').map((part) => text(part)),
  fc.constant(textFrom(folderHole('home'))),
);
const texts = fc.array(piece, { maxLength: 6 }).map(concat);

/** The string if the home folder is `C:\u\v\w\x\y\z` and every unknown name is `n`. */
function filled({ pieces }) {
  const home = ['C:', ...'uvwxyz'];
  return pieces
    .map((one) =>
      one.kind === 'literal' ? one.text : one.role === 'name' ? 'n' : home.slice(0, home.length - one.up).join('\\'),
    )
    .join('');
}

describe('texts with holes', () => {
  it('share their start up to the first character or hole that differs', () => {
    const start = fc.tuple(texts, fc.nat(300)).map(([head, count]) => concat([head, text('x'.repeat(count))]));
    const ends = fc.constantFrom(text('y'), text('z'), textFrom(folderHole('temp')), textFrom(folderHole('location')));
    fc.assert(
      fc.property(start, fc.uniqueArray(ends, { minLength: 2 }), texts, (shared, [one, other], rest) => {
        assert.equal(sharedLength(concat([shared, one, rest]), concat([shared, other, rest])), flatten(shared).length);
      }),
      seeded,
    );
  });

  it('come together again from two slices', () =>
    fc.assert(
      fc.property(texts, fc.nat(8), (whole, at) => {
        assert.ok(sameText(concat([slice(whole, 0, at), slice(whole, at)]), whole));
      }),
      seeded,
    ));

  it('are the same exactly when they read the same', () =>
    fc.assert(
      fc.property(texts, texts, (a, b) => {
        assert.equal(sameText(a, b), flatten(a) === flatten(b));
      }),
      seeded,
    ));

  it('keep their shared start when there are too many alternatives', () => {
    const options = Array.from({ length: maxOptions + 1 }, (_, index) => text(`C:\\out\\${index}`));
    assert.equal(known(slice(unionOf(options), 0, 7)), 'C:\\out\\');
    assert.equal(known(unionOf(options)), undefined);
  });

  it('give what the algebra on plain strings gives, once the holes are filled', () => {
    const parts = fc.array(
      fc.oneof(
        segment.map((name) => text(name)),
        fc.constant(textFrom(nameHole(undefined))),
      ),
      { minLength: 1, maxLength: 5 },
    );
    fc.assert(
      fc.property(parts, (children) => {
        const all = [textFrom(folderHole('home')), ...children];
        const path = combineParts(all, 'windows');
        const plain = (method, ...args) => callPathMethod(method, args, 'pwsh-windows', 'C:\\');
        assert.equal(filled(path), plain('combine', ...all.map(filled)));
        assert.equal(filled(parentText(path, dotnetSlashes('windows'), undefined)), plain('getdirectoryname', filled(path)));
        assert.equal(filled(leafText(path, dotnetSlashes('windows'), undefined)), plain('getfilename', filled(path)));
        assert.equal(filled(absoluteText(path, text('C:\\'), 'process', 'windows')), plain('getfullpath', filled(path)));
      }),
      seeded,
    );
  });
});

describe('unknowns', () => {
  it('are not taken for each other, although one stands for both among alternatives', () => {
    const [a, b] = [textFrom(unknown('branches', undefined)), textFrom(unknown('branches', undefined))];
    assert.deepEqual([sameText(a, b), sameText(a, slice(a, 0)), unionOf([a, b])], [false, true, a]);
  });
});
