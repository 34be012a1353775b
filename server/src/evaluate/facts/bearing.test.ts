import assert from 'node:assert/strict';
import { check } from '../../service/check';
import { workspaceWith } from '../../testing/analysis-cases';
import { select, selectAll } from './selection';

describe('the facts that bear on a script', () => {
  const library = [
    'function Get-Log { "$PSScriptRoot\\a.log" }',
    'function Read-It($Path) { Get-Content $Path }',
    "function Read-Own { Get-Content 'own.txt' }",
    'function Read-Setting($Table) { Get-Content $Table.File }',
    'function Read-Shared { Get-Content $shared }',
    "function Get-Home { '~\\a.txt' }",
    'function Import-It($Path) { [IO.File]::ReadAllText($Path) }',
  ].join('\n');
  const workspaceOf = (script) => workspaceWith({ 'lib.ps1': library, 'main.ps1': `. $PSScriptRoot/lib.ps1\n${script}` });
  const [bearing, all] = [select, selectAll].map((take) => take('accesses', ({ command }) => command === 'Get-Content'));

  const cases = [
    ['its own', "Get-Content 'a.txt'", 1],
    ['one with its argument', "Read-It 'a.txt'", 1],
    ['one with a value out of its table', "Read-Setting @{ File = 'a.txt' }", 1],
    ['one with its variable', "$shared = 'a.txt'; Read-Shared", 1],
    ['one with a value that it has passed on', 'Read-It (Get-Log)', 1],
    ['one with its folder alone', 'Read-It $PSScriptRoot', 1],
    ['one in a location that it has chosen', 'Set-Location C:\\; Read-Own', 1],
    ['none that holds nothing of it', "Read-Own 'a.txt'", 0],
  ] as const;
  for (const [title, script, count] of cases) {
    it(`include ${title}`, () => {
      const [analysis] = workspaceOf(script).analyse('/repo/main.ps1');
      assert.deepEqual([bearing(analysis).length, all(analysis).length], [count, 1]);
    });
  }

  it('are the same in the editor, where each function is a part by itself', () => {
    const script = 'function One { Read-It (Get-Log) }\nfunction Other { Read-Both }\nfunction Third { Read-Own }';
    const files = {
      'lib.ps1': `${library}\nfunction Read-Both { Read-It (Get-Log) }`,
      'main.ps1': `. $PSScriptRoot/lib.ps1\n${script}`,
    };
    const [closed, open] = [workspaceWith(files), workspaceWith(files)];
    open.setBuffer('/repo/main.ps1', files['main.ps1']);
    const counts = [closed, open].map((one) => one.analyse('/repo/main.ps1').flatMap((run) => bearing(run)).length);
    assert.deepEqual(counts, [1, 1]);
  });

  it("let a rule report at the argument that hands on a library's value", () => {
    const findings = check(workspaceOf('Import-It (Get-Home)'), '/repo/main.ps1');
    assert.deepEqual(
      findings.map(({ rule, span }) => [rule, span.source.text.slice(span.start, span.end)]),
      [['powershell-only-path', '(Get-Home)']],
    );
  });
});
