import { type CommandLine, commandLinesOf, type Syntax } from '../../evaluate/facts/command-lines';
import { type Holding, isAnyListedName, mayHold } from '../../evaluate/facts/contents';
import type { Analysis } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { type LinePath, pathsInLine } from '../../evaluate/facts/line-paths';
import { type LinePlace, placeInScript } from '../../evaluate/facts/line-places';
import { unseenLinesOf } from '../../evaluate/facts/line-shapes';
import { isWrittenForUnix } from '../../evaluate/facts/platform-branches';
import { isUnixVariable, mayBeOnUnixBranch } from '../../evaluate/facts/platforms';
import { callsAt } from '../../evaluate/facts/selection';
import { platformOf } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { flatten, holesOf, sameText, slice } from '../../values/text';
import type { Piece } from '../../values/value';
import { quotingFix } from '../fixing/quoting';
import type { Related, Rule, RuleContext, Wording } from '../rule';
import { blame } from '../support/blame';
import { show } from '../support/wording';
import { checkDirectCalls, checkEscapedQuote } from './final-backslash';
import { checkOwnQuotes } from './own-quotes';

export const unquotedNativePath: Rule = {
  id: 'unquoted-native-path',
  severity: 'warning',
  yieldsTo: ['stringified-item', 'unexpanded-variable', 'unset-in-path'],
  docs: {
    summary: 'A path goes without quotes into text that is split at spaces.',
    cause: `
\`Start-Process\` joins \`-ArgumentList\` with spaces and adds no quotes, even for an array. \`ProcessStartInfo.Arguments\`,
\`Invoke-Expression\`, \`[scriptblock]::Create\`, \`cmd /c\`, \`pwsh -Command\`, a scheduled task, a service and a batch file all
take one text and split it afresh, so \`C:\\Program Files\\a.msi\` becomes two arguments. The path is followed into helpers. Text
that starts like a command line, or with a switch, counts as one even where nothing is seen to take it.

Quotes can fail too. \`powershell -Command\` drops double ones, an apostrophe in a name ends single ones, and a final \`\\\`
escapes the closing one, even where Windows PowerShell 5.1 adds the quotes itself. Since 7.3, quotes inside an argument of \`& $program\`
reach the program as part of the name.

A path from the script's folder, the profile, the temporary folder, the location, an installed program, a listing, a caller or outside data is
reported by default. One from an environment variable is held back, as is a list of \`/switches\` for a command that is not known, most of what goes to a Unix shell or stands in a script for Unix only, and an apostrophe unless the name was listed. The rule is silent on \`& $program $path\`, which needs no quotes.

The fix quotes every path in the line. It is safe where a named program gets the line, nothing else reads it, and each path is
one fixed name below a folder that PowerShell gives.`,
    wrong: `Start-Process msiexec.exe -ArgumentList '/i', "$env:ProgramFiles\\Demo\\demo.msi"`,
    right: `Start-Process msiexec.exe -ArgumentList '/i', "\`"$env:ProgramFiles\\Demo\\demo.msi\`""`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['space', 'odd-name'],
  },
  check(context) {
    const { analysis } = context;
    for (const line of [...commandLinesOf(analysis), ...unseenLinesOf(analysis)]) checkLine(context, line);
    if (analysis.target === 'powershell-5.1') checkDirectCalls(context);
    else checkOwnQuotes(context);
  },
};

interface Split {
  readonly found: LinePath;
  readonly holding: Holding;
  readonly likely: boolean;
  readonly node: Node;
  readonly related: readonly Related[];
  readonly place: LinePlace | undefined;
}

function checkLine(context: RuleContext, line: CommandLine): void {
  const { analysis, report } = context;
  const splits = pathsInLine(analysis, line).flatMap((found): Split[] => {
    if (found.quote === '"') checkEscapedQuote(context, line, found);
    const holding = isTakenWhole(line, found) ? undefined : splitterIn(analysis, found);
    if (!holding || (holding.when.length > 0 && isInTest(line.at))) return [];
    const split = { found, holding, likely: isEveryday(analysis, line, found, holding), ...placeOf(analysis, line, found) };
    // A helper in another file that adds to the path knows it for one, and is reported itself.
    const isHelpers =
      holding.when.length > 0 &&
      found.path.pieces.at(-1)?.origin?.source === line.site.source &&
      split.related.length > 0 &&
      !split.place;
    return split.node.source === analysis.script.source && !isHelpers ? [split] : [];
  });
  const loudness = ({ holding, likely }: Split): number => (holding.when.length === 0 ? 2 : Number(likely));
  const [first, ...others] = splits.toSorted((a, b) => loudness(b) - loudness(a));
  if (!first) return;
  const otherNodes = new Set(others.map(({ node }) => node));
  // A command that is not known may pass a list on item by item, which needs no quotes.
  const { value } = line.argument;
  const mayBeSafe =
    line.isInferred && value.kind === 'list' && !stringsOf(value).some((item) => /^\S+ [-/\uFFFC]/.test(flatten(item)));
  report({
    span: first.node,
    when: mayBeSafe ? ['space'] : first.holding.when,
    likely: first.likely && !mayBeSafe,
    message: `${messageFor(analysis, first)}${mayBeSafe ? ' That holds if the list goes on to Start-Process, or is joined.' : ''}`,
    related: [...first.related, ...[...otherNodes].map((span) => ({ span, message: 'This path needs quotes too.' }))],
    fixes: [quotingFix(analysis, line, splits)],
  });
}

/** These take the rest of the line as one text, or only print it. */
const takesRest: Partial<Record<Syntax, RegExp>> = {
  arguments: /^(explorer|notepad)$/,
  cmd: /^(echo|cd|chdir|pushd|set|title|path)$/,
  sh: /^echo$/,
  powershell: /^(echo|write-(host|output))$/,
};

function isTakenWhole(line: CommandLine, { text, start, end, syntax, program, option, isCommand, quote }: LinePath): boolean {
  // A part of the line that is not known may have closed the quote that this one seems to close.
  const isEnclosed = /^'[^']*'$/.test(flatten(text).slice(Math.max(start - 1, 0), end + 1));
  if (syntax === 'powershell' && !quote && isEnclosed && holesOf(slice(text, 0, start)).length > 0) return true;
  // Whoever takes this text may well read it as code, in which single quotes count.
  if (line.isInferred && (syntax === 'arguments' || syntax === 'process') && flatten(text).charAt(start - 1) === "'") return true;
  // An NSIS installer's folder comes last, and must have no quotes.
  if (option === '/D=' || (isCommand && syntax === 'process')) return true;
  // PowerShell itself quotes an argument that holds a space, and cmd keeps those quotes around a lone program.
  if (line.isDirect && line.syntax === 'cmd' && start === 0 && end === flatten(text).length) return true;
  return takesRest[syntax]?.test(program) === true && !/>\s*$/.test(flatten(slice(text, 0, start)));
}

/** The space or apostrophe that would end the path early. */
function splitterIn({ target }: Analysis, found: LinePath): Holding | undefined {
  const { path, quote, syntax, isDoubtful } = found;
  if (quote === '"' || (quote && (syntax === 'schtasks' || flatten(path).includes("''")))) return undefined;
  const content = quote ? 'apostrophe' : 'space';
  const holding = (isForUnix(found) ? mayHold(path, content, 'unix') : undefined) ?? mayHold(path, content, platformOf(target));
  // Further on in a path, an unknown is mostly a version or an id.
  const isInner = holding?.piece !== path.pieces[0] && (holding?.origin === 'unknown' || holding?.origin === 'environment');
  return isInner || (isDoubtful && holding?.origin === 'unknown') ? undefined : holding;
}

function isForUnix({ syntax, program }: LinePath): boolean {
  return syntax === 'sh' || program === 'sudo';
}

function isEveryday(analysis: Analysis, { at }: CommandLine, found: LinePath, { origin, piece }: Holding): boolean {
  const { script } = analysis;
  const { path, quote, isDoubtful } = found;
  if (mayBeOnUnixBranch(analysis, at) || (piece.kind === 'hole' && isUnixVariable(piece))) return false;
  // People seldom put a space into a name there, but a checkout may lie anywhere.
  if (origin !== 'script' && (isForUnix(found) || isWrittenForUnix(script))) return false;
  if (quote || origin === 'listing') return isAnyListedName(piece);
  // Programs are mostly installed under Program Files.
  if (isInstalledProgram(analysis, piece)) return true;
  // A build agent's variables seldom hold a space.
  if (isDoubtful || origin === 'environment') return false;
  return origin !== 'caller' || piece === path.pieces[0];
}

function isInstalledProgram(analysis: Analysis, piece: Piece): boolean {
  if (piece.kind !== 'hole' || analysis.target === 'pwsh-unix') return false;
  const isOwnFolder = piece.role === 'system' && piece.name === '$PSHOME' && analysis.target === 'pwsh-windows';
  return isOwnFolder || callsAt(analysis, piece.origin)[0]?.key === 'get-command';
}

/** The quotes belong where the line is put together. If that is in another file, or nowhere, it is the caller's argument. */
function placeOf(analysis: Analysis, line: CommandLine, found: LinePath): Pick<Split, 'node' | 'related' | 'place'> {
  const { path } = found;
  const place = placeInScript(analysis, line, found);
  if (place?.node.source === analysis.script.source) {
    const isApart = place.node !== line.argument.node && !line.isInferred;
    return { node: place.node, place, related: isApart ? [{ span: line.site, message: 'The line is handed over here.' }] : [] };
  }
  const { node, related, value = line.argument.value } = blame(line.argument.node, line.at, path.pieces[0] ?? path);
  const isAlone = !place && value.kind !== 'list' && stringsOf(value).some((text) => sameText(text, path));
  return {
    node,
    related,
    place: isAlone ? { node, text: path, start: 0, end: flatten(path).length, join: undefined } : undefined,
  };
}

const shells: Partial<Record<Syntax, string>> = { cmd: 'cmd', sh: 'the shell', powershell: 'PowerShell', schtasks: 'the task' };

function messageFor(analysis: Analysis, { found, holding }: Split): Wording {
  const { text, start, path, quote, syntax, program, isProgram, dropsQuotes } = found;
  const example = show(analysis, holding.example);
  const space = flatten(holding.example).indexOf(' ');
  const [head, rest] = [slice(holding.example, 0, space), slice(holding.example, space + 1)].map((part) => show(analysis, part));
  const effect = quote
    ? `the quoted string ends in the middle of ${example}, and the code does not parse`
    : !isProgram
      ? `${program || 'the program'} gets ${head} and ${rest} as separate arguments`
      : syntax === 'service'
        ? `Windows first tries to run ${head}.exe, with the service's rights`
        : `${shells[syntax] ?? 'Windows'} tries to run ${head}`;
  const dropped =
    dropsQuotes && flatten(text).charAt(start - 1) === '"' ? ' The shell drops these double quotes as it starts.' : '';
  if (holding.when.length > 0) return `If ${holding.clause}, ${effect}.${dropped}`;
  return `${show(analysis, path)} holds ${quote ? 'an apostrophe' : 'a space'}, so ${effect}.${dropped}`;
}
