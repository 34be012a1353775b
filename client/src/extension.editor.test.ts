import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Test } from 'mocha';
import { heldBack } from '../../server/src/testing/conditional';
import { eventually } from '../../server/src/testing/eventually';
import { describeWith } from '../../server/src/testing/programs';
import { openEditor } from './testing/code-server';
import { buildSuite, createSandbox, writeFile } from './testing/sandbox';
import { Workbench } from './testing/workbench';

const rooted = "$log = [IO.Path]::Combine($PSScriptRoot, '\\logs')\n";

const scripts = {
  'squiggle.ps1': rooted,
  'markup.ps1': "Get-Item 'C:\\a` [run](command:workbench.action.closeWindow) <b>x</b> https://example.invalid\\x.txt'\n",
  'ask.ps1': 'param($Name)\nSet-Content "out/$Name.txt" 1\n',
  'readers.ps1': "Set-Location $PSScriptRoot/site\n[IO.File]::ReadAllText('settings.json')\n",
  'later.ps1': 'Set-Content $PSScriptRoot/reports/later.txt 1\n',
  'reports/earlier.txt': '',
  'map.ps1': '$out = Join-Path $PSScriptRoot out\nGet-Content $PSScriptRoot/in.txt\nRemove-Item $out/old.log\n',
  'held.ps1': heldBack,
  'targets.ps1': 'Join-Path $HOME a b\n',
  'convert.ps1': "Get-Item 'site\\settings.json'\n",
  'insert.ps1': 'Get-Content \n',
  'complete.ps1': 'Get-Content "$PSScriptRoot/repo"\n',
  'keys/enter.ps1': '',
  'keys/choose.ps1': '',
  'keys/unfinished.ps1': '',
  'keys/a.txt': '',
  'keys/src/deep/b.txt': '',
  'keys/logs/c.txt': '',
  'hints/main.ps1': '. $PSScriptRoot/set.ps1\nNew-Item $out/x.txt\n',
  'hints/set.ps1': '$out = "$PSScriptRoot/before"',
  'typo/pathwise.json': '{\n  "targest": [],\n  \n}',
  'late/slow.ps1': '',
  'late/user.ps1': '. $PSScriptRoot/slow.ps1\n',
  'wrapper.ps1': '',
  '.github/workflows/steps.yml':
    'on: push\njobs:\n  a:\n    runs-on: windows-latest\n    steps:\n      - run: echo a=b >> $GITHUB_ENV\n',
  'old.ps1': '',
  'caller.ps1': '. "$PSScriptRoot/old.ps1"\n$name = "o" + "ld"\n. "$PSScriptRoot/$name.ps1"\n',
};

describeWith(['code-server', 'chromium'], 'the packaged extension in code-server', function () {
  this.timeout(600_000);
  let sandbox, editor, page, user;
  const fileAt = (name) => join(sandbox.main, 'ui', name);
  const open = (name, line?, column?) => user.open(fileAt(name), line, column);

  before(async () => {
    sandbox = createSandbox();
    for (const [name, text] of Object.entries(scripts)) writeFile(fileAt(name), text);
    const resultsFile = join(sandbox.folder, 'results.json');
    editor = await openEditor(sandbox, { PATHWISE_SUITE: buildSuite(), PATHWISE_RESULTS: resultsFile });
    page = editor.page;
    user = new Workbench(page);
    // The suite that ran inside the editor is reported here, test by test.
    for (const { title, error } of await eventually(() => JSON.parse(readFileSync(resultsFile, 'utf8')), 500_000)) {
      this.addTest(new Test(title, () => assert.ok(!error, error)));
    }
    await user.run('Notifications: Clear All Notifications');
    await user.run('View: Close All Editors');
  });
  afterEach(async function () {
    const { state, title } = this.currentTest;
    if (state === 'failed') await page.screenshot({ path: join('out', `${title.replace(/\W+/g, '-')}.png`) });
    await page.keyboard.press('Escape');
  });
  after(() => editor?.close());

  it('runs in Restricted Mode', () => user.status('Restricted Mode').waitFor());

  it("shows a squiggle whose hover leads to the rule's page, without a network", async () => {
    await open('squiggle.ps1');
    const hover = await user.hoverOver('.squiggly-warning');
    await hover.getByText('is rooted').first().waitFor();
    await hover.locator('a', { hasText: 'rooted-child' }).click();
    const preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await preview.getByRole('heading', { name: 'rooted-child' }).waitFor();
    await page
      .locator('.tab', { hasText: 'Preview rooted-child.md' })
      .getByRole('button', { name: /^Close/ })
      .click();
  });

  it('applies a fix from the light bulb', async () => {
    await open('squiggle.ps1', 1, 45);
    await page.locator('.squiggly-warning').waitFor();
    await user.run('Auto Fix...');
    await user.line("($PSScriptRoot, 'logs')").waitFor();
  });

  it("checks and fixes a workflow's step", async () => {
    await open('.github/workflows/steps.yml', 6, 30);
    await user.status('Paths: 7 Windows').waitFor();
    await page.locator('.squiggly-warning').waitFor();
    await user.run('Auto Fix...');
    await user.line('$env:GITHUB_ENV').waitFor();
  });

  it("keeps a script's text as text in a hover", async () => {
    await open('markup.ps1', 1, 14);
    await user.run('Show or Focus Hover');
    const hover = page.locator('.monaco-hover:visible .markdown-hover', {
      hasText: '[run](command:workbench.action.closeWindow) <b>x',
    });
    await hover.waitFor();
    assert.equal(await hover.locator('a, b').count(), 0);
  });

  it('Resolve Here asks for what it cannot know, remembers it, and replaces the expression', async () => {
    await open('ask.ps1', 2, 15);
    await page.keyboard.press('Control+K');
    await page.keyboard.press('h');
    await user.answer('$Name', 'report');
    await user.answer('started from', sandbox.main);
    const expected = join(sandbox.main, 'out', 'report.txt');
    await user.row('does not exist yet').waitFor();
    await user.pick('Copy');
    await eventually(async () => assert.equal(await page.evaluate('navigator.clipboard.readText()'), expected));
    await user.run('Pathwise: Resolve Here');
    await user.row('Replace with the literal').click();
    await user.line(`Set-Content '${expected}' 1`).waitFor();
  });

  it('Resolve Here shows how PowerShell and .NET differ, and opens the file', async () => {
    await user.run('Pathwise: Forget Answers to Resolve Here');
    writeFile(fileAt('site/settings.json'), '{}');
    await open('readers.ps1', 2, 28);
    await user.run('Pathwise: Resolve Here');
    await user.answer('PowerShell itself', sandbox.main);
    await user.row('as .NET reads it').waitFor();
    await user.row('as PowerShell reads it').click();
    await user.row(/^\s*Open$/).click();
    await page.locator('.tab.active', { hasText: 'settings.json' }).waitFor();
  });

  it("Resolve Here, from the context menu, reveals the folder of a file that doesn't exist yet, and opens it as a new one", async () => {
    await open('later.ps1', 1, 30);
    await page.keyboard.press('Shift+F10');
    await page.getByRole('menuitem', { name: 'Resolve Here' }).hover();
    await page.keyboard.press('Enter');
    await user.row('Reveal the nearest folder').click();
    await page.locator('.explorer-folders-view .monaco-list-row.focused', { hasText: 'reports' }).waitFor();
    await user.run('Pathwise: Resolve Here');
    await user.row('Open as a new file').click();
    await page.locator('.tab.active', { hasText: 'later.txt' }).waitFor();
  });

  it('inserts the path to the file that is picked', async () => {
    await open('insert.ps1', 1, 13);
    await user.run('Pathwise: Insert Path To File');
    await user.row('reports').waitFor();
    await page.locator('.quick-input-box input').fill(fileAt('reports/earlier.txt'));
    await user.row('earlier.txt').click();
    await user.line('earlier.txt').filter({ hasText: '$PSScriptRoot' }).waitFor();
  });

  it('completes a folder, and goes on with what it holds', async () => {
    await open('complete.ps1', 1, 32);
    await page.keyboard.press('Control+Space');
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'reports' }).click();
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'earlier.txt' }).click();
    await user.line('"$PSScriptRoot/reports/earlier.txt"').waitFor();
  });

  const suggestion = (name) => page.locator('.suggest-widget.visible .monaco-list-row', { hasText: name });
  const type = (text) => page.keyboard.type(text, { delay: 60 });
  async function savedText(name, expected) {
    await page.keyboard.press('Control+S');
    await eventually(() => assert.equal(readFileSync(fileAt(name), 'utf8').replaceAll('\r', ''), expected), 10_000);
  }

  it('keeps a line as it was typed when Enter follows, with suggestions showing', async () => {
    await open('keys/enter.ps1');
    const lines = [
      ['Copy-Item a.txt .\\', 'logs'],
      ['Push-Location src', 'src'],
      ['Pop-Location; mkdir lo', 'logs'],
      ['Remove-Item $PSScriptRoot\\log', 'logs'],
    ];
    for (const [line, offered] of lines) {
      await type(line);
      await suggestion(offered).first().waitFor();
      await page.keyboard.press('Enter');
    }
    await savedText('keys/enter.ps1', lines.map(([line]) => `${line}\n`).join(''));
  });

  it('takes a suggestion on Tab, and on Enter once it is chosen', async () => {
    await open('keys/choose.ps1');
    await type('Get-Item $PSScriptRoot/sr');
    await suggestion('src').waitFor();
    await page.keyboard.press('Tab');
    await suggestion('deep').waitFor();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await suggestion('b.txt').waitFor();
    await page.keyboard.press('Enter');
    await savedText('keys/choose.ps1', 'Get-Item $PSScriptRoot/src/deep/\n');
  });

  it('draws no squiggle on the way to a statement, and draws it once the cursor has left', async () => {
    await open('keys/unfinished.ps1');
    const squiggles = page.locator('.squiggly-error, .squiggly-warning, .squiggly-info');
    for (const key of 'Get-Content $PSScriptRoot/chose.ps1 -Raw') {
      await page.keyboard.type(key, { delay: 250 });
      assert.equal(await squiggles.count(), 0);
    }
    await page.keyboard.press('Enter');
    await squiggles.first().waitFor();
    await page.keyboard.press('Control+S');
  });

  it('shows a hint anew when a dot-sourced file changes', async () => {
    await open('hints/main.ps1');
    await user.line('before').waitFor();
    writeFile(fileAt('hints/set.ps1'), '$out = "$PSScriptRoot/after"');
    await user.line('after').waitFor();
  });

  it('lists a typo in pathwise.json once, and still completes there', async () => {
    await open('typo/pathwise.json', 3, 3);
    await page.keyboard.press('Control+Space');
    await suggestion('exclude').waitFor();
    await page.keyboard.press('Escape');
    await user.run('Problems: Focus on Problems View');
    await page.getByPlaceholder(/^Filter/).fill('targest');
    const rows = page.locator('.markers-panel .monaco-list-row', { hasText: 'targest' });
    await rows.filter({ hasText: 'pathwise' }).first().waitFor();
    assert.equal(await rows.count(), 1);
  });

  it("says when the workspace's Path Map is out of date, and still goes to the right line", async () => {
    writeFile(fileAt('shifted.ps1'), 'Remove-Item C:/shifted\n');
    await open('shifted.ps1');
    await user.run('Pathwise: Show Path Map');
    await page.getByRole('button', { name: 'Map the Whole Workspace' }).click();
    await page.getByText('All of test').waitFor();
    await open('shifted.ps1');
    await type('\n\n');
    await page.getByText('The workspace has changed since').waitFor();
    await page
      .getByRole('treeitem', { name: /C:.shifted/ })
      .filter({ hasText: 'line 3' })
      .click();
    await user.status('Ln 3, Col 23').waitFor();
    await page.getByRole('button', { name: 'Refresh Path Map' }).click();
    await page.getByText('The workspace has changed since').waitFor({ state: 'hidden' });
  });

  it('shows the Path Map, where a click goes to the line', async () => {
    await open('map.ps1');
    await user.run('Pathwise: Show Path Map');
    await page.getByText('main/ui/map.ps1', { exact: true }).waitFor();
    await page.getByRole('treeitem', { name: 'Reads' }).waitFor();
    await page.getByRole('treeitem', { name: /old\.log/ }).click();
    await user.status('Ln 3').waitFor();
    await page.getByRole('button', { name: 'Map the Whole Workspace' }).click();
    await page.getByText('All of test').waitFor();
  });

  it('shows the targets in the status bar, and declares others from there', async () => {
    await open('targets.ps1');
    await user.status('Paths: 5.1, 7 Windows').click();
    await user.row('Windows PowerShell 5.1').click();
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await user.row('This script').click();
    await user.line('# pathwise-target pwsh-windows').waitFor();
    await user.status('Paths: 7 Windows').waitFor();
  });

  it('shows a held-back finding as a faint hint, until its condition is assumed from the status item', async () => {
    await open('held.ps1', 2, 21);
    await page.locator('.squiggly-hint').waitFor();
    await (await user.hoverOver('.squiggly-hint')).getByText('Breaks if a name holds').waitFor();
    await page.keyboard.press('Escape');
    await user.status('Paths:').hover();
    await page.locator('.workbench-hover a', { hasText: 'Assume Conditions' }).click();
    await user.row('bracket').click();
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await user.row('This script').click();
    await user.line('# pathwise-assume bracket').waitFor();
    await page.locator('.squiggly-warning').waitFor();
  });

  it('offers the forms of Convert Path', async () => {
    await open('convert.ps1', 1, 14);
    await user.run('Pathwise: Convert Path');
    await user.row('Forward slashes').click();
    await user.line("'site/settings.json'").waitFor();
  });

  it('generates a wrapper step by step, and refuses a wrong argument', async () => {
    await open('wrapper.ps1');
    await user.run('Pathwise: Generate Wrapper');
    await user.row('Test-Path with a -Not switch').waitFor();
    await user.pick('Get-ChildItem');
    await user.row('Short wrapper').click();
    await user.answer('name', 'll');
    await user.answer('arguments to bind', '-Forse');
    await user.answer('has no parameter -Forse', '-Force');
    await user.line('\\Get-ChildItem -Force').waitFor();
  });

  it('lists the scripts that refer to a file', async () => {
    await open('old.ps1');
    await user.run('Pathwise: Find Scripts That Refer to This File');
    await page.locator('.reference-zone-widget', { hasText: 'caller.ps1' }).waitFor();
  });

  it('previews the edits for a renamed file, lists the one it cannot, and undoes it all in one step', async () => {
    await user.rename(fileAt('old.ps1'), 'new.ps1');
    const dialog = page.locator('.monaco-dialog-box');
    await dialog.getByRole('button', { name: 'Show Preview' }).click();
    await page.locator('.bulk-edit-panel .monaco-list-row', { hasText: 'new.ps1' }).first().waitFor();
    await page.getByRole('button', { name: 'Apply', exact: true }).click();
    await page
      .locator('.notification-toast', { hasText: 'could not update 1 path' })
      .getByRole('button', { name: 'Show' })
      .click();
    await user.row('caller.ps1:3').click();
    await user.line('"$PSScriptRoot/new.ps1"').waitFor();
    await page.keyboard.press('Control+Z');
    await dialog.getByRole('button', { name: /Undo in \d+ Files|Yes/ }).click();
    await user.line('"$PSScriptRoot/old.ps1"').waitFor();
    await eventually(() => readFileSync(fileAt('old.ps1')));
  });

  it("offers to update the paths after a rename that ran past VS Code's time limit", async () => {
    const settings = JSON.parse(readFileSync(sandbox.workspace, 'utf8'));
    writeFile(sandbox.workspace, { ...settings, settings: { 'files.participants.timeout': 2000 } });
    try {
      await user.rename(fileAt('late/slow.ps1'), 'slower.ps1');
      await page
        .locator('.notification-toast', { hasText: 'has not updated the paths for slower.ps1' })
        .getByRole('button', { name: 'Update Paths' })
        // If the setting has not been read yet, the limit is a minute.
        .click({ timeout: 120_000 });
      await open('late/user.ps1');
      await user.line('$PSScriptRoot/slower.ps1').waitFor();
    } finally {
      writeFile(sandbox.workspace, settings);
    }
  });

  it('says that a cancelled check is partial', async () => {
    const lines = Array.from({ length: 2000 }, (_, index) => `Set-Content (Join-Path $HOME ${index}.txt) 1\n`).join('');
    for (let index = 0; index < 400; index++) writeFile(fileAt(`many/${index}.ps1`), lines);
    try {
      await user.run('Notifications: Clear All Notifications');
      await user.run('Pathwise: Check Workspace');
      await page.locator('.notification-toast', { hasText: 'Checking paths' }).getByRole('button', { name: 'Cancel' }).click();
      await page.locator('.notification-toast', { hasText: 'only some scripts' }).waitFor();
    } finally {
      rmSync(fileAt('many'), { recursive: true });
    }
  });

  it('shows its output channel and its walkthrough', async () => {
    await user.run('Pathwise: Show Output');
    await page.locator('.panel .view-line', { hasText: 'has started' }).first().waitFor();
    await user.run('Welcome: Open Walkthrough...');
    await user.pick('Get started with Pathwise');
    await page.getByText('Say which hosts you write for').waitFor();
  });
});
