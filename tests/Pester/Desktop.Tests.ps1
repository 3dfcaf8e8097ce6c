# Reads the build for Windows PowerShell without running it, so that every platform can check it.
Describe 'The build for Windows PowerShell' -Skip:($PSEdition -eq 'Desktop') {
    BeforeAll {
        . "$PSScriptRoot/Common.ps1"

        function Read-Assembly([string] $Path) {
            $file = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead($Path))
            try {
                $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($file)
                [pscustomobject]@{
                    Own = $metadata.GetAssemblyDefinition().GetAssemblyName()
                    References = $metadata.AssemblyReferences | ForEach-Object {
                        $metadata.GetAssemblyReference($_).GetAssemblyName()
                    }
                }
            }
            finally { $file.Dispose() }
        }

        $assemblies = Convert-Path "$(Split-Path $ModulePath)/Desktop/*.dll" | ForEach-Object { Read-Assembly $_ }
    }

    # .NET Framework binds an unsigned library by its name alone, so another module's copy could take its place.
    It 'has only signed libraries' {
        $unsigned = $assemblies.Own | Where-Object { -not $_.GetPublicKeyToken() }
        $unsigned.Name | Should -Contain 'Lorax.Core'
        $unsigned.Name -notlike 'Lorax.*' | Should -BeNullOrEmpty
    }

    It 'ships all that it refers to and Windows lacks' {
        $inWindows = 'mscorlib', 'netstandard', 'Microsoft.CSharp', 'System', 'System.Core', 'System.Data',
            'System.Management.Automation', 'System.Numerics', 'System.Runtime.Serialization', 'System.Xml',
            'System.Xml.Linq'
        $needed = @($assemblies.References | Where-Object Name -NotIn $inWindows)
        $needed.Name | Should -Contain 'Lorax.Core'
        $missing = foreach ($reference in $needed) {
            $shipped = $assemblies.Own | Where-Object Name -EQ $reference.Name
            if (-not $shipped -or $shipped.Version -lt $reference.Version) { $reference.FullName }
        }
        $missing | Should -BeNullOrEmpty
    }
}
