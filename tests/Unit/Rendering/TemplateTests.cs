using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Rendering;

public class TemplateTests
{
    [Fact]
    public void Reads_the_JSON_model() => Assert.Equal(
        "Unreleased: Bug Fixes/a \\*b\\*/a *b*/7/true",
        Render("{{ for r in releases; r.name }}: {{ for s in r.sections; s.title; for e in s.entries }}/{{ e.summary | markdown }}/{{ e.summary }}/{{ e.pullRequests[0].number }}/{{ e.scope == null; end; end; end }}"));

    [Theory]
    [InlineData("a\n  {{ 1 + }}", "InvalidTemplate", "line 2, column")]
    [InlineData("a\n{{ relases }}", "InvalidTemplate", "line 2, column 4")]
    [InlineData("{{ releases[0].nmae }}", "InvalidTemplate", "nmae")]
    [InlineData("{{ limit }}", "InvalidTemplate", "limit")]
    [InlineData("{{ releases[0].limit }}", "InvalidTemplate", "limit")]
    [InlineData("{{ include 'other' }}", "InvalidTemplate", "line 1")]
    [InlineData("{{ while true; end }}", "TemplateLimitExceeded", "line 1")]
    [InlineData("{{ func f; f; end; f }}", "TemplateLimitExceeded", "line 1")]
    public void An_error_gives_its_place(string template, string id, string part) => Assert.Contains(part, Pipeline.Refused(id, () => Render(template)).Message);

    [Fact]
    public void Long_output_is_not_cut() => Assert.Equal(2_000_000, Render("{{ for i in 1..20000 }}" + new string('a', 100) + "{{ end }}").Length);

    [Fact]
    public void The_template_may_command_a_CI_runner_and_a_commit_may_not() => Assert.Equal(
        "::notice::: :error::x",
        Render("::notice::{{ releases[0].sections[0].entries[0].summary }}", "fix: ::error::x"));

    private static string Render(string template, string message = "fix: a *b* (#7)")
    {
        Projects projects = Pipeline.ProjectsFor("{}");
        return new ChangelogTemplate(template, "notes.sbn").Render(new ChangelogBuilder(projects).Build(projects.Classify(new(message))), projects, default);
    }
}
