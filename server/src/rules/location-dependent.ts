import type { Analysis, PathUse } from '../evaluate/facts/facts';
import { formOf } from '../paths/root';
import { contains, textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { flatten, leadingHole, loneHole, slice } from '../values/text';
import type { Text } from '../values/value';
import type { Edit, Rule, RuleContext } from './rule';
import { blame, originOf } from './support/blame';
import { escapeInQuotes, fix, replaceNode } from './fixing/edits';
import { candidatesFor, isGiven, isUsed } from './support/path-index';
import { callsOf, select } from './support/selection';
import { anchorEdit, kindBeside, plainText, scriptRootEdit } from './support/anchors';

export const locationDependent: Rule = {
  id: 'location-dependent',
  severity: 'information',
  docs: {
    summary: 'A file beside the script is named by a relative path, which works only when the script is run from its own folder.',
    cause: `
A relative path starts from the caller's location, not from the script's folder. The two are the same while you try the
script out, and differ in a scheduled task, in CI, or whenever someone calls it from elsewhere.

The rule speaks when a script runs, imports, reads or copies a relative path and that item lies beside it. It is silent
once the script has set its location, on files that the script first writes itself, and in build files of psake and
Invoke-Build, which start in their own folder.`,
    wrong: `. .\\lib.ps1`,
    right: `. "$PSScriptRoot\\lib.ps1"`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    files: ['lib.ps1'],
  },
  check(context) {
    for (const use of relativeReads(context.analysis)) for (const path of use.paths) checkPath(context, use, path);
  },
};

const relativeReads = select('uses', ({ consumer, effect, command, paths, at: { location } }) => {
  const needsIt = consumer === 'program' || effect === 'run' || effect === 'read' || command === 'Resolve-Path';
  if (consumer === 'dotnet' || !needsIt || location.origin) return false;
  return loneHole(location.path)?.role === 'location' && paths.some(mayBeRelative);
});

/** The fix is not offered where it would have to change more other places than this. */
const maxCompanions = 50;

/** A test or a later write of the same path has to move with it. Gives one more than the most that a fix changes, at most. */
function companionsOf(analysis: Analysis, use: PathUse, path: Text): Node[] {
  const nodes = new Set<Node>();
  for (const other of candidatesFor(analysis, path)) {
    const isCompanion = (other.effect === 'write' || other.effect === 'test') && other.node !== use.node && isGiven(other, path);
    if (isCompanion && nodes.add(other.node).size > maxCompanions) break;
  }
  return [...nodes];
}

function mayBeRelative(path: Text): boolean {
  return (leadingHole(path)?.role ?? 'location') === 'location';
}

function checkPath(context: RuleContext, use: PathUse, path: Text): void {
  const { analysis } = context;
  const { script } = analysis;
  const first = path.pieces[0];
  if (!first || !mayBeRelative(path)) return;
  // `"$PWD\x"` and `(Resolve-Path .)` say the same as `.\x`.
  const held = first.via?.of;
  const spelt =
    held?.kind === 'pathInfo' && loneHole(held.path) && /^\uFFFC[\\/]/.test(flatten(path)) ? first.via?.at : undefined;
  const plain = plainText(spelt ? slice(path, 2) : path);
  if (!plain || formOf(plain, 'windows') !== 'relative') return;
  const isExplicit = spelt !== undefined || /^\.[\\/]/.test(flatten(path));
  // What a program makes of a bare name is not known.
  if (use.consumer === 'program' && !isExplicit) return;
  const place = plain.replace(/[\\/]\*(\.\w+|\.\*)?$/, '');
  if (/[*?]|(^|[\\/])\.*$/.test(place)) return;
  const kind = kindBeside(context.project.files, script, place);
  const takesFolder =
    use.command === 'Import-Module' || place !== plain || (isExplicit && /^(Copy-Item|Get-ChildItem)$/.test(use.command));
  if (kind !== 'file' && (kind !== 'folder' || !takesFolder)) return;
  const changesIt = ({ node, effect, at }: PathUse): boolean =>
    (effect === 'delete' || (effect === 'write' && (at.order <= use.at.order || use.consumer === 'program'))) &&
    node !== use.node;
  if (isUsed(analysis, path, changesIt) || callsOf(analysis, 'task').length > 0) return;
  const { node, related } = blame(use.node, use.at, first);
  const tests = companionsOf(analysis, use, path);
  const edits =
    !spelt && tests.length <= maxCompanions
      ? [node, ...tests].map((one) => anchored(context, use, one, path, plain))
      : spelt && contains(node, spelt) && tests.length === 0
        ? [scriptRootEdit(script, spelt)]
        : [];
  context.report({
    span: node,
    message: `'${plain}' is there from the script's folder, but is looked for from the caller's location, so this works only when run from that folder.`,
    related: [...related, ...originOf(first, node)],
    fixes: [fix('Anchor at $PSScriptRoot', false, ...edits)],
  });
}

function anchored(
  { analysis: { script }, choice }: RuleContext,
  use: PathUse,
  node: Node,
  path: Text,
  plain: string,
): Edit | undefined {
  const { paramBlock } = script.body;
  if (node.kind !== 'string' || (paramBlock && contains(paramBlock, node)) || !node.value.endsWith(plain)) {
    return anchorEdit(script, use, node, path);
  }
  const separator = /[\\/]/.exec(textOf(node))?.[0] ?? (choice.targets.includes('pwsh-unix') ? '/' : '\\');
  return replaceNode(script, node, `"$PSScriptRoot${separator}${escapeInQuotes(plain)}"`, 'value');
}
