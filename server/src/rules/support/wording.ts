import type { Analysis } from '../../evaluate/facts';
import { platformOf } from '../../paths/target';
import { describeText } from '../../values/describe';
import type { Text } from '../../values/value';

const maxShown = 100;

/** A path for a message, with its holes in angle brackets. */
export function show({ script, target }: Analysis, path: Text): string {
  const shown = describeText(path, { source: script.source, platform: platformOf(target) }).replace(/\s*[\r\n]\s*/g, ' ');
  return shown.length > maxShown ? `${[...shown].slice(0, maxShown - 1).join('')}…` : shown;
}
