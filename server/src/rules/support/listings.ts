import type { Moment, PathUse } from '../../evaluate/facts/facts';
import { samePath } from '../../values/path-facts';
import { holesOf } from '../../values/text';
import type { Item } from '../../values/value';

/** Who looks for a path, in a message: the operators `&` and `.` make poor subjects. */
export function seekerOf({ command }: PathUse): string {
  return /^\W$/.test(command) ? 'PowerShell' : command;
}

/** Whether an item's bare name may lead to it from the location. After a move to a place that is not known, it may. */
export function mayLieInLocation({ listedIn, recursive }: Pick<Item, 'listedIn' | 'recursive'>, { location }: Moment): boolean {
  const here = location.providerPath;
  if (listedIn && samePath(listedIn, here)) return !recursive;
  if (!location.origin) return false;
  // `Set-Location $item.Directory`, in a recursive listing.
  return holesOf(here).some(({ role }) => role === 'opaque' || role === 'subfolders');
}
