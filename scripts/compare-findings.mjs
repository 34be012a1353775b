// Usage: npm run compare -- FOLDER [REVISION] [FLAG...]. Shows the findings that the working tree adds, removes and changes,
// against a revision (HEAD by default), on a folder of repositories. The flags go to `pathwise check`.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fail, root } from './project.mjs';

function findingsOf(checkout, folder, flags) {
  execFileSync(process.execPath, [join(checkout, 'scripts', 'build.mjs')], {
    cwd: checkout,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const args = [join(checkout, 'dist', 'pathwise.js'), 'check', '.', '--format', 'json', ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (!stdout.startsWith('[')) throw new Error(stderr);
  return JSON.parse(stdout);
}

function findingsAt(revision, folder, flags) {
  const checkout = mkdtempSync(join(tmpdir(), 'pathwise-'));
  try {
    const commit = execFileSync('git', ['rev-parse', '--verify', `${revision}^{commit}`], { cwd: root, encoding: 'utf8' }).trim();
    execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', root, checkout]);
    execFileSync('git', ['checkout', '--quiet', '--detach', commit], { cwd: checkout });
    symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'), 'junction');
    return findingsOf(checkout, folder, flags);
  } finally {
    rmSync(checkout, { recursive: true, force: true });
  }
}

/** By place and rule. Findings that share both are told apart by their order. */
function byPlace(findings) {
  const places = new Map();
  for (const { file, line, column, endLine, endColumn, rule, severity, when = [], targets, message, fixes } of findings) {
    const place = `${file}:${line}:${column} ${rule}`;
    let key = place;
    for (let count = 2; places.has(key); count++) key = `${place} (${count})`;
    places.set(key, { level: severity, conditions: when, targets, message, fixes, end: `${endLine}:${endColumn}` });
  }
  return places;
}

function printMissing(sign, findings, others) {
  const missing = [...findings].filter(([place]) => !others.has(place));
  for (const [place, { level, conditions, message }] of missing)
    console.log(`${sign} ${place} ${[level, ...conditions].join(' ')}: ${JSON.stringify(message)}`);
  return missing.length;
}

function printChanged(before, after) {
  let count = 0;
  for (const [place, finding] of after) {
    const earlier = before.get(place) ?? finding;
    const lines = Object.keys(finding).flatMap((field) => {
      const [old, now] = [JSON.stringify(earlier[field]), JSON.stringify(finding[field])];
      return old === now ? [] : [`    - ${field}: ${old}`, `    + ${field}: ${now}`];
    });
    if (lines.length === 0) continue;
    console.log([`~ ${place}`, ...lines].join('\n'));
    count++;
  }
  return count;
}

const [named, ...flags] = process.argv.slice(2);
const revision = flags.length === 0 || flags[0].startsWith('-') ? 'HEAD' : flags.shift();
const folder = named && resolve(process.env.INIT_CWD ?? '.', named);
if (!folder || !existsSync(folder)) fail('Name a folder of repositories: npm run compare -- FOLDER [REVISION] [FLAG...]');
const before = byPlace(findingsAt(revision, folder, flags));
const after = byPlace(findingsOf(root, folder, flags));
const removed = printMissing('-', before, after);
const added = printMissing('+', after, before);
const changed = printChanged(before, after);
console.log(`${added} added, ${removed} removed, ${changed} changed, ${after.size} in all`);
