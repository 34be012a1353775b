import assert from 'node:assert/strict';
import { targets } from '../../paths/target';
import { parse } from '../../syntax/parse';
import { memoryFiles } from '../../testing/memory-files';
import { check } from '../check';
import { Workspace } from '../workspace';
import { generateWrapper, wrapperChoices } from './wrapper';

describe('generateWrapper', () => {
  it('offers the path cmdlets first, and only what the targets have', () => {
    const names = (chosen) => wrapperChoices(chosen).cmdlets.map(({ name }) => name);
    const pair = ['Test-Path', 'Select-Object'];
    assert.deepEqual(
      names(['pwsh-unix']).filter((name) => pair.includes(name)),
      pair,
    );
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

  it('writes nothing that Pathwise has a finding in, on any target that has the cmdlet', () => {
    const { recipes, cmdlets } = wrapperChoices();
    const requests = [
      ...recipes.map(({ id }) => ({ kind: 'recipe', recipe: id })),
      ...cmdlets.flatMap(({ name }) => [
        { kind: 'proxy', cmdlet: name, added: '[switch] $Extra' },
        { kind: 'short', cmdlet: name, name },
      ]),
    ];
    const onUnix = wrapperChoices(['pwsh-unix']).cmdlets.map(({ name }) => name);
    const [anywhere, onWindows] = [targets, targets.filter((target) => target !== 'pwsh-unix')].map(
      (flagTargets) => new Workspace(memoryFiles({}), { flagTargets }),
    );
    const findings = requests.flatMap((request) => {
      const workspace = request.kind === 'recipe' || onUnix.includes(request.cmdlet) ? anywhere : onWindows;
      workspace.setBuffer('/w/a.ps1', generateWrapper(request));
      return check(workspace, '/w/a.ps1').map(({ rule, message }) => `${JSON.stringify(request)} ${rule}: ${message}`);
    });
    assert.deepEqual(findings, []);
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
