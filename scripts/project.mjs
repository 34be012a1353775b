// What the project's scripts share. It imports no dependency, since it must run before they are installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const vsix = join(root, `${manifest.name}-${manifest.version}.vsix`);

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a script with this Node, from the project's root, and gives its exit status. */
export function runNode(args) {
  const { status, error } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (error) throw error;
  return status;
}

export function installDependencies() {
  const isInstalled = (name) => existsSync(join(root, 'node_modules', name, 'package.json'));
  if (Object.keys(manifest.devDependencies).every(isInstalled)) return;
  // npm names its own script here; on Windows the `npm` on PATH is a batch file, which needs a shell.
  const npm = process.env.npm_execpath;
  if (!npm) fail('Dependencies are missing: run `npm ci` first.');
  console.log('Installing dependencies...');
  // The options of an npm that runs this script are inherited, so those that would get in the way are turned off.
  const options = ['--global=false', '--dry-run=false', '--include=dev', '--ignore-scripts', '--loglevel=error'];
  if (runNode([npm, 'ci', ...options]) !== 0) fail('`npm ci` failed.');
}

export function runScript(name) {
  if (runNode([join(root, 'scripts', name)]) !== 0) fail(`scripts/${name} failed.`);
}
