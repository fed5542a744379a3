package org.nestwork.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.graph.Graph;
import org.nestwork.parallel.Workers;
import org.nestwork.planted.BlockModel;
import org.nestwork.sources.WorkingCopy;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.NodeOrder;

class ZeroCrossingsTest {
    @Test
    void matchesBisectionOnTheDenseHessian() {
        double[][] affinities = {{0.3, 0.1, 0.01}, {0.1, 0.3, 0.01}, {0.01, 0.01, 0.4}};
        Graph source = BlockModel.of(new int[] {70, 70, 60}, affinities)
                .withUnevenDegrees(2.5, 3)
                .generate(3)
                .graph();
        try (Workers workers = new Workers(1)) {
            Solvers solvers = Solvers.pureJava(workers);
            Adjacency graph = WorkingCopy.of(source, NodeOrder.canonical(source), workers);
            HessianSearch search = new HessianSearch(graph, solvers, new SplittableRandom(1));
            double r = Math.sqrt(graph.meanDegree());
            double[][] found = new ZeroCrossings(graph, search, solvers.dense(), (unused, unused2) -> {})
                    .vectors(search.negative(r));

            assertThat(found).hasNumberOfRows(2);
            for (int i = 1; i <= 2; i++) {
                double low = 1;
                double high = r;
                while (high - low > 1e-3) {
                    double middle = (low + high) / 2;
                    boolean negative = ascending(graph, middle, solvers).values()[i] < 0;
                    high = negative ? middle : high;
                    low = negative ? low : middle;
                }
                double[] exact = ascending(graph, high, solvers).vectors()[i];
                assertThat(Math.abs(Vectors.dot(exact, found[2 - i]))).isGreaterThan(0.99);
            }
        }
    }

    private static Eigenpairs ascending(Adjacency graph, double r, Solvers solvers) {
        double[][] hessian = new double[graph.nodeCount()][graph.nodeCount()];
        for (int node = 0; node < hessian.length; node++) {
            hessian[node][node] = r * r - 1 + graph.degree(node);
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                hessian[node][graph.neighbors()[entry]] = -r;
            }
        }
        return solvers.dense().decompose(hessian).descendingBy(value -> -value);
    }
}
