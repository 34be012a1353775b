import { serviceVariables } from '../ci/variables';
import { definitionsNamed } from '../evaluate/facts/dataflow';
import { stepOf } from '../evaluate/facts/steps';
import { textOf } from '../syntax/positions';
import type { Variable } from '../syntax/tree';
import { fix } from './fixing/edits';
import type { Fix, Rule, RuleContext } from './rule';

export const missingEnvPrefix: Rule = {
  id: 'missing-env-prefix',
  severity: 'warning',
  docs: {
    summary: 'An environment variable of a CI job is read without `env:`, as bash would read it.',
    cause: `
In PowerShell \`$GITHUB_ENV\` is an ordinary variable, which nothing has set. A redirection to it throws the text away without
an error, so later steps miss what this one meant to pass on, and \`"$GITHUB_WORKSPACE/out"\` starts at the root of the drive. A
step on a Windows runner is PowerShell unless it names another shell.

In a step the rule knows the variables of the service and those that the file declares. In a script it knows the service's
variables that name a file or folder. It is silent where the script, or code that it may load, sets a variable of that name.`,
    wrong: `on: push\njobs:\n  build:\n    runs-on: windows-latest\n    steps:\n      - run: echo "CHANNEL=nightly" >> $GITHUB_ENV`,
    right: `on: push\njobs:\n  build:\n    runs-on: windows-latest\n    steps:\n      - run: echo "CHANNEL=nightly" >> $env:GITHUB_ENV`,
    fileName: '.github/workflows/build.yml',
    targets: ['pwsh-windows', 'powershell-5.1', 'pwsh-unix'],
  },
  check(context) {
    for (const { node, cause } of context.analysis.emptyReads) {
      if (cause !== 'unset' || node.kind !== 'variable' || node.scope) continue;
      const name = variableMeantBy(context, node);
      if (name === undefined || definitionsNamed(context.analysis, node.key).length > 0) continue;
      context.report({
        span: node,
        message: `Nothing sets $${node.name}, so it is empty. PowerShell reads the environment variable as $env:${name}.`,
        fixes: [addPrefix(node, name)],
      });
    }
  },
};

function variableMeantBy({ analysis, project }: RuleContext, { key, source }: Variable): string | undefined {
  const step = stepOf(analysis);
  const ofService = serviceVariables.find((name) => name.toLowerCase() === key);
  if (!step) return ofService && !project.indexFor(source.path).isElsewhere('sets', key, source.path) ? ofService : undefined;
  return (
    ofService ?? (analysis.sawUnreadCode ? undefined : [...step.environment.keys()].find((name) => name.toLowerCase() === key))
  );
}

function addPrefix(node: Variable, name: string): Fix | undefined {
  const text = textOf(node).startsWith('${') ? `\${env:${name}}` : `$env:${name}`;
  return fix(`Use ${text}`, false, node.splatted ? undefined : { span: node, text });
}
