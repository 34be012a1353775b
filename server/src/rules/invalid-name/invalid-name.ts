import type { Analysis, Argument, PathUse, VariableWrite } from '../../evaluate/facts/facts';
import { textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { flatten, holeMark, slice } from '../../values/text';
import type { Piece, Text } from '../../values/value';
import type { Fix, Rule, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { isInPester } from '../support/call-facts';
import { fix, isOnlyFor, operandOf, replaceNode } from '../fixing/edits';
import { oncePerRun } from '../support/per-run';
import { createdBy, oddlyWritten } from '../support/same-place';
import { callsOf, indexBy, joinsAt, membersOf, select } from '../support/selection';
import { textsOf } from '../support/values';
import { show } from '../support/wording';
import { checkForeignDates, checkSystemText, isForeignWriter } from './borrowed-names';
import { checkDates, type Naming } from './date-names';

export const invalidName: Rule = {
  id: 'invalid-name',
  severity: 'warning',
  yieldsTo: [
    'stringified-item',
    'absolute-child',
    'missing-separator',
    'drive-relative',
    'unexpanded-variable',
    'split-argument',
    'url-as-path',
  ],
  docs: {
    summary: 'A file or folder is given a name that it cannot have.',
    cause: `
A date in its usual forms holds slashes, which start folders, and colons, which Windows allows in no name. Windows
also refuses \`< > " | ? *\`, control characters (in double quotes, \`\` \`t \`\` is a tab) and the names of devices, such as
\`CON\` and \`NUL\`. A whole path inside a name brings both a colon and separators, and \`Out-String\` adds a line end.

Some formats are legal but seldom meant, and are reported as information: \`hh\` without \`tt\`, which is the 12-hour clock,
and \`mm\` in the place of the month. So are \`YYYY\` and \`DD\`, which stay as they are, and a blank such as \`<folder>\`.

The rule is silent on \`yyyy/MM\` where it makes folders, on an alternate data stream (\`a.txt:tag\`), on what only Windows
refuses if the target is Unix, and on drives that hold no files. The fixes change the name, so they are unsafe.`,
    wrong: `Set-Content -LiteralPath "C:\\logs\\run $(Get-Date).log" -Value started`,
    right: `Set-Content -LiteralPath "C:\\logs\\run $(Get-Date -Format 'yyyy-MM-dd_HH-mm-ss').log" -Value started`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const cleaning = membersOf(context.analysis, 'getinvalidfilenamechars')[0];
    for (const naming of namings(context.analysis)) {
      // A loop that replaces those characters leaves the raw name among the alternatives.
      const isCleaned = cleaning && cleaning.at.order < naming.at.order && (naming.use?.paths.length ?? 0) > 1;
      if (isCleaned || !isFileName(naming)) continue;
      checkDates(context, naming);
      checkSystemText(context, naming);
      if (!checkWholePath(context, naming)) checkCharacters(context, naming);
    }
    oncePerRun(context, checkElsewhere);
    // No such item can be there to read either.
    for (const use of oddlyWritten(context.analysis)) {
      if (use.effect === undefined || use.effect === 'write' || use.effect === 'run' || use.piped) continue;
      for (const path of use.paths) {
        const flat = flatten(path);
        if (!/^"[^"]+"$|[\w:][^\x20-\uFFFF]\w/.test(flat) || !/[\\/]|^\w:/.test(flat)) continue;
        const naming = { node: use.node, at: use.at, path, use };
        if (isFileName(naming)) checkCharacters(context, naming);
      }
    }
  },
};

const namingUses = select('uses', isNaming);
const foreignWriters = select('commands', isForeignWriter);

function checkElsewhere(context: RuleContext): void {
  const { analysis } = context;
  for (const call of foreignWriters(analysis)) checkForeignDates(context, call);
  if (callsOf(analysis, 'out-string').length === 0) return;
  for (const write of analysis.writes.filter(({ node }) => node.right.kind === 'pipeline')) checkLineEnd(context, write);
}

/** Most names are plain letters below a folder. */
function mayBeAtFault(piece: Piece, index: number): boolean {
  if (piece.kind === 'hole') return piece.role === 'date' || (index > 0 && (piece.form === 'full' || piece.role === 'opaque'));
  return (
    /[<>"|?*]|[^ -\uFFFF]|..:|\b(con|prn|aux|nul|com\d|lpt\d)\b/i.test(piece.text) || (index > 0 && piece.text.includes(':'))
  );
}

function checkLineEnd({ analysis: { uses }, report }: RuleContext, { node: { right }, variable, value }: VariableWrite): void {
  const last = right.kind === 'pipeline' ? right.stages.at(-1) : undefined;
  if (!last || !/^out-string$/i.test(textOf(last))) return;
  const use = uses.find(
    (one) => one.effect && one.node.kind === 'variable' && one.node.key === variable.key && one.value === value,
  );
  if (!use) return;
  report({
    span: last,
    message: `Out-String ends its text with a line end, which ${use.command} takes for part of the name.`,
    related: [{ span: use.node, message: 'It is used as a path here.' }],
  });
}

function isNaming({ effect, command, piped, paths }: PathUse): boolean {
  return (
    effect === 'write' &&
    !piped &&
    paths.some(({ pieces }) => pieces.some(mayBeAtFault)) &&
    !/Property|^(Set|Clear|Rename)-Item$|-Acl$/.test(command)
  );
}

function namings(analysis: Analysis): Naming[] {
  const found: Naming[] = [];
  for (const use of namingUses(analysis)) for (const path of use.paths) found.push({ node: use.node, at: use.at, path, use });
  for (const { binding, at } of callsOf(analysis, 'rename-item')) {
    const name = binding?.bound.get('newname');
    if (!name) continue;
    const last = name.value.kind === 'code' ? name.value.body.endBlock?.statements.at(-1) : undefined;
    const built = last
      ? joinsAt(analysis, last).map((join) => ({ node: last, value: join.result, at: join.at }))
      : [{ ...name, at }];
    for (const one of built)
      for (const path of textsOf(one.value)) found.push({ node: one.node, at: one.at, path, use: undefined });
  }
  return found;
}

function isFileName({ path, at }: Naming): boolean {
  const flat = flatten(path);
  const isOtherDrive =
    /^[\w.\\]{2,}:/.test(flat) &&
    !/^(temp|testdrive):|filesystem::/i.test(flat) &&
    /^[a-z]+:[\\/]|^(env|variable|function|alias|hk\w+):|::/i.test(flat);
  return !isOtherDrive && !/^[\\/]{2}[?.][\\/]/.test(flat) && (at.location.provider ?? 'filesystem') === 'filesystem';
}

/** A full path that starts in the middle of a name. One that follows a separator is `absolute-child`'s. */
function checkWholePath(context: RuleContext, naming: Naming): boolean {
  const { analysis, report } = context;
  const { pieces } = naming.path;
  const index = pieces.findIndex((piece, at) => {
    const before = pieces[at - 1];
    const isFull =
      piece.kind === 'hole'
        ? piece.form === 'full' && !/drive/i.test(piece.name)
        : /^[a-z]:[\\/]/i.test(piece.text) && piece.offset === 0;
    return (
      isFull &&
      before?.kind === 'literal' &&
      /[\w .-]$/.test(before.text) &&
      before.text.trim() !== '' &&
      before.origin !== undefined
    );
  });
  const inner = pieces[index];
  if (!inner) return false;
  const part = joinsOfLaterPart(analysis, identityOf(inner))[0]
    ?.parts.slice(1)
    .find((one) => startsOf(one).includes(identityOf(inner)));
  const { node, related } = blame(naming.node, naming.at, inner);
  const operand = part && operandOf(part.node);
  report({
    span: inner.via?.as === 'string' ? inner.via.at : node,
    related: [...related, ...originOf(inner, node, 'The path comes from here.')],
    message: `A whole path ends up inside a name, which gives ${show(analysis, naming.path)}.`,
    fixes: [
      part &&
        fix(
          'Use only its last name',
          false,
          replaceNode(analysis.script, part.node, operand && `[IO.Path]::GetFileName(${operand})`, 'typed'),
        ),
    ],
  });
  return true;
}

/** A literal stays the same through operations that copy it. */
function identityOf(piece: Piece): object {
  return (piece.kind === 'literal' && piece.origin) || piece;
}

function startsOf({ value }: Argument): object[] {
  return textsOf(value).flatMap(({ pieces: [first] }) => (first ? identityOf(first) : []));
}

const joinsOfLaterPart = indexBy('joins', ({ by, parts }) => (by === 'text' ? parts.slice(1).flatMap(startsOf) : []));

function checkCharacters(context: RuleContext, naming: Naming): void {
  const { analysis, report } = context;
  const { path, use, at } = naming;
  const found = faultIn(analysis, naming);
  if (!found || isInPester(at) || (use?.command === '>' && /^out-/i.test(flatten(path)))) return;
  const cause = pieceAt(path, found.index);
  if (!cause) return;
  const { node, related } = blame(naming.node, at, cause);
  const shown = show(analysis, {
    ...path,
    pieces: path.pieces.map((piece) =>
      piece.kind === 'literal' ? { ...piece, text: piece.text.replace(/\p{Cc}/gu, '·') } : piece,
    ),
  });
  report({
    span: node,
    related: [...related, ...originOf(cause, node)],
    // `<folder>` is a blank for the script's user to fill in.
    severity: /(^|[\\/])<\w|<[\w .-]{3,}>/.test(flatten(path)) ? 'information' : 'warning',
    message: `${found.words}, so ${shown} cannot ${!use || use.effect === 'write' ? 'be created' : 'exist'}.`,
    fixes: [mendEscape(analysis, cause, node), discardOutput(naming)],
  });
}

function pieceAt(path: Text, index: number): Piece | undefined {
  return path.pieces[slice(path, 0, index + 1).pieces.length - 1];
}

function faultIn(analysis: Analysis, { path, use }: Naming): { index: number; words: string } | undefined {
  const flat = flatten(path);
  if (analysis.target === 'pwsh-unix') return undefined;
  const control = flat.search(/[^\x20-\uFFFF]/);
  if (control >= 0) return { index: control, words: 'An escape with a backtick puts a control character into the name' };
  // Where the parameter takes a pattern, a wildcard may pick a file that is there.
  const isPattern =
    use?.wildcards &&
    (flat.includes('*') ||
      (/^(Set|Add|Clear)-Content$/.test(use.command) && !/\?(\.\w+)?$/.test(flat)) ||
      !createdBy(analysis, use));
  // Many cmdlets look a pattern up in the folders above the name.
  const picksFolder = use?.consumer === 'powershell' && !/[?*][^\\/]*$/.test(flat);
  const refused = flat.search(isPattern || picksFolder ? /[<>"|]/ : /[<>"|?*]/);
  if (refused >= 0) return { index: refused, words: `Windows allows no ${flat.charAt(refused)} in a name` };
  const colon = /^[^\\/:.]+(\d:\d|\w: )|(?<!\\\\)[\\/][^\\/:.]{2,}:[^\\/:]/.exec(flat);
  if (colon) return { index: flat.indexOf(':', colon.index + 1), words: 'Windows allows no colon in a name' };
  const device = /(?<=^|[\\/])(con|prn|aux|nul|com[1-9]|lpt[1-9])(?=\.[^\\/]*$|$|[\\/])/i.exec(flat);
  // A device's name alone may be meant as that device, but PowerShell's redirection refuses it.
  const isMeant =
    device?.[0] === flat &&
    use !== undefined &&
    use.command !== 'New-Item' &&
    !(use.site.kind === 'redirection' && analysis.target === 'powershell-5.1');
  return device && !isMeant && !flat.startsWith(`${holeMark}:`)
    ? { index: device.index, words: `Windows keeps the name ${device[0].toUpperCase()} for a device` }
    : undefined;
}

function mendEscape({ script }: Analysis, cause: Piece, node: Node): Fix | undefined {
  const origin = cause.kind === 'literal' && isOnlyFor(script, cause, node) ? cause.origin : undefined;
  const written = origin && textOf(origin);
  const mended = written?.replace(/(\\?)`([0abfnrtv])(?=\w)/g, '\\$2');
  return origin && mended && mended !== written && !mended.includes('`')
    ? fix('Write a backslash for the backtick', false, { span: origin, text: mended })
    : undefined;
}

function discardOutput({ use, node }: Naming): Fix | undefined {
  return use?.site.kind === 'redirection' && /^nul$/i.test(textOf(node))
    ? fix('Redirect to $null', false, { span: node, text: '$null' })
    : undefined;
}
