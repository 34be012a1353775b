import assert from 'node:assert/strict';
import { textOf } from '../syntax/positions';
import { pipeline, pipelineName, workflow, workflowName } from '../testing/ci-files';
import { memoryFiles } from '../testing/memory-files';
import { applyEdits } from './fixes';
import { Service } from './service';

const machine = { platform: 'unix', home: '/home/me', temp: '/tmp', folders: new Map() };
const sweep = { open: [], step: async () => {}, fault: (_, error) => assert.fail(error) };
const rooted = "[IO.Path]::Combine($pwd, '\\logs')";

/** `‸` marks the cursor. */
function open(marked, more = {}) {
  const text = marked.replace('‸', '');
  const path = `/w/${/^on:/m.test(text) ? workflowName : pipelineName}`;
  const files = { '/w/tools/build.ps1': '', '/w/tools/in.txt': '', '/w/.git/HEAD': '', [path]: text, ...more };
  const service = new Service(memoryFiles(files), machine);
  service.workspace.configure({ folders: ['/w'] });
  const offset = marked.indexOf('‸');
  return { service, path, text, offset, cursor: { start: offset, end: offset } };
}

function rulesIn(text, more?) {
  const { service, path } = open(text, more);
  return service.findings(path).map(({ rule }) => rule);
}

describe('features in a step', () => {
  const marked = workflow(`- run: "Get-Date; \\\n    gc \\"tools\\\\i‸n.txt\\""`);
  const written = '\\"tools\\\\in.txt\\"';

  it('hover', () => {
    const { service, path, offset } = open(marked);
    const { span, lines } = service.hover(path, offset);
    assert.deepEqual([span.source.path, textOf(span)], [path, written]);
    assert.match(JSON.stringify(lines), /\/w\/tools\/in\.txt/);
    assert.equal(service.hover(path, 2), undefined);
  });

  it('hover over a string with a placeholder', () => {
    const { service, path, offset } = open(workflow('- run: gc "${{ github.workspace }}/tools/i‸n.txt"'));
    assert.match(JSON.stringify(service.hover(path, offset).lines), /<repository>\\\\tools\\\\in\.txt/);
  });

  it('link, and go to the file', () => {
    const { service, path, offset } = open(marked);
    assert.deepEqual(
      service.links(path).map(({ file }) => file),
      ['/w/tools/in.txt'],
    );
    assert.match(textOf(service.definition(path, offset).span), /in\.txt/);
  });

  it('resolve, with no question', () => {
    const { service, path, cursor } = open(workflow('- {run: gc tools/i‸n.txt, shell: pwsh}', 'runs-on: ubuntu-latest'));
    const { questions, readings } = service.resolveHere(path, cursor, {});
    assert.deepEqual([questions, readings[0].text], [[], '/w/tools/in.txt']);
    assert.match(service.resolveHere(path, { start: 1, end: 1 }, {}).refusal, /not in a PowerShell step/);
  });

  it('map the paths', () => {
    const { service, path } = open(marked);
    assert.deepEqual(
      service.pathMap(path).map(({ span }) => textOf(span)),
      [written],
    );
  });

  it('complete', () => {
    const { service, path, text, offset } = open(workflow('- run: gc ./tools/i‸'));
    const { edit } = service.completions(path, offset).find(({ name }) => name === 'in.txt');
    assert.equal(applyEdits(text, [edit]), workflow('- run: gc ./tools/in.txt'));
  });

  it('offer nothing that anchors a path at the script', () => {
    const { service, path, cursor } = open(workflow('- run: gc ‸'));
    assert.ok('refusal' in service.insertPath(path, cursor, '/w/tools/in.txt'));
  });

  it("name the document's lines", () => {
    const { service, path, offset } = open(workflow('- run: |\n    $a = git describe\n    gc "x/$‸a"'));
    assert.match(JSON.stringify(service.hover(path, offset)), /line 8\b/);
  });

  it('fix all that is safe', () => {
    const step = (argument) => `- shell: powershell\n  run: >\n    Get-ChildItem tools |\n    % { gc -LiteralPath ${argument} }`;
    const { service, path, text } = open(workflow(`${step('$_')}\n${step('$_')}`));
    assert.equal(applyEdits(text, service.safeFixes(path)), workflow(`${step('$_.FullName')}\n${step('$_.FullName')}`));
  });
});

describe('moving a file that a step names', () => {
  const moved = async (text, from, to) => {
    const { edits, missed } = await open(text).service.editsForMoves([{ from: `/w/${from}`, to: `/w/${to}` }], sweep);
    assert.deepEqual(
      missed.map(({ reason }) => reason),
      [],
    );
    return applyEdits(text, edits);
  };

  for (const text of [
    workflow('- run: ./tools/build.ps1 -Fast'),
    workflow(`- run: '& "\${{ github.workspace }}/tools/build.ps1"'`),
    workflow('- run: ./build.ps1\n  working-directory: tools'),
    workflow('- run: pwsh -File tools/build.ps1 a', 'runs-on: ubuntu-latest'),
    pipeline('- task: PowerShell@2\n  inputs:\n    filePath: tools/build.ps1\n    arguments: -Fast'),
    pipeline('- pwsh: $(Build.SourcesDirectory)\\tools\\build.ps1'),
  ]) {
    it(`rewrites ${/.*build\.ps1.*/.exec(text)[0].trim()}`, async () => {
      assert.equal(await moved(text, 'tools/build.ps1', 'tools/make.ps1'), text.replace('build.ps1', 'make.ps1'));
      assert.equal(await moved(text, 'tools', 'eng'), text.replace('tools', 'eng'));
    });
  }

  it('quotes a name with a space for PowerShell, and lists it for bash', async () => {
    const text = workflow('- run: ./tools/build.ps1');
    assert.equal(await moved(text, 'tools', 'my tools'), workflow("- run: |-\n    & './my tools/build.ps1'"));
    const { service } = open(workflow('- run: pwsh tools/build.ps1', 'runs-on: ubuntu-latest'));
    const { edits, missed } = await service.editsForMoves([{ from: '/w/tools', to: '/w/my tools' }], sweep);
    assert.deepEqual([edits, missed.map(({ span }) => textOf(span))], [[], ['tools/build.ps1']]);
  });

  it('leaves the steps alone when the CI file itself moves', async () => {
    const text = pipeline('- pwsh: ./tools/build.ps1');
    assert.equal(await moved(text, pipelineName, `tools/${pipelineName}`), text);
  });
});

describe('comments in a CI file', () => {
  const bug = `$a = ${rooted}`;
  for (const [title, steps] of [
    ['inside a block', `- run: |\n    ${bug} # pathwise-ignore rooted-child`],
    ['after a plain scalar', `- run: ${bug} # pathwise-ignore rooted-child`],
    ['above the step', `# pathwise-ignore rooted-child\n- name: a\n  run: >\n    Get-Date;\n\n    ${bug}`],
  ]) {
    it(`silence ${title}, and no further`, () => {
      assert.deepEqual(rulesIn(workflow(steps)), []);
      assert.deepEqual(rulesIn(workflow(`${steps}\n- run: ${bug}`)), ['rooted-child']);
      assert.deepEqual(rulesIn(workflow(steps.replace('\\logs', 'logs'))), ['unused-ignore']);
    });
  }

  for (const scalar of [bug, `|\n    ${bug}`, `>\n    ${bug};\n    Get-Date`, JSON.stringify(bug)]) {
    it(`are written for ${JSON.stringify(scalar.slice(0, 3))}`, () => {
      const { service, path, text } = open(workflow(`- run: ${scalar}`));
      const fixes = service.quickFixes(path, service.findings(path)[0].span).filter(({ fix }) => fix.title.startsWith('Ignore'));
      assert.deepEqual(
        fixes.map(({ fix }) => rulesIn(applyEdits(text, fix.edits))),
        [[], []],
      );
    });
  }

  it('declare the system of a template', () => {
    const text = pipeline('- pwsh: ./tools/Build.ps1', 'parameters: {}');
    assert.deepEqual(rulesIn(text), []);
    assert.deepEqual(rulesIn(`# pathwise-target pwsh-unix\n${text}`), ['wrong-case']);
  });

  it('are not needed to keep the targets of pathwise.json from a step that runs elsewhere', () => {
    const configuration = { '/w/pathwise.json': '{ "targets": ["pwsh-unix"] }' };
    assert.deepEqual(rulesIn(workflow('- run: ./tools/Build.ps1'), configuration), []);
  });
});
