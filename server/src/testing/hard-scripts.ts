const many = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Scripts that would take without end, or all memory, if nothing bounded the work. `limit` is what Pathwise says. */
export const hardScripts = [
  { title: '100,000 nested parentheses', text: `$a = ${'('.repeat(100_000)}1${')'.repeat(100_000)}`, limit: /nest/ },
  { title: 'a chain of 10,000 terms', text: `gc ('a'${" + 'b'".repeat(10_000)})`, limit: /1,?000/ },
  { title: 'a chain of 900 members', text: `gc $a${'.Trim()'.repeat(900)}`, limit: /nests deeper/ },
  {
    title: '2,000 elseifs',
    text: `if ($a) { 1 }\n${many(2000, (index) => `elseif ($b${index}) { $p = ${index} }`)}`,
    limit: /nests deeper/,
  },
  { title: 'a string doubled 60 times', text: `$s = 'ab'\n${many(60, () => '$s += $s')}\ngc $s`, limit: /65,536 characters/ },
  { title: 'an array doubled 60 times', text: `$s = @('ab')\n${many(60, () => '$s = $s + $s; $t = $t, $t')}\ngc $s; gc "$t"` },
  { title: '40 ifs on one variable', text: `$p = 'a'\n${many(40, (index) => `if (Test-X) { $p += '/${index}' }`)}\ngc $p` },
  { title: 'a range of two billion', text: 'foreach ($i in 1..2000000000) { gc "f$i" }' },
  { title: 'a loop without end', text: 'function f { for ($i = 0; ; $i++) { gc "f$i" } }' },
  {
    title: '30 nested loops',
    text: `$p = 'a'\n${many(30, (index) => `foreach ($i${index} in 1..9) { $p += 'x'; $q${index} = $p`)}; gc $p ${'}'.repeat(30)}`,
  },
  { title: 'mutual recursion', text: 'function a($p) { b "$p/a"; b $p }\nfunction b($p) { a "$p/b"; gc $p; a $p }\na x' },
  {
    title: 'calls that double 40 times',
    text: `function f0($p) { gc $p }\n${many(40, (index) => `function f${index + 1}($p) { f${index} "$p/a"; f${index} "$p/b" }`)}\nf40 x`,
  },
  { title: 'a block that runs itself', text: '$b = { & $b; & $b; gc a }; & $b' },
  { title: 'a table that holds itself', text: '$t = @{}; $t.t = $t; function f($x) { gc $x.t.t }; f $t' },
  { title: 'a pattern that backtracks without end', text: `gc ('${'a'.repeat(60)}!' -replace '^(a+)+$', '')` },
  { title: 'a long string split into characters', text: `foreach ($c in ('ab' * 30000).ToCharArray()) { gc $c }` },
  {
    title: 'a page built from 2,000 lines',
    text: `${many(2000, (index) => `$page += "<tr><td>${index}</td></tr>"`)}\nSet-Content C:\\a.html $page`,
  },
  {
    title: 'a long template with 50 placeholders',
    text: `$page = '${'<td>name</td>'.repeat(4000)}'\n${many(50, (index) => `$page = $page.Replace('{${index}}', 'x')`)}`,
  },
  {
    title: 'a switch of 4,000 clauses that each set a variable',
    text: `switch (Get-X) {\n${many(4000, (index) => `a${index} { $v${index} = 1 }`)}\n}`,
  },
  {
    title: 'a class with 4,000 ancestors',
    text: `class C0 {}\n${many(4000, (index) => `class C${index + 1} : C${index} {}`)}\n$c = [C4000]::new()`,
  },
];

const withLongString = (line) => `$long = 'ab\\' * 20000\n${many(100, () => line)}`;
const withLargeTable = (line) => `$t = @{\n${many(2000, (index) => `k${index} = 'v'`)}\n}\n${many(2000, () => line)}`;
const variables = many(2000, (index) => `$script:v${index} = 1`);
const leaving = (jump) => many(2000, (index) => `$v${index} = 1; if (Test-X) { ${jump} }`);

/** Scripts with few statements for the work that they cause. Each ends at the limit of steps. */
export const costlyScripts = Object.entries({
  '100 patterns that backtrack without end': many(100, () => `$r = '${'a'.repeat(40)}!' -replace '^(a+)+$'`),
  '100 operators on a long string': withLongString("$r = $long -like '*a*b'"),
  '100 methods of a long string': withLongString("$r = $long.Split('\\')"),
  '100 switches on a long string': withLongString("switch -Wildcard ($long) { '*a*b' { 1 } }"),
  '100 uses of a long path': withLongString('Set-Location $long'),
  '2,000 splats of a large table': withLargeTable('Get-Content @t'),
  '2,000 copies of a large table': withLargeTable('$u = $t.Clone()'),
  '2,000 lists of the keys of a large table': withLargeTable('$u = $t.Keys'),
  '2,000 unknown keys of a large table': withLargeTable('$u = $t[(Get-X)]'),
  '2,000 calls with 2,000 default values': `${many(2000, (index) => `$PSDefaultParameterValues['c${index}:p'] = 1`)}\n${many(2000, () => 'gc a')}`,
  '2,000 exits between assignments': leaving('exit'),
  '2,000 continues between assignments': `foreach ($x in Get-X) {\n${leaving('continue')}\n}`,
  '2,000 handlers of a long try': `try {\n${variables}\ngc a\n}\n${many(2000, (index) => `catch [E${index}] { }`)}`,
  '2,000 closures over 2,000 variables': `${variables}\n${many(2000, () => '$c = { 1 }.GetNewClosure()')}`,
  '2,000 clean-up blocks beside 2,000 variables': `${variables}\n${many(2000, () => 'Describe a { AfterAll { gc a } }')}`,
  '2,000 calls of a function that sets 2,000 variables': `function f {\n${variables}\n}\n${many(2000, () => 'f')}`,
  '2,000 functions that each call the next': many(2000, (index) => `function f${index}($p) { f${index + 1} $p; gc $p }`),
  '2,000 objects of a class with 2,000 properties': `class C {\n${many(2000, (index) => `$p${index}`)}\n}\n${many(2000, () => '$c = [C]::new()')}`,
  '4,000 uses that each add a condition': many(4000, (index) => `if ($a${index}) { throw }; gc a`),
}).map(([title, text]) => ({ title, text }));
