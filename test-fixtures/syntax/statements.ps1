#Requires -Version 5.1
using namespace System.IO
# Statements. Parsed by the tests, never run.
[CmdletBinding(SupportsShouldProcess, DefaultParameterSetName = 'a')]
[OutputType([string], ParameterSetName = 'a')]
param
(
    [Parameter(Mandatory)] [ValidateScript({ Test-Path $_ })]
    # a comment
    [string[]]
    $Path = 'a',
    $Other = (1, 2)
    , [switch] $Force
)
if ($a) { 1 } elseif ($b) { 2 }
# between
else
{ 3 }
IF($a){1}ELSE{2} 'no separator is needed'
:outer foreach ($a in 1..3) { :inner
    while ($true) { break outer; continue $label; break } }
for (;;) { } for ($i = 0; $i -lt 1; $i++) { } for ($i = 0
    $i -lt 1
    $i++) { }
do { } while ($a); do { }
until ($a)
switch -Regex -CaseSensitive ($a) { 'a' { 1 } default { 2 } b* { 3 }; { $_ } { 4 } 5 { } -1 { } $a.b { } ([int]) { } }
switch -f $root\list.txt { 'default' { } }
try { } catch [IO.IOException], [Exception] { } catch { } finally { }
trap [Exception] { continue } trap { }
data text -SupportedCommand Format-A, Format-B { 'a' }
function a { } function script:b-c.d($x, [int] $y = 1) { return } filter e { $_ }
function f
{
    end { exit 1 }
    begin { throw 'a' }
    dynamicparam { }
    process { return $a | b }
    clean { }
}
$a = foreach ($b in $c) { $b }; $a = switch (1) { 1 { } }; $a = try { } finally { }
[Flags()] enum Access : byte { Read = 1; Write = 1 -shl 1
    Other }
class Base { Base([int] $a) { } }
class Derived : Base, System.IComparable {
    [ValidateNotNull()] [string] $Name = 'a'
    static hidden [int[]] $List = 1, 2; $Plain
    Derived() : base(1) { }
    [int] CompareTo([object] $other) { return 0 }
    hidden static [void] end() { }
}
function g {
    param([
        Parameter (Mandatory)
    ] [
        int] $a)
}
