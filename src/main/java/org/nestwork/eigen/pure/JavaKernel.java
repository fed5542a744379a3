package org.nestwork.eigen.pure;

import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.eigen.spi.ScoreTable;
import org.nestwork.eigen.spi.SparseMatrix;
import org.nestwork.eigen.spi.Targets;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;

/** The sparse products in Java. */
public final class JavaKernel implements Kernel {
    @Override
    public void multiply(SparseMatrix matrix, double[] x, double[] y, int from, int to) {
        matrix.checkProduct(from, to, x.length, y.length);
        matrix.graph().multiply(x, y, from, to);
    }

    @Override
    public Targets targets(float[] values, int dimensions, int[] rows) {
        return new JavaTargets(values, dimensions, rows);
    }

    @Override
    public Block newBlock(int rows) {
        return new JavaBlock(rows);
    }

    @Override
    public void score(Adjacency graph, ScoreTable table, int[] ids, int[] nodes, float[] scores) {
        int k = table.groupCount();
        int[] counts = new int[table.endCount()];
        float[] weights = new float[counts.length];
        for (int i = 0; i < nodes.length; i++) {
            countEnds(graph, nodes[i], ids, table.mirrors(), counts, weights);
            System.arraycopy(table.priors(), 0, scores, i * k, k);
            for (int end = 0; end < counts.length; end++) {
                for (int group = 0; counts[end] > 0 && group < k; group++) {
                    scores[i * k + group] += counts[end] * table.perEdge()[end * k + group];
                }
                for (int group = 0; weights[end] > 0 && group < k; group++) {
                    scores[i * k + group] += weights[end] * table.perWeight()[end * k + group];
                }
                counts[end] = 0;
                weights[end] = 0;
            }
        }
    }

    private static void countEnds(Adjacency graph, int node, int[] ids, int[] mirrors, int[] counts, float[] weights) {
        Kinds kinds = graph.kinds();
        float[] edgeWeights = graph.weights();
        for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
            int group = ids[graph.neighbors()[entry]];
            int end = kinds == null ? group : group * mirrors.length + mirrors[kinds.entries()[entry]];
            counts[end]++;
            if (edgeWeights != null) {
                weights[end] += edgeWeights[entry];
            }
        }
    }
}
