// What is appended to a folder, by a join or in a text.
import { consumersOf, consumersOfPath, pathUsesOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Argument, Join } from '../../evaluate/facts/facts';
import { perBearingPart } from '../../evaluate/facts/bearing';
import { platformOf } from '../../paths/target';
import { stringsOf } from '../../values/as-text';
import { afterPrefix, endsWithSeparator, entryOf, formOfText, isFull } from '../../values/path-facts';
import { concat, flatten, leadingHole } from '../../values/text';
import type { Text, Value } from '../../values/value';
import { fix } from '../fixing/edits';
import { asCombine } from '../fixing/joins';
import type { Fix } from '../rule';
import { firstTexts, givenTexts, seamsWhere } from '../support/seams';

export interface Child {
  readonly join: Join;
  /** All that comes before it. */
  readonly base: Text;
  readonly part: Argument;
}

/** Those that may be full paths. */
export const childrenOf = perBearingPart(({ joins }): Child[] => [
  ...joins
    .filter(({ by }) => by === 'Join-Path' || by === 'Join')
    .flatMap((join) =>
      join.parts.flatMap((part, index) =>
        index > 0 && mayBeFull(part.value) ? { join, part, base: firstTexts(join.parts.slice(0, 1)) } : [],
      ),
    ),
  ...seamsWhere(joins, (left, right) => mayBeFull(right) && stringsOf(left).some(mayEndFolder)).flatMap(
    ({ join, before, left, right }) => {
      const all = stringsOf(left.value);
      const last = givenTexts(left.value)[0] ?? all[0];
      return last && all.every(({ pieces }) => pieces.length > 0) ? { join, base: concat([before, last]), part: right } : [];
    },
  ),
]);

function mayBeFull(value: Value): boolean {
  return stringsOf(value).some(({ pieces: [first] }) =>
    first?.kind === 'literal'
      ? first.via || /^(.:|\\\\|\/.)/.test(first.text)
      : first?.form === 'full' || first?.parameter || first?.source,
  );
}

/** Most full paths in a text follow a space or a quote. */
function mayEndFolder({ pieces }: Text): boolean {
  const last = pieces.at(-1);
  return last?.kind !== 'literal' || /[\w\\/]/.test(last.text.slice(-1));
}

/** Whether the base is a folder of the file system, and the result is meant to lie in it as it stands. */
export function isJoinedAsPath(analysis: Analysis, { join, base }: Child): boolean {
  const platform = platformOf(analysis.target);
  const [flat, form] = [flatten(base), formOfText(base, platform)];
  // The keys and items of other providers may be named after paths.
  if (flat === '' || form === 'provider' || form === 'url' || (form === 'drive' && !/^(temp|testdrive):/i.test(flat)))
    return false;
  if (join.by !== 'text') return true;
  // `"\\$server\$path" -replace ':', '$'` is the usual way to an administrative share.
  const takers = consumersOfPath(analysis, join.node);
  if (takers.some(({ name }) => name?.endsWith('replace'))) return false;
  const isUsed = pathUsesOf(analysis, join.node).some(
    ({ effect, paths }) => effect && paths.some((one) => afterPrefix(one, base)),
  );
  const isShown = ({ name }: { name: string | undefined }): boolean => name?.startsWith('write-') === true;
  if (!isUsed && (takers.some(isShown) || consumersOf(analysis, join.node).some(({ name }) => name === 'throw'))) return false;
  if (!endsWithSeparator(base))
    return (
      platform === 'windows' &&
      isFull(base, platform) &&
      /^[^;\n]*[\w\uFFFC]$/.test(flat) &&
      (isUsed || entryOf(base) === 'folder')
    );
  if (!/([\w\uFFFC)$]|(^|[\s\\/])\.\.?|\b[a-z]:)[\\/]$/i.test(flat) || /:\/\/|^[\\/]{2}[?.][\\/]$/.test(flat)) return false;
  return isUsed || isFull(base, platform) || (/^\.\.?[\\/]|^\uFFFC\S*\\$/.test(flat) && leadingHole(base)?.form !== 'name');
}

export function letFullPathWin({ script }: Analysis, { join }: Child): Fix | undefined {
  const nodes = join.parts.map(({ node }) => node);
  const [folder, between, name, more] = nodes;
  const isPair = folder && name && !more && between?.kind === 'templateText' && /^[\\/]$/.test(between.value);
  const parts = join.by !== 'text' ? nodes : isPair ? [folder, name] : undefined;
  return fix('Use [IO.Path]::Combine, in which a full path wins', false, parts && asCombine(script, join, parts));
}
