// Usage: npm run compare -- FOLDER [REVISION]. Shows the findings that the working tree adds and removes, against a
// revision (HEAD by default), on a folder of repositories.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fail, root } from './project.mjs';

function findingsOf(checkout, folder) {
  execFileSync(process.execPath, [join(checkout, 'scripts', 'build.mjs')], {
    cwd: checkout,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const args = [join(checkout, 'dist', 'pathwise.js'), 'check', '.', '--format', 'json'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (!stdout.startsWith('[')) throw new Error(stderr);
  return new Map(
    JSON.parse(stdout).map(({ file, line, column, severity, rule, message }) => [
      `${file}:${line}:${column} ${severity} ${rule}`,
      message,
    ]),
  );
}

function findingsAt(revision, folder) {
  const checkout = mkdtempSync(join(tmpdir(), 'pathwise-'));
  try {
    const commit = execFileSync('git', ['rev-parse', '--verify', `${revision}^{commit}`], { cwd: root, encoding: 'utf8' }).trim();
    execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', root, checkout]);
    execFileSync('git', ['checkout', '--quiet', '--detach', commit], { cwd: checkout });
    symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'), 'junction');
    return findingsOf(checkout, folder);
  } finally {
    rmSync(checkout, { recursive: true, force: true });
  }
}

function printMissing(sign, findings, others) {
  const missing = [...findings].filter(([place]) => !others.has(place));
  for (const [place, message] of missing) console.log(`${sign} ${place}: ${JSON.stringify(message)}`);
  return missing.length;
}

const [named, revision = 'HEAD'] = process.argv.slice(2);
const folder = named && resolve(process.env.INIT_CWD ?? '.', named);
if (!folder || !existsSync(folder)) fail('Name a folder of repositories: npm run compare -- FOLDER [REVISION]');
const before = findingsAt(revision, folder);
const after = findingsOf(root, folder);
const removed = printMissing('-', before, after);
const added = printMissing('+', after, before);
console.log(`${added} added, ${removed} removed, ${after.size} in all`);
