using System.Management.Automation;
using System.Runtime.CompilerServices;

namespace Timetabling.PowerShell;

/// <summary>Carries our objects whole through jobs, remoting and Export-Clixml, which would turn nested values into strings.</summary>
public sealed class PackedStateConverter : PSTypeConverter
{
    /// <summary>A property bag is converted again for each property that a script reads.</summary>
    private static readonly ConditionalWeakTable<byte[], object> Unpacked = [];

    public static byte[] Pack(PSObject value) => PackedState.Pack(value.BaseObject);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        sourceValue.TypeNames.Contains($"Deserialized.{destinationType.FullName}") && PackedMember.ReadFrom(sourceValue) is not null;

    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase)
    {
        var value = Unpacked.GetValue(PackedMember.ReadFrom(sourceValue)!, bytes => PackedState.Unpack(bytes, destinationType));
        PackedMember.AttachTo(value);
        return value;
    }

    // PowerShell asks the overloads above. These see a property bag without its properties.
    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();
}
