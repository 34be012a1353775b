import type { Analysis } from '../evaluate/facts/facts';
import { platformOf } from '../paths/target';
import { nameOf } from '../paths/workspace-path';
import { contains } from '../syntax/positions';
import type { Span } from '../syntax/tree';
import { addTo } from '../values/groups';
import { leadingHole } from '../values/text';
import type { DefinitionAt, Link, LinksIn } from './feature-types';
import { pathAt } from './support/expressions';
import { locate } from './support/locate';
import { moduleFileOf } from './support/modules';
import { findEntry, likelyStarts, nearestFirst, placeOfSighting } from './support/places';
import { type Reference, referencesIn } from './support/references';
import { fullPathsOf, only, sightingsOf } from './support/sightings';
import { distinctRuns } from './support/usage';
import type { Workspace } from './workspace';

/** A path that .NET reads from an unknown process directory is no link: nothing says that it starts beside the script. */
export const linksIn: LinksIn = (workspace, path) => {
  const { files, project } = workspace;
  const starts = likelyStarts(workspace, path);
  const filesAt = new Map<Span, string[]>();
  for (const analysis of distinctRuns(workspace.analyse(path))) {
    for (const reference of referencesIn(analysis)) {
      const span = reference.isComplete ? spanOf(analysis, reference) : undefined;
      const place = span && locate(files, reference, leadingHole(reference.base)?.role === 'process' ? [] : starts)?.place;
      const entry = place === undefined ? undefined : findEntry(files, place, reference.platform);
      const file = entry?.kind === 'folder' ? moduleFileOf(files, analysis, reference, entry.path) : entry?.path;
      if (span && file !== undefined) addTo(filesAt, span, file);
    }
  }
  const links = [...filesAt].flatMap(([span, [file, ...others]]) =>
    file !== undefined && others.every((other) => project.keyOf(other) === project.keyOf(file)) ? [{ span, file }] : [],
  );
  return withoutOverlaps(links);
};

/** Where the file's name is written, if this script spells it; else the whole expression. */
function spanOf({ script: { source } }: Analysis, { node, tail }: Reference): Span | undefined {
  const last = tail.pieces.at(-1);
  const written = last?.kind === 'literal' && last.origin?.source === source ? last.origin : undefined;
  if (!written || last?.kind !== 'literal') return node.source === source ? node : undefined;
  // After `$name`, a lone `.ps1` is no name.
  const isWholeName = tail.pieces.length === 1 || /[\\/]/.test(last.text) || nameOf(last.text).lastIndexOf('.') > 0;
  if (isWholeName && (node.kind !== 'template' || !contains(node, written))) return written;
  return node.source === source ? node : undefined;
}

/** Of two that overlap, the one that ends first is the smaller or the earlier. */
function withoutOverlaps(links: readonly Link[]): Link[] {
  const kept: Link[] = [];
  for (const link of links.toSorted((a, b) => a.span.end - b.span.end || b.span.start - a.span.start)) {
    if (link.span.start >= (kept.at(-1)?.span.end ?? 0)) kept.push(link);
  }
  return kept;
}

export const definitionAt: DefinitionAt = (workspace, path, offset) =>
  linksIn(workspace, path).find(({ span }) => span.start <= offset && offset <= span.end) ??
  fileOfExpression(workspace, path, offset);

function fileOfExpression(workspace: Workspace, path: string, offset: number): Link | undefined {
  const analyses = workspace.analyse(path, { recordValues: true });
  const node = pathAt(analyses, { start: offset, end: offset });
  const found =
    node &&
    nearestFirst(analyses, workspace.files).flatMap((analysis) =>
      sightingsOf(analysis, node).flatMap((sighting) => {
        if (fullPathsOf(analysis, [sighting]).some((full) => leadingHole(full)?.role === 'process')) return [];
        const place = placeOfSighting(workspace, analysis, sighting);
        const entry = place === undefined ? undefined : findEntry(workspace.files, place, platformOf(analysis.target));
        return entry?.kind === 'file' ? [entry.path] : [];
      }),
    );
  const file = found && only(found);
  return node && file !== undefined ? { span: node, file } : undefined;
}
