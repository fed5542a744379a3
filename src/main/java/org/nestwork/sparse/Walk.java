package org.nestwork.sparse;

import java.util.Arrays;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Graph;
import org.nestwork.graph.internal.Internals;
import org.nestwork.parallel.Workers;

/**
 * Lists the nodes so that a group's members follow each other, which keeps most of a pass over the edges in the processor's
 * cache. A node is next once two recent ones link to it. Where none is, the latest node's neighbours follow.
 */
final class Walk {
    /** So many nodes count as recent. */
    private static final int WINDOW = 512;

    private static final int NODES_PER_PAUSE = 1 << 13;
    private static final int LISTED = Integer.MAX_VALUE;

    private final int[] offsets;
    private final int[] neighbors;
    private final int[] canonical;
    private final int[] ranks;
    private final int[] order;

    /** Up to which position a second link brings a node in, or {@link #LISTED}. */
    private final int[] deadlines;

    private int size;
    private int visited;

    /** Ties go by the canonical order. */
    Walk(Graph graph, int[] canonical) {
        offsets = Internals.get().offsets(graph);
        neighbors = Internals.get().neighbors(graph);
        this.canonical = canonical;
        ranks = Buckets.inverse(canonical);
        order = new int[canonical.length];
        deadlines = new int[canonical.length];
    }

    int[] order(Workers workers) {
        int[] open = new int[order.length];
        int depth = 0;
        for (int start = 0; size < order.length; ) {
            if (visited < size) {
                int node = order[visited++];
                if (visit(node, false)) {
                    open[depth++] = node;
                }
                if (visited % NODES_PER_PAUSE == 0) {
                    workers.meter().advance((long) NODES_PER_PAUSE * offsets[order.length] / order.length);
                    workers.checkInterrupt();
                }
            } else if (depth > 0) {
                visit(open[--depth], true);
            } else if (deadlines[canonical[start++]] != LISTED) {
                order[size++] = canonical[start - 1];
                deadlines[canonical[start - 1]] = LISTED;
            }
        }
        return order;
    }

    /** Returns whether a neighbour is left unlisted. */
    private boolean visit(int node, boolean listsAll) {
        int first = size;
        boolean isOpen = false;
        for (int entry = offsets[node]; entry < offsets[node + 1]; entry++) {
            int other = neighbors[entry];
            int deadline = deadlines[other];
            boolean isNew = deadline != LISTED;
            if (isNew && (listsAll || deadline >= visited)) {
                deadlines[other] = LISTED;
                order[size++] = ranks[other];
            } else {
                deadlines[other] = Math.max(deadline, visited + WINDOW);
                isOpen |= isNew;
            }
        }
        Arrays.sort(order, first, size);
        for (int i = first; i < size; i++) {
            order[i] = canonical[order[i]];
        }
        return isOpen;
    }
}
