// Backslashes in a path for .NET or a program, which do not turn them as cmdlets do.
import { commandLinesOf } from '../../evaluate/facts/command-lines';
import type { Analysis, Argument, Moment, PathUse } from '../../evaluate/facts/facts';
import { pathsInLine } from '../../evaluate/facts/line-paths';
import { perRun } from '../../evaluate/facts/memo';
import { isWindowsPlace, isWindowsProgram, routineOf } from '../../evaluate/facts/platforms';
import { callsAt, callsOf, membersOf, select } from '../../evaluate/facts/selection';
import { stepsBehind, stringStepsOf } from '../../evaluate/facts/string-steps';
import { occurrencesIn } from '../../evaluate/facts/variables';
import { contains, textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { flatten, leadingHole, loneHole, slice } from '../../values/text';
import type { Literal, Text } from '../../values/value';
import { appendMember, fix, isOnlyFor } from '../fixing/edits';
import type { Fix, RuleContext } from '../rule';
import { dotnetUses } from '../support/dotnet-uses';
import { show } from '../support/wording';
import type { Tell } from './telling';

type Handover = Pick<PathUse, 'node' | 'command' | 'paths' | 'at'> & Partial<PathUse>;

const programUses = select('uses', ({ consumer }) => consumer === 'program');
const methodsOfLibraries = select(
  'members',
  ({ receiver, args }) => args.length > 0 && receiver.kind === 'instance' && isLibrary(receiver.type),
);

export function checkBackslashes({ analysis }: RuleContext, tell: Tell): void {
  const handovers = [
    ...dotnetUses(analysis),
    ...handedToPrograms(analysis),
    ...handedToLibraries(analysis),
    ...handedToEnvironment(analysis),
  ];
  for (const use of handovers)
    for (const path of use.paths) check(analysis, tell, use, path, `does not find ${show(analysis, path)}`);
  for (const { node, receiver, args, at } of membersOf(
    analysis,
    'getfilename',
    'getfilenamewithoutextension',
    'getdirectoryname',
  )) {
    const [argument] = args;
    if (!argument || receiver.kind !== 'type' || node.member.kind !== 'string') continue;
    const paths = stringsOf(argument.value).filter((path) => /\\[^/]*$/.test(flatten(path)));
    const use = { node: argument.node, command: node.member.value, paths, at };
    for (const path of paths) check(analysis, tell, use, path, 'does not split the path there; Split-Path takes either slash');
    if (isForeignData(analysis, argument, at))
      tell({
        at,
        span: argument.node,
        cause: node,
        when: ['other-machine'],
        message: `If this path comes from a Windows machine, ${use.command} does not split it on Unix; Split-Path takes either slash.`,
      });
  }
}

const stepsOnBackslashes = perRun((analysis) =>
  stringStepsOf(analysis).filter(({ operand, rest }) =>
    [operand, ...rest].some(({ value }) => /^\\{1,2}$/.test(constantOf(value) ?? '')),
  ),
);

/** A property of an object that is no file, in a function that shows it meets backslashes. */
function isForeignData(analysis: Analysis, { node, value }: Argument, at: Moment): boolean {
  const isUnknown = (path: Text): boolean => {
    const only = loneHole(path);
    return only !== undefined && !only.form && !only.via && !only.source;
  };
  if (node.kind !== 'member' || node.key === 'fullname' || node.key === 'name' || !stringsOf(value).some(isUnknown)) return false;
  return stepsOnBackslashes(analysis).some((step) => routineOf(step.at) === routineOf(at));
}

/** An argument may as well be a regular expression, an escape or an account. */
function isPlainlyPath(path: Text): boolean {
  return (
    leadingHole(path)?.form === 'full' ||
    /^\.\.?\\[\w.\uFFFC]|^[\w\uFFFC.-]+(\\[\w\uFFFC][\w\uFFFC.-]*)+\.\w+$|^[\w.-]{2,}(\\[\w.-]{3,}){2,}$/.test(flatten(path))
  );
}

/** These turn the slashes themselves, or pass the path to another machine. */
function takesBackslashes(analysis: Analysis, program: string, site: Node): boolean {
  const verb = constantOf(callsAt(analysis, site)[0]?.words[0]?.argument?.value);
  return (
    isWindowsProgram(program) || /^(pwsh|msbuild|wine|ssh|scp)$/.test(program) || (program === 'dotnet' && verb === 'msbuild')
  );
}

function handedToPrograms(analysis: Analysis): Handover[] {
  const wordsOf = (line: Text): Text[] =>
    [...flatten(line).matchAll(/(?<=")[^"\s][^"]*(?=")|[^"\s]+/g)].map(({ 0: word, index }) =>
      slice(line, index, index + word.length),
    );
  const started = commandLinesOf(analysis).flatMap(({ site, argument, texts, program, isDirect, at }) =>
    program && !isDirect && site.kind === 'command'
      ? [{ site, node: argument.node, command: program, paths: texts.flatMap(wordsOf), at }]
      : [],
  );
  // Only a program takes `--name=value`, whatever is known of its name.
  const inCode = commandLinesOf(analysis).flatMap((line) =>
    (line.syntax === 'powershell' ? pathsInLine(analysis, line) : [])
      .filter(({ text, start }) => /--[\w-]+=["']?$/.test(flatten(text).slice(Math.max(start - 60, 0), start)))
      .map(({ program, path }) => ({
        site: line.site,
        node: line.argument.node,
        command: program || 'the program',
        paths: [path],
        at: line.at,
      })),
  );
  return [...programUses(analysis), ...started, ...inCode]
    .filter(({ command, site }) => !takesBackslashes(analysis, command, site))
    .map((use) => ({ ...use, paths: use.paths.filter(isPlainlyPath) }));
}

const environmentWrites = select('writes', ({ variable }) => variable.scope === 'env' && variable.key !== 'psmodulepath');

/** Unless the script reads it itself, an environment variable is there for programs. */
function handedToEnvironment(analysis: Analysis): Handover[] {
  return environmentWrites(analysis).flatMap(({ node, variable, value, at }) => {
    const paths = stringsOf(value).filter((path) => leadingHole(path)?.form === 'full');
    const isOwn =
      occurrencesIn(analysis.script)
        .get(`env:${variable.key}`)
        ?.some(({ role }) => role === 'read') && variable.key !== 'path';
    return isOwn ? [] : [{ node: node.right, command: 'a program', paths, at }];
  });
}

function isLibrary(type: string): boolean {
  return /^(?!system\.|com:|microsoft\.(sqlserver|win32)\.|collections\.|text\.|management\.)\w+\./i.test(type);
}

/** A library that is not in the catalogue is taken to open what is plainly a file. */
function handedToLibraries(analysis: Analysis): Handover[] {
  const handover = (command: string, { node, value }: Argument, at: Moment): Handover => {
    const paths = stringsOf(value).filter((path) => isPlainlyPath(path) && /\.\w+$/.test(flatten(path)));
    return { node, command, paths, at };
  };
  const constructed = callsOf(analysis, 'new-object').flatMap(({ binding, at }) => {
    const [type, given] = [constantOf(binding?.bound.get('typename')?.value), binding?.bound.get('argumentlist')];
    return type && given && isLibrary(type) ? [handover(type, given, at)] : [];
  });
  const called = methodsOfLibraries(analysis).flatMap(({ node: { member }, args, at }) =>
    member.kind === 'string' ? args.map((argument) => handover(member.value, argument, at)) : [],
  );
  return [...constructed, ...called];
}

function check(analysis: Analysis, tell: Tell, use: Handover, path: Text, outcome: string): void {
  const { node, command, at } = use;
  const literals = path.pieces.filter((piece): piece is Literal => piece.kind === 'literal' && piece.text.includes('\\'));
  const written = literals.find(({ origin }) => origin?.source === analysis.script.source)?.origin;
  if (!written || isWindowsPlace(path) || flatten(path).startsWith('\\\\')) return;
  const isHere = contains(node, written);
  // Slashes that were turned on purpose are meant for another machine.
  if (!isHere && stepsBehind(analysis, node, at).some((name) => name.endsWith('replace'))) return;
  tell({
    at,
    span: isHere ? node : written,
    cause: `\\ after ${show(analysis, slice(path, 0, 1))}`,
    message: `On Unix ${command} takes \\ for part of a name, not for a separator, so it ${outcome}.`,
    related: [{ span: node, message: `${command} gets the path here.` }],
    fixes: [useSlashes(analysis, use, literals)],
  });
}

function useSlashes(
  { script }: Analysis,
  { node, consumer, effect, value }: Handover,
  literals: readonly Literal[],
): Fix | undefined {
  const origins = [...new Set(literals.map(({ origin }) => origin))];
  const edits = origins.map((span) =>
    span?.source === script.source ? { span, text: textOf(span).replaceAll('\\', '/') } : undefined,
  );
  const isSafe =
    consumer === 'dotnet' && effect !== undefined && effect !== 'write' && literals.every((one) => isOnlyFor(script, one, node));
  const turned = value?.kind === 'text' ? appendMember(script, node, "Replace('\\', '/')") : undefined;
  return fix('Use /', isSafe, ...edits) ?? fix('Turn the backslashes into /', false, turned);
}
