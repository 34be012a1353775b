import { sourceOf } from '../evaluate/facts/dataflow';
import { accessesAfter, accessesBelow, isEverRemoved, onDisk } from '../evaluate/facts/disk';
import type { Access, Analysis, Argument, Join, Moment } from '../evaluate/facts/facts';
import { expectsFailure, isInTest } from '../evaluate/facts/failure';
import { type Destination, destinationOf, destinationsOf } from '../evaluate/facts/places';
import { callsAt, callsOf, select } from '../evaluate/facts/selection';
import { entryInWorkspace } from '../evaluate/facts/workspace-files';
import { platformOf } from '../paths/target';
import { textOf } from '../syntax/positions';
import type { Node } from '../syntax/tree';
import { stringsOf } from '../values/as-text';
import { excerpt } from '../values/describe';
import { entryOf, isFull, looksLikePath, placeOf } from '../values/path-facts';
import { flatten, leadingHole, text } from '../values/text';
import type { Text } from '../values/value';
import { addParameters } from './fixing/commands';
import { argumentOf, fix, replaceNode } from './fixing/edits';
import { hasAlwaysFailed } from './fixing/safety';
import type { Fix, Rule, RuleContext } from './rule';
import { scriptRootEdit } from './fixing/anchors';
import { blame, type Blame } from './support/blame';
import { readProperty } from './fixing/items';
import { show } from './support/wording';
import { testsOf } from '../evaluate/facts/knowledge';

export const notADirectory: Rule = {
  id: 'not-a-directory',
  severity: 'warning',
  docs: {
    summary: "A file's path is used where a folder is needed.",
    cause: `
\`$PSCommandPath\`, \`$MyInvocation.MyCommand.Path\` and \`$PROFILE\` name files, and so does what \`Get-ChildItem -File\` lists.
\`Set-Location\` refuses a file, and nothing can lie under one. The script's folder is \`$PSScriptRoot\`; any other file's
is \`Split-Path\` of it. \`New-Item\` without \`-ItemType\` makes a file too.
\`robocopy\` takes neither a file nor a wildcard as its source.

The rule is silent on a child that starts with \`..\`, which steps out of the file again, and on a temporary file that the
script replaces with a folder.`,
    wrong: `Get-Content (Join-Path $PSCommandPath 'settings.json')`,
    right: `Get-Content (Join-Path $PSScriptRoot 'settings.json')`,
    targets: ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'],
    files: ['settings.json'],
  },
  yieldsTo: ['stringified-item'],
  check(context) {
    const { analysis } = context;
    for (const access of filesForFolders(analysis))
      checkFolder(
        context,
        access,
        access.paths,
        access.at,
        access.effect === 'enter' && hasAlwaysFailed(context.analysis, access),
        `${access.command} fails`,
      );
    for (const { node, paths } of patternsForFolders(analysis))
      if (paths[0])
        context.report({
          span: node,
          message: `robocopy takes two folders and then the patterns for files, so it refuses ${show(analysis, paths[0])}.`,
        });
    for (const access of untypedCreations(analysis)) checkUntyped(context, access);
    for (const { parts, at } of joinsOnFiles(analysis))
      if (parts[0]) checkFolder(context, parts[0], stringsOf(parts[0].value), at, false, 'nothing can lie under it');
    for (const join of callsOf(analysis, 'get-module').length > 0 ? analysis.joins : []) {
      const [parent] = join.parts;
      const message = `A module's Path is its file, not a folder, so nothing can lie under it. ModuleBase is the folder.`;
      if (parent && descends(join) && isModuleFile(analysis, parent.node, join.at))
        context.report({ span: parent.node, message });
    }
  },
};

const filesForFolders = select('accesses', ({ entry, effect, paths, at }) => {
  if (entry !== 'folder' || !paths.every(mayBeFile)) return false;
  return (
    effect === 'enter' ||
    ((effect === 'read' || (effect === 'write' && paths.every(isTemporaryFile))) && !expectsFailure(at) && !isInTest(at))
  );
});
const patternsForFolders = select(
  'accesses',
  ({ command, entry, effect, paths }) =>
    /^robocopy/i.test(command) &&
    entry === 'folder' &&
    effect === 'read' &&
    paths.every((path) => /[\\/][^\\/]*\*[^\\/]*$/.test(flatten(path))),
);
const joinsOnFiles = select('joins', (join) => join.parts[0] && stringsOf(join.parts[0].value).some(mayBeFile) && descends(join));
const untypedCreations = select(
  'accesses',
  ({ command, bound }) => command === 'New-Item' && !bound.has('itemtype') && !bound.has('value'),
);

function checkUntyped({ analysis, report }: RuleContext, creation: Access): void {
  const { site } = creation;
  for (const place of destinationsOf(analysis, creation)) {
    if (place.isRegistryKey || /[\\/]$/.test(flatten(place.path)) || callsAt(analysis, site)[0]?.binding?.incomplete) continue;
    // Other providers make a container, so the path or what goes into it must show that this is the file system.
    const isOnDisk = leadingHole(place.path)?.entry === 'folder' || /^[a-z]:$/.test(place.names[0] ?? '');
    const inside = (['make', 'fill'] as const).flatMap((action) => accessesBelow(analysis, place, action).slice(0, 20));
    const use = [
      ...inside.filter(({ entry, command }) => isOnDisk || (entry && command !== 'New-Item')),
      ...accessesAfter(analysis, creation).filter(({ entry, action }) => entry === 'folder' && action === 'fill'),
    ].find(({ at }) => onDisk(analysis, at, place).traces.some(({ how, by }) => how === 'made' && by === creation));
    if (!use) continue;
    report({
      span: site,
      message: `Without -ItemType this makes a file, so ${use.command} cannot put anything under ${show(analysis, place.path)}.`,
      related: [{ span: use.node, message: 'It is used as a folder here.' }],
      fixes: [fix('Make a folder', false, addParameters(site, '-ItemType Directory'))],
    });
  }
}

/** Whether the join names something under its first part. */
function descends({ by, parts: [, child] }: Join): boolean {
  const start = by === 'text' ? /^[\\/]+(?!\.\.|[\\/])[^\s]/ : /^[\\/]*(?!\.\.|[\\/])./;
  const children = child ? stringsOf(child.value) : [];
  return children.length > 0 && children.every((one) => start.test(flatten(one).replace(/^([\\/]?)\.[\\/]/, '$1')));
}

/** `New-TemporaryFile` and `GetTempFileName` create the file that they name. */
function isTemporaryFile({ pieces }: Text): boolean {
  const [name, extension] = pieces.slice(-2);
  const maker =
    name?.kind === 'hole' && extension?.kind === 'literal' && extension.text === '.tmp'
      ? (name.origin as Node | undefined)
      : undefined;
  return (
    (maker?.kind === 'command' || maker?.kind === 'invocation') &&
    (maker.key === 'new-temporaryfile' || maker.key === 'gettempfilename')
  );
}

function isModuleFile(analysis: Analysis, node: Node, at: Moment): boolean {
  const read = sourceOf(analysis, node, at);
  return (
    read.kind === 'member' &&
    read.key === 'path' &&
    callsAt(analysis, sourceOf(analysis, read.receiver, at))[0]?.key === 'get-module'
  );
}

function mayBeFile({ pieces }: Text): boolean {
  const last = pieces.at(-1);
  return last?.kind === 'hole' ? last.entry === 'file' : last !== undefined && /\.\w+$/.test(last.text);
}

function isFile({ project, analysis }: RuleContext, place: Destination, at: Moment): boolean {
  const { path } = place;
  const last = path.pieces.at(-1);
  // The script has asked what it is, or has put something else in its place.
  const isOpen = onDisk(analysis, at, place).traces.some(
    ({ how, entry }) =>
      how === 'removed' ||
      (how === 'asked' && isEverRemoved(analysis, place)) ||
      how === 'missed' ||
      (entry === 'folder' && how !== 'needed'),
  );
  if (isOpen || place.isRegistryKey || !mayBeFile(path)) return false;
  // `*.app` and `*.Tests` match folders too.
  if (last?.kind === 'hole')
    return entryOf(path) === 'file' && (last.role !== 'name' || !/\.\w+$/.test(last.name) || looksLikePath(text(last.name)));
  if (
    /[\w\uFFFC]\.(ps[dm]?1|exe|msi|bat|cmd|txt|csv|json|xml)$/i.test(flatten(path)) &&
    (leadingHole(path) ?? isFull(path, platformOf(analysis.target)))
  )
    return true;
  return isTemporaryFile(path) || entryInWorkspace(analysis, project, path) === 'file';
}

function checkFolder(
  context: RuleContext,
  given: Argument,
  paths: readonly Text[],
  at: Moment,
  alwaysFails: boolean,
  outcome: string,
): void {
  const { analysis, report } = context;
  const [path] = paths;
  const cause = path?.pieces.at(-1);
  const places = paths.map((one) => destinationOf(analysis, one, at, 'powershell'));
  if (!path || !cause || !places.every((place) => place && isFile(context, place, at))) return;
  if (testsOf(at, path).some(({ by }) => by !== 'truth' && by !== 'test-path')) return;
  const blamed = blame(given.node, at, cause);
  report({
    span: blamed.node,
    message: `${excerpt(blamed.node, 40)} is the file ${show(analysis, path)}, not a folder, so ${outcome}.`,
    related: blamed.related,
    fixes: [takeFolder(analysis, blamed, path, alwaysFails && blamed.node === given.node)],
  });
}

function takeFolder({ script }: Analysis, { node, value }: Blame, path: Text, isSafe: boolean): Fix | undefined {
  const isOwnFile = /^\$(pscommandpath|(script:)?myinvocation\.mycommand\.\w+)$/i.test(
    textOf(node).replace(/^\$\((.*)\)$/, '$1'),
  );
  if (isOwnFile && placeOf(path) === script.source.path) return fix('Use $PSScriptRoot', isSafe, scriptRootEdit(script, node));
  const via = path.pieces[0]?.via;
  if (via?.as === 'string' && via.at === node && via.of.kind === 'item')
    return fix('Use .DirectoryName', isSafe, readProperty(script, node, 'DirectoryName'));
  const argument = value && value.kind !== 'text' ? undefined : argumentOf(node);
  return fix(
    "Take the file's folder with Split-Path",
    isSafe,
    replaceNode(script, node, argument && `Split-Path ${argument}`, 'command'),
  );
}
