namespace Lorax.Links;

/// <summary>What <c>#12</c> and <c>!12</c> mean on each kind of host.</summary>
internal static class HostNumbers
{
    /// <summary>
    /// Whether <c>#12</c> can be a pull request. Elsewhere they are counted apart, and it is an issue.
    /// </summary>
    public static bool SharesNumbers(this HostKind host) =>
        host is not (HostKind.GitLab or HostKind.AzureDevOps or HostKind.Bitbucket);

    /// <summary>Whether the host itself labels a pull request <c>!12</c>.</summary>
    public static bool WritesExclamationMark(this HostKind host) => host is HostKind.GitLab or HostKind.AzureDevOps;

    /// <summary>Whether the host links <c>!12</c> to a pull request.</summary>
    public static bool ReadsExclamationMark(this HostKind host) =>
        host.WritesExclamationMark() || host == HostKind.Gitea;
}
