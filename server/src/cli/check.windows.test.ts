import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { quote } from '../testing/ask-pwsh';
import { executable, rootedChild, temporaryFolders } from '../testing/command-line';
import { programPath } from '../testing/programs';
import { describeOnWindows, pathwiseOnWindows, runWindowsNode, runWindowsPwsh, windowsPath } from '../testing/windows';

const fixed = rootedChild.replace('\\', '');
const fixing = ['check', '--fix', '--unsafe-fixes'];

describeOnWindows('the command line as win32', () => {
  const folderWith = temporaryFolders();
  const filesIn = ({ stdout }) => JSON.parse(stdout).map(({ file }) => file);

  it('prints into a file what it prints on this system, with no colour and on several threads', () => {
    const folder = folderWith({ 'a.ps1': rootedChild, 'My Tools/é [1].ps1': `. $PSScriptRoot\\lbi.ps1`, 'My Tools/lib.ps1': '' });
    const { status, stdout } = pathwiseOnWindows(folder.root, 'check', '--jobs', '2');
    assert.deepEqual([status, stdout], [1, folder.pathwise('check').stdout]);
    assert.match(stdout, /My Tools\/é \[1\]\.ps1:1/);
  });

  it('names files as the disk spells them, however they were typed', () => {
    const folder = folderWith({ 'Src/Build.ps1': rootedChild, 'Old (2019)/A.ps1': rootedChild, 'Lib/B.ps1': rootedChild });
    const typed = ['SRC\\BUILD.PS1', 'old (2019)\\*.ps1', windowsPath(folder.native('lib')).toUpperCase()];
    const result = pathwiseOnWindows(folder.root, 'check', ...typed, '--format', 'json');
    assert.deepEqual(filesIn(result), ['Lib/B.ps1', 'Old (2019)/A.ps1', 'Src/Build.ps1']);
  });

  it('writes a baseline that holds on this system', () => {
    const folder = folderWith({ '.gitignore': 'bin/\n', 'Bin/a.ps1': rootedChild, 'b.ps1': rootedChild });
    assert.equal(pathwiseOnWindows(folder.root, 'check', '--write-baseline', 'base.json').status, 0);
    assert.deepEqual(
      [[], ['--baseline', 'base.json']].map((args) => folder.pathwise('check', ...args).status),
      [1, 0],
    );
  });

  it('fixes a hidden script and one that another program holds open, and leaves a locked one whole', () => {
    const folder = folderWith({ 'hidden.ps1': rootedChild, 'open.ps1': rootedChild, 'locked.ps1': rootedChild });
    const [root, node, pathwise] = [folder.root, programPath('windows-node'), executable].map((path) => quote(windowsPath(path)));
    const { stdout, stderr } = runWindowsPwsh(`
      Set-Location ${root}
      (Get-Item hidden.ps1).Attributes = 'Hidden'
      $open = [IO.File]::Open("$PWD\\open.ps1", 'Open', 'Read', 'ReadWrite')
      $locked = [IO.File]::Open("$PWD\\locked.ps1", 'Open', 'Read', 'Read')
      & ${node} ${pathwise} ${fixing.join(' ')} 2>&1 | ForEach-Object { "$_" }
      "hidden: $((Get-Item hidden.ps1 -Force).Attributes.HasFlag([IO.FileAttributes]::Hidden))"
      "seen: $([IO.StreamReader]::new($open).ReadToEnd())"`);
    assert.equal(stderr, '');
    assert.match(stdout, /Left locked\.ps1 alone: another program is using it/);
    assert.ok(stdout.endsWith(`hidden: True\r\nseen: ${fixed}\r\n`), stdout);
    assert.deepEqual(readdirSync(folder.root).sort().map(folder.text), [fixed, rootedChild, fixed]);
  });

  /** Fixes a.ps1 while its first write gets half way, and then does `mishap`. */
  function cutShort(mishap: string) {
    const folder = folderWith({
      'a.ps1': rootedChild,
      'cut.js': `
        const fs = require('fs');
        const { writeSync } = fs;
        fs.writeSync = (descriptor, bytes, offset, length, position) => {
          if (position !== 0) return writeSync(descriptor, bytes, offset, length, position);
          fs.writeSync = writeSync;
          writeSync(descriptor, bytes, 0, length - 3, 0);
          ${mishap};
        };`,
    });
    const { stderr } = runWindowsNode(folder.root, ['--require', './cut.js', windowsPath(executable), ...fixing]);
    return { folder, stderr, backups: readdirSync(folder.root).filter((name) => name.endsWith('.bak')) };
  }

  it('puts the old text back when a write fails half way', () => {
    const { folder, stderr, backups } = cutShort("throw Object.assign(new Error(), { code: 'ENOSPC' })");
    assert.match(stderr, /Left a\.ps1 alone: the disk is full/);
    assert.deepEqual([folder.text('a.ps1'), backups], [rootedChild, []]);
  });

  it('leaves the old text beside the script when it is stopped half way', () => {
    const { folder, backups } = cutShort('process.exit(9)');
    assert.notEqual(folder.text('a.ps1'), rootedChild);
    assert.deepEqual(backups.map(folder.text), [rootedChild]);
  });
});
