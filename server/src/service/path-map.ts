import type { Analysis, Moment, PathUse } from '../evaluate/facts/facts';
import { fullPathOfUse } from '../evaluate/facts/full-paths';
import { isFailure } from '../paths/outcome';
import { platformOf } from '../paths/target';
import { blame } from '../rules/support/blame';
import { framesAt } from '../evaluate/facts/sequence';
import type { Node } from '../syntax/tree';
import { anchorOf } from '../values/describe';
import { addTo } from '../values/groups';
import { known, loneHole } from '../values/text';
import type { Text } from '../values/value';
import type { MappedPath, PathMap } from './feature-types';
import { preferCalls, shown, withoutFailed } from './support/sightings';
import { namesSessionState } from './support/usage';

/** A row with the full path behind it. */
export interface TracedPath extends MappedPath {
  readonly full: Text;
}

interface Candidate {
  readonly use: PathUse;
  /** The full path, or the path as given where PowerShell would refuse it. */
  readonly path: Text;
  readonly fails: boolean;
  readonly at: Moment;
}

export const pathMap: PathMap = (workspace, path) =>
  workspace
    .analyse(path)
    .flatMap(tracePaths)
    .sort((a, b) => a.span.start - b.span.start);

export function tracePaths(analysis: Analysis): TracedPath[] {
  const byPlace = new Map<Node, Map<string, Candidate[]>>();
  for (const use of analysis.uses) {
    for (const written of use.effect ? use.paths : []) {
      const node = placeInScript(analysis, use, written);
      if (!node || !isStoredPath(written, use)) continue;
      const full = written.pieces.length > 0 ? fullPathOfUse(analysis, use, written) : written;
      const byCommand = byPlace.get(node) ?? new Map<string, Candidate[]>();
      byPlace.set(node, byCommand);
      addTo(byCommand, `${use.command} ${use.effect}`, {
        use,
        path: isFailure(full) ? written : full,
        fails: isFailure(full),
        at: use.at,
      });
    }
  }
  return [...byPlace].flatMap(([node, byCommand]) =>
    [...byCommand.values()].flatMap((candidates) => rowsOf(analysis, node, candidates)),
  );
}

/** A use inside another file's function is this script's too, if this script hands it the path or if it changes something. */
function placeInScript({ script }: Analysis, { node, at, effect }: PathUse, path: Text): Node | undefined {
  if (node.source === script.source) return node;
  const cause = path.pieces.find((piece) => piece.origin?.source === script.source);
  const argument = cause && blame(node, at, cause).node;
  if (argument?.source === script.source) return argument;
  const caller =
    effect === 'write' || effect === 'delete' ? framesAt(at).find(({ call }) => call?.source === script.source) : undefined;
  return caller?.kind === 'function' && caller.call?.kind === 'command' ? caller.call.name : undefined;
}

function isStoredPath(path: Text, { at, consumer }: PathUse): boolean {
  if (consumer !== 'powershell') return true;
  const isRelative = path.pieces[0]?.kind === 'literal' && !/^([\\/~]|[^\\/]*:)/.test(path.pieces[0].text);
  return !namesSessionState(isRelative ? at.location.path : path);
}

function rowsOf(analysis: Analysis, span: Node, all: readonly Candidate[]): TracedPath[] {
  // An empty path leads nowhere, so it is listed only where the use has no other.
  const filled = all.filter(({ path }) => path.pieces.length > 0);
  const candidates = withoutFailed(preferCalls(analysis, filled.length > 0 ? filled : all));
  const distinct = new Map(candidates.map((candidate) => [shown(analysis, candidate.path), candidate]));
  const { target } = analysis;
  return [...distinct].flatMap(
    ([
      path,
      {
        use: { command, effect, value },
        path: full,
        fails,
      },
    ]) => {
      const isCertain = value.kind !== 'choice' && known(full) !== undefined;
      const isBlank = full.pieces.length === 0 || loneHole(full)?.role === 'opaque';
      const status = fails ? 'error' : isBlank ? 'unknown' : isCertain ? 'known' : 'partial';
      return effect ? [{ span, command, effect, target, status, path, anchor: anchorOf(full, platformOf(target)), full }] : [];
    },
  );
}
