# Strings. Parsed by the tests, never run.
''; ""; 'it''s'; "say ""hi"""; "`"`$`n`t`0`e`q``"; "`u{1F600} 😀"; '$a `n'; "$"; "a$ b$"; "{0}"
"$a"; "$a.b"; "$a[0]"; "$a\b"; "${a}b"; "$env:TEMP\x"; "$a::b"; "$$ $? $_"; "$a$b"; "$($a.b)\$(1; 2)"
"$(Get-Item "$a\b" 'c')"; "$("$("$a")")"; "$(if ($a) { "x" } else { 'y' })"
'two
lines'; "two $a
lines"
@'
$literal 'quotes' "too"
 '@ not the end
'@
@"
$a "quoted" ""twice"" `$b $(Get-Item "")
$(@"
inner
"@)
"@
@'
'@
@"

"@.Length
‘smart’; “smart $a”; 'mixed’; Get-Item –Path a —Force; 1 –eq 1
Get-Item no-break spaces
"a$(if ($b) { `" c '$b'`" })"; "$(Join-Path ""$a"" ""b"")"
"$(Write-Output `"it's`")"
"a$(if ($b -ne `"`" ) {" in [$b]"})."; "$(Join-Path ""a"" "b")"; "$($b -join `"='c'`n")"
