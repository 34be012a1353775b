import type { Rule } from '../rule';
import { processDirectory } from './process-directory';

export const startingPointRules: readonly Rule[] = [processDirectory];
