@{
    ModuleVersion          = '0.1.0'
    GUID                   = 'b217b2e7-f254-492b-bee4-789dfb087956'
    Author                 = 'The Lorax contributors'
    CompanyName            = 'The Lorax contributors'
    Copyright              = '(c) The Lorax contributors. MIT licence.'
    Description            = 'Changelogs from any git history, offline, and GNU-style command-line arguments in both directions.'
    PowerShellVersion      = '5.1'
    CompatiblePSEditions   = 'Core', 'Desktop'
    # Applies to Windows PowerShell only.
    DotNetFrameworkVersion = '4.7.2'

    # The loader comes first and chooses the code for this platform; a RootModule would be loaded before it.
    # The edition is in the path because an `if` here would have to be compiled at every import.
    NestedModules          = "out/Lorax/$PSEdition/Lorax.Loader.dll", "out/Lorax/$PSEdition/Lorax.PowerShell.dll"

    FormatsToProcess       = 'out/Lorax/Lorax.Format.ps1xml'
    TypesToProcess         = 'out/Lorax/Lorax.Types.ps1xml'
    CmdletsToExport        =
        'Get-LoraxCommit', 'ConvertTo-LoraxEntry', 'ConvertTo-Changelog', 'Export-Changelog', 'Import-Changelog',
        'Get-LoraxNextVersion', 'New-LoraxRelease', 'Get-LoraxConfig', 'New-LoraxConfig', 'Invoke-Lorax',
        'ConvertFrom-Argv', 'Get-ArgvToken', 'ConvertTo-CliArgs', 'New-ArgvParser', 'Get-ArgvUsage', 'Register-ArgvCompleter'
    AliasesToExport        = 'lorax'
    FunctionsToExport      = @()
    VariablesToExport      = @()

    PrivateData            = @{
        PSData = @{
            Tags         =
                'changelog', 'release-notes', 'git', 'conventional-commits', 'keep-a-changelog', 'semver',
                'arguments', 'argv', 'getopt', 'cli', 'minimist',
                'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'
            LicenseUri   = 'https://opensource.org/license/mit'
            ReleaseNotes = 'The first release.'
        }
    }
}
