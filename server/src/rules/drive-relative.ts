import type { Analysis, Join, PathUse } from '../evaluate/facts/facts';
import { textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { excerpt } from '../values/describe';
import { flatten, leadingHole, loneHole, slice, writtenSpan } from '../values/text';
import type { Text } from '../values/value';
import type { Edit, Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { binds, expressionBehind } from './support/call-facts';
import { argumentOf, fix, insertAt, isOnlyFor, operandOf, quote, replaceNode } from './fixing/edits';
import { isStartOfUse } from './support/path-index';
import { isInText, oncePerRun } from './support/per-run';
import { oddlyWritten, operandsOf } from './support/same-place';
import { callsOf, programsOf, select } from './support/selection';
import { someText, textsOf } from './support/values';
import { show } from './support/wording';

export const driveRelative: Rule = {
  id: 'drive-relative',
  severity: 'warning',
  docs: {
    summary: 'A drive letter lacks its `\\`, so the path starts from wherever the session last was on that drive.',
    cause: `
On Windows \`C:tools\` is not \`C:\\tools\`: it means \`tools\` in the current folder of drive C. \`$env:SystemDrive\` and
\`$env:HOMEDRIVE\` have no final \`\\\` either, and on 5.1 \`[IO.Path]::Combine('C:', 'tools')\` adds none. Such a path works
while the location is the drive's root, or is on another drive.

The rule is silent on the drives of other providers, such as \`Env:PATH\` and \`HKLM:Software\`, and on \`Set-Location D:\`.`,
    wrong: `Get-Content C:tools\\notes.txt`,
    right: `Get-Content C:\\tools\\notes.txt`,
    targets: ['pwsh-windows', 'powershell-5.1'],
  },
  check(context) {
    const { analysis } = context;
    if (analysis.target === 'pwsh-unix') return;
    oncePerRun(context, checkTexts);
    if (analysis.target !== 'powershell-5.1') return;
    for (const join of joinsOnDrives(analysis)) if (join.by === 'Combine') checkCombined(context, join);
  },
};

const joinsOnDrives = select('joins', ({ parts: [head] }) => head && someText(head.value, mayBeDrive));
const listingsOfDrives = select(
  'uses',
  ({ command, paths }) =>
    command === 'Get-ChildItem' && paths.some((path) => driveLength(path) > 0 || loneHole(path)?.role === 'opaque'),
);

function checkTexts(context: RuleContext): void {
  const { analysis } = context;
  for (const join of joinsOnDrives(analysis)) if (join.by === 'text') checkGlued(context, join);
  if (
    /\.[Dd](rive[Ll]etter|evice[Ii])/.test(analysis.script.source.text) ||
    callsOf(analysis, 'split-path').some((call) => binds(call, 'qualifier'))
  ) {
    for (const join of analysis.joins) if (join.by === 'text') checkQueriedDrive(context, join);
  }
  const copies = programsOf(analysis).filter(({ key }) => /^(robocopy|xcopy)(\.exe)?$/.test(key));
  const uses = [
    ...oddlyWritten(analysis).filter(({ consumer }) => consumer !== 'program'),
    ...listingsOfDrives(analysis),
    ...copies.flatMap((call) => operandsOf(call).slice(0, 2)),
  ];
  for (const use of uses) for (const path of use.paths) checkWritten(context, use, path);
}

/** How much of a text is the drive that it starts with: `C:`, or a variable that holds one. */
function driveLength(path: Text): number {
  const first = path.pieces[0];
  if (first?.kind === 'hole') {
    if (first.role === 'parameter' && /(drive|letter)$/i.test(first.name) && /^.:(?!:)/.test(flatten(path))) return 2;
    return first.role === 'environment' && first.up === 0 && /^(system|home)drive$/i.test(first.name) ? 1 : 0;
  }
  return first && /^[a-z]:(?!:)/i.test(first.text.length > 2 ? first.text : flatten(path)) ? 2 : 0;
}

function mayBeDrive({ pieces }: Text): boolean {
  const last = pieces.length <= 2 ? pieces.at(-1) : undefined;
  return last?.kind === 'hole' ? last.role === 'environment' : last !== undefined && last.text.endsWith(':');
}

function isBareDrive(path: Text): boolean {
  return driveLength(path) > 0 && flatten(path).length === driveLength(path);
}

/** An unknown may start with its own separator, as `$env:HOMEPATH` does, unless it is called a name. */
function startsWithName(rest: Text): boolean {
  const first = leadingHole(rest);
  if (!first) return /^\w/.test(flatten(rest));
  return first.form === 'name' || first.form === 'relative' || (!first.form && /name$/i.test(first.name));
}

function words(analysis: Analysis, path: Text): string {
  const drive = show(analysis, slice(path, 0, driveLength(path)));
  return `${show(analysis, path)} has no \\ after the drive, so it starts from the current folder on ${drive}, not from its root.`;
}

function checkGlued({ analysis, report }: RuleContext, { node, parts: [head, next], result }: Join): void {
  if (!head || !next || !textsOf(head.value).some(isBareDrive)) return;
  const path = textsOf(result).find((one) => driveLength(one) > 0 && startsWithName(slice(one, driveLength(one))));
  if (!path || !isStartOfUse(analysis, path, ({ consumer }) => consumer !== 'program' || leadingHole(path))) return;
  const isPlus = node.kind === 'binary' && node.operator === '+';
  const edit =
    node.kind === 'template'
      ? insertAt(node, head.node.end, '\\')
      : isPlus
        ? insertAt(node, head.node.end, " + '\\'")
        : undefined;
  report({ span: node, message: words(analysis, path), fixes: [fix('Insert \\', false, edit)] });
}

/** `"$($volume.DriveLetter):Windows"`, and a name glued to a disk's `DeviceID` or to `Split-Path -Qualifier`. */
function checkQueriedDrive({ analysis, report }: RuleContext, { node, parts, result, at }: Join): void {
  const [head, next] = parts;
  if (!head || !next || head.value.kind !== 'text' || loneHole(head.value)?.role !== 'opaque' || result.kind !== 'text') return;
  const rest = result.pieces[1];
  if (rest?.kind !== 'literal' || !/^:?[a-z]/i.test(rest.text)) return;
  const hasColon = rest.text.startsWith(':');
  const written = textOf(expressionBehind(analysis, head.node, at));
  const isDrive = hasColon
    ? /\.DriveLetter$/i.test(written)
    : /^Split-Path\b.*\s-Q/i.test(written) || (/\.DeviceID$/i.test(written) && isInText(node.source, /LogicalDisk/i));
  if (!isDrive || !isStartOfUse(analysis, result)) return;
  const colon = hasColon ? writtenSpan(rest, 1) : undefined;
  const end = colon?.end ?? (node.kind === 'template' && !hasColon ? head.node.end : undefined);
  report({
    span: node,
    // On the drives that the session has not visited, the current folder is the root.
    severity: /^Split-Path/i.test(written) ? 'warning' : 'information',
    message: `${excerpt(node, 60)} has no \\ after the drive, so it starts from the current folder on that drive, not from its root.`,
    fixes: [fix('Insert \\', false, end === undefined ? undefined : insertAt(node, end, '\\'))],
  });
}

/** `Get-ChildItem $disk.DeviceID` lists the location, on the drive that the session is on. */
function checkListedDisk({ analysis, report }: RuleContext, { node, at }: PathUse): void {
  if (!/\.DeviceID$/i.test(textOf(expressionBehind(analysis, node, at))) || !isInText(node.source, /LogicalDisk/i)) return;
  report({
    span: node,
    message: `A DeviceID such as C: has no \\, so this lists the current folder on that drive, not its root.`,
    fixes: [fix('Insert \\', false, withSeparator(analysis, node))],
  });
}

function checkCombined({ analysis, report }: RuleContext, { parts: [head, next], at }: Join): void {
  const drive = head && textsOf(head.value).find(isBareDrive);
  const [cause] = drive?.pieces ?? [];
  if (!head || !next || !drive || !cause || !textsOf(next.value).some(startsWithName)) return;
  const { node, related } = blame(head.node, at, cause);
  report({
    span: node,
    message:
      `On Windows PowerShell 5.1 Combine adds no \\ after ${show(analysis, drive)}, ` +
      `so the result starts from the current folder on that drive.`,
    related,
    fixes: [fix('Insert \\', false, withSeparator(analysis, node))],
  });
}

function withSeparator({ script }: Analysis, node: Node): Edit | undefined {
  if (node.kind === 'string')
    return replaceNode(
      script,
      node,
      node.quoting === 'bare' && argumentOf(node) ? `${node.value}\\` : quote(`${node.value}\\`),
      'value',
    );
  const operand = operandOf(node);
  return node.kind === 'variable'
    ? replaceNode(script, node, `"${operand}\\"`, 'value')
    : replaceNode(script, node, operand && `${operand} + '\\'`, 'operation');
}

function checkWritten(context: RuleContext, use: PathUse, path: Text): void {
  const { analysis, report } = context;
  if (use.command === 'Get-ChildItem' && loneHole(path)?.role === 'opaque') return checkListedDisk(context, use);
  const first = path.pieces[0];
  const length = driveLength(path);
  if (
    !first ||
    length === 0 ||
    use.at.drives.some(({ name }) => `${name}:`.toLowerCase() === flatten(path).slice(0, 2).toLowerCase())
  )
    return;
  // Scripts mostly run from the system drive, where its bare letter is the location.
  const isTrimmed = first.kind === 'literal' && /^.:[\\/]$/.test(first.origin?.value ?? '');
  const listsLocation =
    use.command === 'Get-ChildItem' && isBareDrive(path) && (isTrimmed || /^(c:|\uFFFC)$/i.test(flatten(path)));
  // In `"${letter}:tools"`, the colon is in the second piece.
  const written = (first.kind === 'literal' ? first.text.length === 1 : length === 2) ? path.pieces[1] : first;
  const colon = written?.kind === 'literal' && written.origin ? /^.?:(?=\w)/.exec(written.text)?.[0] : undefined;
  if (!listsLocation && !colon) return;
  const { node, related } = blame(use.node, use.at, first);
  const drive =
    written?.kind === 'literal' && !isTrimmed && isOnlyFor(analysis.script, written, node)
      ? writtenSpan(written, colon?.length)
      : undefined;
  report({
    span: node,
    message: words(analysis, path),
    related,
    fixes: [
      fix(
        'Insert \\',
        false,
        drive
          ? insertAt(drive, drive.end, '\\')
          : listsLocation && use.paths.length === 1
            ? withSeparator(analysis, node)
            : undefined,
      ),
    ],
  });
}
