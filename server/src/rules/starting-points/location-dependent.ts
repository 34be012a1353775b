import type { PathUse } from '../../evaluate/facts';
import { formOf } from '../../paths/root';
import { contains, textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { samePath } from '../../values/path-facts';
import { flatten, loneHole, slice } from '../../values/text';
import type { Text } from '../../values/value';
import type { Edit, Rule, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { escapeInQuotes, fix, replaceNode } from '../support/edits';
import { anchorEdit, kindBeside, plainText, scriptRootEdit } from './anchors';

export const locationDependent: Rule = {
  id: 'location-dependent',
  severity: 'information',
  docs: {
    summary: 'A file beside the script is named by a relative path, which works only when the script is run from its own folder.',
    cause: `
A relative path starts from the caller's location, not from the script's folder. The two are the same while you try the
script out, and differ in a scheduled task, in CI, or whenever someone calls it from elsewhere.

The rule speaks when a script runs, imports or reads a relative path and that file lies beside it. It is silent once the
script has set its location, on files that the script writes itself, and in build files of psake and Invoke-Build, which
start in their own folder.`,
    wrong: `. .\\lib.ps1`,
    right: `. "$PSScriptRoot\\lib.ps1"`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    files: ['lib.ps1'],
  },
  check(context) {
    for (const use of context.analysis.uses) {
      const { consumer, effect, at } = use;
      if (consumer !== 'powershell' || (effect !== 'run' && effect !== 'read') || at.location.origin) continue;
      if (loneHole(at.location.path)?.role === 'location') for (const path of use.paths) checkPath(context, use, path);
    }
  },
};

function checkPath(context: RuleContext, use: PathUse, path: Text): void {
  const { script, uses, commands } = context.analysis;
  const [first] = path.pieces;
  // `"$PWD\x"` says the same as `.\x`.
  const spelt = first?.via?.of === use.at.location && /^\uFFFC[\\/]/.test(flatten(path)) ? first.via.at : undefined;
  const plain = plainText(spelt ? slice(path, 2) : path);
  if (!first || !plain || formOf(plain, 'windows') !== 'relative') return;
  // A pattern for the scripts in a subfolder is how they get loaded.
  const place = plain.replace(/[\\/]\*\.psm?1$/i, '');
  if (/[*?]|(^|[\\/])\.*$/.test(place)) return;
  const kind = kindBeside(context.project.files, script, place);
  if (kind !== 'file' && (kind !== 'folder' || (use.command !== 'Import-Module' && place === plain))) return;
  const others = uses.filter((other) => other.node !== use.node && other.paths.some((one) => samePath(one, path)));
  if (others.some(({ effect }) => effect === 'write' || effect === 'delete') || commands.some(({ key }) => key === 'task'))
    return;
  const { node, related } = blame(use.node, use.at, first);
  // A test of the same path has to move with it.
  const tests = [...new Set(others.filter(({ effect }) => effect === 'test').map((test) => test.node))];
  const edits = !spelt
    ? [node, ...tests].map((one) => anchored(context, use, one, path, plain))
    : contains(node, spelt) && tests.length === 0
      ? [scriptRootEdit(script, spelt)]
      : [];
  context.report({
    span: node,
    message: `'${plain}' lies beside the script, but is looked for in the caller's location, so this works only when run from that folder.`,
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
