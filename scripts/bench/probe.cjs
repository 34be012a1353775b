// Loaded into the measured process, to report its memory and processor time.
'use strict';
const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

if (process.send) {
  process.on('message', (what) => {
    if (what === 'memory') global.gc();
    const { user, system } = process.cpuUsage();
    process.send(what === 'memory' ? process.memoryUsage() : (user + system) / 1000);
  });
} else if (isMainThread) {
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
}
