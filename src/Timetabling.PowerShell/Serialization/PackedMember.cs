using System.Management.Automation;

namespace Timetabling.PowerShell;

/// <summary>
/// Where an object shows its packed state to PowerShell's serializer. Timetabling.Types.ps1xml gives it a hidden property, but an SSH
/// session ignores a module's type data on the caller's side. So each object also has a member set, which ordinary output skips too.
/// </summary>
internal static class PackedMember
{
    private const string Property = "PackedState";
    private const string Set = "Remoting";

    /// <summary>PowerShell remembers the member for as long as the object lives. Nothing is packed until it is read.</summary>
    public static void AttachTo(object? value)
    {
        if (value is not (Instance or Decomposition or Timetable))
            return;

        lock (value)
        {
            var members = PSObject.AsPSObject(value).Members;
            if (members[Set] is null)
                members.Add(new PSMemberSet(Set, [new PSCodeProperty(Property, ((Delegate)PackedStateConverter.Pack).Method)]));
        }

        AttachTo((value as Timetable)?.Instance ?? (value as Decomposition)?.Instance);
    }

    public static byte[]? ReadFrom(PSObject bag) =>
        (bag.Properties[Property] ?? (bag.Members[Set] as PSMemberSet)?.Properties[Property])?.Value as byte[];
}
