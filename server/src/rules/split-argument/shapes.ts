// The ways in which argument mode takes apart what was written as one path.
import type { Analysis, CommandCall } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { fix, operandOf } from '../fixing/edits';
import { interpolate, operandsOf, spanning } from '../fixing/rewriting';
import type { Fix, Report, Wording } from '../rule';
import { spaced, spacedProgram } from './spaces';
import { holdsPath, isBare, isQuoted, spellingOf, takesPath, touches } from './words';

/** Looks at the words from one on. `isSafe` says that the call has never worked. */
export type Shape = (
  call: CommandCall,
  words: readonly [Node, ...Node[]],
  isSafe: boolean,
  analysis: Analysis,
) => Report | undefined;

/** No shape is longer. */
const maxWords = 24;

export function brokenArgumentsOf(analysis: Analysis, call: CommandCall): Report[] {
  const { node, cmdlet, key, binding } = call;
  const hasPaths = cmdlet
    ? key === 'import-module' || key === 'new-object' || key === 'get-location' || cmdlet.parameters.some(({ path }) => path)
    : !/^(write-|echo$|should$|it$)/.test(key);
  if (!hasPaths) return [];
  const words = node.elements.map((element) => (element.kind === 'commandParameter' && element.argument) || element);
  const head = [node.name, ...words] as const;
  const first = [spacedProgram, ...(node.operator ? [sum, tail] : [addedToResult])].map((shape) =>
    shape(call, head, true, analysis),
  );
  const found = first.filter((one) => one !== undefined).slice(0, 1);
  for (const [index, word] of words.entries()) {
    if (isBare(word, /^--%$/)) break;
    const next = words[index + 1];
    const isPlain = !touches(word, next) && !isBare(word, /./) && !isBare(next, /^\+/) && !isQuoted(word);
    if (isPlain || word.kind === 'commandParameter' || word.start < (found.at(-1)?.span.end ?? 0)) continue;
    const rest = [word, ...words.slice(index + 1, index + maxWords)] as const;
    // A call that binds has been working on some other path.
    const isSafe = (binding?.problems.length ?? 0) > 0;
    const broken = shapes.reduce<Report | undefined>((one, shape) => one ?? shape(call, rest, isSafe, analysis), undefined);
    if (broken) found.push(broken);
  }
  return found;
}

const gluedPlus = /^\uFFFC(\+.|.*[\\/]\+\uFFFC)/;

/** `$a + '\x'`, `$a+'\'+$b` and `"$a"+'x'`. */
const sum: Shape = (call, [first, ...rest], isSafe) => {
  if (isBare(first, /^\+/)) return undefined;
  const run = [first];
  for (const next of rest) {
    const last = run.at(-1);
    const goesOn =
      isBare(next, /^\+($|\D)/) || isBare(last, /(^|^\uFFFC.*[^+]|^\uFFFC|[\\/])\+$/) || (run.length > 1 && touches(last, next));
    if (!goesOn || next.kind === 'commandParameter') break;
    run.push(next);
  }
  if ((run.length === 1 && !isBare(first, gluedPlus)) || isBare(run.at(-1), /\+$/)) return undefined;
  const joinsPath =
    /\+[\\/]|[\\/]\+/.test(run.map((word) => spellingOf(word) || '\uFFFC').join('')) ||
    (call.callee === 'function' && run.length > 1 && holdsPath(call, first));
  return (call.cmdlet && call.key !== 'new-object' ? takesPath(call, first) : joinsPath) ? brokenSum(run, isSafe) : undefined;
};

/** `> $a+'\x'`, and `> $a + '\x'`, whose rest goes to the command. */
export function brokenRedirection(file: Node, words: readonly Node[]): Report | undefined {
  const [plus, operand, more] = words.filter(({ start }) => start > file.end);
  if (plus && operand && !more && isBare(plus, /^\+$/)) return brokenSum([file, plus, operand], false);
  return isBare(file, gluedPlus) ? brokenSum([file], false) : undefined;
}

function brokenSum(run: readonly Node[], isSafe: boolean): Report {
  const span = spanning(run[0] as Node, run.at(-1) as Node);
  return {
    span,
    message: `In a command's arguments + does not join, so ${excerpt(span)} ${run.length > 1 ? `is ${run.length} arguments` : 'keeps the + in the path'}.`,
    fixes: [rewrite('Put the sum in parentheses', isSafe, span, sumOf(textOf(span), run))],
  };
}

function rewrite(title: string, isSafe: boolean, span: Report['span'], text: string | undefined): Fix | undefined {
  return fix(title, isSafe, text === undefined ? undefined : { span, text });
}

function sumOf(written: string, run: readonly Node[]): Wording | undefined {
  const operands = run.filter((word) => !isBare(word, /^\+$/));
  // A bare word is not an operand until it is quoted.
  if (operands.every((word) => !isBare(word, /\+/)))
    return `(${(operands.some((word) => isBare(word, /./)) && operandsOf(operands)?.join(' + ')) || written})`;
  const quoted = written.replace(/(?<=\+)\\[\w.*\\-]+$/, "'$&'");
  const terms = quoted
    .replace(/'[^']*'|"[^"]*"/g, '$x')
    .replace(/\([^()]*\)/g, '.x')
    .split('+');
  return terms.every((term) => /^\s*\$?(\$[\w:{}]+|\.x)[\w.]*\s*$/.test(term)) ? `(${quoted})` : undefined;
}

/** `Get-Root + '\x'`. */
const addedToResult: Shape = ({ callee, key }, [name, plus, child]) => {
  if (!child || !isBare(plus, /^\+$/) || !/^[\\/]/.test(spellingOf(child)) || (callee === 'program' && key !== 'pwd'))
    return undefined;
  return {
    span: spanning(name, child),
    message: `${excerpt(name, 40)} gets + and ${excerpt(child, 40)} as its arguments, so nothing is added to what it returns.`,
    fixes: [rewrite('Put the call in parentheses', false, name, isQuoted(child) ? `(${textOf(name)})` : undefined)],
  };
};

/** Join-Path puts the two halves together again. */
const isRejoined = ({ key, binding }: CommandCall): boolean => key === 'join-path' && binding?.problems.length === 0;

/** `$PWD.Path\x` and `"$a"\x`: a word that starts with a value ends with it. */
const tail: Shape = (call, [first, rest], isSafe) => {
  if (!rest || !touches(first, rest) || first.kind === 'scriptBlock' || first.kind === 'array' || isRejoined(call))
    return undefined;
  const followsQuote = call.cmdlet && isQuoted(first) && (isBare(rest, /^[\w\uFFFC*]/) || rest.kind === 'variable');
  const isGlued =
    first.kind === 'parentheses' && call.node.elements.some((one) => touches(one, first) && one.kind !== 'commandParameter');
  if (isGlued || !(followsQuote || isBare(rest, /^(\.\.)?[\\/]/))) return undefined;
  // Some programs take switches that start with a slash.
  const isPath = call.cmdlet
    ? takesPath(call, first)
    : isBare(rest, /^\\/) || (holdsPath(call, first) && !isBare(rest, /^\/\w{1,3}(:|$)/));
  if (!isPath) return undefined;
  const span = spanning(first, rest);
  const whole = isBare(rest, /^\./) ? [first, spellingOf(rest).charAt(2), rest] : [first, rest];
  return {
    span,
    message: `An argument ends after ${excerpt(first, 40)}, so ${excerpt(rest, 40)} is passed as another one.`,
    fixes: [rewrite('Quote the whole path', isSafe && whole.length === 2, span, interpolate(whole))],
  };
};

/** `[IO.Path]::Combine($a, $b)`, `Get-Root`, `Join-Path $a $b` and `'{0}\x' -f $a`, without the parentheses that would run them. */
const unevaluated: Shape = (call, [first, second, third], isSafe, { index }) => {
  if (!takesPath(call, first)) return undefined;
  const isOperand = (node: Node | undefined): boolean => node !== undefined && operandOf(node) !== undefined;
  const isFormat =
    second?.kind === 'commandParameter' && second.key === 'f' && isQuoted(first) && spellingOf(first).includes('{0');
  const name = isBare(first, /^\w+-\w+$/) ? spellingOf(first).toLowerCase() : '';
  // A folder or a module may be named after the function in it, but not where the location or a parent is wanted.
  const isFunction =
    name === 'get-location' ||
    (name.startsWith('get-') &&
      /^(join|split|test|resolve)-path$|^get-(childitem|content)$/.test(call.key) &&
      call.binding?.bound.get('childpath')?.node !== first &&
      index.isAnywhere('defines', name) &&
      index.endingLike(name).shared === 0);
  let last: Node | undefined;
  if (isFunction || isBare(first, /^\[[\w.]+\]::\w+$/))
    last = !touches(first, second) ? first : second?.kind === 'parentheses' ? second : undefined;
  else if (isOperand(third) && ((name === 'join-path' && isOperand(second)) || (isFormat && !isBare(third, /./)))) last = third;
  const span = last && spanning(first, last);
  return (
    span && {
      span,
      message: `After a command's name this is not evaluated, so the path is the text ${excerpt(first, 40)}.`,
      fixes: [rewrite('Put it in parentheses', isSafe, span, `(${textOf(span)})`)],
    }
  );
};

/** `C:\in\report(1).txt` and `C:\logs\(Get-Date -f yyyy).log`: a parenthesis ends a word. */
const parenthesised: Shape = (call, [first, second, next], isSafe) => {
  // An extension after the parenthesis reads as a property.
  const inner = second?.kind === 'member' ? second.receiver : second;
  if (!second || inner?.kind !== 'parentheses' || !touches(first, inner)) return undefined;
  if (!isBare(first, /[\\/]/) || !takesPath(call, first) || isRejoined(call)) return undefined;
  const rest = next && touches(second, next) ? [next] : [];
  const span = spanning(first, rest[0] ?? second);
  return {
    span,
    message: `An argument ends before a parenthesis, so the path is only ${excerpt(first, 40)}.`,
    fixes: [
      rewrite(
        'Quote the whole path',
        isSafe,
        span,
        interpolate([
          first,
          /^\(\w+\)$/.test(textOf(inner)) ? textOf(inner) : inner,
          textOf(second).slice(inner.end - second.start),
          ...rest,
        ]),
      ),
    ],
  };
};

const shapes: readonly Shape[] = [sum, tail, spaced, unevaluated, parenthesised];
