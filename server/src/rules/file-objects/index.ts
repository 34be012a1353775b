import type { Rule } from '../rule';
import { alikeOnWindows } from '../support/per-run';
import { nameForPath } from './name-for-path';
import { staleItem } from './stale-item';
import { stringHasNoMember } from './string-has-no-member';
import { stringifiedItem } from './stringified-item';

export const fileObjectRules: readonly Rule[] = [
  stringifiedItem,
  ...[stringHasNoMember, nameForPath].map(alikeOnWindows),
  staleItem,
];
