package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.planted.BlockModel;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Edges;
import org.nestwork.samples.Hubbed;

/** What added hubs do to the groups of the other nodes. */
record HubTable(Trials trials, Path folder) {
    /** Each hub links to a share of the nodes between the two bounds. */
    private record Hubs(int count, double least, double most) {
        String reach() {
            return (least == most ? "" : percent(least) + " to ") + percent(most);
        }

        private static String percent(double share) {
            return Math.round(100 * share) + "%";
        }
    }

    private static final List<Hubs> HUBS =
            List.of(new Hubs(1, 1, 1), new Hubs(5, 0.1, 1), new Hubs(20, 0.1, 0.1), new Hubs(20, 1, 1));

    /** A graph without hubs, and what was found in it. */
    private record Base(Graph graph, Truth truth, int seed, Hierarchy found) {}

    private record Change(double main, double recall, int levels) {}

    Table table() throws IOException {
        Table table = new Table(
                "Graph",
                "Hubs",
                "Each links to",
                "Main level without hubs",
                "Change",
                "Recall without hubs",
                "Change",
                "Mean change in levels",
                "Runs with more levels");
        addRows(table, "flat, degree 6", planted(Family.FLAT.model(2000, 6, 4, 8)));
        addRows(table, "assortative, degree 20", planted(Family.ASSORTATIVE.model(2400, 20, 4)));
        addRows(table, "symmetric, degree 50", planted(Family.SYMMETRIC.model(2700, 50, 8)));
        Graph named = Network.LASTFM.read(folder);
        Truth truth = Network.LASTFM.truth(folder, named);
        // Adding hubs renames the nodes, and other names act like another seed.
        Graph graph = Edges.of(named).toGraph(named.nodeCount());
        addRows(table, Network.LASTFM.toString(), trials.repeat(Trials.SEEDS, seed -> base(graph, truth, seed)));
        return table;
    }

    private List<Base> planted(BlockModel model) {
        return trials.repeat(Trials.SEEDS, seed -> {
            PlantedGraph planted = model.generate(seed);
            return base(planted.graph(), Truth.of(planted), seed);
        });
    }

    private Base base(Graph graph, Truth truth, int seed) {
        return new Base(graph, truth, seed, trials.detect(graph, seed));
    }

    private void addRows(Table table, String title, List<Base> bases) {
        Trials.progress("hubs on " + title);
        for (Hubs hubs : HUBS) {
            List<Change> changes =
                    bases.stream().map(base -> change(base, hubs)).toList();
            table.row(
                    title,
                    hubs.count(),
                    hubs.reach(),
                    Measures.mean(bases, base -> base.truth().mainAmi(base.found())),
                    Table.signed(Measures.mean(changes, Change::main)),
                    Measures.mean(bases, base -> base.truth().recall(base.found())),
                    Table.signed(Measures.mean(changes, Change::recall)),
                    Table.format("%+.1f", Measures.mean(changes, Change::levels)),
                    Trials.share(changes, change -> change.levels() > 0));
        }
    }

    private Change change(Base base, Hubs hubs) {
        // Negated, so that the hubs do not draw the same random numbers as the planted graph.
        Graph hubbed = Hubbed.of(base.graph(), hubs.count(), hubs.least(), hubs.most(), -base.seed());
        Hierarchy found = trials.detect(hubbed, base.seed());
        Truth truth = base.truth();
        return new Change(
                truth.mainAmi(found) - truth.mainAmi(base.found()),
                truth.recall(found) - truth.recall(base.found()),
                Measures.levelCount(found) - Measures.levelCount(base.found()));
    }
}
