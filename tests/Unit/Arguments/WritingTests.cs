using System.Collections;
using System.Collections.Specialized;
using System.Globalization;
using System.Security;
using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

public class WritingTests
{
    [Theory]
    [InlineData(
        "{DryRun:true,V:true,baseURL:'x',HTTPProxy:'p',IPv6:true,Utf8Bom:true}", "{}",
        "--dry-run -V --base-url=x --http-proxy=p --ipv6 --utf8-bom")]
    [InlineData("{n:5,m:[0,-1],e:'',name:''}", "{}", "-n 5 -m 0 -m -1 -e '' --name=")]
    [InlineData("{name:''}", "{useEquals:false}", "--name ''")]
    [InlineData("{x:'--force','1':true}", "{}", "-x--force -1")]
    [InlineData("{force:false,noCache:false,gone:null}", "{aliases:{force:'f'}}", "--no-force --cache")]
    [InlineData("{_:['a','-','-rf','b'],'--':['c']}", "{}", "a - -- -rf b c")]
    [InlineData("{Db:{Port:5,Hosts:['a','b']}}", "{}", "--db.port=5 --db.hosts=a --db.hosts=b")]
    [InlineData("{db:{port:5,key:'k'},other:1}", "{includes:['db'],excludes:['db.key']}", "--db.port=5")]
    [InlineData("{db:{port:5,key:'k'},other:1}", "{includes:['db.key']}", "--db.key=k")]
    [InlineData("{DryRun:true,other:1}", "{excludes:['dry-run']}", "--other=1")]
    [InlineData(
        "{'--dryRun':true,'--x':1,'-name':'a b','-n':5,'--color':false}", "{}",
        "--dryRun --x=1 -name a b -n 5 --no-color")]
    [InlineData(
        "{env:{NODE_ENV:'x',PATH:'p',MaxAge:1},URL:'u',CI_JOB:1}", "{}",
        "--env.NODE_ENV=x --env.PATH=p --env.max-age=1 --url=u --CI_JOB=1")]
    [InlineData("{file:'x',all:true,level:1}", "{aliases:{file:'--output',all:'-a',level:'-l'}}", "--output=x -a -l 1")]
    [InlineData("{sum:0.30000000000000004,small:0.00001}", "{}", "--sum=0.30000000000000004 --small=0.00001")]
    public void The_default_dialect_loses_nothing(string options, string settings, string expected) =>
        Assert.Equal(expected, Write(options, settings));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void Values_are_the_same_in_every_culture(string culture)
    {
        var options = new OrderedDictionary
        {
            ["Include"] = new object[] { -1.5, -5, 2.5m, 0.1f },
            ["at"] = new DateTime(2024, 3, 4, 5, 6, 7, DateTimeKind.Utc),
            ["on"] = new DateOnly(2024, 3, 4),
            ["for"] = TimeSpan.FromSeconds(90.5),
            ["attr"] = FileAttributes.ReadOnly | FileAttributes.Hidden,
            ["url"] = new Uri("http://example.org/a%20b"),
        };
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(
                "--include=-1.5 --include=-5 --include=2.5 --include=0.1 --at=2024-03-04T05:06:07Z --on=2024-03-04 --for=00:01:30.5000000 "
                + "--attr=ReadOnly --attr=Hidden --url=http://example.org/a%20b",
                Join(CliArgs.Write(options)));
            Assert.Equal("{_:[],x:-1.5}", Read("-x -1.5", "{}"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_hashtable_is_written_in_the_order_of_its_keys() =>
        Assert.Equal(
            "-a -B -b --cc",
            Join(CliArgs.Write(new Hashtable { ["cc"] = true, ["b"] = true, ["B"] = true, ["a"] = true })));

    [Theory]
    [InlineData("-v -f a --fooBar=1 x", "{}", "--verbose --file=a --fooBar=1 x")]
    [InlineData("-v -f a", "{excludes:['f']}", "--verbose")]
    [InlineData("x --undeclared", "{}", "x --undeclared")]
    [InlineData("--no-verbose", "{}", "--no-verbose")]
    [InlineData("--Verbose", "{}", "--Verbose")]
    [InlineData("true -v", "{}", "true --verbose")]
    public void A_result_is_written_as_it_would_be_read(string line, string settings, string expected)
    {
        ArgvResult options =
            Argv.Parse(Line(line), new() { Booleans = ["verbose"], Aliases = Options("{v:'verbose',file:'f'}") });
        Assert.Equal(
            expected, Join(CliArgs.Write(options, NpmSettings.Writing(Json(settings), CliArgsDialect.Default))));
    }

    [Fact]
    public void A_boolean_that_nobody_gave_is_not_written()
    {
        ArgvResult options = Argv.Parse(["--dry-run"], new() { Booleans = ["DryRun", "quiet", "no-cache"] });
        Assert.Equal("--dry-run", Join(CliArgs.Write(options)));
        Assert.Equal("--dry-run -x", Join(CliArgs.Write(Argv.Parse(["-x"], new() { Previous = options }))));
        options["quiet"] = false;
        Assert.Equal("--dry-run --no-quiet", Join(CliArgs.Write(options)));
    }

    [Theory]
    [InlineData("--name=true p")]
    [InlineData("--name=false p")]
    public void A_declared_value_that_is_a_boolean_stays_a_value(string line)
    {
        var parser = new ArgvParser(new("tool") { Options = [new("name") { Required = true }] });
        Assert.Equal(line, Join(CliArgs.Write(parser.Parse(Line(line)).Options, new() { Parser = parser })));
    }

    [Fact]
    public void An_amended_result_does_not_double_its_earlier_aliases() =>
        Assert.Equal(
            "--verbose -x",
            Join(
                CliArgs.Write(
                    Argv.Parse(
                        ["-x"],
                        new() { Previous = Argv.Parse(["-v"], new() { Aliases = Options("{v:'verbose'}") }) }))));

    [Fact]
    public void What_has_no_text_is_refused_unless_it_is_left_out()
    {
        using var secret = new SecureString();
        foreach (object value in new object[] { secret, new Action(() => { }), new object() })
        {
            var options = new Hashtable { ["token"] = new[] { value } };
            Assert.Equal("UnsupportedValue", Assert.Throws<LoraxException>(() => CliArgs.Write(options)).Id);
            Assert.Empty(CliArgs.Write(options, new() { Exclude = key => key == "token" }));
            Assert.Empty(CliArgs.Write(options, new() { Include = key => key == "other" }));
        }
    }

    [Theory]
    [InlineData("{'':true}")]
    [InlineData("{'a=b':1}")]
    public void A_key_that_would_change_the_line_is_refused(string options) =>
        Assert.Equal("InvalidOptionName", Assert.Throws<LoraxException>(() => Write(options, "{}")).Id);

    [Fact]
    public void A_collection_that_holds_itself_is_refused()
    {
        var table = new Hashtable();
        table["self"] = table;
        var list = new ArrayList();
        list.Add(list);
        Assert.All(
            [table, new Hashtable { ["list"] = list }],
            options => Assert.Equal("NestingTooDeep", Assert.Throws<LoraxException>(() => CliArgs.Write(options)).Id));
    }
}
