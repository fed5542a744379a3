package org.nestwork.sparse;

import java.util.Arrays;

/** Edges, each listed once. The arrays are shared and never written. */
public record EdgeList(int[] sources, int[] targets, float[] weights) {
    public int size() {
        return sources.length;
    }

    /** The mean weight of an edge, weighted by itself. */
    public double spread() {
        double sum = Double.MIN_NORMAL;
        double squares = Double.MIN_NORMAL;
        for (float weight : weights) {
            sum += weight;
            squares += weight * weight;
        }
        return squares / sum;
    }

    /** Collects edges. */
    public static final class Builder {
        private int[] sources = new int[16];
        private int[] targets = new int[16];
        private float[] weights = new float[16];
        private int size;

        public void add(int source, int target, float weight) {
            if (size == sources.length) {
                sources = Arrays.copyOf(sources, size + size / 2);
                targets = Arrays.copyOf(targets, sources.length);
                weights = Arrays.copyOf(weights, sources.length);
            }
            sources[size] = source;
            targets[size] = target;
            weights[size++] = weight;
        }

        public EdgeList build() {
            return new EdgeList(
                    Arrays.copyOf(sources, size), Arrays.copyOf(targets, size), Arrays.copyOf(weights, size));
        }
    }
}
