package org.nestwork.search.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nestwork.Tiny;
import org.nestwork.collect.Buckets;
import org.nestwork.sparse.Adjacency;

class NodeScorerTest {
    private static final int NODES = 30;

    @Property(tries = 30, seed = "1")
    void theTableScoresEveryGroupByTheBlocksOfTheWholeGraph(@ForAll long seed, @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(NODES, 0.3, weighted, random);
        int groups = random.nextInt(2, 13);
        int[] ids = Tiny.ids(NODES, groups, random);
        Adjacency graph = Tiny.adjacency(matrix, weighted);
        BlockFit fit = Models.fit(graph, ids);
        NodeScorer scorer = new TableScorer(graph, fit);
        for (int node = 0; node < NODES; node++) {
            Choices choices = scorer.score(node, ids, random);
            assertThat(offered(choices)).hasSize(groups).doesNotHaveDuplicates();
            assertScores(choices, logLikelihoods(matrix, ids, node, false, fit.shape()));
        }
    }

    @Property(tries = 30, seed = "1")
    void nearbyGroupsAreScoredByTheGraphWithoutTheNode(@ForAll long seed, @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = Tiny.random(NODES, 0.3, weighted, random);
        int groups = random.nextInt(2, 13);
        int[] ids = Tiny.ids(NODES, groups, random);
        Adjacency graph = Tiny.adjacency(matrix, weighted);
        BlockFit fit = Models.fit(graph, ids);
        NodeScorer scorer = new NearbyScorer(graph, fit);
        for (int node = 0; node < NODES; node++) {
            Choices choices = scorer.score(node, ids, random);
            assertThat(offered(choices))
                    .contains(ids[node])
                    .doesNotHaveDuplicates()
                    .hasSizeBetween(groups <= 8 ? groups : 1, 8);
            assertScores(choices, logLikelihoods(matrix, ids, node, true, fit.shape()));
        }
    }

    private static int[] offered(Choices choices) {
        return Arrays.copyOf(choices.groups, choices.size);
    }

    /** Scores are defined up to a constant. */
    private static void assertScores(Choices choices, double[] expected) {
        for (int i = 0; i < choices.size; i++) {
            assertThat((double) choices.values[i] - choices.values[0])
                    .isCloseTo(expected[choices.groups[i]] - expected[choices.groups[0]], within(1e-3));
        }
    }

    /** Edge by edge. The Poisson rates add up to the node's degree in every group, so their sum is left out. */
    private static double[] logLikelihoods(double[][] matrix, int[] ids, int node, boolean leftOut, double shape) {
        int groups = Buckets.count(ids);
        int[] counted = ids.clone();
        counted[node] = leftOut ? groups : ids[node];
        double[][] counts = Tiny.counts(matrix, counted, groups + 1);
        double[][] weights = Tiny.sums(matrix, counted, groups + 1);
        double[] volumes = Arrays.stream(counts)
                .mapToDouble(row -> Math.max(1, Tiny.sum(Arrays.copyOf(row, groups))))
                .toArray();
        double total = Tiny.sum(counts);
        double[] scores = new double[groups];
        for (int group = 0; group < groups; group++) {
            scores[group] = Math.log(Math.max(0.5, Tiny.size(counted, group)));
            for (int other = 0; other < NODES; other++) {
                if (matrix[node][other] > 0) {
                    double count = counts[group][ids[other]];
                    double mean = (weights[group][ids[other]] + 1) / (count + 1);
                    scores[group] += Math.log(0.1 + count * total / (volumes[group] * volumes[ids[other]]));
                    scores[group] += shape == 0 ? 0 : Models.logGammaDensity(matrix[node][other], shape, mean);
                }
            }
        }
        return scores;
    }
}
