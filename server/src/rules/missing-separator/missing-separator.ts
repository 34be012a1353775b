import { definitionsOf, pathUsesOf } from '../../evaluate/facts/dataflow';
import { accessesBelow, accessesTo } from '../../evaluate/facts/disk';
import type { Analysis } from '../../evaluate/facts/facts';
import { isTested, testsOf } from '../../evaluate/facts/knowledge';
import { perPart } from '../../evaluate/facts/memo';
import { isBareDrive, originOfPiece } from '../../evaluate/facts/origins';
import { entryNamedBy } from '../../evaluate/facts/path-evidence';
import { destinationOf } from '../../evaluate/facts/places';
import { entryInWorkspace } from '../../evaluate/facts/workspace-files';
import { platformOf } from '../../paths/target';
import { contains } from '../../syntax/positions';
import { stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { afterPrefix, entryOf, isFull, looksLikePath, samePath } from '../../values/path-facts';
import { concat, flatten, leadingHole, loneHole } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import { spanning } from '../fixing/rewriting';
import type { Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { givenTexts, type Seam, seamsWhere } from '../support/seams';
import { show } from '../support/wording';
import { separatorFixes } from './fixes';

export const missingSeparator: Rule = {
  id: 'missing-separator',
  severity: 'warning',
  yieldsTo: ['drive-relative', 'stringified-item', 'absolute-child', 'unexpanded-variable', 'split-argument'],
  docs: {
    summary: 'A name is glued to a folder that does not end in a separator.',
    cause: `
\`$PSScriptRoot\`, \`$PWD\`, \`$env:TEMP\`, an item's \`DirectoryName\` and the result of \`Split-Path\` do not end in a
separator. Adding a name to one of them gives \`C:\\toolsresult.csv\`: a file beside the folder, not in it.
A folder that a caller or the environment gives ends in one only if they know that it must (\`odd-name\`); that is held back if the parameter's
default shows the way, or if nothing else shows it to be a folder.

The rule is silent on a deliberate sibling such as \`"\${dir}_old"\` or \`"$dir.zip"\`, and where either side is unknown.
The fixes move where the script reads or writes, so they are unsafe.`,
    wrong: `Get-Process | Export-Csv ($PSScriptRoot + 'result.csv')`,
    right: `Get-Process | Export-Csv (Join-Path $PSScriptRoot 'result.csv')`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['odd-name'],
  },
  check(context) {
    for (const seam of seamsAfterFolders(context.analysis)) checkSeam(context, seam);
  },
};

const seamsAfterFolders = perPart(({ joins }, { script }) =>
  seamsWhere(
    joins,
    (left, right, { node }) =>
      node.source === script.source && stringsOf(right).some(mayStartName) && stringsOf(left).some(mayEndFolder),
  ),
);

function mayStartName({ pieces: [first] }: Text): boolean {
  return first?.kind === 'literal' ? /^[\p{L}\d.*]/u.test(first.text) : first?.form === 'name' || first?.form === 'relative';
}

function mayEndFolder(text: Text): boolean {
  const last = text.pieces.at(-1);
  if (last?.kind === 'literal') return /[\p{L}\d]/u.test(last.text.slice(-1)) && /[\\/]/.test(flatten(text));
  return last?.entry === 'folder' ? (last.finalSeparator ?? last.up === 0) === false : last !== undefined && isFromOutside(last);
}

/** A parameter or an environment variable that starts a path, and is followed by a whole name of its own. */
function isTakenForFolder(analysis: Analysis, { join, right, before, after }: Seam, start: Text): boolean {
  const only = loneHole(start);
  if (!only || !isFromOutside(only) || only.source || before.pieces.length > 0 || entryNamedBy(analysis, start) === 'file')
    return false;
  const isName = (one: Text): boolean => /^[a-z]\w{2,}([\\/].|[\w.-]*\.[a-z]\w{1,5}$)/i.test(flatten(concat([one, after])));
  return (
    stringsOf(right.value).every(isName) &&
    pathUsesOf(analysis, join.node).some(({ effect, paths }) => effect && paths.some((path) => afterPrefix(path, start)))
  );
}

function isFromOutside(hole: Hole): boolean {
  return hole.parameter !== undefined || (hole.role === 'environment' && originOfPiece(hole) === 'environment');
}

function endsInGivenName({ pieces }: Text): boolean {
  const last = pieces.at(-1);
  return last?.kind === 'hole' && last.entry !== 'folder' && (pieces.length > 1 || !last.parameter);
}

function checkSeam(context: RuleContext, seam: Seam): void {
  const { analysis, report } = context;
  const { join, left, right, before, after } = seam;
  const written = givenTexts(left.value);
  const isGivenFolder = (one: Text): boolean =>
    loneHole(one)?.parameter !== undefined && entryNamedBy(analysis, one) === 'folder';
  // Further on in a path, a parameter is mostly a part of a name.
  const given = /(^|[\s"'=:])$/.test(flatten(before))
    ? stringsOf(left.value).find((one) => isGivenFolder(one) || isTakenForFolder(analysis, seam, one))
    : undefined;
  const last = written.length > 0 && written.every((one) => mayEndFolder(one) && !endsInGivenName(one)) ? written[0] : given;
  const names = givenTexts(right.value).filter(({ pieces }) => pieces.length > 0);
  const [name] = names;
  // A path inside a document is no path of the script's.
  if (!last || !name?.pieces[0] || !names.every(mayStartName) || /[\r\n<]/.test(flatten(before))) return;
  const folder = concat([before, last]);
  const evidence = evidenceFor(context, seam, folder);
  if (!evidence || !names.every((one) => isChild(concat([one, after]), folder, evidence)) || isTested(join.at, right.value))
    return;
  if (testsOf(join.at, left.value).some(({ by }) => /endswith|match|like|\[\]/.test(by))) return;
  const isGiven = last === given && loneHole(last)?.finalSeparator !== false;
  // On some branch the script has added the separator itself.
  if (isGiven && left.node.kind === 'variable' && definitionsOf(analysis, left.node, join.at).length > 1) return;
  const { node, related } = blame(right.node, join.at, name.pieces[0]);
  const isInPlace = contains(join.node, left.node) && contains(join.node, right.node) && left.node.end <= right.node.start;
  const isNamed = left.node.kind === 'variable' || left.node.kind === 'member';
  report({
    span: isInPlace ? spanning(left.node, right.node) : join.node,
    when: isGiven ? ['odd-name'] : [],
    likely: isGivenFolder(last) && !loneHole(last)?.parameter?.hasDefault,
    message: `${isGiven ? 'If ' : ''}${isNamed ? excerpt(left.node, 40) : show(analysis, last)} does not end in a separator,${isGiven ? '' : ' so'} this gives ${show(analysis, concat([folder, name, after]))}, which lies beside that folder and not in it.`,
    related: related.length > 0 ? [{ span: node, message: 'The name comes from here.' }] : [],
    fixes: separatorFixes(context, seam, name),
  });
}

/** `fixed` is a folder beside which no script means to put anything; `likely` is a path that only looks like a folder. */
type Evidence = 'fixed' | 'folder' | 'likely';

function evidenceFor({ analysis, project }: RuleContext, { join }: Seam, folder: Text): Evidence | undefined {
  const last = folder.pieces.at(-1);
  // A bare drive is the business of drive-relative.
  if (last?.kind === 'hole')
    return isBareDrive(last) ? undefined : /^(name|parameter|opaque)$/.test(last.role) ? 'folder' : 'fixed';
  const flat = flatten(folder);
  if (!last || /:\/\/|^\w{2,}:|[\r\n]/.test(flat) || !(isFull(folder, platformOf(analysis.target)) || looksLikePath(folder)))
    return undefined;
  if (/^[a-z]:\\(users|windows(\\(system32|temp))?|program(data| files))$/i.test(flat)) return 'fixed';
  const item = folder.pieces[0]?.via?.of;
  if (item?.kind === 'item' && item.entry === 'folder' && samePath(item.path, folder)) return 'folder';
  const place = destinationOf(analysis, folder, join.at, 'powershell');
  const isUsedAsFolder = (action: 'make' | 'need' | 'fill' | 'ask'): boolean =>
    place !== undefined &&
    (accessesBelow(analysis, place, action).length > 0 ||
      accessesTo(analysis, place, action).some(({ entry, command }) => entry === 'folder' || command === 'Get-ChildItem'));
  if (entryInWorkspace(analysis, project, folder) === 'folder' || (['make', 'need', 'fill', 'ask'] as const).some(isUsedAsFolder))
    return 'folder';
  // Below the script's folder, a folder would show in the workspace.
  if (leadingHole(folder)?.role === 'script') return undefined;
  // Text that is written right before the name is a prefix for it.
  if ((last.origin !== undefined && contains(join.node, last.origin)) || /\.\w+$/.test(flat)) return undefined;
  return /^\\\\[^\\]+\\[^\\]+$/.test(flat) ? 'folder' : 'likely';
}

const siblingEndings = /^\.(zip|7z|tar|tgz|gz|bak|old|new|tmp|log|txt|path|providerpath|fullname|parent|length)\b/i;

/** Whether the text reads as something in the folder, and not as an ending that makes a sibling of it. */
function isChild(name: Text, folder: Text, evidence: Evidence): boolean {
  const [first] = name.pieces;
  const flat = flatten(name);
  const isFileName =
    /^[\p{L}\d\uFFFC][^\\/]*\.[a-z]\w{0,6}$/iu.test(flat) || (first?.kind === 'literal' && entryOf(name) === 'file');
  if (first?.kind === 'hole') {
    if (first.role === 'subfolders' || first.via?.as === 'name') return true;
    if (evidence === 'likely' || first.name === '.*') return false;
    if (evidence === 'fixed')
      return isFileName || first.role === 'name' || (first.role === 'environment' && /^\uFFFC([\\/]|$)/.test(flat));
    // A dated archive lies beside the folder that it holds.
    return isFileName && /^(name|date|environment)$/.test(first.role) && !/^\uFFFC\.(zip|7z|tar|tgz)\b/i.test(flat);
  }
  if (/^\.\.[\\/]/.test(flat)) return true;
  // Names that start with a dot are common only in a profile.
  const isProfile = evidence === 'fixed' && /^(home|environment)$/.test(loneHole(folder)?.role ?? '');
  if (flat.startsWith('.')) return isProfile && /^\.[a-z]/.test(flat) && !siblingEndings.test(flat);
  if (evidence === 'likely') return isFileName && !/^\d/.test(flat);
  if (flat.startsWith('*')) return /^\*\.\w/.test(flat);
  return evidence === 'fixed' ? /^\p{L}|\.[a-z]/iu.test(flat) : isFileName || /^\p{L}[^\\/\s]*[\\/]./u.test(flat);
}
