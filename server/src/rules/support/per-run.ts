import { perRun } from '../../evaluate/facts/memo';
import type { Target } from '../../paths/target';
import type { Report, Rule, RuleContext } from '../rule';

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
