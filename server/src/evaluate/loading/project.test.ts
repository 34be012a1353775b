import assert from 'node:assert/strict';
import { workspaceWith } from '../../testing/analysis-cases';

describe('the trees that a project keeps', () => {
  const files = Object.fromEntries([0, 1, 2, 3].map((index) => [`${index}.ps1`, `# ${'x'.repeat(250_000)}`]));

  function keepsFirst(...readers) {
    const { project } = workspaceWith(files);
    const [first] = readers.map((by) => project.find('/repo/0.ps1', by));
    for (const name of Object.keys(files).slice(1)) project.find(`/repo/${name}`, 'index');
    return project.find('/repo/0.ps1') === first;
  }

  it('are few of those that only the index has read', () => assert.equal(keepsFirst('index'), false));
  it('hold one that a script names', () => assert.equal(keepsFirst('script'), true));
  it('hold one that a script names after the index has read it', () => assert.equal(keepsFirst('index', 'script'), true));
  it('hold one that the index reads after a script has named it', () => assert.equal(keepsFirst('script', 'index'), true));
});
