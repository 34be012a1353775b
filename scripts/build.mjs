import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { fail, root } from './project.mjs';

const dist = join(root, 'dist');

/** `check` must not pay for the protocol's libraries, so the command line loads the server's own bundle on demand. */
const serverApart = {
  name: 'server-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /\/lsp\/server$/ }, () => ({ path: './server.js', external: true }));
  },
};

const bundles = [
  // Its names stay, so that a stack trace in a bug report can be read. The other two make up the .vsix, which is kept under 1 MB.
  { entryPoints: { cli: 'server/src/cli/main.ts' }, plugins: [serverApart], minifyIdentifiers: false },
  // The extension starts this file itself.
  {
    entryPoints: { server: 'server/src/lsp/server.ts' },
    // The tables of the code pages pack 40 KB smaller unescaped, and the server reads its source only once.
    charset: 'utf8',
    footer: { js: 'if (require.main === module) module.exports.startServer();' },
  },
  { entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'] },
];

async function bundle(options) {
  const { metafile } = await build({
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    // The UMD builds of jsonc-parser and its like hide their imports from the bundler.
    mainFields: ['module', 'main'],
    // A script compiled from a code cache cannot call import().
    supported: { 'dynamic-import': false },
    minifyIdentifiers: true,
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    legalComments: 'none',
    sourcemap: process.argv.includes('--sourcemap'),
    metafile: true,
    logLevel: 'warning',
    ...options,
  });
  return Object.keys(metafile.inputs);
}

function noticeFor(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) fail(`${name} is bundled, but has no licence file.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

function writeNotices(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].map((folder) => noticeFor(join(root, folder))).sort();
  const text = ['Pathwise bundles the following libraries.\n', ...notices].join(`\n${'-'.repeat(80)}\n`);
  writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), text);
}

/** One character beyond ASCII makes the whole text twice as large, and several times as slow to read. Only patterns can keep one. */
function requireAscii(name) {
  const [found] = /^.*\P{ASCII}.*$/mu.exec(readFileSync(join(dist, name), 'utf8')) ?? [];
  if (found) fail(`Write the character beyond ASCII as an escape in: ${found}`);
}

function writeCodeCache() {
  const args = [join(root, 'scripts', 'write-cache.cjs'), 'check', 'examples', 'scripts/typical'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  if (status !== 0 && status !== 1) console.warn(`The built command line could not check the examples:\n${stderr}`);
}

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
const inputs = await Promise.all(bundles.map(bundle)).catch(() => fail('The build failed.'));
requireAscii('cli.js');
writeNotices(inputs.flat());
copyFileSync(join(root, 'scripts', 'loader.cjs'), join(dist, 'pathwise.js'));
chmodSync(join(dist, 'pathwise.js'), 0o755);
writeCodeCache();
