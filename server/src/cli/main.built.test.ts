import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { version } from '../../../package.json';
import { executable, rootedChild, runIn, stringifiedItem, stringifiedItemFixed, temporaryFolders } from '../testing/command-line';

describe('the built command line', () => {
  const folderWith = temporaryFolders();
  const manyScripts = () =>
    Object.fromEntries(
      Array.from({ length: 300 }, (_, index) => [
        `f${index % 7}/s${index}.${index === 3 ? 'psm1' : 'ps1'}`,
        `${'\n'.repeat(index % 5)}${rootedChild}\n${stringifiedItem}`,
      ]),
    );

  it('prints its version and exits with 0, 1 or 2', () => {
    const { root } = folderWith({ 'bad.ps1': rootedChild, 'good.ps1': '1' });
    assert.equal(runIn(root, ['--version']).stdout, `pathwise ${version}\n`);
    assert.deepEqual(
      ['good.ps1', 'bad.ps1', 'none.ps1'].map((name) => runIn(root, ['check', name]).status),
      [0, 1, 2],
    );
  });

  it('reads standard input, and colours a pipe only when forced', () => {
    const { root } = folderWith();
    const hasColour = (env: object) => runIn(root, ['check', '-'], { input: rootedChild, env }).stdout.includes('\x1b[');
    assert.deepEqual([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(hasColour), [false, true, false]);
  });

  it('takes a closed pipe calmly', async () => {
    const child = spawn(process.execPath, [executable, 'check', '--fail-on', 'never'], { cwd: folderWith(manyScripts()).root });
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.destroy();
    const [status] = await once(child, 'close');
    assert.deepEqual([status, stderr], [0, '']);
  });

  it('gives the same output with any number of threads', () => {
    const folder = folderWith({ ...manyScripts(), 'f2/binary.ps1': Buffer.alloc(9) });
    for (const args of [['check', '--format', 'sarif'], ['check', '--diff'], ['paths']]) {
      const alone = runIn(folder.root, [...args, '--jobs', '1']);
      assert.match(alone.stdout, /s299\.ps1/);
      const together = runIn(folder.root, [...args, '--jobs', '3']);
      assert.deepEqual([together.status, together.stderr, together.stdout], [alone.status, alone.stderr, alone.stdout]);
    }
    assert.match(runIn(folder.root, ['check', '--fix', '--jobs', '2']).stdout, /Applied 300 fixes to 300 scripts/);
    assert.equal(folder.text('f0/s0.ps1'), `${rootedChild}\n${stringifiedItemFixed}`);
  });

  it('loads nothing that could start a program or open a connection', () => {
    const spy = `const Module = require('node:module'), load = Module._load;
      Module._load = (name, ...rest) => (console.error(name), load(name, ...rest));`;
    const folder = folderWith({ 'spy.cjs': spy, 'a.ps1': `${stringifiedItem}\n& git status` });
    const { stderr } = runIn(folder.root, ['check', '--fix', '--format', 'sarif'], {
      node: ['--require', folder.native('spy.cjs')],
    });
    assert.match(stderr, /^node:fs$/m);
    assert.doesNotMatch(stderr, /^(node:)?(child_process|cluster|net|tls|dns|dgram|https?|http2)$/m);
  });
});
