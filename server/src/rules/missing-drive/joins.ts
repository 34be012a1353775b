// Join-Path looks its drive up, although it only computes a path.
import { boundWord } from '../../evaluate/facts/bindings';
import type { Analysis, PathUse } from '../../evaluate/facts/facts';
import { perRun } from '../../evaluate/facts/memo';
import { callsAt, callsOf, indexBy, joinsAt, select, selectAll, usesAtSite } from '../../evaluate/facts/selection';
import { mayPrecede, sessionOf } from '../../evaluate/facts/sequence';
import { driveOf } from '../../paths/root';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { groupBy } from '../../values/groups';
import { afterPrefix } from '../../values/path-facts';
import { flatten, leadingHole } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import { fix } from '../fixing/edits';
import { asCombine } from '../fixing/joins';
import type { Fix, RuleContext } from '../rule';
import type { Fault } from './missing-drive';

const isRoot = (path: Text): boolean => /^.:[\\/]?$/.test(flatten(path));
const drivesOf = (paths: readonly Text[]): string[] => paths.flatMap((path) => driveOf(flatten(path))?.toLowerCase() ?? []);
const testsOnDrive = indexBy('uses', ({ effect, paths }) => (effect === 'test' ? drivesOf(paths) : []));

/** A script that tests for a drive knows that it may be missing. */
export function testedLater(analysis: Analysis, { command, site, paths, at }: PathUse, drive: string): Fault | undefined {
  if (command !== 'Join-Path' || drive.length > 1) return undefined;
  const key = drive.toLowerCase();
  // A join that is tried on several drives is a search, so some of them will be missing.
  const isSearch =
    paths.some(isRoot) || usesAtSite(analysis, site).some((use) => drivesOf(use.paths).some((other) => other !== key));
  const tests = [
    ...testsOnDrive(analysis, key).filter((use) => isSearch || use.paths.some(isRoot)),
    ...callsOf(analysis, 'get-psdrive').filter((call) => boundWord(call, 'name') === key),
  ];
  const test = tests.find((one) => mayPrecede(at, one.at));
  if (!test || tests.some((one) => mayPrecede(one.at, at))) return undefined;
  return {
    when: ['other-machine'],
    likely: true,
    message: `If the drive ${drive}: is missing, Join-Path fails and returns nothing before the script tests for it.`,
    related: [{ span: test.node, message: 'The test is here.' }],
    fixes: [useCombine(analysis, site)],
  };
}

const isRemote = ({ at }: Pick<PathUse, 'at'>): boolean => sessionOf(at.frame)?.kind === 'remote';
const localJoins = select('joins', (join) => join.by === 'Join-Path' && !isRemote(join));
const remoteUses = selectAll('uses', isRemote);
const usesByStart = perRun(({ uses }) =>
  groupBy(
    uses.filter(({ effect }) => effect),
    ({ paths }) => paths[0]?.pieces[0]?.origin,
  ),
);

export function checkRemoteJoins({ analysis, report }: RuleContext): void {
  for (const {
    node,
    parts: [base],
    result,
  } of analysis.target === 'pwsh-unix' ? [] : localJoins(analysis)) {
    const [path] = stringsOf(result);
    const [folder] = base ? stringsOf(base.value) : [];
    if (!base || !folder) continue;
    const start = leadingHole(folder);
    const [drive] = /^[d-z]:/i.exec(flatten(folder)) ?? [];
    const isFromThere = start !== undefined && comesFromServer(analysis, start);
    if (!isFromThere && (remoteUses(analysis).length === 0 || !(drive || (start?.parameter && !start.form)))) continue;
    const uses = (usesByStart(analysis).get(folder.pieces[0]?.origin) ?? []).filter(({ paths }) =>
      paths.some((one) => path && afterPrefix(one, path)),
    );
    if (!uses.every(isRemote) || (!isFromThere && uses.length === 0)) continue;
    report({
      span: node,
      when: ['other-machine'],
      likely: drive !== undefined,
      message: `${excerpt(base.node, 40)} is a path on another computer. If this one lacks ${drive ?? 'its drive'}, Join-Path fails and returns nothing.`,
      related: uses.slice(0, 1).map((use) => ({ span: use.node, message: 'The other computer uses the path here.' })),
      fixes: [useCombine(analysis, node)],
    });
  }
}

const namesServer = /^(computername|(cim)?session|(sql|server)instance|sqlserver)$/;

function comesFromServer(analysis: Analysis, { origin, source, role }: Hole): boolean {
  const earlier = source && leadingHole(source);
  if (earlier) return comesFromServer(analysis, earlier);
  return role === 'opaque' && (callsAt(analysis, origin)[0]?.words.some(({ name }) => namesServer.test(name ?? '')) ?? false);
}

export function useCombine(analysis: Analysis, site: Node): Fix | undefined {
  const [join] = joinsAt(analysis, site);
  // Combine would read `U:` as relative to that drive, and start again at a rooted child.
  const isAlike = join?.parts.every(({ value }, index) =>
    stringsOf(value).every((text) => !(index === 0 ? /:$/ : /^[\\/]/).test(flatten(text))),
  );
  const edit =
    join && isAlike
      ? asCombine(
          analysis.script,
          join,
          join.parts.map(({ node }) => node),
        )
      : undefined;
  return fix('Use [IO.Path]::Combine, which needs no drive', false, edit);
}
