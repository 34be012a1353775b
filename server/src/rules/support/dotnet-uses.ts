import type { Effect } from '../../catalog/types';
import type { Analysis, MemberUse, PathUse } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { leadingHole, textFrom } from '../../values/text';
import { optionsOf } from '../../values/value';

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

const cache = new WeakMap<readonly PathUse[], readonly PathUse[]>();

/** The paths that reach .NET or COM, with those given to `Save`, `Load` and their like on an object of unknown type. */
export function dotnetUses({ uses, members }: Analysis): readonly PathUse[] {
  const known = cache.get(uses);
  if (known) return known;
  const listed = uses.filter(({ consumer }) => consumer === 'dotnet');
  const found = [...listed];
  for (const member of members) {
    const use = member.args.length > 0 && fileMethods.has(member.key) ? useOnUnknown(member, listed) : undefined;
    if (use) found.push(use);
  }
  cache.set(uses, found);
  return found;
}

function useOnUnknown({ node, key, receiver, args, at }: MemberUse, listed: readonly PathUse[]): PathUse | undefined {
  const [index, effect] = fileMethods.get(key) ?? [];
  const argument = index === undefined ? undefined : args[index];
  if (!argument || node.isStatic || listed.some(({ site }) => site === node)) return undefined;
  // `$this` and the objects of the script's own classes run PowerShell code.
  if (/^\$this\b/i.test(textOf(node)) || !optionsOf(receiver).every(({ kind }) => kind === 'hole' || kind === 'instance')) {
    return undefined;
  }
  if (new RegExp(`(\\]\\s*|Name\\s+['"]?|ScriptMethod\\s+['"]?)${key}\\b`, 'i').test(node.source.text)) return undefined;
  // Given to `Load`, a parameter may as well be an object or a name.
  const paths = optionsOf(argument.value)
    .flatMap((one) => (one.kind === 'text' ? [one] : one.kind === 'hole' ? [textFrom(one)] : []))
    .filter((path) => looksLikePath(path) || (effect === 'write' && /path|file|out/i.test(leadingHole(path)?.name ?? '')));
  return {
    ...argument,
    site: node,
    command: `${excerpt(node.receiver, 30)}.${textOf(node.member)}`,
    parameter: undefined,
    consumer: 'dotnet',
    effect,
    entry: 'file',
    wildcards: false,
    piped: false,
    paths,
    at,
  };
}
