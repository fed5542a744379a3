package org.nestwork.io.formats;

import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.io.text.Heap;
import org.nestwork.io.text.Messages;

/** Takes the edges of a file in any format, and counts what a simple undirected graph cannot keep. */
final class EdgeSink {
    private final Graph.Builder builder;
    private final boolean weighted;
    private final long room;
    private long edges;
    private long selfLoops;
    private long zeroWeights;

    EdgeSink(Graph.Builder builder, boolean weighted) {
        this.builder = builder;
        this.weighted = weighted;
        this.room = Heap.size() / (Heap.EDGE_BYTES * (weighted ? 2 : 1));
    }

    /** Whether a weight is negative or not finite. Any value passes when weights are not used. */
    boolean refuses(double weight) {
        return weighted && !(weight >= 0 && weight < Double.POSITIVE_INFINITY);
    }

    /** A weight of 0 means no edge, whether or not weights are used. */
    void skipZeroWeight() {
        zeroWeights++;
    }

    boolean metZeroWeights() {
        return zeroWeights > 0;
    }

    void add(int source, int target, double weight) {
        if (source == target) {
            selfLoops++;
        } else if (++edges > room) {
            throw new IllegalArgumentException(Heap.refusal(Messages.count(edges, "edge")));
        }
        if (weighted) {
            builder.connect(source, target, weight);
        } else {
            builder.connect(source, target);
        }
    }

    /** Leaves the mirror images in a symmetric matrix out of the count, so that they are not reported as repeats. */
    void discount(long mirrorImages) {
        edges -= mirrorImages;
    }

    /** Tells what was merged or dropped. {@code entry} is the format's word for one edge, such as "row". */
    void report(Graph graph, String entry, Consumer<String> notices) {
        LookAlikes.notice(graph.labels()).ifPresent(notices);
        if (edges > graph.edgeCount()) {
            notices.accept("Merged " + Messages.count(edges - graph.edgeCount(), "repeated or reversed edge")
                    + (weighted ? ", adding their weights." : "."));
        }
        if (selfLoops > 0) {
            notices.accept("Dropped " + Messages.count(selfLoops, "self-loop") + ".");
        }
        if (zeroWeights > 0) {
            notices.accept("Skipped " + Messages.count(zeroWeights, entry) + " of weight 0.");
        }
    }
}
