// Calls that PowerShell 7 takes and Windows PowerShell 5.1 does not.
import type { CmdletInfo } from '../../catalog/types';
import { bind } from '../../evaluate/calls/binding';
import type { Analysis, Binding, Bound, CommandCall } from '../../evaluate/facts/facts';
import { cmdletSignature } from '../../evaluate/calls/signatures';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { known } from '../../values/text';
import type { Text } from '../../values/value';
import type { Edit, Fix } from '../rule';
import { fix, operandOf } from '../fixing/edits';
import { perObject } from './per-run';
import { callsOf, select } from './selection';
import { textsOf } from './values';
import { brokenArgumentsOf } from './broken-arguments';
import { type ModernCall, modernMember } from './modern-members';
import { replaceCall, spanning } from '../fixing/rewriting';

const fileCmdlets =
  /^(out-file|tee-object|(im|ex)port-(csv|clixml)|get-filehash|select-(string|xml)|unblock-file|start-job|(get|set)-acl)$/;

/** The cmdlets whose work is paths and files, and whose parameters are all known. */
export const isPathCmdlet = perObject(
  ({ key, module, incomplete, parameters }: CmdletInfo) =>
    !incomplete &&
    key !== 'set-clipboard' &&
    (/\.(Management|Archive)$/.test(module) || fileCmdlets.test(key)) &&
    parameters.some(({ path }) => path),
);

export function modernBinding(cmdlet: CmdletInfo, { words }: CommandCall): Binding {
  const binding = bind(cmdletSignature(cmdlet, false), words, false);
  // Join-Path takes a name that it does not know for one more child, which nobody means.
  const word = cmdlet.key === 'join-path' ? binding.rest.find(({ name }) => name !== undefined) : undefined;
  return word ? { ...binding, problems: [{ kind: 'unknownParameter', word }] } : binding;
}

const doubtfulCalls = select('commands', (call) => call.binding && call.cmdlet && mayBeModern(call, call.binding));
const doubtfulMembers = select(
  'members',
  ({ node, key, receiver }) =>
    (receiver.kind === 'type' || receiver.kind === 'item') && (node.kind === 'invocation' || key.endsWith('target')),
);
const usesOfTemp = select(
  'uses',
  ({ consumer, effect, paths }) => consumer === 'powershell' && effect !== 'test' && paths.some(isOnTemp),
);

export function modernCallsOf(analysis: Analysis): ModernCall[] {
  const { script } = analysis;
  const found: (ModernCall | undefined)[] = [];
  for (const call of doubtfulCalls(analysis)) found.push(modernCommand(script, call));
  for (const use of doubtfulMembers(analysis)) found.push(modernMember(script, use));
  for (const { node, site, at } of callsOf(analysis, 'new-psdrive').length > 0 ? [] : usesOfTemp(analysis)) {
    found.push({
      node: site,
      span: node,
      at,
      message: 'Windows PowerShell 5.1 has no Temp: drive, so this path leads nowhere there.',
      fix: useTemp(node),
    });
  }
  return found.filter((one) => one !== undefined);
}

function mayBeModern({ key }: CommandCall, { problems, bound }: Binding): boolean {
  return (
    problems.length > 0 ||
    key === 'set-location' ||
    (key === 'join-path' && bound.get('childpath')?.value.kind === 'list') ||
    (key === 'get-childitem' && bound.has('followsymlink'))
  );
}

function isOnTemp({ pieces }: Text): boolean {
  const first = pieces[0];
  return first?.kind === 'literal' && first.text[4] === ':' && /^temp:/i.test(first.text);
}

function useTemp(node: Node): Fix | undefined {
  const rest = node.kind === 'string' ? /^temp:[\\/]?([\w.\\/ -]*)$/i.exec(node.value)?.[1] : undefined;
  return fix(
    'Use the temporary folder itself',
    true,
    rest === undefined ? undefined : { span: node, text: `"$([IO.Path]::GetTempPath())${rest}"` },
  );
}

function modernCommand(script: Script, call: CommandCall): ModernCall | undefined {
  const { cmdlet, binding, node, at, key } = call;
  if (!cmdlet || !binding || node.source !== script.source) return undefined;
  if (
    key === 'set-location' &&
    /^[-+]$/.test(known(textsOf(binding.bound.get('path')?.value ?? at.location)[0] ?? at.location.path) ?? '')
  ) {
    return {
      node,
      at,
      span: node,
      message: 'Windows PowerShell 5.1 keeps no history of locations; use Push-Location and Pop-Location.',
      fix: undefined,
    };
  }
  // The file system provider adds this one, so binding does not refuse it.
  const follow = key === 'get-childitem' ? binding.bound.get('followsymlink')?.namedBy : undefined;
  if (follow?.kind === 'commandParameter') {
    const message = 'Get-ChildItem has no -FollowSymlink in Windows PowerShell 5.1, so this call fails there.';
    return { node, at, span: follow, message, fix: undefined };
  }
  const child = key === 'join-path' ? binding.bound.get('childpath') : undefined;
  const hasList = child?.value.kind === 'list' && !child.value.open && child.value.items.length > 1;
  if ((binding.problems.length === 0 && !hasList) || !isPathCmdlet(cmdlet)) return undefined;
  const modern = modernBinding(cmdlet, call);
  if (modern.problems.length > 0 || brokenArgumentsOf(call).length > 0) return undefined;
  const word = binding.problems[0]?.word?.node;
  // A splat may get the parameter only on a branch that 5.1 does not take.
  if (binding.incomplete && word?.kind !== 'commandParameter') return undefined;
  const span = word && contains(node, word) ? word : node;
  if (key === 'join-path') {
    const message = 'Join-Path takes only one child in Windows PowerShell 5.1, so this call fails there.';
    return { node, at, span: node, message, fix: fix('Nest the calls', true, nestJoins(script, call, modern)) };
  }
  const added =
    [...modern.bound.values()].find(
      ({ parameter, namedBy }) => namedBy === word && (parameter.since ?? parameter.modernAliases.length),
    ) ?? [...modern.bound.values()].find(({ parameter }) => parameter.since);
  if (!added) return undefined;
  const { name, since } = added.parameter;
  const written = since || word?.kind !== 'commandParameter' ? name : word.name;
  const message = `${cmdlet.name} has no -${written} in Windows PowerShell 5.1, so this call fails there.`;
  return { node, at, span, message, fix: desktopForm(script, call, modern, added) };
}

/** `Join-Path a b c` becomes `Join-Path (Join-Path a b) c`. */
function nestJoins(script: Script, { node, words, input }: CommandCall, { bound, rest }: Binding): Edit | undefined {
  const more = bound.get('additionalchildpath');
  const given = [bound.get('childpath')?.node, ...(more?.how === 'position' ? rest.map((word) => word.node) : [more?.node])];
  const children = given.flatMap((one): readonly Node[] => (one?.kind === 'array' ? one.elements : one ? [one] : []));
  const count = words.reduce(
    (sum, { argument }) => sum + (argument?.value.kind === 'list' && argument.node.kind !== 'array' ? 1 : 0),
    0,
  );
  const parent = bound.get('path')?.node;
  if (!parent || input || count > 0 || children.length < 2 || children.some(({ kind }) => kind === 'commandParameter'))
    return undefined;
  const options = [...bound.values()]
    .filter(({ parameter }) => !/path$/.test(parameter.key))
    .map(
      ({ namedBy, node: value }) =>
        ` ${textOf(namedBy && !contains(namedBy, value) ? spanning(namedBy, value) : (namedBy ?? value))}`,
    );
  const name = textOf(node.name);
  const code = children.reduce(
    (inner, one, index) => `${name} ${index > 0 ? `(${inner})` : inner} ${textOf(one)}`,
    textOf(parent),
  );
  return node.operator ? undefined : replaceCall(script, node, code + options.join(''), 'command');
}

function desktopForm(
  script: Script,
  { node, key, input }: CommandCall,
  { bound }: Binding,
  { parameter, namedBy }: Bound,
): Fix | undefined {
  if (namedBy?.kind !== 'commandParameter') return undefined;
  const name = { source: node.source, start: namedBy.start + 1, end: namedBy.start + 1 + namedBy.name.length };
  if (!parameter.since) return fix(`Use -${parameter.name}`, true, { span: name, text: parameter.name });
  const path = bound.get('path')?.node;
  const operand =
    key === 'split-path' && path && bound.size === 2 && !input && !namedBy.argument && path.kind !== 'array'
      ? operandOf(path)
      : undefined;
  const method = parameter.key === 'leafbase' ? 'GetFileNameWithoutExtension' : 'GetExtension';
  const isOne = bound.get('path')?.value.kind !== 'list';
  return fix(
    `Use [IO.Path]::${method}`,
    false,
    replaceCall(script, node, operand && isOne ? `[IO.Path]::${method}(${operand})` : undefined, 'typed'),
  );
}
