// A path or a wildcard where a regular expression is read.
import type { Analysis, Argument } from '../../evaluate/facts/facts';
import { onFailure } from '../../evaluate/facts/failure';
import { folderListIn } from '../../evaluate/facts/folder-lists';
import { isBareDrive, originOfPiece, subjectOf } from '../../evaluate/facts/origins';
import { entryNamedBy, isFileName, isPath } from '../../evaluate/facts/path-evidence';
import { stepsBehind, type StringStep } from '../../evaluate/facts/string-steps';
import { isFailure } from '../../paths/outcome';
import { constantOf, stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { parsePattern } from '../../values/dotnet/regex-syntax';
import { afterPrefix, looksLikePath } from '../../values/path-facts';
import { flatten, holesOf, known, textFrom } from '../../values/text';
import type { Text } from '../../values/value';
import { fix, operandOf, quote, replaceNode } from '../fixing/edits';
import type { Edit, Report, RuleContext } from '../rule';
import { show } from '../support/wording';

interface Fault extends Pick<Report, 'when' | 'likely'> {
  readonly words: string;
}

const backslashes: Fault = { words: 'each backslash starts an escape, so it fails or does not match' };

export function checkPattern({ analysis, report }: RuleContext, step: StringStep): void {
  const { by, syntax, operand, at } = step;
  if (syntax !== 'regex' || operand.value.kind === 'list') return;
  for (const pattern of stringsOf(operand.value)) {
    const written = known(pattern);
    const fault = written === undefined ? faultOfPartial(analysis, step, pattern) : faultOfLiteral(analysis, step, written);
    if (!fault || onFailure(at, 'exception') === 'expected') continue;
    report({
      span: operand.node,
      when: fault.when,
      likely: fault.likely,
      message: `${by} reads ${written === undefined ? excerpt(operand.node, 40) : show(analysis, pattern)} as a regular expression, in which ${fault.words}.`,
      // A wildcard or a row of alternatives is not meant word for word.
      fixes: [/^\*|\|/.test(written ?? '') ? undefined : fix('Escape it', false, escape(analysis, operand, pattern))],
    });
  }
}

/** A share, a drive, and drives as alternatives, each with single backslashes. */
const fullPaths = [
  /^\^?\\\\[\w-]+(\\[A-Za-z][a-z]{2,}[\w $-]*)+$/,
  /^\^?([A-Z]:|[a-z]:(?=.*\\\w{3}))\\(?![\\/.]|[sdwSDW][*+?{]?$)[^*+{[|]*$/,
  /^[A-Z]:\\\w[^()]*\|[A-Z]:\\\w/,
];

function faultOfLiteral(analysis: Analysis, { action, subject, operand }: StringStep, pattern: string): Fault | undefined {
  const subjects = stringsOf(subject.value);
  if (/^\*\.\w+$/.test(pattern) || (/^\*[\w.]/.test(pattern) && subjects.some((one) => isPath(analysis, one))))
    return { words: 'a leading * is an error; -like takes wildcards' };
  if (/Program Files \(x86\)(?![?*])/i.test(pattern)) return { words: 'parentheses only group, so it does not match (x86)' };
  // A lone dot in a variable is the usual way to let everything pass a filter.
  if (pattern === '.' && (action !== 'match' || operand.node.kind === 'string') && subjects.some(isFileName))
    return { words: 'the dot stands for every character' };
  if (/(^|[^\\])(\\\\)*\\$/.test(pattern)) return { words: 'a final backslash is an error' };
  if (fullPaths.some((form) => form.test(pattern))) return backslashes;
  const parsed = /[\w:]\\[a-z]{3}/i.test(pattern) ? parsePattern(pattern, false) : undefined;
  if (isFailure(parsed) && parsed.error.includes('is not an escape')) return backslashes;
  const isRelativePath =
    /^[\w .-]*(\\[A-Za-z][a-z]{2,}[\w .-]*)+$/.test(pattern) && !/\\b$|\\[sd][a-z]+\\[sd]|^\\b(?!in$|uild|ackup)/.test(pattern);
  return isRelativePath && subjects.some(looksLikePath) ? backslashes : undefined;
}

function faultOfPartial(
  analysis: Analysis,
  { action, subject, operand, rest, at }: StringStep,
  pattern: Text,
): Fault | undefined {
  const [start] = holesOf(pattern);
  // `$env:SystemDrive` is `C:`, which holds nothing special.
  if (!start || start.name === 'escaped' || isBareDrive(start)) return undefined;
  const isFull = start.form === 'full' || (start.via !== undefined && start.via.as !== 'name' && start.role !== 'name');
  // What has been through -replace may have had its backslashes doubled or turned.
  if ((!isFull && start.source) || stepsBehind(analysis, operand.node, at).some((name) => name.endsWith('replace')))
    return undefined;
  const startsWithIt = (path: Text): boolean =>
    looksLikePath(path) && /^[\\/]/.test(flatten(afterPrefix(path, textFrom(start)) ?? textFrom()));
  const isItsStart = isFull || stringsOf(subject.value).some(startsWithIt);
  // What is cut out of a path, or what the environment gives to compare one with, is no pattern of anyone's choosing.
  const subjects = stringsOf(subject.value);
  const isLone = pattern.pieces.length === 1 && !start.form && start.role !== 'name' && originOfPiece(start) !== 'generated';
  const isCutOut = action === 'replace' && start.role === 'parameter' && rest.every(({ value }) => constantOf(value) === '');
  const isInPath =
    isLone &&
    (subjects.some(folderListIn) ||
      ((isCutOut || start.role === 'environment') && subjects.some((one) => isPath(analysis, one))));
  if (!isItsStart && !isInPath && (start.form || entryNamedBy(analysis, textFrom(start)) !== 'folder')) return undefined;
  if (analysis.target === 'pwsh-unix') return { words: 'a folder with [ ] in its name does not match itself', when: ['bracket'] };
  // A bare name, which a user may well type, is a sound pattern.
  return isFull || (isItsStart && !stepsBehind(analysis, operand.node, at).includes('read-host'))
    ? backslashes
    : {
        words: `each backslash starts an escape, so it fails if ${subjectOf(start)} is a full path`,
        when: ['elsewhere'],
        likely: isInPath && !isCutOut,
      };
}

function escape({ script }: Analysis, { node }: Argument, pattern: Text): Edit | undefined {
  const escaped = (part: Argument['node']): Edit | undefined => {
    const operand = operandOf(
      part.kind === 'subexpression' && part.statements.length === 1 ? (part.statements[0] ?? part) : part,
    );
    return replaceNode(script, part, operand && `[regex]::Escape(${operand})`, 'typed');
  };
  if (node.kind === 'string' && /^[\\.]$/.test(node.value)) return { span: node, text: quote(`\\${node.value}`) };
  if (node.kind === 'string') return /^\^|\$$/.test(node.value) ? undefined : escaped(node);
  if (!/[*+?^$|[\]()]|\\[\\.]/.test(flatten(pattern))) return escaped(node);
  // The rest is a real pattern, so only what is put into it is escaped.
  if (node.kind !== 'template' || /(?<!\\)\\[a-z]{3}/i.test(flatten(pattern))) return undefined;
  const [variable, more] = node.parts.filter((part) => part.kind !== 'templateText');
  return variable && !more ? escaped(variable) : undefined;
}
