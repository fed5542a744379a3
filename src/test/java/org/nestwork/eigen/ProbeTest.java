package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ProbeTest {
    @Property(tries = 200, seed = "1")
    void stoppingEarlyGivesTheAnswerOfTheWholeRun(@ForAll long seed, @ForAll @IntRange(min = 1, max = 150) int count) {
        KnownSpectrum graph = KnownSpectrum.ring(500).beside(KnownSpectrum.cliques(40, 5));
        double threshold = new SplittableRandom(seed).nextDouble(1.5, 4.5);
        int whole = Probe.of(graph, 24, new SplittableRandom(seed)).countAbove(threshold);
        assertThat(Probe.countsMore(graph, threshold, count, 24, new SplittableRandom(seed)))
                .isEqualTo(whole > count);
    }
}
