import type { Analysis } from '../evaluate/facts/facts';
import { isFailure } from '../paths/outcome';
import { driveOf } from '../paths/root';
import { platformOf } from '../paths/target';
import type { Node } from '../syntax/tree';
import { excerpt, explainHole, lineOf } from '../values/describe';
import { amended } from '../values/holes';
import { formOfText } from '../values/path-facts';
import { flatten, holesOf, leadingHole, loneHole, textFrom } from '../values/text';
import type { Hole, Text } from '../values/value';
import type { HoverAt, HoverEntry, LocalPath, Machine, Phrase } from './feature-types';
import { declaredPlaceAt } from './support/declared';
import { pathAt } from './support/expressions';
import { foldersOf, localPathOf, nearestFirst } from './support/places';
import { failureAt, fullPathOf, only, shown, type Sighting, sightingsOf, whyUnseen } from './support/sightings';
import { usesContinuedBy } from './support/usage';
import type { Workspace } from './workspace';

const maxValues = 8;
const maxNotes = 4;
const maxValueLength = 400;

const declaredNotes = {
  manifest: ["Relative to the manifest's folder, so the same from any location."],
  using: ["Relative to the script's folder, because ", { code: 'using' }, ' never starts from the location.'],
} satisfies Record<string, Phrase>;

export const hoverAt: HoverAt = (workspace, path, offset, machine) => {
  const analyses = workspace.analyse(path, { recordValues: true });
  const cursor = { start: offset, end: offset };
  const declared = declaredPlaceAt(workspace.files, analyses, cursor);
  if (declared) {
    const entry = { targets: analyses.map(({ target }) => target), values: [], notes: [declaredNotes[declared.by]] };
    return { span: declared.node, entries: [entry], local: declared.local };
  }
  const node = pathAt(analyses, cursor);
  if (!node) return undefined;
  const entries = new Map<string, HoverEntry>();
  for (const analysis of analyses.toSorted((a, b) => Number(b.values.has(node)) - Number(a.values.has(node)))) {
    const entry = entryFor(analysis, node);
    const key = JSON.stringify(entry);
    entries.set(key, { ...entry, targets: [...(entries.get(key)?.targets ?? []), analysis.target] });
  }
  return { span: node, entries: [...entries.values()], local: localFor(workspace, analyses, node, machine) };
};

function entryFor(analysis: Analysis, node: Node): Omit<HoverEntry, 'targets'> {
  const error = failureAt(analysis, node);
  if (error) return { values: [], notes: [[`PowerShell fails here. ${error}`]] };
  const sightings = sightingsOf(analysis, node);
  if (sightings.length === 0) return { values: [], notes: [[whyUnseen(analysis, node)]] };
  const distinct = [...new Map(sightings.map((sighting) => [shown(analysis, sighting.path), sighting]))];
  const isUnknown = sightings.every(({ path }) => loneHole(path)?.role === 'opaque');
  const listed = sightings
    .slice(0, maxValues)
    .map((sighting) => ({ path: sighting.path, starts: startNotes(analysis, sighting) }));
  // Alternatives may start from different places, and then each note names its own.
  const differ = distinct.length > 1 && only(listed.map(({ starts }) => JSON.stringify(starts))) === undefined;
  const startsOfAll = listed.flatMap(({ path, starts }) =>
    starts.map((note): Phrase => (differ ? [{ code: shown(analysis, path) }, ': ', ...note] : note)),
  );
  const notes = [
    ...startsOfAll,
    ...holeNotes(
      analysis,
      listed.flatMap(({ path }) => holesOf(path)),
      isUnknown,
    ),
  ];
  return {
    values: isUnknown
      ? []
      : distinct
          .slice(0, maxValues)
          .map(([value]) => (value.length > maxValueLength ? `${value.slice(0, maxValueLength)}…` : value)),
    notes: [
      ...(distinct.length > maxValues ? [[`It has ${distinct.length - maxValues} more values.`]] : []),
      ...[...new Map(notes.map((note) => [JSON.stringify(note), note])).values()].slice(0, maxNotes),
    ],
  };
}

/** Why each unknown part is unknown. A parameter or an environment variable is explained only if it is the one symbol. */
function holeNotes(analysis: Analysis, holes: readonly Hole[], isWhole: boolean): Phrase[] {
  const labelOf = (hole: Hole): string => shown(analysis, textFrom(amended(hole, { up: 0 })));
  const open = holes.filter(({ role }) => role === 'opaque' || role === 'parameter' || role === 'environment');
  const isAlone = only(open.map(labelOf)) !== undefined;
  return open.flatMap((hole): Phrase[] => {
    const why = explainHole(hole, analysis.script.source);
    if (hole.role !== 'opaque') return isAlone ? [[why]] : [];
    return [isWhole || hole.reason === 'unset' ? [why] : [{ code: labelOf(hole) }, `: ${why}`]];
  });
}

/** What the path is relative to, and why. */
function startNotes(analysis: Analysis, sighting: Sighting): Phrase[] {
  const { path, use } = sighting;
  if (path.pieces.length === 0) return [];
  const full = fullPathOf(analysis, sighting);
  if (isFailure(full)) return use?.effect ? [[`PowerShell fails here. ${full.error}`]] : [];
  const leads: Phrase = loneHole(full)?.role === 'opaque' ? ['.'] : [': ', { code: shown(analysis, full) }];
  switch (formOfText(path, platformOf(analysis.target))) {
    case 'relative':
      return relativeNotes(analysis, sighting, leads);
    case 'home':
      return use && use.consumer !== 'powershell'
        ? relativeNotes(analysis, sighting, leads)
        : [['PowerShell reads ', { code: '~' }, ' as the home folder', ...leads]];
    case 'rooted':
      return (
        fragmentNote(analysis, sighting) ?? [
          [
            `It has no drive, so it starts at the root of the ${use?.consumer === 'dotnet' ? 'process directory' : 'location'}'s drive.`,
          ],
        ]
      );
    case 'driveRelative':
      return [['No separator follows the drive, so it starts wherever the session last was on that drive.']];
    case 'drive':
      return [
        [
          'It lies on the PowerShell drive ',
          { code: `${driveOf(flatten(path)) ?? ''}:` },
          ', which .NET and programs do not know.',
        ],
      ];
    case 'absolute':
      return fragmentNote(analysis, sighting) ?? anchorNotes(analysis, path, full);
    default:
      return [];
  }
}

function anchorNotes(analysis: Analysis, path: Text, full: Text): Phrase[] {
  const isTidy = shown(analysis, full).replaceAll('/', '\\') === shown(analysis, path).replaceAll('/', '\\');
  const leads: Phrase = isTidy ? ['.'] : [': ', { code: shown(analysis, full) }];
  const first = leadingHole(path);
  switch (first?.role) {
    case undefined:
      return [['It is a full path, the same from any location', ...leads]];
    case 'script':
      return [["Relative to the script's folder, so the same from any location", ...leads]];
    case 'location':
      return [['Relative to the location that the script is started from', ...leads]];
    case 'process':
      return [['Relative to the process directory, which Set-Location does not move', ...leads]];
    default:
      return isTidy ? [] : [['In full', ...leads]];
  }
}

/** A text that is only ever added to another path does not start anywhere by itself. */
function fragmentNote(analysis: Analysis, { path, use }: Sighting): Phrase[] | undefined {
  const [whole] = use || leadingHole(path)?.form === 'full' ? [] : usesContinuedBy(analysis, path);
  return (
    whole && [
      ['It becomes part of ', { code: shown(analysis, whole.path) }, ` on ${lineOf(whole.use.node, analysis.script.source)}.`],
    ]
  );
}

function relativeNotes(analysis: Analysis, sighting: Sighting, leads: Phrase): Phrase[] {
  const { use, at } = sighting;
  if (!use || /^(Join|Split)-Path$/.test(use.command)) {
    return (
      fragmentNote(analysis, sighting) ?? [
        ['It is relative: cmdlets start from the location, and .NET from the process directory.'],
      ]
    );
  }
  const reader = { code: use.command };
  const setBy = (what: string, node: Node | undefined): Phrase[] =>
    node && node.kind !== 'scriptBlock'
      ? [[`The ${what} was set by `, { code: excerpt(node, 50) }, ` on ${lineOf(node, analysis.script.source)}.`]]
      : [];
  if (use.consumer === 'dotnet') {
    return [
      ['Relative to the process directory, because ', reader, " is .NET and does not follow PowerShell's location", ...leads],
      ...setBy('process directory', at.processDirectorySetBy),
    ];
  }
  const why: Phrase =
    use.consumer === 'program'
      ? [reader, ' is started there']
      : /^[.&>\d*]/.test(use.command)
        ? ['PowerShell reads it itself']
        : [reader, ' reads it'];
  return [['Relative to the location, because ', ...why, ...leads], ...setBy('location', at.location.origin)];
}

function localFor(workspace: Workspace, analyses: readonly Analysis[], node: Node, machine: Machine): LocalPath | undefined {
  const analysis = nearestFirst(analyses, workspace.files).find((one) => sightingsOf(one, node).length > 0);
  if (!analysis) return undefined;
  const platform = platformOf(analysis.target);
  const locals = sightingsOf(analysis, node)
    .slice(0, maxValues)
    .map((sighting) => {
      const { path, use } = sighting;
      const isAdrift =
        path.pieces.length === 0 || fragmentNote(analysis, sighting) || (!use && formOfText(path, platform) === 'relative');
      const full = isAdrift ? undefined : fullPathOf(analysis, sighting);
      return !full || isFailure(full)
        ? undefined
        : localPathOf(workspace.files, full, platform, foldersOf(machine, platform), use?.wildcards ?? false);
    });
  return only(locals.map((local) => local?.path)) === undefined ? undefined : locals[0];
}
