import fc from 'fast-check';

type Productions = Readonly<Record<string, readonly string[]>>;

/** In a template, a letter in angle brackets stands for any of that letter's templates. `<x>` is a statement. */
interface Grammar {
  readonly leaves: Productions;
  readonly branches: Productions;
  /** Each is put in front of the programs that use it. */
  readonly definitions: readonly (readonly [RegExp, string])[];
  readonly shapes: readonly string[];
  readonly depth: number;
}

export function programsOf(grammar: Grammar): fc.Arbitrary<string> {
  return fc.infiniteStream(fc.noBias(fc.nat())).map((choices) => program(grammar, choices[Symbol.iterator]()));
}

function program({ leaves, branches, definitions, shapes, depth: most }: Grammar, choices: Iterator<number>): string {
  const pick = (options: readonly string[]): string => options[choices.next().value % options.length];
  const expand = (template: string, depth: number): string =>
    template.replace(/<([a-z])>/g, (_, kind: string) => {
      const goesDeeper = kind in branches && depth > 0 && (kind === 'x' || choices.next().value % 3 > 0);
      return expand(pick(goesDeeper ? branches[kind] : leaves[kind]), depth - 1);
    });
  const body = expand(pick(shapes), most);
  return [...definitions.filter(([use]) => use.test(body)).map(([, definition]) => expand(definition, 0)), body].join('; ');
}
