import { nameOf } from '../paths/workspace-path';
import type { Source } from '../syntax/tree';

export type CiFormat = 'github' | 'azure';

/** Which service a YAML file is for. It is told without parsing, since a repository may hold thousands that are for neither. */
export function formatOf({ path, text }: Source): CiFormat | undefined {
  const hasAtTop = (keys: string): boolean => new RegExp(`^\\ufeff?["']?(?:${keys})["']? *:`, 'm').test(text);
  if (/\/\.github\/workflows\/[^/]+$/i.test(path)) return 'github';
  if (/^action\.ya?ml$/i.test(nameOf(path)) && hasAtTop('runs')) return 'github';
  if (hasAtTop('on') && hasAtTop('jobs')) return 'github';
  if (/^\.?azure-pipelines/i.test(nameOf(path))) return 'azure';
  const hasSteps =
    /^[ -]*(?:steps|template):/m.test(text) &&
    /^ *(?:- +|template)(?:(?:task|script|bash|pwsh|powershell|template|checkout|job|stage):|: )/m.test(text);
  return hasAtTop('steps|jobs|stages|phases|extends') && hasSteps ? 'azure' : undefined;
}
