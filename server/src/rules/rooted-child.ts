import type { Argument, Join } from '../evaluate/facts/facts';
import { platformOf } from '../paths/target';
import { contains, textOf } from '../syntax/positions';
import type { Node, Span } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { isFull } from '../values/path-facts';
import { flatten, loneHole, sameText, slice, writtenSpan } from '../values/text';
import type { Hole, Literal, Piece, Text } from '../values/value';
import type { Fix, Rule, RuleContext } from './rule';
import { blame, originOf } from './support/blame';
import { appendMember, fix, isOnlyFor, operandOf } from './fixing/edits';
import { perRun } from './support/per-run';
import { membersOf, select } from './support/selection';
import { someText, textsOf } from './support/values';
import { show } from './support/wording';
import { isComputedFull, useName } from './support/full-child';
import { isCommandNamed, isVetted } from './support/intent';
import { hasComment, replaceCall, spanning } from './fixing/rewriting';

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
        const hasBase = join.parts.slice(0, index).some(({ value }) => textsOf(value).some((base) => base.pieces.length > 0));
        for (const child of hasBase ? textsOf(part.value) : []) checkChild(context, join, part, child);
      }
    }
  },
};

const restartingJoins = select(
  'joins',
  ({ by, parts }) =>
    (by === 'Combine' || by === 'GetFullPath') && parts.some(({ value }, index) => index > 0 && someText(value, mayBeRooted)),
);

function mayBeRooted({ pieces: [first] }: Text): boolean {
  return first?.kind === 'hole'
    ? first.form !== 'name'
    : first !== undefined && (first.via !== undefined || /^([\\/]|.(:|$))/.test(first.text));
}

const unixRoots = /^\/(bin|dev|etc|home|mnt|opt|proc|root|srv|tmp|usr|var|Users|Library|Applications)(\/|$)/;

function checkChild(context: RuleContext, join: Join, part: Argument, child: Text): void {
  const { analysis, report } = context;
  const [first] = child.pieces;
  const start = first && startOf(context, join, part, child, first);
  if (!first || !start || isVetted(part.node, join.at)) return;
  const { node, related } = blame(part.node, join.at, first);
  // A helper that takes a full path from its caller means it to win.
  if (start === 'full' && node !== part.node) return;
  const dropped = join.parts
    .slice(0, join.parts.indexOf(part))
    .map((base) => base.node)
    .filter((base) => base !== part.node);
  const names = dropped.map((base) => excerpt(base, 40)).join(' and ') || 'what comes before it';
  const result = textsOf(join.result).find((text) => flatten(text).includes(flatten(child).slice(1))) ?? child;
  const isOnUrl = join.parts.slice(0, 1).some(({ value }) => textsOf(value).some((base) => flatten(base).includes('://')));
  const fixes = start === 'full' ? [useName(analysis.script, first, node)] : isOnUrl ? [] : keepBase(context, join, node, child);
  report({
    span: node,
    message:
      first.kind === 'hole' && start === 'separator'
        ? `${excerpt(node, 40)} starts with a separator, so ${join.by} drops ${names}.`
        : `'${show(analysis, child)}' is rooted, so ${join.by} drops ${names} and returns ${show(analysis, result)}.`,
    related: [...related, ...originOf(first, node, start === 'full' ? undefined : 'The leading separator comes from here.')],
    fixes: [...fixes, node === part.node ? dropBase(context, join, part) : undefined],
  });
}

/** What roots a child by mistake, if anything does. */
function startOf(
  { analysis }: RuleContext,
  join: Join,
  part: Argument,
  child: Text,
  first: Piece,
): 'separator' | 'full' | undefined {
  const platform = platformOf(analysis.target);
  if (first.kind === 'hole' && startsWithSeparator(first, part.node, platform === 'unix'))
    return trimmed(analysis).has(first.origin) ? undefined : 'separator';
  // An item that is given as it is belongs to stringified-item.
  if (first.via?.as === 'string' && first.via.of.kind === 'item' && first.via.of.desktopString === 'name') return undefined;
  if (first.kind === 'hole' || isComputedFull(child, platform)) {
    const isAlways = textsOf(part.value).every((text) => isComputedFull(text, platform));
    return isAlways && join.by === 'Combine' && !isBaseTheLocation(join) ? 'full' : undefined;
  }
  const flat = flatten(child);
  if (!(platform === 'unix' ? /^\// : /^([\\/]|[a-z]:[\\/])/i).test(flat)) return undefined;
  const isWrittenHere = first.origin !== undefined && contains(part.node, first.origin);
  if (!isWrittenHere && isBaseTheLocation(join)) return undefined;
  // The script takes the separator off under a condition that could not be decided.
  if (textsOf(part.value).some((other) => other.pieces.length > 0 && sameText(other, slice(child, 1)))) return undefined;
  if (!(platform === 'unix' ? unixRoots.test(flat) : isFull(child, platform))) return 'separator';
  // A full path that is one input among others is meant to win.
  return isWrittenHere || (join.by === 'Combine' && textsOf(part.value).length === 1) ? 'full' : undefined;
}

/** `$env:HOMEPATH`, `Split-Path -NoQualifier` of a full path, and the path of a URL. */
function startsWithSeparator({ role, name, origin, source }: Hole, node: Node, isUnix: boolean): boolean {
  if (role === 'environment') return !isUnix && name.toLowerCase() === 'homepath';
  if (node.kind === 'member' && /(\.AbsolutePath|\.Url\.LocalPath)$/i.test(textOf(node))) return true;
  const command = origin as Node | undefined;
  return (
    source !== undefined &&
    isFull(source, isUnix ? 'unix' : 'windows') &&
    command?.kind === 'command' &&
    isCommandNamed(command, /^split-path$/i) &&
    command.elements.some((one) => one.kind === 'commandParameter' && one.key.startsWith('no'))
  );
}

/** Trimming leaves no mark on an unknown, so the call is looked for. */
const trimmed = perRun((analysis) => {
  const texts = membersOf(analysis, 'trim', 'trimstart').flatMap(({ receiver }) => textsOf(receiver));
  return new Set(texts.map(({ pieces }) => pieces[0]?.origin));
});

/** `Combine($PWD, $path)` is how a path is resolved by hand, so there a rooted one is meant to win. */
function isBaseTheLocation({ parts: [base], at }: Join): boolean {
  return (
    base !== undefined &&
    textsOf(base.value).every((text) => {
      const role = loneHole(text)?.role;
      return (
        role === 'location' || role === 'process' || text === at.location.providerPath || text.pieces[0]?.via?.of === at.location
      );
    })
  );
}

function keepBase({ analysis: { script }, choice }: RuleContext, join: Join, node: Node, child: Text): (Fix | undefined)[] {
  const call = join.node.kind === 'invocation' && join.by === 'Combine' ? join.node : undefined;
  const previous = call?.args[call.args.findIndex((argument) => argument === node) - 1];
  if (previous && /^[\\/]$/.test(flatten(child))) {
    const span = { source: node.source, start: previous.end, end: node.end };
    return [
      hasComment(script, span) ? undefined : fix('Remove the separator, which Combine adds itself', false, { span, text: '' }),
    ];
  }
  const [first] = child.pieces;
  const separator = first?.kind === 'literal' && isOnlyFor(script, first, node) ? writtenSeparator(first) : undefined;
  return [
    separator
      ? fix('Remove the leading separator', false, { span: separator, text: '' })
      : fix('Trim the leading separator', false, child.isChar ? undefined : appendMember(script, node, "TrimStart('\\', '/')")),
    call && !choice.targets.includes('powershell-5.1')
      ? fix('Use [IO.Path]::Join, which keeps every part', false, { span: call.member, text: 'Join' })
      : undefined,
  ];
}

function writtenSeparator(first: Literal): Span | undefined {
  const rest = first.text.replace(/^[\\/]+/, '');
  // What is left of a bare word must still be read as one.
  const isBare = first.origin?.kind === 'string' && first.origin.quoting === 'bare';
  return first.offset > 0 || (isBare && !/^[a-z_]/i.test(rest)) ? undefined : writtenSpan(first, first.text.length - rest.length);
}

function dropBase({ analysis: { script } }: RuleContext, { node, by }: Join, part: Argument): Fix | undefined {
  if (node.kind !== 'invocation' || by !== 'Combine') return undefined;
  const isPlain = ({ kind }: Node): boolean => kind === 'variable' || kind === 'string' || kind === 'member';
  const index = node.args.findIndex((argument) => argument === part.node);
  const [first] = node.args;
  if (index < 1 || !first || !node.args.slice(0, index).every(isPlain) || hasComment(script, spanning(first, part.node)))
    return undefined;
  const operand = operandOf(part.node);
  return fix(
    'Remove what is dropped, if the rooted path is meant',
    false,
    index < node.args.length - 1
      ? { span: { source: node.source, start: first.start, end: part.node.start }, text: '' }
      : replaceCall(script, node, operand, operand?.startsWith('[') ? 'typed' : 'value'),
  );
}
