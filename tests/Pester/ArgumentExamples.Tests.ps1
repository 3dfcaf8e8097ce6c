BeforeDiscovery {
    $examples = foreach ($page in Get-Item "$PSScriptRoot/../../docs/help/*Argv*.md", "$PSScriptRoot/../../docs/help/*CliArgs.md") {
        foreach ($found in [regex]::Matches((Get-Content $page -Raw), '(?m)^### (Example.*)\n+```powershell\n([^`]*)```\n+```text\n([^`]*)\n```')) {
            @{ Name = $page.BaseName; Title = $found.Groups[1].Value; Code = $found.Groups[2].Value; Shown = $found.Groups[3].Value }
        }
    }
    $guides = 'getting-started-arguments', 'arguments', 'declared-programs', 'wrappers', 'from-command', 'typed-arguments',
    'argument-differences'
}

BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'An example of an argument command prints what its page shows' {
    It '<Name>, <Title>' -ForEach $examples {
        $shell = [powershell]::Create()
        try {
            $null = $shell.AddCommand('Import-Module').AddArgument($ModulePath).AddStatement().AddScript($Code)
            $shell.Invoke() -join "`n" -replace '\r' | Should -BeExactly $Shown
        }
        finally { $shell.Dispose() }
    }
}

Describe 'An argument guide prints what it shows' {
    It '<_>' -ForEach $guides {
        $page = Get-Content "$PSScriptRoot/../../docs/$_.md" -Raw -Encoding UTF8
        $folder = New-TestRepository
        $null = Add-TestCommit $folder 'feat: first'

        # A block that follows "Save this as" is a file for the examples to run.
        foreach ($file in [regex]::Matches($page, '(?s)Save this as `(.+?)`.*?```powershell\n(.*?)```\n')) {
            Set-Content (Join-Path $folder $file.Groups[1].Value) $file.Groups[2].Value
        }

        $examples = [regex]::Matches($page, '```powershell\n([^`]*)```\n\n```text\n([^`]*)\n```')
        $examples.Count | Should -BeGreaterThan 0
        $shell = [powershell]::Create()
        try {
            $null = $shell.AddScript('Import-Module $args[0]; Set-Location $args[1]').AddArgument($ModulePath).AddArgument($folder).Invoke()
            foreach ($example in $examples) {
                $shell.Commands.Clear()
                $printed = $shell.AddScript("& {`n$($example.Groups[1].Value)} *>&1").Invoke() -join "`n" -replace '\r'
                $printed | Should -BeExactly $example.Groups[2].Value
            }
        }
        finally { $shell.Dispose() }
    }
}
