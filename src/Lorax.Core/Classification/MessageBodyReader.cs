using System.Text;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Sorts a body line by line, as git's trailers and the footers of Conventional Commits are written.</summary>
internal sealed class MessageBodyReader
{
    // Each folded line copies the value before it.
    private const int MaxFoldedLength = 1000;

    private readonly StringBuilder _prose;
    private readonly List<Footer> _footers = [];

    // The text of each breaking footer, and the one that lines are being added to.
    private List<StringBuilder>? _notes;
    private StringBuilder? _openNote;

    // What the line before was.
    private bool _afterBlank = true;
    private bool _inFooter;
    private bool _inBookkeeping;
    private bool _inConflicts;

    private MessageBodyReader(int length) => _prose = new(length + 1);

    public static MessageBody Read(string body)
    {
        var reader = new MessageBodyReader(body.Length);
        BodyLine[] lines = BodyLines.Read(body, SquashList.IsGitsOwn(body));
        int signedBlock = SignedBlockStart(lines);
        for (int i = 0; i < lines.Length; i++)
        {
            reader.Add(lines[i], isInSignedBlock: i >= signedBlock);
            reader._afterBlank = lines[i].Text.Length == 0;
        }

        return reader.Finish();
    }

    // Git finds trailers among other lines when the last paragraph has a line that git itself wrote.
    private static int SignedBlockStart(BodyLine[] lines)
    {
        int start = lines.Length;
        bool isSigned = false;
        while (start > 0 && lines[start - 1].Kind != LineKind.Blank)
        {
            string line = lines[--start].Text;
            isSigned |= line.StartsAt("Signed-off-by: ") || line.StartsAt("(cherry picked from commit ");
        }

        return isSigned ? start : lines.Length;
    }

    private void Add(BodyLine line, bool isInSignedBlock)
    {
        string text = line.Text.TrimStart();
        _inConflicts = (!line.IsCode && MessageBody.OpensConflicts(text))
            || (_inConflicts && (text.Length == 0 || line.Text[0] is '#' or '\t' or ' '));
        Footer? footer = line.IsFlush ? Footer.Parse(text) : null;
        if (footer is { IsBreaking: true })
        {
            (_notes ??= []).Add(_openNote = new());
            Append(_openNote, footer.Value);
            _inFooter = _inBookkeeping = false;
        }
        else if (_inConflicts)
        {
            _inFooter = false;
            AddBookkeeping();
        }
        else if (line.Kind != LineKind.Text)
        {
            _inFooter = _inBookkeeping = false;
            Append(_openNote ?? _prose, line.Text, isCode: line.Kind == LineKind.FencedCode);
        }
        else if (footer is not null && IsFooterHere(footer, line, isInSignedBlock))
        {
            AddFooter(footer, line.Text, text);
        }
        else
        {
            AddText(line, text);
        }
    }

    // A line of a wrapped sentence can have a footer's form, so most tokens count only where footers stand.
    private bool IsFooterHere(Footer footer, BodyLine line, bool isInSignedBlock)
    {
        if (line.Indent > 0 || footer.IsWellKnown)
        {
            bool isFolded = _inFooter && line.Indent > line.Margin;
            return footer.IsWellKnown && !isFolded;
        }

        if (_openNote is not null)
        {
            bool mayBeWrappedWord = !_afterBlank && char.IsLower(footer.Token[0]) && footer.Value.At(0) != '#';
            return !mayBeWrappedWord && !IsLabelInProse(footer.Token);
        }

        return _afterBlank || _inFooter || _inBookkeeping || isInSignedBlock;
    }

    // The specification would end a note at these too, and its reader would lose the advice.
    private static bool IsLabelInProse(string token) => token.ToLowerInvariant()
        is "before" or "after" or "old" or "new" or "from" or "to" or "was" or "now" or "previously" or "instead"
        or "note" or "notes" or "warning" or "important" or "example" or "reason" or "why" or "impact" or "see"
        or "use" or "migration" or "migrate" or "upgrade" or "workaround" or "removed" or "renamed" or "replacement";

    private void AddFooter(Footer footer, string line, string text)
    {
        bool followsFooters = _afterBlank || _inBookkeeping || _openNote is not null;
        _footers.Add(footer);
        _inFooter = true;
        if (footer.IsWellKnown || (footer.IsHyphenated && followsFooters) || MessageBody.IsToolsRemark(text))
        {
            AddBookkeeping();
            return;
        }

        // Any other footer, such as "Note: …", ends a breaking note and is still worth reading.
        if (_openNote is not null)
        {
            Append(_prose, "");
        }

        _openNote = null;
        _inBookkeeping = false;
        Append(_prose, line);
    }

    private void AddText(BodyLine line, string text)
    {
        bool isFolded = line.Indent > line.Margin;
        _inFooter &= isFolded;
        if (_inFooter && _footers[_footers.Count - 1] is { Value.Length: < MaxFoldedLength } last)
        {
            _footers[_footers.Count - 1] = last with { Value = $"{last.Value} {text}" };
        }

        if ((_inBookkeeping && isFolded) || MessageBody.IsToolsRemark(text))
        {
            AddBookkeeping();
            return;
        }

        if (_openNote is not null && _afterBlank && OpensSquashedCommit(line.Text))
        {
            _openNote = null;
        }

        _inBookkeeping = false;
        Append(_openNote ?? _prose, line.Text);
    }

    // In a squash, the next commit's bullet or header ends the note of the one before.
    private static bool OpensSquashedCommit(string line) =>
        (line.StartsAt("* ") && line.Contains(": "))
        || (line.StartsAt("commit ") && line.SkipWhile("commit ".Length, Ascii.IsHex) == line.Length);

    private void AddBookkeeping()
    {
        _inBookkeeping = true;
        _openNote = null;
        Append(_prose, "");
    }

    private MessageBody Finish()
    {
        while (_prose.Length > 0 && _prose[_prose.Length - 1] == '\n')
        {
            _prose.Length--;
        }

        if (_notes is null)
        {
            return new(_prose.ToString(), false, null, _footers);
        }

        List<string> notes = [.. _notes.Select(note => note.ToString().Trim('\n')).Where(note => !Denies(note))];
        string joined = string.Join("\n\n", notes.Where(note => note.Length > 0));
        return new(_prose.ToString(), notes.Count > 0, joined.Length > 0 ? joined : null, _footers);
    }

    // A pull request's template often asks whether anything breaks.
    private static bool Denies(string note) => note.Trim().TrimEnd('.').ToLowerInvariant() is "none" or "no" or "n/a";

    // Outside code, a run of blank lines becomes one.
    private static void Append(StringBuilder text, string line, bool isCode = false)
    {
        bool afterBlank = text.Length < 2 || text[text.Length - 2] == '\n';
        if (line.Length > 0 || !afterBlank || isCode)
        {
            text.Append(line).Append('\n');
        }
    }
}
