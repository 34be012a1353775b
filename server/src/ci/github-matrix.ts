import { maxLegs } from './step';
import { entriesOf, itemsOf, nodeAt, type Yaml } from './yaml';

/** The values of one job of a matrix, by lower-case name; an object's members are under `name.member`. */
export type Leg = ReadonlyMap<string, string>;

/** The jobs that a matrix stands for. What an expression supplies is left out, and `isComplete` is then false. */
export function legsOf(matrix: Yaml | undefined): { legs: readonly Leg[]; isComplete: boolean } {
  const axes = entriesOf(matrix).filter(({ key }) => key !== 'include' && key !== 'exclude');
  const [excluded = [], included = []] = ['exclude', 'include'].map((key) =>
    itemsOf(nodeAt(matrix, key)).map((item) => new Map(flattened('', item))),
  );
  const listed = axes.filter(({ value }) => value?.kind === 'sequence');
  if (listed.reduce((count, { value }) => count * itemsOf(value).length, 1) + included.length > 4 * maxLegs)
    return { legs: [new Map()], isComplete: false };

  const product = listed.reduce<Leg[]>(
    (legs, { key, value }) => legs.flatMap((leg) => itemsOf(value).map((item) => new Map([...leg, ...flattened(key, item)]))),
    axes.length > 0 ? [new Map()] : [],
  );
  const originals = product.filter((leg) => !excluded.some((one) => [...one].every(([name, value]) => leg.get(name) === value)));
  // An included entry extends each job whose own values it would not change, and is a job of its own if there is none.
  const fits = (entry: Leg, leg: Leg): boolean => [...entry].every(([name, value]) => (leg.get(name) ?? value) === value);
  const legs = [
    ...originals.map((leg) => new Map([...leg, ...included.filter((entry) => fits(entry, leg)).flatMap((entry) => [...entry])])),
    ...included.filter((entry) => !originals.some((leg) => fits(entry, leg))),
  ];
  const isComplete = matrix?.kind === 'mapping' && matrix.entries.every(({ value }) => value?.kind === 'sequence');
  return { legs: legs.length > 0 ? legs : [new Map()], isComplete };
}

function flattened(name: string, node: Yaml | undefined, depth = 0): [string, string][] {
  if (node?.kind === 'scalar') return [[name.toLowerCase(), node.value]];
  // A list is of use only as a runner's labels, and reads as an expression that is not known.
  if (node?.kind === 'sequence')
    return [
      [name.toLowerCase(), `\${{ list }} ${node.items.map((item) => (item.kind === 'scalar' ? item.value : '')).join(' ')}`],
    ];
  if (depth > 2) return [];
  return entriesOf(node).flatMap(({ key, value }) => flattened(name ? `${name}.${key}` : key, value, depth + 1));
}
