import type { Rule } from '../rule';
import { alikeOnWindows } from '../support/per-run';
import { aliasWithArguments } from './alias-with-arguments';
import { proxyExtraParameter } from './proxy-extra-parameter';
import { proxyRecursion } from './proxy-recursion';

export const wrapperRules: readonly Rule[] = [proxyRecursion, ...[proxyExtraParameter, aliasWithArguments].map(alikeOnWindows)];
