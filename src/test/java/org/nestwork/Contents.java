package org.nestwork;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;

/** Everything in a result, for comparisons that must also cover what equality leaves out. */
public final class Contents {
    private Contents() {}

    public static List<Object> of(Hierarchy hierarchy) {
        return List.of(
                hierarchy,
                hierarchy.levels().stream().map(Contents::of).toList(),
                hierarchy.mainLevel(),
                hierarchy.noStructure(),
                hierarchy.cut(hierarchy.maxCut()),
                Arrays.toString(hierarchy.finerMerges()),
                IntStream.range(0, hierarchy.nodeCount())
                        .mapToObj(hierarchy::side)
                        .toList(),
                hierarchy.hasDeclaredSides(),
                hierarchy.nextGroupId(),
                hierarchy.changes(),
                Arrays.toString(hierarchy.fingerprint()));
    }

    public static List<Object> of(Level level) {
        return List.of(
                level,
                level.support(),
                level.leftoverGroup(),
                IntStream.range(0, level.groupCount())
                        .mapToObj(group -> List.of(level.groupId(group), level.groupSupport(group)))
                        .toList());
    }
}
