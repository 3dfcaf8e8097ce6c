BeforeDiscovery { $desktop = $PSEdition -eq 'Desktop' }

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $repository = New-TestRepository
    $null = Add-TestCommit $repository 'feat: first' -Tag v1.9.0
    $null = Add-TestCommit $repository 'feat: second' -Tag v1.10.0
    $null = Add-TestCommit $repository 'fix: third'

    # Between them these need libgit2, NuGet.Versioning, Markdig and the parser of arguments.
    $bothJobs = @'
        (Get-LoraxNextVersion).ToString()
        (Get-LoraxCommit | ConvertTo-Changelog -Format Html) -match '<li>.*third'
        (ConvertFrom-Argv '--jobs', '4').jobs
'@
    $expected = 'v1.10.1', 'True', '4'

    # PowerShell compiles ahead what its last run used, which can load a library that this run never asks for.
    $noStartupProfile = @{ DOTNET_MultiCoreJitMinNumCpus = 'FFFF' }

    # Runs in a new process, in the repository, with no git program to fall back on.
    function Invoke-Script([string] $Text) {
        $file = Join-Path $TestDrive script.ps1
        Set-Content $file "`$ErrorActionPreference = 'Stop'; `$env:PATH = ''; `$lorax = '$ModulePath'`n$Text"
        $result = Invoke-ChildPowerShell '-File', $file -WorkingDirectory $repository -Environment $noStartupProfile
        $result.Error | Should -BeNullOrEmpty
        $result.Output.Trim() -split '\r?\n'
    }
}

Describe 'The module' {
    It 'imports from the checkout as well as from the stage' {
        Invoke-Script "Import-Module '$PSScriptRoot/../../Lorax.psd1'; $bothJobs" | Should -Be $expected
    }

    It 'survives Import-Module -Force and Remove-Module, and so do its objects' {
        Invoke-Script @"
            Import-Module `$lorax; `$kept = Get-LoraxCommit
            Import-Module `$lorax -Force; $bothJobs
            Remove-Module Lorax; @(Get-Module Lorax* -All).Count; `$kept.ChangedPaths
            Import-Module `$lorax; $bothJobs
            (`$kept | ConvertTo-LoraxEntry).Type
"@ | Should -Be ($expected + '0', 'src/app.c' + $expected + 'fix')
    }

    It 'is first imported and used by several runspaces at once' -Skip:$desktop {
        Invoke-Script "1..6 | ForEach-Object -ThrottleLimit 6 -Parallel { Import-Module `$using:lorax; @($bothJobs) -join ' ' }" |
            Should -Be (@("$expected") * 6)
    }

    It 'loads no changelog library for a script that only handles arguments' {
        Invoke-Script @'
            $before = [AppDomain]::CurrentDomain.GetAssemblies()
            Import-Module $lorax
            $null = ConvertTo-CliArgs (ConvertFrom-Argv '-v', 'x')
            $null = ConvertFrom-Argv '-v' -Parser (New-ArgvParser -Name tool -Option @{ v = @{ Flag = $true } })
            [AppDomain]::CurrentDomain.GetAssemblies().Where({ $_ -notin $before }).ForEach({ $_.GetName().Name }) -match 'Core$|Git|Markdig|Scriban|NuGet|Newtonsoft' -notmatch '^System'
'@ | Should -Be 'Lorax.Core'
    }
}

Describe 'Another version of the libraries in the process' {
    BeforeAll {
        $packages = $env:NUGET_PACKAGES
        if (-not $packages) { $packages = (dotnet nuget locals global-packages --list) -replace '^global-packages: ' }
        $other = (New-Item "$TestDrive/other" -ItemType Directory).FullName
        $frameworks = if ($PSEdition -eq 'Core') { 'net8.0', 'net8.0' } else { 'net472', 'net462' }
        Copy-Item "$packages/libgit2sharp/0.31.0/lib/$($frameworks[0])/*.dll", "$packages/markdig/0.41.0/lib/$($frameworks[1])/*.dll" $other
        Copy-Item "$packages/nuget.versioning/6.7.0/lib/netstandard2.0/*.dll" $other
        $platform = if ($PSEdition -eq 'Core') { [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier } else { 'win-x64' }
        if (-not (Test-Path "$packages/libgit2sharp.nativebinaries/2.0.323/runtimes/$platform")) { $platform = $platform -replace '^alpine.*-', 'linux-musl-' -replace '^(?!linux).*-', 'linux-' }
        Copy-Item "$packages/libgit2sharp.nativebinaries/2.0.323/runtimes/$platform/native/*" $other

        $useOther = @"
            `$git, `$markdig, `$nuget = 'LibGit2Sharp', 'Markdig', 'NuGet.Versioning' | ForEach-Object { [Reflection.Assembly]::LoadFrom("$other/`$_.dll") }
            `$git.GetName().Version.ToString(2), `$markdig.GetName().Version.ToString(2), `$nuget.GetName().Version.ToString(2) -join ' '
            `$git.GetType('LibGit2Sharp.Repository')::new(`$PWD.Path).Head.Tip.MessageShort
"@
        $otherExpected = '0.31 0.41 6.7', 'fix: third'
    }

    It 'can come before Lorax' {
        Invoke-Script "$useOther; Import-Module `$lorax; $bothJobs" | Should -Be ($otherExpected + $expected)
    }

    It 'can come after Lorax' {
        Invoke-Script "Import-Module `$lorax; $bothJobs; $useOther; $bothJobs" | Should -Be ($expected + $otherExpected + $expected)
    }
}

Describe 'Precompiled code' -Skip:$desktop {
    BeforeAll {
        $copy = Join-Path $TestDrive Lorax
        Copy-Item (Split-Path $ModulePath) $copy -Recurse
        $system = if ($IsWindows) { 'win' } elseif ($IsMacOS) { 'osx' } else { 'linux' }
        $here = "$copy/precompiled/net$([Environment]::Version.ToString(2))/$system-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)"
        $here = $here -replace 'X64$', 'x64' -replace 'Arm64$', 'arm64'
        $run = "Import-Module '$copy/Lorax.psd1'; $bothJobs; " + '(Get-Command Get-LoraxCommit).ImplementingType, [Lorax.Commit] | ForEach-Object { $_.Assembly.Location -match "precompiled" }'
    }

    It 'is used where the package has it' {
        if (-not (Test-Path $here)) { Set-ItResult -Skipped -Because 'this build has none for this platform' }
        Invoke-Script $run | Should -Be ($expected + 'True', 'True')
    }

    It 'gives way to the portable code when the runtime refuses it' {
        $null = New-Item "$here/Lorax.PowerShell.dll", "$here/Lorax.Core.dll" -Value 'not an assembly' -Force
        Invoke-Script $run | Should -Be ($expected + 'False', 'False')
    }

    It 'need not be there' {
        Remove-Item "$copy/precompiled" -Recurse -ErrorAction Ignore
        Invoke-Script $run | Should -Be ($expected + 'False', 'False')
    }
}
