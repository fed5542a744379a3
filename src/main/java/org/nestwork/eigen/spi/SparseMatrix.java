package org.nestwork.eigen.spi;

import java.util.Objects;
import org.nestwork.sparse.Adjacency;

/** An adjacency whose every index has been checked, so that native code may follow them. */
public record SparseMatrix(Adjacency graph) {
    public SparseMatrix {
        int[] offsets = graph.offsets();
        int[] neighbors = graph.neighbors();
        float[] weights = graph.weights();
        int size = graph.nodeCount();
        int entries = weights == null ? neighbors.length : Math.min(neighbors.length, weights.length);
        for (int row = 0; row < size; row++) {
            Objects.checkFromToIndex(offsets[row], offsets[row + 1], entries);
        }
        Objects.checkFromToIndex(offsets[0], offsets[size], entries);
        // Sign bits collect the faults, since a loop without branches is vectorised.
        int faults = 0;
        for (int entry = offsets[0], end = offsets[size]; entry < end; entry++) {
            faults |= neighbors[entry] | (size - 1 - neighbors[entry]);
        }
        if (faults < 0) {
            throw new IndexOutOfBoundsException("A column lies outside a matrix of size " + size);
        }
    }

    public int size() {
        return graph.nodeCount();
    }

    /** Refuses a product on these rows, unless its operands have the matrix's size. */
    public void checkProduct(int from, int to, int... operandSizes) {
        Objects.checkFromToIndex(from, to, size());
        for (int operandSize : operandSizes) {
            if (operandSize != size()) {
                throw new IllegalArgumentException("Expected " + size() + " rows, but found " + operandSize);
            }
        }
    }
}
