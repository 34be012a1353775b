# Each of the three steps has a path bug. Hover over a path to see where it points.
param([string] $Destination = 'C:\inetpub\shop')

$site = Join-Path $PSScriptRoot 'site'

# 1. Keep a log beside this script.
$log = [IO.Path]::Combine($PSScriptRoot, '\logs', 'deploy.log')
Add-Content -LiteralPath $log -Value 'Deploying'

# 2. Read the site's settings.
Push-Location -LiteralPath $site
$settings = [IO.File]::ReadAllText('settings.json') | ConvertFrom-Json
Pop-Location

# 3. Copy the pages.
foreach ($page in Get-ChildItem -LiteralPath $site -File) {
    Copy-Item -LiteralPath $page.FullName -Destination "$Destination\$page"
}

Write-Output "Deployed $($settings.name)"
