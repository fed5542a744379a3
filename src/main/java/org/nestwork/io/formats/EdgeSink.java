package org.nestwork.io.formats;

import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;

/** Takes the edges of a file in any format, and counts what a simple graph cannot keep. */
final class EdgeSink {
    private final Graph.Builder builder;
    private final boolean weighted;
    private final GraphKind kind;
    private final long room;
    private long edges;
    private long selfLoops;
    private long zeroWeights;
    private boolean metArcs;

    EdgeSink(Graph.Builder builder, GraphKind kind) {
        this.builder = builder;
        this.weighted = kind.usesWeights();
        this.kind = kind;
        this.room = Heap.size() / (Heap.EDGE_BYTES * (weighted ? 2 : 1) * (kind.directed() ? 2 : 1));
    }

    /** Whether a weight is not finite, or negative without signs. Any value passes when weights are not used. */
    boolean refuses(double weight) {
        return weighted && (!Double.isFinite(weight) || (weight < 0 && !kind.signed()));
    }

    /** A weight of 0 means no edge, whether or not weights are used. */
    void skipZeroWeight() {
        zeroWeights++;
    }

    boolean metZeroWeights() {
        return zeroWeights > 0;
    }

    /** An edge that the file calls directed or not. Where directions are kept, an undirected one counts both ways. */
    void add(int source, int target, double weight, boolean arc) {
        metArcs |= arc;
        add(source, target, weight);
        if (kind.directed() && !arc && source != target) {
            add(target, source, weight);
        }
    }

    /** Notes that the file's content is directed, though no edge said so. */
    void markDirected() {
        metArcs = true;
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

    private static long arcCount(Graph graph) {
        long arcs = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int position = 0; position < graph.degree(node); position++) {
                arcs += graph.outWeight(node, position) == 0 ? 0 : 1;
            }
        }
        return arcs;
    }

    /** Tells what was merged or dropped. {@code entry} is the format's word for one edge, such as "row". */
    void report(Graph graph, String entry, Consumer<Notice> notices) {
        if (metArcs && !kind.directed()) {
            notices.accept(Notice.of(
                    Notice.Kind.UNUSED_DIRECTIONS,
                    "The graph is directed, and was made undirected; withDirections(true) uses the directions."));
        } else if (!metArcs && kind.directed()) {
            notices.accept(
                    Notice.of(Notice.Kind.READING, "The file gives no edge a direction, so each counts both ways."));
        }
        LookAlikes.notice(graph.labels())
                .map(text -> Notice.of(Notice.Kind.SIMILAR_LABELS, text))
                .ifPresent(notices);
        long merged = edges - (kind.directed() ? arcCount(graph) : graph.edgeCount());
        if (merged > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.MERGED_EDGES,
                    merged,
                    "Merged " + Messages.count(merged, kind.directed() ? "repeated arc" : "repeated or reversed edge")
                            + (weighted ? ", adding their weights." : ".")));
        }
        if (selfLoops > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.SELF_LOOPS, selfLoops, "Dropped " + Messages.count(selfLoops, "self-loop") + "."));
        }
        if (zeroWeights > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.ZERO_WEIGHTS,
                    zeroWeights,
                    "Skipped " + Messages.count(zeroWeights, entry) + " of weight 0."));
        }
    }
}
