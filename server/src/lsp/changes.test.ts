import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { URI } from 'vscode-uri';
import { createDisk } from '../host/disk';
import { eventually } from '../testing/eventually';
import { connectInProcess } from '../testing/lsp-client';
import { memoryFiles } from '../testing/memory-files';

const rooted = "[IO.Path]::Combine($PSScriptRoot, '\\logs')\n";
const reported = (client, ...names) =>
  client.notify('workspace/didChangeWatchedFiles', { changes: names.map((name) => ({ uri: `file:///w/${name}`, type: 2 })) });

async function start(texts) {
  const client = connectInProcess(memoryFiles(texts));
  await client.initialize(['file:///w']);
  return client;
}

describe('after a change', () => {
  it('to a dot-sourced file, the editor is told to ask for hints again', async () => {
    const texts = { '/w/lib.ps1': '$out = "$PSScriptRoot/one"' };
    const client = await start(texts);
    const uri = 'file:///w/a.ps1';
    await client.press(uri, '. $PSScriptRoot/lib.ps1\nNew-Item $out/x.txt\n', '');
    const range = { start: { line: 0, character: 0 }, end: { line: 2, character: 0 } };
    const hintAfter = async (change) => {
      const count = () => client.messages('workspace/inlayHint/refresh').length;
      const before = count();
      change();
      await eventually(() => assert.ok(count() > before));
      return (await client.request('textDocument/inlayHint', { textDocument: { uri }, range }))[0].label;
    };
    texts['/w/lib.ps1'] = '$out = "$PSScriptRoot/two"';
    assert.match(await hintAfter(() => reported(client, 'lib.ps1')), /two/);
    assert.match(await hintAfter(() => client.type('file:///w/lib.ps1', '$out = "$PSScriptRoot/three"')), /three/);
  });

  it('Check Workspace goes on with scripts that are new, moved or no longer ignored, and drops ignored ones', async () => {
    const texts = { '/w/lib/a.ps1': rooted, '/w/.gitignore': 'out/', '/w/out/b.ps1': rooted };
    const client = await start(texts);
    await client.request('pathwise/checkWorkspace', {});
    delete texts['/w/lib/a.ps1'];
    Object.assign(texts, { '/w/src/a.ps1': rooted, '/w/new.ps1': rooted, '/w/out/c.ps1': rooted });
    reported(client, 'out/c.ps1', 'lib', 'src', 'new.ps1');
    await client.expectRules('file:///w/lib/a.ps1', []);
    await client.expectRules('file:///w/src/a.ps1', ['rooted-child']);
    await client.expectRules('file:///w/new.ps1', ['rooted-child']);
    assert.ok(!client.diagnostics.has('file:///w/out/c.ps1'));
    texts['/w/.gitignore'] = 'src/';
    reported(client, '.gitignore');
    await client.expectRules('file:///w/out/b.ps1', ['rooted-child']);
    await client.expectRules('file:///w/src/a.ps1', []);
  });
});

describe('where the editor claims to watch files and reports nothing', () => {
  let folder, client;
  const uriOf = (name) => URI.file(join(folder, name)).toString();
  const script = '. $PSScriptRoot/lib/tools.ps1';
  beforeEach(async () => {
    folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'pathwise-unwatched-')));
    mkdirSync(join(folder, 'lib'));
    writeFileSync(join(folder, 'lib', 'tool.ps1'), '');
    writeFileSync(join(folder, 'a.ps1'), script);
    client = connectInProcess(createDisk());
    await client.initialize([uriOf('')]);
    client.type(uriOf('a.ps1'), script);
    await client.expectRules(uriOf('a.ps1'), ['missing-file']);
  });
  afterEach(() => rmSync(folder, { recursive: true, force: true }));

  for (const [moment, act] of Object.entries({
    'a save': () => client.notify('textDocument/didSave', { textDocument: { uri: uriOf('a.ps1') } }),
    'opening the script again': () => (client.close(uriOf('a.ps1')), client.type(uriOf('a.ps1'), script)),
    'Check Workspace': () => client.request('pathwise/checkWorkspace', {}),
    'a return to the window': () => client.notify('pathwise/lookAgain'),
  })) {
    it(`a new file is seen after ${moment}`, async () => {
      writeFileSync(join(folder, 'lib', 'tools.ps1'), '');
      await act();
      await client.expectRules(uriOf('a.ps1'), []);
    });
  }

  it('Check Workspace reads a changed script again, and finds a new one', async () => {
    assert.deepEqual(await client.request('pathwise/checkWorkspace', {}), { scripts: 2, findings: 1 });
    for (const name of ['tool.ps1', 'new.ps1']) writeFileSync(join(folder, 'lib', name), rooted);
    assert.deepEqual(await client.request('pathwise/checkWorkspace', {}), { scripts: 3, findings: 3 });
  });
});

describe('of the open scripts, only those are checked again', () => {
  const module = {
    '/w/.git/HEAD': '',
    '/w/M.psm1': 'Get-ChildItem $PSScriptRoot/*.ps1 | ForEach-Object { . $_.FullName }',
    '/w/lib.ps1': "function Get-Child { 'logs' }",
    '/w/caller.ps1': 'function Get-A { [IO.Path]::Combine($PSScriptRoot, (Get-Child)) }',
    '/w/reader.ps1': 'function Get-B { Get-Content -LiteralPath $PSScriptRoot/x.csv }',
    '/w/other.ps1': 'function Get-C { [IO.Path]::Combine($PSScriptRoot, $script:leaf) }',
  };
  const names = ['lib', 'caller', 'reader', 'other'];

  /** Opens them all. Gives a function that makes a change, waits for a finding, and names the scripts that were checked. */
  async function open(texts) {
    const client = await start(texts);
    for (const name of names) await client.press(`file:///w/${name}.ps1`, texts[`/w/${name}.ps1`], '');
    return async (change, name, rules) => {
      const before = client.messages('textDocument/publishDiagnostics').length;
      change(client);
      await client.expectRules(`file:///w/${name}.ps1`, rules);
      await client.press('untitled:last', `# ${before}`, '');
      const published = client.messages('textDocument/publishDiagnostics').slice(before);
      return names.filter((one) => published.some(({ uri }) => uri === `file:///w/${one}.ps1`));
    };
  }

  it('that call an edited function, or that share edited statements', async () => {
    const checked = await open({ ...module });
    const edit = (text) => (client) => client.type('file:///w/lib.ps1', text);
    const inner = "function Get-Child { Write-Verbose 'on the way'; '\\logs' }";
    await checked(edit("function Get-Child { Write-Verbose 'on the way'; 'a' }"), 'lib', []);
    assert.deepEqual(await checked(edit(inner), 'lib', []), ['lib', 'caller']);
    assert.deepEqual(await checked(edit(`${inner}\n$script:leaf = '\\logs'`), 'other', ['rooted-child']), names);
  });

  it('that look for a file which has come or gone', async () => {
    const texts = { ...module, '/w/x.csv': '' };
    const checked = await open(texts);
    const change = (name, text) => (client) => {
      if (text === undefined) delete texts[`/w/${name}`];
      else texts[`/w/${name}`] = text;
      reported(client, name);
    };
    assert.deepEqual(await checked(change('x.log', ''), 'reader', []), []);
    assert.deepEqual(await checked(change('x.csv', undefined), 'reader', ['missing-file']), ['reader']);
    assert.deepEqual(await checked(change('other.log', ''), 'reader', ['missing-file']), []);
    assert.deepEqual(await checked(change('x.csv', ''), 'reader', []), ['reader']);
    assert.deepEqual(await checked(change('new.ps1', "$script:leaf = '\\logs'"), 'other', ['rooted-child']), names);
  });
});
