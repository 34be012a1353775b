// Which statements give the session a drive, and for how long?
import { constantOf } from '../../values/as-text';
import { binds, boundWord } from './bindings';
import type { CommandCall, Moment } from './facts';
import { perPart } from './memo';
import { framesAt } from './sequence';

export interface Mount {
  /** In lower case; absent where it is not known. */
  readonly name: string | undefined;
  readonly call: CommandCall;
}

export const mountsOf = perPart(({ commands }) =>
  commands.flatMap((call): Mount[] => {
    if (call.key === 'new-psdrive') return [{ name: boundWord(call, 'name'), call }];
    if (!/^(net|subst)(\.exe)?$|^new-smbmapping$/.test(call.key)) return [];
    const given = call.words.map(({ argument }) => constantOf(argument?.value)?.toLowerCase() ?? '');
    const letter = given.find((word) => /^[a-z]:$/.test(word));
    return letter && !given.some((word) => word.startsWith('/d')) ? [{ name: letter.charAt(0), call }] : [];
  }),
);

/** Without a `-Scope`, a drive of `New-PSDrive` ends with the function that made it. */
export function hasEnded({ name, call }: Mount, at: Moment): boolean {
  const { frame } = call.at;
  const isDotSourced = frame.call?.kind === 'command' && frame.call.operator === '.';
  const isLocal = call.key === 'new-psdrive' && !call.binding?.incomplete && !binds(call, 'scope');
  return name !== undefined && isLocal && frame.kind === 'function' && !isDotSourced && !framesAt(at).includes(frame);
}
