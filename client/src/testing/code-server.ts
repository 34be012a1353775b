import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { programPath } from '../../../server/src/testing/programs';
import { vsix, writeFile } from './sandbox';

const offline = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--disable-background-networking',
  '--disable-component-update',
];

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+\/)/.exec(output)?.[1];
      if (address) resolve(address);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('error', reject).on('exit', () => reject(new Error(`code-server stopped:\n${output}`)));
  });
}

/** Installs the packaged extension in code-server and opens the sandbox's workspace in Chromium, in Restricted Mode. */
export async function openEditor(sandbox, variables) {
  const program = programPath('code-server');
  const config = join(sandbox.folder, 'config.yaml');
  writeFile(config, 'auth: none\n');
  const profile = ['--config', config, '--user-data-dir', sandbox.userData, '--extensions-dir', sandbox.extensions];
  // code-server brings the Node that it needs.
  const env = { ...process.env, ...variables, PATH: dirname(program) + delimiter + process.env.PATH, EXTENSIONS_GALLERY: '{}' };
  cpSync(sandbox.driver, join(sandbox.extensions, 'test.driver-1.0.0'), { recursive: true });
  execFileSync(program, [...profile, '--install-extension', vsix], { env, stdio: 'pipe' });

  const options = ['--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check'];
  const server = spawn(program, [...profile, ...options], { env, detached: true });
  let browser;
  const close = async () => {
    await browser?.close();
    if (server.exitCode === null) {
      process.kill(-server.pid, 'SIGKILL');
      await once(server, 'exit');
    }
    rmSync(sandbox.folder, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    const address = await addressOf(server);
    browser = await chromium.launch({ executablePath: programPath('chromium'), args: offline });
    const page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page.setDefaultTimeout(60_000);
    await page.goto(`${address}?workspace=${encodeURIComponent(sandbox.workspace)}`);
    await page.locator('.monaco-workbench .statusbar').waitFor();
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
}
