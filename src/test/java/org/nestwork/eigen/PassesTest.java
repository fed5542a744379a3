package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.Tiny;
import org.nestwork.collect.Buckets;
import org.nestwork.ffm.Natives;
import org.nestwork.graph.Graph;
import org.nestwork.parallel.Workers;
import org.nestwork.samples.Modules;
import org.nestwork.search.Rung;
import org.nestwork.search.moves.JavaPasses;
import org.nestwork.search.moves.Ladder;
import org.nestwork.search.moves.Passes;
import org.nestwork.search.moves.Runner;
import org.nestwork.search.moves.Units;
import org.nestwork.sources.Fold;
import org.nestwork.sources.WorkingCopy;
import org.nestwork.sparse.Adjacency;

/** The passes in C against those in Java, which the ladder's own tests hold against plain sums. */
class PassesTest {
    private static List<Object> outcome(Adjacency graph, Passes passes, int threads) {
        try (Workers workers = new Workers(threads)) {
            Units nodes = Units.of(graph, new Runner(passes, workers)).without(new Fold(5, 3));
            SplittableRandom random = new SplittableRandom(1);
            List<Object> outcome = new ArrayList<>(List.of(nodes.entryCount()));
            for (Rung rung : new Ladder(nodes, random).climb(16)) {
                outcome.add(Arrays.hashCode(rung.ids()));
                outcome.add(rung.scale());
                outcome.add(nodes.confined(rung.ids()).entryCount());
            }
            return outcome;
        }
    }

    private static void assertSameBits(Adjacency graph) {
        assumeTrue(Natives.kernelProblem().isEmpty(), () -> "Skipped: " + Natives.kernelProblem());
        assertThat(outcome(graph, Natives.passes(), 3))
                .hasSizeGreaterThan(3)
                .isEqualTo(outcome(graph, new JavaPasses(), 1));
    }

    private static Adjacency of(Graph graph) {
        return WorkingCopy.of(graph, Buckets.identity(graph.nodeCount()), Tiny.SERIAL);
    }

    @Property(tries = 30, seed = "1")
    void smallGraphsGiveTheSameLadder(@ForAll long seed, @ForAll boolean weighted) {
        assertSameBits(Tiny.adjacency(Tiny.random(60, 0.1, weighted, new SplittableRandom(seed)), weighted));
    }

    @Test
    void soDoesAGraphOfManyBlocksOnAnyNumberOfThreads() {
        assertSameBits(of(Modules.generate(15_000, 1).graph()));
    }

    @Test
    void soDoesAHubThatIsTooLongForOneCall() {
        int leaves = Passes.LONGEST_CALL + 10;
        int[] sources = new int[2 * leaves];
        int[] targets = new int[sources.length];
        for (int leaf = 1; leaf <= leaves; leaf++) {
            sources[2 * leaf - 2] = leaf;
            sources[2 * leaf - 1] = leaf;
            targets[2 * leaf - 1] = leaf % leaves + 1;
        }
        assertSameBits(of(Graph.of(leaves + 1, sources, targets)));
    }
}
