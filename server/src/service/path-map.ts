import { type BlindSpot, blindSpotsIn, unreadStretchesIn } from '../evaluate/facts/blind-spots';
import type { Access, Analysis, Assumptions, Harm, Moment } from '../evaluate/facts/facts';
import { fullPathAt, fullPathOfUse } from '../evaluate/facts/full-paths';
import { harmOf } from '../evaluate/facts/harm';
import { callsAt } from '../evaluate/facts/selection';
import { framesAt } from '../evaluate/facts/sequence';
import { type Failure, isFailure } from '../paths/outcome';
import { platformOf } from '../paths/target';
import { blame } from '../rules/support/blame';
import type { Node, Script, Span } from '../syntax/tree';
import { anchorOf, excerpt } from '../values/describe';
import { groupBy } from '../values/groups';
import { unknown } from '../values/holes';
import { emptyText, flatten, known, leadingHole, loneHole, slice, textFrom } from '../values/text';
import type { Text } from '../values/value';
import { asSystem, isSystemAssumed } from './as-system';
import type { MappedPath, PathDetails, PathMap } from './feature-types';
import { preferCalls, shown, withoutFailed } from './support/sightings';
import { namesSessionState } from './support/usage';

/** A row with the full path behind it. */
export interface TracedPath extends MappedPath {
  readonly full: Text;
}

interface Candidate extends Pick<MappedPath, 'command' | 'effect'> {
  readonly span: Node;
  /** The full path, or the path as given where PowerShell would refuse it. */
  readonly path: Text;
  readonly fails: boolean;
  /** It is one of the values that branches or callers give. */
  readonly isAlternative: boolean;
  readonly details: () => PathDetails;
  readonly at: Moment;
}

export const pathMap: PathMap = (workspace, path, given) => {
  const isSystem = isSystemAssumed(workspace.conditionsOf(path).assume);
  return workspace
    .analyse(path, given && forScript(workspace.script(path), given))
    .flatMap((analysis) => tracePaths(analysis, isSystem && analysis.target !== 'pwsh-unix'))
    .sort((a, b) => a.span.start - b.span.start);
};

/** A value for one of the script's own parameters is not also one for each function's parameter of that name. */
function forScript({ body }: Script, given: Assumptions): Assumptions {
  const own = new Set(body.parameters.map(({ variable }) => variable.key));
  const variables = [...(given.variables ?? [])].map(([key, value]) => [own.has(key) ? `${key} in ` : key, value] as const);
  return { ...given, variables: new Map(variables) };
}

export function tracePaths(analysis: Analysis, isSystem = false): TracedPath[] {
  const all = [
    ...analysis.accesses.flatMap((access) => candidatesOf(analysis, access)),
    ...blindSpotsIn(analysis).flatMap((spot) => candidateOf(analysis, spot) ?? []),
  ];
  const groups = [...groupBy(all, ({ span }) => span).values()].flatMap((atPlace) => [
    ...groupBy(atPlace, ({ command, effect }) => `${command} ${effect}`).values(),
  ]);
  return [
    ...groups.flatMap((candidates) => rowsOf(analysis, candidates, isSystem)),
    ...unreadStretchesIn(analysis).map((span) => unreadRow(analysis, span)),
  ];
}

function candidatesOf(analysis: Analysis, access: Access): Candidate[] {
  const { node, at, effect, program, value } = access;
  if (!effect) return [];
  const command = program?.verb ? `${access.command} ${program.verb}` : access.command;
  return access.paths.flatMap((written) => {
    const span = placeInScript(analysis, node, at, written, effect === 'write' || effect === 'delete');
    if (!span || !isStoredPath(written, access)) return [];
    const full = written.pieces.length > 0 ? fullPathOfUse(analysis, access, written) : written;
    const details = (): PathDetails => detailsOf(analysis, harmOf(analysis, access));
    return { span, command, effect, ...outcomeOf(written, full), isAlternative: value.kind === 'choice', details, at };
  });
}

function candidateOf(analysis: Analysis, spot: BlindSpot): Candidate | undefined {
  const { kind, node, site, path, consumer, at } = spot;
  const span = placeInScript(analysis, node, at, path ?? emptyText, kind === 'code' || kind === 'options');
  if (!span || (path && !isStoredPath(path, spot))) return undefined;
  const full = path
    ? outcomeOf(path, fullPathAt(analysis, path, at, consumer)).path
    : textFrom(unknown('command', kind === 'call' ? site : node));
  const details = (): PathDetails => ({ unread: kind });
  return {
    span,
    command: spot.command || nameOf(analysis, site),
    effect: 'unknown',
    path: full,
    fails: false,
    isAlternative: false,
    details,
    at,
  };
}

function outcomeOf(written: Text, full: Text | Failure): Pick<Candidate, 'path' | 'fails'> {
  return isFailure(full) ? { path: written, fails: true } : { path: full, fails: false };
}

function nameOf(analysis: Analysis, site: Node): string {
  if (site.kind === 'command')
    return callsAt(analysis, site)[0]?.cmdlet?.name ?? (site.key ? excerpt(site.name) : (site.operator ?? '&'));
  const member = site.kind === 'assignment' ? site.left : site;
  return member.kind === 'invocation' || member.kind === 'member' ? `.${excerpt(member.member, 40)}` : excerpt(site, 40);
}

/** What happens in another file is this script's too, if this script hands it the path or if it may change something. */
function placeInScript({ script }: Analysis, node: Node, at: Moment, path: Text, changes: boolean): Node | undefined {
  if (node.source === script.source) return node;
  const cause = path.pieces.find((piece) => piece.origin?.source === script.source);
  const argument = cause && blame(node, at, cause).node;
  if (argument?.source === script.source) return argument;
  const caller = changes ? framesAt(at).find(({ call }) => call?.source === script.source)?.call : undefined;
  return caller?.kind === 'command' ? caller.name : undefined;
}

function isStoredPath(path: Text, { at, consumer }: Pick<Access, 'at' | 'consumer'>): boolean {
  if (consumer !== 'powershell') return true;
  const isRelative = path.pieces[0]?.kind === 'literal' && !/^([\\/~]|[^\\/]*:)/.test(path.pieces[0].text);
  return !namesSessionState(isRelative ? at.location.path : path);
}

/** Only what holds is a field. */
function detailsOf(analysis: Analysis, harm: Harm): PathDetails {
  const listed = (texts: readonly Text[] = []): string[] | undefined =>
    texts.length > 0 ? [...new Set(texts.map((one) => shown(analysis, one)))] : undefined;
  const details: PathDetails = {
    recursive: harm.isRecursive || undefined,
    mirror: harm.isMirror || undefined,
    filtered: harm.isFiltered || undefined,
    include: listed(harm.include),
    exclude: listed(harm.exclude),
    mode: harm.mode,
    valueNames: listed(harm.valueNames),
    whatIf: harm.isDryRun || undefined,
    computer: harm.computer && shown(analysis, harm.computer),
  };
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
}

function rowsOf(analysis: Analysis, all: readonly Candidate[], isSystem: boolean): TracedPath[] {
  const { target } = analysis;
  // An empty path or an unset variable leads nowhere, so it is listed only where the use has no other.
  const filled = all.filter(({ path }) => path.pieces.length > 0 && loneHole(path)?.reason !== 'unset');
  const rows = withoutFailed(preferCalls(analysis, filled.length > 0 ? filled : all)).map((candidate): TracedPath => {
    const { span, command, effect, fails, isAlternative, at } = candidate;
    const details = candidate.details();
    const changed = isSystem && details.computer === undefined ? asSystem(candidate.path) : undefined;
    const full = changed ? tidied(analysis, changed, at) : candidate.path;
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
  });
  const distinct = new Map(rows.map((row) => [JSON.stringify([row.path, row.details]), row]));
  const restOf = ({ full, path, anchor }: TracedPath): string =>
    anchor === 'unknown' && leadingHole(full) ? shown(analysis, slice(full, 1)) : `\0${path}`;
  // Alternatives that differ only in an unknown start tell no more than one does.
  return [...groupBy([...distinct.values()], (row) => JSON.stringify([restOf(row), row.details])).values()].map(
    ([row, other]) => {
      if (!other && !row.path.startsWith('<unknown>')) return row;
      return { ...row, path: `<${restOf(row) && 'start of '}${excerpt(row.span, 32)}>${restOf(row)}` };
    },
  );
}

/** Without `..`. */
function tidied(analysis: Analysis, path: Text, at: Moment): Text {
  return shown(analysis, path).includes('\\..') ? outcomeOf(path, fullPathAt(analysis, path, at, 'program')).path : path;
}

function unreadRow({ target }: Analysis, { source, start, end }: Span): TracedPath {
  const span = { source, start, end };
  const full = textFrom(unknown('broken', span));
  return {
    span,
    command: '',
    effect: 'unknown',
    target,
    status: 'unknown',
    path: `<${excerpt(span, 40)}>`,
    anchor: 'unknown',
    details: { unread: 'code' },
    full,
  };
}
