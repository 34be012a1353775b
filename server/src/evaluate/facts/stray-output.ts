// What slips into a function's output beside its result, and so is not meant as a path.
import type { Node, Span } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { originalOf } from '../../values/holes';
import { holesOf } from '../../values/text';
import type { Hole, Text } from '../../values/value';
import type { Project } from '../loading/project';

/** What a function gives on a way that is not meant to give a path: `$false`, or the output of its call to a logger. */
export function isStray(path: Text): boolean {
  const { pieces } = path;
  const isFromLocation = pieces[0]?.kind === 'hole' && pieces[0].role === 'location' && pieces[2]?.kind === 'literal';
  const first = pieces[isFromLocation ? 2 : 0];
  return (
    (first?.kind === 'literal' && !first.origin && /^(True|False)($|[\\/])/.test(first.text)) || holesOf(path).some(isLogged)
  );
}

function isLogged(hole: Hole): boolean {
  const origin = hole.reason === 'command' && !originalOf(hole).entry ? (hole.origin as Node | undefined) : undefined;
  return origin?.kind === 'command' && /^write-(?!output$)/.test(origin.key ?? '');
}

/** Whether a part of the path is the output of a statement after which its function goes on to return a value of its own. */
export function holdsStep(project: Project, path: Text): boolean {
  return holesOf(path).some(
    ({ origin, reason }) => origin && (reason === 'command' || reason === 'member') && isStep(project, origin),
  );
}

const aroundStatements = /^(block|if|clause|try|catch|foreach|loop|switch|pipeline)$/;

function isStep(project: Project, origin: Span): boolean {
  const body = project.find(origin.source.path)?.body;
  const nodes = body ? nodesAt(body, origin.start, origin.end) : [];
  const own = nodes.findLastIndex(({ kind }) => kind === 'scriptBlock');
  const around = nodes.slice(own + 1, nodes.indexOf(origin as Node));
  const blocks = around.filter((node) => node.kind === 'block');
  const isStatement = blocks
    .at(-1)
    ?.statements.some((one) => one === origin || (one.kind === 'pipeline' && one.stages.at(-1) === origin));
  if (nodes[own - 1]?.kind !== 'function' || !isStatement || !around.every(({ kind }) => aroundStatements.test(kind)))
    return false;
  const ends = blocks.map(({ statements }) => statements.at(-1)).filter((last) => last && last.start >= origin.end);
  const end = ends.findLast((last) => last?.kind === 'jump');
  return end?.kind === 'jump' && end.keyword === 'return' && end.value !== undefined;
}
