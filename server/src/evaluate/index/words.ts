// A sieve that tells, without parsing, which files cannot hold a name. It may let a file through, and never loses one.

import { countWhile } from '../../syntax/bisect';

/** The hashes of a text's runs of ASCII letters, digits and underscores, whatever their case, in ascending order. */
export type Words = Int32Array;

export function wordsIn(text: string): Words {
  const all = new Int32Array(hashesIn(text)).sort();
  return all.filter((word, index) => index === 0 || word !== all[index - 1]);
}

function hashesIn(text: string): number[] {
  const hashes: number[] = [];
  let hash = 0;
  // Code after the loop would not have run yet when V8 optimises that, and would undo it at every call.
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    const lower = code | 0x20;
    if ((lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f) {
      // Thirty bits are stored unboxed. The lowest is always set, so that zero means "between words".
      hash = ((Math.imul(hash, 131) + (lower << 1)) & 0x3fffffff) | 1;
    } else if (hash !== 0) {
      hashes.push(hash);
      hash = 0;
    }
  }
  return hashes;
}

/** A test of whether a text with these words may hold any of the names. */
export function sieveFor(names: readonly string[]): (words: Words) => boolean {
  const wanted = names.map(hashesIn);
  return (words) => wanted.some((all) => all.every((word) => words[countWhile(words, (one) => one < word)] === word));
}
