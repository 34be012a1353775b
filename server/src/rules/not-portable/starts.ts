// A path that starts at a variable, a drive or a folder that this system does not have.
import { consumerOf, definitionsNamed, definitionsOf, goesOutOfSight, pathUsesOf, sourceOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Moment, PathUse } from '../../evaluate/facts/facts';
import { onFailure } from '../../evaluate/facts/failure';
import { isTested, someConditionReads } from '../../evaluate/facts/knowledge';
import { perRun } from '../../evaluate/facts/memo';
import { isWrittenForUnix } from '../../evaluate/facts/platform-branches';
import {
  isUnixVariable,
  isWindowsPlace,
  isWindowsProgram,
  mayBeOnUnixBranch,
  windowsVariableKind,
} from '../../evaluate/facts/platforms';
import { callsAt, select } from '../../evaluate/facts/selection';
import { entryOf } from '../../evaluate/facts/sequence';
import { occurrencesIn } from '../../evaluate/facts/variables';
import { type Platform, platformOf } from '../../paths/target';
import type { Node, Variable } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { afterPrefix } from '../../values/path-facts';
import { flatten, leadingHole, text } from '../../values/text';
import type { Hole, Literal, Piece, Text } from '../../values/value';
import { fix, replaceNode } from '../fixing/edits';
import type { Fix, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { show } from '../support/wording';
import type { Tell } from './telling';

function isForeign(path: Text, platform: Platform): boolean {
  const first = leadingHole(path);
  if (platform === 'windows') return first ? isUnixVariable(first) : /^\/tmp(\/|$)/.test(flatten(path));
  // Unix spells it in capitals.
  const isMiscased = first !== undefined && isUnixVariable(first) && first.name !== first.name.toUpperCase();
  return isMiscased || isWindowsPlace(path) || (first !== undefined && windowsVariableKind(first) !== undefined);
}

/** An alternative that the script gives is a fallback; what a caller might pass is none. */
function hasOnlyForeign(paths: readonly Text[], platform: Platform): boolean {
  const given = paths.filter((path) => leadingHole(path)?.role !== 'parameter');
  return given.length > 0 && given.every((path) => isForeign(path, platform));
}

const foreignUses = select('uses', ({ paths }, platform) => hasOnlyForeign(paths, platform));
const foreignCombinations = select(
  'joins',
  ({ by, parts: [base] }, platform) =>
    (by === 'Combine' || by === 'Join') && base && hasOnlyForeign(stringsOf(base.value), platform),
);

/** `"$env:HOME\Documents"` can only be meant for Windows, whatever else its variable may hold. */
const unixVariablesBeforeBackslash = select(
  'joins',
  ({ by, result }, platform) =>
    by === 'text' &&
    platform === 'windows' &&
    result.kind === 'text' &&
    result.pieces.slice(1, 2).some(isWrittenWithBackslash) &&
    isForeign(result, platform),
);

const isEveryday = (path: Text | undefined): boolean => {
  const first = path && leadingHole(path);
  return first !== undefined && windowsVariableKind(first) === 'everyday' && /^\uFFFC([\\/]|$)/.test(flatten(path ?? text('')));
};

/** Paths that are built here and used where the evaluator does not see it. */
const builtOnWindowsFolders = select(
  'joins',
  ({ by, result }, platform) => by === 'text' && platform === 'unix' && result.kind === 'text' && isEveryday(result),
);
const handedWindowsFolders = select(
  'commands',
  ({ callee, words }, platform) =>
    callee === 'unknown' &&
    platform === 'unix' &&
    words.some(({ argument }) => argument?.value.kind === 'text' && isEveryday(argument.value)),
);

function checkUnseenUses(context: RuleContext, tell: Tell): void {
  const { analysis } = context;
  const built = builtOnWindowsFolders(analysis)
    .filter(({ node }) => pathUsesOf(analysis, node).length === 0 && goesOutOfSight(analysis, node))
    .map(({ node, parts, result, at }) => ({
      node: sourceOf(analysis, parts[0]?.node ?? node, at),
      site: node,
      value: result,
      at,
    }));
  const handed = handedWindowsFolders(analysis).flatMap(({ node: site, words, at }) =>
    words.flatMap(({ argument }) => {
      const node = argument && sourceOf(analysis, argument.node, at);
      return argument && node?.kind === 'variable' && node.scope === 'env' ? { node, value: argument.value, site, at } : [];
    }),
  );
  for (const { value, ...start } of [...built, ...handed]) {
    const [path] = stringsOf(value);
    const first = path && leadingHole(path);
    if (first && isEveryday(path)) checkVariable(context, tell, { ...start, command: '' }, path, first);
  }
}

type Start = Pick<PathUse, 'node' | 'site' | 'command' | 'at'>;

export function checkStarts(context: RuleContext, tell: Tell): void {
  const { analysis } = context;
  for (const { node, parts, result, at } of unixVariablesBeforeBackslash(analysis)) {
    const [path, [use]] = [stringsOf(result)[0], pathUsesOf(analysis, node)];
    const first = path && leadingHole(path);
    const tellSurely: Tell = (trouble) => tell({ ...trouble, isForThisSystem: true });
    if (use && first)
      checkVariable(context, tellSurely, { ...use, node: sourceOf(analysis, parts[0]?.node ?? node, at), at }, path, first);
  }
  for (const use of foreignUses(analysis)) {
    const path = use.paths.find((one) => leadingHole(one)?.role !== 'parameter');
    const first = path?.pieces[0];
    if (!path || !first || isProbe(analysis, use, path) || (use.consumer === 'program' && isWindowsProgram(use.command)))
      continue;
    if (first.kind === 'hole') checkVariable(context, tell, use, path, first);
    else checkWritten(context, tell, use, path, first);
  }
  checkUnseenUses(context, tell);
  for (const { node: site, by, parts, result, at } of foreignCombinations(analysis)) {
    const [built] = stringsOf(result);
    const uses = pathUsesOf(analysis, site).filter((use) => built && use.paths.some((one) => afterPrefix(one, built)));
    if (built && uses.length > 0 && uses.every((use) => isProbe(analysis, use, built))) continue;
    const path = parts[0] && stringsOf(parts[0].value).find((one) => leadingHole(one)?.role === 'environment');
    const first = path && leadingHole(path);
    if (parts[0] && first) checkVariable(context, tell, { node: parts[0].node, site, command: by, at }, path, first);
  }
}

const throws = select('exits', ({ node }) => node.kind === 'jump' && node.keyword === 'throw');

/** Whether a test on the way has given this answer for the path, or for a folder above it. */
function hasTested(at: Moment, path: Text, answer: boolean): boolean {
  return someConditionReads(at, ({ value }, holds) => {
    const test = value.kind === 'hole' ? value.test : undefined;
    if (test?.question !== 'exists' || (test.answer === holds) !== answer) return false;
    return stringsOf(test.subject).some((tested) => afterPrefix(path, tested));
  });
}

/** Whether the tested variable goes on to a place that this system has: in the next round of its loop, or once the test has failed. */
function hasOtherCandidate(analysis: Analysis, variable: Variable, at: Moment, path: Text): boolean {
  const [present] = definitionsOf(analysis, variable, at);
  const isOfLoop = present && consumerOf(analysis, present.from).kind === 'iterated';
  return definitionsNamed(analysis, variable.key).some(
    (other) =>
      other.at.frame === at.frame &&
      stringsOf(other.value).some((one) => !isForeign(one, platformOf(analysis.target))) &&
      ((isOfLoop && other.from === present.from) || hasTested(other.at, path, false)),
  );
}

/** Whether the script only looks if the place is there, and can do without it. */
function isProbe(analysis: Analysis, { node, effect, at }: PathUse, path: Text): boolean {
  if (effect !== 'test') return hasTested(at, path, true) || (effect === 'read' && onFailure(at) === 'silenced');
  if (node.kind === 'variable' && hasOtherCandidate(analysis, node, at, path)) return true;
  const first = leadingHole(path);
  // Every system has a home and a temporary folder, so looking in those is no way to ask which system this is.
  if (first && path.pieces.length > 1 && !isWindowsPlace(path)) return false;
  return !throws(analysis).some((exit) => hasTested(exit.at, path, false));
}

const replacements: Readonly<Record<string, string | undefined>> = {
  temp: '[IO.Path]::GetTempPath()',
  tmp: '[IO.Path]::GetTempPath()',
  tmpdir: '[IO.Path]::GetTempPath()',
  userprofile: '$HOME',
  home: '$HOME',
  appdata: "[Environment]::GetFolderPath('ApplicationData', 'DoNotVerify')",
  localappdata: "[Environment]::GetFolderPath('LocalApplicationData', 'DoNotVerify')",
};

/** For each variable, the read that brings it to each argument. */
const readsByArgument = perRun(() => new Map<string, ReadonlyMap<Node, Variable>>());

function readOf(analysis: Analysis, argument: Node, key: string): Variable | undefined {
  const found = readsByArgument(analysis);
  if (!found.has(key)) {
    const reads = (occurrencesIn(analysis.script).get(`env:${key}`) ?? []).map(({ variable }) => variable);
    const pairsOf = (read: Variable): [Node, Variable][] =>
      [read, ...pathUsesOf(analysis, read).map(({ node }) => node)].map((node) => [node, read]);
    found.set(key, new Map(reads.flatMap(pairsOf)));
  }
  return found.get(key)?.get(argument);
}

/** Join-Path turns slashes too, so only the script's own spelling tells. */
function isWrittenWithBackslash(piece: Piece): boolean {
  return piece.kind === 'literal' && piece.origin?.value.includes('\\') === true;
}

/** `#Requires -Version 5.1` also heads scripts for Unix, so it alone does not show that one is meant for Windows. */
function isMeantForWindows({ choice: { declared, targets, grounds } }: RuleContext, path: Text, at: Moment): boolean {
  // A library that is loaded on both systems may have functions for either.
  const isShared = grounds?.some(({ target }) => target === 'pwsh-unix') && entryOf(at.frame).kind !== 'script';
  const isDeclared = declared.includes('pwsh-windows') || declared.length === targets.length;
  return (isDeclared && !isShared) || path.pieces.some(isWrittenWithBackslash);
}

function checkVariable(context: RuleContext, tell: Tell, { node, site, command, at }: Start, path: Text, variable: Hole): void {
  const { analysis, project } = context;
  const { name } = variable;
  const key = name.toLowerCase();
  const spellings = ['env:', 'Env:', 'env:\\', 'Env:\\'].map((drive) => text(drive + name));
  if ([variable, ...spellings].some((value) => isTested(at, value))) return;
  const isOnUnix = analysis.target === 'pwsh-unix';
  const isSure = isOnUnix || isMeantForWindows(context, path, at);
  // In code for Unix, the variable is no slip.
  const isForUnix = context.choice.targets.includes('pwsh-unix') && isWrittenForUnix(analysis.script);
  // 5.1 has no $IsWindows, and so takes the branches for Unix. The run for 7 judges the others.
  const mayBeMisled = analysis.target === 'powershell-5.1' && occurrencesIn(analysis.script).has('iswindows');
  if (!isSure && (isForUnix || mayBeMisled || mayBeOnUnixBranch(analysis, at))) return;
  const own = analysis.script.source.path;
  if (analysis.module && project.indexFor(own).isElsewhere('sets', `env:${key}`, own)) return;
  const read = readOf(analysis, node, key);
  tell({
    at,
    span: read ?? node,
    cause: key,
    isDeliberate: isWindowsPlace(path),
    when: isSure ? [] : ['empty'],
    message: `${isSure ? `${isOnUnix ? 'Linux and macOS do' : 'Windows does'} not set $env:${name}, so` : `If $env:${name} is not set, as on Windows,`} ${command ? `the path that ${command} gets` : 'this path'} lacks its start there.`,
    related: command ? [{ span: site, message: `${command} gets the path here.` }] : [],
    fixes: [replaceVariable(analysis, read, replacements[key])],
  });
}

function replaceVariable({ script }: Analysis, read: Variable | undefined, code: string | undefined): Fix | undefined {
  if (!read || !code) return undefined;
  const isPlain = code.startsWith('$') && !/[\w:?]/.test(read.source.text.charAt(read.end));
  return fix(
    `Use ${code}`,
    false,
    isPlain ? { span: read, text: code } : replaceNode(script, read, code, code.startsWith('$') ? 'value' : 'typed'),
  );
}

function checkWritten(context: RuleContext, tell: Tell, use: PathUse, path: Text, first: Literal): void {
  const { analysis } = context;
  const { command, consumer, effect, site, at } = use;
  if (consumer === 'program' || command === 'Split-Path' || (consumer === 'dotnet' && !effect)) return;
  const isRemote = callsAt(analysis, site).some(({ binding }) =>
    ['tosession', 'fromsession'].some((key) => binding?.bound.has(key)),
  );
  const letter = first.text.charAt(0).toUpperCase();
  if (isRemote || at.drives.some(({ name }) => name.toUpperCase() === letter)) return;
  const { node: span, related } = blame(use.node, at, first);
  const place = { at, span, cause: letter, related: [...related, ...originOf(first, span, 'It is written here.')] };
  if (analysis.target === 'pwsh-unix') {
    const outcome = consumer === 'dotnet' ? 'takes it for part of a name in' : 'fails on';
    tell({
      ...place,
      isDeliberate: true,
      message: `Unix has no drive ${letter}:, so ${command} ${outcome} ${show(analysis, path)}.`,
    });
  } else if (isMeantForWindows(context, path, at)) {
    tell({ ...place, message: 'Windows has no /tmp. [IO.Path]::GetTempPath() works everywhere.' });
  }
}
