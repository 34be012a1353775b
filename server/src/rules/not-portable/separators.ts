// String work that looks for one system's separator, or for a drive, in a path of this machine.
import { pathUsesOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Argument } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { perRun } from '../../evaluate/facts/memo';
import { usesStartingWith } from '../../evaluate/facts/path-evidence';
import { isWindowsProgram, routineOf } from '../../evaluate/facts/platforms';
import { stepsBehind, type StringStep, stringStepsOf } from '../../evaluate/facts/string-steps';
import { textOf } from '../../syntax/positions';
import { constantOf, stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { groupBy } from '../../values/groups';
import { flatten, holesOf, known, leadingHole, sameText, slice } from '../../values/text';
import type { Text } from '../../values/value';
import { fix, replaceNode } from '../fixing/edits';
import type { Fix, RuleContext } from '../rule';
import { show } from '../support/wording';
import type { Tell } from './telling';

const outcomes: Partial<Record<StringStep['action'], string>> = {
  equals: 'the two are never equal',
  like: 'this pattern does not match',
  match: 'this pattern does not match',
  split: 'splitting at \\ leaves it whole',
  replace: 'nothing is replaced',
  contains: 'this is never true',
  startswith: 'this is never true',
  endswith: 'this is never true',
  trimstart: 'the leading one stays',
  indexof: 'this gives -1',
  lastindexof: 'this gives -1',
};

export function checkSeparators({ analysis }: RuleContext, tell: Tell): void {
  for (const step of stringStepsOf(analysis)) {
    const { action, subject, operand, rest, at } = step;
    const sought = stringsOf(operand.value);
    if (!outcomes[action] || !sought.some((one) => needsBackslash(one, step)) || sought.some(takesSlash)) continue;
    // Backslashes are turned into slashes, or escaped, in case there are any.
    if (rest.some(({ value }) => stringsOf(value).some((one) => /^[\\/]+$/.test(flatten(one))))) continue;
    const paths = stringsOf(subject.value);
    if (paths.length === 0 || paths.some((path) => flatten(path).includes('\\'))) continue;
    const isLocalPath = paths.every((path) => isLocal(analysis, path));
    const isSure = isLocalPath || sought.every((one) => continuesLocalFolder(analysis, one));
    if (!isSure && !paths.every((path) => mayBeLocal(analysis, step, path))) continue;
    if (stepsBehind(analysis, subject.node, at).some((name) => name.endsWith('replace')) || triesSlashToo(analysis, step))
      continue;
    tell({
      at,
      span: operand.node,
      cause: `\\ in ${paths.map((path) => show(analysis, slice(path, 0, 1))).join()}`,
      when: isSure ? [] : ['other-machine'],
      message: isSure
        ? `On Unix ${isLocalPath ? excerpt(subject.node, 40) : 'a path'} is separated by /, so ${outcomes[action]}.`
        : `If ${excerpt(subject.node, 40)} is a path on Unix, it is separated by /, so ${outcomes[action]}.`,
      fixes: [takeEither(analysis, step)],
    });
  }
}

/** An account and a server's instance have a backslash too, so the use or the pattern must show that it is a path. */
function mayBeLocal(analysis: Analysis, { action, operand, at }: StringStep, path: Text): boolean {
  const first = leadingHole(path);
  if (!first || first.form === 'name' || first.role === 'environment' || isInTest(at)) return false;
  const isOfFolder = (one: Text): boolean => /\\\w{2,}\\|^\.\\|\uFFFC\(?\\+(\*?$|\|)/.test(flatten(one));
  if (usesStartingWith(analysis, first).length > 0) return true;
  return action === 'endswith' || (action !== 'equals' && stringsOf(operand.value).every(isOfFolder));
}

/** A drive letter is how the script tells a full path from a relative one. */
export function checkDriveTests({ analysis }: RuleContext, tell: Tell): void {
  for (const step of stringStepsOf(analysis)) {
    const { node, action, subject, operand, at } = step;
    const pattern = constantOf(operand.value) ?? '';
    const asksForDrive =
      action === 'match' ? /^\^(\[[a-z-]+\]|\\w|\.)\+?\\?:[^/]*$/i : action === 'like' ? /^[?*]:\\?\*$/ : /^:\\?$/;
    const paths = stringsOf(subject.value);
    if (!/^(match|like|contains)$/.test(action) || !asksForDrive.test(pattern) || paths.length === 0) continue;
    if (!paths.every((path) => isLocal(analysis, path)) || hasSlashTest(analysis, step)) continue;
    const message = `If ${excerpt(subject.node, 40)} is a full path on Unix, it has no drive, so this takes it for a relative one. [IO.Path]::IsPathRooted works everywhere.`;
    tell({ at, span: node, cause: node, when: ['elsewhere'], message });
  }
}

/** `$path.Replace('/', '\')` leaves no mark on an unknown path, so its takers are looked for. */
export function checkTurnedSlashes({ analysis }: RuleContext, tell: Tell): void {
  for (const { node, action, subject, operand, rest, at } of stringStepsOf(analysis)) {
    if (action !== 'replace' || !/^\\?\/$/.test(constantOf(operand.value) ?? '') || constantOf(rest[0]?.value) !== '\\') continue;
    const use = pathUsesOf(analysis, node).find(
      ({ consumer, effect, command }) => consumer !== 'powershell' && effect !== undefined && !isWindowsProgram(command),
    );
    if (!use || stringsOf(subject.value).every((path) => known(path) !== undefined)) continue;
    tell({
      at,
      span: node,
      cause: node,
      message: `This turns each / into \\, which on Unix ${use.command} takes for part of a name.`,
      related: [{ span: use.node, message: `${use.command} gets the path here.` }],
    });
  }
}

/** On Windows, a path that the system gives holds no `/`. */
export function checkSlashes({ analysis, choice }: RuleContext, tell: Tell): void {
  for (const step of stringStepsOf(analysis)) {
    const { action, subject, operand, rest, at } = step;
    const [paths, sought] = [stringsOf(subject.value), stringsOf(operand.value)];
    const isOnlySlash = (one: Text): boolean => takesSlash(one) && !/\\(?!\.)|:\/|[[|]/.test(flatten(one));
    if (!outcomes[action] || action === 'equals' || sought.length === 0 || !sought.every(isOnlySlash)) continue;
    const isGiven = (path: Text): boolean => path.pieces[0]?.via?.as === 'fullName' && !flatten(path).includes('/');
    if (
      paths.length === 0 ||
      !paths.every(isGiven) ||
      rest.some(({ value }) => /^[\\\uFFFC]+$/.test(stringsOf(value).map(flatten).join('')))
    )
      continue;
    if (stepsBehind(analysis, subject.node, at).some((name) => name.endsWith('replace')) || hasBackslashTest(analysis, step))
      continue;
    // A script that asks for no system may be meant for Unix alone.
    const isMeant = choice.declared.includes(analysis.target);
    tell({
      at,
      span: operand.node,
      cause: '/',
      when: isMeant ? [] : ['other-machine'],
      message: `On Windows ${excerpt(subject.node, 40)} is separated by \\, so ${outcomes[action]?.replace('\\', '/')}.`,
    });
  }
}

function someStepBeside(analysis: Analysis, { subject, at }: StringStep, passes: (sought: Text) => boolean): boolean {
  const [path] = stringsOf(subject.value);
  return (stepsByRoutine(analysis).get(routineOf(at).body) ?? [])
    .slice(0, 100)
    .some(
      (other) =>
        stringsOf(other.operand.value).some(passes) && stringsOf(other.subject.value).some((one) => path && sameText(one, path)),
    );
}

const hasSlashTest = (analysis: Analysis, step: StringStep): boolean => someStepBeside(analysis, step, takesSlash);
const hasBackslashTest = (analysis: Analysis, step: StringStep): boolean =>
  someStepBeside(analysis, step, (one) => /\\(?!\.)/.test(flatten(one)));

/** A drive, a share or an account is looked for on purpose, and so is a backslash in a set of characters. */
function needsBackslash(sought: Text, { syntax }: StringStep): boolean {
  const flat = flatten(sought);
  if (syntax !== 'regex') return flat.includes('\\') && !/^\\\\|^.?:|^\*:|::|^\w+:/.test(flat);
  return (
    /(^|[^\\])(\\\\)+/.test(flat.replace(/\[[^\]]*\]/g, '')) &&
    flat.includes('\\\\') &&
    !/^\^?\\\\\\\\|^\^\\\\|:\)?\\\\/.test(flat)
  );
}

/** Whether it allows for `/`. One that the system's folder brought along is not the author's. */
function takesSlash({ pieces }: Text): boolean {
  return pieces.some((piece) => piece.kind === 'literal' && piece.origin !== undefined && piece.text.includes('/'));
}

/** A path that this machine gave or is given, so that it has this machine's separators. */
function isLocal(analysis: Analysis, path: Text): boolean {
  const first = leadingHole(path);
  if (first?.form === 'full' || holesOf(path).some(({ role }) => role === 'subfolders')) return true;
  if (!first || first.form === 'name') return false;
  const read = first.naming?.by;
  if (read?.kind === 'member' && (read.key === 'directoryname' || read.key === 'providerpath')) return true;
  // What a file or a server gave may have been written on Windows.
  const reachesDisk =
    first.role === 'parameter' &&
    usesStartingWith(analysis, first).some(({ use }) => use.effect !== undefined && use.at.frame.kind !== 'remote');
  return reachesDisk || (first.source !== undefined && isLocal(analysis, first.source));
}

/** `"$PSScriptRoot\a"` is `/repo\a` on Unix, which no path there starts with. */
function continuesLocalFolder(analysis: Analysis, sought: Text): boolean {
  const [first] = holesOf(sought);
  const folder = first?.name === 'escaped' && first.source ? leadingHole(first.source) : first;
  return folder?.form === 'full' && /^\^?\uFFFC/.test(flatten(sought)) && isLocal(analysis, { ...sought, pieces: [folder] });
}

const stepsByRoutine = perRun((analysis) =>
  groupBy(
    stringStepsOf(analysis).filter(({ operand }) => stringsOf(operand.value).some((one) => /[\\/]/.test(flatten(one)))),
    ({ at }) => routineOf(at).body,
  ),
);

/** `$path.EndsWith('\') -or $path.EndsWith('/')`. */
function triesSlashToo(analysis: Analysis, { action, operand, rest, at }: StringStep): boolean {
  const spellings = ({ value }: Argument): string[] => stringsOf(value).map((one) => flatten(one).replace(/\\+/g, '/'));
  const own = spellings(operand);
  const others = (stepsByRoutine(analysis).get(routineOf(at).body) ?? [])
    .slice(0, 100)
    .filter((other) => other.action === action && stringsOf(other.operand.value).some(takesSlash));
  return [...others.map((other) => other.operand), ...rest].some((other) => spellings(other).some((one) => own.includes(one)));
}

function takeEither({ script }: Analysis, { action, syntax, operand: { node } }: StringStep): Fix | undefined {
  if ((node.kind !== 'string' && node.kind !== 'template') || node.quoting === 'bare') return undefined;
  const written = textOf(node);
  if (syntax !== 'plain') {
    const text = syntax === 'regex' ? written.replaceAll('\\\\', '[\\\\/]') : written.replaceAll('\\', '[\\/]');
    return text === written || /\[/.test(written) ? undefined : fix('Take either separator', false, { span: node, text });
  }
  const separator = '[IO.Path]::DirectorySeparatorChar';
  const title = "Use the system's separator";
  if (written.slice(1, -1) === '\\')
    return fix(title, false, replaceNode(script, node, action === 'split' ? separator : `[string]${separator}`, 'typed'));
  return written.startsWith('"')
    ? fix(title, false, { span: node, text: written.replaceAll('\\', `$(${separator})`) })
    : undefined;
}
