package org.nestwork.graph;

import java.util.Objects;
import java.util.OptionalLong;

/**
 * Something that a reader or a builder decided, merged or left out.
 *
 * @param kind what happened
 * @param count how often, for the kinds that count something
 * @param text a sentence for people, whose wording may change
 */
public record Notice(Kind kind, OptionalLong count, String text) {
    /** What a notice is about. A later release may add kinds. */
    public enum Kind {
        /** How the input was understood: its format, columns, sheet or code page. */
        READING(false),
        /** Some bytes were not UTF-8, so labels may be garbled. */
        ENCODING(false),
        /** Labels were given a prefix or a suffix, to keep nodes apart. */
        RENAMED_NODES(false),
        /** Labels that look alike were kept apart. */
        SIMILAR_LABELS(false),
        /** Counts the edges that had no weight, and were given 1. */
        DEFAULT_WEIGHTS(false),
        /** Counts the edges that a dynamic network itself removes. */
        REMOVED_EDGES(false),
        /** Counts the nodes that a table of labels lacks. */
        UNLABELLED_NODES(false),
        /** Counts the nodes in a table of labels that the graph lacks. */
        UNKNOWN_NODES(true),
        /** The input has weights, or numbers that may be weights, and the graph has not. */
        UNUSED_WEIGHTS(true),
        /** The input has directions, and the graph has not. */
        UNUSED_DIRECTIONS(true),
        /** Counts the edges lost by merging repeats. Signed repeats that cancel all count. */
        MERGED_EDGES(true),
        /** Counts the self-loops that were dropped. */
        SELF_LOOPS(true),
        /** Counts the edges of weight 0 that were dropped. */
        ZERO_WEIGHTS(true),
        /** Counts the lines among the edges that were taken for comments. */
        SKIPPED_LINES(true),
        /** Counts the rows and columns of a table that were left out as text, row numbers or totals. */
        SKIPPED_TABLE_PARTS(true),
        /** Some columns of points spread much further than the others. */
        UNEVEN_SCALES(false),
        /** Counts the nodes that a table of attributes lacks. */
        NO_ATTRIBUTES(false),
        /** Counts the nodes that have attributes, and no edge. */
        NO_EDGES(false),
        /** Counts the rows that lack a source or a target, and the statements whose object is a literal. */
        MISSING_ENDS(true);

        private final boolean loss;

        Kind(boolean loss) {
            this.loss = loss;
        }
    }

    /** Refuses nulls. */
    public Notice {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(count, "count");
        Objects.requireNonNull(text, "text");
    }

    /**
     * {@return a notice without a count}
     *
     * @param kind what happened
     * @param text a sentence for people
     */
    public static Notice of(Kind kind, String text) {
        return new Notice(kind, OptionalLong.empty(), text);
    }

    /**
     * {@return a notice with a count}
     *
     * @param kind what happened
     * @param count how often
     * @param text a sentence for people
     */
    public static Notice of(Kind kind, long count, String text) {
        return new Notice(kind, OptionalLong.of(count), text);
    }

    /** {@return whether the input held something that the result does not} */
    public boolean isLoss() {
        return kind.loss;
    }

    @Override
    public String toString() {
        return text;
    }
}
