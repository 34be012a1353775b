import type { Facts } from './facts';

export function newFacts(): Facts {
  return {
    uses: [],
    accesses: [],
    commands: [],
    members: [],
    joins: [],
    operations: [],
    switchCases: [],
    writes: [],
    propertyWrites: [],
    listItems: [],
    definitions: [],
    emptyReads: [],
    exits: [],
    limits: [],
  };
}

const kinds = Object.keys(newFacts()) as (keyof Facts)[];

export function countFacts(facts: Facts): number[] {
  return kinds.map((kind) => facts[kind].length);
}

/** A copy of the facts that came after those that were counted; of all, if none were. */
export function factsAfter(facts: Facts, counts: readonly number[] = []): Facts {
  const later: Record<keyof Facts, unknown> = newFacts();
  for (const [index, kind] of kinds.entries()) later[kind] = facts[kind].slice(counts[index]);
  return later as Facts;
}

export function addFacts(facts: Facts, more: Facts): void {
  for (const kind of kinds) {
    const list: unknown[] = facts[kind];
    for (const fact of more[kind]) list.push(fact);
  }
}
