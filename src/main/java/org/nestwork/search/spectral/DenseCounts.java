package org.nestwork.search.spectral;

import org.nestwork.collect.Tally;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/** Counts the edges between a few groups in full tables. That reads the graph from start to end, which is quickest. */
final class DenseCounts {
    /** An id fits a byte, so that those of a large graph stay in the processor's cache. */
    private static final int MOST_GROUPS = 256;

    private final int groupCount;
    private final int[] counts;
    private final double[] weights;

    private DenseCounts(Adjacency graph, byte[] ids, int groupCount, int from, int to) {
        this.groupCount = groupCount;
        int[] neighbors = graph.neighbors();
        float[] edgeWeights = graph.weights();
        counts = new int[groupCount * groupCount];
        weights = new double[edgeWeights == null ? 0 : counts.length];
        for (int node = from; node < to; node++) {
            int row = groupCount * Byte.toUnsignedInt(ids[node]);
            int end = graph.offsets()[node + 1];
            for (int entry = graph.offsets()[node]; entry < end; entry++) {
                int cell = row + Byte.toUnsignedInt(ids[neighbors[entry]]);
                counts[cell]++;
                if (edgeWeights != null) {
                    weights[cell] += edgeWeights[entry];
                }
            }
        }
    }

    /** Whether all the tables together are smaller than the graph. */
    static boolean suit(Adjacency graph, int groupCount) {
        return groupCount <= MOST_GROUPS && Blocks.TASKS * groupCount * groupCount < graph.entryCount();
    }

    /** Sets the rows of empty blocks. */
    static void fill(Blocks blocks, Adjacency graph, int[] ids, Workers workers) {
        byte[] bytes = new byte[ids.length];
        for (int node = 0; node < ids.length; node++) {
            bytes[node] = (byte) ids[node];
            blocks.sizes()[ids[node]]++;
        }
        int length = Blocks.taskLength(graph, ids.length);
        DenseCounts[] tables = new DenseCounts[Math.ceilDiv(ids.length, length)];
        workers.forRanges(
                ids.length,
                length,
                (from, to) -> tables[from / length] = new DenseCounts(graph, bytes, blocks.groupCount(), from, to));
        Tally row = new Tally(blocks.groupCount());
        for (int group = 0; group < blocks.groupCount(); group++) {
            for (DenseCounts table : tables) {
                table.addTo(row, group);
            }
            blocks.setRow(group, row.sortedGroups(), row);
            row.clear();
        }
    }

    private void addTo(Tally row, int group) {
        for (int other = 0; other < groupCount; other++) {
            int cell = group * groupCount + other;
            if (counts[cell] > 0) {
                row.add(other, counts[cell], weights.length == 0 ? counts[cell] : weights[cell]);
            }
        }
    }
}
