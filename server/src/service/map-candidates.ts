// Each path that a use may have, before those that say the same are merged into rows.
import { analyse } from '../evaluate/driver/analyse';
import { analyseCodeText } from '../evaluate/driver/code-runs';
import { type Need, needsOf } from '../evaluate/facts/alternatives';
import { type BlindSpot, blindSpotsIn, definitionsIn, isForUnixTool } from '../evaluate/facts/blind-spots';
import { changesDisk } from '../evaluate/facts/disk-changes';
import type { Access, Analysis, CommandCall, Harm, Moment } from '../evaluate/facts/facts';
import { fromHive, fullPathAt, fullPathOfUse } from '../evaluate/facts/full-paths';
import { harmOf, remoteComputerAt } from '../evaluate/facts/harm';
import { callsAt, callsOf, isFollowed } from '../evaluate/facts/selection';
import { entryOf, framesAt } from '../evaluate/facts/sequence';
import { isStray } from '../evaluate/facts/stray-output';
import { Project } from '../evaluate/loading/project';
import { type Failure, isFailure } from '../paths/outcome';
import { platformOf, type Target } from '../paths/target';
import { blame } from '../rules/support/blame';
import { unqualified } from '../syntax/keys';
import { contains } from '../syntax/positions';
import type { Node, ScriptBlock } from '../syntax/tree';
import { stringsOf } from '../values/as-text';
import { startingAt, withCandidates } from '../values/candidates';
import { list } from '../values/choice';
import { anchorOf, excerpt } from '../values/describe';
import { folderHole, hole, originalOf, unknown } from '../values/holes';
import { append, cmdletSlashes, parentText } from '../values/path-algebra';
import { formOfText } from '../values/path-facts';
import { concat, emptyText, flatten, holesOf, leadingHole, loneHole, sameText, slice, text, textFrom } from '../values/text';
import { singlesIn, type Text } from '../values/value';
import type { MappedPath, PathDetails } from './feature-types';
import { belowOwnFolder, possibilitiesOf, startsAtNothing } from './support/possibilities';
import { shown } from './support/sightings';
import { namesSessionState } from './support/usage';

export interface Candidate extends Pick<MappedPath, 'command' | 'effect'> {
  readonly span: Node;
  /** It happens in another file, and `span` is only the name of the call that leads there. */
  readonly isAtCall: boolean;
  /** The expression that holds the path. In another file, its value need not be that of `span`. */
  readonly holder: Node;
  /** Where code that is not read is run. */
  readonly place?: Node;
  /** The full path, or the path as given where PowerShell would refuse it. */
  readonly path: Text;
  readonly fails: boolean;
  readonly isStray: boolean;
  /** It is one of the values that branches or callers give. */
  readonly isAlternative: boolean;
  readonly details: () => PathDetails;
  /** What a run must have met to get this path, where that is known. */
  readonly needs: () => readonly Need[];
  readonly at: Moment;
}

type Place = Pick<Candidate, 'span' | 'isAtCall' | 'holder'>;

interface Outcome extends Pick<Candidate, 'path' | 'fails'> {
  /** The relative path that a command which is not understood gets, and may start anywhere. */
  readonly given?: Text;
}

export function candidatesIn(analysis: Analysis, project: Project): Candidate[] {
  return [
    ...analysis.accesses.flatMap((access) =>
      callsAt(analysis, access.site).slice(0, 1).some(isForUnixTool) ? [] : ofAccess(analysis, project, access),
    ),
    ...blindSpotsIn(analysis, project).flatMap(
      (spot) => ofCode(analysis, project, spot) ?? ofCall(analysis, project, spot) ?? ofSpot(analysis, project, spot),
    ),
  ];
}

function ofAccess(analysis: Analysis, project: Project, access: Access): Candidate[] {
  const { node, at, effect, program, value } = access;
  if (!effect || (access.command === '.' && mayBeBlock(analysis, access))) return [];
  const command = program?.verb ? `${access.command} ${program.verb}` : access.command;
  return [...access.paths.map((path) => asRun(access.command, path)), ...newNamesOf(access)].flatMap((written) => {
    const place = placeInScript(analysis, node, at, written, effect === 'write' || effect === 'delete');
    if (!place || !isStoredPath(written, access)) return [];
    const outcomes = outcomesOf(analysis, project, written, at, (path) => fullPathOfUse(analysis, access, path)).flatMap(
      (outcome) => inStreams(access, outcome),
    );
    const isAlternative = value.kind === 'choice' || outcomes.length > 1;
    // Below a known folder, a name that slipped in is changed like any other.
    const startLength = leadingHole(written)?.role === 'location' ? 3 : 1;
    const judged = effect === 'write' || effect === 'delete' ? textFrom(...written.pieces.slice(0, startLength)) : written;
    return outcomes.map((outcome) => ({
      ...place,
      command,
      effect,
      ...outcome,
      // What slips into a function's output by accident would be deleted too.
      isStray:
        isStray(judged) ||
        isThereAnyway(access, outcome.path) ||
        (!(effect === 'delete' && loneHole(written)) && startsAtNothing(analysis, project, judged)),
      isAlternative,
      details: () => detailsOf(analysis, harmOf(analysis, forPath(access, written))),
      needs: () => needsOf(analysis, access, written),
      at,
    }));
  });
}

/** To create the current folder, or the script's own, changes nothing. */
function isThereAnyway({ action, entry }: Access, path: Text): boolean {
  const role = loneHole(path)?.role;
  return action === 'make' && entry === 'folder' && (role === 'location' || role === 'script');
}

/** What is true of a listing's items is not of the other alternatives. */
function forPath(access: Access, path: Text): Access {
  const all = singlesIn(access.value);
  const own = all.filter((one) => stringsOf(one).some((other) => sameText(other, path)));
  return own.length > 0 && own.length < all.length ? { ...access, value: list(own), paths: [path] } : access;
}

/** A script that is called by its bare name is looked up on the `PATH`, and never in the location. */
function asRun(command: string, path: Text): Text {
  const isBare = (command === '&' || command === '.') && /^[^\\/:\uFFFC]+\.ps1$/i.test(flatten(path));
  return isBare ? textFrom(hole('system', { name: `path of ${flatten(path)}`, form: 'full', entry: 'file' })) : path;
}

/** With `-Stream`, only that stream of the file is meant, which Windows writes after a colon. */
function inStreams({ bound }: Access, outcome: Outcome): Outcome[] {
  const given = bound.get('stream');
  const names = given && !outcome.fails ? stringsOf(given.value) : [];
  return names.length > 0 ? names.map((name) => ({ ...outcome, path: concat([outcome.path, text(':'), name]) })) : [outcome];
}

/** What `. $code` runs need not be a file, so it has only its row of unknown effect. */
function mayBeBlock(analysis: Analysis, { value, site }: Access): boolean {
  // A call that was followed on another way has no such row.
  if (callsAt(analysis, site).some(({ callee }) => callee === 'script' || callee === 'function')) return false;
  if (value.kind !== 'hole') return value.kind === 'instance' && value.type === 'scriptblock';
  return value.form === undefined && value.role !== 'environment' && value.parameter?.type !== 'system.string';
}

/** What `Rename-Item` calls its items afterwards. */
function newNamesOf({ command, bound, paths, site }: Access): Text[] {
  const given = command === 'Rename-Item' ? bound.get('newname') : undefined;
  const slashes = cmdletSlashes('windows');
  return (given ? stringsOf(given.value) : []).flatMap((name) =>
    /[\\/]/.test(flatten(name)) || leadingHole(name)?.form === 'full'
      ? name
      : paths.map((path) => append(parentText(path, slashes, site), name, slashes)),
  );
}

function ofSpot(analysis: Analysis, project: Project, spot: BlindSpot): Candidate[] {
  const { kind, node, site, path, access, at } = spot;
  const place = placeInScript(analysis, node, at, path ?? emptyText, kind !== 'path' && kind !== 'call');
  if (!place || (path && !isStoredPath(path, spot))) return [];
  const outcomes: readonly Outcome[] = path
    ? (spot.isChild
        ? belowOwnFolder(analysis, project, site, path)
        : [kind === 'code' ? asRun(spot.command, path) : path]
      ).flatMap((whole) => outcomesOfSpot(analysis, project, spot, whole))
    : [{ path: textFrom(unknown('command', kind === 'call' ? site : node)), fails: false }];
  return outcomes.map((outcome) => ({
    ...place,
    ...(kind === 'call' && { isAtCall: true }),
    ...(kind === 'code' && { place: site }),
    command: (spot.command !== '…' && spot.command) || nameOf(analysis, site),
    effect: 'unknown',
    path: outcome.path,
    fails: false,
    isStray: path !== undefined && (isStray(path) || startsAtNothing(analysis, project, path)),
    isAlternative: outcomes.length > 1,
    details: () => ({ unread: kind, ...(outcome.given && { onlyIf: [`it starts ${shown(analysis, outcome.given)} there`] }) }),
    needs: () => (access && path ? needsOf(analysis, access, path) : []),
    at,
  }));
}

function outcomesOfSpot(analysis: Analysis, project: Project, spot: BlindSpot, written: Text): Outcome[] {
  const { kind, at } = spot;
  const path = kind === 'path' ? fromVariable(written) : written;
  const form = kind === 'path' ? formOfText(path, platformOf(analysis.target)) : undefined;
  // Whatever takes `HKLM:\a` as a path reads it as PowerShell does.
  const consumer = form === 'drive' || form === 'provider' ? 'powershell' : spot.consumer;
  // This may as well be the path of a web address, of a scheduled task or on another system, so it gets no drive.
  if (form === 'rooted') return [{ path, fails: false }];
  // Nor is it known what a caller's value is taken from, or that it is a path of this machine.
  const isAsGiven = (one: Text, first = leadingHole(one)): boolean =>
    first?.role === 'parameter' && !first.form && (kind === 'path' || (kind === 'code' && mayBeCode(one)));
  const outcomes = outcomesOf(analysis, project, path, at, (one) =>
    isAsGiven(one) ? one : fullPathAt(analysis, one, at, consumer),
  );
  return form === 'relative' ? outcomes.map((outcome) => ({ ...outcome, given: path })) : outcomes;
}

function mayBeCode(path: Text): boolean {
  const only = loneHole(path);
  return only !== undefined && !only.parameter?.type?.startsWith('system.string');
}

/** A path that starts with `%NAME%` is meant to have that filled in. */
function fromVariable(path: Text): Text {
  const [whole, name] = /^%([\w()]+)%/.exec(flatten(path)) ?? [];
  return whole ? concat([textFrom(folderHole('environment', name)), slice(path, whole.length)]) : path;
}

/** What code in a string does, listed at that string. Undefined where it cannot be read. */
function ofCode(analysis: Analysis, project: Project, { node, at, code }: BlindSpot): Candidate[] | undefined {
  const runs = code?.texts.map((one) => analyseCodeText(analysis, one, at, code.location)) ?? [];
  const isOwnFunction = ({ callee, key }: CommandCall): boolean =>
    callee === 'unknown' && key !== '' && definitionsIn(analysis, project)(key).length > 0;
  if (runs.length === 0 || !runs.every((run): run is Analysis => run !== undefined && !run.commands.some(isOwnFunction)))
    return undefined;
  const computer = remoteComputerAt(analysis, at);
  const found = runs.flatMap((run) => candidatesIn(run, project));
  // A part that is not read has no path to show, and its own place lies in no file.
  if (
    found.some(({ path, span }) => holesOf(path).some(({ origin, role }) => role === 'opaque' && origin?.source === span.source))
  )
    return undefined;
  return found.flatMap((one) => {
    const place = placeInScript(analysis, node, at, one.path, /write|delete|unknown/.test(one.effect));
    const details = (): PathDetails => ({ ...(computer && { computer: shown(analysis, computer) }), ...one.details() });
    return place ? { ...one, ...place, isAlternative: one.isAlternative || runs.length > 1, details, needs: () => [], at } : [];
  });
}

/** What a function that is not followed writes and deletes whoever calls it, in place of its unknown row. */
function ofCall(analysis: Analysis, project: Project, { kind, node, site, at }: BlindSpot): Candidate[] | undefined {
  const body =
    kind === 'call' && node.source === analysis.script.source ? callsAt(analysis, site)[0]?.definition?.body : undefined;
  const changes = body && !remoteComputerAt(analysis, at) ? ownChangesOf(project, body, analysis.target) : [];
  return changes.length > 0 ? changes.map((one) => ({ ...one, span: node, isAtCall: true, at })) : undefined;
}

const maxOwnChanges = 6;

const summaries = new WeakMap<ScriptBlock, Map<string, readonly Candidate[]>>();

/** None unless they are few, and all start at a place that no caller chooses. */
function ownChangesOf(project: Project, body: ScriptBlock, target: Target): readonly Candidate[] {
  const key = `${target} ${project.version}`;
  const byTarget = summaries.get(body) ?? new Map<string, readonly Candidate[]>();
  summaries.set(body, byTarget);
  const script = byTarget.has(key) ? undefined : project.find(body.source.path);
  if (!script) return byTarget.get(key) ?? [];
  // This is what a function that calls itself gets.
  byTarget.set(key, []);
  const isUnder = (at: Moment): boolean => contains(body, entryOf(at.frame).body);
  const changes = analyse(project, script, [target], {}, undefined, { only: (one) => contains(body, one) })
    .flatMap((own) => (own.limits.length > 0 || skipsOwnChanges(own).some(isUnder) ? [] : candidatesIn(own, project)))
    .filter(({ effect, at }) => /write|delete|unknown/.test(effect) && isUnder(at));
  const isFixed = ({ effect, path }: Candidate): boolean =>
    effect !== 'unknown' && /^(absolute|script|home|temp|environment)$/.test(anchorOf(path, platformOf(target)));
  const isFew = new Set(changes.map(({ command, path }) => command + flatten(path))).size <= maxOwnChanges;
  if (isFew && changes.every(isFixed)) byTarget.set(key, changes);
  return byTarget.get(key) ?? [];
}

/** The calls of the script's own functions that were not followed, and whose changes therefore have no row at the call. */
function skipsOwnChanges(analysis: Analysis): Moment[] {
  return analysis.commands.flatMap(({ node, definition, at }) =>
    definition?.source === analysis.script.source &&
    !isFollowed(analysis, node) &&
    changesDisk(analysis, definition.body) === 'surely'
      ? at
      : [],
  );
}

/** The full paths, with the candidates for an unknown start in its place. */
function outcomesOf(
  analysis: Analysis,
  project: Project,
  written: Text,
  at: Moment,
  fullOf: (path: Text) => Text | Failure,
): Outcome[] {
  const outcomeOf = (path: Text): Outcome => {
    const full = path.pieces.length > 0 ? fullOf(path) : path;
    return isFailure(full) ? { path, fails: true } : { path: fromHive(full, at.drives) ?? full, fails: false };
  };
  return possibilitiesOf(analysis, project, written)
    .map(outcomeOf)
    .flatMap((outcome) =>
      fromCallers(analysis, outcome.path, at)
        .flatMap((path) => withCandidates(path))
        .map((path) => (path === outcome.path ? outcome : outcomeOf(path))),
    );
}

/** A function that is run apart from its callers starts where they are, even if their calls were not followed. */
function fromCallers(analysis: Analysis, path: Text, at: Moment): Text[] {
  const { kind, name, body, call } = entryOf(at.frame);
  const first = leadingHole(path);
  const isStart = first?.reason === 'changed' && first.entry === 'folder' && !(first.origin && contains(body, first.origin));
  const key = unqualified(name.toLowerCase());
  const calls = kind === 'function' && !call && isStart && first.form === 'full' ? callsOf(analysis, key) : [];
  const isLocation =
    first && at.location.providerPath.pieces.some((piece) => piece.kind === 'hole' && originalOf(piece) === originalOf(first));
  if (calls.length === 0 || !isLocation) return [path];
  const starts = new Set(calls.map((one) => one.at.location.providerPath));
  const hasOthers = analysis.index.isElsewhere('calls', key, analysis.script.source.path);
  return [...[...starts].map((start) => startingAt(start, path)), ...(hasOthers ? [path] : [])];
}

function nameOf(analysis: Analysis, site: Node): string {
  if (site.kind === 'command')
    return callsAt(analysis, site)[0]?.cmdlet?.name ?? (site.key ? excerpt(site.name) : (site.operator ?? '&'));
  const member = site.kind === 'assignment' ? site.left : site;
  return member.kind === 'invocation' || member.kind === 'member' ? `.${excerpt(member.member, 40)}` : excerpt(site, 40);
}

/** What happens in another file is this script's too, if this script hands it the path or if it may change something. */
function placeInScript({ script }: Analysis, node: Node, at: Moment, path: Text, changes: boolean): Place | undefined {
  if (node.source === script.source) return { span: node, isAtCall: false, holder: node };
  const cause = path.pieces.find((piece) => piece.origin?.source === script.source);
  const argument = cause && blame(node, at, cause).node;
  if (argument?.source === script.source) return { span: argument, isAtCall: false, holder: node };
  const caller = changes ? framesAt(at).find(({ call }) => call?.source === script.source)?.call : undefined;
  return caller?.kind === 'command' ? { span: caller.name, isAtCall: true, holder: node } : undefined;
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
    include: listed(harm.include?.every(isStray) ? harm.include : harm.include?.filter((one) => !isStray(one))),
    exclude: listed(harm.exclude),
    mode: harm.mode,
    valueNames: listed(harm.valueNames),
    whatIf: harm.isDryRun || undefined,
    computer: harm.computer && shown(analysis, harm.computer),
  };
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
}
