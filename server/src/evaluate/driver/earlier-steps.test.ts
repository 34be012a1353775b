import assert from 'node:assert/strict';
import { check } from '../../service/check';
import { applyEdits } from '../../service/fixes';
import { openCiFile, pipeline, workflow } from '../../testing/ci-files';

function findingsOf(text) {
  const { workspace, path } = openCiFile(text, { 'tools/ci/deploy.ps1': '', 'a.txt': '' });
  return check(workspace, path);
}

/** A `?` marks a finding that is held back. */
const rulesIn = (text) => findingsOf(text).map(({ rule, heldBack }) => rule + (heldBack ? '?' : ''));

describe("a job's disk", () => {
  const write = '- run: Set-Content drop/b.txt 1';
  for (const [title, steps, expected] of [
    ['lacks a folder that no step makes', `- run: dotnet publish -o site\n${write}`, ['missing-folder?']],
    ['has one that a PowerShell step makes', `- run: mkdir ('dr' + 'op')\n- uses: a/b@v1\n${write}`, []],
    ['has one that a step makes before it exits', `- run: mkdir ('dr' + 'op'); exit 0\n${write}`, []],
    ['may have one that a bash step names', `- {run: mkdir -p drop, shell: bash}\n${write}`, []],
    ['may have one that an action is given', `- uses: a/b@v1\n  with: {path: drop}\n${write}`, []],
    ['lacks one that only a later step makes', `${write}\n- run: mkdir drop`, ['missing-folder?']],
    ['holds only the repository after the checkout', '- run: gc b.json', ['missing-file']],
    ['may hold anything after an action', '- uses: a/b@v1\n- run: gc b.json', []],
    ['may hold anything after a program', '- run: npm run build; gc b.json', []],
    ['seldom gains a script', '- uses: a/b@v1\n- run: ./tools/b.ps1', ['missing-file?']],
    ['does not explain a misspelt one', '- uses: a/b@v1\n- run: ./tools/ci/deplooy.ps1', ['missing-file']],
    [
      'lacks a script that is also unquoted',
      '- run: ${{ github.workspace }}/tools/deploy.ps1',
      ['missing-file', 'unquoted-placeholder?'],
    ],
    ['is not searched for a bare name', '- {run: deploy.ps1, working-directory: tools/ci}', ['location-dependent']],
    ['is where .NET starts too', `- run: "[IO.File]::ReadAllText('a.txt')"`, []],
    ['holds nothing of an earlier run', '- run: mkdir out', []],
  ]) {
    it(title, () => assert.deepEqual(rulesIn(workflow(steps)), expected));
  }

  it('may hold an earlier run on a runner of your own', () =>
    assert.deepEqual(rulesIn(workflow('- run: mkdir out', 'runs-on: [self-hosted, windows]')), ['already-exists?']));

  it('minds letter case on Linux, and not on macOS', () => {
    const on = (runner) => rulesIn(workflow('- {run: gc A.txt, shell: pwsh}', `runs-on: ${runner}-latest`));
    assert.deepEqual([on('ubuntu'), on('macos')], [['wrong-case'], []]);
  });

  it("is not another job's", () => {
    const text = `${workflow('- run: mkdir drop')} other:\n  runs-on: windows-2022\n  steps:\n  - uses: actions/checkout@v4\n  ${write}`;
    assert.deepEqual(rulesIn(text), ['missing-folder?']);
  });

  it('may hold the repository in a folder, for all that a template knows', () => {
    assert.deepEqual(rulesIn(pipeline('- pwsh: ./Repo/tools/ci/deploy.ps1', 'parameters: {}')), []);
    assert.deepEqual(rulesIn(pipeline('- pwsh: ./Repo/tools/ci/deploy.ps1')), ['missing-file']);
  });

  it('shows where a script has gone', () => {
    const text = workflow('- uses: a/b@v1\n- run: ./scripts/deploy.ps1');
    assert.equal(applyEdits(text, findingsOf(text)[0].fixes[0].edits), text.replace('scripts', 'tools/ci'));
  });
});
