import assert from 'node:assert/strict';
import { rootedChild } from '../testing/command-line';
import { memoryFiles, watched } from '../testing/memory-files';
import { check } from './check';
import { Workspace } from './workspace';

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));

describe('Workspace', () => {
  it('finds scripts in any letter case, outside .git and node_modules', () => {
    const files = empty('/w/a.PS1', '/w/.ci/b.psm1', '/w/c.psd1', '/w/d.ps1xml', '/w/.git/e.ps1', '/w/node_modules/f.ps1');
    assert.deepEqual(new Workspace(memoryFiles(files)).scriptsIn('/w'), ['/w/.ci/b.psm1', '/w/a.PS1', '/w/c.psd1']);
  });

  it('respects each .gitignore up to the repository, unless the ignored folder is named', () => {
    const workspace = new Workspace(
      memoryFiles({
        '/.gitignore': '*',
        '/w/.gitignore': 'out/\r\n*.g.ps1\r\n',
        '/w/src/.gitignore': '!keep.g.ps1',
        ...empty('/w/.git/', '/w/out/a.ps1', '/w/src/keep.g.ps1', '/w/src/drop.g.ps1', '/w/src/b.ps1'),
      }),
    );
    assert.deepEqual(workspace.scriptsIn('/w'), ['/w/src/b.ps1', '/w/src/keep.g.ps1']);
    assert.deepEqual(workspace.scriptsIn('/w/src'), workspace.scriptsIn('/w'));
    assert.deepEqual(workspace.scriptsIn('/w/out'), ['/w/out/a.ps1']);
    assert.deepEqual(['/w/src/out', '/w/out/new/x.txt', '/w/src/x.txt'].map(workspace.project.isIgnored), [true, true, false]);
  });

  it('includes and excludes alike in discovery and for one file', () => {
    const scripts = ['/w/src/a.ps1', '/w/src/a.Tests.ps1', '/w/src/Vendor/b.ps1', '/w/src/Vendor/own/c.ps1', '/w/tools/d.ps1'];
    const workspace = new Workspace(
      memoryFiles({
        '/w/pathwise.json': JSON.stringify({ include: ['.\\src\\'], exclude: ['vendor', '*.tests.ps1'] }),
        '/w/src/Vendor/own/pathwise.json': '{}',
        ...empty(...scripts),
      }),
    );
    assert.deepEqual(workspace.scriptsIn('/w'), ['/w/src/a.ps1']);
    assert.deepEqual(
      scripts.filter((path) => !workspace.isExcluded(path)),
      ['/w/src/a.ps1'],
    );
  });

  it('takes the nearest pathwise.json or .git for the workspace, else a folder that holds the file', () => {
    const workspace = new Workspace(memoryFiles(empty('/r/.git', '/r/m/pathwise.json', '/r/m/sub/.git/')), {
      folders: ['/r/x', '/open'],
    });
    const paths = ['/r/x/a.ps1', '/r/m/y/a.ps1', '/r/m/sub/a.ps1', '/open/y/a.ps1', '/elsewhere/a.ps1', 'untitled:1'];
    assert.deepEqual(
      paths.map((path) => workspace.workspaceOf(path)),
      ['/r', '/r/m', '/r/m/sub', '/open', undefined, undefined],
    );
  });

  it('keeps the analyses of a buffer until something changes', () => {
    const files = { '/w/lib.ps1': "$child = 'logs'" };
    const workspace = new Workspace(memoryFiles(files), { folders: ['/w'] });
    workspace.setBuffer('/w/a.ps1', '. $PSScriptRoot/lib.ps1; [IO.Path]::Combine($PSScriptRoot, $child)');
    assert.ok(workspace.analyse('/w/a.ps1') === workspace.analyse('/w/a.ps1'));
    assert.deepEqual(
      ['/w/lib.ps1', '/w/pathwise.json', '/w/b.ps1'].map((other) => workspace.dependsOn('/w/a.ps1', other)),
      [true, true, false],
    );
    assert.equal(check(workspace, '/w/a.ps1').length, 0);
    files['/w/lib.ps1'] = "$child = '\\logs'";
    workspace.fileChanged('/w/lib.ps1');
    assert.equal(check(workspace, '/w/a.ps1').length, 1);
  });

  it('checks an untitled buffer', () => {
    const workspace = new Workspace(memoryFiles({}), { folders: ['/w'] });
    workspace.setBuffer('untitled:1', "[IO.Path]::Combine('C:\\app', '\\logs')");
    assert.deepEqual(
      check(workspace, 'untitled:1').map(({ rule }) => rule),
      ['rooted-child'],
    );
  });

  it('touches no share but the one that the user opened', () => {
    const { files, touched } = watched(
      memoryFiles(
        { '//ours/share/a.ps1': `${rootedChild}\n. \\\\theirs\\share\\x.ps1`, '//theirs/share/x.ps1': '' },
        { platform: 'windows' },
      ),
    );
    const workspace = new Workspace(files);
    assert.equal(check(workspace, '//ours/share/a.ps1').length, 1);
    assert.equal(workspace.project.find('//theirs/share/x.ps1'), undefined);
    assert.deepEqual(workspace.files.list('//theirs/share'), []);
    assert.deepEqual(
      touched.filter((path) => !path.startsWith('//ours/share')),
      [],
    );
  });
});
