package org.nestwork.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One group of one level, and its place in the hierarchy. Two are equal if they are the same group of one result. */
public final class Group {
    private final GroupTree tree;
    private final int levelIndex;
    private final int number;

    Group(GroupTree tree, int levelIndex, int number) {
        this.tree = tree;
        this.levelIndex = levelIndex;
        this.number = number;
    }

    /** {@return the level that this group belongs to} */
    public Level level() {
        return tree.level(levelIndex);
    }

    /** {@return its number in that level, from 0 for the largest} */
    public int number() {
        return number;
    }

    /** {@return its {@linkplain Level#groupId id}, which lasts across updates} */
    public long id() {
        return level().groupId(number);
    }

    /** {@return the number of its nodes} */
    public int size() {
        return level().partition().groupSize(number);
    }

    /** {@return how surely it would be found again, from 0 to 1, or NaN if that was not measured} */
    public double support() {
        return level().groupSupport(number);
    }

    /** {@return the group of the next coarser level that holds it; empty at the coarsest level} */
    public Optional<Group> parent() {
        return tree.parent(levelIndex, number);
    }

    /** {@return the groups of the next finer level that it holds, largest first; none at the finest level} */
    public List<Group> children() {
        return tree.children(levelIndex, number);
    }

    /** {@return the numbers of its nodes, in ascending order} */
    public int[] nodes() {
        return level().partition().members(number);
    }

    /** {@return the labels of its nodes, in node order} */
    public List<String> members() {
        return Arrays.stream(nodes()).mapToObj(tree.labels()::get).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Group that && tree.equals(that.tree) && id() == that.id();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(id());
    }

    @Override
    public String toString() {
        return "Group[id " + id() + ", level " + (levelIndex + 1) + ", " + size() + " nodes]";
    }
}
