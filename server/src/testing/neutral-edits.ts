// Edits that leave what a script does as it was, and so must change no finding.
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

/** Files that nothing runs, and that only talk of what the script does. */
export function unrelatedFiles(script: Script, pick: Pick): Record<string, string> {
  return {
    [pick(['unrelated.ps1', 'elsewhere/unrelated.ps1'])]:
      `# ${assignmentsOfAll(script)}\n# ${pick(temptingComments)}\n$unrelated = 1`,
    'elsewhere/unrelated.psm1': `<#\n${script.source.text.replaceAll('#>', '')}\n#>\nfunction Get-Unrelated { Set-Location .. }`,
    'elsewhere/unrelated.md': script.source.text,
  };
}
