// String work that looks for a backslash in a path of this machine.
import type { Analysis, Argument } from '../../evaluate/facts/facts';
import { perRun } from '../../evaluate/facts/memo';
import { usesStartingWith } from '../../evaluate/facts/path-evidence';
import { routineOf } from '../../evaluate/facts/platforms';
import { stepsBehind, type StringStep, stringStepsOf } from '../../evaluate/facts/string-steps';
import { textOf } from '../../syntax/positions';
import { stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { groupBy } from '../../values/groups';
import { flatten, holesOf, leadingHole, slice } from '../../values/text';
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
    if (!isLocalPath && !sought.every((one) => continuesLocalFolder(analysis, one))) continue;
    if (stepsBehind(analysis, subject.node, at).some((name) => name.endsWith('replace')) || triesSlashToo(analysis, step))
      continue;
    tell({
      at,
      span: operand.node,
      cause: `\\ in ${paths.map((path) => show(analysis, slice(path, 0, 1))).join()}`,
      message: `On Unix ${isLocalPath ? excerpt(subject.node, 40) : 'a path'} is separated by /, so ${outcomes[action]}.`,
      fixes: [takeEither(analysis, step)],
    });
  }
}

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

const stepsWithSlash = perRun((analysis) =>
  groupBy(
    stringStepsOf(analysis).filter(({ operand }) => stringsOf(operand.value).some(takesSlash)),
    ({ at }) => routineOf(at).body,
  ),
);

/** `$path.EndsWith('\') -or $path.EndsWith('/')`. */
function triesSlashToo(analysis: Analysis, { action, operand, rest, at }: StringStep): boolean {
  const spellings = ({ value }: Argument): string[] => stringsOf(value).map((one) => flatten(one).replace(/\\+/g, '/'));
  const own = spellings(operand);
  const others = (stepsWithSlash(analysis).get(routineOf(at).body) ?? [])
    .slice(0, 100)
    .filter((other) => other.action === action);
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
