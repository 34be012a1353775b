import { pipeline, pipelineName, workflow, workflowName } from '../testing/ci-files';
import { casesOf } from '../testing/rule-cases';
import { stepScriptRoot } from './step-script-root';

describe('step-script-root', () => {
  const files = { 'a.ps1': 'gc $PSScriptRoot/a.ps1', 'b.psm1': '' };
  const { finds, silent, fixes } = casesOf(stepScriptRoot, { name: workflowName, files });

  finds('a module', workflow('- run: ipmo $PSScriptRoot/b.psm1\n  #         ^^^^^^^^^^^^^ step-script-root'), {
    message: /b\.psm1 is not looked for/,
  });
  finds(
    'its parent, once',
    workflow('- run: $a = Split-Path $PSScriptRoot; gc $a/b; gc $a/c\n  #                    ^^^^^^^^^^^^^ step-script-root'),
  );
  finds(
    '$MyInvocation',
    workflow(
      '- run: $a = Split-Path $MyInvocation.MyCommand.Path; gc $a/b\n  #                                                     ^^^^ step-script-root',
    ),
  );
  silent('a script that the step runs', workflow('- run: . ./a.ps1'));
  silent('the temporary folder by its own name', workflow('- run: gc $env:RUNNER_TEMP/a'));
  silent('scratch files', workflow('- run: 1 > $PSScriptRoot/a; gc $PSScriptRoot/a'));
  fixes('a pipeline', pipeline('- pwsh: . $PSScriptRoot/a.ps1'), pipeline('- pwsh: . $env:BUILD_SOURCESDIRECTORY/a.ps1'), {
    name: pipelineName,
  });

  const action = (folder) => `runs:\n  using: composite\n  steps:\n  - shell: pwsh\n    run: . ${folder}/a.ps1`;
  fixes('an action', action('$PSScriptRoot'), action('$env:GITHUB_ACTION_PATH'), { name: 'action.yml' });
});
