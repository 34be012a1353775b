// A path with a space in it, written without quotes.
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { fix } from '../fixing/edits';
import { interpolate, spanning } from '../fixing/rewriting';
import type { Fix } from '../rule';
import type { Shape } from './shapes';
import { isBare, spellingOf, takesPath, touches } from './words';

const spacedNames = new RegExp(
  '[\\\\/](Program Files( \\(x86\\))?|Common Files|Documents and Settings|Start Menu|My (Documents|Music|Pictures|Videos|Games)|New Folder|Google Drive|Application (Data|Support)|User Data' +
    '|Windows (NT|Defender|Kits)|Microsoft (Office|SQL Server|Visual Studio|VS Code)|Internet Explorer|Control Panel|Shell Folders)(?=[\\\\/ ]|$)',
  'gi',
);

/** `cd C:\Program Files`. */
export const spaced: Shape = (call, words, isSafe) => {
  const [first] = words;
  // An NSIS installer reads all the rest of its command line as /D, and `<name` starts a placeholder.
  if (!isBare(first, /[\\/].*[^\\/*]$/) || isBare(first, /^\/D=|^_\?=|</) || (call.cmdlet && !takesPath(call, first)))
    return undefined;
  const { binding, cmdlet } = call;
  const filter = binding?.bound.get('filter');
  const isFilterAPath = filter?.how === 'position' && isBare(filter.node, /^[^*?]+[\\/][^*?]+$/);
  const refused = binding?.problems.some(({ kind }) => kind === 'extraArgument') ? binding.rest.length : 0;
  // In `Get-Content .\a.txt utf8` the path is complete.
  const run = wordsOfPath(words, !cmdlet || isBare(first, /\.\w{1,4}$/) ? 0 : refused + Number(isFilterAPath));
  if (run.length < 2) return undefined;
  return {
    span: spanning(first, run.at(-1) ?? first),
    message: `A space ends an argument, so the path is only ${excerpt(first, 40)}, and the rest of it is passed separately.`,
    fixes: [quoteAll(run, isSafe, '')],
  };
};

export const spacedProgram: Shape = ({ node: { operator } }, words, isSafe) => {
  const [name] = words;
  const run = isBare(name, /[\\/]/) ? wordsOfPath(words, 0) : [];
  if (run.length < 2) return undefined;
  return {
    span: spanning(name, run.at(-1) ?? name),
    message: `A space ends a command's name, so PowerShell looks for ${excerpt(name, 40)}.`,
    fixes: [quoteAll(run, isSafe, operator ? '' : '& ')],
  };
};

function isX86(word: Node): boolean {
  return word.kind === 'parentheses' && word.inner.kind === 'command' && word.inner.key === 'x86';
}

/** The words that belong to one path: as many as the command has too many, and those of a well-known name. */
function wordsOfPath([first, ...rest]: readonly [Node, ...Node[]], extras: number): Node[] {
  const words = [{ word: first, offset: 0, isGlued: false }];
  let whole = spellingOf(first);
  for (const [index, word] of rest.entries()) {
    const last = rest[index - 1] ?? first;
    const isGlued = index > 0 && touches(last, word) && isBare(word, /^[\\/]/);
    const isName = isBare(word, /^(?![a-z]+:)[\p{L}\d]|^-$/iu) || word.kind === 'number' || isX86(word);
    if (!isGlued && !(isName && word.start === last.end + 1)) break;
    words.push({ word, offset: whole.length, isGlued });
    whole += (isGlued ? '' : ' ') + (isX86(word) ? '(x86)' : spellingOf(word));
  }
  const names = [...whole.matchAll(spacedNames)];
  const isInName = (offset: number): boolean =>
    names.some(({ index, 0: name }) => index < offset && offset < index + name.length);
  const end = words.findIndex(({ offset, isGlued }, position) => position > extras && !isGlued && !isInName(offset));
  return words.slice(0, end < 0 ? undefined : end).map(({ word }) => word);
}

function quoteAll(run: readonly Node[], isSafe: boolean, prefix: string): Fix | undefined {
  const span = spanning(run[0] as Node, run.at(-1) as Node);
  const parts = run.flatMap((word, position) => [
    ...(position === 0 || touches(run[position - 1], word) ? [] : [' ']),
    word.kind === 'string' || word.kind === 'template' ? word : textOf(word),
  ]);
  const isPlain = !/[$`'"\u2018-\u201E]/.test(textOf(span));
  return fix('Quote the whole path', isSafe, { span, text: prefix + (isPlain ? `'${textOf(span)}'` : interpolate(parts)) });
}
