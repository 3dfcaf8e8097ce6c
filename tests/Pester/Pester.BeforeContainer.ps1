# Pester reads this before each test file in this folder.

# Git makes its objects read-only, which on Windows stops Pester from removing the test drive.
AfterAll {
    if ($env:OS -eq 'Windows_NT') {
        Get-ChildItem $TestDrive -Recurse -Force -File -Attributes ReadOnly | ForEach-Object { $_.IsReadOnly = $false }
    }
}
