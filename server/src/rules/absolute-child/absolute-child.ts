import { definitionsNamed } from '../../evaluate/facts/dataflow';
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { isMeantToFail } from '../../evaluate/facts/failure';
import { beforeSmallEdit, isComputedFull } from '../../evaluate/facts/items';
import { isFormTested } from '../../evaluate/facts/knowledge';
import { joinsAt, select } from '../../evaluate/facts/selection';
import { isConditional, mayPrecede } from '../../evaluate/facts/sequence';
import { type Platform, platformOf } from '../../paths/target';
import { contains } from '../../syntax/positions';
import { stringsOf } from '../../values/as-text';
import { afterPrefix, endsWithSeparator, isFull } from '../../values/path-facts';
import { flatten } from '../../values/text';
import type { Text } from '../../values/value';
import { fix } from '../fixing/edits';
import { asLastPart, useName } from '../fixing/joins';
import type { Rule, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { givenTexts } from '../support/seams';
import { show } from '../support/wording';
import { checkCallersPath } from './callers-paths';
import { type Child, childrenOf, isJoinedAsPath, letFullPathWin } from './children';

export const absoluteChild: Rule = {
  id: 'absolute-child',
  severity: 'warning',
  yieldsTo: ['stringified-item'],
  docs: {
    summary: 'A full path is appended to a folder, which gives a path such as `C:\\out\\C:\\in\\a.txt`.',
    cause: `
\`Join-Path\`, \`[IO.Path]::Join\` and \`"$a\\$b"\` put their parts end to end, whatever the second is. If it is already a
full path (an item's \`FullName\`, a result of \`Resolve-Path\`, something built on \`$PSScriptRoot\`), the result names
nothing on Windows, and a deep copy of the whole route on Unix.

The same happens to a caller's path that is always joined to the script's folder or to the location, as soon as a caller
gives an absolute one. That is a warning where the script shows that the parameter is a path and not a name: it assigns the
result back to it, uses it as a path on its own, or joins a default such as \`.\\out\` to the location. Otherwise it is held back.

The rule is silent on text for the screen, on a child such as \`'\\b'\` or \`'/b'\`, which joins well, and on one whose form is tested or validated.
The fixes use the child's name, the child alone, or \`Combine\`, in which a full path wins.`,
    wrong: `foreach ($file in Get-ChildItem C:\\in -File) {\n    $file.CopyTo((Join-Path C:\\out $file.FullName))\n}`,
    right: `foreach ($file in Get-ChildItem C:\\in -File) {\n    $file.CopyTo((Join-Path C:\\out $file.Name))\n}`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['elsewhere'],
  },
  check(context) {
    const reported = new Set<unknown>();
    for (const child of childrenOf(context.analysis)) {
      checkFullChild(context, child);
      checkCallersPath(context, child, reported);
    }
    for (const use of usesOfShares(context.analysis)) checkShare(context, use);
  },
};

function checkFullChild({ analysis, report }: RuleContext, child: Child): void {
  const { join, base, part } = child;
  const given = givenTexts(part.value).map((text) => beforeSmallEdit(analysis, text));
  const [path] = given;
  const first = path?.pieces[0];
  if (!path || !first || !given.every((one) => isFullChild(one, child, platformOf(analysis.target)))) return;
  if (
    !isJoinedAsPath(analysis, child) ||
    isFormTested(join.at, path) ||
    isMeantToFail(join.at) ||
    isReplacedLater(analysis, child)
  )
    return;
  const { node, related } = blame(part.node, join.at, first);
  const result = stringsOf(join.result).find(({ pieces }) => pieces.slice(1).some(({ origin }) => origin === first.origin));
  const name = join.by === 'text' && !endsWithSeparator(base) ? undefined : useName(analysis.script, first, node);
  // What other callers give may be relative, and then needs the folder.
  const whole =
    node !== part.node || stringsOf(part.value).length > given.length
      ? letFullPathWin(analysis, child)
      : fix('Use the full path alone', false, /\s/.test(flatten(base)) ? undefined : asLastPart(analysis.script, join, part));
  report({
    span: node,
    message: `${show(analysis, path)} is already a full path, so appending it to a folder ${result ? `gives ${show(analysis, result)}` : 'repeats its root'}.`,
    related: [...related, ...originOf(first, node)],
    fixes: first.via?.of.kind === 'item' && !afterPrefix(path, base) ? [name, whole] : [whole, name],
  });
}

function isFullChild(path: Text, { part, base }: Child, platform: Platform): boolean {
  const [first] = path.pieces;
  if (first?.kind !== 'literal' || first.via) return isComputedFull(path, platform);
  const flat = flatten(path);
  // Two backslashes that are written at the seam are a doubled separator, and no share.
  const isShare = /^\\\\[\w.\uFFFC-]+\\[^\\]/.test(flat) && first.origin !== undefined && !contains(part.node, first.origin);
  if (platform === 'windows') return isShare || /^[a-z]:[\\/]/i.test(flat);
  // `/b` is a common way to write a child, so on Unix only a repeat of the folder shows a full path.
  const rest = isFull(base, platform) && flatten(base).length > 1 ? afterPrefix(path, base) : undefined;
  return rest !== undefined && flatten(rest).startsWith('/');
}

/** A variable that a loop replaces may never pass the condition with the value that it starts with. */
function isReplacedLater(analysis: Analysis, { join: { at, node }, part }: Child): boolean {
  const last = joinsAt(analysis, node).at(-1);
  if (!last || part.node.kind !== 'variable' || !isConditional(at)) return false;
  return definitionsNamed(analysis, part.node.key).some(
    (one) => one.at.frame === at.frame && mayPrecede(at, one.at) && mayPrecede(one.at, last.at),
  );
}

const usesOfShares = select(
  'uses',
  ({ paths: [path], effect, consumer }, platform) =>
    effect && consumer !== 'program' && platform === 'windows' && path && flatten(path).startsWith('\\\\'),
);

/** `\\server\C:\logs`, written out. */
function checkShare({ analysis, report }: RuleContext, { paths: [path], node }: PathUse): void {
  const drive = path && /^\\\\[\w\uFFFC][\w\uFFFC.-]*\\([a-z]):\\/i.exec(flatten(path))?.[1];
  if (!drive || !path.pieces.some((piece) => piece.kind === 'literal' && piece.text.includes(`\\${drive}:\\`))) return;
  report({
    span: node,
    message: `A share's name cannot be ${drive}:, so ${show(analysis, path)} names nothing. That drive is shared as ${drive}$.`,
  });
}
