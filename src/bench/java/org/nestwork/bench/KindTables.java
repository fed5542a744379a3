package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Flows;

/** Directed, signed and two-sided graphs. */
record KindTables(Trials trials, Path data) {
    private static final int NODES = 2000;
    private static final int RANDOM_GRAPHS = 100;

    Table planted() {
        Table table = new Table("Graph", "Main level", "Recall", "Groups");
        for (int groups = 3; groups <= 5; groups++) {
            for (int degree : new int[] {30, 40}) {
                int count = groups;
                addRow(
                        table,
                        "Cycle of " + count + ", degree " + degree,
                        seed -> Flows.cycle(NODES, degree, count, 0.1, seed));
            }
        }
        addRow(table, "The `directed` family, 9/3, SNR 8", Family.DIRECTED.model(8)::generate);
        addRow(table, "4 groups in the signs, degree 30", seed -> Flows.factions(NODES, 30, 4, 0.1, seed));
        addRow(table, "4 two-sided themes", seed -> Flows.themes(NODES, NODES / 2, 10, 4, 0.3, seed));
        return table;
    }

    private void addRow(Table table, String title, IntFunction<PlantedGraph> model) {
        Trials.progress(title);
        List<Run> runs = trials.repeat(Trials.SEEDS, model).stream()
                .map(planted -> new Run(trials.detect(planted.graph()), Truth.of(planted)))
                .toList();
        table.row(
                title,
                Measures.mean(runs, Run::main),
                Measures.mean(runs, Run::best),
                Measures.counts(Measures.partitions(runs.getFirst().found())));
    }

    private record Run(Hierarchy found, Truth truth) {
        double main() {
            return truth.mainAmi(found);
        }

        double best() {
            return truth.recall(found);
        }
    }

    Table real() throws IOException {
        Table table =
                new Table("Graph", "Main level", "Best level", "Main level, undirected", "Best level, undirected");
        List<Network> networks = new ArrayList<>(List.of(
                Network.FLY, Network.FOOD_WEB, Network.WIKISPEEDIA, Network.MIGRATION, Network.FLIGHTS, Network.TRADE));
        Corpus.entries(data).stream()
                .filter(Corpus.Entry::isDirected)
                .map(Corpus.Entry::network)
                .forEach(networks::add);
        for (Network network : networks) {
            Trials.progress(network + ", directed");
            List<Run> directed = runs(network, network.readDirected(data));
            List<Run> plain = runs(network, network.read(data));
            table.row(
                    network,
                    Measures.mean(directed, Run::main),
                    Measures.mean(directed, Run::best),
                    Measures.mean(plain, Run::main),
                    Measures.mean(plain, Run::best));
        }
        return table;
    }

    private List<Run> runs(Network network, Graph graph) throws IOException {
        Truth truth = network.truth(data, graph);
        return trials.repeat(Trials.SEEDS, seed -> new Run(trials.detect(graph, seed), truth));
    }

    Table random() {
        Table table = new Table("Random", "Graphs with more than one group");
        table.row("directions", withGroups(seed -> Flows.cycle(200 + 18 * seed, 3 + seed * 7 % 48, 3, 0.5, seed)));
        table.row("signs", withGroups(seed -> Flows.factions(200 + 18 * seed, 3 + seed * 7 % 48, 3, 0.5, seed)));
        table.row(
                "two sides",
                withGroups(seed -> Flows.themes(200 + 18 * seed, 50 + seed * 37 % 950, 2 + seed * 7 % 29, 1, 1, seed)));
        return table;
    }

    private String withGroups(IntFunction<PlantedGraph> model) {
        return Trials.share(
                trials.repeat(
                        RANDOM_GRAPHS,
                        seed -> trials.detect(model.apply(seed).graph())
                                .mainLevel()
                                .groupCount()),
                count -> count > 1);
    }
}
