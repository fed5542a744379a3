package org.nestwork.levels;

import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.nestwork.evidence.Support;

/**
 * One of a chain of nested partitions of the core.
 *
 * @param isLevel false for one that only guides the cuts, unless all levels are asked for
 * @param confidences of the nodes, which take a pass over them
 */
public record Scale(int[] ids, Support support, boolean isLevel, Supplier<double[]> confidences) {
    /** Groups that no edge links. */
    static Scale certain(int[] ids) {
        return new Scale(
                ids,
                Support.certain(ids),
                true,
                () -> DoubleStream.generate(() -> 1).limit(ids.length).toArray());
    }

    int groupCount() {
        return support.groupCount();
    }
}
