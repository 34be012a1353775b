import { stringStepsOf } from '../../evaluate/facts/string-steps';
import type { Rule, RuleContext } from '../rule';
import { oncePerRun } from '../support/per-run';
import { checkComparison } from './comparisons';
import { checkCut, checkIndexes, checkNameMethods, checkSplit, checkSplitAtText } from './cuts';
import { checkEntryGuesses } from './entry-guesses';
import { checkEscapes } from './escapes';
import { checkBuiltExtensions, checkExtension } from './extensions';
import { checkFolderLists } from './folder-lists';
import { checkPattern } from './patterns';
import { checkPrefix, checkReplace } from './prefixes';
import { checkTrim } from './trims';

export const pathAsText: Rule = {
  id: 'path-as-text',
  severity: 'warning',
  docs: {
    summary: 'A path is cut or compared with a text operation that does something else than it seems to.',
    cause: `
These go wrong for ordinary names:

- \`TrimEnd('.txt')\` and \`TrimStart($root)\` remove any run of those characters, so \`report.txt\` becomes \`repor\`.
- \`-replace\`, \`-match\` and \`-split\` take a regular expression, in which a path's backslashes are escapes.
- \`.Extension\` includes the dot, so it never equals \`'bak'\`, and needs no other dot before it. A file never equals \`'.bak'\`.
- \`Join-Path $name '.zip'\` makes the extension a child, and \`ChangeExtension($path, $null)\` leaves the dot.
- \`.FullName\` never equals a bare name, and \`.Name\` holds no separator.
- \`$paths[0]\` is the first character if the pipeline gave just one string.
- \`$env:PATH -contains $folder\` compares the whole string, not each folder in it.
- \`SetEnvironmentVariable\` stores what it gets: \`$env:PATH\` merges the user's list and the machine's, and one folder replaces all.
- On PowerShell 7, \`.Split('\\/')\` splits only at that pair of characters; on 5.1, \`.Split($folder)\` splits at each of its
  characters. Either is information on a host that was only assumed.
- A full name has no \`..\`, and on Windows no \`/\`, so it does not start with \`"$PSScriptRoot\\.."\` or \`"$PSScriptRoot/src"\`.
- \`-eq\` takes no wildcards, and \`.Extension\` is only \`.gz\` for \`a.tar.gz\`.
- In JSON, a WMI query and \`ConvertFrom-StringData\`, a path's backslashes are escapes.

These need a condition:

| Code | Breaks for | Condition |
|---|---|---|
| \`$name.Split('.')[0]\`, \`IndexOf('.')\` | \`app.v2.zip\` | \`odd-name\` |
| \`$name.Substring(0, $name.Length - 4)\` | \`app.json\` | \`odd-name\` |
| \`HasExtension($path)\` to tell a file from a folder | The folder \`v1.2\` | \`odd-name\` |
| \`$Folder -eq $PWD.Path\` | A final separator | \`odd-name\` |
| \`$env:PATH -like "*$folder*"\` | An entry below that folder | \`odd-name\` |
| \`$name.EndsWith('.msi')\`, \`Contains\`, \`StartsWith\` | \`SETUP.MSI\` | \`odd-name\` |
| \`$name -match '.txt'\`, \`Contains('.txt')\` | \`a.txt.bak\` | \`odd-name\` |
| \`$name -match '.zip$'\` | \`a.gzip\` | \`odd-name\` |
| \`$_.FullName -like "$env:TEMP*"\` | A short name such as \`RUNNER~1\` | \`other-machine\` |
| \`$path.Replace($name, 'new')\` | A folder with the same text in its name | \`odd-name\` |
| \`$_.FullName -match 'test'\` | A folder of that name above the listed one | \`odd-name\` |
| \`GetFileName($Folder)\`, \`$Folder.Split('\\')[-1]\` | A final separator | \`odd-name\` |
| \`$path.Replace('\\\\', '\\')\` | \`\\\\server\\share\` | \`share\` |
| \`$env:PATH += $folder\` | A list with no final \`;\` | \`other-machine\` |
| \`$path.TrimStart('.\\')\` | \`..\\lib\`, \`.git\` | \`odd-name\` |
| \`$path.StartsWith($root)\`, \`-like "$root*"\` | The sibling \`C:\\app-old\` | \`odd-name\` |
| \`$path.StartsWith("$root\\")\`, \`Substring($root.Length + 1)\` | A root that ends in a separator, as \`D:\\\` does | \`odd-name\` |
| \`$_.FullName.Substring($Root.Length)\` | A relative \`$Root\` | \`elsewhere\` |
| \`$_.FullName.Substring(12)\` | A folder whose path has another length | \`other-machine\` |
| \`$PSScriptRoot.Substring(0, 2)\` | \`\\\\server\\share\` | \`share\` |
| \`setx PATH $list\` | A list of over 1,024 characters | \`other-machine\` |
| \`$uri.AbsolutePath\` or \`MakeRelativeUri\` as a path | \`C:\\My Files\` | \`space\` |
| \`$line.Split(' ')[1]\` as a path | \`C:\\My Files\` | \`space\` |

The rule is silent where separators are trimmed, where the pattern went through \`[regex]::Escape\`, and where the script
has tested for the odd case. The fixes change the result, so only \`@( )\` around a listing itself is safe.`,
    wrong: `Get-ChildItem C:\\in -Filter *.txt | ForEach-Object { $_.Name.TrimEnd('.txt') }`,
    right: `Get-ChildItem C:\\in -Filter *.txt | ForEach-Object { $_.BaseName }`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
    conditions: ['odd-name', 'elsewhere', 'other-machine', 'share', 'space', 'bracket'],
  },
  check(context) {
    oncePerRun(context, checkOnAnyHost);
    for (const step of stringStepsOf(context.analysis)) checkSplitAtText(context, step);
  },
};

const checks = [checkTrim, checkPattern, checkExtension, checkPrefix, checkReplace, checkSplit, checkCut, checkComparison];

function checkOnAnyHost(context: RuleContext): void {
  for (const step of stringStepsOf(context.analysis)) for (const check of checks) check(context, step);
  checkBuiltExtensions(context);
  checkIndexes(context);
  checkNameMethods(context);
  checkFolderLists(context);
  checkEntryGuesses(context);
  checkEscapes(context);
}
