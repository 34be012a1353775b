// Reads a command line as its taker will, far enough to know at each character what quotes it and who gets it.
import { type CommandLine, isPowerShell, powerShellOption, programNamed, somePowerShell, type Syntax } from './command-lines';

export interface Reading {
  readonly syntax: Syntax;
  /** The program or command that gets the word; empty if it is not known. */
  readonly program: string;
  /** The quote that is open. */
  readonly quote: string;
  /** The code is itself an argument of a shell, whose start-up takes plain double quotes away. */
  readonly dropsQuotes: boolean;
  /** The word names what is run. */
  readonly isProgram: boolean;
  /** It does so with no `&` or `.` before it. */
  readonly isCommand: boolean;
}

const quotesOf: Readonly<Record<Syntax, string>> = {
  arguments: '"',
  process: '"',
  service: '"',
  cmd: '"',
  schtasks: `"'`,
  sh: `"'`,
  powershell: `"'`,
};

const commandEnds: Partial<Record<Syntax, string>> = { cmd: '&|\n(', sh: ';&|\n(', powershell: ';|\n({=' };

/**
 * Calls `visit` at each character that is neither a quote nor in a comment; it may return the position to go on from.
 * A line can change its syntax on the way, as `cmd /c powershell -Command …` does twice.
 */
export function readLine(
  flat: string,
  line: Pick<Reading, 'syntax' | 'dropsQuotes'> & Pick<CommandLine, 'program'>,
  visit: (index: number, reading: Reading) => number | undefined,
): void {
  const { syntax, dropsQuotes } = line;
  let awaitsCommand = line.program === undefined;
  let now: Reading = { syntax, dropsQuotes, program: line.program ?? '', quote: '', isProgram: false, isCommand: awaitsCommand };
  let isWordStart = true;
  for (let index = 0; index < flat.length;) {
    const character = flat.charAt(index);
    if (!now.quote && /\s/.test(character) && character !== '\n') {
      [isWordStart, index] = [true, index + 1];
      continue;
    }
    if (!now.quote && (character === '\n' || endsCommand(now.syntax, character, isWordStart))) {
      if (commandEnds[now.syntax]) [now, awaitsCommand] = [{ ...now, program: '', isCommand: true }, true];
      [isWordStart, index] = [true, index + 1];
      continue;
    }
    if (isWordStart) {
      const ahead = flat.slice(index, index + maxWord);
      const shell = awaitsCommand ? undefined : shellAfter(now.program, ahead);
      const skipped = shell?.length ?? lengthOfFiller(now.syntax, ahead, flat, index, awaitsCommand);
      if (shell) [now, awaitsCommand] = [{ ...now, ...shell.reading, program: '', isCommand: true }, true];
      else if (skipped > 0) now = { ...now, isCommand: now.isCommand && !/^"?[&.]/.test(ahead) };
      else if (!awaitsCommand) now = { ...now, program: afterOption(now.program, ahead), isProgram: false, isCommand: false };
      else [now, awaitsCommand] = [{ ...now, program: programNamed(firstWord(ahead, now)), isProgram: true }, false];
      index += skipped;
      if (shell || skipped > 0) continue;
    }
    isWordStart = false;
    const mark = '"\'`\\'.includes(character) ? quoteAt(flat.slice(index, index + 3), now) : undefined;
    if (mark?.quote) now = { ...now, quote: now.quote ? '' : mark.quote };
    index = mark ? index + mark.length : (visit(index, now) ?? index + 1);
  }
}

const maxWord = 200;

function endsCommand(syntax: Syntax, character: string, isWordStart: boolean): boolean {
  return commandEnds[syntax]?.includes(character) === true && (isWordStart || !'=({'.includes(character));
}

function firstWord(ahead: string, { dropsQuotes }: Reading): string {
  return (
    /^["']+([^"']*)|^[^\s"']*/.exec(dropsQuotes ? ahead.replace(/^"/, '') : ahead)?.findLast((part) => part !== undefined) ?? ''
  );
}

/** What follows -File belongs to the script, even a `-c`. */
function afterOption(program: string, ahead: string): string {
  if (program === '' && powerShellOption.test(ahead)) return somePowerShell;
  return isPowerShell(program) && /^-f(ile)?\s/i.test(ahead) ? `${program} -File` : program;
}

/** The option, or for `powershell` the first word of code, from which on a shell reads the line in its own way. */
function shellAfter(program: string, ahead: string): { length: number; reading: Partial<Reading> } | undefined {
  const shell = (pattern: RegExp, syntax: Syntax): ReturnType<typeof shellAfter> => {
    const match = pattern.exec(ahead);
    return match ? { length: match[0].length, reading: { syntax, dropsQuotes: syntax !== 'cmd' } } : undefined;
  };
  // cmd takes away a pair of quotes around all that follows, unless they hold only a program's path.
  if (program === 'cmd') return shell(/^\/[ck]\s+("(?="|[\w.-]+(\s|\/\w[\s/])|[^"]*\s([-/]\w|[&|]{2}\s)))?/i, 'cmd');
  // Quotes around all the code of an Invoke-Expression quote nothing in it.
  if (program === 'iex' || program === 'invoke-expression') return shell(/^"(?=[^"]*(?<!`)"(?!"))/, 'powershell');
  if (/^(ba|z)?sh$/.test(program)) return shell(/^-l?c\s+/, 'sh');
  if (program === 'powershell') return shell(/^-c(om\w*)?\s+|^(?=["']?([&.]\s|\w+-\w|\uFFFC[\\/]|[a-z]:\\))/i, 'powershell');
  if (isPowerShell(program)) return shell(/^-c(om\w*)?\s+/i, 'powershell');
  return program === '' ? shell(/^-command\s+/i, 'powershell') : undefined;
}

/** A comment, or what may stand before a command's name. */
function lengthOfFiller(syntax: Syntax, ahead: string, flat: string, index: number, awaitsCommand: boolean): number {
  const isComment =
    syntax === 'cmd' ? awaitsCommand && /^(::|@?rem\s)/i.test(ahead) : commandEnds[syntax] && ahead.startsWith('#');
  if (isComment) return (flat.indexOf('\n', index) + 1 || flat.length + 1) - 1 - index;
  const filler = syntax === 'powershell' ? /^"?(&|\.(?=\s))/ : syntax === 'cmd' ? /^(@|call\s)/i : undefined;
  return (awaitsCommand && filler?.exec(ahead)?.[0].length) || 0;
}

/** A quote that opens or closes here; with no `quote`, characters that count for nothing. */
function quoteAt(ahead: string, { syntax, quote, dropsQuotes }: Reading): { length: number; quote?: string } | undefined {
  const kept = dropsQuotes ? /^(\\"|""")/.exec(ahead)?.[0] : undefined;
  if (kept) return { length: kept.length, ...(quote !== "'" && { quote: '"' }) };
  const character = ahead.charAt(0);
  if (character === '"' && dropsQuotes) return { length: 1 };
  if (character === '`' && syntax === 'powershell' && quote !== "'") return { length: 2 };
  if (syntax === 'arguments' && ahead.startsWith('\\"')) return { length: 2 };
  return quotesOf[syntax].includes(character) && (!quote || quote === character) ? { length: 1, quote: character } : undefined;
}
