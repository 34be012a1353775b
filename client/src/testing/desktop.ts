// `npm run test:desktop`: downloads desktop VS Code and runs the editor suite there, on the packaged extension.
import { rmSync } from 'node:fs';
import { runTests, runVSCodeCommand } from '@vscode/test-electron';
import { buildSuite, createSandbox, vsix } from './sandbox';

async function main() {
  const sandbox = createSandbox();
  const profile = [`--user-data-dir=${sandbox.userData}`, `--extensions-dir=${sandbox.extensions}`];
  try {
    await runVSCodeCommand([...profile, '--install-extension', vsix]);
    await runTests({
      extensionDevelopmentPath: sandbox.driver,
      extensionTestsPath: buildSuite(),
      launchArgs: [sandbox.workspace, ...profile],
    });
  } finally {
    rmSync(sandbox.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
