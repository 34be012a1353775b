import assert from 'node:assert/strict';
import type { FindingRow } from '../rows';
import { azureAnnotations, githubAnnotations } from './annotations';
import { jsonFindings } from './json';
import { sarifLog } from './sarif';
import { textFindings } from './text';

describe('output formats', () => {
  const row: FindingRow = {
    file: 'a,b;%].ps1',
    line: 3,
    column: 5,
    endLine: 3,
    endColumn: 9,
    rule: 'rooted-child',
    severity: 'information',
    message: '100%\nnext',
    targets: [],
    when: [],
    excerpt: { before: '', marked: 'x', after: '' },
    related: [],
    fixes: [],
  };

  it('escapes a GitHub annotation', () => {
    assert.equal(
      githubAnnotations([row]),
      '::notice file=a%2Cb;%25].ps1,line=3,endLine=3,col=5,endColumn=9,title=pathwise (rooted-child)::100%25%0Anext\n',
    );
    assert.doesNotMatch(githubAnnotations([{ ...row, endLine: 4 }]), /col/i);
  });

  it('escapes an Azure annotation', () => {
    assert.equal(
      azureAnnotations([row]),
      '##vso[task.logissue type=warning;sourcepath=a,b%3B%AZP25%5D.ps1;linenumber=3;columnnumber=5;code=rooted-child;]Information: 100%AZP25%0Anext\n',
    );
  });

  const odd = '::notice::a\x1b[2J\x9b\u202e\r\n::notice::b ##vso[task.debug]c ##[debug]d';
  const oddRow: FindingRow = {
    ...row,
    file: odd,
    message: odd,
    excerpt: { before: odd, marked: odd, after: odd },
    related: [{ ...row, message: odd }],
    fixes: [{ title: odd, safe: true, edits: [{ ...row, text: odd }] }],
  };
  const outputs = {
    text: textFindings([oddRow], false),
    json: jsonFindings([oddRow]),
    sarif: sarifLog([oddRow], [odd], () => ''),
    github: githubAnnotations([oddRow]).slice('::'.length),
    azure: azureAnnotations([oddRow]).slice('##vso['.length),
  };
  for (const [format, output] of Object.entries(outputs)) {
    it(`keeps a script's text from commanding a terminal or a runner in ${format}`, () => {
      for (const part of ['\x1b', '\x9b', '\u202e', '\r', '##vso[', '##['])
        assert.ok(!output.includes(part), JSON.stringify(part));
      assert.doesNotMatch(output, /^\s*::/m);
    });
  }

  it('keeps that text exact in JSON', () => assert.equal(JSON.parse(outputs.json)[0].message, odd));

  it('keeps it from becoming a link or a placeholder in SARIF', () => {
    assert.equal(
      JSON.parse(sarifLog([{ ...row, message: '[a](b) {0}' }], [], () => '')).runs[0].results[0].message.text,
      '\\[a\\](b) {{0}}',
    );
  });
});
