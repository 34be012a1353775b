import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rules } from '../rules/all';
import { temporaryFolders } from '../testing/command-line';

describe('the other commands', () => {
  const folderWith = temporaryFolders();
  const onWindows = ['--target', 'pwsh-windows', '--format', 'json'];

  it('resolve evaluates text from a given location', () => {
    const { json } = folderWith().pathwise('resolve', '--code', 'Join-Path a ..\\b', '--location', 'C:\\work', ...onWindows);
    assert.deepEqual(json(), [{ target: 'pwsh-windows', status: 'known', values: ['a\\..\\b'], absolute: ['C:\\work\\b'] }]);
  });

  it('resolve takes code that starts with a dash, and values that hold =', () => {
    const { json } = folderWith().pathwise(
      'resolve',
      '--code',
      '-join ($env:A, $b)',
      '--set',
      'env:a=x=',
      '--set',
      '$B=y',
      ...onWindows,
    );
    assert.deepEqual(json()[0].values, ['x=y']);
  });

  it('resolve gives one answer for the targets that agree', () => {
    const said = (code: string) =>
      folderWith().pathwise('resolve', '--code', code, '--target', 'powershell-5.1,pwsh-windows,pwsh-unix').stdout;
    assert.equal(said('Join-Path $HOME a'), '<home>\\a\n');
    assert.match(said('Join-Path $HOME a b'), /^Fails: .* {2}\(powershell-5.1\)\n<home>\\a\\b {2}\(pwsh-windows, pwsh-unix\)\n$/);
  });

  it('resolve says so where a folder fits none of the targets', () => {
    const noteFor = (...args: string[]) => folderWith().pathwise('resolve', '--code', '$PWD', ...args).stderr;
    assert.match(noteFor('--location', '/work'), /--location \/work is a Unix path, so it was not used.*--target pwsh-unix/);
    assert.match(noteFor('--process-dir', 'C:\\work', '--target', 'pwsh-unix'), /is a Windows path/);
    assert.equal(noteFor('--location', '/work', '--target', 'pwsh-unix,pwsh-windows'), '');
  });

  it('paths gives one line to targets that differ only in their slashes', () => {
    const { stdout } = folderWith({ 'a.ps1': 'gc $PSScriptRoot/a' }).pathwise('paths', '--target', 'pwsh-windows,pwsh-unix');
    assert.match(stdout, /^Reads\n.*<script folder>\\a\n\n1 use /);
  });

  it('resolve prints an error of PowerShell as a result', () => {
    const { status, json } = folderWith().pathwise('resolve', '--code', "Join-Path '' a", ...onWindows);
    assert.deepEqual([status, json()[0].status, typeof json()[0].reason], [0, 'error', 'string']);
  });

  it('resolve evaluates a place in a file, and names a place that is not there', () => {
    const folder = folderWith({ 'a.ps1': 'param($Name)\n$p = Join-Path $PSScriptRoot $Name\nGet-Content $p' });
    const { json } = folder.pathwise('resolve', 'a.ps1:3:14', '--script-path', 'D:\\app\\a.ps1', '--set', 'Name=x', ...onWindows);
    assert.deepEqual(json()[0].values, ['D:\\app\\x']);
    const faults = {
      'a.ps1:9:1': /no line 9/,
      'a.ps1:3:99': /ends at column 15/,
      'a.ps1': /not FILE:LINE:COLUMN/,
      'b.ps1:1:1': /does not exist/,
    };
    for (const [place, cause] of Object.entries(faults)) assert.match(folder.pathwise('resolve', place).stderr, cause);
  });

  it('paths prints the contract, or groups by effect', () => {
    const folder = folderWith({ 'a.ps1': 'Remove-Item $PSScriptRoot\\out\\*\nGet-Content C:\\in.txt' });
    assert.deepEqual(folder.pathwise('paths', ...onWindows).json()[0], {
      file: 'a.ps1',
      line: 1,
      column: 13,
      command: 'Remove-Item',
      effect: 'delete',
      target: 'pwsh-windows',
      status: 'partial',
      path: '<script folder>\\out\\*',
      anchor: 'script',
    });
    assert.equal(
      folder.pathwise('paths').stdout,
      [
        'Deletes',
        '  a.ps1:1:13  Remove-Item  <script folder>\\out\\*',
        '',
        'Reads',
        '  a.ps1:2:13  Get-Content  C:\\in.txt',
        '',
        '2 uses of a path in 1 script.',
        '',
      ].join('\n'),
    );
  });

  it('paths says what is deleted as SYSTEM with given arguments, and counts what it does not know', () => {
    const { pathwise } = folderWith({ 'a.ps1': 'param($App)\ncmd /c rd /s $env:APPDATA\\$App old\nClear-It C:\\x' });
    const start = ['--assume', 'system', '--set', 'App=Chat', '--location', 'D:\\jobs'];
    const [first, second, third] = pathwise('paths', ...start, ...onWindows).json();
    assert.match(first.path, /systemprofile\\AppData\\Roaming\\Chat$/);
    assert.deepEqual([first.recursive, first.asSystem, second.path, third.effect], [true, true, 'D:\\jobs\\old', 'unknown']);
    assert.match(pathwise('paths').stdout, /2 uses of a path in 1 script, and 1 place where the effect is unknown\.\n$/);
    assert.match(pathwise('paths', '--set', 'App').stderr, /--set takes NAME=VALUE/);
  });

  it('rules lists every rule, and explain prints one', () => {
    const { pathwise } = folderWith();
    assert.equal(pathwise('rules', '--format', 'json').json().length, rules.length);
    assert.match(pathwise('rules').stdout, /^rooted-child +warning +\S/m);
    assert.match(pathwise('explain', 'rooted-child').stdout, /Combine/);
    assert.match(pathwise('explain', 'rootedchild').stderr, /Did you mean 'rooted-child'/);
  });

  it('normalize prints a line for each path', () => {
    const { stdout } = folderWith().pathwise('normalize', 'a\\..\\b\\', '..\\work\\src', '--location', 'C:\\work');
    assert.equal(stdout, 'b\\\nsrc\n');
  });

  it('wrapper writes a short wrapper, a proxy or a recipe', () => {
    const { pathwise } = folderWith();
    const short = pathwise('wrapper', 'Test-Path', '--name', 'exists', '--bind', '-PathType Leaf');
    assert.match(short.stdout, /function exists[^]*Management\\Test-Path -PathType Leaf/);
    assert.match(pathwise('wrapper', 'Get-Item', '--add', '[switch] $Quiet').stdout, /\$Quiet[^]*GetSteppablePipeline/);
    assert.match(pathwise('wrapper', '--recipe', 'test-path-not').stdout, /\$Not/);
    assert.match(pathwise('wrapper', '--list').stdout, /test-path-not[^]*Select-Object/);
    assert.match(pathwise('wrapper', 'Test-Pth').stderr, /Did you mean 'Test-Path'/);
  });

  it('has every command and option of the help in the docs', () => {
    const { pathwise } = folderWith();
    const docs = readFileSync(join(__dirname, '../../../docs/cli.md'), 'utf8');
    const names = pathwise('--help').stdout.match(/(?<=^ {2})\w+(?= {2})/gm)!;
    assert.equal(names.length, 8);
    for (const name of names) {
      assert.ok(docs.includes(`pathwise ${name}`), name);
      const { stdout } = pathwise(name, '--help');
      assert.match(stdout, /Examples:\n {2}pathwise /);
      for (const option of stdout.match(/(?<=^ {2})--\S+/gm)!) assert.ok(docs.includes(option), option);
    }
  });
});
