package org.nestwork.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.nestwork.graph.Hierarchy;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Lfr;

/** Graphs with power-law degrees and group sizes, against Leiden and Infomap. */
record LfrTable(Trials trials, Peers peers) {
    private static final List<Double> MIXINGS = List.of(0.1, 0.3, 0.5, 0.6);

    private record Run(double main, double best, double leiden, double infomap, int levels) {}

    Table table() throws IOException {
        Table table = new Table(
                "Nodes",
                "Degrees",
                "Group sizes",
                "Mixing",
                "Main level",
                "Best level",
                "Leiden",
                "Infomap",
                "Main level less the better peer",
                "Levels");
        addRows(table, 1000, 10, 50, 50);
        addRows(table, 5000, 10, 50, 50);
        addRows(table, 3000, 5, 100, 200);
        return table;
    }

    private void addRows(Table table, int nodes, int leastDegree, int mostDegree, int mostSize) throws IOException {
        for (double mixing : MIXINGS) {
            Lfr model = new Lfr(nodes, leastDegree, mostDegree, 10, mostSize, mixing);
            Trials.progress(model);
            List<Run> runs = new ArrayList<>();
            for (PlantedGraph planted : trials.repeat(Trials.SEEDS, model::generate)) {
                runs.add(run(planted));
            }
            double main = Measures.mean(runs, Run::main);
            double leiden = Measures.mean(runs, Run::leiden);
            double infomap = Measures.mean(runs, Run::infomap);
            table.row(
                    Table.format("%,d", nodes),
                    leastDegree + " to " + mostDegree,
                    model.leastSize() + " to " + mostSize,
                    Table.format("%.1f", mixing),
                    main,
                    Measures.mean(runs, Run::best),
                    leiden,
                    infomap,
                    Table.signed(main - Math.max(leiden, infomap)),
                    Table.format("%.1f", Measures.mean(runs, Run::levels)));
        }
    }

    private Run run(PlantedGraph planted) throws IOException {
        Truth truth = Truth.of(planted);
        Hierarchy found = trials.detect(planted.graph());
        Peers.Run theirs = peers.on(planted.graph(), 1).getFirst();
        return new Run(
                truth.mainAmi(found),
                truth.recall(found),
                truth.ami(theirs.leiden()),
                truth.ami(theirs.infomap()),
                Measures.levelCount(found));
    }
}
