import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { applyPatch } from 'diff';
import { rootedChild, runIn, stringifiedItem, stringifiedItemFixed, temporaryFolders } from '../testing/command-line';

describe('pathwise check --fix', () => {
  const folderWith = temporaryFolders();
  const both = `${stringifiedItem}\n${rootedChild}\n`;
  const rootedChildFixed = rootedChild.replace('\\', '');

  it('applies safe fixes, and unsafe ones only when asked', () => {
    const folder = folderWith({ 'a.ps1': both });
    const safe = folder.pathwise('check', '--fix');
    assert.equal(folder.text('a.ps1'), `${stringifiedItemFixed}\n${rootedChild}\n`);
    assert.equal(safe.status, 1);
    assert.match(safe.stdout, /Applied 1 fix to 1 script\.\nChecked 1 script: 1 warning\./);
    assert.equal(folder.pathwise('check', '--fix', '--unsafe-fixes').status, 0);
    assert.equal(folder.text('a.ps1'), `${stringifiedItemFixed}\n${rootedChildFixed}\n`);
  });

  const encodings: Record<string, (text: string) => Buffer> = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'Windows-1252': (text) => Buffer.from(text.replace('🙂', '\x93\x81'), 'latin1'),
  };
  for (const [name, save] of Object.entries(encodings)) {
    it(`finds the same place in ${name}, and keeps every other byte`, () => {
      const around = (line: string) => save(`# é\r\n# cr\r# lf\n\t<#🙂#> ${line} \r\n# no final newline`);
      const folder = folderWith({ 'a.ps1': around(rootedChild) });
      const [{ line, column }] = folder.pathwise('check', '--format', 'json').json();
      assert.deepEqual([line, column], [4, 50]);
      folder.pathwise('check', '--fix', '--unsafe-fixes');
      assert.deepEqual(folder.bytes('a.ps1'), around(rootedChildFixed));
    });
  }

  it('leaves a signed script alone, and says so', () => {
    const signed = `${stringifiedItem}\r\n# SIG # Begin signature block\r\n# MIIF\r\n# SIG # End signature block\r\n`;
    const folder = folderWith({ 'a.ps1': signed });
    const { status, stderr } = folder.pathwise('check', '--fix');
    assert.deepEqual([status, folder.text('a.ps1')], [1, signed]);
    assert.match(stderr, /Left a\.ps1 alone: it is signed/);
  });

  it('fixes a script once, although a link leads to it too', function () {
    if (process.platform === 'win32') this.skip();
    const folder = folderWith({ 'real.ps1': stringifiedItem });
    symlinkSync('real.ps1', folder.native('link.ps1'));
    assert.deepEqual(folder.pathwise('check', '--diff').stdout.match(/^--- .*/gm), ['--- a/real.ps1']);
    const { status, stderr } = folder.pathwise('check', '--fix');
    assert.deepEqual([status, stderr, folder.text('link.ps1')], [0, '', stringifiedItemFixed]);
  });

  it('leaves the findings of a baseline alone', () => {
    const folder = folderWith({ 'a.ps1': both });
    folder.pathwise('check', '--write-baseline', 'base.json');
    folder.write('a.ps1', `${both}${stringifiedItem} # new`);
    folder.pathwise('check', '--fix', '--baseline', 'base.json');
    assert.equal(folder.text('a.ps1'), `${both}${stringifiedItemFixed} # new`);
  });

  it('prints a patch that does what --fix would, and changes nothing', () => {
    const text = `\ufeff${both.replaceAll('\n', '\r\n')}`;
    const folder = folderWith({ 'a.ps1': text });
    const { status, stdout } = folder.pathwise('check', '--diff');
    assert.deepEqual([status, folder.text('a.ps1')], [1, text]);
    assert.match(stdout, /^--- a\/a\.ps1\n\+\+\+ b\/a\.ps1\n@@/);
    folder.pathwise('check', '--fix');
    assert.equal(applyPatch(text, stdout), folder.text('a.ps1'));
    assert.equal(folder.pathwise('check', '--diff').status, 0);
  });

  it('sends fixed standard input to standard output, and the report to standard error', () => {
    const folder = folderWith({ 'a.ps1': 'untouched' });
    const save = encodings['UTF-16BE'];
    const { bytes, stderr } = runIn(folder.root, ['check', '-', '--stdin-filename', 'a.ps1', '--fix'], { input: save(both) });
    assert.deepEqual(bytes, save(`${stringifiedItemFixed}\n${rootedChild}\n`));
    assert.match(stderr, /rooted-child/);
    assert.equal(folder.text('a.ps1'), 'untouched');
  });
});
