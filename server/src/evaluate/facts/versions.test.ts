import assert from 'node:assert/strict';
import { unavailableOnTarget } from '../../rules/unavailable-on-target/unavailable-on-target';
import { readsIn } from '../../testing/analysis-cases';
import { casesOf } from '../../testing/rule-cases';

describe('a minimum version', () => {
  const { finds, silent, fixes } = casesOf(unavailableOnTarget);
  const call = 'Resolve-Path $HOME -Relative -RelativeBasePath /';
  const marked = `${call}\n#                            ^^^^^^^^^^^^^^^^^ unavailable-on-target warning`;
  const manifest = (version) => ({
    name: 'm.psm1',
    files: { 'm.psd1': `@{ RootModule = 'm.psm1'; PowerShellVersion = '${version}' }` },
  });

  finds('a parameter that came later', `#Requires -Version 7.2\n${marked}`, {
    message: /came with PowerShell 7\.4, but #Requires allows 7\.2/,
  });
  silent('one that it has', `#Requires -Version 7.4\n${call}`);
  finds('it under a manifest', marked, { ...manifest('7.0'), message: /m\.psd1 allows 7\.0/ });
  silent('it under a later manifest', call, manifest('7.4.1'));
  silent('it behind a test of the version', `#Requires -Version 7\nif ($PSVersionTable.PSVersion -ge '7.4') { ${call} }`);
  finds(
    'a method that came later',
    `#Requires -Version 7\n[IO.Path]::Exists($HOME)\n#${'^'.repeat(23)} unavailable-on-target warning`,
  );
  fixes('the #Requires', `#Requires -Version 7\n${call}`, `#Requires -Version 7.4\n${call}`);

  it('keeps alive the branch for an older version that it allows', () => {
    const reads = (version) =>
      readsIn(`#Requires -Version ${version}\nif ($PSVersionTable.PSVersion -lt '7.4') { gc C:\\old } else { gc C:\\new }`);
    assert.deepEqual([reads('7.2'), reads('7.5')], [['C:\\old', 'C:\\new'], ['C:\\new']]);
  });
});
