# Valid in Windows PowerShell only. Parsed by the tests, never run.
configuration Site {
    param([string[]] $Names = 'localhost')
    Import-DscResource -ModuleName PSDesiredStateConfiguration
    Node $AllNodes.Where{ $_.Role -eq 'Web' }.NodeName
    {
        File Content
        {
            # where from
            SourcePath = "$PSScriptRoot\site"
            DependsOn  = '[File]A', '[File]B'
            Recurse=$true
        }
        Script Run { GetScript = { @{ Result = 1 } }; TestScript = { $false } }
        LocalConfigurationManager { RebootNodeIfNeeded = $true }
    }
}
workflow Deploy {
    parallel { sequence { Get-Item a } }
    foreach -parallel -throttlelimit 4 ($a in $b) { inlinescript { $using:a } -PSComputerName x }
}
