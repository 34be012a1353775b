import { isFailure } from '../../paths/outcome';
import { platformOf, type Target } from '../../paths/target';
import { parse } from '../../syntax/parse';
import type { Node } from '../../syntax/tree';
import { describeText, explainHole } from '../../values/describe';
import { unknown } from '../../values/holes';
import { holesOf, known, loneHole, textFrom } from '../../values/text';
import { optionsOf, type Text, type Value } from '../../values/value';
import { homeFolder } from '../language/automatic';
import type { Analysis, Assumptions, Observation, PathUse } from '../facts/facts';
import { Machine } from '../state/machine';
import { emptyProject } from '../loading/project';
import { fullPathAt } from '../facts/full-paths';
import { runScript } from './start';
import { toTexts } from '../language/strings';

export interface Resolution {
  readonly target: Target;
  readonly status: 'known' | 'partial' | 'unknown' | 'error';
  readonly values: string[];
  readonly absolute: string[];
  readonly reason?: string;
}

export const hasFailed = (path: Text): boolean => holesOf(path).some(({ reason }) => reason === 'failed');

type Subject = Pick<Analysis, 'script' | 'target' | 'home'>;

/** What the last statement of the text gives. */
export function resolveCode(code: string, target: Target, assumptions: Assumptions): Resolution {
  const script = parse({ path: 'untitled:code', text: code });
  const [problem] = script.problems;
  if (problem) return failed(target, `The code does not parse: ${problem.message}`);
  if (script.pwshSyntax && target === 'powershell-5.1')
    return failed(target, 'The code uses syntax that Windows PowerShell 5.1 cannot parse.');
  const m = new Machine(emptyProject(), script, target, assumptions);
  m.lastStatement = script.body.endBlock?.statements.at(-1);
  const value = m.capture(() => runScript(m));
  const failure = m.failures.find(({ certain }) => certain);
  if (failure) return failed(target, failure.message);
  const [limit] = m.facts.limits;
  if (limit || !m.state.alive)
    return { target, status: 'unknown', values: [], absolute: [], reason: limit?.message ?? 'The code does not run to its end.' };
  return resolveObservations(
    { script, target, home: homeFolder(m) },
    [{ value, error: undefined, at: m.now() }],
    m.lastStatement ?? script.body,
    'powershell',
  );
}

/** What a node of an analysis with recorded values gives. */
export function resolveNode(analysis: Analysis, node: Node): Resolution {
  const observations = analysis.values.get(node);
  if (!observations)
    return {
      target: analysis.target,
      status: 'unknown',
      values: [],
      absolute: [],
      reason: 'This code does not run on this target.',
    };
  return resolveObservations(
    analysis,
    observations,
    node,
    analysis.uses.find((use) => use.node === node)?.consumer ?? 'powershell',
  );
}

/** The strings of a value as a target would print them, and whether they are exactly those and no others. */
export function textsOfValue(
  { script, target }: Pick<Analysis, 'script' | 'target'>,
  value: Value,
  node: Node,
): { texts: Text[]; isExact: boolean } {
  const m = new Machine(emptyProject(), script, target, {});
  let isExact = value.kind !== 'choice';
  const texts = optionsOf(value).flatMap((option) => {
    if (option.kind === 'null') return [];
    if (option.kind === 'list' && option.open) isExact = false;
    return (option.kind === 'list' ? option.items : [option]).flatMap((item) => {
      if (item.kind === 'null') return [];
      const row = item.kind === 'list' ? [textFrom(unknown('operation', node))] : toTexts(m, item, node);
      if (item.kind === 'choice') isExact = false;
      return row;
    });
  });
  return { texts, isExact };
}

function resolveObservations(
  subject: Subject,
  observations: readonly Observation[],
  node: Node,
  consumer: PathUse['consumer'],
): Resolution {
  const { target, script } = subject;
  const [first] = observations;
  if (first?.error && observations.every(({ error }) => error)) return failed(target, first.error);
  const view = { source: script.source, platform: platformOf(target) };
  const rows = observations.map(({ value, at }) => {
    const { texts: all, isExact } = textsOfValue(subject, value, node);
    // What a failed command would have given is no value, as long as another way gives one.
    const texts = all.every(hasFailed) ? all : all.filter((path) => !hasFailed(path));
    const isPath = optionsOf(value).every(({ kind }) => kind !== 'boolean' && kind !== 'number');
    const full = texts.flatMap((path) => {
      const found = isPath && path.pieces.length > 0 ? fullPathAt(subject, path, at, consumer) : undefined;
      return !found || isFailure(found) || loneHole(found)?.role === 'opaque' ? [] : [describeText(found, view)];
    });
    return { texts, isExact, shown: texts.map((path) => describeText(path, view)), full };
  });
  const texts = rows.flatMap((row) => row.texts);
  const distinct = new Set(rows.map((row) => JSON.stringify(row.shown)));
  const [only] = rows;
  if (only && distinct.size === 1 && rows.every((row) => row.isExact) && texts.every((path) => known(path) !== undefined)) {
    return {
      target,
      status: 'known',
      values: only.shown,
      absolute: rows.length === 1 ? only.full : [...new Set(rows.flatMap((row) => row.full))],
    };
  }
  const [hole] = texts.flatMap(holesOf);
  if (hole && texts.every((path) => loneHole(path)?.role === 'opaque'))
    return { target, status: 'unknown', values: [], absolute: [], reason: explainHole(hole, script.source) };
  return {
    target,
    status: 'partial',
    values: [...new Set(rows.flatMap((row) => row.shown))],
    absolute: [...new Set(rows.flatMap((row) => row.full))],
  };
}

function failed(target: Target, reason: string): Resolution {
  return { target, status: 'error', values: [], absolute: [], reason };
}
