using System.ComponentModel;
using Lorax.Text;

namespace Lorax.Commands.Changelogs;

/// <summary>What the table views show. A commit's text must not reach a terminal or a CI log as it is.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Views
{
    public static string Line(string? text) => CiLog.InertWhenWrapped(PlainText.Line(text ?? ""));

    public static string Lines(string? text) => CiLog.InertWhenWrapped(PlainText.Clean(text ?? ""));
}
