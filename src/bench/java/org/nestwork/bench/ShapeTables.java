package org.nestwork.bench;

import java.util.List;
import org.nestwork.graph.Hierarchy;
import org.nestwork.planted.BlockModel;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Lattices;
import org.nestwork.samples.UnevenTrees;

/** Plain structure that a balanced tree of large groups does not describe. */
record ShapeTables(Trials trials) {
    private record Tree(String title, BlockModel model) {}

    private static final List<Tree> TREES = List.of(
            new Tree("2 of 4 groups joined", UnevenTrees.supergroup(200, 4, 2, 30, 4)),
            new Tree("4 of 6 groups joined", UnevenTrees.supergroup(200, 6, 4, 30, 4)),
            new Tree("3 of 12 groups joined", UnevenTrees.supergroup(200, 12, 3, 30, 4)),
            new Tree("Comb", UnevenTrees.comb(3200, 40, 3)));

    Table unevenTrees() {
        Table table = new Table(
                "Hierarchy", "Planted", "Exactly these counts", "Recall", "Precision", "Groups of the first graph");
        for (Tree tree : TREES) {
            Trials.progress(tree.title());
            List<PlantedRuns.Run> runs = trials.repeat(Trials.COUNTED_GRAPHS, seed -> {
                PlantedGraph planted = tree.model().generate(seed);
                return new PlantedRuns.Run(trials.detect(planted.graph()), planted.levels());
            });
            table.row(
                    tree.title(),
                    Measures.counts(runs.getFirst().planted()),
                    Trials.share(runs, PlantedRuns.Run::hasPlantedCounts),
                    Measures.mean(runs, run -> run.scores().recall()),
                    Measures.mean(runs, run -> run.scores().precision()),
                    Measures.markedCounts(runs.getFirst().found()));
        }
        return table;
    }

    Table rings() {
        Trials.progress("rings of cliques");
        Table table = new Table("Cliques", "Of 4 nodes", "Of 5 nodes", "Of 10 nodes");
        for (int cliques : List.of(4, 30, 200, 1000, 10_000)) {
            table.row(Table.format("%,d", cliques), ring(cliques, 4), ring(cliques, 5), ring(cliques, 10));
        }
        return table;
    }

    private String ring(int cliques, int size) {
        PlantedGraph ring = Lattices.ringOfCliques(cliques, size);
        List<Hierarchy> runs = trials.repeat(Trials.SEEDS, seed -> trials.detect(ring.graph(), seed));
        return Trials.share(
                runs,
                found -> found.levels().size() == 1
                        && found.mainLevel().groupCount() == cliques
                        && ring.levels().getFirst().isNestedIn(found.mainLevel().partition()));
    }
}
