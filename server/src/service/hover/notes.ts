// What a hover says under its answer: where the path starts, what uses it, and where its unknown parts come from.
import type { Effect } from '../../catalog/types';
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { fullPathOfUse } from '../../evaluate/facts/full-paths';
import { harmOf } from '../../evaluate/facts/harm';
import { isWrittenForUnix } from '../../evaluate/facts/platform-branches';
import { callsAt, indexBy, usesAtSite } from '../../evaluate/facts/selection';
import { isFailure } from '../../paths/outcome';
import { driveOf } from '../../paths/root';
import { platformOf } from '../../paths/target';
import { contains } from '../../syntax/positions';
import type { Node, Span } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { excerpt, explainHole, lineOf, storeOf } from '../../values/describe';
import { groupBy } from '../../values/groups';
import { amended } from '../../values/holes';
import { bare, folded, formOfText } from '../../values/path-facts';
import { flatten, holesOf, leadingHole, textFrom } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import type { Phrase } from '../feature-types';
import { fullPathOf, readersOf, shown, type Sighting } from '../support/sightings';
import { type UsedPath, usesContinuedBy } from '../support/usage';
import type { Seen } from './answers';

const maxNames = 4;
const maxUses = 200;

const usualFolders = new Map(
  Object.entries({
    userprofile: 'C:\\Users\\<user>',
    appdata: 'C:\\Users\\<user>\\AppData\\Roaming',
    localappdata: 'C:\\Users\\<user>\\AppData\\Local',
    temp: 'C:\\Users\\<user>\\AppData\\Local\\Temp',
    public: 'C:\\Users\\Public',
    programdata: 'C:\\ProgramData',
    programfiles: 'C:\\Program Files',
    'programfiles(x86)': 'C:\\Program Files (x86)',
    systemroot: 'C:\\Windows',
    windir: 'C:\\Windows',
  }),
);

/** The gravest first. */
const participles: Readonly<Partial<Record<Effect, string>>> = {
  delete: 'Deleted',
  write: 'Written',
  run: 'Run',
  read: 'Read',
  enter: 'Entered',
  test: 'Tested',
};

const lineLink = ({ script }: Analysis, span: Span): Phrase[number] => ({ words: lineOf(span, script.source), link: span });

const isOnlyHandedOver = ({ consumer, effect }: PathUse): boolean => consumer === 'program' && !effect;

/** Whether nothing reads the text as a path from its start: it is only added to another, or not used yet. */
export function isFragment(analysis: Analysis, sighting: Sighting): boolean {
  const { path, use } = sighting;
  const isRelative = formOfText(path, platformOf(analysis.target)) === 'relative';
  return (
    (isRelative && (!use || isOnlyHandedOver(use) || /^(Join|Split)-Path$/.test(use.command))) ||
    partNote(analysis, sighting) !== undefined
  );
}

function partNote(analysis: Analysis, { path, use }: Sighting): Phrase | undefined {
  const isRead = use !== undefined && !/^(Join|Split)-Path$/.test(use.command);
  const uses = isRead || leadingHole(path)?.form === 'full' ? [] : usesContinuedBy(analysis, path).slice(0, maxUses);
  // Texts that start at one place in the source may go on differently.
  const own = folded(shown(analysis, bare(path)));
  const whole = uses.find((one) => folded(shown(analysis, one.path)).includes(own));
  return whole && ['It becomes part of ', { code: shown(analysis, whole.path) }, ' on ', lineLink(analysis, whole.use.node), '.'];
}

/** What a `-Filter`, `-Include` or `-Exclude` is matched against. It does not start from the location. */
export function patternNote(analysis: Analysis, node: Node): Phrase | undefined {
  const site = nodesAt(analysis.script.body, node.start, node.end).findLast((one) => one.kind === 'command' && one !== node);
  const [call] = site ? callsAt(analysis, site) : [];
  const given = call?.cmdlet && ['filter', 'include', 'exclude'].map((key) => call.binding?.bound.get(key));
  const pattern = given?.find((one) => one && contains(one.node, node));
  if (!site || !pattern) return undefined;
  const uses = usesAtSite(analysis, site);
  const [use] = uses;
  const paths = use?.paths.map((path) => fullPathOfUse(analysis, use, path)) ?? [];
  const [path, other] = uses.filter((one) => one.node === use?.node).length === 1 ? paths : [];
  const verb = pattern.parameter.key === 'exclude' ? 'leaves out' : 'picks';
  const where = path && !other && !isFailure(path) ? [' at ', { code: shown(analysis, path) }] : [];
  return [`A pattern that ${verb} items by name, among those that `, { code: call?.cmdlet?.name ?? '' }, ' finds', ...where, '.'];
}

/** What the path is relative to, and why, where its answer does not show it. */
export function startNote({ analysis, sighting }: Seen): Phrase | undefined {
  const { path, use } = sighting;
  if (path.pieces.length === 0) return undefined;
  const full = fullPathOf(analysis, sighting);
  if (isFailure(full)) return use?.effect ? [`PowerShell refuses it. ${full.error}`] : undefined;
  const part = partNote(analysis, sighting);
  if (part) return part;
  switch (formOfText(path, platformOf(analysis.target))) {
    case 'relative':
      return relativeNote(analysis, sighting);
    case 'home':
      return use && use.consumer !== 'powershell'
        ? [{ code: use.command }, ' takes ', { code: '~' }, " for a folder's name."]
        : undefined;
    case 'rooted':
      if (!use?.effect || (flatten(path).startsWith('/') && isWrittenForUnix(analysis.script))) return undefined;
      return [
        `It has no drive, so it starts at the root of the ${use?.consumer === 'dotnet' ? 'process directory' : 'location'}'s drive.`,
      ];
    case 'driveRelative':
      return ['No separator follows the drive, so it starts wherever the session last was on it.'];
    case 'drive':
      return [{ code: `${driveOf(flatten(path)) ?? ''}:` }, ' is a PowerShell drive, which .NET and programs do not know.'];
    default:
      return leadingHole(path)?.role === 'process' ? ['Set-Location does not move the process directory.'] : undefined;
  }
}

function relativeNote(analysis: Analysis, sighting: Sighting): Phrase {
  const { use, at } = sighting;
  if (use && isOnlyHandedOver(use)) return [{ code: use.command }, ' gets it as written, and is started in the location.'];
  if (!use || isFragment(analysis, sighting)) return ['Cmdlets start it from the location, and .NET from the process directory.'];
  const setOn = (node: Node | undefined): Phrase =>
    node && node.kind !== 'scriptBlock' ? [', set on ', lineLink(analysis, node)] : [];
  if (use.consumer === 'dotnet')
    return ['.NET starts it from the process directory', ...setOn(at.processDirectorySetBy), ', not the location.'];
  const moved = setOn(at.location.origin);
  return moved.length > 0 ? ['Relative to the location', ...moved, '.'] : ['Relative to wherever the script is started from.'];
}

const accessesAt = indexBy('accesses', ({ site }) => [site]);

function isDryRun(analysis: Analysis, { site, effect }: PathUse): boolean {
  const accesses = accessesAt(analysis, site).filter((one) => one.effect === effect);
  return accesses.length > 0 && accesses.every((one) => harmOf(analysis, one).isDryRun === true);
}

/** A longer path may lead out again, by `..` or by a parent that was taken of one of its unknowns. */
function staysBelow(path: Text, longer: Text): boolean {
  const others = holesOf(longer);
  const rest = flatten(longer).slice(flatten(path).length);
  return holesOf(path).every(({ up }, index) => others[index]?.up === up) && !rest.split(/[\\/]/).includes('..');
}

/** The gravest thing that another line does with the path, or with one below it. */
export function useNote({ analysis, sighting: { path } }: Seen, node: Node): Phrase | undefined {
  const effects = Object.keys(participles);
  const lengthOf = (text: Text): number => flatten(text).replace(/[\\/]$/, '').length;
  const rank = ({ use, path: used }: UsedPath): number =>
    (use.node.source === node.source ? 0 : 100) + (lengthOf(used) > lengthOf(path) ? 10 : 0) + effects.indexOf(use.effect ?? '');
  const best = readersOf(analysis, node, path)
    .slice(0, maxUses)
    .filter(({ path: used }) => staysBelow(path, used))
    .filter(({ use }) => effects.includes(use.effect ?? '') && lineOf(use.node, node.source) !== lineOf(node))
    .sort((a, b) => rank(a) - rank(b))
    .find(({ use }) => !isDryRun(analysis, use));
  const effect = best?.use.effect;
  if (!effect) return undefined;
  const participle = effect === 'delete' && /move(?<!remove)/i.test(best.use.command) ? 'Moved' : (participles[effect] ?? '');
  const what = lengthOf(best.path) > lengthOf(path) ? `A path below it is ${participle.toLowerCase()}` : participle;
  return [`${what} by `, { code: best.use.command }, ' on ', lineLink(analysis, best.use.node), '.'];
}

/** What a Windows folder's variable holds on most machines. */
export function usualNote({ analysis, path }: Seen): Phrase | undefined {
  const first = platformOf(analysis.target) === 'windows' ? leadingHole(path) : undefined;
  if (first?.role === 'home') return ['The home folder is usually ', { code: usualFolders.get('userprofile') ?? '' }, '.'];
  if (leadingHole(path)?.name === 'TestDrive')
    return ['Pester makes ', { code: '<TestDrive>' }, ' for the tests, and removes it afterwards.'];
  const code = first?.role === 'environment' && !storeOf(first) ? usualFolders.get(first.name.toLowerCase()) : undefined;
  return code === undefined ? undefined : [{ code: `$env:${first?.name ?? ''}` }, ' is usually ', { code }, '.'];
}

/** Each unknown's name links to the line that sets it; those from one source share their words. A lone one is explained in full. */
export function sourcesNote(seen: readonly Seen[]): Phrase | undefined {
  const named = new Map<string, { hole: Hole; analysis: Analysis }>();
  for (const { analysis, path } of seen) {
    for (const hole of holesOf(path).filter(({ role }) => role === 'opaque' || role === 'parameter' || role === 'name')) {
      const label = shown(analysis, textFrom(amended(hole, { up: 0, resolvedAgainst: undefined }))).slice(1, -1);
      if (!named.has(label) && label !== 'drive') named.set(label, { hole, analysis });
    }
  }
  const entries = [...named].slice(0, maxNames).map(([code, { hole, analysis }]) => {
    const isExplained = named.size === 1 && hole.role === 'opaque' && hole.reason !== 'unset';
    return {
      name: { code, link: hole.reason === 'unset' ? undefined : (hole.naming?.setBy ?? hole.origin) },
      source: isExplained ? [explainHole(hole, analysis.script.source)] : briefSource(hole, code),
    };
  });
  const groups = [...groupBy(entries, ({ source }) => JSON.stringify(source)).values()].map((group): Phrase => [
    ...group.flatMap(({ name }) => [', ', name]).slice(1),
    ': ',
    ...(group[0]?.source ?? []),
  ]);
  return groups.length === 0 ? undefined : groups.flatMap((group) => ['; ', ...group]).slice(1);
}

function briefSource({ role, reason, origin, parameter, mayBeEmpty }: Hole, label: string): Phrase {
  if (role === 'parameter')
    return [parameter?.mandatory ? 'the caller must give it' : mayBeEmpty ? 'the caller may leave it out' : 'from the caller'];
  if (reason === 'unset') return ['not set before here; a caller or another file may set it'];
  if (!origin) return [reason === 'loop' ? 'changes in a loop' : 'has many values'];
  const code = excerpt(origin, 32);
  return code === label ? ['known at run time'] : [reason === 'changed' ? 'may be changed by ' : 'from ', { code }];
}
