#Requires -Version 7.4 -Modules Lorax
<#
.SYNOPSIS
Hides a repository's last releases in turn, and compares Lorax's next version with the one that was chosen.

.DESCRIPTION
For each release, a scratch clone loses that tag and every newer one, of any family, and stands on the tagged commit.
It is on the default branch if the commit was made there, and detached otherwise. Lorax gets no settings, and only a
pre-release's label. The repository itself is not changed.

.EXAMPLE
./benchmarks/Measure-NextVersion.ps1 ../tokio -Family '^tokio-\d'
#>
param(
    [Parameter(Mandatory)] [string] $Path,

    # A regular expression for the product's own tags. It picks the releases and judges the answers.
    [Parameter(Mandatory)] [string] $Family,

    [int] $Last = 5
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

$clone = Join-Path ([IO.Path]::GetTempPath()) ([IO.Path]::GetRandomFileName())
git clone --quiet --shared --bare --single-branch $Path $clone
try {
    git -C $clone fetch --quiet --tags (Convert-Path $Path)
    $remote = git -C $Path config --default (Convert-Path $Path) remote.origin.url
    git -C $clone config remote.origin.url $remote
    $branch = git -C $clone symbolic-ref HEAD
    $onBranch = [Collections.Generic.HashSet[string]] [string[]] (git -C $clone rev-list --first-parent HEAD)
    git -C $clone update-ref -d $branch

    $found = 0
    foreach ($tag in git -C $clone tag --sort=-version:refname --sort=-creatordate) {
        if ($tag -notmatch $Family) {
            $null = git -C $clone tag --delete $tag
            continue
        }

        $commit = git -C $clone rev-parse "refs/tags/$tag^{commit}"
        $null = git -C $clone tag --delete $tag
        git -C $clone update-ref --no-deref HEAD $commit
        git -C $clone update-ref -d $branch
        if ($onBranch.Contains($commit)) {
            git -C $clone update-ref $branch $commit
            git -C $clone symbolic-ref HEAD $branch
        }

        $label = @{}
        if ($tag -match '\d[-.]?(?<name>alpha|beta|cr|dev|next|preview|rc)[-.]?\d*$') { $label.Prerelease = $Matches.name }
        $next = Get-LoraxNextVersion $clone @label -WarningAction SilentlyContinue
        [pscustomobject]@{
            Tag           = $tag
            Next          = $next.Next
            Current       = $next.Current
            IsRightFamily = $next.Next -match $Family -and $next.Current -match $Family
            IsRight       = $next.Next -ceq $tag
            Reason        = $next.Reason
        }

        if (++$found -eq $Last) { break }
    }
}
finally {
    Remove-Item $clone -Recurse -Force
}
