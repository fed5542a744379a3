package org.nestwork.spark;

import java.io.Serializable;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Graph;

/** What a detector was told. An empty name is no column. */
record Settings(
        String source,
        String target,
        String weight,
        String key,
        long localLimit,
        long seed,
        boolean directed,
        boolean signed)
        implements Serializable {
    boolean isWeighted() {
        return !weight.isEmpty();
    }

    /** Those of a {@link Shard} of nodes. */
    int laneCount() {
        return isWeighted() || directed ? 3 : 0;
    }

    Graph.Builder builder() {
        Graph.Builder builder = directed ? Graph.builder().directed() : Graph.builder();
        return signed ? builder.signed() : builder;
    }

    void connect(Graph.Builder builder, int from, int to, double edgeWeight) {
        if (isWeighted()) {
            builder.connect(from, to, edgeWeight);
        } else {
            builder.connect(from, to);
        }
    }

    HierarchyDetector detector() {
        return HierarchyDetector.create().withSeed(seed);
    }
}
