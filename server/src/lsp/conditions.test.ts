import assert from 'node:assert/strict';
import { DiagnosticSeverity } from 'vscode-languageserver';
import { heldBack, heldBackFixed } from '../testing/conditional';
import { connectInProcess } from '../testing/lsp-client';
import { memoryFiles } from '../testing/memory-files';

const uri = 'file:///w/a.ps1';
const marked = heldBack.replace('-Path $File', '-Path $Fi‸le');

async function opened(text, settings = {}) {
  const client = connectInProcess(memoryFiles({}));
  client.settings = () => settings;
  await client.initialize(['file:///w']);
  return { client, place: client.type(uri, text) };
}

async function applied(client, place, title) {
  const actions = await client.request('textDocument/codeAction', { ...place, context: { diagnostics: [] } });
  const action = actions.find((one) => title.test(one.title));
  const edit = action && (action.edit ?? (await client.request('codeAction/resolve', action)).edit);
  return edit && client.edited(uri, edit.changes?.[uri] ?? edit.documentChanges[0].edits);
}

describe('a held-back finding in the editor', () => {
  it('is a hint with its fix, and the hover says when it breaks', async () => {
    const { client, place } = await opened(marked);
    assert.equal((await client.expectRules(uri, ['wildcard-path']))[0].severity, DiagnosticSeverity.Hint);
    assert.match((await client.request('textDocument/hover', place)).contents.value, /\nBreaks if a name holds .*`bracket`/);
    assert.equal(await applied(client, place, /LiteralPath/), heldBackFixed);
  });

  it('is a warning once the setting assumes its condition', async () => {
    const { client } = await opened(marked, { assume: ['bracket'] });
    await client.request('pathwise/rules', {});
    assert.equal((await client.expectRules(uri, ['wildcard-path']))[0].severity, DiagnosticSeverity.Warning);
  });

  it('is counted for the command that assumes conditions, which writes a comment', async () => {
    const { client } = await opened(marked);
    assert.deepEqual(await client.request('pathwise/conditions', { uri }), {
      assumed: [],
      heldBack: ['bracket'],
      outranksSetting: false,
    });
    const edits = await client.request('pathwise/declareConditions', { uri, conditions: ['space', 'bracket'] });
    assert.equal(client.edited(uri, edits), `# pathwise-assume space, bracket\n${heldBack}`);
  });

  it("can be fixed with all of its rule's findings in the file, if there are others", async () => {
    const second = heldBack.replace('File', 'Other').replace('File', 'Other');
    const { client, place } = await opened(`${marked}function Read-Other {\n${second}}`);
    assert.equal(
      await applied(client, place, /^Fix all 2 wildcard-path findings/),
      `${heldBackFixed}function Read-Other {\n${second.replace('-Path', '-LiteralPath')}}`,
    );
    assert.equal(await applied(client, client.type(uri, marked), /^Fix all/), undefined);
  });
});
