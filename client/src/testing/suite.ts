// Runs in the editor's extension host, against the installed extension.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { eventually } from '../../../server/src/testing/eventually';

const { commands, languages, Position, Range, Uri, window, workspace } = vscode;
const run = commands.executeCommand;

const rooted = "$log = [IO.Path]::Combine($PSScriptRoot, '\\logs')\n";

function uriOf(name, folder = 0) {
  return Uri.joinPath(workspace.workspaceFolders[folder].uri, name);
}

async function write(name, text, folder = 0) {
  await workspace.fs.writeFile(uriOf(name, folder), Buffer.from(text));
  return uriOf(name, folder);
}

/** Opens a new script with the cursor at the ‸. */
async function open(name, marked, folder = 0) {
  const document = await workspace.openTextDocument(await write(name, marked.replace('‸', ''), folder));
  const cursor = document.positionAt(Math.max(0, marked.indexOf('‸')));
  const editor = await window.showTextDocument(document, { selection: new Range(cursor, cursor) });
  return { document, editor, cursor, uri: document.uri };
}

const diagnosticsOf = (uri) => languages.getDiagnostics(uri).filter(({ source }) => source === 'pathwise');
const hasRules = (uri, rules) =>
  eventually(() =>
    assert.deepEqual(
      diagnosticsOf(uri).map(({ code }) => code?.value),
      rules,
    ),
  );
const hasText = (document, text) => eventually(() => assert.equal(document.getText(), text));
const actionsAt = (uri, cursor, kind) => run('vscode.executeCodeActionProvider', uri, new Range(cursor, cursor), kind, 20);

async function withSetting(name, value, work) {
  await workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Global);
  try {
    await work();
  } finally {
    await workspace.getConfiguration().update(name, undefined, vscode.ConfigurationTarget.Global);
  }
}

describe('Pathwise', () => {
  before(async () => {
    await write('lib/tools.ps1', 'function Get-Tool { 1 }\n');
    await hasRules((await open('first.ps1', rooted)).uri, ['rooted-child']);
  });
  afterEach(() => run('workbench.action.revertAndCloseActiveEditor'));

  it('registers every command of its manifest', async () => {
    const registered = await commands.getCommands();
    const declared = vscode.extensions.getExtension('pathwise.pathwise').packageJSON.contributes.commands;
    assert.deepEqual(
      declared.filter(({ command }) => !registered.includes(command)),
      [],
    );
  });

  it('marks the exact argument as you type, and says where the value came from', async () => {
    const { editor, document, uri } = await open('typing.ps1', "$child = '\\logs'\n");
    await editor.edit((edit) => edit.insert(new Position(1, 0), '[IO.Path]::Combine($PSScriptRoot, $child)\n'));
    await hasRules(uri, ['rooted-child']);
    const [{ range, relatedInformation }] = diagnosticsOf(uri);
    assert.equal(document.getText(range), '$child');
    assert.equal(relatedInformation[0].location.range.start.line, 0);
    await editor.edit((edit) => edit.delete(new Range(0, 10, 0, 11)));
    await hasRules(uri, []);
  });

  it('checks an untitled script', async () => {
    const document = await workspace.openTextDocument({ language: 'powershell', content: rooted });
    await window.showTextDocument(document);
    await hasRules(document.uri, ['rooted-child']);
  });

  it('checks a script outside the workspace', async () => {
    const { uri } = await open('../single.ps1', rooted);
    await hasRules(uri, ['rooted-child']);
  });

  it("uses each workspace folder's own settings", async () => {
    const { uri } = await open('join.ps1', "Join-Path $HOME a b\n[IO.Path]::Combine($HOME, '/logs')\n", 1);
    await eventually(() =>
      assert.deepEqual(
        diagnosticsOf(uri).map(({ range }) => range.start.line),
        [1],
      ),
    );
  });

  it('applies a setting without a reload', async () => {
    const { uri } = await open('setting.ps1', rooted);
    await hasRules(uri, ['rooted-child']);
    await withSetting('pathwise.rules', { 'rooted-child': 'off' }, () => hasRules(uri, []));
    await hasRules(uri, ['rooted-child']);
  });

  it('follows pathwise.json on disk, and marks a mistake in it', async () => {
    const { uri } = await open('configured/a.ps1', rooted);
    await hasRules(uri, ['rooted-child']);
    const configuration = await write(
      'configured/pathwise.json',
      '// Ours\n{ "rules": { "rooted-child": "off", "rooted-chlid": "off" } }',
    );
    await hasRules(uri, []);
    await window.showTextDocument(configuration);
    await eventually(() => assert.match(diagnosticsOf(configuration)[0].message, /rooted-chlid.*rooted-child/));
  });

  it('completes pathwise.json from its schema', async () => {
    const { uri, cursor } = await open('schema/pathwise.json', '{ ‸ }');
    await eventually(async () => {
      const { items } = await run('vscode.executeCompletionItemProvider', uri, cursor);
      assert.ok(items.some(({ label }) => label === 'targets'));
    });
  });

  it('offers the preferred fix first, then the comments that ignore the finding', async () => {
    const { uri, cursor, document } = await open('fix.ps1', rooted.replace('logs', 'lo‸gs'));
    await hasRules(uri, ['rooted-child']);
    const actions = await actionsAt(uri, cursor, 'quickfix');
    assert.deepEqual(
      actions.map(({ isPreferred }) => isPreferred),
      actions.map((_, index) => index === 0),
    );
    assert.deepEqual(
      actions.slice(-2).map(({ title }) => title),
      ['Ignore rooted-child on this line', 'Ignore rooted-child in this file'],
    );
    await workspace.applyEdit(actions[0].edit);
    assert.equal(document.getText(), rooted.replace('\\', ''));
    await hasRules(uri, []);
  });

  it('applies the safe fixes on save', async () => {
    const script = 'foreach ($item in Get-ChildItem $PSScriptRoot) { Copy-Item $item.FullName (Join-Path $HOME $item) }\n';
    const { editor, document } = await open('save.ps1', script);
    await withSetting('editor.codeActionsOnSave', { 'source.fixAll.pathwise': 'always' }, async () => {
      await editor.edit((edit) => edit.insert(new Position(1, 0), rooted));
      await run('workbench.action.files.save');
      await hasText(document, script.replace('$item)', '$item.Name)') + rooted);
    });
  });

  it('shows a path on hover, and nothing elsewhere', async () => {
    const { uri, cursor } = await open('hover.ps1', "$tools = Join-Path $PSScriptRoot 'lib/tools.ps1'\n. $to‸ols\n$count = 1\n");
    const [hover] = await run('vscode.executeHoverProvider', uri, cursor);
    assert.ok(hover.contents[0].value.includes(`${uriOf('lib/tools.ps1').fsPath}\` (a file)`), hover.contents[0].value);
    assert.deepEqual(await run('vscode.executeHoverProvider', uri, new Position(2, 3)), []);
  });

  it('links a computed path, goes to its file and finds the references', async () => {
    const target = await write('lib/linked.ps1', '');
    const other = await write('lib/other.ps1', '. $PSScriptRoot/linked.ps1\n');
    const { uri, cursor } = await open('links.ps1', "$lib = Join-Path $PSScriptRoot lib\n. (Join-Path $lib 'lin‸ked.ps1')\n");
    await eventually(async () => {
      assert.deepEqual(
        (await run('vscode.executeLinkProvider', uri)).map((link) => link.target.fsPath),
        [target.fsPath],
      );
      assert.equal((await run('vscode.executeDefinitionProvider', uri, cursor))[0].targetUri.fsPath, target.fsPath);
      const references = await run('vscode.executeReferenceProvider', uri, cursor);
      assert.deepEqual(references.map((location) => location.uri.fsPath).sort(), [other.fsPath, uri.fsPath].sort());
    });
  });

  it('completes files from the evaluated base', async () => {
    const { uri, cursor } = await open('complete.ps1', '$root = Join-Path $PSScriptRoot lib\n. "$root\\to‸"\n');
    const { items } = await run('vscode.executeCompletionItemProvider', uri, cursor);
    assert.ok(items.some(({ label, kind }) => label === 'tools.ps1' && kind === vscode.CompletionItemKind.File));
  });

  it('hints at a computed value until the setting is turned off', async () => {
    const { uri } = await open(
      'hints.ps1',
      "$lib = Join-Path $PSScriptRoot lib\n$tools = Join-Path $lib 'tools.ps1'\n. $tools\n",
    );
    const hints = () => run('vscode.executeInlayHintProvider', uri, new Range(0, 0, 3, 0));
    assert.match((await hints()).at(-1).label, /lib.tools\.ps1$/);
    await withSetting('pathwise.inlayHints', false, () => eventually(async () => assert.deepEqual(await hints(), [])));
  });

  it('refactors a concatenation into Join-Path', async () => {
    const { uri, cursor, document } = await open('refactor.ps1', "$file = $PSScriptRoot ‸+ '\\x.txt'\n");
    const actions = await actionsAt(uri, cursor, 'refactor');
    await workspace.applyEdit(actions.find(({ title }) => title.includes('Join-Path')).edit);
    assert.equal(document.getText(), "$file = Join-Path $PSScriptRoot 'x.txt'\n");
  });

  it('normalizes a path', async () => {
    const { document } = await open('normalize.ps1', "Get-Item 'C:\\a\\‸..\\b\\.\\c'\n");
    await run('pathwise.normalizePath');
    assert.equal(document.getText(), "Get-Item 'C:\\b\\c'\n");
  });

  it('converts a path', async () => {
    const { document } = await open('convert.ps1', "Get-Item 'lib\\to‸ols.ps1'\n");
    await run('pathwise.convertPath', 'Forward slashes');
    assert.equal(document.getText(), "Get-Item 'lib/tools.ps1'\n");
  });

  it('inserts the path to a file', async () => {
    const { document } = await open('insert.ps1', '. ‸\n');
    await run('pathwise.insertPath', uriOf('lib/tools.ps1'));
    assert.match(document.getText(), /^\. .*\$PSScriptRoot.+lib.tools\.ps1/);
  });

  it('writes a wrapper on a blank line', async () => {
    const { document } = await open('wrapper.ps1', '‸\nexists x\n');
    await run('pathwise.generateWrapper', { kind: 'short', cmdlet: 'Test-Path', name: 'exists', bound: '-PathType Leaf' });
    assert.match(document.getText(), /^function exists \{.*\\Test-Path -PathType Leaf.*\nexists x\n$/s);
  });

  it('checks the scripts that are not open, on request', async () => {
    const uri = await write('closed/a.ps1', rooted);
    await eventually(async () => {
      await run('pathwise.checkWorkspace');
      assert.equal(diagnosticsOf(uri).length, 1);
    });
    await workspace.fs.delete(uri);
    await hasRules(uri, []);
  });

  it('opens an example', async () => {
    await run('pathwise.openExample');
    const { uri } = window.activeTextEditor.document;
    await eventually(() => assert.ok(diagnosticsOf(uri).length >= 3));
  });

  it('ships what its walkthrough shows', () => {
    const { extensionPath, packageJSON } = vscode.extensions.getExtension('pathwise.pathwise');
    const files = packageJSON.contributes.walkthroughs[0].steps.map(({ media }) => join(extensionPath, media.markdown));
    assert.deepEqual(
      files.filter((file) => !existsSync(file)),
      [],
    );
  });

  it('works again after a restart', async () => {
    const { editor, uri } = await open('restart.ps1', '');
    await run('pathwise.restart');
    await editor.edit((edit) => edit.insert(new Position(0, 0), rooted));
    await hasRules(uri, ['rooted-child']);
  });
});
