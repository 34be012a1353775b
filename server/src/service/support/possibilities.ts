// What a path whose start the evaluator does not know may be, for the map and the hover.
import { resultsOfCalls } from '../../evaluate/driver/call-results';
import { definitionsIn } from '../../evaluate/facts/blind-spots';
import type { Analysis } from '../../evaluate/facts/facts';
import { perRun } from '../../evaluate/facts/memo';
import { callsAt } from '../../evaluate/facts/selection';
import { Project } from '../../evaluate/loading/project';
import type { Node, Span } from '../../syntax/tree';
import { startingAt, withCandidates } from '../../values/candidates';
import { amended, originalOf, unknown } from '../../values/holes';
import { leadingHole, textFrom } from '../../values/text';
import type { Hole, Piece, Text } from '../../values/value';

const maxResults = 8;

const resultsByCall = perRun(() => new Map<Span, readonly Text[]>());

/** The path, with what the workspace's one function of that name gives in place of a command that the script does not load. */
function withResults(analysis: Analysis, project: Project, path: Text, depth = 0): Text[] {
  const first = leadingHole(path);
  const { reason, origin, name, source, up } = first ? originalOf(first) : unknown(undefined, undefined);
  if (reason !== 'command' || !origin || name !== '' || source || up > 0 || depth > 3) return [path];
  const calls = callsAt(analysis, origin);
  const [body, other] = calls[0]?.callee === 'unknown' ? definitionsIn(analysis, project)(calls[0].key) : [];
  if (!body || other || calls.length > maxResults) return [path];
  const results = resultsByCall(analysis).get(origin) ?? resultsOfCalls(project, analysis.target, body, calls);
  resultsByCall(analysis).set(origin, results);
  const isFromThere = (result: Text): boolean =>
    leadingHole(result)?.role === 'opaque' && leadingHole(result)?.origin?.source !== origin.source;
  const paths = results.flatMap((result) =>
    isFromThere(result) || result.pieces.length === 0
      ? path
      : withResults(analysis, project, startingAt(result, path), depth + 1),
  );
  return paths.length === 0 || paths.length > 2 * maxResults ? [path] : paths;
}

/** The path with each candidate for its unknown start. They may hold `..`. */
export function possibilitiesOf(analysis: Analysis, project: Project, path: Text): Text[] {
  return withCandidates(path).flatMap((one) => withResults(analysis, project, one));
}

/** What was lost among many alternatives goes by the expression that holds the path. */
export function withNames(path: Text, by: Node): Text {
  const isNameless = (piece: Piece): piece is Hole =>
    piece.kind === 'hole' && piece.role === 'opaque' && !piece.naming && !piece.origin && piece.reason === 'branches';
  return textFrom(
    ...path.pieces.map((piece, index) =>
      isNameless(piece) ? amended(piece, { naming: { by, isRest: index > 0, setBy: undefined } }) : piece,
    ),
  );
}
