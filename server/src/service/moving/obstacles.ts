// What keeps a new way to a place from being written, although there is text to write it in.
import { childOf, relativeFrom } from '../../paths/workspace-path';
import { leadingHole } from '../../values/text';
import { usesLedBy, type Wildcards, wildcardsAmong } from '../support/usage';
import type { Aim, Plan } from './aims';

/** The name of a checkout's own folder, or of one above it, that the way from `base` would newly spell out. */
export function outsideName({ workspace, path }: Plan, aim: Aim, base: string): string | undefined {
  // A full path is written for one machine anyway.
  if (!leadingHole(aim.reference.base) || workspace.workspaceOf(path) === undefined) return undefined;
  const keyOf = (place: string): string => workspace.project.keyOf(place);
  const spelt = new Set(entered(aim.base, aim.place).map(({ place }) => keyOf(place)));
  return entered(base, aim.wanted).findLast(
    ({ place }) => !spelt.has(keyOf(place)) && keyOf(workspace.workspaceOf(place) ?? place) === keyOf(place),
  )?.name;
}

function entered(start: string, end: string): { name: string; place: string }[] {
  let place = start;
  return (relativeFrom(start, end)?.split('/') ?? []).flatMap((name) => {
    place = childOf(place, name);
    return name === '..' || name === '' ? [] : { name, place };
  });
}

/** How brackets are read by the commands that get this very text. Others may spell the same path for themselves. */
export function bracketsIn({ analysis, reference: { path } }: Aim): Wildcards {
  const own = path.pieces.findLast((piece) => piece.kind === 'literal' && piece.origin)?.origin;
  return wildcardsAmong(
    usesLedBy(analysis, path).filter((read) => !own || read.path.pieces.some(({ origin }) => origin === own)),
  );
}
