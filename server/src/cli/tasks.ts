// The work on one file, which any thread may do.
import type { Condition } from '../evaluate/facts/conditions';
import { UnreadableFile } from '../paths/file-system';
import { isInside } from '../paths/workspace-path';
import type { Finding } from '../rules/rule';
import { acceptedFindings, type BaselineEntry, entryFor } from '../service/baseline';
import { check } from '../service/check';
import type { MappedPath } from '../service/feature-types';
import { applyEdits, planFixes } from '../service/fixes';
import { pathMap } from '../service/path-map';
import { undecodedStatements } from '../service/undecoded';
import { inEachUnit } from '../service/units';
import { type FindingRow, type Place, placeOf, rowOf } from './rows';
import { type Session, shownPath } from './session';

export interface Checked {
  readonly rows: readonly FindingRow[];
  /** The conditions of each finding that is held back, and is not among the rows. */
  readonly heldBack: readonly (readonly Condition[])[];
  /** How many findings the baseline kept out of the rows. */
  readonly accepted: number;
  /** Those for the baseline that is being written, or those that matched in the one that is used. */
  readonly entries: readonly BaselineEntry[];
}

export interface PlannedFix {
  readonly path: string;
  readonly before: string;
  readonly after: string;
  readonly count: number;
}

export type PathRow = Pick<Place, 'file' | 'line' | 'column'> & Omit<MappedPath, 'span'>;

export interface TaskResults {
  readonly check: Checked;
  readonly fix: readonly PlannedFix[];
  readonly paths: readonly PathRow[];
}

export type Task = keyof TaskResults;
export type Done<T extends Task> =
  { readonly result: TaskResults[T]; readonly isUndecoded: boolean } | { readonly failure: string };

const tasks: { readonly [T in Task]: (session: Session, path: string) => TaskResults[T] } = {
  check(session, path) {
    const { folder, reportFolder = folder, baseline, newBaselineFolder, selectedRules } = session.setup;
    const all = check(session.workspace, path);
    const accepted = acceptedOf(session, all);
    const isListed = ({ heldBack }: Finding): boolean => !heldBack || selectedRules !== undefined;
    const findings = all.filter((finding) => !accepted.has(finding));
    const entered = newBaselineFolder === undefined ? [...accepted] : all.filter(({ heldBack }) => !heldBack);
    return {
      rows: findings.filter(isListed).map((finding) => rowOf(reportFolder, finding)),
      heldBack: findings.filter((finding) => !isListed(finding)).map(({ when }) => when),
      accepted: [...accepted].filter(isListed).length,
      entries: entered.map((finding) => entryFor(newBaselineFolder ?? baseline?.folder ?? folder, finding)),
    };
  },

  fix(session, path) {
    const { workspace, setup } = session;
    const before = workspace.script(path).source.text;
    const choose = (findings: Finding[]): Finding[] => {
      const accepted = acceptedOf(session, findings);
      return findings.filter((finding) => !accepted.has(finding));
    };
    const { edits, count } = planFixes(workspace, path, { unsafe: setup.unsafeFixes ?? false, choose });
    return count === 0 ? [] : [{ path, before, after: applyEdits(before, edits), count }];
  },

  paths({ workspace, setup }, script) {
    return inEachUnit(workspace, script, (unit) => pathMap(workspace, unit, setup.assumptions)).map(
      ({ span, command, effect, target, status, path, anchor, details }) => {
        const { file, line, column } = placeOf(setup.folder, span);
        return { file, line, column, command, effect, target, status, path, anchor, details };
      },
    );
  },
};

/** A file that cannot be read, or a fault of ours, costs only that file. */
export function perform<T extends Task>(task: T, session: Session, path: string): Done<T> {
  try {
    const { workspace, root } = session;
    if (root !== undefined && !isInside(root, path)) workspace.project.moveOnTo(path);
    session.root = workspace.workspaceOf(path);
    const isUndecoded = undecodedStatements(workspace, workspace.script(path)).length > 0;
    return { result: tasks[task](session, path), isUndecoded };
  } catch (error) {
    const file = shownPath(session.setup.folder, path);
    return {
      failure: error instanceof UnreadableFile ? `Cannot read ${file}: ${error.message}.` : `Internal error on ${file}: ${error}`,
    };
  }
}

function acceptedOf({ setup: { baseline } }: Session, findings: readonly Finding[]): Set<Finding> {
  return baseline ? acceptedFindings(baseline, findings) : new Set();
}
