// Loaded into the measured process, to report its memory.
'use strict';
const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

if (process.send) {
  process.on('message', () => {
    global.gc();
    process.send(process.memoryUsage());
  });
} else if (isMainThread) {
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
}
