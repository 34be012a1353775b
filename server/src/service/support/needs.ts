// The words for what a run must have met to get one of several paths.
import { isSameNeed, type Need } from '../../evaluate/facts/alternatives';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';

const maxNeeds = 2;
const longestCondition = 48;

/** Of each path's needs, the latest few that another path lacks, the latest first. That a part is empty is always told. */
export function tellingNeeds(all: readonly (readonly Need[])[], { source }: Node): Need[][] {
  const rank = ({ node, is }: Need): number => (is === 'empty' ? source.text.length : node.source === source ? node.start : -1);
  const isCommon = (need: Need): boolean =>
    need.is !== 'empty' && all.every((other) => other.some((one) => isSameNeed(one, need)));
  return all.map((needs) =>
    needs
      .filter((need) => !isCommon(need))
      .sort((a, b) => rank(b) - rank(a))
      .slice(0, maxNeeds),
  );
}

/** As PowerShell would ask it. */
export function codeOfNeed({ node, holds }: Need): string {
  const code = excerpt(node, longestCondition);
  return holds ? code : isOperand(node) ? `-not ${code}` : `-not (${code})`;
}

function isOperand({ kind }: Node): boolean {
  return kind === 'variable' || kind === 'member' || kind === 'invocation' || kind === 'index' || kind === 'template';
}
