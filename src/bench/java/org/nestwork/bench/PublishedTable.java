package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nestwork.Method;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;

/** The method {@code paper} against its authors' code, on labelled networks. */
record PublishedTable(Trials trials, Path folder) {
    /** The AMI of the authors' code is quoted from one run. */
    private record Row(Network network, double authors) {}

    private static final List<Row> ROWS = List.of(
            new Row(Network.HIGH_SCHOOL, 0.99),
            new Row(Network.PRIMARY_SCHOOL, 0.87),
            new Row(Network.FOOTBALL, 0.86),
            new Row(Network.POLITICAL_BLOGS, 0.37),
            new Row(Network.WORDS, 0.39),
            new Row(Network.EU_CORE, 0.51),
            new Row(Network.CORA, 0.34),
            new Row(Network.LASTFM, 0.36));

    Table table() throws IOException {
        Trials paper = new Trials(Method.PAPER, trials.limit());
        Table table = new Table("Graph", "`paper`, best level", "Groups", "Authors' code, quoted");
        for (Row row : ROWS) {
            Trials.progress("paper on " + row.network());
            Graph graph = row.network().read(folder);
            Truth truth = row.network().truth(folder, graph);
            List<Hierarchy> runs = paper.repeat(Trials.SEEDS, seed -> paper.detect(graph, seed));
            table.row(
                    row.network(),
                    Measures.mean(runs, truth::recall),
                    Measures.counts(Measures.partitions(runs.getFirst())),
                    Table.quoted(row.authors()));
        }
        return table;
    }
}
