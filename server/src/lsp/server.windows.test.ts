import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { rootedChild, temporaryFolders } from '../testing/command-line';
import { connectOnWindows, describeOnWindows } from '../testing/windows';

describeOnWindows('the built server as win32', () => {
  const folderWith = temporaryFolders();

  it('takes URIs as VS Code writes them, finds a file in any letter case, and gives a fix', async () => {
    const folder = folderWith({ 'My Lib/Util.ps1': '', 'pathwise.json': '{ "rules": { "rooted-child": "error" } }' });
    const root = `file:///z%3A${pathToFileURL(folder.root).pathname}`;
    const { client, stop } = await connectOnWindows();
    try {
      await client.initialize([root]);
      const place = client.type(
        `${root}/a.ps1`,
        `. "$PSScriptRoot\\my lib\\util.ps1"\r\n${rootedChild.replace('logs', 'lo‸gs')}`,
      );
      const [{ severity }] = await client.expectRules(place.uri, ['rooted-child']);
      assert.equal(severity, 1);
      const [{ target }] = await client.request('textDocument/documentLink', place);
      assert.equal(decodeURIComponent(target).toLowerCase(), decodeURIComponent(`${root}/My Lib/Util.ps1`).toLowerCase());
      const [{ edit }] = await client.request('textDocument/codeAction', { ...place, context: { diagnostics: [] } });
      client.type(place.uri, client.edited(place.uri, edit.documentChanges[0].edits));
      await client.expectRules(place.uri, []);
    } finally {
      assert.equal(await stop(), 0);
    }
  });
});
