import type { Analysis, Assumptions, PathUse } from '../evaluate/facts/facts';
import { fullPathAt } from '../evaluate/facts/full-paths';
import { isFailure } from '../paths/outcome';
import { formOf } from '../paths/root';
import { platformOf } from '../paths/target';
import { childOf, fromNative, parentOf, toNative } from '../paths/workspace-path';
import { ancestorsOf, quote } from '../rules/fixing/edits';
import type { Node } from '../syntax/tree';
import { explainHole } from '../values/describe';
import { holesOf, known, leadingHole, loneHole } from '../values/text';
import type { Hole, Text } from '../values/value';
import { plainAnswer } from './answers';
import type { Answers, Machine, Question, Reading, ResolveHere } from './feature-types';
import { declaredPlaceAt } from './support/declared';
import { expressionsAround, wholePathAt, widestPathAt } from './support/expressions';
import { type Folders, foldersOf, localPathOf, nearestFirst } from './support/places';
import { failureAt, shown, type Sighting, sightingsOf, valuesSeenAt, whyUnseen } from './support/sightings';
import { wildcardsOf } from './support/usage';
import { nameFor, replaceValue } from './support/writing';
import type { Workspace } from './workspace';

const maxRounds = 4;
const maxSightings = 8;

interface Setting {
  readonly workspace: Workspace;
  readonly path: string;
  readonly node: Node;
  readonly machine: Machine;
  /** Those that the questions so far ask for. */
  readonly answers: Answers;
}

export const resolveHere: ResolveHere = (workspace, path, selection, given, machine) => {
  let analyses = workspace.analyse(path, { recordValues: true });
  const declared = declaredPlaceAt(workspace.files, analyses, selection);
  if (declared?.local) {
    const { node: span, local } = declared;
    const targets = analyses.map(({ target }) => target);
    const replacement = { span, text: quote(local.native) };
    return {
      span,
      questions: [],
      readings: [{ reader: undefined, targets, status: 'known', text: local.native, local, replacement }],
    };
  }
  const [inner, outer] = expressionsAround(workspace.script(path), selection);
  const isText =
    inner && valuesSeenAt(analyses, inner).some(({ kind }) => kind === 'text' || kind === 'hole') && inner.kind !== 'command';
  // In "$root\logs" the cursor means the string, and only a selection the variable.
  const found =
    inner?.kind === 'variable' && outer?.kind !== 'template'
      ? widestPathAt(analyses, selection)
      : wholePathAt(analyses, selection);
  const node = found ?? (isText ? inner : undefined);
  if (!node) return { refusal: 'There is no path at the cursor.' };

  const questions = new Map<string, Question>();
  let setting: Setting = { workspace, path, node, machine, answers: {} };
  for (let round = 0; round < maxRounds; round++) {
    for (const question of analyses.flatMap((analysis) => questionsIn(setting, analysis))) {
      if (!questions.has(question.key)) questions.set(question.key, question);
    }
    const answers = Object.fromEntries(
      Object.entries(given).flatMap(([key, answer]) =>
        questions.has(key) && answer.trim() !== '' ? [[key, plainAnswer(answer, machine)]] : [],
      ),
    );
    if (round > 0 && Object.keys(answers).length === Object.keys(setting.answers).length) break;
    setting = { ...setting, answers };
    analyses = workspace.analyse(path, assumptionsOf(setting));
  }
  const running = analyses.filter(({ values }) => values.has(node));
  const readings = nearestFirst(running.length > 0 ? running : analyses, workspace.files).flatMap((analysis) =>
    readingsOn(setting, analysis),
  );
  return { span: node, questions: [...questions.values()], readings: merged(readings) };
};

function homeOf({ workspace, path }: Setting): string | undefined {
  return workspace.workspaceOf(path) ?? parentOf(path) ?? workspace.settings.folders?.[0];
}

/** A folder that the user gave. A relative one starts at the workspace. */
function answeredFolder(setting: Setting, key: string): string | undefined {
  const answer = setting.answers[key];
  const home = homeOf(setting);
  const isRelative = answer !== undefined && home !== undefined && formOf(answer, 'windows') === 'relative';
  return isRelative ? toNative(childOf(home, answer), setting.machine.platform) : answer;
}

function assumptionsOf(setting: Setting): Assumptions {
  const { workspace, path, machine, answers } = setting;
  // To Windows, a Unix folder is a path with no drive. It stays a symbol there, and is filled in as a place on this machine.
  const isForeign = (answer: string): boolean =>
    machine.platform === 'unix' && answer.startsWith('/') && !workspace.targetsOf(path).targets.includes('pwsh-unix');
  const variables = Object.entries(answers).filter(([key, answer]) => key.startsWith('$') && !isForeign(answer));
  const folder = answeredFolder(setting, 'script');
  const scriptPath = parentOf(path) === undefined ? folder && `${folder}/untitled.ps1` : toNative(path, machine.platform);
  return {
    recordValues: true,
    scriptPath,
    location: answeredFolder(setting, 'location'),
    processDirectory: answeredFolder(setting, 'process'),
    variables: new Map(
      variables.map(([key, answer]) => [/^\$env:| in /.test(key) ? key.slice(1) : `${key.slice(1)} in `, answer]),
    ),
  };
}

/** The machine's folders and the answered ones, also for a target of another platform. */
function foldersFor(setting: Setting, analysis: Analysis): Folders {
  const { platform } = setting.machine;
  const wellKnown = foldersOf(setting.machine, platformOf(analysis.target));
  return (hole) => {
    const answer = /^(location|process|script)$/.test(hole.role)
      ? answeredFolder(setting, hole.role)
      : hole.source && !hole.resolvedAgainst
        ? undefined
        : setting.answers[variableKey(analysis, hole)];
    return answer !== undefined && formOf(answer, platform) === 'absolute' ? fromNative(answer, platform) : wellKnown(hole);
  };
}

/** An answer for one function's parameter says nothing of another's. */
function variableKey({ script }: Analysis, { role, name, parameter }: Hole): string {
  const definition = parameter && ancestorsOf(script, parameter.owner).find((node) => node.kind === 'function');
  return `$${role === 'environment' ? 'env:' : ''}${name}${definition ? ` in ${definition.name.key}` : ''}`.toLowerCase();
}

/** The reader of this use first. */
function readersOf({ use }: Sighting): PathUse['consumer'][] {
  return use?.consumer === 'dotnet' ? ['dotnet', 'powershell'] : ['powershell', 'dotnet'];
}

function sightingsIn({ node }: Setting, analysis: Analysis): Sighting[] {
  return sightingsOf(analysis, node).slice(0, maxSightings);
}

/** With those behind a hole that was computed from others, as `Split-Path $Path -Leaf` is. */
function holesBehind(path: Text, depth = 0): Hole[] {
  return holesOf(path).flatMap((hole) => [hole, ...(hole.source && depth < 4 ? holesBehind(hole.source, depth + 1) : [])]);
}

function questionsIn(setting: Setting, analysis: Analysis): Question[] {
  const sightings = sightingsIn(setting, analysis);
  const holes = sightings.flatMap((sighting) =>
    readersOf(sighting).flatMap((reader) => {
      const full = fullPathAt(analysis, sighting.path, sighting.at, reader);
      return [...holesBehind(sighting.path), ...(isFailure(full) ? [] : holesBehind(full))];
    }),
  );
  return holes.flatMap((hole) => questionFor(setting, analysis, hole) ?? []);
}

function questionFor(setting: Setting, analysis: Analysis, hole: Hole): Question | undefined {
  const { machine, answers } = setting;
  const home = homeOf(setting);
  const suggestion = home && toNative(home, machine.platform);
  const variable = (name: string, offered?: string): Question => ({
    key: variableKey(analysis, hole),
    prompt: `What does ${name} hold?`,
    suggestion: offered,
  });
  switch (hole.role) {
    case 'location':
      return { key: 'location', prompt: 'Which folder is the script started from?', suggestion };
    case 'process':
      return {
        key: 'process',
        prompt: 'Which folder was PowerShell itself started in? .NET reads relative paths from there.',
        suggestion: answers.location ?? suggestion,
      };
    case 'script':
      return hole.name === '' ? { key: 'script', prompt: 'Which folder will this script be saved in?', suggestion } : undefined;
    case 'parameter':
      return hole.name === 'args' || hole.name.endsWith(']')
        ? undefined
        : variable(`$${hole.name}`, defaultOf(setting, analysis, hole));
    case 'environment':
      return foldersFor(setting, analysis)(hole) === undefined ? variable(`$env:${hole.name}`) : undefined;
    case 'opaque':
      return hole.reason === 'unset' ? variable(`$${hole.name}`) : undefined;
    default:
      return undefined;
  }
}

function defaultOf(setting: Setting, analysis: Analysis, { name, parameter }: Hole): string | undefined {
  const initial = parameter?.owner.parameters.find(({ variable }) => variable.name === name)?.initial;
  const [first] = initial ? sightingsOf(analysis, initial) : [];
  return (
    first &&
    (known(first.path) ??
      localPathOf(setting.workspace.files, first.path, platformOf(analysis.target), foldersFor(setting, analysis), false)?.native)
  );
}

function readingsOn(setting: Setting, analysis: Analysis): Reading[] {
  const blank = { reader: undefined, targets: [analysis.target], local: undefined, replacement: undefined };
  const error = failureAt(analysis, setting.node);
  if (error) return [{ ...blank, status: 'error', text: error }];
  const sightings = sightingsIn(setting, analysis).filter(({ path }) => path.pieces.length > 0);
  if (sightings.length === 0) return [{ ...blank, status: 'unknown', text: whyUnseen(analysis, setting.node) }];
  return sightings.flatMap((sighting): Reading[] => {
    const both = readersOf(sighting).map((reader) => ({
      ...blank,
      ...readingOf(setting, analysis, sighting, reader),
      reader: reader === 'dotnet' ? ('.NET' as const) : ('PowerShell' as const),
    }));
    return both[0] && both[0].text === both[1]?.text ? [{ ...both[0], reader: undefined }] : both;
  });
}

function readingOf(
  setting: Setting,
  analysis: Analysis,
  { path, at, use }: Sighting,
  reader: PathUse['consumer'],
): Partial<Reading> & Pick<Reading, 'status' | 'text'> {
  const { workspace, node } = setting;
  const full = fullPathAt(analysis, path, at, reader);
  if (isFailure(full)) return { status: 'error', text: full.error };
  const blank = loneHole(full);
  if (blank?.role === 'opaque') return { status: 'unknown', text: explainHole(blank, analysis.script.source) };
  const local = localPathOf(
    workspace.files,
    full,
    platformOf(analysis.target),
    foldersFor(setting, analysis),
    use?.wildcards ?? false,
  );
  const text = known(full) ?? local?.native;
  if (text === undefined) return { status: 'partial', text: shown(analysis, full) };
  // Brackets that the script did not write are those of a real folder's name.
  const hasOwnBrackets = path.pieces.some((piece) => piece.kind === 'literal' && piece.origin && /[[\]]/.test(piece.text));
  const literal = hasOwnBrackets && !leadingHole(full) ? text : nameFor(text, wildcardsOf(analysis, [path]));
  const replacement = !literal || needsObject(analysis, node) ? undefined : replaceValue(analysis.script, node, quote(literal));
  return { status: 'known', text, local, replacement };
}

/** In `$file.Length` and `$PWD.Path`, a string would not do. */
function needsObject(analysis: Analysis, node: Node): boolean {
  const [parent] = ancestorsOf(analysis.script, node);
  const isReceiver = (parent?.kind === 'member' || parent?.kind === 'invocation') && parent.receiver === node;
  return isReceiver && valuesSeenAt([analysis], node).some(({ kind }) => kind !== 'text');
}

function merged(readings: readonly Reading[]): Reading[] {
  const groups = new Map<string, Reading>();
  for (const reading of readings) {
    const key = `${reading.reader} ${reading.status} ${reading.text}`;
    const earlier = groups.get(key);
    groups.set(key, earlier ? { ...earlier, targets: [...new Set([...earlier.targets, ...reading.targets])] } : reading);
  }
  return [...groups.values()];
}
