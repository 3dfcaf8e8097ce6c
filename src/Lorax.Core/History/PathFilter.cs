using Lorax.Text;

namespace Lorax.History;

/// <summary>Chooses a monorepo package's commits by the files that they change.</summary>
/// <remarks>A pattern names a file or a folder from the root. As in git, <c>*</c> matches slashes too.</remarks>
internal sealed class PathFilter(IEnumerable<string> include, IEnumerable<string> exclude)
{
    private readonly PathPattern[] _include = [.. include.Select(text => new PathPattern(text))];
    private readonly PathPattern[] _exclude = [.. exclude.Select(text => new PathPattern(text))];

    /// <summary>Why a commit that changes these files is left out, or null when it is kept.</summary>
    public string? Reject(IReadOnlyList<string> paths)
    {
        NoteMatches(paths);
        bool anyIncluded = false;
        foreach (string path in paths)
        {
            if (_include.Length == 0 || Matches(_include, path))
            {
                anyIncluded = true;
                if (!Matches(_exclude, path))
                {
                    return null;
                }
            }
        }

        if (anyIncluded)
        {
            return "it changes only excluded paths";
        }

        return _include.Length > 0 ? "it changes no included path" : null;
    }

    /// <summary>Warns of each pattern that matches neither a change met so far nor a file at the range's end.</summary>
    /// <param name="listFiles">Gives the files at the range's end, or null when they cannot be known.</param>
    public void WarnOfUnmatched(Func<IReadOnlyList<string>?> listFiles, Reporter reporter)
    {
        if (_include.Concat(_exclude).All(pattern => pattern.HasMatched) || listFiles() is not { } files)
        {
            return;
        }

        NoteMatches(files);
        foreach (PathPattern pattern in _include.Concat(_exclude).Where(pattern => !pattern.HasMatched))
        {
            var anyCase = new PathPattern(pattern.Text.ToLowerInvariant());
            string? nearMiss = files.FirstOrDefault(file => anyCase.Matches(file.ToLowerInvariant()));
            bool isIncluded = _include.Contains(pattern);

            // Settings often exclude a kind of file, such as *.md, that a project does not have yet.
            if (isIncluded || nearMiss is not null || !pattern.Text.Contains('*'))
            {
                string hint = nearMiss is null
                    ? "A path starts at the repository's root, unless it starts with a dot."
                    : $"Letter case counts, and git has '{nearMiss}'.";
                string kind = isIncluded ? "included" : "excluded";
                reporter.Warn(PlainText.Line($"The {kind} path '{pattern.Text}' matches no file that git has. {hint}"));
            }
        }
    }

    private static bool Matches(PathPattern[] patterns, string path)
    {
        foreach (PathPattern pattern in patterns)
        {
            if (pattern.Matches(path))
            {
                return true;
            }
        }

        return false;
    }

    private void NoteMatches(IReadOnlyList<string> paths)
    {
        foreach (PathPattern pattern in _include.Concat(_exclude))
        {
            pattern.HasMatched = pattern.HasMatched || paths.Any(pattern.Matches);
        }
    }

    private sealed class PathPattern
    {
        private readonly string _contents;

        public PathPattern(string text)
        {
            string path = string.Join("/", text.Split('/', '\\').Where(part => part is not ("" or ".")));
            Text = path.Length == 0 ? "*" : path;
            _contents = Text + "/*";
        }

        public string Text { get; }

        public bool HasMatched { get; set; }

        /// <summary>Whether the file is the path itself, or under it.</summary>
        public bool Matches(string file) => Wildcard.IsMatch(Text, file) || Wildcard.IsMatch(_contents, file);
    }
}
