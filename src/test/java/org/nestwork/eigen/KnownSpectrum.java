package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;

/** The adjacency matrix of a graph, with eigenvalues (largest first) that do not come from the solver under test. */
record KnownSpectrum(String name, int[][] neighbors, double[] values) implements Operator {
    static List<KnownSpectrum> examples() {
        return List.of(
                complete(1),
                complete(2),
                path(3),
                edgeless(5),
                star(6),
                ring(48),
                ring(49),
                path(150),
                ring(200),
                hypercube(8),
                complete(90),
                bipartite(40, 70),
                star(300),
                edgeless(60),
                cliques(64, 10),
                cliques(150, 2),
                ring(51).beside(star(30)).beside(complete(7)).beside(path(20)).beside(edgeless(9)));
    }

    static KnownSpectrum path(int n) {
        return of("path", n, (i, j) -> Math.abs(i - j) == 1, k -> 2 * Math.cos(Math.PI * (k + 1) / (n + 1)));
    }

    static KnownSpectrum ring(int n) {
        return of("ring", n, (i, j) -> (i + 1) % n == j || (j + 1) % n == i, k -> 2 * Math.cos(2 * Math.PI * k / n));
    }

    static KnownSpectrum hypercube(int d) {
        return of("hypercube", 1 << d, (i, j) -> Integer.bitCount(i ^ j) == 1, k -> d - 2 * Integer.bitCount(k));
    }

    static KnownSpectrum cliques(int count, int size) {
        return of(count + " cliques", count * size, (i, j) -> i / size == j / size, k -> k < count ? size - 1 : -1);
    }

    static KnownSpectrum complete(int n) {
        return cliques(1, n);
    }

    static KnownSpectrum edgeless(int n) {
        return cliques(n, 1);
    }

    static KnownSpectrum bipartite(int a, int b) {
        return of(
                "bipartite " + a, a + b, (i, j) -> (i < a) != (j < a), k -> k < 2 ? (1 - 2 * k) * Math.sqrt(a * b) : 0);
    }

    static KnownSpectrum star(int leaves) {
        return bipartite(1, leaves);
    }

    static KnownSpectrum of(String name, int n, BiPredicate<Integer, Integer> linked, IntToDoubleFunction eigenvalue) {
        int[][] neighbors = new int[n][];
        Arrays.setAll(
                neighbors,
                i -> IntStream.range(0, n)
                        .filter(j -> i != j && linked.test(i, j))
                        .toArray());
        double[] values = IntStream.range(0, n)
                .mapToDouble(k -> -eigenvalue.applyAsDouble(k))
                .sorted()
                .map(v -> -v)
                .toArray();
        return new KnownSpectrum(name, neighbors, values);
    }

    /** The disjoint union, whose spectrum is the union of the two. */
    KnownSpectrum beside(KnownSpectrum other) {
        int n = size();
        return of(
                "disconnected",
                n + other.size(),
                (i, j) -> i < n ? isLinked(i, j) : other.isLinked(i - n, j - n),
                k -> k < n ? values[k] : other.values[k - n]);
    }

    private boolean isLinked(int i, int j) {
        return Arrays.binarySearch(neighbors[i], j) >= 0;
    }

    double[] valuesAbove(double threshold) {
        return Arrays.stream(values).filter(value -> value > threshold).toArray();
    }

    /** The middles of the first gaps between distinct eigenvalues, and a point above them all. */
    double[] thresholds() {
        return IntStream.range(0, size())
                .filter(k -> k == 0 || values[k - 1] - values[k] > 1e-9)
                .mapToDouble(k -> k == 0 ? values[0] + 0.5 : (values[k - 1] + values[k]) / 2)
                .limit(5)
                .toArray();
    }

    double[][] matrix() {
        double[][] matrix = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            for (int j : neighbors[i]) {
                matrix[i][j] = 1;
            }
        }
        return matrix;
    }

    /** The probe is long enough to tell apart the top eigenvalues of the paths and rings, which lie very close. */
    EigenSearch search(Solvers solvers, double tolerance, long seed) {
        return search(solvers, tolerance, seed, 200);
    }

    EigenSearch search(Solvers solvers, double tolerance, long seed, int probeSteps) {
        SplittableRandom random = new SplittableRandom(seed);
        return new EigenSearch(solvers, this, Probe.of(this, probeSteps, random), tolerance, random);
    }

    /** Checks that the vectors are orthonormal, and that each belongs to its value. */
    void assertEigenvectors(Eigenpairs pairs, double tolerance) {
        double[] product = new double[size()];
        for (int pair = 0; pair < pairs.count(); pair++) {
            double value = pairs.values()[pair];
            double[] vector = pairs.vectors()[pair];
            apply(vector, product);
            Arrays.setAll(product, i -> product[i] - value * vector[i]);
            assertThat(Math.sqrt(dot(product, product)))
                    .as("residual %d", pair)
                    .isLessThan(tolerance * Math.max(1, Math.abs(value)));
            double overlap = 0;
            for (int earlier = 0; earlier < pair; earlier++) {
                overlap = Math.max(overlap, Math.abs(dot(vector, pairs.vectors()[earlier])));
            }
            assertThat(overlap).as("overlap of vector %d", pair).isLessThan(1e-8);
            assertThat(dot(vector, vector)).isCloseTo(1, within(1e-8));
        }
    }

    private static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    @Override
    public int size() {
        return neighbors.length;
    }

    @Override
    public void apply(double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = 0;
            for (int j : neighbors[i]) {
                y[i] += x[j];
            }
        }
    }

    @Override
    public String toString() {
        return name + ", " + size() + " nodes";
    }
}
