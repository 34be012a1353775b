// The built language server over real stdio, on a 2,000-line script inside a 500-file module.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { root } from '../project.mjs';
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

async function startEditor(folder) {
  const args = [
    '--expose-gc',
    '--require',
    join(root, 'scripts', 'bench', 'probe.cjs'),
    join(root, 'dist', 'pathwise.js'),
    'lsp',
    '--stdio',
  ];
  const server = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit', 'ipc'] });
  const connection = createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
  const uri = pathToFileURL(join(folder, 'Public', 'Long.ps1')).href;
  let version = 1;
  let onPublished;
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    if (params.uri === uri && params.version === version) onPublished?.(params.diagnostics);
  });
  connection.onClose(() => connection.dispose());
  connection.listen();
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: pathToFileURL(folder).href, capabilities: {} });
  await connection.sendNotification('initialized', {});

  return {
    connection,
    published: () => new Promise((resolve) => (onPublished = resolve)),
    ask: (method, params) => connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
    open: () =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, version, languageId: 'powershell', text: longScript },
      }),
    edit(changeFor = kinds.inFunction) {
      const [line, text] = changeFor(++version);
      const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
      const contentChanges = [{ range, text: `${text}\n` }];
      return connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    },
    async memory() {
      server.send('measure');
      return (await once(server, 'message'))[0];
    },
    async close() {
      server.kill();
      await once(server, 'exit');
    },
  };
}

/** An empty answer would be quick and prove nothing. */
async function timed(name, work) {
  const start = performance.now();
  const answer = await work();
  const time = performance.now() - start;
  assert.ok((answer?.items ?? answer)?.length ?? answer, `${name}: the server gave an empty answer.`);
  return time;
}

async function latency(name, count, work, goesOn = (done) => done < count) {
  const times = [];
  while (goesOn(times.length)) times.push(await timed(name, work));
  return [name, times.length, milliseconds(percentile(times, 0.5)), milliseconds(percentile(times, 0.95))];
}

export async function benchServer({ scratch, runs, edits }) {
  const samples = runs * 40;
  const editor = await startEditor(writeWorkspace(join(scratch, 'editor'), { ...moduleOf(499), 'Public/Long.ps1': longScript }));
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
  try {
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
      await latency('Edit to a variable that all functions read, to fresh findings', samples, () =>
        editAndCheck(kinds.readByAll),
      ),
    );
    printTable('Language server', [['Measure', 'Samples', 'Median', '95th percentile'], ...rows]);
    printTable('Server memory after a collection, with every edit checked', [['Edits', 'Heap', 'Resident'], ...memory]);
  } finally {
    await editor.close();
  }
}
