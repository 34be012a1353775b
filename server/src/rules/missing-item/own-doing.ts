// Items that are missing by the script's own doing: it has taken them away, seen that they are missing, or made them elsewhere.
import { accessesAfter, onDisk } from '../../evaluate/facts/disk';
import type { Access, Analysis, Argument, Moment } from '../../evaluate/facts/facts';
import { originOfPiece } from '../../evaluate/facts/origins';
import { isFileName } from '../../evaluate/facts/path-evidence';
import { type Destination, destinationsOf, folderOf } from '../../evaluate/facts/places';
import { selectAll } from '../../evaluate/facts/selection';
import { alwaysPrecedes, mayLieBetween, someBefore } from '../../evaluate/facts/sequence';
import { stringsOf } from '../../values/as-text';
import { sameText } from '../../values/text';
import type { Text } from '../../values/value';
import type { Report } from '../rule';
import { showPath } from '../support/accesses';
import { nearestOf } from '../support/near-names';
import { seekerOf, show } from '../support/wording';

/** Only so many of the files that a script writes are looked at. */
const maxCompared = 100;

const unseenWork = selectAll(
  'commands',
  ({ callee, key }) =>
    (callee !== 'cmdlet' && callee !== 'function') ||
    /^(start|wait|receive|invoke)-(?!web|rest)|^(read-host|rename-item|new-psdrive)$/.test(key),
);

const unseenMethods = selectAll(
  'members',
  ({ node, receiver: { kind } }) => node.kind === 'invocation' && (kind === 'hole' || kind === 'instance'),
);

/** Whether a program, a person or code that is not followed gets the chance to make an item in between. */
function isOpenBetween(analysis: Analysis, first: Access, second: Access): boolean {
  return [unseenWork, unseenMethods].some((calls) => mayLieBetween(calls(analysis), first.at, second.at));
}

/** Whether a method that is not known has got the path before, as `$chart.Export($path)` does. */
export function isGivenToMethod(analysis: Analysis, at: Moment, path: Text): boolean {
  const takesPath = ({ value }: Argument): boolean => stringsOf(value).some((given) => sameText(given, path));
  return someBefore(unseenMethods(analysis), at, ({ receiver, args }) => receiver.kind === 'hole' && args.some(takesPath));
}

export function goneItem(analysis: Analysis, access: Access): Report | undefined {
  const [place, other] = destinationsOf(analysis, access);
  const state = place && !other ? onDisk(analysis, access.at, place) : undefined;
  const [{ how, by } = {}, more] = state?.presence === 'absent' ? state.traces : [];
  // In a loop one unknown stands for the items of all rounds, so only what stands further up counts.
  if (!place || !by || more || by.at.frame !== access.at.frame || by.site.start >= access.site.start) return undefined;
  // An item that moves itself takes on its new path.
  if (by.command.endsWith('.MoveTo')) return undefined;
  // Resolving what is known to be missing is a way to raise the usual error.
  if (how === 'missed' && access.command === 'Resolve-Path') return undefined;
  if (by.paths.length > 1 || by.bound.has('whatif') || /[*?]/.test(place.key) || isOpenBetween(analysis, by, access))
    return undefined;
  const [cause, note] =
    how === 'missed'
      ? ['The test has found that there is no', 'It is found to be missing here.']
      : [`${by.command} has taken away`, 'It is taken away here.'];
  return {
    span: access.site,
    message: `${cause} ${showPath(analysis, access, place.path)}, so ${seekerOf(access)} fails.`,
    related: [{ span: by.site, message: note }],
  };
}

const fileWrites = selectAll(
  'accesses',
  ({ action, paths }) => action === 'make' && paths.length === 1 && paths.every(isFileName),
);

/** A file that the script has written and never uses, under a like name in the same folder or the same name in the temporary one. */
export function strayTwin(analysis: Analysis, access: Access, place: Destination): Report | undefined {
  const name = place.names.at(-1) ?? '';
  if (access.action !== 'need' || !isFileName(place.path)) return undefined;
  for (const write of fileWrites(analysis).slice(0, maxCompared)) {
    const [made] = alwaysPrecedes(write.at, access.at) ? destinationsOf(analysis, write) : [];
    const own = made?.names.at(-1) ?? '';
    const isTwin =
      made && folderOf(made)?.key === folderOf(place)?.key
        ? own.replace(/\d/g, '') !== name.replace(/\d/g, '') && nearestOf(own, [name], 1) !== undefined
        : own === name && made?.path.pieces.at(-1)?.kind === 'literal' && isTemporary(made);
    // A copy goes beside its original under the same name, and two unknown folders may be one.
    if (!made || !isTwin || write.parameter?.key === 'destination' || [made, place].some(hasUnknownFolder)) continue;
    if (accessesAfter(analysis, write).length > 0 || isOpenBetween(analysis, write, access)) continue;
    return {
      span: access.site,
      when: ['first-run'],
      likely: true,
      message: `Nothing creates ${show(analysis, place.path)}, so ${seekerOf(access)} fails unless it is there already. The script writes ${show(analysis, made.path)}, and never uses that.`,
      related: [{ span: write.node, message: 'The other file is written here.' }],
    };
  }
  return undefined;
}

function isTemporary({ full: { pieces } }: Destination): boolean {
  return pieces[0] !== undefined && originOfPiece(pieces[0]) === 'temp';
}

function hasUnknownFolder({ full }: Destination): boolean {
  return full.pieces.some((piece) => piece.kind === 'hole' && /^(opaque|parameter|location|process)$/.test(piece.role));
}
