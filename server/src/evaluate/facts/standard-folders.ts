// The folders and registry keys that a script may take for granted.
import { entryOf } from '../../values/path-facts';
import { flatten } from '../../values/text';
import type { Text } from '../../values/value';
import type { Place } from './places';

const profile = '(desktop|documents|downloads|pictures|music|videos|favorites|appdata(/(local(/temp)?|locallow|roaming))?)';

/** Tried on a place's key, with `<role name>` for its leading hole. */
const standard = new RegExp(
  [
    '^[a-z]:$',
    '^(c:|<environment systemdrive>)/(users(/[^/]+)?|programdata)$',
    '^((c:|<environment systemdrive>)/program files[^/]*|<environment ((common)?program(files|w6432)[^>]*|programdata|public|(local)?appdata|systemdrive)>|<(home|temp|system) [^>$]*>)$',
    // What lies here is the work of the system.
    '^((c:|<environment systemdrive>)/windows|<environment systemroot>|<system \\$pshome>)(?!/(temp|logs)/)',
    `^((c:|<environment systemdrive>)/users/[^/]+|<home >|<environment public>)/${profile}$`,
    '/microsoft/windows/start menu(/programs(/startup)?)?$',
    '^/(tmp|etc|dev|proc|sys|opt|usr|var|home|applications|library)(/|$)',
    '^/[^/]+(/[^/]+)?$',
    '^<opaque [^>]*>/(tmp|applications)$',
    '^(hkey_\\w+(/software(/wow6432node)?(/policies(/microsoft(/windows( nt)?)?)?|/classes)?)?|testdrive:)$',
    '^(cert|iis|wsman|sqlserver|ad):',
    '^hkey_\\w+/(?!(.*/)?policies/)(?!software/)',
    // Windows makes the deeper keys, and those of its programs, only once a setting is changed.
    '^hkey_\\w+/software/(?!.*/policies/)(wow6432node/)?microsoft(/windows( nt)?(/[^/]+){0,3})?$',
    '^hkey_local_machine/software/microsoft/windows/currentversion/policies/(system|explorer)$',
  ].join('|'),
  'i',
);

/** Whether a path shows by its origin that its item is there: it was listed, resolved or validated, or is a folder such as `..`. */
export function isKnownToExist(path: Text): boolean {
  const last = path.pieces.at(-1);
  if (last?.kind === 'hole') {
    const isOfItem = /\.(pspath|fullname|directory(name)?|modulebase)$/i.test(last.name);
    return isOfItem || entryOf(path) !== undefined || last.role === 'name' || last.parameter?.validated === true;
  }
  return /(^|[\\/])(\.\.?|~)?[\\/]?$/.test(flatten(path).replace(/([\w\uFFFC])[\\/]$/, '$1'));
}

/** The keys under `Policies` that some installations come with. */
const shippedPolicies = new RegExp(
  [
    '/windows/(currentversion|datacollection|system|appx|bits|settingsync|network[^/]*|wcmsvc)$',
    '/(terminal services|windows defender|systemcertificates|policies/(system|explorer))(/|$)',
  ].join('|'),
  'i',
);

/** Any other is made when its first policy is set. */
export function isUnsetPolicy({ key }: Place): boolean {
  return /^hkey_\w+\/software\/(.*\/)?policies\/[^\uFFFC]+$/i.test(key) && !shippedPolicies.test(key);
}

export function isStandardFolder({ key }: Place): boolean {
  return standard.test(key.replace(/^\uFFFC([^;/]*);(\/\uFFFC\^)*/, '<$1>'));
}
