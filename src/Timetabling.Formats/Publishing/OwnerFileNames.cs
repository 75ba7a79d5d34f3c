using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Timetabling.Formats.Publishing;

/// <summary>
/// Names each owner's file, such as <c>room-A1</c>, in a way that every file system and web server accepts. People subscribe to
/// these names, so they depend neither on the filters nor on the order of the owners.
/// </summary>
internal sealed class OwnerFileNames(IEnumerable<Owner> everyOwner)
{
    // At three bytes a character, this leaves room for the rest within the usual 255 bytes.
    private const int LongestId = 64;
    private const int FingerprintBytes = 6;

    private readonly ILookup<string, Owner> namesakes = everyOwner.ToLookup(owner => Folded(Plain(owner)));

    /// <summary>Without an extension. Owners whose plain names a file system could confuse are told apart by a hash of the id.</summary>
    public string Of(Owner owner)
    {
        var plain = Plain(owner);
        return namesakes[Folded(plain)].Count() == 1 ? plain : $"{plain}~{Fingerprint(owner.Id)}";
    }

    // The kind in front also rules out the names that Windows reserves, such as CON.
    private static string Plain(Owner owner) =>
        $"{owner.Kind.ToString().ToLowerInvariant()}-{string.Concat(owner.Id.Take(LongestId).Select(c => IsSafe(c) ? c : '-'))}";

    private static bool IsSafe(char c) =>
        char.IsLetterOrDigit(c) || c == '_'
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    // Windows and macOS ignore case, and macOS how an accent is encoded.
    private static string Folded(string name) => name.Normalize().ToUpperInvariant();

    private static string Fingerprint(string id) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(id)), 0, FingerprintBytes).ToLowerInvariant();
}
