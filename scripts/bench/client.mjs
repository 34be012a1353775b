// The built language server over real stdio, as an editor drives it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { root } from '../project.mjs';

export const uriOf = (path) => pathToFileURL(path).href;

/** Does `work` with a server that has only just started. */
export async function withServer(folder, work) {
  const probe = ['--expose-gc', '--require', join(root, 'scripts', 'bench', 'probe.cjs')];
  const server = spawn(process.execPath, [...probe, join(root, 'dist', 'pathwise.js'), 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  const connection = createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
  const [versions, waiting, checked] = [new Map(), new Map(), []];
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, version, diagnostics }) => {
    checked.push(uri);
    if (version === versions.get(uri)) waiting.get(uri)?.(diagnostics);
  });
  connection.onClose(() => connection.dispose());
  connection.listen();
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: uriOf(folder), capabilities: {} });
  await connection.sendNotification('initialized', {});
  try {
    return await work({
      connection,
      /** The URI of each set of diagnostics so far. */
      checked,
      published: (uri) => new Promise((resolve) => waiting.set(uri, resolve)),
      ask: (uri, method, params) => connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
      open(uri, text) {
        versions.set(uri, 1);
        return connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, version: 1, languageId: 'powershell', text },
        });
      },
      edit(uri, range, text) {
        const version = versions.get(uri) + 1;
        versions.set(uri, version);
        return connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ range, text }],
        });
      },
      /** `memory` or `processorTime`: see probe.cjs. */
      async measure(what) {
        server.send(what);
        return (await once(server, 'message'))[0];
      },
    });
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

/** An empty answer would be quick and prove nothing. */
export async function timed(name, work) {
  const start = performance.now();
  const answer = await work();
  const time = performance.now() - start;
  assert.ok((answer?.items ?? answer)?.length ?? answer, `${name}: the server gave an empty answer.`);
  return time;
}
