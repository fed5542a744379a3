package org.nestwork.eigen.pure;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.nestwork.parallel.Workers;

/** Kernels on long vectors. Sums are taken over fixed slices, so the thread count cannot change a bit. */
public final class Vectors {
    private static final int SLICE = 2048;

    private Vectors() {}

    public static double[] random(int size, RandomGenerator random) {
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = random.nextDouble() - 0.5;
        }
        normalize(x);
        return x;
    }

    public static double dot(double[] x, double[] y) {
        return dot(x, y, 0, x.length);
    }

    private static double dot(double[] x, double[] y, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Scales x to length 1 unless it is 0, and returns its former length. */
    public static double normalize(double[] x) {
        double norm = norm(x);
        double factor = norm > 0 ? 1 / norm : 1;
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
        return norm;
    }

    /** y += factor x. */
    public static void add(double factor, double[] x, double[] y) {
        add(factor, x, y, 0, x.length);
    }

    private static void add(double factor, double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }

    /** Removes from x its parts along the first count orthonormal vectors, and returns their sizes. */
    public static double[] orthogonalize(double[][] basis, int count, double[] x, Workers workers) {
        double[][] partial = new double[Math.ceilDiv(x.length, SLICE)][count];
        workers.forRanges(x.length, SLICE, (from, to) -> dots(basis, x, from, to, partial[from / SLICE]));
        double[] parts = new double[count];
        for (double[] slice : partial) {
            add(1, slice, parts);
        }
        double[] negated = new double[count];
        add(-1, parts, negated);
        workers.forRanges(x.length, SLICE, (from, to) -> addAll(negated, count, basis, x, from, to));
        return parts;
    }

    /** Four products at a time, so that each entry of x is loaded once for them. */
    private static void dots(double[][] basis, double[] x, int from, int to, double[] result) {
        int j = 0;
        for (; j < result.length - 3; j += 4) {
            double[] p = basis[j];
            double[] q = basis[j + 1];
            double[] r = basis[j + 2];
            double[] s = basis[j + 3];
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = from; i < to; i++) {
                a += p[i] * x[i];
                b += q[i] * x[i];
                c += r[i] * x[i];
                d += s[i] * x[i];
            }
            result[j] = a;
            result[j + 1] = b;
            result[j + 2] = c;
            result[j + 3] = d;
        }
        for (; j < result.length; j++) {
            result[j] = dot(basis[j], x, from, to);
        }
    }

    private static void addAll(double[] factors, int count, double[][] basis, double[] y, int from, int to) {
        int j = 0;
        for (; j < count - 1; j += 2) {
            double[] p = basis[j];
            double[] q = basis[j + 1];
            double a = factors[j];
            double b = factors[j + 1];
            for (int i = from; i < to; i++) {
                y[i] += a * p[i] + b * q[i];
            }
        }
        if (j < count) {
            add(factors[j], basis[j], y, from, to);
        }
    }

    /** Replaces the first vectors of the basis, in place, by the given combinations of its vectors. */
    static void rotate(double[][] basis, double[][] combinations, Workers workers) {
        if (combinations.length == 0) {
            return;
        }
        int count = combinations[0].length;
        workers.forRanges(basis[0].length, SLICE, (from, to) -> {
            int length = Math.min(SLICE / 4, to - from);
            double[][] old = new double[count][length];
            double[] sum = new double[length];
            for (int start = from; start < to; start += length) {
                int used = Math.min(length, to - start);
                for (int j = 0; j < count; j++) {
                    System.arraycopy(basis[j], start, old[j], 0, used);
                }
                for (int j = 0; j < combinations.length; j++) {
                    Arrays.fill(sum, 0);
                    addAll(combinations[j], count, old, sum, 0, used);
                    System.arraycopy(sum, 0, basis[j], start, used);
                }
            }
        });
    }
}
