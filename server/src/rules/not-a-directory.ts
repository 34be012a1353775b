import type { Argument, Join, Moment, PathUse } from '../evaluate/facts/facts';
import { platformOf } from '../paths/target';
import { textOf } from '../syntax/positions';
import { excerpt } from '../values/describe';
import { entryOf, isFull, looksLikePath, placeOf } from '../values/path-facts';
import { flatten, leadingHole, loneHole, text } from '../values/text';
import type { Text } from '../values/value';
import type { Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { binds, callOfUse, expressionBehind, isInPester } from './support/call-facts';
import { argumentOf, fix, insertAt, replaceNode } from './fixing/edits';
import { readProperty } from './support/item-strings';
import { isUsed } from './support/path-index';
import { createdBy, fullPathsOf, visitsOf } from './support/same-place';
import { callsOf, select, usesBy } from './support/selection';
import { guardsAt, someText, textsOf } from './support/values';
import { show } from './support/wording';
import { scriptRootEdit } from './support/anchors';

export const notADirectory: Rule = {
  id: 'not-a-directory',
  severity: 'warning',
  docs: {
    summary: "A file's path is used where a folder is needed.",
    cause: `
\`$PSCommandPath\`, \`$MyInvocation.MyCommand.Path\` and \`$PROFILE\` name files, and so does what \`Get-ChildItem -File\` lists.
\`Set-Location\` refuses a file, and nothing can lie under one. The script's folder is \`$PSScriptRoot\`; any other file's
is \`Split-Path\` of it. \`New-Item\` without \`-ItemType\` makes a file too.

The rule is silent on a child that starts with \`..\`, which steps out of the file again, and on a temporary file that the
script replaces with a folder.`,
    wrong: `Get-Content (Join-Path $PSCommandPath 'settings.json')`,
    right: `Get-Content (Join-Path $PSScriptRoot 'settings.json')`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    files: ['settings.json'],
  },
  yieldsTo: ['stringified-item'],
  check(context) {
    const { joins } = context.analysis;
    for (const use of filesForFolders(context.analysis)) {
      if (
        (use.effect !== 'enter' && use.effect !== 'read' && !isIntoTemporaryFile(use)) ||
        ((use.at.caught || isInPester(use.at)) && use.effect !== 'enter')
      )
        continue;
      checkFolder(context, use, use.paths, use.at, use.effect === 'enter', `${use.command} fails`);
    }
    for (const use of usesBy(context.analysis, 'New-Item')) checkUntyped(context, use);
    for (const join of joinsOnFiles(context.analysis)) {
      const parent = join.parts[0];
      if (parent && descends(join))
        checkFolder(context, parent, textsOf(parent.value), join.at, false, 'nothing can lie under it');
    }
    for (const join of callsOf(context.analysis, 'get-module').length > 0 ? joins : []) {
      const parent = join.parts[0];
      if (!parent || !isModuleFile(context, parent, join.at) || !descends(join)) continue;
      const message = `A module's Path is its file, not a folder, so nothing can lie under it. ModuleBase is the folder.`;
      context.report({ span: parent.node, message });
    }
  },
};

const filesForFolders = select('uses', ({ entry, paths }) => entry === 'folder' && paths.every(mayBeFile));
const joinsOnFiles = select('joins', ({ parts: [parent] }) => parent && someText(parent.value, mayBeFile));

function checkUntyped({ analysis, report }: RuleContext, use: PathUse): void {
  const call = callOfUse(analysis, use);
  if (!call || binds(call, 'itemtype', 'name', 'value') || createdBy(analysis, use) !== 'file') return;
  const [path, other] = fullPathsOf(analysis, use);
  // Other providers make a container, so the path must be seen to lie in the file system.
  if (!path || other || /[\\/]$/.test(flatten(path))) return;
  if (!(leadingHole(path)?.entry === 'folder' || /^[a-z]:[\\/]/i.test(flatten(path)))) return;
  if (mayBeFile(path)) return;
  const next = visitsOf(analysis, use, path).after.find((visit) => visit.relation === 'below' || visit.use.effect === 'delete');
  if (next?.relation !== 'below' || next.use.effect !== 'write') return;
  const { node } = call;
  report({
    span: node,
    message: `Without -ItemType this makes a file, so ${next.use.command} cannot put anything under ${show(analysis, path)}.`,
    related: [{ span: next.use.node, message: 'It is used as a folder here.' }],
    fixes: [fix('Make a folder', false, insertAt(node, (node.elements.at(-1) ?? node.name).end, ' -ItemType Directory'))],
  });
}

/** Whether the join names something under its first part. */
function descends({ by, parts: [, child] }: Join): boolean {
  const start = by === 'text' ? /^[\\/]+(?!\.\.|[\\/])[^\s]/ : /^[\\/]*(?!\.\.|[\\/])./;
  const children = child ? textsOf(child.value) : [];
  return children.length > 0 && children.every((one) => start.test(flatten(one).replace(/^([\\/]?)\.[\\/]/, '$1')));
}

/** `New-TemporaryFile` and `GetTempFileName` create the file that they name. */
function isIntoTemporaryFile({ effect, paths }: PathUse): boolean {
  return effect === 'write' && paths.every(isTemporaryFile);
}

function isTemporaryFile({ pieces }: Text): boolean {
  const [name, extension] = pieces.slice(-2);
  return (
    extension?.kind === 'literal' &&
    extension.text === '.tmp' &&
    name?.kind === 'hole' &&
    name.origin !== undefined &&
    /^New-TemporaryFile|GetTempFileName/i.test(textOf(name.origin))
  );
}

function isModuleFile({ analysis }: RuleContext, { node, value }: Argument, at: Moment): boolean {
  const hole = value.kind === 'text' ? loneHole(value) : undefined;
  return (
    hole?.reason === 'command' &&
    hole.origin !== undefined &&
    /^(Get-Module|gmo)\b/i.test(excerpt(hole.origin, 12)) &&
    /^(\$\w+|\((Get-Module|gmo)[^()]*\))\.Path$/i.test(textOf(expressionBehind(analysis, node, at)))
  );
}

function mayBeFile({ pieces }: Text): boolean {
  const last = pieces.at(-1);
  return last?.kind === 'hole' ? last.entry === 'file' : last !== undefined && /\.\w+$/.test(last.text);
}

function isFile({ project, analysis }: RuleContext, path: Text): boolean {
  const last = path.pieces.at(-1);
  // `*.app` and `*.Tests` match folders too.
  if (last?.kind === 'hole') {
    return entryOf(path) === 'file' && (last.role !== 'name' || !/\.\w+$/.test(last.name) || looksLikePath(text(last.name)));
  }
  if (!last || !/\.\w+$/.test(last.text)) return false;
  if (isTemporaryFile(path)) return true;
  if (/\w\.(ps[dm]?1|exe|msi|bat|cmd|txt|csv|json|xml)$/i.test(last.text) && isFull(path, platformOf(analysis.target)))
    return true;
  const place = placeOf(path);
  return place !== undefined && project.files.kindOf(place) === 'file';
}

function checkFolder(
  context: RuleContext,
  given: Argument,
  paths: readonly Text[],
  at: Moment,
  alwaysFails: boolean,
  outcome: string,
): void {
  const { analysis } = context;
  const { script } = analysis;
  const [path] = paths;
  const cause = path?.pieces.at(-1);
  if (!path || !cause || !paths.every((one) => isFile(context, one))) return;
  if (guardsAt(at).some(({ condition }) => /container|directory|leaf/i.test(textOf(condition)))) return;
  const isReplaced = isUsed(
    analysis,
    path,
    ({ effect, command, at: { order } }) => order < at.order && (effect === 'delete' || /New-Item|CreateDirectory/.test(command)),
  );
  if (isReplaced) return;
  const blamed = blame(given.node, at, cause);
  const { node, related } = blamed;
  const isOwnFile =
    placeOf(path) === script.source.path &&
    /^\$(pscommandpath|(script:)?myinvocation\.mycommand\.\w+)$/i.test(textOf(node).replace(/^\$\((.*)\)$/, '$1'));
  const isItem = path.pieces[0]?.via?.as === 'string' && path.pieces[0].via.at === node && path.pieces[0].via.of.kind === 'item';
  const argument = blamed.value && blamed.value.kind !== 'text' ? undefined : argumentOf(node);
  const isSafe = alwaysFails && node === given.node;
  context.report({
    span: node,
    message: `${excerpt(node, 40)} is the file ${show(analysis, path)}, not a folder, so ${outcome}.`,
    related,
    fixes: [
      isOwnFile
        ? fix('Use $PSScriptRoot', isSafe, scriptRootEdit(script, node))
        : isItem
          ? fix('Use .DirectoryName', isSafe, readProperty(script, node, 'DirectoryName'))
          : fix(
              "Take the file's folder with Split-Path",
              isSafe,
              replaceNode(script, node, argument && `Split-Path ${argument}`, 'command'),
            ),
    ],
  });
}
