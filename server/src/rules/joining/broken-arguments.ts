// The ways in which argument mode takes apart what was written as one path.
import type { CommandCall } from '../../evaluate/facts';
import { textOf } from '../../syntax/positions';
import type { Command, Node, Span } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { looksLikePath } from '../../values/path-facts';
import { argumentOf, operandOf } from '../support/edits';
import { textsOf } from '../support/values';
import { interpolate, operandsOf, spanning } from './rewriting';

export interface BrokenArgument {
  readonly span: Span;
  readonly message: string;
  readonly title: string;
  /** The argument as it was meant. */
  readonly repair: string | undefined;
}

/** A command's arguments with `-Name:` taken off; a parameter without an argument stays as it is. */
type Elements = readonly Command['elements'][number][];

type Shape = (call: CommandCall, elements: Elements, index: number) => BrokenArgument | undefined;

const spacedNames = new RegExp(
  '[\\\\/](Program Files( \\(x86\\))?|Common Files|Documents and Settings|Start Menu|My Documents|Application (Data|Support)|User Data' +
    '|Windows (NT|Defender|Kits)|Microsoft (Office|SQL Server|Visual Studio|VS Code)|Internet Explorer|Control Panel|Shell Folders)(?=[\\\\/ ]|$)',
  'gi',
);

export function brokenArgumentsOf(call: CommandCall): BrokenArgument[] {
  const { node, cmdlet, key } = call;
  if (cmdlet ? key !== 'import-module' && !cmdlet.parameters.some(({ path }) => path) : /^(write-|echo$|should$)/.test(key))
    return [];
  const elements = node.elements.map((element) => (element.kind === 'commandParameter' && element.argument) || element);
  const program = spacedProgram(node, elements) ?? (node.operator ? sum(call, [node.name, ...elements], 0) : undefined);
  const found = program ? [program] : [];
  for (const [index, element] of elements.entries()) {
    if (isBare(element, /^--%$/)) break;
    if (element.kind === 'commandParameter' || element.start < (found.at(-1)?.span.end ?? 0)) continue;
    for (const shape of shapes) {
      const broken = shape(call, elements, index);
      if (!broken) continue;
      found.push(broken);
      break;
    }
  }
  return found;
}

function isBare(node: Node | undefined, pattern: RegExp): boolean {
  return (node?.kind === 'string' || node?.kind === 'template') && node.quoting === 'bare' && pattern.test(textOf(node));
}

function touches(left: Span | undefined, right: Span | undefined): boolean {
  return left !== undefined && left.end === right?.start;
}

function takesPath({ binding, cmdlet }: CommandCall, element: Node): boolean {
  for (const { node, parameter } of cmdlet ? (binding?.bound.values() ?? []) : []) {
    if (node !== element) continue;
    return (
      parameter.path !== undefined ||
      /childpath$|^newname$/.test(parameter.key) ||
      (parameter.key === 'name' && /^(new-item|import-module)$/.test(cmdlet?.key ?? ''))
    );
  }
  return false;
}

function holdsPath({ words }: CommandCall, element: Node): boolean {
  const value = words.find(({ argument }) => argument?.node === element)?.argument?.value;
  return value !== undefined && (value.kind === 'item' || value.kind === 'pathInfo' || textsOf(value).some(looksLikePath));
}

/** `$a + '\x'`, `$a+'\'+$b` and `"$a"+'x'`. */
const sum: Shape = (call, elements, index) => {
  const first = elements[index];
  if (!first || isBare(first, /^\+/)) return undefined;
  const run = [first];
  for (let next = elements[index + 1]; next && next.kind !== 'commandParameter'; next = elements[index + run.length]) {
    const last = run.at(-1);
    const continues =
      isBare(next, /^\+($|['"$\\])/) || isBare(last, /(^|^\$.*[^+]|['"])\+$/) || (run.length > 1 && touches(last, next));
    if (!continues) break;
    run.push(next);
  }
  const last = run.at(-1) ?? first;
  if ((run.length === 1 && !hasGluedPlus(first)) || isBare(last, /\+$/)) return undefined;
  const span = spanning(first, last);
  const written = textOf(span);
  const joinsPath =
    /\+\s*['"][\\/]|[\\/]['"]\s*\+/.test(written) || (call.callee === 'function' && run.length > 1 && holdsPath(call, first));
  if (call.cmdlet ? !takesPath(call, first) : !joinsPath) return undefined;
  return brokenSum(span, run);
};

function brokenSum(span: Span, run: readonly Node[]): BrokenArgument {
  const outcome = run.length > 1 ? `is ${run.length} arguments` : 'keeps the + in the path';
  const message = `In a command's arguments + does not join, so ${excerpt(span)} ${outcome}.`;
  return { span, message, title: 'Put the sum in parentheses', repair: sumOf(textOf(span), run) };
}

function hasGluedPlus(word: Node): boolean {
  return isBare(word, /^\$[\w:{}]+\+['"$\\]|^\$.*['"]\+\$/);
}

/** `> $a+'\x'`. */
export function brokenRedirection(file: Node): BrokenArgument | undefined {
  return hasGluedPlus(file) ? brokenSum(file, [file]) : undefined;
}

function sumOf(written: string, run: readonly Node[]): string | undefined {
  const operands = run.filter((element) => !isBare(element, /^\+$/));
  if (operands.every((element) => !isBare(element, /\+/))) {
    // A bare word is not an operand until it is quoted.
    return operands.some((element) => isBare(element, /./))
      ? `(${operandsOf(operands)?.join(' + ') ?? written})`
      : `(${written})`;
  }
  const quotedWords = written.replace(/(?<=\+)\\[\w.*\\-]+$/, "'$&'");
  const terms = quotedWords
    .replace(/'[^']*'|"[^"]*"/g, '$x')
    .replace(/\([^()]*\)/g, '.x')
    .split('+');
  return terms.every((term) => /^\s*\$?(\$[\w:{}]+|\.x)[\w.]*\s*$/.test(term)) ? `(${quotedWords})` : undefined;
}

/** `$PWD.Path\x` and `"$a"\x`: a word that starts with a value ends with it. */
const tail: Shape = (call, elements, index) => {
  const [first, rest] = [elements[index], elements[index + 1]];
  if (!first || !rest || !touches(first, rest) || first.kind === 'scriptBlock' || first.kind === 'array') return undefined;
  const followsQuote =
    call.cmdlet !== undefined && /['"]$/.test(textOf(first)) && (isBare(rest, /^[\w$*]/) || rest.kind === 'variable');
  if (!followsQuote && !isBare(rest, /^[\\/]/)) return undefined;
  if (first.kind === 'parentheses' && touches(elements[index - 1], first)) return undefined;
  // Join-Path puts the two together again.
  if (call.key === 'join-path' && call.binding?.problems.length === 0) return undefined;
  if (call.cmdlet ? !takesPath(call, first) : !holdsPath(call, first) && !textOf(rest).startsWith('\\')) return undefined;
  // Some programs take switches that start with a slash.
  if (!call.cmdlet && /^\/\w{1,3}(:|$)/.test(textOf(rest))) return undefined;
  return {
    span: spanning(first, rest),
    message: `An argument ends after ${excerpt(first, 40)}, so ${excerpt(rest, 40)} is passed as another one.`,
    title: 'Quote the whole path',
    repair: interpolate([first, rest]),
  };
};

/** `cd C:\Program Files`. */
const spaced: Shape = (call, elements, index) => {
  const first = elements[index];
  if (!first || !isBare(first, /[\\/].*[^\\/*]$/) || !isNameAfterSpace(first, elements[index + 1])) return undefined;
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

function spacedProgram({ name, operator }: Command, elements: Elements): BrokenArgument | undefined {
  if (!isBare(name, /[\\/]/) || !isNameAfterSpace(name, elements[0])) return undefined;
  const run = spacedRun(name, elements, 0);
  return run.length === 1
    ? undefined
    : quoted(run, `A space ends a command's name, so PowerShell looks for ${excerpt(name, 40)}.`, operator ? '' : '& ');
}

function isNameAfterSpace(left: Node, right: Node | undefined): boolean {
  if (!right || right.start !== left.end + 1) return false;
  return isBare(right, /^(?![a-z]+:)[\p{L}\d]/iu) || right.kind === 'number' || /^\(x86\)$/i.test(textOf(right));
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

/** `[IO.Path]::Combine($a, $b)`, `Join-Path $a $b` and `'{0}\x' -f $a`, each without the parentheses that would run it. */
const unevaluated: Shape = (call, elements, index) => {
  const [first, second, third] = elements.slice(index, index + 3);
  if (!first || !second || !takesPath(call, first)) return undefined;
  const isOperand = (node: Node | undefined): boolean =>
    node !== undefined && node.kind !== 'commandParameter' && argumentOf(node) !== undefined;
  const isMethod = isBare(first, /^\[[\w.]+\]::\w+$/) && touches(first, second) && second.kind === 'parentheses';
  const isJoin = isBare(first, /^join-path$/i) && isOperand(second) && isOperand(third);
  const isFormat =
    second.kind === 'commandParameter' &&
    second.key === 'f' &&
    /^['"].*\{0/.test(textOf(first)) &&
    third !== undefined &&
    operandOf(third) !== undefined &&
    !isBare(third, /./);
  const last = isMethod ? second : isJoin || isFormat ? third : undefined;
  if (!last) return undefined;
  const span = spanning(first, last);
  const message = `After a command's name this is not evaluated, so the path is the text ${excerpt(first, 40)}.`;
  return { span, message, title: 'Put it in parentheses', repair: `(${textOf(span)})` };
};

const shapes: readonly Shape[] = [sum, tail, spaced, unevaluated];
