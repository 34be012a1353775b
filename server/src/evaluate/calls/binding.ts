import { commonParameters } from '../../catalog/cmdlets';
import type { ParameterInfo, ParameterSetUse } from '../../catalog/types';
import { list } from '../../values/choice';
import { text } from '../../values/text';
import { type Single, type Value, yes } from '../../values/value';
import type { Argument, Binding, BindingProblem, Bound, Word } from '../facts/facts';

/** The parameters of a cmdlet on one target, or of a function. */
export interface Signature {
  readonly parameters: readonly ParameterInfo[];
  readonly defaultSet: string | undefined;
  /** Cmdlets and advanced functions have the common parameters and refuse what they cannot bind. */
  readonly advanced: boolean;
}

export interface SetBinding extends Binding {
  /** The parameter sets that are still possible; `undefined` for all. */
  readonly sets: readonly string[] | undefined;
}

/** Binds the words of a command as PowerShell does: names first, then positions, then what remains. */
export function bind(signature: Signature, words: readonly Word[], incomplete: boolean): SetBinding {
  const bound = new Map<string, Bound>();
  const problems: BindingProblem[] = [];
  const loose: Word[] = [];
  let sets: readonly string[] | undefined;
  const take = (parameter: ParameterInfo, argument: Argument, namedBy: Word | undefined): void => {
    if (bound.has(parameter.key)) problems.push({ kind: 'duplicate', word: namedBy });
    bound.set(parameter.key, {
      node: argument.node,
      value: argument.value,
      parameter,
      how: namedBy ? 'name' : 'position',
      namedBy: namedBy?.node,
    });
    const narrowed = narrow(sets, parameter.sets);
    if (narrowed?.length === 0) problems.push({ kind: 'noParameterSet', word: namedBy });
    else sets = narrowed;
  };

  for (let index = 0; index < words.length; index++) {
    const word = words[index] as Word;
    const named = word.name === undefined ? undefined : parametersNamed(signature, word.name);
    const parameter = named?.[0];
    const next = words[index + 1];
    if (!named || !parameter) {
      loose.push(word);
      // The argument after an unknown name is taken to be its value.
      if (word.name !== undefined && !word.argument && next && next.name === undefined)
        loose.push({ name: '', argument: next.argument, node: next.node });
      if (loose.at(-1)?.name === '') index++;
    } else if (named.length > 1) {
      problems.push({ kind: 'ambiguousParameter', word });
    } else if (word.argument || parameter.type === 'switch') {
      take(parameter, word.argument ?? { node: word.node, value: yes }, word);
    } else if (next && (next.name === undefined || parametersNamed(signature, next.name).length === 0)) {
      take(parameter, argumentOf(next), word);
      index++;
    } else {
      problems.push({ kind: 'missingValue', word });
    }
  }

  const rest: Word[] = [];
  let position = -1;
  for (const word of loose) {
    const found =
      word.name === undefined && word.argument
        ? nextPositional(signature, bound, sets, position, word.argument.value)
        : undefined;
    if (found && word.argument && !found.use.remaining) {
      position = found.use.position ?? position;
      take(found.parameter, word.argument, undefined);
    } else {
      rest.push(word.name === '' ? { name: undefined, argument: word.argument, node: word.node } : word);
    }
  }
  const [first] = rest;
  if (!first || !signature.advanced) return { bound, rest, problems, incomplete, sets };

  const remaining = signature.parameters.find(
    (parameter) => !bound.has(parameter.key) && parameter.sets.some((use) => use.remaining && isIn(use, sets)),
  );
  if (remaining) {
    const args = rest.flatMap((word) =>
      word.name !== undefined && word.argument
        ? [argumentOf({ ...word, argument: undefined }), word.argument]
        : [argumentOf(word)],
    );
    take(
      remaining,
      args.length === 1 ? argumentOf(first) : { node: first.node, value: list(args.map(({ value }) => value)) },
      undefined,
    );
  }
  const stranger = rest.find((word) => word.name !== undefined);
  if (stranger && (!remaining || remaining.path)) problems.push({ kind: 'unknownParameter', word: stranger });
  else if (!remaining) problems.push({ kind: 'extraArgument', word: first });
  return { bound, rest, problems, incomplete, sets };
}

/** A word as a value; a name that no parameter has is just text. */
export function argumentOf(word: Word): Argument {
  const { node, name, argument } = word;
  return argument ?? { node, value: text(`-${node.kind === 'commandParameter' ? node.name : name}`) };
}

/** A signature's parameters, by the ways that they can be bound. */
interface Index {
  readonly byName: Map<string, readonly ParameterInfo[]>;
  /** In the order of their positions. */
  readonly positional: readonly Candidate[];
  readonly byValue: readonly Candidate[];
  readonly byPropertyName: readonly Candidate[];
}

const indexes = new WeakMap<Signature, Index>();

function indexOf(signature: Signature): Index {
  let index = indexes.get(signature);
  if (!index) {
    const all = signature.parameters.flatMap((parameter) => parameter.sets.map((use) => ({ parameter, use })));
    index = {
      byName: new Map(),
      positional: all
        .filter(({ use }) => (use.position ?? -1) >= 0)
        .sort((a, b) => (a.use.position ?? 0) - (b.use.position ?? 0)),
      byValue: all.filter(({ use }) => use.byValue),
      byPropertyName: all.filter(({ use }) => use.byPropertyName),
    };
    indexes.set(signature, index);
  }
  return index;
}

function parametersNamed(signature: Signature, name: string): readonly ParameterInfo[] {
  const { byName } = indexOf(signature);
  let found = byName.get(name);
  if (!found && byName.size < 200) byName.set(name, (found = searchParameters(signature, name)));
  return found ?? searchParameters(signature, name);
}

function searchParameters({ parameters, advanced }: Signature, name: string): ParameterInfo[] {
  const groups = advanced ? [parameters, commonParameters] : [parameters];
  for (const group of groups) {
    const exact = group.find((parameter) => parameter.key === name || parameter.aliases.includes(name));
    if (exact) return [exact];
  }
  for (const group of groups) {
    const matching = group.filter(
      (parameter) => parameter.key.startsWith(name) || parameter.aliases.some((alias) => alias.startsWith(name)),
    );
    // A provider's parameters are bound only after the cmdlet's own.
    const own = matching.filter((parameter) => !parameter.dynamic);
    if (matching.length > 0) return own.length > 0 ? own : matching;
  }
  return [];
}

interface Candidate {
  readonly parameter: ParameterInfo;
  readonly use: ParameterSetUse;
}

function stillOpen(all: readonly Candidate[], bound: Binding['bound'], sets: SetBinding['sets']): Candidate[] {
  return all.filter(({ parameter, use }) => isIn(use, sets) && !bound.has(parameter.key));
}

function nextPositional(
  signature: Signature,
  bound: Binding['bound'],
  sets: SetBinding['sets'],
  after: number,
  value: Value,
): Candidate | undefined {
  const here: Candidate[] = [];
  for (const candidate of indexOf(signature).positional) {
    const { parameter, use } = candidate;
    if (here[0] && use.position !== here[0].use.position) break;
    if ((use.position ?? after) > after && isIn(use, sets) && !bound.has(parameter.key)) here.push(candidate);
  }
  if (here.length < 2) return here[0];
  const suited = here.filter(({ parameter }) => parameter.type.startsWith('scriptblock') === (value.kind === 'code'));
  return preferred(signature, suited.length > 0 && value.kind !== 'hole' ? suited : here);
}

function preferred({ defaultSet }: Signature, found: readonly Candidate[]): Candidate | undefined {
  const key = defaultSet?.toLowerCase();
  return (found.length > 1 ? found.find(({ use }) => use.set.toLowerCase() === key) : undefined) ?? found[0];
}

/**
 * Binds one piped object: by value if its type fits, else by its properties' names, else by value with a conversion.
 * `property` gives a property that the object is known to have.
 */
export function bindInput(
  signature: Signature,
  binding: SetBinding,
  input: Argument & { value: Single },
  property: (key: string) => Value | undefined,
): Bound[] {
  const { node, value } = input;
  const piped = (parameter: ParameterInfo, taken: Value): Bound => ({
    node,
    value: taken,
    parameter,
    how: 'pipeline',
    namedBy: undefined,
  });
  const byValue = stillOpen(indexOf(signature).byValue, binding.bound, binding.sets);
  const fitting = preferred(
    signature,
    byValue.filter(({ parameter }) => takesAsItIs(parameter.type, value)),
  );
  const result = fitting ? [piped(fitting.parameter, value)] : [];
  let sets = fitting ? narrow(binding.sets, fitting.parameter.sets) : binding.sets;
  const byName = stillOpen(indexOf(signature).byPropertyName, binding.bound, sets);
  for (const { parameter, use } of byName) {
    if (!isIn(use, sets) || result.some((other) => other.parameter === parameter)) continue;
    const found = [parameter.key, ...parameter.aliases].map(property).find((one) => one !== undefined);
    if (!found) continue;
    result.push(piped(parameter, found));
    sets = narrow(sets, parameter.sets);
  }
  const converting = fitting
    ? undefined
    : preferred(
        signature,
        byValue.filter(({ parameter, use }) => isIn(use, sets) && !result.some((other) => other.parameter === parameter)),
      );
  if (converting) result.push(piped(converting.parameter, value));
  const guess =
    result.length === 0 && value.kind === 'hole'
      ? byName.find(({ parameter }) => parameter.aliases.includes('pspath'))
      : undefined;
  return guess ? [piped(guess.parameter, value)] : result;
}

function takesAsItIs(type: string, value: Single): boolean {
  if (value.kind === 'hole' || /^(system\.management\.automation\.)?(ps)?object(\[\])?$/.test(type)) return true;
  return value.kind === 'text' ? type.startsWith('string') : value.kind === 'item' && /info(\[\])?$/.test(type);
}

function isIn(use: ParameterSetUse, sets: SetBinding['sets']): boolean {
  return !sets || use.set === '*' || sets.includes(use.set);
}

function narrow(sets: SetBinding['sets'], uses: readonly ParameterSetUse[]): SetBinding['sets'] {
  if (uses.length === 0 || uses.some((use) => use.set === '*')) return sets;
  const left: string[] = [];
  for (const use of uses) if (isIn(use, sets)) left.push(use.set);
  return left;
}
