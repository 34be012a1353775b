// What programs do with their arguments, by their own documentation. programs.ts explains the traits.

export interface ProgramRow {
  /** `cmd:rd` is a command of cmd.exe itself. Of the rows with one name, the first that fits counts. */
  readonly names: string;
  /** `/x` or `-x` in any letter case; `-x` alone in any case; or `-xyz` and `--long=value` as on Unix. */
  readonly syntax: 'slash' | 'dash' | 'posix';
  /** A pattern for the first operand, which then names the job. */
  readonly verb?: string;
  /** A pattern for an option that must be given. */
  readonly when?: string;
  /** The traits of each operand in turn. One that ends in `+` takes all that the others leave. */
  readonly operands?: string;
  /** The traits of the current folder, where no argument has this effect. With `leaf`, of the first operand's name in it. */
  readonly fallback?: string;
  /** By a pattern for the option's name. */
  readonly options?: Readonly<Record<string, string>>;
  /** The first word is a bundle of options even with no dash. */
  readonly bundlesFirst?: true;
}

const sevenZip = { names: '7z 7za 7zr 7zz', syntax: 'dash' } as const;
const sevenZipOptions = {
  '-x[rmw02-]*!': 'exclude,glued',
  '-i[rmw02-]*!': 'include,glued',
  '(-[xi][rmw02-]*)?@': 'read,file,filtered,glued',
  '-[pmw]': '_,glued',
};
const zip = { names: 'zip', syntax: 'posix' } as const;
const zipOptions = {
  '-[rR]|--recurse-(paths|patterns)': 'recursive',
  '-m|--move': 'drains',
  '-x|--exclude': 'exclude,list',
  '-i|--include': 'include,list',
  '-tt?|--(from|before)-date': '_,filtered',
  '-O|--out(put-file)?|-lf|--logfile-path': 'write,file,overwrite',
  '-[bnPsZ]|-(ds|TT|UN)|--(temp-path|suffixes|password|split-size|compression-method)': '_',
  '-sf|--show-files': 'dry',
  '-(d[bcdguv]|s[bcdpv]|l[ali]|nw|ws)': 'quiet',
};

const tar = { names: 'tar bsdtar', syntax: 'posix', bundlesFirst: true } as const;
const tarOptions = {
  '-C|--directory': 'base',
  '--exclude': 'exclude',
  '-[XT]|--(exclude|files)-from': 'read,file,filtered',
  '-[bFgHIKLNV]|--(format|strip-components|owner|group|mode|mtime|transform|use-compress-program)': '_',
  '-k|--(keep|skip)-old-files': 'keeps',
  '--remove-files': 'drains',
};

const git = { names: 'git', syntax: 'posix' } as const;
const gitOptions = { '-C': 'base', '-c|--(git-dir|work-tree|config)': '_' };

const reg = { names: 'reg', syntax: 'slash' } as const;
const regOptions = { '/v': 'name', '/ve': 'unnamed', '/t': '_' };

const curlOptions = {
  '-o|--output': 'write,file,overwrite',
  '-[cD]|--(cookie-jar|dump-header|trace(-ascii)?|stderr)': 'write,file,overwrite',
  '-[TK]|--(upload-file|config|cacert|key)': 'read,file',
  '--output-dir': 'base',
  '--create-dirs': 'parents',
  '-[AbCdEeFHmPQrtUuwXxYyz]|--(data(-\\w+)?|header|form|request|user(-agent)?|retry(-delay|-max-time)?|url)': '_',
  '--(connect-timeout|max-time|proto|proxy|referer|cookie|write-out|json|cert)': '_',
};

const target = { '-t|--target-directory': 'write,folder,target,overwrite', '-S|--suffix': '_', '-n|--no-clobber': 'keeps' };

export const programRows: readonly ProgramRow[] = [
  {
    names: 'robocopy',
    syntax: 'slash',
    operands: 'read,folder write,folder,overwrite include+',
    options: {
      '/[se]': 'recursive',
      '/mir|/purge': 'recursive,mirror',
      '/move?': 'drains',
      '/l|/quit': 'dry',
      '/x[fd]': 'exclude,list',
      '/if': 'include,list',
      '/[am]|/x[cnol]|/(max|min)(age|lad)?:.*|/([ix]a|lev):.*': 'filtered',
      '/(uni)?log:': 'write,file,overwrite,glued',
      '/(uni)?log\\+:': 'write,file,append,glued',
      '/job:': 'read,unread,glued',
    },
  },
  {
    names: 'xcopy',
    syntax: 'slash',
    operands: 'read write,overwrite',
    fallback: 'write,folder,overwrite',
    options: { '/[se]': 'recursive', '/l': 'dry', '/[amu]|/d(:.*)?': 'filtered', '/exclude:': 'read,file,filtered,glued' },
  },

  { names: 'cmd:rd cmd:rmdir', syntax: 'slash', operands: 'delete,folder+', options: { '/s': 'recursive' } },
  // Given a folder, del takes the files in it and leaves the folder.
  { names: 'cmd:del cmd:erase', syntax: 'slash', operands: 'delete,some+', options: { '/s': 'recursive', '/a.*': 'filtered' } },
  { names: 'cmd:md cmd:mkdir', syntax: 'slash', operands: 'write,folder,make+' },
  { names: 'cmd:copy', syntax: 'slash', operands: 'read+ write,overwrite', fallback: 'write,folder,overwrite' },
  { names: 'cmd:move', syntax: 'slash', operands: 'delete,drains write,overwrite', fallback: 'write,folder,overwrite' },
  { names: 'cmd:ren cmd:rename', syntax: 'slash', operands: 'write,some write,some,sibling' },
  { names: 'cmd:mklink', syntax: 'slash', operands: 'write,make _' },
  { names: 'cmd:start', syntax: 'slash', operands: 'command,last', options: { '/d': 'base', '/(node|affinity|machine)': '_' } },
  { names: 'cmd:type', syntax: 'slash', operands: 'read,file+' },
  {
    names: 'cmd:dir',
    syntax: 'slash',
    operands: 'read,some+',
    fallback: 'read,some',
    options: { '/s': 'recursive', '/a.+': 'filtered' },
  },
  { names: 'cmd:cd cmd:chdir', syntax: 'slash', operands: 'enter,folder,moves,stays', options: { '/d': 'crosses' } },
  { names: 'cmd:pushd', syntax: 'slash', operands: 'enter,folder,moves' },
  { names: 'cmd:echo cmd:set cmd:exit cmd:title cmd:assoc cmd:ftype echo', syntax: 'slash', operands: '_+' },

  { ...reg, verb: 'add', operands: 'write,key,make', options: { ...regOptions, '/[ds]': '_', '/f': 'overwrite' } },
  { ...reg, verb: 'delete', when: '/v[ea]?', operands: 'write,key,remove,some', options: { ...regOptions, '/va': 'every' } },
  { ...reg, verb: 'delete', operands: 'delete,key,recursive' },
  { ...reg, verb: 'query', operands: 'read,key,some', options: { ...regOptions, '/f|/se': '_', '/s': 'recursive' } },
  { ...reg, verb: 'copy', operands: 'read,key write,key,overwrite', options: { '/s': 'recursive' } },
  { ...reg, verb: 'compare', operands: 'read,key read,key', options: { ...regOptions, '/s': 'recursive' } },
  { ...reg, verb: 'export|save', operands: 'read,key,recursive write,file', options: { '/y': 'overwrite' } },
  { ...reg, verb: 'import', operands: 'read,file,unread' },
  { ...reg, verb: 'restore', operands: 'write,key,recursive,overwrite read,file' },
  // What is written below the key afterwards goes into the file.
  { ...reg, verb: 'load', operands: 'write,key write,file,change' },
  { ...reg, verb: 'unload', operands: 'write,key,some' },

  {
    names: 'msiexec',
    syntax: 'slash',
    options: {
      '/([iaxp]|j[um]|f[poedcaumsv]*|package|uninstall|update)': 'run,file',
      '/l[iwearucmopvx!*]*\\+[iwearucmopvx!*]*': 'write,file,append',
      '/log|/l[iwearucmopvx!*]*': 'write,file,overwrite',
      'targetdir=': 'write,folder,glued',
    },
  },

  {
    ...sevenZip,
    verb: '[xe]',
    operands: 'read,file include+',
    fallback: 'write,folder',
    options: { ...sevenZipOptions, '-o': 'write,folder,target,glued', '-y|-aoa': 'overwrite', '-ao[stu]': 'keeps', '-so': 'dry' },
  },
  {
    ...sevenZip,
    verb: '[au]',
    operands: 'write,file,append,parents read,recursive+',
    fallback: 'read,folder,recursive',
    options: { ...sevenZipOptions, '-sdel': 'drains', '-so': 'dry' },
  },
  { ...sevenZip, verb: 'd|rn', operands: 'write,file,change _+', options: sevenZipOptions },
  { ...sevenZip, verb: 'h', operands: 'read+', options: sevenZipOptions },
  { ...sevenZip, verb: '[lt]', operands: 'read,file _+', options: sevenZipOptions },

  {
    ...tar,
    when: '-x|--extract|--get',
    operands: 'include+',
    fallback: 'write,folder,overwrite',
    options: { ...tarOptions, '-f|--file': 'read,file' },
  },
  { ...tar, when: '-c|--create', operands: 'read,recursive+', options: { ...tarOptions, '-f|--file': 'write,file,overwrite' } },
  {
    ...tar,
    when: '-[ru]|--append|--update',
    operands: 'read,recursive+',
    options: { ...tarOptions, '-f|--file': 'write,file,append' },
  },
  { ...tar, when: '-t|--list', operands: '_+', options: { ...tarOptions, '-f|--file': 'read,file' } },
  // These name entries of the archive, and the second leaves it as it is.
  { ...zip, when: '-d|--delete', operands: 'write,file,change _+', options: zipOptions },
  { ...zip, when: '-U|--copy(-entries)?', operands: 'read,file _+', options: zipOptions },
  { ...zip, when: '-O|--out(put-file)?', operands: 'read,file read+', options: zipOptions },
  { ...zip, operands: 'write,file,append read+', options: zipOptions },
  {
    names: 'unzip',
    syntax: 'posix',
    operands: 'read,file include+',
    fallback: 'write,folder',
    options: { '-d': 'write,folder,target', '-o': 'overwrite', '-x': 'exclude,list', '-[lptvZ]': 'dry', '-P': '_' },
  },

  {
    names: 'icacls',
    syntax: 'slash',
    when: '/(grant|deny|remove|inheritance\\w*)(:.*)?|/(reset|restore|setowner|setintegritylevel|substitute)',
    operands: 'write,change _+',
    options: { '/t': 'recursive', '/restore': 'read,file' },
  },
  {
    names: 'icacls',
    syntax: 'slash',
    operands: 'read',
    options: { '/t': 'recursive', '/save': 'write,file,overwrite', '/findsid': '_' },
  },
  {
    names: 'takeown',
    syntax: 'slash',
    options: { '/f': 'write,change,target', '/r': 'recursive', '/s': 'computer', '/[upd]': '_' },
  },
  {
    names: 'schtasks',
    syntax: 'slash',
    when: '/create|/change',
    operands: '_+',
    options: { '/tr': 'task', '/xml': 'read,file,unread', '/s': 'computer', '/(tn|ru|rp|u|p)': '_' },
  },
  { names: 'schtasks', syntax: 'slash', operands: '_+' },

  {
    ...git,
    verb: 'clone',
    operands: '_ write,folder',
    fallback: 'write,folder,leaf',
    options: {
      ...gitOptions,
      '-[bjou]|--(branch|jobs|origin|upload-pack|depth|filter|template|reference(-if-able)?|shallow-(since|exclude)|server-option|bundle-uri)':
        '_',
      '--separate-git-dir': 'write,folder',
    },
  },
  // It takes only what Git does not track.
  {
    ...git,
    verb: 'clean',
    operands: 'delete,filtered,recursive+',
    fallback: 'delete,filtered,recursive',
    options: { ...gitOptions, '-e|--exclude': 'exclude', '-n|--dry-run': 'dry' },
  },

  {
    names: 'curl',
    syntax: 'posix',
    when: '-O|--remote-name',
    operands: '_+',
    fallback: 'write,file,overwrite,leaf',
    options: curlOptions,
  },
  { names: 'curl', syntax: 'posix', operands: '_+', options: curlOptions },

  {
    names: 'powershell pwsh',
    syntax: 'slash',
    operands: 'run,file,unread,last',
    options: {
      '/wd|/wo\\w*': 'enter,folder',
      '/e|/ec|/en\\w*': 'code',
      '/(ex\\w*|ep|w|wi\\w*|v\\w*|inp\\w*|if|o\\w*|psc\\w*|con\\w*|cu\\w*|se\\w*)': '_',
    },
  },

  { names: 'cd', syntax: 'posix', operands: 'enter,folder,moves' },
  { names: 'rm', syntax: 'posix', operands: 'delete+', options: { '-[rR]|--recursive': 'recursive' } },
  { names: 'rmdir', syntax: 'posix', operands: 'delete,folder+' },
  {
    names: 'cp',
    syntax: 'posix',
    operands: 'read+ write,overwrite',
    options: { ...target, '-[rRa]|--recursive|--archive': 'recursive' },
  },
  { names: 'mv', syntax: 'posix', operands: 'delete,drains+ write,overwrite', options: target },
  {
    names: 'ln',
    syntax: 'posix',
    operands: '_+ write',
    fallback: 'write,leaf',
    options: { ...target, '-t|--target-directory': 'write,folder,target', '-f|--force': 'overwrite' },
  },
  { names: 'mkdir', syntax: 'posix', operands: 'write,folder,make+', options: { '-m|--mode': '_' } },
  { names: 'touch', syntax: 'posix', operands: 'write,file+', options: { '-[dtr]|--(date|reference)': '_' } },
  { names: 'sudo', syntax: 'posix', operands: 'command,last', options: { '-[ugpCDhRT]|--(user|group)': '_' } },
];

/** What stands before a path on which no row has a say, by the program's name. The text ends where the path starts. */
export const beforePaths: readonly (readonly [program: RegExp, before: RegExp])[] = [
  [/^msiexec$/, /\b(TRANSFORMS|PATCH)="?$/],
  [/^mklink$/, /mklink(\s+\/\w)*\s+("[^"]*"|[^\s/"]\S*)\s+"?$/i],
  [/^git$/, /(^|\s)(-C|add|init)\s+["']?$/],
  [/^(dotnet|nuget)$/, /(^|\s)(build|restore|publish|test|pack|push)\s+["']?$/],
  [/^java$/, /(^|\s)-jar\s+["']?$/],
  [/^(wusa|regsvr32|regedit|[cw]script|autohotkey|vsixinstaller)$/, /^(\S*[a-z2"]\s)?(\s*\/\S+\s)*\s*"?$/i],
];
