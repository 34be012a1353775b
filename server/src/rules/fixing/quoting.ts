// Puts quotes around the paths in a command line, in the expressions that put them there.
import { type CommandLine, commandLinesOf, isPowerShell } from '../../evaluate/facts/command-lines';
import { mayHold } from '../../evaluate/facts/contents';
import { consumersOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Join } from '../../evaluate/facts/facts';
import { type LinePath, pieceAt } from '../../evaluate/facts/line-paths';
import { isAlwaysTheSame, type LinePlace } from '../../evaluate/facts/line-places';
import { originOfPiece } from '../../evaluate/facts/origins';
import { callsAt } from '../../evaluate/facts/selection';
import { platformOf } from '../../paths/target';
import { contains } from '../../syntax/positions';
import type { Node, Quoting, StringLiteral, TemplateText } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { flatten, sameText, slice } from '../../values/text';
import type { Piece } from '../../values/value';
import type { Edit, Fix } from '../rule';
import { fix, insertAt, operandOf, replaceNode } from './edits';
import { replaceCall } from './rewriting';
import { isUpToCallers } from './safety';

export interface Unquoted {
  readonly found: LinePath;
  readonly place: LinePlace | undefined;
}

/** One fix for all the paths of a line, or none if one of them cannot be quoted. */
export function quotingFix(analysis: Analysis, line: CommandLine, paths: readonly Unquoted[]): Fix | undefined {
  const [first] = paths;
  const call = first && paths.length === 1 ? directCall(analysis, line, first.found) : undefined;
  if (call) return fix('Call it with &', false, call);
  const edits = paths.flatMap(({ found, place }) =>
    place && canBeQuoted(line, found) && !isAlsoPassedDirectly(analysis, place)
      ? editsFor(analysis, line, found, place)
      : [undefined],
  );
  const distinct = new Map(edits.map((edit) => [`${edit?.span.start} ${edit?.text}`, edit]));
  return fix(
    paths.every(({ found }) => found.quote) ? 'Double any apostrophe' : `Put the path${paths.length > 1 ? 's' : ''} in quotes`,
    paths.every((one) => keepsEveryRun(analysis, line, one)),
    ...distinct.values(),
  );
}

/** `Invoke-Expression $path`. */
function directCall({ script }: Analysis, { site, argument, isDirect }: CommandLine, found: LinePath): Edit | undefined {
  const isLone = found.syntax === 'powershell' && !isDirect && found.isCommand && sameText(found.path, found.text);
  const operand = isLone && site.kind === 'command' && contains(site, argument.node) ? operandOf(argument.node) : undefined;
  return replaceCall(script, site, operand && `& ${operand}`, 'command');
}

/** A shell expands no pattern in quotes, and a backslash would escape the closing one. */
function canBeQuoted(line: CommandLine, { path, syntax, text, start, quote, dropsQuotes }: LinePath): boolean {
  const flat = flatten(path);
  if (quote) return syntax === 'powershell';
  // One pair of quotes would make one argument of a whole list.
  if (path.pieces.some(isSample)) return false;
  // sc.exe needs double quotes, which 5.1 and 7 pass on in different ways.
  if (line.isDirect && syntax === 'service') return false;
  if (dropsQuotes && flatten(text).charAt(start - 1) === '"') return false;
  return syntax === 'sh' || syntax === 'powershell' ? !/^~|[*?]/.test(flat) : !flat.endsWith('\\');
}

function isSample(piece: Piece): boolean {
  return piece.kind === 'hole' && piece.isSample;
}

/** `& $program @list` would hand the quotes to the program as part of the name. */
function isAlsoPassedDirectly(analysis: Analysis, place: LinePlace): boolean {
  return consumersOf(analysis, place.node).some(
    ({ kind, node }) =>
      kind === 'argument' &&
      callsAt(analysis, node).some(({ callee }) => callee === 'program') &&
      !commandLinesOf(analysis).some(({ site }) => site === node),
  );
}

const givenByPowerShell = new Set(['written', 'script', 'profile', 'temp', 'programs', 'system', 'generated']);

/** A run works only where the path has no space, so quotes must change nothing for any value that can arrive, or for any other reader. */
function keepsEveryRun(analysis: Analysis, line: CommandLine, { found, place }: Unquoted): boolean {
  const { path, syntax, program, option } = found;
  const splitsAsUsual = syntax === 'arguments' && !/^$|^(cmd|(ba|z)?sh)$|\.(cmd|bat)$/.test(program) && !isPowerShell(program);
  if (!place || !splitsAsUsual || (option !== '' && program !== 'msiexec') || !isAlwaysTheSame(analysis, place)) return false;
  const isOneName = (piece: Piece): boolean =>
    givenByPowerShell.has(originOfPiece(piece)) && !isUpToCallers(place.node, line.at, piece);
  // A folder may be a drive's root, whose backslash would escape the quote.
  const endsInName = /[^\\/\uFFFC]$/.test(flatten(path)) && !/[*?]/.test(flatten(path));
  return endsInName && path.pieces.every(isOneName) && consumersOf(analysis, place.node).every(({ node }) => node === line.site);
}

function editsFor(analysis: Analysis, line: CommandLine, found: LinePath, place: LinePlace): (Edit | undefined)[] {
  const { syntax, dropsQuotes, isCommand, quote } = found;
  // Windows PowerShell loses the double quotes in a program's argument; only cmd gets them.
  const mark = quote || (dropsQuotes || (line.isDirect && line.syntax !== 'cmd') ? "'" : '"');
  const opening = isCommand && syntax === 'powershell' ? `& ${mark}` : mark;
  const needsDoubling = mark === "'" && syntax === 'powershell' && mayHold(found.path, 'apostrophe', platformOf(analysis.target));
  const parts = partsOf(place).filter(({ start, end }) => start >= place.start && end <= place.end && end > start);
  const doubled = needsDoubling ? parts.filter(({ node }) => !isLiteral(node)).map(({ node }) => doubling(analysis, node)) : [];
  if (quote) return doubled.length > 0 ? doubled : [undefined];
  const inPlace = [insertion(place, place.start, opening), insertion(place, place.end, mark)];
  if (inPlace.every(Boolean)) return [inPlace[0], ...doubled, inPlace[1]];
  const [only, more] = parts;
  const isExact = only && !more && only.start === place.start && only.end === place.end;
  return [isExact ? wrapping(analysis, only.node, opening, mark, Boolean(needsDoubling)) : undefined];
}

function isLiteral(node: Node): node is StringLiteral | TemplateText {
  return node.kind === 'string' || node.kind === 'templateText';
}

/** The parts of the expression, each with the positions that it fills. */
function partsOf({ node, text, join }: LinePlace): { node: Node; start: number; end: number }[] {
  let end = 0;
  return (join?.parts ?? [{ node, value: text }]).map((part) => {
    const start = end;
    const fitting = stringsOf(part.value).filter((one) => sameText(one, slice(text, start, start + flatten(one).length)));
    end += Math.max(0, ...fitting.map((one) => flatten(one).length));
    return { node: part.node, start, end };
  });
}

function doubling({ script }: Analysis, part: Node): Edit | undefined {
  const [only, more] = part.kind === 'subexpression' ? part.statements : [part];
  const operand = only && !more ? operandOf(only) : undefined;
  return replaceNode(script, part, operand && `${operand} -replace "'", "''"`, 'operation');
}

function wrapping({ script }: Analysis, node: Node, opening: string, mark: string, isDoubled: boolean): Edit | undefined {
  const operand = operandOf(node);
  if (!operand) return undefined;
  const [before, after] = [spelt(opening, 'double'), spelt(mark, 'double')];
  const inner = isDoubled ? `$(${operand} -replace "'", "''")` : node.kind === 'variable' ? operand : undefined;
  return replaceNode(
    script,
    node,
    inner ? `"${before}${inner}${after}"` : `('${spelt(`${opening}{0}${mark}`, 'single')}' -f ${operand})`,
    'value',
  );
}

/** Writes text into the expression's own string, at a position of what that gives. */
function insertion(place: LinePlace, position: number, written: string): Edit | undefined {
  const { node, text, join } = place;
  for (const side of [1, 0]) {
    const piece = pieceAt(text, position - side);
    if (piece?.kind !== 'literal' || !piece.origin || !isOwn(piece.origin, node, join)) continue;
    const { origin } = piece;
    const quoting = origin.kind === 'string' ? origin.quoting : node.kind === 'template' ? node.quoting : 'bare';
    const offset = offsetIn(origin, quoting, piece.offset + side);
    return offset === undefined ? undefined : insertAt(node, offset, spelt(written, quoting));
  }
  const edge = position === 0 ? 'start' : position === flatten(text).length ? 'end' : undefined;
  const pattern = node.kind === 'binary' && node.operator === '-f' && node.left.kind === 'string' ? node.left : undefined;
  if (edge && pattern && /^(single|double)$/.test(pattern.quoting))
    return insertAt(node, pattern[edge] + (edge === 'start' ? 1 : -1), spelt(written, pattern.quoting));
  if (node.kind !== 'template' || node.quoting === 'bare' || !edge) return undefined;
  const part = node.parts.at(edge === 'start' ? 0 : -1);
  return part && insertAt(node, part[edge], spelt(written, node.quoting));
}

function isOwn(origin: Node, node: Node, join: Join | undefined): boolean {
  return (
    origin === node ||
    (join ? join.parts.some((part) => part.node === origin) : node.kind === 'template' && contains(node, origin))
  );
}

function spelt(text: string, quoting: Quoting): string {
  return quoting === 'single' ? text.replaceAll("'", "''") : quoting === 'double' ? text.replaceAll('"', '`"') : text;
}

const characters: Partial<Record<Quoting, RegExp>> = {
  single: /''|[^]/g,
  double: /`[^]|""|[^]/g,
  hereSingle: /[^]/g,
  hereDouble: /`[^]|[^]/g,
};

/** Where in the source a character of a literal's value stands, past any escapes. */
function offsetIn(origin: StringLiteral | TemplateText, quoting: Quoting, index: number): number | undefined {
  const pattern = characters[quoting];
  const written = origin.source.text.slice(origin.start, origin.end);
  const opening = origin.kind === 'templateText' ? 0 : quoting.startsWith('here') ? written.indexOf('\n') + 1 : 1;
  // Typographic quotes and `u{…} are written in other ways.
  if (!pattern || /`u|[\u2018-\u201E]/.test(written)) return undefined;
  return origin.start + opening + (written.slice(opening).match(pattern) ?? []).slice(0, index).join('').length;
}
