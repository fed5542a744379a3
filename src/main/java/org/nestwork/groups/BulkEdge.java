package org.nestwork.groups;

/** Where the uninformative eigenvalues end, on a scale that puts the edge of an infinite graph's bulk at 1. */
final class BulkEdge {
    private BulkEdge() {}

    /** In a finite random graph the last of them strays past the edge, by an amount that falls as n^(-2/3). */
    static double threshold(int nodeCount) {
        return 1 + 0.5 * Math.pow(Math.max(nodeCount, 1000), -2.0 / 3);
    }
}
