// Runs the built command line, then saves the bytecode of every function that the run compiled.
'use strict';
const { writeFileSync } = require('node:fs');

process.on('exit', () => {
  const { script, cacheFile } = require('../dist/pathwise.js');
  writeFileSync(cacheFile, script.createCachedData());
});
require('../dist/pathwise.js');
