package org.nestwork;

import org.nestwork.graph.Graph;

/** The heap that a run needs, for a refusal that names an amount. docs/performance.md has the formula. */
final class MemoryNeed {
    private MemoryNeed() {}

    /** The graph and its working copy alone, which no method can do without. */
    static boolean cannotFit(Graph graph) {
        return edgeBytes(graph) + 100L * graph.nodeCount()
                > Runtime.getRuntime().maxMemory();
    }

    private static long edgeBytes(Graph graph) {
        return (graph.isWeighted() ? 40L : 16L) * graph.edgeCount();
    }

    static String message(Graph graph, long perNode) {
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        long need = 32 + ((2 * edgeBytes(graph) + perNode * graph.nodeCount()) >> 20);
        return "Not enough memory: " + graph.nodeCount() + " nodes and " + graph.edgeCount() + " edges need about "
                + need + " MiB of free heap" + ", or more with many groups"
                + ", and the whole heap is " + heap + " MiB. Start the JVM with -Xmx" + (heap + need)
                + "m (for bin/nestwork, in NESTWORK_JAVA_OPTS).";
    }
}
