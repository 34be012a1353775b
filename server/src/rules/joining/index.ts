import type { Rule } from '../rule';
import { rootedChild } from './rooted-child';

export const joiningRules: readonly Rule[] = [rootedChild];
