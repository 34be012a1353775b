import { pipeline, pipelineName } from '../testing/ci-files';
import { casesOf } from '../testing/rule-cases';
import { macroInScript } from './macro-in-script';

describe('macro-in-script', () => {
  const { finds, silent, fixes } = casesOf(macroInScript);

  finds('a macro in a file', 'gc "$(Pipeline.Workspace)\\a"\n#     ^^^^^^^^^^^^^^^^^^ macro-in-script');
  silent('one in a step', pipeline('- pwsh: gc "$(Pipeline.Workspace)\\a"'), { name: pipelineName });
  silent('one that is only text', "Set-Content a.yml '$(Pipeline.Workspace)'");
  fixes('it', 'gc "$(agent.tempdirectory)"', 'gc "$($env:AGENT_TEMPDIRECTORY)"');
});
