// YAML as the CI services read it: every scalar is a string, and knows where it stands.
import type * as Library from 'yaml';
import type { Stretch } from '../syntax/tree';

export interface Scalar extends Stretch {
  readonly kind: 'scalar';
  readonly value: string;
  readonly style: 'plain' | 'single' | 'double' | 'literal' | 'folded';
  /** Where its key starts, if it is a value in a mapping. */
  readonly keyStart: number | undefined;
  /** Whether it stands in `{ }` or `[ ]`. */
  readonly isInFlow: boolean;
}

export interface Mapping {
  readonly kind: 'mapping';
  readonly entries: readonly { readonly key: string; readonly value: Yaml | undefined }[];
}

export interface Sequence {
  readonly kind: 'sequence';
  readonly items: readonly Yaml[];
}

/** An alias is the same object as its anchor. */
export type Yaml = Scalar | Mapping | Sequence;

export interface YamlFile {
  readonly root: Yaml | undefined;
  readonly errors: readonly (Stretch & { readonly message: string })[];
  /** In the order of the text, keys included. */
  readonly scalars: readonly Scalar[];
}

const styles = {
  PLAIN: 'plain',
  QUOTE_SINGLE: 'single',
  QUOTE_DOUBLE: 'double',
  BLOCK_LITERAL: 'literal',
  BLOCK_FOLDED: 'folded',
} as const;

export function readYaml(text: string): YamlFile {
  // Loaded here, so that a run which meets no YAML does not pay for it.
  const { parseDocument, isAlias, isMap, isScalar, isSeq }: typeof Library = require('yaml');
  // Azure's templates repeat keys such as `${{ else }}`.
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
  const anchors = new Map<string, Yaml>();
  const scalars: Scalar[] = [];

  const convert = (node: unknown, isInFlow: boolean, keyStart?: number): Yaml | undefined => {
    if (isAlias(node)) return anchors.get(node.source);
    let result: Yaml;
    if (isScalar(node)) {
      const [start = 0, end = 0] = node.range ?? [];
      result = {
        kind: 'scalar',
        value: String(node.value ?? ''),
        start,
        end,
        style: styles[node.type ?? 'PLAIN'],
        keyStart,
        isInFlow,
      };
      scalars.push(result);
    } else if (isSeq(node)) {
      result = { kind: 'sequence', items: node.items.flatMap((item) => convert(item, isInFlow || node.flow === true) ?? []) };
    } else if (isMap(node)) {
      const entries = node.items.map((pair) => {
        const key = asScalar(convert(pair.key, isInFlow || node.flow === true));
        return { key: key?.value ?? '', value: convert(pair.value, isInFlow || node.flow === true, key?.start) };
      });
      result = { kind: 'mapping', entries };
    } else return undefined;
    // Set last, so that an alias inside its own anchor makes no cycle.
    if (node.anchor) anchors.set(node.anchor, result);
    return result;
  };

  const errors = document.errors.map(({ pos: [start, end], message }) => ({ start, end, message }));
  return { root: convert(document.contents, false), errors, scalars };
}

export function asScalar(node: Yaml | undefined): Scalar | undefined {
  return node?.kind === 'scalar' ? node : undefined;
}

export function entriesOf(node: Yaml | undefined): Mapping['entries'] {
  return node?.kind === 'mapping' ? node.entries : [];
}

export function itemsOf(node: Yaml | undefined): readonly Yaml[] {
  return node?.kind === 'sequence' ? node.items : [];
}

/** The value under a row of keys, given in lower case. */
export function nodeAt(node: Yaml | undefined, ...keys: string[]): Yaml | undefined {
  return keys.reduce((outer, wanted) => entriesOf(outer).find(({ key }) => key.toLowerCase() === wanted)?.value, node);
}

/** An empty scalar counts as none. */
export function scalarAt(node: Yaml | undefined, ...keys: string[]): Scalar | undefined {
  const scalar = asScalar(nodeAt(node, ...keys));
  return scalar?.value ? scalar : undefined;
}
