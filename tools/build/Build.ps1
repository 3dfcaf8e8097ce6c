# Compiles the module and stages it in out/Lorax.
param([switch] $Quick, [switch] $EveryPlatform, [switch] $NoHelp)

$root = Convert-Path "$PSScriptRoot/../.."
$stage = "$root/out/Lorax"
$built = "$root/out/build/bin/Lorax.PowerShell"
$options = if ($Quick) { '--framework', 'net8.0', '-p:RunAnalyzers=false' }
dotnet build "$root/src/Lorax.PowerShell" --configuration Release --verbosity quiet $options

if (Test-Path $stage) { Remove-Item $stage -Recurse -Force }
$null = New-Item "$stage/Core/private", "$stage/Desktop" -ItemType Directory

# PowerShell 7 ships Newtonsoft.Json. Whatever is in private/ loads in Lorax's own context.
Copy-Item "$built/release_net8.0/*.dll" "$stage/Core/private" -Exclude Newtonsoft.Json.dll
Move-Item "$stage/Core/private/Lorax.Loader.dll", "$stage/Core/private/Lorax.PowerShell.dll" "$stage/Core"
if (-not $Quick) { Copy-Item "$built/release_net472/*.dll" "$stage/Desktop" }

$platforms = Get-ChildItem "$built/release_net8.0/runtimes" | Where-Object Name -Match '-(x64|arm64)$|^win-x86$'
foreach ($platform in $platforms) {
    # Under Windows PowerShell, LibGit2Sharp looks in lib/win32 beside itself.
    $folder = $platform.Name -match '^win-(.+)' ? "Desktop/lib/win32/$($Matches[1])" : "native/$($platform.Name)"
    Copy-Item "$platform/native" "$stage/$folder" -Recurse
}

Copy-Item "$root/LICENSE", "$root/THIRD-PARTY-NOTICES.md", "$root/licenses", "$root/lorax.schema.json" $stage -Recurse
Copy-Item "$root/src/Lorax.PowerShell/*.ps1xml" $stage
# The checkout's manifest points into the stage, so that it can be imported too.
(Get-Content "$root/Lorax.psd1" -Raw) -replace '(?<=[''"])out/Lorax/' | Set-Content "$stage/Lorax.psd1" -NoNewline
if ($Quick) { return }

if (-not $NoHelp) {
    dotnet run --project "$root/tools/HelpConverter" --configuration Release -- "$root/docs/help" "$stage/en-US"
    # Get-Help looks beside the manifest that was imported, which may be the checkout's.
    Copy-Item "$stage/en-US" $root -Recurse -Force
}
& "$PSScriptRoot/Add-PrecompiledCode.ps1" -EveryPlatform:$EveryPlatform
