import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { positionAt } from '../syntax/positions';
import { rootedChild } from '../testing/command-line';
import { memoryFiles } from '../testing/memory-files';
import { check } from './check';
import { configurationProblems } from './configuration';
import { configurationSchema } from './configuration-schema';
import { Workspace, type WorkspaceSettings } from './workspace';

const configured = (configuration: object | string, files: Record<string, string> = {}, settings: WorkspaceSettings = {}) =>
  new Workspace(
    memoryFiles({
      '/w/pathwise.json': typeof configuration === 'string' ? configuration : JSON.stringify(configuration),
      '/w/a.ps1': rootedChild,
      ...files,
    }),
    settings,
  );

const problemsIn = (text: string) =>
  configurationProblems(configured(text), '/w/a.ps1').map(({ source, start, message }) => {
    const { line, column } = positionAt(source, start);
    return `${line}:${column} ${message}`;
  });

describe('pathwise.json', () => {
  it('may be empty, and may hold comments and final commas', () => {
    assert.deepEqual(problemsIn(''), []);
    assert.deepEqual(problemsIn('// ours\n{ "targets": ["pwsh-unix",], /* none */ "rules": {}, }'), []);
  });

  const validate = new Ajv({ strict: false }).compile(configurationSchema());
  const mistakes = {
    '{\n  "target": []\n}': "2:3 Unknown option 'target'. Did you mean 'targets'?",
    '{ "targets": ["unix"] }': "1:15 Unknown target 'unix'. Did you mean 'pwsh-unix'?",
    '{ "targets": "pwsh-unix" }': '1:14 Expected a list in [ ].',
    '{ "targets": [] }': '1:14 This list cannot be empty.',
    '{ "rules": { "rooted-chlid": "off" } }': "1:14 Unknown rule 'rooted-chlid'. Did you mean 'rooted-child'?",
    '{ "rules": { "rooted-child": "warn" } }': "1:30 Unknown level 'warn'. Did you mean 'warning'?",
    '{ "rules": { "rooted-child": 0 } }': '1:30 Expected a level in double quotes: error, warning, information, off.',
    '{ "overrides": [{ "rules": {} }] }': "1:17 This entry needs 'files'.",
    '{ "exclude": ["!a"] }': "1:15 A pattern cannot be empty or start with '!'.",
    '{ "variables": { "a": 1 } }': '1:23 Expected text in double quotes.',
    '[]': '1:1 Expected an object in { }.',
  };
  for (const [text, problem] of Object.entries(mistakes)) {
    it(`names the mistake in ${text.replace(/\s+/g, ' ')}, which the schema refuses too`, () => {
      assert.deepEqual(problemsIn(text), [problem]);
      assert.equal(validate(JSON.parse(text)), false);
    });
  }

  it('names the first syntax error, a lone backslash and a repeated option', () => {
    assert.deepEqual(problemsIn('{ "include": ["a"]\n  "exclude": [] }'), ['2:3 A comma is missing before this.']);
    assert.match(problemsIn('{ "location": "C:\\work" }')[0], /backslash is written twice/);
    assert.match(problemsIn('{ "location": "C:\\temp" }')[0], /backslash is written twice/);
    assert.deepEqual(problemsIn('{ "rules": {}, "rules": {} }'), ["1:16 'rules' is given twice."]);
    assert.match(problemsIn('['.repeat(100_000))[0], /nested too deeply/);
  });

  it('has a current schema (npm run docs writes it), which takes the example in the docs', () => {
    const file = join(__dirname, '../../../schemas/pathwise.schema.json');
    const current = `${JSON.stringify(configurationSchema(), undefined, 2)}\n`;
    assert.equal(readFileSync(file, 'utf8'), current);

    const example = /```jsonc\n([^]*?)```/.exec(readFileSync(join(__dirname, '../../../docs/configuration.md'), 'utf8'))![1];
    assert.deepEqual(problemsIn(example), []);
    assert.ok(validate(JSON.parse(example.replace(/\/\/.*/g, ''))));
  });

  it('ranks targets: flag, comment, override, file, editor', () => {
    const files = { '/w/comment.ps1': '# pathwise-target powershell-5.1', '/w/unix/b.ps1': '', '/other/c.ps1': '' };
    const content = { targets: ['pwsh-windows'], overrides: [{ files: ['unix'], targets: ['pwsh-unix'] }] };
    const workspace = configured(content, files, { editor: () => ({ targets: ['pwsh-windows', 'pwsh-unix'] }) });
    assert.deepEqual(workspace.targetsOf('/other/c.ps1').targets, ['pwsh-windows', 'pwsh-unix']);
    assert.deepEqual(workspace.targetsOf('/w/a.ps1').targets, ['pwsh-windows']);
    assert.deepEqual(workspace.targetsOf('/w/unix/b.ps1').targets, ['pwsh-unix']);
    assert.deepEqual(workspace.targetsOf('/w/comment.ps1').targets, ['powershell-5.1']);
    workspace.configure({ flagTargets: ['pwsh-unix'] });
    assert.deepEqual(workspace.targetsOf('/w/comment.ps1').targets, ['pwsh-unix']);
  });

  it('ranks levels: ignore, select, override, file, editor', () => {
    const levels = (content: object, settings: WorkspaceSettings = {}) =>
      check(configured(content, {}, settings), '/w/a.ps1').map(({ severity }) => severity);
    const at = (level: string) => ({ rules: { 'rooted-child': level } });
    const editor = () => ({ rules: { 'rooted-child': 'information' as const } });
    assert.deepEqual(levels({}, { editor }), ['information']);
    assert.deepEqual(levels(at('error'), { editor }), ['error']);
    assert.deepEqual(levels({ ...at('error'), overrides: [{ files: ['A.ps1'], ...at('off') }] }), []);
    assert.deepEqual(levels(at('off'), { selectedRules: ['rooted-child'] }), ['warning']);
    assert.deepEqual(levels({}, { selectedRules: ['rooted-child'], ignoredRules: ['rooted-child'] }), []);
  });

  it('uses only the nearest file, and its unsaved text', () => {
    const workspace = configured(
      { rules: { 'rooted-child': 'off' } },
      { '/w/in/pathwise.json': '{}', '/w/in/b.ps1': rootedChild },
    );
    assert.equal(check(workspace, '/w/a.ps1').length, 0);
    assert.equal(check(workspace, '/w/in/b.ps1').length, 1);
    workspace.setBuffer('/w/pathwise.json', '{}');
    assert.equal(check(workspace, '/w/a.ps1').length, 1);
  });

  it('gives the evaluator its variables, drives and location', () => {
    const content = { variables: { $Child: '\\logs' }, drives: { 'Data:': 'D:\\data' }, location: 'src' };
    const workspace = configured(content, { '/w/a.ps1': 'param($Child) [IO.Path]::Combine($PSScriptRoot, $Child)' });
    assert.deepEqual(workspace.assumptionsFor('/w/a.ps1'), {
      locationFolder: '/w/src',
      location: undefined,
      variables: new Map([['child', '\\logs']]),
      drives: new Map([['data', 'D:\\data']]),
    });
    assert.deepEqual(
      check(workspace, '/w/a.ps1').map(({ rule }) => rule),
      ['rooted-child'],
    );
  });
});
