// What a move may break in a script although no path of it names the moved item.
import type { Bound } from '../../evaluate/facts/facts';
import { matchesWildcard } from '../../paths/wildcards';
import { nameOf, parentOf, relativeFrom } from '../../paths/workspace-path';
import { contains } from '../../syntax/positions';
import { stringsOf } from '../../values/as-text';
import { flatten } from '../../values/text';
import type { Missed } from '../feature-types';
import { distinctRuns } from '../support/usage';
import { type Aim, moved, type Plan } from './aims';

/** `.\lib\a` runs `.\lib\a.ps1`. */
export function callsWithoutExtension({ moves, analyses }: Plan): Missed[] {
  const names = new Set(
    analyses.flatMap(({ commands, script }) =>
      commands.flatMap(({ node: { name } }) => (name.source === script.source ? name : [])),
    ),
  );
  return [...names].flatMap((name) => {
    const last = name.kind === 'template' ? name.parts.at(-1) : name;
    const written = last?.kind === 'string' || last?.kind === 'templateText' ? last.value.replaceAll('\\', '/') : '';
    const ending = `${written.replace(/^(?:\.{0,2}\/)*/, '/')}.ps1`.toLowerCase();
    const move = written.includes('/') && moves.find(({ from }) => from.toLowerCase().endsWith(ending));
    return move ? { span: name, reason: `It seems to run ${nameOf(move.from)}, without naming its extension.` } : [];
  });
}

/** A pattern such as `Public\*.ps1` that finds a file now, and will not after its move. */
export function lostMatches({ moves }: Plan, { analysis, reference: { node }, place, wanted }: Aim): Missed[] {
  if (!/[*?]/.test(nameOf(place)) || node.source.path !== analysis.script.source.path) return [];
  const finds = (pattern: string, file: string): boolean =>
    parentOf(pattern)?.toLowerCase() === parentOf(file)?.toLowerCase() && matches(nameOf(pattern), file);
  const lost = moves.find(({ from, to }) => finds(place, from) && !finds(wanted, to));
  return lost ? [{ span: node, reason: `This pattern will no longer find ${nameOf(lost.from)}.` }] : [];
}

/** `Get-ChildItem $folder -Filter *.ps1`, when a file that it finds leaves the folder. */
export function lostListings(plan: Plan, aims: readonly Aim[]): Missed[] {
  const calls = distinctRuns(plan.analyses).flatMap(({ commands, script }) =>
    commands.filter(({ key, node }) => key === 'get-childitem' && node.source === script.source),
  );
  return calls.flatMap(({ binding }) => {
    const given = (key: string): Bound | undefined => binding?.bound.get(key);
    const [folder, filter] = [given('path') ?? given('literalpath'), given('filter') ?? given('include')];
    if (!folder || !filter) return [];
    const holds = (place: string, file: string): boolean => {
      const route = relativeFrom(place, file) ?? '..';
      return route !== '' && !/^\.\.(\/|$)/.test(route) && (!route.includes('/') || !!(given('recurse') ?? given('depth')));
    };
    const lost = plan.moves.find(
      ({ from, to }) =>
        stringsOf(filter.value).some((pattern) => matches(flatten(pattern), from)) &&
        aims.some(
          ({ reference, place }) => contains(folder.node, reference.node) && holds(place, from) && !holds(moved(plan, place), to),
        ),
    );
    return lost ? { span: filter.node, reason: `This listing will no longer find ${nameOf(lost.from)}.` } : [];
  });
}

function matches(pattern: string, file: string): boolean {
  return matchesWildcard(pattern, nameOf(file), false) === true;
}
