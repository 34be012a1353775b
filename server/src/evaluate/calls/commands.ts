import { builtInAlias, findCmdlet } from '../../catalog/cmdlets';
import { knownPrograms } from '../../catalog/programs';
import type { CmdletInfo } from '../../catalog/types';
import { targets } from '../../paths/target';
import { remembering } from '../../syntax/remembering';
import type { Command, Node } from '../../syntax/tree';
import { unknown } from '../../values/holes';
import { looksLikePath } from '../../values/path-facts';
import { flatten, known, loneHole, text } from '../../values/text';
import { optionsOf, type Single, type Text, type Value } from '../../values/value';
import { runCmdlet } from '../builtins/cmdlets/run';
import { commandInfo } from '../builtins/dotnet/objects';
import { runFrameworkCommand } from '../builtins/frameworks';
import { runPesterCommand } from '../builtins/pester';
import { programBehind, runProgram } from '../builtins/programs/run';
import { keyInTable } from '../facts/disk-changes';
import type { Argument, CommandCall } from '../facts/facts';
import { forgetEffectsOfText } from '../language/code-texts';
import { evaluate, observe } from '../language/expressions';
import { forEachOption } from '../language/loops';
import { toTexts } from '../language/strings';
import { forgetEverything, forgetVariables } from '../language/variables';
import type { Machine } from '../state/machine';
import { type Definition, findDefinition } from '../state/scope';
import { callFunction, runBlock } from './functions';
import { forgetModuleVariables } from './modules';
import { withoutRemoteBlocks } from './remote-helpers';
import { runScriptFile } from './scripts';
import { runUnknownCommand, setOutVariables } from './unknown-commands';
import { recordUse } from './uses';
import { type Call, evaluateWords } from './words';

const isPlainName = remembering((key) => /^([\w-]+|%|\?)$/.test(key));

export function runCommand(m: Machine, node: Command, input: Argument | undefined): void {
  const { key: written } = node;
  if (written !== undefined && node.name.kind === 'string' && isPlainName(written)) {
    // The commonest case needs none of the work on computed names and paths.
    const call = evaluateWords(m, node, input);
    const key = followAliases(m, written);
    if (m.observed) observe(m, node.name, text(node.name.value, node.name));
    if (m.state.alive && !runKnown(m, key, node, call, false))
      runProgramOrUnknown(m, key ?? '', key === written ? text(node.name.value, node.name) : text(key ?? ''), node, call);
    return setOutVariables(m, call);
  }
  const value = evaluate(m, node.name);
  const name = (value.kind === 'hole' && commandInTable(m, node.name)) || value;
  const call = evaluateWords(m, node, input);
  if (!m.state.alive) return;
  forEachOption(m, optionsOf(name), (option) => runNamed(m, option, node, call));
  setOutVariables(m, call);
}

function commandInTable(m: Machine, node: Node): Value | undefined {
  const name = keyInTable(node);
  if (name && availableCmdlet(m, name.toLowerCase())) return commandInfo(name, true, node);
  return name?.includes('-') && findDefinition(m.scope, 'function', name.toLowerCase())
    ? commandInfo(name, false, node)
    : undefined;
}

function runNamed(m: Machine, name: Single, node: Command, call: Call): void {
  const [found, other] = name.kind === 'list' ? name.items : [];
  if (found?.kind === 'instance' && !other) return runNamed(m, found, node, call);
  if (name.kind === 'code') {
    note(m, node, call, '', 'block');
    return runBlock(m, name, call, node.operator === '.' ? 'same' : 'child');
  }
  if (name.kind === 'instance' && name.type === 'scriptblock' && !forgetEffectsOfText(m, name.properties?.get('code()'), node))
    forgetVariables(m, node);
  const looked = name.kind === 'instance' ? name.properties?.get('command()') : undefined;
  if (looked?.kind === 'text') return runByName(m, looked, node, call, name.kind === 'instance' && name.type === 'cmdletinfo');
  const texts = toTexts(
    m,
    name.kind === 'list' && !name.open && name.items.length > 1 ? unknown('operation', node.name) : name,
    node.name,
  );
  forEachOption(m, texts, (one) => runByName(m, one, node, call, false, name));
}

function runByName(m: Machine, name: Text, node: Command, call: Call, cmdletOnly: boolean, value: Single = name): void {
  const written = known(name);
  const [, shortcut] =
    /^cd(\.\.|\\|~)$/i.exec(written ?? '') ?? (m.platform === 'windows' ? /^([a-z]:)$/i.exec(written ?? '') : null) ?? [];
  const setLocation = shortcut === undefined ? undefined : findCmdlet('set-location');
  // `cd..`, `cd\` and `D:` are functions of every session.
  if (setLocation) return runCmdlet(m, setLocation, node, withWord(call, 'path', shortcut ?? '', node));
  const qualified = written?.includes('\\') ? /^microsoft\.powershell\.\w+\\([\w-]+)$/i.exec(written)?.[1] : undefined;
  // `Module\Verb-Noun` is a command of that module, and no path.
  if (written && !qualified && /^\w[\w.]*\\[a-z]+-\w+$/i.test(written)) return runUnknown(m, node, call, written.toLowerCase());
  if (written === undefined || (qualified === undefined && /[\\/]/.test(written))) return runPath(m, name, value, node, call);
  const key = cmdletOnly || qualified ? (qualified ?? written).toLowerCase() : followAliases(m, written.toLowerCase());
  if (runKnown(m, key, node, call, cmdletOnly || qualified !== undefined)) return;
  runProgramOrUnknown(m, key ?? '', key === written.toLowerCase() ? name : text(key ?? ''), node, call, value);
}

/** Runs the function or cmdlet of that name, and tells whether there is one. */
function runKnown(m: Machine, key: string | undefined, node: Command, call: Call, cmdletOnly: boolean): boolean {
  if (key === undefined) return false;
  const definition = cmdletOnly ? undefined : findDefinition(m.scope, 'function', key);
  const isMkdir = key === 'mkdir' && m.platform === 'windows';
  const cmdlet = definition
    ? undefined
    : availableCmdlet(m, isMkdir ? 'new-item' : key.slice(key.startsWith('microsoft.') ? key.indexOf('\\') + 1 : 0));
  if (definition) runDefined(m, definition, key, node, call);
  else if (cmdlet) runCmdlet(m, cmdlet, node, isMkdir ? withWord(call, 'itemtype', 'Directory', node) : call);
  return definition !== undefined || cmdlet !== undefined;
}

function runProgramOrUnknown(m: Machine, key: string, name: Text, node: Command, call: Call, value: Single = name): void {
  if ((key.includes('.') && /\.(ps1|exe|cmd|bat|com|sh)$/.test(key)) || knownPrograms.has(key))
    runPath(m, name, value, node, call);
  else runUnknown(m, node, call, key, value);
}

function withWord(call: Call, name: string, value: string, { name: node }: Command): Call {
  return { ...call, words: [...call.words, { name, argument: { node, value: text(value) }, node }] };
}

function followAliases(m: Machine, first: string): string | undefined {
  let key = first;
  for (let hops = 0; hops < 8; hops++) {
    const own = findDefinition(m.scope, 'alias', key);
    if (own && (own.kind !== 'alias' || own.name === undefined)) return undefined;
    const next = own ? own.name : key === 'md' ? 'mkdir' : builtInAliasOn(m, key);
    // An empty name marks a built-in alias that the script has removed.
    if (!next) return key;
    key = next;
  }
  return undefined;
}

const mayBeBuiltInAlias = remembering((key) => targets.some((target) => builtInAlias(key, target)));

function builtInAliasOn(m: Machine, key: string): string | undefined {
  return mayBeBuiltInAlias(key) ? m.onTarget((target) => builtInAlias(key, target)) : undefined;
}

function availableCmdlet(m: Machine, key: string): CmdletInfo | undefined {
  const cmdlet = findCmdlet(key);
  if (!cmdlet || (cmdlet.windowsOnly && m.platform === 'unix')) return undefined;
  return (cmdlet.since && m.isDesktop) || (cmdlet.desktopOnly && !m.isDesktop) ? undefined : cmdlet;
}

function runDefined(m: Machine, definition: Definition, key: string, node: Command, call: Call): void {
  if (definition.kind !== 'function' || definition.node.keyword === 'configuration') return runUnknown(m, node, call, key);
  callFunction(m, definition, key, node, call);
}

/** A script or a program, or a command whose name is not known. */
function runPath(m: Machine, path: Text, value: Single, node: Command, call: Call): void {
  const flat = flatten(path);
  const isDotSourced = node.operator === '.';
  const isPath = /[\\/]/.test(flat) || looksLikePath(path);
  if (known(path) === undefined ? isPath || isDotSourced : /[\\/]|\.ps1$/i.test(flat)) {
    const command = isDotSourced ? '.' : '&';
    recordUse(m, {
      node: node.name,
      value,
      site: node,
      command,
      consumer: 'powershell',
      effect: 'run',
      entry: 'file',
      paths: [path],
    });
  }
  const last = path.pieces.at(-1);
  const isScript = /\.psm?1$/i.test(last?.kind === 'hole' ? last.name : flat) || (isDotSourced && last?.kind === 'hole');
  // A bare name is looked up on PATH, and never in the location.
  const isBare = known(path) !== undefined && !/[\\/]/.test(flat);
  if (isScript && !isBare && runScriptFile(m, path, node, call)) return;
  const behind = programBehind(path);
  if (!behind && (isScript || (!isPath && known(path) === undefined) || (loneHole(path) && !loneHole(path)?.via))) {
    runUnknown(m, node, call, isModule(path) ? '& module' : '', value);
    if (isDotSourced) forgetEverything(m, node);
    else if (call.words[0]?.argument?.value.kind === 'code') forgetModuleVariables(m, call.words[0].argument.value, node);
    return;
  }
  const program = behind ?? flat.replace(/^.*[\\/]/, '').replaceAll('\uFFFC', '…');
  note(m, node, call, program.toLowerCase(), 'program');
  runProgram(m, program, { node: node.name, value }, call);
  m.risks++;
  m.emit(unknown('command', node));
}

/** Calling a module only runs the block that follows, so no unread code stands behind it. */
function isModule(name: Text): boolean {
  const origin = loneHole(name)?.origin as Node | undefined;
  return origin?.kind === 'command' && /^(get|import|new)-module$/.test(origin.key ?? '');
}

function runUnknown(m: Machine, node: Command, call: Call, key: string, computed?: Single): void {
  note(m, node, call, key, 'unknown', { computed });
  if (runPesterCommand(m, key, call) || runFrameworkCommand(m, key, call)) return;
  runUnknownCommand(m, withoutRemoteBlocks(m, key, call));
}

export function note(
  m: Machine,
  node: Command,
  call: Call,
  key: string,
  callee: CommandCall['callee'],
  more?: Partial<CommandCall>,
): void {
  const { words, input } = call;
  m.facts.commands.push({
    node,
    key,
    callee,
    cmdlet: more?.cmdlet,
    definition: more?.definition,
    computed: more?.computed,
    words,
    binding: more?.binding,
    input,
    at: m.now(),
  });
}
