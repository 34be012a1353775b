import { binds } from '../evaluate/facts/bindings';
import { sourceOf } from '../evaluate/facts/dataflow';
import type { Analysis, Argument, Join } from '../evaluate/facts/facts';
import { isComputedFull } from '../evaluate/facts/items';
import { isFormTested } from '../evaluate/facts/knowledge';
import { callsAt, membersOf, select } from '../evaluate/facts/selection';
import { platformOf } from '../paths/target';
import { contains } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { stringsOf } from '../values/as-text';
import { excerpt } from '../values/describe';
import { isFull } from '../values/path-facts';
import { flatten, leadingHole, sameText, slice, writtenSpan } from '../values/text';
import type { Hole, Text } from '../values/value';
import { appendMember, fix, isOnlyFor } from './fixing/edits';
import { asLastPart, useName } from './fixing/joins';
import { hasComment } from './fixing/rewriting';
import type { Fix, Rule, RuleContext, Wording } from './rule';
import { blame, originOf } from './support/blame';
import { isTheLocation } from './support/seams';
import { show } from './support/wording';

export const rootedChild: Rule = {
  id: 'rooted-child',
  severity: 'warning',
  yieldsTo: ['stringified-item'],
  docs: {
    summary: 'A later argument of `[IO.Path]::Combine` starts with a separator, so all that comes before it is dropped.',
    cause: `
\`Combine\` starts again at each argument that is rooted, and on Windows a leading \`\\\` or \`/\` is enough for that.
\`Join-Path\` does not, which makes the two easy to mix up. The separator is often left over from
\`Substring($root.Length)\` or \`Replace($root, '')\`. \`GetFullPath($child, $base)\` does the same, and so does a
child that is a full path, such as an item's \`FullName\`.

The rule is silent where a caller's absolute path is meant to win, as in \`Combine($PWD, $Path)\`, and on a backslash
on Unix, where it is an ordinary character. Its fixes change where the script reads or writes, so they are unsafe.`,
    wrong: `$log = [IO.Path]::Combine($PSScriptRoot, '\\logs', 'run.log')`,
    right: `$log = [IO.Path]::Combine($PSScriptRoot, 'logs', 'run.log')`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    for (const join of restartingJoins(context.analysis)) {
      for (const [index, part] of join.parts.entries()) {
        const bases = join.parts.slice(0, index).flatMap(({ value }) => stringsOf(value));
        if (bases.some(({ pieces }) => pieces.length > 0))
          for (const child of stringsOf(part.value)) checkChild(context, join, part, child);
      }
    }
  },
};

const restartingJoins = select('joins', ({ by }) => by === 'Combine' || by === 'GetFullPath');

function checkChild(context: RuleContext, join: Join, part: Argument, child: Text): void {
  const { analysis, report } = context;
  const [first] = child.pieces;
  const start = startOf(analysis, join, part, child);
  if (!first || !start || isFormTested(join.at, child)) return;
  const { node, related } = blame(part.node, join.at, first);
  // A helper that takes a full path from its caller means it to win.
  if (start === 'full' && node !== part.node) return;
  const result = stringsOf(join.result).find((text) => flatten(text).includes(flatten(child).slice(1))) ?? child;
  report({
    span: node,
    message:
      first.kind === 'hole' && start === 'separator'
        ? `${excerpt(node, 40)} starts with a separator, so ${join.by} drops ${partsBefore(join, part)}.`
        : `'${show(analysis, child)}' is rooted, so ${join.by} drops ${partsBefore(join, part)} and returns ${show(analysis, result)}.`,
    related: [...related, ...originOf(first, node, start === 'full' ? undefined : 'The leading separator comes from here.')],
    fixes: [
      ...(start === 'full' ? [useName(analysis.script, first, node)] : keepBase(context, join, node, child)),
      node === part.node && join.by === 'Combine'
        ? fix('Remove what is dropped, if the rooted path is meant', false, asLastPart(analysis.script, join, part))
        : undefined,
    ],
  });
}

const unixRoots = /^\/(bin|dev|etc|home|mnt|opt|proc|root|srv|tmp|usr|var|Users|Library|Applications)(\/|$)/;

/** What roots a child by mistake, if anything does. */
function startOf(analysis: Analysis, join: Join, part: Argument, child: Text): 'separator' | 'full' | undefined {
  const platform = platformOf(analysis.target);
  const [first] = child.pieces;
  const all = stringsOf(part.value);
  // `Combine($PWD, $path)` is how a path is resolved by hand, so there a rooted one is meant to win.
  const isResolving = join.parts.slice(0, 1).some(({ value }) => stringsOf(value).every((base) => isTheLocation(base, join.at)));
  if (first?.kind === 'hole' && startsWithSeparator(analysis, join, part, first)) return 'separator';
  if (!first || first.kind === 'hole' || isComputedFull(child, platform))
    return join.by === 'Combine' && !isResolving && all.every((one) => isComputedFull(one, platform)) ? 'full' : undefined;
  const flat = flatten(child);
  const isWrittenHere = first.origin !== undefined && contains(part.node, first.origin);
  if (!(platform === 'unix' ? /^\// : /^([\\/]|[a-z]:[\\/])/i).test(flat) || (isResolving && !isWrittenHere)) return undefined;
  // The script takes the separator off under a condition that could not be decided.
  if (all.some((other) => other.pieces.length > 0 && sameText(other, slice(child, 1)))) return undefined;
  if (!(platform === 'unix' ? unixRoots.test(flat) : isFull(child, platform))) return 'separator';
  // A full path that is one input among others is meant to win.
  return isWrittenHere || (join.by === 'Combine' && all.length === 1) ? 'full' : undefined;
}

/** `$env:HOMEPATH`, `Split-Path -NoQualifier` of a full path, and the path of a URL. */
function startsWithSeparator(
  analysis: Analysis,
  { at }: Join,
  { node }: Argument,
  { role, name, origin, source }: Hole,
): boolean {
  const platform = platformOf(analysis.target);
  const read = sourceOf(analysis, node, at);
  const isOfUrl =
    read.kind === 'member' &&
    (read.key === 'absolutepath' || (read.key === 'localpath' && read.receiver.kind === 'member' && read.receiver.key === 'url'));
  const isHomePath = role === 'environment' && platform === 'windows' && name.toLowerCase() === 'homepath';
  const lostDrive = source !== undefined && isFull(source, platform) && binds(callsAt(analysis, origin)[0], 'noqualifier');
  if (!isOfUrl && !isHomePath && !lostDrive) return false;
  // Trimming leaves no mark on an unknown, so the call is looked for.
  const trimmed = membersOf(analysis, 'trim', 'trimstart').flatMap(({ receiver }) => stringsOf(receiver));
  return !trimmed.some((text) => leadingHole(text)?.origin === origin);
}

function partsBefore({ parts }: Join, part: Argument): Wording {
  const dropped = parts.slice(0, parts.indexOf(part)).filter(({ node }) => node !== part.node);
  return dropped.map(({ node }) => excerpt(node, 40)).join(' and ') || 'what comes before it';
}

function keepBase({ analysis: { script }, choice }: RuleContext, join: Join, node: Node, child: Text): (Fix | undefined)[] {
  if (join.parts.some(({ value }) => stringsOf(value).some((base) => flatten(base).includes('://')))) return [];
  const call = join.node.kind === 'invocation' && join.by === 'Combine' ? join.node : undefined;
  const previous = call?.args[call.args.findIndex((argument) => argument === node) - 1];
  if (previous && /^[\\/]$/.test(flatten(child))) {
    const span = { source: node.source, start: previous.end, end: node.end };
    return [
      fix('Remove the separator, which Combine adds itself', false, hasComment(script, span) ? undefined : { span, text: '' }),
    ];
  }
  const [first] = child.pieces;
  const own = first?.kind === 'literal' && first.offset === 0 && isOnlyFor(script, first, node) ? first : undefined;
  // What is left of a bare word must still be read as one.
  const form = own?.origin?.kind === 'string' && own.origin.quoting === 'bare' ? /^[\\/]+(?=[a-z_])/i : /^[\\/]+/;
  const length = own && form.exec(own.text)?.[0].length;
  const separator = own && length ? writtenSpan(own, length) : undefined;
  return [
    fix('Remove the leading separator', false, separator && { span: separator, text: '' }) ??
      fix('Trim the leading separator', false, child.isChar ? undefined : appendMember(script, node, "TrimStart('\\', '/')")),
    choice.targets.includes('powershell-5.1')
      ? undefined
      : fix('Use [IO.Path]::Join, which keeps every part', false, call && { span: call.member, text: 'Join' }),
  ];
}
