import type { Rule } from '../rule';

export const wrapperRules: readonly Rule[] = [];
