import assert from 'node:assert/strict';
import { CancellationTokenSource, FileChangeType, LSPErrorCodes, WorkDoneProgress } from 'vscode-languageserver';
import { eventually } from '../testing/eventually';
import { connectInProcess, fullCapabilities } from '../testing/lsp-client';
import { memoryFiles, watched } from '../testing/memory-files';

const rooted = "[IO.Path]::Combine($PSScriptRoot, '\\lo‸gs')\n";
const saved = rooted.replace('‸', '');
const uri = 'file:///w/a.ps1';
const actionsAt = (client, place, only?) =>
  client.request('textDocument/codeAction', { ...place, context: { diagnostics: [], only } });
const changed = (client, changedUri, type = FileChangeType.Changed) =>
  client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: changedUri, type }] });

async function start(texts = {}, capabilities?) {
  const client = connectInProcess(memoryFiles(texts));
  await client.initialize(['file:///w'], capabilities);
  return client;
}

describe('the language server', () => {
  describe('diagnostics', () => {
    it('lie on the argument, in UTF-16 columns, and link to the rule', async () => {
      const client = await start();
      client.type(uri, `#\r\n'😀'; ${rooted}`);
      const [{ range, source, severity, codeDescription }] = await client.expectRules(uri, ['rooted-child']);
      assert.deepEqual(range, { start: { line: 1, character: 40 }, end: { line: 1, character: 47 } });
      assert.deepEqual([source, severity, codeDescription.href], ['pathwise', 2, 'file:///rules/rooted-child.md']);
    });

    it('come for an untitled file, and go when it is closed', async () => {
      const client = await start();
      client.type('untitled:Untitled-1', rooted);
      await client.expectRules('untitled:Untitled-1', ['rooted-child']);
      client.close('untitled:Untitled-1');
      await client.expectRules('untitled:Untitled-1', []);
    });

    it('always belong to the version that they name', async () => {
      const client = await start();
      for (let version = 1; version <= 40; version++) {
        client.type(uri, '\n'.repeat(version) + rooted);
        if (version % 10 === 0) await client.expectRules(uri, ['rooted-child']);
      }
      for (const { version, diagnostics } of client.messages('textDocument/publishDiagnostics')) {
        assert.equal(diagnostics[0].range.start.line, version);
      }
    });

    it('follow an unsaved edit, and a change on disk, to a file that the script loads', async () => {
      const texts = { '/w/lib.ps1': "$child = 'logs'" };
      const client = await start(texts);
      client.type(uri, '. $PSScriptRoot/lib.ps1\n[IO.Path]::Combine($PSScriptRoot, $child)');
      await client.expectRules(uri, []);
      client.type('file:///w/lib.ps1', "$child = '\\logs'");
      const [{ relatedInformation }] = await client.expectRules(uri, ['rooted-child']);
      assert.equal(relatedInformation[0].location.uri, 'file:///w/lib.ps1');
      client.close('file:///w/lib.ps1');
      await client.expectRules(uri, []);
      texts['/w/lib.ps1'] = "$child = '/logs'";
      changed(client, 'file:///w/lib.ps1');
      await client.expectRules(uri, ['rooted-child']);
    });

    it('follow pathwise.json, and show its mistakes although it is not open', async () => {
      const texts = { '/w/pathwise.json': '{\n"target": []\n}' };
      const client = await start(texts);
      client.type(uri, rooted);
      await client.expectRules(uri, ['rooted-child']);
      const [{ message, range }] = await client.expectRules('file:///w/pathwise.json', [undefined]);
      assert.match(message, /'target'.*targets/);
      assert.equal(range.start.line, 1);
      texts['/w/pathwise.json'] = '{ "exclude": ["a.ps1"] }';
      changed(client, 'file:///w/pathwise.json');
      await client.expectRules(uri, []);
      await client.expectRules('file:///w/pathwise.json', []);
    });

    it("follow each folder's settings, and a wrong setting is logged", async () => {
      const client = await start();
      client.type(uri, rooted);
      client.type('file:///other/b.ps1', rooted);
      client.settings = (scope) => (scope === 'file:///other' ? { rules: { 'rooted-child': 'off' } } : { targets: ['linux'] });
      client.notify('workspace/didChangeWorkspaceFolders', {
        event: { added: [{ uri: 'file:///other', name: 'other' }], removed: [] },
      });
      await client.expectRules('file:///other/b.ps1', []);
      await client.expectRules(uri, ['rooted-child']);
      assert.match(client.messages('window/logMessage').at(-1).message, /"linux" is not a target/);
    });

    it('take settings from an editor that can only push them', async () => {
      const client = await start({}, {});
      client.type(uri, rooted);
      await client.expectRules(uri, ['rooted-child']);
      client.notify('workspace/didChangeConfiguration', { settings: { pathwise: { targets: ['pwsh-unix'] } } });
      await client.expectRules(uri, []);
    });

    it('say that a file past the limit was not checked', async () => {
      const client = await start();
      const place = client.type(uri, ' '.repeat(4_000_001));
      const [{ message }] = await client.expectRules(uri, ['unparsed-code']);
      assert.match(message, /not checked: it is longer than the limit/);
      assert.equal(await client.request('textDocument/hover', place), null);
    });
  });

  describe('fixes', () => {
    it('list a title once, where a fix and a rewrite share it', async () => {
      const client = await start({ '/w/app.json': '' });
      const titles = (await actionsAt(client, client.type(uri, "Get-Content './app‸.json'"))).map(({ title }) => title);
      assert.equal(titles.filter((title) => title === 'Anchor at $PSScriptRoot').length, 1);
    });

    it('name the version that they were made for', async () => {
      const client = await start();
      const [{ edit, isPreferred }] = await actionsAt(client, client.type(uri, rooted), ['quickfix']);
      const [{ textDocument, edits }] = edit.documentChanges;
      assert.deepEqual([isPreferred, textDocument], [true, { uri, version: 1 }]);
      assert.equal(client.edited(uri, edits), saved.replace('\\', ''));
    });

    it('are refused once the text is newer', async () => {
      const client = await start(
        {},
        {
          textDocument: {
            codeAction: {
              ...fullCapabilities.textDocument.codeAction,
              dataSupport: true,
              resolveSupport: { properties: ['edit'] },
            },
          },
        },
      );
      const [action] = await actionsAt(client, client.type(uri, rooted));
      assert.equal(action.edit, undefined);
      assert.equal((await client.request('codeAction/resolve', action)).edit.changes[uri].length, 1);
      client.type(uri, `\n${rooted}`);
      await assert.rejects(client.request('codeAction/resolve', action), { code: LSPErrorCodes.ContentModified });
    });

    it('in bulk are the safe ones only', async () => {
      const client = await start();
      const loop = 'foreach ($item in Get-ChildItem $PSScriptRoot) { Copy-Item $item.FullName (Join-Path $HOME $item) }\n';
      const [{ kind, edit }] = await actionsAt(client, client.type(uri, loop + rooted), ['source.fixAll']);
      assert.equal(kind, 'source.fixAll.pathwise');
      assert.equal(client.edited(uri, edit.documentChanges[0].edits), loop.replace('$item)', '$item.Name)') + saved);
    });
  });

  it('sends a plain editor only what it has declared, and fixes through a command', async () => {
    const client = connectInProcess(memoryFiles({}));
    const { capabilities } = await client.initialize(['file:///w'], { workspace: { applyEdit: true } });
    const place = client.type(uri, "$child = '\\logs'\n[IO.Path]::Combine($PSScriptRoot, $ch‸ild)");
    const [diagnostic] = await client.expectRules(uri, ['rooted-child']);
    assert.deepEqual(Object.keys(diagnostic).sort(), ['code', 'message', 'range', 'severity', 'source']);
    assert.equal((await client.request('textDocument/hover', place)).contents.kind, 'plaintext');
    const [command] = await actionsAt(client, client.type(uri, rooted));
    assert.deepEqual([capabilities.codeActionProvider, capabilities.executeCommandProvider.commands], [true, [command.command]]);
    await client.request('workspace/executeCommand', command);
    assert.equal(client.edited(uri, client.messages('workspace/applyEdit')[0].edit.changes[uri]), saved.replace('\\', ''));
  });

  it('leaves a syntax error in an open pathwise.json to an editor that marks it itself', async () => {
    const [configuration, text] = ['file:///w/pathwise.json', '{ "exclude": ["a" "b"] }'];
    const client = connectInProcess(memoryFiles({ '/w/pathwise.json': text }));
    await client.initialize(['file:///w'], undefined, { checksJsonSyntax: true });
    client.type(uri, '');
    await client.expectRules(configuration, [undefined]);
    client.type(configuration, text);
    await client.expectRules(configuration, []);
  });

  describe('Check Workspace', () => {
    /** Each read outlasts the server's `timeSlice`, so it must take breaks. */
    async function startLarge(onRead = () => {}) {
      const files = memoryFiles(Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`/w/${index}.ps1`, saved])));
      const read = new Set();
      const client = connectInProcess({
        ...files,
        read(path) {
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
          if (read.add(path).size === 2) onRead();
          return files.read(path);
        },
      });
      await client.initialize(['file:///w']);
      return { client, checked: () => client.messages('textDocument/publishDiagnostics').length };
    }

    it('reports closed files with progress, and answers a hover meanwhile', async () => {
      let checkedAtHover;
      const { client, checked } = await startLarge(
        () => (checkedAtHover ??= client.request('textDocument/hover', place).then(() => checked())),
      );
      const place = client.type(uri, "Get-Item 'C:\\a‸'");
      const steps = [];
      client.connection.onProgress(WorkDoneProgress.type, 'token', (step) => steps.push(step));
      assert.deepEqual(await client.request('pathwise/checkWorkspace', { workDoneToken: 'token' }), {
        scripts: 61,
        findings: 60,
      });
      assert.ok((await checkedAtHover) < 60);
      assert.ok(steps.some(({ message }) => /^\d+ of 61 scripts$/.test(message)));
      await client.expectRules('file:///w/59.ps1', ['rooted-child']);
    });

    it('stops when it is cancelled', async () => {
      const source = new CancellationTokenSource();
      const { client, checked } = await startLarge(() => source.cancel());
      await assert.rejects(client.request('pathwise/checkWorkspace', {}, source.token), { code: LSPErrorCodes.RequestCancelled });
      assert.ok(checked() < 60);
    });

    it('keeps its findings current', async () => {
      const texts = { '/w/a.ps1': saved, '/w/sub/b.ps1': saved };
      const client = await start(texts);
      await client.request('pathwise/checkWorkspace', {});
      client.type(uri, '');
      await client.expectRules(uri, []);
      client.close(uri);
      await client.expectRules(uri, ['rooted-child']);
      delete texts['/w/sub/b.ps1'];
      changed(client, 'file:///w/sub', FileChangeType.Deleted);
      await client.expectRules('file:///w/sub/b.ps1', []);
    });
  });

  it('declares targets in a comment, replaces it and removes it', async () => {
    const client = await start();
    const declare = async (text, targets) =>
      client.edited(uri, await client.request('pathwise/declareTargets', { ...client.type(uri, text), targets }));
    assert.equal(
      await declare('#!/usr/bin/env pwsh\r\n1', ['pwsh-unix']),
      '#!/usr/bin/env pwsh\r\n# pathwise-target pwsh-unix\r\n1',
    );
    assert.equal(
      await declare('# pathwise-target pwsh-unix\n1', ['pwsh-windows', 'pwsh-unix']),
      '# pathwise-target pwsh-windows, pwsh-unix\n1',
    );
    assert.equal(await declare('# pathwise-target pwsh-unix\r\n1', []), '1');
    const { targets, outranksSetting } = await client.request('pathwise/targets', { uri });
    assert.deepEqual([targets, outranksSetting], [['pwsh-unix'], true]);
  });

  it('maps each path of a use once for all targets', async () => {
    const client = await start();
    client.type(uri, "$log = if (Get-Flag) { 'C:\\a' } else { 'C:\\b' }\nRemove-Item $log\nGet-Content (Get-Name)");
    const uses = await client.request('pathwise/pathMap', { uri });
    assert.deepEqual(
      uses.map(({ effect, path, onlyOn }) => [effect, path, onlyOn]),
      [
        ['delete', 'C:\\a', []],
        ['delete', 'C:\\b', []],
        ['read', '<Get-Name>', []],
      ],
    );
  });

  it('does not map other slashes as another path', async () => {
    const client = await start();
    client.type(uri, '# pathwise-target pwsh-windows, pwsh-unix\nGet-Content $PSScriptRoot/a');
    assert.deepEqual(
      (await client.request('pathwise/pathMap', { uri })).map(({ path }) => path),
      ['<script folder>\\a'],
    );
  });

  describe('a rename', () => {
    const rename = (client, from = 'old.ps1', to = 'new.ps1') =>
      client.request('workspace/willRenameFiles', { files: [{ oldUri: `file:///w/${from}`, newUri: `file:///w/${to}` }] });
    const caller = '. $PSScriptRoot/old.ps1\n';

    it('edits text that two scripts reach once, and lists a signed script instead of editing it', async () => {
      const user = '. $PSScriptRoot/names.ps1\n. $file';
      const client = await start({
        '/w/old.ps1': '',
        '/w/names.ps1': '$file = "$PSScriptRoot/old.ps1"',
        '/w/one.ps1': user,
        '/w/two.ps1': user,
        '/w/signed.ps1': `${caller}# SIG # Begin signature block\n# SIG # End signature block`,
      });
      const { documentChanges } = await rename(client);
      assert.deepEqual(
        documentChanges.map(({ textDocument, edits }) => [textDocument, edits.length]),
        [[{ uri: 'file:///w/names.ps1', version: null }, 1]],
      );
      await eventually(() => assert.match(client.messages('window/showMessage')[0].message, /signed\.ps1:1: .*signature/));
    });

    it('edits only the names that change', async () => {
      const client = await start({ '/w/lib/old.ps1': '', '/w/a.ps1': '. "$PSScriptRoot/lib/old.ps1"' });
      const [{ range, newText }] = (await rename(client, 'lib/old.ps1', 'lib/older.ps1')).documentChanges[0].edits;
      assert.deepEqual([range.start.character, range.end.character, newText], [21, 28, 'older.ps1']);
    });

    it('follows a file that is not a script', async () => {
      const client = await start({ '/w/Data.json': '', '/w/x.cs': '', '/w/a.ps1': 'Get-Content $PSScriptRoot/Data.json' });
      assert.equal((await rename(client, 'Data.json', 'other.json')).documentChanges.length, 1);
      assert.equal(await rename(client, 'x.cs', 'y.cs'), null);
    });

    it('changes nothing where the setting is off', async () => {
      const client = await start({ '/w/old.ps1': '', '/w/a.ps1': caller });
      assert.equal((await rename(client)).documentChanges.length, 1);
      client.settings = () => ({ updatePathsOnRename: false });
      client.notify('workspace/didChangeConfiguration', { settings: null });
      await eventually(async () => assert.equal(await rename(client), null));
    });
  });

  describe('on Windows', () => {
    async function startOnWindows(folderUri, texts) {
      const { files, touched } = watched(memoryFiles(texts, { platform: 'windows' }));
      const client = connectInProcess(files);
      await client.initialize([folderUri]);
      return { client, touched };
    }

    it("finds files whatever their letter case, and answers in the editor's own spelling", async () => {
      const { client } = await startOnWindows('file:///c%3A/My%20Work', {
        'c:/My Work/Lib/Tools.ps1': '',
        'c:/My Work/a.ps1': saved,
      });
      const open = 'file:///C:/my%20work/A.ps1';
      const place = client.type(open, `. "$PSScriptRoot\\LIB\\too‸ls.ps1"\n${saved}`);
      const { contents } = await client.request('textDocument/hover', place);
      assert.match(contents.value, /`C:\\my work\\lib\\tools\.ps1` \(a file\)/i);
      assert.equal(
        (await client.request('textDocument/definition', place)).uri.toLowerCase(),
        'file:///c%3a/my%20work/lib/tools.ps1',
      );
      assert.deepEqual(await client.request('pathwise/checkWorkspace', {}), { scripts: 2, findings: 1 });
      await client.expectRules(open, ['rooted-child']);
      assert.deepEqual([...client.diagnostics.keys()], [open]);
    });

    it('works in a workspace on a share, and touches no other share that a script names', async () => {
      const { client, touched } = await startOnWindows('file://server/share/w', { '//server/share/w/lib.ps1': '' });
      const script = 'file://server/share/w/a.ps1';
      const place = client.type(script, ". $PSScriptRoot\\lib.ps1\n. '\\\\other\\share\\‸x.ps1'");
      const links = await client.request('textDocument/documentLink', place);
      assert.deepEqual(
        links.map(({ target }) => target),
        ['file://server/share/w/lib.ps1'],
      );
      for (const method of ['hover', 'completion', 'definition']) await client.request(`textDocument/${method}`, place);
      const { readings } = await client.request('pathwise/resolveHere', place);
      assert.equal(readings[0].text, '\\\\other\\share\\x.ps1');
      await client.expectRules(script, []);
      assert.deepEqual(
        touched.filter((path) => !path.startsWith('//server/share')),
        [],
      );
    });
  });
});
