import { pipeline, pipelineName, workflow, workflowName } from '../testing/ci-files';
import { casesOf } from '../testing/rule-cases';
import { missingEnvPrefix } from './missing-env-prefix';

describe('missing-env-prefix', () => {
  const { finds, silent, fixes } = casesOf(missingEnvPrefix, { name: workflowName, files: ['a'] });

  finds('a redirection', workflow("- run: echo 'a=b' >> $GITHUB_OUTPUT\n  #                  ^^^^^^^^^^^^^^ missing-env-prefix"));
  silent('the same in bash', workflow("- run: echo 'a=b' >> $GITHUB_OUTPUT", 'runs-on: ubuntu-latest'));
  finds('a declared variable', workflow('- run: gc $Out\n  #       ^^^^ missing-env-prefix\n  env: {OUT: a}'));
  silent('one that the step sets', workflow('- run: if ($args) { $Out = 1 }; gc $Out\n  env: {OUT: a}'));
  silent('one that loaded code may set', workflow('- run: . $env:SETUP; gc $Out\n  env: {OUT: a}'));
  silent('one that nothing declares', workflow('- run: gc $Out'));
  finds('a variable of a pipeline', pipeline('- pwsh: gc $out\n  #        ^^^^ missing-env-prefix', 'variables: {out: a}'), {
    name: pipelineName,
  });
  finds('a script', 'gc $RUNNER_TEMP/a\n#  ^^^^^^^^^^^^ missing-env-prefix', { name: 'a.ps1' });
  silent('a script whose caller sets it', 'gc $RUNNER_TEMP/a', { name: 'a.ps1', files: { 'b.ps1': '$RUNNER_TEMP = $HOME' } });
  fixes('with braces', workflow('- run: gc "${github_workspace}/a"'), workflow('- run: gc "${env:GITHUB_WORKSPACE}/a"'));
});
