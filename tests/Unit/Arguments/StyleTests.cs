using Lorax.Arguments;
using static Lorax.Tests.Arguments.Plain;

namespace Lorax.Tests.Arguments;

public class StyleTests
{
    [Theory]
    [InlineData("{U:0,u:1}", "{U:'Attached'}", "-U0 -u 1")]
    [InlineData("{i:''}", "{i:'Attached'}", "-i")]
    [InlineData("{i:true}", "{i:'Attached'}", "-i")]
    [InlineData("{'-Xmx':'2g',unified:0}", "{Xmx:'attached',unified:'Attached'}", "-Xmx2g --unified=0")]
    [InlineData("{n:5,'-var':'x'}", "{n:'Equals','-var':'Equals'}", "-n=5 -var=x")]
    [InlineData("{MaxCount:5,e:'-x'}", "{'max-count':'Separate',e:'Separate'}", "--max-count 5 -e -x")]
    [InlineData("{f:[1,2],g:[1,2],h:[]}", "{f:'Comma',h:'Comma'}", "-f 1,2 -g 1 -g 2")]
    [InlineData("{f:[1,2]}", "{f:['Attached','Comma']}", "-f1,2")]
    [InlineData(
        "{c:{'user.name':'x',core:{autoCrlf:false},no:null}}", "{c:'Pairs'}", "-c user.name=x -c core.autoCrlf=false")]
    [InlineData("{c:'a=b'}", "{c:'Pairs'}", "-c a=b")]
    [InlineData("{o:{a:1,b:2}}", "{o:'Pairs, Comma'}", "-o a=1,b=2")]
    [InlineData("{D:{a:[1,2]}}", "{D:'Pairs,Attached'}", "-Da=1 -Da=2")]
    public void A_style_joins_an_option_s_values(string options, string styles, string expected) =>
        Assert.Equal(expected, Join(CliArgs.Write(Options(options), new() { Styles = Options(styles) })));

    [Theory]
    [InlineData("{f:['a,b']}", "{f:'Comma'}", "UnsupportedValue")]
    [InlineData("{c:{'a=b':1}}", "{c:'Pairs'}", "InvalidOptionName")]
    [InlineData("{}", "{f:'Commas'}", "InvalidStyle")]
    [InlineData("{}", "{f:'Attached,Separate'}", "InvalidStyle")]
    public void What_a_style_cannot_write_is_refused(string options, string styles, string id) => Assert.Equal(
        id,
        Assert.Throws<LoraxException>(() => CliArgs.Write(Options(options), new() { Styles = Options(styles) })).Id);

    [Fact]
    public void A_style_is_found_by_an_alias_and_pairs_are_filtered()
    {
        var settings = new CliArgsSettings
        {
            Aliases = Options("{Config:'c'}"),
            Styles = new Dictionary<string, CliArgsStyle> { ["c"] = CliArgsStyle.Pairs | CliArgsStyle.Attached },
            Exclude = key => key == "Config.token",
        };
        Assert.Equal("-ca=1", Join(CliArgs.Write(Options("{Config:{a:1,token:'t'}}"), settings)));
    }

    [Theory]
    [InlineData(CliArgsDialect.Default, "{oneline:true,_:['log','-x'],'--':['y']}", "log --oneline -- -x y")]
    [InlineData(CliArgsDialect.Dargs, "{oneline:true,_:['log']}", "log --oneline")]
    public void Positionals_can_come_first(CliArgsDialect dialect, string options, string expected) =>
        Assert.Equal(
            expected, Join(CliArgs.Write(Options(options), new() { PositionalFirst = true, Dialect = dialect })));
}
