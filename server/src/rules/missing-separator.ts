import type { Analysis } from '../evaluate/facts/facts';
import { platformOf } from '../paths/target';
import { contains, textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { entryOf, isFull, looksLikePath, placeOf, samePath } from '../values/path-facts';
import { concat, flatten, known, loneHole, writtenSpan } from '../values/text';
import type { Piece, Text } from '../values/value';
import type { Edit, Fix, Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { argumentOf, fix, insertAt, quote } from './fixing/edits';
import { isUsed } from './support/path-index';
import { perPart } from './support/per-run';
import { callsAt } from './support/selection';
import { guardsAt, someText, textsOf } from './support/values';
import { show } from './support/wording';
import { isVetted } from './support/intent';
import { replaceCall, spanning } from './fixing/rewriting';
import { givenTexts, type Seam, seamsWhere } from './support/seams';

export const missingSeparator: Rule = {
  id: 'missing-separator',
  severity: 'warning',
  yieldsTo: ['drive-relative', 'stringified-item', 'absolute-child', 'unexpanded-variable', 'split-argument'],
  docs: {
    summary: 'A name is glued to a folder that does not end in a separator.',
    cause: `
\`$PSScriptRoot\`, \`$PWD\`, \`$env:TEMP\`, an item's \`DirectoryName\` and the result of \`Split-Path\` do not end in a
separator. Adding a name to one of them gives \`C:\\toolsresult.csv\`: a file beside the folder, not in it.

The rule is silent on a deliberate sibling such as \`"\${dir}_old"\` or \`"$dir.zip"\`, and where either side is unknown.
The fixes move where the script reads or writes, so they are unsafe.`,
    wrong: `Get-Process | Export-Csv ($PSScriptRoot + 'result.csv')`,
    right: `Get-Process | Export-Csv (Join-Path $PSScriptRoot 'result.csv')`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    for (const seam of seamsAfterFolders(context.analysis)) checkSeam(context, seam);
  },
};

const seamsAfterFolders = perPart(({ joins }, { script }) =>
  seamsWhere(
    joins,
    (left, right, { node }) => node.source === script.source && someText(left, mayEndFolder) && someText(right, mayStartName),
  ),
);

/** `fixed` is a folder beside which no script means to put anything; `likely` is a path that only looks like a folder. */
type Evidence = 'fixed' | 'folder' | 'likely';

const siblingEndings = /^\.(zip|7z|tar|tgz|gz|bak|old|new|tmp|log|txt|path|providerpath|fullname|parent|length)\b/i;

const fixedFolders = /^([a-z]:\\(users|windows(\\(system32|temp))?|program(data| files)))$/i;

function mayStartName({ pieces: [first] }: Text): boolean {
  return first?.kind === 'literal'
    ? /^[\p{L}\d.*]/u.test(first.text)
    : first !== undefined && (first.form === 'name' || first.form === 'relative');
}

function mayEndFolder(text: Text): boolean {
  const last = text.pieces.at(-1);
  if (last?.kind !== 'literal') return last?.entry === 'folder' && last.finalSeparator === false;
  return /[\p{L}\d]/u.test(last.text.slice(-1)) && text.pieces.some(hasSeparator);
}

function hasSeparator(piece: Piece): boolean {
  return piece.kind === 'literal' && (piece.text.includes('\\') || piece.text.includes('/'));
}

function checkSeam(context: RuleContext, seam: Seam): void {
  const { analysis, report } = context;
  const { join, left, right, before, after } = seam;
  const [folders, names] = [givenTexts(left.value), givenTexts(right.value).filter(({ pieces }) => pieces.length > 0)];
  const [last, name] = [folders[0], names[0]];
  if (!last || !name?.pieces[0] || !folders.every(mayEndFolder) || !names.every(mayStartName)) return;
  const folder = concat([before, last]);
  // A path inside a document is no path of the script's.
  if (/[\r\n<]/.test(flatten(before))) return;
  const evidence = evidenceFor(context, seam, folder);
  if (!evidence || !names.every((one) => isChild(concat([one, after]), folder, evidence)) || isVetted(right.node, join.at))
    return;
  if (guardsAt(join.at).some(({ condition }) => asksForSeparator(condition, left.node))) return;
  const { node, related } = blame(right.node, join.at, name.pieces[0]);
  const isInPlace = contains(join.node, left.node) && contains(join.node, right.node) && left.node.end <= right.node.start;
  const subject = left.node.kind === 'variable' || left.node.kind === 'member' ? excerpt(left.node, 40) : show(analysis, last);
  const glued = show(analysis, concat([folder, name, after]));
  report({
    span: isInPlace ? spanning(left.node, right.node) : join.node,
    message: `${subject} does not end in a separator, so this gives ${glued}, which lies beside that folder and not in it.`,
    related: related.length > 0 ? [{ span: node, message: 'The name comes from here.' }] : [],
    fixes: [fix('Insert the separator', false, insertSeparator(context, seam, name)), useJoinPath(analysis, seam)],
  });
}

function asksForSeparator(condition: Node, folder: Node): boolean {
  const written = textOf(condition);
  return written.includes(textOf(folder)) && /[\\/]\$?['"]/.test(written);
}

function evidenceFor({ analysis, project }: RuleContext, { join, left }: Seam, folder: Text): Evidence | undefined {
  const last = folder.pieces.at(-1);
  if (last?.kind === 'hole') {
    // A bare drive is the business of drive-relative.
    if (/^(system|home)drive$/i.test(last.name)) return undefined;
    return last.role === 'name' || last.role === 'parameter' || last.role === 'opaque' ? 'folder' : 'fixed';
  }
  const flat = flatten(folder);
  const isPath = isFull(folder, platformOf(analysis.target)) || looksLikePath(folder);
  if (!last || !isPath || /:\/\/|^\w{2,}:/.test(flat) || /[\r\n]/.test(flat)) return undefined;
  if (fixedFolders.test(flat)) return 'fixed';
  const place = placeOf(folder);
  const via = folder.pieces[0]?.via?.of;
  if (via?.kind === 'item' && via.entry === 'folder' && samePath(via.path, folder)) return 'folder';
  if ((place !== undefined && project.files.kindOf(place) === 'folder') || isUsedAsFolder(analysis, folder)) return 'folder';
  // Text that is written right before the name is a prefix for it.
  const isWrittenHere = last.origin !== undefined && contains(join.node, last.origin);
  if (!isWrittenHere && (/^\\\\[^\\]+\\[^\\]+$/.test(flat) || /(dir|directory|folder|root)\W*$/i.test(textOf(left.node))))
    return 'folder';
  const isStem = /(stem|prefix|base|name|file)\W*$/i.test(textOf(left.node));
  return isWrittenHere || isStem || /\.\w+$/.test(flat) ? undefined : 'likely';
}

function isUsedAsFolder(analysis: Analysis, folder: Text): boolean {
  const makesFolder = (site: Node): boolean =>
    callsAt(analysis, site).some(({ binding }) =>
      textsOf(binding?.bound.get('itemtype')?.value ?? folder).some((type) => /^d(ir\w*)?$/i.test(known(type) ?? '')),
    );
  return isUsed(
    analysis,
    folder,
    ({ command, entry, site }) =>
      (entry === 'folder' || /^(Get-ChildItem|Join-Path|New-Item)$/.test(command)) &&
      (command !== 'New-Item' || makesFolder(site)),
  );
}

/** Whether the text reads as something in the folder, and not as an ending that makes a sibling of it. */
function isChild(name: Text, folder: Text, evidence: Evidence): boolean {
  const [first] = name.pieces;
  const flat = flatten(name);
  const isFileName =
    /^[\p{L}\uFFFC][^\\/]*\.[a-z]\w{0,6}$/iu.test(flat) || (first?.kind === 'literal' && entryOf(name) === 'file');
  if (first?.kind === 'hole') {
    if (first.role === 'subfolders' || first.via?.as === 'name') return true;
    if (first.role === 'name') return first.name !== '.*' && (evidence === 'fixed' || (evidence === 'folder' && isFileName));
    // A dated archive lies beside the folder that it holds.
    if (evidence !== 'fixed' && /^\uFFFC\.(zip|7z|tar|tgz)\b/i.test(flat)) return false;
    if (first.role === 'environment' && evidence === 'fixed' && /^\uFFFC([\\/]|$)/.test(flat)) return true;
    return isFileName && (evidence === 'fixed' || (evidence === 'folder' && /^(date|environment)$/.test(first.role)));
  }
  if (/^\.\.[\\/]/.test(flat)) return true;
  if (flat.startsWith('.'))
    return evidence === 'fixed' && isProfileFolder(folder) && /^\.[a-z]/.test(flat) && !siblingEndings.test(flat);
  if (evidence === 'likely') return isFileName;
  if (flat.startsWith('*')) return /^\*\.\w/.test(flat);
  return evidence === 'fixed' ? /^\p{L}|\.[a-z]/iu.test(flat) : isFileName || /^\p{L}[^\\/\s]*[\\/]./u.test(flat);
}

/** A folder in which names that start with a dot are common. */
function isProfileFolder(folder: Text): boolean {
  const role = loneHole(folder)?.role;
  return role === 'home' || role === 'environment';
}

function insertSeparator({ choice }: RuleContext, { join: { node }, left, right }: Seam, name: Text): Edit | undefined {
  const separator = choice.targets.includes('pwsh-unix') ? '/' : '\\';
  if (node.kind === 'template') return insertAt(node, right.node.start, separator);
  const [first] = name.pieces;
  const isWrittenHere =
    first?.kind === 'literal' && first.origin !== undefined && contains(right.node, first.origin) && contains(node, right.node);
  const written = isWrittenHere ? writtenSpan(first, 0) : undefined;
  const isSum = (node.kind === 'binary' && node.operator === '+') || node.kind === 'assignment';
  if (
    written &&
    (right.node.kind === 'string' || right.node.kind === 'template') &&
    (isSum || written.start > right.node.start + 1)
  )
    return { span: written, text: separator };
  if (isSum) return insertAt(node, right.node.start, `'${separator}' + `);
  const pattern =
    node.kind === 'binary' && node.operator === '-f' && node.left.kind === 'string' && contains(node, left.node)
      ? node.left
      : undefined;
  const [, next, more] = pattern ? textOf(pattern).split('}{') : [];
  return pattern && next !== undefined && more === undefined
    ? insertAt(node, pattern.start + textOf(pattern).indexOf('}{') + 1, separator)
    : undefined;
}

function useJoinPath({ script }: Analysis, { join: { node, parts }, left, right, after }: Seam): Fix | undefined {
  if (
    parts.length > 2 ||
    after.pieces.length > 0 ||
    !(node.kind === 'template' || (node.kind === 'binary' && node.operator === '+'))
  )
    return undefined;
  const [folder, name] = [left, right].map((part) =>
    part.node.kind === 'templateText' ? quote(part.node.value) : argumentOf(part.node),
  );
  return fix('Use Join-Path', false, replaceCall(script, node, folder && name && `Join-Path ${folder} ${name}`, 'command'));
}
