using System.Runtime.ExceptionServices;

namespace Lorax;

/// <summary>Spreads the work on a long history over the machine's cores.</summary>
internal static class Cores
{
    // For fewer commits, starting the threads takes longer than the work.
    private const int FewestCommits = 2000;

    /// <summary>The result for each item, in the items' order. The first item that fails gives the exception.</summary>
    /// <param name="commits">How many commits the items hold in all.</param>
    /// <param name="work">It may run on any thread, so it must not use a <see cref="Reporter"/>.</param>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, int commits, Func<T, TResult> work) =>
        commits < FewestCommits || items.Count == 1 ? [.. items.Select(work)] : InParallel(items, work);

    private static TResult[] InParallel<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        var failures = new ExceptionDispatchInfo?[items.Count];
        Parallel.For(0, items.Count, (index, loop) =>
        {
            try
            {
                results[index] = work(items[index]);
            }
            catch (Exception failure)
            {
                failures[index] = ExceptionDispatchInfo.Capture(failure);
                loop.Break();
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;
    }
}
