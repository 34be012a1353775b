import assert from 'node:assert/strict';
import { workflow, workflowName } from '../testing/ci-files';
import { temporaryFolders } from '../testing/command-line';

describe('the command line on CI files', () => {
  const folderWith = temporaryFolders();
  const step = (argument) => `- shell: powershell\n  run: 'Get-ChildItem ''src'' | % { Get-Content -LiteralPath ${argument} }'`;
  const files = { [workflowName]: workflow(step('$_')), 'compose.yml': 'services: {}\n', 'src/a.txt': '', '.git/HEAD': '' };

  it("finds them in a folder, and reports the file's own columns", () => {
    const { status, json } = folderWith(files).pathwise('check', '--format', 'json');
    const places = json().map(({ file, line, column, endColumn, rule }) => [file, line, column, endColumn, rule]);
    assert.deepEqual([status, places], [1, [[workflowName, 8, 64, 66, 'stringified-item']]]);
  });

  it('fixes one that is saved with a BOM and CRLF', () => {
    const saved = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
    const folder = folderWith({ ...files, [workflowName]: saved(files[workflowName]) });
    assert.equal(folder.pathwise('check', '--fix').status, 0);
    assert.equal(folder.text(workflowName), saved(workflow(step('$_.FullName'))));
  });

  it('keeps a baseline when steps move', () => {
    const folder = folderWith(files);
    folder.pathwise('check', '--write-baseline', 'known.json');
    folder.write(workflowName, workflow(`- run: Get-Date\n${step('$_')}`));
    assert.equal(folder.pathwise('check', '--baseline', 'known.json').status, 0);
    assert.equal(folder.pathwise('check').status, 1);
  });

  it('resolves and lists their paths', () => {
    const folder = folderWith(files);
    assert.match(folder.pathwise('resolve', `${workflowName}:8:27`).stdout, /<repository>\\src/);
    assert.match(folder.pathwise('paths').stdout, /ci\.yml:8:25 +Get-ChildItem +<repository>\\src/);
  });

  it('refuses other YAML, unless a hook passes it', () => {
    const folder = folderWith(files);
    const { status, stderr } = folder.pathwise('check', 'compose.yml');
    assert.match(stderr, /compose\.yml: it is YAML, but not a GitHub workflow/);
    assert.deepEqual([status, folder.pathwise('check', '--force-exclude', 'compose.yml').status], [2, 0]);
  });
});
