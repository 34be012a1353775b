import type { Rule } from '../rule';
import { alikeOnWindows } from '../support/per-run';
import { forceOverwrites } from './force-overwrites';
import { missingFile } from './missing-file';
import { resolveMissing } from './resolve-missing';
import { testPathMisuse } from './test-path-misuse';
import { wrongCase } from './wrong-case';
import { wrongExists } from './wrong-exists';

export const existenceRules: readonly Rule[] = [
  alikeOnWindows(resolveMissing),
  alikeOnWindows(testPathMisuse),
  alikeOnWindows(wrongExists),
  alikeOnWindows(forceOverwrites),
  alikeOnWindows(missingFile),
  wrongCase,
];
