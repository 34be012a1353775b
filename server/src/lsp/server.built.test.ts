import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { executable } from '../testing/command-line';
import { eventually } from '../testing/eventually';
import { connectToProgram } from '../testing/lsp-client';

const dist = dirname(executable);

describe('the built server, over standard input and output', () => {
  let folder, server;
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  beforeEach(() => (folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'pathwise lsp #')))));
  afterEach(() => {
    server?.child.kill();
    rmSync(folder, { recursive: true, force: true });
  });

  it('gives a diagnostic with its page, a hover and a fix, and exits with 0', async () => {
    server = connectToProgram(executable);
    const { client } = server;
    assert.equal((await client.initialize([uriOf('')])).serverInfo.name, 'pathwise');
    const place = client.type(uriOf('é [1].ps1'), "$log = [IO.Path]::Combine($PSScriptRoot, '\\lo‸gs')");
    const [{ codeDescription }] = await client.expectRules(place.uri, ['rooted-child']);
    assert.match(readFileSync(fileURLToPath(codeDescription.href), 'utf8'), /rooted-child/);
    assert.match((await client.request('textDocument/hover', place)).contents.value, /logs/);
    const [{ edit }] = await client.request('textDocument/codeAction', { ...place, context: { diagnostics: [] } });
    client.type(place.uri, client.edited(place.uri, edit.documentChanges[0].edits));
    await client.expectRules(place.uri, []);
    assert.equal(await server.stop(), 0);
  });

  it('looks at the disk again on a save, for an editor that watches no files', async () => {
    server = connectToProgram(executable);
    const { client } = server;
    await client.initialize([uriOf('')], {});
    const place = client.type(uriOf('a.ps1'), '. $PSScriptRoot/lib.ps1');
    assert.deepEqual(await client.request('textDocument/documentLink', place), []);
    writeFileSync(join(folder, 'lib.ps1'), '');
    client.notify('textDocument/didSave', place);
    await eventually(async () => assert.equal((await client.request('textDocument/documentLink', place)).length, 1));
  });

  it('goes on after a request that it cannot answer, and ends when the editor goes away', async () => {
    server = connectToProgram(executable);
    const { client } = server;
    await client.initialize([]);
    await assert.rejects(client.request('pathwise/targets', {}));
    const nowhere = { textDocument: { uri: uriOf('closed.ps1') }, position: { line: 9, character: 9 } };
    assert.equal(await client.request('textDocument/hover', nowhere), null);
    server.child.stdin.end();
    await server.exited;
  });

  it("is kept out of the command line's bundle", () => {
    // The bundler may break a line inside a string.
    const speaksProtocol = (name) =>
      readFileSync(join(dist, name), 'utf8').replaceAll('\\\n', '').includes('textDocument/publishDiagnostics');
    assert.deepEqual(['server.js', 'cli.js'].filter(speaksProtocol), ['server.js']);
  });
});
