import type { Rule } from '../rule';
import { forceOverwrites } from './force-overwrites';
import { missingFile } from './missing-file';
import { resolveMissing } from './resolve-missing';
import { testPathMisuse } from './test-path-misuse';
import { wrongCase } from './wrong-case';
import { wrongExists } from './wrong-exists';

export const existenceRules: readonly Rule[] = [
  resolveMissing,
  testPathMisuse,
  wrongExists,
  forceOverwrites,
  missingFile,
  wrongCase,
];
