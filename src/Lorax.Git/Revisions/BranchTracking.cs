using Lorax.Text;

namespace Lorax.Git.Revisions;

/// <summary>Finds the references behind <c>@{upstream}</c> and <c>@{push}</c>, from git's settings.</summary>
internal sealed class BranchTracking(GitConfiguration configuration)
{
    private const string Branches = "refs/heads/";

    /// <summary>The reference that a branch pulls from, as this repository knows it; null when there is none.</summary>
    public string? Upstream(string branch)
    {
        string? remote = configuration.Last($"branch.{branch}.remote");
        string? merged = configuration.All($"branch.{branch}.merge").FirstOrDefault();
        if (remote is null || merged is null)
        {
            return null;
        }

        // A dot is the repository itself.
        return remote == "." ? merged : Tracking(remote, merged);
    }

    /// <summary>
    /// The reference that tracks where <c>git push</c> would send a branch; null when it would refuse.
    /// </summary>
    public string? Push(string branch)
    {
        string remote = configuration.Last($"branch.{branch}.pushremote")
            ?? configuration.Last("remote.pushdefault")
            ?? configuration.Last($"branch.{branch}.remote")
            ?? DefaultRemote();
        List<string> pushRefspecs = [.. configuration.All($"remote.{remote}.push")];
        if (pushRefspecs.Count > 0)
        {
            return Apply(pushRefspecs, Branches + branch) is { } destination ? Tracking(remote, destination) : null;
        }

        string? sameName = Tracking(remote, Branches + branch);
        if (configuration.IsTrue($"remote.{remote}.mirror") == true)
        {
            return sameName;
        }

        return configuration.Last("push.default") switch
        {
            "nothing" => null,
            "current" or "matching" => sameName,
            "upstream" or "tracking" => Upstream(branch),
            _ => Upstream(branch) == sameName ? sameName : null,
        };
    }

    /// <summary>Where the first refspec that fits sends a reference.</summary>
    private static string? Apply(IEnumerable<string> refspecs, string reference) =>
        refspecs.Select(refspec => Apply(refspec, reference)).FirstOrDefault(destination => destination is not null);

    private static string? Apply(string refspec, string reference)
    {
        if (refspec.TrimStart('+').Split(':') is not [string source, string destination])
        {
            return null;
        }

        if (source.Split('*') is not [string before, string after])
        {
            return source == reference ? destination : null;
        }

        int length = reference.Length - before.Length - after.Length;
        bool fits = length >= 0 && reference.StartsAt(before) && reference.EndsWith(after, StringComparison.Ordinal);
        return fits ? destination.Replace("*", reference.Substring(before.Length, length)) : null;
    }

    private string? Tracking(string remote, string reference) =>
        Apply(configuration.All($"remote.{remote}.fetch"), reference);

    private string DefaultRemote()
    {
        HashSet<string> remotes = [.. configuration.InSubsections("remote", "url").Select(url => url.Subsection)];
        return remotes.Count == 1 ? remotes.First() : "origin";
    }
}
