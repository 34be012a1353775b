import { createVSIX } from '@vscode/vsce';
import { root, runScript, vsix } from './project.mjs';

runScript('build.mjs');
// The project has no public address yet, so the README's links stay relative.
await createVSIX({
  cwd: root,
  packagePath: vsix,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
