package org.nestwork.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Partition;
import org.nestwork.planted.BlockModel;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Shapeless;

/** How often structure is reported where none was planted. */
record NullTables(Trials trials) {
    private static final int GRAPHS = 100;

    private record Run(List<Partition> found, Partition planted) {
        double finestAmi() {
            return Scores.ami(found.getFirst(), planted);
        }
    }

    Table randomGraphs() {
        Table table = new Table("Degrees", "Random graphs with more than one group");
        for (boolean uneven : List.of(false, true)) {
            List<Run> runs = runs("random", NullTables::randomModel, uneven);
            table.row(
                    degrees(uneven),
                    Trials.share(runs, run -> run.found().getFirst().groupCount() > 1));
        }
        return table;
    }

    Table flatGraphs() {
        Table table = new Table("Degrees", "Flat graphs with a coarser level", "Mean AMI of the finest level");
        for (boolean uneven : List.of(false, true)) {
            List<Run> runs = runs("flat", NullTables::flatModel, uneven);
            table.row(
                    degrees(uneven),
                    Trials.share(runs, run -> run.found().size() > 1),
                    Measures.mean(runs, Run::finestAmi));
        }
        return table;
    }

    private List<Run> runs(String kind, Function<SplittableRandom, BlockModel> models, boolean uneven) {
        Trials.progress(kind + " graphs with " + degrees(uneven) + " degrees");
        return trials.repeat(GRAPHS, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            BlockModel even = models.apply(random);
            PlantedGraph planted = (uneven ? Trials.withPowerLaw(even) : even).generate(random.nextLong());
            return new Run(trials.levels(planted.graph()), planted.levels().getFirst());
        });
    }

    private static BlockModel randomModel(SplittableRandom random) {
        int nodes = (int) Math.round(logUniform(random, 200, 5000));
        return BlockModel.of(new int[] {nodes}, new double[][] {{logUniform(random, 3, 50) / (nodes - 1)}});
    }

    private static BlockModel flatModel(SplittableRandom random) {
        int groups = (int) Math.round(logUniform(random, 4, 64));
        int nodes = random.nextInt(Math.max(1000, 50 * groups), 8001);
        return Family.FLAT.model(nodes, random.nextDouble(20, 50), random.nextDouble(4, 10), groups);
    }

    private static double logUniform(SplittableRandom random, double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    private static String degrees(boolean uneven) {
        return uneven ? "power-law" : "even";
    }

    /** From 100 to 1,000 nodes or points. */
    Table sources() {
        Table table = new Table("Source without structure", "With more than one group");
        for (Shapeless kind : Shapeless.values()) {
            Trials.progress(kind);
            table.row(
                    kind,
                    Trials.share(
                            trials.repeat(100, seed -> trials.detect(kind.generate(100 * (1 + seed % 10), seed), seed)),
                            found -> Measures.levelCount(found) > 0));
        }
        return table;
    }
}
