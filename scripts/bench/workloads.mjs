// Generated scripts, and those of a folder. They are only ever read, never run.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { uriOf } from './client.mjs';

const require = createRequire(import.meta.url);
require('tsx/cjs');
const { createDisk, hostPlatform } = require('../../server/src/host/disk');
const { fromNative, toNative } = require('../../server/src/paths/workspace-path');
const { scriptName, Workspace } = require('../../server/src/service/workspace');
const { parse } = require('../../server/src/syntax/parse');
// A script with many errors of syntax gets no other findings.
const examples = require('../../server/src/rules/all').rules.filter(
  ({ docs }) => !docs.fileName && parse({ path: 'a.ps1', text: `function f {\n${docs.wrong}\n}` }).problems.length === 0,
);

const repeated = (count, textOf) => Array.from({ length: count }, (_, index) => textOf(index)).join('');

/** Twenty lines. Each function but every tenth calls the one before it. */
function functionNumber(prefix, index) {
  return `function Get-${prefix}${index} {
    [CmdletBinding()]
    param(
        [Parameter(Mandatory)] [string] $Name,
        [string] $Folder = (Join-Path $script:Root 'data${index}')
    )
    $settings = @{ Path = Join-Path $Folder "$Name.json"; Encoding = 'UTF8' }
    if (-not (Test-Path -LiteralPath $settings.Path)) {
        Write-Verbose "Nothing is stored for $Name."
        return
    }
    foreach ($item in Get-ChildItem -LiteralPath $Folder -Filter '*.log') {
        $copy = [IO.Path]::Combine($Folder, 'old', $item.Name)
        Copy-Item -LiteralPath $item.FullName -Destination $copy
    }
    $total = 1..3 | ForEach-Object { $_ * ${index} } | Measure-Object -Sum
    ${index % 10 === 0 ? 'Write-Verbose $total.Sum' : `Get-${prefix}${index - 1} -Name $Name`}
    Get-Content @settings | ConvertFrom-Json
}

`;
}

const functions = (prefix, count) => repeated(count, (index) => functionNumber(prefix, index));

export const smallScript = `$script:Root = $PSScriptRoot\n${functions('Thing', 2)}Get-Thing1 -Name a\n`;

/** A module whose root file dot-sources all the others. */
export function moduleOf(fileCount) {
  return {
    'Big.psd1': "@{ RootModule = 'Big.psm1'; ModuleVersion = '1.0'; FunctionsToExport = '*' }\n",
    'Big.psm1': '$script:Root = $PSScriptRoot\nGet-ChildItem "$PSScriptRoot/Public/*.ps1" | ForEach-Object { . $_.FullName }\n',
    ...Object.fromEntries(
      Array.from({ length: fileCount }, (_, index) => [`Public/Part${index}.ps1`, functions(`Part${index}x`, 3)]),
    ),
  };
}

/** 2,000 lines. The last function is for the editor's requests, and holds a finding. */
export const longScript = `${functions('Long', 100)}function Get-Last {
    Get-Content "$PSScriptRoot/Part1.ps1"
    [IO.Path]::Combine($PSScriptRoot, '\\logs')
}
`;

/** The example of each rule in turn, in a function of its own. */
function mistake(index) {
  const { wrong } = examples[index % examples.length].docs;
  return `function Test-Mistake${index} {\n${wrong}\n}\n`;
}

/** Each gives the files for a size, and starts from `size`. */
export const growing = {
  lines: {
    size: 2000,
    filesOf: (count) => ({
      'a.ps1': repeated(count / 2, (index) => `$p${index} = Join-Path $PSScriptRoot 'f${index}.txt'\nGet-Content $p${index}\n`),
    }),
  },
  'files in a module': { size: 100, filesOf: moduleOf },
  functions: { size: 100, filesOf: (count) => ({ 'a.ps1': `$script:Root = $PSScriptRoot\n${functions('Thing', count)}` }) },
  mistakes: { size: 400, filesOf: (count) => ({ 'a.ps1': repeated(count, mistake) }) },
  branches: {
    size: 500,
    filesOf: (count) => ({
      'a.ps1': `$p = $PSScriptRoot\n${repeated(count, (index) => `if ($args[${index}]) { $p = Join-Path $p 'd${index}' }\nTest-Path $p\n`)}`,
    }),
  },
};

/** The scripts that `check` takes from a folder. */
export function scriptsIn(folder) {
  const workspace = new Workspace(createDisk());
  const places = workspace.scriptsIn(fromNative(folder, hostPlatform)).filter((place) => scriptName.test(place));
  return places.map((place) => {
    const [path, text] = [toNative(place, hostPlatform), workspace.project.textOf(place) ?? ''];
    return { folder, path, uri: uriOf(path), text, lines: text.split(/\r\n?|\n/) };
  });
}

export function writeWorkspace(folder, files) {
  for (const [name, text] of Object.entries({ 'pathwise.json': '{}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export const nameOf = ({ folder, path }) => join(basename(folder), relative(folder, path));
