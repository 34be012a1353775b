import { unitsIn } from '../../ci/documents';
import { type Target, targets as allTargets } from '../../paths/target';
import { nameOf } from '../../paths/workspace-path';
import { type ListComment, readListComments } from '../../syntax/list-comments';
import type { Problem, Script } from '../../syntax/tree';
import { nodesMatching } from '../../syntax/walk';
import { readManifest } from '../loading/manifests';
import { moduleRootOf } from '../loading/module-context';
import type { Project } from '../loading/project';
import { documentPathOf, launchesOf } from '../../units/unit';
import { targetsOfStep } from './step-targets';

export interface TargetChoice {
  readonly targets: readonly Target[];
  /** Those that the user, a `#Requires` or a manifest names; the others are assumed. */
  readonly declared: readonly Target[];
  /** One or two sentences on why these. */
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
  if (!declaration) return { ...assume(project, script), problems };
  const targets = allTargets.filter((target) => declaration[0]?.includes(target));
  return { targets, declared: targets, reason: declaration[1], problems };
}

function assume(project: Project, script: Script): Omit<TargetChoice, 'problems'> {
  const shebang = /^\uFEFF?#![^\r\n]*/.exec(script.source.text)?.[0];
  const root = moduleRootOf(project, script);
  const manifest = root && readManifest(root);
  const requirements = [
    { by: '#Requires', ...script.requires },
    ...(root && manifest ? [{ by: nameOf(root.source.path), ...manifest }] : []),
  ];
  const excluding = requirements.find(
    ({ version, editions }) => parseInt(version ?? '0', 10) > 5 || (editions.length > 0 && !editions.includes('desktop')),
  );
  const naming = requirements.find(
    ({ version, editions }) => (version !== undefined && parseInt(version, 10) <= 5) || editions.includes('desktop'),
  );
  const whyNotDesktop = excluding
    ? `${excluding.by} excludes it`
    : script.pwshSyntax
      ? 'the file uses syntax of PowerShell 7'
      : shebang?.includes('pwsh')
        ? 'the shebang names pwsh'
        : undefined;
  const whyUnix = shebang ? 'it has a shebang' : asksForUnix(script) ? 'it asks $IsLinux or $IsMacOS' : undefined;
  const targets = allTargets.filter((target) => (target === 'pwsh-unix' ? whyUnix : target === 'pwsh-windows' || !whyNotDesktop));
  const reason = [
    whyNotDesktop
      ? `Assumed: PowerShell 7 on Windows, and not 5.1, since ${whyNotDesktop}.`
      : naming
        ? `${naming.by} declares 5.1; PowerShell 7 on Windows is assumed.`
        : 'Assumed: both Windows hosts.',
    ...(whyUnix ? [`Unix is assumed too, since ${whyUnix}.`] : []),
  ].join(' ');
  return { targets, declared: naming && !whyNotDesktop ? ['powershell-5.1'] : [], reason };
}

function asksForUnix({ body }: Script): boolean {
  for (const { key } of nodesMatching(body, /is(linux|macos)\b/gi, 'variable'))
    if (key === 'islinux' || key === 'ismacos') return true;
  return false;
}
