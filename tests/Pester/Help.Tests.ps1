BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $commands = (Get-Module Lorax).ExportedCmdlets.Keys | ForEach-Object { @{ Name = $_ } }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $pages = Convert-Path "$PSScriptRoot/../../docs/help"
    $common = @([Management.Automation.Cmdlet]::CommonParameters)
}

Describe 'The page of <Name>' -ForEach $commands {
    BeforeAll {
        $command = Get-Command $Name
        $page = Get-Content "$pages/$Name.md" -Raw -Encoding UTF8 -ErrorAction Stop
        $parameters = @($command.Parameters.Values | Where-Object Name -NotIn $common)

        function Get-YamlList([string] $Yaml, [string] $Key) {
            $text = [regex]::Match($Yaml, "(?m)^${Key}:(.*(\n *- .*)*)").Groups[1].Value
            @(($text -split '\n *- |[\[\],]').Trim().Trim("'")) -ne '' | Sort-Object
        }
    }

    It 'is what Get-Help shows, as clean text' {
        $help = Get-Help $Name -Full
        $help.description.Text | Should -Not -BeNullOrEmpty
        @($help.examples.example).Count | Should -Be ([regex]::Matches($page, '(?m)^### Example').Count)
        @($help.examples.example).Count | Should -BeGreaterThan 0
        $help.parameters.parameter | Where-Object { -not $_.description.Text } | ForEach-Object name | Should -BeNullOrEmpty
        $help | Out-String -Width 200 | Should -Not -Match '```(powershell|text|yaml)|\.md\)|\|---|\{\{ Fill'
    }

    It 'keeps the lines of an example''s output aligned' {
        $shown = (Get-Help $Name -Examples | Out-String -Width 1000) -replace ' *\r?\n', "`n"
        $outputs = [regex]::Matches($page, '(?s)\n```\n\n```text\n(.*?)\n```') | ForEach-Object { $_.Groups[1].Value.Trim() -replace '(?m)^(?=.)', '    ' }
        $outputs | Where-Object { -not $shown.Contains($_) } | Should -BeNullOrEmpty
    }

    It 'has the parameters of the command' {
        $documented = [regex]::Matches($page, '(?m)^### -(\w+)$') | ForEach-Object { $_.Groups[1].Value }
        $documented | Sort-Object | Should -BeExactly ($parameters.Name | Sort-Object)
    }

    It 'describes each parameter as it is' {
        $wrong = foreach ($parameter in $parameters) {
            $yaml = [regex]::Match($page, "(?ms)^### -$($parameter.Name)$.*?^``````yaml\n(.*?)^``````").Groups[1].Value
            $type = $parameter.ParameterType
            if ([Nullable]::GetUnderlyingType($type)) { $type = $type.GenericTypeArguments[0] }
            $choices = if ($type.IsEnum) { [Enum]::GetNames($type) } else { $parameter.Attributes.Where({ $_ -is [ValidateSet] }).ValidValues }
            $sets = $parameter.ParameterSets.GetEnumerator() | ForEach-Object {
                $position = if ($_.Value.Position -lt 0) { 'Named' } else { $_.Value.Position }
                ("Name: $($_.Key -replace '__AllParameterSets', '(All)') Position: $position IsRequired: $($_.Value.IsMandatory) " +
                "ValueFromPipeline: $($_.Value.ValueFromPipeline) ValueFromPipelineByPropertyName: $($_.Value.ValueFromPipelineByPropertyName) " +
                "ValueFromRemainingArguments: $($_.Value.ValueFromRemainingArguments)")
            }
            $expected = @{
                Type = $type.FullName
                Aliases = $parameter.Aliases | Sort-Object
                AcceptedValues = $choices | Sort-Object
                SupportsWildcards = [bool]$parameter.Attributes.Where({ $_ -is [SupportsWildcards] })
                DontShow = [bool]$parameter.Attributes.Where({ $_ -is [Parameter] -and $_.DontShow })
                ParameterSets = $sets | Sort-Object
            }
            # PlatyPS writes a nullable type in full, and a set's keys on lines of their own.
            $yaml = $yaml -replace 'System\.Nullable`1\[(.*)\]', '$1' -replace '\n  (?=\w)', ' '
            foreach ($key in $expected.Keys) {
                $found = @(Get-YamlList $yaml $key)
                if ("$found" -ne ("$($expected[$key])" -replace '\[\]')) { "-$($parameter.Name) $key is '$($expected[$key])', not '$found'" }
            }
        }
        $wrong -join "`n" | Should -BeNullOrEmpty
    }

    It 'gives the syntax of each parameter set' {
        $section = $page -replace '(?s).*?\n## SYNTAX\n(.*?)\n## .*', '$1'
        $documented = [regex]::Matches($section, '(?ms)^### (.*?)\n+```\w*\n(.*?)^```') | ForEach-Object {
            $set = if ($command.ParameterSets.Count -gt 1) { $_.Groups[1].Value }
            $forms = [regex]::Matches($_.Groups[2].Value, '(?<=\s)\[*-\w+\]?') | ForEach-Object Value
            "${set}: $($forms | Sort-Object)"
        }
        $actual = $command.ParameterSets | ForEach-Object {
            $set = if ($command.ParameterSets.Count -gt 1) { $_.Name + $(if ($_.IsDefault) { ' (Default)' }) }
            $forms = foreach ($parameter in $_.Parameters | Where-Object Name -NotIn $common) {
                $form = if ($parameter.Position -ge 0) { "[-$($parameter.Name)]" } else { "-$($parameter.Name)" }
                if ($parameter.IsMandatory) { $form } elseif ($parameter.ParameterType -eq [switch]) { "[$form]" } else { "[$form" }
            }
            "${set}: $($forms | Sort-Object)"
        }
        $documented | Sort-Object | Should -Be ($actual | Sort-Object)
    }
}

Describe 'The help as a whole' {
    It 'has no page for a command that does not exist' {
        (Get-ChildItem "$pages/*-*.md").BaseName | Where-Object { $_ -notin (Get-Module Lorax).ExportedCmdlets.Keys } | Should -BeNullOrEmpty
    }

    It 'has about_Lorax, which names every command' {
        $topic = Get-Help about_Lorax | Out-String
        foreach ($name in (Get-Module Lorax).ExportedCmdlets.Keys) { $topic | Should -Match $name }
    }
}
