import assert from 'node:assert/strict';
import { probesIn } from '../../testing/probes';
import { hasFallback, onFailure } from './failure';

const momentIn = (script) => probesIn(script, 'get-item')[0].at;

describe('what happens if a command fails', () => {
  for (const [script, error, exception] of [
    ['Get-Item a', 'continues', 'continues'],
    ['# $ErrorActionPreference = "Stop"\nGet-Item a', 'continues', 'continues'],
    ['Get-Item a -ErrorAction Stop', 'stops', 'continues'],
    ['Get-Item a -ea 0', 'silenced', 'continues'],
    ['Get-Item a 2>$null', 'silenced', 'continues'],
    ['$ErrorActionPreference = "Stop"; Get-Item a', 'stops', 'stops'],
    ['$ErrorActionPreference = "Stop"; Get-Item a -ErrorAction Ignore', 'silenced', 'stops'],
    ['Get-Item a; $ErrorActionPreference = "Stop"', 'continues', 'continues'],
    ['function f { $ErrorActionPreference = "Stop" }; f; Get-Item a', 'continues', 'continues'],
    ['function f { [CmdletBinding()] param() Get-Item a }; f -ErrorAction Stop', 'stops', 'stops'],
    ['if ($args) { $ErrorActionPreference = "Stop" }; Get-Item a', 'unknown', 'unknown'],
    ['try { Get-Item a } catch {}', 'continues', 'caught'],
    ['try { Get-Item a -ErrorAction Stop } catch {}', 'caught', 'caught'],
    ['try { Get-Item a } finally {}', 'continues', 'stops'],
    ['try { git pull } catch { Get-Item a -ErrorAction Stop }', 'stops', 'continues'],
    ['trap { continue }; Get-Item a -ErrorAction Stop', 'caught', 'caught'],
    ['trap { exit 1 }; Get-Item a', 'continues', 'stops'],
    ['It a { { Get-Item a } | Should -Throw }', 'expected', 'expected'],
    ['It a { { Get-Item a } | Should -Not -Throw }', 'continues', 'continues'],
  ])
    it(script, () =>
      assert.deepEqual([onFailure(momentIn(script)), onFailure(momentIn(script), 'exception')], [error, exception]),
    );

  it('tells a catch that tries another way from one that gives up', () => {
    assert.equal(hasFallback(momentIn('try { Get-Item a } catch { $a = 1 }')), true);
    assert.equal(hasFallback(momentIn('try { Get-Item a } catch { Write-Host no; exit 1 }')), false);
  });
});
