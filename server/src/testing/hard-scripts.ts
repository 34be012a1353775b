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
];
