package org.nestwork.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nestwork.Tiny;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Prediction;

class LevelRuleTest {
    /** The shares of the edges that are inside a candidate's groups, and that chance would put there. */
    private record Candidate(double inside, double chance, double support) {}

    /** Nested candidates, whose shares decide every prediction. */
    private record Nested(double edges, List<Candidate> candidates) implements Judge {
        @Override
        public int count() {
            return candidates.size();
        }

        @Override
        public double support(int candidate) {
            return candidates.get(candidate).support;
        }

        @Override
        public Prediction prediction(int candidate, int finer, int coarser) {
            Candidate own = candidates.get(candidate);
            Candidate low = finer == NONE ? new Candidate(0, 0, 1) : candidates.get(finer);
            Candidate high = coarser == NONE ? new Candidate(1, 1, 1) : candidates.get(coarser);
            double tested = edges * (high.inside - low.inside);
            double expected = tested * (own.chance - low.chance) / (high.chance - low.chance);
            return new Prediction(edges, tested, edges * (own.inside - low.inside), expected, edges);
        }
    }

    private static LevelRule.Choice choose(double edges, Candidate... candidates) {
        return LevelRule.choose(new Nested(edges, List.of(candidates)), false, Tiny.SERIAL);
    }

    @Test
    void splitsAndJoinsThatPredictNothingAreNoLevels() {
        LevelRule.Choice choice =
                choose(1e5, new Candidate(0.35, 0.05, 0.9), new Candidate(0.7, 0.1, 1), new Candidate(0.8, 0.4, 0.9));
        assertThat(choice).isEqualTo(new LevelRule.Choice(List.of(1), 1, true));
    }

    @Test
    void everyDropInDensityIsALevel() {
        LevelRule.Choice choice = choose(
                1e5,
                new Candidate(0.2, 0.01, 1),
                new Candidate(0.7, 0.1, 1),
                new Candidate(0.8, 0.2, 1),
                new Candidate(0.9, 0.3, 1));
        assertThat(choice).isEqualTo(new LevelRule.Choice(List.of(0, 1, 3), 1, true));
    }

    @Test
    void theSurerOfTwoLikeCandidatesIsTheMainLevel() {
        assertThat(choose(1e5, new Candidate(0.65, 0.05, 0.8), new Candidate(0.75, 0.1, 0.95))
                        .main())
                .isOne();
    }

    @Test
    void aLevelInDoubtMustTellMore() {
        Candidate main = new Candidate(0.7, 0.1, 1);
        assertThat(choose(1e5, main, new Candidate(0.85, 0.4, 1)).levels()).containsExactly(0, 1);
        assertThat(choose(1e5, main, new Candidate(0.85, 0.4, 0.7)).levels()).containsExactly(0);
    }

    @Test
    void tooFewEdgesAreChance() {
        assertThat(choose(5, new Candidate(0.7, 0.1, 1)).levels()).containsExactly(0);
        assertThat(choose(4, new Candidate(0.7, 0.1, 1))).isEqualTo(new LevelRule.Choice(List.of(), 0, false));
    }

    @Test
    void groupsThatHoldTheirEdgesButMoveAreAContinuum() {
        assertThat(choose(1e5, new Candidate(0.05, 0.001, 0.7), new Candidate(0.75, 0.04, 0.52)))
                .isEqualTo(new LevelRule.Choice(List.of(), 1, true));
        assertThat(choose(1e5, new Candidate(0.2, 0.1, 0.52)).levels()).containsExactly(0);
    }

    @Test
    void givenGroupsAreKeptWithoutAnyEvidence() {
        Judge judge = new Nested(1e5, List.of(new Candidate(0.05, 0.05, 0.1), new Candidate(0.9, 0.5, 1)));
        assertThat(LevelRule.choose(judge, true, Tiny.SERIAL)).isEqualTo(new LevelRule.Choice(List.of(0, 1), 1, true));
    }
}
