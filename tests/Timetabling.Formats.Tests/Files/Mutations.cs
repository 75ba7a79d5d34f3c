using System.Text;
using System.Text.RegularExpressions;

namespace Timetabling.Tests.Files;

/// <summary>Damages a text in seeded ways, to show that its reader ends in a result or in our own error.</summary>
internal static partial class Mutations
{
    private const int Seeds = 600;

    private static readonly string[] Oddities =
        ["", "0", "-1", "1.5", "1000000000", "9999999999999", "1e400", "NaN", "null", "true", "[]", "{}", "\\ud800", "24:00", " ", "\n"];

    /// <param name="use">Reads a path, and works with what it has read.</param>
    public static void Survive(string text, Action<string> use)
    {
        using var file = new TestFile();
        var words = Word().Matches(text);
        Survive(Seeds, random =>
        {
            File.WriteAllBytes(file.Path, Damage(text, words, random));
            use(file.Path);
        });
    }

    /// <summary>For damage of another kind. Some seeds must be accepted, and some refused.</summary>
    public static void Survive(int seeds, Action<Random> damageAndRead)
    {
        var accepted = 0;
        for (var seed = 0; seed < seeds; seed++)
        {
            var failure = Record.Exception(() => damageAndRead(new Random(seed)));
            Assert.True(failure is null or InvalidInputException { Faults.Count: > 0 }, $"Seed {seed}: {failure}");
            accepted += failure is null ? 1 : 0;
        }

        Assert.InRange(accepted, 1, seeds - 1);
    }

    private static byte[] Damage(string text, MatchCollection words, Random random)
    {
        var word = words[random.Next(words.Count)];
        var lines = text.Split('\n').ToList();
        var (line, other, at) = (random.Next(lines.Count), random.Next(lines.Count), random.Next(text.Length));
        var damaged = random.Next(8) switch
        {
            0 or 1 => Replace(Oddities[random.Next(Oddities.Length)]),
            2 or 3 => Replace(words[random.Next(words.Count)].Value),
            4 => string.Join('\n', lines.Where((_, i) => i != line)),
            5 => string.Join('\n', [.. lines[..line], lines[other], .. lines[line..]]),
            6 => text[..at],
            _ => text,
        };
        var bytes = Encoding.UTF8.GetBytes(damaged);
        if (damaged == text)
            bytes[at] = (byte)random.Next(256);
        return bytes;

        string Replace(string with) => text.Remove(word.Index, word.Length).Insert(word.Index, with);
    }

    /// <summary>A word, with its quotes where it has them.</summary>
    [GeneratedRegex("\"[\\w:-]+\"|\\w+")]
    private static partial Regex Word();
}
