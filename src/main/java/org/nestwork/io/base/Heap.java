package org.nestwork.io.base;

/** Tells whether what a file asks for can fit in memory, before it is allocated. */
public final class Heap {
    /** Bytes for each node: its label, its entry in the builder's index, and its place in the graph. */
    public static final long NODE_BYTES = 160;

    /** Bytes for each edge: two int ends, held in both the builder and the graph. Weights double it. */
    public static final long EDGE_BYTES = 16;

    private Heap() {}

    public static long size() {
        return Runtime.getRuntime().maxMemory();
    }

    /**
     * Compares with the whole heap. What is in use may be garbage, and only a collection would tell, which would pause
     * the program that embeds the library. A reader that runs out of memory after all gives the same refusal.
     */
    public static boolean canHold(long bytes) {
        return bytes <= size();
    }

    public static String refusal(String what) {
        return what + " do not fit in a heap of " + (size() >> 20)
                + " MiB; if the file is right, allow more, as in NESTWORK_JAVA_OPTS=-Xmx16g";
    }
}
