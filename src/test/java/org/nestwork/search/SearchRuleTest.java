package org.nestwork.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Graph;
import org.nestwork.parallel.Workers;
import org.nestwork.planted.Family;
import org.nestwork.samples.Flows;
import org.nestwork.samples.Hubbed;
import org.nestwork.samples.Lattices;
import org.nestwork.search.moves.JavaPasses;
import org.nestwork.search.moves.LadderSearch;
import org.nestwork.search.spectral.BlockSearch;

class SearchRuleTest {
    private static Search firstFor(Graph graph) {
        Workers serial = new Workers(1);
        Problem problem = Problem.of(
                graph,
                Buckets.identity(graph.nodeCount()),
                Solvers.pureJava(serial),
                new JavaPasses(),
                1,
                (unused, unused2) -> {});
        return new SearchRule(problem.adjacency(), problem)
                .searches()
                .getFirst()
                .get()
                .orElseThrow();
    }

    private static Graph fewLargeGroups() {
        return Family.ASSORTATIVE.model(2048, 30, 12).generate(1).graph();
    }

    @Test
    void eigenvectorsGoFirstWhereTheGraphIsLocallyLikeARandomOne() {
        assertThat(firstFor(fewLargeGroups())).isInstanceOf(BlockSearch.class);
    }

    @Test
    void movesGoFirstAmongTriangles() {
        assertThat(firstFor(Lattices.ringOfCliques(30, 8).graph())).isInstanceOf(LadderSearch.class);
    }

    @Test
    void movesGoFirstWhereAFewNodesHoldMostEdges() {
        assertThat(firstFor(Hubbed.of(fewLargeGroups(), 12, 0.6, 0.7, 1))).isInstanceOf(LadderSearch.class);
    }

    @Test
    void eigenvectorsGoFirstWhereGroupsDifferInWhomTheyPointTo() {
        assertThat(firstFor(Flows.cycle(300, 80, 3, 0.05, 1).graph())).isInstanceOf(BlockSearch.class);
    }
}
