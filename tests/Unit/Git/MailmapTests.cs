using System.Text;
using CsCheck;
using static Lorax.Tests.Git.Readers;

namespace Lorax.Tests.Git;

/// <summary>Git is asked for each person's name, and both readers must give its answer.</summary>
public sealed class MailmapTests : IDisposable
{
    private readonly TestRepository _repo = new();

    public void Dispose() => _repo.Dispose();

    [Fact]
    public void Co_authors_are_mapped_as_authors_are()
    {
        _repo.Commit("""
            Co-authored-by: Subject <subject@x>

            * First

            Co-authored-by: ann <old@x>

            It was Co-authored-by: Nobody <nobody@x>
            co-authored-by:Bob <bob@x>
            Co-Authored-By: A. N. <OLD@x>
            Co-authored-by: Cy
            Co-authored-by:
            """);
        Write(".mailmap", "Ann Long <ann@x> <old@x>\nNot Bob <bob@y>\n");

        string[] asGit = _repo.Git("check-mailmap", "ann <old@x>", "Bob <bob@x>").Split('\n');
        Assert.Equal(["Ann Long <ann@x>", "Bob <bob@x>"], asGit);
        Assert.All(
            [false, true],
            withGit => Assert.Equal([.. asGit, "Cy"], Read(_repo.Path, withGit).Commits[0].CoAuthors));
    }

    [Fact]
    public void A_message_from_no_repository_has_its_co_authors_as_written() =>
        Assert.Equal(["ann <old@x>"], new Commit("fix: a\r\n\r\nCo-authored-by: ann <old@x>\r\n").CoAuthors);

    [Theory]
    [InlineData("Committed", "--bare")]
    [InlineData("Tester", "--bare", "--config=mailmap.blob=")]
    [InlineData("Tester", "--bare", "--config=mailmap.blob=HEAD~1:.mailmap")]
    [InlineData("Tester", "--no-checkout")]
    [InlineData("Committed", "--no-checkout", "--config=mailmap.blob=@:.mailmap")]
    public void The_committed_mailmap_counts_in_a_bare_repository_or_when_named(string name, params string[] options)
    {
        CommitMailmap("Committed <tester@example.org>\n");
        _repo.Git(["clone", .. options, ".", _repo.Beside("clone")]);
        Assert.Equal($"{name} tester@example.org", AuthorsAsGit(_repo.Beside("clone"))[0]);
    }

    [Fact]
    public void A_bare_partial_clone_does_without_the_mailmap_that_it_lacks()
    {
        CommitMailmap("Committed <tester@example.org>\n");
        _repo.Git("config", "uploadpack.allowFilter", "true");
        _repo.Git("clone", "--bare", "--filter=blob:none", new Uri(_repo.Path).AbsoluteUri, _repo.Beside("clone"));
        Assert.Equal("Tester", Both(_repo.Beside("clone")).Commits[0].AuthorName);
    }

    [Fact]
    public void The_blob_outranks_the_work_tree_and_the_file_outranks_both()
    {
        _repo.Commit("a", author: "a <a@x>");
        _repo.Commit("b", author: "b <b@x>");
        _repo.Commit("c", author: "c <c@x>");
        CommitMailmap("Blob <b@x>\nBlob <c@x>");
        Write(".mailmap", "Tree <a@x>\nTree <b@x>\nTree <c@x>");
        Write("people.txt", "File <c@x>");
        _repo.Git("config", "mailmap.blob", "main:.mailmap");
        _repo.Git("config", "mailmap.file", "people.txt");
        Assert.Equal(["File c@x", "Blob b@x", "Tree a@x"], AuthorsAsGit(Path.Combine(_repo.Path, "src"))[1..4]);

        _repo.Git("config", "mailmap.file", "missing.txt");
        Assert.Equal("Blob c@x", AuthorsAsGit(_repo.Path)[1]);
    }

    [Fact]
    public void Random_mailmaps_agree_with_git()
    {
        string[] people = ["a <a@x>", "A <A@X>", "b <a@x>", "é <b@x>", "É <b@x>", "c <>"];
        Gen<string> line = Gen.OneOf("<a@x>", "<A@x>", "<b@x>", "<>", "a ", " B", "é ", "#", "<", ">", "\r")
            .Array[1, 5].Select(string.Concat);
        var random = new PCG(1, 1);
        for (int i = 0; i < 40 * Fuzz.Factor; i++)
        {
            string text = string.Join('\n', line.Array[12].Generate(random, null, out _));
            Write(".mailmap", text);
            var mailmap = new Lorax.History.Mailmap(text);
            byte[] request = Encoding.UTF8.GetBytes(string.Join('\n', people) + "\n");
            Assert.Equal(
                TestRepository.Run(_repo.Path, ["check-mailmap", "--stdin"], request).Split('\n'),
                people.Select(Person.Parse).Select(mailmap.Map).Select(person => $"{person.Name} <{person.Email}>"));
        }
    }

    private static List<string> AuthorsAsGit(string folder)
    {
        List<string> authors = [.. Both(folder).Commits.Select(commit => $"{commit.AuthorName} {commit.AuthorEmail}")];
        Assert.Equal(TestRepository.Run(folder, ["log", "--format=%aN %aE"]).Split('\n'), authors);
        return authors;
    }

    private void Write(string name, string text) => File.WriteAllText(Path.Combine(_repo.Path, name), text);

    private void CommitMailmap(string text)
    {
        _repo.Git("config", "core.autocrlf", "false");
        if (_repo.Git("branch").Length == 0)
        {
            _repo.Commit("first");
        }

        _repo.Git("reset", "--hard");
        Write(".mailmap", text);
        _repo.Git("add", ".mailmap");
        _repo.Git("commit", "--message=Add a mailmap");
    }
}
