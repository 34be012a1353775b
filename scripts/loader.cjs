#!/usr/bin/env node
// Becomes dist/pathwise.js. Compiling the command line costs more than checking a small script, so the build keeps V8's bytecode.
'use strict';
const { readFileSync } = require('node:fs');
const { Script } = require('node:vm');

const filename = `${__dirname}/cli.js`;
const cacheFile = `${__dirname}/cli-${process.version}-${process.platform}-${process.arch}.cache`;

function readCache() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

// Without a cache, or with one that V8 rejects, the source is compiled as usual.
const source = `(function (require, module, exports, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
const script = new Script(source, { filename, cachedData: readCache() });
const bundle = { exports: {} };
module.exports = { script, cacheFile };
script.runInThisContext()(require, bundle, bundle.exports, __filename, __dirname);
