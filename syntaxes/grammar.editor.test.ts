import assert from 'node:assert/strict';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { contributes } from '../package.json';
import { describeWith, programPath } from '../server/src/testing/programs';

function powerShellGrammarFile() {
  const bin = dirname(realpathSync(programPath('code-server')));
  // Where conda-forge, the release archive and npm put it.
  const file = ['../share/code-server', '..', '../..']
    .map((home) => join(bin, home, 'lib/vscode/extensions/powershell/syntaxes/powershell.tmLanguage.json'))
    .find(existsSync);
  assert.ok(file, `VS Code's PowerShell grammar is not near ${bin}`);
  return file;
}

async function loadGrammar(injections) {
  const files = new Map(injections.map(({ scopeName, path }) => [scopeName, join(__dirname, '..', path)]));
  files.set('source.powershell', powerShellGrammarFile());
  await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new Registry({
    onigLib: Promise.resolve({
      createOnigScanner: (sources) => new OnigScanner(sources),
      createOnigString: (text) => new OnigString(text),
    }),
    loadGrammar: async (scope) => parseRawGrammar(readFileSync(files.get(scope), 'utf8'), files.get(scope)),
    getInjections: (scope) => injections.filter(({ injectTo }) => injectTo.includes(scope)).map(({ scopeName }) => scopeName),
  });
  return registry.loadGrammar('source.powershell');
}

function tokensOf(grammar, text) {
  let state = INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scopes }));
  });
}

/** Each line shows what is picked out as «kind text». */
const cases = String.raw`
Get-Item '«drive C:»\logs\«parent-folder ..»\«wildcard *».txt'
Get-Item «drive C:»\logs\«parent-folder ..»\«wildcard *»
Get-Item "«drive d:»/data/app-«wildcard ??».log"
Get-Item '\\?\«drive C:»\x'
Get-ItemProperty «drive HKLM:»\Software, '«drive hkcu:»Software'
Get-ChildItem «drive Env:»
Get-Item '«provider Registry::»HKEY_CLASSES_ROOT\.ps1'
Get-Item «provider Microsoft.PowerShell.Core\FileSystem::»«drive C:»\x
. $PSScriptRoot\«parent-folder ..»\lib.ps1
Join-Path "$root/«parent-folder ..»/«parent-folder ..»" '«parent-folder ..»'
Import-Module «parent-folder ..»\«parent-folder ..»\Tools.psd1
Remove-Item "$($item.FullName)\«wildcard *»" -Include «wildcard *».Tests.ps1, '«wildcard *».«wildcard *»'
# «directive pathwise-target» «tag powershell-5.1», «tag pwsh-unix»
Get-Item x # «directive pathwise-ignore» «tag rooted-child»,«tag missing-file» -- it is meant
#«directive pathwise-ignore-file» «tag wrong-case»
# see pathwise-ignore and C:\logs\..\*.txt
# pathwise-ignored rooted-child
'# pathwise-ignore rooted-child'
1..10 + $a..$b + $list[1 .. 2]
$a * 2 + $a*$b.Length + 2*1.5
$env:TEMP, "$env:TEMP\x", $function:prompt, $script:x
[Environment]::NewLine, [Microsoft.Win32.Registry]::LocalMachine
'https://example.org/a?b=c', 'Wait...', 'Temp: 20', 'Plan B: go'
$x -match '^name:\s*(.*)\d*\.txt$'
($x)?.Name, ($x ? 1 : 2)
`
  .trim()
  .split('\n');

describeWith(['code-server'], "the injection grammar, on VS Code's PowerShell grammar", () => {
  let injected, plain;
  before(async () => {
    injected = await loadGrammar(contributes.grammars);
    plain = await loadGrammar([]);
  });
  const unmarked = (line) => line.replace(/«\S+ (.*?)»/g, '$1');

  for (const expected of cases) {
    it(expected, () => {
      const marked = tokensOf(injected, unmarked(expected)).map(({ text, scopes }) => {
        const kind = /([\w-]+)\.pathwise$/.exec(scopes.at(-1))?.[1];
        return kind ? `«${kind} ${text}»` : text;
      });
      assert.equal(marked.join(''), expected);
    });
  }

  it('leaves strings, comments and variables where the main grammar has them', () => {
    const text = cases.map(unmarked).join('\n');
    const outline = (grammar) =>
      tokensOf(grammar, text).flatMap((token) =>
        [...token.text].map((character) =>
          [character, ...token.scopes.filter((scope) => /^(string|comment|variable)/.test(scope))].join(' '),
        ),
      );
    assert.deepEqual(outline(injected), outline(plain));
  });
});
