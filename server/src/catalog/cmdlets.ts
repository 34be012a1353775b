// A table has a line for each cmdlet and, indented, one for each of its parameters:
//   Name Module [default=Set] [output=never|withPassThru] [shouldProcess] [since=7.0] [desktopOnly] [windowsOnly] [incomplete]
//     Name type Set(position,mandatory,byValue,byPropertyName,remaining)... [aliases=A,B] [modernAliases=B] [dynamic] [since=...]
//       [desktopOnly] [typeVaries]
// A cmdlet is decoded when it is first asked for, since a script uses few of them.
import { keyOf } from '../syntax/keys';
import { cmdletTable } from './cmdlet-table';
import { pathRoleOf } from './path-roles';
import type { CmdletInfo, ParameterInfo, ParameterSetUse } from './types';
import { windowsCmdletTable } from './windows-cmdlet-table';

export { builtInAlias } from './aliases';

function traitOf(words: readonly string[], name: string): string | undefined {
  return words.find((word) => word.startsWith(`${name}=`))?.slice(name.length + 1);
}

function decodeSet(word: string): ParameterSetUse {
  const [set = '', ...traits] = word.split(/[(,)]/);
  return {
    set,
    position: /^\d/.test(traits[0] ?? '') ? Number(traits[0]) : undefined,
    mandatory: traits.includes('mandatory'),
    byValue: traits.includes('byValue'),
    byPropertyName: traits.includes('byPropertyName'),
    remaining: traits.includes('remaining'),
  };
}

function decodeParameter(line: string, cmdlet: string): ParameterInfo {
  const [name = '', type = '', ...words] = line.trim().split(' ');
  const sets = words.filter((word) => word.endsWith(')'));
  const namesOf = (trait: string): string[] => traitOf(words, trait)?.toLowerCase().split(',') ?? [];
  return {
    name,
    key: keyOf(name),
    aliases: namesOf('aliases'),
    modernAliases: namesOf('modernAliases'),
    type: keyOf(type),
    typeVaries: words.includes('typeVaries'),
    sets: (sets.length > 0 ? sets : ['*()']).map(decodeSet),
    dynamic: words.includes('dynamic'),
    since: traitOf(words, 'since'),
    desktopOnly: words.includes('desktopOnly'),
    path: pathRoleOf(cmdlet, name),
  };
}

function decodeCmdlet(entry: string): CmdletInfo {
  const [header = '', ...lines] = entry.split('\n');
  const [name = '', module = '', ...words] = header.split(' ');
  const output = traitOf(words, 'output');
  return {
    name,
    key: keyOf(name),
    module,
    defaultSet: traitOf(words, 'default'),
    parameters: lines.map((line) => decodeParameter(line, name)),
    supportsShouldProcess: words.includes('shouldProcess'),
    since: traitOf(words, 'since'),
    desktopOnly: words.includes('desktopOnly'),
    windowsOnly: words.includes('windowsOnly'),
    incomplete: words.includes('incomplete'),
    output: output === 'never' || output === 'withPassThru' ? output : 'always',
  };
}

let entries: Map<string, string | CmdletInfo> | undefined;

function indexedEntries(): Map<string, string | CmdletInfo> {
  entries ??= new Map(
    [cmdletTable, windowsCmdletTable]
      .flatMap((table) => table.trim().split(/\n(?! )/))
      .map((entry) => [keyOf(entry.slice(0, entry.indexOf(' '))), entry]),
  );
  return entries;
}

/** A cmdlet of any target, by its name in lower case. */
export function findCmdlet(key: string): CmdletInfo | undefined {
  const entry = indexedEntries().get(key);
  if (typeof entry !== 'string') return entry;
  const cmdlet = decodeCmdlet(entry);
  indexedEntries().set(key, cmdlet);
  return cmdlet;
}

export function allCmdlets(): CmdletInfo[] {
  return [...indexedEntries().keys()].flatMap((key) => findCmdlet(key) ?? []);
}

/** `WhatIf` and `Confirm` come last; only a command that supports `ShouldProcess` has them. */
export const commonParameters: readonly ParameterInfo[] = [
  'Verbose switch aliases=vb',
  'Debug switch aliases=db',
  'ErrorAction system.management.automation.actionpreference aliases=ea',
  'WarningAction system.management.automation.actionpreference aliases=wa',
  'InformationAction system.management.automation.actionpreference aliases=infa',
  'ProgressAction system.management.automation.actionpreference aliases=proga since=7.4',
  'ErrorVariable string aliases=ev',
  'WarningVariable string aliases=wv',
  'InformationVariable string aliases=iv',
  'OutVariable string aliases=ov',
  'OutBuffer int aliases=ob',
  'PipelineVariable string aliases=pv',
  'WhatIf switch aliases=wi',
  'Confirm switch aliases=cf',
].map((line) => decodeParameter(line, ''));
