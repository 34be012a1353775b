import type { CommandCall, PathUse } from '../../evaluate/facts/facts';
import type { Literal, Text } from '../../values/value';
import type { Report } from '../rule';
import { boundWord } from '../support/call-facts';
import { constantOf } from '../support/text-evidence';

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

export function mountOf(call: CommandCall): Mount | undefined {
  const { key, words } = call;
  if (key === 'new-psdrive') return { name: boundWord(call, 'name'), call };
  if (!/^(net|subst)(\.exe)?$|^new-smbmapping$/.test(key)) return undefined;
  const given = words.map(({ argument }) => constantOf(argument?.value)?.toLowerCase() ?? '');
  const letter = given.find((word) => /^[a-z]:$/.test(word));
  return letter && !given.some((word) => word.startsWith('/d')) ? { name: letter.charAt(0), call } : undefined;
}
