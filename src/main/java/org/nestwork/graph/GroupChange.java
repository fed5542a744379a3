package org.nestwork.graph;

import java.util.List;
import java.util.Objects;

/**
 * What became of some groups in an update. The lists hold {@linkplain Level#groupId ids}. In a split or a merge, the
 * group that is most like an earlier one keeps its id, so an id may be in both lists.
 *
 * @param kind what happened
 * @param before the groups of the earlier result; empty if a group appeared
 * @param after the groups of the new result; empty if a group ended
 */
public record GroupChange(Kind kind, List<Long> before, List<Long> after) {
    /** What happened. */
    public enum Kind {
        /** A group has no forerunner. */
        APPEARED,
        /** Several groups each have most of their nodes from one. */
        SPLIT,
        /** Several groups each gave most of their nodes to one. */
        MERGED,
        /** A group has no successor. */
        ENDED
    }

    /**
     * Copies the lists.
     *
     * @param kind what happened
     * @param before the groups of the earlier result
     * @param after the groups of the new result
     */
    public GroupChange {
        Objects.requireNonNull(kind, "kind");
        before = List.copyOf(before);
        after = List.copyOf(after);
    }
}
