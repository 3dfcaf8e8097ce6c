# Finds the manual's pages, and says what each of their code blocks is. CONTRIBUTING.md has the conventions.
$ManualRoot = Convert-Path "$PSScriptRoot/../../.."

# Every page, as a path from the checkout's root.
function Get-ManualPage {
    'README.md', 'CONTRIBUTING.md'
    foreach ($file in Get-ChildItem "$ManualRoot/docs" -Recurse -Filter *.md) {
        $file.FullName.Substring($ManualRoot.Length + 1) -replace '\\', '/'
    }
}

function Read-ManualPage([string] $Page) {
    [IO.File]::ReadAllText((Join-Path $ManualRoot $Page)) -replace '\r'
}

# Each fenced block, with the text between it and the block before. A block in a list may be indented.
function Get-CodeBlock([string] $Text) {
    $fenced = '(?ms)^(?<indent> *)(?<fence>`{3,}|~{3,})(?<language>[^\n`]*)\n(?<code>.*?)^\k<indent>\k<fence>$'
    $position = 0
    foreach ($found in [regex]::Matches($Text, $fenced)) {
        $before = $Text.Substring(0, $found.Index)
        [pscustomobject]@{
            Language = $found.Groups['language'].Value.Trim()
            Code     = $found.Groups['code'].Value -replace "(?m)^$($found.Groups['indent'].Value)"
            Lead     = $before.Substring($position).Trim()
            Line     = $before.Split("`n").Count
            Start    = $found.Index
            End      = $found.Index + $found.Length
        }
        $position = $found.Index + $found.Length
    }
}

# What the tests do with a block that is not an example's output.
function Get-BlockRole($Block) {
    $paragraph = ($Block.Lead -split '\n\n')[-1]
    if ($paragraph -match '<!-- not checked: \S.* -->$') { return 'Exempt' }
    if ($paragraph -match 'Save\s+this\s+as\s+`') { return 'File' }

    switch ($Block.Language) {
        'powershell' { 'Example' }
        { $_ -in 'json', 'jsonc' } { 'Settings' }
        { $_ -in 'sh', 'yaml', 'csharp' } { 'Exempt' }
        default { 'Stray' }
    }
}

# A page's blocks as steps. A block that directly follows an example is that example's Output.
function Get-ExampleStep([string] $Text) {
    $session = ''
    $isSyntax = $false
    $previous = $null
    foreach ($block in Get-CodeBlock $Text) {
        # A command's page has a session for each example, and its syntax is held to the command elsewhere.
        foreach ($heading in [regex]::Matches($block.Lead, '(?m)^(## |### Example \d).*')) {
            $isSyntax = $heading.Value -ceq '## SYNTAX'
            if ($heading.Value.StartsWith('###')) { $session = $heading.Value.Substring(4) }
        }
        if ($isSyntax) { continue }

        $followsCode = -not $block.Lead -and $previous.Block.Language -eq 'powershell' -and $previous.Role -ne 'File'
        if ($followsCode -and -not $previous.Output -and $block.Language -in 'text', 'markdown', 'json', 'html') {
            $previous.Output = $block
            continue
        }

        $previous = [pscustomobject]@{
            Role     = Get-BlockRole $block
            Block    = $block
            Output   = $null
            FileName = [regex]::Match($block.Lead, '(?s).*Save\s+this\s+as\s+`(.+?)`').Groups[1].Value
            Session  = $session
        }
        $previous
    }
}
