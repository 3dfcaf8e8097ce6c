# Pester reads this before each test file in this folder.

AfterAll {
    # Add-TestCommit leaves its date set, which would date the next file's releases.
    $env:GIT_AUTHOR_DATE = $env:GIT_COMMITTER_DATE = $null

    # Git makes its objects read-only, which on Windows stops Pester from removing the test drive.
    if ($env:OS -eq 'Windows_NT') {
        Get-ChildItem $TestDrive -Recurse -Force -File -Attributes ReadOnly | ForEach-Object { $_.IsReadOnly = $false }
    }
}
