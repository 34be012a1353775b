import type { Analysis, Argument, Moment } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import { flatten, known, leadingHole, loneHole, textFrom } from '../../values/text';
import type { Hole, Value } from '../../values/value';
import type { Report } from '../rule';
import { fix, quote, replaceNode } from '../fixing/edits';
import { hasLiteral } from '../support/same-place';
import { membersOf, select } from '../support/selection';
import { constantOf, stringsOf } from '../support/text-evidence';
import { someText, textsOf } from '../support/values';

/** Reports once for each cause, unless the code may be meant for Windows only. */
export type Tell = (at: Moment, cause: unknown, describe: () => Report) => void;

function listVariableOf(value: Value): Hole | undefined {
  const list = stringsOf(value)
    .map(loneHole)
    .find((hole) => hole?.role === 'environment' && /^(psmodule)?path$/i.test(hole.name));
  // Only Windows keeps variables for the machine and the user.
  return list?.origin && textOf(list.origin).includes(',') ? undefined : list;
}

const patternOperations = select(
  'operations',
  ({ node }) => node.kind === 'binary' && /^-(split|(not)?(like|match))$/.test(node.operator),
);
const joinsWithSemicolons = select('joins', ({ result }) => someText(result, (text) => hasLiteral(text, /;/)));

/** Text that is split or joined at a separator that only Windows has. */
export function checkSeparators(analysis: Analysis, tell: Tell): void {
  const { script } = analysis;
  const operations = patternOperations(analysis);
  const splits = [
    ...operations
      .filter(({ node }) => node.kind === 'binary' && node.operator === '-split')
      .flatMap(({ node, left, right, at }) =>
        node.kind === 'binary' ? { list: left, by: { node: node.right, value: right }, at, isMethod: false } : [],
      ),
    ...membersOf(analysis, 'split').flatMap(({ receiver, args: [by, more], at }) =>
      by && !more ? { list: receiver, by, at, isMethod: true } : [],
    ),
  ];
  const separator = '[IO.Path]::PathSeparator';
  for (const { list, by, at, isMethod } of splits) {
    if (/^\\{1,2}$/.test(constantOf(by.value) ?? '') && isUnixPath(list))
      tell(at, by.node, () => onBackslash(by, 'splitting at \\ leaves it whole', isMethod ? undefined : '[\\\\/]'));
    const variable = listVariableOf(list);
    if (variable && variable.name !== 'PATH' && variable.name !== 'PSModulePath' && constantOf(by.value) !== ';') {
      tell(at, variable, () => ({
        span: variable.origin ?? by.node,
        message: `The names of environment variables are case-sensitive on Unix, so $env:${variable.name} is not set there.`,
      }));
    }
    if (!variable || constantOf(by.value) !== ';') continue;
    tell(at, by.node, () => ({
      span: by.node,
      message: `Unix separates the folders of $env:${variable.name} with ':', so splitting on ';' leaves them all in one string.`,
      fixes: [fix(`Use ${separator}`, true, replaceNode(script, by.node, separator, 'typed'))],
    }));
  }
  for (const {
    node,
    key,
    receiver,
    args: [path],
    at,
  } of membersOf(
    analysis,
    'lastindexof',
    'indexof',
    'replace',
    'getfilename',
    'getfilenamewithoutextension',
    'getdirectoryname',
  )) {
    if (!path) continue;
    const isSought = (key === 'lastindexof' || key === 'indexof') && constantOf(path.value) === '\\';
    const isCutOff =
      key === 'replace' &&
      path.value.kind === 'text' &&
      leadingHole(path.value)?.form === 'full' &&
      hasLiteral(path.value, /\\$/);
    if ((isSought || isCutOff) && isUnixPath(receiver))
      tell(at, path.node, () => onBackslash(path, `${textOf(node.member)} finds no \\ in it`, undefined));
    const takesApart = receiver.kind === 'type' && receiver.type === 'system.io.path' && /^get(filename|directoryname)/.test(key);
    if (!takesApart || !textsOf(path.value).some((text) => /\\[^/]*$/.test(flatten(text)))) continue;
    tell(at, path.node, () => ({
      span: path.node,
      message: `On Unix ${textOf(node.member)} does not split at \\, so it takes the folders for part of the name. Split-Path takes either slash.`,
    }));
  }
  for (const { node, left, right, at } of operations) {
    const pattern = node.kind === 'binary' && /^-(not)?(like|match)$/.test(node.operator) ? constantOf(right) : undefined;
    if (node.kind !== 'binary' || !pattern || pattern.includes('/') || !isUnixPath(left)) continue;
    const isLike = node.operator.endsWith('like');
    if (!pattern.includes(isLike ? '\\' : '\\\\') || /\[[^\]]*\\|^\^?\\\\|^\^?.:/.test(pattern.replace(/^\\\\(?=\w)/, '')))
      continue;
    tell(at, node, () =>
      onBackslash(
        { node: node.right, value: right },
        'this pattern never matches',
        isLike ? pattern.replaceAll('\\', '[\\/]') : pattern.replaceAll('\\\\', '[\\\\/]'),
      ),
    );
  }
  for (const { node, result, at } of joinsWithSemicolons(analysis)) {
    const variable = textsOf(result).flatMap(({ pieces }) =>
      pieces.flatMap((piece, index) => {
        const [before, after] = [pieces[index - 1], pieces[index + 1]].map((other) =>
          other ? known(textFrom(other)) : undefined,
        );
        return before?.endsWith(';') || after?.startsWith(';')
          ? (listVariableOf(piece.kind === 'hole' ? piece : result) ?? [])
          : [];
      }),
    )[0];
    if (!variable) continue;
    tell(at, variable, () => ({
      span: node,
      message: `Unix separates the folders of $env:${variable.name} with ':', so a ';' runs two of them together. Use ${separator}.`,
    }));
  }
}

/** A path that the system gave, so that it has the system's separators. */
function isUnixPath(value: Value): boolean {
  const paths = stringsOf(value);
  return paths.length > 0 && paths.every((path) => leadingHole(path)?.form === 'full' && !flatten(path).includes('\\'));
}

function onBackslash({ node }: Argument, outcome: string, pattern: string | undefined): Report {
  const edit = pattern !== undefined && node.kind === 'string' ? { span: node, text: quote(pattern) } : undefined;
  return {
    span: node,
    message: `On Unix this path is separated by /, so ${outcome}.`,
    fixes: [fix('Take either separator', false, edit)],
  };
}
