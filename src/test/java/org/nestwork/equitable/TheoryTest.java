package org.nestwork.equitable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.nestwork.eigen.pure.HouseholderSolver;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.parallel.Workers;
import org.nestwork.planted.BlockModel;
import org.nestwork.planted.Family;

/** The paper's statements, against direct calculations on the nodes. */
class TheoryTest {
    private static final int SIZE = 6;

    private static Partition blocks(int nodes, int size) {
        return Partition.of(IntStream.range(0, nodes).map(node -> node / size).toArray());
    }

    /** Weighted matchings between groups, which are regular, and any edges inside them. */
    private static Graph externallyEquitable(int groups, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph.Builder builder = Graph.builder();
        IntStream.range(0, groups * SIZE).forEach(node -> builder.addNode("n" + node));
        for (int a = 0; a < groups; a++) {
            builder.connect(a * SIZE, a * SIZE + 1 + random.nextInt(SIZE - 1), 1);
            for (int b = 0; b < a; b++) {
                int shift = random.nextInt(SIZE);
                double weight = random.nextDouble(0.1, 3);
                for (int i = 0; i < SIZE; i++) {
                    builder.connect(a * SIZE + i, b * SIZE + (i + shift) % SIZE, weight);
                }
            }
        }
        return builder.build();
    }

    private static double[] laplacianTimes(Graph graph, double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(node -> IntStream.range(0, graph.degree(node))
                        .mapToDouble(i -> graph.weight(node, i) * (x[node] - x[graph.neighbor(node, i)]))
                        .sum())
                .toArray();
    }

    @Property(tries = 40, seed = "1")
    void anExternallyEquitablePartitionIntertwinesTheLaplacians(
            @ForAll @IntRange(min = 1, max = 7) int groups, @ForAll long seed) {
        Graph graph = externallyEquitable(groups, seed);
        Partition partition = blocks(groups * SIZE, SIZE);
        assertThat(Equitability.of(graph, partition).isExternallyEquitable()).isTrue();
        assertThat(Equitability.of(graph, partition).isEquitable()).isFalse();
        Quotient quotient = Quotient.of(graph, partition);
        for (int group = 0; group < groups; group++) {
            int column = group;
            double[] axis = IntStream.range(0, groups)
                    .mapToDouble(row -> row == column ? 1 : 0)
                    .toArray();
            double[] image = Arrays.stream(quotient.laplacian())
                    .mapToDouble(row -> row[column])
                    .toArray();
            assertThat(laplacianTimes(graph, quotient.lift(axis))).containsExactly(quotient.lift(image), within(1e-9));
        }
    }

    @Property(tries = 40, seed = "2")
    void theQuotientsEigenvectorsLiftToTheGraph(@ForAll @IntRange(min = 2, max = 7) int groups, @ForAll long seed) {
        Graph graph = externallyEquitable(groups, seed);
        Quotient quotient = Quotient.of(graph, blocks(groups * SIZE, SIZE));
        Eigenpairs pairs = new HouseholderSolver(new Workers(1)).decompose(quotient.laplacian());
        for (int pair = 0; pair < groups; pair++) {
            double[] lifted = quotient.lift(pairs.vectors()[pair]);
            double value = pairs.values()[pair];
            assertThat(laplacianTimes(graph, lifted))
                    .containsExactly(Arrays.stream(lifted).map(x -> value * x).toArray(), within(1e-9));
        }
    }

    @Property(tries = 40, seed = "3")
    void theProjectionErrorIsTheKMeansObjective(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Partition partition = Partition.of(random.ints(20, 0, 5).toArray());
        double[][] vectors = {random.doubles(20).toArray(), random.doubles(20).toArray()};
        double objective = 0;
        for (double[] vector : vectors) {
            for (int node = 0; node < 20; node++) {
                double centre = Arrays.stream(partition.members(partition.groupOf(node)))
                        .mapToDouble(member -> vector[member])
                        .average()
                        .orElseThrow();
                objective += Math.pow(vector[node] - centre, 2);
            }
        }
        assertThat(ProjectionError.of(partition, vectors)).isCloseTo(objective, within(1e-9));
    }

    /** Random orthonormal vectors, of which the first span the levels, against a partition between two levels. */
    @Property(tries = 23, seed = "4")
    void theExpectedErrorMatchesASimulation(
            @ForAll @IntRange(min = 2, max = 24) int groups, @ForAll boolean withLevels) {
        SplittableRandom random = new SplittableRandom(groups);
        int[] levels = withLevels ? new int[] {3, 12} : new int[0];
        int below = Arrays.stream(levels).filter(level -> level <= groups).max().orElse(1);
        int above = Arrays.stream(levels).filter(level -> level > groups).min().orElse(24);
        int[] ids = IntStream.range(0, 24).map(node -> node / (24 / above)).toArray();
        int[] split = IntStream.range(0, above)
                .filter(part -> part % (above / below) != 0)
                .limit(groups - below)
                .toArray();
        Partition partition = Partition.of(Arrays.stream(ids)
                .map(part -> Arrays.binarySearch(split, part) >= 0 ? part : part - part % (above / below))
                .toArray());
        double mean = 0;
        for (int sample = 0; sample < 400; sample++) {
            double[][] vectors = new double[groups][];
            for (int i = 0; i < groups; i++) {
                int parts = i < below ? below : above;
                double[] values = IntStream.range(0, parts)
                        .mapToDouble(unused -> random.nextGaussian())
                        .toArray();
                vectors[i] = IntStream.range(0, 24)
                        .mapToDouble(node -> values[node / (24 / parts)])
                        .toArray();
                Vectors.orthogonalize(vectors, i, vectors[i], new Workers(1));
                Vectors.normalize(vectors[i]);
            }
            mean += ProjectionError.of(partition, vectors) / 400;
        }
        assertThat(mean).isCloseTo(ProjectionError.expected(24, groups, levels), within(0.08));
    }

    @Example
    void aPathOfFourHasItsClosedForms() {
        Graph path = Graph.of(4, new int[] {0, 1, 2}, new int[] {1, 2, 3});
        assertThat(Equitability.of(path, Partition.of(0, 1, 1, 0)).isEquitable())
                .isTrue();
        Equitability halves = Equitability.of(path, Partition.of(0, 0, 1, 1));
        assertThat(halves.externalDeparture()).isEqualTo(0.5);
        assertThat(halves.isExternallyEquitable()).isFalse();
        Quotient uneven = Quotient.of(path, Partition.of(0, 0, 0, 1));
        assertThat(uneven.aggregated()).isEqualTo(new double[][] {{4, 1}, {1, 0}});
        assertThat(uneven.adjacency()).isEqualTo(new double[][] {{4.0 / 3, 1.0 / 3}, {1, 0}});
        assertThat(uneven.laplacian()).isEqualTo(new double[][] {{1.0 / 3, -1.0 / 3}, {-1, 1}});
    }

    @Example
    void plantedLevelsAreStochasticallyEquitableAndOthersAreNot() {
        BlockModel model = Family.SYMMETRIC.model(8);
        assertThat(Equitability.stochastic(model.groupSizes(), model.affinities(), blocks(27, 3))
                        .isEquitable())
                .isTrue();
        assertThat(Equitability.stochastic(model.groupSizes(), model.affinities(), blocks(27, 4))
                        .isExternallyEquitable())
                .isFalse();
    }
}
