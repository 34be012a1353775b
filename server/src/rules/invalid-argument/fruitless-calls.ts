// Calls that bind, but cannot do what they were written for.
import type { Analysis, Binding, CommandCall, PathUse } from '../../evaluate/facts/facts';
import { childOf, parentOf } from '../../paths/workspace-path';
import { contains, textOf } from '../../syntax/positions';
import type { Node } from '../../syntax/tree';
import { excerpt } from '../../values/describe';
import { samePath } from '../../values/path-facts';
import { flatten, holesOf, known, loneHole } from '../../values/text';
import type { Text } from '../../values/value';
import type { Report, RuleContext } from '../rule';
import { binds, callOfUse, isInPester, onOneRun } from '../support/call-facts';
import { ancestorsOf, argumentOf, fix } from '../fixing/edits';
import { createdBy, usesAfter, usesAround } from '../support/same-place';
import { membersOf, usesBy } from '../support/selection';
import { conditionsOf } from '../support/statements';
import { textsOf } from '../support/values';
import { show } from '../support/wording';
import { isVetted } from '../support/intent';

/** `Copy-Report($from, $to)` gives one list to the first parameter. */
export function calledLikeMethod({ uses }: Analysis, { node, definition, binding, at }: CommandCall): Report | undefined {
  const only = node.elements[0];
  if (only?.kind !== 'parentheses') return undefined;
  const list = node.elements.length === 1 && only.inner.kind === 'array' ? only.inner : undefined;
  const parameters = definition?.body.parameters ?? [];
  const [first, second] = parameters;
  if (!list || !first || !second || second.initial || binding?.bound.size !== 1) return undefined;
  if (list.elements.length > parameters.length || /\[\]|\[array\]|remaining/i.test(textOf(first))) return undefined;
  // A plural name, or a switch after it, shows that one list is what the function takes.
  if (/([^s]s|list)$/.test(first.variable.key) || /\[switch\]/i.test(textOf(second))) return undefined;
  const mentions = ({ node: argument }: PathUse): boolean =>
    [first, second].some(({ variable }) => textOf(argument).toLowerCase().includes(`$${variable.key}`));
  if (!uses.some((use) => use.at.order >= at.order && use.at.frame.call === node && mentions(use))) return undefined;
  const words = list.elements.map(argumentOf);
  const text = `${only.start === node.name.end ? ' ' : ''}${words.join(' ')}`;
  const canRewrite = words.every((word) => word !== undefined) && !textOf(only).includes('#');
  return {
    span: only,
    severity: 'warning',
    message: `The commas make one list, so $${first.variable.name} gets all of it and $${second.variable.name} stays empty.`,
    fixes: [fix('Separate the arguments with spaces', false, canRewrite ? { span: only, text } : undefined)],
  };
}

/** Windows has no `/dev/null`. */
export function unixNullDevice({ choice, analysis }: RuleContext, call: CommandCall): Report | undefined {
  const node = call.node.redirections.find(({ file }) => file?.kind === 'string' && file.value === '/dev/null')?.file;
  if (!node || analysis.target === 'pwsh-unix' || choice.declared.length < choice.targets.length || call.at.guards)
    return undefined;
  return {
    span: node,
    message: 'On Windows /dev/null is a file in a folder \\dev, which is not there, so this redirection fails.',
    fixes: [fix('Redirect to $null', true, { span: node, text: '$null' })],
  };
}

/** A program's name and its arguments in one string are all taken for the name. */
export function argumentsInName({ node, effect, command, paths }: PathUse): Report | undefined {
  const hasArguments = (path: Text): boolean =>
    /\w\.(exe|ps1|bat|cmd)"? +[^\s(]/i.test(flatten(path)) && !/\.(exe|ps1|bat|cmd|lnk)$/i.test(flatten(path));
  if (effect !== 'run' || !/^([&.]|Start-Process)$/.test(command)) return undefined;
  if (paths.length === 0 || !paths.every(hasArguments)) return undefined;
  return {
    span: node,
    message: 'The whole string, with its arguments, is taken for the name of the program, which is not found.',
  };
}

export function mayBeFolder({ piped, paths: [path, other] }: PathUse): boolean {
  return !piped && path !== undefined && !other && !/\.\w+$/.test(flatten(path));
}

/** A file cannot be read or written where a folder is. */
export function folderForFile(analysis: Analysis, use: PathUse): Report | undefined {
  const { command, node } = use;
  const [path] = use.paths;
  if (!path || !mayBeFolder(use)) return undefined;
  const isFolder =
    loneHole(path)?.entry === 'folder' ||
    usesAround(analysis, use).some(
      (earlier) =>
        earlier.command === 'New-Item' &&
        earlier.at.order < use.at.order &&
        earlier.paths.length === 1 &&
        // An unknown in another block may stand for another item of the same list.
        (earlier.at.frame === use.at.frame || holesOf(path).every(({ role }) => role !== 'opaque')) &&
        earlier.paths.every((made) => samePath(made, path)) &&
        createdBy(analysis, earlier) === 'folder' &&
        !binds(callOfUse(analysis, earlier), 'name') &&
        onOneRun(earlier.at, use.at),
    );
  return isFolder && !isInPester(use.at) && !isVetted(node, use.at)
    ? { span: node, message: `${show(analysis, path)} is a folder, and ${command} needs the name of a file in it.` }
    : undefined;
}

/** A module's file without a folder is looked for on `$env:PSModulePath` only, so one that lies beside the script is missed. */
export function bareModuleFile({ project }: RuleContext, { binding }: CommandCall): Report | undefined {
  const node = binding?.bound.get('name')?.node;
  if (node?.kind !== 'string' || !/^[\w.-]+\.ps[dm]1$/i.test(node.value)) return undefined;
  const folder = parentOf(node.source.path);
  if (folder === undefined || project.files.kindOf(childOf(folder, node.value)) !== 'file') return undefined;
  if (project.indexFor(node.source.path).filesThat('sets', 'env:psmodulepath').length > 0) return undefined;
  return {
    span: node,
    severity: 'warning',
    message: `Import-Module does not look for ${node.value} in the current folder. Start the path with .\\ or $PSScriptRoot.`,
  };
}

export function qualifierOfShare({ key, binding }: CommandCall): Report | undefined {
  const given = key === 'split-path' && binding?.bound.has('qualifier') ? binding.bound.get('path') : undefined;
  if (given?.value.kind !== 'text' || !/^\\\\[^:]+$/.test(known(given.value) ?? '')) return undefined;
  return {
    span: given.node,
    message: 'A share has no drive, so Split-Path -Qualifier fails. [IO.Path]::GetPathRoot takes both.',
  };
}

export function oneFileForBothStreams({ bound }: Binding): Report | undefined {
  const [output, error] = [bound.get('redirectstandardoutput'), bound.get('redirectstandarderror')];
  if (output?.value.kind !== 'text' || error?.value.kind !== 'text' || !samePath(output.value, error.value)) return undefined;
  if (known(output.value) === undefined && textOf(output.node) !== textOf(error.node)) return undefined;
  return { span: error.node, message: 'Start-Process refuses to send the output and the errors to the same file.' };
}

const refusesEmpty = /^(New-Item|Join-Path|Resolve-Path|Convert-Path|\[IO\.Directory\]::CreateDirectory)$/;

/** Making a folder of a value that nothing has asked about, but for whether it exists. */
function isUnchecked({ script, writes }: Analysis, { command, node, paths }: PathUse): boolean {
  if (!/New-Item|CreateDirectory/.test(command) || paths.length > 1) return false;
  if (node.kind !== 'variable') return true;
  const isAsked = ancestorsOf(script, node)
    .flatMap(conditionsOf)
    .some((condition) =>
      textOf(condition)
        .toLowerCase()
        .replace(/test-path[^)]*/g, '')
        .includes(`$${node.key}`),
    );
  return !isAsked && writes.filter(({ variable }) => variable.key === node.key).length === 1;
}

function mayBeBare({ pieces }: Text): boolean {
  return pieces[0]?.kind !== 'hole' || pieces[0].parameter !== undefined;
}

/** The parent of a bare name is an empty string, which most path commands refuse. */
export function emptyParents(analysis: Analysis): Report[] {
  const splits: Pick<PathUse, 'site' | 'node' | 'paths' | 'at'>[] = usesBy(analysis, 'Split-Path').filter(
    (use) =>
      use.site.source === analysis.script.source &&
      use.paths.some(mayBeBare) &&
      !binds(callOfUse(analysis, use), 'leaf', 'leafbase', 'extension', 'qualifier', 'noqualifier', 'resolve', 'isabsolute'),
  );
  for (const { node, args, at } of membersOf(analysis, 'getdirectoryname'))
    if (args[0]) splits.push({ site: node, node: args[0].node, paths: textsOf(args[0].value), at });
  return splits.flatMap(({ site, node, paths, at }): Report[] => {
    const name = paths.map(known).find((path) => path !== undefined && /^[\w -][\w. -]*$/.test(path));
    const given = paths.length === 1 && paths[0] ? loneHole(paths[0]) : undefined;
    const isUsers = given?.parameter?.owner === analysis.script.body && !given.form && !given.source && given.up === 0;
    if ((name === undefined && !isUsers) || isVetted(node, at)) return [];
    const holder = analysis.writes.find((write) => contains(write.node.right, site))?.variable.key;
    const holdsIt = (argument: Node): boolean =>
      argument.kind === 'variable' ? argument.key === holder : contains(argument, site);
    const use = usesAfter(analysis, { at }).find(
      (one) =>
        one.at.order > at.order &&
        one.at.frame === at.frame &&
        holdsIt(one.node) &&
        refusesEmpty.test(one.command) &&
        (name === undefined ? isUnchecked(analysis, one) : one.paths.some(({ pieces }) => pieces.length === 0)),
    );
    const cause = name === undefined ? `If $${given?.name} is a bare name, then` : `${name} has no folder in it, so`;
    return use
      ? [
          {
            span: use.node,
            severity: name === undefined ? 'information' : 'warning',
            message: `${cause} ${excerpt(site, 40)} is an empty string, which ${use.command} refuses.`,
            related: [{ span: site, message: 'The parent is taken here. Make the path a full one first.' }],
          },
        ]
      : [];
  });
}
