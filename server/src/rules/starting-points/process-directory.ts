import { isRemote } from '../../evaluate/automatic';
import type { Analysis, PathUse } from '../../evaluate/facts';
import { platformOf } from '../../paths/target';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { formOfText } from '../../values/path-facts';
import { flatten, known, leadingHole } from '../../values/text';
import { optionsOf, type Text } from '../../values/value';
import type { Fix, Rule, RuleContext } from '../rule';
import { blame, originOf } from '../support/blame';
import { argumentOf, fix, operandOf, quote, replaceNode } from '../support/edits';
import { show } from '../support/wording';

export const processDirectory: Rule = {
  id: 'process-directory',
  severity: 'warning',
  yieldsTo: ['stringified-item', 'powershell-only-path', 'name-for-path', 'unexpanded-variable'],
  docs: {
    summary: 'A relative path reaches .NET or COM, which start from the process directory and not from `$PWD`.',
    cause: `
\`Set-Location\` moves PowerShell's location, but never the directory of the process, which stays where PowerShell was
started. Cmdlets and external programs use the location. .NET and COM use the process directory, so after any \`cd\`,
by the script or by its user, one relative path names two different files.

For a script's or an exported function's own parameter this is information, since it depends on what the caller
passes. The rule is silent once the script has set \`[Environment]::CurrentDirectory\`, and on helpers whose callers all
pass full paths. \`Convert-Path\` needs an item that exists; \`GetUnresolvedProviderPathFromPSPath\` does not.`,
    wrong: `Set-Location $PSScriptRoot\n[IO.File]::WriteAllText('version.txt', '1.0')`,
    right: `[IO.File]::WriteAllText((Join-Path $PSScriptRoot 'version.txt'), '1.0')`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    for (const use of context.analysis.uses) {
      if (use.consumer !== 'dotnet' || use.at.processDirectorySetBy || isRemote(use.at.frame) || isOnlyForItsName(context.analysis, use)) continue;
      for (const path of use.paths) checkPath(context, use, path);
    }
  },
};

const nameMembers = /^(name|basename|extension|tostring|gettype)$/;

/** `([IO.FileInfo] 'a.txt').BaseName` never looks at a folder, and the item turns back into the text that it was made of. */
function isOnlyForItsName({ members, uses }: Analysis, use: PathUse): boolean {
  if (!/^\[IO\.(File|Directory)Info\]$/.test(use.command)) return false;
  const isIt = (value: PathUse['value']): boolean => optionsOf(value).some((option) => option.kind === 'item' && option.origin === use.node);
  const keys = members.filter(({ receiver }) => isIt(receiver)).map(({ key }) => key);
  if (keys.length > 0) return keys.every((key) => nameMembers.test(key));
  return use.site.kind === 'parameter' || uses.some((other) => other.consumer !== 'dotnet' && isIt(other.value));
}

function checkPath(context: RuleContext, use: PathUse, path: Text): void {
  const { analysis, report } = context;
  const [first] = path.pieces;
  const hole = leadingHole(path);
  const isOwnParameter = hole?.parameter?.exposed === true && hole.form !== 'full';
  if (!first || (!isOwnParameter && !isRelative(analysis, path))) return;
  const { node, related } = blame(use.node, use.at, first);
  const moved = use.at.location.origin;
  const where = moved?.kind === 'command' ? `not from the location that ${excerpt(moved.name, 20)} chose` : "not from PowerShell's location";
  const subject = isOwnParameter ? `If $${hole.name} is relative, ${use.command} resolves it` : `${use.command} resolves '${show(analysis, path)}'`;
  report({
    span: node,
    severity: isOwnParameter ? 'information' : 'warning',
    message: `${subject} from the process directory, ${where}, so it ${isOwnParameter ? 'is not the file that the caller means' : 'points elsewhere'} after any change of location.`,
    related: [
      ...related,
      ...originOf(first, node, isOwnParameter ? 'The parameter arrives unresolved.' : 'The relative path starts here.'),
      ...(moved?.kind === 'command' ? [{ span: moved, message: 'This moves the location, but not the process directory.' }] : []),
    ],
    fixes: fixesFor(context, use, node, path, isOwnParameter),
  });
}

function isRelative({ target }: Analysis, path: Text): boolean {
  const first = leadingHole(path);
  // The name of an unknown may be anything but a name; a listed item's is one.
  if (first && first.role !== 'date' && first.role !== 'name' && first.reason !== 'command') return false;
  return formOfText(path, platformOf(target)) === 'relative' && !/^[\s<%$]|\n|:/.test(flatten(path));
}

function fixesFor({ analysis: { script } }: RuleContext, use: PathUse, node: Node, path: Text, isOwnParameter: boolean): (Fix | undefined)[] {
  const [argument, operand] = [argumentOf(node), operandOf(node)];
  const mustExist = use.effect === 'read' || use.effect === 'run' || use.effect === 'enter';
  const unresolved = operand && `$ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath(${operand})`;
  const plain = node.kind === 'string' ? known(path)?.replace(/^\.[\\/](?=.)/, '') : undefined;
  return [
    mustExist
      ? fix('Resolve against the location with Convert-Path', false, replaceNode(script, node, argument && `Convert-Path -LiteralPath ${argument}`, 'command'))
      : fix('Resolve against the location', false, replaceNode(script, node, unresolved, 'value')),
    isOwnParameter ? undefined
      : fix('Anchor at $PSScriptRoot', false, replaceNode(script, node, argument && `Join-Path $PSScriptRoot ${plain ? quote(plain) : argument}`, 'command')),
  ];
}
