// Where cmd.exe's own commands read their words, or move, otherwise than a program would.
import { standingFor } from '../../../values/candidates';
import { amended, hole, unknown } from '../../../values/holes';
import { concat, flatten, slice, text, textFrom } from '../../../values/text';
import type { Text } from '../../../values/value';
import type { Machine } from '../../state/machine';
import { driveIn, within } from './uses';
import type { ProgramWord } from './words';

const ownCommands = /^(?:(?:cd|chdir)(?=[\\/]|\.\.|$)|(?:rd|rmdir|del|erase|md|mkdir|dir|type|ren|rename|copy|move)(?=\/|$))/i;

/** `rd/s` and `cd..` need no space, commas and semicolons part names, and the folder of `cd` may hold spaces. */
export function asCmdReads(words: readonly ProgramWord[]): readonly ProgramWord[] {
  const [first, ...others] = words;
  const name = first && ownCommands.exec(flatten(first.text))?.[0];
  if (!first || !name) return words;
  const args = [...partOf(first, name.length, Infinity), ...others];
  const own = partOf(first, 0, name.length);
  if (!/^c[dh]/i.test(name)) return [...own, ...args.flatMap(atSeparators)];
  const at = args.findIndex((word) => !/^\/d$/i.test(flatten(word.text)));
  const [start, ...more] = at < 0 ? [] : args.slice(at);
  if (!start || more.length === 0) return [...own, ...args];
  const folder = concat([start.text, ...more.flatMap((word) => [text(' '), word.text])]);
  return [...own, ...args.slice(0, at), { ...start, isWhole: false, text: folder }];
}

function partOf(word: ProgramWord, start: number, end: number): ProgramWord[] {
  const part = slice(word.text, start, end);
  return part.pieces.length > 0 ? [{ ...word, isWhole: false, text: part }] : [];
}

function atSeparators(word: ProgramWord): ProgramWord[] {
  const flat = flatten(word.text);
  if (!word.isBare || !/[,;]/.test(flat)) return [word];
  return [...flat.matchAll(/[^,;]+/g)].flatMap(({ 0: { length }, index }) => partOf(word, index, index + length));
}

/** Without `/d`, `cd` moves the shell only within its drive. */
export function afterCd(m: Machine, folder: Text | undefined, goal: ProgramWord): Text | undefined {
  const here = folder ?? m.location.value.providerPath;
  const [own, other] = [driveIn(here), driveIn(goal.text)];
  if (other === undefined) return within(m, folder, goal).text;
  if (flatten(goal.text).length === other.length) return folder;
  if (own !== undefined) return own === other ? goal.text : folder;
  const either = amended(unknown('operation', goal.argument.node), { form: 'full', entry: 'folder' });
  return textFrom(standingFor(either, [goal.text, here]));
}

/** `D:` goes to wherever the shell last was on that drive. */
export function onDrive(m: Machine, folder: Text | undefined, { text: drive, argument }: ProgramWord): Text | undefined {
  if (driveIn(folder ?? m.location.value.providerPath) === driveIn(drive)) return folder;
  return concat([drive, text('\\'), textFrom(hole('subfolders', { origin: argument.node, form: 'relative' }))]);
}
