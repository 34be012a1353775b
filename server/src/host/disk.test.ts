import assert from 'node:assert/strict';
import { chmodSync, Dirent, lstatSync, readdirSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { mock } from 'node:test';
import { fromNative } from '../paths/workspace-path';
import { temporaryFolders } from '../testing/command-line';
import { createDisk, hostPlatform } from './disk';
import { rewrite } from './write';

describe('the disk', () => {
  const folderWith = temporaryFolders();
  const pathOf = (native: string) => fromNative(native, hostPlatform);

  it('remembers a listing until it is told to forget', () => {
    const folder = folderWith({ 'b.ps1': '', 'a/x.ps1': '' });
    const disk = createDisk();
    const names = () => disk.list(pathOf(folder.root)).map(({ name, kind }) => `${kind} ${name}`);
    assert.deepEqual(names(), ['folder a', 'file b.ps1']);
    folder.write('c.ps1', '');
    assert.equal(names().length, 2);
    disk.forget();
    assert.equal(names().length, 3);
  });

  it('names why a file cannot be read', () => {
    const folder = folderWith({ 'big.ps1': '' });
    truncateSync(folder.native('big.ps1'), 9 * 2 ** 20);
    const disk = createDisk();
    assert.throws(() => disk.read(pathOf(folder.native('big.ps1'))), /limit of 8 MB/);
    assert.throws(() => disk.read(pathOf(folder.native('none.ps1'))), /does not exist/);
    assert.throws(() => disk.read(pathOf(folder.root)), /is a folder/);
  });

  it('leaves out links that lead back', () => {
    const folder = folderWith({ 'a/x.ps1': '', 'b/y.ps1': '' });
    symlinkSync(folder.native('b'), folder.native('a/b'), 'junction');
    symlinkSync(folder.native('a'), folder.native('b/a'), 'junction');
    symlinkSync(folder.root, folder.native('a/up'), 'junction');
    const namesIn = (name: string) =>
      createDisk()
        .list(pathOf(folder.native(name)))
        .map((entry) => entry.name);
    assert.deepEqual(namesIn('a'), ['b', 'x.ps1']);
    assert.deepEqual(namesIn('a/b'), ['y.ps1']);
  });

  it('takes a folder for a link only if it is one, although a Windows listing says so of any reparse point', () => {
    const folder = folderWith({ 'synced/a.ps1': '' });
    symlinkSync(folder.native('synced'), folder.native('linked'), 'junction');
    const pretences = [
      mock.method(Dirent.prototype, 'isDirectory', () => false),
      mock.method(Dirent.prototype, 'isSymbolicLink', () => true),
    ];
    const entries = createDisk().list(pathOf(folder.root));
    for (const pretence of pretences) pretence.mock.restore();
    assert.deepEqual(
      entries.map(({ name, kind, isLink }) => `${kind} ${name} ${isLink}`),
      ['folder linked true', 'folder synced false'],
    );
  });

  it('leaves a read-only file, and one that changed, alone', () => {
    const folder = folderWith({ 'a.ps1': 'old' });
    const path = pathOf(folder.native('a.ps1'));
    assert.throws(() => rewrite(path, 'older', 'new'), /changed while/);
    chmodSync(folder.native('a.ps1'), 0o444);
    assert.throws(() => rewrite(path, 'old', 'new'), /read-only/);
    assert.equal(folder.text('a.ps1'), 'old');
  });

  // Windows has no modes or device files, and lets only some users link to a file.
  if (hostPlatform === 'windows') return;

  it('takes a device, and a link to itself, for absent', () => {
    const folder = folderWith();
    symlinkSync('/dev/null', folder.native('device.ps1'));
    symlinkSync('self.ps1', folder.native('self.ps1'));
    const disk = createDisk();
    assert.deepEqual(disk.list(folder.root), []);
    assert.throws(() => disk.read(folder.native('device.ps1')), /not a regular file/);
    assert.throws(() => disk.read(folder.native('self.ps1')), /loop/);
  });

  it('writes through a link, keeps the mode and leaves nothing behind', () => {
    const folder = folderWith({ 'real.ps1': 'old' });
    chmodSync(folder.native('real.ps1'), 0o775);
    symlinkSync('real.ps1', folder.native('link.ps1'));
    rewrite(folder.native('link.ps1'), 'old', 'new');
    assert.equal(folder.text('real.ps1'), 'new');
    assert.equal(statSync(folder.native('real.ps1')).mode & 0o777, 0o775);
    assert.ok(lstatSync(folder.native('link.ps1')).isSymbolicLink());
    assert.deepEqual(readdirSync(folder.root).sort(), ['link.ps1', 'real.ps1']);
  });
});
