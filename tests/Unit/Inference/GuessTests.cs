using System.Globalization;
using Lorax.Classification.Inference;
using static Lorax.Tests.Inference.Inferring;

namespace Lorax.Tests.Inference;

public class GuessTests
{
    private static readonly string[] Types = ["feature", "fix", "perf", "refactor", "doc", "test", "chore"];

    private static readonly string[] Pieces =
    [
        "Fix", "fixed", "add", "support", "build", "warnings", "test", "merge", "branch", "issue", "default",
        "BREAKING", "NullPointer", "1.2", "v2", "#3", "AB-12", "http://", "don't", "docs", "tests", "README.md",
        " ", " ", " ", ": ", ":", "[", "]", "(", "/", "\\", ".", "-", "_", "'", "\n", "\0", "\u001b[31m",
        "İ", "字", "\ud83d", "",
    ];

    [Theory]
    [InlineData("Fix a crash", null, "the subject says \"Fix\"")]
    [InlineData("Added support for proxies", "src/a.c", "the subject says \"Added support\"")]
    [InlineData("Fix the build", "src/a.c", "the subject says that it repairs the build or its checks")]
    [InlineData("1.2.0", "src/a.c", "the subject only names a version")]
    public void A_rule_names_itself(string message, string? paths, string reason) =>
        Assert.Equal(reason, Read(message, paths).Reason);

    [Theory]
    [InlineData("Prevent the thing from spinning", "Prevent")]
    [InlineData("The tokenizer is much faster now", "faster")]
    public void The_model_quotes_the_word_that_swayed_it(string message, string word) =>
        Assert.Contains(word, Read(message).Reason);

    [Fact]
    public void The_body_counts()
    {
        Guess Infer(string body) => TypeInference.Infer("Change the lookup table", null, body, ["src/table.c"]);
        Assert.Equal("fix", Infer("It crashed with a segfault when the key was missing, a regression.").Type);
        Assert.Equal("perf", Infer("This is faster and avoids allocations: a 3x speedup in the benchmark.").Type);
    }

    [Fact]
    public void Any_input_gets_a_type_a_confidence_and_a_printable_reason()
    {
        var random = new Random(1);
        string Text() => string.Concat(random.GetItems(Pieces, random.Next(14)));
        for (int i = 0; i < 30_000; i++)
        {
            string[] paths = i % 2 == 0 ? [.. Enumerable.Range(0, random.Next(9)).Select(_ => Text())] : null;
            Guess guess = TypeInference.Infer(Text(), i % 3 == 0 ? Text() : null, Text(), paths);
            Assert.Contains(guess.Type, Types);
            Assert.InRange(guess.Confidence, 0, 0.99);
            Assert.NotEmpty(guess.Reason);
            Assert.DoesNotContain(guess.Reason, c => char.IsControl(c) || char.IsSurrogate(c));
        }
    }

    [Theory]
    [InlineData("a")]
    [InlineData("fixCrash ")]
    [InlineData("crash ")]
    [InlineData("a/")]
    public void Only_the_start_of_a_huge_text_is_read(string piece)
    {
        Guess Infer(int times)
        {
            string text = string.Concat(Enumerable.Repeat(piece, times));
            return TypeInference.Infer(text, text, text, [.. Enumerable.Repeat(text, 30)]);
        }

        Assert.Equal(Infer(2000).Type, Infer(100_000).Type);
        Assert.InRange(Infer(100_000).Reason.Length, 1, 250);
    }

    [Fact]
    public void Neither_culture_nor_other_threads_change_a_guess()
    {
        string[] subjects = ["FIX THE LINTER", "IMPLEMENT PAGING", "SIMPLIFY IT", "Keep the index in order"];
        static Guess Infer(string subject) => TypeInference.Infer(subject, null, "", ["CI/RUN.SH", "SRC/MAIN.C"]);
        Guess[] expected = Array.ConvertAll(subjects, Infer);
        Parallel.For(0, 2000, i =>
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("tr-TR");
            Guess guess = Infer(subjects[i % 4]);
            CultureInfo.CurrentCulture = before;
            Assert.Equal(expected[i % 4], guess);
        });
    }

    // Every platform must give these very numbers. They change with the weights, and when the clues no longer
    // fit the weights.
    [Theory]
    [InlineData("Keep the index in order", null, "fix", 0.77)]
    [InlineData("Show the branch in the prompt", "src/prompt.rs docs/config.md", "feature", 0.76)]
    [InlineData("Move readConfig into its own module", "lib/config.js lib/index.js", "refactor", 0.93)]
    public void The_answer_is_exact(string subject, string? paths, string type, double confidence)
    {
        Guess guess = TypeInference.Infer(subject, null, "", paths?.Split(' '));
        Assert.Equal((type, confidence), (guess.Type, guess.Confidence));
    }

    [Fact]
    public void The_weights_of_the_types_are_under_500_kilobytes() =>
        Assert.InRange(Model.EmbeddedFile("weights.bin").Length, 1, 500_000);

    [Fact]
    public void All_weights_are_under_a_megabyte()
    {
        int size = Model.EmbeddedFile("weights.bin").Length + Model.EmbeddedFile("reader-weights.bin").Length;
        Assert.InRange(size, 1, 1_000_000);
    }
}
