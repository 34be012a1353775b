// A run of the evaluator often serves both Windows targets, and most parts of it serve the next run after an edit.
import type { Analysis, Facts } from '../../evaluate/facts/facts';
import type { Target } from '../../paths/target';
import type { Source } from '../../syntax/tree';
import { type Groups, joinGroups } from '../../values/groups';
import type { Report, Rule, RuleContext } from '../rule';

/** Works a result out once for each run. */
export function perRun<T extends object, Extra = void>(
  compute: (analysis: Analysis, extra: Extra) => T,
): (analysis: Analysis, extra: Extra) => T {
  return (analysis, extra) => {
    let result = analysis.derived.get(compute) as T | undefined;
    if (!result) analysis.derived.set(compute, (result = compute(analysis, extra)));
    return result;
  };
}

/** Works a result out once for as long as its subject lasts. */
export function perObject<Subject extends object, T extends NonNullable<unknown>>(
  compute: (subject: Subject) => T,
): (subject: Subject) => T {
  const results = new WeakMap<Subject, T>();
  return (subject) => {
    let result = results.get(subject);
    if (result === undefined) results.set(subject, (result = compute(subject)));
    return result;
  };
}

/** Searches a script's text once, where each finding would else search it again. */
export function perSource<T extends NonNullable<unknown>>(search: (text: string) => T): (source: Source) => T {
  return perObject(({ text }: Source) => search(text));
}

const answersOf = perSource(() => new Map<string, boolean>());

/** Whether a script's text matches anywhere. Each pattern is searched for once. */
export function isInText(source: Source, pattern: RegExp): boolean {
  const answers = answersOf(source);
  const key = String(pattern);
  const answer = answers.get(key) ?? pattern.test(source.text);
  answers.set(key, answer);
  return answer;
}

let slots = 0;
const none: readonly never[] = [];

/**
 * Gathers results from each part of a run, once for as long as that part lasts. They may depend on the part's facts, the
 * platform and the disk, but not on the rest of the script.
 */
export function perPart<T, Extra = void>(
  compute: (facts: Facts, analysis: Analysis, extra: Extra) => readonly T[],
): (analysis: Analysis, extra: Extra) => readonly T[] {
  const slot = slots++;
  return perRun((analysis, extra: Extra) => {
    if (!analysis.parts) return compute(analysis, analysis, extra);
    return analysis.parts.flatMap(({ facts, derived }) => {
      while (derived.length <= slot) derived.push(undefined);
      if (!derived[slot]) {
        const results = compute(facts, analysis, extra);
        derived[slot] = results.length > 0 ? results : none;
      }
      return derived[slot] as readonly T[];
    });
  });
}

/** Groups each part's facts, as `perPart` gathers them, and shows them as one. */
export function groupsPerPart<K, V>(group: (facts: Facts) => ReadonlyMap<K, readonly V[]>): (analysis: Analysis) => Groups<K, V> {
  const groupsOfParts = perPart((facts) => [group(facts)]);
  return perRun((analysis) => joinGroups(groupsOfParts(analysis)));
}

type Check = (context: RuleContext) => void;

const reportsOf = perRun(() => new Map<Check, { readonly target: Target; readonly reports: readonly Report[] }>());

/** A check that does not tell the two Windows targets apart need only run once where they share their facts. */
export function oncePerRun(context: RuleContext, check: Check): void {
  const { analysis, choice, project, report } = context;
  if (choice.targets.length === 1 || analysis.target === 'pwsh-unix') return check(context);
  const done = reportsOf(analysis);
  const earlier = done.get(check);
  if (earlier && earlier.target !== analysis.target) {
    done.delete(check);
    return earlier.reports.forEach(report);
  }
  const reports: Report[] = [];
  check({ analysis, choice, project, report: (one) => void reports.push(one) });
  done.set(check, { target: analysis.target, reports });
  reports.forEach(report);
}

/** For a rule that judges Windows PowerShell 5.1 and PowerShell 7 on Windows alike. */
export function alikeOnWindows(rule: Rule): Rule {
  return { ...rule, check: (context) => oncePerRun(context, rule.check) };
}
