import { useOfCall } from '../evaluate/facts/bindings';
import type { Analysis, Moment, PathUse } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { originOfPiece } from '../evaluate/facts/origins';
import { select } from '../evaluate/facts/selection';
import { hasSearches, type Matches, matchesIn, type Sought } from '../evaluate/facts/several';
import type { Node } from '../syntax/tree';
import { groupBy } from '../values/groups';
import { fix, insertAt } from './fixing/edits';
import type { Fix, Rule } from './rule';
import { seekerOf } from './support/wording';

export const severalMatches: Rule = {
  id: 'several-matches',
  severity: 'warning',
  docs: {
    summary: 'All that a search finds is taken for one path.',
    cause: `
A search with one result gives that result, and with two it gives a list. \`&\`, .NET and a string then join the paths with a
space, and a parameter that takes one path refuses them. So the script works until a second version is installed.

The searches are a wildcard, \`-Directory\` or \`-Recurse\` in \`Get-ChildItem\` and its kin, \`Get-Module -ListAvailable\`, \`where.exe\`, and
\`Get-Command -CommandType Application\`, which gives every match on \`PATH\`. A search for what is installed is a warning, unless \`Where-Object\` narrows
it. Any other is held back.

The rule is silent once the script picks one result, or asks how many there are. The fix takes the first: sort them before
it if the latest is meant.`,
    wrong: `$git = Get-Command git -CommandType Application\n& $git.Source status`,
    right: `$git = Get-Command git -CommandType Application | Select-Object -First 1\n& $git.Source status`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['other-machine'],
  },
  check({ analysis, report }) {
    if (!hasSearches(analysis)) return;
    const takings = takersOf(analysis).flatMap((taker) => {
      const matches = matchesIn(analysis, taker.node, taker.at);
      return matches && (matches.isText || taker.ofList) ? { ...taker, matches } : [];
    });
    for (const [first, ...others] of groupBy(takings, ({ matches }) => matches.whole).values()) {
      const { matches, name, ofList, at } = first;
      const { search, sought, isText } = matches;
      const outcome = isText || ofList === 'joins' ? 'gets all their paths in one string' : 'refuses the list of paths';
      report({
        span: search.node,
        when: ['other-machine'],
        likely: !isInTest(at) && seeksInstalled(analysis, matches),
        message: `If ${clauses[sought]}, this gives them all, and ${name} ${outcome}.`,
        related: [first, ...others].map(({ node }) => ({ span: node, message: 'One path is expected here.' })),
        fixes: [takeFirst(matches)],
      });
    }
  },
};

/** `-First` stops a program that is still running, whose exit code is then lost. */
function takeFirst({ search, whole }: Matches): Fix | undefined {
  const isProgram = search.callee === 'program';
  const opening = isProgram ? [insertAt(whole, whole.start, '(')] : [];
  return fix('Take the first', false, ...opening, insertAt(whole, whole.end, `${isProgram ? ')' : ''} | Select-Object -First 1`));
}

const clauses: Readonly<Record<Sought, string>> = {
  item: 'several items match',
  program: 'several folders on PATH hold the program',
  module: 'several versions of the module are installed',
};

interface Taker {
  readonly node: Node;
  readonly name: string;
  readonly at: Moment;
  /** What it does with a list; absent where it takes each item. */
  readonly ofList: 'joins' | 'refuses' | undefined;
}

const pathUses = select('uses', ({ effect, piped }) => effect && !piped);
const computedCalls = select('commands', ({ node }) => node.operator !== undefined && node.name.kind !== 'string');

function takersOf(analysis: Analysis): Taker[] {
  const ofList = ({ consumer, parameter }: PathUse): Taker['ofList'] =>
    consumer === 'dotnet' ? 'joins' : parameter?.type === 'string' ? 'refuses' : undefined;
  const takers = [
    ...pathUses(analysis).map((use) => ({ node: use.node, name: seekerOf(use), at: use.at, ofList: ofList(use) })),
    ...computedCalls(analysis).map(({ node, at }): Taker => ({ node: node.name, name: 'PowerShell', at, ofList: 'joins' })),
  ];
  return [...new Map(takers.map((taker) => [taker.node, taker])).values()];
}

/** Versions and architectures of a program lie side by side. */
function seeksInstalled(analysis: Analysis, { search, sought, isFiltered }: Matches): boolean {
  const starts = useOfCall(analysis, search)?.paths.flatMap(({ pieces: [first] }) => first ?? []) ?? [];
  return !isFiltered && (sought !== 'item' || starts.some((start) => originOfPiece(start) === 'programs'));
}
