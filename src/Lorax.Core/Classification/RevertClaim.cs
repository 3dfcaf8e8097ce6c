using Lorax.Text;

namespace Lorax.Classification;

/// <summary>What a revert says that it undoes, in the words of git, the hosts or Conventional Commits.</summary>
/// <param name="Title">The title that it quotes, if any.</param>
internal sealed record RevertClaim(IReadOnlyList<string> Hashes, IReadOnlyList<int> PullRequests, string? Title)
{
    private const string Statement = "This reverts ";
    private const string ShortStatement = "Reverts ";

    /// <summary>The claim of the entry's commit; null when that is no revert.</summary>
    public static RevertClaim? Of(Entry entry)
    {
        Commit commit = entry.Commit;
        bool isDeclared = entry.Type == "revert" || entry.DeclaredType == "revert";
        if (!isDeclared && !LooksLikeRevert(commit))
        {
            return null;
        }

        TitledMessage message = TitledMessage.Parse(commit.Message).Unwrapped();
        string title = RevertTitle.Bare(message.Title);
        string body = WithoutFencedCode(message.Body);
        List<string> hashes = [.. HashesAfter(body, Statement + "commit"), .. HashesAfter(body, "Reverted commit")];
        List<int> numbers = [];
        if (!title.ContainsIgnoreCase("partial"))
        {
            hashes.AddRange(hashes.Count > 0 ? [] : HashesInTitleOrFooter(title, body, isDeclared));
            numbers.AddRange(NumbersOf(title, body, commit.Repository?.WebUrl));
        }

        string? afterPrefix = entry.DeclaredType == "revert" ? entry.Summary : null;
        return new(hashes, numbers, RevertTitle.Undone(title) ?? afterPrefix);
    }

    /// <summary>
    /// Whether a title that starts with "Revert" is backed by a commit or a pull request that it names.
    /// </summary>
    public static bool NamesTarget(string title, string body) =>
        title.StartsAtIgnoreCase("Revert ")
        && (body.Contains(Statement + "commit")
            || NumbersOf(title, body, null).Any()
            || HashesInTitleOrFooter(title, "", readsFooter: false).Count > 0);

    /// <summary>The hashes that follow a phrase, alone or as a list.</summary>
    public static List<string> HashesAfter(string text, string phrase)
    {
        List<string> hashes = [];
        int at = 0;
        while ((at = text.IndexOf(phrase, at, StringComparison.Ordinal)) >= 0)
        {
            at += phrase.Length;
            bool isList = text.At(at) == 's';
            at = ReadHashes(text, isList ? at + 1 : at, isList ? int.MaxValue : 1, hashes);
        }

        return hashes;
    }

    // This runs for every commit, so it copies nothing until the message has a revert's words.
    private static bool LooksLikeRevert(Commit commit)
    {
        string message = commit.Message;
        if (message.StartsAt("Revert ") || message.StartsAt("Reapply "))
        {
            return true;
        }

        if (!message.Contains("everts ") && !message.Contains("Reapply \""))
        {
            return false;
        }

        bool saysSo = commit.Body.StartsAt(Statement)
            || commit.Body.StartsAt(ShortStatement)
            || (message.Contains(Statement) && commit.Subject.ContainsIgnoreCase("revert"))
            || RevertTitle.Undone(RevertTitle.Bare(TitledMessage.Parse(message).Title)) is not null;
        return saysSo && !commit.Subject.ContainsIgnoreCase("partial") && !Bots.QuotesAnotherProject(commit);
    }

    private static string WithoutFencedCode(string body) => string.Join(
        "\n", BodyLines.Read(body).Where(line => line.Kind != LineKind.FencedCode).Select(line => line.Text));

    // Gitea's title is "revert <hash>". Conventional Commits lists the hashes in a Refs footer.
    private static List<string> HashesInTitleOrFooter(string title, string body, bool readsFooter)
    {
        List<string> hashes = [];
        if (WholeTarget(title, "commit") is { } target && target.All(Ascii.IsHex))
        {
            ReadHashes(target, 0, 1, hashes);
        }

        foreach (Footer footer in readsFooter ? MessageBody.Parse(body).Footers : [])
        {
            if (footer.Is("Refs") || footer.Is("Ref") || footer.Is("Reverts"))
            {
                hashes.AddRange(footer.Value.Split(' ', ',', '.').Where(IsHash));
            }
        }

        return hashes;
    }

    // GitLab: "This reverts merge request !12". GitHub: "Reverts acme/widget#12". Azure DevOps: "Reverts !12".
    private static IEnumerable<int> NumbersOf(string title, string body, string? webUrl)
    {
        IEnumerable<string?> references = body.Split('\n')
            .Select(line => After(line, Statement + "merge request ") ?? After(line, ShortStatement))
            .Append(WholeTarget(title, "PR"));
        foreach (string reference in references.OfType<string>().Select(text => text.TrimEnd(' ', '.')))
        {
            int mark = reference.IndexOfAny(['#', '!']);
            int at = mark + 1;
            if (mark >= 0
                && reference.ReadNumber(ref at) is { } number
                && at == reference.Length
                && IsOwnRepository(reference.Substring(0, mark), webUrl))
            {
                yield return number;
            }
        }
    }

    private static bool IsOwnRepository(string path, string? webUrl) =>
        path.Length == 0
        || (path.IndexOf(' ') < 0 && webUrl?.EndsWith("/" + path, StringComparison.OrdinalIgnoreCase) != false);

    // The one word that "Revert 1a2b3c4" or "Revert PR #12" names. With further words, it may undo only a part.
    private static string? WholeTarget(string title, string noun) => title.TrimEnd('.').Split(' ') switch
    {
        [var verb, var target] when IsVerb(verb) => target,
        [var verb, var kind, var target] when IsVerb(verb) && kind == noun => target,
        _ => null,
    };

    private static bool IsVerb(string word) => word.TrimEnd(':').Equals("revert", StringComparison.OrdinalIgnoreCase);

    private static string? After(string line, string start) =>
        line.StartsAt(start) ? line.Substring(start.Length) : null;

    private static bool IsHash(string word) => word.Length >= 7 && word.All(Ascii.IsHex);

    // Returns the index after the last hash that it read.
    private static int ReadHashes(string text, int at, int limit, List<string> hashes)
    {
        for (int count = 0; count < limit; count++)
        {
            int start = text.SkipWhile(at, c => char.IsWhiteSpace(c) || c is ',' or ':' or '`' or '-' or '*');
            start = text.StartsAt("and", start) ? text.SkipWhile(start + "and".Length, char.IsWhiteSpace) : start;
            int end = text.SkipWhile(start, Ascii.IsHex);
            string word = text.Substring(start, end - start);
            if (!IsHash(word))
            {
                break;
            }

            hashes.Add(word);
            at = end;
        }

        return at;
    }
}
