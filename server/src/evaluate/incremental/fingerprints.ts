// Values written out flat, so that those of two runs can be compared in every detail, and after their cells have changed.
import { originalOf } from '../../values/holes';
import type { Field, Hole } from '../../values/value';

export interface Fingerprint {
  /** Plain values, nodes and scopes, which are compared by identity. */
  readonly items: unknown[];
  /** The opaque holes, which each run makes anew. */
  readonly unknowns: Hole[];
}

/** What the fingerprints of one run share. */
export interface Encoder {
  /** The first name that each shareable value was met under. */
  readonly holders: Map<object, string>;
  /** How many more things may be encoded. Past that, a fingerprint is like no other. */
  allowance: number;
  /** What stands for each scope, where two machines are compared. */
  readonly labels: ReadonlyMap<unknown, string> | undefined;
}

export function newEncoder(labels?: Encoder['labels']): Encoder {
  return { holders: new Map(), allowance: 60_000, labels };
}

const metBefore = Symbol();

/** The kinds of value that behave otherwise when two names hold the same one. */
const shareable = new Set<unknown>(['table', 'list', 'instance', 'pathInfo']);

/** Adds a thing that is held under a name. */
export function encode(root: object, { items, unknowns }: Fingerprint, name: string, encoder: Encoder): void {
  const { holders } = encoder;
  const seen = new Map<object, number>();
  const things: unknown[] = [root];
  for (const thing of things) {
    if (--encoder.allowance < 0) return void items.push({});
    if (typeof thing !== 'object' || !thing || standsForItself(thing)) {
      items.push(encoder.labels?.get(thing) ?? thing);
    } else if (seen.has(thing)) {
      items.push(metBefore, seen.get(thing));
    } else {
      seen.set(thing, seen.size);
      if ('kind' in thing && shareable.has(thing.kind)) {
        if (!holders.has(thing)) holders.set(thing, name);
        items.push(holders.get(thing));
      }
      if ('role' in thing && thing.role === 'opaque') unknowns.push(thing as Hole);
      const parts = partsOf(thing);
      items.push(parts.length);
      for (const part of parts) things.push(part);
    }
  }
}

/** A node, a scope, or one of the three kinds of `$null`. */
function standsForItself(thing: object): boolean {
  return 'start' in thing || 'variables' in thing || ('kind' in thing && thing.kind === 'null');
}

function partsOf(thing: object): readonly unknown[] {
  if (thing instanceof Map || thing instanceof Set) return [...thing];
  if ('merge' in thing) {
    const { value, name, node, type, isValidated, isSetting } = thing as Partial<Field>;
    return [value, name, node, type, isValidated, isSetting];
  }
  // Which finished run has taken a `Side` makes no difference to a later one.
  if ('run' in thing && 'subject' in thing) return Object.values({ ...thing, run: undefined });
  return Array.isArray(thing) ? thing : Object.values('sameAs' in thing ? { ...thing, sameAs: undefined } : thing);
}

export function areAlike(one: Fingerprint, other: Fingerprint): boolean {
  return one.items.length === other.items.length && other.items.every((item, index) => item === one.items[index]);
}

/**
 * Whether two fingerprints are alike, with their unknowns paired one to one. If so, each later unknown becomes the same as its
 * earlier one. `inUse` has the originals of all the later run's unknowns, no two of which may become the same.
 */
export function unify(earlier: Fingerprint, later: Fingerprint, inUse: Map<Hole, 'free' | 'paired'>): boolean {
  if (!areAlike(earlier, later)) return false;
  return later.unknowns.every((hole, index) => {
    const [old, fresh] = [originalOf(earlier.unknowns[index] ?? hole), originalOf(hole)];
    if (old !== fresh) {
      if (inUse.has(old) || inUse.get(fresh) === 'paired') return false;
      fresh.sameAs = old;
    }
    inUse.set(old, 'paired');
    return true;
  });
}
