package org.nestwork.graph;

import java.util.List;
import java.util.stream.Stream;

/** Counts the edges that a builder was given, and that its graph does not have. */
record Losses(long merged, long selfLoops, long zeroWeights) {
    Losses plus(Losses other) {
        return new Losses(merged + other.merged, selfLoops + other.selfLoops, zeroWeights + other.zeroWeights);
    }

    List<Notice> notices() {
        return Stream.of(
                        Notice.of(Notice.Kind.MERGED_EDGES, merged, "Repeated edges that were merged: " + merged + "."),
                        Notice.of(
                                Notice.Kind.SELF_LOOPS, selfLoops, "Self-loops that were dropped: " + selfLoops + "."),
                        Notice.of(
                                Notice.Kind.ZERO_WEIGHTS,
                                zeroWeights,
                                "Edges of weight 0 that were dropped: " + zeroWeights + "."))
                .filter(notice -> notice.count().orElseThrow() > 0)
                .toList();
    }
}
