import type { Effect } from '../../catalog/types';
import type { Analysis, Argument, CommandCall, MemberUse, PathUse } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { leadingHole, text, textFrom } from '../../values/text';
import { optionsOf } from '../../values/value';
import { boundWord, lastWrite } from './call-facts';
import { isInText, perRun } from './per-run';
import { callsOf, select } from './selection';

/** Methods that take a file at this position in whichever library has them. */
const fileMethods: ReadonlyMap<string, readonly [number, Effect]> = new Map([
  ['save', [0, 'write']],
  ['saveas', [0, 'write']],
  ['savetofile', [0, 'write']],
  ['writexml', [0, 'write']],
  ['load', [0, 'read']],
  ['loadfromfile', [0, 'read']],
  ['readxml', [0, 'read']],
  ['downloadfile', [1, 'write']],
]);

/** Whatever library these belong to, a `.\name` given to them is a file. */
const openingMethods = /^(new|namespace|addattachment|(open|load|save|read|write|import|export|extract|from)\w*)$/;

const listedUses = select('uses', ({ consumer }) => consumer === 'dotnet');
const fileTakers = select('members', mayTakeFile);

/** The paths that reach .NET or COM, with those given to `Save`, `Load` and their like on an object of unknown type. */
export const dotnetUses = perRun((analysis): readonly PathUse[] => {
  const found = [...listedUses(analysis)];
  const listed = new Set(found.map(({ site }) => site));
  for (const member of fileTakers(analysis)) {
    const first = member.args[0];
    if (!first) continue;
    if (first.node.kind === 'cast' && first.node.type.key === 'ref')
      found.push(...usesByReference(analysis, member, first.node.operand));
    const use =
      fileMethods.has(member.key) || (isDotted(first) && openingMethods.test(member.key))
        ? useOnUnknown(member, listed)
        : undefined;
    if (use) found.push(use);
  }
  for (const call of callsOf(analysis, 'new-object')) found.push(...usesOnNew(call, listed));
  return found;
});

function mayTakeFile({ key, args }: MemberUse): boolean {
  const first = args[0];
  return first !== undefined && (fileMethods.has(key) || first.node.kind === 'cast' || isDotted(first));
}

function isDotted({ value }: Argument): boolean {
  const first = value.kind === 'text' ? value.pieces[0] : undefined;
  return first?.kind === 'literal' && first.text.startsWith('.') && /^\.\.?[\\/].*\.\w+$/.test(first.text);
}

const onFile = { parameter: undefined, consumer: 'dotnet', entry: 'file', wildcards: false, piped: false } as const;

/** Word takes its file names as `[ref]`. */
function usesByReference(analysis: Analysis, { node: site, key, receiver, at }: MemberUse, node: Node): PathUse[] {
  if (receiver.kind !== 'instance' || !/^com:word\./i.test(receiver.type) || !/^(open|saveas2?)$/.test(key)) return [];
  const value =
    node.kind === 'variable'
      ? lastWrite(analysis, node.key, at)?.value
      : node.kind === 'string'
        ? text(node.value, node)
        : undefined;
  if (value?.kind !== 'text') return [];
  const [command, effect] = key === 'open' ? (['Documents.Open', 'read'] as const) : (['Document.SaveAs', 'write'] as const);
  return [{ ...onFile, node, value, site, command, effect, paths: [value], at }];
}

function usesOnNew(call: CommandCall, listed: ReadonlySet<Node>): PathUse[] {
  const { node: site, binding, at } = call;
  const [given, type] = [binding?.bound.get('argumentlist'), binding?.bound.get('typename')];
  // The framework's own types that open a file are in the catalogue.
  if (!given || !type || given.value.kind !== 'text' || !isDotted(given) || listed.has(site)) return [];
  if (!/^(?!system\.|io\.|management\.|text\.|net\.|security\.)\w+\./.test(boundWord(call, 'typename') ?? '')) return [];
  const { node, value } = given;
  return [{ ...onFile, node, value, site, command: excerpt(type.node, 40), effect: undefined, paths: [value], at }];
}

function useOnUnknown({ node, key, receiver, args, at }: MemberUse, listed: ReadonlySet<Node>): PathUse | undefined {
  const [index, effect] = fileMethods.get(key) ?? [0, undefined];
  const argument = args[index];
  if (
    !argument ||
    (node.isStatic && !(isDotted(argument) && /^\[(?!system\.|io\.)\w+\./i.test(textOf(node)))) ||
    listed.has(node)
  )
    return undefined;
  // `$this` and the objects of the script's own classes run PowerShell code.
  if (
    /^\$this\b/i.test(textOf(node)) ||
    !optionsOf(receiver).every(({ kind }) => kind === 'hole' || kind === 'instance' || kind === 'type')
  ) {
    return undefined;
  }
  if (key !== 'new' && isInText(node.source, new RegExp(`(\\]\\s*|Name\\s+['"]?|ScriptMethod\\s+['"]?)${key}\\b`, 'i')))
    return undefined;
  // Given to `Load`, a parameter may as well be an object or a name.
  const paths = optionsOf(argument.value)
    .flatMap((one) => (one.kind === 'text' ? [one] : one.kind === 'hole' ? [textFrom(one)] : []))
    .filter((path) => looksLikePath(path) || (effect === 'write' && /path|file|out/i.test(leadingHole(path)?.name ?? '')));
  return {
    ...argument,
    ...onFile,
    site: node,
    command: `${excerpt(node.receiver, 30)}.${textOf(node.member)}`,
    effect,
    paths,
    at,
  };
}
