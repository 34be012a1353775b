import { cmdletOutputType } from '../../../catalog/dotnet';
import type { CmdletInfo } from '../../../catalog/types';
import type { Command } from '../../../syntax/tree';
import { list } from '../../../values/choice';
import { unknown } from '../../../values/holes';
import { truthOf } from '../../../values/truth';
import { instance, optionsOf, type Single } from '../../../values/value';
import { bind, type SetBinding, type Signature } from '../../calls/binding';
import { note } from '../../calls/commands';
import { handOver } from '../../calls/escapes';
import type { Bound, Word } from '../../facts/facts';
import { runBlock } from '../../calls/functions';
import { onFailure } from '../../facts/failure';
import { failAndRaise, raiseFailure } from '../../language/errors';
import { forEachOption, itemsOf, iterate } from '../../language/loops';
import type { Machine } from '../../state/machine';
import { bindPiped } from '../../calls/parameters';
import { cmdletSignature } from '../../facts/signatures';
import { type Call, withDefaults } from '../../calls/words';
import { type CmdletCall, emitUnknown, flag, type Handler, pathArgument } from './call';
import { dataFileCmdlets } from './data-files';
import { itemCmdlets } from './items';
import { jobCmdlets } from './jobs';
import { locationCmdlets } from './location';
import { recordUses } from './path-arguments';
import { pathCmdlets } from './paths';
import { pipelineCmdlets } from './pipeline';
import { sessionCmdlets } from './session';

const refusals = {
  unknownParameter: 'has no such parameter',
  ambiguousParameter: 'has several parameters that start like this',
  missingValue: 'needs a value for a parameter',
  duplicate: 'gets a parameter twice',
  extraArgument: 'gets more arguments than it takes',
  noParameterSet: 'cannot take these parameters together',
};

/** Cmdlets that only compute, so that a `catch` around them is not entered unless they are seen to fail. */
const harmless = new Set([
  'join-path',
  'split-path',
  'write-output',
  'get-location',
  'foreach-object',
  'where-object',
  'select-object',
  'out-null',
]);

export function runCmdlet(m: Machine, cmdlet: CmdletInfo, node: Command, given: Call): void {
  const { key } = cmdlet;
  const { wholeHandler, handler, isOfNoConcern } = treatmentOf(cmdlet);
  if (isOfNoConcern && !given.words.some(needsBinding)) {
    note(m, node, given, key, 'cmdlet', { cmdlet });
    for (const { argument } of given.words) if (argument) handOver(m, argument.value, node);
    if (!harmless.has(key)) m.risks++;
    return cmdlet.output === 'never' ? undefined : m.emit(unknown('command', node));
  }
  const call = withDefaults(m, key, cmdletSignature(cmdlet, false), given);
  const { signature, binding } = bindOnTarget(m, cmdlet, call);
  const { handling } = m;
  const action = binding.bound.get('erroraction')?.value;
  if (action) m.handling = { ...handling, action };
  note(m, node, call, key, 'cmdlet', { cmdlet, binding });
  const failures = m.failures.length;
  const whole: CmdletCall = { node, cmdlet, bound: binding.bound, binding, input: call.input && itemsOf(call.input.value) };
  const problem = binding.incomplete || cmdlet.incomplete ? undefined : binding.problems[0];
  // A provider that we do not know may add parameters to any cmdlet but those that only compute paths.
  if (problem && (problem.kind !== 'unknownParameter' || pathCmdlets[key])) {
    recordUses(m, whole);
    m.emit(failAndRaise(m, node, `${cmdlet.name} ${refusals[problem.kind]}.`));
  } else if (wholeHandler || !whole.input || !call.input || !(handler || takesPipedPaths(signature, binding))) {
    runOnce(m, whole, handler);
    if (m.failures.length > failures && m.failures.at(-1)?.node === node && endsStatement(m, whole)) raiseFailure(m);
  } else {
    const from = call.input.node;
    iterate(m, whole.input, (item) =>
      forEachOption(m, optionsOf(item), (value) => runOnce(m, withInput(m, whole, signature, binding, value, from), handler)),
    );
  }
  if (!harmless.has(key)) m.risks++;
  m.handling = handling;
}

/** Whether the failure that a cmdlet has just had goes to a `catch`. An empty path fails in binding, which always does. */
function endsStatement(m: Machine, call: CmdletCall): boolean {
  const path = pathArgument(call)?.value;
  if (!m.handling.catcher || [...call.bound.values()].some(({ value }) => value.kind === 'choice' || value.kind === 'list'))
    return false;
  return (path !== undefined && truthOf(path) === false) || onFailure(m.now()) === 'caught';
}

interface Treatment {
  /** For a cmdlet that takes its input whole. */
  readonly wholeHandler: Handler | undefined;
  readonly handler: Handler | undefined;
  /** It takes no path and gives nothing known, so binding can be spared unless a wrapper forwards to it. */
  readonly isOfNoConcern: boolean;
}

const treatments = new Map<CmdletInfo, Treatment>();

function treatmentOf(cmdlet: CmdletInfo): Treatment {
  let treatment = treatments.get(cmdlet);
  if (!treatment) {
    const { key, output, parameters } = cmdlet;
    const wholeHandler = pipelineCmdlets[key] ?? jobCmdlets[key];
    const handler =
      wholeHandler ?? pathCmdlets[key] ?? itemCmdlets[key] ?? locationCmdlets[key] ?? sessionCmdlets[key] ?? dataFileCmdlets[key];
    const isOfNoConcern = !handler && output !== 'withPassThru' && !parameters.some(({ path }) => path) && !cmdletOutputType(key);
    treatments.set(cmdlet, (treatment = { wholeHandler, handler, isOfNoConcern }));
  }
  return treatment;
}

function needsBinding({ name, node }: Word): boolean {
  return name === 'erroraction' || name === 'ea' || (node.kind === 'variable' && node.splatted);
}

function takesPipedPaths({ parameters }: Signature, { bound, sets }: SetBinding): boolean {
  return parameters.some((parameter) => {
    const given = bound.get(parameter.key);
    if (!parameter.path || given) return parameter.path && given?.value.kind === 'code';
    return parameter.sets.some(
      (use) => (use.byValue || use.byPropertyName) && (!sets || use.set === '*' || sets.includes(use.set)),
    );
  });
}

/** Binds as PowerShell 7 would, and as 5.1 would only where that can differ. */
function bindOnTarget(
  m: Machine,
  cmdlet: CmdletInfo,
  { words, incomplete = false }: Call,
): { signature: Signature; binding: SetBinding } {
  let signature = cmdletSignature(cmdlet, false);
  let binding = bind(signature, words, incomplete);
  let mayDiffer = binding.problems.length > 0;
  for (const { parameter, namedBy } of binding.bound.values()) {
    mayDiffer ||=
      parameter.since !== undefined ||
      (parameter.modernAliases.length > 0 &&
        !(namedBy?.kind === 'commandParameter' && namedBy.key === parameter.key) &&
        namedBy !== undefined);
  }
  if (mayDiffer && m.platform === 'windows' && m.isDesktop) {
    signature = cmdletSignature(cmdlet, true);
    binding = bind(signature, words, incomplete);
  }
  return { signature, binding };
}

function withInput(
  m: Machine,
  call: CmdletCall,
  signature: Signature,
  binding: SetBinding,
  value: Single,
  node: Bound['node'],
): CmdletCall {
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
  return { node: call.node, cmdlet: call.cmdlet, bound, binding: call.binding, input: list([value]) };
}

function runOnce(m: Machine, call: CmdletCall, handler: Handler | undefined): void {
  recordUses(m, call);
  if (handler) return handler(m, call);
  for (const { value } of call.bound.values()) handOver(m, value, call.node);
  const { output, key } = call.cmdlet;
  const needsPassThru = output === 'withPassThru' || call.bound.has('outfile');
  if (output === 'never' || (needsPassThru && flag(call, 'passthru') === false && !call.binding.incomplete)) return;
  const type = cmdletOutputType(key);
  if (type && !call.bound.has('as')) m.emit(instance(type, call.node));
  else emitUnknown(m, call);
}
