package org.nestwork.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nestwork.backend.Engine;
import org.nestwork.eigen.EigenSearch;
import org.nestwork.eigen.Probe;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.graph.Graph;
import org.nestwork.hessian.BetheHessian;
import org.nestwork.hessian.BulkEdge;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.parallel.Workers;
import org.nestwork.planted.Family;
import org.nestwork.samples.Hubbed;
import org.nestwork.samples.Lattices;
import org.nestwork.sources.WorkingCopy;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.NodeOrder;

class WorkLimitsTest {
    @AutoClose
    private final Workers workers = new Workers(1);

    private final Solvers solvers = Engine.automatic(workers).solvers();
    private final SplittableRandom random = new SplittableRandom(1);

    private Adjacency adjacency(Graph graph) {
        return WorkingCopy.of(graph, NodeOrder.canonical(graph), workers);
    }

    private static double radius(Adjacency graph) {
        return Math.sqrt(graph.meanDegree());
    }

    static Stream<Graph> continua() {
        return Stream.of(
                Lattices.torus(100),
                honeycomb(200),
                Lattices.wattsStrogatz(6000, 10, 0, 1),
                Lattices.wattsStrogatz(10_000, 10, 0.05, 1));
    }

    private static Graph honeycomb(int side) {
        int nodes = side * side;
        IntStream.Builder sources = IntStream.builder();
        IntStream.Builder targets = IntStream.builder();
        for (int node = 0; node < nodes; node += 2) {
            for (int step : new int[] {1, side + 1, nodes - 1}) {
                sources.add(node);
                targets.add((node + step) % nodes);
            }
        }
        return Graph.of(nodes, sources.build().toArray(), targets.build().toArray());
    }

    /** Ten edges from each node, eight of them inside its group. */
    private Graph groups(int nodes, int count) {
        int[] sources = IntStream.range(0, 10 * nodes).map(edge -> edge / 10).toArray();
        int[] targets = IntStream.range(0, sources.length)
                .map(edge -> edge % 10 < 8
                        ? random.nextInt(nodes / count) * count + sources[edge] % count
                        : random.nextInt(nodes))
                .toArray();
        return Graph.of(nodes, sources, targets);
    }

    @ParameterizedTest
    @MethodSource("continua")
    void refusesAContinuumBeforeAnySolve(Graph source) {
        Adjacency graph = adjacency(source);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new HessianSearch(graph, solvers, random).negative(radius(graph)))
                .withMessageContainingAll("no gap", "lattice", "'refined'");
        assertThat(solvers.productCount()).isLessThan(100);
    }

    @Test
    void admitsAsManyGroupsWhereTheyStandApart() {
        for (Graph source : new Graph[] {Lattices.ringOfCliques(700, 10).graph(), groups(30_000, 500)}) {
            Adjacency graph = adjacency(source);
            Probe sketch = Probe.of(NormalizedHessian.of(graph, radius(graph), solvers), 60, random);
            double threshold = BulkEdge.threshold(graph.nodeCount());
            assertThat(sketch.countAbove(threshold)).isGreaterThan(400);
            assertThatNoException().isThrownBy(() -> new WorkLimits(graph).expect(sketch, threshold));
        }
    }

    @Test
    void refusesOnlyACostlyLadderOfLevels() {
        assertThatNoException().isThrownBy(() -> {
            WorkLimits.checkLadder(List.of(1000, 500, 250, 125));
            WorkLimits.checkLadder(List.of(600, 599));
            WorkLimits.checkLadder(List.of(164, 159, 155, 154, 153));
        });
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WorkLimits.checkLadder(List.of(230, 228, 227)))
                .withMessageContaining("[230, 228, 227]");
    }

    @Test
    void fullHubsAddFewProducts() {
        Adjacency graph = adjacency(Hubbed.of(groups(30_000, 10), 5, 1, 1, 1));
        assertThat(new HessianSearch(graph, solvers, random)
                        .negative(radius(graph))
                        .count())
                .isEqualTo(10);
        assertThat(solvers.productCount()).isLessThan(800);
    }

    @Test
    void removingHubsKeepsTheOtherEigenpairs() {
        Adjacency graph = adjacency(Hubbed.of(groups(2000, 4), 6, 0.3, 1, 1));
        Operator hessian = new BetheHessian(graph, radius(graph), solvers);
        Operator hubFree = HubFreeHessian.of(hessian, graph, workers).orElseThrow();
        Eigenpairs expected = negativePairs(hessian);
        Eigenpairs found = negativePairs(hubFree);

        assertThat(Probe.of(hubFree, 30, random).lowest()).isGreaterThan(-2);
        assertThat(found.values()).hasSize(4).containsExactly(expected.values(), within(1e-6));
        for (int pair = 0; pair < 4; pair++) {
            assertThat(Math.abs(Vectors.dot(found.vectors()[pair], expected.vectors()[pair])))
                    .isCloseTo(1, within(1e-6));
        }
    }

    private Eigenpairs negativePairs(Operator operator) {
        return new EigenSearch(solvers, operator, Probe.of(operator, 60, random), 1e-6, random).allAbove(1.02, 10);
    }

    @Test
    void refusesTooManyHubsOnlyWhereTheWorkIsLong() {
        Adjacency graph = adjacency(Hubbed.of(groups(40_000, 4), 70, 0.05, 0.5, 1));
        Operator hessian = new BetheHessian(graph, Math.sqrt(20), solvers);
        Probe sketch = Probe.of(hessian, 20, random);

        assertThat(HubFreeHessian.of(hessian, graph, workers)).isEmpty();
        assertThatNoException().isThrownBy(() -> new WorkLimits(graph).checkWidth(sketch));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new WorkLimits(graph, 1e8).checkWidth(sketch))
                .withMessageContainingAll("hubs", "'refined'");
    }

    @Test
    void endsASearchThatDoesNotConverge() {
        Adjacency graph = adjacency(Lattices.torus(10));
        Operator metered = new WorkLimits(graph, 1e4).metered(new BetheHessian(graph, 2, solvers));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        IntStream.range(0, 10_000).forEach(unused -> metered.apply(new double[100], new double[100])))
                .withMessageContaining("too close together");
        assertThat(solvers.productCount()).isEqualTo(3000);
    }

    @Test
    void separateGroupsTakeAboutTwentyProductsEach() {
        Adjacency graph =
                adjacency(Family.SYMMETRIC.model(8100, 50, 8).generate(1).graph());
        for (int seed = 0; seed < 6; seed++) {
            long before = solvers.productCount();
            assertThat(new HessianSearch(graph, solvers, new SplittableRandom(seed))
                            .negative(radius(graph))
                            .count())
                    .isEqualTo(27);
            assertThat(solvers.productCount() - before).isLessThan(600);
        }
    }
}
