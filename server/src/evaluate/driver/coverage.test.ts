import assert from 'node:assert/strict';
import { readsIn } from '../../testing/analysis-cases';
import { findingsIn } from '../../testing/rule-cases';

const join = (child) => `[IO.Path]::Combine($PSScriptRoot, ${child})`;
const speaks = (script) => findingsIn(script, { targets: ['pwsh-windows'] }).some(({ rule }) => rule === 'rooted-child');

describe('code that is checked, although the run as written may pass it by', () => {
  const places = {
    'the catch of a cast': 'try { [xml] $doc = $args[0] } catch { BUG }',
    'a catch that nothing is seen to enter': 'try { $n = 1 } catch { BUG }',
    'a catch for another type': "try { throw [FormatException]::new('x') } catch [IO.IOException] { BUG } catch { }",
    'the rest of a try, after a sure failure': 'try { 1 / 0; BUG } catch { }',
    'the rest of a script, after a catch that exits': 'try { 1 / 0 } catch { exit }; BUG',
    'an argument completer': 'param([ArgumentCompleter({ BUG })] $p)',
    'the completer of a function that is called': 'function f { param([ArgumentCompleter({ BUG })] $p) }; f',
    dynamicparam: 'function f { dynamicparam { BUG } process { } }',
    'a branch that a setting shuts': '$whatIf = $true; if (-not $whatIf) { BUG }',
    'the else of a setting': "$mode = 'test'; if ($mode -eq 'test') { } elseif ($args) { } else { BUG }",
    'a function that a setting shuts': '$script:clean = $false; function f { if ($script:clean) { BUG } }; f',
    'what follows an exit that a setting takes': '$dryRun = $true; if ($dryRun) { exit }; BUG',
    'a switch on a setting': "$mode = 'a'; switch ($mode) { a { } b { BUG } }",
    'a setting in a table': '$config = @{ Clean = $false }; if ($config.Clean) { BUG }',
    'a setting in an object': '$config = [pscustomobject]@{ Clean = $false }; if ($config.Clean) { BUG }',
    "a setting in a class's instance": 'class C { [bool] $Clean = $false }; $config = [C]::new(); if ($config.Clean) { BUG }',
    'a copy of a setting': '$config = @{ Clean = $false }; function f { $clean = $config.Clean; if ($clean) { BUG } }',
    'a key that a loop may have set':
      '$c = @{}; foreach ($k in Get-X) { $c.$k = 1 }; if ($null -eq $c.A) { $c.A = 0 }; if ($c.A) { BUG }',
    'a result that an unknown command may fill in': 'function f { $script:r = $null; Invoke-X; if ($script:r) { BUG } }',
  };
  for (const [title, script] of Object.entries(places)) {
    it(title, () =>
      assert.deepEqual(
        ["'/x'", "'x'"].map((child) => speaks(script.replace('BUG', join(child)))),
        [true, false],
      ),
    );
  }

  it('but not a branch that the host shuts, nor one behind a variable that is no setting', () => {
    const bug = join("'/x'");
    assert.ok(speaks(`$on = $false; if ($on -and $IsWindows) { ${bug} }`));
    assert.ok(!speaks(`$on = $false; if ($on -and $IsLinux) { ${bug} }`));
    assert.ok(!speaks(`$on = $false; if ($IsLinux) { $on = $true }; if ($on) { ${bug} }`));
  });

  it('without letting it into the values that follow', () => {
    assert.deepEqual(readsIn("$p = 'C:\\a'; $on = $false; if ($on) { $p = 'C:\\b' }; Get-Content $p"), ['C:\\a']);
    assert.deepEqual(readsIn("$p = 'C:\\a'; try { 1 / 0; $p = 'C:\\b' } catch { }; Get-Content $p"), ['C:\\a']);
  });

  it('with the setting changed', () => {
    assert.doesNotMatch(readsIn('$dir = \'\'; if ($dir) { Get-Content "C:\\$dir" }').join(), /^C:\\$|^$/);
  });
});

describe('past a cap, no rule speaks on a value that may have changed', () => {
  const chain = (length) => Array.from({ length }, (_, index) => `function f${index} { f${index + 1} }`).join('\n');
  const scripts = {
    'a late round of a long loop': "$s = '/x'; foreach ($i in 1..5000) { if ($i -eq 4000) { $s = NEW } }",
    'a late round of a counting loop': "$s = '/x'; for ($i = 0; $i -lt 5000; $i++) { if ($i -eq 4000) { $s = NEW } }",
    'a deep call': `${chain(40)}\nfunction f40 { $script:s = NEW }\n$s = '/x'; f0`,
    'a callback': "$s = '/x'; [regex]::Replace('a', 'a', { $script:s = NEW })",
  };
  for (const [title, script] of Object.entries(scripts)) {
    it(title, () => {
      assert.ok(!speaks(`${script.replace('NEW', "'ok'")}\n${join('$s')}`));
      assert.ok(speaks(`${script.replace(/\$(script:)?s = NEW/, '$other = 1')}\n${join('$s')}`));
    });
  }
});
