// The latest check of each open script. Editors ask for fixes whenever the cursor moves, and a long check is taken in steps.
import type { Project } from '../evaluate/loading/project';
import type { Finding } from '../rules/rule';
import type { Steps } from '../rules/steps';
import { lineSpan, positionAt, textOf } from '../syntax/positions';
import { checking, confirm } from './check';
import { undecodedNote } from './undecoded';
import type { Workspace } from './workspace';

/** The project's counters at some time. */
type Time = Pick<Project, 'version' | 'stamp'>;

interface Done extends Time {
  readonly findings: readonly Finding[];
}

interface UnderWay extends Time {
  readonly steps: Steps<Finding[]>;
}

export class Checks {
  private readonly done = new Map<string, Done>();
  private readonly underWay = new Map<string, UnderWay>();

  constructor(private readonly workspace: Workspace) {}

  findings(path: string): readonly Finding[] {
    for (;;) {
      const findings = this.advance(path);
      if (findings) return findings;
    }
  }

  /** Takes one step of the check of the present text, and gives the findings if that was the last. */
  advance(path: string): readonly Finding[] | undefined {
    const { workspace, done, underWay } = this;
    const { project } = workspace;
    const last = done.get(path);
    if (last?.stamp === project.stamp) return last.findings;
    const begun = underWay.get(path);
    underWay.delete(path);
    const steps = begun?.stamp === project.stamp ? begun.steps : this.stepsOf(path);
    // Files on the disk may keep changing for as long as a build runs, which must not put the check off for ever.
    const isOverdue = begun && begun.steps !== steps && editedSince(project, begun) === undefined;
    let step = steps.next();
    while (isOverdue && !step.done) step = steps.next();
    if (!step.done) return void underWay.set(path, { ...now(project), steps });
    for (const checks of [done, underWay]) for (const other of checks.keys()) if (!workspace.isOpen(other)) checks.delete(other);
    done.set(path, { ...now(project), findings: step.value });
    return step.value;
  }

  /**
   * For a hover, which does not wait for the check of an edit. Until that is done, only the rules are asked that had such a finding
   * on the line before, and they judge the hover's own analysis.
   */
  conditionalAt(path: string, offset: number): Finding[] {
    const { workspace } = this;
    const last = this.done.get(path);
    const isEdited = last && editedSince(workspace.project, last) === path;
    const findings = isEdited ? confirm(workspace, path, this.rulesAt(path, offset, last)) : this.findings(path);
    return findings.filter(({ when, span }) => when.length > 0 && span.start <= offset && offset <= span.end);
  }

  /** The edit may have changed the line, or moved it. */
  private rulesAt(path: string, offset: number, { findings }: Done): Set<string> {
    const { source } = this.workspace.script(path);
    const { line } = positionAt(source, offset);
    const wasThere = ({ span }: Finding): boolean => {
      const earlier = positionAt(span.source, span.start).line;
      return earlier === line || textOf(lineSpan(span.source, earlier)) === textOf(lineSpan(source, line));
    };
    return new Set(findings.filter((finding) => finding.when.length > 0 && wasThere(finding)).map(({ rule }) => rule));
  }

  private *stepsOf(path: string): Steps<Finding[]> {
    const { workspace } = this;
    if (workspace.isExcluded(path)) return [];
    return [...undecodedNote(workspace, workspace.script(path)), ...(yield* checking(workspace, path))];
  }
}

function now({ version, stamp }: Project): Time {
  return { version, stamp };
}

/** The one script that was edited since then, if no other code has changed. */
function editedSince(project: Project, { version }: Time): string | undefined {
  return version === project.version ? undefined : project.onlyEditedSince(version);
}
