import type { ScriptBlock } from '../../syntax/tree';
import { signatureOf } from '../calls/signatures';

/** Whether two parameters of a function share no parameter set, so that no call gives both. */
export function excludeEachOther(body: ScriptBlock, one: string, other: string): boolean {
  const setsOf = (key: string): string[] =>
    signatureOf(body)
      .parameters.find((parameter) => parameter.key === key)
      ?.sets.map(({ set }) => set) ?? ['*'];
  const [own, others] = [setsOf(one), setsOf(other)];
  return ![...own, ...others].includes('*') && !own.some((set) => others.includes(set));
}
