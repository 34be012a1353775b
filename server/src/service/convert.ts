import type { Analysis } from '../evaluate/facts/facts';
import { platformOf } from '../paths/target';
import { parentOf, relativeFrom, toNative } from '../paths/workspace-path';
import type { Fix } from '../rules/rule';
import { fix, quote } from '../rules/fixing/edits';
import { contains, textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { formOfText } from '../values/path-facts';
import { flatten } from '../values/text';
import type { ConversionsAt, Machine } from './feature-types';
import { wholePathAt } from './support/expressions';
import { nearestFirst, placeOfSighting } from './support/places';
import { declaredPaths } from './support/references';
import { only, sightingsOf, valuesSeenAt } from './support/sightings';
import { wildcardsOf } from './support/usage';
import {
  anchored,
  doubleQuoted,
  nameFor,
  replaceValue,
  rewrite,
  type Separator,
  separatorFor,
  type Written,
  writtenIn,
} from './support/writing';
import type { Workspace } from './workspace';

export const conversionsAt: ConversionsAt = (workspace, path, selection, machine) => {
  const analyses = nearestFirst(workspace.analyse(path, { recordValues: true }), workspace.files);
  const node = wholePathAt(analyses, selection);
  const analysis = node && analyses.find((one) => sightingsOf(one, node).length > 0);
  if (!node) return { refusal: 'There is no path at the cursor.' };
  if (!analysis) return { refusal: 'This path has no value that Pathwise can tell.' };
  const fixes = [
    ...reanchorings(workspace, analyses, analysis, node, machine),
    withSlashes(analyses, analysis, node, 'Forward slashes', '/'),
    withSlashes(analyses, analysis, node, 'Backslashes', '\\'),
  ]
    .filter((found) => found !== undefined)
    .filter(({ edits }) => edits.some(({ span, text }) => unquoted(textOf(span)) !== unquoted(text)));
  if (fixes.length > 0) return fixes;
  return {
    refusal: 'This path cannot be converted: it leads to no one place on this machine, and has no slashes that may be turned.',
  };
};

function unquoted(code: string): string {
  return code.replace(/^(["'])(.*)\1$/s, '$2');
}

function reanchorings(
  workspace: Workspace,
  analyses: readonly Analysis[],
  analysis: Analysis,
  node: Node,
  machine: Machine,
): (Fix | undefined)[] {
  const { script } = analysis;
  // A manifest's entry starts at the manifest, whatever its form.
  if (declaredPaths(script).some((declared) => declared === node)) return [];
  const sightings = sightingsOf(analysis, node);
  const place = only(sightings.map((sighting) => placeOfSighting(workspace, analysis, sighting, machine)));
  const [first] = sightings;
  // A file object has members that a string lacks.
  if (place === undefined || !first || !valuesSeenAt(analyses, node).every(({ kind }) => kind === 'text')) return [];
  const written = flatten(first.path);
  const separator = separatorFor(analyses, writtenIn(node));
  const wildcards = wildcardsOf(analysis, [first.path]);
  const ownNames = new Set(written.split(/[\\/]/));
  const spell = (route: string | undefined): string | undefined => {
    const names = route?.split('/').map((name) => (ownNames.has(name) ? name : nameFor(name, wildcards)));
    const final = /[\\/]$/.test(written) && route !== '' && !route?.endsWith('/') ? '/' : '';
    return names?.every((name) => name !== undefined) ? names.join('/') + final : undefined;
  };
  const routeFrom = (folder: string | undefined): string | undefined =>
    folder === undefined ? undefined : spell(relativeFrom(folder, place));
  const literal = (text: string): string =>
    (node.kind === 'string' || node.kind === 'template') && node.quoting === 'double' ? doubleQuoted(text) : quote(text);
  const offer = (title: string, code: string | undefined): Fix | undefined => fix(title, false, replaceValue(script, node, code));
  const absolute = spell(place);
  const fromScript = routeFrom(parentOf(script.source.path));
  const fromWorkspace = routeFrom(workspace.workspaceOf(script.source.path) ?? workspace.settings.folders?.[0]);
  const dotted = (route: string): string =>
    (route === '' ? '.' : /^\.\.(\/|$)/.test(route) ? route : `./${route}`).replaceAll('/', separator);
  return [
    offer('Absolute', absolute && literal(toNative(absolute, workspace.files.platform))),
    offer('Relative to the script', fromScript === undefined ? undefined : anchored(fromScript, separator)),
    offer('Relative to the workspace', fromWorkspace === undefined ? undefined : literal(dotted(fromWorkspace))),
  ];
}

function withSlashes(
  analyses: readonly Analysis[],
  { script }: Analysis,
  node: Node,
  title: string,
  separator: Separator,
): Fix | undefined {
  const values = new Map<Written, string>();
  for (const analysis of analyses) {
    const platform = platformOf(analysis.target);
    for (const { path, use } of sightingsOf(analysis, node)) {
      // A slash is part of a name in a device path and a registry key, and a backslash is one for .NET and programs on Unix.
      const isExact =
        separator === '/'
          ? formOfText(path, 'windows') === 'device' || /^hk\w+:|::/i.test(flatten(path))
          : platform === 'unix' && use !== undefined && use.consumer !== 'powershell';
      if (isExact) return undefined;
      for (const piece of path.pieces) {
        const written = piece.kind === 'literal' ? piece.origin : undefined;
        if (written && contains(node, written)) values.set(written, written.value.replace(/[\\/]/g, separator));
      }
    }
  }
  return fix(title, false, ...(rewrite(script, values) ?? []));
}
