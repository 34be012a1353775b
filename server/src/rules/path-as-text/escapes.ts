// Paths in notations that escape some of their characters: JSON, WQL, string data and URIs.
import { type Consumer, consumersOf, consumersOfPath, pathUsesOf, sourceOf } from '../../evaluate/facts/dataflow';
import type { Analysis, Argument, Moment, PathUse } from '../../evaluate/facts/facts';
import { isInTest } from '../../evaluate/facts/failure';
import { isBareDrive } from '../../evaluate/facts/origins';
import { callsOf, membersOf, select } from '../../evaluate/facts/selection';
import { stepsBehind, stringStepsOf } from '../../evaluate/facts/string-steps';
import type { Node } from '../../syntax/tree';
import { constantOf, stringsOf } from '../../values/as-text';
import { excerpt } from '../../values/describe';
import { flatten, holeMark, loneHole } from '../../values/text';
import type { Text } from '../../values/value';
import { fix } from '../fixing/edits';
import { swapProperty } from '../fixing/items';
import type { RuleContext } from '../rule';

/** Whether a full path of Windows, with its single backslashes, follows what opens a value. */
function holdsRawPath(text: Text, opening: RegExp): boolean {
  if (!text.pieces.some((piece) => piece.kind === 'literal' && /['"=]/.test(piece.text))) return false;
  const flat = flatten(text).replace(/\s+/g, ' ');
  const holes = text.pieces.filter((piece) => piece.kind === 'hole');
  return [...flat.matchAll(opening)].some(({ 0: { length }, index }) => {
    const start = index + length;
    const hole = flat.charAt(start) === holeMark ? holes[flat.slice(0, start).split(holeMark).length - 1] : undefined;
    return hole ? hole.form === 'full' && !hole.source && !isBareDrive(hole) : /^[a-z]:\\\w/i.test(flat.slice(start));
  });
}

const jsonValue = /[{,] ?"[\w .-]+" ?: ?"/g;
/** The path of an object, which `ASSOCIATORS OF` takes in braces, has no escapes. */
const wqlValue = /(?<!\{[^}]*)(= ?|\blike )['"]%?/gi;

const jsonWithPaths = select(
  'joins',
  ({ by, result, at }, platform) =>
    by === 'text' && platform === 'windows' && stringsOf(result).some((text) => holdsRawPath(text, jsonValue)) && !isInTest(at),
);

const uriPaths = select(
  'accesses',
  ({ effect, paths }) => effect && paths.every((path) => /\.absolutepath$/i.test(loneHole(path)?.name ?? '')),
);

function isReplaced(analysis: Analysis, { node }: Pick<Argument, 'node'>, at: Moment): boolean {
  return stepsBehind(analysis, node, at).some((name) => /replace|escape|convertto-json/.test(name));
}

/** The use of a URI's text as a path, unless the script puts the spaces back on the way. */
function escapedUseOf(analysis: Analysis, uri: Node): PathUse | undefined {
  const texts = consumersOf(analysis, uri).flatMap(({ node, name }) => (name === 'originalstring' ? node : []));
  const isUnescaped = ({ node }: Consumer): boolean =>
    stringStepsOf(analysis).some((step) => step.node === node && constantOf(step.operand.value) === '%20');
  return [uri, ...texts]
    .flatMap((node) => (consumersOfPath(analysis, node).some(isUnescaped) ? [] : pathUsesOf(analysis, node)))
    .find(({ effect }) => effect);
}

export function checkEscapes({ analysis, report }: RuleContext): void {
  for (const join of jsonWithPaths(analysis))
    if (
      !isReplaced(analysis, join, join.at) &&
      !consumersOfPath(analysis, join.node).every(({ kind, name }) => kind === 'text' || /^write-(?!output)/.test(name ?? '')) &&
      !join.parts.some(({ value }) => stringsOf(value).some((part) => holdsRawPath(part, jsonValue)))
    )
      report({
        span: join.node,
        message: 'In JSON a backslash starts an escape, so this path makes the text invalid. ConvertTo-Json doubles them.',
      });
  for (const { words, at } of analysis.target === 'pwsh-unix' ? [] : callsOf(analysis, 'get-ciminstance', 'get-wmiobject')) {
    const query = words
      .flatMap(({ argument }) => argument ?? [])
      .find(({ value }) => stringsOf(value).some((text) => holdsRawPath(text, wqlValue)));
    if (query && !isReplaced(analysis, query, at))
      report({
        span: query.node,
        message: 'In a WMI query a backslash starts an escape, so those of this path must be doubled.',
      });
  }
  for (const { binding, input, at } of analysis.target === 'pwsh-unix' ? [] : callsOf(analysis, 'convertfrom-stringdata')) {
    const data = binding?.bound.get('stringdata') ?? input;
    if (data && stringsOf(data.value).some((text) => holdsRawPath(text, /= ?/g)) && !isReplaced(analysis, data, at))
      report({
        span: data.node,
        message: 'To ConvertFrom-StringData a backslash starts an escape, so those of this path must be doubled.',
      });
  }
  for (const { node } of membersOf(analysis, 'makerelativeuri')) {
    const use = escapedUseOf(analysis, node);
    if (use)
      report({
        span: node,
        when: ['space'],
        likely: !isInTest(use.at),
        message: `If a name holds a space, the relative URI has %20 there, so ${use.command} gets another path. Give it to [uri]::UnescapeDataString.`,
        related: [{ span: use.node, message: 'It is used as a path here.' }],
      });
  }
  for (const access of uriPaths(analysis)) {
    const read = sourceOf(analysis, access.node, access.at);
    if (read.kind !== 'member' || read.key !== 'absolutepath') continue;
    report({
      span: read,
      when: ['space'],
      message: `If ${excerpt(read.receiver, 40)} is a URI and its path holds a space, AbsolutePath has %20 there, so ${access.command} gets another path.`,
      fixes: [fix('Use .LocalPath', false, swapProperty(read, 'LocalPath'))],
    });
  }
}
