package org.nestwork.bench;

import java.util.List;
import java.util.function.IntFunction;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Clouds;
import org.nestwork.samples.Lattices;

/** How many levels are reported where neighbours are alike, but no boundary lies between them. */
record ContinuumTables(Trials trials) {
    private static final int NODES = 2000;
    private static final int CLOUDS = 6;

    /** Leaves room for the few points that fall nearer to another cloud's centre. */
    private static final double MATCHING_AMI = 0.95;

    private record Kind(String title, IntFunction<Graph> bySeed) {}

    private static final List<Kind> KINDS = List.of(
            // A torus has nothing random, so its size varies instead.
            new Kind("Torus", seed -> Lattices.torus(107 - 7 * seed)),
            new Kind("One cloud in 20 dimensions", seed -> cloud(20, seed)),
            new Kind("One cloud in 50 dimensions", seed -> cloud(50, seed)),
            new Kind("One cloud in 3 dimensions", seed -> cloud(3, seed)),
            new Kind("Random geometric", seed -> Clouds.geometric(NODES, 12, seed)),
            new Kind("Watts-Strogatz", seed -> Lattices.wattsStrogatz(NODES, 10, 0.05, seed)));

    private record Run(Hierarchy found, double ami) {
        boolean hasClouds() {
            return found.mainLevel().groupCount() == CLOUDS && ami >= MATCHING_AMI;
        }
    }

    Table continua() {
        Table table = new Table("Graph", "One group", "At most two levels", "Mean levels", "Groups of the first graph");
        for (Kind kind : KINDS) {
            Trials.progress(kind.title());
            List<Hierarchy> runs = trials.repeat(
                    Trials.COUNTED_GRAPHS, seed -> trials.detect(kind.bySeed().apply(seed)));
            table.row(
                    kind.title(),
                    Trials.share(runs, found -> Measures.levelCount(found) == 0),
                    Trials.share(runs, found -> Measures.levelCount(found) <= 2),
                    Table.format("%.1f", Measures.mean(runs, Measures::levelCount)),
                    Measures.markedCounts(runs.getFirst()));
        }
        return table;
    }

    Table separatedClouds() {
        Table table = new Table(
                "Dimensions",
                "Spacing",
                "Main level is the clouds",
                "And at most one other level",
                "Its mean AMI",
                "Groups of the first graph");
        for (int dimensions : List.of(3, 20)) {
            for (int spacing : List.of(6, 10)) {
                Trials.progress("clouds " + spacing + " apart in " + dimensions + " dimensions");
                List<Run> runs = trials.repeat(
                        Trials.COUNTED_GRAPHS,
                        seed -> run(Clouds.neighbours(NODES, dimensions, CLOUDS, spacing, seed)));
                table.row(
                        dimensions,
                        spacing,
                        Trials.share(runs, Run::hasClouds),
                        Trials.share(runs, run -> run.hasClouds() && Measures.levelCount(run.found()) <= 2),
                        Measures.mean(runs, Run::ami),
                        Measures.markedCounts(runs.getFirst().found()));
            }
        }
        return table;
    }

    private Run run(PlantedGraph planted) {
        Hierarchy found = trials.detect(planted.graph());
        return new Run(found, Truth.of(planted).mainAmi(found));
    }

    private static Graph cloud(int dimensions, int seed) {
        return Clouds.neighbours(NODES, dimensions, 1, 0, seed).graph();
    }
}
