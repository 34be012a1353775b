import type { Analysis, Argument, Join, PathUse } from '../evaluate/facts/facts';
import { type Platform, platformOf, type Target } from '../paths/target';
import { contains } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { groupBy } from '../values/groups';
import { afterPrefix, endsWithSeparator, entryOf, formOfText, isFull } from '../values/path-facts';
import { concat, flatten, leadingHole, sameText } from '../values/text';
import type { Text, Value } from '../values/value';
import type { Fix, Rule, RuleContext } from './rule';
import { blame, originOf } from './support/blame';
import { ancestorsOf, fix, operandOf } from './fixing/edits';
import { beforeSmallEdit } from './support/item-strings';
import { perPart, perRun } from './support/per-run';
import { joinsAt, membersOf, select } from './support/selection';
import { stringsOf } from './support/text-evidence';
import { someText, textsOf } from './support/values';
import { show } from './support/wording';
import { isComputedFull, useName } from './support/full-child';
import { isCommandNamed, isMeantToFail, isVetted } from './support/intent';
import { pathTextsOf } from './support/path-flow';
import { operandsOf, replaceCall } from './fixing/rewriting';
import { firstTexts, givenTexts, type Seam, seamsWhere } from './support/seams';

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

The rule is silent on text for the screen, on a child such as \`'\\b'\` or \`'/b'\`, which joins well, and on one that is only known to be a parameter.
The fixes use the child's name, the child alone, or \`Combine\`, in which a full path wins.`,
    wrong: `foreach ($file in Get-ChildItem C:\\in -File) {\n    $file.CopyTo((Join-Path C:\\out $file.FullName))\n}`,
    right: `foreach ($file in Get-ChildItem C:\\in -File) {\n    $file.CopyTo((Join-Path C:\\out $file.Name))\n}`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis } = context;
    for (const { join, part } of fullChildren(analysis)) checkChild(context, join, firstTexts(join.parts.slice(0, 1)), part);
    for (const use of usesOfShares(analysis)) checkShare(context, use);
    for (const seam of seamsBeforeFullPaths(analysis)) {
      const base = baseOf(analysis, seam);
      if (base && !isOnlyShown(analysis, seam.join) && !losesColon(analysis, seam.join))
        checkChild(context, seam.join, base, seam.right);
    }
  },
};

const fullChildren = perPart(({ joins }, { target }) =>
  joins
    .filter(({ by }) => by === 'Join-Path' || by === 'Join')
    .flatMap((join) => join.parts.flatMap((part, index) => (index > 0 && mayHoldFull(part.value, target) ? { join, part } : []))),
);
const usesOfShares = select('uses', ({ paths }, platform) => {
  const first = paths[0]?.pieces[0];
  return platform === 'windows' && first?.kind === 'literal' && first.text.startsWith('\\\\');
});
const seamsBeforeFullPaths = perPart(({ joins }, { target }) =>
  seamsWhere(joins, (left, right) => mayHoldFull(right, target) && someText(left, mayEndBase)),
);

function mayHoldFull(value: Value, target: Target): boolean {
  return someText(value, (text) => mayBeFull(text, platformOf(target)));
}

/** `\\server\C:\logs`, written out. */
function checkShare({ analysis, report }: RuleContext, { paths, node, effect, consumer }: PathUse): void {
  const path = paths[0];
  if (!path || !effect || consumer === 'program') return;
  const drive = /^\\\\[\w\uFFFC][\w\uFFFC.-]*\\([a-z]):\\/i.exec(flatten(path))?.[1];
  if (!drive || !path.pieces.some((piece) => piece.kind === 'literal' && piece.text.includes(`\\${drive}:\\`))) return;
  report({
    span: node,
    message: `A share's name cannot be ${drive}:, so ${show(analysis, path)} names nothing. That drive is shared as ${drive}$.`,
  });
}

const replacements = select('operations', ({ node }) => node.kind === 'binary' && node.operator.endsWith('replace'));

/** By their outlines, the texts in which the script replaces a colon. */
const losingColon = perRun((analysis) => {
  const hasColon = (value: Value | undefined): boolean =>
    value !== undefined && stringsOf(value).some((one) => flatten(one).includes(':'));
  const values = [
    ...replacements(analysis).flatMap(({ left, right }) => (hasColon(right) ? left : [])),
    ...membersOf(analysis, 'replace').flatMap(({ receiver, args }) => (hasColon(args[0]?.value) ? receiver : [])),
  ];
  return groupBy(values.flatMap(textsOf), flatten);
});

/** `"\\$server\$path" -replace ':', '$'` is the usual way to an administrative share. */
function losesColon(analysis: Analysis, join: Join): boolean {
  return textsOf(join.result).some((made) =>
    losingColon(analysis)
      .get(flatten(made))
      ?.some((one) => sameText(made, one)),
  );
}

function mayBeFull({ pieces }: Text, platform: Platform): boolean {
  const first = pieces[0];
  if (first?.kind !== 'literal') return first?.form === 'full' || beforeSmallEdit(first) !== undefined;
  const { text, via } = first;
  if (via) return true;
  return platform === 'unix' ? text[0] === '/' && text.length > 1 : text[1] === ':' || text.startsWith('\\\\');
}

/** Most full paths in a text follow a space or a quote. */
function mayEndBase({ pieces }: Text): boolean {
  const last = pieces.at(-1);
  return last?.kind !== 'literal' || /[\w\\/]/.test(last.text.slice(-1));
}

/** Text that goes straight to the screen is no path. */
function isOnlyShown({ script }: Analysis, { node }: Join): boolean {
  const owner = ancestorsOf(script, node).find(({ kind }) => kind !== 'parentheses' && kind !== 'binary');
  return isCommandNamed(owner, /^write-(host|verbose|warning|debug|error|information)$/i);
}

function isFullChild(child: Text, node: Node, base: Text, platform: Platform): boolean {
  const [first] = child.pieces;
  if (first?.kind !== 'literal' || first.via) return isComputedFull(child, platform);
  const flat = flatten(child);
  // Two backslashes that are written at the seam are a doubled separator, and no share.
  const isShare = /^\\\\[\w.\uFFFC-]+\\[^\\]/.test(flat) && first.origin !== undefined && !contains(node, first.origin);
  if (platform === 'windows') return isShare || /^[a-z]:[\\/]/i.test(flat);
  // `/b` is a common way to write a child, so on Unix only a repeat of the folder shows a full path.
  const rest = isFull(base, platform) ? afterPrefix(child, base) : undefined;
  return rest !== undefined && flatten(base).length > 1 && flatten(rest).startsWith('/');
}

/** The folder that a text ends in, if it ends in one, so that what follows is meant to lie in it. */
function baseOf(analysis: Analysis, { before, left, join }: Seam): Text | undefined {
  const platform = platformOf(analysis.target);
  const [last, other] = givenTexts(left.value).length > 0 ? givenTexts(left.value) : textsOf(left.value);
  if (!last || (other && textsOf(left.value).some((text) => text.pieces.length === 0))) return undefined;
  const base = concat([before, last]);
  const flat = flatten(base);
  const isUsed = (): boolean =>
    pathTextsOf(analysis).some(
      ({ path, use }) => use?.effect && textsOf(join.result).some((result) => afterPrefix(path, result)),
    );
  if (!endsWithSeparator(base)) {
    if (platform === 'unix' || !isFull(base, platform) || !/[\w\uFFFC]$/.test(flat)) return undefined;
    return entryOf(base) === 'folder' || (!/[;\n]/.test(flat) && isUsed()) ? base : undefined;
  }
  if (!/([\w\uFFFC)$]|(^|[\s\\/])\.\.?|\b[a-zA-Z]:)[\\/]$/.test(flat) || /:\/\/|^[\\/]{2}[?.][\\/]$/.test(flat)) return undefined;
  const isPath =
    isFull(base, platform) ||
    /^\.\.?[\\/]/.test(flat) ||
    (/^\uFFFC\S*\\$|^\uFFFC\\$/.test(flat) && leadingHole(base)?.form !== 'name');
  return isPath || isUsed() ? base : undefined;
}

function checkChild({ analysis, report }: RuleContext, join: Join, base: Text, part: Argument): void {
  const { script } = analysis;
  const platform = platformOf(analysis.target);
  const children = givenTexts(part.value).map((text) => beforeSmallEdit(text.pieces[0]) ?? text);
  const [child] = children;
  const first = child?.pieces[0];
  if (!child || !first || base.pieces.length === 0 || !children.every((text) => isFullChild(text, part.node, base, platform)))
    return;
  // The keys and items of other providers may be named after paths.
  const form = formOfText(base, platform);
  if (form === 'provider' || form === 'url' || (form === 'drive' && !/^(temp|testdrive):/i.test(flatten(base)))) return;
  if (isVetted(part.node, join.at) || isMeantToFail(script, join.node, join.at)) return;
  if (join.at.guards && isStartingValue(analysis, join, part)) return;
  const { node, related } = blame(part.node, join.at, first);
  const result = textsOf(join.result).find(({ pieces }) =>
    pieces.some((piece, index) => index > 0 && piece.origin === first.origin),
  );
  const isGlued = join.by === 'text' && !endsWithSeparator(base);
  const outcome = result ? `gives ${show(analysis, result)}` : 'repeats its root';
  report({
    span: node,
    message: `${show(analysis, child)} is already a full path, so appending it to a folder ${outcome}.`,
    related: [...related, ...originOf(first, node)],
    fixes: orderedFixes(
      analysis,
      join,
      part,
      child,
      base,
      isGlued ? undefined : useName(script, first, node),
      node === part.node,
    ),
  });
}

/** A variable that a loop replaces may never pass the condition with the value that it starts with. */
function isStartingValue(analysis: Analysis, join: Join, { node }: Argument): boolean {
  const write = analysis.writes.find(
    (one) =>
      node.kind === 'variable' && one.variable.key === node.key && one.at.order > join.at.order && one.node.start > node.end,
  );
  return (
    write !== undefined &&
    contains(join.at.frame.body, write.node) &&
    joinsAt(analysis, join.node).some((other) => other.at.order > write.at.order)
  );
}

function orderedFixes(
  { script }: Analysis,
  join: Join,
  part: Argument,
  child: Text,
  base: Text,
  name: Fix | undefined,
  isHere: boolean,
): (Fix | undefined)[] {
  const { node, parts, by } = join;
  const isPlain =
    node.kind !== 'command' || node.elements.every((one) => one.kind !== 'commandParameter' || /^(pa|ch)/.test(one.key));
  const isOnlyPath = by !== 'text' || (node.kind !== 'assignment' && !/\s/.test(flatten(base)));
  // What other callers give may be relative, and then needs the folder.
  const mayDiffer = !isHere || textsOf(part.value).length > givenTexts(part.value).length;
  const alone = !mayDiffer && isPlain && isOnlyPath && parts.at(-1) === part ? operandOf(part.node) : undefined;
  const useAlone = fix(
    'Use the full path alone',
    false,
    replaceCall(script, node, alone, alone?.startsWith('[') ? 'typed' : 'value'),
  );
  const operands = mayDiffer && isPlain && by !== 'text' ? operandsOf(parts.map((one) => one.node)) : undefined;
  const combine = fix(
    'Use [IO.Path]::Combine, in which a full path wins',
    false,
    replaceCall(script, node, operands && `[IO.Path]::Combine(${operands.join(', ')})`, 'typed'),
  );
  const isItem = child.pieces[0]?.via?.of.kind === 'item';
  return isItem && !afterPrefix(child, base) ? [name, useAlone, combine] : [combine, useAlone, name];
}
