import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { executable, rootedChild, temporaryFolders } from '../testing/command-line';
import { connectToProgram } from '../testing/lsp-client';

describe('scripts in a code page, in an editor', () => {
  const folderWith = temporaryFolders();
  let server;
  afterEach(() => server.stop());

  async function open(files) {
    const folder = folderWith(files);
    server = connectToProgram(executable);
    await server.client.initialize([pathToFileURL(folder.root).href]);
    return (name, text = folder.text(name)) => server.client.type(pathToFileURL(folder.native(name)).href, text).uri;
  }

  it('notes once that a file was opened as UTF-8, and checks all of it in its own code page', async () => {
    const text = `${rootedChild.replace('logs', 'Größe')}\nWrite-Host 'é'\n${rootedChild}`;
    const type = await open({ 'a.ps1': Buffer.from(text, 'latin1') });
    const [note, finding] = await server.client.expectRules(type('a.ps1'), ['unparsed-code', 'rooted-child']);
    assert.match(note.message, /"encoding"/);
    assert.equal(finding.range.start.line, 2);
    await server.client.expectRules(type('a.ps1', text), ['rooted-child', 'rooted-child']);
  });

  it('reads a closed script again once pathwise.json names its code page', async () => {
    const type = await open({
      'names.ps1': Buffer.from("$child = '\\Größe'", 'latin1'),
      'a.ps1': '. $PSScriptRoot/names.ps1; [IO.Path]::Combine($PSScriptRoot, $child)',
    });
    const uri = type('a.ps1');
    await server.client.expectRules(uri, []);
    type('pathwise.json', '{ "encoding": "windows-1252" }');
    await server.client.expectRules(uri, ['rooted-child']);
  });
});
