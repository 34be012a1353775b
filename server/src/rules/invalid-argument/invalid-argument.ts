import type { CmdletInfo } from '../../catalog/types';
import type { Analysis, Binding, CommandCall, PathUse } from '../../evaluate/facts/facts';
import { contains, textOf } from '../../syntax/positions';
import { flatten } from '../../values/text';
import type { Text, Value } from '../../values/value';
import type { Report, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { callOfUse } from '../support/call-facts';
import { ancestorsOf, fix } from '../fixing/edits';
import { oncePerRun } from '../support/per-run';
import { membersOf, select } from '../support/selection';
import { constantOf } from '../support/text-evidence';
import { brokenArgumentsOf } from '../support/broken-arguments';
import {
  argumentsInName,
  bareModuleFile,
  calledLikeMethod,
  emptyParents,
  folderForFile,
  mayBeFolder,
  oneFileForBothStreams,
  qualifierOfShare,
  unixNullDevice,
} from './fruitless-calls';
import { isMeantToFail, isVetted } from '../support/intent';
import {
  borrowedPath,
  fileSwitchOnRegistry,
  listForOne,
  pathForEncoding,
  pipedAndGiven,
  unknownSpecialFolder,
  wrongDriveName,
  wrongType,
} from './misplaced-arguments';
import { isPathCmdlet } from '../support/modern-calls';
import { hopelessPattern, ignoredPattern, includeOnFolder, patternOnLiteralFolder } from './name-patterns';
import { fullPathForName, renameElsewhere } from './new-names';
import { refusedBinding, refusedByShadow } from './refused-calls';

export const invalidArgument: Rule = {
  id: 'invalid-argument',
  severity: 'error',
  yieldsTo: 'any',
  docs: {
    summary: 'A path command cannot take what it is given.',
    cause: `
The rule binds each call as PowerShell would, and speaks on:

- parameters that exclude each other, such as \`Split-Path -LiteralPath $p -Parent\`;
- a parameter that the cmdlet lacks, or that a function of the same name lacks;
- an argument too many or too few, a list where one path is taken, \`-PathType Directory\` and \`-ItemType Folder\`;
- items that are piped in while the path is given too, as in \`$files | Copy-Item $destination\`;
- \`Rename-Item -NewName\` in another folder, which is a move, and a full path for \`New-Item -Name\` or \`-Filter\`;
- a name that \`New-PSDrive\` or \`GetFolderPath\` refuses, and \`-File\` or \`-Directory\` on the registry;
- \`> Out-Null\` and \`> null\`, which write a file of that name, and \`> /dev/null\` on Windows;
- a folder where a file is to be read or written, and one file for both streams of \`Start-Process\`;
- a program and its arguments in one string, and \`Split-Path -Qualifier\` on a share;
- in Windows PowerShell 5.1, an archive whose name does not end in \`.zip\`, and \`-Include\` beside \`Get-ChildItem -LiteralPath\`.

These are warnings: \`-Include\` on a folder without \`-Recurse\`, which lists nothing; \`-Include\` or \`-Exclude\` beside
\`Remove-Item -LiteralPath\`, which removes nothing inside a folder; a folder in \`-Include\` or
\`-Exclude\`, which see only names; several patterns in one string, or an extension without its \`*\`; a function called as
\`Copy-Report($from, $to)\`, which gets one list; the parent of a bare name, which is empty (information if
the name is the user's); and \`Import-Module Tool.psm1\`, which does not look in the current folder.

It is silent on parameters that a provider may add, on splats that are not fully known, on a function that reads
\`$args\`, and on a call that a test expects to throw. The fixes write the form that works.`,
    wrong: `$folder = Split-Path -LiteralPath $PSCommandPath -Parent`,
    right: `$folder = Split-Path -Path $PSCommandPath -Parent`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    oncePerRun(context, checkAll);
    if (context.analysis.target === 'powershell-5.1') checkDesktop(context);
  },
};

const doubtfulCalls = select('commands', ({ node, cmdlet, binding, definition, input, key }) => {
  if (node.redirections.length > 0) return true;
  if (!binding) return false;
  if (!cmdlet) return definition && (binding.rest.length > 0 || node.elements[0]?.kind === 'parentheses');
  if (binding.problems.length > 0 || binding.rest.length > 0 || key === 'import-module') return true;
  if (!isPathCmdlet(cmdlet)) return false;
  const { bound } = binding;
  if (key === 'join-path' && !bound.has('childpath')) return true;
  return input || [...bound.values()].some(({ parameter, value }) => value.kind === 'list' || mayBeMisused(parameter.key, value));
});

const checkedParameters =
  /^(pathtype|itemtype|name|newname|redirectstandarderror|qualifier|encoding|directory|file|include|exclude)$/;

function mayBeMisused(parameter: string, value: Value): boolean {
  // A lone extension with its star is the usual filter.
  return parameter === 'filter' ? !/^\*\.\w+$/.test(constantOf(value) ?? '') : checkedParameters.test(parameter);
}

const doubtfulUses = select(
  'uses',
  (use) =>
    use.site.kind === 'redirection' ||
    use.effect === 'run' ||
    ((needsFile.has(use.command) || use.command.endsWith('.DownloadFile')) && mayBeFolder(use)),
);
const desktopUses = select(
  'uses',
  ({ command, parameter, piped }) =>
    command.endsWith('-Archive') ||
    parameter?.key === 'outfile' ||
    (parameter?.key === 'literalpath' && !piped && command === 'Get-ChildItem'),
);

function checkAll(context: RuleContext): void {
  const { analysis, report } = context;
  const { script } = analysis;
  for (const call of doubtfulCalls(analysis)) {
    const { cmdlet, binding, node, at } = call;
    if (node.source !== script.source) continue;
    const refused = !binding ? undefined : cmdlet ? checkCmdlet(context, call, cmdlet, binding) : checkFunction(analysis, call);
    const found = refused ?? (node.redirections.length > 0 ? unixNullDevice(context, call) : undefined);
    // `<name>` is a placeholder for the reader to fill in.
    if (!found || /[\\/]<\w/.test(textOf(node))) continue;
    if (brokenArgumentsOf(call).length === 0 && !isMeantToFail(script, node, at)) report(found);
  }
  for (const use of doubtfulUses(analysis)) {
    const found = checkUse(analysis, use);
    if (found && !isMeantToFail(script, use.site, use.at)) report(found);
  }
  for (const { args, at } of membersOf(analysis, 'getfolderpath')) {
    const found = args[0] && !at.caught ? unknownSpecialFolder(args[0]) : undefined;
    if (found) report(found);
  }
  emptyParents(analysis).forEach(report);
}

/** What only Windows PowerShell 5.1 refuses or ignores, although it binds. */
function checkDesktop({ analysis, report }: RuleContext): void {
  for (const use of desktopUses(analysis)) {
    const { command, parameter } = use;
    let found: Report | undefined;
    if (command === 'Expand-Archive' || command === 'Compress-Archive') found = notZip(analysis, use);
    else if (parameter?.key === 'literalpath') found = ignoredPattern(callOfUse(analysis, use));
    // From 7.4 on, a web request saves into a folder that it is given.
    else if (parameter?.key === 'outfile') found = folderForFile(analysis, use);
    if (found && !isMeantToFail(analysis.script, use.site, use.at)) report(found);
  }
}

function checkFunction(analysis: Analysis, call: CommandCall): Report | undefined {
  return call.definition && (refusedByShadow(call) ?? calledLikeMethod(analysis, call));
}

const needsFile = new Set(['Out-File', 'Get-Content', 'Set-Content', 'Add-Content', 'Export-Csv', 'Export-Clixml']);

function checkUse(analysis: Analysis, use: PathUse): Report | undefined {
  const { effect, site } = use;
  if (site.source !== analysis.script.source) return undefined;
  if (site.kind === 'redirection') return strayFile(analysis, use);
  if (effect === 'run') return argumentsInName(use);
  return folderForFile(analysis, use);
}

function checkCmdlet(context: RuleContext, call: CommandCall, cmdlet: CmdletInfo, binding: Binding): Report | undefined {
  if (call.key === 'import-module') return bareModuleFile(context, call) ?? borrowedPath(call, cmdlet, binding, 'Name');
  if (call.key === 'invoke-webrequest') return borrowedPath(call, cmdlet, binding, 'OutFile');
  if (!isPathCmdlet(cmdlet) || call.key === 'start-job') return undefined;
  return (
    refusedBinding(context, call, cmdlet, binding) ??
    listForOne(cmdlet, binding) ??
    pipedAndGiven(call, cmdlet, binding) ??
    hopelessPattern(context.analysis, call, binding) ??
    checkOwn(context.analysis, call, binding)
  );
}

function checkOwn(analysis: Analysis, call: CommandCall, binding: Binding): Report | undefined {
  switch (call.key) {
    case 'test-path':
      return wrongType(analysis, call, binding);
    case 'new-item':
      return wrongType(analysis, call, binding) ?? fullPathForName(analysis, binding);
    case 'new-psdrive':
      return wrongDriveName(call);
    case 'start-process':
      return oneFileForBothStreams(binding);
    case 'split-path':
      return qualifierOfShare(call);
    case 'rename-item':
      return renameElsewhere(analysis, call, binding);
    case 'remove-item':
      return patternOnLiteralFolder(analysis, call, binding);
    case 'out-file':
      return pathForEncoding(binding);
    case 'get-childitem':
      return fileSwitchOnRegistry(binding) ?? includeOnFolder(analysis, call, binding);
    default:
      return undefined;
  }
}

function strayFile({ script }: Analysis, { node, command }: PathUse): Report | undefined {
  if (
    node.kind !== 'string' ||
    node.quoting !== 'bare' ||
    !/^(null|out-(null|host|default|file)|export-(csv|clixml)|(set|add)-content)$/i.test(node.value)
  )
    return undefined;
  const [redirection, owner] = ancestorsOf(script, node);
  const isDiscarded = /null$/i.test(node.value);
  const canPipe =
    redirection?.kind === 'redirection' &&
    redirection.operator === '>' &&
    redirection.end === owner?.end &&
    /^out-[^f]/i.test(node.value);
  return {
    span: redirection ?? node,
    message: `${command} takes the name of a file, so this writes a file called ${node.value}.`,
    fixes: [
      fix(`Pipe to ${node.value}`, false, canPipe ? { span: redirection, text: `| ${node.value}` } : undefined),
      fix('Redirect to $null', false, isDiscarded ? { span: node, text: '$null' } : undefined),
    ],
  };
}

/** The archive module of 5.1 goes by the extension. It adds `.zip` to a name that it writes and that has none. */
function notZip(analysis: Analysis, { command, parameter, paths, node, at, value }: PathUse): Report | undefined {
  const isArchive = (command === 'Expand-Archive') !== (parameter?.key === 'destinationpath');
  if (!isArchive || isVetted(node, at)) return undefined;
  const ending = command === 'Expand-Archive' ? /\.([a-z]\w*|7z)$|(?<=[\\/])[\w-]+$/i : /\.([a-z]\w*|7z)$/i;
  const extensions = paths.map(
    (path) => ending.exec(flatten(path))?.[0] ?? (command === 'Expand-Archive' ? endingOfUnknown(path) : undefined),
  );
  const isTemporary = value.kind === 'instance' && value.origin !== undefined && /^New-TemporaryFile/i.test(textOf(value.origin));
  const extension = isTemporary
    ? '.tmp'
    : extensions.every((one) => one !== undefined && !/^\.zip$/i.test(one))
      ? extensions[0]
      : undefined;
  const last = paths[0]?.pieces.at(-1);
  if (!extension || !last) return undefined;
  const { node: span, related } = blame(node, at, last);
  const isFallback = span !== node && at.guards !== undefined && contains(at.frame.body, at.guards.condition);
  return {
    span,
    related,
    severity: isFallback ? 'information' : 'error',
    message: `In Windows PowerShell 5.1, ${command} refuses a name that ends in ${extension}; it takes only .zip.`,
  };
}

function endingOfUnknown({ pieces }: Text): string | undefined {
  const last = pieces.at(-1);
  if (last?.kind !== 'hole' || last.role !== 'name') return undefined;
  const isGenerated =
    last.origin !== undefined && /^(\S+GetRandomFileName\(\)|\S+NewGuid\(\)|New-Guid)$/i.test(textOf(last.origin));
  // A listed name is known by the pattern that it matched.
  return isGenerated ? 'random characters' : /^\*(\.\w+)$/.exec(last.name)?.[1];
}
