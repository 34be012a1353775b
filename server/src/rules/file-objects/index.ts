import type { Rule } from '../rule';
import { stringifiedItem } from './stringified-item';

export const fileObjectRules: readonly Rule[] = [stringifiedItem];
