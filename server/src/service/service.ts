import { type TargetChoice, targetComment } from '../evaluate/driver/targets';
import type { Condition } from '../evaluate/facts/conditions';
import type { FileSystem } from '../paths/file-system';
import { nameOf, parentOf } from '../paths/workspace-path';
import type { Edit, Finding, Fix } from '../rules/rule';
import { commentsOpening } from '../syntax/list-comments';
import type { Span } from '../syntax/tree';
import { Checks } from './checks';
import { completionsAt } from './completion';
import { assumeComment } from './conditions';
import { configurationName, configurationProblems } from './configuration';
import type { ConfigurationProblem } from './configuration-reader';
import { conversionsAt } from './convert';
import { declareInComment } from './declarations';
import type {
  Answers,
  Link,
  LocalPath,
  Machine,
  Move,
  MoveEdits,
  PathCompletion,
  PathHint,
  PathHover,
  Refusal,
  ResolvedPlace,
  Selection,
} from './feature-types';
import { fixableIn, fixAll, isSigned, type RuleScope } from './fixes';
import { hintsIn } from './hints';
import { hoverAt } from './hover/hover';
import { insertPath } from './insert-path';
import { definitionAt, linksIn } from './links';
import { type MergedUse, mergeUses } from './merged-uses';
import { planAfterMoves, planMoves } from './moving/plan';
import { normalizeAt } from './normalize';
import { pathMap } from './path-map';
import { refactoringsAt } from './refactorings';
import { resolveHere } from './resolve-here';
import { ignoreFixes } from './suppression';
import { referencesTo } from './reach/reach';
import { type Sweep, sweepScripts } from './sweeps';
import { type Ask, inEachUnit, inUnitAt, inUnitsAt, outsideSteps } from './units';
import { Workspace } from './workspace';

export interface QuickFix {
  readonly finding: Finding;
  readonly fix: Fix;
  readonly preferred: boolean;
}

export function isConfiguration(path: string): boolean {
  return nameOf(path).toLowerCase() === configurationName;
}

/** All that an editor can ask of Pathwise. A method that takes a script's path throws `UnreadableFile` unless `isReadableScript`. */
export class Service {
  /** Takes the settings, the unsaved texts and news of the disk. */
  readonly workspace: Workspace;
  private readonly checks: Checks;

  constructor(
    files: FileSystem,
    private readonly machine: Machine,
  ) {
    this.workspace = new Workspace(files);
    this.checks = new Checks(this.workspace);
  }

  isReadableScript(path: string): boolean {
    return !isConfiguration(path) && this.workspace.project.find(path) !== undefined;
  }

  findings(path: string): readonly Finding[] {
    return this.checks.findings(path);
  }

  /** Takes one step towards the `findings`, and tells whether they are ready. */
  advanceCheck(path: string): boolean {
    return this.checks.advance(path) !== undefined;
  }

  configurationProblems(path: string): readonly ConfigurationProblem[] {
    return configurationProblems(this.workspace, path);
  }

  /** For the findings that the selection touches: their own fixes, then the comments that silence them. */
  quickFixes(path: string, selection: Selection): QuickFix[] {
    const script = this.workspace.script(path);
    const touched = this.findingsAt(path, selection);
    return [
      ...touched.flatMap((finding) => finding.fixes.map((fix, index) => ({ finding, fix, preferred: index === 0 }))),
      ...touched.flatMap((finding) => ignoreFixes(script, finding).map((fix) => ({ finding, fix, preferred: false }))),
    ];
  }

  findingsAt(path: string, { start, end }: Selection): Finding[] {
    return this.findings(path).filter(({ span }) => span.start <= end && start <= span.end);
  }

  conditionalFindingsAt(path: string, offset: number): Finding[] {
    return this.checks.conditionalAt(path, offset);
  }

  /** For each rule with a fix at the selection that has several in the file. Those held back join in only where one is selected. */
  ruleFixes(path: string, selection: Selection): { scope: RuleScope; count: number }[] {
    const touched = this.findingsAt(path, selection).filter(({ fixes }) => fixes.length > 0);
    const all = isSigned(this.workspace.script(path).source.text) ? [] : this.findings(path);
    return [...new Set(touched.map(({ rule }) => rule))]
      .map((rule) => ({ rule, withHeldBack: touched.some((one) => one.rule === rule && one.heldBack) }))
      .map((scope) => ({ scope, count: fixableIn(scope, all).length }))
      .filter(({ count }) => count > 1);
  }

  fixRule(path: string, scope: RuleScope): readonly Edit[] {
    return fixAll(this.workspace, path, { unsafe: true, choose: (findings) => fixableIn(scope, findings) });
  }

  safeFixes(path: string): readonly Edit[] {
    return this.findings(path).length === 0 ? [] : fixAll(this.workspace, path, { unsafe: false });
  }

  targets(path: string): TargetChoice & { readonly outranksSetting: boolean } {
    const { workspace } = this;
    const configured = workspace.configurationOf(path)?.optionsFor(path).targets;
    return {
      ...workspace.targetsOf(path),
      outranksSetting: configured !== undefined || commentsOpening(workspace.script(path), targetComment.opening).length > 0,
    };
  }

  conditions(path: string): { assumed: readonly Condition[]; heldBack: Condition[]; outranksSetting: boolean } {
    const { workspace } = this;
    const configured = workspace.configurationOf(path)?.optionsFor(path).assume;
    return {
      assumed: workspace.conditionsOf(path).assume,
      heldBack: this.findings(path).flatMap(({ when, heldBack }) => (heldBack ? when : [])),
      outranksSetting: configured !== undefined || commentsOpening(workspace.script(path), assumeComment.opening).length > 0,
    };
  }

  declare(path: string, what: 'targets' | 'conditions', names: readonly string[]): Edit[] {
    const { opening } = what === 'targets' ? targetComment : assumeComment;
    return declareInComment(this.workspace.script(path), opening, names);
  }

  hover(path: string, offset: number): PathHover | undefined {
    return inUnitAt(this.workspace, path, offset, (unit, { start }) => hoverAt(this.workspace, unit, start, this.machine));
  }

  resolveHere(path: string, selection: Selection, answers: Answers): ResolvedPlace | Refusal {
    return this.at(path, selection, (unit, inner) => resolveHere(this.workspace, unit, inner, answers, this.machine));
  }

  /** The place itself, or the nearest folder above it that exists. */
  nearestExisting({ path, state }: LocalPath): string | undefined {
    let place = state === 'unchecked' ? undefined : path;
    while (place !== undefined && !this.workspace.files.kindOf(place)) place = parentOf(place);
    return place;
  }

  pathMap(path: string): readonly MergedUse[] {
    const { workspace } = this;
    return inEachUnit(workspace, path, (unit) => mergeUses(pathMap(workspace, unit), workspace.targetsOf(unit).targets));
  }

  links(path: string): readonly Link[] {
    return inEachUnit(this.workspace, path, (unit) => linksIn(this.workspace, unit));
  }

  definition(path: string, offset: number): Link | undefined {
    return inUnitAt(this.workspace, path, offset, (unit, { start }) => definitionAt(this.workspace, unit, start));
  }

  completions(path: string, offset: number): readonly PathCompletion[] {
    const found = inUnitAt(this.workspace, path, offset, (unit, { start }) =>
      completionsAt(this.workspace, unit, start, this.machine),
    );
    // One that cannot be written in a step has lost its edit.
    return found?.filter(({ edit }) => edit !== undefined) ?? [];
  }

  hints(path: string, range: Selection): readonly PathHint[] {
    return inUnitsAt(this.workspace, path, range, (unit, inner) => hintsIn(this.workspace, unit, inner));
  }

  refactorings(path: string, selection: Selection): readonly Fix[] {
    return inUnitAt(this.workspace, path, selection, (unit, inner) => refactoringsAt(this.workspace, unit, inner)) ?? [];
  }

  normalize(path: string, selection: Selection): Fix | Refusal {
    return this.at(path, selection, (unit, inner) => normalizeAt(this.workspace, unit, inner));
  }

  conversions(path: string, selection: Selection): readonly Fix[] | Refusal {
    return this.at(path, selection, (unit, inner) => conversionsAt(this.workspace, unit, inner, this.machine));
  }

  insertPath(path: string, selection: Selection, file: string): Fix | Refusal {
    return this.at(path, selection, (unit, inner) => insertPath(this.workspace, unit, inner, file));
  }

  referencesTo(file: string, sweep: Sweep): Promise<Span[]> {
    return referencesTo(this.workspace, file, sweep);
  }

  editsForMoves(moves: readonly Move[], sweep: Sweep): Promise<MoveEdits> {
    return planMoves(this.workspace, moves, sweep);
  }

  editsAfterMoves(moves: readonly Move[], sweep: Sweep): Promise<MoveEdits> {
    return planAfterMoves(this.workspace, moves, sweep);
  }

  forEachScript<T>(sweep: Sweep, visit: (path: string) => readonly T[]): Promise<T[]> {
    return sweepScripts(this.workspace, sweep, visit);
  }

  private at<T>(path: string, selection: Selection, ask: Ask<T>): T | Refusal {
    return inUnitAt(this.workspace, path, selection, ask) ?? outsideSteps;
  }
}
