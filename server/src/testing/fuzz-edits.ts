import assert from 'node:assert/strict';
import { platformOf } from '../paths/target';
import { stringsOf } from '../values/as-text';
import { check } from '../service/check';
import { describeText } from '../values/describe';
import { workspaceWith } from './analysis-cases';
import { dice, fuzzSeeds } from './fuzz-inputs';

const targets = ['powershell-5.1', 'pwsh-windows', 'pwsh-unix'];
const manifest = "@{ RootModule = 'm.psm1' }";

const calls = "$x = f0 'C:\\a'; f1 $x; f1 $root; function Use-It { f2 (f3 'b'); f2 $env:OUT; f3 { $p } }";

/** Where the edited file stands: alone, in named blocks, called by another, loaded by a module, as a module, and as the importer of one. */
const settings = [
  { name: 'a.ps1', files: {} },
  { name: 'a.ps1', files: {}, head: 'begin {', middle: '} process {', tail: '}' },
  { name: 'a.ps1', files: { 'use.ps1': `. $PSScriptRoot/a.ps1; ${calls}` } },
  { name: 'm.psm1', files: { 'm.psd1': manifest, 'use.ps1': `Import-Module $PSScriptRoot/m.psd1; ${calls}` } },
  {
    name: 'a.ps1',
    files: { 'm.psd1': manifest, 'm.psm1': "$script:root = $PSScriptRoot; . $PSScriptRoot/a.ps1; function Use-It { f1 'x' }" },
  },
  { name: 'm.psm1', files: { 'm.psd1': manifest } },
  {
    name: 'a.ps1',
    head: 'Import-Module $PSScriptRoot/m.psd1',
    files: { 'm.psd1': manifest, 'm.psm1': '$n = 1; function f4($p) { $script:n++; Join-Path $p "C:\\$n" }' },
  },
];

/** Statements that change what a function finds around it, and lines that show it. */
const statements = [
  ...['$made = Get-It; $twin = $made', '$made = Get-It', '$twin = Get-It', '$twin = $made', '$t = @{ b = Get-It }'],
  ...['', "$root = 'C:\\r'", "$root = '~'", '$root = Get-It', "$global:root = '/g'", "[string] $root = 'a', 'b'"],
  ...["$t = @{ a = '\\x' }", "$t.a = 'y'", '$u = $t', "$u = @{ a = '\\x' }", '$here = Get-Location', '$code = { gc $root }'],
  ...[
    "$env:OUT = 'C:\\o'",
    'Set-Location C:\\l',
    'Push-Location ..',
    'New-PSDrive W FileSystem C:\\w',
    'if (-not $root) { return }',
  ],
  ...["function f4 { '\\own' }", 'Set-Alias f4 Get-Item', 'enum Kind { One }', 'class Box { static $At = "/b" }', 'f4 a'],
  ...["$PSDefaultParameterValues['gc*:Path'] = 'd'", "$OFS = '/'", "[Environment]::CurrentDirectory = 'C:\\p'", '$other = 1'],
];
const readers = [
  ...['if (Test-Path $made) { return }', 'Remove-Item $twin', 'New-Item $twin -Type Directory', 'Resolve-Path $made'],
  ...['New-Item $made -Force', 'Set-Content "$made/a" 1', 'Copy-Item $made "$twin/b" -Recurse', 'gc $t.b.Path'],
  ...[
    'gc $root',
    'gc (Join-Path $root $t.a)',
    "$u.a = 'z'; gc $t.a",
    'gc "$here/a"',
    '& $code',
    'gc W:\\a',
    'Pop-Location; gc a',
  ],
  ...['gc "$([Kind]::One)"', 'gc ([Box]::At)', `gc "$(1, 2)"`, 'iex $p; gc $root', 'function inner { gc $root, (f4 $p) }'],
  ...['Remove-Item "$root\\*"', "[IO.File]::Delete('a')", "gc (Get-Variable ('ro' + 'ot')).Value"],
];

/** Statements that call nothing, so that a function's outline stays unless its length decides otherwise. */
const quiet = ["$p = 'C:\\q'", '"$p/q"', "$root = '/q'", `$pad = ${'1, '.repeat(90)}1`, `$pad = ${'1, '.repeat(250)}1`];

/** An endless, repeatable stream of workspaces, each with the texts that one of its files goes through as it is edited. */
export function* editedScripts(seed) {
  const seeds = fuzzSeeds().filter((text) => !/^\s*(using|param|#requires)\b/i.test(text));
  const below = dice(seed);
  const oneOf = (items) => items[below(items.length)];
  const call = () => `f${below(5)} ${oneOf(['$p', "'\\logs'", '(Get-Item $p)', '$PSScriptRoot', "''"])}`;
  const line = () =>
    oneOf([
      () => oneOf(seeds),
      () => oneOf(seeds),
      call,
      () => oneOf(readers),
      () => oneOf(readers),
      () => `[IO.File]::ReadAllText((${call()}))`,
      () => `[IO.Path]::Combine($script:root, $p)`,
      () => oneOf(['Set-Location $p', '$p', 'return', '$script:root = $p', '$env:OUT = $p', 'gc "$env:OUT/a"', '# note', 'gc (']),
    ])();
  const lines = (most) => Array.from({ length: below(most + 1) }, line).join('\n');
  /** Mostly a change of layout alone, but blanks can also end a string's word or part a call from its parentheses. */
  const relaid = (text) =>
    text.replace(/ |(?=[([])|(?<=\[)/g, (gap) => (below(6) ? gap : oneOf([`${gap} `, `${gap} `, ' <# a #> '])));
  for (;;) {
    const { name, head = '', middle = '', tail = '', files } = oneOf(settings);
    const bodies = Array.from({ length: 4 }, () => `${below(2) ? oneOf(quiet) : ''}\n${lines(3)}`);
    const between = Array.from({ length: 5 }, () => (below(2) ? oneOf(statements) : ''));
    between[4] = lines(2);
    const texts = Array.from({ length: 10 }, () => {
      const index = below(bodies.length);
      const parts = oneOf([bodies, between]);
      if (!below(4)) parts[index] = relaid(parts[index]);
      else if (!below(3)) bodies[index] = `${oneOf(quiet)}\n${bodies[index]}`;
      else if (below(2)) between[below(between.length)] = below(4) ? oneOf(statements) : lines(1);
      else bodies[index] = below(2) ? `${line()}\n${bodies[index]}` : lines(3);
      const functions = bodies.map((body, number) => `${between[number]}\nfunction f${number}($p) {\n${body}\n}`);
      return [head, ...functions, middle, between[4], tail].join('\n');
    });
    yield { files, name, texts };
  }
}

const place = ({ source, start, end }) => `${source.path}:${start}-${end} ${source.text.slice(start, end)}`;

/** What hovers and completion go by, also with the calls that other files make of each function. */
function valuesIn(workspace, name) {
  const analyses = workspace.analyse(`/repo/${name}`, { recordValues: true });
  const functions = analyses[0].script.body.endBlock?.statements.filter(({ kind }) => kind === 'function') ?? [];
  const called = functions.flatMap(({ body }) => workspace.withCallers(analyses, body)).filter((one) => !analyses.includes(one));
  return [...analyses, ...called].map(({ script, target, values }) => {
    const view = { source: script.source, platform: platformOf(target) };
    const shown = ({ value, error }) => [error, value.kind, ...stringsOf(value).map((text) => describeText(text, view))].join();
    return [...values].map(([node, observations]) => [place(node), ...observations.map(shown)].join('; '));
  });
}

function findingsIn(workspace, names) {
  return names.flatMap((name) =>
    check(workspace, `/repo/${name}`).map(({ span, related, fixes, ...rest }) => ({
      ...rest,
      span: place(span),
      related: related.map((one) => `${place(one.span)} ${one.message}`),
      fixes: fixes.map(({ title, edits }) => [title, ...edits.map((edit) => `${place(edit.span)} ${edit.text}`)]),
    })),
  );
}

/** After each edit, the findings of every file and the values in the edited one are those of a workspace that never saw an earlier text. */
export function assertForgetsEarlierTexts({ files, name, texts }) {
  const edited = workspaceWith({ ...files, [name]: texts[0] }, targets);
  const names = [name, ...Object.keys(files)];
  for (const text of texts) {
    edited.setBuffer(`/repo/${name}`, text);
    const fresh = workspaceWith({ ...files, [name]: text }, targets);
    for (const resultsOf of [(workspace) => findingsIn(workspace, names), (workspace) => valuesIn(workspace, name).flat()])
      assert.deepEqual(resultsOf(edited), resultsOf(fresh), `an earlier text shows in:\n${text}`);
  }
}
