// The language server on a generated 2,000-line script inside a 500-file module.
import { join } from 'node:path';
import { timed, uriOf, withServer } from './client.mjs';
import { megabytes, milliseconds, percentile, printTable } from './figures.mjs';
import { longScript, moduleOf, writeWorkspace } from './workloads.mjs';

const lines = longScript.split('\n');
const pathLine = lines.findIndex((line) => line.includes('/Part1.ps1'));
const inPath = { line: pathLine, character: lines[pathLine].indexOf('rt1.ps1') };
const inFinding = { line: pathLine + 1, character: lines[pathLine + 1].indexOf('logs') };

const typedFunction = 'function Get-New($Name) { if ($Name) { Get-Content (Join-Path $script:Root "new/$Name.txt") } }';

/** Each gives a line's number and its new text. */
const kinds = {
  inFunction: (count) => [15 + 20 * (count % 100), `${lines[15]}; $local = ${count}`],
  betweenFunctions: (count) => [19 + 20 * (count % 100), `$outer = ${count}`],
  keyByKey: (count) => [999, typedFunction.slice(0, 1 + (count % typedFunction.length))],
  readByAll: (count) => [19, `$script:Root = 'C:/root${count}'`],
};

/** The server's side of one document. */
function documentOf(server, uri) {
  let count = 1;
  return {
    connection: server.connection,
    published: () => server.published(uri),
    ask: (method, params) => server.ask(uri, method, params),
    open: () => server.open(uri, longScript),
    edit(changeFor = kinds.inFunction) {
      const [line, text] = changeFor(++count);
      return server.edit(uri, { start: { line, character: 0 }, end: { line: line + 1, character: 0 } }, `${text}\n`);
    },
    memory: () => server.measure('memory'),
  };
}

async function latency(name, count, work, goesOn = (done) => done < count) {
  const times = [];
  while (goesOn(times.length)) times.push(await timed(name, work));
  return [name, times.length, milliseconds(percentile(times, 0.5)), milliseconds(percentile(times, 0.95))];
}

export function benchServer({ scratch, runs, edits }) {
  const folder = writeWorkspace(join(scratch, 'editor'), { ...moduleOf(499), 'Public/Long.ps1': longScript });
  return withServer(folder, (server) => measure(documentOf(server, uriOf(join(folder, 'Public', 'Long.ps1'))), runs * 40, edits));
}

async function measure(editor, samples, edits) {
  const hover = () => editor.ask('hover', { position: inPath });
  const complete = () => editor.ask('completion', { position: inPath });
  // Published diagnostics wait for the debounce; a request for quick fixes checks the new text at once.
  const editAndCheck = async (kind) => {
    await editor.edit(kind);
    return editor.ask('codeAction', {
      range: { start: inFinding, end: inFinding },
      context: { diagnostics: [], only: ['quickfix'] },
    });
  };
  const rows = [
    await latency('Open to first diagnostics', 1, () => editor.open().then(editor.published)),
    await latency('Edit to fresh findings', samples, editAndCheck),
    await latency('Edit to published diagnostics, with the debounce', samples / 4, () => editor.edit().then(editor.published)),
    await latency('Hover', samples, hover),
    await latency('Completion', samples, complete),
    await latency('Edit to completion', samples, () => editor.edit().then(complete)),
  ];
  let isSweeping = true;
  const sweep = editor.connection.sendRequest('pathwise/checkWorkspace', {}).finally(() => (isSweeping = false));
  rows.push(await latency('Hover during Check Workspace', Infinity, hover, () => isSweeping));
  await sweep;

  const memory = [];
  for (let done = 0; done <= edits; done++) {
    if (done % Math.ceil(edits / 5) === 0 || done === edits) {
      const { heapUsed, rss } = await editor.memory();
      memory.push([done, megabytes(heapUsed), megabytes(rss)]);
    }
    if (done < edits) await timed('Edit', editAndCheck);
  }
  // Last, since with statements outside the functions, a hover needs a load of the module for itself.
  rows.push(
    await latency('Edit between the functions, to fresh findings', samples, () => editAndCheck(kinds.betweenFunctions)),
    await latency('Key of a new function, to fresh findings', samples, () => editAndCheck(kinds.keyByKey)),
    await latency('Edit to a variable that all functions read, to fresh findings', samples, () => editAndCheck(kinds.readByAll)),
  );
  printTable('Language server', [['Measure', 'Samples', 'Median', '95th percentile'], ...rows]);
  printTable('Server memory after a collection, with every edit checked', [['Edits', 'Heap', 'Resident'], ...memory]);
}
