// Where a piece of text came from, and how a message names that.
import type { Platform } from '../../paths/target';
import type { Parameter } from '../../syntax/tree';
import type { Hole, Piece } from '../../values/value';

/**
 * - `written`: a literal of the script.
 * - `profile`: the user's home folder, or one in it such as `$env:APPDATA` or Documents.
 * - `caller`: a parameter, or a file chosen in a dialog.
 * - `listing`: a name that was found on the disk.
 * - `programs`: `C:\Program Files` and its kin.
 * - `system`: a folder that is the same on nearly every machine, such as `C:\Windows`.
 * - `generated`: a number, a date, a GUID, the machine's name.
 */
export type Origin =
  | 'written'
  | 'script'
  | 'profile'
  | 'temp'
  | 'caller'
  | 'listing'
  | 'location'
  | 'programs'
  | 'system'
  | 'generated'
  | 'environment'
  | 'unknown';

/** By the name of an environment variable or a special folder. */
const namedOrigins: readonly (readonly [RegExp, Origin])[] = [
  [/^(common)?program(files|w6432)/i, 'programs'],
  [
    /^(windir|system(root|drive)|programdata|allusersprofile|public|homedrive)$|^(system|windows|fonts|common)\w* folder$/i,
    'system',
  ],
  [/^(te?mp|tmpdir)$/i, 'temp'],
  [/^(home(path)?|user(profile|name)|(local)?appdata|onedrive)$|^\$profile| folder$/i, 'profile'],
  [/^(computername|userdomain|user|processor_architecture)$/i, 'generated'],
];

export function originOfPiece(piece: Piece): Origin {
  if (piece.kind === 'literal') return 'written';
  switch (piece.role) {
    case 'script':
      return piece.isCheckout ? 'environment' : 'script';
    case 'temp':
      return piece.role;
    case 'location':
    case 'process':
      return 'location';
    case 'home':
      return 'profile';
    case 'parameter':
      return 'caller';
    case 'pasted':
      return 'environment';
    case 'date':
      return 'generated';
    case 'subfolders':
      return 'listing';
    case 'environment':
    case 'system':
      return namedOrigins.find(([names]) => names.test(piece.name))?.[1] ?? 'environment';
    case 'name':
      return piece.reason === 'operation' || piece.name === '.*' ? 'generated' : (originOfSource(piece) ?? 'listing');
    case 'opaque':
      if (piece.name === 'drive') return 'system';
      if (piece.name === 'SelectedPath' || piece.name === 'FileName') return 'caller';
      if (piece.naming?.by.kind === 'variable' && piece.naming.by.scope === 'env') return 'environment';
      return piece.form === 'name' ? 'generated' : (originOfSource(piece) ?? 'unknown');
  }
}

/** A name is cut from the end of a path; anything else is taken to keep its start. */
function originOfSource({ source, role }: Hole): Origin | undefined {
  const holes = source?.pieces.filter((piece) => piece.kind === 'hole') ?? [];
  const from = role === 'name' ? holes.at(-1) : holes[0];
  const origin = from && originOfPiece(from);
  return origin === 'programs' ? 'unknown' : origin;
}

/** The parameter that an unknown is the value of. */
export function declarationOf({ parameter, origin }: Hole): Parameter | undefined {
  return parameter?.owner.parameters.find(({ variable }) => variable === origin);
}

/** The subject of a sentence: "the script's folder", "$Path". */
export function subjectOf(piece: Piece): string {
  const name = piece.kind === 'hole' ? piece.name : '';
  const role = piece.kind === 'hole' ? piece.role : undefined;
  switch (originOfPiece(piece)) {
    case 'script':
      return "the script's folder";
    case 'profile':
      return /^username$/i.test(name) ? "the user's name" : "the user's profile folder";
    case 'temp':
      return 'the temporary folder';
    case 'caller':
      return role === 'parameter' ? `$${name}` : 'the given path';
    case 'listing':
      return 'a listed name';
    case 'location':
      return 'the current folder';
    default:
      if (role === 'script') return "the repository's folder";
      if (piece.kind === 'hole' && piece.naming?.by.kind === 'variable')
        return `$${piece.naming.by.scope === 'env' ? 'env:' : ''}${piece.naming.by.name}`;
      return role === 'environment' ? `$env:${name}` : role === 'pasted' ? name : 'the path';
  }
}

/** A value that a hole may have, in which one file or folder is called `name`. */
export function exampleOf(hole: Hole, name: (plain: string) => string, platform: Platform): string {
  const origin = originOfPiece(hole);
  const inPlatform = (windows: string, unix: string): string => (platform === 'windows' ? windows : unix);
  if (hole.role === 'subfolders') return name('Files') + (hole.finalSeparator ? inPlatform('\\', '/') : '');
  if (hole.form === 'name' || hole.form === 'relative')
    return origin === 'profile' ? name('Ann') : name('Report') + (/\.\w+$/.exec(hole.name)?.[0] ?? '');
  const home = inPlatform('C:\\Users\\', '/home/') + name('Ann');
  switch (origin) {
    case 'programs':
      return `C:\\Program Files${/86/.test(hole.name) ? ' (x86)' : ''}${/^common/i.test(hole.name) ? '\\Common Files' : ''}`;
    case 'temp':
      return inPlatform(`${home}\\AppData\\Local\\Temp`, `/tmp/${name('Files')}`);
    case 'profile':
      return home + (/^(home|userprofile|)$/i.test(hole.name) ? '' : inPlatform('\\…', '/…'));
    default:
      return inPlatform('C:\\', '/srv/') + name(origin === 'script' ? 'Scripts' : 'Files');
  }
}

/** `C:` with no separator, as `$env:SystemDrive` and `Split-Path -Qualifier` give it. */
export function isBareDrive({ role, name }: Hole): boolean {
  return role === 'environment' ? /^(system|home)drive$/i.test(name) : role === 'opaque' && name === 'drive';
}

/** The extension that a listing's pattern has given to a name. */
export function listedExtensionOf({ role, name }: Hole): string | undefined {
  return role === 'name' ? /\.\w+$/.exec(name)?.[0] : undefined;
}
