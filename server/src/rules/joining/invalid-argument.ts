import type { CmdletInfo } from '../../catalog/types';
import type { Analysis, Binding, CommandCall, PathUse } from '../../evaluate/facts';
import { fullPathAt } from '../../evaluate/resolution';
import { isFailure } from '../../paths/outcome';
import { platformOf } from '../../paths/target';
import { textOf } from '../../syntax/positions';
import { cmdletSlashes, leafText, parentText } from '../../values/path-algebra';
import { afterPrefix, formOfText, isFull, samePath } from '../../values/path-facts';
import { flatten, holesOf, known, slice } from '../../values/text';
import { optionsOf, type Text } from '../../values/value';
import type { Report, Rule, RuleContext } from '../rule';
import { blame } from '../support/blame';
import { ancestorsOf, fix } from '../support/edits';
import { show } from '../support/wording';
import { brokenArgumentsOf } from './broken-arguments';
import {
  argumentsInName,
  bareModuleFile,
  calledLikeMethod,
  emptyParents,
  includeOnFolder,
  oneFileForBothStreams,
  qualifierOfShare,
  unixNullDevice,
  writesToFolder,
} from './fruitless-calls';
import { isMeantToFail, isVetted } from './intent';
import { isPathCmdlet } from './modern-calls';
import { isOnFileSystem, refusedBinding, refusedByShadow, renameParameter } from './refused-calls';
import { givenTexts } from './seams';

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
- \`Rename-Item -NewName\` in another folder, which is a move;
- \`> Out-Null\` and \`> null\`, which write a file of that name, and \`> /dev/null\` on Windows;
- a folder where a file is to be written, and one file for both streams of \`Start-Process\`;
- a program and its arguments in one string, and \`Split-Path -Qualifier\` on a share;
- in Windows PowerShell 5.1, an archive whose name does not end in \`.zip\`, and \`-Include\` beside \`-LiteralPath\`.

Four more are warnings: \`-Include\` on a folder without \`-Recurse\`, which lists nothing; a function called as
\`Copy-Report($from, $to)\`, which gets one list; the parent of a bare name, which is empty (information if
the name is the user's); and \`Import-Module Tool.psm1\`, which does not look in the current folder.

It is silent on parameters that a provider may add, on splats that are not fully known, on a function that reads
\`$args\`, and on a call that a test expects to throw. The fixes write the form that works.`,
    wrong: `$folder = Split-Path -LiteralPath $PSCommandPath -Parent`,
    right: `$folder = Split-Path -Path $PSCommandPath -Parent`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
  },
  check(context) {
    const { analysis, report } = context;
    const { script } = analysis;
    for (const call of analysis.commands) {
      const { cmdlet, binding, node, at } = call;
      const refused = cmdlet && binding ? checkCmdlet(context, call, cmdlet, binding) : refusedByShadow(call);
      const found = refused ?? calledLikeMethod(analysis, call) ?? bareModuleFile(call) ?? unixNullDevice(context, call);
      if (found && brokenArgumentsOf(call).length === 0 && !isMeantToFail(script, node, at)) report(found);
    }
    for (const use of analysis.uses) {
      const found = use.command.endsWith('>')
        ? strayFile(analysis, use)
        : use.command.endsWith('-Archive')
          ? notZip(analysis, use)
          : (argumentsInName(use) ?? writesToFolder(analysis, use));
      if (found && !isMeantToFail(script, use.site, use.at)) report(found);
    }
    emptyParents(analysis).forEach(report);
  },
};

function checkCmdlet(context: RuleContext, call: CommandCall, cmdlet: CmdletInfo, binding: Binding): Report | undefined {
  if (!isPathCmdlet(cmdlet) || call.key === 'start-job') return undefined;
  const { analysis } = context;
  return (
    refusedBinding(context, call, cmdlet, binding) ??
    listForOne(cmdlet, binding) ??
    wrongType(analysis, call, binding) ??
    oneFileForBothStreams(binding) ??
    qualifierOfShare(call) ??
    (call.key === 'rename-item' ? renameElsewhere(analysis, call, binding) : undefined) ??
    (call.key === 'get-childitem' ? includeOnFolder(analysis, call, binding) : undefined) ??
    (call.key === 'get-childitem' && analysis.target === 'powershell-5.1' ? ignoredPattern(call, binding) : undefined)
  );
}

function listForOne(cmdlet: CmdletInfo, { bound }: Binding): Report | undefined {
  for (const {
    parameter: { type, path, key, name },
    value,
    node,
  } of bound.values()) {
    if (
      type !== 'string' ||
      value.kind !== 'list' ||
      value.open ||
      value.items.length < 2 ||
      !(path || key === 'filter' || key === 'newname')
    )
      continue;
    const advice = key === 'filter' ? ' -Include takes several patterns.' : '';
    return { span: node, message: `-${name} takes one string and gets ${value.items.length}, so ${cmdlet.name} fails.${advice}` };
  }
  return undefined;
}

function wrongType(analysis: Analysis, call: CommandCall, { bound }: Binding): Report | undefined {
  const given = call.key === 'test-path' ? bound.get('pathtype') : call.key === 'new-item' ? bound.get('itemtype') : undefined;
  const written = given?.value.kind === 'text' ? known(given.value) : undefined;
  if (!given || written === undefined) return undefined;
  // Other providers do have a type called Folder.
  const meant =
    call.key === 'new-item'
      ? /^folder$/i.test(written) && isOnFileSystem(analysis, call)
        ? 'Directory'
        : undefined
      : /^(dir|directory|folder)$/i.test(written)
        ? 'Container'
        : /^file$/i.test(written)
          ? 'Leaf'
          : undefined;
  if (!meant) return undefined;
  const edit = given.node.kind === 'string' ? { span: given.node, text: textOf(given.node).replace(written, meant) } : undefined;
  return {
    span: given.node,
    message: `-${given.parameter.name} does not take ${written}, so this call fails. PowerShell calls it ${meant}.`,
    fixes: [fix(`Use ${meant}`, true, edit)],
  };
}

/** The file system takes a name, `.\name`, or a full path in the item's own folder. */
function renameElsewhere(analysis: Analysis, call: CommandCall, { bound }: Binding): Report | undefined {
  const { node, at } = call;
  const given = bound.get('newname');
  const computed = given?.value.kind === 'code' ? given.value.body.endBlock?.statements.at(-1) : undefined;
  const value = computed
    ? analysis.joins.find((join) => join.node === computed && join.at.order > at.order)?.result
    : given?.value;
  const names = value ? givenTexts(value) : [];
  const [name] = names;
  if (!given || !name || !names.every((one) => /[\\/]/.test(flatten(one)))) return undefined;
  const items = analysis.uses.find((use) => use.site === node && use.at.order >= at.order)?.paths ?? [];
  if (items.length === 0 || !names.every((one) => items.every((item) => isElsewhere(analysis, call, item, one))))
    return undefined;
  const isMovable = node.name.kind === 'string' && node.name.quoting === 'bare';
  const edits = [
    isMovable ? { span: node.name, text: 'Move-Item' } : undefined,
    ...(given.namedBy ? [renameParameter(given.namedBy, 'Destination')] : []),
  ];
  return {
    span: given.node,
    message: `Rename-Item cannot move an item, so it refuses ${show(analysis, name)} as a new name.`,
    fixes: [fix('Use Move-Item', isFull(name, platformOf(analysis.target)) && !bound.has('force'), ...edits)],
  };
}

function isElsewhere(analysis: Analysis, { at }: CommandCall, item: Text, name: Text): boolean {
  const platform = platformOf(analysis.target);
  const slashes = cmdletSlashes(platform);
  const form = formOfText(item, platform);
  if (form === 'drive' || form === 'provider' || at.location.provider !== 'filesystem') return false;
  if (formOfText(name, platform) === 'relative') return /[\\/]/.test(flatten(name).replace(/^\.[\\/]/, ''));
  const source = isFull(name, platform) ? fullPathAt(analysis, item, at, 'powershell') : item;
  if (isFailure(source)) return false;
  const [from, to] = [parentText(source, slashes, undefined), parentText(name, slashes, undefined)];
  if (samePath(from, to) || /(^|[\\/])\.\.?([\\/]|$)|\*/.test(`${flatten(to)}/${flatten(from)}`)) return false;
  if (holesOf(to).some(({ reason }) => reason === 'operation')) return false;
  // To keep the name is to ask for a move, whatever the folders are.
  if (samePath(leafText(source, slashes, undefined), leafText(name, slashes, undefined))) return true;
  const start = slice(from, 0, 1);
  const isComparable =
    holesOf(start).length === 0
      ? isFull(from, platform) && holesOf(slice(to, 0, 1)).length === 0
      : afterPrefix(to, start) !== undefined;
  return isComparable && known(slice(from, 1)) !== undefined && known(slice(to, 1)) !== undefined;
}

function ignoredPattern({ node }: CommandCall, { bound, incomplete }: Binding): Report | undefined {
  const [literal, pattern] = [bound.get('literalpath'), bound.get('include') ?? bound.get('exclude')];
  if (incomplete || !literal || !pattern || optionsOf(pattern.value).some(({ kind }) => kind === 'null')) return undefined;
  const { name, key } = pattern.parameter;
  const isOnePattern =
    key === 'include' &&
    !bound.has('filter') &&
    !bound.has('exclude') &&
    pattern.value.kind === 'text' &&
    !flatten(pattern.value).includes('[');
  return {
    span: pattern.namedBy ?? node,
    message: `Windows PowerShell 5.1 ignores -${name} beside -LiteralPath, so every item is listed.`,
    fixes: [
      fix('Use -Filter', false, isOnePattern ? renameParameter(pattern.namedBy, 'Filter') : undefined),
      fix('Use -Path', false, renameParameter(literal.namedBy, 'Path')),
    ],
  };
}

function strayFile({ script }: Analysis, { node, command }: PathUse): Report | undefined {
  if (node.kind !== 'string' || node.quoting !== 'bare' || !/^(null|out-(null|host|default|file))$/i.test(node.value))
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
  if (analysis.target !== 'powershell-5.1' || !isArchive || isVetted(node, at)) return undefined;
  const ending = command === 'Expand-Archive' ? /\.([a-z]\w*|7z)$|(?<=[\\/])[\w-]+$/i : /\.([a-z]\w*|7z)$/i;
  const extensions = paths.map((path) => ending.exec(flatten(path))?.[0]);
  const isTemporary = value.kind === 'instance' && value.origin !== undefined && /^New-TemporaryFile/i.test(textOf(value.origin));
  const extension = isTemporary
    ? '.tmp'
    : extensions.every((one) => one !== undefined && !/^\.zip$/i.test(one))
      ? extensions[0]
      : undefined;
  const last = paths[0]?.pieces.at(-1);
  if (!extension || !last) return undefined;
  const { node: span, related } = blame(node, at, last);
  return {
    span,
    related,
    message: `In Windows PowerShell 5.1, ${command} refuses a name that ends in ${extension}; it takes only .zip.`,
  };
}
