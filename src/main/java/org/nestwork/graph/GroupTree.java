package org.nestwork.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;

/** Which group lies in which, between each level and the next. The index of ids is built on first use. */
final class GroupTree {
    private final Labels labels;
    private final List<Level> levels;

    /** Entry i of both arrays links level i with level i + 1. */
    private final int[][] parents;

    private final int[][][] children;
    private volatile @Nullable Map<Long, Group> byId;

    GroupTree(Labels labels, List<Level> levels) {
        this.labels = labels;
        this.levels = levels;
        parents = new int[levels.size() - 1][];
        children = new int[levels.size() - 1][][];
        for (int index = 0; index < parents.length; index++) {
            Partition coarser = levels.get(index + 1).partition();
            parents[index] = Buckets.parents(levels.get(index).partition().toArray(), coarser.toArray());
            children[index] = Buckets.of(parents[index], coarser.groupCount());
        }
    }

    Labels labels() {
        return labels;
    }

    Level level(int index) {
        return levels.get(index);
    }

    List<Group> groups(Level level) {
        return groups(levels.indexOf(level), IntStream.range(0, level.groupCount()));
    }

    private List<Group> groups(int index, IntStream numbers) {
        return numbers.mapToObj(number -> new Group(this, index, number)).toList();
    }

    Optional<Group> parent(int index, int number) {
        return index == parents.length
                ? Optional.empty()
                : Optional.of(new Group(this, index + 1, parents[index][number]));
    }

    List<Group> children(int index, int number) {
        return index == 0 ? List.of() : groups(index - 1, Arrays.stream(children[index - 1][number]));
    }

    Optional<Group> withId(long id) {
        Map<Long, Group> known = byId;
        if (known == null) {
            known = levels.stream()
                    .flatMap(level -> groups(level).stream())
                    .collect(Collectors.toMap(Group::id, group -> group));
            byId = known;
        }
        return Optional.ofNullable(known.get(id));
    }
}
