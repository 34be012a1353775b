import { serviceVariables } from '../ci/variables';
import { stepOf } from '../evaluate/facts/steps';
import { textOf } from '../syntax/positions';
import type { Span } from '../syntax/tree';
import { holesOf } from '../values/text';
import { fix } from './fixing/edits';
import type { Fix, Rule } from './rule';

export const envCase: Rule = {
  id: 'env-case',
  severity: 'warning',
  docs: {
    summary: "A path takes a CI job's environment variable in the wrong letter case, so on Linux and macOS it is empty.",
    cause: `
Only Windows ignores the case of an environment variable's name. Azure Pipelines passes every variable in upper case, however
the pipeline spells it, so \`$env:Build_SourcesDirectory\` works until the job moves to Linux.

In a step the rule knows the variables of the service and those that the file declares. In a script it knows the service's
variables that name a file or folder. The fix takes the right spelling, and is safe.`,
    wrong: `pool:\n  vmImage: ubuntu-latest\nsteps:\n  - pwsh: Get-ChildItem -LiteralPath "$env:Agent_TempDirectory/logs"`,
    right: `pool:\n  vmImage: ubuntu-latest\nsteps:\n  - pwsh: Get-ChildItem -LiteralPath "$env:AGENT_TEMPDIRECTORY/logs"`,
    fileName: 'azure-pipelines.yml',
    targets: ['pwsh-unix'],
  },
  check({ analysis, report }) {
    if (analysis.target !== 'pwsh-unix') return;
    const names = [...(stepOf(analysis)?.environment.keys() ?? serviceVariables)];
    const spellings = new Map(names.map((name) => [name.toLowerCase(), name]));
    for (const { role, name, origin } of analysis.uses.flatMap(({ paths }) => paths.flatMap(holesOf))) {
      const meant = role === 'environment' ? spellings.get(name.toLowerCase()) : undefined;
      if (!meant || !origin || names.includes(name)) continue;
      const message = `The variable is called ${meant}, so on Linux and macOS $env:${name} is empty.`;
      report({ span: origin, message, fixes: [respell(origin, name, meant)] });
    }
  },
};

function respell(span: Span, name: string, meant: string): Fix | undefined {
  const written = textOf(span);
  return fix(`Use ${meant}`, true, written.includes(name) ? { span, text: written.replace(name, meant) } : undefined);
}
