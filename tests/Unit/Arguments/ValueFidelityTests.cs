using System.Numerics;
using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

/// <summary>A value is read as what was typed, or is refused, and is written back as that.</summary>
public class ValueFidelityTests
{
    [Theory]
    [InlineData(typeof(int), "5", "5")]
    [InlineData(typeof(int), "+007", "7")]
    [InlineData(typeof(int), "1e3", "1000")]
    [InlineData(typeof(int), "1.5KB", "1536")]
    [InlineData(typeof(int), "-0x10", "-16")]
    [InlineData(typeof(int), "0x5d", "93")]
    [InlineData(typeof(int), "0b11111111", "255")]
    [InlineData(typeof(int?), "2kb", "2048")]
    [InlineData(typeof(long), "0xFFFFFFFF", "4294967295")]
    [InlineData(typeof(ulong), "0xFFFFFFFFFFFFFFFF", "18446744073709551615")]
    [InlineData(typeof(double), "0xFFFFFFFF", "4294967295")]
    [InlineData(typeof(double), "1e300", "1E+300")]
    [InlineData(typeof(decimal), "1.10", "1.10")]
    [InlineData(typeof(BigInteger), "123456789012345678901234567890123", "123456789012345678901234567890123")]
    [InlineData(typeof(int), "0xFFFFFFFF", null)]
    [InlineData(typeof(int), "5d", null)]
    [InlineData(typeof(int), "3n", null)]
    [InlineData(typeof(int), "5l", null)]
    [InlineData(typeof(int), "5ukb", null)]
    [InlineData(typeof(int), "#10", null)]
    [InlineData(typeof(int), "1e-40", null)]
    [InlineData(typeof(int), "2gb", null)]
    [InlineData(typeof(int), "kb", null)]
    [InlineData(typeof(uint), "-1", null)]
    [InlineData(typeof(double), "5d", null)]
    [InlineData(typeof(float), "1e39", null)]
    [InlineData(typeof(BigInteger), "5n", null)]
    public void A_typed_number_is_its_true_value_or_bad_input(Type type, string text, string? expected)
    {
        ArgvResult? options =
            new ArgvParser(new("t") { Options = [new("n") { Type = type }] }).Parse(["-n=" + text]).Options;
        Assert.Equal(expected, options is null ? null : Show(options["n"]));
        Assert.True(options is null || type.IsInstanceOfType(options["n"]));
    }

    [Theory]
    [InlineData("--data={\"a\":1}")]
    [InlineData("--data=[]")]
    [InlineData("--data={}")]
    [InlineData("--data=[1.50]")]
    [InlineData("--data=null")]
    [InlineData("--data=false")]
    [InlineData("--data=true --data=x")]
    [InlineData("--data=[1] --data=[2]")]
    [InlineData("--db.hosts=[1,2] --db.port=5")]
    [InlineData("--known=[1.50]")]
    [InlineData("--known=null")]
    [InlineData("--data --no-other")]
    public void A_parser_s_JSON_is_written_as_it_was_typed(string line) =>
        Assert.Equal(line, Join(CliArgs.Write(Parse(line))));

    [Fact]
    public void A_changed_value_is_written_as_it_now_is()
    {
        ArgvResult options = Parse("--data={\"a\":1} --other=null");
        ((ArgvResult)options["data"])["a"] = 2;
        options["other"] = "x";
        Assert.Equal("--data={\"a\":2} --other=x", Join(CliArgs.Write(options)));
    }

    [Theory]
    [InlineData(ArgvDialect.Default, "", "{_:[],maybe:null}")]
    [InlineData(ArgvDialect.Minimist, "", "{_:[],maybe:null}")]
    [InlineData(ArgvDialect.Default, "--no-maybe", "{_:[],maybe:false}")]
    public void A_boolean_keeps_a_null_default(ArgvDialect dialect, string line, string expected) =>
        Assert.Equal(expected, Read(line, "{boolean:['maybe'],default:{maybe:null}}", dialect));

    [Theory]
    [InlineData(ArgvDialect.Default, "-DryRun x", "{_:['x'],dryRun:true}")]
    [InlineData(ArgvDialect.Default, "-Dry", "{_:[],dryRun:false,D:true,r:true,y:true}")]
    [InlineData(ArgvDialect.Minimist, "-dryRun", "{_:[],dryRun:false,d:true,r:true,y:true,R:true,u:true,n:true}")]
    public void Only_the_default_dialect_reads_a_long_name_after_one_dash(
        ArgvDialect dialect, string line, string expected) =>
        Assert.Equal(expected, Read(line, "{boolean:['dryRun']}", dialect));

    private static ArgvResult Parse(string line) =>
        new ArgvParser(new("t") { Options = [new("known")] }).Parse(Line(line)).Options;
}
