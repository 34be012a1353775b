import { dotnetTable } from './dotnet-table';
import { useOf } from './path-roles';
import { typeNames } from './type-names';
import type { DotnetMember } from './types';

interface TypeEntry {
  readonly name: string;
  readonly base: string | undefined;
  readonly lines: readonly string[];
  /** Decoded from `lines` when first asked for. */
  members?: readonly Member[];
}

interface Types {
  readonly entries: ReadonlyMap<string, TypeEntry>;
  readonly known: ReadonlySet<string>;
  readonly accelerators: ReadonlyMap<string, string>;
}

function keyOf(name: string): string {
  return (/^(?:com:|Microsoft\.)/.test(name) ? name : `System.${name}`).toLowerCase();
}

function decodeTypes(): Types {
  const entries = new Map<string, TypeEntry>();
  for (const entry of dotnetTable.trim().split(/\n(?! )/)) {
    const [header = '', ...lines] = entry.split('\n  ');
    const [name = '', base] = header.split(' : ');
    entries.set(keyOf(name), { name, base: base && keyOf(base), lines });
  }
  const known = new Set(entries.keys());
  const accelerators = new Map<string, string>();
  for (const word of typeNames.trim().split(/\s/)) {
    const names = word.split('=');
    const key = keyOf(names.pop() ?? '');
    known.add(key);
    for (const accelerator of names) accelerators.set(accelerator, key);
  }
  return { entries, known, accelerators };
}

let decoded: Types | undefined;

function types(): Types {
  return (decoded ??= decodeTypes());
}

/**
 * The full name, in lower case, of a type that the catalogue knows; any other name comes back unchanged.
 * `namespaces` are those of `using namespace`. A generic type keeps its arguments as they were written.
 */
export function typeKey(writtenKey: string, namespaces: readonly string[]): string {
  const { known, accelerators } = types();
  const plain = accelerators.get(writtenKey) ?? (known.has(writtenKey) ? writtenKey : undefined);
  if (plain !== undefined) return plain;
  const suffixStart = writtenKey.search(/[[`]|$/);
  const name = writtenKey.slice(0, suffixStart).replace(/,.*/, '').trim();
  // A COM class may be asked for in one version, as `Excel.Application.16`.
  const candidates = name.startsWith('com:')
    ? [name.replace(/(?:\.\d+)+$/, '')]
    : [name, ...namespaces.map((namespace) => `${namespace.toLowerCase()}.${name}`)].flatMap((full) => [full, `system.${full}`]);
  const key = accelerators.get(name) ?? candidates.find((candidate) => known.has(candidate));
  return key === undefined ? writtenKey : key + writtenKey.slice(suffixStart);
}

interface Member {
  readonly owner: string;
  readonly name: string;
  readonly key: string;
  readonly isStatic: boolean;
  /** Absent for a property. */
  readonly args: readonly string[] | undefined;
  readonly count: number | undefined;
  readonly since: string | undefined;
  readonly returns: string | undefined;
}

const memberLine = /^(static )?(\w+)(?:\((.*)\))?(?: count=(\d))?(?: since=(\S+))?(?: -> (\S+))?$/;

function decodeMembers(type: string, entry: TypeEntry): Member[] {
  const own = entry.lines.map((line): Member => {
    const [, isStatic, name = '', args, count, since, returns] = memberLine.exec(line) ?? [];
    return {
      owner: entry.name,
      name,
      key: name.toLowerCase(),
      isStatic: isStatic !== undefined,
      args: args?.split(', '),
      count: count === undefined ? undefined : Number(count),
      since,
      returns: name === 'new' ? type : returns && keyOf(returns),
    };
  });
  const inherited = entry.base === undefined ? [] : allMembersOf(entry.base).filter(({ key }) => key !== 'new');
  return [...own, ...inherited.map((member) => ({ ...member, owner: entry.name }))];
}

function allMembersOf(type: string): readonly Member[] {
  const entry = types().entries.get(type);
  return entry === undefined ? [] : (entry.members ??= decodeMembers(type, entry));
}

function membersOf(type: string, memberKey: string): Member[] {
  return allMembersOf(type).filter(({ key }) => key === memberKey);
}

function methodsOf(type: string, memberKey: string, argumentCount: number): Member[] {
  return membersOf(type, memberKey).filter(({ args, count = argumentCount }) => args !== undefined && count === argumentCount);
}

function describe({ owner, name, isStatic, args = [], returns }: Member, argumentCount: number): DotnetMember {
  const shortOwner = owner.slice(owner.lastIndexOf('.') + 1);
  const paths = args
    .slice(0, argumentCount)
    .map((argument) => argument.split(' '))
    .flatMap((traits, index) =>
      traits[0] === '' || traits[0] === '_'
        ? []
        : { index, ...useOf(traits), ...(traits.includes('stream') && { mayBeStream: true as const }) },
    );
  return {
    title: isStatic ? `[${owner.split('.').length > 3 ? shortOwner : owner}]::${name}` : `${shortOwner}.${name}`,
    paths,
    returns,
  };
}

/** A constructor is `new`. */
export function staticMember(type: string, memberKey: string, argumentCount: number): DotnetMember | undefined {
  const member = methodsOf(type, memberKey, argumentCount).find(({ isStatic }) => isStatic);
  return member && describe(member, argumentCount);
}

export function instanceMember(type: string, memberKey: string, argumentCount: number): DotnetMember | undefined {
  const member = methodsOf(type, memberKey, argumentCount).find(({ isStatic }) => !isStatic);
  return member && describe(member, argumentCount);
}

export function propertyType(type: string, memberKey: string): string | undefined {
  return membersOf(type, memberKey).find(({ args }) => args === undefined)?.returns;
}

const modernPathMembers: ReadonlyMap<string, string> = new Map([
  ['getrelativepath', '6.0'],
  ['join', '6.1'],
  ['tryjoin', '6.1'],
  ['ispathfullyqualified', '6.1'],
  ['endsindirectoryseparator', '7.0'],
  ['trimendingdirectoryseparator', '7.0'],
  ['exists', '7.3'],
]);

/** The PowerShell version that brought a method which .NET Framework lacks. */
export function memberSince(type: string, memberKey: string, argumentCount: number): string | undefined {
  if (type !== 'system.io.path') return methodsOf(type, memberKey, argumentCount)[0]?.since;
  return memberKey === 'getfullpath' && argumentCount === 2 ? '6.1' : modernPathMembers.get(memberKey);
}

const outputTypes: ReadonlyMap<string, string> = new Map([
  ['convertto-xml', 'system.xml.xmldocument'],
  ['get-pfxcertificate', 'system.security.cryptography.x509certificates.x509certificate2'],
  ['new-temporaryfile', 'system.io.fileinfo'],
]);

export function cmdletOutputType(cmdletKey: string): string | undefined {
  return outputTypes.get(cmdletKey);
}
