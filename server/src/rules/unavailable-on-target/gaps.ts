// What one PowerShell has and the other lacks.
import { memberSince } from '../../catalog/dotnet';
import { boundWord } from '../../evaluate/facts/bindings';
import { isOnlyTested } from '../../evaluate/facts/dataflow';
import type { Analysis, CommandCall, MemberUse, Moment } from '../../evaluate/facts/facts';
import { callsOf, select } from '../../evaluate/facts/selection';
import { contains, textOf } from '../../syntax/positions';
import type { Span } from '../../syntax/tree';
import { flatten } from '../../values/text';
import type { Fix } from '../rule';
import { bindingOn, isPathCmdlet } from '../support/path-cmdlets';
import { desktopForm, desktopMethod, nestJoins, useByteStream, useTemp } from './fixes';

export interface Gap {
  readonly span: Span;
  readonly at: Moment;
  readonly message: string;
  readonly repair?: Fix | undefined;
  /** Nobody writes it without knowing of PowerShell 7, so it is no news where 5.1 is only assumed. */
  readonly isDeliberate?: true;
}

const pathCalls = select('commands', ({ cmdlet }) => cmdlet && isPathCmdlet(cmdlet));
const fileMembers = select(
  'members',
  ({ node, key, receiver: { kind } }) =>
    (kind === 'type' || kind === 'item') && (node.kind === 'invocation' || key.endsWith('target')),
);
const usesOfTemp = select(
  'uses',
  ({ consumer, effect, paths }) =>
    consumer === 'powershell' && effect !== 'test' && paths.some((path) => /^temp:/i.test(flatten(path))),
);

export function gapsOf(analysis: Analysis): Gap[] {
  const isDesktop = analysis.target === 'powershell-5.1';
  const temps = isDesktop && callsOf(analysis, 'new-psdrive').length === 0 ? usesOfTemp(analysis) : [];
  const message = 'Windows PowerShell 5.1 has no Temp: drive, so this path leads nowhere there.';
  return [
    ...pathCalls(analysis).map((call) => (isDesktop ? newerCall(analysis, call) : olderCall(call))),
    ...fileMembers(analysis).map((use) => (isDesktop ? newerMember(analysis, use) : olderMember(use))),
    ...temps.map(({ node, at }) => ({ span: node, at, message, repair: useTemp(node) })),
  ].filter((gap) => gap !== undefined);
}

function newerCall({ script }: Analysis, call: CommandCall): Gap | undefined {
  const { cmdlet, binding, node, at, key } = call;
  if (!cmdlet || !binding) return undefined;
  const lacks = (span: Span, what: string, repair?: Fix): Gap => ({
    span,
    at,
    message: `${cmdlet.name} has no ${what} in Windows PowerShell 5.1, so this call fails there.`,
    repair,
  });
  if (key === 'set-location' && /^[-+]$/.test(boundWord(call, 'path') ?? ''))
    return {
      span: node,
      at,
      message: 'Windows PowerShell 5.1 keeps no history of locations; use Push-Location and Pop-Location.',
    };
  // The file system provider adds this one, so binding does not refuse it.
  const [follow, encoding, child] = ['followsymlink', 'encoding', 'childpath'].map((name) => binding.bound.get(name));
  if (follow?.namedBy?.kind === 'commandParameter') return lacks(follow.namedBy, '-FollowSymlink');
  if (encoding && /^utf8(no)?bom$/.test(boundWord(call, 'encoding') ?? ''))
    return { ...lacks(encoding.node, `-Encoding ${boundWord(call, 'encoding')}`), isDeliberate: true };
  const hasChildren = child?.value.kind === 'list' && !child.value.open && child.value.items.length > 1;
  const modern = binding.problems.length > 0 || hasChildren ? bindingOn('7', cmdlet, call) : undefined;
  const word = binding.problems[0]?.word?.node;
  // A splat may get the parameter only on a branch that 5.1 does not take.
  if (!modern || modern.problems.length > 0 || (binding.incomplete && word?.kind !== 'commandParameter')) return undefined;
  if (key === 'join-path') {
    const message = 'Join-Path takes only one child in Windows PowerShell 5.1, so this call fails there.';
    return modern.bound.has('childpath') ? { span: node, at, message, repair: nestJoins(script, call, modern) } : undefined;
  }
  const given = [...modern.bound.values()];
  const added =
    given.find(({ parameter, namedBy }) => namedBy === word && (parameter.since ?? parameter.modernAliases.length)) ??
    given.find(({ parameter }) => parameter.since);
  if (!added) return undefined;
  const name = added.parameter.since || word?.kind !== 'commandParameter' ? added.parameter.name : word.name;
  return lacks(word && contains(node, word) ? word : node, `-${name}`, desktopForm(script, call, modern, added));
}

function olderCall(call: CommandCall): Gap | undefined {
  const { cmdlet, binding, at } = call;
  const encoding = binding?.bound.get('encoding');
  if (encoding && boundWord(call, 'encoding') === 'byte' && call.key.endsWith('-content')) {
    const message = `PowerShell 7 has -AsByteStream in place of -Encoding Byte, so ${cmdlet?.name} fails there.`;
    return { span: encoding.node, at, message, repair: useByteStream(encoding) };
  }
  const word = binding?.problems.find(({ kind }) => kind === 'unknownParameter')?.word?.node;
  if (!cmdlet || word?.kind !== 'commandParameter' || bindingOn('5.1', cmdlet, call).problems.length > 0) return undefined;
  return { span: word, at, message: `${cmdlet.name} has no -${word.name} in PowerShell 7, so this call fails there.` };
}

function typeOf({ receiver }: MemberUse): string {
  if (receiver.kind === 'type') return receiver.type;
  return receiver.kind === 'item' && receiver.entry === 'folder' ? 'system.io.directoryinfo' : 'system.io.fileinfo';
}

function newerMember(analysis: Analysis, use: MemberUse): Gap | undefined {
  const { node, key, args, at } = use;
  if (node.kind !== 'invocation') {
    const message = `File objects have no .${textOf(node.member)} in Windows PowerShell 5.1, so this is $null there. They have .Target.`;
    return /^(link|resolved)target$/.test(key) && !isOnlyTested(analysis, node) ? { span: node, at, message } : undefined;
  }
  const type = typeOf(use);
  // Only the type of an argument tells these overloads from older ones.
  const overwrites = key === 'extracttodirectory' && type.endsWith('.zipfile') && args[2]?.value.kind === 'boolean';
  const byType = overwrites ? '6.0' : key === 'new' && type.endsWith('io.enumerationoptions') ? '6.1' : undefined;
  const since = byType ?? (type.startsWith('system.io.') ? memberSince(type, key, args.length) : undefined);
  if (!since) return undefined;
  const overload =
    key === 'new' || memberSince(type, key, args.length - 1) ? '' : ` with ${byType ? 'these' : args.length} arguments`;
  const message = `${textOf(key === 'new' ? node.receiver : node.member)}${overload} came with PowerShell ${since}. The .NET Framework behind Windows PowerShell 5.1 lacks it, so this call fails there.`;
  return { span: node, at, message, repair: type === 'system.io.path' ? desktopMethod(analysis.script, use) : undefined };
}

function olderMember(use: MemberUse): Gap | undefined {
  const { node, key, at } = use;
  if (!/^[gs]etaccesscontrol$/.test(key) || !/^system\.io\.(file|directory)(info)?$/.test(typeOf(use))) return undefined;
  const message = `PowerShell 7 has no .${textOf(node.member)}() here, so this call fails there. Use ${key === 'getaccesscontrol' ? 'Get' : 'Set'}-Acl.`;
  return { span: node, at, message };
}
