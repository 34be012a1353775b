import type { Rule } from '../rule';

export const existenceRules: readonly Rule[] = [];
