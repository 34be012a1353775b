import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { eventually } from '../testing/eventually';
import { connectInProcess } from '../testing/lsp-client';
import { memoryFiles } from '../testing/memory-files';

const uriOf = (name) => `file:///w/${name.split('/').map(encodeURIComponent).join('/')}`;
const nameAt = (uri) => decodeURIComponent(uri.slice('file:///w/'.length));

async function start(files, from, to) {
  const texts = Object.fromEntries(Object.entries(files).map(([name, text]) => [`/w/${name}`, text]));
  const client = connectInProcess(memoryFiles(texts));
  await client.initialize(['file:///w'], undefined, { showsMissedReferences: true });
  const documentAt = (uri) => TextDocument.create(uri, '', 0, texts[`/w/${nameAt(uri)}`].replace('\ufeff', ''));
  const params = { files: [{ oldUri: uriOf(from), newUri: uriOf(to) }] };
  const applied = (edit) =>
    Object.fromEntries(
      (edit?.documentChanges ?? []).map(({ textDocument: { uri }, edits }) => [
        nameAt(uri),
        TextDocument.applyEdits(documentAt(uri), edits),
      ]),
    );
  const move = (oldName, newName) => {
    texts[`/w/${newName}`] = texts[`/w/${oldName}`];
    delete texts[`/w/${oldName}`];
    client.notify('workspace/didRenameFiles', { files: [{ oldUri: uriOf(oldName), newUri: uriOf(newName) }] });
  };
  return { client, texts, params, documentAt, applied, move };
}

/** The texts that a rename changes, and what it lists, as `file: text`. */
async function rename(files, from, to, open = {}) {
  const { client, params, documentAt, applied } = await start(files, from, to);
  for (const [name, text] of Object.entries(open)) client.type(uriOf(name), text);
  const edited = applied(await client.request('workspace/willRenameFiles', params));
  const missed = client.messages('pathwise/missedReferences').flatMap(({ references }) => references);
  return {
    edited,
    listed: missed.map(({ location: { uri, range } }) => `${nameAt(uri)}: ${documentAt(uri).getText(range)}`),
    reasons: missed.map(({ reason }) => reason).join('\n'),
  };
}

describe('a rename', () => {
  const lib = { 'lib/util.ps1': '', 'other/util.ps1': '', '.gitignore': 'local/' };
  const loads = '. $PSScriptRoot/lib/util.ps1';

  for (const [text, from, to, expected, name = 'a.ps1'] of [
    ['gci $PSScriptRoot/lib -Filter util.ps1', 'lib/util.ps1', 'lib/x.ps1', ['util.ps1']],
    ['gci $PSScriptRoot/lib -Filter u*.ps1', 'lib/util.ps1', 'lib/x.ps1', ['u*.ps1']],
    ['gci $PSScriptRoot/lib -Filter u*.ps1', 'lib/util.ps1', 'lib/utility.ps1', []],
    ['gci (Join-Path $PSScriptRoot lib) -Filter *.ps1', 'lib/util.ps1', 'lib/deep/util.ps1', ['*.ps1']],
    ['gci (Join-Path $PSScriptRoot lib) -Filter *.ps1 -Recurse', 'lib/util.ps1', 'lib/deep/util.ps1', []],
    ['gci $PSScriptRoot\\lib\\*.ps1', 'lib/util.ps1', 'util.ps1', ['$PSScriptRoot\\lib\\*.ps1']],
    ['gci $PSScriptRoot\\lib\\*.ps1', 'lib', 'src', []],
    [". (Join-Path $env:REPO 'lib' 'util.ps1')", 'lib/util.ps1', 'src/util.ps1', ['util.ps1']],
    [". (Join-Path $env:REPO 'lib' 'util.ps1')", 'lib', 'src', ['lib']],
    ["gci | ? { $_.Name -eq 'UTIL.ps1' -or $_ -match 'util\\.ps1$' }", 'lib/util.ps1', 'lib/x.ps1', ['UTIL.ps1', 'util\\.ps1']],
    ['param($Root) . "$Root\\lib\\util.ps1"', 'lib/util.ps1', 'x.ps1', ['util.ps1']],
    ['param($Root) . "$Root\\other\\util.ps1"; gc myutil.ps1, util.ps1xml', 'lib/util.ps1', 'x.ps1', []],
    ['. $PSScriptRoot/other/util.ps1', 'lib/util.ps1', 'x.ps1', []],
    ['. "$env:REPO/LIB/util.ps1"', 'lib', 'src', ['LIB']],
    ['param($Root) gc "$Root\\lib\\none.dll", /usr/lib; "the lib is old"; $lib', 'lib', 'src', []],
    ['iex "$PSScriptRoot\\lib\\util.ps1 -Quiet"', 'lib/util.ps1', 'x.ps1', ['util.ps1']],
    ['.\\lib\\util -Quiet', 'lib/util.ps1', 'x.ps1', ['.\\lib\\util']],
    ['# Needs util.ps1.', 'lib/util.ps1', 'lib/x.ps1', ['util.ps1']],
    ['. $PSScriptRoot/../lib/util.ps1', 'lib/util.ps1', 'lib/x.ps1', ['util.ps1'], 'local/mine.ps1'],
    ['powershell -File "%~dp0util.ps1"', 'lib/util.ps1', 'lib/x.ps1', ['util.ps1'], 'lib/run.cmd'],
    ['powershell -File "%~dp0util.ps1"', 'lib/util.ps1', 'lib/x.ps1', [], 'other/run.cmd'],
    ['powershell -File "%~dp0lib\\util.ps1"', 'lib', 'src', ['lib'], 'run.bat'],
    ['<Exec Command="pwsh lib/util.ps1" />', 'lib/util.ps1', 'util.ps1', ['util.ps1'], 'a.csproj'],
    ['Run util.ps1 first.', 'lib/util.ps1', 'util.ps1', [], 'README.md'],
    ['Ran lib/util.ps1', 'lib/util.ps1', 'util.ps1', [], 'local/a.log'],
  ]) {
    it(`of ${from} to ${to} lists ${expected.length} in ${name}: ${text}`, async () =>
      assert.deepEqual(
        (await rename({ ...lib, [name]: text }, from, to)).listed,
        expected.map((found) => `${name}: ${found}`),
      ));
  }

  it("never writes the checkout's own name", async () => {
    const script = '$root = Split-Path $PSScriptRoot; Remove-Item "$root/out/*"';
    const { edited, listed, reasons } = await rename({ 'tools/t.ps1': script }, 'tools/t.ps1', 't.ps1');
    assert.deepEqual([edited, listed], [{}, ['tools/t.ps1: "$root/out/*"']]);
    assert.match(reasons, /outside the workspace.* w\./);
    const deeper = await rename({ 'a/tools/t.ps1': script }, 'a/tools/t.ps1', 'a/t.ps1');
    assert.deepEqual(deeper.edited, { 'a/tools/t.ps1': script.replace('/out', '/a/out') });
  });

  it('keeps a name outside the workspace that the script had', async () => {
    const { edited } = await rename({ 't.ps1': 'gc $PSScriptRoot/../peer/x' }, 't.ps1', 'bin/t.ps1');
    assert.deepEqual(edited, { 't.ps1': 'gc $PSScriptRoot/../../peer/x' });
  });

  it('writes an awkward name as each command must be given it', async () => {
    const script = `${loads}\ngc "$PSScriptRoot/lib/util.ps1"\ngc -LiteralPath lib/util.ps1\npwsh -File lib/util.ps1`;
    const { edited, listed } = await rename({ ...lib, 'a.ps1': script }, 'lib/util.ps1', "lib/Bob's $tools [2].ps1");
    assert.deepEqual(listed, []);
    assert.deepEqual(edited['a.ps1'].split('\n'), [
      '. "$PSScriptRoot/lib/Bob\'s `$tools [2].ps1"',
      'gc "$PSScriptRoot/lib/Bob\'s `$tools ``[2``].ps1"',
      "gc -LiteralPath 'lib/Bob''s $tools [2].ps1'",
      "pwsh -File 'lib/Bob''s $tools [2].ps1'",
    ]);
  });

  it('says so where the readers of one text disagree about brackets', async () => {
    const script = '$p = "$PSScriptRoot/lib/util.ps1"; if (Test-Path $p) { gc -LiteralPath $p }';
    assert.match((await rename({ ...lib, 'a.ps1': script }, 'lib/util.ps1', 'lib/[2].ps1')).reasons, /^(.*brackets.*\n?)+$/);
  });

  it('lists a script that is not Unicode, unless the editor has it open in its code page', async () => {
    const files = { ...lib, 'a.ps1': `${loads} # caf\ufffd` };
    const editedWith = async (open) => Object.keys((await rename(files, 'lib/util.ps1', 'lib/x.ps1', open)).edited);
    assert.match((await rename(files, 'lib/util.ps1', 'lib/x.ps1')).reasons, /not Unicode/);
    assert.deepEqual(await editedWith({}), []);
    assert.deepEqual(await editedWith({ 'a.ps1': files['a.ps1'] }), []);
    assert.deepEqual(await editedWith({ 'a.ps1': `${loads} # café` }), ['a.ps1']);
  });

  it('writes a name beyond ASCII only where every target reads it', async () => {
    const files = { ...lib, 'bom.ps1': `\ufeff${loads}`, 'core.ps1': `#Requires -Version 7\n${loads}`, 'plain.ps1': loads };
    const { edited, listed, reasons } = await rename(files, 'lib/util.ps1', 'lib/café.ps1');
    assert.deepEqual([Object.keys(edited), listed], [['bom.ps1', 'core.ps1'], ['plain.ps1: /lib/util.ps1']]);
    assert.match(reasons, /5\.1 would misread café\.ps1/);
  });
});

describe('a rename that the editor did not wait for', () => {
  const files = { 'a.ps1': '. $PSScriptRoot/old.ps1', 'old.ps1': 'gc $PSScriptRoot/data.txt', 'run.cmd': 'pwsh old.ps1' };
  const mended = { 'a.ps1': '. $PSScriptRoot/lib/new.ps1', 'lib/new.ps1': 'gc $PSScriptRoot/../data.txt' };
  const offers = (client) => client.messages('window/showMessageRequest');
  const editOf = (client) => eventually(() => client.messages('workspace/applyEdit')[0].edit);

  for (const [how, begin] of Object.entries({
    async 'was cancelled'(client, params) {
      const source = new CancellationTokenSource();
      const request = client.request('workspace/willRenameFiles', params, source.token);
      source.cancel();
      await assert.rejects(request, { code: LSPErrorCodes.RequestCancelled });
    },
    async 'ran out of time in another extension'(client, params) {
      await client.request('workspace/willRenameFiles', params);
      client.notify('pathwise/renameCutShort');
    },
    'was never announced'() {},
  })) {
    it(`is offered afterwards if it ${how}`, async () => {
      const { client, params, applied, move } = await start(files, 'old.ps1', 'lib/new.ps1');
      client.choose = ({ actions }) => actions[0];
      await begin(client, params);
      move('old.ps1', 'lib/new.ps1');
      assert.deepEqual(applied(await editOf(client)), mended);
      assert.match(offers(client)[0].message, /has not updated the paths for new\.ps1/);
      const { references } = await eventually(
        () => client.messages('pathwise/missedReferences').filter((one) => one.hasMoved)[0] ?? assert.fail(),
      );
      assert.equal(references[0].location.uri, uriOf('run.cmd'));
    });
  }

  it('is not offered for an answered rename or its Undo, unlike the next', async () => {
    const { client, params, move } = await start(files, 'old.ps1', 'lib/new.ps1');
    await client.request('workspace/willRenameFiles', params);
    move('old.ps1', 'lib/new.ps1');
    move('lib/new.ps1', 'old.ps1');
    move('old.ps1', 'last.ps1');
    await eventually(() => assert.match(offers(client).at(-1).message, /last\.ps1/));
    assert.equal(offers(client).length, 1);
  });

  it('is offered again for the Undo of a move that was caught up with', async () => {
    const { client, texts, applied, move } = await start(files, 'old.ps1', 'lib/new.ps1');
    client.choose = ({ actions }) => actions[0];
    move('old.ps1', 'lib/new.ps1');
    for (const [name, text] of Object.entries(applied(await editOf(client)))) texts[`/w/${name}`] = text;
    await eventually(() => assert.equal(client.messages('pathwise/missedReferences').length, 1));
    client.notify('textDocument/didSave', client.type(uriOf('a.ps1'), mended['a.ps1']));
    move('lib/new.ps1', 'old.ps1');
    const undone = await eventually(() => client.messages('workspace/applyEdit')[1].edit);
    assert.deepEqual(applied(undone), { 'a.ps1': files['a.ps1'], 'old.ps1': files['old.ps1'] });
  });

  it('leaves a moved script alone that was edited meanwhile', async () => {
    const { client, applied, move } = await start(files, 'old.ps1', 'lib/new.ps1');
    client.choose = ({ actions }) => {
      for (const text of [files['old.ps1'], mended['lib/new.ps1']]) client.type(uriOf('lib/new.ps1'), text);
      return actions[0];
    };
    move('old.ps1', 'lib/new.ps1');
    assert.deepEqual(applied(await editOf(client)), { 'a.ps1': mended['a.ps1'] });
  });
});
