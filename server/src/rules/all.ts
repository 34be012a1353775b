import { absoluteChild } from './absolute-child/absolute-child';
import { aliasWithArguments } from './alias-with-arguments';
import { alreadyExists } from './already-exists';
import { assumedFolder } from './assumed-folder';
import { commandLineAsPath } from './command-line-as-path';
import { copyIntoItself } from './copy-into-itself';
import { driveRelative } from './drive-relative';
import { emptyPath } from './empty-path';
import { emptyRootDelete } from './empty-root-delete';
import { emptyScriptRoot } from './empty-script-root/empty-script-root';
import { excludedFolder } from './excluded-folder';
import { envCase } from './env-case';
import { forceOverwrites } from './force-overwrites';
import { hardCodedPath } from './hard-coded-path';
import { hiddenItems } from './hidden-items';
import { invalidArgument } from './invalid-argument/invalid-argument';
import { invalidName } from './invalid-name/invalid-name';
import { itemInUse } from './item-in-use';
import { jobLocation } from './job-location';
import { linkTarget } from './link-target';
import { macroInScript } from './macro-in-script';
import { locationDependent } from './location-dependent/location-dependent';
import { missingBom } from './missing-bom';
import { missingCallOperator } from './missing-call-operator';
import { missingDrive } from './missing-drive/missing-drive';
import { missingEnvPrefix } from './missing-env-prefix';
import { missingFile } from './missing-file/missing-file';
import { missingItem } from './missing-item/missing-item';
import { missingRecurse } from './missing-recurse';
import { missingFolder } from './missing-folder';
import { nameForPath } from './name-for-path';
import { missingSeparator } from './missing-separator/missing-separator';
import { nestedCopy } from './nested-copy';
import { notADirectory } from './not-a-directory';
import { notPortable } from './not-portable/not-portable';
import { pathAsText } from './path-as-text/path-as-text';
import { alikeOnWindows } from './support/per-run';
import { pipedScript } from './piped-script';
import { powershellOnlyPath } from './powershell-only-path/powershell-only-path';
import { processDirectory } from './process-directory';
import { proxyExtraParameter } from './proxy-extra-parameter';
import { proxyRecursion } from './proxy-recursion';
import { reservedPathVariable } from './reserved-path-variable';
import { resolveMissing } from './resolve-missing';
import { rootedChild } from './rooted-child';
import type { Rule } from './rule';
import { severalMatches } from './several-matches';
import { splitArgument } from './split-argument/split-argument';
import { staleItem } from './stale-item';
import { stepScriptRoot } from './step-script-root';
import { stringHasNoMember } from './string-has-no-member/string-has-no-member';
import { stringifiedItem } from './stringified-item/stringified-item';
import { systemAccount } from './system-account';
import { testPathMisuse } from './test-path-misuse/test-path-misuse';
import { unavailableOnTarget } from './unavailable-on-target/unavailable-on-target';
import { unbalancedLocation } from './unbalanced-location';
import { unexpandedVariable } from './unexpanded-variable/unexpanded-variable';
import { unparsedCode } from './unparsed-code';
import { unquotedNativePath } from './unquoted-native-path/unquoted-native-path';
import { unsetInPath } from './unset-in-path';
import { unquotedPlaceholder } from './unquoted-placeholder';
import { unusedIgnore } from './unused-ignore';
import { urlAsPath } from './url-as-path';
import { wildcardPath } from './wildcard-path/wildcard-path';
import { wrongCase } from './wrong-case';
import { wrongExists } from './wrong-exists';

/** The rules under the headings of their index page. */
export const ruleGroups: readonly (readonly [string, readonly Rule[]])[] = [
  [
    'Joining',
    [
      ...[rootedChild, absoluteChild, missingSeparator, urlAsPath, missingDrive].map(alikeOnWindows),
      unavailableOnTarget,
      invalidArgument,
      missingCallOperator,
      missingBom,
      emptyPath,
      ...[splitArgument, unexpandedVariable, unsetInPath, reservedPathVariable].map(alikeOnWindows),
    ],
  ],
  [
    'Where a relative path starts',
    [
      alikeOnWindows(processDirectory),
      powershellOnlyPath,
      alikeOnWindows(locationDependent),
      emptyScriptRoot,
      alikeOnWindows(jobLocation),
      alikeOnWindows(assumedFolder),
      alikeOnWindows(hardCodedPath),
      alikeOnWindows(unbalancedLocation),
      alikeOnWindows(notADirectory),
      driveRelative,
    ],
  ],
  ['File objects', [stringifiedItem, ...[stringHasNoMember, nameForPath, severalMatches].map(alikeOnWindows), staleItem]],
  [
    'Existence',
    [
      alikeOnWindows(resolveMissing),
      alikeOnWindows(testPathMisuse),
      alikeOnWindows(wrongExists),
      alikeOnWindows(forceOverwrites),
      alikeOnWindows(missingFile),
      ...[missingFolder, missingItem, alreadyExists, nestedCopy, missingRecurse, hiddenItems, excludedFolder].map(alikeOnWindows),
      alikeOnWindows(itemInUse),
      wrongCase,
    ],
  ],
  [
    'Names, wildcards and harm',
    [
      alikeOnWindows(wildcardPath),
      invalidName,
      pathAsText,
      alikeOnWindows(commandLineAsPath),
      notPortable,
      alikeOnWindows(copyIntoItself),
      alikeOnWindows(emptyRootDelete),
      unquotedNativePath,
      linkTarget,
    ],
  ],
  ['How a script is started', [systemAccount, pipedScript].map(alikeOnWindows)],
  ['CI steps', [missingEnvPrefix, envCase, stepScriptRoot, unquotedPlaceholder, macroInScript]],
  ['Wrappers around path commands', [proxyRecursion, ...[proxyExtraParameter, aliasWithArguments].map(alikeOnWindows)]],
  ['About the check itself', [unparsedCode, unusedIgnore]],
];

export const rules: readonly Rule[] = ruleGroups.flatMap(([, group]) => group);
