import type { Analysis } from '../evaluate/facts/facts';
import { normalizePath } from '../paths/normalize';
import { type Platform, platformOf } from '../paths/target';
import type { Fix } from '../rules/rule';
import { ancestorsOf } from '../rules/fixing/edits';
import { contains } from '../syntax/positions';
import type { Node, Script } from '../syntax/tree';
import { known } from '../values/text';
import type { NormalizeAt, Refusal, Selection } from './feature-types';
import { expressionsAround, trimmed, wholePathAt } from './support/expressions';
import { declaredPaths } from './support/references';
import { only, sightingsOf } from './support/sightings';
import { type JoinPart, usageOf } from './support/usage';
import { literalsIn, rewrite, separatorIn, withoutParentheses, type Written } from './support/writing';

const title = 'Normalize Path';
const alreadyNormal = { refusal: 'This path has no . or .. that can be removed.' };

export const normalizeAt: NormalizeAt = (workspace, path, given) => {
  const analyses = workspace.analyse(path, { recordValues: true });
  const script = workspace.script(path);
  const platform = analyses.every(({ target }) => platformOf(target) === 'unix') ? 'unix' : 'windows';
  const selection = trimmed(script, given);
  const declared = declaredPaths(script).find(({ start, end }) => start <= selection.start && selection.end <= end);
  const [inner] = expressionsAround(script, selection);
  const isSelected = selection.start < selection.end;
  const node =
    declared ?? wholePathAt(analyses, selection) ?? (isSelected && inner && covers(selection, inner) ? inner : undefined);
  if (
    !node ||
    (isSelected &&
      !covers(selection, node) &&
      /^(string|template)$/.test(inner?.kind ?? '') &&
      !looksWhole(script, selection, node))
  ) {
    return isSelected ? ofPlainText(script, selection, platform) : { refusal: 'There is no path at the cursor.' };
  }
  const values = new Map<Written, string>();
  for (const written of literalsIn(node)) {
    const place = placeIn(analyses, script, node, written);
    if (!place) continue;
    const sightings = analyses.flatMap((analysis) => sightingsOf(analysis, node));
    const location = only(
      sightings.map(({ at, use }) => known(use?.consumer === 'dotnet' ? at.processDirectory : at.location.path)),
    );
    // Without its `.\`, a name would be looked up on PATH or among the modules, and a program may tell the two apart.
    const keepsDot = node === declared || sightings.some(({ use }) => use?.effect === 'run' || use?.consumer === 'program');
    values.set(written, normalizePiece(written.value, place, platform, location, keepsDot));
  }
  const edits = rewrite(script, values);
  if (!edits) return { refusal: 'A path in a here-string is not rewritten.' };
  return edits.length > 0 ? { title, safe: true, edits } : alreadyNormal;
};

/** With or without its quotes. */
function covers({ start, end }: Selection, node: Node): boolean {
  return start <= node.start + 1 && node.end - 1 <= end;
}

/** Whether a selection inside a path is a mere part of it, and not a path of its own in a longer text. */
function looksWhole({ source }: Script, { start, end }: Selection, node: Node): boolean {
  return !/\s/.test(
    source.text.slice(Math.max(node.start, start - 1), start) + source.text.slice(end, Math.min(node.end, end + 1)),
  );
}

/** For a path in a comment, or amid other words. */
function ofPlainText({ source }: Script, { start, end }: Selection, platform: Platform): Fix | Refusal {
  const path = source.text.slice(start, end);
  if (!separatorIn(path) || /[\r\n$`'"(){};|]/.test(path)) return { refusal: 'The selection is not one path.' };
  const text = normalizePiece(
    path,
    { isFirst: true, isGluedBefore: false, isGluedAfter: false },
    platform,
    undefined,
    /^\.[\\/]/.test(path),
  );
  return text === path ? alreadyNormal : { title, safe: true, edits: [{ span: { source, start, end }, text }] };
}

/** Where a piece of text stands in its path. A glued end continues a name that another piece has part of. */
interface Place {
  readonly isFirst: boolean;
  readonly isGluedBefore: boolean;
  readonly isGluedAfter: boolean;
}

/** Undefined for text that is in the expression without being joined into it, such as the operand of `-replace`. */
function placeIn(analyses: readonly Analysis[], script: Script, whole: Node, written: Written): Place | undefined {
  const place = { isFirst: true, isGluedBefore: false, isGluedAfter: false };
  let [isStartOpen, isEndOpen] = [true, true];
  let node: Node = written;
  while (node !== whole) {
    const inner: Node = node;
    const [parent] = ancestorsOf(script, inner);
    const [part]: JoinPart[] = analyses.flatMap((analysis) => usageOf(analysis).partsAt.get(inner) ?? []);
    if (parent?.kind === 'binary' && parent.operator === '-f') return undefined;
    if (part && contains(whole, part.join.node)) {
      const {
        join: { by, parts },
        index,
      } = part;
      place.isFirst &&= index === 0;
      place.isGluedBefore ||= isStartOpen && by === 'text' && index > 0;
      place.isGluedAfter ||= isEndOpen && by === 'text' && index < parts.length - 1;
      isStartOpen &&= index === 0;
      isEndOpen &&= index === parts.length - 1;
      node = part.join.node;
    } else if (
      parent &&
      (withoutParentheses(parent) !== parent || parent.kind === 'cast' || parent.kind === 'array' || isResolved(analyses, inner))
    ) {
      node = parent;
    } else if (parent?.kind === 'member' && parent.receiver === inner) {
      node = parent;
    } else {
      return undefined;
    }
  }
  return place;
}

function isResolved(analyses: readonly Analysis[], node: Node): boolean {
  return analyses.some((analysis) =>
    usageOf(analysis)
      .usesAt.get(node)
      ?.some(({ command }) => /^(Resolve|Convert)-Path$|GetFullPath$/.test(command)),
  );
}

/** A `..` never takes away what a variable gives, since that may be any number of names. */
function normalizePiece(
  value: string,
  place: Place,
  platform: Platform,
  location: string | undefined,
  keepsDot: boolean,
): string {
  const separator = separatorIn(value);
  if (!separator) return value;
  const head = place.isGluedBefore ? (/^[^\\/]*[\\/]/.exec(value)?.[0] ?? '') : '';
  const tail = place.isGluedAfter ? (/[^\\/]*$/.exec(value)?.[0] ?? '') : '';
  const body = value.slice(head.length, value.length - tail.length);
  if (body === '') return value;
  if (place.isFirst) {
    const normal = normalizePath(body, platform, location);
    const needsDot =
      keepsDot && !/^(\.\.?([\\/]|$)|[\\/~]|[^\\/]*:)/.test(normal) && (/^\.[\\/]/.test(body) || !separatorIn(normal));
    return (needsDot ? `.${separator}` : '') + normal + tail;
  }
  if (head === '' && /^[^\\/]*:/.test(body)) return normalizePath(body, platform, undefined) + tail;
  const start = head || (/^[\\/]*/.exec(body)?.[0] ?? '');
  const normal = normalizePath(`.${separator}${body.replace(/^[\\/]+/, '')}`, platform, undefined);
  if (!/^\.[\\/]?$/.test(normal)) return start + normal + tail;
  if (head === '') return tail === '' ? start || '.' : start + tail;
  return (normal === '.' ? head.slice(0, -1) : head) + tail;
}
