// What a program that has a row does to each of its paths.
import { useOf } from '../../../catalog/path-roles';
import type { Trait, Traits } from '../../../catalog/programs';
import { hiveNamed } from '../../../paths/drives';
import { cmdletSlashes, joinTexts, leafText, parentText } from '../../../values/path-algebra';
import { formOfText } from '../../../values/path-facts';
import { concat, flatten, slice, text } from '../../../values/text';
import type { Text } from '../../../values/value';
import { noSwitches, recordAccess } from '../../calls/accesses';
import { recordUse } from '../../calls/uses';
import type { Action, Harm, ProgramAccess } from '../../facts/facts';
import type { Machine } from '../../state/machine';
import type { Operand, Reading as AnyReading } from '../../facts/operands';
import type { Start } from './run';
import type { ProgramWord } from './words';

type Reading = AnyReading<ProgramWord>;

/** Nothing, standard input, the `+` of `copy`, a device, a product's code or an address. */
const noPath = /^([-+]?|nul|con|prn|aux|(com|lpt)\d|\/dev\/\w+|\{.*\}|\w{2,}:\/\/.*)$/i;

export function wordsWith({ operands }: Reading, trait: Trait): ProgramWord[] {
  return operands.flatMap(({ word, traits }) => (traits.includes(trait) ? word : []));
}

export function useOperands(m: Machine, start: Start, reading: Reading, name: ProgramWord): void {
  const texts = (trait: Trait): Text[] => wordsWith(reading, trait).map((word) => word.text);
  const [names, [computer]] = [texts('name'), texts('computer')];
  const [base] = wordsWith(reading, 'base');
  const picks = { include: texts('include').filter((one) => !/^\*(\.\*)?$/.test(flatten(one))), exclude: texts('exclude') };
  const isFiltered = reading.operands.some(({ traits, isOfOption }) => isOfOption && traits.includes('filtered'));
  const job = { verb: reading.verb, run: {} };
  for (const operand of [...reading.operands, ...fallbackOf(m, reading, base ?? name)]) {
    const isMain = !operand.isOfOption || operand.traits.includes('target');
    const traits = isMain
      ? [...operand.traits, ...reading.switches, ...(isFiltered ? (['filtered'] as const) : [])]
      : [...operand.traits, ...reading.switches.filter((trait) => trait === 'parents')];
    const folder = traits.includes('sibling') ? folderOf(reading.operands[0]?.word) : base?.text;
    const word = isMain ? within(m, folder, operand.word) : operand.word;
    const harm = { ...harmOf(traits, isMain), ...(isMain && !traits.includes('file') && picks), computer };
    const valueNames = [
      ...names,
      ...(traits.includes('unnamed') ? [text('(default)')] : traits.includes('every') ? [text('*')] : []),
    ];
    useWord(m, start, word, traits, { ...harm, valueNames, ...job });
    const isMirrored = traits.includes('mirror') && traits.includes('write');
    if (isMirrored || (traits.includes('drains') && traits.includes('read')))
      useWord(m, start, { ...word, isWhole: false }, ['delete', 'some', ...(isMirrored ? [] : (['drains'] as const))], {
        ...harm,
        mode: undefined,
        isMirror: isMirrored,
        isDryRun: traits.includes('dry'),
        ...job,
      });
  }
}

/** None for a bare name. */
function folderOf(word: ProgramWord | undefined): Text | undefined {
  const isName = !word || !/[\\/\uFFFC]/.test(flatten(word.text));
  return isName ? undefined : parentText(word.text, cmdletSlashes('windows'), word.argument.node);
}

function fallbackOf(m: Machine, { program: { fallback }, operands }: Reading, word: ProgramWord): Operand<ProgramWord>[] {
  const [effect] = fallback ?? [];
  if (!fallback || !effect || operands.some(({ traits }) => traits.includes(effect))) return [];
  const source = fallback.includes('leaf') ? operands[0]?.word : undefined;
  const leaf = source && leafText(source.text, cmdletSlashes('windows'), source.argument.node);
  const path = leaf ? slice(leaf, 0, flatten(leaf).search(/\.git$|\?|$/)) : text('.');
  return [{ word: { ...(source ?? word), text: path, isWhole: false }, traits: fallback, isOfOption: false }];
}

/** The word as a program that works in another folder takes it. */
export function within(m: Machine, folder: Text | undefined, word: ProgramWord): ProgramWord {
  const form = folder && formOfText(word.text, m.platform);
  const drive = folder && form === 'rooted' && m.platform === 'windows' ? driveIn(folder) : undefined;
  if (drive) return { ...word, isWhole: false, text: concat([text(drive), word.text]) };
  if (!folder || form !== 'relative') return word;
  return { ...word, isWhole: false, text: flatten(word.text) === '.' ? folder : joinTexts(folder, word.text, m.platform) };
}

export function driveIn(path: Text): string | undefined {
  return /^[a-z]:/i.exec(flatten(path))?.[0].toUpperCase();
}

function harmOf(traits: Traits, isMain: boolean): Harm {
  const isTree = isMain && !traits.includes('file');
  const mode = (['remove', 'append', 'overwrite'] as const).find((one) => traits.includes(one));
  return {
    isRecursive: isTree && traits.includes('recursive'),
    isFiltered: isTree && traits.includes('filtered'),
    mode: traits.includes('write') && !traits.includes('keeps') ? mode : undefined,
    isDryRun: traits.includes('dry') && !traits.includes('read'),
  };
}

export function useWord(
  m: Machine,
  start: Start,
  given: ProgramWord,
  traits: Traits,
  more: Harm & Pick<ProgramAccess, 'verb' | 'run'>,
): void {
  const { effect, entry } = useOf(traits);
  if (!effect || noPath.test(flatten(given.text))) return;
  const key = traits.includes('key') ? keyOf(given.text) : undefined;
  const word = key ? { ...given, text: key.path, isWhole: false } : within(m, start.folder, given);
  const { verb, run, ...harm } = { ...more, computer: key?.computer ?? more.computer ?? start.computer };
  const use = {
    ...word.argument,
    site: start.site,
    command: start.command,
    consumer: key ? 'powershell' : 'program',
    effect,
    entry: key ? 'folder' : entry,
    // Only `*` and `?` are patterns to a program, and no name holds them.
    wildcards: /[*?]/.test(flatten(word.text)),
    paths: [word.text],
    program: {
      verb,
      run,
      harm,
      isUnread: traits.includes('unread'),
      isMove: traits.includes('drains'),
      makesParents: traits.includes('parents'),
    },
  } as const;
  const action = start.isLater ? 'hand' : actionOf(traits, harm);
  // A rule may rewrite the argument of a use, so a piece of an argument is only an access.
  if (!word.isWhole) return recordAccess(m, use, noSwitches, action);
  start.used.add(word.argument);
  recordUse(m, use, noSwitches, action);
}

function actionOf(traits: Traits, { isDryRun, isFiltered, include, exclude, computer }: Harm): Action {
  if (traits.includes('some') || isDryRun || computer) return 'hand';
  if (traits.includes('delete')) return isFiltered || include?.length || exclude?.length ? 'hand' : 'remove';
  if (!traits.includes('write')) return 'need';
  return traits.includes('change') ? 'change' : traits.includes('make') || traits.includes('file') ? 'make' : 'fill';
}

/** reg.exe's `\\server\HKLM\Software` as PowerShell spells it. */
function keyOf(written: Text): { path: Text; computer: Text | undefined } {
  const [whole = '', server, hive = ''] = /^(?:\\\\([^\\]+)\\)?(hk\w+)?/i.exec(flatten(written)) ?? [];
  const root = hive && `Registry::${hiveNamed(hive) ?? hive.toUpperCase()}`;
  return {
    path: concat([text(root), slice(written, whole.length)]),
    computer: server === undefined ? undefined : slice(written, 2, 2 + server.length),
  };
}
