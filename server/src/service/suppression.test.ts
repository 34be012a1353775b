import assert from 'node:assert/strict';
import { positionAt } from '../syntax/positions';
import { rootedChild as bug } from '../testing/command-line';
import { memoryFiles } from '../testing/memory-files';
import { check } from './check';
import { applyEdits, fixAll } from './fixes';
import { ignoreFixes } from './suppression';
import { Workspace, type WorkspaceSettings } from './workspace';

const path = '/w/a.ps1';
const call = bug.slice('$log = '.length);
const open = (text: string, settings?: WorkspaceSettings) => new Workspace(memoryFiles({ [path]: text }), settings);
const found = (text: string, settings?: WorkspaceSettings) =>
  check(open(text, settings), path).map(({ rule, span }) => `${positionAt(span.source, span.start).line} ${rule}`);

describe('suppression comments', () => {
  const cases: Record<string, [string, string[]]> = {
    'its own line': [`${bug} # pathwise-ignore rooted-child -- meant, really\n${bug}`, ['2 rooted-child']],
    'the next statement only': [`# pathwise-ignore rooted-child\n\n# why\n${bug}\n${bug}`, ['5 rooted-child']],
    'all of the next statement': [`#Pathwise-Ignore Rooted-Child\nif ($a) {\n${bug}\n${bug}\n}\n${bug}`, ['6 rooted-child']],
    "a table's entry": [`@{\n# pathwise-ignore rooted-child\na = @(\n${call})\nb = ${call}\n}`, ['5 rooted-child']],
    'the file': [`${bug}\n<# pathwise-ignore-file rooted-child #>\n${bug}`, []],
    'only the named rule': [`${bug} # pathwise-ignore process-directory`, ['1 rooted-child', '1 unused-ignore']],
    'several rules': [`[IO.File]::ReadAllText('a.txt'); ${bug} # pathwise-ignore process-directory, rooted-child`, []],
    'its line after a note': [`${bug} # see above # pathwise-ignore rooted-child`, []],
    'nothing from code that is commented out': [`# ${bug} # pathwise-ignore rooted-child\n${bug}`, ['2 rooted-child']],
    'nothing without a name': [`${bug} # pathwise-ignore`, ['1 rooted-child', '1 unused-ignore']],
    'nothing from inside a string': [`${bug}; '# pathwise-ignore rooted-child'`, ['1 rooted-child']],
    'nothing beyond its block': [`if ($a) {\n# pathwise-ignore rooted-child\n}\n${bug}`, ['2 unused-ignore', '4 rooted-child']],
    'unused-ignore itself': ['# pathwise-ignore rooted-child, unused-ignore\n1', []],
  };
  for (const [title, [text, expected]] of Object.entries(cases)) {
    it(`silence ${title}`, () => assert.deepEqual(found(text), expected));
  }

  it('name the nearest rule', () => {
    assert.equal(
      check(open('1 # pathwise-ignore rooted-chld'), path)[0].message,
      "Unknown rule 'rooted-chld'. Did you mean 'rooted-child'?",
    );
  });

  it("are told from other linters' spellings", () => {
    const spellings = {
      'pathwise-disable-next-line': 'pathwise-ignore',
      'pathwise: ignore': 'pathwise-ignore',
      'pathwise-disable-file': 'pathwise-ignore-file',
      'pathwise-targets': 'pathwise-target',
    };
    for (const [written, meant] of Object.entries(spellings)) {
      assert.equal(check(open(`# ${written} x`), path)[0].message, `'${written}' does nothing. Did you mean '${meant}'?`);
    }
    assert.deepEqual(found('# pathwise-baseline.json is read in CI\n# Pathwise ignores this'), []);
  });

  it('are not unused where the rule is off or the code is broken', () => {
    assert.deepEqual(found('1 # pathwise-ignore rooted-child', { ignoredRules: ['rooted-child'] }), []);
    assert.deepEqual(found('(1 + ) # pathwise-ignore rooted-child'), ['1 unparsed-code']);
  });

  it('are removed when unused, but not under --target', () => {
    const text = `# pathwise-ignore process-directory, rooted-child\r\n1  # pathwise-ignore rooted-child\r\n${bug} # pathwise-ignore process-directory, rooted-child`;
    assert.equal(applyEdits(text, fixAll(open(text), path, { unsafe: false })), `1\r\n${bug} # pathwise-ignore rooted-child`);
    assert.deepEqual(fixAll(open(text, { flagTargets: ['pwsh-windows'] }), path, { unsafe: false }), []);
  });
});

describe('ignoreFixes', () => {
  const ignored = (text: string, which: number) => {
    const workspace = open(text);
    const result = applyEdits(text, ignoreFixes(workspace.script(path), check(workspace, path)[0])[which].edits);
    assert.deepEqual(found(result), []);
    return result;
  };

  it('ends the line with a comment, or adds to the one there', () => {
    assert.equal(ignored(`${bug}\r\n1`, 0), `${bug} # pathwise-ignore rooted-child\r\n1`);
    const two = `[IO.File]::ReadAllText('a.txt'); ${bug} # pathwise-ignore process-directory`;
    assert.equal(ignored(`${two} -- why`, 0), `${two}, rooted-child -- why`);
  });

  for (const text of [`${bug} # note`, `Write-Host (${call}) \`\r\n  -NoNewline`, `@"\r\n$(${call})\r\n"@`]) {
    it(`goes above ${JSON.stringify(text)}`, () => {
      assert.equal(ignored(`1\r\n\t${text}`, 0), `1\r\n\t# pathwise-ignore rooted-child\r\n\t${text}`);
    });
  }

  it('stays below a shebang and apart from help', () => {
    assert.equal(ignored(`#!/bin/pwsh\n${bug}`, 1), `#!/bin/pwsh\n# pathwise-ignore-file rooted-child\n${bug}`);
    assert.equal(ignored(`# .SYNOPSIS\n${bug}`, 1), `# pathwise-ignore-file rooted-child\n\n# .SYNOPSIS\n${bug}`);
  });
});
