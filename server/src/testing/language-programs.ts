// Small programs that pass names through errors, scopes and collections. They touch no file, and end by showing all their state.
import type fc from 'fast-check';
import { programsOf } from './grammar';

/** `<n>` is a name, `<s>` any text, `<v>` a variable, `<c>` a condition, and `<f>` a statement that may fail. */
const leaves = {
  n: ["'a'", "'b'", "'C'", "'7'"],
  v: ['$a', '$b'],
  s: ['<n>', '<n>', '<v>', '$h.K', '$l[0]', '$r[-1]', '$o.P', '"<v>/x"', '$script:a'],
  c: ['$true', '$false', '<v> -eq <n>', '$h.Contains(<n>)', '$l.Count -gt 2', '$r -contains <s>', '-not $h.K'],
  f: [
    'throw <s>',
    "throw [IO.FileNotFoundException]::new('x')",
    '$null = [int]<s>',
    '$null = 1 / ($l.Count - 2)',
    '$null = (<s>).Substring(2)',
    '$null = $h.Missing[0]',
    "$null = <s> -match '('",
    '$r[2] = <s>',
    '$h.Add(<n>, <s>)',
    '$o.Missing = <s>',
    'Write-Error x -ErrorAction Stop',
    '$null = Get-Number <n>',
    'Set-StrictMode -Version 3; $null = $r[2]',
    'if (<c>) { throw <n> }',
  ],
  x: [
    '<v> = <s>',
    '<v> += <n>',
    '$script:a = <s>',
    '$h.K = <s>',
    '$h[<n>] = <s>',
    '$h.Item(<n>) = <s>',
    "$h.Remove('K')",
    '$l.Add(<s>)',
    '$l[0] = <s>',
    '$l.Reverse()',
    '$null = $l.Remove(<n>)',
    '$r += <s>',
    '$r[0] = <s>',
    '$o.P = <s>',
    'Set-Ref ([ref]<v>) <n>',
    'Set-Variable a <n> -Scope Script',
    '$a, $b = $b, $a',
  ],
};

const branches = {
  x: [
    ...['<x>; <x>', 'if (<c>) { <x> } else { <x> }', 'switch (<s>) { a { <x> } b { <x>; break } default { <x> } }'],
    ...['try { <x>; <f>; <x> } catch { <x> }', 'try { <f>; <x> } catch { <x> } finally { <x> }'],
    ...['try { <f> } catch [IO.IOException] { <x> } catch { <x> }', 'try { try { <f>; <x> } finally { <x> } } catch { <x> }'],
    ...['try { & { <x>; <f>; <x> } } catch { <x> }', '& { trap { <x>; continue }; <f>; <x> }'],
    ...['foreach ($i in 1, 2) { try { <f>; <x> } catch { continue }; <x> }', '& { try { <f>; return } catch { <x> }; <x> }'],
    ...['& { <x> }', '. { <x> }', '& { param($a) <x> } <n>', '& { $b = <n>; & { <x> } }', '$null = { <x> }.Invoke()'],
    ...[
      '& { $h = [ordered]@{ K = $h.K }; <x> }',
      '& { $r = @($r); <x> }',
      '& { param($r) <x> } $r',
      '$null = 1 | Sort-Object { <x> }',
    ],
    ...['1, 2 | ForEach-Object { <x> }', '$null = 1, 2 | Where-Object { <x>; $true } | ForEach-Object { <x> }'],
    ...['$null = 1, 2 | ForEach-Object { <x>; $_ } | Select-Object -First 1', 'foreach ($b in $r) { <x> }'],
    ...['foreach ($k in @($h.Keys)) { $h[$k] = <s> }', 'foreach ($i in 1..3) { if (<c>) { break }; <x> }'],
  ],
};

const state = [
  '$a = <n>; $b = <n>; $h = [ordered]@{ K = <n> }; $r = <n>, <n>; $o = [pscustomobject]@{ P = <n> }',
  '$l = [Collections.Generic.List[string]]@(<n>, <n>)',
].join('; ');

export const languageProgram: fc.Arbitrary<string> = programsOf({
  leaves,
  branches,
  definitions: [
    [/^/, state],
    [/Set-Ref/, 'function Set-Ref([ref] $To, $Value) { $To.Value = $Value }'],
    [/Get-Number/, 'function Get-Number([int] $Number) { $Number }'],
  ],
  shapes: ['<x>', '<x>; <x>'].map((shape) => `${shape}; "/$a/$b/$($h.Values)/$l/$r/$($o.P)"`),
  depth: 2,
});
