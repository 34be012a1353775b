import assert from 'node:assert/strict';
import { casesOf, findingsIn } from '../testing/rule-cases';
import { unparsedCode } from './unparsed-code';

describe('unparsed-code', () => {
  const { silent } = casesOf(unparsedCode);

  it('marks a broken statement, and the next is still checked', () => {
    const findings = findingsIn("$a = Join-Path (x\n[IO.File]::ReadAllText('a.txt')");
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ['unparsed-code', 'process-directory'],
    );
  });
  it('marks a target comment that names no target', () =>
    assert.match(findingsIn('# pathwise-target pwsh')[0].message, /not a target/));
  silent('the syntax of 7', '$a = $b ? ${c}?.d : $e ?? 1; a && b');
  silent('a workflow', 'workflow w { parallel { gc a } }');
});
