import { pipeline, pipelineName } from '../testing/ci-files';
import { casesOf } from '../testing/rule-cases';
import { envCase } from './env-case';

describe('env-case', () => {
  const { finds, silent, fixes } = casesOf(envCase, { name: pipelineName });
  const onLinux = (steps) => pipeline(steps, 'pool: {vmImage: ubuntu-latest}\nvariables: {outDir: /a}');

  finds('a variable as the pipeline spells it', onLinux('- pwsh: gc $env:outDir/b\n  #        ^^^^^^^^^^^ env-case'));
  silent('it on Windows', onLinux('- pwsh: gc $env:outDir/b').replace('ubuntu', 'windows'));
  silent('one that the step maps in that spelling', onLinux('- pwsh: gc $env:outDir/b\n  env: {outDir: $(Secret)}'));
  silent('one that the step sets', onLinux("- pwsh: $env:outDir = '/c'; gc $env:outDir/b"));
  fixes('a script', 'gc $env:Runner_Temp/a', 'gc $env:RUNNER_TEMP/a', { name: 'a.ps1', targets: ['pwsh-unix'], safe: true });
});
