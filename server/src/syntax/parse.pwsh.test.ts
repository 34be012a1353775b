import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { compareWithPwsh, scriptsUnder } from '../testing/parser-oracle';
import { describeWithPwsh, runPwsh } from '../testing/pwsh';

const fixtures = join(__dirname, '../../../test-fixtures');

describeWithPwsh("the parser, against PowerShell's own", () => {
  it('agrees on the fixtures', () => {
    const { rejected, disagreements } = compareWithPwsh(scriptsUnder(fixtures));
    assert.deepEqual(disagreements, []);
    const syntaxFixtures = rejected.filter((path) => path.startsWith(join(fixtures, 'syntax')));
    assert.deepEqual(
      syntaxFixtures.map((path) => basename(path)),
      ['windows-only.ps1'],
    );
  });

  it('agrees on the scripts that ship with pwsh', () => {
    const { accepted, disagreements } = compareWithPwsh(scriptsUnder(runPwsh('$PSHOME').stdout.trim()));
    assert.deepEqual(disagreements, []);
    assert.ok(accepted > 0);
  });
});
