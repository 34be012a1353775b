// A folder or a name that is looked for in a path as mere text.
import { mayHold } from '../../evaluate/facts/contents';
import type { Analysis, Moment } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { isFolderListEntry } from '../../evaluate/facts/folder-lists';
import { isFormTested, isRootedAt } from '../../evaluate/facts/knowledge';
import { declarationOf, isBareDrive, subjectOf } from '../../evaluate/facts/origins';
import { entryNamedBy, isFileName, isPath } from '../../evaluate/facts/path-evidence';
import { isWrittenForUnix } from '../../evaluate/facts/platform-branches';
import { joinsAt } from '../../evaluate/facts/selection';
import { isEndTested, stepsBehind, type StringStep, stringStepsOf } from '../../evaluate/facts/string-steps';
import { platformOf } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { sameHole } from '../../values/holes';
import { afterPrefix, endsWithSeparator, entryOf, isFull } from '../../values/path-facts';
import {
  concat,
  flatten,
  holesOf,
  known,
  leadingHole,
  loneHole,
  mapLiterals,
  sharedLength,
  slice,
  textFrom,
} from '../../values/text';
import type { Hole, Text } from '../../values/value';
import { appendMember, fix, operandOf, replaceNode } from '../fixing/edits';
import type { Fix, RuleContext } from '../rule';
import { show } from '../support/wording';
import { isUnknownExtension } from './extensions';

/** The plain text that a step looks for at the start of its subject, or replaces in it. */
function soughtBy({ action, syntax }: StringStep, operand: Text): Text | undefined {
  const flat = flatten(operand);
  if (action === 'like') return /^[^*?]+\*$/.test(flat) ? slice(operand, 0, flat.length - 1) : undefined;
  if (syntax === 'plain') return action === 'startswith' || action === 'replace' ? operand : undefined;
  const [escaped] = holesOf(operand);
  if (action === 'split' || escaped?.name !== 'escaped' || !escaped.source || !/^\^?\uFFFC(\\\\|\/)?$/.test(flat))
    return undefined;
  const after = slice(operand, flat.indexOf('\uFFFC') + 1);
  return concat([escaped.source, mapLiterals(after, (part) => part.slice(0, 1))]);
}

export function checkPrefix(context: RuleContext, step: StringStep): void {
  const roots = stringsOf(step.operand.value).flatMap((one) => soughtBy(step, one) ?? []);
  const [root] = roots;
  if (
    !root ||
    isInTest(step.at) ||
    (roots.length === 1 && checkUntidyRoot(context, step, root)) ||
    checkRelativeRoot(context, step, root)
  )
    return;
  // The script has seen to the final separator if it adds one on some branch only.
  if (roots.every((one) => endsWithSeparator(one) === true)) checkAddedSeparator(context, step, roots);
  else if (roots.every((one) => endsWithSeparator(one) !== true)) checkBoundary(context, step, root);
}

/** A folder as the script wrote it is looked for in full names, from which the system has removed its `..` and turned its slashes. */
export function checkUntidyRoot(
  { analysis, report }: RuleContext,
  { by, action, subject, operand, at }: StringStep,
  root: Text,
): boolean {
  const paths = stringsOf(subject.value);
  const isFullName = ({ pieces: [first] }: Text): boolean => first?.via?.as === 'fullName' && first.via.of.kind === 'item';
  if (paths.length === 0 || !paths.every(isFullName) || leadingHole(root)?.form !== 'full') return false;
  const written = root.pieces.flatMap((piece) => (piece.kind === 'literal' && !piece.via ? piece.text : [])).join('');
  const hasSlash =
    written.includes('/') && action !== 'substring' && analysis.target !== 'pwsh-unix' && !isWrittenForUnix(analysis.script);
  const hasDots = /[\\/]\.\.([\\/]|$)/.test(written);
  if (!hasDots && !hasSlash) return false;
  const isReworked = [subject, operand].some(({ node }) =>
    stepsBehind(analysis, node, at).some((name) => /replace|fullpath/.test(name)),
  );
  const turned = mapLiterals(root, (part) => part.replaceAll('/', '\\'));
  const triesBoth = (other: StringStep): boolean =>
    other.at.frame === at.frame &&
    stringsOf(other.operand.value).some((one) => sharedLength(one, turned) >= flatten(turned).length);
  if (isReworked || (!hasDots && stringStepsOf(analysis).some(triesBoth))) return false;
  report({
    span: operand.node,
    message: `${excerpt(operand.node, 40)} still has its ${hasDots ? '.., which no full name has' : '/, which no full name has on Windows'}, so ${by} ${action === 'substring' ? 'cuts in the wrong place' : 'never finds that there'}.`,
    fixes: [resolveFirst(analysis, operand.node)],
  });
  return true;
}

/** A caller's folder, as it was given, is taken for the start of the full paths that were found in it. */
export function checkRelativeRoot(
  { analysis, report }: RuleContext,
  { by, action, subject, operand, at }: StringStep,
  root: Text,
): boolean {
  const given = leadingHole(root);
  if (!given?.parameter?.exposed || given.form || isRootedAt(at, root, platformOf(analysis.target))) return false;
  const isResolved = (path: Text): boolean => {
    const start = leadingHole(path);
    const source = start?.source && leadingHole(start.source);
    return start?.form === 'full' && (sameHole(start, given) || (source !== undefined && sameHole(source, given)));
  };
  if (!stringsOf(subject.value).some(isResolved)) return false;
  report({
    span: operand.node,
    when: ['elsewhere'],
    likely: hasRelativeDefault(given),
    message: `If ${subjectOf(given)} is relative, such as .\\src, the full path does not start with it, so ${by} ${action === 'substring' ? 'cuts in the wrong place' : 'does not find it there'}.`,
    fixes: [resolveFirst(analysis, operand.node)],
  });
  return true;
}

function hasRelativeDefault(given: Hole): boolean {
  const initial = declarationOf(given)?.initial;
  return initial?.kind === 'string' && /^\.\.?([\\/]|$)/.test(initial.value);
}

function resolveFirst({ script }: Analysis, operand: Node): Fix | undefined {
  const first = operand.kind === 'binary' ? operand.left : operand;
  const root = first.kind === 'member' ? first.receiver : first;
  const code = root.kind === 'variable' ? `Convert-Path -LiteralPath ${operandOf(root)}` : undefined;
  return fix('Resolve it first', false, replaceNode(script, root, code, 'command'));
}

function checkAddedSeparator({ analysis, report }: RuleContext, step: StringStep, roots: readonly Text[]): void {
  const { by, subject, operand, at } = step;
  // Before a slash may as well stand an owner, a branch or an address.
  const isOfPaths = [...roots, ...stringsOf(subject.value)].some((one) => flatten(one).includes('\\') || isPath(analysis, one));
  if (!isOfPaths || roots.some((root) => /:\/\/|^\\\\\uFFFC\\$/.test(flatten(root)))) return;
  const folders = roots.map((root) => slice(root, 0, flatten(root).length - 1));
  const holding = folders.map((folder) => mayHold(folder, 'finalSeparator', platformOf(analysis.target))).find(Boolean);
  if (!holding || holding.piece.kind !== 'hole' || holding.piece.source || holding.piece.form === 'name') return;
  // Join-Path adds a separator only where there is none.
  if (stepsBehind(analysis, operand.node, at).some((name) => name === 'join-path' || name === 'combine')) return;
  if (isEndTested(analysis, textFrom(holding.piece))) return;
  report({
    span: operand.node,
    when: holding.when,
    message: `If ${holding.clause}, as a drive's root does, this adds a second one, and ${by} does not find it in any path.`,
    fixes: [trimFirst(analysis, step)],
  });
}

function trimFirst(analysis: Analysis, { operand }: StringStep): Fix | undefined {
  const folder = joinsAt(analysis, operand.node)[0]?.parts[0]?.node;
  const isPlain = folder?.kind === 'variable' || folder?.kind === 'member';
  return fix('Trim it first', false, isPlain ? appendMember(analysis.script, folder, "TrimEnd('\\', '/')") : undefined);
}

/** `C:\app-old` starts with `C:\app`. */
function checkBoundary({ analysis, report }: RuleContext, { by, action, subject, operand, rest }: StringStep, root: Text): void {
  const paths = stringsOf(subject.value);
  const mayBeAnywhere = (path: Text): boolean =>
    !known(path) && !afterPrefix(path, root) && (isPath(analysis, path) || loneHole(path)?.role === 'parameter');
  const last = root.pieces.at(-1);
  // What ends in a written name may well be meant as the start of several.
  if (last?.kind !== 'hole' || last.entry === 'file' || isBareDrive(last)) return;
  // An unknown that a full path is to start with is a folder.
  const isStartOfFull =
    action !== 'replace' && root.pieces.length === 1 && !last.form && paths.every((path) => leadingHole(path)?.form === 'full');
  const isFolder =
    last.form === 'full' || entryNamedBy(analysis, root) === 'folder' || isFolderListEntry(analysis, root) || isStartOfFull;
  if (!isFolder || paths.length === 0 || !paths.every(mayBeAnywhere)) return;
  if (action === 'replace' && !rest.some(({ value }) => stringsOf(value).some(({ pieces }) => pieces.length > 0))) return;
  report({
    span: operand.node,
    when: ['odd-name'],
    message: `If a sibling's name starts like that of ${show(analysis, root)}, as app-old does like app, ${by} takes it for that folder: no separator is asked for after it.`,
  });
}

function checkShareStart(
  { analysis, report }: Pick<RuleContext, 'analysis' | 'report'>,
  span: Node,
  paths: readonly Text[],
  at: Moment,
): void {
  const path = paths.find((one) => isPath(analysis, one) && /^(parameter|script|location)$/.test(leadingHole(one)?.role ?? ''));
  const start = path?.pieces[0];
  if (!path || !start || analysis.target === 'pwsh-unix' || isFormTested(at, path)) return;
  report({
    span,
    when: ['share'],
    message: `If ${subjectOf(start)} is on a share, this also halves the \\\\ that it starts with, and the path leads to the local drive.`,
  });
}

/** A name that is replaced in a whole path is replaced in its folders too. */
export function checkReplace(
  { analysis, choice, report }: RuleContext,
  { node, by, action, syntax, subject, operand, rest, at }: StringStep,
): void {
  if (action !== 'replace' || isInTest(at)) return;
  const [paths, [name]] = [stringsOf(subject.value), stringsOf(operand.value)];
  const only = name && loneHole(name);
  const sought = only?.name === 'escaped' ? only.source : name;
  if (!sought || paths.every((path) => known(path) !== undefined)) return;
  const isDoubled =
    known(sought) === (syntax === 'regex' ? '\\\\\\\\' : '\\\\') ||
    (syntax === 'regex' && /^\\\\(\+|\{2,?\})$/.test(known(sought) ?? ''));
  if (isDoubled && constantOf(rest[0]?.value) === '\\') return checkShareStart({ analysis, report }, node, paths, at);
  if (isUnknownExtension(sought) && paths.some(isFileName)) {
    const [path, extension] = [operandOf(subject.node), rest[0] && operandOf(rest[0].node)];
    const code =
      path &&
      `[IO.Path]::ChangeExtension(${path}, ${!extension || /^(''|"")$/.test(extension) ? '[NullString]::Value' : extension})`;
    const isPlain = rest.every(({ value }) => stringsOf(value).every((one) => /^(\.\w+)?$/.test(flatten(one))));
    return report({
      span: node,
      when: ['odd-name'],
      message: `If the name holds its extension twice, as app.json.js does, ${by} changes both places.`,
      fixes: [isPlain ? fix('Use ChangeExtension', false, replaceNode(analysis.script, node, code, 'typed')) : undefined],
    });
  }
  // A caller's value that is swapped for another, and is nowhere used as a path, is a name.
  const isSwapped =
    loneHole(sought)?.role === 'parameter' && !isPath(analysis, sought) && rest.some(({ value }) => constantOf(value) !== '');
  const isName = isSwapped || loneHole(sought)?.form === 'name' || /^\w[\w-]{2,}$/.test(known(sought) ?? '');
  const path = paths.find(
    (one) =>
      leadingHole(one) &&
      (isFull(one, platformOf(analysis.target)) || (isSwapped && leadingHole(one)?.form !== 'name' && isPath(analysis, one))),
  );
  // A word that is replaced in a folder's own path is meant for one of its folders.
  if (!isName || !path || (known(sought) !== undefined && entryOf(path) === 'folder')) return;
  if (
    analysis.target === 'pwsh-unix' &&
    leadingHole(path)?.role === 'temp' &&
    known(sought) === 'tmp' &&
    choice.declared.includes('pwsh-unix')
  )
    return report({ span: node, message: `On Linux the temporary folder is /tmp, so ${by} changes its name too.` });
  report({
    span: node,
    when: ['odd-name'],
    message: `If ${excerpt(operand.node, 40)} also occurs in the name of a folder in ${show(analysis, textFrom(...path.pieces.slice(0, 1)))}, ${by} changes that too, and the path leads elsewhere.`,
  });
}
