package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/** Results on the public networks in a folder. */
record RealTables(Trials trials, Path folder) {
    /** Quoted figures: single runs of each peer, and the target. */
    private record Row(
            Network network, double authors, double leiden, double infomap, double nestedSbm, double target) {}

    private static final List<Row> ROWS = List.of(
            new Row(Network.HIGH_SCHOOL, 0.99, 0.93, 1.00, 0.94, 0.99),
            new Row(Network.PRIMARY_SCHOOL, 0.87, 0.79, 0.00, 0.76, 0.87),
            new Row(Network.FOOTBALL, 0.86, 0.86, 0.89, 0.86, 0.86),
            new Row(Network.POLITICAL_BLOGS, 0.37, 0.63, 0.48, 0.49, 0.68),
            new Row(Network.WORDS, 0.39, 0.00, 0.00, 0.00, 0.39),
            new Row(Network.EU_CORE, 0.51, 0.58, 0.58, 0.61, 0.65),
            new Row(Network.CORA, 0.34, 0.44, 0.35, 0.37, 0.43),
            new Row(Network.LASTFM, 0.36, 0.63, 0.45, 0.58, 0.61));

    private static final List<Network> UNLABELLED = List.of(
            Network.ENRON, Network.NORTHWESTERN, Network.DBLP, Network.GR_QC, Network.POWER, Network.NETSCIENCE);

    private record Result(double ami, String counts) {}

    Table labelled() throws IOException {
        Table table = new Table(
                "Graph",
                trials.heading("AMI"),
                "Its levels",
                "`paper` AMI",
                "Its levels",
                "Authors' code",
                "Leiden",
                "Infomap",
                "Nested SBM",
                "Target");
        for (Row row : ROWS) {
            Trials.progress(row.network());
            Graph graph = row.network().read(folder);
            Partition known = row.network().knownGroups(folder, graph);
            Result subject = result(trials.subject(), graph, known);
            Result paper = trials.subject() == Method.PAPER ? subject : result(Method.PAPER, graph, known);
            table.row(
                    row.network(),
                    subject.ami(),
                    subject.counts(),
                    paper.ami(),
                    paper.counts(),
                    Table.quoted(row.authors()),
                    Table.quoted(row.leiden()),
                    Table.quoted(row.infomap()),
                    Table.quoted(row.nestedSbm()),
                    Table.quoted(row.target()));
        }
        return table;
    }

    private Result result(Method method, Graph graph, Partition known) {
        HierarchyDetector detector = HierarchyDetector.create().withMethod(method);
        List<List<Partition>> runs = trials.repeat(
                Trials.SEEDS,
                seed -> Measures.partitions(detector.withSeed(seed).detect(graph)));
        return new Result(
                Measures.mean(runs, levels -> Measures.bestAmi(graph, levels, known)),
                Measures.counts(runs.getFirst()));
    }

    Table unlabelled() throws IOException {
        Table table = new Table("Graph", "Nodes", "Edges", trials.heading("levels"), "Best modularity");
        for (Network network : UNLABELLED) {
            Trials.progress(network);
            Graph graph = network.read(folder);
            List<Partition> levels = trials.levels(graph);
            table.row(
                    network,
                    Table.format("%,d", graph.nodeCount()),
                    Table.format("%,d", graph.edgeCount()),
                    Measures.counts(levels),
                    levels.stream()
                            .mapToDouble(level -> Measures.modularity(graph, level))
                            .max()
                            .orElseThrow());
        }
        return table;
    }
}
