// The paths in a command line: where each was meant to start and end, and what quotes it there.
import { platformOf } from '../../paths/target';
import { flatten, holeMark, leadingHole, loneHole, slice } from '../../values/text';
import type { Piece, Text } from '../../values/value';
import { type CommandLine, isPowerShell } from './command-lines';
import type { Analysis } from './facts';
import { announcedBy, startsOfOperands } from './line-operands';
import { readLine, type Reading } from './line-reader';
import { perRun } from './memo';
import { isFileName, isPath, usesStartingWith } from './path-evidence';
import { joinsWithPart } from './selection';

export interface LinePath extends Reading {
  /** The alternative of the line that holds it. Positions are those of `flatten`. */
  readonly text: Text;
  readonly start: number;
  readonly end: number;
  readonly path: Text;
  /** What stands before it in its word, such as `/log:`. */
  readonly option: string;
  /** Only its form or its option makes it look like a path, as `$domain\$user` does too. */
  readonly isDoubtful: boolean;
}

type Evidence = 'sure' | 'doubtful' | undefined;

const pathsByLine = perRun(() => new Map<CommandLine, readonly LinePath[]>());

export function pathsInLine(analysis: Analysis, line: CommandLine): readonly LinePath[] {
  // Windows PowerShell does not escape the quotes in an argument; cmd never takes them away.
  const dropsQuotes = line.isDirect && line.syntax === 'powershell' && analysis.target === 'powershell-5.1';
  if (dropsQuotes) return readPaths(analysis, line, true);
  const known = pathsByLine(analysis);
  const paths = known.get(line) ?? readPaths(analysis, line, false);
  known.set(line, paths);
  return paths;
}

function readPaths(analysis: Analysis, line: CommandLine, dropsQuotes: boolean): LinePath[] {
  return line.texts.flatMap((text) => {
    const flat = flatten(text);
    const found: LinePath[] = [];
    let starts: Set<unknown> | undefined;
    // An unknown that is all of a script block, or that has been worked on, is code.
    const whole = line.syntax === 'powershell' ? loneHole(text) : undefined;
    if (!/[\\/\uFFFC]/.test(flat) || (whole && !whole.form && (whole.source || line.site.kind === 'invocation'))) return found;
    readLine(flat, { syntax: line.syntax, program: line.program, dropsQuotes }, (start, reading) => {
      const option = optionBefore(analysis, flat, start);
      if (option === undefined) return undefined;
      const end = reading.quote ? endOfQuoted(flat, start, reading.quote) : endOfBare(analysis, text, flat, start);
      const path = slice(text, start, end);
      const place = { text, start, end, path, ...reading };
      const own = evidenceFor(analysis, path);
      const wanted = own === 'sure' ? own : wantedAt(place, () => (starts ??= startsOfOperands(line, text)));
      const evidence = wanted ?? own;
      if (evidence) found.push({ option, isDoubtful: evidence !== 'sure', ...place });
      return evidence && end;
    });
    return found;
  });
}

const writtenStart = /^(\w+:\\|\\\\[\w\uFFFC]|\.\.?[\\/]|~[\\/]|[\w.\\]+::\S|\w{2,}:\/(?!\/))/i;

/** What is glued to the front of a path that may start here; undefined if none can. */
function optionBefore({ target }: Analysis, flat: string, start: number): string | undefined {
  // Inside a word, only an unknown or a drive can follow an option's letters.
  if (flat[start] !== holeMark && flat[start + 1] !== ':' && /[^\s"',(<>@:=]/.test(flat.charAt(start - 1))) return undefined;
  const ahead = flat.slice(start, start + 60);
  const isUnknown = ahead.startsWith(holeMark);
  if (!isUnknown && !writtenStart.test(ahead) && !(platformOf(target) === 'unix' && /^\/[\w.]+\//.test(ahead))) return undefined;
  const word = /[^\s"',(<>]*$/.exec(flat.slice(Math.max(start - 60, 0), start))?.[0] ?? '';
  const isGlued = /^-[a-z]+$/i.test(word) && (isUnknown || /^[A-Z]:\\/.test(ahead));
  return isGlued || /^(@|[-/][\w:.*-]+[:=]|[\w.]+=)?$/.test(word) ? word : undefined;
}

/** Whether the taker wants a path at this place, whatever the value is. */
function wantedAt(found: Omit<LinePath, 'isDoubtful' | 'option'>, starts: () => Set<unknown>): Evidence {
  const { text, start, end, path, program, isProgram } = found;
  const first = leadingHole(path);
  if (!first || first.source || first.form || first.test || /^(int|bool|switch)/.test(first.parameter?.type ?? ''))
    return undefined;
  const flat = flatten(text);
  const announced = announcedBy(program, flat.slice(Math.max(start - 200, 0), start));
  if (announced) return announced;
  if (starts().has(first)) return 'sure';
  // A program may as well be given by its bare name.
  return isProgram && first.parameter && start === 0 && /^\s+(--?|\/)\w/.test(flat.slice(end, end + 20)) ? 'doubtful' : undefined;
}

function evidenceFor(analysis: Analysis, path: Text): Evidence {
  const first = leadingHole(path);
  if (!first || first.form === 'full' || first.via || first.entry || usesStartingWith(analysis, first).length > 0) return 'sure';
  // What has been through -replace or its kin may have had its spaces escaped.
  if (path.pieces.length === 1 || first.source) return undefined;
  const flat = flatten(path);
  if (/^\uFFFC\\.*(\\|\.\w+$)/.test(flat)) return 'sure';
  return isPath(analysis, path) && (isFileName(path) || flat.includes('\\')) ? 'doubtful' : undefined;
}

/** An apostrophe that a letter follows is part of a name. */
function endOfQuoted(flat: string, start: number, quote: string): number {
  const closing = quote === "'" ? /(?<!')'(?![\w'])|\n|$/g : /"|\n|$/g;
  closing.lastIndex = start;
  return closing.exec(flat)?.index ?? flat.length;
}

/** Words that are no option, operator or other path. */
const moreOfName = /^( (?![-/&|<>@$"'\uFFFC]\S|[&|<>\uFFFC]|\.{1,2}(\s|\\|$)|\\\\|[a-z]:|\w+=|\d>)[^\s"';|]+)+/i;

/** Where a path without quotes was meant to end: a space belongs to it if it was written as part of it. */
function endOfBare(analysis: Analysis, text: Text, flat: string, start: number): number {
  const wordEnd = (from: number): number => {
    const stop = /[\s"';|,<>]|(?<!\([^()\s]*)\)|&&|$/g;
    stop.lastIndex = from;
    return stop.exec(flat)?.index ?? flat.length;
  };
  let end = wordEnd(start);
  while (flat.charAt(end) === ' ' && !/\.[a-z]\w{1,4}$/i.test(flat.slice(Math.max(start, end - 6), end))) {
    const space = pieceAt(text, end);
    // A space that was written nowhere is a list's, unless it lies inside a value such as a CI file's variable.
    const isInValue =
      space?.kind === 'literal' &&
      !space.origin &&
      space.offset > 0 &&
      !pieceAt(text, end - 1)?.origin &&
      !pieceAt(text, end + 1)?.origin;
    const rest =
      space?.kind === 'literal' && (space.origin || isInValue) ? moreOfName.exec(flat.slice(end, end + 200))?.[0] : undefined;
    if (!space || !rest) break;
    const goesOn = /^( [^\s\\/]+|( ([A-Z(\d-]|files\b)[^\s\\/]*){2,3})[\\/]/.test(rest);
    if (!goesOn && !isInValue && !isValueOfItsOwn(analysis, text, start, space, rest)) break;
    end = wordEnd(end + 1);
  }
  return end;
}

/** Whether a space was written in a string that holds only the path, and not in the one that makes the line. */
function isValueOfItsOwn(analysis: Analysis, text: Text, start: number, space: Piece, rest: string): boolean {
  const stringOf = ({ origin }: Piece): unknown =>
    origin && 'kind' in origin && origin.kind === 'templateText' ? joinsWithPart(analysis, origin)[0]?.node : origin;
  const written = space.kind === 'literal' ? (space.origin?.value ?? '') : '';
  if (written.startsWith(' ') || /\s[-/]\w/.test(written)) return false;
  const before = start > 0 ? pieceAt(text, start - 1) : undefined;
  // A program of Unix has no extension to end its name, so the next word is an argument.
  if (!before && written.startsWith('/')) return false;
  return before
    ? stringOf(before) !== stringOf(space)
    : !written.endsWith(rest) || /\.\w+$/.test(rest) || text.pieces.at(-1)?.origin !== space.origin;
}

export function pieceAt(text: Text, index: number): Piece | undefined {
  return index < 0 ? undefined : slice(text, index, index + 1).pieces[0];
}

/** The script or program in single quotes that starts a line of PowerShell code, and so is only a string. */
export function quotedCommandIn(analysis: Analysis, line: CommandLine): Text | undefined {
  const isCode = line.syntax === 'powershell';
  if (!isCode && !(line.syntax === 'arguments' && isPowerShell(line.program))) return undefined;
  const opening = isCode ? /^\s*'$/ : /(^|\s)-c(om\w*)?\s+"?'$/i;
  return pathsInLine(analysis, line).find(({ text, start, end, path, isProgram }) => {
    const flat = flatten(text);
    // A pipe, a method or an operator would take the string as a value.
    const isLeftAlone = /^'\s*("?\s*$|-(?!(eq|ne|like|match|replace|split|f|in)\b)[a-z])/i.test(flat.slice(end));
    return isProgram && opening.test(flat.slice(0, start)) && isLeftAlone && /\.(ps1|exe|cmd|bat)(\s|$)/i.test(flatten(path));
  })?.path;
}
