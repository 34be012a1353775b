// A date in a name.
import { definitionsOf } from '../../evaluate/facts/dataflow';
import type { Analysis } from '../../evaluate/facts/facts';
import { indexBy, selectAll } from '../../evaluate/facts/selection';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { dateShape } from '../../values/dotnet/dates';
import { sameHole } from '../../values/holes';
import { folded } from '../../values/path-facts';
import { flatten, holesOf, loneHole, textFrom } from '../../values/text';
import type { Hole, Text, Value } from '../../values/value';
import { mendedFormat, portableFormat, reformatDate } from '../fixing/date-formats';
import { fix, operandOf, replaceNode } from '../fixing/edits';
import type { Report, RuleContext } from '../rule';
import { blame } from '../support/blame';
import type { Naming } from './namings';

interface Fault extends Pick<Report, 'message' | 'when'> {
  /** The format to use instead. */
  readonly format: string;
  readonly hasBadCharacter?: boolean;
}

export function checkDates({ analysis, report }: RuleContext, naming: Naming): void {
  const { script } = analysis;
  for (const [index, date] of naming.path.pieces.entries()) {
    const fault = date.kind === 'hole' && date.role === 'date' ? faultOf(analysis, naming, date, index) : undefined;
    if (!fault || date.kind !== 'hole') continue;
    const entry = entryPoint(analysis, naming, date);
    const { node, related } = entry.source === script.source ? { node: entry, related: [] } : blame(naming.node, naming.at, date);
    const operand = node === entry && entry !== naming.node && fault.hasBadCharacter ? operandOf(node) : undefined;
    const isDate = holdsDate(analysis, node, naming);
    report({
      span: node,
      when: fault.when,
      message: fault.message,
      related: [...related, { span: naming.node, message: 'The name is used here.' }],
      fixes: [
        fix(
          `Use the format ${fault.format.replace(/^%%/, '')}`,
          false,
          reformatDate(analysis, date, node, isDate, fault.format),
        ) ??
          fix(
            'Replace the slashes and colons',
            false,
            replaceNode(script, node, operand && `${operand} -replace '[/:]', '-'`, 'operation'),
          ),
      ],
    });
  }
}

/** A variable that got the date as a string already has no `ToString(format)`. */
function holdsDate(analysis: Analysis, node: Node, { at }: Naming): boolean {
  if (node.kind !== 'variable') return node.kind !== 'template' && node.kind !== 'cast';
  const definitions = definitionsOf(analysis, node, at);
  return definitions.length > 0 && definitions.every(({ value }) => value.kind !== 'text');
}

function faultOf(analysis: Analysis, naming: Naming, date: Hole, index: number): Fault | undefined {
  const isUnixFormat = date.name.startsWith('%%');
  const written = isUnixFormat ? date.name.slice(2) : date.name;
  const sample = dateShape(written || undefined, isUnixFormat);
  const badCharacter = (words: string): Fault => ({
    message: `This date gives text such as ${sample}, and ${words}.`,
    format: portableFormat(date.name),
    hasBadCharacter: true,
  });
  if (sample.includes('/') && !makesFolders(analysis, naming, date, index))
    return badCharacter('each slash in it starts a folder that is not meant');
  if (sample.includes(':') && analysis.target !== 'pwsh-unix') return badCharacter('Windows allows no colon in a name');
  const format = mendedFormat(date.name);
  if (format === date.name) return undefined;
  if (/YY|DD/.test(written))
    return { message: `In ${written}, a capital Y or D is no part of a date, and stays as it is.`, format };
  if (format.includes('MM') && !written.includes('M'))
    return { message: `In ${written}, mm is the minute, not the month.`, format };
  const message = `${written} uses the 12-hour clock: if an earlier run's file is there, the evening's name sorts before the morning's, or is the same.`;
  return { message, format, when: ['rerun'] };
}

const madeFolders = selectAll('accesses', ({ action, entry }) => action === 'make' && entry === 'folder');

/** `yyyy/MM` as whole folder names, where the script can be seen to treat them as folders. */
function makesFolders(analysis: Analysis, { path, access }: Naming, date: Hole, index: number): boolean {
  const [before = '', after = ''] = [path.pieces.slice(0, index), path.pieces.slice(index + 1)].map((pieces) =>
    flatten(textFrom(...pieces)),
  );
  if (!access || !/^(y|%%\+?%[Yy])/.test(date.name) || !/(^|[\\/])$/.test(before)) return false;
  if (!/^[^\\/]*\.\w+$/.test(after) || (access.command === 'New-Item' && access.bound.has('force'))) return true;
  return madeFolders(analysis).some(({ paths }) =>
    paths.flatMap(holesOf).some((one) => sameHole(one, date) || one.role === 'opaque'),
  );
}

function datesIn(value: Value): Hole[] {
  return stringsOf(value)
    .flatMap((text) => loneHole(text) ?? [])
    .filter(({ role }) => role === 'date');
}

/** The joins that have a date as a whole part, by where that date was made. */
const joinsOfDate = indexBy('joins', ({ parts }) => parts.flatMap(({ value }) => datesIn(value).map(({ origin }) => origin)));

const maxJoins = 50;

/** The expression at which the date becomes part of the name. */
function entryPoint(analysis: Analysis, { node, path }: Naming, date: Hole): Node {
  const isInPath = (text: Text): boolean => folded(flatten(path)).includes(folded(flatten(text)).replace(/^\.?\\|\\$/g, ''));
  const join = joinsOfDate(analysis, date.origin)
    .slice(0, maxJoins)
    .find(({ result }) => stringsOf(result).some(isInPath));
  return join?.parts.find(({ value }) => datesIn(value).some((one) => sameHole(one, date)))?.node ?? node;
}
