using System.Management.Automation;

namespace Timetabling.PowerShell;

/// <summary>
/// Carries our objects whole through jobs, remoting and Export-Clixml, which would otherwise turn nested values into strings.
/// Timetabling.Types.ps1xml adds the packed state as a hidden property that only the serializer reads.
/// </summary>
public sealed class PackedStateConverter : PSTypeConverter
{
    private const string Property = "PackedState";

    public static byte[] Pack(PSObject value) => PackedState.Pack(value.BaseObject);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        sourceValue.TypeNames.Contains($"Deserialized.{destinationType.FullName}") && BytesOf(sourceValue) is not null;

    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        PackedState.Unpack(BytesOf(sourceValue)!, destinationType);

    // PowerShell asks the overloads above. These see a property bag without its properties.
    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    private static byte[]? BytesOf(PSObject bag) => bag.Properties[Property]?.Value as byte[];
}
