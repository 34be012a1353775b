import { unitsIn } from '../../ci/documents';
import { type Target, targets as allTargets } from '../../paths/target';
import { type ListComment, readListComments } from '../../syntax/list-comments';
import type { Problem, Script, Span } from '../../syntax/tree';
import type { Project } from '../loading/project';
import { documentPathOf, launchesOf } from '../../units/unit';
import { assumeTargets } from './assumed-targets';
import { targetsOfStep } from './step-targets';

/** What in the workspace shows that a script is meant for a target. */
export interface Ground {
  readonly target: Target;
  readonly span: Span;
  /** Such as "On Linux, where ci.yml line 14 runs it". */
  readonly words: string;
}

export interface TargetChoice {
  readonly targets: readonly Target[];
  /** Those that the user, a `#Requires`, a manifest or a launch names; the others are assumed. */
  readonly declared: readonly Target[];
  readonly grounds?: readonly Ground[];
  /** A few sentences on why these, beside the grounds. */
  readonly reason: string;
  /** Mistakes in a `# pathwise-target` comment. */
  readonly problems: readonly Problem[];
}

export const targetComment: ListComment<Target> = { opening: 'pathwise-target', noun: 'target', names: allTargets };

export function chooseTargets(
  project: Project,
  script: Script,
  given: { readonly flag?: readonly Target[]; readonly configured?: readonly Target[] },
): TargetChoice {
  const { named, problems } = readListComments(script, targetComment);
  const launches = script.source.embedding && named.length > 0 ? [] : unitsIn(script).flatMap(({ source }) => launchesOf(source));
  if (launches.length > 0) {
    const inFile = readListComments(project.script(documentPathOf(script.source.path)), targetComment).named;
    return { ...targetsOfStep(launches, given.flag ?? (inFile.length > 0 ? inFile : given.configured)), problems };
  }
  const declaration = (
    [
      [given.flag, 'Declared by --target.'],
      [named, 'Declared by a # pathwise-target comment.'],
      [given.configured, 'Declared in pathwise.json or the settings.'],
    ] as const
  ).find(([list]) => list?.length);
  if (!declaration) return { ...assumeTargets(project, script), problems };
  const targets = allTargets.filter((target) => declaration[0]?.includes(target));
  return { targets, declared: targets, reason: declaration[1], problems };
}
