// Edits that leave what a script does as it was, and so must change no finding.
import { findCmdlet, builtInAlias } from '../catalog/cmdlets';
import { knownPrograms } from '../catalog/programs';
import type { Edit } from '../rules/rule';
import type { Node, Script } from '../syntax/tree';
import { walk } from '../syntax/walk';

type Pick = <T>(options: readonly T[]) => T;

const temptingComments = [
  "$ErrorActionPreference = 'Stop'; Set-StrictMode -Version Latest",
  'Set-Location $PSScriptRoot; Push-Location; Pop-Location',
  'if ($IsLinux -or $PSVersionTable.PSVersion.Major -gt 5) { Test-Path; New-Item -Force }',
  'msiexec, registry, Invoke-Expression, New-PSDrive, Describe, Mock, -LiteralPath',
  '.NOTES a line of help. '.repeat(600),
];
const temptingVariables = [
  'q',
  'tempDir',
  'url',
  'fileName',
  'isWindowsHost',
  'backupPath',
  'pattern',
  'dryRun',
  'regKey',
  'long'.repeat(200),
];
const temptingFunctions = [
  'q',
  'Get-ItemSize',
  'Test-Folder',
  'Remove-Old',
  'Initialize-Log',
  'Assert-Admin',
  'Reset-Location',
  'Write-Log',
];

/** PowerShell gives these a meaning of their own. */
const reserved =
  /^(_|args|input|this|null|true|false|home|pwd|pid|host|profile|error|matches|ofs|lastexitcode|testdrive|ps\w+|is(windows|linux|macos|coreclr)|\w+preference)$/;

function nodesOf({ body }: Script): Node[] {
  const nodes: Node[] = [];
  walk(body, (node) => void nodes.push(node));
  return nodes;
}

function statementsOf(script: Script): Node[] {
  return nodesOf(script).flatMap((node) => (node.kind === 'block' ? node.statements : []));
}

function insertion({ source }: Node, at: number, text: string): Edit {
  return { span: { source, start: at, end: at }, text };
}

/** A comment that seems to set each of the script's variables. */
function assignmentsOfAll(script: Script): string {
  return nodesOf(script)
    .flatMap((node) => (node.kind === 'variable' ? `$${node.scope ? `${node.scope}:` : ''}${node.name} = 1;` : []))
    .join(' ');
}

export function addComments(script: Script, pick: Pick): Edit[] {
  const comments = [...temptingComments, assignmentsOfAll(script)];
  return statementsOf(script).map((node) =>
    insertion(node, node.start, pick([`<# ${pick(comments)} #> `, `# ${pick(comments)}\n`])),
  );
}

export function changeLayout(script: Script, pick: Pick): Edit[] {
  const breaks = ['\n', '\n\n\t', '\r\n    ', ' '.repeat(700)];
  const gaps = nodesOf(script).flatMap((node): Edit[] => {
    if (node.kind === 'pipeline') return node.stages.slice(1).map((stage) => insertion(stage, stage.start, pick(breaks)));
    if (node.kind === 'assignment') return [insertion(node, node.right.start, pick(breaks))];
    // The blanks between two bare words may be part of a path that lacks its quotes, so only those before a parameter change.
    const names =
      node.kind === 'command' ? node.elements.filter((one) => one.kind === 'commandParameter' && one.key.length > 1) : [];
    return names
      .filter(({ source, start }) => source.text[start - 1] === ' ')
      .map((one) => insertion(one, one.start, pick(['  ', '`\n  '])));
  });
  return [...statementsOf(script).map((node) => insertion(node, node.start, pick(breaks))), ...gaps];
}

/** Renames the variables, parameters and functions that the script defines, unless a string or another file may name them. */
export function rename(script: Script, pick: Pick, otherTexts: readonly string[]): Edit[] {
  const { source } = script;
  const nodes = nodesOf(script);
  const commandNames = new Set(nodes.map((node) => node.kind === 'command' && node.name));
  const words = nodes.flatMap((node) =>
    (node.kind === 'string' || node.kind === 'templateText') && !commandNames.has(node) ? node.value : [],
  );
  const mentioned = new Set([...words, ...otherTexts].flatMap((text) => text.toLowerCase().match(/[\w-]+/g) ?? []));
  const switches = nodes.flatMap((node) => (node.kind === 'commandParameter' ? node.key : []));
  const forwards = nodes.some((node) => node.kind === 'variable' && node.key === 'psboundparameters');
  const names = new Map<string, string>();
  for (const node of nodes) {
    const target =
      node.kind === 'assignment' ? node.left : node.kind === 'foreach' || node.kind === 'parameter' ? node.variable : undefined;
    // Callers know a parameter by its name, and so does the pipeline.
    const isBound =
      node.kind === 'parameter' &&
      (forwards ||
        switches.some((key) => node.variable.key.startsWith(key)) ||
        node.attributes.some(({ named }) => named.some(({ key }) => key.endsWith('propertyname'))));
    if (isBound) mentioned.add(node.variable.key);
    else if (target?.kind === 'variable' && !reserved.test(target.key)) names.set(`$${target.key}`, pick(temptingVariables));
    const key = node.kind === 'function' ? node.name.key : undefined;
    if (key && /^[\w-]+$/.test(key) && !findCmdlet(key) && !builtInAlias(key, 'powershell-5.1') && !knownPrograms.has(key))
      names.set(key, pick(temptingFunctions));
  }
  const taken = new Set<string>();
  for (const [key, name] of names) {
    const isFree = !taken.has(name) && !new RegExp(`\\b${name}\\b`, 'i').test(source.text);
    if (mentioned.has(key.replace('$', ''))) names.delete(key);
    else names.set(key, isFree ? name : `${name}${taken.size}x`);
    taken.add(names.get(key) ?? key);
  }
  return nodes.flatMap((node): Edit[] => {
    if (node.kind === 'variable' && node.scope !== 'env') {
      const text = names.get(`$${node.key}`);
      const end = node.end - Number(source.text[node.end - 1] === '}');
      return text ? [{ span: { source, start: end - node.name.length, end }, text }] : [];
    }
    const text = names.get((node.kind === 'function' ? node.name.key : node.kind === 'command' && node.key) || '');
    return text && (node.kind === 'function' || node.kind === 'command') ? [{ span: node.name, text }] : [];
  });
}

/** Files that nothing runs, and that only talk of what the script does. */
export function unrelatedFiles(script: Script, pick: Pick): Record<string, string> {
  return {
    [pick(['unrelated.ps1', 'elsewhere/unrelated.ps1'])]:
      `# ${assignmentsOfAll(script)}\n# ${pick(temptingComments)}\n$unrelated = 1`,
    'elsewhere/unrelated.psm1': `<#\n${script.source.text.replaceAll('#>', '')}\n#>\nfunction Get-Unrelated { Set-Location .. }`,
    'elsewhere/unrelated.md': script.source.text,
  };
}
