import type { Rule } from '../rule';
import { absoluteChild } from './absolute-child';
import { missingSeparator } from './missing-separator';
import { rootedChild } from './rooted-child';
import { urlAsPath } from './url-as-path';

export const joiningRules: readonly Rule[] = [
  rootedChild, absoluteChild, missingSeparator, urlAsPath,
];
