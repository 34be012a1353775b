// Where a script hands over text that something else will split into words.
import { constantOf, stringsOf } from '../../values/as-text';
import type { Node } from '../../syntax/tree';
import { sameValue } from '../../values/choice';
import { flatten, literal, loneHole, textFrom } from '../../values/text';
import { optionsOf, singlesIn, type Text, type Value } from '../../values/value';
import { perBearingPart } from './bearing';
import type { Analysis, Argument, CommandCall, Facts, MemberUse, Moment, PathUse, PropertyWrite } from './facts';
import { onOneRun } from './sequence';

/**
 * How a line is read. In `arguments` only double quotes count. A `process` line is the same, except that Windows finds its
 * program even without quotes; so it does for a `service`, but as the system. `schtasks` takes either kind of quote.
 */
export type Syntax = 'arguments' | 'process' | 'service' | 'schtasks' | 'cmd' | 'sh' | 'powershell';

export interface CommandLine {
  /** The command, call or assignment that hands it over. */
  readonly site: Node;
  readonly argument: Argument;
  /** Every alternative of the line. The items of a list have a space between them that was written nowhere. */
  readonly texts: readonly Text[];
  readonly syntax: Syntax;
  /** The name of the program that gets the line, empty if that is not known; absent where the line itself starts with a command. */
  readonly program: string | undefined;
  /** It is an argument of a program that PowerShell runs itself, and so passes through PowerShell's own quoting. */
  readonly isDirect: boolean;
  /** Nothing shows what takes it; it only has the shape of a program's arguments. */
  readonly isInferred: boolean;
  readonly at: Moment;
}

type Handover = Pick<CommandLine, 'syntax'> & Partial<CommandLine> & { readonly argument: Argument };

/** Those that bear on the script. */
export const commandLinesOf: (analysis: Analysis) => readonly CommandLine[] = perBearingPart(commandLinesIn);

export function commandLinesIn(facts: Facts): CommandLine[] {
  return [
    ...facts.commands.flatMap((call) => linesAt(call, handedByCommand(call))),
    ...facts.members.flatMap((member) => linesAt(member, member.args.length > 0 ? handedByMethod(member) : undefined)),
    ...facts.propertyWrites.flatMap((write) => linesAt(write, handedByProperty(write, facts))),
    ...facts.uses.flatMap((use) =>
      use.site.kind === 'redirection' ? linesAt({ node: use.site, at: use.at }, redirected(use, facts)) : [],
    ),
  ];
}

function linesAt({ node: site, at }: { node: Node; at: Moment }, handover: Handover | undefined): CommandLine[] {
  if (!handover) return [];
  return [
    { site, at, program: undefined, isDirect: false, isInferred: false, texts: textsOf(handover.argument.value), ...handover },
  ];
}

function textsOf(value: Value): Text[] {
  return optionsOf(value).flatMap((option) => (option.kind === 'list' ? spaced(option.items) : stringsOf(option)));
}

/** As many lines as it takes to show each alternative of each item once. */
function spaced(items: readonly Value[]): Text[] {
  const rows = items.map(textsOf).filter((row) => row.length > 0);
  return Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, choice) =>
    textFrom(
      ...rows.flatMap((row, index) => [...(index > 0 ? [literal(' ')] : []), ...(row[choice % row.length]?.pieces ?? [])]),
    ),
  );
}

/** A program's name in lower case, without folder or `.exe`; empty if it is not known. */
export function programNamed(path: string): string {
  const name = path.toLowerCase().replace(/^.*[\\/]|\.exe$/g, '');
  return /^[\w.+-]+$/.test(name) ? name : '';
}

function argumentsFor(program: Value | undefined, argument: Argument | undefined): Handover | undefined {
  const [name = '', ...others] = program ? stringsOf(program).map((path) => programNamed(flatten(path))) : [];
  const isOneProgram = others.every((other) => other === name || (isPowerShell(name) && isPowerShell(other)));
  return argument && { argument, syntax: 'arguments', program: isOneProgram ? name : '' };
}

/** A program that is not known, but is given options that only PowerShell has. */
export const somePowerShell = 'PowerShell';
export const powerShellOption = /^-(nop(rofile)?|noni(nteractive)?|noexit|executionpolicy)(\s|$)/i;

export function isPowerShell(program: string | undefined): boolean {
  return program === 'powershell' || program === 'pwsh' || program === somePowerShell;
}

function whole(syntax: Syntax, argument: Argument | undefined, isDirect = false): Handover | undefined {
  return argument && { argument, syntax, isDirect };
}

function handedByCommand(call: CommandCall): Handover | undefined {
  const { key, callee, binding, input } = call;
  const bound = (name: string): Argument | undefined => binding?.bound.get(name);
  if (key === '' && indexOf(call, powerShellOption) >= 0) return handedToProgram(call, somePowerShell);
  if (callee === 'program') return handedToProgram(call, programNamed(key));
  switch (key) {
    case 'invoke-expression':
      return whole('powershell', bound('command') ?? input);
    case 'start-process':
      return argumentsFor(bound('filepath')?.value, bound('argumentlist'));
    case 'new-scheduledtaskaction':
      return argumentsFor((after(call, /^-e/) ?? call.words[0]?.argument)?.value, after(call, /^-ar/));
    case 'new-service':
      return whole('service', bound('binarypathname'));
    case 'invoke-cimmethod':
      return whole('process', entryOf(after(call, /^-arg/), 'commandline'));
    case 'invoke-wmimethod':
      return call.words.some(({ argument }) => constantOf(argument?.value)?.toLowerCase() === 'win32_process')
        ? whole('process', after(call, /^-arg/))
        : undefined;
    case 'set-itemproperty':
    case 'new-itemproperty':
      return endsWith(bound('path') ?? bound('literalpath'), /\\(currentversion\\run(once)?|shell\\[^\\]+\\command)\\?$/i)
        ? whole('process', bound('value'))
        : inferredWhole(bound('value'));
    case 'set-content':
    case 'add-content':
    case 'out-file':
      return linesOfFile(
        bound('path') ?? bound('filepath') ?? bound('literalpath'),
        bound('value') ?? bound('inputobject') ?? input,
      );
    case 'new-object':
      return /processstartinfo$/i.test(constantOf(bound('typename')?.value) ?? '') ? handedToStartInfo(call) : undefined;
    default:
      return callee === 'cmdlet' ? undefined : inferred(call);
  }
}

export const batchStart = /^@echo off\s/i;

const scriptFiles: readonly (readonly [RegExp, Syntax])[] = [
  [/\.(cmd|bat)$/i, 'cmd'],
  [/\.sh$/i, 'sh'],
  [/\.psm?1$/i, 'powershell'],
];

function linesOfFile(file: Argument | undefined, argument: Argument | undefined): Handover | undefined {
  const isProfile = file && stringsOf(file.value).some((path) => /^\$profile/i.test(loneHole(path)?.name ?? ''));
  const isBatch = argument && stringsOf(argument.value).some((text) => batchStart.test(flatten(text)));
  const syntax = isProfile ? 'powershell' : isBatch ? 'cmd' : scriptFiles.find(([ending]) => endsWith(file, ending))?.[1];
  return argument && syntax && { argument, syntax, texts: stringsOf(argument.value) };
}

/** The string that stands right before a redirection to a script, alone or after `echo`. */
function redirected(file: PathUse, { joins, commands }: Facts): Handover | undefined {
  const { site, at } = file;
  if (!scriptFiles.some(([ending]) => endsWith(file, ending))) return undefined;
  const call = commands.find(({ node }) => node.redirections.some((one) => one === site));
  const isBefore = ({ source, end }: Node): boolean => source === site.source && end <= site.start && site.start - end <= 2;
  const join =
    call && call.key !== 'write-output' ? undefined : joins.find((one) => one.at.frame === at.frame && isBefore(one.node));
  return join && linesOfFile(file, { node: join.node, value: join.result });
}

function handedToStartInfo({ binding }: CommandCall): Handover | undefined {
  const [given, properties] = [binding?.bound.get('argumentlist'), binding?.bound.get('property')];
  const [program, line] = given?.value.kind === 'list' ? given.value.items : [];
  if (given && line) return argumentsFor(program, { node: given.node, value: line });
  return argumentsFor(entryOf(properties, 'filename')?.value, entryOf(properties, 'arguments'));
}

function handedToProgram(call: CommandCall, program: string): Handover | undefined {
  if (program === 'schtasks') return whole('schtasks', after(call, /^\/tr$/), true);
  if (program === 'sc') return isDriver(call) ? undefined : whole('service', after(call, /^binpath=$/), true);
  if (/^(ba|z)?sh$/.test(program)) return whole('sh', after(call, /^-l?c$/), true);
  if (program === 'cmd') return whole('cmd', after(call, /^\/[ck]$/), true);
  if (!isPowerShell(program) || indexOf(call, /^-(f|file|e|ec|en\w*)$/) >= 0) return undefined;
  // All that follows -Command is joined into one text. Windows PowerShell reads unnamed arguments in the same way.
  const named = indexOf(call, /^-c(om\w*)?$/);
  const start = named >= 0 || program !== 'powershell' ? named + 1 || Infinity : call.words.findIndex(isCode);
  const rest = call.words.slice(start < 0 ? Infinity : start).flatMap(({ argument }) => argument ?? []);
  const [first] = rest;
  if (!first || first.value.kind === 'code') return undefined;
  return { argument: first, syntax: 'powershell', isDirect: true, texts: spaced(rest.map(({ value }) => value)) };
}

/** A driver's `binpath` is a path, which nothing splits. */
function isDriver(call: CommandCall): boolean {
  return /^(kernel|filesys|rec)$/i.test(constantOf(after(call, /^type=$/)?.value) ?? '');
}

/** The values of `powershell.exe`'s own options are plain words. */
function isCode({ argument }: CommandCall['words'][number]): boolean {
  return argument !== undefined && !/^[\w.]*$/.test(constantOf(argument.value) ?? ' ');
}

/** Text that starts with a switch and goes on, or with a quoted word and a switch, given to a command that may be a wrapper. */
function inferred(call: CommandCall): Handover | undefined {
  const { words, callee } = call;
  const given = words.flatMap(({ argument }) => argument ?? []);
  // What a function that is followed does with a list or a whole line shows inside it.
  const isUnseen = callee === 'unknown';
  const named = isUnseen ? after(call, /^-(argument(s|list)|(\w+)?args|parameters)$/) : undefined;
  // A list may be passed on item by item, which needs no quotes. An installer's switches go to Start-Process.
  const isLine =
    named && stringsOf(named.value).some((text) => (named.value.kind === 'list' ? /^\/[a-z]/i : / /).test(flatten(text)));
  const argument =
    (isLine ? named : undefined) ??
    given.find(({ value }) => (isUnseen ? singlesIn(value) : optionsOf(value)).some(startsWithSwitch));
  const program = given.find(({ value }) => /^[^ ]*\.exe$/i.test(stringsOf(value).map(flatten)[0] ?? ''));
  // Beside a program, unknowns with only spaces and switches between them are its arguments.
  const isArguments = ({ value }: Argument): boolean =>
    stringsOf(value).some((text) => /^\uFFFC\S*( +[-/"\uFFFC]\S*)+$/.test(flatten(text)));
  const line = argumentsFor(program?.value, argument ?? (program && given.find(isArguments)));
  if (line) return { ...line, isInferred: true };
  return isUnseen ? given.map(inferredWhole).find(Boolean) : undefined;
}

export const programAndSwitch = /^([\w-]+\.exe|powershell|pwsh|cmd|msiexec|schtasks) [-/][a-z]/i;

/** Text that starts with a program and a switch is kept for something to run. */
function inferredWhole(argument: Argument | undefined): Handover | undefined {
  const isLine = argument && stringsOf(argument.value).some((text) => programAndSwitch.test(flatten(text)));
  return isLine ? { argument, syntax: 'process', isInferred: true } : undefined;
}

function startsWithSwitch(value: Value): boolean {
  const first = value.kind === 'text' ? value.pieces[0] : undefined;
  if (value.kind !== 'text' || first?.kind !== 'literal') return false;
  return (
    /^(\/|--?)[a-z][\w*:=-]* /i.test(first.text) || (first.text.startsWith('"') && /^"[^"]+" (\/|--?)[a-z]/i.test(flatten(value)))
  );
}

function handedByMethod({ key, receiver, args: [first, second] }: MemberUse): Handover | undefined {
  const type = receiver.kind === 'type' || receiver.kind === 'instance' ? receiver.type : '';
  switch (key) {
    case 'create':
      if (type.endsWith('scriptblock')) return whole('powershell', first);
      return /wmiclass|managementclass/.test(type) ? whole('process', first) : undefined;
    case 'newscriptblock':
    case 'invokescript':
    case 'addscript':
      return whole('powershell', first);
    case 'run':
    case 'exec':
      return /wscript\.shell$/i.test(type) ? whole('arguments', first) : undefined;
    case 'start':
    case 'new':
      // A list goes to the overload that quotes each item.
      return /diagnostics\.process(startinfo)?$/.test(type) && second?.value.kind !== 'list'
        ? argumentsFor(first?.value, second)
        : undefined;
    case 'writealltext':
    case 'writealllines':
      return linesOfFile(first, second);
    default:
      return undefined;
  }
}

const programProperties = new Set(['filename', 'targetpath', 'path']);
const maxPropertiesApart = 20;

/** `ProcessStartInfo`, a shortcut and a task's action all call it `Arguments`. */
function handedByProperty(write: PropertyWrite, { propertyWrites }: Facts): Handover | undefined {
  if (write.key !== 'arguments') return undefined;
  const index = propertyWrites.indexOf(write);
  const programs = propertyWrites
    .slice(Math.max(index - maxPropertiesApart, 0), index + maxPropertiesApart)
    .filter(
      ({ key, receiver, at }) => programProperties.has(key) && sameValue(receiver, write.receiver) && onOneRun(at, write.at),
    );
  const program = programs.findLast(({ at }) => at.order <= write.at.order) ?? programs[0];
  return argumentsFor(program?.argument.value, write.argument);
}

function indexOf({ words }: CommandCall, option: RegExp): number {
  return words.findIndex(({ name, argument }) =>
    option.test(name ? `-${name}` : (constantOf(argument?.value)?.toLowerCase() ?? '')),
  );
}

/** The argument after an option, for a command whose parameters are not in the catalogue. */
function after(call: CommandCall, option: RegExp): Argument | undefined {
  const index = indexOf(call, option);
  const word = call.words[index];
  return word && ((word.name && word.argument) || call.words[index + 1]?.argument);
}

function entryOf(table: Argument | undefined, key: string): Argument | undefined {
  const { node, value } = (table?.value.kind === 'table' ? table.value.fields.get(key) : undefined) ?? {};
  return node && value && { node, value };
}

function endsWith(path: Argument | undefined, ending: RegExp): boolean {
  return path !== undefined && stringsOf(path.value).some((text) => ending.test(flatten(text)));
}
