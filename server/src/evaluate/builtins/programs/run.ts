// A program's start: directly, through Start-Process, or inside another program's command line.
import { programsNamed } from '../../../catalog/programs';
import type { Node } from '../../../syntax/tree';
import { system32 } from '../../../units/launch';
import { maxListLength } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { looksLikePath } from '../../../values/path-facts';
import { concat, flatten, holeMark, loneHole, mapLiterals, slice, text, textFrom } from '../../../values/text';
import type { Text } from '../../../values/value';
import { noSwitches, recordAccess } from '../../calls/accesses';
import { pathsOf, separately, useProgramArguments } from '../../calls/uses';
import type { Call } from '../../calls/words';
import { programNamed } from '../../facts/command-lines';
import type { Argument } from '../../facts/facts';
import { homeFolder } from '../../language/automatic';
import { payForReading } from '../../state/costs';
import { afterUnseenCode } from '../../state/disk';
import type { Machine } from '../../state/machine';
import { type CmdletCall, flag } from '../cmdlets/call';
import { afterCd, asCmdReads, onDrive } from './cmd';
import { expandPercents } from '../../language/environment';
import { readOperands } from '../../facts/operands';
import { useOperands, useWord, within, wordsWith } from './uses';
import { argumentsOfProgram, type ProgramWord, readAsLine, type ShellCommand, waysOf } from './words';

export interface Start {
  readonly site: Node;
  /** The program's name, as the script spells it. */
  readonly command: string;
  /** Where it works, if not at the location. */
  readonly folder?: Text;
  readonly computer?: Text;
  /** The code that it gets, if it is a PowerShell. */
  readonly code?: Text;
  /** The script does not wait for it. */
  readonly isLater?: boolean;
  /** Gathers the arguments that a row has made uses of. */
  readonly used: Set<Argument>;
  readonly depth: number;
}

const shells = /^(cmd|(ba|z)?sh|powershell|pwsh)$/;
const maxDepth = 4;

export function runProgram(m: Machine, command: string, name: Argument, call: Call): void {
  const args = argumentsOfProgram(call);
  const start = { site: call.node, command, used: new Set<Argument>(), depth: 0 };
  const verbatim = args.findIndex(({ node }) => node.kind === 'string' && node.value === '--%');
  const word = { text: text(command), argument: name, isWhole: false };
  // A block is mapped where it is written, and what follows it is for its parameters.
  const block = isPowerShell(command) ? args.findIndex(({ value }) => value.kind === 'code') : -1;
  for (const way of block < 0 ? [] : waysOf(m, args.slice(block), true)) for (const one of way) hand(m, start, one);
  for (const way of waysOf(m, block < 0 ? args : args.slice(0, block), verbatim < 0)) {
    const words = way.map((one) => (verbatim < 0 ? atHome(m, one) : withPercents(m, one)));
    if (verbatim >= 0 || shells.test(programNamed(command))) runLine(m, start, word, words, verbatim < 0);
    else runWords(m, start, word, m.platform === 'windows' ? words.map(withoutQuotes) : words);
  }
  const written = new Set(call.words.flatMap(({ argument }) => (argument ? separately(argument) : [])));
  const used = new Set([...start.used].map(({ node }) => node));
  const end = args[verbatim]?.node.start ?? Infinity;
  useProgramArguments(
    m,
    command,
    [...written].filter(({ node }) => !used.has(node) && node.start < end),
    call.node,
  );
}

function isPowerShell(command: string): boolean {
  return /^(powershell|pwsh)$/.test(programNamed(command));
}

export function startProcess(m: Machine, call: CmdletCall): void {
  const [file, list, folder] = ['filepath', 'argumentlist', 'workingdirectory'].map((key) => call.bound.get(key));
  const paths = file ? pathsOf(m, file) : [];
  if (!file || !list) return m.state.set(m.disk, afterUnseenCode(m.disk.value));
  const shared = {
    site: call.node,
    folder: folder && pathsOf(m, folder)[0],
    isLater: !flag(call, 'wait'),
    used: new Set<Argument>(),
  };
  for (const [command, path] of new Map(paths.map((one) => [nameOf(one), one]))) {
    for (const words of waysOf(m, separately(list), false))
      runLine(
        m,
        { ...shared, command: command || 'Start-Process', depth: 0 },
        { text: path, argument: file, isWhole: false },
        words,
        false,
      );
  }
}

/** The program that an unknown path is known to lead to: `$env:ComSpec`, or what Get-Command has found. */
export function programBehind(path: Text): string | undefined {
  const { role, name = '' } = loneHole(path) ?? {};
  if (role === 'environment') return name.toLowerCase() === 'comspec' ? 'cmd.exe' : undefined;
  return role === 'system' ? /^path of (.+)/.exec(name)?.[1] : undefined;
}

/** Empty where it is not known. */
function nameOf(path: Text): string {
  const name = programBehind(path) ?? flatten(path).replace(/^.*[\\/]|"/g, '');
  return name.includes(holeMark) ? '' : name;
}

function runLine(m: Machine, start: Start, name: ProgramWord, words: readonly ProgramWord[], quoting: boolean): void {
  for (const word of words) payForReading(m, word.text);
  const program = programNamed(start.command);
  const [own, ...commands] =
    readAsLine(
      words.filter(({ text: one }) => flatten(one) !== '--%'),
      'arguments',
      program,
      quoting,
    ) ?? [];
  if (!own) return unread(m, start, name);
  if (commands.length === 0) runWords(m, start, name, own.words);
  else runCommands(m, { ...start, code: codeIn(start, words, quoting) }, commands);
}

/** All that follows `-Command`, unless double quotes, which each host passes in its own way, or another folder are in play. */
function codeIn({ command, folder }: Start, words: readonly ProgramWord[], quoting: boolean): Text | undefined {
  const flats = words.map((word) => flatten(word.text));
  const at = flats.findIndex((flat) => /^-c(om\w*)?$/i.test(flat));
  const isPlain = !flats.some((flat, index) => (index < at ? /^-w[do]/i : /"/).test(flat));
  if (!quoting || folder || at < 0 || !isPlain || !isPowerShell(command)) return undefined;
  return concat(words.slice(at + 1).flatMap((word, index) => (index > 0 ? [text(' '), word.text] : [word.text])));
}

function runCommands(m: Machine, outer: Start, commands: readonly ShellCommand[]): void {
  let { folder } = outer;
  const pushed: (Text | undefined)[] = [];
  for (const { syntax, words } of commands) {
    const [first] = words;
    if (syntax === 'powershell' && first) return runCode(m, { ...outer, folder }, first);
    const start = { ...outer, folder, depth: outer.depth + 1 };
    const expanded = words.map((word) => (syntax === 'sh' ? inSh(m, word) : withPercents(m, withoutClosing(word))));
    const plain = withoutRedirections(m, start, expanded);
    const isCondition =
      syntax === 'cmd' &&
      /^if (not )?exist /i.exec(
        plain
          .slice(0, 4)
          .map((word) => flatten(word.text))
          .join(' '),
      );
    const command = plain.slice(isCondition ? (isCondition[1] ? 4 : 3) : 0);
    const [name, ...args] = syntax === 'cmd' ? asCmdReads(command) : command;
    const key = name && syntax === 'cmd' ? flatten(name.text).toLowerCase() : '';
    // What a loop or another condition runs, and on what, is not worked out.
    if (name && /^(for|if|while|case)$/i.test(flatten(name.text))) return runCode(m, start, name);
    if (key === 'pushd') pushed.push(folder);
    if (key === 'popd') folder = pushed.length > 0 ? pushed.pop() : folder;
    else if (name && /^[a-z]:$/.test(key)) folder = onDrive(m, folder, name);
    else if (name) folder = runNamed(m, start, name, args, syntax === 'cmd') ?? folder;
  }
}

/** The code of another PowerShell is not read. */
function runCode(m: Machine, start: Start, first: ProgramWord): void {
  // A variable in it is the other PowerShell's to fill in; the `$` of a share such as `c$` starts none.
  if (/^([^$]|\$[\\/])*\.ps1$/i.test(flatten(first.text))) useWord(m, start, first, ['run', 'file', 'unread'], {});
  else unread(m, start, { ...first, text: textFrom(unknown('command', first.argument.node)) });
}

function withoutRedirections(m: Machine, start: Start, words: readonly ProgramWord[]): ProgramWord[] {
  return words.filter((word, index) => {
    const before = words[index - 1];
    const operator = before?.isOperator ? flatten(before.text) : '&';
    if (operator.includes('&')) return !word.isOperator;
    const mode = operator.endsWith('>>') ? 'append' : 'overwrite';
    useWord(m, start, word, [operator === '<' ? 'read' : 'write', 'file'], operator === '<' ? {} : { mode, verb: operator });
    return false;
  });
}

/** Gives the folder that the command moves its shell to. */
function runNamed(m: Machine, outer: Start, name: ProgramWord, args: readonly ProgramWord[], isInCmd = false): Text | undefined {
  const command = nameOf(name.text);
  const start = { ...outer, command: command || outer.command };
  if (/[\\/]/.test(flatten(name.text))) useWord(m, outer, name, ['run', 'file'], {});
  if (!command || start.depth > maxDepth) unread(m, outer, name);
  if (!command || start.depth > maxDepth) return void args.forEach((word) => hand(m, start, word));
  if (shells.test(programNamed(command))) return void runLine(m, start, name, args, true);
  return runWords(m, start, name, args, isInCmd);
}

function runWords(m: Machine, start: Start, name: ProgramWord, words: readonly ProgramWord[], isInCmd = false): Text | undefined {
  if (words.length > maxListLength) return void unread(m, start, name);
  const program = programNamed(start.command);
  const reading = readOperands([...(isInCmd ? programsNamed(`cmd:${program}`) : []), ...programsNamed(program)], words);
  if (!reading || reading.operands.some(({ traits }) => traits.includes('run') || traits.includes('unread')))
    m.state.set(m.disk, afterUnseenCode(m.disk.value));
  // An unknown word may be any options, the verb, or in a line all of the operands.
  const loose = reading
    ? [...reading.rest, ...wordsWith(reading, 'include')]
    : programsNamed(program).length > 0
      ? words.slice(0, 1)
      : [];
  const isShort = reading !== undefined && words.length === 1 && reading.program.operands.length > 1;
  const open = (isShort ? words : loose).find((word) => loneHole(word.text) && !loneHole(word.text)?.form);
  const [inner] = reading ? wordsWith(reading, 'command') : [];
  const folder = (reading && wordsWith(reading, 'base')[0]?.text) ?? start.folder;
  if (inner) return runNamed(m, { ...start, folder, depth: start.depth + 1 }, inner, words.slice(words.indexOf(inner) + 1));
  if (open) unread(m, start, open);
  for (const word of new Set(reading?.rest ?? words)) if (word !== open) hand(m, start, word);
  if (!reading || (isShort && open)) return undefined;
  useOperands(m, start, reading, name);
  for (const word of wordsWith(reading, 'code'))
    unread(m, start, { ...word, text: textFrom(unknown('command', word.argument.node)) });
  for (const task of wordsWith(reading, 'task')) {
    const later = { ...start, isLater: true, folder: text(system32), computer: wordsWith(reading, 'computer')[0]?.text };
    runCommands(m, later, readAsLine([{ ...task, isWhole: false }], 'schtasks', undefined, false) ?? []);
  }
  const [goal] = wordsWith(reading, 'moves');
  const stays = wordsWith(reading, 'stays').length > 0 && !reading.switches.includes('crosses');
  return goal && (stays ? afterCd(m, start.folder, goal) : within(m, start.folder, goal).text);
}

/** Nothing says what the program does with this word. */
function hand(m: Machine, start: Start, word: ProgramWord, isUnread = false): void {
  const flat = flatten(word.text);
  const option = /^((--?|\/)[a-z][\w.+-]*[:=]|[a-z][\w.]*=)(?!\/\/)/i.exec(flat)?.[0] ?? '';
  if (flat === option || (!isUnread && /^(--?|\/)[\w-]*$/.test(flat))) return;
  const value = { ...word, text: slice(word.text, option.length) };
  const { text: path } = looksLikePath(value.text) ? within(m, start.folder, value) : value;
  const { site, command, code } = start;
  const program = isUnread ? { harm: {}, isUnread, code } : undefined;
  recordAccess(m, { site, command, consumer: 'program', paths: [path], program, ...word.argument }, noSwitches, 'hand');
}

function unread(m: Machine, start: Start, word: ProgramWord): void {
  m.state.set(m.disk, afterUnseenCode(m.disk.value));
  hand(m, start, word, true);
}

/** No name on Windows holds a quote. Those that a script adds are meant for the program's own reading of its line. */
function withoutQuotes(word: ProgramWord): ProgramWord {
  if (!flatten(word.text).includes('"')) return word;
  return { ...word, isWhole: false, text: mapLiterals(word.text, (one) => one.replaceAll('"', '')) };
}

/** The parenthesis that closes a block of cmd's commands needs no space before it. */
function withoutClosing(word: ProgramWord): ProgramWord {
  const flat = flatten(word.text);
  return /^[^(]*\)$/.test(flat) ? { ...word, isWhole: false, text: slice(word.text, 0, flat.length - 1) } : word;
}

function withPercents(m: Machine, word: ProgramWord): ProgramWord {
  return /%.+%/.test(flatten(word.text))
    ? { ...word, isWhole: false, text: expandPercents(m, word.text, word.argument.node) }
    : word;
}

/** On Unix, PowerShell expands a `~` that has no quotes. */
function atHome(
  m: Machine,
  word: ProgramWord,
  isBare = word.argument.node.kind === 'string' && word.argument.node.quoting === 'bare',
): ProgramWord {
  const isHome = isBare && m.platform === 'unix' && /^~(\/|$)/.test(flatten(word.text));
  return isHome ? { ...word, isWhole: false, text: concat([homeFolder(m), slice(word.text, 1)]) } : word;
}

/** What sh expands is not known. */
function inSh(m: Machine, word: ProgramWord): ProgramWord {
  const found = /\$\{?(\w+)\}?|[$`].*/.exec(flatten(word.text));
  if (!found) return atHome(m, word, true);
  const [whole, name] = found;
  const value = textFrom(unknown(name ? 'unset' : 'operation', word.argument.node, name));
  const rest = slice(word.text, found.index + whole.length);
  return { ...word, isWhole: false, text: concat([slice(word.text, 0, found.index), value, rest]) };
}
