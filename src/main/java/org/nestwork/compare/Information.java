package org.nestwork.compare;

import java.util.Map;
import java.util.TreeMap;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.graph.Partition;

/** Entropy and mutual information of partitions, in nats. */
final class Information {
    /** A probability this far below the largest cannot change a sum of doubles. */
    private static final double NEGLIGIBLE = 1e-20;

    private Information() {}

    static double entropy(Partition partition) {
        double sum = 0;
        for (int group = 0; group < partition.groupCount(); group++) {
            int size = partition.groupSize(group);
            sum += cell(size, size, size, partition.nodeCount());
        }
        return sum;
    }

    /** Counts one row of the contingency table at a time, so that memory is linear in the nodes. */
    static double mutual(Partition rows, Partition columns) {
        Tally shared = new Tally(columns.groupCount());
        double sum = 0;
        for (int[] row : Buckets.of(rows.toArray(), rows.groupCount())) {
            for (int i = row.length - 1; i >= 0; i--) {
                shared.add(columns.groupOf(row[i]), 1, 0);
            }
            for (int i = 0; i < shared.size(); i++) {
                int column = shared.group(i);
                sum += cell(shared.count(column), row.length, columns.groupSize(column), rows.nodeCount());
            }
            shared.clear();
        }
        return sum;
    }

    /** Groups of equal size share their terms, and n nodes have fewer than √(2n) distinct sizes. */
    static double expectedMutual(Partition rows, Partition columns) {
        Map<Integer, Integer> columnSizes = sizeCounts(columns);
        double sum = 0;
        for (Map.Entry<Integer, Integer> row : sizeCounts(rows).entrySet()) {
            for (Map.Entry<Integer, Integer> column : columnSizes.entrySet()) {
                sum += expectedCell(row.getKey(), column.getKey(), rows.nodeCount())
                        * row.getValue()
                        * column.getValue();
            }
        }
        return sum;
    }

    private static Map<Integer, Integer> sizeCounts(Partition partition) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int group = 0; group < partition.groupCount(); group++) {
            counts.merge(partition.groupSize(group), 1, Integer::sum);
        }
        return counts;
    }

    /** Walks the hypergeometric distribution outward from its mode by ratios, which needs no factorials. */
    private static double expectedCell(int rowSize, int columnSize, int nodes) {
        int mode = (int) ((rowSize + 1L) * (columnSize + 1L) / (nodes + 2L));
        double rest = (double) nodes - rowSize - columnSize;
        double total = 1;
        double sum = cell(mode, rowSize, columnSize, nodes);
        double weight = 1;
        for (int shared = mode + 1; weight > NEGLIGIBLE; shared++) {
            weight *= (rowSize - shared + 1.0) * (columnSize - shared + 1.0) / (shared * (rest + shared));
            total += weight;
            sum += weight * cell(shared, rowSize, columnSize, nodes);
        }
        weight = 1;
        for (int shared = mode - 1; weight > NEGLIGIBLE; shared--) {
            weight *= (shared + 1.0) * (rest + shared + 1) / ((double) (rowSize - shared) * (columnSize - shared));
            total += weight;
            sum += weight * cell(shared, rowSize, columnSize, nodes);
        }
        return sum / total;
    }

    private static double cell(int shared, double rowSize, double columnSize, double nodes) {
        return shared <= 0 ? 0 : shared / nodes * Math.log(nodes * shared / (rowSize * columnSize));
    }
}
