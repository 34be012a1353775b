import { itResolvesOnWindows } from '../../testing/resolutions';

describe('variables and scopes', () => {
  itResolvesOnWindows([
    ["$p = $PSScriptRoot; function f { $p += '\\b'; $p }; f", '\\b'],
    ["$p = $PSScriptRoot; function f { $script:p += '\\b' }; f; $p", '<script folder>\\b'],
    ["$p = $PSScriptRoot; 1 | ForEach-Object { $p += '\\b' }; $p", '<script folder>\\b'],
    ["$PSScriptRoot = 'x'; function f { $PSScriptRoot }; f", '<script folder>'],
    ["$global:p = 'g'; $script:p", 'unknown'],
    ["$p = 'a'; (Get-Variable p).Value = $PSScriptRoot; $p", '<script folder>'],
    ["Set-Variable p a -Option ReadOnly; $p = 'b'", 'error'],
    ['Set-Variable p a -Option ReadOnly; Set-Variable p b -Force; $p', 'b'],
    ["$p = $PSScriptRoot; $s = { $p }.GetNewClosure(); $p = 'b'; & $s", '<script folder>'],
    ['function f { Split-Path (Get-Variable MyInvocation -Scope 1).Value.MyCommand.Path }; f', '<script folder>'],
    ['function f { $MyInvocation.PSScriptRoot }; f', '<script folder>'],
    ["$env:PW = 'a'; $env:pw = ''; $null -eq $env:PW", 'True', 'False'],
    ['Set-Item Env:PW $PSScriptRoot; $env:pw', '<script folder>'],
  ]);
});
