# Adds ReadyToRun copies of the staged assemblies. They only save time, so the build goes on without them.
param([switch] $EveryPlatform)

$root = Convert-Path "$PSScriptRoot/../.."
$project = "$root/tools/Precompiler/Precompiler.csproj"
$framework = ([xml](Get-Content $project -Raw)).Project.PropertyGroup.TargetFramework
$system = if ($IsWindows) { 'win' } elseif ($IsMacOS) { 'osx' } else { 'linux' }
$platforms =
    if ($EveryPlatform) { 'linux-x64', 'linux-arm64', 'osx-arm64', 'win-x64' }
    else { "$system-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant() }

$PSNativeCommandUseErrorActionPreference = $false
foreach ($platform in $platforms) {
    $output = "$root/out/Lorax/precompiled/$framework/$platform"
    # The SDK goes by file times, and would keep code made from a library that was since downgraded.
    Remove-Item "$root/out/build/obj/Precompiler/release_$platform/R2R" -Recurse -ErrorAction Ignore
    $log = dotnet publish $project --configuration Release --runtime $platform --output $output --verbosity quiet `
        "-p:Stage=$root/out/Lorax/Core" "-p:PowerShellHome=$PSHOME"
    if ($LASTEXITCODE -ne 0) {
        Remove-Item $output -Recurse -ErrorAction Ignore
        $cause = @($log -match 'error')[0]
        Write-Warning "Lorax was not precompiled for $platform, and will start more slowly there: $cause"
        $global:LASTEXITCODE = 0
    }
}
