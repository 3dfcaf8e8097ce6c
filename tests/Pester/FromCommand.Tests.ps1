BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Send-Box {
        <#
        .SYNOPSIS
        Sends a box.
        .DESCRIPTION
        It goes by ship,
        or by air.
        .PARAMETER To
        Where it goes
        #>
        [CmdletBinding(SupportsShouldProcess)]
        param(
            [Parameter(Mandatory)][ArgumentCompleter({ 'oslo', "'new york'" })][string] $To,
            # How many
            [Alias('n')][ValidateRange(1, 10)][int] $Count = 1,
            [ValidateSet('Ship', 'Air')][string] $By = 'Ship', # How it travels
            [ValidatePattern('^[\w,]+$')][ValidateCount(1, 2)][string[]] $Tag,
            [ValidateScript({ if ($_ -like 'x*') { throw "no key $_" }; $true })][string] $Key,
            [Parameter(DontShow)][hashtable] $Label,
            [Parameter(HelpMessage = 'Only pretend')][switch] $DryRun
        )
        "$(Format-Bound $PSBoundParameters) ($Count)"
    }

    function Format-Bound($Bound) { ($Bound.Keys | Sort-Object | ForEach-Object { "$_=$($Bound[$_] -join '+')" }) -join ' ' }

    # The command's output, or the problems.
    function Invoke-Line($Parser, [string] $Line) {
        if ($Parser -isnot [Lorax.Arguments.ArgvParser]) { $Parser = New-ArgvParser tool -FromCommand $Parser }
        $words = @(-split $Line) -ne '' -replace "^''$"
        try { ConvertFrom-Argv $words -Parser $Parser -NoExit }
        catch [Lorax.Arguments.ArgvException] { $_.Exception.Message }
    }
}

Describe 'A function''s parameters' {
    It 'read [<Line>]' -ForEach @(
        @{ Line = '--dry-run -n 3 oslo'; Expected = 'Count=3 DryRun=True To=oslo (3)' }
        @{ Line = 'oslo'; Expected = 'To=oslo (1)' }
        @{ Line = '-DryRun:$false -To 007 -N2'; Expected = 'Count=2 DryRun=False To=007 (2)' }
        @{ Line = 'oslo 2 air'; Expected = 'By=Air Count=2 To=oslo (2)' }
        @{ Line = 'a --tag b,c --tag d --what-if'; Expected = 'Tag=b,c+d To=a WhatIf=True (1)' }
        @{ Line = 'a --verbose --no-confirm'; Expected = 'Confirm=False To=a Verbose=True (1)' }
        @{ Line = ''; Expected = '<to> is required.' }
        @{ Line = "''"; Expected = '<to>: It must not be empty.' }
        @{ Line = 'a -n 5d'; Expected = "--count must be a whole number (Int32), not '5d'." }
        @{ Line = 'a -n 11'; Expected = '--count: *11*10.' }
        @{ Line = 'a --by car'; Expected = "--by must be one of Ship, Air, not 'car'.*" }
        @{ Line = 'a --tag b.c'; Expected = '--tag: *b.c*pattern.' }
        @{ Line = 'a --tag b --tag c --tag d'; Expected = '--tag: *2*' }
        @{ Line = 'a --key x1'; Expected = '--key: no key x1' }
        @{ Line = 'a --dry'; Expected = "Unknown option '--dry'. Did you mean '--dry-run'?" }
        @{ Line = 'a --out-variable x'; Expected = "Unknown option '--out-variable'." }
    ) {
        Invoke-Line Send-Box $Line | Should -BeLikeExactly $Expected
    }

    It 'give the help' {
        (Get-ArgvUsage (New-ArgvParser send-box -FromCommand Send-Box -Width 80)) -replace '\r' | Should -BeExactly (@'
usage: send-box <to> [options]

Sends a box.

It goes by ship, or by air.

arguments:
  to   Where it goes [required] [or: --to]

options:
  -n N, --count N   How many [range: 1 to 10] [default: 1]
  --by BY           How it travels [choices: Ship, Air] [default: Ship]
  --tag TAG
  --key KEY
  --dry-run         Only pretend
  --verbose         Say more about what is done
  --what-if         Say what would be done, and do nothing
  --[no-]confirm    Ask before each change
  -h, --help        Show this help
'@ -replace '\r')
    }

    It 'give the completions' {
        $parser = New-ArgvParser -FromCommand Send-Box
        $parser.Complete([string[]]@(), '').Text | Should -Be 'oslo', 'new york'
        $parser.Complete([string[]]'--by', 'a').Text | Should -Be 'Air'
        $parser.Complete([string[]]@(), '--t').Text | Should -Be '--to', '--tag'
    }

    It 'are amended by -Option' {
        $parser = New-ArgvParser tool -FromCommand Send-Box -Option @{
            'dry-run' = @{ Alias = 'd' }
            key       = @{ Secret = $true }
            by        = @{ Default = 'Air' }
            tag       = $false
            version   = @{ Flag = $true; Callback = { '1.0' } }
        }
        Invoke-Line $parser '-d a' | Should -Be 'By=Air DryRun=True To=a (1)'
        Invoke-Line $parser 'a --key xyzzy' | Should -Be '--key: no key ***'
        Invoke-Line $parser 'a --tag b' | Should -BeLike "Unknown option '--tag'.*"
        Invoke-Line $parser '--version' | Should -Be '1.0'
    }

    It 'read [<Line>] for param(<Param>)' -ForEach @(
        @{ Param = '$A, $B'; Line = '3 1.10'; Expected = 'A=3 B=1.10' }
        @{ Param = '$A'; Line = 'x y'; Expected = "Unexpected argument 'y'." }
        @{ Param = '[string[]] $Path, [int] $Depth'; Line = 'a b 3'; Expected = 'Path=a+b+3' }
        @{ Param = '[string[]] $From, [Parameter(Mandatory)] $To'; Line = 'a b c'; Expected = 'From=a+b To=c' }
        @{ Param = '[Parameter(Position = 5)] $B, [Parameter(Position = 2)] $A'; Line = 'x y'; Expected = 'A=x B=y' }
        @{ Param = '[Collections.Generic.List[int]] $Ids, [DayOfWeek] $Day'; Line = '--ids 1,2 --day monday'; Expected = 'Day=Monday Ids=1+2' }
        @{ Param = '[bool] $On, $A'; Line = '--on x'; Expected = 'A=x On=True' }
        @{ Param = '[switch] $Color, [switch] $NoColor'; Line = '--no-color'; Expected = 'NoColor=True' }
        @{ Param = '[Parameter(Mandatory)][switch] $Sure'; Line = ''; Expected = '--sure is required.' }
        @{ Param = '$A, [Parameter(ValueFromRemainingArguments)] $Rest'; Line = 'a -xy 007 --z=1 -- -a'; Expected = 'A=a Rest=-xy+007+--z=1+-a' }
        @{ Param = '[Parameter(ValueFromRemainingArguments)][string] $Text, $Level'; Line = 'a b'; Expected = 'Text=a b' }
    ) {
        Invoke-Line ([scriptblock]::Create("param($Param) Format-Bound `$PSBoundParameters")) $Line | Should -BeExactly $Expected
    }

    It 'pass on a wrapper''s words as typed, or refuse unknown options under -Strict' {
        $block = { param([switch] $Quiet, [Parameter(ValueFromRemainingArguments)] $Rest) "$Quiet $($Rest -join '|')" }
        Invoke-Line (New-ArgvParser -FromCommand $block -StopEarly) '--quiet log --quiet -- x' | Should -Be 'True log|--quiet|--|x'
        Invoke-Line (New-ArgvParser -FromCommand $block -Strict) 'a -x' | Should -Be "Unknown option '-x'."
        Invoke-Line { param([switch] $Quiet) "$Quiet $($args -join '|')" } '-x --quiet 1.10' | Should -Be 'True -x|1.10'
    }
}

Describe 'Parameter sets' {
    BeforeAll {
        $sets = 'param(
            [Parameter(Mandatory, Position = 0, ParameterSetName = "Name")][string] $Name,
            [Parameter(Mandatory, Position = 0, ParameterSetName = "Url")][string] $Url,
            [Parameter(Mandatory, ParameterSetName = "Url")][string] $Token,
            [Parameter(ParameterSetName = "All")][switch] $All,
            [Parameter(ParameterSetName = "All")][Parameter(ParameterSetName = "Name")][switch] $Force
        ) "$($PSCmdlet.ParameterSetName): $(Format-Bound $PSBoundParameters)"'
    }

    It 'with the default <Default> read [<Line>]' -ForEach @(
        @{ Default = 'Name'; Line = 'a'; Expected = 'Name: Name=a' }
        @{ Default = 'Name'; Line = 'a --token t'; Expected = 'Url: Token=t Url=a' }
        @{ Default = 'Name'; Line = '--all'; Expected = 'All: All=True' }
        @{ Default = 'Name'; Line = '--force'; Expected = '<name> is required.' }
        @{ Default = 'Name'; Line = ''; Expected = '<name> or --url is required.' }
        @{ Default = 'Name'; Line = '--url u'; Expected = '--token is required.' }
        @{ Default = 'Name'; Line = 'a --all --force'; Expected = '<name> cannot be used with --all.' }
        @{ Default = 'All'; Line = ''; Expected = 'All: ' }
        @{ Default = 'All'; Line = 'a'; Expected = 'Name: Name=a' }
        @{ Default = ''; Line = '--force'; Expected = 'All: Force=True' }
    ) {
        $binding = if ($Default) { "[CmdletBinding(DefaultParameterSetName = '$Default')]" }
        Invoke-Line ([scriptblock]::Create("$binding $sets")) $Line | Should -BeExactly $Expected
    }

    It 'report a line that PowerShell finds ambiguous' {
        Invoke-Line { param([Parameter(ParameterSetName = 'a')] $A, [Parameter(ParameterSetName = 'b')] $B) 'ran' } '' |
            Should -BeLike 'These options fit more than one way*'
    }
}

Describe 'What FromCommand names' {
    It 'can be a cmdlet, an alias or a script' {
        Set-Alias sb Send-Box
        Set-Content "$TestDrive/twice.ps1" 'param([int] $Number) $Number * 2'
        Invoke-Line Split-Path 'a/b.txt --leaf' | Should -Be 'b.txt'
        Invoke-Line sb 'a' | Should -Be 'To=a (1)'
        Invoke-Line "$TestDrive/twice.ps1" '21' | Should -Be 42
    }

    It 'can be a module, whose commands share the program''s options' {
        $module = New-Module Kit {
            function Get-Box([string] $Server = 'own', $Name) { "get $Server $Name" }
            function Remove-Box($Name) { "remove $Name" }
            function kit {
                $commands = @{ rm = @{ FromCommand = 'Remove-Box' } }
                $parser = New-ArgvParser -FromCommand $MyInvocation.MyCommand.Module -Command $commands -Option @{ server = @{ Alias = 's' } }
                try { ConvertFrom-Argv $args -Parser $parser -NoExit } catch { $_.Exception.Message }
            }
        }
        try {
            (kit -s a get-box --name n), (kit get-box --name n -s b), (kit get-box), (kit rm n -s a) |
                Should -Be 'get a n', 'get b n', 'get own ', 'remove n'
            kit | Should -Be 'A command is required. The commands are: get-box, rm.'
        }
        finally { Remove-Module $module }
    }

    It 'is refused for <Case>' -ForEach @(
        @{ Case = 'no command'; With = @{ FromCommand = 'Send-Nothing' }; Message = "*'Send-Nothing', but there is no such command*" }
        @{ Case = 'a native program'; With = @{ FromCommand = 'git' }; Message = '*use KeepUnknown or StopEarly.' }
        @{ Case = 'a script block'; With = @{ FromCommand = { param([scriptblock] $Do) } }; Message = '*-Do of the type ScriptBlock*' }
        @{ Case = 'a credential'; With = @{ FromCommand = { param([pscredential] $As) } }; Message = '*the option As = $false*' }
        @{ Case = 'a stream'; With = @{ FromCommand = { param([IO.Stream[]] $In) } }; Message = '*-In of the type Stream*' }
        @{ Case = 'a mandatory one left out'; With = @{ FromCommand = 'Send-Box'; Option = @{ To = $false } }; Message = '*needs -To*' }
        @{ Case = 'a second action'; With = @{ FromCommand = 'Send-Box'; Action = { } }; Message = '*both FromCommand and Action*' }
        @{ Case = 'words with no home'; With = @{ FromCommand = 'Send-Box'; KeepUnknown = $true }; Message = '*nowhere to put*' }
        @{ Case = 'dependent parameters'; With = @{ FromCommand = { [CmdletBinding()] param($A) dynamicparam { if ($A) { } } } }; Message = '*dynamic*' }
    ) {
        { New-ArgvParser @With } | Should -Throw $Message -ErrorId 'InvalidDeclaration,*'
    }
}

Describe 'How a program that is made from a command ends' {
    BeforeAll {
        Set-Content "$TestDrive/work.ps1" @'
param([Parameter(Mandatory)][ValidateLength(1, 6)][string] $Do)
function Inner([int] $N) { }
switch ($Do) { exit { exit 3 } throw { throw 'broke' } inner { Inner -N x } native { git frob 2>$null } }
if ($Do -eq 'warn') { Write-Error 'careful' }
'done'
'@
        Set-Content "$TestDrive/front.ps1" "Import-Module '$ModulePath'
            ConvertFrom-Argv `$args -Parser (New-ArgvParser -FromCommand `$PSScriptRoot/work.ps1)"
    }

    It 'gives <Code> for [<Line>]' -ForEach @(
        @{ Line = @(); Code = 1; Fault = '^front.ps1: <do> is required.' }
        @{ Line = @('too-long'); Code = 1; Fault = '^front.ps1: <do>: .*\s+usage: ' }
        @{ Line = @('exit'); Code = 3; Fault = '^$' }
        @{ Line = @('throw'); Code = 1; Fault = 'broke' }
        @{ Line = @('inner'); Code = 1; Fault = "(?s)^(?!.*usage).*parameter 'N'" }
        @{ Line = @('warn'); Code = 0; Fault = '(?s)careful' }
        @{ Line = @('native'); Code = 0; Fault = '^$' }
    ) {
        $result = Invoke-ChildPowerShell (@('-File', 'front.ps1') + $Line)
        $result.Error | Should -Match $Fault
        $result.Output.Trim(), $result.ExitCode | Should -Be $(if ($Code) { '' } else { 'done' }), $Code
    }
}
