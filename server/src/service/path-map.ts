import { type Need, relativePartOf, sharedNeeds } from '../evaluate/facts/alternatives';
import { unreachedChangesIn, unreadStretchesIn } from '../evaluate/facts/blind-spots';
import type { Analysis, Assumptions, Moment } from '../evaluate/facts/facts';
import { fullPathAt } from '../evaluate/facts/full-paths';
import { Project } from '../evaluate/loading/project';
import { isFailure } from '../paths/outcome';
import { platformOf } from '../paths/target';
import { textOf } from '../syntax/positions';
import type { Script, Span } from '../syntax/tree';
import { anchorOf, excerpt, lineOf } from '../values/describe';
import { groupBy } from '../values/groups';
import { unknown } from '../values/holes';
import { flatten, known, loneHole, textFrom } from '../values/text';
import type { Text } from '../values/value';
import { asSystem, isSystemAssumed } from './as-system';
import type { MappedPath, PathDetails } from './feature-types';
import { type Candidate, candidatesIn } from './map-candidates';
import { withUnknownStartsMerged } from './unknown-starts';
import { codeOfNeed, tellingNeeds } from './support/needs';
import { withNames } from './support/possibilities';
import { only, preferCalls, shown, withoutFailed } from './support/sightings';
import { Workspace } from './workspace';

/** A row with the full path behind it. */
export interface TracedPath extends MappedPath {
  readonly full: Text;
}

export function pathMap(workspace: Workspace, path: string, given?: Assumptions): TracedPath[] {
  const isSystem = isSystemAssumed(workspace.conditionsOf(path).assume);
  const analyses = workspace.analyse(path, given && forScript(workspace.script(path), given));
  // Given values are meant to rule branches out.
  const unreached = given?.variables?.size ? [] : unreachedChangesIn(analyses);
  return analyses
    .flatMap((analysis) => [
      ...tracePaths(analysis, workspace.project, isSystem && analysis.target !== 'pwsh-unix'),
      ...unreadStretchesIn(analysis).map((span) => unreadRow(analysis, span, '', 'code')),
      ...unreached.map((node) => unreadRow(analysis, node, excerpt(node.name), 'unreached')),
    ])
    .sort((a, b) => a.span.start - b.span.start);
}

/** A value for one of the script's own parameters is not also one for each function's parameter of that name. */
function forScript({ body }: Script, given: Assumptions): Assumptions {
  const own = new Set(body.parameters.map(({ variable }) => variable.key));
  const variables = [...(given.variables ?? [])].map(([key, value]) => [own.has(key) ? `${key} in ` : key, value] as const);
  return { ...given, variables: new Map(variables) };
}

function tracePaths(analysis: Analysis, project: Project, isSystem = false): TracedPath[] {
  const groups = [...groupBy(onceForSameCode(candidatesIn(analysis, project)), ({ span }) => span).values()].flatMap(
    (atPlace) => [...groupBy(atPlace, ({ command, effect, isAtCall }) => `${command} ${effect} ${isAtCall}`).values()],
  );
  const rowsIn = (isAtCall: boolean): TracedPath[] =>
    groups.flatMap((candidates) => (candidates[0].isAtCall === isAtCall ? rowsOf(analysis, candidates, isSystem) : []));
  return [...rowsIn(false), ...onceForAllCalls(rowsIn(true))];
}

/** One place in another file that runs unread code is listed at the first call that leads there, whichever function that calls. */
function onceForSameCode(all: readonly Candidate[]): Candidate[] {
  const placeOf = (one: Candidate): Span | Candidate =>
    (one.isAtCall && one.details().unread === 'code' && loneHole(one.path)?.role === 'opaque' && one.place) || one;
  return [...groupBy(all, placeOf).values()].flatMap((same) => {
    const spans = [...new Set(same.map(({ span }) => span))].sort((a, b) => a.start - b.start);
    if (spans.length === 1) return same;
    return same.flatMap((one) =>
      one.span === spans[0] ? { ...one, details: () => ({ ...one.details(), calls: spans.length }) } : [],
    );
  });
}

/** What another file's function does whatever it is given, such as writing its log, is listed at the first call only. */
function onceForAllCalls(rows: readonly TracedPath[]): TracedPath[] {
  const keyOf = ({ span, command, effect, path, full, details }: TracedPath): string =>
    JSON.stringify([
      textOf(span),
      command,
      effect,
      details.unread && loneHole(full)?.role === 'opaque' ? '' : path,
      { ...details, onlyIf: undefined },
    ]).toLowerCase();
  const inOrder = rows.toSorted((a, b) => a.span.start - b.span.start);
  return [...groupBy(inOrder, keyOf).values()].map((same) => {
    const [first] = same;
    const calls = new Set(same.map(({ span }) => span)).size;
    const { onlyIf, ...details } = first.details;
    const isShared = onlyIf && same.every((row) => row.details.onlyIf?.join() === onlyIf.join());
    return { ...first, details: { ...details, ...(calls > 1 && { calls }), ...(isShared && { onlyIf }) } };
  });
}

function rowsOf(analysis: Analysis, all: readonly [Candidate, ...Candidate[]], isSystem: boolean): TracedPath[] {
  // An empty path or an unset variable leads nowhere, so it is listed only where the use has no other.
  const filled = all.filter(({ path }) => path.pieces.length > 0 && loneHole(path)?.reason !== 'unset');
  const candidates = withoutFailed(preferCalls(analysis, filled.length > 0 ? filled : all), ({ isStray }) => isStray);
  const byRow = groupBy(
    candidates.map((candidate) => ({ candidate, row: rowOf(analysis, candidate, isSystem) })),
    ({ row }) => JSON.stringify([row.path, row.details]),
  );
  const groups = [...byRow.values()];
  const needs = tellingNeeds(
    groups.map((same) => neededByAll(same.map(({ candidate }) => candidate))),
    all[0].span,
  );
  const rows = groups.map((same) => (same.at(-1) ?? same[0]).row);
  // A row with an unknown start may stand for several, and is a new one.
  const needsByRow = new Map(rows.map((row, index) => [row, needs[index] ?? []]));
  const holder = only(candidates.map((one) => one.holder));
  return withUnknownStartsMerged(analysis, rows, holder).map((row) => {
    const words = (needsByRow.get(row) ?? []).toReversed().map((need) => wordsOf(analysis, need));
    return words.length > 0 ? { ...row, details: { ...row.details, onlyIf: [...(row.details.onlyIf ?? []), ...words] } } : row;
  });
}

/** Most uses have many candidates and need nothing, which the first one shows. */
function neededByAll(candidates: readonly Candidate[]): readonly Need[] {
  let shared: readonly Need[] | undefined;
  for (const { needs, path } of candidates) {
    if (shared?.length === 0) break;
    const own = needs();
    shared = sharedNeeds([...(shared ? [shared] : []), own.length > 0 ? own : relativePartOf(path)]);
  }
  return shared ?? [];
}

function wordsOf({ script }: Analysis, need: Need): string {
  return `${codeOfNeed(need)}${need.is ? ` is ${need.is}` : ''} on ${lineOf(need.node, script.source)}`;
}

function rowOf(analysis: Analysis, candidate: Candidate, isSystem: boolean): TracedPath {
  const { target } = analysis;
  const { span, command, effect, fails, isAlternative, at } = candidate;
  const details = candidate.details();
  const changed = isSystem && details.computer === undefined ? asSystem(candidate.path) : undefined;
  const full = changed ? tidied(analysis, changed, at) : withNames(candidate.path, candidate.holder);
  const isBlank = full.pieces.length === 0 || loneHole(full)?.role === 'opaque';
  const status = fails ? 'error' : isBlank ? 'unknown' : !isAlternative && known(full) !== undefined ? 'known' : 'partial';
  // The full path of a registry key has no drive.
  const anchor = flatten(full).toUpperCase().startsWith('HKEY_') ? 'absolute' : anchorOf(full, platformOf(target));
  return {
    span,
    command,
    effect,
    target,
    status,
    path: shown(analysis, full),
    anchor,
    details: { ...details, ...(changed && { asSystem: true }) },
    full,
  };
}

/** Without `..`. */
function tidied(analysis: Analysis, path: Text, at: Moment): Text {
  const full = shown(analysis, path).includes('\\..') ? fullPathAt(analysis, path, at, 'program') : path;
  return isFailure(full) ? path : full;
}

function unreadRow(
  { target }: Analysis,
  { source, start, end }: Span,
  command: string,
  unread: PathDetails['unread'],
): TracedPath {
  const span = { source, start, end };
  const full = textFrom(unknown('broken', span));
  return {
    span,
    command,
    effect: 'unknown',
    target,
    status: 'unknown',
    path: `<${excerpt(span, 40)}>`,
    anchor: 'unknown',
    details: { unread },
    full,
  };
}
