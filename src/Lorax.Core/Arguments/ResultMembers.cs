using System.Dynamic;
using System.Linq.Expressions;
using System.Reflection;

namespace Lorax.Arguments;

/// <summary>
/// Answers <c>$options.name</c> for what was declared. Left to itself, PowerShell reads an absent <c>--count</c> as
/// the number of keys, refuses an absent option in strict mode, and lets a typed <c>--CommandName</c> pass for the
/// command. It would also read an absent <c>--add</c> as the method, which is true. Calling the method is another
/// binding, and still works.
/// </summary>
internal sealed class ResultMembers(Expression expression, ArgvResult result)
    : DynamicMetaObject(expression, BindingRestrictions.Empty, result)
{
    private const BindingFlags PublicInAnyCase = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;

    private static readonly object Undeclared = new();

    // A binding is cached for every result that its call site meets, so it cannot depend on this one's declaration.
    // It reads: found = Read(result, name); found == Undeclared ? what PowerShell would give : found.
    public override DynamicMetaObject BindGetMember(GetMemberBinder binder)
    {
        DynamicMetaObject usual = binder.FallbackGetMember(this);
        Func<ArgvResult, string, object?> read = IsMethodOrIntrinsic(binder.Name) ? ReadOrNull : Read;
        Expression self = Expression.Convert(Expression, typeof(ArgvResult));
        Expression lookup = Expression.Call(read.Method, self, Expression.Constant(binder.Name));

        ParameterExpression found = Expression.Variable(typeof(object));
        Expression isUndeclared =
            Expression.ReferenceEqual(Expression.Assign(found, lookup), Expression.Constant(Undeclared));
        Expression value =
            Expression.Condition(isUndeclared, Expression.Convert(usual.Expression, typeof(object)), found);

        var isResult = BindingRestrictions.GetTypeRestriction(Expression, typeof(ArgvResult));
        return new(Expression.Block([found], value), isResult.Merge(usual.Restrictions));
    }

    private static bool IsMethodOrIntrinsic(string name) =>
        name.ToUpperInvariant() is "LENGTH" or "ITEM"
        || typeof(ArgvResult).GetMember(name, MemberTypes.Method, PublicInAnyCase).Length > 0;

    private static object? ReadOrNull(ArgvResult options, string name)
    {
        object? value = Read(options, name);
        return value == Undeclared ? options[name] : value;
    }

    private static object? Read(ArgvResult options, string name)
    {
        if (options.Scope is not { } scope)
        {
            return options.Known?.Find(name) is null ? Undeclared : options[name];
        }

        if (scope.Find(name) is { } option)
        {
            return options[option.Name];
        }

        if (scope.IsWrapper && name.Equals(nameof(options.Unparsed), StringComparison.OrdinalIgnoreCase))
        {
            return options.Unparsed;
        }

        bool isCommandName = name.Equals(nameof(options.CommandName), StringComparison.OrdinalIgnoreCase);
        return isCommandName ? options.CommandName : Undeclared;
    }
}
