import type { Analysis, CommandCall, PathUse } from '../../evaluate/facts/facts';
import { countWhile } from '../../syntax/bisect';
import { flatten, slice } from '../../values/text';
import type { Text } from '../../values/value';
import { boundWord, callOfUse, itemTypeOf } from './call-facts';
import { select } from './selection';
import { stringsOf } from './text-evidence';

/** Whether one of a path's literals matches, which is cheaper to ask than about the whole. */
export function hasLiteral({ pieces }: Text, pattern: RegExp): boolean {
  return pieces.some((piece) => piece.kind === 'literal' && pattern.test(piece.text));
}

const oddCharacter = /[[*?"]|[^ -\uFFFF]|:(?![\\/:])/;

function isOdd(path: Text): boolean {
  return hasLiteral(path, oddCharacter);
}

/** The few uses whose written text has a wildcard, a quote, a control character or a colon without a separator. */
export const oddlyWritten = select('uses', ({ paths }) => paths.some(isOdd));

/** A script may hold thousands of uses, so only this many on either side of one are compared with it. */
const reach = 200;

/** The uses that closely follow one. */
export function usesAfter({ uses }: Analysis, use: Pick<PathUse, 'at'>): PathUse[] {
  const index = indexOf(uses, use);
  return uses.slice(index + 1, index + reach);
}

/** The uses that closely precede or follow one, and itself. */
export function usesAround({ uses }: Analysis, use: PathUse): PathUse[] {
  const index = indexOf(uses, use);
  return uses.slice(Math.max(index - reach, 0), index + reach);
}

/** For a use that a rule has made up, the index of the last one before it. */
function indexOf(uses: readonly PathUse[], use: Pick<PathUse, 'at'>): number {
  return countWhile(uses, ({ at }) => at.order <= use.at.order) - 1;
}

/** A program's arguments as uses. The evaluator records only those that are plainly paths, but some programs take nothing else. */
export function operandsOf({ node, key, words, at }: CommandCall): PathUse[] {
  const common = {
    site: node,
    command: key,
    parameter: undefined,
    effect: undefined,
    entry: undefined,
    wildcards: false,
    piped: false,
    at,
  };
  return words.flatMap(({ name, argument }) =>
    argument && !name ? { ...argument, ...common, consumer: 'program', paths: stringsOf(argument.value) } : [],
  );
}

/** The same for the words of `Start-Process -ArgumentList`. */
export function launchOperandsOf(call: CommandCall): PathUse[] {
  const list = call.key === 'start-process' ? call.binding?.bound.get('argumentlist') : undefined;
  const key = list && boundWord(call, 'filepath')?.replace(/^.*[\\/]/, '');
  if (!list || !key) return [];
  return operandsOf({ ...call, key, words: [{ name: undefined, argument: list, node: list.node }] }).map((use) => ({
    ...use,
    // Marks the argument as more than one path, which no fix may wrap as a whole.
    value: { kind: 'list', items: [use.value], open: false, unwrapped: false },
    paths: use.paths.flatMap((line) =>
      [...flatten(line).matchAll(/(?<=")[^"\s][^"]*(?=")|[^"\s]+/g)].map(({ 0: word, index }) =>
        slice(line, index, index + word.length),
      ),
    ),
  }));
}

/** What a use makes at its own path if nothing is there. */
export function createdBy(analysis: Analysis, use: PathUse): 'file' | 'folder' | undefined {
  if (use.effect !== 'write' || /^(Clear|Update|Unblock|Rename)-|^Set-Auth|::Set/.test(use.command)) return undefined;
  if (use.command !== 'New-Item') return use.entry ?? (use.parameter?.key === 'outfile' ? 'file' : undefined);
  const type = itemTypeOf(callOfUse(analysis, use));
  return type === 'directory' ? 'folder' : type === 'file' ? 'file' : undefined;
}
