// Members that .NET has and the .NET Framework behind Windows PowerShell 5.1 does not.
import { memberSince } from '../../catalog/dotnet';
import type { MemberUse, Moment } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node, Script, Span } from '../../syntax/tree';
import type { Fix } from '../rule';
import { argumentOf, fix } from '../fixing/edits';
import { isOnlyTested } from './statements';
import { operandsOf, replaceCall } from '../fixing/rewriting';

export interface ModernCall {
  readonly node: Node;
  readonly span: Span;
  readonly at: Moment;
  readonly message: string;
  readonly fix: Fix | undefined;
}

export function modernMember(script: Script, use: MemberUse): ModernCall | undefined {
  const { node, receiver, key, args, at } = use;
  if (node.source !== script.source || (receiver.kind !== 'type' && receiver.kind !== 'item')) return undefined;
  if (node.kind !== 'invocation') {
    if ((key !== 'linktarget' && key !== 'resolvedtarget') || isOnlyTested(script, node)) return undefined;
    const message = `File objects have no .${textOf(node.member)} in Windows PowerShell 5.1, so this is $null there. They have .Target.`;
    return { node, at, span: node, message, fix: undefined };
  }
  const type =
    receiver.kind === 'type' ? receiver.type : receiver.entry === 'folder' ? 'system.io.directoryinfo' : 'system.io.fileinfo';
  const since = (type.startsWith('system.io.') ? memberSince(type, key, args.length) : undefined) ?? overloadSince(type, use);
  if (!since) return undefined;
  const isOverload = memberSince(type, key, args.length - 1) === undefined;
  const name =
    key === 'new'
      ? textOf(node.receiver)
      : `${textOf(node.member)}${isOverload ? ` with ${overloadSince(type, use) ? 'these' : args.length} arguments` : ''}`;
  const message = `${name} came with PowerShell ${since}. The .NET Framework behind Windows PowerShell 5.1 lacks it, so this call fails there.`;
  return { node, at, span: node, message, fix: type === 'system.io.path' ? desktopMethod(script, use) : undefined };
}

/** Overloads that only the type of an argument tells from older ones. */
function overloadSince(type: string, { key, args }: MemberUse): string | undefined {
  if (key === 'new' && type.endsWith('io.enumerationoptions')) return '6.1';
  const overwrites = key === 'extracttodirectory' && type.endsWith('.zipfile') && args[2]?.value.kind === 'boolean';
  return overwrites ? '6.0' : undefined;
}

function desktopMethod(script: Script, { node, key, args }: MemberUse): Fix | undefined {
  const nodes = args.map((argument) => argument.node);
  const [first, second] = operandsOf(nodes) ?? [];
  const [path, ...children] = nodes.flatMap((one) => argumentOf(one) ?? []);
  if (!first || !path || children.length !== args.length - 1) return undefined;
  // None of these matches the newer method on every input.
  const use = (title: string, code: string, shape: 'typed' | 'command' | 'value'): Fix | undefined =>
    fix(title, false, replaceCall(script, node, code, shape));
  switch (key) {
    case 'join':
      return second
        ? use(
            'Use Join-Path',
            children.reduce((inner, one, index) => `Join-Path ${index > 0 ? `(${inner})` : inner} ${one}`, path),
            'command',
          )
        : undefined;
    case 'getfullpath':
      return use('Combine the two first', `[IO.Path]::GetFullPath([IO.Path]::Combine(${second}, ${first}))`, 'typed');
    case 'exists':
      return use('Use Test-Path', `Test-Path -LiteralPath ${path}`, 'command');
    case 'trimendingdirectoryseparator':
      return use('Use TrimEnd', `([string]${first}).TrimEnd('\\', '/')`, 'value');
    case 'endsindirectoryseparator':
      return use('Use -match', `(${first} -match '[\\\\/]$')`, 'value');
    case 'getrelativepath': {
      const base = `[uri]([IO.Path]::GetFullPath(${first}).TrimEnd('\\') + '\\')`;
      const code = `[uri]::UnescapeDataString((${base}).MakeRelativeUri([uri][IO.Path]::GetFullPath(${second})).ToString()).Replace('/', '\\')`;
      return use('Use MakeRelativeUri, for Windows', code, 'typed');
    }
    default:
      return undefined;
  }
}
