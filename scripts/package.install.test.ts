import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bin, name, version } from '../package.json';
import { connectToProgram } from '../server/src/testing/lsp-client';
import { describeWith, programPath } from '../server/src/testing/programs';

const root = join(__dirname, '..');
const rooted = "[IO.Path]::Combine($PSScriptRoot, '\\logs')";

function npm(cwd, args) {
  assert.ok(process.env.npm_execpath, 'Run this tier through npm: npm test -- install');
  const { status, stdout, stderr } = spawnSync(process.execPath, [process.env.npm_execpath, ...args], { cwd, encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });

describe('installing, outside the checkout', function () {
  this.timeout(600_000);
  let folder, clone;

  /** A fresh repository of the files as they are now, committed or not. */
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'pathwise-install-'));
    clone = join(folder, 'clone');
    const files = git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    for (const file of files.filter((file) => file && existsSync(join(root, file)))) cpSync(join(root, file), join(clone, file));
    git(clone, 'init', '--quiet');
    git(clone, 'add', '--all');
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    git(clone, ...identity, 'commit', '--quiet', '-m', 'Test');
  });
  after(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

  async function installAndUse(place, source, { global = false } = {}) {
    const project = join(folder, place);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    writeFileSync(join(project, 'a.ps1'), rooted);
    const where = global ? ['--global', '--prefix', join(project, 'global')] : [];
    npm(project, ['install', ...where, '--install-links', source]);
    const modules = npm(project, ['root', ...where]).trim();
    assert.deepEqual(
      readdirSync(modules).filter((entry) => !entry.startsWith('.')),
      [name],
    );

    const bins = global ? join(project, 'global', process.platform === 'win32' ? '' : 'bin') : join(modules, '.bin');
    const { status, stdout, stderr } = spawnSync(`"${join(bins, name)}" check a.ps1 --format json`, {
      cwd: project,
      shell: true,
      encoding: 'utf8',
    });
    assert.equal(status, 1, stderr);
    assert.deepEqual(
      JSON.parse(stdout).map(({ file, rule }) => [file, rule]),
      [['a.ps1', 'rooted-child']],
    );

    const { client, stop } = connectToProgram(join(modules, name, bin.pathwise));
    try {
      await client.initialize([]);
      const [{ codeDescription }] = await client.expectRules(client.type('untitled:a', rooted).uri, ['rooted-child']);
      assert.ok(existsSync(fileURLToPath(codeDescription.href)));
    } finally {
      await stop();
    }
  }

  it('npm start works alone in a fresh clone', () => {
    const output = npm(clone, ['start']);
    for (const expected of [
      'rooted-child',
      'process-directory',
      'stringified-item',
      `code --install-extension ${name}-${version}.vsix`,
    ]) {
      assert.ok(output.includes(expected), `${expected} is not in:\n${output}`);
    }
    assert.ok(existsSync(join(clone, `${name}-${version}.vsix`)));
    assert.equal(git(clone, 'status', '--porcelain'), '');
  });

  it("runs check and lsp from npm pack's tarball", async () => {
    npm(clone, ['pack', '--pack-destination', folder]);
    await installAndUse('from-tarball', join(folder, `${name}-${version}.tgz`));
  });

  it('runs check and lsp from a git URL, installed globally as pre-commit does it after 4.6.0', () =>
    installAndUse('from-git', `git+${pathToFileURL(clone).href}`, { global: true }));

  describeWith(['pre-commit'], 'the hook', () => {
    it('installs, and stops a commit that holds a bug', () => {
      const project = join(folder, 'with-hook');
      mkdirSync(project);
      const repos = [
        { repo: clone, rev: git(clone, 'rev-parse', 'HEAD').trim(), hooks: [{ id: 'pathwise', language_version: 'system' }] },
      ];
      writeFileSync(join(project, '.pre-commit-config.yaml'), JSON.stringify({ repos }));
      writeFileSync(join(project, 'a.ps1'), rooted);
      git(project, 'init', '--quiet');
      git(project, 'add', '--all');
      // What npm hands to its scripts would hide a setting that the clone lacks.
      const outsideNpm = Object.entries(process.env).filter(([variable]) => variable !== 'npm_config_foreground_scripts');
      const env = { ...Object.fromEntries(outsideNpm), PRE_COMMIT_HOME: join(folder, 'hooks') };
      const { status, stdout } = spawnSync(programPath('pre-commit'), ['run'], { cwd: project, env, encoding: 'utf8' });
      assert.equal(status, 1, stdout);
      assert.match(stdout, /a\.ps1:1:\d+.*rooted-child/s);
    });
  });
});
