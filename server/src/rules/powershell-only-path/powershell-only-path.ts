import { isCalledByPeople } from '../../evaluate/facts/audience';
import { type Holding, mayHold } from '../../evaluate/facts/contents';
import type { Analysis, MemberUse } from '../../evaluate/facts/facts';
import { isInTest, onFailure } from '../../evaluate/facts/failure';
import { testsOf } from '../../evaluate/facts/knowledge';
import { originOfPiece } from '../../evaluate/facts/origins';
import { usesStartingWith } from '../../evaluate/facts/path-evidence';
import { isRemote } from '../../evaluate/facts/platforms';
import { callsAt, membersOf } from '../../evaluate/facts/selection';
import { builtInDrive } from '../../paths/provider-path';
import { driveOf } from '../../paths/root';
import { platformOf } from '../../paths/target';
import type { Node, Span } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { addTo } from '../../values/groups';
import { formOfText } from '../../values/path-facts';
import { flatten, leadingHole } from '../../values/text';
import type { Rule, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { fixOfAll } from '../fixing/edits';
import { holderOf } from '../fixing/items';
import { show } from '../support/wording';
import { providerPathFix, translationFixes } from './fixes';
import { type OutsidePath, outsidePathsOf } from './outside-paths';

export const powershellOnlyPath: Rule = {
  id: 'powershell-only-path',
  severity: 'warning',
  yieldsTo: ['process-directory'],
  docs: {
    summary: 'A path that only PowerShell understands reaches .NET or an external program.',
    cause: `
Drives such as \`TestDrive:\`, \`Temp:\` and those of \`New-PSDrive\`, a leading \`~\`, and the prefix
\`Microsoft.PowerShell.Core\\FileSystem::\` exist only inside PowerShell. .NET, other programs and batch files take them
literally. \`Convert-Path\` and \`.ProviderPath\` give the path that the file system knows.

The prefix comes with \`.PSPath\`, and on a network share with \`Resolve-Path\`, \`Get-Location\` and \`$PWD\`, or their \`.Path\`.
That is reported by default for a path that people give, and where the location itself or a module's file reaches .NET. The rest is held back, as
are a path for Docker, which mounts no share anyway, and a caller's path that goes to cmdlets and, untranslated, to a program or to \`IsPathRooted\`.

The rule is silent on drives mounted with \`-Persist\`, on a \`~\` that PowerShell 7 expands for a program (it does not
inside quotes), and on programs that read \`~\` themselves, such as \`ssh\`.`,
    wrong: `[IO.File]::ReadAllText('~/.gitconfig')`,
    right: `[IO.File]::ReadAllText("$HOME/.gitconfig")`,
    targets: ['pwsh-unix', 'powershell-5.1', 'pwsh-windows'],
    conditions: ['share'],
  },
  check(context) {
    const { analysis } = context;
    const byCause = new Map<Span, Shared[]>();
    for (const outside of outsidePathsOf(analysis)) {
      if (onFailure(outside.at, 'exception') === 'expected') continue;
      if (outside.path.pieces[0]?.kind === 'literal') checkWritten(context, outside);
      const shared = onShare(context, outside);
      if (shared) addTo(byCause, (shared.holding.piece.via ? undefined : shared.holding.piece.origin) ?? shared.cause, shared);
    }
    for (const all of byCause.values()) reportShared(context, all);
    for (const member of membersOf(analysis, 'getvalue', 'setvalue', 'opensubkey')) checkRegistry(context, member);
    for (const member of membersOf(analysis, 'ispathrooted')) checkRootedTest(context, member);
  },
};

function checkWritten({ analysis, report }: RuleContext, outside: OutsidePath): void {
  const { path, taker, use, at } = outside;
  const [first] = path.pieces;
  const trouble = troubleWith(analysis, outside);
  if (!first || !trouble) return;
  const blamed = blame(outside.node, at, first.via?.as === 'string' && use?.value.kind !== 'text' ? first.via.of : first);
  report({
    span: blamed.node,
    message: `${taker} gets '${show(analysis, path)}', but only PowerShell ${trouble}.`,
    related: [...blamed.related, ...originOf(first, blamed.node)],
    fixes: translationFixes(analysis, outside, blamed),
  });
}

/** These expand `~` themselves, or hand it to a shell or to another machine. */
const readsTilde =
  /^(ssh.*|scp|sftp|plink|pscp|rsync|wsl|wt|(ba|z)?sh|docker|podman|kubectl|vagrant|adb|[gn]?vim|sudo|az|aws|conda|pip3?|the program)(\.exe)?$/i;

/** What only PowerShell can do with the path. */
function troubleWith(analysis: Analysis, outside: OutsidePath): string | undefined {
  const { path, taker, use, isBareWord } = outside;
  const form = formOfText(path, platformOf(analysis.target));
  const flat = flatten(path);
  const isExpanded = !use && (readsTilde.test(taker) || (isBareWord && analysis.target !== 'powershell-5.1'));
  if (form === 'home') return isExpanded ? undefined : 'reads ~ as the home folder';
  if (form === 'provider')
    return /^[\w.\\]*(filesystem|registry|certificate)::/i.test(flat) ? "understands a provider's name before a path" : undefined;
  // `"$PWD/a"` at a drive's root has the shape of a URL.
  const drive = driveOf(flat);
  return drive !== undefined && isPowerShellDrive(analysis, outside, drive) ? `knows the drive ${drive}:` : undefined;
}

function isPowerShellDrive(analysis: Analysis, { at, use, taker, path }: OutsidePath, name: string): boolean {
  const { target } = analysis;
  const mounted = at.drives.findLast((drive) => drive.name.toLowerCase() === name.toLowerCase());
  if (mounted) {
    const binding = callsAt(analysis, mounted.by)[0]?.binding;
    // Only a letter can persist.
    return name.length > 1 || (binding !== undefined && !binding.incomplete && !binding.bound.has('persist'));
  }
  if (/^testdrive$/i.test(name) || (/^temp$/i.test(name) && target !== 'powershell-5.1')) return true;
  if (name.length === 1) return false;
  // To a program, `name:/x` may be a host or a container.
  if (!use) return /^hk/i.test(name) && /^reg(edit)?(\.exe)?$/i.test(taker);
  const builtIn = builtInDrive(name, target);
  return (
    (builtIn !== undefined && builtIn !== 'absent') || (/^\w+:\\/.test(flatten(path)) && !/^(file|res|https?|ftp)$/i.test(name))
  );
}

interface Shared {
  readonly outside: OutsidePath;
  readonly holding: Holding;
  /** Where a person would mend it. */
  readonly cause: Node;
  readonly likely: boolean;
}

/** These cannot mount a share, however it is spelt. */
const takesNoShare = /^(docker|podman)(\.exe)?$/i;

function onShare({ analysis, project }: RuleContext, outside: OutsidePath): Shared | undefined {
  const { path, use, at, node } = outside;
  const first = leadingHole(path);
  if (!first || isInTest(at) || testsOf(at, path).some(({ by }) => /like|match|startswith|contains/.test(by))) return undefined;
  const platform = platformOf(analysis.target);
  const prefix = mayHold(path, 'prefix', platform);
  // A remote session starts in a folder of its own machine.
  if (originOfPiece(first) === 'location' && isRemote(analysis, at)) return undefined;
  if (prefix && first.via) {
    const [holder, resolver] = [holderOf(first.via.at), first.via.of.origin];
    const isResolved = holder.kind === 'variable' && callsAt(analysis, resolver)[0]?.key === 'resolve-path';
    const isLocationItself = prefix.origin === 'location' && path.pieces.length === 1;
    const isModule = prefix.origin === 'script' && analysis.module !== undefined;
    const likely =
      prefix.origin === 'caller' ? isCalledByPeople(analysis, project, at) : use !== undefined && (isLocationItself || isModule);
    return {
      outside,
      holding: prefix,
      cause: isResolved && resolver ? resolver : holder,
      likely: likely && !takesNoShare.test(outside.taker),
    };
  }
  // For .NET, a caller's untranslated path is the business of process-directory.
  const isForCmdlets =
    !use &&
    !first.via &&
    first.parameter?.exposed !== false &&
    usesStartingWith(analysis, first).some((one) => one.use.consumer === 'powershell' && one.use.effect);
  const drive = isForCmdlets ? mayHold(path, 'drive', platform) : undefined;
  return drive && { outside, holding: drive, cause: node, likely: false };
}

function reportShared({ analysis, report }: RuleContext, all: readonly Shared[]): void {
  const [first] = all.toSorted((a, b) => Number(b.likely) - Number(a.likely));
  if (!first) return;
  const { outside, holding, cause, likely } = first;
  const takers = new Map(all.map(({ outside: { node, taker } }) => [node, taker]));
  report({
    span: cause,
    when: holding.when,
    likely,
    message: `If ${holding.clause}, ${outside.taker} gets '${show(analysis, holding.example)}', which only PowerShell understands.`,
    related: [...takers].map(([span, taker]) => ({ span, message: `Here ${taker} gets it.` })),
    fixes: holding.piece.via
      ? [
          providerPathFix(
            analysis,
            all.map((one) => one.outside),
          ),
        ]
      : [
          fixOfAll(
            all.map((one) => ({
              fixes: translationFixes(analysis, one.outside, { node: one.cause, value: undefined, related: [] }).filter(Boolean),
            })),
          ),
        ],
  });
}

function checkRegistry({ analysis, report }: RuleContext, { node, key, args: [first], at }: MemberUse): void {
  const path = first && stringsOf(first.value).find((one) => /^hk(lm|cu|cr|u):./i.test(flatten(one)));
  if (!first || !path?.pieces[0] || (!node.isStatic && key !== 'opensubkey')) return;
  const { node: span, related } = blame(first.node, at, path.pieces[0]);
  const message = `.NET gets '${show(analysis, path)}', but only PowerShell knows the drive ${driveOf(flatten(path))}:.`;
  report({ span, related, message });
}

function checkRootedTest({ analysis, report }: RuleContext, { node, args: [first], at }: MemberUse): void {
  const [drive] = (first ? stringsOf(first.value) : []).flatMap(
    (path) => mayHold(path, 'drive', platformOf(analysis.target)) ?? [],
  );
  if (drive?.origin !== 'caller' || isInTest(at)) return;
  const message = `If ${drive.clause}, IsPathRooted says that ${show(analysis, drive.example)} is relative.`;
  report({ span: node, when: drive.when, message });
}
