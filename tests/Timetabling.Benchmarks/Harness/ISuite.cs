namespace Timetabling.Benchmarks.Harness;

/// <summary>A set of measurements that prints Markdown. The program offers every class that implements this.</summary>
internal interface ISuite
{
    /// <summary>The word that selects it on the command line.</summary>
    string Name { get; }

    string Summary { get; }

    static List<ISuite> All() =>
    [
        .. from type in typeof(ISuite).Assembly.GetTypes()
           where type.IsClass && type.IsAssignableTo(typeof(ISuite))
           orderby type.Name
           select (ISuite)Activator.CreateInstance(type)!,
    ];

    void Run(Bench bench);
}
