import type { Analysis, CommandCall, MemberUse, PathUse } from '../evaluate/facts/facts';
import { builtInDrive } from '../paths/provider-path';
import { driveOf } from '../paths/root';
import { platformOf } from '../paths/target';
import { textOf } from '../syntax/positions';
import type { Node, Script } from '../syntax/tree';
import { formOfText } from '../values/path-facts';
import { flatten, writtenSpan } from '../values/text';
import type { Piece, Text } from '../values/value';
import type { Edit, Fix, Rule, RuleContext } from './rule';
import { blame, originOf } from './support/blame';
import { dotnetUses } from './support/dotnet-uses';
import { escapeInQuotes, fix, isOnlyFor, replaceNode } from './fixing/edits';
import { holderOf, readProperty, swapProperty } from './support/item-strings';
import { launchOperandsOf, operandsOf } from './support/same-place';
import { callsAt, callsOf, membersOf, programsOf, select } from './support/selection';
import { isExpectedToThrow } from './support/statements';
import { textsOf } from './support/values';
import { show } from './support/wording';
import { automaticAt, resolveFix } from './support/anchors';

export const powershellOnlyPath: Rule = {
  id: 'powershell-only-path',
  severity: 'warning',
  docs: {
    summary: 'A path that only PowerShell understands reaches .NET or an external program.',
    cause: `
Drives such as \`TestDrive:\`, \`Temp:\` and those of \`New-PSDrive\`, a leading \`~\`, and the prefix
\`Microsoft.PowerShell.Core\\FileSystem::\` exist only inside PowerShell. The prefix comes with \`.PSPath\`, and with
\`Resolve-Path\` and \`$PWD\` on a network share. .NET and other programs take all of these literally.

The rule is silent on drives mounted with \`-Persist\`, on a \`~\` that PowerShell 7 expands for a program (it does not
inside quotes), and on programs that read \`~\` themselves, such as \`ssh\`. \`Convert-Path\` and \`.ProviderPath\` give the
path that the file system knows.`,
    wrong: `[IO.File]::ReadAllText('~/.gitconfig')`,
    right: `[IO.File]::ReadAllText("$HOME/.gitconfig")`,
    targets: ['pwsh-unix', 'powershell-5.1', 'pwsh-windows'],
  },
  check(context) {
    const { analysis } = context;
    const forPrograms = [
      ...programsOf(analysis).flatMap(suspectOperandsOf),
      ...callsOf(analysis, 'start-process').flatMap(launchOperandsOf),
      ...programUses(analysis),
    ].filter(({ command }) => !takesAnyPath.test(command));
    for (const use of [...dotnetUses(analysis), ...forPrograms]) for (const path of use.paths) checkPath(context, use, path);
    for (const member of membersOf(analysis, 'getvalue', 'setvalue', 'opensubkey')) checkRegistry(context, member);
  },
};

const programUses = select('uses', ({ consumer }) => consumer === 'program');

const takesAnyPath = /^(pwsh|powershell|echo|printf)|\u2026/i;

/** To the evaluator `Data:\in` is no plain path, so it records no use for it. */
function suspectOperandsOf(call: CommandCall): PathUse[] {
  return call.at.drives.length > 0
    ? operandsOf(call).filter(({ paths }) => paths.every((path) => /^\w{2,}:\\/.test(flatten(path))))
    : [];
}

function checkRegistry({ analysis, report }: RuleContext, { node, args: [key], at }: MemberUse): void {
  const path = key && textsOf(key.value).find((one) => /^hk(lm|cu|cr|u):./i.test(flatten(one)));
  if (!key || !path?.pieces[0] || (!node.isStatic && !/^opensubkey$/i.test(textOf(node.member)))) return;
  const { node: span, related } = blame(key.node, at, path.pieces[0]);
  const message = `${textOf(node.member)} gets '${show(analysis, path)}', but only PowerShell knows the drive ${driveOf(flatten(path))}:.`;
  report({ span, related, message });
}

/** These expand `~` themselves, or hand it to a shell or to another machine. */
const readsTilde =
  /^(ssh.*|scp|sftp|plink|pscp|rsync|wsl|wt|(ba|z)?sh|docker|podman|kubectl|vagrant|adb|[gn]?vim|sudo|az|aws|conda|pip3?)(\.exe)?$/i;

function checkPath({ analysis, report }: RuleContext, use: PathUse, path: Text): void {
  const [first] = path.pieces;
  const trouble = first?.kind === 'literal' ? troubleWith(analysis, use, path) : undefined;
  const { script } = analysis;
  if (!first || !trouble || isExpectedToThrow(script, use.node)) return;
  const { node, related, value } = blame(
    use.node,
    use.at,
    first.via?.as === 'string' && use.value.kind !== 'text' ? first.via.of : first,
  );
  // A test answers False, and a program may go on with the text as it is; any other call has always failed.
  const isSafe = use.consumer === 'dotnet' && use.effect === 'read' && node === use.node;
  const isOnePath = value?.kind !== 'table' && value?.kind !== 'list' && use.value.kind !== 'list';
  const isFileSystem = !/^(hk\w+|cert|env|wsman|variable|function|alias|testregistry):|(registry|certificate)::/i.test(
    flatten(path),
  );
  report({
    span: node,
    message: `${use.command} gets '${show(analysis, path)}', but only PowerShell ${trouble}.`,
    related: [...related, ...originOf(first, node)],
    fixes: !isFileSystem
      ? []
      : [
          propertyFix(script, first, node === use.node && use.consumer === 'dotnet'),
          fix('Use $HOME', isSafe, homeEdit(script, first, node)),
          isOnePath
            ? resolveFix(script, node === use.node ? use : { ...use, effect: undefined }, node, 'Translate the path', isSafe)
            : undefined,
        ],
  });
}

/** What only PowerShell can do with the path. */
function troubleWith(analysis: Analysis, use: PathUse, path: Text): string | undefined {
  const form = formOfText(path, platformOf(analysis.target));
  if (form === 'home')
    return use.consumer === 'dotnet' || keepsTilde(analysis, use, flatten(path)) ? 'reads ~ as the home folder' : undefined;
  const flat = flatten(path);
  if (form === 'provider') {
    return /^[\w.\\]*(filesystem|registry|certificate)::/i.test(flat) ? "understands a provider's name before a path" : undefined;
  }
  // `"$PWD/a"` at a drive's root has the shape of a URL.
  const drive = driveOf(flat);
  return drive !== undefined && isPowerShellDrive(analysis, use, drive, flat) ? `knows the drive ${drive}:` : undefined;
}

function keepsTilde({ target }: Analysis, { command, node, site, value }: PathUse, flat: string): boolean {
  if (readsTilde.test(command) || /^(git\b.*\sconfig|cmd\b.*\secho)\s/i.test(textOf(site))) return false;
  // Start-Process expands nothing, but among the words of its line a lone `~` may be anything.
  if (value.kind === 'list' && /^(start|saps)/i.test(textOf(site))) return flat !== '~';
  return target === 'powershell-5.1' || ((node.kind === 'string' || node.kind === 'template') && node.quoting !== 'bare');
}

function isPowerShellDrive(analysis: Analysis, { at, consumer, command }: PathUse, name: string, flat: string): boolean {
  const { target } = analysis;
  const mounted = at.drives.findLast((drive) => drive.name.toLowerCase() === name.toLowerCase());
  if (mounted) {
    const binding = callsAt(analysis, mounted.by)[0]?.binding;
    // Only a letter can persist.
    return name.length > 1 || (binding !== undefined && !binding.incomplete && !binding.bound.has('persist'));
  }
  if (/^testdrive$/i.test(name) || (/^temp$/i.test(name) && target !== 'powershell-5.1')) return true;
  if (name.length === 1) return false;
  // To a program, `name:/x` may be a host or a container.
  if (consumer === 'program') return /^hk/i.test(name) && /^reg(edit)?(\.exe)?$/i.test(command);
  const builtIn = builtInDrive(name, target);
  return (builtIn !== undefined && builtIn !== 'absent') || (/^\w+:\\/.test(flat) && !/^(file|res|https?|ftp)$/i.test(name));
}

/** Asks the object that the text came from for its path in the file system. */
function propertyFix(script: Script, { via }: Piece, isSafe: boolean): Fix | undefined {
  if (!via) return undefined;
  const node = holderOf(via.at);
  const key = node.kind === 'member' ? node.key : undefined;
  if (via.as === 'psPath') return key === 'pspath' ? fix('Use .FullName', isSafe, swapProperty(node, 'FullName')) : undefined;
  if (via.of.kind !== 'pathInfo' || /^\s*select/i.test(textOf(node))) return undefined;
  return fix(
    'Use .ProviderPath',
    isSafe,
    key === 'path' ? swapProperty(node, 'ProviderPath') : readProperty(script, node, 'ProviderPath'),
  );
}

function homeEdit(script: Script, first: Piece, node: Node): Edit | undefined {
  if (first.kind !== 'literal' || !first.text.startsWith('~') || !first.origin || !isOnlyFor(script, first, node))
    return undefined;
  const { origin } = first;
  const home = automaticAt(script, origin, 'HOME');
  if (origin.kind === 'string') return replaceNode(script, origin, `"${home}${escapeInQuotes(origin.value.slice(1))}"`, 'value');
  const span = writtenSpan(first, 1);
  return span && { span, text: home };
}
