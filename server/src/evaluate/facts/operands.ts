// Tells a program's options from its operands, and gives each word the traits of its row.
import { optionNamed, type Program, type Traits } from '../../catalog/programs';
import { flatten, slice } from '../../values/text';
import type { Text } from '../../values/value';

interface Word {
  readonly text: Text;
}

export interface Operand<W> {
  readonly word: W;
  readonly traits: Traits;
  /** It is the value of an option, so the other options have no say on it. */
  readonly isOfOption: boolean;
}

export interface Reading<W> {
  readonly program: Program;
  readonly verb: string | undefined;
  readonly operands: readonly Operand<W>[];
  /** The traits of the options that take no value. */
  readonly switches: Traits;
  /** The words that the row has no place for. */
  readonly rest: readonly W[];
}

interface Parsed<W> extends Pick<Reading<W>, 'operands' | 'switches' | 'rest'> {
  readonly names: readonly string[];
  readonly plain: readonly W[];
}

/** By the first row that fits. */
export function readOperands<W extends Word>(programs: readonly Program[], words: readonly W[]): Reading<W> | undefined {
  for (const program of programs) {
    const { names, plain, ...parsed } = parse(program, words);
    const { when } = program;
    const verb = program.verb && plain[0] && flatten(plain[0].text).toLowerCase();
    if ((program.verb && !program.verb.test(verb ?? '')) || (when && !names.some((name) => when.test(name)))) continue;
    const given = plain.slice(verb ? 1 : 0);
    const hasTarget = parsed.operands.some(({ traits }) => traits.includes('target'));
    const roles = rolesFor(program, given.length, hasTarget);
    const operands = roles.flatMap((traits, index) => (given[index] ? { word: given[index], traits, isOfOption: false } : []));
    const rest = [...parsed.rest, ...given.slice(roles.length)];
    return { program, verb, switches: parsed.switches, operands: [...operands, ...parsed.operands], rest };
  }
  return undefined;
}

function rolesFor({ operands, repeated }: Program, count: number, hasTarget: boolean): readonly Traits[] {
  const role = operands[repeated];
  if (!role) return operands;
  const after = hasTarget || count < operands.length ? [] : operands.slice(repeated + 1);
  return [...operands.slice(0, repeated), ...Array<Traits>(Math.max(count - repeated - after.length, 0)).fill(role), ...after];
}

function parse<W extends Word>(program: Program, words: readonly W[]): Parsed<W> {
  const result = { names: [] as string[], plain: [] as W[], rest: [] as W[] };
  const operands: Operand<W>[] = [];
  const switches: Traits[number][] = [];
  /** The options that wait for a value. */
  const waiting: Traits[] = [];
  let list: Traits | undefined;
  let hasOptions = true;
  for (const [index, word] of words.entries()) {
    const flat = flatten(word.text);
    const traits = waiting.shift();
    const options = traits || !hasOptions ? [] : optionsIn(program, flat, index === 0);
    if (flat === '--%' || (flat === '--' && hasOptions)) hasOptions = flat === '--%';
    else if (traits ?? (list && options.length === 0)) operands.push({ word, traits: traits ?? list ?? [], isOfOption: true });
    else if (options.length === 0) {
      result.plain.push(word);
      hasOptions &&= !program.operands[0]?.includes('last');
    } else {
      list = undefined;
      for (const { name, valueAt } of options) {
        const option = optionNamed(program, name);
        result.names.push(program.syntax === 'slash' ? name.replace(/^-/, '/') : name);
        if (!option) result.rest.push(...(options.length === 1 ? [word] : []));
        else if (!option.takesValue) switches.push(...option.traits);
        else if (option.traits.includes('list')) list = option.traits;
        else if (valueAt === undefined) waiting.push(option.traits);
        else
          operands.push({
            word: { ...word, text: slice(word.text, valueAt), isWhole: false },
            traits: option.traits,
            isOfOption: true,
          });
      }
    }
  }
  return { ...result, operands, switches };
}

interface Option {
  readonly name: string;
  /** Where its value starts in the same word. */
  readonly valueAt?: number;
}

/** None for an operand. */
function optionsIn(program: Program, flat: string, isFirst: boolean): Option[] {
  if (program.syntax === 'posix') return posixOptionsIn(program, flat, isFirst);
  const option = optionNamed(program, flat);
  if (option?.traits.includes('glued'))
    return [
      { name: flat, valueAt: option.pattern.exec(program.syntax === 'slash' ? flat.replace(/^-/, '/') : flat)?.[0].length },
    ];
  if (program.syntax === 'dash') return /^-./.test(flat) ? [{ name: flat }] : [];
  if (/^(\/-?[a-z](:[\w-]+)?){2,}$/i.test(flat)) return flat.split(/(?=\/)/).map((name) => ({ name }));
  // A second slash makes it a path of Unix.
  return /^(-.|\/[^/:]+(:|$))/.test(flat) ? [{ name: flat }] : [];
}

function posixOptionsIn(program: Program, flat: string, isFirst: boolean): Option[] {
  const [, long, equals] = /^(--[\w-]+)(=)?/.exec(flat) ?? [];
  if (long) return [{ name: long, valueAt: equals ? long.length + 1 : undefined }];
  if (isFirst && program.bundlesFirst && /^[a-z]+$/i.test(flat)) return [...flat].map((letter) => ({ name: `-${letter}` }));
  if (flat.length === 3 && optionNamed(program, flat)) return [{ name: flat }];
  const options: Option[] = [];
  for (let at = 1; flat.startsWith('-') && at < flat.length; at++) {
    const name = `-${flat.charAt(at)}`;
    if (optionNamed(program, name)?.takesValue) return [...options, { name, valueAt: at + 1 < flat.length ? at + 1 : undefined }];
    options.push({ name });
  }
  return options;
}
