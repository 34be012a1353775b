// The scripts that one command makes run.
import { parse } from '../../syntax/parse';
import { inDocument } from '../../syntax/positions';
import type { Command, Node, Script, Span } from '../../syntax/tree';
import { nodesAt, nodesMatching, walk } from '../../syntax/walk';
import { system32 } from '../../units/launch';
import { optionsOf, type Value } from '../../values/value';
import type { CommandCall } from '../facts/facts';
import { perObject } from '../facts/memo';
import { readField } from '../language/tables';
import { commandKey } from './arguments';
import { isSystemAccount, mayStartPowerShell, type Process, processOf, programName, splitArguments } from './command-lines';
import { Glance } from './glance';
import { linksIn, type Load } from './links';
import { gap, patternOf, rootMark } from './patterns';

/** A command, with the means to ask what it is given. */
interface Site {
  readonly script: Script;
  readonly command: Command;
  readonly root: string;
  readonly glance: Glance;
}

const readers: Readonly<Record<string, (site: Site) => Load[]>> = {
  'import-module': (site) => loads('import', orWritten(site, given(site, ['name']), site.command)),
  'start-job': (site) => loads('call', given(site, ['filepath'])),
  'invoke-expression': pipedScripts,
  'invoke-pester': tests,
  'invoke-build': (site) => loads('dot', or(given(site, ['file'], 1), '*.build.ps1')),
  'invoke-psake': (site) => loads('dot', or(given(site, ['buildfile']), 'psakefile.ps1', 'default.ps1')),
  'start-process': (site) => started(site, site.glance.callOf(site.command), ['filepath', 'argumentlist'], {}),
  'register-scheduledtask': scheduledTask,
};

const computedNames = new Set<Node['kind']>(['template', 'variable', 'parentheses', 'subexpression', 'member']);

export function mayLoadBy(command: Command): boolean {
  const key = commandKey(command);
  if (key === undefined) return computedNames.has(command.name.kind);
  return Object.hasOwn(readers, key) || /\.psm?1$/.test(key) || mayStartPowerShell(programName(key));
}

export function loadsBy(script: Script, command: Command, root: string): Load[] {
  const read = readers[commandKey(command) ?? ''];
  const site = { script, command, root, glance: new Glance(script) };
  if (read) return read(site);
  return orWritten(site, patterns(site, site.glance.valueOf(command.name)), command.name).flatMap((name) => {
    if (mayStartPowerShell(programName(name))) return loadsOfProcess(processOf([name, ...argumentsOf(site)]), command, root);
    if (command.operator === '.') return loads('dot', [name]);
    return /(\.ps1|\*)$/i.test(name) ? loads('call', [name]) : [];
  });
}

/** The tasks that Invoke-Build or psake is asked for. `*` stands for any, where they are not written out. */
export function tasksRunBy(script: Script, command: Command, root: string): string[] {
  const key = commandKey(command);
  if (key !== 'invoke-build' && key !== 'invoke-psake') return [];
  const site = { script, command, root, glance: new Glance(script) };
  const names = key === 'invoke-build' ? given(site, ['task']) : given(site, ['tasklist'], 1);
  return or(names, gap).map((name) => (name.includes(gap) ? '*' : name.toLowerCase()));
}

/** The scripts that a new process runs. */
export function loadsOfProcess(started: Process | undefined, by: Span, root: string): Load[] {
  if (!started) return [];
  const process = { ...started, by: placeOf(by) };
  if (started.file !== undefined) return [{ how: 'call', pattern: started.file, process }];
  const links = linksIn(parse({ path: 'untitled:command', text: started.code ?? '' }), root, process.by).get('') ?? [];
  return links.flatMap((link) => ('load' in link ? { ...link.load, process: link.load.process ?? process } : []));
}

/** Unlike a node, it holds no tree and does not follow an edit. */
function placeOf(span: Span): Span {
  const { source, start, end } = inDocument(span);
  return { source, start, end };
}

function loads(how: Load['how'], found: readonly string[]): Load[] {
  return found.map((pattern) => ({ how, pattern }));
}

/** In `. (Find-File 'a.ps1')` the path is not known, but will end as it is written. */
function orWritten(site: Site, found: readonly string[], expression: Node): readonly string[] {
  if (found.some((pattern) => pattern !== gap)) return found;
  const written: string[] = [];
  walk(expression, (node) => {
    if (node.kind === 'string' || node.kind === 'template') written.push(...patterns(site, site.glance.valueOf(node)));
    return node.kind !== 'scriptBlock' && node.kind !== 'template';
  });
  return written.flatMap((one) => (!/\.ps[dm]?1$/i.test(one) ? [] : one.startsWith(rootMark) ? one : `${gap}/${one}`));
}

function or(found: readonly string[], ...defaults: string[]): readonly string[] {
  return found.length > 0 ? found : defaults;
}

function patterns({ glance, root }: Site, value: Value | undefined): string[] {
  return [...new Set(glance.textsOf(value).map((text) => patternOf(root, text)))];
}

function given(site: Site, names: readonly string[], position = 0): string[] {
  return patterns(site, argumentOf(site.glance.callOf(site.command), names, position));
}

/** A command that the catalogue lacks has no binding, so there a name is taken to go with the word after it. */
function argumentOf(call: CommandCall | undefined, names: readonly string[], position?: number): Value | undefined {
  if (call?.binding && call.cmdlet) return names.map((name) => call.binding?.bound.get(name)).find(Boolean)?.value;
  const words = call?.words ?? [];
  const index = words.findIndex(({ name }) => name !== undefined && names.some((one) => one.startsWith(name.toLowerCase())));
  if (index >= 0) return (words[index]?.argument ?? words[index + 1]?.argument)?.value;
  const positional = words.filter(({ name }, at) => name === undefined && (at === 0 || words[at - 1]?.argument));
  return position === undefined ? undefined : positional[position]?.argument?.value;
}

/** What a program gets. Of a value's alternatives, the last counts. */
function argumentsOf(site: Site): string[] {
  return (site.glance.callOf(site.command)?.words ?? []).flatMap(({ name, argument }) => [
    ...(name === undefined ? [] : [`-${name}`]),
    ...wordsOf(site, argument?.value),
  ]);
}

function wordsOf({ glance, root }: Site, value: Value | undefined): string[] {
  const last = value && optionsOf(value).at(-1);
  return (last?.kind === 'list' ? last.items : [last]).flatMap((item) =>
    glance
      .textsOf(item)
      .slice(-1)
      .map((text) => patternOf(root, text)),
  );
}

/** For a command that takes a program, and its arguments as one line. */
function started(site: Site, call: CommandCall | undefined, [program, line]: [string, string], facts: Partial<Process>): Load[] {
  const args = splitArguments(wordsOf(site, argumentOf(call, [line], 1)).join(' '));
  const [location] = patterns(site, argumentOf(call, ['workingdirectory']));
  return patterns(site, argumentOf(call, [program], 0)).flatMap((name) => {
    const process = processOf([name.replaceAll('"', ''), ...args]);
    const known = process && { ...process, ...facts, location: process.location ?? location ?? facts.location };
    return loadsOfProcess(known, site.command, site.root);
  });
}

function scheduledTask(site: Site): Load[] {
  const { glance, script, command } = site;
  const pipeline = nodesAt(script.body, command.start, command.end).findLast((node) => node.kind === 'pipeline');
  glance.valueOf(pipeline?.stages.includes(command) ? pipeline : command);
  const callsTo = (key: string): CommandCall[] => glance.calls.filter((call) => call.key === key);
  const accounts = [
    ...callsTo('register-scheduledtask').map((call) => argumentOf(call, ['user'])),
    ...callsTo('new-scheduledtaskprincipal').map((call) => argumentOf(call, ['userid'], 0)),
  ].flatMap((value) => patterns(site, value));
  const facts = { isSystem: accounts.some(isSystemAccount), isWindows: true, location: system32 };
  return callsTo('new-scheduledtaskaction').flatMap((action) => started(site, action, ['execute', 'argument'], facts));
}

/** `Get-Content a.ps1 -Raw | Invoke-Expression`, in any of its shapes. */
function pipedScripts(site: Site): Load[] {
  const { glance, script, command } = site;
  const pipeline = nodesAt(script.body, command.start, command.end).findLast((node) => node.kind === 'pipeline');
  const whole = pipeline?.stages.includes(command) ? pipeline : command;
  glance.valueOf(whole);
  const read = glance.calls.flatMap((call) => (call.key === 'get-content' ? [argumentOf(call, ['path', 'literalpath'])] : []));
  walk(whole, (node) => {
    if (node.kind === 'invocation' && node.key === 'readalltext' && node.args[0]) read.push(glance.valueOf(node.args[0]));
  });
  return read
    .flatMap((value) => patterns(site, value))
    .flatMap((pattern) => (/\.ps1$/i.test(pattern) ? { how: 'dot', pattern, pipedBy: placeOf(whole) } : []));
}

const runPathsIn = perObject(({ body }: Script) => [...nodesMatching(body, /\.run\.path\s*=/gi, 'assignment')].slice(0, 8));

/** Pester takes its paths from an argument, or from `Run.Path` of a configuration. */
function tests(site: Site): Load[] {
  const { glance, script, command } = site;
  const inTable = (value: Value | undefined, key: string): Value | undefined =>
    value?.kind === 'table' ? readField(value, key, command) : undefined;
  const call = glance.callOf(command);
  const values = [
    argumentOf(call, ['path', 'script'], 0),
    inTable(inTable(argumentOf(call, ['configuration']), 'run'), 'path'),
    ...glance.calls.filter(({ key }) => key === 'new-pestercontainer').map((container) => argumentOf(container, ['path'], 0)),
    ...runPathsIn(script).map(({ right }) => glance.valueOf(right)),
  ];
  const known = values.flatMap((value) => patterns(site, inTable(value, 'path') ?? value)).filter((pattern) => pattern !== gap);
  const named = known.map((pattern) => pattern.replace(new RegExp(`(?<=[\\\\/])${gap}\\.ps1$`, 'i'), '*.Tests.ps1'));
  return or(named, '.').map((pattern) =>
    /\.ps1$/i.test(pattern) ? { how: 'call', pattern } : { how: 'test', pattern: `${pattern}/**/*.Tests.ps1` },
  );
}
