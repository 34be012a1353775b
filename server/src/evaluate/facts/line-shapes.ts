// Text that has the shape of a command line, although nothing is seen to take it for one.
import { findCmdlet } from '../../catalog/cmdlets';
import { knownPrograms } from '../../catalog/programs';
import { stringsOf } from '../../values/as-text';
import { flatten } from '../../values/text';
import type { Text } from '../../values/value';
import { batchStart, type CommandLine, commandLinesOf, programAndSwitch } from './command-lines';
import { type Consumer, consumersOfPath } from './dataflow';
import type { Analysis, Join } from './facts';
import { perRun } from './memo';
import { callsAt, select } from './selection';

type Shape = Pick<CommandLine, 'syntax' | 'program'>;

const plainWords = /^(code|echo|expand|find|go|make|node|touch|zip|unzip)$/;

function shapeOf(text: Text): Shape | undefined {
  const flat = flatten(text);
  if (batchStart.test(flat)) return { syntax: 'cmd', program: undefined };
  if (/^#!\/bin\/(ba)?sh\s/.test(flat)) return { syntax: 'sh', program: undefined };
  // Three plain words in a row, or a full stop, make a sentence.
  if (!flat.includes('\uFFFC') || /\n|( [a-z]+){3}( |$)|[\w\uFFFC]\.$/.test(flat)) return undefined;
  const program = /^([a-z\d]+)(\.exe)? [a-z\uFFFC/-]/.exec(flat)?.[1] ?? '';
  if (programAndSwitch.test(flat) || (knownPrograms.has(program) && !plainWords.test(program)))
    return { syntax: 'process', program: undefined };
  if (/^\s*[.&] \uFFFC/.test(flat) || findCmdlet(/^(\w+-\w+) [-\uFFFC]/.exec(flat)?.[1]?.toLowerCase() ?? ''))
    return { syntax: 'powershell', program: undefined };
  // Without a space it may be one argument of a list, which PowerShell quotes.
  return /^\s*(\/|--?)[a-z][\w*+.-]*([:=]\S*)?(\s|$)/i.test(flat) && /\s/.test(flat)
    ? { syntax: 'arguments', program: '' }
    : undefined;
}

/** What only adds to a line in a variable does not make one. */
const shapedJoins = select(
  'joins',
  ({ by, parts: [first], result }) => by === 'text' && first?.node.kind !== 'variable' && stringsOf(result).some(shapeOf),
);

/** It is shown, compared, or given to a program as one argument. */
function splitsNothing(analysis: Analysis, { kind, name = '', node }: Consumer): boolean {
  if (kind === 'tested' || kind === 'discarded' || kind === 'text' || kind === 'operand') return true;
  const [call] = callsAt(analysis, node);
  return call?.callee === 'program' || /^(write-(?!output)|out-host|should|shouldprocess|select-string)/.test(call?.key ?? name);
}

/** Those whose text is in no line of `commandLinesOf`: it goes where it cannot be followed, or is lost among a line's many alternatives. */
export const unseenLinesOf = perRun((analysis): CommandLine[] => {
  const joins = shapedJoins(analysis).filter(({ node }) => node.source === analysis.script.source);
  const originsOf = ({ pieces }: Text): unknown[] => pieces.flatMap(({ kind, origin }) => (kind === 'literal' && origin) || []);
  const seen = new Set(joins.length > 0 ? commandLinesOf(analysis).flatMap(({ texts }) => texts.flatMap(originsOf)) : []);
  const linesOf = ({ node, result, at }: Join): CommandLine[] => {
    const texts = stringsOf(result).filter(shapeOf);
    const shape = texts[0] && shapeOf(texts[0]);
    if (!shape || texts.flatMap(originsOf).every((origin) => seen.has(origin))) return [];
    if (consumersOfPath(analysis, node).every((consumer) => splitsNothing(analysis, consumer))) return [];
    return [{ ...shape, site: node, argument: { node, value: result }, texts, isDirect: false, isInferred: true, at }];
  };
  return joins.flatMap(linesOf);
});
