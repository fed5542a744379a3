package org.nestwork.io;

import java.util.Locale;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;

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

    /** A weight that is not used may be anything. */
    boolean refuses(double weight) {
        return weighted && !(weight >= 0 && weight < Double.POSITIVE_INFINITY);
    }

    static String refusal(double weight, String written) {
        return "the weight " + Rows.shown(written)
                + (weight < 0 ? " is negative" : " is not a finite number written like 1234.5");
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
            throw new IllegalArgumentException(Heap.refusal(count(edges, "edge")));
        }
        if (weighted) {
            builder.connect(source, target, weight);
        } else {
            builder.connect(source, target);
        }
    }

    /** Edges that the format lists twice are no repeats. */
    void discount(long mirrorImages) {
        edges -= mirrorImages;
    }

    /** The entry is what the format calls the text of one edge, such as a row. */
    void report(Graph graph, String entry, Consumer<String> notices) {
        LookAlikes.notice(graph.labels()).ifPresent(notices);
        if (edges > graph.edgeCount()) {
            notices.accept("Merged " + count(edges - graph.edgeCount(), "repeated or reversed edge")
                    + (weighted ? ", adding their weights." : "."));
        }
        if (selfLoops > 0) {
            notices.accept("Dropped " + count(selfLoops, "self-loop") + ".");
        }
        if (zeroWeights > 0) {
            notices.accept("Skipped " + count(zeroWeights, entry) + " of weight 0.");
        }
    }

    static String defaultWeights(long missing) {
        return "Gave the weight 1 to " + count(missing, "edge") + " without one.";
    }

    static String unusedWeights(String place) {
        return "The weights in " + place + " are not used; --weighted uses them.";
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
