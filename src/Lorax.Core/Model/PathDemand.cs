namespace Lorax;

/// <summary>Whether a commit's changed paths will probably be asked for. A wrong answer costs only time.</summary>
internal delegate bool PathDemand(string message, bool isMerge);
