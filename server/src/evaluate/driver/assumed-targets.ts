// The targets of a script for which the user declares none: from its own text, its module, and how it is started.
import { type Target, targets as allTargets, targetTitles } from '../../paths/target';
import { nameOf } from '../../paths/workspace-path';
import { positionAt } from '../../syntax/positions';
import type { Script, Span } from '../../syntax/tree';
import { nodesMatching } from '../../syntax/walk';
import { isWrittenForUnix, liesAmongScriptsForUnix } from '../facts/platform-branches';
import { readManifest } from '../loading/manifests';
import { membersOf, moduleRootOf } from './module-context';
import type { Project } from '../loading/project';
import type { Ground, TargetChoice } from './targets';

const unixVariables = ['islinux', 'ismacos'];
/** Spares most scripts a walk. `$env:HOME` alone is as often a mistake in a script for Windows. */
const signsOfUnix = /\b(sudo|brew|apt|xcrun|xcodebuild|chmod|chown)\b|[\s"']\/(usr|etc|var|opt|Applications|Library)\b/;

export function assumeTargets(project: Project, script: Script): Omit<TargetChoice, 'problems'> {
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
  const { known, isOpen } = project.indexFor(script.source.path).launchesOf(script.source.path, root?.source.path);
  const isOnlyOnSeven = !isOpen && !naming && known.every(({ target }) => target !== 'powershell-5.1');
  const whyNotDesktop = (
    [
      [excluding, `${excluding?.by} excludes it`],
      [script.pwshSyntax, 'the file uses syntax of PowerShell 7'],
      [shebang?.includes('pwsh') && !known.some(({ target }) => target === 'powershell-5.1'), 'the shebang names pwsh'],
      [isOnlyOnSeven, 'only PowerShell 7 starts it'],
    ] as const
  ).find(([holds]) => holds)?.[1];

  const isDesktopOnly = requirements.some(({ editions }) => editions.length > 0 && !editions.includes('core'));
  const grounds = allTargets.flatMap((target): Ground[] => {
    if (target === 'powershell-5.1' ? (whyNotDesktop ?? naming) : target === 'pwsh-unix' && isDesktopOnly) return [];
    const launch = known.find((one) => one.target === target && !one.isAssumed);
    if (launch)
      return [groundOf(target, launch.by, launch.unix, (place) => `where ${place} ${root ? 'loads its module' : 'runs it'}`)];
    const tag = target === 'pwsh-unix' ? manifest?.unixTag : undefined;
    return tag
      ? [groundOf(target, tag, /^l/i.test(tag.value) ? 'Linux' : 'macOS', (place) => `which ${place} is tagged for`)]
      : [];
  });
  const isGrounded = (target: Target): boolean => grounds.some((ground) => ground.target === target);
  const whyUnix = isGrounded('pwsh-unix') ? undefined : shebang ? 'it has a shebang' : whyAskedForUnix(project, script, root);
  const targets = allTargets.filter((target) =>
    target === 'pwsh-unix' ? whyUnix || isGrounded(target) : target === 'pwsh-windows' || !whyNotDesktop,
  );
  const declared = targets.filter((target) => isGrounded(target) || (target === 'powershell-5.1' && naming));
  const guessed = targets.filter((target) => target !== 'pwsh-unix' && !declared.includes(target));
  const reason = [
    naming && !whyNotDesktop && `${naming.by} declares 5.1.`,
    guessed.length > 0 && `Assumed: ${guessed.length > 1 ? 'both Windows hosts' : targetTitles[guessed[0] ?? 'pwsh-windows']}.`,
    whyNotDesktop && `Not 5.1, since ${whyNotDesktop}.`,
    whyUnix && `Unix is assumed too, since ${whyUnix}.`,
  ];
  return { targets, declared, grounds, reason: reason.filter(Boolean).join(' ') };
}

function groundOf(
  target: Target,
  { source, start, end }: Span,
  system: string | undefined,
  why: (place: string) => string,
): Ground {
  const place = `${nameOf(source.path)} line ${positionAt(source, start).line}`;
  const host = target === 'pwsh-unix' ? (system ?? 'Linux or macOS') : targetTitles[target];
  return { target, span: { source, start, end }, words: `On ${host}, ${why(place)}` };
}

function whyAskedForUnix(project: Project, script: Script, root: Script | undefined): string | undefined {
  const { body, source } = script;
  for (const { key } of nodesMatching(body, /is(linux|macos)\b/gi, 'variable'))
    if (unixVariables.includes(key)) return 'it asks $IsLinux or $IsMacOS';
  const members = root && membersOf(project, root.source.path);
  if (!root || !members || (root === script && [...members].every((key) => key === project.keyOf(source.path)))) {
    if (signsOfUnix.test(source.text) && isWrittenForUnix(script)) return 'it needs a program or a folder of Unix';
    return liesAmongScriptsForUnix(project, script) ? 'the scripts beside it run programs of Unix' : undefined;
  }
  const isMember = (path: string): boolean => path === root.source.path || members.has(project.keyOf(path));
  const asking = unixVariables.flatMap((key) => project.indexFor(source.path).filesThat('reads', key, isMember));
  return asking[0] && `${nameOf(asking[0])} of its module asks $IsLinux or $IsMacOS`;
}
