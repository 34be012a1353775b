import type { Analysis, MemberUse, PathUse } from '../evaluate/facts/facts';
import { textOf } from '../syntax/positions';
import { entryOf, looksLikePath, placeOf } from '../values/path-facts';
import { flatten, text } from '../values/text';
import type { Entry, Text } from '../values/value';
import type { Edit, Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { boundWord, callOfUse, isInPester, mayBeReported } from './support/call-facts';
import { argumentOf, fix, replaceNode } from './fixing/edits';
import { createdBy, fullPathsOf, usesAfter, visitsOf } from './support/same-place';
import { indexBy, membersOf, select } from './support/selection';
import { guardsAt } from './support/values';
import { show } from './support/wording';

export const wrongExists: Rule = {
  id: 'wrong-exists',
  severity: 'warning',
  docs: {
    summary: 'A test for a file is made on a folder, or the other way round, so it is always false.',
    cause: `
\`[IO.File]::Exists\` is false for a folder, \`[IO.Directory]::Exists\` is false for a file, and neither expands a
wildcard. None of them fails, so the script just takes the other branch. \`Test-Path -PathType\` and the \`Exists\` of a
\`[IO.FileInfo]\` or \`[IO.DirectoryInfo]\` are as particular.

A path is known to be a file or a folder by where it came from, by what the workspace holds, or by what the script
creates there. The rule is silent where the script asks both questions about one path. The fixes change which branch
is taken, so they are unsafe.`,
    wrong: `if (-not [IO.File]::Exists($PSScriptRoot)) { throw 'The folder is gone.' }`,
    right: `if (-not [IO.Directory]::Exists($PSScriptRoot)) { throw 'The folder is gone.' }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const use of testsOfKind(context.analysis)) {
      const asked = mayBeReported(context.analysis, use.node, use.at) ? kindAskedBy(context.analysis, use) : undefined;
      if (asked) checkTest(context, use, asked);
    }
    for (const member of membersOf(context.analysis, 'exists')) if (member.node.kind === 'member') checkProperty(context, member);
  },
};

const testsOfKind = select(
  'uses',
  (use) => use.effect === 'test' && (use.command === 'Test-Path' ? mayHavePathType(use) : use.entry),
);

function mayHavePathType({ site }: PathUse): boolean {
  return /\s-(patht|t)|@/i.test(textOf(site));
}

function kindAskedBy(analysis: Analysis, use: PathUse): Entry | undefined {
  if (use.command !== 'Test-Path') return use.entry;
  const type = mayHavePathType(use) ? boundWord(callOfUse(analysis, use), 'pathtype') : undefined;
  return type === 'leaf' ? 'file' : type === 'container' ? 'folder' : undefined;
}

function checkTest(context: RuleContext, use: PathUse, asked: Entry): void {
  const { analysis, report } = context;
  const [path] = use.paths;
  const isCmdlet = use.consumer === 'powershell';
  // In a function, `-PathType` sorts what the callers give; only a test that can never pass is a mistake.
  const { node, related } = path?.pieces[0] ? blame(use.node, use.at, path.pieces[0]) : { node: use.node, related: [] };
  if (!path || (isCmdlet && (node !== use.node || use.paths.length > 1))) return;
  const argument = use.site.kind === 'invocation' && node === use.node ? argumentOf(use.node) : undefined;
  const useTestPath = (code: string): Edit | undefined =>
    replaceNode(analysis.script, use.site, argument && `Test-Path ${code}`, 'command');
  const pattern = isCmdlet ? undefined : use.paths.find((one) => /\*|\w\?/.test(flatten(one)));
  if (pattern && !isInPester(use.at)) {
    const message = `${use.command} does not expand wildcards, so it is always false for ${show(analysis, pattern)}.`;
    const type = asked === 'file' ? 'Leaf' : 'Container';
    return report({
      span: node,
      related,
      message,
      fixes: [fix('Use Test-Path', false, useTestPath(`-Path ${argument} -PathType ${type}`))],
    });
  }
  const actual = asked === 'file' ? 'folder' : 'file';
  const fulls = fullPathsOf(analysis, use);
  const index = use.paths.findIndex((one, at) => isKnownToBe(context, use, one, fulls[at] ?? one, actual));
  const wrong = use.paths[index];
  // Beside a caller's unknown value, a default counts as one caller; of several known ones, the test may be picking some.
  const isPicking = use.paths.some(
    (other) => other !== wrong && !other.pieces.some((piece) => piece.kind === 'hole' && piece.role === 'parameter'),
  );
  if (!wrong || isPicking || isInPester(use.at)) return;
  report({
    span: node,
    related,
    message: `${show(analysis, wrong)} is a ${actual}, so ${isCmdlet ? 'with this -PathType Test-Path' : use.command} is always false for it.`,
    fixes: [
      node === use.node ? fix(`Test for a ${actual}`, false, askFor(analysis, use, actual)) : undefined,
      fix('Use Test-Path, which takes both', false, useTestPath(`-LiteralPath ${argument}`)),
    ],
  });
}

function systemEntryOf(path: Text): Entry | undefined {
  return /^c:\\(program files( \(x86\))?|programdata|users|windows(\\(system32|temp))?)$/i.test(flatten(path))
    ? 'folder'
    : undefined;
}

/** The branch that the test opens reads the item as what the test has just ruled out. */
function isThenUsedAs(analysis: Analysis, test: PathUse, full: Text, kind: Entry): boolean {
  if (!usesAfter(analysis, test).some(({ entry, at }) => entry === kind && at.guards?.condition === test.site)) return false;
  const next = visitsOf(analysis, test, full).after.find(({ relation }) => relation === 'same')?.use;
  const guard = next?.at.guards;
  return (
    guard?.condition === test.site && guard.holds && next?.entry === kind && next.effect !== 'write' && next.effect !== 'test'
  );
}

const jumpsWhen = indexBy('exits', ({ node, at: { guards } }) =>
  node.kind === 'jump' && guards?.holds ? [guards.condition] : [],
);

function isKnownToBe({ analysis, project }: RuleContext, use: PathUse, path: Text, full: Text, kind: Entry): boolean {
  const place = placeOf(full);
  const sure = entryOf(path) ?? (place === undefined ? systemEntryOf(path) : project.files.kindOf(place));
  if (sure !== undefined && sure !== kind) return false;
  if (sure === undefined && use.consumer === 'powershell') return isThenUsedAs(analysis, use, full, kind);
  const { before, after } = visitsOf(analysis, use, full);
  const visits = [...before, ...after].filter(({ relation }) => relation !== 'above');
  const same = visits.filter(({ relation }) => relation === 'same').map((visit) => visit.use);
  if (same.some((other) => other.effect === 'test' && kindAskedBy(analysis, other) !== kindAskedBy(analysis, use))) return false;
  if (sure !== undefined) return true;
  // A script that goes on to the other kind where the test fails is sorting the two.
  const isSorting = ({ at }: PathUse): boolean => guardsAt(at).some(({ condition, holds }) => condition === use.site && !holds);
  if (same.some((other) => other.effect === 'read' && isSorting(other))) return false;
  const kinds = visits.flatMap(({ use: other, relation }) =>
    relation === 'below' ? 'folder' : other.effect === 'test' ? [] : (createdBy(analysis, other) ?? other.entry ?? []),
  );
  // `if (File.Exists($x)) { throw }` before a folder is made there checks that the name is free.
  const isClearingTheWay =
    !before.some((visit) => visit.relation === 'same' && createdBy(analysis, visit.use) === kind) &&
    (same.some((other) => other.effect === 'delete') || (kind === 'folder' && jumpsWhen(analysis, use.site).length > 0));
  if (isClearingTheWay) return false;
  if (kinds.length > 0) return kinds.every((one) => one === kind);
  return kind === 'file' && looksLikePath(text(flatten(path).replace(/^.*[\\/]|\s/g, '')));
}

function askFor(analysis: Analysis, use: PathUse, kind: Entry): Edit | undefined {
  if (use.site.kind === 'invocation') {
    const { receiver } = use.site;
    const written = textOf(receiver);
    const changed = written.replace(/(File|Directory)\]$/i, kind === 'file' ? 'File]' : 'Directory]');
    return receiver.kind === 'type' && changed !== written ? { span: receiver, text: changed } : undefined;
  }
  const type = callOfUse(analysis, use)?.binding?.bound.get('pathtype')?.node;
  return type?.kind === 'string'
    ? { span: type, text: textOf(type).replace(type.value, kind === 'file' ? 'Leaf' : 'Container') }
    : undefined;
}

function checkProperty({ analysis, report }: RuleContext, { node, receiver, at }: MemberUse): void {
  const written = receiver.kind === 'item' ? receiver.written : undefined;
  const actual = written && entryOf(written);
  if (!written || !actual || receiver.kind !== 'item' || receiver.entry === actual || isInPester(at)) return;
  const type = actual === 'file' ? '[IO.DirectoryInfo]' : '[IO.FileInfo]';
  report({ span: node, message: `${show(analysis, written)} is a ${actual}, so Exists of an ${type} for it is always false.` });
}
