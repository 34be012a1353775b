import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { platformOf } from '../../paths/target';
import { describeText, excerpt } from '../../values/describe';
import { amended } from '../../values/holes';
import { textFrom } from '../../values/text';
import type { Piece, Text } from '../../values/value';

const maxShown = 100;

/** A path for a message, with its holes in angle brackets. */
export function show({ script, target }: Analysis, path: Text): string {
  const shown = describeText(textFrom(...path.pieces.map(named)), { source: script.source, platform: platformOf(target) })
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/^<([^<>]+)>((?:[\\/]\.\.)+)$/, (_, folder: string, ups: string) => ancestor(folder, ups.length / 3));
  return shown.length > maxShown ? `${[...shown].slice(0, maxShown - 1).join('')}…` : shown;
}

/** Final dots would run into the sentence's own. */
function ancestor(folder: string, levels: number): string {
  return `<${levels === 1 ? 'parent of' : `${levels} levels above`} ${folder}>`;
}

/** An unknown is shown as the code that gives it, where that is short. */
function named(piece: Piece): Piece {
  if (piece.kind !== 'hole' || piece.role !== 'opaque' || (piece.reason !== 'command' && piece.reason !== 'member')) return piece;
  const { origin } = piece;
  const isShort = origin !== undefined && origin.end - origin.start <= 30;
  const name = /^[A-Z]\w+$/.test(piece.name) ? piece.name : isShort && piece.name === '' ? excerpt(origin) : undefined;
  return name === undefined ? piece : amended(piece, { role: 'system', name });
}

/** Who looks for a path, in a message: the operators `&` and `.` make poor subjects. */
export function seekerOf({ command }: PathUse): string {
  return /^\W$/.test(command) ? 'PowerShell' : command;
}
