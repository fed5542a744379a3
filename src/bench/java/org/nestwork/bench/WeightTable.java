package org.nestwork.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.planted.BlockModel;

/** Groups that show in the weights of a random graph, and not in its edges. */
record WeightTable(Trials trials) {
    private static final int NODES = 2000;
    private static final double DEGREE = 30;
    private static final int GROUPS = 4;
    private static final double INSIDE_FACTOR = 4;

    private record Law(String name, ToDoubleFunction<SplittableRandom> draw) {}

    private static final List<Law> LAWS = List.of(
            new Law("exponential", SplittableRandom::nextExponential),
            new Law("uniform", SplittableRandom::nextDouble),
            new Law("log-normal", random -> StrictMath.exp(random.nextGaussian())));

    Table table() {
        Table table = new Table("Weights", "Mean AMI", "Lowest AMI", "Levels of the first graph");
        for (Law law : LAWS) {
            Trials.progress(law.name() + " weights");
            List<Run> runs = trials.repeat(Trials.SEEDS, seed -> run(law, new SplittableRandom(seed)));
            table.row(
                    law.name(),
                    Measures.mean(runs, Run::ami),
                    runs.stream().mapToDouble(Run::ami).min().orElseThrow(),
                    runs.getFirst().counts());
        }
        return table;
    }

    private record Run(double ami, String counts) {}

    private Run run(Law law, SplittableRandom random) {
        Graph plain = BlockModel.of(new int[] {NODES}, new double[][] {{DEGREE / (NODES - 1)}})
                .generate(random.nextLong())
                .graph();
        int[] groups = random.ints(NODES, 0, GROUPS).toArray();
        Graph.Builder weighted = Graph.builder();
        plain.labels().forEach(weighted::addNode);
        for (int node = 0; node < NODES; node++) {
            for (int position = 0; position < plain.degree(node); position++) {
                int other = plain.neighbor(node, position);
                if (other > node) {
                    double factor = groups[node] == groups[other] ? INSIDE_FACTOR : 1;
                    weighted.connect(node, other, factor * law.draw().applyAsDouble(random));
                }
            }
        }
        List<Partition> levels = trials.levels(weighted.build());
        return new Run(Scores.ami(levels.getFirst(), Partition.of(groups)), Measures.counts(levels));
    }
}
