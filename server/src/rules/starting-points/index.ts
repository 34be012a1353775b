import type { Rule } from '../rule';
import { alikeOnWindows } from '../support/per-run';
import { assumedFolder } from './assumed-folder';
import { driveRelative } from './drive-relative';
import { emptyScriptRoot } from './empty-script-root';
import { jobLocation } from './job-location';
import { locationDependent } from './location-dependent';
import { notADirectory } from './not-a-directory';
import { powershellOnlyPath } from './powershell-only-path';
import { processDirectory } from './process-directory';
import { unbalancedLocation } from './unbalanced-location';

export const startingPointRules: readonly Rule[] = [
  alikeOnWindows(processDirectory),
  powershellOnlyPath,
  alikeOnWindows(locationDependent),
  emptyScriptRoot,
  alikeOnWindows(jobLocation),
  alikeOnWindows(assumedFolder),
  alikeOnWindows(unbalancedLocation),
  alikeOnWindows(notADirectory),
  driveRelative,
];
