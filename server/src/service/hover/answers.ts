// The first lines of a hover: where the path points.
import { emptyNamesIn, type Need, needsOfAlternatives, relativePartOf, sharedNeeds } from '../../evaluate/facts/alternatives';
import type { Analysis, Frame, Moment } from '../../evaluate/facts/facts';
import { Project } from '../../evaluate/loading/project';
import { isFailure } from '../../paths/outcome';
import { platformOf, type Target, targetTitles } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { lineOf } from '../../values/describe';
import { formOfText } from '../../values/path-facts';
import { loneHole } from '../../values/text';
import type { Text } from '../../values/value';
import type { Phrase } from '../feature-types';
import { codeOfNeed, tellingNeeds } from '../support/needs';
import { possibilitiesOf, startsAtNothing, withNames } from '../support/possibilities';
import { failureAt, fullPathOf, shown, type Sighting, sightingsOf, whyUnseen, withoutFailed } from '../support/sightings';
import { isFragment } from './notes';

const maxLines = 3;
const maxLength = 200;
const maxObservations = 200;

export interface Seen {
  readonly analysis: Analysis;
  readonly sighting: Sighting;
  /** The full path, where it is known what the value starts from. */
  readonly path: Text;
}

export interface Answer {
  readonly phrase: Phrase;
  readonly targets: Set<Target>;
  /** Empty where the phrase is no path, but says why there is none. */
  readonly seen: Seen[];
}

/** Targets that differ only in their slashes share an answer. Those on which the code does not run give none. */
export function answersAt(project: Project, analyses: readonly Analysis[], node: Node): Answer[] {
  const running = analyses.filter((analysis) => analysis.values.has(node) || sightingsOf(analysis, node).length > 0);
  const answers = new Map<string, Answer>();
  for (const analysis of running.length > 0 ? running : analyses) {
    for (const { phrase, seen } of answersOn(project, analysis, node)) {
      const key = JSON.stringify(phrase).replaceAll('\\\\', '/');
      const answer = answers.get(key) ?? { phrase, targets: new Set(), seen: [] };
      answer.targets.add(analysis.target);
      answer.seen.push(...seen);
      answers.set(key, answer);
    }
  }
  return [...answers.values()];
}

function answersOn(project: Project, analysis: Analysis, node: Node): Omit<Answer, 'targets'>[] {
  const error = failureAt(analysis, node);
  if (error) return [{ phrase: [`PowerShell fails here. ${error}`], seen: [] }];
  const sightings = sightingsOf(analysis, node);
  if (sightings.length === 0) return [{ phrase: [whyUnseen(analysis, node)], seen: [] }];
  const seen = withoutFailed(sightings, ({ path }) => startsAtNothing(analysis, project, path)).flatMap((sighting) =>
    pathsOf(project, analysis, sighting).map((path) => ({ sighting, path: withNames(path, node) })),
  );
  return seen.map(({ sighting, path }) => {
    const code = shown(analysis, path) || "''";
    return {
      phrase: [{ code: code.length > maxLength ? `${code.slice(0, maxLength)}…` : code }],
      seen: [{ analysis, sighting, path }],
    };
  });
}

/** With the candidates for an unknown start in its place, as in the path map. */
function pathsOf(project: Project, analysis: Analysis, sighting: Sighting): Text[] {
  const own = answerOf(analysis, sighting);
  return possibilitiesOf(analysis, project, own).map((path) => (path === own ? own : answerOf(analysis, { ...sighting, path })));
}

function answerOf(analysis: Analysis, sighting: Sighting): Text {
  const form = formOfText(sighting.path, platformOf(analysis.target));
  if (!form || !/^(relative|home|absolute)$/.test(form) || isFragment(analysis, sighting)) return sighting.path;
  const full = fullPathOf(analysis, sighting);
  return isFailure(full) || loneHole(full)?.role === 'opaque' ? sighting.path : full;
}

export function answerLines(answers: readonly Answer[], analyses: readonly Analysis[], node: Node): Phrase[] {
  const all = analyses.map(({ target }) => target);
  const callers = callersOf(answers);
  const needs = tellingNeeds(
    answers.slice(0, maxLines + 1).map((answer) => needsOf(answer, node)),
    node,
  );
  const lines = answers.slice(0, maxLines).map(({ phrase, targets }, index): Phrase => {
    const hosts = targets.size < all.length ? ` on ${hostsOf(all.filter((target) => targets.has(target)))}` : '';
    const isPath = typeof phrase[0] !== 'string';
    const isOther = answers.slice(0, index).some((earlier) => [...targets].some((target) => earlier.targets.has(target)));
    const more = index === maxLines - 1 && answers.length > maxLines ? `, and ${answers.length - maxLines} more` : '';
    // One condition is all that a line has room for.
    const [need] = isPath ? (needs[index] ?? []) : [];
    const onlyIf = need ? [' only if ', { code: codeOfNeed(need), link: need.node }, need.is ? ` is ${need.is}` : ''] : [];
    return [
      isOther ? 'or ' : '',
      ...phrase,
      isPath || !hosts ? hosts : ` (${hosts.trim()})`,
      ...(callers[index] ?? []),
      ...onlyIf,
      more,
    ];
  });
  return lines.map((line) => line.filter((part) => part !== ''));
}

/** What every run that gives this answer has met. */
function needsOf({ seen }: Answer, node: Node): Need[] {
  return sharedNeeds(
    seen.map(({ analysis, sighting: { path, use }, path: full }) => {
      const observations = analysis.values.get(node) ?? [];
      const own = shown(analysis, path);
      const ways = (observations.length > maxObservations ? [] : observations).flatMap(({ value }) =>
        needsOfAlternatives(value, (one) => shown(analysis, one) === own),
      );
      return [...(use ? emptyNamesIn(analysis, use, path) : []), ...sharedNeeds(ways), ...relativePartOf(full)];
    }),
  );
}

function hostsOf(targets: readonly Target[]): string {
  if (targets.join() === 'powershell-5.1,pwsh-windows') return 'Windows';
  return targets.join() === 'pwsh-windows,pwsh-unix'
    ? 'PowerShell 7'
    : targets.map((target) => targetTitles[target]).join(' and ');
}

/** The calls that led to a moment, the innermost first. */
function callsAt({ frame }: Moment): Node[] {
  const calls: Node[] = [];
  for (let one: Frame | undefined = frame; one; one = one.parent) if (one.call && one.kind !== 'block') calls.push(one.call);
  return calls;
}

/** Where callers differ, the innermost call that tells each answer from the others. */
function callersOf(answers: readonly Answer[]): Phrase[] {
  const chains = answers.map(({ seen }) => seen.map(({ sighting }) => callsAt(sighting.at)));
  const isSame = (a: Node, b: Node | undefined): boolean => a.start === b?.start && a.source.path === b.source.path;
  return answers.slice(0, maxLines).map(({ seen: [first] }, index) => {
    const others = chains.filter((_, other) => other !== index).flat();
    const call = chains[index]?.[0]?.find((own, depth) => !others.some((chain) => isSame(own, chain[depth])));
    if (!first || !call || others.length === 0) return [];
    return [' from the call on ', { words: lineOf(call, first.analysis.script.source), link: call }];
  });
}
