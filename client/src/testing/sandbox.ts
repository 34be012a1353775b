import { cpSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { name, version } from '../../../package.json';

const root = join(__dirname, '..', '..', '..');
export const vsix = join(root, `${name}-${version}.vsix`);

const quietSettings = {
  // Without a network, a failed telemetry look-up surfaces as an uncaught error inside mocha.
  'telemetry.telemetryLevel': 'off',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'security.workspace.trust.untrustedFiles': 'open',
  'files.autoSave': 'off',
  'git.enabled': false,
};

export function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
}

/** A temporary editor profile, a workspace of two folders, and an extension that can run the suite from within the editor. */
export function createSandbox() {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'pathwise-editor-')));
  const sandbox = {
    folder,
    userData: join(folder, 'user-data'),
    extensions: join(folder, 'extensions'),
    driver: join(folder, 'driver'),
    workspace: join(folder, 'test.code-workspace'),
    main: join(folder, 'main'),
  };
  writeFile(join(sandbox.userData, 'User', 'settings.json'), quietSettings);
  writeFile(sandbox.workspace, { folders: [{ path: 'main' }, { path: 'unix' }] });
  writeFile(join(folder, 'unix', '.vscode', 'settings.json'), { 'pathwise.targets': ['pwsh-unix'] });
  cpSync(join(root, 'examples'), sandbox.main, { recursive: true });
  writeFile(join(sandbox.driver, 'package.json'), {
    name: 'driver',
    publisher: 'test',
    version: '1.0.0',
    engines: { vscode: '^1.91.0' },
    main: 'main.js',
    activationEvents: ['onStartupFinished'],
    // As GitHub's extension does.
    contributes: { languages: [{ id: 'github-actions-workflow', filenamePatterns: ['**/.github/workflows/*.yml'] }] },
    capabilities: { untrustedWorkspaces: { supported: true } },
  });
  writeFile(
    join(sandbox.driver, 'main.js'),
    `
    const { PATHWISE_SUITE } = process.env;
    exports.activate = () => {
      // One rename runs past the time limit, however quick the machine is.
      require('vscode').workspace.onWillRenameFiles((event) => {
        if (event.files[0].newUri.path.endsWith('/slower.ps1')) event.waitUntil(new Promise(() => {}));
      });
      if (PATHWISE_SUITE) require(PATHWISE_SUITE).run().catch(() => {});
    };`,
  );
  return sandbox;
}

/** The bundle lies inside the project, so that it finds mocha. */
export function buildSuite() {
  const outfile = join(root, 'out', 'editor-suite.cjs');
  buildSync({
    entryPoints: [join(__dirname, 'run-suite.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  return outfile;
}
