# Runs the steps of a page as a reader would, and compares what they print with what the page shows.

# -WhatIf writes to the host, past every stream. So the examples run in a host that keeps its text.
if (-not ('RecordingHost' -as [type])) {
    Add-Type @'
using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Host;

public class RecordingHost : PSHost
{
    private readonly Guid id = Guid.NewGuid();
    private readonly RecordingConsole console = new RecordingConsole();

    public override string Name { get { return "RecordingHost"; } }
    public override Version Version { get { return new Version(1, 0); } }
    public override Guid InstanceId { get { return id; } }
    public override PSHostUserInterface UI { get { return console; } }
    public override CultureInfo CurrentCulture { get { return CultureInfo.InvariantCulture; } }
    public override CultureInfo CurrentUICulture { get { return CultureInfo.CurrentUICulture; } }
    public override void SetShouldExit(int code) { }
    public override void EnterNestedPrompt() { }
    public override void ExitNestedPrompt() { }
    public override void NotifyBeginApplication() { }
    public override void NotifyEndApplication() { }
}

public class RecordingConsole : PSHostUserInterface
{
    public readonly System.Text.StringBuilder Text = new System.Text.StringBuilder();

    public override PSHostRawUserInterface RawUI { get { return null; } }
    public override void Write(string text) { Text.Append(text); }
    public override void Write(ConsoleColor front, ConsoleColor back, string text) { Write(text); }
    public override void WriteLine(string text) { Write(text + "\n"); }
    public override void WriteErrorLine(string text) { WriteLine(text); }
    public override void WriteDebugLine(string text) { WriteLine("DEBUG: " + text); }
    public override void WriteVerboseLine(string text) { WriteLine("VERBOSE: " + text); }
    public override void WriteWarningLine(string text) { WriteLine("WARNING: " + text); }
    public override void WriteProgress(long source, ProgressRecord record) { }

    // No example may ask a question.
    public override string ReadLine() { throw new NotSupportedException(); }
    public override System.Security.SecureString ReadLineAsSecureString() { throw new NotSupportedException(); }
    public override Dictionary<string, PSObject> Prompt(string a, string b, Collection<FieldDescription> c)
    { throw new NotSupportedException(); }
    public override int PromptForChoice(string a, string b, Collection<ChoiceDescription> c, int d)
    { throw new NotSupportedException(); }
    public override PSCredential PromptForCredential(string a, string b, string c, string d)
    { throw new NotSupportedException(); }
    public override PSCredential PromptForCredential(
        string a, string b, string c, string d, PSCredentialTypes e, PSCredentialUIOptions f)
    { throw new NotSupportedException(); }
}
'@
}

# Runs inside the session. It prints text as it comes and other objects as PowerShell formats them, and outputs
# whether the example failed.
$PrintExample = {
    [Threading.Thread]::CurrentThread.CurrentCulture = [cultureinfo]::InvariantCulture
    $global:LASTEXITCODE = 0
    $exampleState = @{ Objects = [Collections.ArrayList]@(); Failed = $false }

    function Write-ExampleObject {
        if ($exampleState.Objects.Count -eq 0) { return }

        # PowerShell's versions pad tables and lists differently.
        $text = ($exampleState.Objects | Out-String -Width 120) -replace '[ \r]+\n', "`n" -replace '\n{3,}', "`n`n"
        $Host.UI.WriteLine($text.Trim("`n"))
        $exampleState.Objects.Clear()
    }

    try {
        . ([scriptblock]::Create($ExampleCode)) 2>&1 | ForEach-Object {
            if ($_ -is [Management.Automation.ErrorRecord]) { $exampleState.Failed = $true }
            if ($_ -is [string] -or $_ -is [Management.Automation.ErrorRecord]) {
                Write-ExampleObject
                $Host.UI.WriteLine("$_")
            }
            else { $null = $exampleState.Objects.Add($_) }
        }
        Write-ExampleObject
    }
    catch {
        $exampleState.Failed = $true
        $Host.UI.WriteLine("$($_.InvocationInfo.MyCommand): $_")
    }
    $exampleState.Failed -or $LASTEXITCODE -ne 0
}

# Pages call the sample's folder ~/widget. Only its last name is looked for, since a system may have several ways
# to spell the rest.
function Hide-Folder([string] $Text, [string] $Folder) {
    $name = [regex]::Escape((Split-Path $Folder -Leaf))
    $Text -replace "(?:[A-Z]:)?[\\/][^'`"\n]*$name", '~/widget' -replace '(?<=~/widget)\\', '/'
}

# A release has today's date, and so its commit has another hash each time. A page may show any date and hash there.
function ConvertTo-OutputPattern([string] $Printed, [string] $Folder, [datetime] $Started) {
    $pattern = [regex]::Escape($Printed)
    foreach ($day in $Started, [datetime]::Now) {
        $pattern = $pattern.Replace($day.ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture), '\d{4}-\d\d-\d\d')
    }
    if ($Printed -match '[0-9a-f]{40}') {
        # The sample's own commits do not have the trailer that New-LoraxRelease writes.
        $newCommit = git -C $Folder rev-list --max-count=1 '--grep=^Changelog: skip' HEAD
        if ($newCommit) { $pattern = $pattern.Replace($newCommit, '[0-9a-f]{40}') }
    }
    "\A$pattern\z"
}

function Invoke-Example($Step, [powershell] $Shell, [Text.StringBuilder] $Console, [string] $Folder) {
    $started = [datetime]::Now
    $null = $Console.Clear()
    $Shell.Commands.Clear()
    $Shell.Runspace.SessionStateProxy.SetVariable('ExampleCode', $Step.Block.Code)
    $failed = $Shell.AddScript($PrintExample.ToString()).Invoke()[0]

    $printed = Hide-Folder ($Console.ToString() -replace '\r').Trim("`n") $Folder
    $shown = "$($Step.Output.Code)".Trim("`n")
    [pscustomobject]@{
        Step    = $Step
        Printed = $printed
        Shown   = $shown
        Agrees  = $shown -cmatch (ConvertTo-OutputPattern $printed $Folder $started)
        Failed  = $failed
    }
}

# Takes the steps in order, in a new session and a new copy of the sample repository. Outputs each example's result.
function Invoke-ExampleSession([object[]] $Step, [string] $Sample, [string] $Module) {
    $folder = Join-Path (Split-Path $Sample) ([IO.Path]::GetRandomFileName())
    Copy-Item $Sample $folder -Recurse -Force

    $recorder = New-Object RecordingHost
    $shell = [powershell]::Create()
    $shell.Runspace = [runspacefactory]::CreateRunspace($recorder)
    try {
        $shell.Runspace.Open()
        $start = 'Import-Module $args[0]; Set-Location -LiteralPath $args[1]'
        $null = $shell.AddScript($start).AddArgument($Module).AddArgument($folder).Invoke()
        foreach ($one in $Step) {
            switch ($one.Role) {
                'File' { $null = New-Item (Join-Path $folder $one.FileName) -Force -Value $one.Block.Code }
                'Example' { Invoke-Example $one $shell $recorder.UI.Text $folder }
            }
        }
    }
    finally {
        $shell.Runspace.Dispose()
        $shell.Dispose()
    }
}
