import type { Analysis } from '../../evaluate/facts/facts';
import { platformOf } from '../../paths/target';
import { parentOf, relativeFrom } from '../../paths/workspace-path';
import type { Fix } from '../../rules/rule';
import { sessionOf } from '../../evaluate/facts/sequence';
import { fix, replaceNode } from '../../rules/fixing/edits';
import { contains } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { formOfText } from '../../values/path-facts';
import { text } from '../../values/text';
import { findEntry, likelyStarts, placeOfFull } from '../support/places';
import { fullPathsOf, type Sighting, sightingsOf } from '../support/sightings';
import { usageOf, usesContinuedBy } from '../support/usage';
import { anchored, separatorFor, writtenIn } from '../support/writing';
import type { Workspace } from '../workspace';
import { interpolated, partsOf } from './parts';

export function anchorAtScript(workspace: Workspace, analyses: readonly Analysis[], script: Script, node: Node): Fix | undefined {
  const own = parentOf(script.source.path);
  const lead = node.kind === 'string' || node.kind === 'template' ? partsOf(node)[0] : undefined;
  if (typeof lead !== 'string' || /\.psd1$/i.test(script.source.path)) return undefined;
  // Windows PowerShell 5.1 has no `$PSScriptRoot` yet in the defaults of an advanced script.
  const { paramBlock } = script.body;
  if (paramBlock && contains(paramBlock, node) && analyses.some(({ target }) => target === 'powershell-5.1')) return undefined;
  const routes = new Set<string>();
  for (const analysis of analyses) {
    for (const sighting of sightingsOf(analysis, node)) {
      const { path, use, at } = sighting;
      const isName = use?.parameter?.key === 'name' && use.command === 'New-Item';
      const isJoined =
        usesContinuedBy(analysis, path).length > 0 ||
        usageOf(analysis)
          .partsAt.get(node)
          ?.some(({ index }) => index > 0);
      if (formOfText(path, platformOf(analysis.target)) !== 'relative' || !use || isName || isJoined) return undefined;
      // In a job or on another machine, `$PSScriptRoot` is empty.
      if (sessionOf(at.frame)) return undefined;
      const isMoved = (use.consumer === 'dotnet' ? at.processDirectorySetBy : at.location.origin) !== undefined;
      const start = startOf(workspace, analysis, sighting, isMoved);
      const route = start === undefined || own === undefined ? undefined : relativeFrom(own, start);
      if (isMoved && route === undefined) return undefined;
      routes.add(route ?? '');
    }
  }
  const [route, other] = routes;
  if (route === undefined || other !== undefined) return undefined;
  const separator = separatorFor(analyses, writtenIn(node));
  const rest = [lead.replace(/^\.([\\/]|$)/, ''), ...partsOf(node).slice(1)].filter((part) => part !== '');
  const prefix = route === '' ? '' : route.replaceAll('/', separator) + separator;
  const code = rest.length > 0 ? `"$PSScriptRoot${interpolated([separator + prefix, ...rest])}"` : anchored(route, separator);
  return fix('Anchor at $PSScriptRoot', false, replaceNode(script, node, code, 'value'));
}

/** The folder that a relative path starts from: the one that the script moved to, or the likely one in which it exists. */
function startOf(workspace: Workspace, analysis: Analysis, sighting: Sighting, isMoved: boolean): string | undefined {
  const { files } = workspace;
  const platform = platformOf(analysis.target);
  if (isMoved) {
    const [full] = fullPathsOf(analysis, [{ ...sighting, path: text('.') }]);
    return full && placeOfFull(files, full, platform);
  }
  const [full] = fullPathsOf(analysis, [sighting]);
  return likelyStarts(workspace, analysis.script.source.path).find((start) => {
    const place = full && placeOfFull(files, full, platform, () => start);
    return place !== undefined && findEntry(files, place, platform);
  });
}
