namespace Timetabling.Search;
internal static class Knob
{
    public static int I(string n, int d) => Environment.GetEnvironmentVariable(n) is { } s ? int.Parse(s) : d;
    public static double D(string n, double d) => Environment.GetEnvironmentVariable(n) is { } s ? double.Parse(s) : d;
}
