import { relative } from 'node:path';
import { fail, installDependencies, manifest, root, runNode, runScript, vsix } from './project.mjs';

installDependencies();
runScript('package.mjs');

console.log('\nThe scripts in examples/ have path bugs on purpose. This is what Pathwise finds in them:\n');
if (runNode([manifest.bin.pathwise, 'check', 'examples']) !== 1) fail('Pathwise did not report the bugs in the examples.');

console.log(`
To install the extension in VS Code:
  code --install-extension ${relative(root, vsix)}

To check your own scripts from here:
  node ${manifest.bin.pathwise} check FOLDER`);
