import { binds } from '../evaluate/facts/bindings';
import { pathUsesOf, sourceOf } from '../evaluate/facts/dataflow';
import type { Analysis, Argument, Join, Moment } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { usesStartingWith } from '../evaluate/facts/path-evidence';
import { callsAt, programsOf, select } from '../evaluate/facts/selection';
import type { Node } from '../syntax/tree';
import { constantOf, stringsOf } from '../values/as-text';
import { afterPrefix } from '../values/path-facts';
import { flatten, leadingHole, loneHole, slice, writtenSpan } from '../values/text';
import type { Text } from '../values/value';
import { fix, insertAt, isOnlyFor, operandOf, quote, replaceNode } from './fixing/edits';
import type { Edit, Report, Rule, RuleContext, Wording } from './rule';
import { blame } from './support/blame';
import { show } from './support/wording';

export const driveRelative: Rule = {
  id: 'drive-relative',
  severity: 'warning',
  docs: {
    summary: 'A drive letter lacks its `\\`, so the path starts from wherever the session last was on that drive.',
    cause: `
On Windows \`C:tools\` is not \`C:\\tools\`: it means \`tools\` in the current folder of drive C. \`$env:SystemDrive\` and
\`$env:HOMEDRIVE\` have no final \`\\\` either, and on 5.1 \`[IO.Path]::Combine('C:', 'tools')\` adds none. Such a path works
while the location is the drive's root, or is on another drive. A bare \`C:\` is that folder itself, also to \`Resolve-Path\`
and \`Get-ChildItem\`. A finding is held back where the drive is not the system's, or where a caller may give the \`\\\`.

The rule is silent on the drives of other providers, such as \`Env:PATH\` and \`HKLM:Software\`, and on \`Set-Location D:\`.`,
    wrong: `Get-Content C:tools\\notes.txt`,
    right: `Get-Content C:\\tools\\notes.txt`,
    targets: ['pwsh-windows', 'powershell-5.1'],
    conditions: ['elsewhere'],
  },
  check(context) {
    const { analysis } = context;
    if (analysis.target === 'pwsh-unix') return;
    for (const join of joinsOnDrives(analysis)) {
      if (join.by === 'text') checkGlued(context, join);
      else if (join.by === 'Combine' && analysis.target === 'powershell-5.1') checkCombined(context, join);
    }
    for (const use of usesOfDrives(analysis)) {
      for (const path of use.paths) checkWritten(context, use, path, use.at);
      if (takesRoot.test(use.command) && !isInTest(use.at)) for (const path of use.paths) checkBare(context, use, path, use.at);
    }
    for (const { words, at } of programsOf(analysis).filter(({ key }) => /^(robocopy|xcopy)(\.exe)?$/.test(key)))
      for (const given of words.slice(0, 2).flatMap(({ argument }) => argument ?? []))
        for (const path of stringsOf(given.value)) checkWritten(context, given, path, at);
  },
};

/** These take `C:` for the current folder there. To `Set-Location` that is what it is meant to be. */
const takesRoot = /^(Get-(ChildItem|Item|Acl)|Set-Acl|(Resolve|Convert)-Path|(Copy|Move)-Item)$/;

function mayLackRoot({ pieces: [first, second] }: Text): boolean {
  if (first?.kind === 'literal') return /^[a-z](:(?![\\/])|$)/i.test(first.text);
  return (
    first !== undefined &&
    (!first.form || first.role === 'environment') &&
    (second?.kind !== 'literal' || /^[:\w]/.test(second.text))
  );
}

const joinsOnDrives = select('joins', ({ parts: [head] }) => head && stringsOf(head.value).some(mayLackRoot));
const usesOfDrives = select('uses', ({ consumer, paths }) => consumer !== 'program' && paths.some(mayLackRoot));

/** How much of a text is the drive that it starts with: `C:`, an unknown that is such, or an unknown letter and its colon. */
function driveLength(analysis: Analysis, path: Text, node: Node, at: Moment): number {
  const [first, flat] = [leadingHole(path), flatten(path)];
  if (!first)
    return /^[a-z]:(?!:)/i.test(flat) && !at.drives.some(({ name }) => name.toLowerCase() === flat[0]?.toLowerCase()) ? 2 : 0;
  if (first.role === 'environment')
    return first.up === 0 && ['systemdrive', 'homedrive'].includes(first.name.toLowerCase()) ? 1 : 0;
  if (first.reason !== 'command' && flat[1] !== ':') return 0;
  const source = sourceOf(analysis, node, at);
  const property = source.kind === 'member' ? source.key : undefined;
  // After a file's path, a colon starts the name of a stream.
  const mayBeLetter = first.parameter && usesStartingWith(analysis, first).length === 0 && /^.:.*\.\w{1,4}$|^.:\w+\\/.test(flat);
  if (/^.:(?!:)/.test(flat)) return property === 'driveletter' || mayBeLetter ? 2 : 0;
  const [call] = callsAt(analysis, first.origin);
  const isDisk = call?.words.some(({ argument }) => /logicaldisk/i.test(constantOf(argument?.value) ?? ''));
  return (property === 'deviceid' && isDisk) || (call?.node === source && binds(call, 'qualifier')) ? 1 : 0;
}

function startsWithName(rest: Text): boolean {
  const first = leadingHole(rest);
  return first ? first.form === 'name' || first.form === 'relative' : /^\w/.test(flatten(rest));
}

function lacksRoot(analysis: Analysis, path: Text, length: number): Wording {
  return `${show(analysis, path)} has no \\ after the drive, so it starts from the current folder on ${show(analysis, slice(path, 0, length))}, not from its root.`;
}

/** On a drive that the session has not visited, the current folder is the root. */
const ifVisited: Pick<Report, 'when'> = { when: ['elsewhere'] };

function checkGlued({ analysis, report }: RuleContext, { node, parts: [head], result, at }: Join): void {
  for (const path of stringsOf(result)) {
    const length = head ? driveLength(analysis, path, head.node, at) : 0;
    const headLength = flatten((head && stringsOf(head.value)[0]) ?? path).length;
    const rest = slice(path, length);
    const given = leadingHole(rest)?.parameter && !startsWithName(rest) ? leadingHole(rest) : undefined;
    if (!head || length === 0 || headLength > length || !(given || startsWithName(rest))) continue;
    const uses = pathUsesOf(analysis, node).filter(({ consumer }) => consumer !== 'program' || leadingHole(path));
    if (!uses.some(({ paths }) => paths.some((one) => afterPrefix(one, path)))) continue;
    const [, second] = path.pieces;
    const end = headLength === length ? head.node : second?.kind === 'literal' ? writtenSpan(second, 1) : undefined;
    const isSum = node.kind === 'binary' && node.operator === '+' && end === head.node;
    const edit = end && (isSum || node.kind === 'template') ? insertAt(node, end.end, isSum ? " + '\\'" : '\\') : undefined;
    report({
      span: node,
      ...(given || (leadingHole(path) && length === 2) ? ifVisited : {}),
      message: (given ? `If $${given.name} does not start with \\, ` : '') + lacksRoot(analysis, path, length),
      fixes: [fix('Insert \\', false, edit)],
    });
  }
}

function checkCombined({ analysis, report }: RuleContext, { parts: [head, next], at }: Join): void {
  const drive = head && stringsOf(head.value).find((one) => driveLength(analysis, one, head.node, at) === flatten(one).length);
  const cause = drive?.pieces[0];
  if (!head || !next || !drive || !cause || !stringsOf(next.value).some(startsWithName)) return;
  const { node, related } = blame(head.node, at, cause);
  report({
    span: node,
    message: `On Windows PowerShell 5.1 Combine adds no \\ after ${show(analysis, drive)}, so the result starts from the current folder on that drive.`,
    related,
    fixes: [fix('Insert \\', false, withSeparator(analysis, node))],
  });
}

function checkWritten({ analysis, report }: RuleContext, given: Argument, path: Text, at: Moment): void {
  const [first] = path.pieces;
  if (first?.kind !== 'literal' || !first.origin || !/^.:\w/.test(first.text) || !driveLength(analysis, path, given.node, at))
    return;
  const { node, related } = blame(given.node, at, first);
  const drive = isOnlyFor(analysis.script, first, node) ? writtenSpan(first, 2) : undefined;
  const fixes = [fix('Insert \\', false, drive && insertAt(drive, drive.end, '\\'))];
  report({ span: node, message: lacksRoot(analysis, path, 2), related, fixes });
}

function checkBare({ analysis, report }: RuleContext, given: Argument, path: Text, at: Moment): void {
  const [first] = path.pieces;
  if (!first || driveLength(analysis, path, given.node, at) !== flatten(path).length) return;
  // Scripts mostly run from the system drive, and one that has trimmed `D:\` meant the root.
  const isMeantAsRoot = first.kind === 'hole' || /^c:$/i.test(first.text) || /^.:[\\/]$/.test(first.origin?.value ?? '');
  const { node, related } = blame(given.node, at, first);
  const drive = loneHole(path)?.role === 'opaque' ? 'A drive such as C:' : show(analysis, path);
  report({
    span: node,
    ...(isMeantAsRoot ? {} : ifVisited),
    message: `${drive} has no \\ after it, so it means the current folder on that drive, not its root.`,
    related,
    fixes: [fix('Insert \\', false, stringsOf(given.value).length === 1 ? withSeparator(analysis, node) : undefined)],
  });
}

function withSeparator({ script }: Analysis, node: Node): Edit | undefined {
  if (node.kind === 'string')
    return replaceNode(script, node, node.quoting === 'bare' ? `${node.value}\\` : quote(`${node.value}\\`), 'value');
  const operand = operandOf(node);
  return node.kind === 'variable'
    ? replaceNode(script, node, `"${operand}\\"`, 'value')
    : replaceNode(script, node, operand && `${operand} + '\\'`, 'operation');
}
