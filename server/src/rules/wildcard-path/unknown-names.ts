// Names that the script does not choose, read as a pattern.
import { type Holding, mayHold } from '../../evaluate/facts/contents';
import { onDisk } from '../../evaluate/facts/disk';
import type { Analysis, Frame, PathUse } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { declarationOf, type Origin, originOfPiece } from '../../evaluate/facts/origins';
import { isFileName } from '../../evaluate/facts/path-evidence';
import { destinationsOf } from '../../evaluate/facts/places';
import { routineOf } from '../../evaluate/facts/platforms';
import { callsAt, indexBy, select, usesAtSite } from '../../evaluate/facts/selection';
import { alwaysPrecedes, entryOf, mayPrecede, sessionOf } from '../../evaluate/facts/sequence';
import { platformOf } from '../../paths/target';
import { contains } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { groupBy } from '../../values/groups';
import { afterPrefix, samePath } from '../../values/path-facts';
import { flatten, holesOf, leadingHole, textFrom } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import type { RuleContext } from '../rule';
import { show } from '../support/wording';
import { literalFix } from './fixes';

interface Misread {
  readonly use: PathUse;
  readonly path: Text;
  readonly holding: Holding;
  readonly hole: Hole;
}

/** A piped item binds to `-LiteralPath`, and a piped string to `-Path`. */
function readsPattern({ wildcards, piped, value }: PathUse): boolean {
  return wildcards && (!piped || value.kind === 'text');
}

/** In PowerShell 7 these take a pattern that matches nothing for a name. */
export function fallsBackToName({ target }: Analysis, { command }: PathUse): boolean {
  return target !== 'powershell-5.1' && (command === 'Rename-Item' || command === 'Add-Type');
}

const patterns = select('uses', (use) => readsPattern(use) && !isInTest(use.at));

export function checkUnknownNames(context: RuleContext): void {
  const { analysis } = context;
  const all = patterns(analysis).flatMap((use) =>
    (use.site.source === analysis.script.source && !fallsBackToName(analysis, use) ? use.paths : []).flatMap(
      (path): Misread[] => {
        const holding = mayHold(path, 'bracket', platformOf(analysis.target));
        const hole = holding?.piece;
        if (!holding || hole?.kind !== 'hole' || !isMeantAsName(analysis, use, path, holding, hole)) return [];
        return isMissedElsewhere(analysis, use, hole) || isFoundElsewhere(analysis, path, hole)
          ? []
          : [{ use, path, holding, hole }];
      },
    ),
  );
  // Where the script's own statements miss its folder, its functions are not reached.
  const isMissedAtStart = all.some(
    ({ use, holding }) => holding.origin === 'script' && use.at.frame.body === analysis.script.body,
  );
  const causeOf = ({ use, path, holding: { origin }, hole }: Misread): unknown => {
    if (origin === 'script' || origin === 'location')
      return `${origin} ${origin === 'script' && isMissedAtStart ? 0 : builderOf(use, path)}`;
    return hole.reason === 'input' ? use.at.frame.body : (hole.origin ?? hole.name);
  };
  // One run misses the script's folder or the location once, whichever functions build on it.
  const firsts = new Map<Frame, Map<Origin, Misread>>();
  const firstOf = (one: Misread): Misread => {
    const [entry, { origin }] = [entryOf(one.use.at.frame), one.holding];
    if (origin !== 'script' && origin !== 'location') return one;
    const ofRun = firsts.get(entry) ?? new Map<Origin, Misread>();
    const first = ofRun.get(origin) ?? one;
    firsts.set(entry, ofRun.set(origin, first));
    return mayPrecede(first.use.at, one.use.at) ? first : one;
  };
  for (const group of groupBy(all, (one) => causeOf(firstOf(one))).values()) reportCause(context, group);
}

/** A function of the workspace that gives a path has mostly looked for it, and is judged by itself. */
function isFoundElsewhere(analysis: Analysis, path: Text, { reason, origin, name }: Hole): boolean {
  const [call] = reason === 'command' && name === '' && holesOf(path).length === 1 ? callsAt(analysis, origin) : [];
  return call !== undefined && !call.cmdlet && analysis.index.isAnywhere('defines', call.key);
}

const patternsHolding = indexBy('uses', (use) =>
  readsPattern(use) ? use.paths.flatMap(holesOf).map(({ origin }) => origin) : [],
);

/** Another file has read the name as a pattern first, so that one with brackets never gets here. It is reported there. */
function isMissedElsewhere(analysis: Analysis, use: PathUse, hole: Hole): boolean {
  const giver = hole.via?.of.origin;
  // The statements of a module or of a script that loads this one have left no facts here.
  if (giver && callsAt(analysis, giver).length === 0 && hole.role === 'script' && resolvesPattern(giver)) return true;
  return patternsHolding(analysis, hole.origin)
    .slice(0, maxWeighed)
    .some(
      ({ site, command, at }) =>
        site.source !== use.site.source &&
        (site === giver ||
          (command === 'Test-Path' && alwaysPrecedes(at, use.at)) ||
          (hole.role === 'opaque' && site.source === hole.origin?.source && mayPrecede(at, use.at))),
    );
}

function resolvesPattern(node: Node): boolean {
  return (
    node.kind === 'command' &&
    /^(resolve-path|get-item)$/.test(node.key ?? '') &&
    !node.elements.some((word) => word.kind === 'commandParameter' && /^(l|pspath)/.test(word.key))
  );
}

/** The function that puts the path together, or 0 for one that it takes from outside. */
function builderOf({ at }: PathUse, { pieces }: Text): number {
  const { kind, body } = routineOf(at);
  const written = pieces.findLast((piece) => piece.kind === 'literal')?.origin;
  return kind === 'function' && (!written || contains(body, written)) ? body.start : 0;
}

function isMeantAsName(analysis: Analysis, { entry }: PathUse, path: Text, { origin }: Holding, hole: Hole): boolean {
  const { source, form } = hole;
  const start = leadingHole(path);
  // `[WildcardPattern]::Escape` and `-replace` leave an unknown that has a source and no form.
  if (source && !form) return false;
  // Installers put brackets into the names of their keys.
  if (/^[\w.\\]{2,}:/.test(flatten(path))) return origin === 'listing' && /hk(lm|cu|ey_)/i.test(flatten(path));
  // Nobody puts brackets into the names in the system's folders.
  if (origin === 'listing')
    return start
      ? !['system', 'programs'].includes(originOfPiece(start))
      : !/^c:[\\/](windows|program files[^\\/]*)[\\/]/i.test(flatten(path));
  if (origin === 'unknown')
    return (
      !isCertificate(analysis, hole) && hole === start && /^\uFFFC([\\/]|$)/.test(flatten(path)) && outsideData.has(hole.reason)
    );
  if (origin !== 'caller') return origin === 'script' || origin === 'location';
  if (declarationOf(hole)?.attributes.some((attribute) => attribute.name.key === 'supportswildcards')) return false;
  // Anywhere but at the start or as a file's name, a caller's text is mostly a version or an id.
  return hole === start
    ? /^\uFFFC(?!:)/.test(flatten(path))
    : /^[^*?]*[\\/]\uFFFC(\.\w+)*$/.test(flatten(path)) &&
        hole === holesOf(path).at(-1) &&
        (entry === 'file' || isFileName(path));
}

/** A certificate's path ends in its thumbprint. */
function isCertificate(analysis: Analysis, { origin }: Hole): boolean {
  return usesAtSite(analysis, origin).some(({ paths }) => paths.every((path) => /^cert:/i.test(flatten(path))));
}

const outsideData = new Set<Hole['reason']>(['command', 'member', 'input']);

const maxWeighed = 20;

function reportCause({ analysis, report }: RuleContext, all: readonly Misread[]): void {
  const weighed = all.slice(0, maxWeighed).map((one) => ({ ...one, removal: deleteAfter(analysis, one) }));
  const grave = weighed.find((one) => one.removal);
  const first = grave ?? weighed[0];
  if (!first) return;
  const { use, holding, removal } = first;
  const uses = [...new Map(all.map((one) => [one.use.node, one.use])).values()];
  const loss = removal ? `, which ${removal.command} then deletes all the same` : '';
  report({
    span: use.node,
    when: holding.when,
    likely: grave !== undefined,
    message: `If ${holding.origin === 'unknown' ? `${show(analysis, textFrom(first.hole))} holds [ ]` : holding.clause}, ${use.command} reads ${show(analysis, holding.example)} as a pattern and ${use.effect === 'write' && use.command !== 'Rename-Item' ? 'cannot write there' : 'misses the item'}${loss}.`,
    related: [
      ...(removal ? [{ span: removal.site, message: 'It is deleted here.' }] : []),
      ...uses.map(({ node, command }) => ({ span: node, message: `${command} reads it as a pattern too.` })),
    ],
    fixes: [literalFix(analysis, uses)],
  });
}

/** A delete that reads a pattern would miss the item too. */
const deletesHolding = indexBy('uses', ({ effect, wildcards, command, paths }) =>
  effect === 'delete' && !wildcards && !command.startsWith('Move') ? paths.flatMap(holesOf).map(({ origin }) => origin) : [],
);

/** The delete that takes an item which was missed: for empty, for copied, or for gone from another folder. */
function deleteAfter(analysis: Analysis, { use, path, holding, hole }: Misread): PathUse | undefined {
  if (holding.origin !== 'listing' && holding.origin !== 'caller') return undefined;
  const isSaved = use.command === 'Copy-Item' || use.command === 'Compress-Archive';
  const isListed = holding.origin === 'listing';
  return deletesHolding(analysis, hole.origin)
    .slice(0, maxWeighed)
    .find(({ at, paths }) => {
      if (!mayPrecede(use.at, at) || sessionOf(at.frame) !== sessionOf(use.at.frame)) return false;
      const isMissed = (): boolean =>
        destinationsOf(analysis, use).every((place) => onDisk(analysis, at, place).traces.every(({ how }) => how === 'missed'));
      if (use.command === 'Test-Path') return isListed && !paths.some((deleted) => samePath(deleted, path)) && isMissed();
      return (isSaved || (isListed && use.command === 'Get-ChildItem')) && paths.some((deleted) => afterPrefix(path, deleted));
    });
}
