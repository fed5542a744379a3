package org.nestwork.search.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.Tiny;
import org.nestwork.collect.Buckets;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.parallel.Workers;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Lattices;
import org.nestwork.samples.Lfr;
import org.nestwork.sources.WorkingCopy;

class LadderTest {
    private static final Runner RUNNER = new Runner(new JavaPasses(), Tiny.SERIAL);

    static Units units(Graph graph, Runner runner) {
        return Units.of(WorkingCopy.of(graph, Buckets.identity(graph.nodeCount()), Tiny.SERIAL), runner);
    }

    private static List<Partition> climb(Units nodes) {
        SplittableRandom random = new SplittableRandom(1);
        Ladder ladder = new Ladder(nodes, random);
        return ladder.climb(ladder.top()).stream()
                .map(rung -> Partition.of(rung.ids()))
                .toList();
    }

    @Test
    void passesThroughEveryPlantedLevel() {
        PlantedGraph planted = Family.SYMMETRIC.model(900, 40, 14, 3, 3).generate(1);
        List<Partition> rungs = climb(units(planted.graph(), RUNNER));
        assertThat(Scores.of(rungs, planted.levels()).recall()).isGreaterThan(0.99);
        assertThat(rungs).doesNotHaveDuplicates();
        assertThat(rungs.getLast().groupCount()).isOne();
    }

    /** Two cliques of five in a ring of k are joined below a resolution of k / 22 (Fortunato and Barthélemy, 2007). */
    @Test
    void startsAboveTheResolutionLimit() {
        for (int cliques : new int[] {10, 1000, 20_000}) {
            Units ring = units(Lattices.ringOfCliques(cliques, 5).graph(), RUNNER);
            assertThat(new Ladder(ring, new SplittableRandom(1)).top()).isGreaterThan(cliques / 22.0);
        }
    }

    @Test
    void theThreadsChangeNoRung() {
        Graph graph = new Lfr(20_000, 10, 50, 10, 50, 0.4).generate(1).graph();
        try (Workers workers = new Workers(3)) {
            assertThat(climb(units(graph, new Runner(new JavaPasses(), workers))))
                    .isEqualTo(climb(units(graph, RUNNER)));
        }
    }

    @Property(tries = 50, seed = "1")
    void noRoundLowersTheModularity(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(30, 0.2, true, random);
        Units nodes = Units.of(Tiny.adjacency(matrix, true), RUNNER);
        int[] start = Tiny.ids(30, random.nextInt(1, 30), random);
        Leiden leiden = Leiden.thorough(1, Ladder.total(nodes), random);
        int[] once = leiden.improve(nodes, start);
        assertThat(Tiny.modularity(matrix, once)).isGreaterThanOrEqualTo(Tiny.modularity(matrix, start) - 1e-9);
        assertThat(Tiny.modularity(matrix, leiden.improve(nodes, once)))
                .isGreaterThanOrEqualTo(Tiny.modularity(matrix, once) - 1e-9);
    }

    @Property(tries = 50, seed = "1")
    void aSweepGainsWhatItSaysOnNodesAndOnAQuotient(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(30, 0.2, true, random);
        int[] pieces = Tiny.ids(30, random.nextBoolean() ? 30 : 12, random);
        int count = Buckets.count(pieces);
        Units units = Units.of(Tiny.adjacency(matrix, true), RUNNER).contracted(pieces, count);
        int[] before = Tiny.ids(count, 5, random);
        Sweep sweep = Sweep.of(before, units.volumes(), 1 / Tiny.sum(matrix), null, Sweep.Mode.LAST);
        assertThat(2 * units.sweep(sweep, random) / Tiny.sum(matrix))
                .isCloseTo(
                        Tiny.modularity(matrix, Buckets.pick(sweep.ids(), pieces))
                                - Tiny.modularity(matrix, Buckets.pick(before, pieces)),
                        within(1e-6));
    }
}
