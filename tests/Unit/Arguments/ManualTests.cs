using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

/// <summary>The examples in the npm packages' manuals. Keys are in Lorax's order.</summary>
public class ManualTests
{
    private const string Dargs =
        "{_:['some','option'],'--':['separated','option'],foo:'bar',hello:true,cake:false,camelCase:5,multiple:['value','value2'],pieKind:'cherry',sad:':('}";

    private const string Excludes = "excludes:['sad',{regex:'.*Kind$'}]",
    Includes = "includes:['camelCase','multiple','sad',{regex:'^pie.*'}]";

    [Theory]
    [InlineData("-a beep -b boop", "{}", "{_:[],a:'beep',b:'boop'}")]
    [InlineData(
        "-x 3 -y 4 -n5 -abc --beep=boop foo bar baz", "{}",
        "{_:['foo','bar','baz'],x:3,y:4,n:5,a:true,b:true,c:true,beep:'boop'}")]
    [InlineData(
        "one two three -- four five --six", "{'--':true}", "{_:['one','two','three'],--:['four','five','--six']}")]
    [InlineData("--foo a -f b --foo2=bar", "{boolean:true}", "{_:['a'],foo:true,f:'b',foo2:'bar'}")]
    [InlineData("-x cmd -y 1", "{stopEarly:true,boolean:['x']}", "{_:['cmd','-y','1'],x:true}")]
    [InlineData("--known 1 --other 2", "{string:['known'],dropUnknown:'-'}", "{_:[],known:'1'}")]
    [InlineData("-a 1 -b 2 -- -c 3 -d 4", "{}", "{_:['-c','3','-d','4'],a:1,b:2}")]
    [InlineData("-a --no-b", "{}", "{_:[],a:true,b:false}")]
    [InlineData("-x 5 -x 8 -x 0", "{}", "{_:[],x:[5,8,0]}")]
    [InlineData("--foo.bar.baz=33 --foo.quux=5", "{}", "{_:[],foo:{bar:{baz:33},quux:5}}")]
    [InlineData("-n123 -m456", "{}", "{_:[],n:123,m:456}")]
    [InlineData("foo -x 0.54 bar -y 1.12 baz", "{}", "{_:['foo','bar','baz'],x:0.54,y:1.12}")]
    [InlineData("-x -z one two three", "{boolean:['x','y','z']}", "{_:['one','two','three'],x:true,y:false,z:true}")]
    [InlineData("-f document.txt", "{alias:{f:'file'}}", "{_:[],f:'document.txt',file:'document.txt'}")]
    [InlineData("--debug", "{boolean:['debug','verbose']}", "{_:[],debug:true,verbose:false}")]
    [InlineData("--watch=lib --watch=test", "{}", "{_:[],watch:['lib','test']}")]
    [InlineData("--port 4000", "{}", "{_:[],port:4000}")]
    [InlineData("", "{alias:{f:'file'},default:{f:'/etc/passwd'}}", "{_:[],f:'/etc/passwd',file:'/etc/passwd'}")]
    public void Minimist_and_optimist(string line, string settings, string expected)
    {
        Assert.Equal(expected, Read(line, settings, ArgvDialect.Minimist));
        Assert.Equal(expected, Read(line, settings, ArgvDialect.Default));
    }

    [Theory]
    [InlineData("--debug -o doc.html doc.md", "{alias:{o:'output'}}", "{_:['doc.md'],debug:true,output:'doc.html'}")]
    [InlineData("-d", "{previous:{_:[],f:true}}", "{_:[],f:true,d:true}")]
    [InlineData("-f document.txt", "{alias:{f:'file'}}", "{_:[],file:'document.txt'}")]
    [InlineData("-n4", "{}", "{_:[],n:true,4:true}")]
    [InlineData("--debug", "{boolean:['debug','verbose']}", "{_:[],debug:true}")]
    [InlineData("--watch=lib --watch=test", "{}", "{_:[],watch:'test'}")]
    [InlineData("--watch=lib --watch=test", "{array:['watch']}", "{_:[],watch:['lib','test']}")]
    [InlineData("-a --file=doc.txt", "{default:{file:'default.txt'}}", "{_:[],a:true,file:'doc.txt'}")]
    [InlineData("--port 4000", "{}", "{_:[],port:'4000'}")]
    [InlineData("--port 4000", "{number:['port']}", "{_:[],port:4000}")]
    [InlineData("-a hello", "{boolean:['a']}", "{_:['hello'],a:true}")]
    public void RMinimist(string line, string settings, string expected) =>
        Assert.Equal(expected, Read(line, settings, ArgvDialect.RMinimist));

    [Theory]
    [InlineData("--flag", "{_:[],flag:true}")]
    [InlineData("--flag value --n 123", "{_:[],flag:'value',n:123}")]
    [InlineData("--flag=value", "{_:[],flag:'value'}")]
    [InlineData("--flag= next", "{_:['next'],flag:''}")]
    [InlineData("-f value", "{_:[],f:'value'}")]
    [InlineData("-abc", "{_:[],a:true,b:true,c:true}")]
    [InlineData("-abc value", "{_:[],a:true,b:true,c:'value'}")]
    [InlineData("--no-flag", "{_:[],flag:false}")]
    [InlineData("1 -- --flag", "{_:['1','--flag']}")]
    [InlineData("--x a --x b", "{_:[],x:['a','b']}")]
    [InlineData("---flag", "{_:[],-flag:true}")]
    [InlineData("--flag ''", "{_:[],flag:''}")]
    [InlineData("--__proto__ x --constructor", "{_:[],__proto__:'x',constructor:true}")]
    public void Fuz_reading(string line, string expected) => Assert.Equal(expected, Read(line, "{}", ArgvDialect.Fuz));

    [Theory]
    [InlineData("{v:true,out:'dist',_:['build'],quiet:false,gone:null}", "{}", "build -v --out dist")]
    [InlineData("{watch:true,'no-watch':true}", "{}", "--watch")]
    [InlineData("{verbose:true,output:'x'}", "{schema:{verbose:['v'],output:['out','o']}}", "-v -o x")]
    public void Fuz_writing(string options, string settings, string expected) =>
        Assert.Equal(expected, Write(options, settings, CliArgsDialect.Fuz));

    [Theory]
    [InlineData(
        Dargs, "{" + Excludes + "}",
        "--foo=bar --hello --no-cake --camel-case=5 --multiple=value --multiple=value2 some option -- separated option")]
    [InlineData(Dargs, "{" + Excludes + "," + Includes + "}", "--camel-case=5 --multiple=value --multiple=value2")]
    [InlineData(
        Dargs, "{" + Includes + "}", "--camel-case=5 --multiple=value --multiple=value2 --pie-kind=cherry --sad=:(")]
    [InlineData("{foo:'bar',hello:true,file:'baz'}", "{aliases:{file:'f'}}", "--foo=bar --hello -f baz")]
    [InlineData("{foo:'bar'}", "{useEquals:false}", "--foo bar")]
    [InlineData("{a:true}", "{}", "-a")]
    [InlineData("{a:true}", "{shortFlag:false}", "--a")]
    [InlineData("{yes:true,not:false}", "{ignoreTrue:true}", "--no-not")]
    [InlineData("{yes:true,not:false}", "{ignoreFalse:true}", "--yes")]
    [InlineData("{fooBar:'baz'}", "{useEquals:false}", "--foo-bar baz")]
    [InlineData("{fooBar:'baz'}", "{useEquals:false,allowCamelCase:true}", "--fooBar baz")]
    public void Dargs_examples(string options, string settings, string expected)
    {
        Assert.Equal(expected, Write(options, settings, CliArgsDialect.Dargs));
        Assert.Equal(expected, Write(options, settings, CliArgsDialect.Default));
    }

    [Theory]
    [InlineData(ArgvDialect.ArgvWalk)]
    [InlineData(ArgvDialect.Default)]
    public void Argv_walk(ArgvDialect dialect) => Assert.Equal(
        [
            "['-abc',0,0,0,true,false,'a',true]",
            "['-abc',0,0,1,true,false,'b',true]",
            "['-abc',0,1,2,true,false,'c','5']",
            "['--foo.bar=1',2,0,null,false,true,'foo.bar','1']",
            "['-k=v',3,0,null,true,true,'k','v']",
            "['--on',4,0,null,false,false,'on',true]",
            "['file',5,0,null,false,false,null,'file']",
            "['-z',7,0,null,false,false,'--','-z']",
        ],
        Argv.Tokenize(
            Line(
                "-abc 5 --foo.bar=1 -k=v --on file -- -z"), new()
                {
                    Dialect = dialect,
                    Booleans = ["on"]
                }).Select(token => Show(Fields(token))));
}
