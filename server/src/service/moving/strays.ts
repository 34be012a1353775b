// What a move may break although no path that the evaluator could place names the moved item.
import { matchesWildcard } from '../../paths/wildcards';
import { childOf, nameOf, parentOf } from '../../paths/workspace-path';
import type { Node, Span } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { Move, MoveEdits } from '../feature-types';
import { findEntry } from '../support/places';
import type { Aim, Plan } from './aims';

const unplacedReason = 'It seems to name what moved, but Pathwise cannot tell where it starts.';

/** Text that ends like a moved path: after an unknown folder, inside a command line, or without `.ps1`. */
export function unplacedMentions(plan: Plan, aims: readonly Aim[]): MoveEdits['missed'] {
  const script = plan.workspace.script(plan.path);
  const text = script.source.text.toLowerCase();
  const moves = plan.moves.filter(({ from }) =>
    text.includes(
      nameOf(from)
        .toLowerCase()
        .replace(/\.ps1$/, ''),
    ),
  );
  if (moves.length === 0) return [];
  // In "$PSScriptRoot\a.ps1 -Quiet", the arguments were taken for part of the name.
  const sound = aims.filter(({ place }) => !/\.\w+\s/.test(nameOf(place)));
  const placed = new Set<unknown>(sound.flatMap(({ reference }) => reference.path.pieces.map(({ origin }) => origin)));
  const commandNames = new Set<Node>();
  const found: Node[] = [];
  walk(script.body, (node) => {
    if (node.kind === 'command') commandNames.add(node.name);
    if (node.kind !== 'string' && node.kind !== 'templateText') return;
    const isRun = commandNames.has(node) && !/\.\w+$/.test(node.value);
    const words = isRun ? [`${node.value}.ps1`] : placed.has(node) ? [] : [node.value, ...node.value.split(/[\s"']+/)];
    if (words.some((word) => moves.some((move) => endsLike(plan, move, word)))) found.push(node);
  });
  return found.map((span) => ({ span, reason: unplacedReason }));
}

/** Text that its own script cannot place may have been rewritten for another script, which can. */
export function withoutMended({ edits, missed }: MoveEdits): MoveEdits {
  const isEdited = ({ source, start, end }: Span): boolean =>
    edits.some(({ span }) => span.source.path === source.path && span.start < end && start < span.end);
  return { edits, missed: missed.filter(({ span, reason }) => reason !== unplacedReason || !isEdited(span)) };
}

/** A name by itself is too weak a sign: a file needs a separator, and a folder a second name. */
function endsLike({ workspace: { files } }: Plan, { from }: Move, word: string): boolean {
  const names = word.split(/[\\/]/).filter((name) => !/^\.{0,2}$/.test(name));
  if (!/[\\/]/.test(word) || (names.length < 2 && files.kindOf(from) !== 'file')) return false;
  return names.some(
    (_, index) =>
      from.toLowerCase().endsWith(
        `/${names
          .slice(0, index + 1)
          .join('/')
          .toLowerCase()}`,
      ) && findEntry(files, childOf(from, names.slice(index + 1).join('/')), 'windows') !== undefined,
  );
}

/** A pattern such as `Public\*.ps1` that finds a file now, and will not after its move. */
export function lostMatches({ moves, workspace, path }: Plan, { reference: { node }, place, wanted }: Aim): MoveEdits['missed'] {
  if (!/[*?]/.test(nameOf(place)) || node.source.path !== workspace.script(path).source.path) return [];
  const finds = (pattern: string, file: string): boolean =>
    parentOf(pattern)?.toLowerCase() === parentOf(file)?.toLowerCase() &&
    matchesWildcard(nameOf(pattern), nameOf(file), false) === true;
  const lost = moves.find(({ from, to }) => finds(place, from) && !finds(wanted, to));
  return lost ? [{ span: node, reason: `This pattern will no longer find ${nameOf(lost.from)}.` }] : [];
}
