import type { CmdletInfo } from '../../catalog/types';
import type { Command } from '../../syntax/tree';
import { list } from '../../values/choice';
import { joinTexts } from '../../values/path-algebra';
import { flatten, known, loneHole, withoutProvenance } from '../../values/text';
import { cmdletOutputType } from '../../catalog/dotnet';
import { instance, optionsOf, type Single, type Text } from '../../values/value';
import { bind, type SetBinding, type Signature } from '../binding';
import { note } from '../commands';
import type { Bound } from '../facts';
import { runBlock } from '../functions';
import { itemsOf, iterate } from '../loops';
import type { Machine } from '../machine';
import { bindPiped } from '../parameters';
import { cmdletSignature } from '../signatures';
import { pathsOf, recordUse, separately } from '../uses';
import type { Call } from '../words';
import { type CmdletCall, emitUnknown, flag, type Handler, word } from './call';
import { itemCmdlets } from './items';
import { jobCmdlets } from './jobs';
import { locationCmdlets } from './location';
import { pathCmdlets } from './paths';
import { pipelineCmdlets } from './pipeline';
import { sessionCmdlets } from './session';

const refusals = {
  unknownParameter: 'has no such parameter', ambiguousParameter: 'has several parameters that start like this',
  missingValue: 'needs a value for a parameter', duplicate: 'gets a parameter twice', extraArgument: 'gets more arguments than it takes',
  noParameterSet: 'cannot take these parameters together',
};

/** Cmdlets that only compute, so that a `catch` around them is not entered unless they are seen to fail. */
const harmless = new Set(['join-path', 'split-path', 'write-output', 'get-location', 'foreach-object', 'where-object', 'select-object', 'out-null']);

function handlerOf(key: string): Handler | undefined {
  return pathCmdlets[key] ?? itemCmdlets[key] ?? locationCmdlets[key] ?? sessionCmdlets[key];
}

export function runCmdlet(m: Machine, cmdlet: CmdletInfo, node: Command, call: Call): void {
  const { key } = cmdlet;
  const { signature, binding } = bindOnTarget(m, cmdlet, call);
  note(m, node, call, key, 'cmdlet', { cmdlet, binding });
  if (!harmless.has(key)) m.risks++;
  const input = call.input && itemsOf(call.input.value);
  const whole: CmdletCall = { node, cmdlet, bound: binding.bound, binding, input };
  const wholeHandler = pipelineCmdlets[key] ?? jobCmdlets[key];
  const [problem] = binding.incomplete || cmdlet.incomplete ? [] : binding.problems;
  const { caught } = m;
  m.caught ||= /^(silentlycontinue|ignore|0)$/i.test(word(m, whole, 'erroraction') ?? '');
  if (problem && problem.kind !== 'unknownParameter' || (problem && pathCmdlets[key])) {
    recordUses(m, whole);
    m.emit(m.fail(node, `${cmdlet.name} ${refusals[problem.kind]}.`));
  } else if (wholeHandler || !input || !call.input || !(handlerOf(key) || cmdlet.parameters.some(({ path }) => path))) {
    runOnce(m, whole, wholeHandler ?? handlerOf(key));
  } else {
    const from = call.input.node;
    const takesPaths = handlerOf(key) !== undefined || !binding.bound.size || [...binding.bound.values()].some(({ value }) => value.kind === 'code')
      || signature.parameters.some(({ key: name, path, sets }) => path && !binding.bound.has(name) && sets.some((use) => (use.byValue || use.byPropertyName) && (!binding.sets || use.set === '*' || binding.sets.includes(use.set))));
    if (!takesPaths) runOnce(m, whole, undefined);
    else iterate(m, input, (item) => {
      const ways = optionsOf(item).map((value) => () => runOnce(m, withInput(m, whole, signature, binding, value, from), handlerOf(key)));
      if (ways.length > 1) m.fork(...ways);
      else ways[0]?.();
    });
  }
  m.caught = caught;
}

/** Binds as PowerShell 7 would, and as 5.1 would only where that can differ. */
function bindOnTarget(m: Machine, cmdlet: CmdletInfo, { words, incomplete = false }: Call): { signature: Signature; binding: SetBinding } {
  let signature = cmdletSignature(cmdlet, false);
  let binding = bind(signature, words, incomplete);
  let mayDiffer = binding.problems.length > 0;
  for (const { parameter, namedBy } of binding.bound.values()) {
    mayDiffer ||= parameter.since !== undefined || (parameter.modernAliases.length > 0 && !(namedBy?.kind === 'commandParameter' && namedBy.key === parameter.key) && namedBy !== undefined);
  }
  if (mayDiffer && m.platform === 'windows' && m.isDesktop) {
    signature = cmdletSignature(cmdlet, true);
    binding = bind(signature, words, incomplete);
  }
  return { signature, binding };
}

function withInput(m: Machine, call: CmdletCall, signature: Signature, binding: SetBinding, value: Single, node: Bound['node']): CmdletCall {
  const bound = new Map(call.bound);
  for (const piped of bindPiped(m, signature, binding, { node, value })) bound.set(piped.parameter.key, piped);
  // A script block given to a string parameter is run for each object.
  for (const given of call.bound.values()) {
    const code = given.value;
    if (code.kind !== 'code' || !given.parameter.type.startsWith('string')) continue;
    const { current } = m;
    m.current = value;
    const result = m.capture(() => runBlock(m, code, { node: call.node, words: [], input: undefined }, 'child'));
    bound.set(given.parameter.key, { ...given, node: code.body.endBlock?.statements.at(-1) ?? given.node, value: result });
    m.current = current;
  }
  return { ...call, bound, input: list([value]) };
}

function runOnce(m: Machine, call: CmdletCall, handler: Handler | undefined): void {
  recordUses(m, call);
  if (handler) return handler(m, call);
  const { output, key } = call.cmdlet;
  if (output === 'never' || (output === 'withPassThru' && flag(call, 'passthru') === false && !call.binding.incomplete)) return;
  const type = cmdletOutputType(key);
  if (type && !call.bound.has('as')) m.emit(instance(type, call.node));
  else emitUnknown(m, call);
}

function recordUses(m: Machine, call: CmdletCall): void {
  for (const bound of call.bound.values()) {
    const { parameter, how } = bound;
    const role = parameter.path;
    if (!role || bound.value.kind === 'code') continue;
    const wildcards = role.desktopWildcards !== undefined && role.desktopWildcards !== role.wildcards && m.platform === 'windows' && m.isDesktop ? role.desktopWildcards : role.wildcards;
    for (const argument of separately(bound)) {
      let paths = pathsOf(m, argument);
      if (role.effect === 'run') paths = paths.filter(namesAFile);
      if (how === 'pipeline') paths = paths.map(withoutProviderPrefix);
      const name = call.cmdlet.key === 'new-item' && parameter.key === 'path' ? call.bound.get('name') : undefined;
      if (name) paths = paths.flatMap((parent) => pathsOf(m, name).map((child) => joinTexts(parent, child, m.platform)));
      if (call.cmdlet.key === 'new-item' && parameter.key === 'name' && call.bound.has('path')) continue;
      const { effect, entry } = role;
      recordUse(m, { ...argument, site: call.node, command: call.cmdlet.name, parameter, consumer: 'powershell', effect, entry, wildcards, piped: how === 'pipeline', paths });
    }
  }
}

/** A bare name given to `Start-Process` or `Import-Module` is looked up elsewhere. */
function namesAFile(path: Text): boolean {
  const only = loneHole(path);
  if (only) return only.form === 'full' || only.via !== undefined || only.entry !== undefined;
  return /[\\/]/.test(flatten(path)) ? !/^\w{2,}:\/\//.test(flatten(path)) : known(path) === undefined && path.pieces.some((piece) => piece.via);
}

/** A piped item binds its `PSPath`; for whoever reads the use, that is just the item's own path. */
function withoutProviderPrefix(path: Text): Text {
  const via = path.pieces[0]?.via;
  return via?.as === 'psPath' && via.of.kind === 'item' && via.at.kind !== 'member' ? withoutProvenance(via.of.path) : path;
}
