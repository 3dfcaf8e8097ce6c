using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

public class ReadingTests
{
    [Theory]
    [InlineData("5", 5)]
    [InlineData("-5", -5)]
    [InlineData("0.1", 0.1)]
    [InlineData("1735778230747959786", 1735778230747959786L)]
    [InlineData("173577823074795978612", null)]
    [InlineData("007", null)]
    [InlineData("1.10", null)]
    [InlineData("1.0", null)]
    [InlineData("002e1234", null)]
    [InlineData("1e3", null)]
    [InlineData("0.00001", 0.00001)]
    [InlineData("1e+21", 1e21)]
    [InlineData("-1.5e-7", -1.5e-7)]
    [InlineData("1e21", null)]
    [InlineData("1e+999", null)]
    [InlineData("0x10", null)]
    [InlineData("+4912", null)]
    [InlineData("-0", null)]
    [InlineData("0.10000000000000000001", null)]
    public void A_value_is_a_number_only_if_it_prints_back(string text, object? number) =>
        Assert.Equal(number ?? text, Argv.Parse(["--n", text])["n"]);

    [Theory]
    [InlineData("--offset -5 -1.5", "{}", "{_:[-1.5],offset:-5}")]
    [InlineData("--all -1", "{boolean:['1']}", "{_:[],1:true,all:true}")]
    [InlineData("--verbose --dry-run x", "{boolean:['Verbose','DryRun']}", "{_:['x'],Verbose:true,DryRun:true}")]
    [InlineData(
        "--no-dry-run --ID 5", "{boolean:['dryRun'],string:['id'],default:{dryRun:true}}",
        "{_:[],dryRun:false,id:'5'}")]
    [InlineData("--port=1", "{default:{Port:80}}", "{_:[],Port:1}")]
    [InlineData("", "{boolean:['dry-run'],default:{DryRun:true}}", "{_:[],dry-run:true}")]
    [InlineData("-v x", "{boolean:['Verbose'],alias:{v:'verbose'}}", "{_:['x'],verbose:true,v:true}")]
    [InlineData("--dry-run", "{alias:{dryRun:'dry-run'}}", "{_:[],dry-run:true,dryRun:true}")]
    [InlineData("--ab --AB 1 -V", "{boolean:['ab','v'],string:['AB']}", "{_:[],ab:true,v:false,AB:'1',V:true}")]
    [InlineData("--AB=3", "{default:{ab:1,AB:2}}", "{_:[],AB:3,ab:1}")]
    [InlineData("--all x -n 1", "{boolean:['--all'],alias:{'-n':'--lines'}}", "{_:['x'],all:true,n:1,lines:1}")]
    [InlineData("--a.b=1", "{default:{a:{b:0,c:2}}}", "{_:[],a:{b:1,c:2}}")]
    [InlineData("--db.pool.min=1", "{default:{Db:{Pool:{Max:9},Port:5}}}", "{_:[],Db:{Pool:{min:1,Max:9},Port:5}}")]
    [InlineData("-x ''", "{}", "{_:[],x:''}")]
    [InlineData("-ofile -vofile", "{string:['o']}", "{_:[],o:['file','file'],v:true}")]
    [InlineData("-vn5", "{number:['n']}", "{_:[],v:true,n:5}")]
    [InlineData("-d, -o.txt -é=1", "{}", "{_:[],d:',',o:'.txt',é:1}")]
    [InlineData(
        "--a=No --b=0 --c=FALSE --d=yes --e=1 -f=off -g:False", "{boolean:['a','b','c','d','e','f','g']}",
        "{_:[],a:false,b:false,c:false,d:true,e:true,f:false,g:false}")]
    [InlineData("--b False no", "{boolean:['b']}", "{_:['no'],b:false}")]
    [InlineData("--no-cache", "{boolean:['no-cache']}", "{_:[],no-cache:true}")]
    [InlineData(
        "--zip 007 -n 0x10 --id 1735778230747959786", "{number:['zip','n','id']}",
        "{_:[],zip:7,n:16,id:1735778230747959786}")]
    [InlineData("5 --n 5", "{string:['_','n']}", "{_:['5'],n:'5'}")]
    [InlineData("-I a", "{array:['include'],alias:{I:'include'}}", "{_:[],I:['a'],include:['a']}")]
    [InlineData("-vv", "{array:['v'],boolean:['v']}", "{_:[],v:[true,true]}")]
    [InlineData("--db.host h", "{default:{'db.port':5}}", "{_:[],db:{host:'h',port:5}}")]
    [InlineData("a --", "{'--':true}", "{_:['a'],--:[]}")]
    [InlineData("a b -- c", "{'--':true,stopEarly:true}", "{_:['a','b'],--:['c']}")]
    [InlineData("--count --psobject --keys=1 --=x -😀", "{}", "{_:[],count:true,psobject:true,keys:1,=x:true,😀:true}")]
    [InlineData("--a.b=2 --a=1 --_.x", "{}", "{_:[],a:[{b:2},1],_.x:true}")]
    public void The_default_dialect_loses_nothing(string line, string settings, string expected) =>
        Assert.Equal(expected, Read(line, settings));

    [Fact]
    public void Amending_replaces_values_adds_to_lists_and_leaves_the_earlier_result_alone()
    {
        const string Earlier = "{_:['a'],v:true,port:1,tag:['x'],db:{host:'h'}}";
        ArgvResult first =
            Argv.Parse(Line("a -v --port 1 --tag x --db.host h"), new() { Booleans = ["v"], Arrays = ["tag"] });
        ArgvResult second = Argv.Parse(
            Line(
                "b --port 2 --tag y --db.port 5"), new()
                {
                    Booleans = ["v"],
                    Arrays = ["tag"],
                    Defaults = Options("{v:false,port:9}"),
                    Previous = first
                });

        Assert.Equal("{_:['a','b'],v:true,port:2,tag:['x','y'],db:{host:'h',port:5}}", Show(second));
        Assert.Equal(Earlier, Show(first));
    }

    [Fact]
    public void A_longer_name_is_found_in_another_case_but_a_letter_is_not()
    {
        ArgvResult options = Argv.Parse(Line("-v --verbose --name a --Name b"));
        Assert.Equal(
            [true, null, true, "a", "b"], new[] { "v", "V", "VERBOSE", "name", "Name" }.Select(key => options[key]));
        Assert.True(options.Contains("Verbose"));
        Assert.False(options.Contains("V"));
    }

    [Fact]
    public void Changing_a_result_keeps_aliases_in_step()
    {
        ArgvResult options = Argv.Parse(Line("-f a -q"), new() { Aliases = Options("{f:'file',q:'quiet'}") });
        options["File"] = "b";
        options.Remove("q");
        Assert.Equal("{_:[],f:'b',file:'b'}", Show(options));
    }

    [Fact]
    public void A_live_object_is_a_value_and_never_an_option()
    {
        var file = new FileInfo("-x");
        ArgvResult options = Argv.Parse([file, "--in", file, "--name", file], new() { Strings = ["name"] });
        Assert.Same(file, ((object[])options["_"])[0]);
        Assert.Same(file, options["in"]);
        Assert.Equal(file.FullName, options["name"]);
    }

    [Theory]
    [InlineData("--port abc", "NotANumber")]
    [InlineData("--port=", "NotANumber")]
    [InlineData("--port", "MissingValue")]
    public void A_declared_number_must_be_one(string line, string id)
    {
        LoraxException refusal = Assert.Throws<LoraxException>(() => Read(line, "{number:['port']}"));
        Assert.Equal(id, refusal.Id);
        Assert.Contains("--port", refusal.Message);
    }

    [Fact]
    public void Names_nest_up_to_the_limit()
    {
        static string[] Nested(int depth) => ["--" + string.Join('.', Enumerable.Repeat("a", depth))];
        Assert.Equal(Nested(Argv.MaxDepth), CliArgs.Write(Argv.Parse(Nested(Argv.MaxDepth))));
        Assert.Equal("NestingTooDeep", Assert.Throws<LoraxException>(() => Argv.Parse(Nested(Argv.MaxDepth + 1))).Id);
        Assert.InRange(Assert.Throws<LoraxException>(() => Argv.Parse(Nested(100_000))).Message.Length, 1, 250);
    }

    [Theory]
    [InlineData(ArgvDialect.Default)]
    [InlineData(ArgvDialect.RMinimist)]
    public void A_very_long_line_is_ordinary(ArgvDialect dialect)
    {
        string[] line = [.. Enumerable.Range(0, 100_000).Select(i => i % 2 == 0 ? $"--k{i}=v" : "word"), "-" + new string('x', 100_000)];
        ArgvResult options = Argv.Parse(line, new() { Dialect = dialect });
        Assert.Equal((50_002, 50_000), (options.Count, ((object[])options["_"]).Length));
    }

    [Fact]
    public void Tokens_are_made_as_they_are_asked_for()
    {
        List<object> line = ["-ab", "--late=1"];
        using IEnumerator<ArgvToken> tokens = Argv.Tokenize(line).GetEnumerator();
        tokens.MoveNext();
        line[1] = "--changed";
        tokens.MoveNext();
        tokens.MoveNext();
        Assert.Equal("changed", tokens.Current.Key);
    }
}
