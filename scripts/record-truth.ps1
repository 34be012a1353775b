<#
.SYNOPSIS
Records what this PowerShell answers to small path programs, as a table for test-fixtures/truth.

.DESCRIPTION
Works on Windows PowerShell 5.1 and on PowerShell 7. Each program runs in a fresh runspace as demo\app\run.ps1, with the
location in demo\work and the process directory in demo\start. That folder is made in the temporary folder and removed
afterwards; tables call it C:\demo or /demo.

Each program runs in two such folders. It is left out if the answers differ, if it names an item that is not there,
or if it gives both output and an error.

.PARAMETER Programs
Files with one JSON object a line, whose "code" is run. The default programs only compute paths. Read any others first.

.PARAMETER Output
The table to write. The default is named after this host, and is never overwritten.

.EXAMPLE
powershell -NoProfile -ExecutionPolicy Bypass -File scripts\record-truth.ps1
#>
param([string[]] $Programs, [string] $Output)

$ErrorActionPreference = 'Stop'
$target = if ($PSVersionTable.PSVersion.Major -lt 6) { 'powershell-5.1' } elseif ($IsWindows) { 'pwsh-windows' } else { 'pwsh-unix' }
$demo = if ($target -eq 'pwsh-unix') { '/demo' } else { 'C:\demo' }
$tables = [IO.Path]::Combine((Split-Path $PSScriptRoot), 'test-fixtures', 'truth')
if (-not $Programs) { $Programs = @(Get-ChildItem -LiteralPath $tables -Filter *.jsonl | ForEach-Object { $_.FullName }) }
if (-not $Output) {
    $Output = Join-Path $tables "$target.jsonl"
    if (Test-Path -LiteralPath $Output) { throw "$Output exists. Name another table with -Output." }
}
$Output = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Output)

function New-DemoFolder([string] $Parent) {
    $root = Join-Path $Parent demo
    foreach ($folder in 'app/lib', 'work/sub/deep', 'work/out', 'start') {
        $null = [IO.Directory]::CreateDirectory([IO.Path]::Combine($root, $folder))
    }
    foreach ($file in 'app/lib/util.ps1', 'work/a.txt', 'work/sub/note.tar.gz') {
        [IO.File]::WriteAllText([IO.Path]::Combine($root, $file), '')
    }
    # Going there and back resolves links and short names in the temporary folder's path.
    [Environment]::CurrentDirectory = $root
    [IO.Path]::GetFullPath([Environment]::CurrentDirectory)
}

function Get-Answer([string] $Code, [string] $Root) {
    $script = [IO.Path]::Combine($Root, 'app', 'run.ps1')
    [IO.File]::WriteAllText($script, $Code.Replace($demo, $Root), [Text.Encoding]::UTF8)
    [Environment]::CurrentDirectory = Join-Path $Root start
    $variables = [Environment]::GetEnvironmentVariables()
    $state = [initialsessionstate]::CreateDefault2()
    if ($target -ne 'pwsh-unix') { $state.ExecutionPolicy = 'Bypass' }
    $shell = [powershell]::Create($state)
    try {
        $session = $shell.Runspace.SessionStateProxy
        $session.Provider.GetOne('FileSystem').Home = Split-Path $Root
        $null = $session.Path.SetLocation([WildcardPattern]::Escape((Join-Path $Root work)))
        $run = {
            try { & $args[0] | & { process { if ($null -ne $_) { "$_" } } } }
            catch { Write-Error -ErrorRecord $_ -ErrorAction Continue }
        }
        $values = @($shell.AddScript($run).AddArgument($script).Invoke() | ForEach-Object { "$_".Replace($Root, $demo) })
        $errors = @($shell.Streams.Error | ForEach-Object { $_.FullyQualifiedErrorId })
    }
    finally {
        $shell.Runspace.Dispose()
        $shell.Dispose()
        # Runspaces share the process's environment.
        foreach ($name in @([Environment]::GetEnvironmentVariables().Keys)) {
            if (-not $variables.Contains($name)) { Remove-Item -LiteralPath "Env:$name" }
        }
        foreach ($name in $variables.Keys) {
            if ($variables[$name]) { [Environment]::SetEnvironmentVariable($name, $variables[$name]) }
        }
    }
    $row = [ordered]@{ target = $target; code = $Code }
    if ($errors.Count -eq 0) { $row['values'] = $values }
    elseif ($values.Count -eq 0 -and -not ($errors -match '^(Path|Item)NotFound')) { $row['error'] = $true }
    else { return }
    ConvertTo-Json $row -Compress
}

$codes = New-Object Collections.Generic.HashSet[string]
Get-Content -LiteralPath $Programs -Encoding UTF8 | Where-Object { $_ } | ForEach-Object {
    $null = $codes.Add(((ConvertFrom-Json $_).code -creplace '(?<![\w.])(C:\\|/)demo\b', $demo))
}

$processDirectory = [Environment]::CurrentDirectory
$temporary = Join-Path ([IO.Path]::GetTempPath()) "pathwise-$([guid]::NewGuid())"
try {
    $near = New-DemoFolder (Join-Path $temporary near)
    $far = New-DemoFolder ([IO.Path]::Combine($temporary, 'somewhat', 'further'))
    $rows = @(foreach ($code in $codes) {
        $row = Get-Answer $code $near
        if ($row -and $row -ceq (Get-Answer $code $far)) { $row }
    })
}
finally {
    [Environment]::CurrentDirectory = $processDirectory
    Remove-Item -LiteralPath $temporary -Recurse -Force
}
[IO.File]::WriteAllText($Output, ($rows -join "`n") + "`n")
"Recorded $($rows.Count) of $($codes.Count) programs in $Output"
