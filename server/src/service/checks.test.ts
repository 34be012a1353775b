import assert from 'node:assert/strict';
import { rules } from '../rules/all';
import { heldBack, heldBackFixed } from '../testing/conditional';
import { memoryFiles } from '../testing/memory-files';
import { Service } from './service';

const path = '/w/a.ps1';
const rooted = String.raw`[IO.Path]::Combine($PSScriptRoot, '\logs')`;

function opened(text) {
  const service = new Service(memoryFiles({ [path]: text }), undefined);
  service.workspace.configure({ folders: ['/w'], flagTargets: ['pwsh-windows'] });
  service.workspace.setBuffer(path, text);
  return service;
}

/** The ids of the rules that judge during `work`. */
function rulesRunBy(work) {
  const ran = [];
  const checks = rules.map(({ check }) => check);
  rules.forEach((rule, index) => (rule.check = (context) => (ran.push(rule.id), checks[index](context))));
  try {
    work();
  } finally {
    rules.forEach((rule, index) => (rule.check = checks[index]));
  }
  return ran;
}

const idsOf = (findings) => findings.map(({ rule }) => rule);

describe('the check of an open script', () => {
  it('takes one rule a step, and goes on where it stopped', () => {
    const service = opened(rooted);
    const first = rulesRunBy(() => [1, 2, 3].forEach(() => service.advanceCheck(path)));
    const rest = rulesRunBy(() => assert.deepEqual(idsOf(service.findings(path)), ['rooted-child']));
    assert.deepEqual([first.length, rest.length], [2, rules.length - 2]);
  });

  it('starts again after an edit', () => {
    const service = opened(rooted);
    for (let step = 0; step < 5; step++) service.advanceCheck(path);
    service.workspace.setBuffer(path, rooted.replace('\\', ''));
    assert.equal(service.advanceCheck(path), false);
    assert.deepEqual(service.findings(path), []);
  });

  it('is not put off by files that keep changing', () => {
    const service = opened(rooted);
    assert.equal(service.advanceCheck(path), false);
    service.workspace.project.cameOrWent('/w/build.log');
    assert.equal(service.advanceCheck(path), true);
  });
});

describe('a file that holds no code', () => {
  function around(text, name) {
    const files = { [path]: text, '/w/.git/HEAD': '', '/w/data.cvs': '', '/w/lib/one.ps1': '' };
    const service = new Service(memoryFiles(files), undefined);
    service.workspace.setBuffer(path, text);
    const look = () => ({ found: idsOf(service.findings(path)), use: service.workspace.analyse(path)[0].uses[0] });
    const before = look();
    files[`/w/${name}`] = '';
    service.workspace.project.cameOrWent(`/w/${name}`);
    const after = look();
    return { found: [before.found, after.found], isEvaluatedAgain: before.use !== after.use };
  }

  it('has the rules judge again when it comes, and nothing evaluated', () => {
    const expected = { found: [['missing-file'], []], isEvaluatedAgain: false };
    assert.deepEqual(around('Get-Content -LiteralPath $PSScriptRoot/data.csv', 'data.csv'), expected);
  });

  it('has a script evaluated again that loads by a pattern which finds it', () => {
    const loader = (pattern) => `Get-ChildItem $PSScriptRoot/lib/${pattern} | ForEach-Object { . $_.FullName }`;
    assert.deepEqual(
      ['*', '*.ps1'].map((pattern) => around(loader(pattern), 'lib/x.log').isEvaluatedAgain),
      [true, false],
    );
  });
});

describe('the conditional findings of a hover, before an edit is checked', () => {
  function after(text) {
    const service = opened(heldBack);
    service.findings(path);
    service.workspace.setBuffer(path, text);
    let found;
    const ran = rulesRunBy(() => (found = service.conditionalFindingsAt(path, text.lastIndexOf('$File') + 1)));
    return { ran, found: idsOf(found) };
  }

  it('come from the one rule that spoke there', () => {
    for (const text of [heldBack.replace('-Path', ' -Path'), heldBack.replace('Get-', '$other = 1\nGet-')])
      assert.deepEqual(after(text), { ran: ['wildcard-path'], found: ['wildcard-path'] });
  });

  it('are gone once the edit has mended them', () => assert.deepEqual(after(heldBackFixed).found, []));
});
