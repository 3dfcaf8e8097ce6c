BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $tasks = Convert-Path "$PSScriptRoot/../../tools/build"
}

# The build needs PowerShell 7.
Describe 'UpdateHelp' -Skip:($PSEdition -eq 'Desktop') {
    BeforeAll {
        # Declares Get-Widget with these parameters, and updates its page.
        function Update-WidgetPage([string] $Parameters) {
            $binding = '[CmdletBinding(SupportsShouldProcess, PositionalBinding = $false)]'
            Set-Item function:Get-Widget "$binding param($Parameters)"
            & "$tasks/Update-HelpPage.ps1" (Get-Command Get-Widget) $page
        }

        function Edit-WidgetPage([string] $Old, [string] $New) {
            $text = [IO.File]::ReadAllText($page)
            $text | Should -Match ([regex]::Escape($Old))
            [IO.File]::WriteAllText($page, $text.Replace($Old, $New))
        }

        $declared = '[Parameter(Position = 0)] [Alias("A", "B")] [int] $Count, [Parameter(DontShow)] [switch] $Hidden'
    }

    BeforeEach {
        $page = Join-Path $TestDrive "$([IO.Path]::GetRandomFileName()).md"
        $null = Update-WidgetPage $declared
    }

    It 'starts a page for a new command, with no byte-order mark' {
        [IO.File]::ReadAllBytes($page)[0] | Should -Be ([byte][char]'-')
        $text = Get-Content $page -Raw
        $text | Should -Match ([regex]::Escape('Get-Widget [[-Count] <int>] [-Hidden] [-WhatIf] [-Confirm] [<Common'))
        [regex]::Matches($text, '(?m)(?<=^### -)\w+').Value | Should -Be 'Confirm', 'Count', 'Hidden', 'WhatIf'
        $text | Should -Match '(?s)### -Hidden[^#]*DontShow: true'
    }

    It 'leaves a page alone that says the same in its own way' {
        Edit-WidgetPage '{{ Fill in the description }}' 'Costs $1.'
        Edit-WidgetPage "Aliases:`n- A`n- B" "Aliases: [B, 'A']"
        Edit-WidgetPage '<int>] [-Hidden] [-WhatIf]' "<Int32>]`n [-WhatIf] [-Hidden]"
        Edit-WidgetPage "DefaultValue: ''" 'DefaultValue: 3'
        Edit-WidgetPage "`n" "`r`n"
        $before = Get-Content $page -Raw
        Update-WidgetPage $declared | Should -BeNullOrEmpty
        Get-Content $page -Raw | Should -BeExactly $before
    }

    It 'adds a new parameter in its place, and nothing else' {
        Edit-WidgetPage '{{ Fill in the description }}' 'Written.'
        $before = Get-Content $page -Raw
        Update-WidgetPage "$declared, [DayOfWeek] `$Day" | Should -Not -BeNullOrEmpty
        $after = Get-Content $page -Raw
        $after | Should -Match '(?s)### -Count[^#]*### -Day\n\n\{\{ Fill[^#]*### -Hidden'
        $after | Should -Match '(?s)### -Day[^#]*AcceptedValues:\n- Sunday\n'
        $after -replace '### -Day[^#]*' -replace ' \[-Day <DayOfWeek>\]' -replace '\n (?=\[)', ' ' |
            Should -BeExactly $before
    }

    It 'corrects what is no longer true' {
        $before = Get-Content $page -Raw
        $null = Update-WidgetPage $declared.Replace('[int]', '[long]').Replace(', "B"', '')
        $expected = $before.Replace('<int>', '<long>').Replace('Int32', 'Int64').Replace("- B`n", '')
        Get-Content $page -Raw | Should -BeExactly $expected
    }

    It 'keeps the description of a parameter that is gone, and warns' {
        $warning = Update-WidgetPage '[int] $Count' 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }
        $warning.Message | Should -Match 'describes -Hidden'
        Get-Content $page -Raw | Should -Match '### -Hidden'
        Get-Content $page -Raw | Should -Not -Match '\[-Hidden\]'
    }

    It 'changes none of the pages of the module' {
        Copy-Item "$PSScriptRoot/../../docs/help" "$TestDrive/help" -Recurse
        (& "$tasks/UpdateHelp.ps1" -Folder "$TestDrive/help" 3>&1) -join "`n" | Should -BeNullOrEmpty
    }
}
