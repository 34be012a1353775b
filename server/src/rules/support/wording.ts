import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { platformOf } from '../../paths/target';
import { describeText } from '../../values/describe';
import type { Text } from '../../values/value';

const maxShown = 100;

/** A path for a message, with its holes in angle brackets. */
export function show({ script, target }: Analysis, path: Text): string {
  const shown = describeText(path, { source: script.source, platform: platformOf(target) })
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/^<([^<>]+)>((?:[\\/]\.\.)+)$/, (_, folder: string, ups: string) => ancestor(folder, ups.length / 3));
  return shown.length > maxShown ? `${[...shown].slice(0, maxShown - 1).join('')}…` : shown;
}

/** Final dots would run into the sentence's own. */
function ancestor(folder: string, levels: number): string {
  return `<${levels === 1 ? 'parent of' : `${levels} levels above`} ${folder}>`;
}

/** Who looks for a path, in a message: the operators `&` and `.` make poor subjects. */
export function seekerOf({ command }: PathUse): string {
  return /^[&.]$/.test(command) ? 'PowerShell' : command || 'the command';
}
