// What the other PowerShell takes in a call's place.
import type { Binding, Bound, CommandCall, MemberUse } from '../../evaluate/facts/facts';
import { contains, lineEndOf, lineSpan, textOf } from '../../syntax/positions';
import type { Node, Script } from '../../syntax/tree';
import { renameParameter } from '../fixing/argument-edits';
import { argumentOf, fix, insertAt, operandOf, type Shape } from '../fixing/edits';
import { operandsOf, replaceCall, spanning } from '../fixing/rewriting';
import type { Fix } from '../rule';

export function requireSeven({ source, body }: Script): Fix | undefined {
  const lineEnd = lineEndOf(source);
  const start = source.text.startsWith('\uFEFF') ? 1 : 0;
  const offset = source.text.startsWith('#!', start) ? lineSpan(source, 2).start : start;
  // The blank line keeps it apart from comment-based help.
  return fix('Add #Requires -Version 7', false, insertAt(body, offset, `#Requires -Version 7${lineEnd}${lineEnd}`));
}

export function raiseMinimum({ comments }: Script, version: string): Fix | undefined {
  const edits = comments.flatMap((comment) => {
    const [, before, written] = /^(#requires\s.*?-v\w*\s+)([\d.]+)/i.exec(textOf(comment)) ?? [];
    const start = comment.start + (before?.length ?? 0);
    return written ? [{ span: { source: comment.source, start, end: start + written.length }, text: version }] : [];
  });
  return fix(`Require PowerShell ${version}`, false, ...edits);
}

export function useTemp(node: Node): Fix | undefined {
  const rest = node.kind === 'string' ? /^temp:[\\/]?([\w.\\/ -]*)$/i.exec(node.value)?.[1] : undefined;
  return fix(
    'Use the temporary folder itself',
    true,
    rest === undefined ? undefined : { span: node, text: `"$([IO.Path]::GetTempPath())${rest}"` },
  );
}

export function useByteStream({ namedBy, node }: Bound): Fix | undefined {
  const span = namedBy?.kind === 'commandParameter' ? spanning(namedBy, node) : undefined;
  return fix('Use -AsByteStream, which 5.1 lacks', false, span && { span, text: '-AsByteStream' });
}

function nested(name: string, [parent = '', ...children]: readonly string[]): string {
  return children.reduce((inner, child, index) => `${name} ${index > 0 ? `(${inner})` : inner} ${child}`, parent);
}

/** `Join-Path a b c` becomes `Join-Path (Join-Path a b) c`. */
export function nestJoins(script: Script, { node, words, input }: CommandCall, { bound, rest }: Binding): Fix | undefined {
  const [parent, child, more] = ['path', 'childpath', 'additionalchildpath'].map((key) => bound.get(key));
  const given = [child, ...(more?.how === 'position' ? rest : [more])].flatMap((one) => one?.node ?? []);
  const children = given.flatMap((one): readonly Node[] => (one.kind === 'array' ? one.elements : [one]));
  const hasList = words.some(({ argument }) => argument?.value.kind === 'list' && argument.node.kind !== 'array');
  if (!parent || input || hasList || node.operator || children.length < 2) return undefined;
  const options = [...bound.values()]
    .filter(({ parameter }) => !parameter.key.endsWith('path'))
    .map(({ namedBy, node: value }) =>
      textOf(namedBy && !contains(namedBy, value) ? spanning(namedBy, value) : (namedBy ?? value)),
    );
  const code = [nested(textOf(node.name), [parent.node, ...children].map(textOf)), ...options].join(' ');
  return fix('Nest the calls', true, replaceCall(script, node, code, 'command'));
}

export function desktopForm(
  script: Script,
  { node, key, input }: CommandCall,
  { bound }: Binding,
  { parameter, namedBy }: Bound,
): Fix | undefined {
  if (!parameter.since) return fix(`Use -${parameter.name}`, true, renameParameter(namedBy, parameter.name));
  const path = key === 'split-path' && bound.size === 2 && !input ? bound.get('path') : undefined;
  const isPlain = path && path.value.kind !== 'list' && namedBy?.kind === 'commandParameter' && !namedBy.argument;
  const operand = isPlain ? operandOf(path.node) : undefined;
  const method = `[IO.Path]::${parameter.key === 'leafbase' ? 'GetFileNameWithoutExtension' : 'GetExtension'}`;
  return fix(`Use ${method}`, false, replaceCall(script, node, operand && `${method}(${operand})`, 'typed'));
}

/** None of these matches the newer method on every input. */
export function desktopMethod(script: Script, { node, key, args }: MemberUse): Fix | undefined {
  const [first, second] = operandsOf(args.map((one) => one.node)) ?? [];
  const words = args.flatMap((one) => argumentOf(one.node) ?? []);
  const base = `[uri]([IO.Path]::GetFullPath(${first}).TrimEnd('\\') + '\\')`;
  const relative = `(${base}).MakeRelativeUri([uri][IO.Path]::GetFullPath(${second})).ToString()`;
  const forms = new Map<string, readonly [string, string, Shape]>([
    ['join', ['Use Join-Path', nested('Join-Path', words), 'command']],
    ['getfullpath', ['Combine the two first', `[IO.Path]::GetFullPath([IO.Path]::Combine(${second}, ${first}))`, 'typed']],
    ['exists', ['Use Test-Path', `Test-Path -LiteralPath ${words[0]}`, 'command']],
    ['trimendingdirectoryseparator', ['Use TrimEnd', `([string]${first}).TrimEnd('\\', '/')`, 'value']],
    ['endsindirectoryseparator', ['Use -match', `(${first} -match '[\\\\/]$')`, 'value']],
    [
      'getrelativepath',
      ['Use MakeRelativeUri, for Windows', `[uri]::UnescapeDataString(${relative}).Replace('/', '\\')`, 'typed'],
    ],
  ]);
  const form = first && (second || key !== 'join') ? forms.get(key) : undefined;
  return form && fix(form[0], false, replaceCall(script, node, form[1], form[2]));
}
