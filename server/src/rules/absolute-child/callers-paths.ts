// A caller's path that is joined to a folder whether or not it is absolute.
import { consumerOf, pathUsesOf } from '../../evaluate/facts/dataflow';
import type { Analysis } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { isFormTested, isRootedAt } from '../../evaluate/facts/knowledge';
import { declarationOf } from '../../evaluate/facts/origins';
import { usesStartingWith } from '../../evaluate/facts/path-evidence';
import { platformOf } from '../../paths/target';
import { contains } from '../../syntax/positions';
import { stringsOf } from '../../values/as-text';
import { bare } from '../../values/path-facts';
import { flatten, loneHole, textFrom } from '../../values/text';
import type { Hole } from '../../values/value';
import type { RuleContext } from '../rule';
import { givenTexts, isTheLocation } from '../support/seams';
import { show } from '../support/wording';
import { type Child, isJoinedAsPath, letFullPathWin } from './children';

/** Attributes that say which values may come; those against an empty one do not. */
const limitsValue = /^validate(set|pattern|range)/;

export function checkCallersPath({ analysis, report }: RuleContext, child: Child, reported: Set<unknown>): void {
  const { join, base, part } = child;
  const platform = platformOf(analysis.target);
  const hole = stringsOf(part.value)
    .map(loneHole)
    .find((one) => one?.parameter?.exposed && !one.form && !one.source && one.up === 0);
  const declared = hole && declarationOf(hole);
  if (!hole || !declared || join.parts.at(-1) !== part || !contains(hole.parameter?.owner ?? declared, join.node)) return;
  if (declared.attributes.some(({ name }) => limitsValue.test(name.key)) || isInTest(join.at)) return;
  const path = textFrom(hole);
  if (isRootedAt(join.at, path, platform) !== undefined || isFormTested(join.at, path)) return;
  const folder = bare(base);
  const isHere = isTheLocation(folder, join.at) || flatten(folder) === '.';
  const defaults = givenTexts(part.value).map(flatten).filter(Boolean);
  // A default that is one name shows what callers are meant to give.
  const isMeantAsName = defaults.some((initial) => /^\w[^\\/]*$/.test(initial));
  const isAnchor = isHere || loneHole(folder)?.role === 'script';
  const isPath = isShownAsPath(analysis, child, hole) || (isHere && defaults.some((initial) => /[\\/]/.test(initial)));
  if (!(isAnchor || isPath) || (join.by === 'text' && folder === base) || !isJoinedAsPath(analysis, child)) return;
  if (join.by === 'text' && pathUsesOf(analysis, join.node).length === 0) return;
  if (reported.has(declared) && !isPath) return;
  reported.add(declared);
  const [example, separator] = platform === 'windows' ? ['D:\\data', '\\'] : ['/data', ''];
  report({
    span: part.node,
    when: ['elsewhere'],
    likely: isAnchor && isPath && !isMeantAsName,
    message: `If $${hole.name} is an absolute path such as ${example}, it is still appended to the folder, which gives ${show(analysis, folder)}${separator}${example}.`,
    fixes: [letFullPathWin(analysis, child)],
  });
}

/** A name is rightly joined to a folder, so something must show that callers give a whole path. */
function isShownAsPath(analysis: Analysis, { join, part }: Child, hole: Hole): boolean {
  const { variable, name } = consumerOf(analysis, join.node);
  return (
    name === 'getfullpath' ||
    (part.node.kind === 'variable' && variable?.key === part.node.key) ||
    usesStartingWith(analysis, hole).some(({ use }) => use.effect !== undefined)
  );
}
