import assert from 'node:assert/strict';
import { parse } from '../../syntax/parse';
import { generateWrapper, wrapperChoices } from './wrapper';

describe('generateWrapper', () => {
  it('offers the path cmdlets first, and only what the targets have', () => {
    const names = (targets) => wrapperChoices(targets).cmdlets.map(({ name }) => name);
    assert.ok(names(['pwsh-unix']).indexOf('Test-Path') < names(['pwsh-unix']).indexOf('Select-Object'));
    assert.ok(names(['pwsh-windows']).includes('Join-String'));
    assert.ok(!names(['powershell-5.1']).includes('Join-String'));
    assert.ok(!names(['pwsh-unix']).includes('Get-Acl'));
  });

  it('writes proxies that Windows PowerShell 5.1 can parse', () => {
    for (const { name } of wrapperChoices().cmdlets) {
      const { problems, pwshSyntax } = parse({ path: 'untitled:a', text: generateWrapper({ kind: 'proxy', cmdlet: name }) });
      assert.deepEqual([name, problems, pwshSyntax], [name, [], undefined]);
    }
  });

  const short = (bound, name = 'x') => ({ kind: 'short', cmdlet: 'Test-Path', name, bound });
  const proxy = (added) => ({ kind: 'proxy', cmdlet: 'Test-Path', added });
  for (const [request, reason] of [
    [{ kind: 'recipe', recipe: 'nope' }, /no recipe 'nope'.*test-path-not/],
    [{ kind: 'proxy', cmdlet: 'Get-Nothing' }, /'Get-Nothing' is not a built-in cmdlet/],
    [short('', 'a b'), /starts with a letter/],
    [short('', 'x { } ; y'), /starts with a letter/],
    [short('', 'while'), /keyword/],
    [short('', 'dir'), /built-in alias/],
    [short('-Wrong'), /no parameter -Wrong/],
    [short('-I x'), /could be -Include or -IsValid/],
    [short('-PathType'), /-PathType needs a value/],
    [short('x; Get-Date'), /only arguments/],
    [short('x | Get-Date'), /only arguments/],
    [short('x }'), /only arguments/],
    [short('x # note'), /only arguments/],
    [short('x > y'), /only arguments/],
    [proxy('[switch] Quiet'), /as in a param block/],
    [proxy('$a) Get-Date (1'), /as in a param block/],
    [proxy("${a'b}"), /letters, digits/],
    [proxy('$PSPath'), /already has a parameter -PSPath/],
    [proxy('[switch] $Verbose'), /already has a parameter -Verbose/],
  ]) {
    it(`refuses ${JSON.stringify(request)}`, () => assert.match(generateWrapper(request).refusal, reason));
  }
});
