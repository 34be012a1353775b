import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { contributes, icon, main, name, version } from '../package.json';
import { rules } from '../server/src/rules/all';

const root = join(__dirname, '..');

describe('the .vsix', () => {
  it('is under 1 MB', () => assert.ok(statSync(join(root, `${name}-${version}.vsix`)).size < 1_000_000));

  it('holds all that the manifest names and every rule page, and no sources or node_modules', async () => {
    const files = await listFiles({ cwd: root, packageManager: PackageManager.None });
    const needed = [
      main,
      icon,
      'dist/server.js',
      'dist/THIRD-PARTY-NOTICES.txt',
      ...contributes.grammars.map(({ path }) => path),
      ...contributes.jsonValidation.map(({ url }) => url),
      ...contributes.walkthroughs[0].steps.map(({ media }) => media.markdown),
      ...rules.map(({ id }) => `docs/rules/${id}.md`),
    ];
    assert.deepEqual(
      needed.map(posix.normalize).filter((file) => !files.includes(file)),
      [],
    );
    assert.deepEqual(
      files.filter((file) => /node_modules|\.ts$/.test(file)),
      [],
    );
  });

  it('carries the licences of the libraries in its bundles', () => {
    const notices = readFileSync(join(root, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const library of ['vscode-languageclient', 'vscode-languageserver', 'jsonc-parser']) {
      assert.match(notices, new RegExp(`^${library} \\S+ \\(MIT\\)\\n\\n[^]{0,200}Copyright`, 'm'));
    }
  });
});

describe("the executable's code cache", () => {
  let copy, cache, expected;
  const check = () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(copy, 'pathwise.js'), 'check', 'examples'], {
      cwd: root,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  };
  before(() => {
    copy = mkdtempSync(join(tmpdir(), 'pathwise-dist-'));
    cpSync(join(root, 'dist'), copy, { recursive: true });
    cache = join(
      copy,
      readdirSync(copy).find((file) => file.endsWith('.cache')),
    );
    expected = check();
    assert.equal(expected.status, 1);
  });
  after(() => rmSync(copy, { recursive: true, force: true }));

  it('is accepted by the Node that built it', () => {
    const probe = "process.argv = ['', '', '--version']; console.error(require(process.env.LOADER).script.cachedDataRejected)";
    const { stderr } = spawnSync(process.execPath, ['-e', probe], {
      env: { ...process.env, LOADER: join(copy, 'pathwise.js') },
      encoding: 'utf8',
    });
    assert.equal(stderr.trim(), 'false');
  });

  it('may be cut short, foreign or missing', () => {
    const bytes = readFileSync(cache);
    for (const damaged of [bytes.subarray(0, bytes.length >> 1), Buffer.alloc(0), Buffer.from('not bytecode')]) {
      writeFileSync(cache, damaged);
      assert.deepEqual(check(), expected);
    }
    rmSync(cache);
    assert.deepEqual(check(), expected);
  });
});
