package org.nestwork.paper;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.nestwork.eigen.Solvers;
import org.nestwork.graph.Evidence;
import org.nestwork.hessian.BetheSpectrum;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.kmeans.KMeans;
import org.nestwork.kmeans.Points;
import org.nestwork.parallel.Progress;
import org.nestwork.search.Groups;
import org.nestwork.sparse.Adjacency;

/** The finest groups as the paper finds them. A group count of 0 leaves the number to the spectrum. */
final class BetheClustering {
    private static final double EXPECTED_PRODUCTS = 500;

    private static final int RESTARTS = 4;

    private final Adjacency graph;
    private final Solvers solvers;
    private final SplittableRandom random;
    private final Progress progress;
    private final HessianSearch search;

    BetheClustering(Adjacency graph, Solvers solvers, SplittableRandom random, Progress progress) {
        this.graph = graph;
        this.solvers = solvers;
        this.random = random;
        this.progress = progress;
        search = new HessianSearch(graph, solvers, random);
    }

    /** Algorithm 1: k-means on the eigenvectors with negative eigenvalues at r = ±√(mean degree). */
    Groups plain(int groupCount) {
        return cluster(groupCount, BetheSpectrum::vectors);
    }

    /** Algorithm 5: the same count, with each eigenvector taken at the r where its eigenvalue is 0. */
    Groups degreeCorrected(int groupCount) {
        return cluster(groupCount, new ZeroCrossings(graph, search, solvers.dense(), progress)::vectors);
    }

    private Groups cluster(int groupCount, Function<BetheSpectrum, double[][]> embedding) {
        progress.begin("Eigenvectors", EXPECTED_PRODUCTS * graph.entryCount());
        double r = Math.sqrt(graph.meanDegree());
        BetheSpectrum spectrum = groupCount == 0
                ? search.negative(r)
                : search.lowest(groupCount, Math.max(r, NormalizedHessian.LEAST_RADIUS));
        int k = spectrum.count();
        Evidence evidence = groupCount > 0
                ? Evidence.of(Evidence.Kind.GIVEN, 0)
                : k > 1 ? Evidence.of(Evidence.Kind.EIGENVALUES, k) : Evidence.of(Evidence.Kind.NONE, 0);
        int count = Math.clamp(k, 1, graph.nodeCount());
        int[] ids = new int[graph.nodeCount()];
        if (count > 1) {
            Points rows = Points.rows(embedding.apply(spectrum));
            progress.report("k-means", 0);
            ids = KMeans.cluster(rows, count, RESTARTS, random, solvers.workers());
        }
        return Groups.asGiven(graph, ids, evidence, spectrum.values(), random, solvers.workers());
    }
}
