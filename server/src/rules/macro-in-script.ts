import { azureFolders, environmentNameOf } from '../ci/variables';
import { callsOf } from '../evaluate/facts/selection';
import type { Node } from '../syntax/tree';
import { fix } from './fixing/edits';
import type { Fix, Rule } from './rule';

export const macroInScript: Rule = {
  id: 'macro-in-script',
  severity: 'warning',
  docs: {
    summary: 'A script file names a folder of Azure Pipelines by its macro, which only an inline step can do.',
    cause: `
The agent replaces \`$(Build.SourcesDirectory)\` in the text of a pipeline, and never in a file that a step runs. There
PowerShell takes it for a subexpression, and looks for a command of that name. It is a common slip when an inline script moves to a
file of its own. The same value is in the environment, as \`$env:BUILD_SOURCESDIRECTORY\`.`,
    wrong: `Get-ChildItem -LiteralPath "$(Build.SourcesDirectory)\\src"`,
    right: `Get-ChildItem -LiteralPath "$($env:BUILD_SOURCESDIRECTORY)\\src"`,
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check({ analysis, report }) {
    for (const name of azureFolders) {
      for (const { node, callee } of callsOf(analysis, name.toLowerCase())) {
        if (callee !== 'unknown' || node.elements.length > 0) continue;
        report({
          span: node,
          message: `Azure Pipelines replaces $(${name}) only in a pipeline's own text. Here PowerShell looks for a command ${name}, and fails.`,
          fixes: [readEnvironment(node, name)],
        });
      }
    }
  },
};

function readEnvironment(node: Node, name: string): Fix | undefined {
  const text = `$env:${environmentNameOf(name)}`;
  return fix(`Use ${text}`, false, { span: node, text });
}
