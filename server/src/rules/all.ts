import { existenceRules } from './existence';
import { fileObjectRules } from './file-objects';
import { joiningRules } from './joining';
import { unparsedCode } from './meta/unparsed-code';
import { unusedIgnore } from './meta/unused-ignore';
import { nameRules } from './names';
import type { Rule } from './rule';
import { startingPointRules } from './starting-points';
import { wrapperRules } from './wrappers';

/** The rules under the headings of their index page. */
export const ruleGroups: readonly (readonly [string, readonly Rule[]])[] = [
  ['Joining', joiningRules],
  ['Where a relative path starts', startingPointRules],
  ['File objects', fileObjectRules],
  ['Existence', existenceRules],
  ['Names, wildcards and harm', nameRules],
  ['Wrappers around path commands', wrapperRules],
  ['About the check itself', [unparsedCode, unusedIgnore]],
];

export const rules: readonly Rule[] = ruleGroups.flatMap(([, group]) => group);
