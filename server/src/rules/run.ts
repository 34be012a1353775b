import type { ConditionChoice } from '../evaluate/facts/conditions';
import type { Analysis } from '../evaluate/facts/facts';
import type { Project } from '../evaluate/loading/project';
import type { TargetChoice } from '../evaluate/driver/targets';
import { countWhile } from '../syntax/bisect';
import { positionAt } from '../syntax/positions';
import type { Script, Span } from '../syntax/tree';
import { rules } from './all';
import type { Finding, Fix, Report, Rule, Severity } from './rule';
import type { Steps } from './steps';

const manyProblems = 10;

const gravities: Readonly<Record<Severity, number>> = { error: 2, warning: 1, information: 0 };

const gravity = ({ severity, heldBack }: Finding): number => (heldBack ? -1 : gravities[severity]);

/** The findings of one script on all its targets: each once, in the order of the text. */
export function* runRules(
  asked: readonly Rule[],
  project: Project,
  choice: TargetChoice,
  analyses: readonly Analysis[],
  isEnabled: (id: string) => boolean,
  { assume, ruleOut }: ConditionChoice,
): Steps<Finding[]> {
  const found = new Map<string, Finding>();
  for (const analysis of analyses) {
    const { source } = analysis.script;
    const add = (rule: Pick<Rule, 'id' | 'severity' | 'explainsParseError'>, report: Report): void => {
      if (report.span.source !== source || (!rule.explainsParseError && isHalfTyped(analysis.script, report.span))) return;
      if (report.when?.some((condition) => ruleOut.includes(condition))) return;
      const key = `${rule.id} ${report.span.start} ${report.span.end}`;
      found.set(key, merged(found.get(key), toFinding(rule, report, analysis, assume)));
    };
    for (const rule of asked) {
      yield;
      try {
        rule.check({ analysis, choice, assume, project, report: (report) => add(rule, report) });
      } catch (error) {
        const message = `The rule ${rule.id} failed on this file, which is a bug in Pathwise: ${String(error)}`;
        add(
          { id: 'unparsed-code', severity: 'information', explainsParseError: true },
          { span: { source, start: 0, end: 0 }, message },
        );
      }
    }
  }
  // Rules that are off still run, so that turning one off does not bring the same mistake back under another name.
  const all = [...found.values()].sort(
    (a, b) => a.span.start - b.span.start || a.span.end - b.span.end || (a.rule < b.rule ? -1 : 1),
  );
  const longest = all.reduce((length, { span }) => Math.max(length, span.end - span.start), 0);
  const near = ({ span }: Finding): Finding[] =>
    all.slice(
      countWhile(all, (other) => other.span.start < span.start - longest),
      countWhile(all, (other) => other.span.start < span.end),
    );
  return all
    .filter((finding) => isEnabled(finding.rule) && !isOutranked(finding, near(finding)))
    .map((finding) => withGround(finding, choice));
}

/** PowerShell 7 on Windows is always assumed. A finding that holds only elsewhere says what shows that the script runs there. */
function withGround(finding: Finding, { grounds = [] }: TargetChoice): Finding {
  const ground = grounds.find(({ target }) => finding.targets.includes(target));
  if (!ground || finding.targets.includes('pwsh-windows') || finding.rule === 'unparsed-code') return finding;
  const related = [...finding.related, { span: ground.span, message: `${ground.words}.` }];
  return { ...finding, message: `${finding.message} (${ground.words}.)`, related };
}

/** What stands on a line that does not parse, or in a file with many such, is not yet what its author means. */
function isHalfTyped({ problems, source }: Script, span: Span): boolean {
  if (problems.length >= manyProblems) return true;
  const lineOf = (offset: number): number => positionAt(source, offset).line;
  return problems.some((problem) => lineOf(problem.start) <= lineOf(span.end) && lineOf(span.start) <= lineOf(problem.end));
}

function toFinding(
  rule: Pick<Rule, 'id' | 'severity'>,
  report: Report,
  { target }: Analysis,
  assume: ConditionChoice['assume'],
): Finding {
  const { span, message, severity = rule.severity, when = [], likely, related = [], fixes = [] } = report;
  const usable = fixes.filter(
    (fix): fix is Fix => fix !== undefined && fix.edits.every((edit) => edit.span.source === span.source),
  );
  return {
    rule: rule.id,
    severity: when.length > 0 && severity === 'error' ? 'warning' : severity,
    span,
    message,
    targets: [target],
    when,
    heldBack: !likely && !when.every((condition) => assume.includes(condition)),
    related: related.filter((one) => !sameSpan(one.span, span)),
    fixes: usable,
  };
}

/** The graver finding gives the words, then the one that needs less; one that holds only more mildly on a target does not name it. */
function merged(earlier: Finding | undefined, later: Finding): Finding {
  if (!earlier) return later;
  const lead = gravity(later) - gravity(earlier) || earlier.when.length - later.when.length;
  if (lead !== 0) return lead > 0 ? later : earlier;
  return { ...earlier, targets: [...new Set([...earlier.targets, ...later.targets])] };
}

function isOutranked(finding: Finding, all: readonly Finding[]): boolean {
  const yieldsTo = rules.find(({ id }) => id === finding.rule)?.yieldsTo;
  if (!yieldsTo) return false;
  return all.some((other) => {
    if (other.rule === finding.rule || other.span.start >= finding.span.end || other.span.end <= finding.span.start) return false;
    const rival = rules.find(({ id }) => id === other.rule);
    if (yieldsTo !== 'any') {
      // Of two equals that name each other, one must stay.
      const isMutual =
        rival?.yieldsTo !== 'any' && rival?.yieldsTo?.includes(finding.rule) && gravity(other) === gravity(finding);
      if (!yieldsTo.includes(other.rule) || standsApart(finding, other) || (isMutual && other.rule < finding.rule)) return false;
      return gravity(other) >= Math.min(gravity(finding), 1);
    }
    if (rival?.yieldsTo !== 'any' && rival?.yieldsTo?.includes(finding.rule)) return false;
    // Of two rules that both give way, the graver speaks.
    return rival?.yieldsTo === 'any'
      ? gravity(other) > Math.max(gravity(finding), 0)
      : gravity(other) > 0 || (finding.heldBack && other.rule !== 'unparsed-code');
  });
}

/** Under conditions that have nothing in common, mending the rival leaves this finding. A mere hint is not worth a second mark. */
function standsApart({ when, heldBack }: Finding, rival: Finding): boolean {
  return !heldBack && when.length > 0 && rival.when.length > 0 && !when.some((condition) => rival.when.includes(condition));
}

function sameSpan(a: Span, b: Span): boolean {
  return a.source === b.source && a.start === b.start && a.end === b.end;
}
