// Calls that PowerShell 7 takes and Windows PowerShell 5.1 does not.
import { memberSince } from '../../catalog/dotnet';
import type { CmdletInfo } from '../../catalog/types';
import { bind } from '../../evaluate/binding';
import type { Analysis, Binding, Bound, CommandCall, MemberUse, Moment } from '../../evaluate/facts';
import { cmdletSignature } from '../../evaluate/signatures';
import { contains, textOf } from '../../syntax/positions';
import type { Node, Script, Span } from '../../syntax/tree';
import { known } from '../../values/text';
import type { Edit, Fix } from '../rule';
import { argumentOf, fix, operandOf } from '../support/edits';
import { textsOf } from '../support/values';
import { brokenArgumentsOf } from './broken-arguments';
import { operandsOf, replaceCall, spanning } from './rewriting';

export interface ModernCall {
  readonly node: Node;
  readonly span: Span;
  readonly at: Moment;
  readonly message: string;
  readonly fix: Fix | undefined;
}

const fileCmdlets =
  /^(out-file|tee-object|(im|ex)port-(csv|clixml)|get-filehash|select-(string|xml)|unblock-file|start-job|(get|set)-acl)$/;

/** The cmdlets whose work is paths and files, and whose parameters are all known. */
export function isPathCmdlet({ key, module, incomplete, parameters }: CmdletInfo): boolean {
  return !incomplete && (/\.(Management|Archive)$/.test(module) || fileCmdlets.test(key)) && parameters.some(({ path }) => path);
}

export function modernBinding(cmdlet: CmdletInfo, { words }: CommandCall): Binding {
  const binding = bind(cmdletSignature(cmdlet, false), words, false);
  // Join-Path takes a name that it does not know for one more child, which nobody means.
  const word = cmdlet.key === 'join-path' ? binding.rest.find(({ name }) => name !== undefined) : undefined;
  return word ? { ...binding, problems: [{ kind: 'unknownParameter', word }] } : binding;
}

export function modernCallsOf({ commands, members, uses, script }: Analysis): ModernCall[] {
  const found = [...commands.map((call) => modernCommand(script, call)), ...members.map((use) => modernMethod(script, use))];
  for (const { paths, consumer, effect, node, site, at } of uses) {
    const isTemp =
      consumer === 'powershell' && paths.some(({ pieces: [first] }) => first?.kind === 'literal' && /^temp:/i.test(first.text));
    if (!isTemp || commands.some(({ key }) => key === 'new-psdrive') || effect === 'test') continue;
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
    true,
    replaceCall(script, node, operand && isOne ? `[IO.Path]::${method}(${operand})` : undefined, 'typed'),
  );
}

function modernMethod(script: Script, use: MemberUse): ModernCall | undefined {
  const { node, receiver, key, args, at } = use;
  if (node.kind !== 'invocation' || (receiver.kind !== 'type' && receiver.kind !== 'item')) return undefined;
  const type =
    receiver.kind === 'type' ? receiver.type : receiver.entry === 'folder' ? 'system.io.directoryinfo' : 'system.io.fileinfo';
  const since = type.startsWith('system.io.') ? memberSince(type, key, args.length) : undefined;
  if (!since) return undefined;
  const isOverload = memberSince(type, key, args.length - 1) === undefined;
  const name = `${textOf(node.member)}${isOverload ? ` with ${args.length} arguments` : ''}`;
  const message = `${name} came with PowerShell ${since}. The .NET Framework behind Windows PowerShell 5.1 lacks it, so this call fails there.`;
  return { node, at, span: node, message, fix: type === 'system.io.path' ? desktopMethod(script, use) : undefined };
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
