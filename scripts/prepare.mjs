// npm runs this when it packs Pathwise or installs it from git. For a global install it has not fetched the build's tools.
import { installDependencies, runScript } from './project.mjs';

installDependencies();
runScript('build.mjs');
