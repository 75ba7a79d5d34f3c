using Timetabling.Formats.Tables;

namespace Timetabling.Tests.Tables;

public class CellTextTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+49", "'+49")]
    [InlineData("-x", "'-x")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData(" =1", "' =1")]
    [InlineData("'=1", "''=1")]
    [InlineData("'t Hooft", "'t Hooft")]
    [InlineData("CS-1A", "CS-1A")]
    public void Only_what_could_be_a_formula_is_guarded(string text, string guarded) => Assert.Equal(guarded, FormulaGuard.Add(text));

    [Fact]
    public void Any_names_come_back_from_a_guarded_cell()
    {
        var random = new Random(1);
        for (var round = 0; round < 20_000; round++)
        {
            string[] names = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Name())];
            Assert.Equal(names[0], CellText.Decode(ThroughCsv(CellText.Encode(names[0]))));
            Assert.Equal(names, CellText.Split(ThroughCsv(CellText.Join(names))).Select(CellText.Decode));
        }

        string Name() => new(random.GetItems<char>("a \"';,=\n\t", random.Next(5)));

        static string ThroughCsv(string text) => Cell.Of(FormulaGuard.Add(text)).Text;
    }
}
