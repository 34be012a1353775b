import assert from 'node:assert/strict';
import { Workspace } from '../../service/workspace';
import { memoryFiles } from '../../testing/memory-files';

function open(texts) {
  const disk = Object.fromEntries(Object.entries({ '.git/HEAD': '', ...texts }).map(([name, text]) => [`/repo/${name}`, text]));
  const files = memoryFiles(disk);
  const reads = [];
  const workspace = new Workspace({ ...files, read: (path) => (reads.push(path), files.read(path)) });
  return { disk, workspace, reads, index: workspace.project.indexFor('/repo/main.ps1') };
}

describe('the workspace index', () => {
  for (const [what, name, ...scripts] of [
    [
      'sets',
      'root',
      '$Root = 1',
      '[string]$script:ROOT += 1',
      'function f($root) {}',
      'foreach ($root in 1) {}',
      '$a, $root = 1',
    ],
    ['sets', 'root', 'Set-Variable -Scope 1 -Name Root 1', 'nv global:root', 'gci -ov +root', '[int]::TryParse(1, [ref]$root)'],
    ['sets', 'env:root', '$env:Root = 1', "[Environment]::SetEnvironmentVariable('ROOT', 1)", String.raw`Set-Item Env:\root 1`],
    ['defines', 'get-it', 'function global:Get-It {}', 'Set-Alias Get-It x', "function f { [Alias('Get-It')] param() }"],
    ['calls', 'get-it', 'function f { Get-It }', String.raw`Tools\Get-It`, "& 'Get-It'"],
    ['mounts', 'hku', 'New-PSDrive -PSProvider Registry -Name HKU -Root x', 'ndr HKU Registry x'],
  ]) {
    for (const script of scripts) {
      it(`sees that ${script} ${what} ${name}, and that a comment or a string does not`, () => {
        const { index } = open({ 'lib/a.ps1': script, 'b.ps1': `# ${script}\n@'\n${script}\n'@` });
        assert.deepEqual(index.filesThat(what, name), ['/repo/lib/a.ps1']);
        assert.equal(index.isElsewhere(what, name, '/repo/b.ps1'), true);
        assert.equal(index.isElsewhere(what, name, '/repo/lib/a.ps1'), false);
      });
    }
  }

  it('follows typing and the disk, and reads again only what changed', () => {
    const { disk, workspace, reads, index } = open({ 'a.ps1': '', 'b.ps1': '$other = 1' });
    const setters = () => index.filesThat('sets', 'root');
    assert.deepEqual(setters(), []);
    workspace.setBuffer('/repo/a.ps1', '$root = 1');
    assert.deepEqual(setters(), ['/repo/a.ps1']);
    disk['/repo/new/c.ps1'] = '$root = 2';
    workspace.fileChanged('/repo/new');
    workspace.setBuffer('/repo/a.ps1', undefined);
    assert.deepEqual(setters(), ['/repo/new/c.ps1']);
    assert.equal(reads.filter((path) => path === '/repo/b.ps1').length, 1);
  });

  it('leaves out ignored folders and other repositories, which have indexes of their own', () => {
    const set = '$root = 1';
    const { workspace, index } = open({
      '.gitignore': 'out/',
      'out/a/a.ps1': set,
      'sub/.git': '',
      'sub/b.ps1': set,
      'c.ps1': set,
    });
    assert.deepEqual(index.filesThat('sets', 'root'), ['/repo/c.ps1']);
    assert.deepEqual(workspace.project.indexFor('/repo/out/b/x.ps1').filesThat('sets', 'root'), ['/repo/out/a/a.ps1']);
    assert.deepEqual(workspace.project.indexFor('/repo/sub/x.ps1').filesThat('sets', 'root'), ['/repo/sub/b.ps1']);
  });

  it('finds what ends most like a path', () => {
    const { index } = open({ 'src/Data/a.csv': '', 'test/a.csv': '', 'b.txt': '' });
    assert.deepEqual(index.endingLike(String.raw`D:\me\data\A.csv`), { matches: ['/repo/src/Data/a.csv'], shared: 2 });
    assert.deepEqual(index.endingLike('x/a.csv'), { matches: ['/repo/test/a.csv', '/repo/src/Data/a.csv'], shared: 1 });
    assert.deepEqual(index.endingLike('C:/git/repo/src/'), { matches: ['/repo/src'], shared: 2 });
    assert.deepEqual(index.endingLike('ata/c.csv'), { matches: [], shared: 0 });
  });
});

describe('the question whether any file sets a name', () => {
  it('parses no file after the first that does', () => {
    const { index, reads } = open({ 'a.ps1': '# $root', 'b.ps1': '$root = 1', 'c.ps1': '$root = 2' });
    assert.deepEqual([index.isAnywhere('sets', 'root'), index.isAnywhere('sets', 'other')], [true, false]);
    assert.deepEqual(
      ['b', 'c'].map((name) => reads.filter((path) => path === `/repo/${name}.ps1`).length),
      [2, 1],
    );
  });
});
