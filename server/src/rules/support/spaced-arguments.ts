// A path with a space in it, written without quotes.
import { textOf } from '../../syntax/positions';
import type { Command, Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { type BrokenArgument, type Elements, isBare, type Shape, takesPath, touches } from './argument-words';
import { interpolate, spanning } from '../fixing/rewriting';

const spacedNames = new RegExp(
  '[\\\\/](Program Files( \\(x86\\))?|Common Files|Documents and Settings|Start Menu|My (Documents|Music|Pictures|Videos|Games)|New Folder|Google Drive|Application (Data|Support)|User Data' +
    '|Windows (NT|Defender|Kits)|Microsoft (Office|SQL Server|Visual Studio|VS Code)|Internet Explorer|Control Panel|Shell Folders)(?=[\\\\/ ]|$)',
  'gi',
);

/** `cd C:\Program Files`. */
export const spaced: Shape = (call, elements, index) => {
  const first = elements[index];
  if (!first || !isBare(first, /[\\/].*[^\\/*]$/) || !isNameAfterSpace(first, elements[index + 1])) return undefined;
  // An NSIS installer reads all the rest of its command line as /D, and `<name` starts a placeholder.
  if (isBare(first, /^\/D=|^_\?=|</)) return undefined;
  const { binding } = call;
  const filter = binding?.bound.get('filter');
  const isFilterAPath = filter?.how === 'position' && isBare(filter.node, /^[^*?]+[\\/][^*?]+$/);
  const refused = binding?.problems.some(({ kind }) => kind === 'extraArgument') ? binding.rest.length : 0;
  const extras = takesPath(call, first) ? refused + Number(isFilterAPath) : 0;
  // In `Get-Content .\a.txt utf8` the path is complete.
  const run = spacedRun(first, elements.slice(index + 1), /\.\w{1,4}$/.test(textOf(first)) ? 0 : extras);
  if (run.length === 1 || (call.cmdlet && !takesPath(call, first))) return undefined;
  return quoted(
    run,
    `A space ends an argument, so the path is only ${excerpt(first, 40)}, and the rest of it is passed separately.`,
    '',
  );
};

export function spacedProgram({ name, operator }: Command, elements: Elements): BrokenArgument | undefined {
  if (!isBare(name, /[\\/]/) || !isNameAfterSpace(name, elements[0])) return undefined;
  const run = spacedRun(name, elements, 0);
  return run.length === 1
    ? undefined
    : quoted(run, `A space ends a command's name, so PowerShell looks for ${excerpt(name, 40)}.`, operator ? '' : '& ');
}

function isNameAfterSpace(left: Node, right: Node | undefined): boolean {
  if (!right || right.start !== left.end + 1) return false;
  return isBare(right, /^(?![a-z]+:)[\p{L}\d]|^-$/iu) || right.kind === 'number' || /^\(x86\)$/i.test(textOf(right));
}

/** The words that belong to one path: as many as the command has too many, and those of a well-known name. */
function spacedRun(first: Node, rest: Elements, extras: number): Node[] {
  const candidates = [first];
  for (const next of rest) {
    const last = candidates.at(-1) ?? first;
    if (!isNameAfterSpace(last, next) && !(touches(last, next) && isBare(next, /^[\\/]/))) break;
    candidates.push(next);
  }
  const written = textOf(spanning(first, candidates.at(-1) ?? first));
  const names = [...written.matchAll(spacedNames)].map((match) => [
    first.start + match.index,
    first.start + match.index + match[0].length,
  ]);
  const isInName = (offset: number): boolean => names.some(([from = 0, to = 0]) => from < offset && offset < to);
  const count = candidates.findIndex(
    (word, position) => position > extras && !isInName(word.start) && !touches(candidates[position - 1], word),
  );
  return count < 0 ? candidates : candidates.slice(0, count);
}

function quoted(run: readonly Node[], message: string, prefix: string): BrokenArgument | undefined {
  const [first, last] = [run[0], run.at(-1)];
  if (!first || !last) return undefined;
  const span = spanning(first, last);
  const parts = run.flatMap((word, position) => [
    ...(position === 0 || touches(run[position - 1], word) ? [] : [' ']),
    word.kind === 'string' || word.kind === 'template' ? word : textOf(word),
  ]);
  const isPlain = !/[$`'"\u2018-\u201E]/.test(textOf(span));
  return { span, message, title: 'Quote the whole path', repair: prefix + (isPlain ? `'${textOf(span)}'` : interpolate(parts)) };
}
