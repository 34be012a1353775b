# Expression mode. Parsed by the tests, never run.
$a = 1 + 2 * 3 - -4 % 5 / +6; $b = -$a; $c = - 1; $d = 1 -1; $e = 1..3 + 4; $f = -1..-3
$a -eq 1 -and $b -ine 2 -or -not $c -xor !$d -band 3 -shl 1
'{0}{1}' -f 1, 2 + 'x' -creplace 'a', 'b' -split ',' -join ';'; -split 'a b'; -join $a; -bnot 1; $a-eq1; 'a'-f$b
$a = $b = $c += 1; $a, $b = 1, 2; [int] $a, [string] $b = 1, 2; ($a) = 1; $a.b[0] *= 2; $a ??= 1
$a++; --$a; $a.b--; , 1; , (, 1); 1,
    2
$a ? 1 : 2; $a ?1:2; $a ? $b ? 1 : 2 : $c ? 3 : 4; $a ?? $b ?? 1; ${a}?.b?.c(); ${a}?[0]; $a?.b
[int] '1'; [int][char] 'a'; [int] -1; [int]; [int], [long]; $a -is [int] -and $b; $a -as [string[]]
[System.Collections.Generic.Dictionary[string, [int[]]]]::new(); [int[,]] $m; [Environment+SpecialFolder]::Desktop
[System.String, mscorlib, Version=4.0.0.0, Culture=neutral] 'a'; [ int ] 1; [int].Name; [void][IO.Path]::Combine('a', 'b')
[ValidateNotNull()][string] $checked = 'a'
[Array]::Empty[string](); $a.Where{ $_ }.Count; $a.ForEach({ $_ }, 1); $a.'b c'; $a."b$c"(); $a.$b.c; $a.($b); $a::$b
$a.
    b().
    c[
        1, 2
    ]
$a.Call(
    1,
    (2, 3), -4
    , 5
)
0xFFFFFFFF; 1.; 1.e2; 1.5e-3; 10MB; 1lkb; 0b11; 1uy; (1).ToString()
@{}; @{ a = 1; 'b' = 2; 3 = Get-Item x; $k = if ($a) { 1 } else { 2 }; -1 = 0; [int] '4' = 5 }
[ordered] @{
    if = 1
    nested = @{ list = @(
        1
        2; 3
    ) }
}
$(); @(); $(1; 2).Count; ($a = 1); (a | b); (a && b)
$script:a; $env:PATH; ${C:\file.txt}; ${a`}b}; ${x`u{2195}}; $1; $_; $ünï; { $using:a.b }
