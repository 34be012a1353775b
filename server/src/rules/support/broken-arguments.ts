// The ways in which argument mode takes apart what was written as one path.
import type { CommandCall } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Command, Node, Redirection, Span } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { argumentOf, operandOf } from '../fixing/edits';
import { type BrokenArgument, holdsPath, isBare, type Shape, takesPath, touches } from './argument-words';
import { interpolate, operandsOf, spanning } from '../fixing/rewriting';
import { spaced, spacedProgram } from './spaced-arguments';

const signs = /[+\\/[]|^(join-path|get-location)$/i;

/** Every shape has two words that touch, a `-f`, or a bare word with a sign of a path or of code in it. */
export function mayBeBroken({ name, elements }: Command): boolean {
  let end = -1;
  for (const written of elements) {
    const element = (written.kind === 'commandParameter' && written.argument) || written;
    if (element.start === end || (written.kind === 'commandParameter' && written.key === 'f')) return true;
    if (isBare(element, signs)) return true;
    end = element.end;
  }
  return elements.length > 0 && (name.end === elements[0]?.start || isBare(name, /[+\\/]/));
}

export function brokenArgumentsOf(call: CommandCall): BrokenArgument[] {
  const { node, cmdlet, key } = call;
  if (
    cmdlet
      ? key !== 'import-module' && key !== 'new-object' && !cmdlet.parameters.some(({ path }) => path)
      : /^(write-|echo$|should$)/.test(key)
  )
    return [];
  const elements = node.elements.map((element) => (element.kind === 'commandParameter' && element.argument) || element);
  const named = node.operator ? [node.name, ...elements] : [];
  const program = spacedProgram(node, elements) ?? sum(call, named, 0) ?? tail(call, named, 0);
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
  if (call.cmdlet && call.key !== 'new-object' ? !takesPath(call, first) : !joinsPath) return undefined;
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

/** `> $a+'\x'`, and `> $a + '\x'`, whose rest goes to the command. */
export function brokenRedirection({ file }: Redirection, elements: Command['elements']): BrokenArgument | undefined {
  if (!file) return undefined;
  const [plus, operand] = elements.filter(({ start }) => start > file.end);
  if (plus && operand && isBare(plus, /^\+$/) && elements.at(-1) === operand)
    return brokenSum(spanning(file, operand), [file, plus, operand]);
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

/** `[IO.Path]::Combine($a, $b)`, `Join-Path $a $b` and `'{0}\x' -f $a`, each without the parentheses that would run it. */
const unevaluated: Shape = (call, elements, index) => {
  const [first, second, third] = elements.slice(index, index + 3);
  if (!first || !takesPath(call, first)) return undefined;
  const isWhole = isBare(first, /^(\[[\w.]+\]::\w+|get-location)$/i) && !touches(first, second);
  if (isWhole) return notEvaluated(first, first);
  if (!second) return undefined;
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
  return last && notEvaluated(first, last);
};

function notEvaluated(first: Node, last: Node): BrokenArgument {
  const span = spanning(first, last);
  const message = `After a command's name this is not evaluated, so the path is the text ${excerpt(first, 40)}.`;
  return { span, message, title: 'Put it in parentheses', repair: `(${textOf(span)})` };
}

/** `C:\in\report(1).txt` and `C:\logs\(Get-Date -f yyyy).log`: a parenthesis ends a word. */
const parenthesised: Shape = (call, elements, index) => {
  const [first, second, next] = [elements[index], elements[index + 1], elements[index + 2]];
  // An extension after the parenthesis reads as a property.
  const inner = second?.kind === 'member' ? second.receiver : second;
  if (!first || !second || inner?.kind !== 'parentheses' || !touches(first, inner)) return undefined;
  if (!isBare(first, /[\\/]/) || !takesPath(call, first)) return undefined;
  const rest = next && touches(second, next) ? [next] : [];
  // Join-Path puts the two together again.
  if (call.key === 'join-path' && call.binding?.problems.length === 0) return undefined;
  return {
    span: spanning(first, rest[0] ?? second),
    message: `An argument ends before a parenthesis, so the path is only ${excerpt(first, 40)}.`,
    title: 'Quote the whole path',
    repair: interpolate([
      first,
      /^\(\w+\)$/.test(textOf(inner)) ? textOf(inner) : inner,
      textOf(second).slice(textOf(inner).length),
      ...rest,
    ]),
  };
};

const shapes: readonly Shape[] = [sum, tail, spaced, unevaluated, parenthesised];
