import type { Rule } from '../rule';
import { alikeOnWindows } from '../support/per-run';
import { absoluteChild } from './absolute-child';
import { invalidArgument } from './invalid-argument';
import { missingDrive } from './missing-drive';
import { missingSeparator } from './missing-separator';
import { reservedPathVariable } from './reserved-path-variable';
import { rootedChild } from './rooted-child';
import { splitArgument } from './split-argument';
import { unavailableOnTarget } from './unavailable-on-target';
import { unexpandedVariable } from './unexpanded-variable';
import { unsetInPath } from './unset-in-path';
import { urlAsPath } from './url-as-path';

export const joiningRules: readonly Rule[] = [
  ...[rootedChild, absoluteChild, missingSeparator, urlAsPath, missingDrive].map(alikeOnWindows),
  unavailableOnTarget,
  invalidArgument,
  ...[splitArgument, unexpandedVariable, unsetInPath, reservedPathVariable].map(alikeOnWindows),
];
