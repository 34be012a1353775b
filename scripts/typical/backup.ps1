# The build checks this script and keeps the bytecode that the check needed, so it holds what most scripts hold. It is never run.
[CmdletBinding()]
param(
    [Parameter(Mandatory = $true)] [string] $Source,
    [string] $Destination = (Join-Path $env:TEMP 'backup'),
    [int] $Keep = 3,
    [switch] $Force
)

$ErrorActionPreference = 'Stop'
$script:Log = "$PSScriptRoot\backup.log"

function Write-Log([string] $Message) {
    "$(Get-Date) $Message" | Out-File -FilePath $script:Log -Append
}

function Copy-Changed {
    [CmdletBinding()]
    param([Parameter(Mandatory)] [string] $From, [string] $To)
    if (-not (Test-Path -LiteralPath $From)) {
        Write-Warning "$From is missing."
        return
    }
    foreach ($file in Get-ChildItem -LiteralPath $From -Filter '*.txt') {
        $options = @{ LiteralPath = $file.FullName; Destination = [IO.Path]::Combine($To, $file.Name) }
        Copy-Item @options
        [pscustomobject] @{ Name = $file.Name.ToLower(); Size = $file.Length / 1kb }
    }
}

if ($Force -or $Keep -eq 0) {
    Remove-Item -LiteralPath $Destination -Recurse
} else {
    New-Item -ItemType Directory -Path $Destination -Force | Out-Null
}
try {
    $copied = @(Copy-Changed -From $Source -To $Destination | Where-Object { $_.Size -gt 0 })
    1..2 | ForEach-Object { Write-Log ('Round ' + $_ * 2) }
    $notes = Get-Content (Join-Path (Split-Path $Source -Parent) 'notes.json') | ConvertFrom-Json
    Write-Host "Copied $($copied.Count) files for $($notes[0])."
} catch {
    throw "The backup failed: $_"
}
