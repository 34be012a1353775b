# Argument mode. Parsed by the tests, never run.
Join-Path $a\b c
Get-Item $PSScriptRoot\..\x, $root/y.txt, ..\z, .\w, ~\v, \\server\share, C:\Program` Files\x
Get-Item $a.b\c $a.b.c() $a[0]\d $a[0].e $name.txt $a::b $a=b $a. $a..b
Get-Item ${env:ProgramFiles(x86)}\tool ${a}.b ${a}b $env:TEMP\x $$ $? $^x $ $\ a$ a$b.c a$(1 + 2)b
Get-Item $(Get-Location)\sub (Get-Location).Path "a"\b 'a'b a"b $c"d a'b $c'd "a".Length
Get-Item -Path:$a -Path: b -Path:c, d -Force:$false -? -_x -1 -1.5 --all --name=$v -o"x" -a.b -a[0] -Dk=v
Get-Item .$a ."b" ..$c
Get-Item -- -NotAParameter -Nor:this --
Get-Item 1 1.5 .5 1e3 0x1F 1kb 1d 007 1..3 1.2.3 7z 1+1 +1 1e 0x 1_000 0b101 2u
Get-Item [int] [a-z]* ] * *.ps1 % ? ! = == :label :: a#b a<b a>b # a comment
Get-Item @splat @(1, 2) @{ a = 1 } @a\b { 1 }.Invoke() a , b,
    c `
    -Next <# inline #> last
Get-Item a > out.txt 2>> $log\err.txt 3>&1 *>$null after
'text' > $file 2>&1
cmd /c --% echo %PATH% "a | b" $notExpanded | Out-Null
cmd --%
& $tool arg; & "$dir\tool.exe" -x; &$dir\tool.exe; & { 1 } 2; & (Get-Command x) y; & $a.b c
. $PSScriptRoot\lib.ps1; .$lib; ."$lib"; .{ 1 }; .\lib.ps1; ..\$notExpanded\x.ps1; ./a/b
7z a out.zip; 2?3:4; !name; -flag; ?{ $_ }; 1 | %{ $_ } | ?{ $_ } | foreach { $_ } | where x
if-not a; else b; foreach-object c; param-x; begin-x; a`tb
a | b |
    c
a
    # between
    | b
a && b || c &&
    d
$job = Start-Sleep 1 &
a & b
