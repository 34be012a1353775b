import type { Rule } from '../rule';
import { alikeOnWindows } from '../support/per-run';
import { copyIntoItself } from './copy-into-itself';
import { emptyRootDelete } from './empty-root-delete';
import { invalidName } from './invalid-name';
import { linkTarget } from './link-target';
import { notPortable } from './not-portable';
import { pathAsText } from './path-as-text';
import { unquotedNativePath } from './unquoted-native-path';
import { wildcardPath } from './wildcard-path';

export const nameRules: readonly Rule[] = [
  alikeOnWindows(wildcardPath),
  invalidName,
  pathAsText,
  notPortable,
  alikeOnWindows(copyIntoItself),
  alikeOnWindows(emptyRootDelete),
  unquotedNativePath,
  linkTarget,
];
