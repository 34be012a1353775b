import { unitsIn } from '../ci/documents';
import type { Finding } from '../rules/rule';
import { runRules } from '../rules/run';
import { uncheckedNote } from '../rules/unparsed-code';
import type { Script } from '../syntax/tree';
import { withinJob } from './conditions';
import { analysesFromEachStart } from './starts';
import { suppress } from './suppression';
import { inAnyCodePage } from './undecoded';
import { toDocument } from './units';
import type { Workspace } from './workspace';

/** A file's findings in the order of the text, with levels and suppressions applied, those held back among them. Throws `UnreadableFile`. */
export function check(workspace: Workspace, path: string): Finding[] {
  const script = workspace.script(path);
  const levelOf = workspace.levelsFor(path);
  const isEnabled = (rule: string): boolean => levelOf(rule) !== 'off';
  return inAnyCodePage(workspace, script, (reading) => findingsIn(workspace, reading, isEnabled))
    .flatMap((finding) => {
      const level = levelOf(finding.rule) ?? finding.severity;
      return level === 'off' ? [] : { ...finding, severity: level };
    })
    .sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end || Number(a.rule > b.rule) - Number(a.rule < b.rule));
}

function findingsIn(workspace: Workspace, script: Script, isEnabled: (rule: string) => boolean): Finding[] {
  const { source } = script;
  try {
    const [targets, conditions] = [workspace.targetsOf(source.path), workspace.conditionsOf(source.path)];
    const choice = { ...targets, problems: [...targets.problems, ...conditions.problems] };
    const analyses = analysesFromEachStart(workspace, source.path);
    const own = workspace.notingReads(source.path, () =>
      runRules(workspace.project, choice, analyses, isEnabled, withinJob(script, conditions)),
    );
    const steps = unitsIn(script).filter((unit) => unit !== script);
    const ofSteps = steps.flatMap((step) => toDocument(findingsIn(workspace, step, isEnabled)) ?? []);
    const findings = [...own, ...ofSteps];
    // Under --target, a comment may be there for one of the targets that were left out.
    const sawAllTargets = !workspace.settings.flagTargets?.length;
    return suppress(script, findings, { isEnabled, targets: choice.targets, sawAllTargets });
  } catch (error) {
    const message = `Pathwise failed on this file and did not check it: ${error instanceof Error ? error.message : String(error)}`;
    return [uncheckedNote({ source, start: 0, end: 0 }, message)];
  }
}
