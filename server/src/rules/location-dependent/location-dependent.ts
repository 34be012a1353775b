import type { Rule } from '../rule';
import { checkBareNames } from './bare-names';
import { checkCallersPaths } from './callers-paths';
import { checkProjectCommands } from './project-commands';
import { checkRelativePaths } from './relative-paths';

export const locationDependent: Rule = {
  id: 'location-dependent',
  severity: 'warning',
  yieldsTo: [
    'job-location',
    'unset-in-path',
    'unexpanded-variable',
    'name-for-path',
    'stringified-item',
    'invalid-name',
    'invalid-argument',
  ],
  docs: {
    summary: 'A path works only when the script is started from one particular folder.',
    cause: `
A relative path starts from the caller's location, not from the script's folder. The two are the same while you try the
script out, and differ in a scheduled task, in CI, or whenever someone calls it from elsewhere.

| The script | Finding |
|---|---|
| Runs, imports, reads or copies a relative path, and that item lies beside it | Warning; held back in a function that it never calls, and where three scripts load one file so and this one has no path from its own folder |
| Is a Pester test, and loads a relative path that lies further up | Warning |
| Calls a program or script that lies beside it by its bare name, which PowerShell looks for only on \`PATH\` | Warning |
| Moves, and then uses a path that its caller gave | Warning if people call it, and it moves to its own folder or has used the path before; else held back |
| Tests a relative path, writes there, or uses one that lies further up in the workspace or nowhere | Held back |
| Runs \`git\`, \`npm\` or \`dotnet\` on the location, or lists it, while its other paths start at \`$PSScriptRoot\` | Held back |

A path that is built on \`$PWD\` or \`Get-Location\` counts as relative. The rule is silent once the script has set its location, and
in build files of psake and Invoke-Build, which start in their own folder.`,
    wrong: `. .\\lib.ps1`,
    right: `. "$PSScriptRoot\\lib.ps1"`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['elsewhere', 'other-machine'],
    files: ['lib.ps1'],
  },
  check(context) {
    checkRelativePaths(context);
    checkBareNames(context);
    checkCallersPaths(context);
    checkProjectCommands(context);
  },
};
