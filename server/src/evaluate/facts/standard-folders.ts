// The folders and registry keys that a script may take for granted.
import type { Place } from './places';

const profile = '(desktop|documents|downloads|pictures|music|videos|favorites|appdata(/(local(/temp)?|locallow|roaming))?)';

/** Tried on a place's key, with `<role name>` for its leading hole. */
const standard = new RegExp(
  [
    '^[a-z]:$',
    '^(c:|<environment systemdrive>)/(users(/[^/]+)?|programdata)$',
    // What lies here is the work of the system or of an installer.
    '^((c:|<environment systemdrive>)/(windows|program files[^/]*)|<environment (systemroot|(common)?program(files|w6432)[^>]*)>|<system \\$pshome>)(?!/(temp|logs)/)',
    `^((c:|<environment systemdrive>)/users/[^/]+|<home >|<environment public>)/${profile}$`,
    '/microsoft/windows/start menu(/programs(/startup)?)?$',
    '^/(tmp|etc|dev|opt|usr|var|home)(/|$)',
    '^/[^/]+(/[^/]+)?$',
    '^(hkey_\\w+(/software(/wow6432node)?(/policies|/classes)?)?|testdrive:)$',
    '^hkey_\\w+/(?!(.*/)?policies/)(?!software/(?!(wow6432node/)?microsoft(/|$)))',
    '^hkey_local_machine/software/microsoft/windows/currentversion/policies/(system|explorer)$',
  ].join('|'),
  'i',
);

export function isStandardFolder({ key }: Place): boolean {
  return standard.test(key.replace(/^\uFFFC([^;/]*);(\/\uFFFC\^)*/, '<$1>'));
}
