package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The edges between groups, kind by kind. Each group has a copy for each kind, whose number is the group times the
 * number of kinds, plus the kind. An edge from a to b joins a's outgoing copy to b's incoming one.
 *
 * @param mirrors for each kind, the kind that the same edge has from its other end
 */
public record Layered(Blocks copies, int[] mirrors) {

    public int kindCount() {
        return mirrors.length;
    }

    /** The copy of a group at which the edges from some other copy end. */
    public int facing(int group, int other) {
        return group * kindCount() + mirrors[other % kindCount()];
    }

    /** For each kind, the number of edge ends. */
    double[] totals() {
        double[] totals = new double[kindCount()];
        for (int copy = 0; copy < copies.groupCount(); copy++) {
            totals[copy % totals.length] += copies.volumes()[copy];
        }
        return totals;
    }

    Layered merge(int[] parents, int parentCount) {
        int[] ofCopies = new int[copies.groupCount()];
        Arrays.setAll(ofCopies, copy -> parents[copy / kindCount()] * kindCount() + copy % kindCount());
        return new Layered(copies.merge(ofCopies, parentCount * kindCount()), mirrors);
    }

    /** The blocks of all kinds together, which keep these beside them. */
    Blocks joined() {
        int[] groups = IntStream.range(0, copies.groupCount())
                .map(copy -> copy / kindCount())
                .toArray();
        Blocks sums = copies.merge(groups, groups.length / kindCount());
        int[] sizes =
                Arrays.stream(sums.sizes()).map(size -> size / kindCount()).toArray();
        return new Blocks(sizes, sums.edges(), sums.weighed(), this);
    }
}
