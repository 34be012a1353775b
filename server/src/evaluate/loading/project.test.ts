import assert from 'node:assert/strict';
import { workspaceWith } from '../../testing/analysis-cases';
import { moduleContext } from '../driver/module-context';

const filesLike = (count, extension, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.${extension}`, text]));

describe('the trees that a project keeps', () => {
  const files = filesLike(4, 'ps1', `# ${'x'.repeat(250_000)}`);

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

describe('the loads of modules that a project keeps', () => {
  function keepsFirst(text) {
    const files = filesLike(8, 'psm1', text);
    const { project } = workspaceWith(files);
    const load = (name) => moduleContext(project, project.find(`/repo/${name}`), 'pwsh-windows', {});
    const [first] = Object.keys(files).map(load);
    return load('0.psm1') === first;
  }

  it('are many that took few steps', () => assert.equal(keepsFirst('$a = 1'), true));
  it('are few that took many', () => assert.equal(keepsFirst('$a = 1\n'.repeat(2000)), false));
});
