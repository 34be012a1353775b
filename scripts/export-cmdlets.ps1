# Prints, as JSON, the metadata of every command in the modules that ship with this pwsh. generate-catalog.mjs runs it.
$ErrorActionPreference = 'Stop'
$common = [Management.Automation.PSCmdlet]::CommonParameters + [Management.Automation.PSCmdlet]::OptionalCommonParameters
$modules = @(Get-Module -ListAvailable | Where-Object { $_.ModuleBase.StartsWith($PSHOME) }).Name
Import-Module $modules

# The provider of the location decides which dynamic parameters there are.
Set-Location $PSHOME

Get-Command -CommandType Cmdlet, Function -Module ($modules + 'Microsoft.PowerShell.Core') | ForEach-Object {
    $command = Get-Command "$($_.Source)\$($_.Name)"
    $parameters = foreach ($parameter in $command.Parameters.Values | Where-Object Name -NotIn $common) {
        $sets = foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
            @{
                set            = $set.Key -eq '__AllParameterSets' ? '*' : $set.Key
                position       = $set.Value.Position -ge 0 ? $set.Value.Position : $null
                mandatory      = $set.Value.IsMandatory
                byValue        = $set.Value.ValueFromPipeline
                byPropertyName = $set.Value.ValueFromPipelineByPropertyName
                remaining      = $set.Value.ValueFromRemainingArguments
            }
        }
        @{
            name    = $parameter.Name
            aliases = @($parameter.Aliases)
            type    = $parameter.ParameterType.ToString()
            dynamic = $parameter.IsDynamic
            sets    = @($sets)
        }
    }
    @{
        name          = $command.Name
        module        = $command.Source
        defaultSet    = $command.DefaultParameterSet
        shouldProcess = $command.Parameters.ContainsKey('WhatIf')
        parameters    = @($parameters)
    }
} | ConvertTo-Json -Depth 6 -Compress
