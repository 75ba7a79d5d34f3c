using System.Management.Automation;

namespace Timetabling.PowerShell;

/// <summary>Gives an id and a category to each failure that a user can mend. Scripts depend on these ids.</summary>
internal static class ErrorRecords
{
    /// <summary>Null for any other exception, which is a defect of ours and must not be disguised.</summary>
    public static ErrorRecord? Of(Exception exception, object? target) => exception switch
    {
        InvalidInputException => new(exception, "InvalidInput", ErrorCategory.InvalidData, target),
        FileNotFoundException or DirectoryNotFoundException or SessionStateException =>
            new(exception, "PathNotFound", ErrorCategory.ObjectNotFound, target),
        UnauthorizedAccessException => new(exception, "AccessDenied", ErrorCategory.PermissionDenied, target),
        IOException => new(exception, "FileUnavailable", ErrorCategory.ResourceUnavailable, target),
        _ => null,
    };
}
