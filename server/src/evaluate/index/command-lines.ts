// What a command line starts, be it in a batch file, a scheduled task or a script.
import { optionNamed, programsNamed } from '../../catalog/programs';
import { system32 } from '../../units/launch';
import { gap } from './patterns';

/** A new PowerShell process. Its texts are patterns. */
export interface Process {
  readonly host: 'powershell' | 'pwsh';
  /** A script's path after `-File`, code after `-Command`, or neither where it reads standard input. */
  readonly file: string | undefined;
  readonly code: string | undefined;
  /** Where it starts; undefined where its parent is. */
  readonly location: string | undefined;
  readonly isSystem?: boolean;
  /** What starts it exists only on Windows. */
  readonly isWindows?: boolean;
}

const starters = /^(powershell|pwsh|schtasks)$/;

/** Programs that run the command line that follows their own options. */
const wrappers = /^(cmd|start|call|sudo)$/;

/** Splits as a Windows program does: at blanks outside double quotes. `\"`, and `""` inside quotes, give a quote. */
export function splitArguments(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let isQuoted = false;
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    if (line[at + 1] === '"' && (char === '\\' || (char === '"' && isQuoted))) {
      word = (word ?? '') + line.charAt(++at);
    } else if (char === '"') {
      isQuoted = !isQuoted;
      word ??= '';
    } else if (isQuoted || char.trim() !== '') {
      word = (word ?? '') + char;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}

export function isSystemAccount(name: string): boolean {
  return /^((nt authority\\|\.\\)?(local)?system|s-1-5-18)$/i.test(name);
}

export function programName(path: string): string {
  return (path.split(/[\\/]/).at(-1) ?? '').toLowerCase().replace(/\.exe$/, '');
}

export function mayStartPowerShell(program: string): boolean {
  return starters.test(program) || wrappers.test(program);
}

export function processOf([first = '', ...args]: readonly string[]): Process | undefined {
  const program = programName(first);
  if (program === 'powershell' || program === 'pwsh') return readOptions(program, args);
  if (program === 'schtasks') return taskOf(args);
  if (!wrappers.test(program)) return undefined;
  // `cmd /c "powershell -File x.ps1"` has all of the line in one argument.
  const words = program === 'cmd' && args.length === 2 ? splitArguments(args[1] ?? '') : args;
  const start = words.findIndex((word) => starters.test(programName(word)));
  return start < 0 ? undefined : processOf(words.slice(start));
}

function readOptions(host: Process['host'], args: readonly string[]): Process | undefined {
  let location: string | undefined;
  const running = (kind: 'file' | 'code', rest: readonly string[]): Process => ({
    host,
    file: kind === 'file' && rest[0] !== '-' ? rest[0] : undefined,
    code: kind === 'code' && rest[0] !== '-' ? rest.join(' ') : undefined,
    location,
  });
  for (let index = 0; index < args.length; index++) {
    const word = args[index] ?? '';
    const option = /^(?:--?|\/)([a-z]+)$/i.exec(word)?.[1]?.toLowerCase();
    if (option === undefined) {
      // A variable ahead of the script may hold more options. With none, Windows PowerShell takes a command, and pwsh a file.
      if (word === gap) continue;
      return running(host === 'pwsh' ? 'file' : 'code', args.slice(index));
    }
    if ('file'.startsWith(option)) return running('file', args.slice(index + 1));
    if ('command'.startsWith(option)) return running('code', args.slice(index + 1));
    const traits = programsNamed(host).flatMap((program) => optionNamed(program, word)?.traits ?? []);
    if (traits.includes('code')) return undefined;
    if (traits.includes('enter')) location = args[index + 1];
    if (traits.length > 0) index++;
  }
  return running('file', []);
}

/** `schtasks /Create /TR "..." /RU SYSTEM`. It has no option for the starting folder, and reads `'` as `"`. */
function taskOf(args: readonly string[]): Process | undefined {
  const valueOf = (option: RegExp): string | undefined => args.find((_, index) => option.test(args[index - 1] ?? ''));
  const process = processOf(splitArguments(valueOf(/^[/-]tr$/i)?.replaceAll("'", '"') ?? ''));
  const account = valueOf(/^[/-]ru$/i);
  return (
    process && {
      ...process,
      location: process.location ?? system32,
      isWindows: true,
      isSystem: account === '' || isSystemAccount(account ?? ''),
    }
  );
}
