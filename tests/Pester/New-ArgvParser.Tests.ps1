BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    function Read-Value([hashtable] $Option, [string[]] $Line) { (ConvertFrom-Argv $Line -Parser (New-ArgvParser tool @{ x = $Option }) -NoExit)['x'] }
    function Get-Refusal([object] $Parser, [string[]] $Line) { try { ConvertFrom-Argv $Line -Parser $Parser -NoExit } catch { $_ } }
}

Describe 'An option''s type' {
    It 'reads <Text> as <Type>' -ForEach @(
        @{ Type = [int]; Text = '-5'; Value = -5 }
        @{ Type = [long]; Text = '2kb'; Value = 2048L }
        @{ Type = [long]; Text = '0xFFFFFFFF'; Value = 4294967295L }
        @{ Type = 'double'; Text = '1.50'; Value = 1.5 }
        @{ Type = [string]; Text = 'true'; Value = 'true' }
        @{ Type = [datetime]; Text = '2024-03-04'; Value = [datetime]::new(2024, 3, 4) }
        @{ Type = [version]; Text = '1.10'; Value = [version]::new(1, 10) }
        @{ Type = [uri]; Text = 'https://example.org/a'; Value = [uri]'https://example.org/a' }
        @{ Type = [DayOfWeek]; Text = 'friday'; Value = [DayOfWeek]::Friday }
    ) {
        $read = Read-Value @{ Type = $Type } '-x', $Text
        $read | Should -Be $Value
        $read | Should -BeOfType $Value.GetType()
    }

    It 'refuses <Text> as <Type>, whatever PowerShell would make of it' -ForEach @(
        @{ Type = [int]; Text = '1.5' }, @{ Type = [int]; Text = '' }, @{ Type = [double]; Text = '1,5' }, @{ Type = [byte]; Text = '300' }
        @{ Type = [Nullable[int]]; Text = '1.5' }, @{ Type = [bigint]; Text = '1.5' }, @{ Type = [int]; Text = '1.0001kb' }, @{ Type = [double]; Text = '1e999' }
        @{ Type = [IO.FileInfo]; Text = 'Env:HOME' }, @{ Type = [int]; Text = '5d' }, @{ Type = [int]; Text = '3n' }
        @{ Type = [datetime]; Text = 'soon' }, @{ Type = [version]; Text = 'x' }, @{ Type = [DayOfWeek]; Text = '3' }, @{ Type = [IO.FileInfo]; Text = '' }
    ) {
        { Read-Value @{ Type = $Type } '-x', $Text } | Should -Throw "-x must be *, not '$Text'*"
    }

    It 'makes a list of an array type, a flag of a switch, and converts the default' {
        Read-Value @{ Type = [int[]] } '-x1', '-x', '02' | Should -Be 1, 2
        Read-Value @{ Type = [switch] } '-x', 'word' | Should -BeExactly $true
        Read-Value @{ Type = [version]; Default = '1.2' } @() | Should -BeOfType ([version])
        Read-Value @{ Type = [int]; Implied = '3' } '-x' | Should -BeOfType ([int])
    }

    It 'finds a file from PowerShell''s location' {
        Push-Location $TestDrive
        try { (Read-Value @{ Type = [IO.FileInfo] } '-x', 'a.txt').FullName | Should -Be (Join-Path $TestDrive a.txt) } finally { Pop-Location }
        (Read-Value @{ Type = [IO.FileInfo] } '-x', '~/a[1].txt').FullName | Should -Be (Join-Path $HOME 'a[1].txt')
    }
}

Describe 'A declared parser' {
    It 'ranks the line over the environment over the default' {
        $option = @{ Type = [int]; Env = 'LORAX_TEST_JOBS'; Default = 1 }
        Read-Value $option @() | Should -Be 1
        $env:LORAX_TEST_JOBS = '8'
        try { (Read-Value $option @()), (Read-Value $option '-x2') | Should -Be 8, 2 } finally { $env:LORAX_TEST_JOBS = $null }
    }

    It 'carries every problem as an object with -NoExit' {
        $refusal = Get-Refusal (New-ArgvParser tool @{ jobs = @{ Type = [int] }; name = @{ Required = $true } } -Strict -MinimumPositional 1) '--jobs=x', '--nme'
        $refusal.FullyQualifiedErrorId | Should -Be 'InvalidCommandLine,Lorax.Commands.Arguments.ConvertFromArgvCommand'
        $refusal.Exception.Problems | ForEach-Object { "$($_.Kind) $($_.Name) $($_.Value)".Trim() } |
            Should -Be 'UnknownOption nme', 'InvalidValue jobs x', 'MissingOption name', 'TooFewPositionals'
        $refusal.TargetObject.Count | Should -Be 4
    }

    It 'makes help an error of its own with -NoExit' {
        $refusal = Get-Refusal (New-ArgvParser tool) '-h'
        $refusal.FullyQualifiedErrorId, $refusal.Exception.ExitCode, ($refusal.Exception.Text -split '\r?\n')[0] |
            Should -Be 'HelpRequested,Lorax.Commands.Arguments.ConvertFromArgvCommand', 0, 'usage: tool'
    }

    It 'fails a check that throws, gives false or gives a message' {
        $parser = New-ArgvParser -Check { $true }, { if ($_.n -gt 1) { throw 'thrown' } }, { $_.n -lt 2 }, { param($Options) if ($Options.n -gt 1) { 'said' } }
        (Get-Refusal $parser '-n2').Exception.Problems.Message | Should -Be 'thrown', 'The check failed: $_.n -lt 2', 'said'
        (ConvertFrom-Argv '-n1' -Parser $parser -NoExit).n | Should -Be 1
    }

    It 'passes a.txt and refuses <Bad> with { <Check> }' -ForEach @(
        @{ Check = { $_._ -match '\.txt$' }; Bad = 'a.md'; Message = 'The check failed: *' }
        @{ Check = { $files = $_._; return $files | Where-Object { $_ -like '*.txt' } }; Bad = 'a.md'; Message = 'The check failed: *' }
        @{ Check = { $_._.Count }; Bad = '-x'; Message = 'The check failed: *' }
        @{ Check = { $_._[0] }; Bad = '-x'; Message = 'The check failed: *' }
        @{ Check = { $_._ | ForEach-Object { $_ -like '*.txt' } }; Bad = 'a.txt', 'a.md'; Message = 'The check failed: *' }
        @{ Check = { if ($_.x) { return 'no x' }; $true }; Bad = '-x'; Message = 'no x' }
        @{ Check = { if ($_.x) { $_._.Count } }; Bad = '-x'; Message = 'The check failed: *' }
        @{ Check = { $_._ | ForEach-Object { if ($_ -notlike '*.txt') { throw "not $_" } } }; Bad = 'a.md'; Message = 'not a.md' }
    ) {
        $parser = New-ArgvParser -Check $Check
        (ConvertFrom-Argv 'a.txt' -Parser $parser -NoExit)._ | Should -Be 'a.txt'
        (Get-Refusal $parser $Bad).Exception.Message | Should -BeLike $Message
    }

    It 'says why a check that gives nothing fails' {
        function Assert-Port { }
        (Get-Refusal (New-ArgvParser -Check { Assert-Port $_ }) @()).Exception.Message |
            Should -BeLike 'The check failed: Assert-Port $_. It gave nothing*end it with $true.'
        (ConvertFrom-Argv @() -Parser (New-ArgvParser -Check { Assert-Port $_; $true }) -NoExit).Count | Should -Be 1
    }

    It 'takes PowerShell''s words as keys' {
        $parser = New-ArgvParser tool @{ x = @{ Mandatory = $true; Description = 'The x' } }
        Get-ArgvUsage $parser | Should -Match 'The x \[required\]'
        { New-ArgvParser tool @{ x = @{ Mandatory = $true; Required = $false } } } | Should -Throw '*both Required and Mandatory*'
    }

    It 'collects pairs in a hashtable, and still takes a whole one' {
        $parser = New-ArgvParser tool @{ D = @{ Type = [hashtable]; Default = @{ d = 0 } }; all = @{ Type = [hashtable[]] } }
        function Read-Line { ConvertFrom-Argv $args -Parser $parser -NoExit }
        $options = Read-Line -Duser.name=1.10 -D ([ordered]@{ n = 2 }) --all @{ a = 1 } --all @{ a = 2 }
        $options.D | Should -BeOfType hashtable
        $options.D['user.name'], $options.D.n, $options.D.Count | Should -BeExactly '1.10', 2, 2
        $options.all.a | Should -Be 1, 2
        (Read-Line).D.d | Should -Be 0
    }

    It 'counts, splits and tells the source' {
        $parser = New-ArgvParser tool @{ v = @{ Count = $true }; ids = @{ Type = [int]; Separator = ','; Default = '7,8' } }
        function Read-Line { ConvertFrom-Argv $args -Parser $parser -NoExit }
        $options = Read-Line -vvv --ids=1,2
        $options.v, "$($options.ids)", $options.GetSource('ids') | Should -Be 3, '1 2', 'Line'
        $options = Read-Line
        $options.v, "$($options.ids)", $options.GetSource('ids'), $options.GetSource('v') | Should -Be 0, '7 8', 'Default', 'None'
    }

    It 'keeps a secret out of a declaration''s error, and makes a SecureString one' {
        { New-ArgvParser tool @{ pin = @{ Secret = $true; Type = [int]; Default = 'hunter2' } } } |
            Should -Throw "The option 'pin' needs a value of the type Int32 for Default."
        $secure = Read-Value @{ Type = [securestring] } '-x', 'hunter2'
        [Net.NetworkCredential]::new('', $secure).Password | Should -Be 'hunter2'
    }

    It 'is named after the function that uses it, when a module makes it as it loads' {
        Set-Content "$TestDrive/Kit.psm1" '$parser = New-ArgvParser; function pack { $parser.Name }; function Get-Parser { $parser }'
        Import-Module "$TestDrive/Kit.psm1"
        try { (pack), (Get-Parser).Name | Should -Be 'pack', 'Kit' } finally { Remove-Module Kit }
    }

    It 'gives a flag the true or false that follows it' {
        $parser = New-ArgvParser -Option ([ordered]@{ force = @{ Type = [bool]; Default = $true }; debug = @{ Flag = $true } })
        function Read-Line { ConvertFrom-Argv $args -Parser $parser -NoExit | ConvertTo-Json -Compress }
        Read-Line --force $false --debug false x | Should -BeExactly '{"_":["x"],"force":false,"debug":false}'
        Read-Line --force '$false' --debug $true | Should -BeExactly '{"_":[],"force":false,"debug":true}'
    }

    It 'reads an option that says nothing of a value as true when it has none' {
        (Read-Value @{ Abbr = 'd' } '-d'), (Read-Value @{ String = '-d, --debug' } '--debug'), (Read-Value @{ Default = $false } '-x', 'word') | Should -BeOfType ([bool])
        (Read-Value @{ Abbr = 'd' } '-d'), (Read-Value @{ Default = $false } '-x', 'word') | Should -Be $true, $true
        { Read-Value @{ String = '-d LEVEL' } '-d' } | Should -Throw '-x needs a value.'
    }

    It 'prints any output of a flag''s callback, and takes false from a callback as bad input' {
        { Read-Value @{ Flag = $true; Callback = { [version]'1.2.4' } } '-x' } | Should -Throw '1.2.4' -ErrorId 'HelpRequested,*'
        { Read-Value @{ Callback = { $_ -gt 0 } } '-x0' } | Should -Throw "-x: '0' is not allowed."
        Read-Value @{ Callback = { $_ -gt 0 } } '-x1' | Should -Be 1
    }

    It 'keeps null as a word for a required option' { Read-Value @{ Required = $true } '-x', 'null' | Should -BeExactly 'null' }

    It 'takes an enum as its choices' {
        Read-Value @{ Choices = [DayOfWeek] } '-x', 'friday' | Should -BeOfType ([DayOfWeek])
        { Read-Value @{ Choices = [DayOfWeek] } '-x', 'soon' } | Should -Throw '-x must be one of Sunday, Monday, *'
    }

    It 'can be declared in JSON' {
        $parser = New-ArgvParser -Option ('{"path":{"Position":0},"jobs":{"Type":"int","Alias":["j"]}}' | ConvertFrom-Json)
        ConvertFrom-Argv 'a', '-j02' -Parser $parser -NoExit | ConvertTo-Json -Compress | Should -BeExactly '{"_":[],"path":"a","jobs":2}'
    }

    It 'reports what a transform throws as bad input' {
        { Read-Value @{ Transform = { throw "no $_" } } '-x', 'way' } | Should -Throw '-x: no way'
        Read-Value @{ Transform = { $_ -split ',' } } '-x', 'a,b' | Should -Be 'a', 'b'
    }

    It 'outputs what the action does, or else the options with their command' {
        $remote = @{ Command = @{ add = @{ Option = @{ name = @{ Position = 0 } }; Action = { param($Options, $Name) $Name, $Options.name } }; show = @{} } }
        $parser = New-ArgvParser -Command @{ remote = $remote }
        ConvertFrom-Argv 'remote', 'add', 'origin' -Parser $parser -NoExit | Should -Be 'add', 'origin'
        (ConvertFrom-Argv 'remote', 'show' -Parser $parser -NoExit).CommandName | Should -Be 'remote show'
    }

    It 'gives a command aliases, checks and a way to hide' {
        $parser = New-ArgvParser tool -StrictPositional -Command @{ remove = @{ Alias = 'rm'; Hidden = $true; Check = { $true }, { if ($_.x) { 'no x' } } } }
        (ConvertFrom-Argv 'rm' -Parser $parser -NoExit).CommandName | Should -Be 'remove'
        (Get-Refusal $parser 'rm', '-x').Exception.Message | Should -Be 'no x'
        (Get-Refusal $parser 'rm', 'stray').Exception.Problems.Kind | Should -Be 'UnexpectedPositional'
        Get-ArgvUsage $parser | Should -Not -Match 'remove'
    }

    It 'is named after a module''s function, whichever script calls it' {
        $module = New-Module { function Get-Parser { New-ArgvParser }; function mytool { (Get-Parser).Name } }
        Set-Content "$TestDrive/user.ps1" 'function Main { mytool; (New-ArgvParser).Name }; Main'
        try { & "$TestDrive/user.ps1" | Should -Be 'mytool', 'user.ps1' } finally { Remove-Module $module }
    }

    It 'falls back to the program''s action, with no command''s name' {
        $parser = New-ArgvParser -Command @{ idle = @{} } -Action { param($Options, $Name) $null -eq $Name }
        (ConvertFrom-Argv @() -Parser $parser -NoExit), (ConvertFrom-Argv 'idle' -Parser $parser -NoExit) | Should -Be $true, $true
    }

    It 'shows its names and aliases' {
        $parser = New-ArgvParser -Option ([ordered]@{ verbose = @{ Alias = 'v', 'loud' }; out = @{} })
        $parser.Names | Should -Be 'verbose', 'out'
        $parser.Aliases['loud'] | Should -Be 'verbose'
    }
}

Describe 'New-ArgvParser' {
    It 'refuses <Name>' -ForEach @(
        @{ Name = 'a misspelt key'; With = @{ Option = @{ x = @{ Requierd = $true } } }; Message = "The option 'x' has the unknown key 'Requierd'. Did you mean 'Required'?" }
        @{ Name = 'a command''s misspelt key'; With = @{ Command = @{ go = @{ Options = @{} } } }; Message = "The command 'go' has*Did you mean 'Option'?" }
        @{ Name = 'a clash of aliases'; With = @{ Option = @{ all = @{ Alias = 'a' }; any = @{ Alias = 'a' } } }; Message = "*both called 'a'*" }
        @{ Name = 'an option that is no hashtable'; With = @{ Option = @{ x = 'help' } }; Message = '*must be a hashtable*' }
        @{ Name = 'text for a switch'; With = @{ Option = @{ x = @{ Flag = 'false' } } }; Message = '*needs $true or $false for Flag*' }
        @{ Name = 'an unknown type'; With = @{ Option = @{ x = @{ Type = 'integer' } } }; Message = '*needs a type*' }
        @{ Name = 'a default of the wrong type'; With = @{ Option = @{ x = @{ Type = [int]; Default = 'many' } } }; Message = '*Int32 for Default*' }
        @{ Name = 'a choice of the wrong type'; With = @{ Option = @{ x = @{ Type = [DayOfWeek]; Choices = 'Monday', 'Soon' } } }; Message = '*DayOfWeek for Choices*' }
        @{ Name = 'a list for text'; With = @{ Option = @{ x = @{ Env = 'A', 'B' } } }; Message = "*needs a string for Env, not the list 'A, B'." }
        @{ Name = 'choices of a type that has none'; With = @{ Option = @{ x = @{ Choices = [int] } } }; Message = '*needs a list, or the option''s enum, for Choices*' }
        @{ Name = 'an unknown colour'; With = @{ Color = @{ Help = 'Mauve' } }; Message = '-Color needs a console colour*' }
    ) {
        { New-ArgvParser @With } | Should -Throw $Message -ErrorId 'InvalidDeclaration,Lorax.Commands.Arguments.NewArgvParserCommand'
    }

    It 'refuses commands that hold themselves' {
        $commands = @{}
        $commands.again = @{ Command = $commands }
        { New-ArgvParser -Command $commands } | Should -Throw -ErrorId 'NestingTooDeep,Lorax.Commands.Arguments.NewArgvParserCommand'
    }
}
