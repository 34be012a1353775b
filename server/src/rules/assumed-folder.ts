import type { Join, Moment, PathUse } from '../evaluate/facts/facts';
import { contains, textOf } from '../syntax/positions';
import type { Node, Script } from '../syntax/tree';
import { flatten, holesOf, known, slice, text, writtenSpan } from '../values/text';
import type { Hole, Text } from '../values/value';
import type { Edit, Rule, RuleContext } from './rule';
import { blame } from './support/blame';
import { ancestorsOf, fix, quote, replaceNode } from './fixing/edits';
import { perSource } from './support/per-run';
import { select } from './support/selection';
import { someText, textsOf } from './support/values';
import { show } from './support/wording';

export const assumedFolder: Rule = {
  id: 'assumed-folder',
  severity: 'information',
  docs: {
    summary: 'A Windows user folder is taken to lie in its usual place, although it is often moved.',
    cause: `
OneDrive and folder redirection move Documents, Desktop, Pictures and their kin out of the profile, and a profile need not
be \`C:\\Users\\\` followed by the user's name. A path put together by hand then names a folder that is missing, or one that
the user never looks at. \`[Environment]::GetFolderPath\` asks Windows where the folder is.

The rule is silent on Linux and macOS, and where the script also asks Windows for the same folder.`,
    wrong: `Get-ChildItem "$HOME\\Documents"`,
    right: `Get-ChildItem ([Environment]::GetFolderPath('MyDocuments'))`,
    targets: ['powershell-5.1', 'pwsh-windows'],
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
    // In `'C:\Users\' + $env:USERNAME + '\Desktop'`, the whole says more than its start.
    const nodes = new Set(places.map(({ node }) => node));
    for (const place of places) {
      if (!ancestorsOf(analysis.script, place.node).some((outer) => nodes.has(outer))) report(context, place);
    }
  },
};

const joinsInProfile = select('joins', ({ result }) => someText(result, mayBeInProfile));
const usesWithTilde = select('uses', ({ paths }) => paths.some(startsWithTilde));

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
  pictures: 'MyPictures',
  music: 'MyMusic',
  videos: 'MyVideos',
  favorites: 'Favorites',
  'appdata\\roaming': 'ApplicationData',
};

/** A folder is reported where it is put together, and not wherever it is extended. */
function joinedPlaces({ node, parts, result, at }: Join): Place[] {
  return textsOf(result).flatMap((path) => {
    const found = assumption(path);
    const isExtended =
      found && parts.some(({ value }) => textsOf(value).some((part) => assumption(part)?.folder === found.folder));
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
  if (role === 'name' && origin && /::UserName$/i.test(textOf(origin))) return 'username';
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
  const below = /^[\\/]+(appdata[\\/]roaming|[\w ]+)(?=[\\/]|$)/i.exec(flat.slice(home.length));
  const folder = specialFolders[below?.[1]?.toLowerCase().replace('/', '\\') ?? ''];
  if (below && typeof folder === 'string') return { folder, length: home.length + below[0].length };
  return guessed ? { folder: 'UserProfile', length: guessed.length } : undefined;
}

const askedFolders = perSource((text) => [...new Set(text.toLowerCase().match(/getfolderpath\([^)]*/g))].join('\n'));

function report({ analysis, report: add }: RuleContext, { node, path, found, at }: Place): void {
  const { folder, length } = found;
  const [first] = path.pieces;
  if (!first || askedFolders(node.source).includes(folder.toLowerCase())) return;
  const shown = show(analysis, slice(path, 0, length));
  const why =
    folder === 'UserProfile'
      ? "a profile may lie on another drive, or not bear its user's name"
      : 'OneDrive or folder redirection often moves it';
  // A function that is handed the home folder may be handed others too.
  const isOwn = blame(node, at, first).node === node;
  add({
    span: node,
    message: `${shown} may not be the user's real folder: ${why}.`,
    fixes: [isOwn ? fix('Ask Windows with GetFolderPath', false, askWindows(analysis.script, node, path, found)) : undefined],
  });
}

function askWindows(script: Script, node: Node, path: Text, { folder, length }: Assumption): Edit | undefined {
  const call = `[Environment]::GetFolderPath('${folder}')`;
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
