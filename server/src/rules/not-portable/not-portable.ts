import type { Rule } from '../rule';
import { checkBackslashes } from './backslashes';
import { checkFolderLists } from './folder-lists';
import { checkDriveTests, checkSeparators, checkSlashes, checkTurnedSlashes } from './separators';
import { checkStarts } from './starts';
import { gather } from './telling';
import { checkDotFiles, checkTools } from './tools';

export const notPortable: Rule = {
  id: 'not-portable',
  severity: 'warning',
  yieldsTo: ['missing-drive', 'powershell-only-path'],
  docs: {
    summary: 'A path or a file tool works on only one of the systems that the script runs on.',
    cause: `
On Linux and macOS:

- Cmdlets turn \`\\\` into \`/\`, but .NET and external programs take it for part of a name.
- A path that the system gives holds no \`\\\`, so \`-like\`, \`-match\`, \`-eq\`, \`Split\`, \`Replace\` and \`StartsWith\` find none.
  That is held back under \`other-machine\` where the path may have come from another one, as is \`GetFileName\` on such a path.
- \`$env:TEMP\`, \`$env:USERPROFILE\` and the other folders of Windows are not set, and there are no drive letters.
- The entries of \`$env:PATH\` are separated by \`:\`, and its name is in capitals.
- There is no \`robocopy\`, \`cmd\`, \`.exe\` or \`Get-Acl\`.
- A name that starts with a dot is hidden, so \`Get-Item\` and \`Remove-Item\` refuse it without \`-Force\`.

On Windows, \`$env:HOME\` is not set and there is no \`/tmp\`. That is held back under \`empty\` unless Windows is a declared
target or the path has backslashes. Nor does \`.FullName\` hold a \`/\` there.

The findings for Unix are information if that target was only assumed. A function that needs Windows anyway (a service,
the registry, an \`.exe\`, \`C:\\\`) is taken to be meant for it, and is left alone unless you name Unix as a target yourself.

The rule is silent on \`\\\` in a path that goes to a cmdlet or belongs to another machine, on code behind a test of the
system, on a variable that is tested first or has a fallback, and on a \`Test-Path\` that may be how the script finds out where it
is. \`/\` for .NET and \`PathSeparator\` mean the same on Windows, so they are safe fixes.`,
    wrong: `$scratch = Join-Path $env:TEMP 'demo'`,
    right: `$scratch = Join-Path ([IO.Path]::GetTempPath()) 'demo'`,
    targets: ['pwsh-unix'],
    conditions: ['empty', 'elsewhere', 'other-machine'],
  },
  check(context) {
    const onUnix = [
      checkTools,
      checkStarts,
      checkBackslashes,
      checkSeparators,
      checkDriveTests,
      checkTurnedSlashes,
      checkFolderLists,
      checkDotFiles,
    ];
    gather(context, (tell) => {
      for (const check of context.analysis.target === 'pwsh-unix' ? onUnix : [checkStarts, checkSlashes]) check(context, tell);
    });
  },
};
