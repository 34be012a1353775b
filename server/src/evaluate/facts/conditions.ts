// Most path bugs work on the author's machine, and break when one thing is different. These are the things.

/** What each condition means, worded to follow "Breaks if". */
export const conditionMeanings = {
  space: 'a folder or file name holds a space or an apostrophe',
  bracket: 'a name holds [ or ]',
  share: 'the location, the script or an argument is on a UNC share or a PowerShell drive',
  elsewhere: "it is started from another folder, or a caller's path is relative or absolute where the author's was not",
  'first-run': 'a folder or key is not there yet',
  rerun: 'what an earlier run left is still there',
  empty: 'a parameter, setting or environment variable is empty or missing',
  hidden: 'an item is hidden, as every dot file is on Unix',
  'odd-name': "a path is legal but unusual: several dots, an upper-case extension, a final separator, a drive's root",
  'other-machine': "the user or machine is not the author's",
  system: "it runs as SYSTEM: in System32, with no user's profile, HKCU: or mapped drives",
  piped: 'it is piped to Invoke-Expression, and so has no file',
} as const;

export type Condition = keyof typeof conditionMeanings;

export const conditions = Object.keys(conditionMeanings) as readonly Condition[];

/** What a user may write in a list of conditions. */
export type ConditionName = Condition | 'all';

export const conditionNames: readonly ConditionName[] = [...conditions, 'all'];

/** What the user has said of the conditions. None is in both lists. */
export interface ConditionChoice {
  readonly assume: readonly Condition[];
  readonly ruleOut: readonly Condition[];
}

export function conditionsNamed(names: readonly ConditionName[]): Condition[] {
  return conditions.filter((condition) => names.includes(condition) || names.includes('all'));
}
