// What a path whose start the evaluator does not know may be, for the map and the hover.
import { joinsWith, membersAfter, resultsOfCalls } from '../../evaluate/driver/call-results';
import { analyseSetters } from '../../evaluate/driver/setter-runs';
import { isTestFile } from '../../evaluate/facts/audience';
import { definitionsIn } from '../../evaluate/facts/blind-spots';
import type { Analysis, CommandCall, Moment } from '../../evaluate/facts/facts';
import { perObject, perRun } from '../../evaluate/facts/memo';
import { callsAt } from '../../evaluate/facts/selection';
import { settersElsewhere } from '../../evaluate/facts/shared-variables';
import { holdsStep, isStray } from '../../evaluate/facts/stray-output';
import { Project } from '../../evaluate/loading/project';
import { platformOf } from '../../paths/target';
import { isInside, parentOf } from '../../paths/workspace-path';
import type { Node, Script, ScriptBlock, Span, Variable } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { startingAt, withCandidates } from '../../values/candidates';
import { anchorOf } from '../../values/describe';
import { amended, originalOf, unknown } from '../../values/holes';
import { concat, holesOf, leadingHole, sameText, text, textFrom } from '../../values/text';
import { type Hole, type Naming, optionsOf, type Piece, type Text } from '../../values/value';
import { withoutFailed } from './sightings';

const maxCalls = 8;
const maxPaths = 16;
const maxDepth = 3;
const maxFieldValues = 2;

interface Search {
  readonly analysis: Analysis;
  readonly project: Project;
  readonly depth: number;
}

/** What an unknown may be; `undefined` stands for what only a run can tell. */
type Starts = readonly (Text | undefined)[];

const open: Starts = [undefined];

/** The path with each candidate for its unknown start. They may hold `..`. */
export function possibilitiesOf(analysis: Analysis, project: Project, path: Text): Text[] {
  return withoutFailed(
    pathsOf({ analysis, project, depth: 0 }, path).map((one) => ({ path: one })),
    (one) => isStray(one.path),
  ).map((one) => one.path);
}

/** Whether the path starts at the output of a call that gives none, or holds that of a step on the way to a function's own result. */
export function startsAtNothing(analysis: Analysis, project: Project, path: Text): boolean {
  const first = leadingHole(path);
  return (
    holdsStep(project, path) ||
    (first?.reason === 'command' && startsOf({ analysis, project, depth: 0 }, originalOf(first)).length === 0)
  );
}

/** Where a function that is not followed puts a relative path, or else the path below a folder that only a run can tell. */
export function belowOwnFolder(analysis: Analysis, project: Project, site: Node, child: Text): Text[] {
  const [call] = callsAt(analysis, site);
  const [body, other] = call ? bodiesOf(analysis, project, call) : [];
  const joined = call && body && !other ? joinsWith(analysis, project, body, call, child) : [];
  const folder = amended(unknown('operation', site), { entry: 'folder' });
  return joined.length > 0 ? joined : [concat([textFrom(folder), text('/'), child])];
}

function pathsOf(search: Search, written: Text): Text[] {
  return withCandidates(written).flatMap((path) => {
    const first = leadingHole(path);
    const starts = first ? startsOf(search, originalOf(first)) : open;
    const deeper = { ...search, depth: search.depth + 1 };
    const paths = starts.flatMap((start) => (start ? pathsOf(deeper, startingAt(start, path)) : path));
    return paths.length === 0 || paths.length > maxPaths ? path : paths;
  });
}

/** An unknown's name ends in the properties that were taken of it; `more` are taken after those. */
function startsOf(search: Search, { role, reason, origin, name, source, up }: Hole, more: readonly string[] = []): Starts {
  if (role !== 'opaque' || !origin || source || up > 0 || search.depth > maxDepth || !/^\w*(\.\w+)*$/.test(name)) return open;
  const [head = '', ...members] = [...name.toLowerCase().split('.'), ...more];
  if (reason === 'command' && head === '') return fromCall(search, origin, members);
  const node = origin as Node;
  const variable = reason === 'unset' ? node : reason === 'member' && node.kind === 'member' ? node.receiver : undefined;
  return variable?.kind === 'variable' && variable.key === head ? fromSetters(search, variable, members) : open;
}

const resultsByCall = perRun(() => new Map<Span, Map<string, Starts>>());

/** What a function gives whose call was not followed. A command that is not loaded is the workspace's one function of that name. */
function fromCall({ analysis, project }: Search, origin: Span, members: readonly string[]): Starts {
  const calls = callsAt(analysis, origin);
  const [body, other] = new Set(calls.flatMap((call) => bodiesOf(analysis, project, call)));
  if (!body || other || calls.length > maxCalls) return open;
  const byMembers = resultsByCall(analysis).get(origin) ?? new Map<string, Starts>();
  resultsByCall(analysis).set(origin, byMembers);
  const known = byMembers.get(members.join());
  if (known) return known;
  const given = calls.flatMap(({ words, input }) => [input, ...words.map(({ argument }) => argument)]);
  const handed = new Set(given.flatMap((one) => (one ? stringsOf(one.value).flatMap(holesOf).map(originalOf) : [])));
  const starts = distinct(
    resultsOfCalls(analysis, project, body, calls, members)?.map((result) => {
      const first = leadingHole(result);
      const isOpen = first?.role === 'opaque' ? !handed.has(originalOf(first)) : result.pieces.length === 0 || isGuess(result);
      return isOpen ? undefined : result;
    }) ?? open,
  );
  // The fields of a table vary together, so many values of one would give paths that no run has.
  const kept = members.length > 0 && starts.filter(Boolean).length > maxFieldValues ? open : starts;
  byMembers.set(members.join(), kept);
  return kept;
}

/** A helper's way for a relative path, taken with an unknown that may as well be a full one. */
function isGuess({ pieces: [first, separator, next] }: Text): boolean {
  const isLocation = first?.kind === 'hole' && first.role === 'location';
  return isLocation && separator?.kind === 'literal' && separator.text.length === 1 && next?.kind === 'hole' && !next.form;
}

function bodiesOf(analysis: Analysis, project: Project, { callee, definition, key }: CommandCall): readonly ScriptBlock[] {
  return definition ? [definition.body] : callee === 'unknown' ? nearest(analysis, definitionsIn(analysis, project)(key)) : [];
}

/** Where parts of a workspace each have a function of one name, a script means that of its own part. */
function nearest({ script }: Analysis, bodies: readonly ScriptBlock[]): readonly ScriptBlock[] {
  for (let folder = parentOf(script.source.path); folder !== undefined && bodies.length > 1; folder = parentOf(folder)) {
    const around = folder;
    const inside = bodies.filter(({ source }) => isInside(around, source.path));
    if (inside.length > 0) return inside;
  }
  return bodies;
}

function fromSetters(search: Search, variable: Variable, members: readonly string[]): Starts {
  const { scripts, areAll } = settersElsewhere(search.analysis, search.project, variable);
  const starts = scripts.flatMap((script) => setIn(search, script, variable.key, members));
  return distinct(areAll ? starts : [...starts, undefined]);
}

interface Answer {
  readonly version: number;
  readonly starts: Starts;
  readonly dependencies: ReadonlySet<string>;
}

const valuesByScript = perObject<Script, Map<string, Answer>>(() => new Map());

/** An edit to a test changes no function that a script calls without loading it. */
function isCurrent(project: Project, { version, dependencies }: Answer): boolean {
  const edited = project.onlyEditedSince(version);
  return version === project.version || (edited !== undefined && isTestFile(edited) && !dependencies.has(edited));
}

/** What a script's assignments give to a variable that it shares. Its own search starts anew, so no answer depends on who asked. */
function setIn({ analysis, project, depth }: Search, script: Script, key: string, members: readonly string[]): Starts {
  if (depth === maxDepth) return open;
  const question = [analysis.target, key, ...members].join();
  const known = valuesByScript(script).get(question);
  if (known && isCurrent(project, known)) return known.starts;
  const own = analyseSetters(project, script, analysis.target, key);
  if (!own) return open;
  const starts = own.limits.length > 0 ? open : distinct(valuesIn(own, project, key, members));
  valuesByScript(script).set(question, { version: project.version, starts, dependencies: own.dependencies });
  return starts;
}

function valuesIn(analysis: Analysis, project: Project, key: string, members: readonly string[]): Starts {
  const { script, target } = analysis;
  const search = { analysis, project, depth: maxDepth };
  const all = analysis.definitions.filter(
    (one) => one.key === key && one.target.source === script.source && one.scope === one.scope?.script,
  );
  const lasting = all.filter((one) => !all.some((later) => replaces(later.at, one.at)));
  const values = lasting.flatMap(({ value }) => optionsOf(value));
  const starts = values.flatMap((value): Starts => {
    if (value.kind === 'null') return [];
    if (members.length === 0) return stringsOf(value).flatMap((one) => pathsOf(search, one));
    return value.kind === 'hole'
      ? startsOf(search, originalOf(value), members)
      : (membersAfter(analysis, project, key, members) ?? []);
  });
  // Another function's parameter would be taken for the reader's own, and a relative path may start anywhere.
  const isFixed = (start: Text, first = leadingHole(start)): boolean =>
    first?.role === 'parameter'
      ? first.parameter?.owner === script.body
      : !/^(unknown|location)$/.test(anchorOf(start, platformOf(target)));
  const filled = starts
    .filter((start) => start?.pieces.length !== 0)
    .map((start) => (start && isFixed(start) ? start : undefined));
  // Code that runs between two assignments gets a value that is not listed.
  const hasOthers = all.some((one) => !lasting.includes(one) && stringsOf(one.value).some(({ pieces }) => pieces.length > 0));
  return filled.length === 0 || hasOthers ? [...filled, undefined] : filled;
}

/** Whether every run that passes `earlier` goes on to `later`. */
function replaces(later: Moment, earlier: Moment): boolean {
  let { branch } = earlier;
  while (branch && branch !== later.branch) branch = branch.outer;
  return later.order > earlier.order && later.frame === earlier.frame && branch === later.branch;
}

/** With what is known first. */
function distinct(starts: Starts): Starts {
  const texts = starts.filter((one) => one !== undefined);
  const kept = texts.filter((one, index) => texts.findIndex((other) => sameText(one, other)) === index);
  return texts.length < starts.length ? [...kept, undefined] : kept;
}

/** What was lost among many alternatives goes by the expression that holds the path. */
export function withNames(path: Text, by: Node): Text {
  const isNameless = (piece: Piece): piece is Hole =>
    piece.kind === 'hole' && piece.role === 'opaque' && !piece.naming && !piece.origin && piece.reason === 'branches';
  const namingAt = (index: number, { up }: Hole): Naming => {
    const isLast = index === path.pieces.length - 1;
    // The expression has taken the last piece's parents already.
    return { by, isRest: index > 0, isStart: !isLast, setBy: undefined, up: isLast ? up : 0 };
  };
  return textFrom(
    ...path.pieces.map((piece, index) => (isNameless(piece) ? amended(piece, { naming: namingAt(index, piece) }) : piece)),
  );
}
