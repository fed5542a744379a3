package org.nestwork.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nestwork.collect.Buckets;
import org.nestwork.search.Pieces;
import org.nestwork.search.Repeat;
import org.nestwork.search.Rung;
import org.nestwork.sparse.EdgeList;

/** Eight nodes of equal degree, in four pairs and two halves. */
class RepeatTest {
    private static final double[] VOLUMES = {1, 1, 1, 1, 1, 1, 1, 1};
    private static final Pieces NODES = Pieces.of(Buckets.identity(8), VOLUMES);
    private static final Rung PAIRS = Rung.of(NODES, new int[] {0, 0, 1, 1, 2, 2, 3, 3}, 2);
    private static final Rung HALVES = Rung.of(NODES, new int[] {0, 0, 0, 0, 1, 1, 1, 1}, 1);

    /** Three edges lie inside pairs, two between the pairs of a half, and one between the halves. */
    private static final Repeat REPEAT = new Repeat(
            List.of(PAIRS, HALVES),
            VOLUMES,
            new EdgeList(new int[] {0, 2, 4, 0, 5, 3}, new int[] {1, 3, 5, 2, 7, 4}, new float[] {1, 1, 1, 1, 1, 1}),
            1);

    @Test
    void aRungAloneIsHeldAgainstTheWholeGraph() {
        Prediction pairs = new LeftOut(REPEAT).predict(PAIRS);
        assertThat(pairs).isEqualTo(new Prediction(6, 6, 3, 1.5, 6));
        assertThat(pairs.lift()).isEqualTo(0.25);
        assertThat(pairs.gain()).isCloseTo(0.5 * Math.log(2) + 0.5 * Math.log(2.0 / 3), within(1e-12));
        assertThat(pairs.deviations()).isCloseTo(Math.sqrt(12 * pairs.gain()), within(1e-12));
    }

    @Test
    void aSplitIsTestedOnTheEdgesInsideItsParents() {
        assertThat(new LeftOut(REPEAT).predict(PAIRS, null, HALVES).getFirst())
                .isEqualTo(new Prediction(6, 5, 3, 2.5, 6));
    }

    @Test
    void aJoinIsTestedOnTheEdgesBetweenItsChildren() {
        assertThat(new LeftOut(REPEAT).predict(HALVES, PAIRS, null).getFirst())
                .isEqualTo(new Prediction(6, 3, 2, 1, 6));
    }

    @Test
    void aRungAddsNothingToItself() {
        assertThat(new LeftOut(REPEAT).predict(PAIRS, PAIRS, null).getFirst().gain())
                .isZero();
        assertThat(new LeftOut(REPEAT).predict(PAIRS, null, PAIRS).getFirst().gain())
                .isZero();
    }

    @Test
    void theRungBesideAScaleIsTheClosestByRatio() {
        assertThat(REPEAT.beside(0.35)).isSameAs(PAIRS);
        assertThat(REPEAT.beside(0.36)).isSameAs(HALVES);
    }
}
