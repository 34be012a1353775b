// The words for the details of a row of the path map.
import type { PathDetails } from './feature-types';

const reasons = {
  code: 'code that is not read',
  call: 'a call that is not followed',
  unnamed: 'deletes what no path names',
  unreached: 'no run was seen to get here',
  options: 'arguments that are not known',
};

const modes = { overwrite: 'overwrites', append: 'appends', remove: 'removes' };

export function notesOf(details: PathDetails): string[] {
  const { recursive, mirror, filtered, include, exclude, mode, valueNames, whatIf, computer, asSystem, unread, calls, onlyIf } =
    details;
  const value = valueNames && `${valueNames.length > 1 ? 'values' : 'value'} ${valueNames.join(', ')}`;
  return [
    whatIf && 'dry run',
    recursive && 'recursive',
    mirror && 'what the source lacks',
    filtered && 'filtered',
    include && `only ${include.join(', ')}`,
    exclude && `except ${exclude.join(', ')}`,
    [mode && modes[mode], value].filter(Boolean).join(' '),
    computer !== undefined && `on ${computer}`,
    asSystem && 'as SYSTEM',
    unread && unread !== 'path' && reasons[unread],
    calls !== undefined && `first of ${calls} calls`,
    onlyIf && `only if ${onlyIf.join(' and ')}`,
  ].filter((note): note is string => Boolean(note));
}
