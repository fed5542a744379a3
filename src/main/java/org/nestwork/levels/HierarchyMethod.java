package org.nestwork.levels;

import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Problem;
import org.nestwork.sparse.NodeOrder;

/** A way to find groups and the levels above them. An implementation keeps no state. */
public interface HierarchyMethod {
    /** Throws an {@link IllegalArgumentException} for what the method cannot use. A group count of 0 is unknown. */
    void check(Graph graph, int groupCount);

    /** The heap that a run needs for each node, beside the edges. */
    long bytesPerNode(int groupCount);

    /** An order of the nodes that suits the method, and does not depend on a file's lines. */
    default int[] order(Graph graph, Workers workers) {
        return NodeOrder.canonical(graph);
    }

    /** Whether an update may move single nodes under the block model, in place of a full run. */
    default boolean allowsRevision() {
        return false;
    }

    /** A group count of 0 leaves the number of finest groups to the method. */
    Finding find(Problem problem, int groupCount);

    /** Keeps the given groups as the finest level. */
    Finding above(Problem problem, Partition given);
}
