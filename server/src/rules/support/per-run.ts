import { perObject, perRun } from '../../evaluate/facts/memo';
import type { Target } from '../../paths/target';
import type { Source } from '../../syntax/tree';
import type { Report, Rule, RuleContext } from '../rule';

export { groupsPerPart, perObject, perPart, perRun } from '../../evaluate/facts/memo';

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

type Check = (context: RuleContext) => void;

const reportsOf = perRun(() => new Map<Check, { readonly target: Target; readonly reports: readonly Report[] }>());

/** A check that does not tell the two Windows targets apart need only run once where they share their facts. */
export function oncePerRun(context: RuleContext, check: Check): void {
  const { analysis, choice, report } = context;
  if (choice.targets.length === 1 || analysis.target === 'pwsh-unix') return check(context);
  const done = reportsOf(analysis);
  const earlier = done.get(check);
  if (earlier && earlier.target !== analysis.target) {
    done.delete(check);
    return earlier.reports.forEach(report);
  }
  const reports: Report[] = [];
  check({ ...context, report: (one) => void reports.push(one) });
  done.set(check, { target: analysis.target, reports });
  reports.forEach(report);
}

/** For a rule that judges Windows PowerShell 5.1 and PowerShell 7 on Windows alike. */
export function alikeOnWindows(rule: Rule): Rule {
  return { ...rule, check: (context) => oncePerRun(context, rule.check) };
}
