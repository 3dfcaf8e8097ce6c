using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

/// <summary>What the named dialects answer where docs/argument-differences.md says that they leave their package.</summary>
public class DifferenceTests
{
    [Theory]
    [InlineData("--a=1 --a.b=2", "{}", "{_:[],a:1,a.b:2}")]
    [InlineData("--a=1 --a=2 --a.b=3", "{}", "{_:[],a:[1,2],a.b:3}")]
    [InlineData("--=a=b", "{}", "{_:[],=a:'b'}")]
    [InlineData("--toString x --__proto__.p=1", "{}", "{_:[],toString:'x',__proto__:{p:1}}")]
    [InlineData("-😀", "{}", "{_:[],😀:true}")]
    [InlineData("--a\nb=c", "{}", "{_:[],a\nb:'c'}")]
    [InlineData("--no-s", "{string:['s']}", "{_:[],s:''}")]
    [InlineData("--s val", "{string:['s'],boolean:true}", "{_:[],s:'val'}")]
    [InlineData("-b=false", "{boolean:['b']}", "{_:[],b:false}")]
    [InlineData("--verbose=false", "{boolean:['v'],alias:{v:'verbose'}}", "{_:[],v:false,verbose:false}")]
    [InlineData("-ab1", "{boolean:['a','b']}", "{_:[],a:true,b:true,1:true}")]
    [InlineData("", "{boolean:['v'],alias:{v:'verbose'},default:{verbose:true}}", "{_:[],v:true,verbose:true}")]
    [InlineData("-q", "{alias:{q:'quiet',s:'quiet'}}", "{_:[],q:true,s:true,quiet:true}")]
    [InlineData("cmd 1 -- x", "{stopEarly:true}", "{_:['cmd','1','--','x']}")]
    public void Minimist(string line, string settings, string expected) =>
        Assert.Equal(expected, Read(line, settings, ArgvDialect.Minimist));

    [Theory]
    [InlineData("--dry-run -x=1 --db.port=5", "{}", "{_:[],dry-run:true,x:'1',db:{port:'5'}}")]
    [InlineData("-abc v", "{}", "{_:[],a:true,b:true,c:'v'}")]
    [InlineData("-F x", "{alias:{f:['file','F']}}", "{_:[],file:'x'}")]
    [InlineData("-f a", "{alias:{f:'force'},boolean:['f'],default:{f:false}}", "{_:['a'],force:true}")]
    [InlineData("--b=false --no-s", "{boolean:['b'],string:['s']}", "{_:[],b:false,s:''}")]
    [InlineData("cmd --x", "{stopEarly:true,boolean:['x']}", "{_:['cmd','--x']}")]
    [InlineData("--w b", "{array:['w'],default:{w:['a']}}", "{_:[],w:['b']}")]
    public void RMinimist(string line, string settings, string expected) =>
        Assert.Equal(expected, Read(line, settings, ArgvDialect.RMinimist));

    [Theory]
    [InlineData("--x a --x", "{_:[],x:['a',true]}")]
    [InlineData("a --no-_", "{_:['a',false]}")]
    public void Fuz(string line, string expected) => Assert.Equal(expected, Read(line, "{}", ArgvDialect.Fuz));

    [Theory]
    [InlineData("-x=a=b", "[['-x=a=b',0,0,null,true,true,'x','a=b']]")]
    [InlineData("-ab=c", "[['-ab=c',0,0,0,true,false,'a',true],['-ab=c',0,0,1,true,true,'b','c']]")]
    [InlineData("-a-", "[['-a-',0,0,null,true,false,'a','-']]")]
    [InlineData("a -- c", "[['a',0,0,null,false,false,null,'a'],['c',2,0,null,false,false,'--','c']]")]
    public void Argv_walk(string line, string expected) =>
        Assert.Equal(
            expected, Show(Argv.Tokenize(Line(line), new() { Dialect = ArgvDialect.ArgvWalk }).Select(Fields)));

    [Theory]
    [InlineData(CliArgsDialect.Dargs, "{_:'one',toString:'x'}", "--to-string=x one")]
    [InlineData(CliArgsDialect.Fuz, "{db:{port:5},'--':['-x']}", "--db.port 5 -- -x")]
    public void Writers(CliArgsDialect dialect, string options, string expected) =>
        Assert.Equal(expected, Write(options, "{aliases:{}}", dialect));
}
