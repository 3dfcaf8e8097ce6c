using LibGit2Sharp;
using Lorax.Git.Objects;

namespace Lorax.Git.Readers;

/// <summary>The reader that needs no git program.</summary>
internal sealed class LibGit2Reader : RepositoryReader
{
    private readonly Repository _repository;
    private LibGit2Names? _names;

    private LibGit2Reader(RepositoryLocation location)
        : base(location)
    {
        _repository = new Repository(location.EntryPoint);
        try
        {
            PackIndex.CheckAll(location.ReadObjectDirectories());
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            _repository.Dispose();
            throw GitErrors.From(location.Root, failure);
        }
    }

    public override string Name => "libgit2";

    public static new LibGit2Reader Open(RepositoryLocation location)
    {
        if (LibGit2.WhyUnusable is { } cause)
        {
            throw GitErrors.GitNeeded(location.Root, $"libgit2 does not load on this system ({cause})");
        }

        try
        {
            return new LibGit2Reader(location);
        }
        catch (LibGit2SharpException refusal)
        {
            throw Refusal(location.Root, refusal.Message);
        }
    }

    public override ObjectStore OpenObjects() => new LibGit2Store(Location);

    public override Dictionary<string, string> ReadReferences(string prefix) => ReportingDamage(() =>
    {
        var references = new Dictionary<string, string>();
        foreach (Reference reference in _repository.Refs.FromGlob(prefix + "*"))
        {
            if (reference?.ResolveToDirectReference() is { } direct)
            {
                references[reference.CanonicalName.Substring(prefix.Length)] = direct.TargetIdentifier;
            }
        }

        return references;
    });

    public override string? Resolve(string name)
    {
        if (name == "HEAD")
        {
            // A lookup would call a branch whose commit is lost unborn.
            return ReportingDamage(() => _repository.Refs.Head?.ResolveToDirectReference()?.TargetIdentifier);
        }

        return (_names ??= new LibGit2Names(_repository, this)).Resolve(name);
    }

    public override void Dispose()
    {
        _repository.Dispose();
        base.Dispose();
    }

    protected override GitConfiguration ReadConfiguration() => LibGit2Configuration.Read(Location);

    private static LoraxException Refusal(string root, string cause)
    {
        if (cause.Contains("not owned by"))
        {
            return GitErrors.NotOwned(root);
        }

        bool isNewFormat = cause.Contains("unsupported") || cause.Contains("object format");
        return isNewFormat
            ? GitErrors.GitNeeded(root, $"libgit2 cannot open it ({cause})")
            : GitErrors.From(root, new InvalidDataException(cause));
    }

    private static T ReportingDamage<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (LibGit2SharpException failure)
        {
            throw new InvalidDataException(failure.Message, failure);
        }
    }
}
