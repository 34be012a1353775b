import { targets } from '../paths/target';
import type { Rule } from './rule';

export const unusedIgnore: Rule = {
  id: 'unused-ignore',
  severity: 'information',
  docs: {
    summary: 'A `# pathwise-ignore` comment suppresses nothing, or names no rule.',
    cause: `
A comment that outlives its finding would hide the next real one in that place. One with a misspelt rule hides
nothing at all.`,
    wrong: `$log = [IO.Path]::Combine($PSScriptRoot, 'logs') # pathwise-ignore rooted-child`,
    right: `$log = [IO.Path]::Combine($PSScriptRoot, 'logs')`,
    targets,
  },
  // It can only be judged after the other rules, so service/suppression.ts reports it.
  check: () => undefined,
};
