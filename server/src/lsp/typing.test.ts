import assert from 'node:assert/strict';
import { eventually } from '../testing/eventually';
import { connectInProcess } from '../testing/lsp-client';
import { memoryFiles } from '../testing/memory-files';

const uri = 'file:///w/a.ps1';
const rooted = "[IO.Path]::Combine($PSScriptRoot, '\\logs')";
const everything = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };

async function start(typingPause = 600_000) {
  const client = connectInProcess(memoryFiles({ '/w/lib/tools.ps1': '', '/w/in.txt': '' }), { typingPause });
  await client.initialize(['file:///w']);
  return client;
}

describe('typing', () => {
  for (const [marked, keys] of [
    ['Get-Content -LiteralPath $PSScriptRoot/in.txt ‸', '-Ra'],
    ['. "$PSScriptRoot/lib/t‸"', 'ools.ps1'],
    ['function f {\n  . $PSScriptRoot/lib/tool‸\n}', 's.ps1'],
    ['$name = "to‸"\n. "$PSScriptRoot/lib/$name.ps1"', 'ols'],
    ['Get-Item $HOME ‸', '|\n  % {}'],
  ]) {
    it(`draws nothing on the way in ${JSON.stringify(marked)}, although a pause would`, async () => {
      const seen = async (pause) => {
        const client = await start(pause);
        // The findings of the text that was opened are not typing's.
        await client.press(uri, marked, '');
        return client.press(uri, marked.replace('‸', `${keys[0]}‸`), keys.slice(1));
      };
      const [patient, hasty] = await Promise.all([seen(600_000), seen(0)]);
      assert.deepEqual(patient, []);
      assert.notDeepEqual(hasty, []);
    });
  }

  it('keeps the findings that were there', async () => {
    const client = await start();
    const seen = await client.press(uri, `${rooted}\nGet-Item ‸ ${`(${rooted.replace('logs', 'tmp')})`}`, '-');
    assert.deepEqual(
      seen.map(({ code }) => code),
      Array(4).fill('rooted-child'),
    );
  });

  const nextLine = { start: { line: 1, character: 0 }, end: { line: 1, character: 0 } };
  const typed = '. $PSScriptRoot/lib/no.ps1';
  for (const [how, finish] of Object.entries({
    saves: (client) => client.notify('textDocument/didSave', { textDocument: { uri } }),
    'presses Enter': (client) => client.type(uri, `${typed}\n\n$a`),
    'types elsewhere': (client) => client.type(uri, `${typed}\n$ab`),
    'moves the cursor away': (client) => client.notify('pathwise/cursorMoved', { place: { uri, range: nextLine } }),
    'goes to another file': (client) => client.notify('pathwise/cursorMoved', {}),
  })) {
    it(`shows what waited once the user ${how}`, async () => {
      const client = await start();
      client.type(uri, '\n$a');
      await client.expectRules(uri, []);
      client.type(uri, '. $PSScriptRoot\n$a');
      assert.deepEqual(await client.press(uri, `${typed.slice(0, -1)}‸\n$a`, '1'), []);
      finish(client);
      await client.expectRules(uri, ['missing-file']);
    });
  }

  it('shows a finding in what was pasted at once', async () => {
    const client = await start();
    await client.press(uri, '‸', '');
    client.type(uri, rooted);
    await client.expectRules(uri, ['rooted-child']);
  });

  it("withholds the statement's hint, and has the editor ask again when it is finished", async () => {
    const client = await start();
    const lines = async () =>
      (await client.request('textDocument/inlayHint', { textDocument: { uri }, range: everything })).map(
        ({ position }) => position.line,
      );
    await client.press(uri, '$lib = "$PSScriptRoot/lib"\n. $lib/tools.ps1\nGet-Item $lib/‸', 'x');
    assert.deepEqual(await lines(), [1]);
    const refreshes = client.messages('workspace/inlayHint/refresh').length;
    client.notify('pathwise/cursorMoved', {});
    await eventually(() => assert.ok(client.messages('workspace/inlayHint/refresh').length > refreshes));
    assert.deepEqual(await lines(), [1, 2]);
  });
});
