BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $commands = (Get-Module Lorax).ExportedCmdlets.Keys | ForEach-Object { @{ Name = $_ } }
    $examples = foreach ($page in Get-ChildItem "$PSScriptRoot/../../docs/help/*-*.md") {
        $section = (Get-Content $page -Raw -Encoding UTF8) -replace '(?s).*?\n## EXAMPLES\n(.*?)\n## PARAMETERS\n.*', '$1'
        foreach ($example in $section -split '(?m)^### (?=Example)' | Select-Object -Skip 1) {
            $blocks = [regex]::Matches($example, '(?ms)^(`{3,})powershell\n(.*?)^\1$') | ForEach-Object { $_.Groups[2].Value }
            @{ Name = $page.BaseName; Title = $example.Split("`n")[0]; Code = $blocks -join "`n" }
        }
    }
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

Describe 'The examples' {
    BeforeAll {
        $template = New-TestRepository
        Invoke-Git $template 'config', 'user.name', 'Tester'
        Invoke-Git $template 'config', 'user.email', 'tester@example.org'
        $null = Add-TestCommit $template 'feat(api): list widgets' -File src/api/list.c -Tag v1.0.0 -Date 2024-01-10T12:00:00+00:00
        $null = Add-TestCommit $template "fix(api): accept an empty list`n`nCloses #7" -File src/api/list.c -Date 2024-02-01T12:00:00+00:00
        $null = Add-TestCommit $template 'feat(cli): add --json' -File src/cli/main.c -Tag v1.1.0 -Date 2024-02-10T12:00:00+00:00
        Get-LoraxCommit -Path $template -All | Export-Changelog "$template/CHANGELOG.md"
        $null = Add-TestCommit $template 'feat(api): sort widgets by name (#12)' -File src/api/sort.c
        $null = Add-TestCommit $template 'Fix a crash on empty input' -File src/cli/main.c
        Invoke-Git $template 'add', 'CHANGELOG.md'
        $null = Add-TestCommit $template 'Describe the options' -File docs/options.md
    }

    It '<Name>, <Title>' -ForEach $examples {
        $Code | Should -Not -BeNullOrEmpty
        $folder = Join-Path $TestDrive ([IO.Path]::GetRandomFileName())
        Copy-Item $template $folder -Recurse -Force
        # A runspace of its own, so that one example leaves nothing for the next.
        $shell = [powershell]::Create()
        try {
            $null = $shell.AddScript('Import-Module $args[0]; Set-Location $args[1]; $ErrorActionPreference = "Stop"').AddArgument($ModulePath).AddArgument($folder).Invoke()
            $shell.Commands.Clear()
            $null = $shell.AddScript($Code).AddCommand('Out-String').Invoke()
            $shell.Streams.Error | Should -BeNullOrEmpty
            [int]$shell.Runspace.SessionStateProxy.GetVariable('LASTEXITCODE') | Should -Be 0
        }
        finally { $shell.Dispose() }
    }
}
