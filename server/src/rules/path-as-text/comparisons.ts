// Two spellings of a path that are compared as text.
import { mayHold } from '../../evaluate/facts/contents';
import type { Analysis, Argument } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { stringified } from '../../evaluate/facts/items';
import { isRootedAt } from '../../evaluate/facts/knowledge';
import { originOfPiece, subjectOf } from '../../evaluate/facts/origins';
import { isFileName, isPath } from '../../evaluate/facts/path-evidence';
import { folderListIn, folderListRead, isFolderListEntry } from '../../evaluate/facts/folder-lists';
import { stepsBehind, type StringStep } from '../../evaluate/facts/string-steps';
import { platformOf } from '../../paths/target';
import { stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { afterPrefix } from '../../values/path-facts';
import { flatten, holesOf, known, leadingHole, loneHole, textFrom } from '../../values/text';
import { type Hole, singlesIn, type Text } from '../../values/value';
import { fix, insertAt } from '../fixing/edits';
import { swapProperty } from '../fixing/items';
import type { RuleContext } from '../rule';
import { checkUntidyRoot } from './prefixes';

export function checkComparison(context: RuleContext, step: StringStep): void {
  if (checkShortName(context, step) || isInTest(step.at)) return;
  const [paths, sought] = [stringsOf(step.subject.value), stringsOf(step.operand.value)];
  if (paths.length === 0 || sought.length === 0 || checkNeverTrue(context, step, paths, sought)) return;
  if (step.action === 'equals' && sought.length === 1 && sought[0] && checkUntidyRoot(context, step, sought[0])) return;
  if (checkFolderList(context, step, paths, sought) || checkGivenSpelling(context, step, paths, sought)) return;
  checkLetterCase(context, step, paths, sought);
  checkFoldersAbove(context, step, paths, sought);
}

/** Windows writes a long user's name into `$env:TEMP` in its 8.3 form, which `.FullName` spells out. */
function checkShortName({ analysis, report }: RuleContext, { by, action, subject, operand }: StringStep): boolean {
  if (analysis.target === 'pwsh-unix' || !/^(equals|like|match|startswith|contains|replace|substring)$/.test(action))
    return false;
  const isFullName = ({ node, value }: Argument): boolean =>
    (node.kind === 'member' && node.key === 'fullname') ||
    stringsOf(value).some(({ pieces }) => pieces[0]?.via?.as === 'fullName');
  const tempIn = ({ value }: Argument): Hole | undefined =>
    (value.kind === 'length' ? [value.of] : stringsOf(value))
      .map((one) => holesOf(one)[0])
      .map((hole) => (hole?.name === 'escaped' && hole.source ? leadingHole(hole.source) : hole))
      .find((hole) => hole?.role === 'environment' && originOfPiece(hole) === 'temp' && !hole.via && !hole.source);
  const [full, short] = action === 'equals' && isFullName(operand) ? [operand, subject] : [subject, operand];
  const temp = isFullName(full) && !isFullName(short) ? tempIn(short) : undefined;
  if (!temp) return false;
  report({
    span: short.node,
    when: ['other-machine'],
    message: `If $env:${temp.name} holds a short name such as RUNNER~1, a full name has the long one, so ${by} ${action === 'substring' ? 'cuts in the wrong place' : 'finds no match'}.`,
  });
  return true;
}

/** `.FullName` is never a bare name, and `.Name` holds no separator. */
function checkNeverTrue(
  { report }: RuleContext,
  { by, action, subject, operand }: StringStep,
  paths: Text[],
  sought: Text[],
): boolean {
  const { node } = subject;
  const words = sought.map(known);
  if ((action !== 'equals' && action !== 'like') || node.kind !== 'member' || words.includes(undefined)) return false;
  const isRead = (as: string): boolean =>
    paths.every(({ pieces: [first] }) => first?.via?.as === as && first.via.of.kind === 'item');
  const isListed = isRead('name') || isRead('fullName');
  if (action === 'equals' && isListed && words.every((word) => word?.includes('*') && word !== '*')) {
    report({
      span: operand.node,
      message: `${by} takes no wildcards, so no name is ever equal to ${excerpt(operand.node, 40)}. -like does.`,
    });
    return true;
  }
  const isName =
    node.key === 'name' &&
    isRead('name') &&
    words.every((word) => /\w[\\/]|[\\/]\w/.test(word ?? '') && !/^HKEY_|\[/i.test(word ?? ''));
  const isFull = node.key === 'fullname' && isRead('fullName') && words.every((word) => /^[\w.][\w .-]+\*?$/.test(word ?? ''));
  if (!isName && !isFull) return false;
  const other = isName ? 'FullName' : 'Name';
  report({
    span: node,
    message: `${excerpt(node, 40)} is ${isName ? 'only a name' : 'a whole path'}, so it never matches ${excerpt(operand.node, 40)}.`,
    fixes: [fix(`Use .${other}`, false, swapProperty(node, other))],
  });
  return true;
}

/** `C:\app` is also found in `C:\app2` and in `C:\app\bin`. */
function checkFolderList(
  { analysis, report }: RuleContext,
  { node, by, action, subject, at }: StringStep,
  paths: Text[],
  sought: Text[],
): boolean {
  const isSearch = action === 'like' || action === 'contains' || action === 'indexof' || action === 'match';
  const isFolder = (one: Text): boolean => /[\\/\uFFFC]/.test(flatten(one)) && !/[;:]\*?$|\(/.test(flatten(one));
  const list =
    isSearch && sought.every(isFolder) && (paths.map(folderListIn).find(Boolean) ?? folderListRead(analysis, subject.node, at));
  if (!list) return false;
  report({
    span: node,
    when: ['odd-name'],
    message: `If $env:${list} holds a longer path that starts alike, as C:\\app\\bin does for C:\\app, ${by} takes it for this folder.`,
  });
  return true;
}

/** A word that is looked for in a listed item's full name is also found in the folders above the listed one. */
function checkFoldersAbove({ report }: RuleContext, { by, action, operand }: StringStep, paths: Text[], sought: Text[]): void {
  const pattern = action === 'like' ? /^\*[\\/]?([a-z][\w-]+)[\\/]?\*$/i : /^(?:\\\\|[\\/])?([a-z][\w-]+)(?:\\\\|[\\/])?$/i;
  const word =
    /^(like|match|contains)$/.test(action) && sought.length === 1 ? pattern.exec(sought.map(known).join(''))?.[1] : undefined;
  const startsAnywhere = ({ pieces: [first] }: Text): boolean =>
    first?.kind === 'hole' &&
    first.via?.as === 'fullName' &&
    first.via.of.kind === 'item' &&
    first.via.of.listedIn !== undefined &&
    /^(script|location|parameter)$/.test(first.role);
  if (!word || !paths.every(startsAnywhere)) return;
  report({
    span: operand.node,
    when: ['odd-name'],
    message: `If the listed folder's own path holds ${word}, ${by} finds that in every item.`,
  });
}

/** A caller may spell a folder in many ways, and the system spells it in one. */
function checkGivenSpelling({ analysis, report }: RuleContext, step: StringStep, paths: Text[], sought: Text[]): boolean {
  const { node, action, subject, at } = step;
  const [path] = paths;
  const given = path && paths.length === 1 && subject.value.kind !== 'list' ? loneHole(path) : undefined;
  if (action !== 'equals' || !path || given?.role !== 'parameter' || given.source || given.form || given.up > 0) return false;
  const isOfList = sought.every((one) => isFolderListEntry(analysis, one));
  const isComputed = sought.every(
    (one) => leadingHole(one)?.form === 'full' && !afterPrefix(one, path) && !stringified(one.pieces[0]),
  );
  const platform = platformOf(analysis.target);
  if ((!isOfList && !isComputed) || singlesIn(step.operand.value).some(({ kind }) => kind === 'item')) return false;
  if (!mayHold(path, 'finalSeparator', platform)) return false;
  const isRelative = isComputed && !isRootedAt(at, path, platform);
  report({
    span: node,
    when: ['odd-name'],
    message: `If ${subjectOf(given)} ${isRelative ? 'is relative or ends' : 'ends'} in a separator${isOfList ? ' and the entry does not' : ''}, the two differ as text, although they name one place.`,
  });
  return true;
}

/** Unlike the operators, .NET's methods heed letter case. */
function checkLetterCase({ analysis, report }: RuleContext, step: StringStep, paths: Text[], sought: Text[]): void {
  const { node, by, action, syntax, subject, operand, rest, at } = step;
  if (node.kind !== 'invocation' || syntax !== 'plain' || analysis.target === 'pwsh-unix' || subject.value.kind === 'list')
    return;
  if (!/^(contains|startswith|endswith|equals|indexof|replace)$/.test(action) || rest.length > (action === 'replace' ? 1 : 0))
    return;
  // A list has a Contains too.
  if (action === 'contains' && singlesIn(subject.value).some(({ kind }) => kind === 'hole') && !sought.every(known)) return;
  if (operand.value.kind === 'list' || !sought.every((one) => paths.every((path) => mayDifferInCase(analysis, path, one))))
    return;
  if ([subject, operand].some((side) => stepsBehind(analysis, side.node, at).some((name) => /^to(lower|upper)/.test(name))))
    return;
  const takesComparison = action !== 'contains' && action !== 'replace';
  report({
    span: node,
    when: ['odd-name'],
    message: `If the path spells ${excerpt(operand.node, 40)} in another letter case, ${by} does not find it: it heeds case, which Windows does not.`,
    fixes: [
      fix('Ignore letter case', false, takesComparison ? insertAt(node, operand.node.end, ", 'OrdinalIgnoreCase'") : undefined),
    ],
  });
}

/** Whether someone else has spelt the part of the path that is looked for. */
function mayDifferInCase(analysis: Analysis, path: Text, sought: Text): boolean {
  const written = known(sought);
  if (path.pieces.at(-1)?.kind !== 'hole' || !isPath(analysis, path) || afterPrefix(path, sought)) return false;
  // A bare word may be a placeholder, and an address is no path.
  if (written !== undefined)
    return /[a-z]{2}/i.test(written) && (/[\\/]\w|^\.\w+\./.test(written) || isFileName(sought)) && !written.includes('://');
  const first = leadingHole(sought);
  const isPartOfIt = holesOf(path).some(
    (hole) => hole.origin === first?.origin || (hole.source && first && afterPrefix(hole.source, textFrom(first))),
  );
  return first !== undefined && !first.via && first.role !== 'name' && !isPartOfIt && isPath(analysis, sought);
}
