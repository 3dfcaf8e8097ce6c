# Adds to a command's help page what is new, and corrects the syntax and the YAML where they are no longer true.
# Every other byte stays. PlatyPS's own Update-MarkdownCommandHelp is not used, because it rewrites the whole page.
# Returns the file if it changed.
param([Parameter(Mandatory)] [Management.Automation.CommandInfo] $Command, [Parameter(Mandatory)] [string] $Path)

$fence = '```'
$syntaxWidth = 100
$authorsKeys = 'DefaultValue', 'HelpMessage'

function Get-NewPage {
    $today = [datetime]::Today.ToString('MM/dd/yyyy', [cultureinfo]::InvariantCulture)
    (Get-Content "$PSScriptRoot/HelpPage.template" -Raw).Replace('%NAME%', $Command.Name).Replace('%DATE%', $today)
}

function Edit-Text([string] $Text, [Text.RegularExpressions.Capture] $Old, [string] $New) {
    $Text.Remove($Old.Index, $Old.Length).Insert($Old.Index, $New)
}

# The text under a second-level heading.
function Find-Section([string] $Page, [string] $Title) {
    $match = [regex]::Match($Page, "(?ms)^## $Title\n(.*?)^## [A-Z ]+$")
    if (-not $match.Success) { throw "$Path has no section '## $Title' with another after it." }
    $match.Groups[1]
}

# The same for every way to write a value: a list in any order or on one line, quotes, and a nullable type in full.
function Get-YamlMeaning([string] $Yaml) {
    $value = $Yaml -replace '^\w+:' -replace 'System\.Nullable`1\[(.*)\]', '$1' -replace '^\s*\[(.*)\]\s*$', '$1'
    $items = $value -split '\n *- |,' -replace '[\s''"]'
    ($items -ne '' | Sort-Object) -join ','
}

function Update-Yaml([string] $Yaml, [Collections.IDictionary] $Wanted) {
    foreach ($key in $Wanted.Keys) {
        $written = [regex]::Match($Yaml, "(?m)^${key}:.*(\n[- ].*)*")
        if (-not $written.Success) {
            $Yaml += $Wanted[$key] + "`n"
        }
        elseif ($key -notin $authorsKeys -and (Get-YamlMeaning $written.Value) -ne (Get-YamlMeaning $Wanted[$key])) {
            $Yaml = Edit-Text $Yaml $written $Wanted[$key]
        }
    }
    $Yaml
}

# A new parameter goes in alphabetical order, and before the common parameters.
function Add-Parameter([string] $Section, [psobject] $Parameter) {
    $next = [regex]::Matches($Section, '(?m)^### (?:-(\w+)|CommonParameters)$') |
        Where-Object { -not $_.Groups[1].Success -or $_.Groups[1].Value -gt $Parameter.Name } |
        Select-Object -First 1
    $lines = "### -$($Parameter.Name)", '', '{{ Fill in the description }}', '', "${fence}yaml"
    $lines += @($Parameter.Yaml.Values) + $fence, '', ''
    $Section.Insert($next ? $next.Index : $Section.Length, $lines -join "`n")
}

function Update-ParameterSection([string] $Section, [psobject[]] $Parameters) {
    foreach ($parameter in $Parameters) {
        $written = [regex]::Match($Section, "(?ms)^### -$($parameter.Name)\n(?:(?!^### ).)*^${fence}yaml\n(.*?)^$fence")
        if ($written.Success) {
            $yaml = $written.Groups[1]
            $Section = Edit-Text $Section $yaml (Update-Yaml $yaml.Value $parameter.Yaml)
        }
        elseif ($Section -cmatch "(?m)^### -$($parameter.Name)$") {
            throw "In $Path, -$($parameter.Name) has no yaml block. Remove its section to have a new one made."
        }
        else {
            $Section = Add-Parameter $Section $parameter
        }
    }

    # The parameter may only have been renamed, so its description is not thrown away.
    $documented = [regex]::Matches($Section, '(?m)^### -(\w+)$') | ForEach-Object { $_.Groups[1].Value }
    foreach ($name in $documented | Where-Object { $_ -cnotin $Parameters.Name }) {
        Write-Warning "$Path describes -$name, which $($Command.Name) does not have. Remove or rename its section."
    }
    $Section
}

function Format-Syntax([psobject] $Set) {
    $lines = @($Set.Words[0])
    foreach ($word in $Set.Words | Select-Object -Skip 1) {
        if ("$($lines[-1]) $word".Length -gt $syntaxWidth) { $lines += '' }
        $lines[-1] += " $word"
    }
    "`n### $($Set.Heading)`n`n$fence`n$($lines -join "`n")`n$fence`n"
}

# The same however the parameters are ordered and wrapped, and whether a type is spelt int or Int32.
function Get-SyntaxMeaning([string] $Syntax) {
    $words = -split ($Syntax -replace '(?<=<)[\w.\[\]]+(?=>)', { ($_.Value -as [type]) ?? $_.Value })
    ($words -replace '(\w+\.)+' | Sort-Object) -join ' '
}

function Update-SyntaxSection([string] $Section, [psobject[]] $Sets) {
    $written = [regex]::Matches($Section, "(?ms)\n### .*?^$fence\w*\n.*?^$fence\n").Value
    $wanted = @($Sets | ForEach-Object { Format-Syntax $_ })
    $kept = @(foreach ($syntax in $wanted) {
        $meaning = Get-SyntaxMeaning $syntax
        ($written | Where-Object { (Get-SyntaxMeaning $_) -eq $meaning } | Select-Object -First 1) ?? $syntax
    })
    $isTrue = @($written).Count -eq $kept.Count -and -not $kept.Where({ $_ -cnotin $written })
    $isTrue ? $Section : ($kept -join '') + "`n"
}

$Path = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path)
$facts = & "$PSScriptRoot/Get-HelpFact.ps1" $Command
$before = [IO.File]::Exists($Path) ? [IO.File]::ReadAllText($Path) : $null
$page = ($before ?? (Get-NewPage)).Replace("`r`n", "`n")

$section = Find-Section $page SYNTAX
$page = Edit-Text $page $section (Update-SyntaxSection $section.Value $facts.Syntax)
$section = Find-Section $page PARAMETERS
$page = Edit-Text $page $section (Update-ParameterSection $section.Value $facts.Parameters)

if ($before -match '\r\n') { $page = $page.Replace("`n", "`r`n") }
if ($page -cne $before) {
    [IO.File]::WriteAllText($Path, $page)
    Get-Item -LiteralPath $Path
}
