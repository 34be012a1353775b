import { isTestFile } from '../evaluate/facts/audience';
import { consumerOf } from '../evaluate/facts/dataflow';
import type { Analysis, Argument, Join, Moment, PathUse } from '../evaluate/facts/facts';
import { isInTest } from '../evaluate/facts/failure';
import { perRun } from '../evaluate/facts/memo';
import { isAtStart } from '../evaluate/facts/relative-paths';
import { membersOf, select } from '../evaluate/facts/selection';
import { contains } from '../syntax/positions';
import type { Node, Script } from '../syntax/tree';
import { constantOf, stringsOf } from '../values/as-text';
import { flatten, holesOf, known, leadingHole, slice, text, writtenSpan } from '../values/text';
import type { Hole, Text } from '../values/value';
import { fix, quote, replaceNode } from './fixing/edits';
import type { Edit, Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { show } from './support/wording';

export const assumedFolder: Rule = {
  id: 'assumed-folder',
  severity: 'warning',
  docs: {
    summary: 'A Windows user folder is taken to lie in its usual place, although it is often moved.',
    cause: `
OneDrive and folder redirection move Documents, Desktop, Downloads and their kin out of the profile, and a profile need not
be \`C:\\Users\\\` followed by the user's name. A path put together by hand then names a folder that is missing, or one that
the user never looks at. \`[Environment]::GetFolderPath\` asks Windows where the folder is.

It is a warning for Documents and Desktop, which OneDrive moves unasked. It is held back for the others, in tests and in a parameter's default.
A variable that is taken for another folder is a warning too: \`$env:APPDATA\\Roaming\`, or \`$env:HOMEPATH\` without its drive.
The rule is silent on Linux and macOS, and where the script also asks Windows for the same folder.`,
    wrong: `Get-ChildItem "$HOME\\Documents"`,
    right: `Get-ChildItem ([Environment]::GetFolderPath('MyDocuments'))`,
    targets: ['powershell-5.1', 'pwsh-windows'],
    conditions: ['other-machine', 'elsewhere'],
  },
  check(context) {
    const { analysis } = context;
    if (analysis.target === 'pwsh-unix') return;
    const places = [
      ...joinsInProfile(analysis)
        .filter(({ node }) => node.source === analysis.script.source)
        .flatMap(joinedPlaces),
      ...usesWithTilde(analysis).flatMap(writtenPlaces),
    ];
    for (const use of usesOfVariables(analysis)) checkVariable(context, use);
    // In `'C:\Users\' + $env:USERNAME + '\Desktop'`, the whole says more than its start.
    const nodes = new Set(places.map(({ node }) => node));
    for (const place of places) {
      const { kind, node } = consumerOf(analysis, place.node);
      if (kind !== 'text' || !nodes.has(node)) report(context, place);
    }
  },
};

const joinsInProfile = select('joins', ({ result }) => stringsOf(result).some(mayBeInProfile));
const usesWithTilde = select('uses', ({ paths }) => paths.some(startsWithTilde));

const usesOfVariables = select('uses', ({ effect, paths }) => effect && paths.some((path) => misreadingOf(path)));

/** What follows an environment variable shows that it is taken for another folder than it is. */
const misreadings: readonly (readonly [variable: RegExp, rest: RegExp, truth: string])[] = [
  [/^appdata$/, /^[\\/](roaming|local(low)?)([\\/]|$)/i, 'ends in AppData\\Roaming'],
  [/^localappdata$/, /^[\\/](roaming|local(low)?)([\\/]|$)/i, 'ends in AppData\\Local'],
  [/^(local)?appdata$/, /^[\\/]appdata([\\/]|$)/i, 'lies inside AppData'],
  [/^(windir|systemroot)$/, /^[\\/]windows([\\/]|$)/i, 'is the Windows folder itself'],
  [/^username$/, /^[\\/](desktop|documents|downloads|appdata)([\\/]|$)/i, "is only the user's name"],
  [/^homepath$/, /^[\\/]/, 'has no drive'],
];

function misreadingOf(path: Text): { readonly hole: Hole; readonly truth: string } | undefined {
  const hole = leadingHole(path);
  if (hole?.role !== 'environment') return undefined;
  const found = misreadings.find(([variable, rest]) => variable.test(variableOf(hole)) && rest.test(flatten(path).slice(1)));
  return found && { hole, truth: found[2] };
}

function checkVariable({ analysis, report }: RuleContext, { node, paths, at }: PathUse): void {
  for (const path of paths) {
    const { hole, truth } = misreadingOf(path) ?? {};
    if (!hole) continue;
    const isRooted = variableOf(hole) === 'homepath';
    if (isRooted && !isAtStart(at)) continue;
    const outcome = isRooted
      ? 'is not in the profile if the script is started from another drive'
      : 'is not the folder that is meant';
    report({
      span: hole.origin?.source === analysis.script.source ? hole.origin : blame(node, at, hole).node,
      when: isRooted ? ['elsewhere'] : [],
      likely: true,
      message: `$env:${hole.name} ${truth}, so ${show(analysis, path)} ${outcome}.`,
    });
  }
}

interface Assumption {
  /** The name that `GetFolderPath` knows. */
  readonly folder: string;
  /** How much of the path names it. */
  readonly length: number;
}

interface Place {
  readonly node: Node;
  readonly path: Text;
  readonly found: Assumption;
  readonly at: Moment;
}

const specialFolders: Readonly<Record<string, string | undefined>> = {
  documents: 'MyDocuments',
  'my documents': 'MyDocuments',
  desktop: 'Desktop',
  downloads: 'Downloads',
  pictures: 'MyPictures',
  music: 'MyMusic',
  videos: 'MyVideos',
  favorites: 'Favorites',
  'appdata\\roaming': 'ApplicationData',
  'appdata\\local': 'LocalApplicationData',
};

/** A folder is reported where it is put together, and not wherever it is extended. */
function joinedPlaces({ node, parts, result, at }: Join): Place[] {
  return stringsOf(result).flatMap((path) => {
    const found = assumption(path);
    const isExtended =
      found && parts.some(({ value }) => stringsOf(value).some((part) => assumption(part)?.folder === found.folder));
    return found && !isExtended ? [{ node, path, found, at }] : [];
  });
}

function writtenPlaces({ paths, consumer, at }: PathUse): Place[] {
  return paths.flatMap(({ pieces: [first] }) => {
    if (consumer !== 'powershell' || first?.kind !== 'literal' || first.origin?.kind !== 'string' || !first.text.startsWith('~'))
      return [];
    const path = text(first.origin.value, first.origin);
    const found = assumption(path);
    return found ? [{ node: first.origin, path, found, at }] : [];
  });
}

function startsWithTilde({ pieces }: Text): boolean {
  const first = pieces[0];
  return first?.kind === 'literal' && first.text.startsWith('~');
}

function mayBeInProfile({ pieces }: Text): boolean {
  const first = pieces[0];
  return first?.kind === 'hole'
    ? first.role === 'home' || (first.role === 'environment' && /^(userprofile|(system|home)drive)$/i.test(first.name))
    : /^(~|c:($|.$|.users))/i.test(first?.text ?? '');
}

/** The environment variable that a hole is, or is the same as. */
function variableOf({ role, name, up, origin }: Hole): string {
  if (up > 0) return '';
  const from = origin as Node | undefined;
  if (role === 'name' && from?.kind === 'member' && from.key === 'username') return 'username';
  return role === 'home' ? 'userprofile' : role === 'environment' ? name.toLowerCase() : '';
}

function assumption(path: Text): Assumption | undefined {
  if (!mayBeInProfile(path)) return undefined;
  const flat = flatten(path);
  const names = holesOf(path).map(variableOf).join(' ');
  const guessed = /^(systemdrive |homedrive )?username\b/.test(names)
    ? /^(c:|\uFFFC)[\\/]users[\\/]\uFFFC(?=[\\/]|$)/i.exec(flat)?.[0]
    : undefined;
  const home =
    guessed ??
    (/^homedrive homepath\b/.test(names) ? /^\uFFFC[\\/]?\uFFFC/ : /^userprofile\b/.test(names) ? /^[\uFFFC~]/ : /^~/).exec(
      flat,
    )?.[0];
  if (home === undefined) return undefined;
  const below = /^[\\/]+(appdata[\\/](?:roaming|local)|[\w ]+)(?=[\\/]|$)/i.exec(flat.slice(home.length));
  const folder = specialFolders[below?.[1]?.toLowerCase().replace('/', '\\') ?? ''];
  if (below && typeof folder === 'string') return { folder, length: home.length + below[0].length };
  return guessed ? { folder: 'UserProfile', length: guessed.length } : undefined;
}

function report({ analysis, report: add }: RuleContext, { node, path, found, at }: Place): void {
  const { folder, length } = found;
  const [first] = path.pieces;
  if (!first || isAskedFor(analysis, folder)) return;
  const shown = show(analysis, slice(path, 0, length));
  // A function that is handed the home folder may be handed others too.
  const isOwn = blame(node, at, first).node === node;
  const isDefault = consumerOf(analysis, node).node.kind === 'parameter';
  add({
    span: node,
    when: ['other-machine'],
    likely: /^(MyDocuments|Desktop)$/.test(folder) && !isInTest(at) && !isTestFile(analysis.script.source.path) && !isDefault,
    message:
      folder === 'UserProfile'
        ? `If the profile lies on another drive, or does not bear its user's name, ${shown} is not that profile.`
        : `If ${folder.endsWith('Data') ? 'redirection' : 'OneDrive or folder redirection'} has moved it, ${shown} is not the user's real folder.`,
    fixes: [isOwn ? fix('Ask Windows for the folder', false, askWindows(analysis.script, node, path, found)) : undefined],
  });
}

const askedFolders = perRun((analysis) => new Set(membersOf(analysis, 'getfolderpath').map(({ args }) => nameOfFolder(args[0]))));

/** As a string, or as a member of `[Environment+SpecialFolder]`. */
function nameOfFolder(given: Argument | undefined): string | undefined {
  return given?.node.kind === 'member' ? given.node.key : constantOf(given?.value)?.toLowerCase();
}

function isAskedFor(analysis: Analysis, folder: string): boolean {
  const asked = askedFolders(analysis);
  return asked.has(folder.toLowerCase()) || (folder === 'MyDocuments' && asked.has('personal'));
}

function askWindows(script: Script, node: Node, path: Text, { folder, length }: Assumption): Edit | undefined {
  // GetFolderPath has no name for Downloads.
  const call =
    folder === 'Downloads'
      ? "(New-Object -ComObject Shell.Application).NameSpace('shell:Downloads').Self.Path"
      : `[Environment]::GetFolderPath('${folder}')`;
  const rest = slice(path, length);
  // Text that came through a variable is not copied.
  if (
    !path.pieces.every((piece, index) => index === 0 || !piece.origin || piece.kind === 'hole' || contains(node, piece.origin))
  ) {
    return undefined;
  }
  if (rest.pieces.length === 0) return replaceNode(script, node, call, 'typed');
  const [next] = rest.pieces;
  const start =
    node.kind === 'template' && node.quoting === 'double' && next?.kind === 'literal' ? writtenSpan(next, 1) : undefined;
  if (start) return { span: { source: node.source, start: node.start + 1, end: start.start }, text: `$(${call})` };
  const child = known(rest)?.replace(/^[\\/]+/, '');
  return child ? replaceNode(script, node, `Join-Path (${call}) ${quote(child)}`, 'command') : undefined;
}
