# Gives what a help page must say of a command, in the form of PlatyPS's schema 2024-05-01: the syntax of each parameter
# set, and the YAML of each parameter.
param([Parameter(Mandatory)] [Management.Automation.CommandInfo] $Command)

$common = [Management.Automation.Cmdlet]::CommonParameters

function Get-PlainType([type] $Type) {
    [Nullable]::GetUnderlyingType($Type) ?? $Type
}

function Format-YamlList([string] $Key, [string[]] $Item) {
    if (-not $Item) { return "${Key}: []" }
    "${Key}:`n" + ($Item.ForEach({ "- $_" }) -join "`n")
}

function Format-YamlBoolean([string] $Key, [bool] $Value) {
    "${Key}: $("$Value".ToLowerInvariant())"
}

function Format-Membership([string] $SetName, [Management.Automation.ParameterSetMetadata] $Set) {
    @(
        "Name: $($SetName -replace '^__AllParameterSets$', '(All)')"
        "Position: $($Set.Position -lt 0 ? 'Named' : $Set.Position)"
        Format-YamlBoolean IsRequired $Set.IsMandatory
        Format-YamlBoolean ValueFromPipeline $Set.ValueFromPipeline
        Format-YamlBoolean ValueFromPipelineByPropertyName $Set.ValueFromPipelineByPropertyName
        Format-YamlBoolean ValueFromRemainingArguments $Set.ValueFromRemainingArguments
    ) -join "`n  "
}

# Each key's whole text. DefaultValue and HelpMessage are an author's to write, so these are only where they start.
function Get-Yaml([Management.Automation.ParameterMetadata] $Parameter) {
    $type = Get-PlainType $Parameter.ParameterType
    $attributes = $Parameter.Attributes
    $choices = $type.IsEnum ? [Enum]::GetNames($type) : $attributes.Where({ $_ -is [ValidateSet] }).ValidValues
    $sets = $Parameter.ParameterSets.GetEnumerator() | ForEach-Object { Format-Membership $_.Key $_.Value }
    [ordered]@{
        Type = "Type: $($type.ToString())"
        DefaultValue = "DefaultValue: ''"
        SupportsWildcards = Format-YamlBoolean SupportsWildcards $attributes.Where({ $_ -is [SupportsWildcards] }).Count
        Aliases = Format-YamlList Aliases $Parameter.Aliases
        ParameterSets = Format-YamlList ParameterSets $sets
        DontShow = Format-YamlBoolean DontShow $attributes.Where({ $_ -is [Parameter] -and $_.DontShow }).Count
        AcceptedValues = Format-YamlList AcceptedValues $choices
        HelpMessage = "HelpMessage: ''"
    }
}

function Format-ParameterSyntax([Management.Automation.CommandParameterInfo] $Parameter) {
    $text = $Parameter.Position -ge 0 ? "[-$($Parameter.Name)]" : "-$($Parameter.Name)"
    if ($Parameter.ParameterType -ne [switch]) {
        $typeName = [Microsoft.PowerShell.ToStringCodeMethods]::Type((Get-PlainType $Parameter.ParameterType))
        $text += " <$($typeName -replace '(\w+\.)+')>"
    }
    $Parameter.IsMandatory ? $text : "[$text]"
}

# Positional parameters come first, and then those that are required.
function Get-Syntax([Management.Automation.CommandParameterSetInfo] $Set) {
    $order = { $_.Position -lt 0 ? [int]::MaxValue : $_.Position }, { -not $_.IsMandatory }
    $parameters = $Set.Parameters | Where-Object Name -NotIn $common | Sort-Object $order -Stable
    [pscustomobject]@{
        Heading = $Set.IsDefault ? "$($Set.Name) (Default)" : $Set.Name
        Words = @($Command.Name; $parameters | ForEach-Object { Format-ParameterSyntax $_ }; '[<CommonParameters>]')
    }
}

[pscustomobject]@{
    Syntax = @($Command.ParameterSets | ForEach-Object { Get-Syntax $_ })
    Parameters = @(
        foreach ($parameter in $Command.Parameters.Values | Where-Object Name -NotIn $common | Sort-Object Name) {
            [pscustomobject]@{ Name = $parameter.Name; Yaml = Get-Yaml $parameter }
        }
    )
}
