// On its way out: ask evaluate/facts/path-evidence.ts and values/as-text.ts.
import type { Analysis } from '../../evaluate/facts/facts';
import { usesStartingWith, isFileName } from '../../evaluate/facts/path-evidence';
import { looksLikePath } from '../../values/path-facts';
import { holesOf } from '../../values/text';
import type { Entry, Hole, Text } from '../../values/value';

export { givesPartOfPath as givesHoleInPath, isFileName } from '../../evaluate/facts/path-evidence';
export { constantOf, stringsOf } from '../../values/as-text';

export function isPathOrName(value: Text): boolean {
  return (
    looksLikePath(value) ||
    isFileName(value) ||
    holesOf(value).some(({ role, source }) => role === 'name' && source !== undefined)
  );
}

export function isUsedAsPath(analysis: Analysis, hole: Hole, entry: Entry): boolean {
  return usesStartingWith(analysis, hole).some(
    ({ use, isWhole }) =>
      isWhole && use.effect && (use.entry === 'folder' || use.command === 'Get-ChildItem') === (entry === 'folder'),
  );
}
