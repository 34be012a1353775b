import assert from 'node:assert/strict';
import { pathMap } from '../../../service/path-map';
import { openScript } from '../../../testing/feature-cases';
import { describeWithPwsh, runPwsh } from '../../../testing/pwsh';

describeWithPwsh('the programs of Unix', () => {
  it('create just what the map says that they write', () => {
    const script = [
      'mkdir -m 755 made',
      'touch -t 202001010000 made/file',
      'cp -r made copied',
      'ln -sf made/file link',
      'tar czf packed.tgz -C made file',
      `sh -c 'cd made && cp file "second file"; echo a > ../redirected'`,
    ].join('\n');
    const { stdout } = runPwsh(`${script}\nGet-ChildItem -Recurse -Name`);
    const created = stdout.split('\n').filter((name) => name && name !== 'script.ps1' && !name.startsWith('copied/'));
    const { workspace, path } = openScript(script, { targets: ['pwsh-unix'] });
    const written = pathMap(workspace, path).flatMap((row) =>
      row.effect === 'write' ? row.path.replace('<location>/', '') : [],
    );
    assert.deepEqual(written.sort(), created.sort());
  });
});
