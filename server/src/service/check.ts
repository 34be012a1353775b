import { unitsIn } from '../ci/documents';
import type { Analysis } from '../evaluate/facts/facts';
import { rules } from '../rules/all';
import type { Finding, Rule } from '../rules/rule';
import { runRules } from '../rules/run';
import { completed, type Steps } from '../rules/steps';
import { uncheckedNote } from '../rules/unparsed-code';
import type { Script } from '../syntax/tree';
import { withinJob } from './conditions';
import { analysesFromEachStart } from './starts';
import { suppress } from './suppression';
import { inAnyCodePage } from './undecoded';
import { toDocument } from './units';
import type { Workspace } from './workspace';

/** Which rules judge which analyses of a unit. */
interface Inquiry {
  readonly rules: readonly Rule[];
  readonly analyse: (workspace: Workspace, path: string) => readonly Analysis[];
}

/** A file's findings in the order of the text, with levels and suppressions applied, those held back among them. Throws `UnreadableFile`. */
export function check(workspace: Workspace, path: string): Finding[] {
  return completed(checking(workspace, path));
}

/** The findings of a few rules, on the analysis that a hover has made anyway. */
export function confirm(workspace: Workspace, path: string, ids: ReadonlySet<string>): Finding[] {
  const some = rules.filter(({ id }) => ids.has(id));
  const analyse: Inquiry['analyse'] = (_, unit) => workspace.analyse(unit, { recordValues: true });
  return some.length === 0 ? [] : completed(checking(workspace, path, { rules: some, analyse }));
}

/** The same as `check`. Once the workspace has changed, no further step may be taken. */
export function* checking(
  workspace: Workspace,
  path: string,
  inquiry: Inquiry = { rules, analyse: analysesFromEachStart },
): Steps<Finding[]> {
  const script = workspace.script(path);
  const levelOf = workspace.levelsFor(path);
  const isEnabled = (rule: string): boolean => levelOf(rule) !== 'off';
  const findings = yield* findingsIn(workspace, script, inquiry, isEnabled);
  return inAnyCodePage(workspace, script, findings, (other) => completed(findingsIn(workspace, other, inquiry, isEnabled)))
    .flatMap((finding) => {
      const level = levelOf(finding.rule) ?? finding.severity;
      return level === 'off' ? [] : { ...finding, severity: level };
    })
    .sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end || Number(a.rule > b.rule) - Number(a.rule < b.rule));
}

function* findingsIn(
  workspace: Workspace,
  script: Script,
  inquiry: Inquiry,
  isEnabled: (rule: string) => boolean,
): Steps<Finding[]> {
  const { source } = script;
  try {
    const [targets, conditions] = [workspace.targetsOf(source.path), workspace.conditionsOf(source.path)];
    const choice = { ...targets, problems: [...targets.problems, ...conditions.problems] };
    const analyses = inquiry.analyse(workspace, source.path);
    const judging = runRules(inquiry.rules, workspace.project, choice, analyses, isEnabled, withinJob(script, conditions));
    const findings = yield* workspace.notingReads(source.path, judging);
    for (const step of unitsIn(script).filter((unit) => unit !== script))
      findings.push(...(toDocument(yield* findingsIn(workspace, step, inquiry, isEnabled)) ?? []));
    // Under --target, a comment may be there for one of the targets that were left out.
    const sawAllTargets = !workspace.settings.flagTargets?.length;
    return suppress(script, findings, { isEnabled, targets: choice.targets, sawAllTargets });
  } catch (error) {
    const message = `Pathwise failed on this file and did not check it: ${error instanceof Error ? error.message : String(error)}`;
    return [uncheckedNote({ source, start: 0, end: 0 }, message)];
  }
}
