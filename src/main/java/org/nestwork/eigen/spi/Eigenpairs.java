package org.nestwork.eigen.spi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Eigenvalues, each with its unit vector. Solvers return them largest first. */
public record Eigenpairs(double[] values, double[][] vectors) {
    public static Eigenpairs none() {
        return new Eigenpairs(new double[0], new double[0][]);
    }

    public int count() {
        return values.length;
    }

    /** The same pairs in descending order of a function of the eigenvalue. */
    public Eigenpairs descendingBy(DoubleUnaryOperator key) {
        return select(IntStream.range(0, count())
                .boxed()
                .sorted(Comparator.comparingDouble(pair -> -key.applyAsDouble(values[pair])))
                .mapToInt(Integer::intValue)
                .toArray());
    }

    public Eigenpairs descending() {
        return descendingBy(value -> value);
    }

    public Eigenpairs first(int most) {
        return select(IntStream.range(0, Math.min(most, count())).toArray());
    }

    public Eigenpairs above(double threshold) {
        return select(IntStream.range(0, count())
                .filter(pair -> values[pair] > threshold)
                .toArray());
    }

    /** The pairs of both, largest first. */
    public Eigenpairs with(Eigenpairs more) {
        double[] allValues = Arrays.copyOf(values, count() + more.count());
        double[][] allVectors = Arrays.copyOf(vectors, allValues.length);
        System.arraycopy(more.values, 0, allValues, count(), more.count());
        System.arraycopy(more.vectors, 0, allVectors, count(), more.count());
        return new Eigenpairs(allValues, allVectors).descending();
    }

    public Eigenpairs select(int[] pairs) {
        double[] chosenValues = new double[pairs.length];
        double[][] chosenVectors = new double[pairs.length][];
        for (int i = 0; i < pairs.length; i++) {
            chosenValues[i] = values[pairs[i]];
            chosenVectors[i] = vectors[pairs[i]];
        }
        return new Eigenpairs(chosenValues, chosenVectors);
    }
}
