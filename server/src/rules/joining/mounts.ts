import type { CommandCall, PathUse } from '../../evaluate/facts';
import { known } from '../../values/text';
import type { Literal, Text, Value } from '../../values/value';
import type { Report } from '../rule';

export interface Mount {
  /** In lower case; absent where it is not known. */
  readonly name: string | undefined;
  readonly call: CommandCall;
}

export interface Place {
  readonly use: PathUse;
  readonly path: Text;
  readonly first: Literal;
  readonly mounts: readonly Mount[];
}

export type Fault = Omit<Report, 'span'>;

function wordOf(value: Value | undefined): string | undefined {
  return value?.kind === 'text' ? known(value)?.toLowerCase() : undefined;
}

export function mountOf(call: CommandCall): Mount | undefined {
  const { key, binding, words } = call;
  if (key === 'new-psdrive') return { name: wordOf(binding?.bound.get('name')?.value), call };
  if (!/^(net|subst)(\.exe)?$|^new-smbmapping$/.test(key)) return undefined;
  const given = words.map(({ argument }) => wordOf(argument?.value) ?? '');
  const letter = given.find((word) => /^[a-z]:$/.test(word));
  return letter && !given.some((word) => word.startsWith('/d')) ? { name: letter.charAt(0), call } : undefined;
}
