import { pipeline, pipelineName } from '../testing/ci-files';
import { casesOf } from '../testing/rule-cases';
import { unquotedPlaceholder } from './unquoted-placeholder';

describe('unquoted-placeholder', () => {
  const { finds, silent, fixes } = casesOf(unquotedPlaceholder, { name: pipelineName });

  finds('an argument', pipeline('- pwsh: gc $(Repo)\\a\n  #        ^^^^^^^^^ unquoted-placeholder if space'), {
    message: /^\$\(Repo\) is pasted .* If it holds a space, Get-Content/,
  });
  silent('quotes', pipeline('- pwsh: gc "$(Repo)\\a", b\\"$(Repo)"'));
  finds(
    'a value with a space',
    pipeline('- pwsh: gc $(Repo)\\a\n  #        ^^^^^^^^^ unquoted-placeholder', 'variables: {Repo: My Files}'),
  );
  silent('a value with none', pipeline('- pwsh: gc $(Repo)\\a', 'variables: {Repo: Files}'));
  silent('a value in quotes of its own', pipeline('- pwsh: gc $(Repo)', `variables: {Repo: '"My Files"'}`));
  finds(
    'a folder that is run',
    pipeline('- pwsh: $a = $(Pipeline.Workspace)\\b\n  #          ^^^^^^^^^^^^^^^^^^^^^^^ unquoted-placeholder'),
  );
  finds(
    'a program',
    pipeline('- pwsh: $a = $(Pipeline.Workspace)\\b.exe\n  #          ^^^^^^^^^^^^^^^^^^^^^^^^^^^ unquoted-placeholder if space'),
  );
  finds(
    'the argument of a method',
    pipeline('- pwsh: $a.Add($(Pipeline.Workspace))\n  #            ^^^^^^^^^^^^^^^^^^^^^ unquoted-placeholder'),
  );
  silent('what may be a number there', pipeline('- pwsh: $a.Add($(Count))'));
  fixes('a folder safely', pipeline('- pwsh: gc $(Pipeline.Workspace)/$a'), pipeline('- pwsh: gc "$(Pipeline.Workspace)/$a"'), {
    safe: true,
  });
  finds(
    'one placeholder once in a step',
    pipeline('- pwsh: gc $(Repo)/a; gc $(Repo)/b\n  #        ^^^^^^^^^ unquoted-placeholder if space'),
  );
  fixes('all its uses', pipeline('- pwsh: gc $(Repo)/a; gc $(Repo)/b'), pipeline('- pwsh: gc "$(Repo)/a"; gc "$(Repo)/b"'));
  fixes('a command', pipeline('- pwsh: $(Tools)/a.exe b'), pipeline('- pwsh: |-\n    & "$(Tools)/a.exe" b'), { safe: false });
});
