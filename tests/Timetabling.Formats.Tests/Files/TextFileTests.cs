using System.Text;
using Timetabling.Formats;

namespace Timetabling.Tests.Files;

public sealed class TextFileTests
{
    private const string Text = "Sala de informática – 5 €";

    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, false)]
    [InlineData(1200, true)]
    [InlineData(1201, false)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Each_encoding_gives_the_same_text(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text)];
        var warnings = new List<string>();
        Assert.Equal(Text, TestFile.Read(bytes, path => TextFile.Read(path, new ReadOptions { Warn = warnings.Add })));
        if (codePage == 1252)
            Assert.Contains($"'{Text}' on line 1", Assert.Single(warnings));
        else
            Assert.Empty(warnings);
    }

    [Fact]
    public void A_stray_byte_does_not_spoil_the_UTF8_around_it() =>
        Assert.Equal("Łódź é 教室", TestFile.Read([.. "Łódź "u8, 0xE9, .. " 教室"u8], path => TextFile.Read(path)));

    [Fact]
    public void An_empty_file_is_an_empty_text() => Assert.Equal("", TestFile.Read("", path => TextFile.Read(path)));

    [Fact]
    public void A_file_past_the_limit_is_refused()
    {
        using var file = new TestFile();
        using (var stream = File.Create(file.Path))
            stream.SetLength(FileLimits.Bytes + 1L);
        Assert.Contains("limit of 256 MB", Assert.Throws<InvalidInputException>(() => TextFile.Read(file.Path)).Message);
    }
}
