import { sourceOf } from '../../evaluate/facts/dataflow';
import { destinationsOf } from '../../evaluate/facts/places';
import { callsOf, indexBy, select } from '../../evaluate/facts/selection';
import { isBareDrive } from '../../evaluate/facts/origins';
import type { Access, Argument } from '../../evaluate/facts/facts';
import type { Node } from '../../syntax/tree';
import { stringsOf } from '../../values/as-text';
import { flatten } from '../../values/text';
import type { Piece } from '../../values/value';
import { fix, operandOf, replaceNode } from '../fixing/edits';
import type { Rule, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { show } from '../support/wording';
import { checkBranches } from './branches';
import { checkCharacters } from './characters';
import { checkDates } from './dates';
import { datedArguments, type Naming, namingsOf, oddlyNamedReads } from './namings';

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
A registry key's name may hold a slash, as \`RC4 128/128\` does, but \`New-Item\` makes two keys of it.

Some formats are legal but never meant: \`mm\` in the place of the month, and \`YYYY\` and \`DD\`, which stay as they are.
\`hh\` without \`tt\` is the 12-hour clock, so a run in the evening can meet the morning's name; that is held back under \`rerun\`.
A Git branch in a file's name may bring a slash; that is held back under \`odd-name\`, except for a whole ref or a pull request's branch.

The rule is silent on \`yyyy/MM\` where it makes folders, on an alternate data stream (\`a.txt:tag\`), on a blank to fill in such as
\`<folder>\`, on what only Windows refuses if the target is Unix, and on drives that hold no files. The fixes change the name, so they are unsafe.`,
    wrong: `Set-Content -LiteralPath "C:\\logs\\run $(Get-Date).log" -Value started`,
    right: `Set-Content -LiteralPath "C:\\logs\\run $(Get-Date -Format 'yyyy-MM-dd_HH-mm-ss').log" -Value started`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    conditions: ['rerun', 'odd-name'],
  },
  check(context) {
    const { analysis } = context;
    for (const naming of namingsOf(analysis)) {
      checkDates(context, naming);
      checkSystemText(context, naming);
      checkBranches(context, naming);
      if (!checkWholePath(context, naming)) checkCharacters(context, naming);
    }
    for (const naming of datedArguments(analysis)) checkDates(context, naming);
    for (const naming of oddlyNamedReads(analysis)) checkCharacters(context, naming);
    for (const access of keysWithSlash(analysis)) checkKeyName(context, access);
    if (callsOf(analysis, 'out-string').length > 0) checkLineEnds(context);
  },
};

/** A slash inside the last name of a path that is otherwise written with backslashes. */
const slashedName = /\\([^\\/]*\w)\/(\w[^\\/]*)$/;

const keysWithSlash = select(
  'accesses',
  ({ command, paths }) => command === 'New-Item' && paths.some((path) => slashedName.test(flatten(path))),
);

function checkKeyName({ analysis, report }: RuleContext, access: Access): void {
  const key = destinationsOf(analysis, access).find(({ isRegistryKey }) => isRegistryKey);
  const [, parent, child] = (key && slashedName.exec(flatten(key.path))) ?? [];
  const isInOneString = key?.path.pieces.some((piece) => piece.kind === 'literal' && piece.text.endsWith(`${parent}/${child}`));
  if (isInOneString)
    report({
      span: access.node,
      message: `PowerShell reads a slash in a key's name as a separator, so this makes the key '${child}' inside '${parent}'. CreateSubKey of .NET keeps the slash.`,
    });
}

function checkLineEnds({ analysis, report }: RuleContext): void {
  for (const { node, command, action, at } of analysis.accesses) {
    const source = sourceOf(analysis, node, at);
    const last = source.kind === 'pipeline' ? source.stages.at(-1) : undefined;
    if (action === 'hand' || last?.kind !== 'command' || last.key !== 'out-string' || last.elements.length > 0) continue;
    report({
      span: last,
      message: `Out-String ends its text with a line end, which ${command} takes for part of the name.`,
      related: [{ span: node, message: 'It is used as a path here.' }],
    });
  }
}

function checkSystemText({ analysis, report }: RuleContext, { node, path }: Naming): void {
  if (analysis.target === 'pwsh-unix') return;
  for (const [index, piece] of path.pieces.entries()) {
    if (index === 0 || piece.kind !== 'hole' || piece.role !== 'opaque' || piece.source) continue;
    const origin = piece.origin as Node | undefined;
    const member = origin && 'key' in origin ? `${origin.key}${piece.name}` : '';
    const isInName = path.pieces.slice(index + 1).every((rest) => rest.kind === 'hole' || !/[\\/]/.test(rest.text));
    if (isInName && ['whoami', 'whoami.exe', 'getcurrent.name'].includes(member))
      report({ span: node, message: 'An account is named DOMAIN\\user, and the backslash starts a folder that is not meant.' });
    else if (member === 'timeofday')
      report({ span: node, message: 'TimeOfDay gives text such as 22:41:53.1234567, and Windows allows no colon in a name.' });
  }
}

/** A literal stays the same through operations that copy it. */
function identityOf(piece: Piece): object {
  return (piece.kind === 'literal' && piece.origin) || piece;
}

function startsOf({ value }: Argument): object[] {
  return stringsOf(value).flatMap(({ pieces: [first] }) => (first ? identityOf(first) : []));
}

const joinsOfLaterPart = indexBy('joins', ({ by, parts }) => (by === 'text' ? parts.slice(1).flatMap(startsOf) : []));

function startsFullPath(piece: Piece): boolean {
  return piece.kind === 'hole'
    ? piece.form === 'full' && !isBareDrive(piece)
    : piece.offset === 0 && /^[a-z]:[\\/]/i.test(piece.text);
}

/** A full path that starts in the middle of a name. One that follows a separator is `absolute-child`'s. */
function checkWholePath({ analysis, report }: RuleContext, { node: argument, path, at }: Naming): boolean {
  const endsInName = (piece: Piece | undefined): boolean =>
    piece?.kind === 'literal' && piece.origin !== undefined && /[\w .-]$/.test(piece.text) && piece.text.trim() !== '';
  const inner = path.pieces.find((piece, index) => startsFullPath(piece) && endsInName(path.pieces[index - 1]));
  if (!inner) return false;
  const [join] = joinsOfLaterPart(analysis, identityOf(inner));
  const part = join?.parts.slice(1).find((one) => startsOf(one).includes(identityOf(inner)))?.node;
  const { node, related } = blame(argument, at, inner);
  const operand = part && operandOf(part);
  report({
    span: inner.via?.as === 'string' ? inner.via.at : node,
    related: [...related, ...originOf(inner, node, 'The path comes from here.')],
    message: `A whole path ends up inside a name, which gives ${show(analysis, path)}.`,
    fixes: [
      part &&
        fix(
          'Use only its last name',
          false,
          replaceNode(analysis.script, part, operand && `[IO.Path]::GetFileName(${operand})`, 'typed'),
        ),
    ],
  });
  return true;
}
