import type { Argument, Join } from '../../evaluate/facts';
import { platformOf } from '../../paths/target';
import { textOf } from '../../syntax/positions';
import { excerpt } from '../../values/describe';
import { flatten, writtenSpan } from '../../values/text';
import type { Literal, Text } from '../../values/value';
import type { Fix, Rule, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { appendMember, fix, isOnlyFor, operandOf, replaceNode } from '../support/edits';
import { textsOf } from '../support/values';
import { show } from '../support/wording';

export const rootedChild: Rule = {
  id: 'rooted-child',
  severity: 'warning',
  yieldsTo: ['stringified-item'],
  docs: {
    summary: 'A later argument of `[IO.Path]::Combine` starts with a separator, so all that comes before it is dropped.',
    cause: `
\`Combine\` starts again at each argument that is rooted, and on Windows a leading \`\\\` or \`/\` is enough for that.
\`Join-Path\` does not, which makes the two easy to mix up. The separator is often left over from
\`Substring($root.Length)\` or \`Replace($root, '')\`. \`GetFullPath($child, $base)\` does the same.

The rule is silent where a caller's absolute path is meant to win, as in \`Combine($PWD, $Path)\`, and on a backslash
on Unix, where it is an ordinary character. Its fixes change where the script reads or writes, so they are unsafe.`,
    wrong: `$log = [IO.Path]::Combine($PSScriptRoot, '\\logs', 'run.log')`,
    right: `$log = [IO.Path]::Combine($PSScriptRoot, 'logs', 'run.log')`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    for (const join of context.analysis.joins) {
      if (join.by !== 'Combine' && join.by !== 'GetFullPath') continue;
      for (const [index, part] of join.parts.entries()) {
        const hasBase = join.parts.slice(0, index).some(({ value }) => textsOf(value).some((base) => base.pieces.length > 0));
        for (const child of hasBase ? textsOf(part.value) : []) checkChild(context, join, part, child);
      }
    }
  },
};

function checkChild(context: RuleContext, join: Join, part: Argument, child: Text): void {
  const { analysis, report } = context;
  const [first] = child.pieces;
  if (first?.kind !== 'literal' || first.via) return;
  const isUnix = platformOf(analysis.target) === 'unix';
  const flat = flatten(child);
  const isWrittenHere = first.origin !== undefined && first.origin.source === part.node.source && first.origin.start >= part.node.start && first.origin.end <= part.node.end;
  const isFull = isUnix ? /^\/(bin|dev|etc|home|mnt|opt|proc|root|srv|tmp|usr|var|Users|Library|Applications)(\/|$)/.test(flat) : /^([\\/]{2}|[a-z]:)/i.test(flat);
  if (!(isUnix ? /^\// : /^([\\/]|[a-z]:[\\/])/i).test(flat)) return;
  // A full path that arrives through a variable is the idiom in which an absolute input wins.
  if (isFull && !isWrittenHere) return;
  if (!isFull && !isWrittenHere && isBaseTheLocation(join)) return;
  const { node, related } = blame(part.node, join.at, first);
  const dropped = join.parts.slice(0, join.parts.indexOf(part)).map((base) => base.node).filter((base) => base !== part.node);
  const result = textsOf(join.result).find((text) => flatten(text).includes(flat.slice(1))) ?? child;
  report({
    span: node,
    message: `'${show(analysis, child)}' is rooted, so ${join.by} drops ${dropped.map((base) => excerpt(base, 40)).join(' and ') || 'what comes before it'} and returns ${show(analysis, result)}.`,
    related: [...related, ...originOf(first, node, 'The leading separator is written here.')],
    fixes: [...(isFull ? [] : keepBase(context, join, node, first)), node === part.node ? dropBase(context, join, part) : undefined],
  });
}

/** `Combine($PWD, $path)` is how a path is resolved by hand, so there a rooted one is meant to win. */
function isBaseTheLocation({ parts: [base] }: Join): boolean {
  return base !== undefined && textsOf(base.value).every(({ pieces: [only, more] }) => !more && only?.kind === 'hole' && (only.role === 'location' || only.role === 'process'));
}

function keepBase({ analysis: { script }, choice }: RuleContext, join: Join, node: Argument['node'], first: Literal): (Fix | undefined)[] {
  const separator = isOnlyFor(script, first, node) && first.offset === 0 ? writtenSpan(first, /^[\\/]+/.exec(first.text)?.[0].length) : undefined;
  const isWholeString = separator !== undefined && first.origin?.kind === 'string' && first.origin.quoting === 'bare' && first.origin.value.length === separator.end - separator.start;
  const call = join.node.kind === 'invocation' && join.by === 'Combine' && !choice.targets.includes('powershell-5.1') ? join.node : undefined;
  return [
    separator && !isWholeString ? fix('Remove the leading separator', false, { span: separator, text: '' })
      : fix('Trim the leading separator', false, appendMember(script, node, "TrimStart('\\', '/')")),
    call && fix('Use [IO.Path]::Join, which keeps every part', false, { span: call.member, text: 'Join' }),
  ];
}

function dropBase({ analysis: { script } }: RuleContext, join: Join, part: Argument): Fix | undefined {
  const { node } = join;
  const isPlain = (argument: Argument['node']): boolean => argument.kind === 'variable' || argument.kind === 'string' || argument.kind === 'member';
  if (node.kind !== 'invocation' || join.by !== 'Combine') return undefined;
  const index = node.args.findIndex((argument) => argument === part.node);
  const [first] = node.args;
  if (index < 1 || !first || !node.args.slice(0, index).every(isPlain) || textOf({ ...first, end: part.node.start }).includes('#')) return undefined;
  const operand = operandOf(part.node);
  return fix('Remove what is dropped, if the rooted path is meant', false, index < node.args.length - 1
    ? { span: { source: node.source, start: first.start, end: part.node.start }, text: '' }
    : replaceNode(script, node, operand, operand?.startsWith('[') ? 'typed' : 'value'));
}
